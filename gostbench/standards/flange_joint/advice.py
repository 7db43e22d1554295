"""Annexes А and Б, and what the calculation leaves out. None of it fails a joint."""

from __future__ import annotations

import math

from ...calc.tables import read_table
from ...calc.terms import greatest, pi
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .declaration.sides import has_cycles, has_test
from .joint import Joint
from .load_cases import Loads
from .refusals import SLACK
from .symbols import choice_of, formula

_HOTTEST_FLAT_FLANGE = 300.0

_TYPE_TOO_HOT = Text(
    "Annex А recommends flat and loose flanges only up to 300 °C.",
    "Приложение А рекомендует плоские и свободные фланцы только до 300 °C.",
)
_FACE_UNSUITED = Text(
    "Annex А does not recommend this sealing face ({face}) for a nominal pressure of {pressure} MPa.",
    "Приложение А не рекомендует такую уплотнительную поверхность ({face}) при условном давлении {pressure} МПа.",
)
_LIMITING_RINGS = Text(
    "On a plain face at this pressure a spiral wound gasket needs two limiting rings.",
    "На гладкой поверхности при таком давлении спирально-навитой прокладке нужны два ограничительных кольца.",
)
_OVERHANG = Text(
    "The gasket overhangs the bore ({gasket} mm inside, against {bore} mm), so its pressure is understated; "
    "give gasket_inner_diameter for the area in contact.",
    "Прокладка выступает в отверстие (внутренний диаметр {gasket} мм против {bore} мм), поэтому давление на неё "
    "занижено; задайте gasket_inner_diameter по площадке контакта.",
)
_COVER_UNCHECKED = Text(
    "The strength of the cover is not checked; see GOST R 52857.2.",
    "Прочность крышки не проверяется; см. ГОСТ Р 52857.2.",
)
_INSERT_UNCHECKED = Text(
    "The strength of the insert is not checked; for a tubesheet see GOST R 52857.7.",
    "Прочность закладной детали не проверяется; для трубной решётки см. ГОСТ Р 52857.7.",
)
_RECONSTRUCTED = Text(
    "GOST 34233.4-2017 is reconstructed from secondary sources; clause and formula numbers are those of 2007.",
    "ГОСТ 34233.4-2017 восстановлен по вторичным источникам; номера пунктов и формул даны по редакции 2007 года.",
)
_NO_TEST = Text(
    "The pressure test is not checked, as no test_pressure is given.",
    "Условия испытания не проверены, так как не задано test_pressure.",
)
_NO_CYCLES = Text(
    "Low-cycle fatigue is not checked, as no cycles are given.",
    "Малоцикловая усталость не проверена, так как не заданы числа циклов.",
)
_PLATE_UNCORRODED = Text(
    "The corrosion allowance is taken off the hub and the wall only, not off the plate.",
    "Прибавка на коррозию вычтена только из толщин втулки и стенки, но не тарелки.",
)


@formula("equivalent_pressure", number="Б.1")
def equivalent_pressure(p: float, F: float, M: float, D_g: float) -> float:
    return p + 4 / (pi * D_g**2) * (greatest(F, 0) + 4 * M / D_g)


def advise(sheet: Worksheet, joint: Joint, loads: Loads) -> None:
    sheet.compute(equivalent_pressure, loads.pressures[0], loads.force, loads.moment, joint.gasket.diameter)
    all_weld_neck = all(side.flange.flange_type == "weld_neck" for side in joint.sides)
    if not sheet.state("flange_type_recommended", all_weld_neck or sheet.need("temperature") <= _HOTTEST_FLAT_FLANGE):
        sheet.warn(_TYPE_TOO_HOT)
    if face := sheet.get("face_type"):
        _advise_on_face(sheet, face, sheet.get("nominal_pressure") or abs(loads.pressures[0]))
    bore = max(side.flange.inner_diameter for side in joint.sides)
    if joint.gasket.inner_diameter < bore - SLACK:
        sheet.warn(_OVERHANG.format(gasket=joint.gasket.inner_diameter, bore=bore))
    _say_what_is_left_out(sheet, joint)


def _advise_on_face(sheet: Worksheet, face: str, pressure: float) -> None:
    row = next(row for row in read_table("flange_joint/face_recommendations") if row["face_type"] == face)
    least, most = float(row["min_nominal_pressure_MPa"] or 0), float(row["max_nominal_pressure_MPa"] or math.inf)
    suited = (pressure > least if face == "male_female" else pressure >= least) and pressure <= most
    if not suited and face == "plain" and (sheet.get("gasket_material") or "").startswith("spiral_wound"):
        suited = True
        sheet.note(_LIMITING_RINGS)
    if not sheet.state("face_type_recommended", suited):
        sheet.warn(_FACE_UNSUITED.format(face=choice_of(sheet, "face_type"), pressure=pressure))


def _say_what_is_left_out(sheet: Worksheet, joint: Joint) -> None:
    if joint.cover:
        sheet.warn(_COVER_UNCHECKED)
    if joint.insert_thickness:
        sheet.warn(_INSERT_UNCHECKED)
    if joint.edition == "2017":
        sheet.warn(_RECONSTRUCTED)
    if not has_test(sheet.known):
        sheet.note(_NO_TEST)
    if not has_cycles(sheet.known):
        sheet.note(_NO_CYCLES)
    if any(side.flange.corrosion_allowance for side in joint.sides):
        sheet.note(_PLATE_UNCORRODED)
