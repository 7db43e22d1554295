"""The Reynolds equation of a steady, isoviscous film that cannot hold tension, by finite volumes.

    d/dphi (H^3 dP/dphi) + H^3 / r^2 d2P/dz2 = 6 dH/dphi  where P > 0,  and P >= 0 everywhere

phi runs from the widest gap in the sense of rotation, z from -1 to 1 over the width, r is the width over the diameter,
H = 1 + eps cos(phi), and P is the film pressure times psi^2 / (eta omega). By symmetry only z >= 0 is solved.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .film_matrix import Array, Mask, axial_grid, film_pressure
from .roots import falling_root

# Degrees from the widest gap. No film reaches the first; the second fits the tables' friction in the loaded zone.
_DOMAIN_END = 288.0
_LOADED_ZONE_END = 225.0
_ATTITUDE_TOLERANCE = 2e-3
# A finer grid than this starts from the solution on a coarser one.
_COARSEST = 32


class Grid(NamedTuple):
    """The number of intervals around the bearing, and over half its width."""

    around: int = 96
    across: int = 12


@dataclass(frozen=True, eq=False)
class Film:
    eccentricity: float
    attitude_angle: float  # degrees
    sommerfeld: float
    side_flow: float  # Q3*
    angles: Array  # phi, in degrees
    positions: Array  # z, from 0 to 1
    pressure: Array  # P, by angle and position

    @property
    def loaded_share(self) -> float:
        """The part of a full clearance's shear that falls between the film's edges."""
        root = math.sqrt((1 - self.eccentricity) / (1 + self.eccentricity))
        first, last = (math.radians(phi) / 2 for phi in (self.angles[0], min(self.angles[-1], _LOADED_ZONE_END)))
        start, end = (math.atan2(root * math.sin(half), math.cos(half)) for half in (first, last))
        return (end - start) / math.pi


def solve_film(
    arc: float, width_ratio: float, eccentricity: float, near: Film | None = None, grid: Grid | None = None
) -> Film:
    """The film of a full bearing, or of an arc loaded through its middle. A film `near` this one saves iterations."""
    cells = grid or Grid()
    if near is None and cells.around > _COARSEST:
        near = solve_film(arc, width_ratio, eccentricity, grid=cells._replace(around=cells.around // 4))
    if arc >= 360:
        return _film_between(0.0, _DOMAIN_END, width_ratio, eccentricity, near, cells)
    film = near

    def misalignment(attitude: float) -> float:
        """The attitude angle places the arc's edges, and is right when the film's force lies on the load line."""
        nonlocal film
        start, end = max(180 - attitude - arc / 2, 0.0), min(180 - attitude + arc / 2, _DOMAIN_END)
        film = _film_between(start, end, width_ratio, eccentricity, film, cells)
        return film.attitude_angle - attitude

    guess = near.attitude_angle if near else 0.8 * math.degrees(math.acos(eccentricity))
    falling_root(misalignment, 0.0, 100.0, guess, -min((arc / 200) ** 2 + eccentricity**2, 1), _ATTITUDE_TOLERANCE)
    assert film is not None
    return film


def _film_between(start: float, end: float, width_ratio: float, eps: float, near: Film | None, grid: Grid) -> Film:
    axial = axial_grid(grid.across)
    phi = _angles(math.radians(start), math.radians(end), eps, grid.around)
    steps = np.diff(phi)
    spans = (steps[:-1] + steps[1:]) / 2
    face_gaps = 1 + eps * np.cos(phi[:-1] + steps / 2)
    cubes = (1 + eps * np.cos(phi[1:-1])) ** 3 * spans
    wet: Mask = np.zeros((grid.around - 1, grid.across), dtype=bool)
    if near is not None:
        nearest_rows = np.rint(np.linspace(0, len(near.angles) - 1, grid.around + 1)[1:-1]).astype(int)
        wet = near.pressure[nearest_rows.clip(1, len(near.angles) - 2), :-1] > 0
    inner = film_pressure(face_gaps**3 / steps, cubes / width_ratio**2, -6 * np.diff(face_gaps), axial, wet)

    line_load = inner @ axial.weights * spans / 2
    radial, tangential = float(-line_load @ np.cos(phi[1:-1])), float(line_load @ np.sin(phi[1:-1]))
    pressure = np.zeros((grid.around + 1, grid.across + 1))
    pressure[1:-1, :-1] = inner
    return Film(
        eccentricity=eps,
        attitude_angle=math.degrees(math.atan2(tangential, radial)),
        sommerfeld=math.hypot(radial, tangential),
        side_flow=float(cubes @ np.abs(inner[:, -2:] @ axial.edge_slope)) / (48 * width_ratio),
        angles=np.degrees(phi),
        positions=axial.positions,
        pressure=pressure,
    )


def _angles(start: float, end: float, eps: float, intervals: int) -> Array:
    """Nodes at equal steps of the integral of H^-0.5, so they crowd where the film is thin."""
    fine = np.linspace(start, end, 8 * intervals + 1)
    density = (1 + eps * np.cos((fine[:-1] + fine[1:]) / 2)) ** -0.5
    integral = np.concatenate([[0.0], np.cumsum(density)])
    return np.interp(np.linspace(0, integral[-1], intervals + 1), integral, fine)
