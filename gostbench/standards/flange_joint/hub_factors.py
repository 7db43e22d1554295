"""Figures К.2 to К.4 in closed form: Waters' solution for a tapered hub, which the figures were drawn from."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

SHORTEST, LONGEST = 0.01, 2.0
"""The relative hub lengths that the figures span."""


class HubFactors(NamedTuple):
    beta_f: float
    beta_v: float
    hub_stress_factor: float


STRAIGHT_HUB = HubFactors(0.91, 0.55, 1.0)


@lru_cache(maxsize=64)
def hub_factors(beta: float, x: float) -> HubFactors:
    """For the thickness ratio `beta` and the relative length `x` of a conical hub."""
    A = beta - 1
    C = 43.68 * min(max(x, SHORTEST), LONGEST) ** 4
    (X11, X12, X13), (X21, X22, X23), (X31, X32, X33) = _deflection_shapes(A, C)
    g = (C / 4) ** 0.25
    N1 = X21 - (1 + g) * X11 - 5 / 12
    N2 = X23 - (1 + g) * X13 - 1 / 12
    N3 = 1 / 12 + (1 + g) * X12 - X22
    N4 = 1.5 * A + g**3 * X11
    N5 = 0.5 + g**3 * X13
    N6 = -(g**3) * X12
    determinant = 0.5 * g * (g**2 * N2 - N5) + g**2 * (N5 * N1 - N2 * N4)
    u = g**2 * (N5 * N3 - N2 * N6) / determinant
    w = (0.5 * g * (g**2 * N3 - N6) + g**2 * (N6 * N1 - N3 * N4)) / determinant
    E1 = X11 * u + X12 + X13 * w
    E2 = X21 * u + X22 + X23 * w
    E3 = X31 * u + X32 + X33 * w
    E4 = 1 / 4 + w / 12 + u / 4 - E3 / 5 - 1.5 * E2 - E1
    E5 = E1 * (1 / 2 + A / 6) + E2 * (1 / 4 + 11 * A / 84) + E3 * (1 / 70 + A / 105)
    E6 = E5 - u * (7 / 120 + A / 36 + 3 * A / C) - 1 / 40 - A / 72 - w * (1 / 60 + A / 120 + 1 / C)
    root = (C / 2.73) ** 0.25
    return HubFactors(-E6 * C / (root * beta**3), E4 * root / beta**3, max(1.0, u / beta))


def _deflection_shapes(A: float, C: float) -> list[list[float]]:
    M11 = 1 / 3 + A / 12
    M12 = 5 / 42 + 17 * A / 336
    M13 = 1 / 210 + A / 360
    M22 = 215 / 2772 + 51 * A / 1232 + (60 / 7 + 225 * A / 14 + 75 * A**2 / 7 + 5 * A**3 / 2) / C
    M23 = 31 / 6930 + 128 * A / 45045 + (6 / 7 + 15 * A / 7 + 12 * A**2 / 7 + 5 * A**3 / 11) / C
    M33 = 1 / 2925 + 71 * A / 300300 + (8 / 35 + 18 * A / 35 + 156 * A**2 / 385 + 6 * A**3 / 55) / C
    R11 = 11 / 360 + 59 * A / 5040 + (1 + 3 * A) / C
    R12 = 1 / 90 + 5 * A / 1008 - (1 + A) ** 3 / C
    R13 = 1 / 120 + 17 * A / 5040 + 1 / C
    R21 = 533 / 30240 + 653 * A / 73920 + (1 / 2 + 33 * A / 14 + 39 * A**2 / 28 + 25 * A**3 / 84) / C
    R22 = 29 / 3780 + 3 * A / 704 - (1 / 2 + 33 * A / 14 + 81 * A**2 / 28 + 13 * A**3 / 12) / C
    R23 = 31 / 6048 + 1763 * A / 665280 + (1 / 2 + 6 * A / 7 + 15 * A**2 / 28 + 5 * A**3 / 42) / C
    R31 = 761 / 831600 + 937 * A / 1663200 + (1 / 35 + 6 * A / 35 + 11 * A**2 / 70 + 3 * A**3 / 70) / C
    R32 = 197 / 415800 + 103 * A / 332640 - (1 / 35 + 6 * A / 35 + 17 * A**2 / 70 + A**3 / 10) / C
    R33 = 233 / 831600 + 97 * A / 554400 + (1 / 35 + 3 * A / 35 + A**2 / 14 + 2 * A**3 / 105) / C
    stiffness = [[M11, M12, M13], [M12, M22, M23], [M13, M23, M33]]
    loads = [[R11, R12, R13], [R21, R22, R23], [R31, R32, R33]]
    return np.linalg.solve(np.array(stiffness), np.array(loads)).tolist()
