"""The cells of a table, wherever they come from, and errors that point at one."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..errors import InputError
from ..text import Text, join

ROW_LIMIT = 100_000
# Room for a title and the header.
GRID_ROW_LIMIT = ROW_LIMIT + 100

Cells = dict[int, Any]
"""A row's filled cells by column, from 1: text, a number, a flag, a FreeCAD quantity, or Unreadable."""


class Unreadable(NamedTuple):
    """A cell that is not empty, but has no value that could be trusted."""

    reason: Text


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Grid:
    source: str  # the name of the file or the spreadsheet
    rows: dict[int, Cells] = field(default_factory=dict)  # by number, from 1; none is empty
    merges: Sequence[Merge] = ()
    point_may_group: bool = False  # saved where 1.600 can be a thousand and six hundred

    def put(self, row: int, column: int, value: Any) -> None:
        if isinstance(value, str):
            value = _INVISIBLE.sub("", value).strip()
            if not value:
                return
        self.rows.setdefault(row, {})[column] = value


_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")


def table_error(source: str, cause: str, row: int = 0, column: int = 0, names: Sequence[str] = ()) -> InputError:
    place = [Text("Load cases “{0}”", "Расчётные случаи «{0}»").format(source)]
    if row:
        place.append(Text("row {0}", "строка {0}").format(row))
    if column:
        place.append(Text("column {0} ({1})", "столбец {0} ({1})").format(column, column_letters(column)))
    return InputError(join(": ", [join(", ", place), cause]), *names)


def too_many_rows(source: str) -> InputError:
    cause = Text("the table has over 100 000 rows. Split it.", "в таблице больше 100 000 строк. Разделите её.")
    return table_error(source, cause)


def column_letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letters(before) if before else "") + chr(ord("A") + last)


def split_address(address: str) -> tuple[int, int]:
    """The row and the column of `B3`. Raises ValueError."""
    match = re.fullmatch("([A-Z]{1,3})([1-9][0-9]{0,6})", address)
    if not match:
        raise ValueError(f"no cell address: {address[:20]}")
    column = 0
    for letter in match[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[2]), column
