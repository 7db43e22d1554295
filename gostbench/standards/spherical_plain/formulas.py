"""Clauses 4 to 6: a rating is a factor times the sliding surface's area, projected along the load."""

from __future__ import annotations

from ...calc.formulas import formula
from ...calc.terms import pi


@formula("projected_area", clause="4")
def radial_area(C: float, d_k: float) -> float:
    return C * d_k


@formula("projected_area", clause="5")
def angular_contact_area(C: float, D_s1: float, D_s2: float) -> float:
    return C * (D_s1 + D_s2) / 2


@formula("projected_area", clause="6")
def thrust_area(D_s1: float, D_s2: float) -> float:
    return pi * (D_s2**2 - D_s1**2) / 4


def _static(f_0: float, A: float) -> float:
    return f_0 * A


def _dynamic(f: float, A: float) -> float:
    return f * A


STATIC_RATING = {
    "radial": formula("static_load_rating", "4.1", "1", symbol="C_0r")(_static),
    "angular_contact": formula("static_load_rating", "5.1", "3", symbol="C_0r")(_static),
    "thrust": formula("static_load_rating", "6.1", "5", symbol="C_0a")(_static),
}
DYNAMIC_RATING = {
    "radial": formula("dynamic_load_rating", "4.2", "2", symbol="C_r")(_dynamic),
    "angular_contact": formula("dynamic_load_rating", "5.2", "4", symbol="C_r")(_dynamic),
    "thrust": formula("dynamic_load_rating", "6.2", "6", symbol="C_a")(_dynamic),
}


def _safety(C: float, F: float) -> float:
    return C / F


STATIC_SAFETY = {
    kind: formula("static_safety_factor", symbols={"C": rating.symbol, "F": "F_0"})(_safety)
    for kind, rating in STATIC_RATING.items()
}
DYNAMIC_SAFETY = {
    kind: formula("dynamic_safety_factor", symbols={"C": rating.symbol})(_safety)
    for kind, rating in DYNAMIC_RATING.items()
}


@formula("static_mean_pressure")
def static_pressure(F_0: float, A: float) -> float:
    return F_0 / A


@formula("dynamic_mean_pressure")
def dynamic_pressure(F: float, A: float) -> float:
    return F / A
