"""The bearing's geometry, load and speeds: all that depends on neither clearance nor temperature."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.text import Text
from ...calc.worksheet import Worksheet
from . import formulas
from .curve import Curve, is_arc_tabulated, is_width_tabulated, solved_curve, tabulated_curve
from .feed import Feed, read_feed

_NARROWEST, _WIDEST = 0.05, 4.0  # width ratios that the solver is tried on

_OFF_THE_TABLES = Text(
    "The standard's tables do not cover an arc of {arc}° with a width ratio of {ratio:.3g}, so the film is found from "
    "the Reynolds equation. That goes beyond the standard.",
    "Таблицы стандарта не охватывают угол {arc}° при относительной ширине {ratio:.3g}, поэтому слой рассчитан по "
    "уравнению Рейнольдса. Это выходит за рамки стандарта.",
)
_FEED_UNDER_LOAD = Text(
    "The load travels round the bore, and so crosses the oil feed once a turn. The film is then thinner than "
    "calculated; only a full groove suits such a load.",
    "Нагрузка обегает отверстие и раз за оборот проходит через место подвода масла. Слой при этом тоньше расчётного; "
    "для такой нагрузки подходит только полная кольцевая канавка.",
)
_WIDE = Text(
    "A bearing this wide is very sensitive to a bent or tilted shaft, which the method leaves out.",
    "Столь широкий подшипник очень чувствителен к прогибу и перекосу вала, которых метод не учитывает.",
)


class Bearing(NamedTuple):
    diameter: float
    width: float
    carrying_width: float  # without a groove that parts the film
    arc: float
    width_ratio: float  # of one land
    feed: Feed
    load: float
    specific_load: float
    hydrodynamic_speed: float  # rpm
    angular_speed: float
    shear_speed: float
    sliding_speed: float
    full_film: bool  # oil causes friction in the whole clearance
    curve: Curve


def read_bearing(sheet: Worksheet) -> Bearing:
    diameter, width, arc, load = map(sheet.need, ("bearing_diameter", "bearing_width", "bearing_arc", "radial_load"))
    feed = read_feed(sheet)
    if feed.parting_width:
        carrying = sheet.compute(formulas.carrying_width, width, feed.parting_width)
        ratio = sheet.compute(formulas.land_ratio, carrying, diameter)
        pressure = sheet.compute(formulas.specific_load_on_lands, load, carrying, diameter)
    else:
        carrying = width
        ratio = sheet.compute(formulas.width_ratio, width, diameter)
        pressure = sheet.compute(formulas.specific_load, load, width, diameter)
    speeds = _speeds(sheet, diameter, arc)
    if feed.kind not in ("none", "full_groove") and sheet.need("load_speed") != sheet.need("sleeve_speed"):
        sheet.warn(_FEED_UNDER_LOAD)
    model = sheet.need("friction_model")
    full_film = model == "full_film" or (model == "auto" and (arc == 360 or feed.kind != "none"))
    curve = _curve(sheet, arc, ratio)
    return Bearing(diameter, width, carrying, arc, ratio, feed, load, pressure, *speeds, full_film, curve)


def _speeds(sheet: Worksheet, diameter: float, arc: float) -> tuple[float, float, float, float]:
    shaft, sleeve, load = map(sheet.need, ("shaft_speed", "sleeve_speed", "load_speed"))
    if arc < 360 and load != sleeve:
        reason = Text(
            "must be 360° where load_speed differs from sleeve_speed, as the load then travels round the bore",
            "должен быть 360°, если load_speed отличается от sleeve_speed: нагрузка тогда обегает отверстие",
        )
        sheet.refuse("bearing_arc", reason)
    speed = sheet.compute(formulas.hydrodynamic_speed, shaft, sleeve, load)
    if speed <= 1e-12 * max(abs(shaft), abs(sleeve)):
        reason = Text(
            "no film forms, as shaft_speed + sleeve_speed − 2·load_speed is 0; it must differ from 0",
            "слой не образуется, так как shaft_speed + sleeve_speed − 2·load_speed = 0; сумма не должна быть нулевой",
        )
        sheet.refuse("shaft_speed", reason)
    angular = sheet.compute(formulas.angular_speed, speed)
    shear = sheet.compute(formulas.shear_speed, speed, shaft, sleeve)
    return speed, angular, shear, sheet.compute(formulas.sliding_speed, shear, diameter)


def _curve(sheet: Worksheet, arc: float, ratio: float) -> Curve:
    if not _NARROWEST <= round(ratio, 9) <= _WIDEST:
        reason = Text(
            "the width ratio is {ratio:.4g}, and must be {least} to {greatest}",
            "относительная ширина равна {ratio:.4g}, а допускается от {least} до {greatest}",
        )
        sheet.refuse("bearing_width", reason.format(ratio=ratio, least=_NARROWEST, greatest=_WIDEST))
    method = sheet.need("method")
    if method == "tables":
        _refuse_off_the_tables(sheet, arc, ratio)
    tabulated = is_arc_tabulated(arc) and is_width_tabulated(ratio)
    if not tabulated:
        sheet.warn(_OFF_THE_TABLES.format(arc=arc, ratio=ratio))
        if ratio > 1 and not is_width_tabulated(ratio):
            sheet.warn(_WIDE)
    used = sheet.state("method_used", "tables" if tabulated and method != "reynolds" else "reynolds")
    return curve_by(used, arc, ratio)


def curve_by(method: str, arc: float, width_ratio: float) -> Curve:
    # A model's sizes differ in their last digits from one measuring to the next, which must not defeat the cache.
    return (tabulated_curve if method == "tables" else solved_curve)(round(arc, 9), round(width_ratio, 9))


def _refuse_off_the_tables(sheet: Worksheet, arc: float, ratio: float) -> None:
    if not is_width_tabulated(ratio):
        reason = Text(
            "the width ratio is {0:.4g}, but the tables span 0.25 to 1.5; choose method = auto",
            "относительная ширина равна {0:.4g}, а таблицы даны от 0,25 до 1,5; выберите method = auto",
        )
        sheet.refuse("bearing_width", reason.format(ratio))
    if not is_arc_tabulated(arc):
        reason = Text(
            "the tables have 90° to 180°, and 360°; choose method = auto",
            "таблицы даны для углов от 90° до 180° и для 360°; выберите method = auto",
        )
        sheet.refuse("bearing_arc", reason)
