"""Finds the points of a Boundary: the greatest load that passes, at each value of another input."""

from __future__ import annotations

import math
from dataclasses import replace

from ..calc.engine import run_check
from ..calc.figures import Axis, Boundary, Chart, Curve, Marker, Point
from ..calc.result import Result
from ..sizing.search import Search

# Finer than a chart can show.
_DIGITS = 3
_GROWTH = 1.5
_MOST_STEPS = 24


def boundary_charts(boundary: Boundary, result: Result) -> list[Chart]:
    """One chart, with the result's own point on it; none if the boundary has under two points."""
    own = (result.inputs[boundary.along], result.inputs[boundary.load])
    points: list[Point] = []
    reach = own[1] or 1.0
    for place in sorted({*boundary.over, own[0]}):
        limit = _greatest(boundary, result, place, reach)
        points.append((place, limit))
        reach = reach if math.isnan(limit) else limit
    found = [index for index, (_, limit) in enumerate(points) if not math.isnan(limit)]
    if len(found) < 2:
        return []
    along, load = (result.declaration.inputs[name] for name in (boundary.along, boundary.load))
    curve = Curve(boundary.label, points[found[0] : found[-1] + 1], filled=True)
    axes = Axis(along.caption, along.unit), Axis(load.caption, load.unit, include=(0,))
    return [Chart(boundary.caption, *axes, [curve, Marker(boundary.point_label, own)])]


def _greatest(boundary: Boundary, result: Result, place: float, reach: float) -> float:
    """A load that was calculated and passes, with the sign of `reach`; NaN where there is none."""
    already_broken = {limit.declaration.name for limit in result.broken_limits}

    def calculate(load: float) -> Result:
        inputs = {**boundary.inputs, boundary.along: place, boundary.load: load, "accept_outside_scope": False}
        trial = run_check(result.declaration, inputs)
        # A limit of the method that the result itself breaks is in its warnings; any other ends the curve.
        return replace(trial, criteria={name: c for name, c in trial.criteria.items() if name not in already_broken})

    search = Search(calculate, reach, reach, _DIGITS, intervals=1)
    first = search.trial(reach)
    if first.result is None:
        return math.nan
    for _ in range(_MOST_STEPS):
        search.start, search.end = search.end, search.end * _GROWTH ** (1 if first.passed else -1)
        if search.trial(search.end).passed != first.passed:
            return next(search.turns()).passing.value
    return math.nan
