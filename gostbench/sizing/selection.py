"""The standard sizes or fits that pass."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ..calc.declarations import Check, Input
from ..calc.errors import InputError
from ..calc.reading import check_range, read_value
from ..calc.result import Result
from ..calc.text import Text
from ..calc.variants import Candidate
from ..calc.verdict import verdict_message
from .problem import Problem, declared_by

_NO_SIZES = Text(
    "subject = {check}: this check has no standard sizes.", "subject = {check}: у этого расчёта нет типоразмеров."
)
_NOTHING_TO_PASS = Text("There is nothing to select by. {verdict}", "Подбирать не по чему. {verdict}")


def filters_of(check: Check) -> dict[str, Input]:
    """The inputs that only narrow a selection."""
    return {item.name: item for item in declared_by(check, "FILTERS") or ()}


def passing_sizes(problem: Problem, filters: Mapping[str, Any] = {}) -> Iterator[tuple[Candidate, Result]]:
    """Smallest first. Raises InputError where no size can be judged, so an empty answer means that none passes."""
    candidates = declared_by(problem.check, "candidates")
    if candidates is None:
        raise InputError(_NO_SIZES.format(check=problem.check.name), "subject")
    judged, obstacles = False, []
    for candidate in candidates({**problem.given, **_read_filters(problem.check, filters)}, problem.sources):
        try:
            result = problem.with_size(candidate).run_until_failure()
        except InputError as refusal:
            obstacles.append(refusal)
            continue
        if result.status == "rated":
            raise InputError(_NOTHING_TO_PASS.format(verdict=verdict_message(result)), "inputs")
        judged = True
        if result.passed:
            yield candidate, replace(result, size=candidate.name)
    if obstacles and not judged:
        raise obstacles[0]


def _read_filters(check: Check, given: Mapping[str, Any]) -> dict[str, Any]:
    values = {}
    for name, declared in filters_of(check).items():
        if (value := read_value(declared, given.get(name))) is not None:
            check_range(declared, value)
            values[name] = value
    return values
