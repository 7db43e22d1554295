"""Rolling bearings without cage or seals, with their middle at z = 0."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import Part
from FreeCAD import Placement, Rotation, Vector

from ...calc.text import Text
from .raceways import Row, Seat, ball_row, barrel_row, cylindrical_row, groove, sphere_radius, tapered_row
from .turning import THE_BORE, Point, mirrored_run, require, require_above, require_below, spaced, turn

_RACEWAY_ROOM = Text("to leave room for the rolling elements", "иначе не помещаются тела качения")
_BALL_RADIUS = Text("which is the ball's radius", "это радиус шарика")
_BALL_DIAMETER = Text("which is the ball's diameter", "это диаметр шарика")
_PITCH_CIRCLE = Text("which is the pitch diameter", "это диаметр окружности центров тел качения")
_TOO_MANY = Text("at most {count} such elements fit in a row", "в ряду помещается не более {count} таких тел качения")
_ROLLER_ENDS = Text(
    "is too long: the roller would end in a point", "слишком большая длина: торец ролика вырождается в точку"
)
_ROWS_OVERLAP = Text(
    "at this angle the two rows overlap; it must be larger", "при таком угле ряды перекрываются; угол нужно увеличить"
)
_ROWS_OF_WIDTH = Text("to leave room for all rows", "иначе не помещаются все ряды")
_SEAL_DEPTH = 0.06  # of the width or the section's height, whichever is less
_SEAL_LAND = 0.25  # of the section's height


@dataclass(frozen=True)
class RollingBearing:
    """Lengths in mm, the angle in degrees. `width` is a thrust bearing's height. Names are those of the check."""

    bearing_type: str
    bore_diameter: float
    outside_diameter: float
    width: float
    element_diameter: float
    element_count: int
    pitch_diameter: float
    contact_angle: float = 0.0
    row_count: int = 1
    effective_roller_length: float = 0.0
    inner_groove_radius: float = 0.0
    outer_groove_radius: float = 0.0

    @property
    def thrust(self) -> bool:
        return self.bearing_type.startswith("thrust")

    @property
    def spherical(self) -> bool:
        return self.bearing_type in ("self_aligning_ball", "spherical_roller")


def bearing_envelope(bore_diameter: float, outside_diameter: float, width: float) -> Part.Shape:
    """One ring with a recess in each face, as a sealed bearing looks from outside."""
    require_above("outside_diameter", outside_diameter, bore_diameter, THE_BORE)
    inner, outer, face = bore_diameter / 2, outside_diameter / 2, width / 2
    land, floor = _SEAL_LAND * (outer - inner), face - _SEAL_DEPTH * min(width, outer - inner)
    half = [Point(inner, face), Point(inner + land, face), Point(inner + land, floor)]
    half += [Point(outer - land, floor), Point(outer - land, face), Point(outer, face)]
    return turn([*half, *mirrored_run(half)])


def rolling_bearing(bearing: RollingBearing) -> Part.Shape:
    """Rings or washers, then the elements. A drawn cup has no inner ring: its needles run on the shaft."""
    require_above("outside_diameter", bearing.outside_diameter, bearing.bore_diameter, THE_BORE)
    _require_possible_elements(bearing)
    row = _row(bearing, _seat(bearing))
    _require_room_in_row(bearing, row)
    if bearing.thrust:
        return Part.Compound([*_washers(bearing, row), *spaced(row.element, bearing.element_count)])
    return Part.Compound([*_rings(bearing, row), *_radial_elements(bearing, row)])


def _require_possible_elements(bearing: RollingBearing) -> None:
    diameter = bearing.element_diameter
    require_below("element_diameter", diameter, bearing.pitch_diameter, _PITCH_CIRCLE)
    for name in ("inner_groove_radius", "outer_groove_radius"):
        if radius := getattr(bearing, name):
            require_above(name, radius, diameter / 2, _BALL_RADIUS)
            require_below(name, radius, diameter, _BALL_DIAMETER)
    length, angle = bearing.effective_roller_length, math.radians(bearing.contact_angle)
    if bearing.bearing_type.endswith("spherical_roller"):
        sphere = sphere_radius(Seat(bearing.pitch_diameter / 2, 0, angle), diameter)
        require(length**2 < 3 * sphere * diameter, "effective_roller_length", _ROLLER_ENDS)
    require(length * math.sin(angle) < 0.9 * bearing.pitch_diameter, "effective_roller_length", _ROLLER_ENDS)


def _seat(bearing: RollingBearing) -> Seat:
    """Of the row nearest to +z. With a spherical raceway the lines of contact meet in the bearing's middle."""
    radius, angle = bearing.pitch_diameter / 2, math.radians(bearing.contact_angle)
    if bearing.spherical:
        return Seat(radius, radius * math.tan(angle), -angle)
    return Seat(radius, (bearing.width - bearing.width / bearing.row_count) / 2, angle)


def _row(bearing: RollingBearing, seat: Seat) -> Row:
    kind, diameter, length = bearing.bearing_type, bearing.element_diameter, bearing.effective_roller_length
    if kind.endswith("ball"):
        inner, outer = (
            groove(seat, diameter, radius, side, thrust=bearing.thrust, relieved=kind == "angular_contact_ball")
            if radius
            else []
            for side, radius in ((-1, bearing.inner_groove_radius), (1, bearing.outer_groove_radius))
        )
        return ball_row(seat, diameter, inner, outer)
    if kind.endswith("spherical_roller"):
        return barrel_row(seat, diameter, length)
    if 0 < bearing.contact_angle < 90:
        return tapered_row(seat, diameter, length)
    return cylindrical_row(seat, diameter, length, ribs=not bearing.thrust)


