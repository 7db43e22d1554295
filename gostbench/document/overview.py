"""The document's checks in one table, and that table as a spreadsheet or a CSV file."""

from __future__ import annotations

import csv
import datetime
import io
import math
import os
from typing import Any, NamedTuple

from ..calc.errors import InputError
from ..calc.result import STATUS_CAPTIONS, Status
from ..calc.saving import replace_file
from ..calc.text import Text, format_number, localise
from ..standards import get_check
from .checks import current_outcome, find_checks, outcome_of
from .load_cases import part_labels
from .proxy import Document, DocumentObject, undo_step
from .spreadsheets import SHEET_TYPE, spreadsheets_of, write_rows

_SHEET_NAME = "GostOverview"
HEADER = (
    Text("Part", "Деталь"),
    Text("Standard", "Стандарт"),
    Text("Status", "Статус"),
    Text("Utilisation", "Использование"),
    Text("Governing criterion", "Определяющее условие"),
    Text("Load case", "Расчётный случай"),
)
_SNAPSHOT = Text(
    "Snapshot of {0}. It does not follow later changes of the model.",
    "Состояние на {0}. Последующие изменения модели не учтены.",
)
_CSV_EXTRAS = (Text("Message", "Сообщение"), Text("Snapshot of", "Состояние на"))
_CANNOT_WRITE = Text("Cannot write “{0}”: {1}.", "Не удаётся записать «{0}»: {1}.")


class Row(NamedTuple):
    check: DocumentObject
    part: str
    title: str
    standard: str
    status: Status
    utilisation: float | None
    governing: str
    case: str
    message: str


def row_of(check: DocumentObject) -> Row:
    """What the check shows now. Nothing is recomputed."""
    outcome = outcome_of(check)
    try:
        declared = get_check(check.CheckKind)
        title, standard = declared.title, declared.standard
    except InputError:
        title = standard = check.CheckKind
    part = "; ".join(part_labels(check)) or check.Label
    if (result := outcome.result) is None:
        return Row(check, part, title, standard, "error", None, "", "", outcome.message)
    governing = result.governing.declaration.caption if result.governing else ""
    case = result.case or ""
    return Row(check, part, title, result.standard, result.status, result.utilisation, governing, case, outcome.message)


def export_to_spreadsheet(doc: Document, language: str = "en") -> DocumentObject:
    """A dated snapshot. The next export refreshes it, and the TechDraw views that show it."""
    with undo_step(doc, "Export overview"):
        rows = [_cells(row, language) for row in _current_rows(doc)]
        header = [localise(text, language) for text in HEADER]
        width = len(header) if any(row[-1] for row in rows) else len(header) - 1
        sheet = next((each for each in spreadsheets_of(doc) if each.Name.startswith(_SHEET_NAME)), None)
        if sheet is None:
            sheet = doc.addObject(SHEET_TYPE, _SHEET_NAME)
            sheet.Label = localise(Text("GOST checks", "Расчёты по ГОСТ"), language)
        sheet.splitCell("A1")
        title = [localise(_SNAPSHOT.format(_now()), language)]
        last = write_rows(sheet, [title, *(cells[:width] for cells in (header, *rows))], header_row=2)
        sheet.mergeCells(f"A1:{last[0]}1")
        for view in sheet.InList:
            if view.TypeId == "TechDraw::DrawViewSpreadsheet":
                view.CellStart, view.CellEnd = "A1", last
        doc.recompute()
    return sheet


def export_to_csv(doc: Document, path: str | os.PathLike[str], language: str = "en") -> None:
    """In the form that a spreadsheet program of that language opens. Raises InputError."""
    text, now = io.StringIO(), _now()
    writer = csv.writer(text, delimiter=";" if language == "ru" else ",")
    writer.writerow(localise(heading, language) for heading in (*HEADER, *_CSV_EXTRAS))
    for row in _current_rows(doc):
        cells = [*_cells(row, language), localise(row.message, language), now]
        writer.writerow(_csv_field(cell, language) for cell in cells)
    try:
        replace_file(path, text.getvalue().encode("utf-8-sig"))
    except OSError as error:
        raise InputError(_CANNOT_WRITE.format(os.fspath(path), error.strerror), "path") from None


def _current_rows(doc: Document) -> list[Row]:
    checks = find_checks(doc)
    doc.recompute()
    for check in checks:
        if outcome_of(check).status != "error" or outcome_of(check).out_of_date:
            current_outcome(check)
    return list(map(row_of, checks))


def _cells(row: Row, language: str) -> list[Any]:
    # Rounded up, so that a narrow miss cannot read 1.00.
    utilisation = None if row.utilisation is None else math.ceil(100 * row.utilisation - 1e-7) / 100
    cells = (row.part, row.standard, STATUS_CAPTIONS[row.status], utilisation, row.governing, row.case)
    return [localise(cell, language) if isinstance(cell, str) else cell for cell in cells]


def _csv_field(cell: str | float | None, language: str) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else format_number(cell, language)
    # A spreadsheet program would run these as a formula, in quotes too.
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def _now() -> str:
    return datetime.datetime.now().strftime("%Y-%m-%d %H:%M")
