"""The static load rating (5.1, 6.1, 7.1, 8.1) and the adjusted axial rating (Annex A)."""

from __future__ import annotations

from ...calc.tables import Certainty, interpolate, read_curve
from ...calc.terms import sin
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from . import formulas
from .bearing import Bearing
from .bearing_types import RADIAL_BALLS, THRUST_BALLS, BallContact
from .declaration import BY_USER
from .hertz import hertz_factor

_RATING = Text("Static load rating", "Статическая грузоподъёмность")
_GROOVES = Text("Contact in the grooves", "Контакт в желобах")

_WIDE_GROOVES = Text(
    "A groove is wider than Table 1 allows, so f0 is limited to the value that the theory of Hertz gives for it. "
    "The factors of Table 2 are then outside their stated validity too (5.2.1).",
    "Жёлоб шире, чем допускает таблица 1, поэтому f0 ограничен значением, которое даёт для него теория Герца. "
    "Коэффициенты таблицы 2 при этом также вне оговорённой области применения (5.2.1).",
)
_HERTZ_INFORMS = Text(
    "The rating by Hertz is for information: in a tight groove the contact ellipse may run over the shoulder.",
    "Грузоподъёмность по Герцу справочная: в тесном жёлобе эллипс контакта может выйти за бортик.",
)
_SECOND_COPY = Text(
    "Formulas (7) to (9), (11), (13) and (A.1) to (A.4) are restored from a second copy of the standard.",
    "Формулы (7)–(9), (11), (13) и (А.1)–(А.4) восстановлены по второй копии стандарта.",
)
_BOTH_DIRECTIONS = Text(
    "{count} elements do not fit on one pitch circle. If element_count takes in both directions of a double-direction "
    "bearing, the rating is twice too high.",
    "Тела качения ({count} шт.) не помещаются на одной окружности. Если в element_count учтены оба направления "
    "двойного подшипника, грузоподъёмность завышена вдвое.",
)


def rate(sheet: Worksheet, bearing: Bearing) -> float:
    """The rating of the set."""
    thrust, balls = bearing.kind.thrust, bearing.kind.balls
    section = sheet.section(_RATING)
    if sheet.is_given("catalogue_rating"):
        remark = Text("from the maker's catalogue", "по каталогу изготовителя")
        one = section.state("single_bearing_rating", sheet.need("catalogue_rating"), remark)
    else:
        one = _rate_balls(sheet, bearing, balls) if balls else _rate_rollers(section, bearing)
    if balls:
        of_set = formulas.thrust_ball_set if thrust else formulas.radial_ball_set
    else:
        of_set = formulas.thrust_roller_set if thrust else formulas.radial_roller_set
    rating = section.compute(of_set, bearing.set_size, one)
    if "hertz_rating_factor" in sheet.values:
        by_hertz, factor = sheet.values["hertz_rating_factor"], sheet.values["rating_factor"]
        if section.compute(formulas.hertz_rating[thrust], rating, by_hertz, factor) > 1.01 * rating:
            sheet.note(_HERTZ_INFORMS)
    return rating


def adjust_axial_rating(sheet: Worksheet, bearing: Bearing, rating: float) -> None:
    """Annex A, which makes angular-contact and thrust ball bearings comparable."""
    if bearing.name not in ("angular_contact_ball", "thrust_ball") or sheet.is_given("catalogue_rating"):
        return
    if not _grooves_within(sheet, THRUST_BALLS):
        return
    radial_grooves = _grooves_within(sheet, RADIAL_BALLS)
    sheet = sheet.section(Text("Adjusted axial rating, for comparison", "Скорректированная осевая грузоподъёмность"))
    reduction = sheet.values["groove_reduction_factor"]
    unreduced = sheet.compute(formulas.unreduced_rating[bearing.kind.thrust], rating, reduction)
    sheet.note(_SECOND_COPY)
    if bearing.kind.thrust:
        thrust = formulas.thrust_with_radial_grooves if radial_grooves else formulas.thrust_with_thrust_grooves
        sheet.compute(thrust, unreduced)
    else:
        angular = formulas.angular_with_radial_grooves if radial_grooves else formulas.angular_with_thrust_grooves
        sheet.compute(angular, unreduced, sheet.values["axial_load_factor"])


def table_1(balls: BallContact) -> tuple[tuple[float, ...], tuple[float, ...]]:
    return read_curve("rolling_static/f0", "diameter_ratio", balls.column)


