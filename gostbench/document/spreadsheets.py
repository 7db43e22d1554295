"""Reading and writing the cells of a FreeCAD spreadsheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any
from xml.etree import ElementTree

from ..calc.cases.grid import Grid, Merge, Unreadable, column_letters, split_address
from ..calc.text import Text
from .proxy import Document, DocumentObject

SHEET_TYPE = "Spreadsheet::Sheet"
SHEET_ROWS = 16_384

_NO_VALUE = Text(
    "the cell has no value. Correct it and recompute.", "у ячейки нет значения. Исправьте её и пересчитайте."
)
_ONLY_SHOWN = Text(
    "the cell is shown in {0}, but holds a bare number. Type the unit after the number.",
    "ячейка отображается в {0}, но хранит число без единицы. Введите единицу после числа.",
)


def spreadsheets_of(doc: Document) -> list[DocumentObject]:
    return [obj for obj in doc.Objects if obj.isDerivedFrom(SHEET_TYPE)]


def read_grid(sheet: DocumentObject) -> Grid:
    """The values of the last recompute."""
    merges: list[Merge] = []
    grid = Grid(sheet.Label, merges=merges)
    for cell in _cells(sheet):
        address = cell.attrib["address"]
        row, column = split_address(address)
        if cell.get("content"):
            grid.put(row, column, _value(sheet, address, cell.get("displayUnit", "")))
        height, width = (int(cell.get(span, 1)) for span in ("rowSpan", "colSpan"))
        if height > 1 or width > 1:
            merges.append(Merge(row, column, row + height - 1, column + width - 1))
    return grid


def write_rows(sheet: DocumentObject, rows: Sequence[Sequence[Any]], header_row: int = 1) -> str:
    """Replaces the cells, and returns the address of the last. Text stays text, whatever it looks like."""
    for cell in _cells(sheet):
        sheet.clear(cell.attrib["address"])
    for row, values in enumerate(rows, 1):
        for column, value in enumerate(values, 1):
            if value is not None and value != "":
                sheet.set(f"{column_letters(column)}{row}", _content(value))
    last_column = column_letters(len(rows[header_row - 1]))
    sheet.setStyle(f"A{header_row}:{last_column}{header_row}", "bold")
    for column in range(len(rows[header_row - 1])):
        longest = max(len(str(values[column] or "")) for values in rows[header_row - 1 :])
        sheet.setColumnWidth(column_letters(column + 1), 20 + 9 * min(longest, 80))
    return f"{last_column}{len(rows)}"


def touch_cells(sheet: DocumentObject) -> None:
    """Has the next recompute work out every cell again."""
    for cell in _cells(sheet):
        sheet.touchCells(cell.attrib["address"])
    sheet.touch()


def _cells(sheet: DocumentObject) -> list[ElementTree.Element]:
    # Only the XML lists the used cells in 0.20, and tells which are merged.
    return list(ElementTree.fromstring(f"<root>{sheet.cells.Content}</root>").iter("Cell"))


def _value(sheet: DocumentObject, address: str, display_unit: str) -> Any:
    try:
        value = sheet.get(address)
    except ValueError:
        return Unreadable(_NO_VALUE)
    if value is None or (isinstance(value, str) and value.startswith("ERR:")):
        return Unreadable(_NO_VALUE)
    if display_unit and isinstance(value, int | float):
        return Unreadable(_ONLY_SHOWN.format(display_unit))
    return value


def _content(value: Any) -> str:
    if isinstance(value, tuple):
        # With an exponent, no item can be taken for thousands.
        return "'" + "".join(f"{number:.15e};" for number in value)
    if isinstance(value, bool):
        return "'true" if value else "'false"
    return repr(value) if isinstance(value, int | float) else "'" + " ".join(value.split())
