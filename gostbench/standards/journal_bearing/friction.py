"""Clause 5: friction, formulas (1) to (3).

All three are the shear, whose factor c differs, plus the drag of the pressure. Written so, they also hold for two lands
and for surfaces that turn against each other.
"""

from __future__ import annotations

from typing import NamedTuple

from ...calc.formulas import Formula, formula
from ...calc.terms import pi, sin, sqrt


@formula("shear_factor", number="1")
def shear_in_loaded_zone(kappa: float, epsilon: float, B_c: float, B: float) -> float:
    shear = kappa * pi / sqrt(1 - epsilon**2)
    return shear * B_c / B if B_c < B else shear


@formula("shear_factor", number="2")
def shear_in_full_film(epsilon: float) -> float:
    return pi / sqrt(1 - epsilon**2)


@formula("shear_factor", number="3")
def shear_with_recesses(epsilon: float, R_P: float, R_G: float) -> float:
    shear = pi / sqrt(1 - epsilon**2)
    for relief in filter(None, (R_P, R_G)):
        shear = shear - relief
    return shear


def _recess_reynolds_number(rho: float, omega_f: float, h: float, D: float, eta_eff: float) -> float:
    return rho * omega_f * h * D / (2e6 * eta_eff)


def _recess_drag(Omega: float, Re: float) -> float:
    return pi * Omega / 360 * (4 + 0.0012 * Re**0.94)


def _recess_relief(
    b: float, B: float, Omega: float, epsilon: float, psi_eff: float, D: float, xi: float, h: float
) -> float:
    """The film's shear on the recess's area is taken away, and the drag of the oil in it is added."""
    return b / B * (pi * Omega / (360 * sqrt(1 - epsilon**2)) - psi_eff * D * xi / (2 * h))


class RecessFormulas(NamedTuple):
    reynolds_number: Formula[[float, float, float, float, float]]
    drag: Formula[[float, float]]
    relief: Formula[[float, float, float, float, float, float, float, float]]


def _for_recess(index: str) -> RecessFormulas:
    symbols = {"b": f"b_{index}", "h": f"h_{index}", "Omega": f"Ω_{index}", "Re": f"Re_{index}", "xi": f"ξ_{index}"}
    return RecessFormulas(
        formula("recess_reynolds_number", symbol=f"Re_{index}", symbols=symbols)(_recess_reynolds_number),
        formula("recess_drag", symbol=f"ξ_{index}", symbols=symbols)(_recess_drag),
        formula("recess_relief", number="3", symbol=f"R_{index}", symbols=symbols)(_recess_relief),
    )


POCKET, GROOVE = _for_recess("P"), _for_recess("G")


@formula("friction_force")
def force(
    c: float,
    eta_eff: float,
    omega_f: float,
    B: float,
    D: float,
    psi_eff: float,
    F: float,
    epsilon: float,
    beta: float,
    omega_h: float,
) -> float:
    pressure_drag = psi_eff * F * epsilon * sin(beta) / 2
    if omega_h < omega_f:
        pressure_drag = pressure_drag * omega_h / omega_f
    return c * eta_eff * omega_f * B * D / (1e6 * psi_eff) + pressure_drag


@formula("friction_coefficient")
def coefficient(F_f: float, F: float) -> float:
    return F_f / F


@formula("relative_friction")
def relative_coefficient(f: float, psi_eff: float) -> float:
    return f / psi_eff


@formula("friction_torque")
def torque(F_f: float, D: float) -> float:
    return F_f * D / 2


@formula("friction_power")
def power(F_f: float, U: float) -> float:
    return F_f * U