def _rate_balls(sheet: Worksheet, bearing: Bearing, balls: BallContact) -> float:
    grooves, sheet = sheet.section(_GROOVES), sheet.section(_RATING)
    diameter, ratio = _diameter_and_ratio(grooves, bearing)
    count = _element_count(sheet, bearing)
    inner = _groove_radius(sheet, "inner_groove_radius", balls.inner_groove_limit)
    outer = balls.outer_groove_limit and _groove_radius(sheet, "outer_groove_radius", balls.outer_groove_limit)
    by_hertz = hertz_factor(grooves, balls, ratio, diameter, inner, outer)

    if _grooves_within(sheet, balls):
        factor = _tabulated_factor(sheet, "rating_factor", balls, ratio)
        sheet.state("groove_reduction_factor", 1.0, Text("no groove is too wide", "желоба не шире допускаемых"))
    else:
        tabulated = _tabulated_factor(sheet, "tabulated_rating_factor", balls, ratio)
        factor = sheet.compute(formulas.reduced_factor, tabulated, by_hertz)
        sheet.compute(formulas.groove_reduction, factor, tabulated)
        sheet.note(_WIDE_GROOVES)
    if bearing.kind.thrust:
        return sheet.compute(formulas.thrust_ball_rating, factor, count, diameter, bearing.angle)
    return sheet.compute(formulas.radial_ball_rating, factor, bearing.rows, count, diameter, bearing.angle)


def _rate_rollers(sheet: Worksheet, bearing: Bearing) -> float:
    diameter, ratio = _diameter_and_ratio(sheet, bearing)
    thrust, angle = bearing.kind.thrust, bearing.angle
    sheet.note(_SECOND_COPY)
    factor = sheet.compute(formulas.thrust_roller_factor if thrust else formulas.radial_roller_factor, ratio)
    if thrust and sheet.is_given("total_roller_length"):
        return sheet.compute(formulas.unequal_roller_rating, factor, sheet.need("total_roller_length"), diameter, angle)
    count, length = _element_count(sheet, bearing), sheet.need("effective_roller_length")
    if thrust:
        return sheet.compute(formulas.thrust_roller_rating, factor, count, length, diameter, angle)
    return sheet.compute(formulas.radial_roller_rating, factor, bearing.rows, count, length, diameter, angle)


def _diameter_and_ratio(sheet: Worksheet, bearing: Bearing) -> tuple[float, float]:
    diameter, pitch = sheet.need("element_diameter"), sheet.need("pitch_diameter")
    if pitch <= diameter:
        reason = Text("must be above element_diameter = {size} mm", "должен быть больше element_diameter = {size} мм")
        sheet.refuse("pitch_diameter", reason.format(size=diameter))
    return diameter, sheet.compute(formulas.diameter_ratio, diameter, bearing.angle, pitch)


def _element_count(sheet: Worksheet, bearing: Bearing) -> int:
    count: int = sheet.need("element_count")
    diameter, pitch = sheet.need("element_diameter"), sheet.need("pitch_diameter")
    if diameter <= 1.001 * pitch * sin(180 / count):
        return count
    if not bearing.kind.thrust:
        reason = Text(
            "so many of element_diameter = {diameter} mm do not fit in one row on pitch_diameter = {pitch} mm",
            "столько тел с element_diameter = {diameter} мм не помещается в ряд при pitch_diameter = {pitch} мм",
        )
        sheet.refuse("element_count", reason.format(diameter=diameter, pitch=pitch))
    sheet.warn(_BOTH_DIRECTIONS.format(count=count))
    return count


def _groove_radius(sheet: Worksheet, name: str, limit: float) -> float:
    diameter = sheet.need("element_diameter")
    sheet.fill(name, limit * diameter, "default")
    radius: float = sheet.need(name)
    if radius <= diameter / 2:
        reason = Text("must be above the ball's radius, {ball} mm", "должен быть больше радиуса шарика, {ball} мм")
        sheet.refuse(name, reason.format(ball=diameter / 2))
    return radius


def _grooves_within(sheet: Worksheet, balls: BallContact) -> bool:
    diameter = sheet.need("element_diameter")
    limits = {"inner_groove_radius": balls.inner_groove_limit, "outer_groove_radius": balls.outer_groove_limit}
    return all(limit is None or sheet.need(name) / diameter <= limit + 1e-6 for name, limit in limits.items())


def _tabulated_factor(sheet: Worksheet, name: str, balls: BallContact, ratio: float) -> float:
    if sheet.is_given("custom_rating_factor"):
        return sheet.state(name, sheet.need("custom_rating_factor"), BY_USER)
    ratios, factors = table_1(balls)
    if ratio > ratios[-1] + 1e-9:
        reason = Text(
            "with pitch_diameter = {pitch} mm, Dw cos α / Dpw is {ratio:.4f}, and Table 1 ends at {end}; "
            "beyond it give custom_rating_factor or catalogue_rating",
            "при pitch_diameter = {pitch} мм отношение Dw cos α / Dpw равно {ratio:.4f}, а таблица 1 кончается на "
            "{end}; за её пределами задайте custom_rating_factor или catalogue_rating",
        )
        sheet.refuse("element_diameter", reason.format(pitch=sheet.need("pitch_diameter"), ratio=ratio, end=ratios[-1]))
    row = Text("{column}, interpolated at γ = {ratio:.4f}", "{column}, интерполяция при γ = {ratio:.4f}")
    where = row.format(column=balls.caption, ratio=ratio)
    factor = interpolate(ratio, ratios, factors)
    return sheet.look_up(name, factor, Text("Table 1", "Таблица 1"), where, Certainty.REPAIRED)
