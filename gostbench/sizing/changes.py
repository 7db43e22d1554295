"""The smallest single changes that turn a failed check into a pass."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from ..calc.declarations import Input
from ..calc.errors import InputError
from ..calc.result import Result
from ..calc.text import Text
from ..calc.units import quantity_text, readable
from ..calc.variants import Candidate, Knob
from .problem import Problem, declared_by
from .search import Search
from .selection import passing_sizes

_DIGITS, _INTERVALS = 3, 6
_FROM_TO = Text("{caption}: {old} → {new}", "{caption}: {old} → {new}")
_STANDARD = Text("From the tables: {name}", "По таблицам: {name}")


class Change(NamedTuple):
    """Either `value` for the input of `knob`, or a standard `size`. `result` is the pass that it gives."""

    text: Text
    result: Result
    knob: Knob | None = None
    value: Any = None
    size: Candidate | None = None


def find_changes(problem: Problem) -> list[Change]:
    """The least standard size, then numbers by their relative change, then choices. None unless the check fails."""
    present = problem.run()
    if present.status not in ("fail", "outside"):
        return []
    state = {**present.given, **present.inputs}
    knobs: Callable[..., Iterator[Knob]] | None = declared_by(problem.check, "knobs")
    ranked = []
    for knob in knobs(state) if knobs else ():
        # A table of load cases has no single value to change.
        if not problem.set_by_cases(knob.name) and (found := _nearest_pass(problem, knob, state[knob.name])):
            ranked.append((_distance(state[knob.name], found.value), found))
    ranked.sort(key=lambda pair: pair[0])
    return [*_least_size(problem), *(change for _, change in ranked)]


def size_changes(problem: Problem, filters: Mapping[str, Any] = {}) -> Iterator[Change]:
    for candidate, result in passing_sizes(problem, filters):
        yield Change(_STANDARD.format(name=candidate.name), result, size=candidate)


def _least_size(problem: Problem) -> list[Change]:
    try:
        change = next(size_changes(problem), None)
    except InputError:  # the tables hold nothing of this kind
        return []
    return [change] if change and change.size and not any(map(problem.set_by_cases, change.size.inputs)) else []


def _nearest_pass(problem: Problem, knob: Knob, old: Any) -> Change | None:
    declared = problem.check.inputs[knob.name]
    moved = [knob.name, *(twin for twin in knob.twins if twin in problem.given)]

    def calculate(value: Any) -> Result:
        return problem.run_until_failure(dict.fromkeys(moved, value))

    search = Search(calculate, old, float(f"{knob.end:.{_DIGITS}g}"), _DIGITS, intervals=_INTERVALS)
    trials = map(search.trial, knob.options) if knob.options else (turn.passing for turn in search.turns())
    for trial in trials:
        if trial.result and trial.passed:
            text = _FROM_TO.format(
                caption=declared.caption, old=_shown(declared, old), new=_shown(declared, trial.value)
            )
            return Change(text, trial.result, knob, trial.value)
    return None


def _distance(old: Any, new: Any) -> float:
    return math.inf if isinstance(new, str) or not new else abs(math.log(abs(new / old)))


def _shown(declared: Input, value: Any) -> str:
    if isinstance(value, str):
        return declared.choices.get(value, value)
    return quantity_text(*readable(value, declared.unit))
