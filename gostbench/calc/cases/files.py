"""Reads a table of load cases from a CSV or XLSX file."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from ..declarations import Check
from ..text import Text
from .delimited import read_delimited
from .grid import Grid, table_error
from .table import CaseTable, find_header, read_case_table
from .workbook import read_workbook

_LARGEST_FILE = 100_000_000
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

_UNREADABLE = Text("the file cannot be read ({0}).", "не удаётся прочитать файл ({0}).")
_TOO_LARGE = Text("the file is over 100 MB.", "файл больше 100 МБ.")
_OLD_FORMAT = Text(
    "this is an XLS workbook, or one with a password. Save it as XLSX or CSV.",
    "это книга XLS или книга с паролем. Сохраните её как XLSX или CSV.",
)
_SEVERAL_SHEETS = Text(
    "several worksheets look like load cases ({0}). Put all cases on one.",
    "расчётные случаи есть на нескольких листах ({0}). Соберите их на одном.",
)


def read_case_file(path: str | os.PathLike[str], checks: Sequence[Check]) -> CaseTable:
    """The content decides the format, not the suffix. Raises InputError."""
    source = Path(path).name
    try:
        with open(path, "rb") as file:
            content = file.read(_LARGEST_FILE + 1)
    except OSError as error:
        raise table_error(os.fspath(path), _UNREADABLE.format(error.strerror)) from None
    if len(content) > _LARGEST_FILE:
        raise table_error(source, _TOO_LARGE)
    if content.startswith(_OLD_EXCEL):
        raise table_error(source, _OLD_FORMAT)
    if content.startswith(_ZIP):
        return read_case_table(_sheet_of_cases(source, read_workbook(source, content), checks), checks)
    return read_case_table(read_delimited(source, content, checks), checks)


def _sheet_of_cases(source: str, grids: Sequence[Grid], checks: Sequence[Check]) -> Grid:
    headed = [grid for grid in grids if any(heading.is_known for heading in find_header(grid, checks)[1].values())]
    if len(headed) > 1:
        raise table_error(source, _SEVERAL_SHEETS.format("; ".join(grid.source for grid in headed)))
    return next(iter(headed or grids), Grid(source))
