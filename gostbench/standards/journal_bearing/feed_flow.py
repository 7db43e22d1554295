"""Clause 6: the parameter of the flow by feed pressure, formulas (4) to (11)."""

from __future__ import annotations

from ...calc.formulas import formula
from ...calc.terms import least, ln, pi, sin

WIDEST_OPENING = 0.7  # of the bearing's width; the polynomials end there
NARROWEST_POCKET = 0.05


def _opening_ratio(size: float, B: float) -> float:
    """A wider opening lets more oil through, so the limit is on the safe side."""
    return least(size / B, WIDEST_OPENING) if size / B > WIDEST_OPENING else size / B


hole_ratio = formula("opening_ratio", symbols={"size": "d_L"})(_opening_ratio)
pocket_ratio = formula("opening_ratio", symbols={"size": "b_P"})(_opening_ratio)


@formula("opening_factor", clause="6.1", symbol="q_L")
def hole_factor(x: float) -> float:
    return 1.204 + 0.368 * x - 1.046 * x**2 + 1.942 * x**3


@formula("opening_factor", clause="6.6", symbol="q_P")
def pocket_factor(x: float) -> float:
    return 1.188 + 1.582 * x - 2.585 * x**2 + 5.563 * x**3


def _opposite(x: float, q: float, epsilon: float) -> float:
    return pi * (1 + epsilon) ** 3 / (48 * ln(1 / x) * q)


def _at_one_side(x: float, q: float, epsilon: float) -> float:
    return pi / (48 * ln(1 / x) * q)


def _at_both_sides(x: float, q: float, epsilon: float) -> float:
    return pi / (24 * ln(1 / x) * q)


THROUGH_OPENING = {
    feed: formula("feed_flow_parameter", clause, number, symbols={"q": factor})(function)
    for feed, clause, number, factor, function in (
        ("hole_opposite", "6.1", "4", "q_L", _opposite),
        ("hole_side", "6.2", "5", "q_L", _at_one_side),
        ("two_holes", "6.3", "6", "q_L", _at_both_sides),
        ("pocket_opposite", "6.6", "9", "q_P", _opposite),
        ("pocket_side", "6.7", "10", "q_P", _at_one_side),
        ("two_pockets", "6.8", "11", "q_P", _at_both_sides),
    )
}


@formula("feed_flow_parameter", clause="6.4", number="7")
def through_full_groove(epsilon: float, D: float, B: float, b_G: float) -> float:
    return pi * (1 + 1.5 * epsilon**2) * D / (24 * (B - b_G))


def _gap_integral(phi: float, epsilon: float) -> float:
    return (
        pi * phi / 180 * (1 + 1.5 * epsilon**2)
        + (3 * epsilon + epsilon**3) * sin(phi)
        + 0.75 * epsilon**2 * sin(2 * phi)
        - epsilon**3 * sin(phi) ** 3 / 3
    )


integral_to_start = formula("groove_integral", symbol="I_A", symbols={"phi": "φ_A"})(_gap_integral)
integral_to_end = formula("groove_integral", symbol="I_E", symbols={"phi": "φ_E"})(_gap_integral)


@formula("feed_flow_parameter", clause="6.5", number="8")
def through_partial_groove(I_E: float, I_A: float, D: float, B: float, b_G: float) -> float:
    return (I_E - I_A) * D / (48 * (B - b_G))
