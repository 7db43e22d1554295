"""Where a named steel's tabulated figures may not hold for the part."""

from __future__ import annotations

from ...calc.tables import Certainty
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .declaration.material_inputs import PARTS
from .steel_tables import creep_temperature, curve_for, curves_of
from .steels import Steel

_COLDEST = -20.0
_MACHINING_ALLOWANCE = 7.0  # mm
_HOTTEST_FORGING_FACTOR = 550.0
_CERTIFIED_YIELD = {"20": 220, "10Г2": 270}  # MPa

_CREEP = Text(
    "{part}: at {temperature} °C steel {steel} is in the creep range (above {limit} °C). "
    "The allowable stress is for 100 000 h; relaxation of the joint is not checked.",
    "{part}: при {temperature} °C сталь {steel} работает в условиях ползучести (выше {limit} °C). "
    "Допускаемое напряжение дано для 100 000 ч; релаксация соединения не проверяется.",
)
_COLD = Text(
    "{part}: whether steel {steel} is tough enough at {temperature} °C is not checked.",
    "{part}: хладостойкость стали {steel} при {temperature} °C не проверяется.",
)
_SUBSTITUTE = Text(
    "{table} has no row for {steel}, so that of a similar steel gives {name}.",
    "Для стали {steel} нет данных ({table}), поэтому {name} принят по аналогичной стали.",
)
_FORGED = Text(
    "{part}: the allowable stress of {steel} is that of plate. For a forging it is {cold} MPa at 20 °C and {hot} MPa "
    "in service ({certainty}); if so, give {name}_allowable_stress_20 and {name}_allowable_stress.",
    "{part}: допускаемое напряжение стали {steel} дано для листа. Для поковки оно равно {cold} МПа при 20 °C и {hot} "
    "МПа в рабочих условиях ({certainty}); тогда задайте {name}_allowable_stress_20 и {name}_allowable_stress.",
)
_THICKER_BLANK = Text(
    "{part}: the figures used for {steel} hold up to {limit} mm, and the blank for a part of {thickness} mm may be "
    "thicker; if so, give {name}_allowable_stress_20 and {name}_allowable_stress.",
    "{part}: принятые данные стали {steel} верны до {limit} мм, а заготовка для детали толщиной {thickness} мм может "
    "быть толще; тогда задайте {name}_allowable_stress_20 и {name}_allowable_stress.",
)
_LOWER_CLASS = Text(
    "{part}: {steel} as pipe, or as plate of strength class 265 or 295, has only {cold} MPa at 20 °C and {hot} MPa in "
    "service.",
    "{part}: для труб и листа классов прочности 265 и 295 из стали {steel} допускается лишь {cold} МПа при 20 °C и "
    "{hot} МПа в рабочих условиях.",
)
_LOW_YIELD = Text(
    "If the certified yield strength of steel {steel} is below {limit} MPa, its allowable stress falls in proportion.",
    "Если предел текучести стали {steel} по сертификату ниже {limit} МПа, допускаемое напряжение снижают "
    "пропорционально.",
)


def on_temperature(sheet: Worksheet, part: str, steel: Steel, temperature: float) -> None:
    limit = creep_temperature(steel)
    if not _COLDEST <= temperature <= limit:
        text = _CREEP if temperature > limit else _COLD
        sheet.warn(text.format(part=PARTS[part].caption, steel=steel.name, temperature=temperature, limit=limit))


def on_substitute(sheet: Worksheet, name: str, steel: Steel, table: Text) -> None:
    sheet.warn(_SUBSTITUTE.format(table=table, steel=steel.name, name=name))


def on_product_form(
    sheet: Worksheet, part: str, steel: Steel, temperature: float, thickness: float, forged: bool
) -> None:
    """The table of allowable stresses is for plate, by the thickness of the blank."""
    if sheet.is_given(f"{part}_allowable_stress_20") and (
        sheet.is_given(f"{part}_allowable_stress") or temperature <= 20
    ):
        return
    words = {"part": PARTS[part].caption, "steel": steel.name, "name": part}
    curve = curve_for("flange", "allowable_stress", steel, thickness)
    thickest = curves_of("flange", "allowable_stress", steel)[-1]
    if curve and thickness > curve.up_to - _MACHINING_ALLOWANCE:
        sheet.warn(_THICKER_BLANK.format(**words, limit=curve.up_to, thickness=thickness))
    if steel.grade in _CERTIFIED_YIELD:
        sheet.note(_LOW_YIELD.format(steel=steel.name, limit=_CERTIFIED_YIELD[steel.grade]))
    as_forging = forged and steel.forging_factor is not None and temperature <= _HOTTEST_FORGING_FACTOR
    as_lower_class = steel.steel_class == "low_alloy" and curve is not thickest
    if not (as_forging or as_lower_class) or temperature > thickest.temperatures[-1]:
        return
    cold, hot = thickest.read(20).value, thickest.read(temperature).value
    if as_forging and (factor := steel.forging_factor):
        recalled = steel.steel_class == "austenitic"
        certainty = (Certainty.RECALLED if recalled else Certainty.SECONDARY).value
        sheet.warn(_FORGED.format(**words, cold=factor * cold, hot=factor * hot, certainty=certainty))
    else:
        sheet.note(_LOWER_CLASS.format(**words, cold=cold, hot=hot))
