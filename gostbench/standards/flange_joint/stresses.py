"""Clause 8, formulas (24) to (42): the moments on a flange and its ring, and their stresses."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.formulas import Formula
from ...calc.terms import greatest, pi
from ...calc.worksheet import Worksheet
from .bolt_loads import Forces
from .joint import Joint, Side
from .symbols import Stage, compute_greatest, formula, in_both_stages, variant


class Bending(NamedTuple):
    """The moments and bending stresses of one stage; 0 for a ring that is not there."""

    moment: float
    hub: float
    neck: float
    radial: float
    hoop: float
    ring_moment: float
    ring: float


class Working(NamedTuple):
    """The stresses in service. A membrane stress has a value for each sign of the external moment."""

    bending: Bending
    hub_membrane: tuple[float, float]
    neck_membrane: tuple[float, float]
    neck_hoop: float


@formula("flange_moment_assembly", number="24")
def assembly_moment(C_F: float, P_ba: float, b: float) -> float:
    return C_F * P_ba * b


@in_both_stages("ring_moment", "", "25", "27")
def ring_moment(C_F: float, P_b: float, a: float) -> float:
    return C_F * P_b * a


def _with_bolts(P_bw: float, b: float, Q_p: float, Q_FM: float, e: float) -> float:
    return P_bw * b + (Q_p + Q_FM) * e


def _without_bolts(Q_p: float, Q_FM: float, e: float) -> float:
    return abs(Q_p + Q_FM) * e


@formula("flange_moment_working", number="26")
def working_moment(C_F: float, P_bw: float, b: float, Q_p: float, Q_FM: float, e: float) -> float:
    return C_F * greatest(_with_bolts(P_bw, b, Q_p, Q_FM, e), _without_bolts(Q_p, Q_FM, e))


@formula("flange_moment_working", number="26", beyond=True)
def reversed_moment(C_F: float, P_bw: float, b: float, Q_p: float, Q_FM: float, e: float) -> float:
    """A collar whose ring bears inside the gasket bends the other way, so the greater magnitude governs."""
    return C_F * max(_with_bolts(P_bw, b, Q_p, Q_FM, e), _without_bolts(Q_p, Q_FM, e), key=abs)


@in_both_stages("hub_stress", "", "28, 30", "34, 36")
def hub_stress(M_f: float, lambda_: float, S_1: float, c: float, D_star: float) -> float:
    return M_f / (lambda_ * (S_1 - c) ** 2 * D_star)


@in_both_stages("neck_stress", "", "29", "35")
def neck_stress(f: float, sigma_1: float) -> float:
    return f * sigma_1


@in_both_stages("radial_stress", "", "31", "40")
def radial_stress(beta_F: float, h: float, l_0: float, lambda_: float, D: float, M_f: float) -> float:
    return (1.33 * beta_F * h + l_0) / (lambda_ * h**2 * l_0 * D) * M_f


@in_both_stages("hoop_stress", "", "32", "41")
def hoop_stress(beta_Y: float, M_f: float, h: float, D: float, beta_Z: float, sigma_R: float) -> float:
    return beta_Y * M_f / (h**2 * D) - beta_Z * sigma_R


@in_both_stages("ring_stress", "", "33", "42")
def ring_stress(beta_Yr: float, M_r: float, h_r: float, D_r: float) -> float:
    return beta_Yr * M_r / (h_r**2 * D_r)


def _either(load: float, of_moment: float, stretched: bool) -> float:
    return load + of_moment if stretched else load - of_moment


@formula("")
def membrane_2007(Q_p: float, F: float, M: float, D_g: float, D: float, S: float, c: float, stretched: bool) -> float:
    return _either(Q_p + F, 4 * M / D_g, stretched) / (pi * (D + S) * (S - c))


@formula("")
def membrane_2017(p: float, F: float, M: float, D: float, S: float, c: float, stretched: bool) -> float:
    return _either(0.785 * D**2 * p + F, 4 * M / (D + S), stretched) / (pi * (D + S) * (S - c))


@formula("neck_hoop_stress", number="39")
def neck_hoop_stress(p: float, D: float, S_0: float, c: float) -> float:
    return p * D / (2 * (S_0 - c))


_MEMBRANE: dict[tuple[str, str, bool], Formula[...]] = {
    (edition, place, stretched): variant(form, result=f"{place}_membrane_stress_{end}", number=number, S=thickness)
    for edition, form in dict[str, Formula[...]]({"2007": membrane_2007, "2017": membrane_2017}).items()
    for place, number, thickness in (("hub", "37", "S_1"), ("neck", "38", "S_0"))
    for end, stretched in (("max", True), ("min", False))
}


def assembly_stresses(sheet: Worksheet, side: Side, bolt_load: float) -> Bending:
    moment = sheet.compute(assembly_moment, side.constants.pitch_factor, bolt_load, side.constants.bolt_arm)
    return _bending(sheet, "assembly", side, moment, bolt_load)


def working_stresses(sheet: Worksheet, joint: Joint, side: Side, forces: Forces, bolt_load: float) -> Working:
    flange, own = side.flange, side.constants
    index = 1 if flange.prefix else 0
    pressure, thrust = forces.loads.pressures[index], forces.thrusts[index]
    signs = [(own.pitch_factor, bolt_load, own.bolt_arm, thrust, load, own.pressure_arm) for load in forces.external]
    if own.bolt_arm >= 0:
        moment = compute_greatest(sheet, working_moment, signs)
    else:
        moment = sheet.compute(reversed_moment, *max(signs, key=lambda arguments: abs(reversed_moment(*arguments))))
    bending = _bending(sheet, "working", side, moment, bolt_load)

    _, force, external_moment, _ = forces.loads
    bore, corrosion = flange.inner_diameter, flange.corrosion_allowance
    loading = (
        (thrust, force, external_moment, joint.gasket.diameter)
        if joint.edition == "2007"
        else (pressure, force, external_moment)
    )

    def on_this_side(chosen: Formula[...]) -> Formula[...]:
        return chosen if pressure == forces.loads.pressures[0] else variant(chosen, p="p_2")

    def membrane(place: str, thickness: float) -> tuple[float, float]:
        arguments = *loading, bore, thickness, corrosion
        most = sheet.compute(on_this_side(_MEMBRANE[joint.edition, place, True]), *arguments, True)
        if external_moment:
            return most, sheet.compute(on_this_side(_MEMBRANE[joint.edition, place, False]), *arguments, False)
        sheet.publish(f"{place}_membrane_stress_min", most)
        return most, most

    return Working(
        bending,
        membrane("hub", flange.hub_thickness),
        membrane("neck", flange.wall_thickness),
        sheet.compute(on_this_side(neck_hoop_stress), pressure, bore, flange.wall_thickness, corrosion),
    )


def _bending(sheet: Worksheet, stage: Stage, side: Side, moment: float, bolt_load: float) -> Bending:
    flange, own = side.flange, side.constants
    bore, plate, flexure = flange.inner_diameter, flange.plate_thickness, own.lambda_factor
    hub = sheet.compute(
        hub_stress[stage], moment, flexure, flange.hub_thickness, flange.corrosion_allowance, own.reduced_diameter
    )
    neck = sheet.compute(neck_stress[stage], own.hub_stress_factor, hub)
    radial = sheet.compute(radial_stress[stage], own.beta_f, plate, own.length_parameter, flexure, bore, moment)
    hoop = sheet.compute(hoop_stress[stage], own.beta_y, moment, plate, bore, own.beta_z, radial)
    on_ring = in_ring = 0.0
    if (ring := flange.ring) and own.ring:
        on_ring = sheet.compute(ring_moment[stage], own.pitch_factor, bolt_load, own.ring.lever_arm)
        in_ring = sheet.compute(ring_stress[stage], own.ring.beta_y, on_ring, ring.thickness, ring.inner_diameter)
    return Bending(moment, hub, neck, radial, hoop, on_ring, in_ring)
