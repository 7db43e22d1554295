"""The range of a setting that must be neither too low nor too high, such as the load of tightened bolts."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from ..calc.result import Result
from ..calc.text import Text
from ..calc.variants import Setting
from .limits import nearest_miss, search_along
from .problem import Problem, declared_by

_INDICATIVE = Text(
    "The limits of the method are broken, so this range is indicative.",
    "Ограничения метода нарушены, поэтому этот диапазон ориентировочный.",
)
# Enough to work to, and each end is still a value that passes.
_DIGITS = 4


class Window(NamedTuple):
    """`ends` are the results at the least and the greatest value; there are none where no value passes."""

    title: str
    lines: list[str]
    ends: tuple[Result, ...] = ()


def window_of(result: Result) -> Window | None:
    """None for a check that has no such setting."""
    return find_window(Problem.of(result)) if declared_by(result.declaration, "WINDOW") else None


def find_window(problem: Problem) -> Window | None:
    setting: Setting | None = declared_by(problem.check, "WINDOW")
    if setting is None:
        return None
    problem = problem.overridden({setting.name: None, "accept_outside_scope": True})
    present = problem.run()
    # Few of a table's load cases bound the window. It is found for those, and its ends are tried on all.
    bounding = {present.case}
    while True:
        few = replace(problem, cases=[case for case in problem.cases if case.name in bounding])
        search = search_along(few, setting.name, *setting.reach(present))
        search.digits, search.intervals = _DIGITS, 2
        values = [turn.passing.value for turn in islice(search.turns(), 2)]
        if len(values) < 2:
            return Window(setting.title, [setting.closed, nearest_miss(problem.check.inputs[setting.name], search)])
        least, greatest = ends = tuple(problem.run({setting.name: value}) for value in values)
        if least.passed and greatest.passed:
            remarks = [_INDICATIVE] if least.broken_limits or greatest.broken_limits else []
            return Window(setting.title, [*setting.describe(least, greatest), *remarks], ends)
        bounding |= {end.case for end in ends if not end.passed}
