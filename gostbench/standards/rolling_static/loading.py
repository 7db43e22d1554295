"""The static equivalent load (5.2, 6.2, 7.2, 8.2) and the safety against it (clause 9)."""

from __future__ import annotations

from ...calc.formulas import Formula
from ...calc.tables import Certainty, interpolate, read_curve, read_table
from ...calc.text import Text, join
from ...calc.worksheet import Worksheet
from . import formulas
from .bearing import Bearing
from .declaration import BY_USER, DUTIES

_TABLE_2, _TABLE_3 = Text("Table 2", "Таблица 2"), Text("Table 3", "Таблица 3")
_TABLE_4, _TABLE_5 = Text("Table 4", "Таблица 4"), Text("Table 5", "Таблица 5")
_ROWS = {"single_row": Text("single-row", "однорядный"), "double_row": Text("double-row", "двухрядный")}
_LIGHT_SERIES_RATIO = 0.25

_NO_AXIAL_LOAD = Text(
    "The standard gives a roller bearing with α = 0 no axial capacity, and the figures leave that load out; "
    "ask the maker.",
    "Для роликового подшипника с α = 0 стандарт не даёт осевой грузоподъёмности, и эта нагрузка в расчёте не учтена; "
    "обратитесь к изготовителю.",
)
_NO_RADIAL_LOAD = Text(
    "A thrust bearing with α = 90° carries no radial load, and the figures leave that load out.",
    "Упорный подшипник с α = 90° не воспринимает радиальную нагрузку, и в расчёте она не учтена.",
)
_TOO_MUCH_RADIAL_LOAD = Text(
    "Fr exceeds 0.67 cot α · Fa, where the formula for a single-direction bearing ends.",
    "Fr больше 0,67 ctg α · Fa, а для одинарного подшипника формула верна только до этого предела.",
)
_LESS_CONSERVATIVE = Text(
    "Fr / Fa lies between 0.44 cot α and 0.67 cot α, where the equivalent load is acceptable but has less reserve.",
    "Fr / Fa лежит между 0,44 ctg α и 0,67 ctg α: эквивалентная нагрузка приемлема, но определена с меньшим запасом.",
)
_MANY_ROWS = Text(
    "The standard gives X0 and Y0 for one or two rows; those for two are used.",
    "Стандарт даёт X0 и Y0 для одного и двух рядов; приняты значения для двух.",
)
_AS_SIDE_BY_SIDE = Text(
    "The standard names no O or X pair without a contact angle; it is taken as a pair side by side.",
    "Стандарт не рассматривает схемы «О» и «Х» без угла контакта; комплект рассчитан как сдвоенный рядом.",
)
_ROWS_ASSUMED = Text(
    "One row is assumed, as row_count was not set. If catalogue_rating is that of a double-row bearing, "
    "set row_count to 2, or the safety may come out twice too high.",
    "Принят один ряд, так как row_count не задан. Если catalogue_rating относится к двухрядному подшипнику, "
    "задайте row_count = 2, иначе запас может быть завышен вдвое.",
)
_LIGHT_SERIES = Text(
    "The axial load is over 0.25 C0r, which is SKF's limit for small and light bearings. "
    "Set axial_load_ratio_limit to the maker's figure.",
    "Осевая нагрузка больше 0,25 C0r — предела SKF для малых подшипников и лёгких серий. "
    "Задайте axial_load_ratio_limit по данным изготовителя.",
)


def judge_load(sheet: Worksheet, bearing: Bearing, rating: float) -> None:
    radial, axial = sheet.need("radial_load"), sheet.need("axial_load")
    loads = sheet.section(Text("Static equivalent load", "Статическая эквивалентная нагрузка"))
    load = (_thrust_load if bearing.kind.thrust else _radial_load)(loads, bearing, radial, axial)

    sheet = sheet.section(Text("Static safety", "Статическая безопасность"))
    required = _required_safety(sheet, bearing)
    if load > 0:
        safety: Formula[...] = formulas.thrust_safety if bearing.kind.thrust else formulas.radial_safety
        sheet.require("static_safety", sheet.compute(safety, rating, load), required)
        _estimate_stress(sheet, bearing, load, rating)
    if bearing.name == "deep_groove_ball":
        _limit_axial_load(sheet, bearing, axial, rating)


def _radial_load(sheet: Worksheet, bearing: Bearing, radial: float, axial: float) -> float:
    factors = _load_factors(sheet, bearing) if bearing.kind.balls or bearing.angle > 0 else None
    if not (radial or axial):
        return 0.0
    sheet.require_that("load_direction", bool(factors) or axial == 0, _NO_AXIAL_LOAD)
    if factors is None:
        return sheet.compute(formulas.pure_radial_roller_load, radial)
    rows_unknown = sheet.is_given("catalogue_rating") and not any(map(sheet.is_given, ("row_count", "designation")))
    made_both_ways = bearing.name in ("angular_contact_ball", "tapered_roller")
    if rows_unknown and made_both_ways and axial > 0 and bearing.arrangement == "single":
        sheet.warn(_ROWS_ASSUMED)
    load = formulas.radial_ball_load if bearing.kind.balls else formulas.radial_roller_load
    return sheet.compute(load, factors[0], radial, factors[1], axial)


