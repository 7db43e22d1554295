"""The cells of an XLSX file.

openpyxl shows a formula or its value, never both, and no merged cells while it streams. A formula without a value, or
a merged load, would then look like an empty cell.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..errors import InputError
from ..text import Text
from .grid import GRID_ROW_LIMIT, Grid, Merge, Unreadable, split_address, table_error, too_many_rows

ARCHIVE_ERRORS = (
    zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, LookupError, ValueError, RuntimeError, OSError
)  # fmt: skip
"""All that reading a damaged ZIP file of XML can raise."""

_LARGEST_PART = 300_000_000
# The number formats that a file uses without defining them.
_BUILT_IN = {9: "0%", 10: "0.00%", **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "d")}

_DAMAGED = Text(
    "the file is damaged, or is no XLSX workbook. Save it as XLSX or CSV.",
    "файл повреждён или не является книгой XLSX. Сохраните таблицу как XLSX или CSV.",
)
_UNCALCULATED = Text(
    "the formula has no saved value. Open the file in a spreadsheet program and save it.",
    "у формулы нет сохранённого значения. Откройте файл в табличном редакторе и сохраните.",
)
_FAILED = Text("the cell holds the error {0}.", "в ячейке ошибка {0}.")
_DATE = Text(
    "the cell holds a date, perhaps made from a number such as 12.5. Format it as a number or text and type it again.",
    "в ячейке дата — возможно, в неё превратилось число вроде 12.5. Задайте числовой или текстовый формат "
    "и введите значение заново.",
)
_SCALED = Text(
    "the cell's format shows another number than it holds. Use a plain number format.",
    "из-за формата ячейка показывает не то число, которое хранит. Задайте обычный числовой формат.",
)


def read_workbook(source: str, content: bytes) -> list[Grid]:
    """A grid for each worksheet that is not empty, hidden ones too."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            grids = list(_Workbook(source, archive).grids())
    except InputError:
        raise
    except ARCHIVE_ERRORS:
        raise table_error(source, _DAMAGED) from None
    return [grid for grid in grids if grid.rows]


class _Workbook:
    def __init__(self, source: str, archive: zipfile.ZipFile) -> None:
        self.source, self.archive = source, archive
        relations = self._tree("xl/_rels/workbook.xml.rels")
        self.paths = {item.attrib["Id"]: posixpath.join("/xl", item.attrib["Target"])[1:] for item in relations}
        self.by_type = {item.attrib["Type"].rpartition("/")[2]: self.paths[item.attrib["Id"]] for item in relations}
        self.strings: list[str] = []
        self.formats: list[str] = []

    def grids(self) -> Iterator[Grid]:
        sheets = {}
        for sheet in self._tree("xl/workbook.xml").iterfind("{*}sheets/{*}sheet"):
            relation = {name.rpartition("}")[2]: value for name, value in sheet.items()}["id"]
            xml = sheets[sheet.attrib["name"]] = self._read(self.paths[relation])
            # Counted before anything is parsed. An empty row has no value, and does not count.
            if sum(b"v>" in row or b"is>" in row for row in xml.split(b"row>")) > GRID_ROW_LIMIT:
                raise too_many_rows(self.source)
        if "sharedStrings" in self.by_type:
            self.strings = list(map(_text, self._tree(self.by_type["sharedStrings"])))
        if "styles" in self.by_type:
            self.formats = _number_formats(self._tree(self.by_type["styles"]))
        for name, xml in sheets.items():
            yield self._grid(f"{self.source}: {name}" if len(sheets) > 1 else self.source, xml)

    def _read(self, path: str) -> bytes:
        if self.archive.getinfo(path).file_size > _LARGEST_PART:
            raise too_many_rows(self.source)
        return self.archive.read(path)

    def _tree(self, path: str) -> Element:
        return ElementTree.fromstring(self._read(path))

    def _grid(self, source: str, xml: bytes) -> Grid:
        merges: list[Merge] = []
        grid, row = Grid(source, merges=merges), 0
        for _, element in ElementTree.iterparse(io.BytesIO(xml)):
            match element.tag.rpartition("}")[2]:
                case "row":
                    row, column = int(element.get("r", row + 1)), 0
                    for cell in element.iterfind("{*}c"):
                        column = split_address(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
                        grid.put(row, column, self._value(cell))
                    element.clear()
                case "mergeCell":
                    first, _, last = element.attrib["ref"].partition(":")
                    merges.append(Merge(*split_address(first), *split_address(last or first)))
        return grid

    def _value(self, cell: Element) -> Any:
        children = {child.tag.rpartition("}")[2]: child for child in cell}
        kind, stored = cell.get("t", "n"), children["v"].text if "v" in children else None
        if "is" in children:
            return _text(children["is"])
        if not stored:
            return Unreadable(_UNCALCULATED) if "f" in children and (kind != "str" or "v" not in children) else ""
        match kind:
            case "s":
                return self.strings[int(stored)]
            case "b":
                return stored in ("1", "true")
            case "e":
                return Unreadable(_FAILED.format(stored))
            case "d":
                return Unreadable(_DATE)
            case "n":
                return _as_shown(float(stored), self.formats[int(cell.get("s", 0))] if self.formats else "")
        return stored


def _text(item: Element) -> str:
    runs = (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t"))
    return "".join(run.text or "" for run in runs).replace("_x000D_", "")


def _number_formats(styles: Element) -> list[str]:
    """By cell style."""
    defined = styles.iterfind("{*}numFmts/{*}numFmt")
    codes = _BUILT_IN | {int(item.attrib["numFmtId"]): item.attrib["formatCode"] for item in defined}
    return [codes.get(int(style.get("numFmtId", 0)), "") for style in styles.iterfind("{*}cellXfs/{*}xf")]


def _as_shown(number: float, code: str) -> Any:
    """A format may add a unit to the number, or make it a percentage or a date."""
    if not code:
        return number
    code = re.sub(r"\[[^]]*\]|[_*].|General", "", code.partition(";")[0], flags=re.IGNORECASE)
    literal = r'"([^"]*)"|\\(.)'
    digits = re.sub(literal, "", code).strip()
    if re.search("[dmyhs]", digits, re.IGNORECASE):
        return Unreadable(_DATE)
    if digits.endswith(","):
        return Unreadable(_SCALED)
    if "%" in digits:
        return f"{100 * number:.14e} %"
    unit = "".join(quoted + escaped for quoted, escaped in re.findall(literal, code)).strip()
    return f"{number:.16e} {unit}" if re.search(r"[^\W\d]|[°%]", unit) else number
