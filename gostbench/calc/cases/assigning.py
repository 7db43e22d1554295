"""Hands the rows of a table to the checks that they are for, and reads their cells as inputs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from ..declarations import Check, Input
from ..errors import InputError
from ..numbers import unit_of
from ..reading import nearest_name, read_value, refusal
from ..text import Text, format_number
from ..units import convert
from .grid import Cells, table_error
from .headings import CASE, PART, Heading
from .table import CaseTable

_NO_VALUE = Text(
    "the row gives no input. Fill it in or delete it.", "в строке нет исходных данных. Заполните или удалите её."
)
_NO_PART = Text("the row does not say which part it is for.", "в строке не указана деталь.")
_UNKNOWN_PART = Text(
    "no check that takes this table is on a part “{part}”.{nearest}",
    "среди расчётов, использующих эту таблицу, нет расчёта детали «{part}».{nearest}",
)
_NOT_AN_INPUT = Text("“{heading}” is no input of {checks}.", "в расчёте {checks} нет параметра «{heading}».")
_SHARED_CAPTION = Text(
    "“{heading}” is the caption of several inputs. Use one of their names: {names}.",
    "название «{heading}» носят несколько параметров. Укажите имя одного из них: {names}.",
)


class Target(NamedTuple):
    """A check, and what the column `part` may call it."""

    check: Check
    names: Collection[str] = ()


class Case(NamedTuple):
    name: str
    inputs: dict[str, Any]  # in the declared units
    source: str
    row: int


def cases_for(table: CaseTable, targets: Sequence[Target]) -> list[list[Case]]:
    """The cases of each target. A cell that none of them takes is an error only in `verify_all_taken`."""
    assigned: list[list[Case]] = [[] for _ in targets]
    case_column = table.column_of(CASE)
    for (number, cells), indices in zip(table.rows.items(), _addressees(table, targets), strict=True):
        if not any(table.headings[column].inputs for column in cells):
            raise table_error(table.source, _NO_VALUE, number)
        for index in indices:
            if inputs := _read_row(table, number, cells, targets[index].check):
                name = _name(cells[case_column]) if case_column in cells else str(len(assigned[index]) + 1)
                assigned[index].append(Case(name, inputs, table.source, number))
    return list(map(_told_apart, assigned))


def verify_all_taken(table: CaseTable, targets: Sequence[Target]) -> None:
    """Raises InputError for the first row or cell that is for none of `targets`."""
    part_column = table.column_of(PART)
    for (number, cells), indices in zip(table.rows.items(), _addressees(table, targets), strict=True):
        if part_column and not indices:
            part = _name(cells[part_column])
            nearest = nearest_name(part, [name for target in targets for name in target.names])
            raise table_error(table.source, _UNKNOWN_PART.format(part=part, nearest=nearest), number, part_column)
        checks = {targets[index].check.name for index in indices}
        for column in cells if part_column else table.headings:
            heading = table.headings[column]
            if not heading.role and checks.isdisjoint(heading.inputs):
                cause = _NOT_AN_INPUT.format(heading=heading.text, checks=", ".join(sorted(checks)))
                raise table_error(table.source, cause, number if part_column else table.header_row, column)
        if not part_column:
            return


def _addressees(table: CaseTable, targets: Sequence[Target]) -> list[Sequence[int]]:
    """For each row, the indices of the targets that it is for."""
    part_column = table.column_of(PART)
    if part_column is None:
        return [range(len(targets))] * len(table.rows)
    exact: dict[str, list[int]] = {}
    loose: dict[str, list[int]] = {}
    for index, target in enumerate(targets):
        for known, names in ((exact, target.names), (loose, map(_loosely, target.names))):
            for name in set(names):
                known.setdefault(name, []).append(index)
    addressees: list[Sequence[int]] = []
    for number, cells in table.rows.items():
        if part_column not in cells:
            raise table_error(table.source, _NO_PART, number, part_column)
        part = _name(cells[part_column])
        addressees.append(exact.get(part) or loose.get(_loosely(part), []))
    return addressees


def _loosely(name: str) -> str:
    return " ".join(name.casefold().replace("ё", "е").split())


def _name(cell: Any) -> str:
    if isinstance(cell, float):
        return format_number(cell, digits=15)
    return " ".join(str(getattr(cell, "UserString", cell)).split())


def _read_row(table: CaseTable, number: int, cells: Cells, check: Check) -> dict[str, Any]:
    inputs = {}
    for column, cell in cells.items():
        heading = table.headings[column]
        match heading.inputs.get(check.name):
            case [declared]:
                try:
                    inputs[declared.name] = _read_cell(cell, heading, declared, table.decimal)
                except InputError as error:
                    raise table_error(table.source, error.text, number, column, error.names) from None
            case [*several]:
                cause = _SHARED_CAPTION.format(heading=heading.text, names=", ".join(each.name for each in several))
                raise table_error(table.source, cause, table.header_row, column)
    return inputs


def _read_cell(cell: Any, heading: Heading, declared: Input, decimal: str) -> Any:
    """A unit in the cell itself goes before that of the heading."""
    value = read_value(declared, cell, decimal)
    if value is None:
        raise refusal(declared, cell, Text("this is no value", "это не значение"))
    if not heading.unit or declared.kind not in ("number", "numbers"):
        return value
    if declared.kind == "number":
        return value if unit_of(cell) else convert(value, heading.unit, declared.unit)
    if isinstance(cell, str) and any(sign.isalpha() for sign in cell):
        reason = Text("give the unit in the heading or in the cell", "единица нужна либо в заголовке, либо в ячейке")
        raise refusal(declared, cell, reason)
    return (
        value
        if unit_of(cell) and not isinstance(cell, str)
        else tuple(convert(each, heading.unit, declared.unit) for each in value)
    )


def _told_apart(cases: list[Case]) -> list[Case]:
    """The verdict names its case, so a repeated name gets a number."""
    seen: Counter[str] = Counter()
    named = []
    for case in cases:
        seen[case.name] += 1
        named.append(case if seen[case.name] == 1 else case._replace(name=f"{case.name} ({seen[case.name]})"))
    return named
