"""The order of the calculation."""

from __future__ import annotations

from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bearing import read_bearing
from .loading import judge_load
from .provenance import fill_from_designation, tell_origin
from .rating import adjust_axial_rating, rate

_SCOPE = Text(
    "The standard presumes a well-made bearing of hardened steel, whose load is not redistributed by misalignment, "
    "preload or excess clearance (clause 1). Fatigue life is not checked.",
    "Стандарт предполагает качественно изготовленный подшипник из закалённой стали, распределение нагрузки в котором "
    "не искажено перекосом, натягом или избыточным зазором (раздел 1). Ресурс не проверяется.",
)


def calculate(sheet: Worksheet) -> None:
    size = fill_from_designation(sheet)
    bearing = read_bearing(sheet)
    rating = rate(sheet, bearing)
    tell_origin(sheet, bearing, size)
    judge_load(sheet, bearing, rating)
    adjust_axial_rating(sheet, bearing, rating)
    sheet.note(_SCOPE)
