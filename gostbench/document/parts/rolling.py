"""Rolling bearings: ball bearings by number, and every type from its dimensions."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import Part

from ...calc.declarations import Input, State
from ...calc.reading import refusal
from ...calc.text import Text, join
from ...geometry.recognition import Recognition
from ...geometry.solids.rolling import RollingBearing, bearing_envelope, rolling_bearing
from ...geometry.solids.turning import require
from ...standards.rolling_static.bearing_types import BEARING_TYPES, BearingType
from ...standards.rolling_static.sizes import find_size, standard_sizes, why_unknown
from .bearings import BORE, BY_DIMENSIONS, DESIGNATION, OUTSIDE, BearingKind, type_input
from .kind import DIMENSIONS, Values, length, sizes_text

_ENVELOPE = ("bore_diameter", "outside_diameter", "width")
_GROOVES = ("inner_groove_radius", "outer_groove_radius")

_NO_ELEMENTS = Text(
    "With 0 here and in the number of elements, the bearing is drawn as an envelope.",
    "Если здесь и в числе тел качения 0, подшипник строится по габаритам.",
)
_MIDWAY = Text("0 is (d + D) / 2.", "0 означает (d + D) / 2.")
_WIDEST_GROOVE = Text("0 is the greatest that GOST 18854 allows.", "0 — наибольший, допускаемый ГОСТ 18854.")
_BOTH_OR_NEITHER = Text(
    "must be given with {other}; for an envelope both are 0",
    "задаётся вместе с {other}; для построения по габаритам оба равны 0",
)
_BY_DIMENSIONS = Text(
    "Any other bearing is built from its dimensions, without a designation.",
    "Любой другой подшипник строится по размерам, без обозначения.",
)
_AT_LEAST_THREE = Text("must be at least 3", "должно быть не меньше 3")
_ANGLE_RANGE = Text("must be {least}° to {greatest}° for this type", "для этого типа — от {least}° до {greatest}°")
_INCLINED = Text("must be above 0 for this type", "для этого типа должен быть больше 0")
_SPHERICAL_ROWS = Text("must be 1 or 2 for this type", "для этого типа должно быть 1 или 2")
_NOT_FLAT = Text("must be below 90° for this type", "для этого типа должен быть меньше 90°")
_NO_INNER_RING = Text(
    "The needles run on the shaft. The rating holds only if it is as hard and as accurate as a bearing ring.",
    "Ролики катятся по валу. Грузоподъёмность верна, только если по твёрдости и точности он не уступает кольцу.",
)

# d, D, B, Dw, Z, Lwe, α
_SAMPLES = {
    "deep_groove_ball": (25, 52, 15, 8, 9, 0, 0),
    "angular_contact_ball": (25, 52, 15, 8, 12, 0, 25),
    "self_aligning_ball": (25, 52, 18, 7, 12, 0, 11),
    "thrust_ball": (25, 47, 15, 7, 13, 0, 90),
    "cylindrical_roller": (25, 52, 15, 7, 13, 8, 0),
    "needle_roller": (25, 42, 17, 3, 26, 12, 0),
    "drawn_cup_needle_roller": (25, 32, 16, 2.5, 26, 12, 0),
    "tapered_roller": (25, 52, 16, 6, 16, 10, 14),
    "spherical_roller": (40, 80, 26, 9, 16, 9, 11),
    "thrust_roller": (30, 52, 16, 7, 12, 7, 90),
    "thrust_spherical_roller": (60, 130, 42, 16, 13, 22, 50),
}


def _type(values: State) -> BearingType:
    return BEARING_TYPES[values["bearing_type"]]


def _has_elements(values: State) -> bool:
    return bool(values.get("element_diameter") or values.get("element_count"))


def _is_drawn_cup(values: State) -> bool:
    """It has no inner ring: its bore is that under the needles."""
    return values["bearing_type"] == "drawn_cup_needle_roller"


def _has_rollers(values: State) -> bool:
    return _has_elements(values) and not _type(values).balls


def _groove_limits(values: State) -> dict[str, float]:
    """Radius over ball diameter, for each groove that the bearing has."""
    balls = _type(values).balls
    limits = (balls.inner_groove_limit, balls.outer_groove_limit) if balls and _has_elements(values) else (None, None)
    return {name: limit for name, limit in zip(_GROOVES, limits, strict=True) if limit}


class RollingBearingKind(BearingKind):
    name = "rolling_bearing"
    caption = Text("Rolling bearing", "Подшипник качения")
    checks = ("rolling_static",)
    size_inputs = (type_input({name: kind.caption for name, kind in BEARING_TYPES.items()}), DESIGNATION)
    # fmt: off
    dimensions = (
        BORE,
        OUTSIDE,
        length("width", Text("Width or height", "Ширина или высота"), "B"),
        length("element_diameter", Text("Ball or roller diameter", "Диаметр тела качения"), "D_w", zero=_NO_ELEMENTS),
        Input("element_count", Text("Elements in a row", "Число тел качения в ряду"), "Z", kind="count", default=0,
              at_least=0, at_most=500, group=DIMENSIONS),
        length("pitch_diameter", Text("Pitch diameter", "Диаметр окружности центров тел качения"), "D_pw",
               lambda values: _has_elements(values) and not _is_drawn_cup(values), _MIDWAY),
        length("effective_roller_length", Text("Roller length", "Длина ролика"), "L_we", _has_rollers),
        Input("contact_angle", Text("Contact angle", "Угол контакта"), "α", "deg", required=True, group=DIMENSIONS,
              applies=lambda values: _has_elements(values) and _type(values).greatest_angle > 0),
        Input("row_count", Text("Rows", "Число рядов"), "i", kind="count", default=1, at_least=1, at_most=4,
              applies=lambda values: _has_elements(values) and not _type(values).thrust, group=DIMENSIONS),
        length("inner_groove_radius", Text("Inner groove radius", "Радиус жёлоба внутреннего (тугого) кольца"), "r_i",
               lambda values: "inner_groove_radius" in _groove_limits(values), _WIDEST_GROOVE),
        length("outer_groove_radius", Text("Outer groove radius", "Радиус жёлоба наружного (свободного) кольца"), "r_e",
               lambda values: "outer_groove_radius" in _groove_limits(values), _WIDEST_GROOVE),
    )
    # fmt: on

    def options(self, name: str, chosen: State) -> Mapping[Any, str]:
        if name != "designation":
            return super().options(name, chosen)
        sizes = [size for size in standard_sizes() if size.bearing_type == chosen["bearing_type"]]
        caption = Text("{names}: {sizes}", "{names}: {sizes}")
        return {
            size.designation: caption.format(
                names=" / ".join(filter(None, (size.designation, size.gost_designation))),
                sizes=sizes_text(*size.envelope),
            )
            for size in sizes
        } | BY_DIMENSIONS

    def standard(self, values: State) -> Values:
        if not (designation := values["designation"]):
            return {}
        size = find_size(designation)
        if size is None:
            raise refusal(DESIGNATION, designation, join(" ", [why_unknown(designation), _BY_DIMENSIONS]))
        return dict(zip(_ENVELOPE, size.envelope, strict=True)) | {
            "bearing_type": size.bearing_type,
            "element_diameter": size.ball_diameter or 0.0,
            "element_count": size.ball_count or 0,
            "pitch_diameter": size.pitch_diameter,
            "contact_angle": size.contact_angle,
            "row_count": 1,
            **dict.fromkeys((*_GROOVES, "effective_roller_length"), 0.0),
        }

    def implied(self, given: State) -> Values:
        kind = BEARING_TYPES[given.get("bearing_type", "deep_groove_ball")]
        angle = {} if kind.default_angle is None else {"contact_angle": kind.default_angle}
        return {"row_count": 2 if kind.two_rows else 1} | angle

    def sample(self, chosen: State) -> Values:
        names = (*_ENVELOPE, "element_diameter", "element_count", "effective_roller_length", "contact_angle")
        sample = _SAMPLES[chosen.get("bearing_type", "deep_groove_ball")]
        return {"designation": "6205", **dict(zip(names, sample, strict=True))}

    def build(self, values: State) -> Part.Shape:
        if not _has_elements(values):
            return bearing_envelope(*(values[name] for name in _ENVELOPE))
        inputs = self._inputs(values)
        _require_possible_type(values, inputs["contact_angle"], inputs["row_count"])
        grooves = {name: limit * values["element_diameter"] for name, limit in _groove_limits(values).items()}
        return rolling_bearing(RollingBearing(**(grooves | inputs)))

    def title(self, values: State, custom: bool) -> Text:
        sizes = sizes_text(*(values[name] for name in _ENVELOPE))
        if custom:
            return Text("Bearing {sizes}", "Подшипник {sizes}").format(sizes=sizes)
        name = "".join(values["designation"].split()).upper()
        return Text("Bearing {name} ({sizes})", "Подшипник {name} ({sizes})").format(name=name, sizes=sizes)

    def recognition(self, values: State, check: str) -> Recognition:
        named = {} if self.is_custom(values) else {"designation": values["designation"]}
        notes = (_NO_INNER_RING,) if _is_drawn_cup(values) else ()
        return Recognition(check, self._inputs(values) | named, notes)

    def _inputs(self, values: State) -> Values:
        given = {name: value for name, value in self.used(values).items() if value}
        given["bearing_type"] = values["bearing_type"]
        if not _has_elements(values):
            return given
        pitch = (values["bore_diameter"] + values["outside_diameter"]) / 2
        if _is_drawn_cup(values):
            pitch = values["bore_diameter"] + values["element_diameter"]
        return {"pitch_diameter": pitch, "contact_angle": 0.0, "row_count": 1} | given


def _require_possible_type(values: State, angle: float, rows: int) -> None:
    kind = _type(values)
    require(values["element_diameter"] > 0, "element_diameter", _BOTH_OR_NEITHER.format(other="element_count"))
    require(values["element_count"] > 0, "element_count", _BOTH_OR_NEITHER.format(other="element_diameter"))
    require(values["element_count"] >= 3, "element_count", _AT_LEAST_THREE)
    in_range = kind.least_angle <= angle <= kind.greatest_angle
    require(in_range, "contact_angle", _ANGLE_RANGE.format(least=kind.least_angle, greatest=kind.greatest_angle))
    require(angle > 0 or not kind.inclined, "contact_angle", _INCLINED)
    require(angle < 90 or values["bearing_type"] != "thrust_spherical_roller", "contact_angle", _NOT_FLAT)
    require(rows <= 2 or not kind.two_rows, "row_count", _SPHERICAL_ROWS)
