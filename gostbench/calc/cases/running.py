"""Calculates load cases, and finds the worst."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..declarations import LOADS, Check
from ..engine import run_check
from ..errors import InputError
from ..reading import input_title, refusal, value_text
from ..result import SOURCE_CAPTIONS, Result, Source, worst_first
from ..text import Text, join
from .assigning import Case
from .grid import table_error

_LOAD_UNITS = ("N", "kN", "N*mm", "N*m", "MPa")
_FOREIGN_WARNINGS = 20

_LOAD_LEFT_OUT = Text(
    "with the other inputs as they are, this load would not enter the calculation",
    "при остальных исходных данных эта нагрузка не вошла бы в расчёт",
)
_LEFT_OUT = Text("{0} does not apply here and is not used.", "{0}: здесь не применяется и в расчёт не входит.")
_REPLACED = Text(
    "{name} = {value} ({source}) is replaced by the table of load cases.",
    "{name} = {value} ({source}): заменено значениями из таблицы расчётных случаев.",
)
_GAP = Text(
    "{name} is empty in some load cases ({cases}), which take {value}.",
    "{name}: в некоторых расчётных случаях ({cases}) ячейка пуста; принято: {value}.",
)
_NO_VALUE = Text("no value", "не задано")
_IN_CASE = Text("Load case “{0}”: {1}", "Расчётный случай «{0}»: {1}")
_MORE = Text("Further warnings in other load cases: {0}.", "Ещё предупреждений в других расчётных случаях: {0}.")


def run_case(
    check: Check, given: Mapping[str, Any], sources: Mapping[str, Source], warnings: Iterable[str], case: Case
) -> Result:
    """An empty cell leaves the check's own input. Raises InputError, which names the row."""
    from_case: dict[str, Source] = dict.fromkeys(case.inputs, "case")
    try:
        result = run_check(check, {**given, **case.inputs}, {**sources, **from_case}, warnings)
        result.warnings.extend(left_out(result, case.inputs))
    except InputError as error:
        raise table_error(case.source, error.text, case.row, names=error.names) from None
    return replace(result, case=case.name)


def run_cases(
    check: Check,
    given: Mapping[str, Any],
    sources: Mapping[str, Source],
    warnings: Sequence[str],
    cases: Sequence[Case],
) -> Result:
    """The worst case, with the worst of each criterion and the warnings of all.

    Its `cases` are without their steps, which would fill the memory. Raises InputError for the first bad row.
    """
    warnings = [*warnings, *_replaced(check, given, sources, cases), *_gaps(check, given, cases)]
    results = tuple(replace(run_case(check, given, sources, warnings, case), steps=[], extras={}) for case in cases)
    worst_index = min(range(len(cases)), key=lambda index: worst_first(results[index]))
    worst = run_case(check, given, sources, warnings, cases[worst_index])
    worst = replace(worst, cases=results, warnings=[*worst.warnings, *_foreign_warnings(worst, results)])
    envelope = replace(worst, criteria=_worst_criteria(worst, results))
    # An unloaded case must not borrow a pass from the others.
    return envelope if envelope.status == worst.status else worst


def left_out(result: Result, names: Collection[str]) -> list[Text]:
    """Warnings for those of the given inputs that the calculation had no use for. For a load, InputError."""
    check, warnings = result.declaration, []
    for name in names:
        if name in result.inputs:
            continue
        declared, value = check.inputs[name], result.given.get(name)
        if not value or value == declared.default:
            continue
        if declared.group == LOADS and declared.unit in _LOAD_UNITS:
            raise refusal(declared, value, _LOAD_LEFT_OUT)
        if not declared.applies({**check.defaults, **result.given, **result.inputs}):
            warnings.append(_LEFT_OUT.format(input_title(declared)))
    return warnings


def _replaced(
    check: Check, given: Mapping[str, Any], sources: Mapping[str, Source], cases: Sequence[Case]
) -> list[Text]:
    """Warns of a measurement that a case departs from, and of a user's value that no case uses."""
    warnings = []
    for name, value in given.items():
        source, declared = sources.get(name, "typed"), check.inputs[name]
        values = [case.inputs.get(name, value) for case in cases]
        departs = any(each != value for each in values) if source == "model" else value not in values
        if departs and source != "assumed":
            shown = value_text(value, declared.unit)
            warnings.append(_REPLACED.format(name=input_title(declared), value=shown, source=SOURCE_CAPTIONS[source]))
    return warnings


def _gaps(check: Check, given: Mapping[str, Any], cases: Sequence[Case]) -> list[Text]:
    """Warns of the empty cells among the loads: one may have been forgotten."""
    tabled, warnings = {name for case in cases for name in case.inputs}, []
    for name, declared in check.inputs.items():
        if name in tabled and declared.group == LOADS and (empty := [c.name for c in cases if name not in c.inputs]):
            value = given.get(name, declared.default)
            shown = _NO_VALUE if value is None else value_text(value, declared.unit)
            names = "; ".join(empty[:5]) + ("; …" if len(empty) > 5 else "")
            warnings.append(_GAP.format(name=input_title(declared), cases=names, value=shown))
    return warnings


def _worst_criteria(worst: Result, results: Sequence[Result]) -> dict[str, Any]:
    criteria = dict(worst.criteria)
    for result in results:
        for name, criterion in result.criteria.items():
            if name not in criteria or criterion.severity > criteria[name].severity:
                criteria[name] = criterion._replace(case=join(", ", filter(None, (result.case, criterion.case))))
    return {name: criteria[name] for name in worst.declaration.criteria if name in criteria}


def _foreign_warnings(worst: Result, results: Sequence[Result]) -> list[Text]:
    first_seen: dict[str, str | None] = {}
    for result in results:
        for warning in result.warnings:
            if warning not in worst.warnings:
                first_seen.setdefault(warning, result.case)
    shown = [_IN_CASE.format(case, warning) for warning, case in list(first_seen.items())[:_FOREIGN_WARNINGS]]
    return [*shown, _MORE.format(len(first_seen) - len(shown))] if len(first_seen) > len(shown) else shown
