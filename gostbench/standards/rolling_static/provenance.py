"""Where the rolling elements come from (the table, the model, the maker), and how far that can be trusted."""

from __future__ import annotations

from functools import cache, lru_cache

from ...calc.errors import InputError
from ...calc.tables import interpolate
from ...calc.text import Text, join
from ...calc.units import quantity_text, readable
from ...calc.worksheet import Worksheet
from . import formulas
from .bearing import Bearing
from .bearing_types import RADIAL_BALLS
from .rating import table_1
from .sizes import Size, find_size, matching_envelope, standard_sizes, why_unknown

ENVELOPE = ("bore_diameter", "outside_diameter", "width")
# Over the standard size's rating. Makers differ by up to 11 %, and a dynamic rating is mostly 40 % or more above it.
_DRAWN_EXCESS, _CATALOGUE_EXCESS = 1.1, 1.25

_DRAWN = Text(
    "The rating comes from the rolling elements as drawn in the model, which may not be those of the real bearing. "
    "The maker's figure can be given as catalogue_rating.",
    "Грузоподъёмность рассчитана по телам качения из модели, а они могут отличаться от настоящих. "
    "Значение изготовителя можно задать в catalogue_rating.",
)
_FROM_TABLE = Text(
    "The internals of {designation} come from the table of sizes: {count} balls of {diameter} mm, as in {source}. "
    "Other makers' balls may differ.",
    "Внутренние размеры {designation} взяты из таблицы типоразмеров: шарики {diameter} мм, {count} шт., "
    "как у {source}. У других изготовителей шарики могут отличаться.",
)
_DRAWN_AS_TABLE = Text(
    "The rating comes from the balls as drawn in the model; they agree with the table.",
    "Грузоподъёмность рассчитана по шарикам из модели; они совпадают с табличными.",
)
_MEAN_PITCH = Text(
    "The pitch diameter is taken as (d + D) / 2 of the standard size.",
    "Диаметр окружности центров принят равным (d + D) / 2 стандартного типоразмера.",
)
_TYPE_ASSUMED = Text(
    "The type “{kind}” is assumed, as bearing_type was neither set nor measured. "
    "The load factors and the required safety depend on it: a roller bearing needs at least 1.5 times as much.",
    "Принят тип «{kind}», так как bearing_type не задан и не измерен. От типа зависят коэффициенты нагрузки "
    "и требуемый запас: роликовому подшипнику он нужен по меньшей мере в 1,5 раза больше.",
)
_DRAWN_TOO_STRONG = Text(
    "The drawn internals give {rating}, which is {excess:.0f} % above the {standard} of {designation}, the standard "
    "size with this envelope. Check the drawn elements, or give catalogue_rating.",
    "Тела качения из модели дают {rating}, что на {excess:.0f} % больше, чем {standard} у стандартного подшипника "
    "{designation} тех же габаритов. Проверьте тела качения или задайте catalogue_rating.",
)
_CATALOGUE_TOO_STRONG = Text(
    "catalogue_rating = {rating} is {excess:.0f} % above the {standard} of {designation}, the standard size with "
    "this envelope. Check that it is the static rating C0, not the dynamic one.",
    "catalogue_rating = {rating} на {excess:.0f} % больше, чем {standard} у стандартного подшипника {designation} "
    "тех же габаритов. Проверьте, что это статическая грузоподъёмность C0, а не динамическая.",
)


def fill_from_designation(sheet: Worksheet) -> Size | None:
    envelope = [sheet.get(name) for name in ENVELOPE]
    designation = sheet.get("designation")
    if designation is None:
        _ask_for_internals(sheet, envelope)
        return None
    size = find_size(designation)
    if size is None:
        sheet.refuse("designation", why_unknown(designation))
    _refuse_other_bearing(sheet, size, envelope)
    sheet.fill("bearing_type", size.bearing_type)
    for name, value in (*zip(ENVELOPE, size.envelope, strict=True), *_internals(size).items()):
        sheet.fill(name, value)
    for name in ENVELOPE:
        sheet.get(name)
    missing = [name for name in ("element_diameter", "element_count") if name not in sheet.known]
    if missing and not sheet.is_given("catalogue_rating"):
        text = Text(
            "The table does not hold the balls of designation {designation}: give catalogue_rating, or {missing}.",
            "В таблице нет шариков подшипника {designation} (designation): задайте catalogue_rating или {missing}.",
        )
        message = text.format(designation=size.designation, missing=", ".join(missing))
        raise InputError(message, "catalogue_rating", *missing)
    return size


def tell_origin(sheet: Worksheet, bearing: Bearing, size: Size | None) -> None:
    """Call it when the bearing is rated."""
    from_catalogue = sheet.is_given("catalogue_rating")
    if sheet.sources["bearing_type"] == "assumed" or (from_catalogue and sheet.sources["bearing_type"] == "default"):
        sheet.warn(_TYPE_ASSUMED.format(kind=bearing.kind.caption))
    if from_catalogue:
        _compare_with_standard_size(sheet, bearing, size, _CATALOGUE_EXCESS, _CATALOGUE_TOO_STRONG)
        return
    as_tabulated = size is not None and _tell_tabulated(sheet, size)
    if sheet.sources["element_diameter"] == "model":
        sheet.warn(_DRAWN_AS_TABLE if as_tabulated else _DRAWN)
        _compare_with_standard_size(sheet, bearing, size, _DRAWN_EXCESS, _DRAWN_TOO_STRONG)