def _thrust_load(sheet: Worksheet, bearing: Bearing, radial: float, axial: float) -> float:
    limited = bearing.angle < 90 and not bearing.double_direction
    if limited:
        limit = sheet.compute(formulas.load_ratio_limit, bearing.angle)
        extended = sheet.compute(formulas.extended_load_ratio_limit, bearing.angle)
    if not (radial or axial):
        return 0.0
    balls = bearing.kind.balls
    if bearing.angle == 90:
        sheet.require_that("load_direction", radial == 0, _NO_RADIAL_LOAD)
        return sheet.compute(formulas.pure_thrust_ball_load if balls else formulas.pure_thrust_roller_load, axial)
    covered = not limited or radial <= extended * axial * (1 + 1e-9)
    sheet.require_that("load_direction", covered, _TOO_MUCH_RADIAL_LOAD)
    if limited and covered and radial > limit * axial * (1 + 1e-9):
        sheet.note(_LESS_CONSERVATIVE)
    load = formulas.thrust_ball_load if balls else formulas.thrust_roller_load
    return sheet.compute(load, radial, bearing.angle, axial)


def _load_factors(sheet: Worksheet, bearing: Bearing) -> tuple[float, float]:
    """X0 and Y0."""
    if bearing.rows > 2:
        sheet.note(_MANY_ROWS)
    if bearing.angle == 0 and bearing.arrangement in ("back_to_back", "face_to_face"):
        sheet.note(_AS_SIDE_BY_SIDE)
    return _load_factor(sheet, bearing, "radial", "x0"), _load_factor(sheet, bearing, "axial", "y0")


def _load_factor(sheet: Worksheet, bearing: Bearing, direction: str, letter: str) -> float:
    name, own_name = f"{direction}_load_factor", f"custom_{direction}_factor"
    if sheet.is_given(own_name):
        return sheet.state(name, sheet.need(own_name), BY_USER)
    rows = "double_row" if bearing.acts_as_double_row else "single_row"
    column, where = f"{letter}_{rows}", join(", ", [bearing.kind.caption, _ROWS[rows]])
    if bearing.name == "angular_contact_ball":
        curve = read_curve("rolling_static/angular_contact_factors", "contact_angle_deg", column)
        where = Text("{where}, α = {angle}°", "{where}, α = {angle}°").format(where=where, angle=bearing.angle)
        return sheet.look_up(name, interpolate(bearing.angle, *curve), _TABLE_2, where, Certainty.REPAIRED)

    family, table = (bearing.name, _TABLE_2) if bearing.kind.balls else ("radial_roller", _TABLE_3)
    row = next(row for row in read_table("rolling_static/load_factors") if row["family"] == family)
    if direction == "axial" and row["y0_times_cot_angle"] == "yes":
        multiplier = sheet.look_up("axial_factor_multiplier", float(row[column]), table, where)
        return sheet.compute(formulas.inclined_axial_factor, multiplier, bearing.angle)
    return sheet.look_up(name, float(row[column]), table, where)


def _required_safety(sheet: Worksheet, bearing: Bearing) -> float:
    duty = sheet.need("duty")
    families = {row["family"]: row for row in read_table("rolling_static/safety_factors")}
    family, table = ("ball", _TABLE_4) if bearing.kind.balls else ("roller", _TABLE_5)
    tabulated = float(families.get(bearing.name, families[family])[duty])
    if not sheet.is_given("custom_required_safety"):
        where = bearing.kind.caption if bearing.name in families else DUTIES[duty]
        # The copy had lost the decimal point of 1.5.
        certainty = Certainty.PRINTED if tabulated.is_integer() else Certainty.REPAIRED
        return sheet.look_up("required_safety_factor", tabulated, table, where, certainty)
    required = sheet.need("custom_required_safety")
    if required < tabulated:
        text = Text(
            "custom_required_safety = {required} is below the standard's {tabulated} for this duty.",
            "custom_required_safety = {required} меньше значения {tabulated}, которое стандарт даёт для этого режима.",
        )
        sheet.warn(text.format(required=required, tabulated=tabulated))
    return sheet.state("required_safety_factor", required, BY_USER)


def _estimate_stress(sheet: Worksheet, bearing: Bearing, load: float, rating: float) -> None:
    if sheet.is_given("catalogue_rating"):
        return
    thrust = bearing.kind.thrust
    if balls := bearing.kind.balls:
        sheet.compute(formulas.ball_contact_stress[thrust], balls.stress, load, sheet.values["hertz_load_rating"])
    else:
        sheet.compute(formulas.roller_contact_stress[thrust], load, rating)


def _limit_axial_load(sheet: Worksheet, bearing: Bearing, axial: float, rating: float) -> None:
    """Formula (2) alone would pass twice the rating as an axial load, which drives the balls over the shoulder."""
    if axial == 0:
        if sheet.is_given("axial_load_ratio_limit"):
            sheet.get("axial_load_ratio_limit")  # refuses a wrong one now, not with the first axial load
        return
    permissible: Formula[...] = formulas.permissible_axial_load
    if bearing.arrangement not in ("single", "tandem"):
        permissible, rating = formulas.permissible_axial_load_of_pair, sheet.values["single_bearing_rating"]
    limit = sheet.compute(permissible, sheet.need("axial_load_ratio_limit"), rating)
    sheet.require("axial_load_permissible", axial, limit)
    if axial > _LIGHT_SERIES_RATIO * rating and not sheet.is_given("axial_load_ratio_limit"):
        sheet.warn(_LIGHT_SERIES)
