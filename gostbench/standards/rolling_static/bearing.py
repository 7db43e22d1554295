"""Reads what kind of bearing or set is checked, and refuses what the standard does not know."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bearing_types import BEARING_TYPES, BearingType


class Bearing(NamedTuple):
    name: str
    kind: BearingType
    angle: float
    rows: int
    double_direction: bool
    arrangement: str
    set_size: int

    @property
    def acts_as_double_row(self) -> bool:
        return self.rows > 1 or self.arrangement not in ("single", "tandem")


def read_bearing(sheet: Worksheet) -> Bearing:
    name = sheet.need("bearing_type")
    kind = BEARING_TYPES[name]
    arrangement = sheet.need("arrangement")
    sheet.fill("bearing_count", 1 if arrangement == "single" else 2, "default")
    bearing = Bearing(
        name,
        kind,
        _contact_angle(sheet, kind),
        _rows(sheet, kind),
        kind.thrust and sheet.need("double_direction"),
        arrangement,
        sheet.need("bearing_count"),
    )
    if obstacle := _obstacle_to_set(bearing):
        sheet.refuse("arrangement", obstacle)
    _check_set_size(sheet, bearing)
    return bearing


def _contact_angle(sheet: Worksheet, kind: BearingType) -> float:
    if kind.default_angle is not None and "contact_angle" not in sheet.known:
        sheet.fill("contact_angle", kind.default_angle, "default")
    angle: float = sheet.need("contact_angle")
    if not kind.least_angle <= angle <= kind.greatest_angle or (angle == 0 and kind.inclined):
        sheet.refuse("contact_angle", _allowed_angles(kind))
    return angle


def _allowed_angles(kind: BearingType) -> Text:
    if kind.greatest_angle == 0:
        reason = Text("must be 0 for the type “{kind}”", "для типа «{kind}» должен быть равен 0")
    elif kind.inclined:
        reason = Text(
            "must be above 0 and up to {greatest}° for the type “{kind}”",
            "для типа «{kind}» должен быть больше 0 и не больше {greatest}°",
        )
    else:
        reason = Text(
            "must be {least}° to {greatest}° for the type “{kind}”",
            "для типа «{kind}» должен быть от {least}° до {greatest}°",
        )
    return reason.format(kind=kind.caption, least=kind.least_angle, greatest=kind.greatest_angle)


def _rows(sheet: Worksheet, kind: BearingType) -> int:
    if kind.two_rows and sheet.is_given("catalogue_rating"):
        sheet.fill("row_count", 2, "default")
    rows: int = sheet.need("row_count")
    if kind.thrust and rows != 1:
        reason = Text(
            "must be 1 for a thrust bearing, where element_count takes in all elements loaded in one direction",
            "у упорного подшипника должно быть 1: в element_count входят все тела, нагруженные в одном направлении",
        )
        sheet.refuse("row_count", reason)
    return rows


def _obstacle_to_set(bearing: Bearing) -> Text | None:
    """Clauses 5.1.2, 7.1.2 and 8.1.2."""
    if bearing.arrangement == "single":
        return None
    if bearing.rows != 1:
        return Text("a set needs row_count = 1", "комплект составляют из однорядных подшипников (row_count = 1)")
    if bearing.name in ("thrust_ball", "self_aligning_ball"):
        return Text(
            "the standard has no sets of this bearing_type", "в стандарте нет комплектов для этого bearing_type"
        )
    if bearing.kind.thrust and (bearing.arrangement != "tandem" or bearing.double_direction):
        return Text(
            "the only set of thrust roller bearings is a tandem of single-direction ones",
            "упорные роликовые подшипники объединяют только в тандем, и только одинарные",
        )
    if bearing.arrangement == "side_by_side" and bearing.angle != 0:
        return Text(
            "with a contact angle, choose back_to_back, face_to_face or tandem",
            "при ненулевом угле контакта выберите back_to_back, face_to_face или tandem",
        )
    return None


def _check_set_size(sheet: Worksheet, bearing: Bearing) -> None:
    if bearing.arrangement == "tandem":
        if bearing.set_size < 2:
            sheet.refuse("bearing_count", Text("a tandem has at least 2", "в тандеме не меньше 2 подшипников"))
    elif bearing.set_size != (expected := 1 if bearing.arrangement == "single" else 2):
        reason = Text("must be {expected} with arrangement = {name}", "при arrangement = {name} должно быть {expected}")
        sheet.refuse("bearing_count", reason.format(expected=expected, name=bearing.arrangement))
