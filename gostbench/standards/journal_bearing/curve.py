"""The film's characteristics for one geometry, from the tables of clause 3 or from the Reynolds equation.

Over u = ln(eps / (1 - eps)), ln So is nearly a straight line. Between rows, everything is therefore linear in u.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from ...calc.tables import Row, read_table
from .film_matrix import Array
from .reynolds import Film, solve_film

ARCS = (90.0, 120.0, 150.0, 180.0, 360.0)
WIDTH_RATIOS = (0.25, 0.5, 0.75, 1.0, 1.25, 1.5)

_SLACK = 1e-9
_GREATEST_U = math.log(9999)  # eps = 0.9999
_SOLVED_U = np.linspace(-math.log(99), math.log(99), 21)  # eps from 0.01 to 0.99
_ROWS_PER_SOLUTION = 10


class FilmState(NamedTuple):
    eccentricity: float
    attitude_angle: float
    side_flow: float  # Q3*
    loaded_share: float  # kappa: the part of a full clearance's shear that falls in the loaded zone


@dataclass(frozen=True)
class Curve:
    u: list[float]
    ln_sommerfeld: list[float]
    attitude_angle: list[float]
    ln_side_flow: list[float]
    loaded_share: list[float]
    tables: tuple[Sequence[Row], ...] = ()  # those that it is interpolated between; none for a solved curve

    def at(self, sommerfeld: float) -> FilmState:
        """Off the ends u runs straight on, as does the side flow towards 0; the rest keep their last values."""
        row, share = _locate(self.ln_sommerfeld, math.log(sommerfeld))
        within = min(max(share, 0.0), 1.0)
        return FilmState(
            1 / (1 + math.exp(-min(_between(self.u, row, share), _GREATEST_U))),
            _between(self.attitude_angle, row, within),
            math.exp(_between(self.ln_side_flow, row, min(share, 1.0))),
            _between(self.loaded_share, row, within),
        )

    def sommerfeld(self, eccentricity: float) -> float:
        return math.exp(_between(self.ln_sommerfeld, *_locate(self.u, _logit(eccentricity))))

    def rows_around(self, eccentricity: float) -> list[Row]:
        """The rows of `tables` that a reading at this eccentricity rests on."""
        row, _ = _locate(self.u, _logit(eccentricity))
        return [entry for table in self.tables for entry in table[row : row + 2]]


def is_arc_tabulated(arc: float) -> bool:
    return 90 <= arc <= 180 or arc == 360


def is_width_tabulated(width_ratio: float) -> bool:
    return WIDTH_RATIOS[0] - _SLACK <= width_ratio <= WIDTH_RATIOS[-1] + _SLACK


@lru_cache(maxsize=256)
def tabulated_curve(arc: float, width_ratio: float) -> Curve:
    """Between tables 1/So is linear in 1/r^2, as short-bearing theory has it; all else is linear in ln r and ln arc."""
    arcs, by_log = _weights(ARCS, arc, math.log), _weights(WIDTH_RATIOS, width_ratio, math.log)
    by_inverse_square = _weights(WIDTH_RATIOS, width_ratio, lambda ratio: ratio**-2)
    columns = np.zeros_like(_columns(360, 1))
    for angle, arc_weight in arcs.items():
        of_arc = np.sum([weight * _columns(angle, ratio) for ratio, weight in by_log.items()], axis=0)
        inverses = [weight * np.exp(-_columns(angle, ratio)[1]) for ratio, weight in by_inverse_square.items()]
        of_arc[1] = -np.log(np.sum(inverses, axis=0))
        columns += arc_weight * of_arc
    return _curve(columns, tuple(_tables()[angle, ratio] for angle in arcs for ratio in by_log))


@lru_cache(maxsize=64)
def solved_curve(arc: float, width_ratio: float) -> Curve:
    """Solutions at equal steps of u, with rows filled in by the cubic through the nearest four."""
    nodes = _SOLVED_U
    film: Film | None = None
    solutions = []
    for u in nodes:
        film = solve_film(arc, width_ratio, 1 / (1 + math.exp(-u)), near=film)
        solutions.append(
            (u, math.log(film.sommerfeld), film.attitude_angle, math.log(film.side_flow), film.loaded_share)
        )
    rows = []
    for index in range(len(nodes) - 1):
        first = min(max(index - 1, 0), len(nodes) - 4)
        cubics = np.polyfit(nodes[first : first + 4], solutions[first : first + 4], 3)
        between = np.linspace(nodes[index], nodes[index + 1], _ROWS_PER_SOLUTION, endpoint=False)
        rows.append(np.vander(between, 4) @ cubics)
    return _curve(np.vstack([*rows, solutions[-1]]).T)


def _curve(columns: Array, tables: tuple[Sequence[Row], ...] = ()) -> Curve:
    u, ln_sommerfeld, attitude_angle, ln_side_flow, loaded_share = (column.tolist() for column in columns)
    return Curve(u, ln_sommerfeld, attitude_angle, ln_side_flow, loaded_share, tables)


@cache
def _tables() -> dict[tuple[float, float], list[Row]]:
    tables = defaultdict(list)
    for row in read_table("journal_bearing/characteristics"):
        tables[float(row["arc_deg"]), float(row["width_ratio"])].append(row)
    return dict(tables)


@cache
def _columns(arc: float, width_ratio: float) -> Array:
    """One table, in the order of `Curve`. Its f'/psi follows from So, eps and beta, so it is calculated instead."""
    names = "eccentricity", "sommerfeld", "attitude_angle_deg", "side_flow_parameter", "friction_loaded_zone"
    eps, sommerfeld, beta, side_flow, friction = np.array(
        [[float(row[name]) for row in _tables()[arc, width_ratio]] for name in names]
    )
    share = (friction - eps / 2 * np.sin(np.radians(beta))) * sommerfeld * np.sqrt(1 - eps**2) / math.pi
    return np.array([np.log(eps / (1 - eps)), np.log(sommerfeld), beta, np.log(side_flow), share])


def _weights(nodes: Sequence[float], x: float, scale: Callable[[float], float]) -> dict[float, float]:
    """The one or two nodes that give `x`, with their weights for an interpolation that is linear in `scale`."""
    row, _ = _locate(nodes, x)
    low, high = nodes[row : row + 2]
    if min(x - low, high - x) <= _SLACK:
        return {low if x - low <= _SLACK else high: 1.0}
    share = (scale(x) - scale(low)) / (scale(high) - scale(low))
    return {low: 1 - share, high: share}


def _locate(rising: Sequence[float], x: float) -> tuple[int, float]:
    """The segment that holds `x`, or the end one, and how far along it `x` lies."""
    row = bisect_right(rising, x, 1, len(rising) - 1) - 1
    return row, (x - rising[row]) / (rising[row + 1] - rising[row])


def _between(column: Sequence[float], row: int, share: float) -> float:
    return column[row] + share * (column[row + 1] - column[row])


def _logit(eccentricity: float) -> float:
    return math.log(eccentricity / (1 - eccentricity))
