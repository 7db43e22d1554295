"""CSV as spreadsheets and people save it: any usual encoding and separator."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from ..declarations import Check
from ..errors import InputError
from ..text import Text
from .grid import GRID_ROW_LIMIT, Grid, table_error, too_many_rows
from .table import HEADER_WITHIN, find_header

# The comma comes last: in a table of one column it is a decimal sign, or stands before the unit.
_SEPARATORS = ";\t|,"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = Text(
    "this is no text in UTF-8, UTF-16 or Windows-1251. Save it as CSV or XLSX.",
    "это не текст в UTF-8, UTF-16 или Windows-1251. Сохраните таблицу как CSV или XLSX.",
)
_QUOTES = Text(
    "a quotation mark is not closed or is out of place, so the cells cannot be told apart.",
    "кавычка не закрыта или стоит не на месте, и ячейки невозможно разделить.",
)
_SPLIT_NUMBER = Text(
    "the row has more cells than the header, and “{0}” may be one number. Put it in quotes, or separate by semicolons.",
    "ячеек в строке больше, чем в заголовке, и «{0}» может быть одним числом. "
    "Возьмите его в кавычки или разделяйте столбцы точкой с запятой.",
)


def read_delimited(source: str, content: bytes, checks: Sequence[Check]) -> Grid:
    text = re.sub("\r\n?", "\n", _decode(source, content))
    if declared := re.match(r'"?sep=([^\n"])"?[^\n\w]*(?=\n)', text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda separator: _fitness(source, text, separator, checks))
    grid = Grid(source, point_may_group=separator == ";")
    records = []
    for number, fields in _records(source, text, separator):
        records.append((number, fields))
        if len(records) > GRID_ROW_LIMIT:
            raise too_many_rows(source)
    _fill(grid, records)
    if separator == "," and grid.rows:
        _refuse_split_numbers(source, dict(records), find_header(grid, checks)[0])
    return grid


def _decode(source: str, content: bytes) -> str:
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1251"]:
        try:
            # Old Windows programs end a file with Ctrl+Z.
            text = content.decode(encoding).rstrip("\x1a")
        except UnicodeDecodeError:
            continue
        if not re.search("[\0-\x08\x0e-\x1f]", text):
            return text
    raise table_error(source, _NOT_TEXT)


def _records(source: str, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """The rows that are not empty, numbered as a spreadsheet would show them."""
    # Spaces after a closing quote are no fault.
    text = re.sub(f'" +(?=[{re.escape(separator)}\n]|$)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, fields in enumerate(reader, 1):
            # Two stray quotes would swallow the rows between them.
            if any("\n" in field and re.search(f"{re.escape(separator)} *[-+0-9]", field) for field in fields):
                raise table_error(source, _QUOTES, number)
            if "".join(fields).strip():
                yield number, fields
    except csv.Error:
        raise table_error(source, _QUOTES, number + 1) from None


def _fill(grid: Grid, records: Sequence[tuple[int, list[str]]]) -> None:
    for number, fields in records:
        for column, field in enumerate(fields, 1):
            # Excel's way to keep text from becoming a number.
            is_guarded = field.startswith('="') and field.endswith('"')
            grid.put(number, column, field[2:-1] if is_guarded else field)


def _fitness(source: str, text: str, separator: str, checks: Sequence[Check]) -> tuple[int, int]:
    """How many headings a separator brings out, and how few that are unknown."""
    grid, records = Grid(source), []
    try:
        for record in islice(_records(source, text, separator), HEADER_WITHIN):
            records.append(record)
    except InputError:
        pass  # reported if this separator is chosen
    _fill(grid, records)
    headings = find_header(grid, checks)[1].values() if grid.rows else ()
    known = sum(heading.is_known for heading in headings)
    return known, known - len(headings) if known else len(headings)


def _refuse_split_numbers(source: str, records: dict[int, list[str]], header_row: int) -> None:
    """A decimal comma between separating commas shifts the row, even if all that it pushes out is empty."""
    for number, fields in records.items():
        if number > header_row and len(fields) > len(records[header_row]):
            for column, (whole, fraction) in enumerate(pairwise(fields), 1):
                if re.fullmatch("[+-]?[0-9 ]+", whole) and re.match("[0-9]", fraction):
                    raise table_error(source, _SPLIT_NUMBER.format(f"{whole},{fraction}"), number, column)
