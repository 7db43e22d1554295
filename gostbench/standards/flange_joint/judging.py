"""One load case through clauses 7 to 10."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .amplitudes import bolt_amplitudes, find_thread_factor, flange_amplitudes, ring_amplitudes
from .bolt_loads import Forces, find_forces, find_working_load
from .bolt_strength import BoltState, check_bolts
from .declaration.sides import has_cycles
from .fatigue import check_fatigue
from .joint import Joint, Side
from .load_cases import LoadCase
from .rotation import check_rotation
from .stiffness import Stiffness
from .strength import check_strength
from .stresses import Bending, Working, assembly_stresses, working_stresses
from .symbols import scratch

_BOLTS = Text("Bolts and gasket", "Прочность болтов и прокладки")
_STRESSES = Text("Flange stresses", "Напряжения во фланце")
_STRENGTH = Text("Strength and rotation", "Прочность и угол поворота")
_BOLT_FATIGUE = Text("Cyclic stresses of the bolts", "Циклические напряжения в болтах")
_FLANGE_FATIGUE = Text("Cyclic stresses of the flange", "Циклические напряжения во фланце")
_SLACK_BOLTS = Text(
    "The bolts lose all their load in service ({case}), so the joint opens.",
    "В рабочих условиях ({case}) болты полностью разгружаются, и соединение раскрывается.",
)
_RANGES = Text(
    "Values at the low point of a cycle come from the formulas for service, with the same assembly load and with all "
    "other loads multiplied by cycle_minimum_load_ratio.",
    "Величины в нижней точке цикла найдены по формулам для рабочих условий при том же усилии затяжки; остальные "
    "нагрузки умножены на cycle_minimum_load_ratio.",
)


class _Stressed(NamedTuple):
    side: Side
    assembly: Bending
    working: Working


def judge_case(
    sheet: Worksheet, joint: Joint, stiffness: Stiffness, case: LoadCase, forces: Forces, assembly_load: float
) -> BoltState:
    sheet = case.section(sheet, _BOLTS)
    working_load = find_working_load(sheet, joint, stiffness, forces, assembly_load)
    if working_load <= 0:
        sheet.warn(_SLACK_BOLTS.format(case=case.name))
    bolts = check_bolts(sheet, joint, case, assembly_load, working_load)

    stressed = []
    for side in joint.distinct_sides:
        section = joint.section(sheet, _STRESSES, side)
        assembly = assembly_stresses(section, side, assembly_load)
        working = working_stresses(section, joint, side, forces, working_load)
        section = joint.section(sheet, _STRENGTH, side)
        check_strength(section, joint, side, case, assembly, working, sheet.need("use_permitted_relaxations"))
        check_rotation(section, joint, side, case, working.bending)
        stressed.append(_Stressed(side, assembly, working))
    if has_cycles(sheet.known) and not case.is_test:
        _judge_cycles(sheet, joint, stiffness, case, bolts, stressed)
    elif case.is_main:
        # The amplitudes are results even so, but their steps would only lengthen the report.
        aside = scratch(sheet)
        _judge_cycles(aside, joint, stiffness, case, bolts, stressed)
        for name, value in aside.values.items():
            sheet.publish(name, value)
    return bolts


def _judge_cycles(
    sheet: Worksheet, joint: Joint, stiffness: Stiffness, case: LoadCase, bolts: BoltState, stressed: list[_Stressed]
) -> None:
    counted, low_sheet = has_cycles(sheet.known), scratch(sheet)
    low_forces = find_forces(low_sheet, joint, case.loads.scaled(sheet.need("cycle_minimum_load_ratio")))
    low_load = find_working_load(low_sheet, joint, stiffness, low_forces, bolts.assembly_load)
    sheet.note(_RANGES)

    section = sheet.section(_BOLT_FATIGUE)
    amplitudes = bolt_amplitudes(section, joint, find_thread_factor(section, joint), bolts, low_load)
    if counted:
        check_fatigue(section, "bolt", joint.bolt_material, amplitudes)
    for side, assembly, high in stressed:
        low = working_stresses(low_sheet, joint, side, low_forces, low_load)
        section = joint.section(sheet, _FLANGE_FATIGUE, side)
        amplitudes = flange_amplitudes(section, side.flange, assembly, high, low)
        if counted:
            check_fatigue(section, "flange", side.material, amplitudes)
        if side.ring_material:
            amplitudes = ring_amplitudes(section, assembly, high, low)
            if counted:
                check_fatigue(section, "ring", side.ring_material, amplitudes)
