"""The range of a setting that must be neither too low nor too high, such as the load of tightened bolts."""

from __future__ import annotations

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
    search = search_along(problem, setting.name, *setting.reach(problem.run()))
    search.digits, search.intervals = _DIGITS, 2
    turns = zip(range(2), search.turns(), strict=False)
    ends = tuple(turn.passing.result for _, turn in turns if turn.passing.result)
    if len(ends) < 2:
        return Window(setting.title, [setting.closed, nearest_miss(problem.check.inputs[setting.name], search)])
    remarks = [_INDICATIVE] if any(end.broken_limits for end in ends) else []
    return Window(setting.title, [*setting.describe(*ends), *remarks], ends)
