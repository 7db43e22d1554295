"""Clause 7 and Annex Г: the strength of the bolts and of the gasket."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.terms import greatest, pi
from ...calc.worksheet import Worksheet
from .joint import Joint
from .load_cases import LoadCase
from .symbols import SYMBOLS, choice_of, formula, variant

_TIGHTENING_FACTORS = {"uncontrolled": 1.0, "torque": 1.1, "tensioning": 1.3}


class BoltState(NamedTuple):
    assembly_load: float
    working_load: float
    assembly_stress: float
    working_stress: float
    gasket_pressure: float


@formula("bolt_stress_assembly", "7", "19")
def assembly_stress(P_ba: float, A_b: float) -> float:
    return P_ba / A_b


@formula("bolt_stress_working", number="20")
def working_stress(P_bw: float, A_b: float) -> float:
    return P_bw / A_b


@formula("bolt_stress_limit_assembly", number="Г.3")
def assembly_limit(K_work: float, K_tight: float, K_temp: float, allowable_b20: float) -> float:
    return 1.2 * K_work * K_tight * K_temp * allowable_b20


@formula("bolt_stress_limit_working", number="Г.4")
def working_limit(K_work: float, K_tight: float, K_temp: float, allowable_b: float) -> float:
    return K_work * K_tight * K_temp * allowable_b


@formula("gasket_pressure", number="23")
def gasket_pressure(P_ba: float, P_bw: float, D_g: float, b_g: float) -> float:
    return greatest(P_ba, P_bw) / (pi * D_g * b_g)


test_limit = variant(working_limit, allowable_b=SYMBOLS["allowable_b20"])


def check_bolts(sheet: Worksheet, joint: Joint, case: LoadCase, assembly: float, working: float) -> BoltState:
    gasket, steel = joint.gasket, joint.bolt_material
    factors = (
        sheet.state("work_factor", case.work_factor),
        sheet.state("tightening_factor", _TIGHTENING_FACTORS[sheet.need("tightening")], choice_of(sheet, "tightening")),
        sheet.state("bolt_thermal_factor", case.thermal_factor),
    )
    cold = sheet.compute(assembly_stress, assembly, joint.bolts.area)
    sheet.require("bolt_strength_assembly", cold, sheet.compute(assembly_limit, *factors, steel.allowable_stress_20))
    hot = sheet.compute(working_stress, working, joint.bolts.area)
    limit, allowable = (
        (test_limit, steel.allowable_stress_20) if case.is_test else (working_limit, steel.allowable_stress)
    )
    sheet.require("bolt_strength_working", hot, sheet.compute(limit, *factors, allowable))
    pressure = sheet.compute(gasket_pressure, assembly, working, gasket.diameter, gasket.width)
    if gasket.allowable_pressure is not None:
        sheet.require("gasket_strength", pressure, gasket.allowable_pressure)
    return BoltState(assembly, working, cold, hot, pressure)
