"""The limit of one input within a range, and the check over a range."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..calc.declarations import Input
from ..calc.errors import InputError
from ..calc.reading import check_range, declared_input, input_title, read_value, refusal
from ..calc.result import Result
from ..calc.text import Text, brief_repr
from ..calc.units import quantity_text, readable
from ..calc.verdict import verdict_message
from .problem import Problem
from .search import Search, Trial

_CURVE_POINTS = 49

_NO_NUMBER = Text(
    "vary = {name}: this input is not a number; use sweep to compare its values.",
    "vary = {name}: этот параметр не число; его значения можно сравнить с помощью sweep.",
)
_NO_RANGE = Text(
    "between = {given}: must be two different values of {name}, such as (10, 80).",
    "between = {given}: нужны два разных значения {name}, например (10, 80).",
)
_NO_LIST = Text("over = {given}: must be a list of values of {name}.", "over = {given}: нужен список значений {name}.")
_NOT_USED = Text(
    "vary = {name}: with the other inputs as they are, the calculation does not use this one.",
    "vary = {name}: при остальных заданных исходных данных этот параметр в расчёте не используется.",
)
_ALL_PASS = Text(
    "{name}: the check passes all the way from {low} to {high}, so the limit is not there. Widen between.",
    "{name}: расчёт проходит во всём диапазоне от {low} до {high}, предела в нём нет. Расширьте between.",
)
_NONE_PASSES = Text(
    "{name}: nothing passes between {low} and {high}. {nearest}",
    "{name}: в диапазоне (between) от {low} до {high} не проходит ни одно значение. {nearest}",
)
_NEAREST = Text("It comes nearest at {value}. {verdict}", "Ближе всего — при {value}. {verdict}")
_NO_VALUE = Text("has no value to draw around; give a range", "не имеет значения; задайте диапазон")


def lowest_turn(problem: Problem, name: str, between: Any) -> float:
    """The passing side of the lowest turn of the verdict. Raises InputError where there is no turn."""
    search = search_along(problem, name, *read_range(problem, name, between))
    for turn in search.turns():
        return turn.passing.value
    raise _why_no_turn(problem, name, search)


def results_over(problem: Problem, name: str, over: Any) -> list[Result]:
    declared = declared_input(problem.check, str(name))
    if isinstance(over, str) or not isinstance(over, Iterable):
        raise InputError(_NO_LIST.format(given=brief_repr(over), name=name), "over")
    return [problem.run({name: read_value(declared, value)}) for value in over]


def curve(problem: Problem, name: str, between: Any = None) -> list[Trial]:
    """Even steps over a range, by default around the present value. Raises InputError if none has a result."""
    declared = _numeric_input(problem, name)
    low, high = read_range(problem, name, _around(problem, declared) if between is None else between)
    search = search_along(problem, name, low, high)
    values = (low + (high - low) * step / (_CURVE_POINTS - 1) for step in range(_CURVE_POINTS))
    trials = [search.trial(value) for value in dict.fromkeys(map(round, values) if search.whole else values)]
    if not any(trial.result for trial in trials):
        raise _why_no_turn(problem, name, search)
    return trials


def search_along(problem: Problem, name: str, start: float, end: float) -> Search:
    declared = problem.check.inputs[name]
    search = Search(lambda value: problem.run({name: value}), start, end, whole=declared.kind == "count")
    if start == declared.above:
        search.trials[start] = Trial(start)
    return search


def read_range(problem: Problem, name: str, between: Any) -> tuple[float, float]:
    declared = _numeric_input(problem, name)
    listed = isinstance(between, Iterable) and not isinstance(between, str)
    ends = [read_value(declared, end) for end in between] if listed else []
    if len(ends) != 2 or None in ends or ends[0] == ends[1]:
        raise InputError(_NO_RANGE.format(given=brief_repr(between), name=name), "between")
    low, high = sorted(ends)
    if low != declared.above:
        check_range(declared, low)
    check_range(declared, high)
    return low, high


def _why_no_turn(problem: Problem, name: str, search: Search) -> InputError:
    """For a search that has run to its end."""
    declared, trials = problem.check.inputs[name], sorted(search.trials.values(), key=lambda trial: trial.value)
    results = {trial.value: trial.result for trial in trials if trial.result}
    if not results:
        refusals = [trial.refusal for trial in trials if trial.refusal]
        return refusals[len(refusals) // 2]
    if not any(name in row.inputs for result in results.values() for row in result.cases or [result]):
        return InputError(_NOT_USED.format(name=name), "vary", name)
    low, high = (quantity_text(*readable(trial.value, declared.unit)) for trial in (trials[0], trials[-1]))
    fields = {"name": input_title(declared), "low": low, "high": high}
    if any(result.passed for result in results.values()):
        return InputError(_ALL_PASS.format(**fields), "between")
    return InputError(_NONE_PASSES.format(**fields, nearest=nearest_miss(declared, search)), "between")


def nearest_miss(declared: Input, search: Search) -> str:
    """Why the best value that was tried is no pass."""
    results = {value: trial.result for value, trial in search.trials.items() if trial.result}
    value = min(results, key=lambda value: (results[value].status == "rated", results[value].utilisation or 0))
    verdict = verdict_message(results[value])
    if results[value].status == "rated":
        return verdict
    return _NEAREST.format(value=quantity_text(*readable(float(f"{value:.4g}"), declared.unit)), verdict=verdict)


def _numeric_input(problem: Problem, name: str) -> Input:
    declared = declared_input(problem.check, str(name))
    if declared.kind not in ("number", "count"):
        raise InputError(_NO_NUMBER.format(name=name), "vary", name)
    return declared


def _around(problem: Problem, declared: Input) -> tuple[float, float]:
    value = problem.run().inputs.get(declared.name)
    if not value:
        raise refusal(declared, None, _NO_VALUE)
    low, high = sorted((value / 2 if declared.measured else 0, 2 * value))
    low = low if declared.at_least is None else max(low, declared.at_least)
    high = high if declared.at_most is None else min(high, declared.at_most)
    return (round(low), round(high)) if declared.kind == "count" else (low, high)