def _require_room_in_row(bearing: RollingBearing, row: Row) -> None:
    """A roller that leans crowds its neighbours most at its inner end; a tapered one narrows as fast."""
    tapered = bearing.bearing_type in ("tapered_roller", "thrust_roller") and bearing.contact_angle < 90
    lean = 0 if tapered else bearing.effective_roller_length * abs(math.sin(row.seat.angle))
    share = bearing.element_diameter / (bearing.pitch_diameter - lean)
    # The check allows the same 0.1 % for a full complement.
    most = math.floor(math.pi / math.asin(min(1.0, share / 1.001)))
    require(bearing.element_count <= most, "element_count", _TOO_MANY.format(count=most))


def _washers(bearing: RollingBearing, row: Row) -> list[Part.Shape]:
    inner, outer, face = bearing.bore_diameter / 2, bearing.outside_diameter / 2, bearing.width / 2
    _require_room_in_envelope(bearing, [*row.inner, *row.outer, *row.span])
    return [
        turn([Point(inner, back), Point(inner, track[0].z), *track, Point(outer, track[-1].z), Point(outer, back)])
        for track, back in ((row.inner, face), (row.outer, -face))
    ]


def _rings(bearing: RollingBearing, row: Row) -> list[Part.Shape]:
    face = bearing.width / 2
    if bearing.spherical:
        inner = _spherical_inner_track(bearing, row)
        outer = _spherical_outer_track(bearing, row)
    else:
        reach = max(abs(point.z - row.seat.z) for point in (*row.inner, *row.outer, *row.span))
        why = _RACEWAY_ROOM if bearing.row_count == 1 else _ROWS_OF_WIDTH
        require_above("width", bearing.width, 2 * reach * bearing.row_count, why)
        inner, outer = (_all_rows(bearing, track) for track in (row.inner, row.outer))
    tracks = [(inner, bearing.bore_diameter / 2), (outer, bearing.outside_diameter / 2)]
    if bearing.bearing_type == "drawn_cup_needle_roller":
        del tracks[0]
        _require_room_in_envelope(bearing, outer)
    else:
        _require_room_in_envelope(bearing, [*inner, *outer, *row.span])
    return [
        turn([Point(back, -face), Point(track[0].r, -face), *track, Point(track[-1].r, face), Point(back, face)])
        for track, back in tracks
    ]


def _spherical_inner_track(bearing: RollingBearing, row: Row) -> list[Point]:
    if bearing.row_count == 1:
        return row.inner
    lowest = min(point.z for point in row.inner)
    if bearing.bearing_type == "self_aligning_ball":
        # The rows are staggered, so their balls may reach past the middle.
        stagger = bearing.pitch_diameter * math.sin(math.pi / (2 * bearing.element_count))
        apart = math.hypot(stagger, 2 * row.seat.z) >= bearing.element_diameter
    else:
        apart = min(point.z for point in row.span) > 0
    require(apart and lowest > 0, "contact_angle", _ROWS_OVERLAP)
    return [*mirrored_run(row.inner), *row.inner]


def _spherical_outer_track(bearing: RollingBearing, row: Row) -> list[Point]:
    sphere = sphere_radius(row.seat, bearing.element_diameter)
    needed = max(point.z for point in row.span)
    require_above("width", bearing.width, 2 * needed, _RACEWAY_ROOM)
    # The sphere ends before it could come down to the inner ring.
    edge = min(0.495 * bearing.width, (needed + bearing.width / 2) / 2, math.sqrt(sphere**2 - row.seat.r**2))
    rim = Point(math.sqrt(sphere**2 - edge**2), edge)
    return [rim.mirrored(), Point(sphere, 0, via=True), rim]


def _require_room_in_envelope(bearing: RollingBearing, points: Sequence[Point]) -> None:
    radii = [point.r for point in points]
    require_below("bore_diameter", bearing.bore_diameter, 2 * min(radii), _RACEWAY_ROOM)
    require_above("outside_diameter", bearing.outside_diameter, 2 * max(radii), _RACEWAY_ROOM)
    require_above("width", bearing.width, 2 * max(abs(point.z) for point in points), _RACEWAY_ROOM)


def _row_places(bearing: RollingBearing) -> list[tuple[float, bool]]:
    """From -z to +z, how each row follows from the last one: mirrored or not, then shifted. Pairs form an O."""
    count = bearing.row_count
    if bearing.spherical:
        return [(0.0, True), (0.0, False)][-count:]
    edges = [bearing.width * (index / count - 0.5) for index in range(count + 1)]
    middles = [(low + high) / 2 for low, high in pairwise(edges)]
    flips = [(count - index) % 2 == 0 for index in range(count)]
    return [(z + (middles[-1] if flip else -middles[-1]), flip) for z, flip in zip(middles, flips, strict=True)]


def _all_rows(bearing: RollingBearing, track: list[Point]) -> list[Point]:
    return [
        Point(point.r, point.z + shift, point.via)
        for shift, flip in _row_places(bearing)
        for point in (mirrored_run(track) if flip else track)
    ]


def _radial_elements(bearing: RollingBearing, row: Row) -> list[Part.Shape]:
    elements = []
    for shift, flip in _row_places(bearing):
        place = Placement(Vector(0, 0, shift), Rotation(Vector(1, 0, 0), 180 * flip))
        elements += spaced(row.element.transformed(place.toMatrix()), bearing.element_count, start=flip / 2)
    return elements
