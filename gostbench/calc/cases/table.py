"""Finds the header and the rows of load cases in a grid. Nothing that could be a load is passed over."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..declarations import Check
from ..errors import InputError
from ..numbers import unit_of
from ..text import Text
from ..units import UNIT_LABELS, convert
from .grid import GRID_ROW_LIMIT, ROW_LIMIT, Cells, Grid, Unreadable, table_error, too_many_rows
from .headings import Heading, nearest_heading, plain_unit, read_heading

HEADER_WITHIN = GRID_ROW_LIMIT - ROW_LIMIT
"""How many filled rows are searched for the header."""

_EMPTY = Text("the table is empty.", "таблица пуста.")
_NO_ROWS = Text("there is no case below the header.", "под заголовком нет ни одного случая.")
_NO_INPUTS = Text("no column is an input.", "нет ни одного столбца с исходными данными.")
_UNKNOWN = Text(
    "the heading “{heading}” is not known.{nearest} "
    "A column is headed by an input's name or caption, by “case” or by “part”.",
    "неизвестный заголовок «{heading}».{nearest} Заголовком служит имя или название параметра, «Случай» либо «Деталь».",
)
_TWICE = Text("“{0}” repeats the column “{1}”.", "«{0}» повторяет столбец «{1}».")
_NO_HEADING = Text("“{0}” stands in a column without a heading.", "«{0}» стоит в столбце без заголовка.")
_ABOVE = Text(
    "“{0}” stands above the header and would be left out. Move it below, or delete it.",
    "«{0}» стоит выше заголовка и не было бы учтено. Перенесите значение ниже или удалите.",
)
_UNIT_IN_TITLE = Text(
    "the title names the unit {unit}, but “{heading}” has none and would be read in {declared}. "
    "Put the unit in the heading: “{heading}, {unit}”.",
    "в названии таблицы указана единица {unit}, а у «{heading}» её нет, и было бы принято {declared}. "
    "Укажите единицу в заголовке: «{heading}, {unit}».",
)
_TWO_UNITS = Text("the heading has the unit {0}, and this row {1}.", "в заголовке единица {0}, а в этой строке — {1}.")
_MERGED = Text(
    "one merged cell covers several columns. Give each its own value.",
    "объединённая ячейка занимает несколько столбцов. Задайте значение в каждом.",
)

# A number whose sign cannot be one between thousands.
_PLAINLY_DECIMAL = re.compile(r"[+-]?(?:[0-9]*(?=[.,](?![0-9]{3}(?![0-9])))|0|[0-9]{4,})([.,])[0-9]+(?![0-9.,])")
_PLAINLY_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}[.,][0-9]")
_OTHER_SIGN = {".": ",", ",": "."}


@dataclass(frozen=True)
class CaseTable:
    source: str
    header_row: int
    headings: dict[int, Heading]  # by column
    rows: dict[int, Cells]  # by number, in order
    decimal: str  # the sign that is certain to be the decimal one; "?" where neither is

    def column_of(self, role: str) -> int | None:
        return next((column for column, heading in self.headings.items() if heading.role == role), None)


def read_case_table(grid: Grid, checks: Sequence[Check]) -> CaseTable:
    """`checks` are all whose inputs a heading may name. Raises InputError."""
    if len(grid.rows) > GRID_ROW_LIMIT:
        raise too_many_rows(grid.source)
    if not grid.rows:
        raise table_error(grid.source, _EMPTY)
    header_row, headings = find_header(grid, checks)
    _verify_headings(grid.source, header_row, headings, checks)
    header = grid.rows[header_row]
    rows = {number: cells for number, cells in sorted(grid.rows.items()) if number > header_row and cells != header}
    first = next(iter(rows), 0)
    if first and _holds_units(rows[first], headings):
        headings |= _with_units(grid.source, first, rows.pop(first), headings)
    if len(rows) > ROW_LIMIT:
        raise too_many_rows(grid.source)
    if not rows:
        raise table_error(grid.source, _NO_ROWS, header_row)
    _verify_title(grid, header_row, headings, rows)
    for number, cells in rows.items():
        for column, cell in cells.items():
            if isinstance(cell, Unreadable):
                raise table_error(grid.source, cell.reason, number, column)
            if column not in headings:
                raise table_error(grid.source, _NO_HEADING.format(_shown(cell)), number, column)
    _spread_merged(grid, headings, rows)
    decimal = _settle_signs(grid, headings, rows)
    return CaseTable(grid.source, header_row, headings, rows, decimal)


def find_header(grid: Grid, checks: Sequence[Check]) -> tuple[int, dict[int, Heading]]:
    """The first row of known headings only; failing that, the row that comes nearest."""
    candidates = [
        (number, {column: read_heading(cell, checks) for column, cell in sorted(cells.items())})
        for number, cells in _top_rows(grid)
    ]
    clean = [
        (number, headings)
        for number, headings in candidates
        if all(heading.is_known and _unit_fits(heading) for heading in headings.values())
    ]
    # A title may itself be a caption, such as "Radial load".
    for number, headings in clean:
        if len(headings) > 1:
            return number, headings
    best = max(candidates, key=lambda row: (sum(heading.is_known for heading in row[1].values()), len(row[1]) > 1))
    return clean[0] if clean and sum(heading.is_known for heading in best[1].values()) < 2 else best


def _top_rows(grid: Grid) -> list[tuple[int, Cells]]:
    return sorted(grid.rows.items())[:HEADER_WITHIN]


def _unit_fits(heading: Heading) -> bool:
    return _unit_fault(heading) is None


def _unit_fault(heading: Heading) -> InputError | None:
    """Why no input of this heading takes its unit."""
    fault = None
    for declared in (each for inputs in heading.inputs.values() for each in inputs):
        try:
            convert(1.0, heading.unit, declared.unit)
            return None
        except InputError as error:
            fault = error
    return fault


def _verify_headings(source: str, row: int, headings: dict[int, Heading], checks: Sequence[Check]) -> None:
    seen: dict[tuple[str, str], Heading] = {}
    for column, heading in headings.items():
        if not heading.is_known:
            cause = _UNKNOWN.format(heading=_shown(heading.text), nearest=nearest_heading(heading, checks))
            raise table_error(source, cause, row, column)
        if fault := _unit_fault(heading):
            raise table_error(source, Text("“{0}”: {1}.", "«{0}»: {1}.").format(heading.text, fault.text), row, column)
        meanings = [(check, inputs[0].name) for check, inputs in heading.inputs.items() if len(inputs) == 1]
        for meaning in [("", heading.role)] if heading.role else meanings:
            if meaning in seen:
                raise table_error(source, _TWICE.format(heading.text, seen[meaning].text), row, column)
            seen[meaning] = heading
    if not any(heading.inputs for heading in headings.values()):
        raise table_error(source, _NO_INPUTS, row)


def _holds_units(cells: Cells, headings: dict[int, Heading]) -> bool:
    units = {column: cell for column, cell in cells.items() if column not in headings or not headings[column].role}
    if not all(column in headings and isinstance(cell, str) for column, cell in units.items()):
        return False
    with_units = [headings[column]._replace(unit=plain_unit(cell)) for column, cell in units.items()]
    # Dashes alone beside a case's name are missing values.
    is_plausible = len(units) == len(cells) or any(heading.unit for heading in with_units)
    return is_plausible and all(map(_unit_fits, with_units))


def _with_units(source: str, row: int, cells: Cells, headings: dict[int, Heading]) -> dict[int, Heading]:
    units = {column: plain_unit(cell) for column, cell in cells.items() if headings[column].inputs}
    units = {column: unit for column, unit in units.items() if unit}
    for column, unit in units.items():
        if headings[column].unit not in ("", unit):
            raise table_error(source, _TWO_UNITS.format(headings[column].unit, unit), row, column)
    return {column: headings[column]._replace(unit=unit) for column, unit in units.items()}


def _verify_title(grid: Grid, header_row: int, headings: dict[int, Heading], rows: dict[int, Cells]) -> None:
    """What stands above the header must be neither a case nor the unit of a column."""
    without_unit = [
        heading
        for column, heading in headings.items()
        if not heading.unit and any(unit_of(cells.get(column)) == "" for cells in rows.values())
    ]
    for number, cells in _top_rows(grid):
        for column, cell in cells.items() if number < header_row else ():
            if column in headings and headings[column].inputs and _is_value(cell, headings[column]):
                raise table_error(grid.source, _ABOVE.format(_shown(cell)), number, column)
            for word in re.findall(r"[^\s,;:()\[\]]+", cell[:1000]) if isinstance(cell, str) else ():
                for heading in without_unit:
                    if declared := _unit_unlike(heading, word):
                        cause = _UNIT_IN_TITLE.format(unit=word, heading=heading.text, declared=UNIT_LABELS[declared])
                        raise table_error(grid.source, cause, number, column)


def _unit_unlike(heading: Heading, word: str) -> str:
    """The unit that the column would be read in, if `word` is another for the same quantity."""
    # These are words far more often than units.
    if word.lower() in ("in", "at", "ат", "f", "k", "к", "m", "м", "l", "л", "h", "ч", "s", "с", "g", "г", '"'):
        return ""
    declared = next((inputs[0].unit for inputs in heading.inputs.values()), "")
    try:
        return declared if declared and convert(1.0, word, declared) != 1 else ""
    except InputError:
        return ""


def _is_value(cell: Any, heading: Heading) -> bool:
    unit = unit_of(cell)
    return unit is not None and (not isinstance(cell, str) or _unit_fits(heading._replace(unit=unit)))


def _spread_merged(grid: Grid, headings: dict[int, Heading], rows: dict[int, Cells]) -> None:
    """A cell that is merged downwards holds for each of its rows."""
    numbers = list(rows)
    for merge in grid.merges:
        if merge.left not in rows.get(merge.top, ()):
            continue
        if any(merge.left < column <= merge.right for column in headings):
            raise table_error(grid.source, _MERGED, merge.top, merge.left)
        for number in numbers[bisect(numbers, merge.top) : bisect(numbers, merge.bottom)]:
            rows[number] = rows[number] | {merge.left: rows[merge.top][merge.left]}


def _settle_signs(grid: Grid, headings: dict[int, Heading], rows: dict[int, Cells]) -> str:
    """The decimal sign: 12,5 in one cell tells what 1,600 means in another.

    Where a cell such as 2,500.5 proves that the other sign marks thousands, that sign is taken out of all cells.
    """
    numeric = {
        column
        for column, heading in headings.items()
        if any(inputs[0].kind == "number" for inputs in heading.inputs.values())
    }
    texts = [
        (number, column, cell)
        for number, cells in rows.items()
        for column, cell in cells.items()
        if column in numeric and isinstance(cell, str)
    ]
    spellings = {"".join(cell.split()) for _, _, cell in texts}
    proven = {_OTHER_SIGN[match[1]] for match in map(_PLAINLY_GROUPED.match, spellings) if match}
    signs = proven | {match[1] for match in map(_PLAINLY_DECIMAL.match, spellings) if match}
    if len(signs) != 1:
        return "?" if signs or grid.point_may_group else "."
    (decimal,) = signs
    thousands = re.compile(f"^([+-]?[1-9][0-9]{{0,2}})[{_OTHER_SIGN[decimal]}]([0-9]{{3}})(?![0-9.,])")
    for number, column, cell in texts if proven else ():
        rows[number] = rows[number] | {column: thousands.sub(r"\1\2", cell)}
    return decimal


def _shown(cell: Any) -> str:
    return str(cell)[:60]
