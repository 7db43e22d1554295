"""Clause 4.2: the proportions that the method was made for. A flange outside them is still calculated."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...calc.text import Text, join
from ...calc.worksheet import Worksheet
from .dimensions import Flange
from .symbols import formula, scratch

_GREATEST_DIAMETER_RATIO = 5.0
_LEAST_PLATE_RATIO = 0.25
_GREATEST_SLOPE = 0.4
_GREATEST_HUB_RATIO = 5.0  # the end of figures К.2 to К.4
_SLOPE_WITHOUT_CYLINDER = 1 / 3

_BY_HOW_MUCH = Text("The limit is missed by {percent} %: {what}.", "Отклонение от предела {percent} %: {what}.")
_TOO_WIDE = Text(
    "the plate is too wide for its bore, and would be covered up to {size} mm outside",
    "тарелка слишком широка для своего отверстия, метод применим при наружном диаметре до {size} мм",
)
_TOO_THIN = Text(
    "the plate is too thin for its width, and would be covered from {size} mm thick",
    "тарелка слишком тонка для своей ширины, метод применим при толщине от {size} мм",
)
_TOO_STEEP = Text(
    "the cone is too steep, and would be covered from {size} mm long",
    "конус слишком крутой, метод применим при его длине от {size} мм",
)
_TOO_THICK = Text(
    "figures К.2 to К.4 end at a hub of {size} mm", "рисунки К.2–К.4 заканчиваются на толщине втулки {size} мм"
)
_TOO_SHORT = Text(
    "a cone steeper than 1:3 must end in a cylinder of 1.5 walls, here {size} mm",
    "конус круче 1:3 должен заканчиваться цилиндром длиной в 1,5 толщины стенки, здесь {size} мм",
)
_NOT_A_WEAKNESS = Text(
    "This limits the formulas of the calculation standard and does not mean that the flange is too weak; "
    "many standard flanges of GOST 33259 break such a limit.",
    "Это ограничение формул расчётного стандарта, а не признак недостаточной прочности; "
    "такие пределы нарушают многие стандартные фланцы по ГОСТ 33259.",
)
_CYLINDER_UNKNOWN = Text(
    "A cone steeper than 1:3 must end in a cylinder at least {size} mm long; give {prefix}hub_cylinder_length to "
    "have that checked.",
    "Конус круче 1:3 должен заканчиваться цилиндром длиной не менее {size} мм; для проверки задайте "
    "{prefix}hub_cylinder_length.",
)


class _Limit(NamedTuple):
    name: str
    value: float
    limit: float
    what: Text
    size: float  # that would just meet the limit


@formula("diameter_ratio", number="К.4")
def diameter_ratio(D_o: float, D: float) -> float:
    return D_o / D


@formula("plate_ratio", number="2")
def plate_ratio(h: float, D_o: float, D: float) -> float:
    return 2 * h / (D_o - D)


@formula("hub_slope", number="3")
def hub_slope(S_1: float, S_0: float, l: float) -> float:
    return (S_1 - S_0) / l


@formula("hub_thickness_ratio", number="К.9")
def hub_ratio(S_1: float, S_0: float) -> float:
    return S_1 / S_0


@formula("least_hub_cylinder")
def least_cylinder(S_0: float) -> float:
    return 1.5 * S_0


def check_limits(sheet: Worksheet, flange: Flange) -> None:
    limits = list(_limits(sheet, flange))
    explained = any(not criterion.passed for criterion in sheet.criteria.values())
    trial = scratch(sheet)
    broken = [item for item in limits if not trial.require(item.name, item.value, item.limit).passed]
    for item in limits:
        reason = ""
        if item in broken:
            percent = float(f"{100 * abs(item.value / item.limit - 1):.2g}")
            reason = _BY_HOW_MUCH.format(percent=percent, what=item.what.format(size=item.size))
            if item is broken[-1] and not explained:
                reason = join(" ", [reason, _NOT_A_WEAKNESS])
        sheet.require(item.name, item.value, item.limit, reason=reason)


def _limits(sheet: Worksheet, flange: Flange) -> Iterator[_Limit]:
    bore, outer = flange.inner_diameter, flange.outer_diameter
    hub, wall = flange.hub_thickness, flange.wall_thickness
    limit = _GREATEST_DIAMETER_RATIO
    yield _Limit("diameter_ratio_valid", sheet.compute(diameter_ratio, outer, bore), limit, _TOO_WIDE, limit * bore)
    ratio, limit = sheet.compute(plate_ratio, flange.plate_thickness, outer, bore), _LEAST_PLATE_RATIO
    yield _Limit("plate_thickness_valid", ratio, limit, _TOO_THIN, limit * (outer - bore) / 2)
    ratio = sheet.compute(hub_ratio, hub, wall)
    if not flange.conical:
        return
    slope = sheet.compute(hub_slope, hub, wall, flange.hub_length)
    yield _Limit("hub_slope_valid", slope, _GREATEST_SLOPE, _TOO_STEEP, (hub - wall) / _GREATEST_SLOPE)
    yield _Limit("hub_ratio_valid", ratio, _GREATEST_HUB_RATIO, _TOO_THICK, _GREATEST_HUB_RATIO * wall)
    if slope > _SLOPE_WITHOUT_CYLINDER + 1e-9:
        least = sheet.compute(least_cylinder, wall)
        if flange.hub_cylinder_length is None:
            sheet.warn(_CYLINDER_UNKNOWN.format(size=least, prefix=flange.prefix))
        else:
            yield _Limit("hub_cylinder_valid", flange.hub_cylinder_length, least, _TOO_SHORT, least)