@cache
def standard_rating(size: Size) -> float | None:
    """None where the table does not hold the balls."""
    if size.ball_diameter is None or size.ball_count is None:
        return None
    ratio = formulas.diameter_ratio(size.ball_diameter, size.contact_angle, size.pitch_diameter)
    factor = interpolate(ratio, *table_1(RADIAL_BALLS))
    return formulas.radial_ball_rating(factor, 1, size.ball_count, size.ball_diameter, size.contact_angle)


def _internals(size: Size) -> dict[str, float]:
    internals = {
        "element_diameter": size.ball_diameter,
        "element_count": size.ball_count,
        "pitch_diameter": size.pitch_diameter,
        "contact_angle": size.contact_angle,
    }
    return {name: value for name, value in internals.items() if value is not None}


def _ask_for_internals(sheet: Worksheet, envelope: list[float]) -> None:
    """A bearing drawn without rolling elements is known by its envelope alone."""
    if None in envelope or sheet.is_given("element_diameter") or sheet.is_given("catalogue_rating"):
        return
    text = Text(
        "The rolling elements of this {envelope} mm bearing are not known: give its designation, or catalogue_rating "
        "and bearing_type, or element_diameter with the other internal dimensions.{sizes}",
        "Тела качения подшипника {envelope} мм неизвестны: задайте обозначение (designation), либо catalogue_rating "
        "и bearing_type, либо element_diameter и остальные внутренние размеры.{sizes}",
    )
    message = text.format(envelope=_envelope_text(envelope), sizes=_sizes_sentence(envelope))
    raise InputError(message, "designation", "catalogue_rating")


def _refuse_other_bearing(sheet: Worksheet, size: Size, envelope: list[float]) -> None:
    if not size.has_envelope(*envelope):
        reason = Text(
            "its d × D × B is {standard} mm, but this bearing's is {actual} mm.{sizes}",
            "его размеры d × D × B — {standard} мм, а у этого подшипника — {actual} мм.{sizes}",
        )
        standard, actual = _envelope_text(list(size.envelope)), _envelope_text(envelope)
        sheet.refuse("designation", reason.format(standard=standard, actual=actual, sizes=_sizes_sentence(envelope)))
    if sheet.given.get("bearing_type", size.bearing_type) != size.bearing_type:
        reason = Text("it is of type {own}, but bearing_type is {given}", "его тип — {own}, а bearing_type = {given}")
        sheet.refuse("designation", reason.format(own=size.bearing_type, given=sheet.given["bearing_type"]))


def _envelope_text(envelope: list[float]) -> Text:
    return join(" × ", ["?" if size is None else quantity_text(size, "") for size in envelope])


def _sizes_sentence(envelope: list[float]) -> str:
    if None in envelope or not (matching := matching_envelope(*envelope)):
        return ""
    return Text(" Standard sizes that match: {sizes}.", " Подходящие типоразмеры: {sizes}.").format(
        sizes=", ".join(matching)
    )


def _tell_tabulated(sheet: Worksheet, size: Size) -> bool:
    """Says what the table supplied and what contradicts it. True where the balls are the table's."""
    if sheet.sources["pitch_diameter"] == "table":
        sheet.note(_MEAN_PITCH)
    tabulated = _internals(size) | {"row_count": 1}
    differing = [name for name, value in tabulated.items() if abs(sheet.need(name) - value) > 0.02 * value]
    for name in differing:
        text = Text(
            "{name} = {value} is used, but the table has {tabulated} for {designation}.",
            "Принято {name} = {value}, но в таблице для {designation} указано {tabulated}.",
        )
        value, own = (quantity_text(x, sheet.check.inputs[name].unit) for x in (sheet.need(name), tabulated[name]))
        sheet.warn(text.format(name=name, value=value, tabulated=own, designation=size.designation))
    as_tabulated = size.ball_diameter is not None and not differing
    if as_tabulated or "table" in (sheet.sources["element_diameter"], sheet.sources["element_count"]):
        sheet.warn(_from_table(size))
    return as_tabulated


@cache
def _from_table(size: Size) -> Text:
    return _FROM_TABLE.format(
        designation=size.designation, count=size.ball_count, diameter=size.ball_diameter, source=size.ball_source
    )


def _compare_with_standard_size(
    sheet: Worksheet, bearing: Bearing, size: Size | None, tolerated: float, warning: Text
) -> None:
    size = size or _twin(bearing.name, bearing.angle, *(sheet.get(name) for name in ENVELOPE))
    if size is None or (standard := standard_rating(size)) is None:
        return
    rating = sheet.values["single_bearing_rating"]
    comparison = sheet.section(Text("Standard size with this envelope", "Стандартный типоразмер тех же габаритов"))
    comparison.state("standard_size_rating", standard, f"{size.designation} ({size.ball_source})")
    if rating > tolerated * standard:
        ours, theirs = (quantity_text(*readable(force, "N"), digits=3) for force in (rating, standard))
        excess = 100 * (rating / standard - 1)
        sheet.warn(warning.format(rating=ours, standard=theirs, excess=excess, designation=size.designation))


@lru_cache(maxsize=256)
def _twin(bearing_type: str, angle: float, *envelope: float | None) -> Size | None:
    """The standard size of this type and envelope whose contact angle is nearest."""
    if None in envelope:
        return None
    twins = (size for size in standard_sizes() if size.bearing_type == bearing_type and size.has_envelope(*envelope))
    return min(twins, key=lambda size: abs(size.contact_angle - angle), default=None)
