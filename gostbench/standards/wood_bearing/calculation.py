"""The order of the calculation."""

from __future__ import annotations

from ...calc.text import Text
from ...calc.worksheet import Worksheet
from ..iso_fit.limits import without_noise
from . import formulas
from .bushing import Bushing, rows_for, tabulated_sizes
from .housing import CUSTOM_DEVIATIONS, fit_in_housing
from .press_in import evaluate_test, state_reference
from .shaft import fit_on_shaft

_SCOPE = Text(
    "The standard only recommends fits, and rates no load, speed or life. A fit passes where it lies within the "
    "recommended range.",
    "Стандарт только рекомендует посадки и не нормирует нагрузку, скорость и ресурс. Посадка считается годной, если "
    "она лежит в рекомендуемом диапазоне.",
)
_NOT_TABULATED = Text(
    "The tables do not hold this size, so Annex E is used. For this grade they hold {sizes}.",
    "Этого размера в таблицах нет, поэтому применено приложение Е. Для этой марки в них есть {sizes}.",
)
_GUIDE = Text(
    "For a guide without play the standard gives no fits, so none is judged.",
    "Для беззазорной направляющей стандарт не даёт посадок, поэтому они не проверяются.",
)


def calculate(sheet: Worksheet) -> None:
    bushing = _read_bushing(sheet)
    rows = rows_for("press_in_tests", bushing)
    section = sheet.section(Text("Bushing", "Втулка"))
    section.compute(formulas.wall_thickness, bushing.outer, bushing.bore)
    section.state("tabulated_size", bool(rows))
    if bushing.guide:
        _check_guide(sheet, bushing, bool(rows))
    else:
        if not rows:
            sheet.warn(_NOT_TABULATED.format(sizes=tabulated_sizes(bushing)))
        fit_in_housing(sheet, bushing)
        fit_on_shaft(sheet, bushing)
        sheet.note(_SCOPE)
    if rows:
        state_reference(sheet, rows[0])
    evaluate_test(sheet, bushing)


def _read_bushing(sheet: Worksheet) -> Bushing:
    grade = sheet.need("grade")
    outer, bore = (without_noise(sheet.need(name)) for name in ("outer_diameter", "bore_diameter"))
    if bore >= outer:
        reason = Text("must be below outer_diameter = {outer} mm", "должен быть меньше outer_diameter = {outer} мм")
        sheet.refuse("bore_diameter", reason.format(outer=outer))
    sheet.get("length")
    return Bushing(grade, outer, bore, sheet.need("backlash_free_guide"))


def _check_guide(sheet: Worksheet, bushing: Bushing, tabulated: bool) -> None:
    if not tabulated:
        reason = Text("needs grade = dp_ot and {sizes}", "требует grade = dp_ot и {sizes}")
        sheet.refuse("backlash_free_guide", reason.format(sizes=tabulated_sizes(bushing._replace(grade="dp_ot"))))
    for name in filter(sheet.is_given, ("housing_fit", "shaft_fit", *CUSTOM_DEVIATIONS)):
        reason = Text(
            "the standard gives no fits for such a guide, so leave {name} empty",
            "для такой направляющей стандарт не даёт посадок, поэтому оставьте {name} пустым",
        )
        sheet.refuse("backlash_free_guide", reason.format(name=name))
    sheet.warn(_GUIDE)
