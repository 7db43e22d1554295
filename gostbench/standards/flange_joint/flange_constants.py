"""Annexes Е and К: the factors, lever arms and compliances of one flange."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.tables import Certainty
from ...calc.terms import greatest, lg, pi, sqrt
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bolts import Bolts
from .dimensions import Flange, Ring
from .gasket import Gasket
from .hub_factors import LONGEST, SHORTEST, STRAIGHT_HUB, hub_factors
from .limits import diameter_ratio, hub_ratio
from .materials import Material
from .symbols import SYMBOLS, formula, variant

OWN_READING = Text("the user's own reading of the figure", "снято с рисунка пользователем")
_FIGURES = tuple(Text(f"Figure К.{number}", f"рисунок К.{number}") for number in (2, 3, 4))
_NOT_CONICAL = Text("no cone", "без конической втулки")


class RingConstants(NamedTuple):
    lever_arm: float
    beta_y: float
    compliance: float
    bending_compliance: float


class Constants(NamedTuple):
    length_parameter: float
    beta_f: float
    beta_y: float
    beta_z: float
    hub_stress_factor: float
    lambda_factor: float
    pitch_factor: float
    reduced_diameter: float
    bolt_arm: float
    pressure_arm: float
    compliance: float
    bending_compliance: float
    ring: RingConstants | None


@formula("hub_length_parameter", number="К.3")
def length_parameter(D: float, S_0: float) -> float:
    return sqrt(D * S_0)


@formula("beta_t", number="К.5")
def beta_t(K: float) -> float:
    return (K**2 * (1 + 8.55 * lg(K)) - 1) / ((1.05 + 1.945 * K**2) * (K - 1))


@formula("beta_u", number="К.6")
def beta_u(K: float) -> float:
    return (K**2 * (1 + 8.55 * lg(K)) - 1) / (1.36 * (K**2 - 1) * (K - 1))


@formula("beta_y", number="К.7")
def beta_y(K: float) -> float:
    return 1 / (K - 1) * (0.69 + 5.72 * K**2 * lg(K) / (K**2 - 1))


@formula("beta_z", number="К.8")
def beta_z(K: float) -> float:
    return (K**2 + 1) / (K**2 - 1)


@formula("relative_hub_length", number="К.10")
def relative_length(l: float, l_0: float) -> float:
    return l / l_0


@formula("lambda_factor", number="К.11")
def lambda_factor(
    beta_F: float, beta_V: float, beta_T: float, beta_U: float, h: float, l_0: float, S_0: float
) -> float:
    return (beta_F * h + l_0) / (beta_T * l_0) + beta_V * h**3 / (beta_U * l_0 * S_0**2)


@formula("flange_compliance", number="К.12")
def compliance(beta_V: float, E_20: float, lambda_: float, S_0: float, l_0: float) -> float:
    return 0.91 * beta_V / (E_20 * lambda_ * S_0**2 * l_0)


@formula("ring_compliance", number="К.13")
def ring_compliance(E_r20: float, h_r: float, K_r: float) -> float:
    return 1 / (E_r20 * h_r**3 * 1.28 * lg(K_r))


@formula("flange_bending_compliance", number="К.15")
def bending_compliance(D_b: float, E_20: float, D_o: float, h: float, pi_: float = pi) -> float:
    return (pi_ / 4) ** 3 * (D_b / (E_20 * D_o * h**3))


@formula("bolt_pitch_factor", number="К.18")
def pitch_factor(D_b: float, n: float, d: float, h: float, m: float) -> float:
    return greatest(1, sqrt(pi * D_b / n / (2 * d + 6 * h / (m + 0.5))))


@formula("reduced_diameter", number="К.19")
def reduced_diameter(D: float, S_0: float, S_1: float, f: float, weld_neck: bool) -> float:
    if not weld_neck or D >= 20 * S_1:
        return D
    return D + S_0 if f > 1 else D + S_1


@formula("bolt_lever_arm", number="Е.1")
def bolt_arm(D_b: float, D_g: float) -> float:
    return 0.5 * (D_b - D_g)


@formula("ring_contact_diameter", number="Е.4")
def contact_diameter(D_o: float, D_r: float, h_0: float) -> float:
    return 0.5 * (D_o + D_r + 2 * h_0)


@formula("pressure_lever_arm", number="Е.5")
def pressure_arm(D_g: float, D: float, S_e: float) -> float:
    return 0.5 * (D_g - D - S_e)


@formula("equivalent_hub_thickness", number="Е.6")
def equivalent_thickness(S_0: float, beta: float, x: float) -> float:
    return S_0 * (1 + (beta - 1) * x / (x + (1 + beta) / 4)) if x else S_0


# A collar takes its load at the ring's contact, and the ring is a plain annular plate.
ring_arm = variant(bolt_arm, result="ring_lever_arm", number="Е.2", D_g="D_s")
collar_arm = variant(bolt_arm, number="Е.3", D_b="D_s")
collar_bending_compliance = variant(bending_compliance, number="К.16", D_b="D_s")
ring_bending_compliance = variant(
    bending_compliance,
    result="ring_bending_compliance",
    number="К.17",
    E_20=SYMBOLS["E_r20"],
    D_o=SYMBOLS["D_ro"],
    h=SYMBOLS["h_r"],
)
ring_ratio = variant(diameter_ratio, result="ring_diameter_ratio", D_o=SYMBOLS["D_ro"], D=SYMBOLS["D_r"])
ring_beta_y = variant(beta_y, result="ring_beta_y", K=SYMBOLS["K_r"])


def flange_constants(
    sheet: Worksheet, flange: Flange, material: Material, ring_material: Material | None, gasket: Gasket, bolts: Bolts
) -> Constants:
    bore, outer, plate = flange.inner_diameter, flange.outer_diameter, flange.plate_thickness
    wall, hub, modulus = flange.wall_thickness, flange.hub_thickness, material.modulus_20
    ratio, thickening = diameter_ratio(outer, bore), hub_ratio(hub, wall)

    length = sheet.compute(length_parameter, bore, wall)
    factor_t, factor_u, factor_y, factor_z = (sheet.compute(item, ratio) for item in (beta_t, beta_u, beta_y, beta_z))
    if flange.conical:
        relative = sheet.compute(relative_length, flange.hub_length, length)
    else:
        relative = sheet.state("relative_hub_length", 0.0, _NOT_CONICAL)
    factor_f, factor_v, stress_factor = _read_figures(sheet, flange, thickening, relative)
    flexure = sheet.compute(lambda_factor, factor_f, factor_v, factor_t, factor_u, plate, length, wall)
    angular = sheet.compute(compliance, factor_v, modulus, flexure, wall, length)

    ring = None
    if flange.ring and ring_material:
        contact = sheet.compute(contact_diameter, outer, flange.ring.inner_diameter, flange.ring.contact_offset)
        ring = _ring_constants(sheet, flange.ring, ring_material, bolts, contact)
        bending = sheet.compute(collar_bending_compliance, contact, modulus, outer, plate)
        arm = sheet.compute(collar_arm, contact, gasket.diameter)
    else:
        bending = sheet.compute(bending_compliance, bolts.circle, modulus, outer, plate)
        arm = sheet.compute(bolt_arm, bolts.circle, gasket.diameter)
    equivalent = sheet.compute(equivalent_thickness, wall, thickening, relative)
    thrust_arm = sheet.compute(pressure_arm, gasket.diameter, bore, equivalent)
    pitch = sheet.compute(pitch_factor, bolts.circle, bolts.number, bolts.diameter, plate, gasket.factor)
    reduced = sheet.compute(reduced_diameter, bore, wall, hub, stress_factor, flange.flange_type == "weld_neck")
    factors = factor_f, factor_y, factor_z, stress_factor, flexure, pitch
    return Constants(length, *factors, reduced, arm, thrust_arm, angular, bending, ring)


def _read_figures(sheet: Worksheet, flange: Flange, thickening: float, relative: float) -> list[float]:
    factors, where, certainty = STRAIGHT_HUB, _NOT_CONICAL, Certainty.PRINTED
    if flange.conical:
        factors, certainty = hub_factors(thickening, relative), Certainty.CALCULATED
        spanned = min(max(relative, SHORTEST), LONGEST)
        where = Text("β = {0:.4g}, x = {1:.4g}", "β = {0:.4g}; x = {1:.4g}").format(thickening, spanned)
    return [
        sheet.state(name, flange.overrides[name], OWN_READING)
        if name in flange.overrides
        else sheet.look_up(name, value, figure, where, certainty)
        for name, value, figure in zip(factors._fields, factors, _FIGURES, strict=True)
    ]


def _ring_constants(sheet: Worksheet, ring: Ring, material: Material, bolts: Bolts, contact: float) -> RingConstants:
    ratio = sheet.compute(ring_ratio, ring.outer_diameter, ring.inner_diameter)
    return RingConstants(
        sheet.compute(ring_arm, bolts.circle, contact),
        sheet.compute(ring_beta_y, ratio),
        sheet.compute(ring_compliance, material.modulus_20, ring.thickness, ratio),
        sheet.compute(ring_bending_compliance, bolts.circle, material.modulus_20, ring.outer_diameter, ring.thickness),
    )
