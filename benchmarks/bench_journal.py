"""The journal bearing: its heat balance from the tables, and the Reynolds solver's speed and accuracy."""

from __future__ import annotations

import csv
from collections.abc import Iterator

import gostbench
from gostbench.standards.journal_bearing.curve import solved_curve
from gostbench.standards.journal_bearing.reynolds import solve_film
from harness import Figure, median_ms
from reference_cases import FOLDER

BEARING = {"bearing_diameter": 80, "bearing_width": 56, "radial_load": 9000, "shaft_speed": 1500}


def _calculate(**inputs: object) -> object:
    return gostbench.calculate("journal_bearing", **BEARING, **inputs)


def _first_by_solver(arc: float) -> None:
    solved_curve.cache_clear()
    _calculate(fit="H7/e8", method="reynolds", bearing_arc=arc)


def run() -> Iterator[Figure]:
    one, fitted = median_ms(lambda: _calculate(diametral_clearance=0.12)), median_ms(lambda: _calculate(fit="H7/e8"))
    yield Figure("Journal bearing from the tables, with its heat balance", one, "ms", 5)
    yield Figure("The same with a fit, at three clearances", fitted, "ms", 5)

    with (FOLDER / "reynolds_reference.csv").open(encoding="utf-8") as file:
        rows = list(csv.reader(line for line in file if not line.startswith("#")))[1:]
    points = [tuple(map(float, row)) for row in rows]
    times = sorted(median_ms(lambda point=point: solve_film(*point[:3]), 3, warm_up=False) for point in points)
    error = max(abs(solve_film(*point[:3]).sommerfeld / point[4] - 1) for point in points)
    yield Figure("One pressure field, median of 270", times[len(times) // 2], "ms", 30)
    yield Figure("One pressure field, slowest of 270", times[-1], "ms", 30)
    yield Figure("Their greatest error in So", 100 * error, "%", 0.5)

    for name, arc in (("full bearing", 360), ("arc of 120°", 120)):
        first = median_ms(lambda arc=arc: _first_by_solver(arc), 5)
        yield Figure(f"First calculation by the solver, {name}", first, "ms", 600)
    later = median_ms(lambda: _calculate(fit="H7/e8", method="reynolds"))
    yield Figure("Later calculations of that geometry, with a fit", later, "ms", 10)
