"""The bolts or studs of the joint: their pattern and, by Annex Д, their section."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bolt_sizes import BoltSize, bolt_size_names, find_bolt_size
from .refusals import SLACK
from .symbols import formula

_TABLE = Text("Table Д.1", "таблица Д.1")
_WAIST_UNKNOWN = Text(
    "bolt_waisted has no effect, as the assumed section is that of the thread; give the waist's as bolt_root_area.",
    "bolt_waisted не действует, так как принято сечение по резьбе; задайте сечение проточки в bolt_root_area.",
)


class Bolts(NamedTuple):
    circle: float
    number: int
    diameter: float
    area: float  # of all together


@formula("total_bolt_area", number="10")
def total_area(n: float, f_b: float) -> float:
    return n * f_b


def read_bolts(sheet: Worksheet) -> Bolts:
    circle, count = sheet.need("bolt_circle_diameter"), sheet.need("bolt_count")
    if size := _named_size(sheet):
        _fill_from_size(sheet, size)
    diameter, area = sheet.need("bolt_diameter"), sheet.need("bolt_root_area")
    if sheet.sources["bolt_root_area"] == "assumed" and sheet.need("bolt_waisted"):
        sheet.warn(_WAIST_UNKNOWN)
    shank = math.pi * diameter**2 / 4
    if area > shank + SLACK:
        reason = Text(
            "must be at most {shank} mm², the whole section of one bolt of {diameter} mm",
            "должна быть не больше {shank} мм² — полного сечения одного болта диаметром {diameter} мм",
        )
        sheet.refuse("bolt_root_area", reason.format(shank=shank, diameter=diameter))
    return Bolts(circle, count, diameter, sheet.compute(total_area, count, area))


def _named_size(sheet: Worksheet) -> BoltSize | None:
    name = sheet.get("bolt_size")
    if name is None:
        return None
    reason = Text(
        "must be one of {names}. For a fine thread such as M16x1.5 give M16, whose section is on the safe side",
        "допустимы значения {names}. Для мелкой резьбы, например M16x1,5, укажите M16: её сечение идёт в запас",
    )
    return find_bolt_size(name) or sheet.refuse("bolt_size", reason.format(names=", ".join(bolt_size_names())))


def _fill_from_size(sheet: Worksheet, size: BoltSize) -> None:
    sheet.fill("bolt_diameter", size.diameter)
    if abs(sheet.need("bolt_diameter") - size.diameter) > SLACK:
        reason = Text(
            "contradicts bolt_size = {size}. Change that, or keep it and give only bolt_root_area",
            "противоречит bolt_size = {size}. Измените резьбу либо оставьте её и задайте только bolt_root_area",
        )
        sheet.refuse("bolt_diameter", reason.format(size=size.name))
    if sheet.is_given("bolt_root_area"):
        return
    area = size.waisted_area if sheet.need("bolt_waisted") else size.root_area
    if area is None:
        reason = Text(
            "required, as Table Д.1 has no waisted stud {size}",
            "обязательна, так как в таблице Д.1 нет шпильки {size} с проточкой",
        )
        sheet.refuse("bolt_root_area", reason.format(size=size.name))
    sheet.fill("bolt_root_area", sheet.look_up("found_bolt_root_area", area, _TABLE, size.name, size.certainty))
