"""Clause 6: the load in the bolts at assembly and in service."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.terms import greatest
from ...calc.worksheet import Worksheet
from .gasket import reaction
from .joint import Joint
from .load_cases import Loads, thrust
from .stiffness import Stiffness
from .symbols import compute_greatest, formula, variant


class Forces(NamedTuple):
    """What the loads of one state come to."""

    loads: Loads
    thrusts: tuple[float, float]  # of the pressure, on the first and the second side
    external: tuple[float, ...]  # on the stretched side and, under a moment, on the compressed one


@formula("equivalent_external_load", number="12")
def stretching_load(F: float, M: float, D_g: float) -> float:
    return F + 4 * M / D_g


@formula("least_external_load", number="12")
def compressing_load(F: float, M: float, D_g: float) -> float:
    return F - 4 * M / D_g


@formula("tightness_bolt_load", number="17")
def tightness_load(
    alpha: float, Q_p: float, F: float, R_g: float, alpha_M: float, M: float, D_g: float, Q_t: float
) -> float:
    load = alpha * (Q_p + F) + R_g + 4 * alpha_M * M / D_g
    return load - Q_t if Q_t < 0 else load


@formula("seating_bolt_load", number="17")
def seating_load(P_seat: float, A_b: float, allowable_b20: float) -> float:
    return greatest(P_seat, 0.4 * A_b * allowable_b20)


@formula("bolt_load_assembly", number="17")
def assembly_load(P_b1: float, P_b2: float) -> float:
    return greatest(P_b1, P_b2)


@formula("bolt_load_working", number="18")
def working_load(
    P_ba: float, alpha: float, Q_p: float, F: float, Q_t: float, alpha_M: float, M: float, D_g: float
) -> float:
    return P_ba + (1 - alpha) * (Q_p + F) + Q_t + 4 * (1 - alpha_M) * M / D_g


far_thrust = variant(thrust, result="far_pressure_load", p="p_2")
far_reaction = variant(reaction, result="far_gasket_reaction", p="p_2")
needed_load = variant(assembly_load, result="needed_bolt_load")


def find_forces(sheet: Worksheet, joint: Joint, loads: Loads) -> Forces:
    diameter, (near, far) = joint.gasket.diameter, loads.pressures
    first = sheet.compute(thrust, diameter, near)
    second = first if far == near else sheet.compute(far_thrust, diameter, far)
    sides = (stretching_load, compressing_load) if loads.moment else (stretching_load,)
    external = tuple(sheet.compute(side, loads.force, loads.moment, diameter) for side in sides)
    return Forces(loads, (first, second), external)


def find_tightness_load(sheet: Worksheet, joint: Joint, stiffness: Stiffness, forces: Forces) -> float:
    """With an insert, the side that needs more decides."""
    gasket, (pressures, force, moment, thermal) = joint.gasket, forces.loads
    _, for_pressure, for_moment = stiffness
    alternatives = []
    for chosen, pressure, side in zip((reaction, far_reaction), dict.fromkeys(pressures), forces.thrusts, strict=False):
        sealing = sheet.compute(chosen, gasket.diameter, gasket.effective_width, gasket.factor, pressure)
        alternatives.append((for_pressure, side, force, sealing, for_moment, moment, gasket.diameter, thermal))
    return compute_greatest(sheet, tightness_load, alternatives)


def find_working_load(sheet: Worksheet, joint: Joint, stiffness: Stiffness, forces: Forces, assembly: float) -> float:
    _, force, moment, thermal = forces.loads
    _, for_pressure, for_moment = stiffness
    alternatives = (
        (assembly, for_pressure, side, force, thermal, for_moment, moment, joint.gasket.diameter)
        for side in forces.thrusts
    )
    return compute_greatest(sheet, working_load, alternatives)
