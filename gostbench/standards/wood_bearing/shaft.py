"""The clearance fit of the shaft in the bushing: Table 3, Annexes Г and E."""

from __future__ import annotations

from ...calc.tables import Certainty, read_table
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from ..iso_fit import formulas as fit_formulas
from ..iso_fit.limits import without_noise
from . import formulas
from .bushing import GRADES, Bushing
from .declaration import BUSHING_BORE, SHAFT, SHAFT_FIT
from .recommendation import Joint

ON_SHAFT = Joint(
    "shaft",
    "clearance",
    "bore_diameter",
    Text("Table 3", "Таблица 3"),
    Text("Give a finer fit as shaft_fit.", "Задайте в shaft_fit более точную посадку."),
)

_WITH_OIL = Text("for machine oil", "при смазке машинным маслом")
_OIL = Text(
    "The allowed clearance holds for lubrication with machine oil.",
    "Допускаемый зазор относится к смазке машинным маслом.",
)
_THIRD_RANGE = Text(
    "Annex E prints its third range of clearance for DP-KI a second time; it is taken as that of DP-OT.",
    "В приложении Е третий диапазон зазора повторно отнесён к ДП-КИ; он принят для ДП-ОТ.",
)
_FINISHED_AFTER = Text(
    "Pressing in narrows the bore, so its limits must hold after that. If it is finished before, "
    "set bore_closure_ratio.",
    "При запрессовке отверстие сужается, поэтому его пределы должны быть выдержаны после неё. Если его обрабатывают "
    "до запрессовки, задайте bore_closure_ratio.",
)


def fit_on_shaft(sheet: Worksheet, bushing: Bushing) -> None:
    """Call it after the fit in the housing, whose interference narrows the bore."""
    section, size = sheet.section(SHAFT_FIT), bushing.bore
    grade = next(row for row in read_table("wood_bearing/grades") if row["grade"] == bushing.grade)
    certainty = Certainty.PRINTED
    if bushing.grade == "dp_ot":
        certainty = Certainty.REPAIRED
        sheet.note(_THIRD_RANGE)
    ratios = [
        section.look_up(name, float(grade[name]), Text("Annex E", "Приложение Е"), GRADES[bushing.grade], certainty)
        for name in ("oil_clearance_min_ratio", "oil_clearance_max_ratio")
    ]
    least = section.compute(formulas.least_oil_clearance, ratios[0], size)
    greatest = section.compute(formulas.greatest_oil_clearance, ratios[1], size)
    rows = ON_SHAFT.rows(section, bushing)
    if rows:
        fits = ON_SHAFT.from_table(section, size, rows)
    else:
        section.state("clearance_source", "oil")
        section.state("allowed_min_clearance_um", without_noise(least), _WITH_OIL)
        section.state("allowed_max_clearance_um", without_noise(greatest), _WITH_OIL)
        sheet.warn(_OIL)
        fits = ON_SHAFT.by_search(section, size, least, greatest)

    closure = sheet.need("bore_closure_ratio")
    fit = ON_SHAFT.checked_fit(section, next(iter(fits), None), rows)
    if fit is None:
        return
    BUSHING_BORE.record(sheet, size, fit.hole)
    SHAFT.record(sheet, size, fit.shaft)
    section = sheet.section(Text("Clearance on the shaft", "Зазор на валу"))
    tightest = section.compute(fit_formulas.min_clearance, fit.hole.lower, fit.shaft.upper)
    ON_SHAFT.judge(section, tightest, section.compute(fit_formulas.max_clearance, fit.hole.upper, fit.shaft.lower))
    if closure == 0:
        sheet.warn(_FINISHED_AFTER)
    elif "max_interference_um" in sheet.values:
        left = section.compute(formulas.assembled_clearance, tightest, closure, sheet.values["max_interference_um"])
        section.require("shaft_runs_free", without_noise(left), 0.0)
