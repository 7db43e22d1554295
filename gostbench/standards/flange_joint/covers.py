"""Annex К.3: the compliance of a flat or a spherical cover. Its strength is another standard's subject."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.terms import lg, sqrt
from ...calc.worksheet import Worksheet
from .bolts import Bolts
from .dimensions import Cover
from .flange_constants import bolt_arm
from .gasket import Gasket
from .materials import Material
from .symbols import formula, variant


class CoverSide(NamedTuple):
    cover: Cover
    material: Material
    compliance: float
    lever_arm: float


@formula("dome_parameter", number="К.20")
def dome_parameter(h_rim: float, D_ci: float, R_c: float, h_c: float) -> float:
    return h_rim / D_ci * sqrt(R_c / h_c)


@formula("dome_factor", number="К.20")
def dome_factor(lambda_1: float, h_rim: float, h_c: float, D_co: float, D_ci: float) -> float:
    return 1 / (1 + 1.285 * lambda_1 + 1.63 * lambda_1 * (h_rim / h_c) ** 2 * lg(D_co / D_ci))


@formula("cover_compliance", number="К.20")
def dome_compliance(omega_1: float, lambda_1: float, E_c20: float, h_rim: float, D_co: float, D_ci: float) -> float:
    return (1 - omega_1 * (1 + 1.285 * lambda_1)) / (E_c20 * h_rim**3) * ((D_co + D_ci) / (D_co - D_ci))


@formula("cover_diameter_ratio", number="К.21")
def cover_ratio(D_co: float, D_g: float) -> float:
    return D_co / D_g


@formula("flat_cover_factor", number="К.21")
def flat_factor(K_c: float, h_c: float, h_rim: float) -> float:
    return (
        0.67
        * (K_c**2 * (1 + 8.55 * lg(K_c)) - 1)
        / ((K_c - 1) * (K_c**2 - 1 + (1.857 * K_c**2 + 1) * (h_c / h_rim) ** 3))
    )


@formula("cover_compliance", number="К.21")
def flat_compliance(X_c: float, E_c20: float, h_rim: float) -> float:
    return X_c / (E_c20 * h_rim**3)


cover_arm = variant(bolt_arm, result="cover_lever_arm")


def cover_side(sheet: Worksheet, cover: Cover, material: Material, gasket: Gasket, bolts: Bolts) -> CoverSide:
    centre, rim, outer, inner, crown = cover
    if crown:
        parameter = sheet.compute(dome_parameter, rim, inner, crown, centre)
        factor = sheet.compute(dome_factor, parameter, rim, centre, outer, inner)
        compliance = sheet.compute(dome_compliance, factor, parameter, material.modulus_20, rim, outer, inner)
    else:
        factor = sheet.compute(flat_factor, sheet.compute(cover_ratio, outer, gasket.diameter), centre, rim)
        compliance = sheet.compute(flat_compliance, factor, material.modulus_20, rim)
    return CoverSide(cover, material, compliance, sheet.compute(cover_arm, bolts.circle, gasket.diameter))
