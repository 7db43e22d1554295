"""The order of the calculation."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.text import Text
from ...calc.verdict import criterion_sentence
from ...calc.worksheet import Worksheet
from .advice import advise
from .bolt_loads import Forces, assembly_load, find_forces, find_tightness_load, needed_load, seating_load
from .bolt_strength import BoltState
from .declaration.sides import SECOND, has_cycles
from .fatigue import check_below_creep
from .joint import Joint, read_joint
from .judging import judge_case
from .load_cases import LoadCase, load_cases, operating_loads
from .stiffness import Stiffness, find_stiffness
from .symbols import scratch
from .thermal import counted_thermal_load
from .torque import find_torque

_BOLT_LOAD = Text("Bolt load", "Болтовая нагрузка")
_TIGHTENING = Text("Tightening", "Затяжка")
_SAME_FLANGES = Text(
    "The two flanges are alike, so one calculation serves both.", "Оба фланца одинаковы, поэтому расчёт у них общий."
)
_NUMBERED_SIDES = Text(
    "In sums over the joint, the indices 1 and 2 mark the first and the second flange.",
    "В суммах по соединению индексы 1 и 2 относятся к первому и второму фланцу.",
)
_AS_THE_FIRST = Text("As for the first flange.", "Как у первого фланца.")
_GREATEST_OF_ALL = Text("the greatest of all load cases", "наибольшее по всем расчётным случаям")
_IN_EVERY_CASE = Text("in every load case", "во всех расчётных случаях")
_FAILS_WHEN_EQUAL = Text(
    "The standard lets each load case have its own bolt load. Tightened once to the required load, as the wrench "
    "torque is, the joint would fail: {criterion} Set equal_tightening to see that calculation.",
    "Стандарт допускает свою затяжку в каждом расчётном случае. При единой затяжке до требуемого усилия, на которое "
    "рассчитан момент на ключе, соединение не проходит: {criterion} Этот расчёт даёт equal_tightening.",
)
_OF_A_FLANGE = (
    "hub_strength",
    "neck_strength",
    "wall_",
    "plate_strength",
    "ring_strength",
    "flange_stiff",
    "ring_stiff",
)


class _Need(NamedTuple):
    """The assembly load that a case needs."""

    case: LoadCase
    forces: Forces
    load: float


def calculate(sheet: Worksheet) -> None:
    sheet.need_all()
    sheet.need("assembly_cycles")
    sheet.need("operating_cycles")
    joint = read_joint(sheet)
    stiffness = find_stiffness(sheet.section(Text("Stiffness of the joint", "Жёсткость соединения")), joint)

    section = sheet.section(Text("Loads", "Нагрузки"))
    loads = operating_loads(section, joint)._replace(thermal=counted_thermal_load(section, joint, stiffness.joint))
    preload = sheet.get("bolt_preload")
    one_load = preload is not None or sheet.need("equal_tightening")
    needs = _find_needs(section, joint, stiffness, load_cases(sheet, loads), one_load)
    load = _tighten(sheet.section(_TIGHTENING), joint, max(needs, key=lambda need: need.load), preload, one_load)

    bolts = [
        judge_case(sheet, joint, stiffness, case, forces, load if one_load else own) for case, forces, own in needs
    ]
    if has_cycles(sheet.known):
        check_below_creep(sheet, joint)
    if not one_load:
        _try_one_load(sheet, joint, stiffness, needs, load)

    advise(sheet.section(Text("Recommendations", "Рекомендации")), joint, loads)
    summary = sheet.section(Text("Summary", "Итоги"))
    if tests := [state for need, state in zip(needs, bolts, strict=True) if need.case.is_test]:
        _publish_test(summary, tests[0])
    _publish_utilisations(summary, joint)
    if joint.twins:
        sheet.note(_SAME_FLANGES)
        sheet.repeat_as(SECOND, _AS_THE_FIRST)
    elif not joint.cover:
        sheet.note(_NUMBERED_SIDES)


def _find_needs(
    sheet: Worksheet, joint: Joint, stiffness: Stiffness, cases: list[LoadCase], one_load: bool
) -> list[_Need]:
    allowable = joint.bolt_material.allowable_stress_20
    seating = sheet.compute(seating_load, joint.gasket.seating_load, joint.bolts.area, allowable)
    needs = []
    for case in cases:
        section = case.section(sheet, _BOLT_LOAD)
        case.state_loads(section)
        forces = find_forces(section, joint, case.loads)
        tightness = find_tightness_load(section, joint, stiffness, forces)
        load = section.compute(needed_load if one_load else assembly_load, tightness, seating)
        needs.append(_Need(case, forces, load))
    return needs


def _tighten(sheet: Worksheet, joint: Joint, greatest: _Need, preload: float | None, one_load: bool) -> float:
    """The load that the bolts are tightened to."""
    sheet.state("required_bolt_load", greatest.load, _GREATEST_OF_ALL)
    if preload is not None:
        greatest.case.section(sheet, _TIGHTENING).require("preload_sufficient", greatest.load, preload)
    load = preload or greatest.load
    if one_load:
        sheet.state("bolt_load_assembly", load, _IN_EVERY_CASE)
    find_torque(sheet, joint.bolts, load)
    return load


def _try_one_load(sheet: Worksheet, joint: Joint, stiffness: Stiffness, needs: list[_Need], load: float) -> None:
    """Warns of a joint that passes only because its cases are tightened differently."""
    lighter = [need for need in needs if need.load < load]
    if not lighter or not all(item.passed or item.declaration.scope for item in sheet.criteria.values()):
        return
    trial = scratch(sheet)
    for case, forces, _ in lighter:
        judge_case(trial, joint, stiffness, case, forces, load)
    worst = max(trial.criteria.values(), key=lambda criterion: criterion.severity)
    if not worst.passed:
        sheet.warn(_FAILS_WHEN_EQUAL.format(criterion=criterion_sentence(worst)))


def _publish_test(sheet: Worksheet, bolts: BoltState) -> None:
    sheet.state("test_bolt_load_assembly", bolts.assembly_load)
    sheet.state("test_bolt_load_working", bolts.working_load)
    sheet.state("test_bolt_stress_working", bolts.working_stress)
    sheet.state("test_gasket_pressure", bolts.gasket_pressure)


def _publish_utilisations(sheet: Worksheet, joint: Joint) -> None:
    groups: dict[str, tuple[str, ...]] = {"bolt": ("bolt_strength",), "gasket": ("gasket_strength",)}
    for prefix in (side.flange.prefix for side in joint.distinct_sides):
        groups[f"{prefix}flange"] = tuple(prefix + start for start in _OF_A_FLANGE)
    groups["max"] = ("",)
    ratios = {name: item.utilisation for name, item in sheet.criteria.items() if item.utilisation is not None}
    for group, starts in groups.items():
        if members := [ratio for name, ratio in ratios.items() if name.startswith(starts)]:
            sheet.state(f"{group}_utilisation", max(members), _GREATEST_OF_ALL)
