"""Annex Л: the wrench torque for one bolt."""

from __future__ import annotations

from ...calc.tables import Certainty, interpolate, read_curve
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bolt_strength import assembly_stress
from .bolts import Bolts
from .symbols import formula, variant

_FIGURE = Text("Figure Л.1", "рисунок Л.1")
_STRESSES = (120.0, 250.0)  # MPa, that the figure spans
_BY_FORMULA = Text("by the formula", "по формуле")
_TWO_TORQUES = Text(
    "Above a bolt stress of 120 MPa the standard reads the torque from figure Л.1, which gives up to 30 % less than "
    "formula (Л.1). Both are shown.",
    "При напряжении в болтах выше 120 МПа стандарт определяет момент по рисунку Л.1, что даёт до 30 % меньше, чем "
    "формула (Л.1). Приведены оба значения.",
)


@formula("formula_tightening_torque", number="Л.1")
def formula_torque(P_ba: float, d: float, n: float, lubricated: bool) -> float:
    dry = 0.3 * P_ba * d / n
    return with_lubricant(dry) if lubricated else dry


@formula("tightening_torque")
def with_lubricant(M_dry: float) -> float:
    return 0.75 * M_dry


@formula("formula_tightening_torque", beyond=True)
def own_torque(k: float, P_ba: float, d: float, n: float) -> float:
    return k * P_ba * d / n


set_stress = variant(assembly_stress, result="set_bolt_stress")


def find_torque(sheet: Worksheet, bolts: Bolts, load: float) -> None:
    if coefficient := sheet.get("torque_coefficient"):
        torque = sheet.compute(own_torque, coefficient, load, bolts.diameter, bolts.number)
        sheet.state("tightening_torque", torque, _BY_FORMULA)
        return
    lubricated = sheet.need("lubricated")
    torque = sheet.compute(formula_torque, load, bolts.diameter, bolts.number, lubricated)
    stress = sheet.compute(set_stress, load, bolts.area)
    dry = _read_figure(bolts.diameter, stress)
    if dry is None:
        sheet.state("tightening_torque", torque, _BY_FORMULA)
        return
    where = Text("d = {0} mm, {1:.4g} MPa", "d = {0} мм; {1:.4g} МПа").format(bolts.diameter, stress)
    sheet.look_up("dry_torque" if lubricated else "tightening_torque", dry, _FIGURE, where, Certainty.SECONDARY)
    if lubricated:
        sheet.compute(with_lubricant, dry)
    sheet.note(_TWO_TORQUES)


def _read_figure(diameter: float, stress: float) -> float | None:
    lines = [
        read_curve("flange_joint/tightening_torque", "bolt_diameter_mm", f"torque_at_{end:g}MPa_Nmm")
        for end in _STRESSES
    ]
    diameters = lines[0][0]
    if not (_STRESSES[0] < stress <= _STRESSES[1] and diameters[0] <= diameter <= diameters[-1]):
        return None
    return interpolate(stress, _STRESSES, [interpolate(diameter, *line) for line in lines])
