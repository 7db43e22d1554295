"""The factor f0 for any groove radii, by the theory of Hertz that Table 1 was made with. Beyond the standard."""

from __future__ import annotations

import math
from functools import lru_cache

from ...calc.formulas import formula
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bearing_types import THRUST_BALLS, BallContact

_INNER = Text("at the inner ring, which governs", "для внутреннего кольца, которое определяет результат")
_OUTER = Text("at the outer ring, which governs", "для наружного кольца, которое определяет результат")
_SPHERE = Text("the raceway is a sphere", "дорожка качения сферическая")
_OF_ELLIPSE = Text("of parameter 1 − 1/κ²", "с параметром 1 − 1/κ²")


# Curvature sums of ball and raceway, times the ball's radius.
@formula("curvature_along")
def _along_inner(gamma: float) -> float:
    return 1 / (1 - gamma)


@formula("curvature_along")
def _along_outer(gamma: float) -> float:
    return 1 / (1 + gamma)


@formula("curvature_across")
def _across_inner(D_w: float, r_i: float) -> float:
    return 1 - D_w / (2 * r_i)


@formula("curvature_across")
def _across_outer(D_w: float, r_e: float) -> float:
    return 1 - D_w / (2 * r_e)


# 2.072 holds the elasticity of steel (207 GPa, 0.3) and the share of the load on the worst ball, 5 / Z.
@formula("hertz_rating_factor")
def _radial_factor(sigma_0: float, kappa: float, E: float, a: float, b: float) -> float:
    return 2.072 * (sigma_0 / 4000) ** 3 * kappa * (E / (a + b)) ** 2


@formula("hertz_rating_factor")
def _thrust_factor(sigma_0: float, kappa: float, E: float, a: float, b: float) -> float:
    return 10.36 * (sigma_0 / 4000) ** 3 * kappa * (E / (a + b)) ** 2


def hertz_factor(
    sheet: Worksheet, balls: BallContact, ratio: float, diameter: float, inner_radius: float, outer_radius: float | None
) -> float:
    """Records the steps of the weaker ring. An `outer_radius` of None is a spherical raceway."""
    factor = _thrust_factor if balls is THRUST_BALLS else _radial_factor

    def strength(along: float, across: float) -> float:
        return factor(balls.stress, *contact_ellipse(along, across), along, across)

    sheet.state("rated_contact_stress", float(balls.stress))
    outer_along = _along_outer(ratio)
    outer_across = outer_along if outer_radius is None else _across_outer(diameter, outer_radius)
    if strength(_along_inner(ratio), _across_inner(diameter, inner_radius)) <= strength(outer_along, outer_across):
        ring, along = _INNER, sheet.compute(_along_inner, ratio)
        across = sheet.compute(_across_inner, diameter, inner_radius)
    else:
        ring, along = _OUTER, sheet.compute(_along_outer, ratio)
        if outer_radius is None:
            across = sheet.state("curvature_across", along, _SPHERE)
        else:
            across = sheet.compute(_across_outer, diameter, outer_radius)
    axis_ratio, integral = contact_ellipse(along, across)
    sheet.state("ellipse_ratio", axis_ratio, ring)
    sheet.state("elliptic_integral", integral, _OF_ELLIPSE)
    return sheet.compute(factor, balls.stress, axis_ratio, integral, along, across)


@lru_cache(maxsize=256)
def contact_ellipse(along: float, across: float) -> tuple[float, float]:
    """The ellipse's axis ratio k and its elliptic integral E, from (k²E − K) / (K − E) = the ratio of curvatures."""
    wanted = abs(math.log(along / across))
    if wanted < 1e-6:
        return 1.0, math.pi / 2
    # On logarithmic scales the left side rises with a slope of 1.5 to 2, so each pass gains about a digit.
    axis_ratio = math.exp(wanted / 1.6)
    for _ in range(14):
        first, shortfall = _elliptic_integral(axis_ratio)
        reached = math.log((axis_ratio**2 * (1 - shortfall) - 1) / shortfall)
        axis_ratio *= math.exp((wanted - reached) / 1.7)
    return axis_ratio, first * (1 - shortfall)


def _elliptic_integral(axis_ratio: float) -> tuple[float, float]:
    """K and 1 − E/K, by the arithmetic-geometric mean."""
    high, low, weight = 1.0, 1 / axis_ratio, 0.5
    shortfall = (1 - low**2) / 2
    while high - low > 1e-14:
        weight *= 2
        shortfall += weight * ((high - low) / 2) ** 2
        high, low = (high + low) / 2, math.sqrt(high * low)
    return math.pi / (2 * high), shortfall
