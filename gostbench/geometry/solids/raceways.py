"""One row of a rolling bearing in the (r, z) plane: its element and the two raceways that touch it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import Part
from FreeCAD import Placement, Rotation, Vector

from .turning import Point, turn

# Shares of the element's diameter. No standard fixes them, and no rating depends on them.
GROOVE_DEPTH = 0.2
_RELIEVED_SHOULDER = 0.02
_RIB_HEIGHT = 0.2
_END_PLAY = 0.02
# A barrel is curved a little more than its raceways; this is a share of their radius.
_BARREL_CURVATURE = 0.98


@dataclass(frozen=True)
class Seat:
    """An element's centre, and the angle in radians from the radial plane to its line of contact."""

    r: float
    z: float
    angle: float

    def at(self, along: float, across: float, via: bool = False) -> Point:
        """`across` runs on the line of contact to the outer ring or housing washer, which is towards -z."""
        sine, cosine = math.sin(self.angle), math.cos(self.angle)
        return Point(self.r + along * sine + across * cosine, self.z + along * cosine - across * sine, via)


@dataclass(frozen=True)
class Row:
    """The raceways run towards +z in a radial bearing and towards +r in a thrust bearing."""

    seat: Seat
    element: Part.Shape
    inner: list[Point]
    outer: list[Point]
    span: tuple[Point, ...]  # points that bound the element


def ball_row(seat: Seat, diameter: float, inner: list[Point], outer: list[Point]) -> Row:
    radius = diameter / 2
    span = (Point(seat.r - radius, seat.z - radius), Point(seat.r + radius, seat.z + radius))
    return Row(seat, Part.makeSphere(radius, Vector(seat.r, 0, seat.z)), inner, outer, span)


def groove(
    seat: Seat, ball_diameter: float, radius: float, side: int, *, thrust: bool = False, relieved: bool = False
) -> list[Point]:
    """A groove that touches the ball on its line of contact. `side` is 1 for the outer ring and -1 for the inner."""
    centre = seat.at(0, side * (ball_diameter / 2 - radius))

    def on_groove(depth: float, end: int) -> Point:
        rise = radius - depth * ball_diameter
        run = end * math.sqrt(radius**2 - rise**2)
        if thrust:
            return Point(centre.r + run, centre.z - side * rise, end == 0)
        return Point(centre.r + side * rise, centre.z + run, end == 0)

    # The shoulder stays beyond the point of contact, however open the groove is.
    tilt = math.pi / 2 - seat.angle if thrust else seat.angle
    depth = max(GROOVE_DEPTH, 1.1 * radius * (1 - math.cos(tilt)) / ball_diameter)
    low, high = (_RELIEVED_SHOULDER if relieved and end == side else depth for end in (-1, 1))
    return [on_groove(low, -1), on_groove(0, 0), on_groove(high, 1)]


def cylindrical_row(seat: Seat, diameter: float, length: float, *, ribs: bool) -> Row:
    """Ribs are on the outer ring."""
    radius, reach = diameter / 2, length / 2 + _END_PLAY * diameter
    inner, outer = ([seat.at(-reach, side * radius), seat.at(reach, side * radius)] for side in (-1, 1))
    if ribs:
        top = radius - _RIB_HEIGHT * diameter
        outer = [seat.at(-reach, top), *outer, seat.at(reach, top)]
    return _roller_row(seat, [Point(radius, -length / 2), Point(radius, length / 2)], inner, outer)


def tapered_row(seat: Seat, diameter: float, length: float) -> Row:
    """`seat.angle` is the cup's. Roller, cone and cup share an apex on the axis; ribs are on the cone."""
    tilt = seat.angle
    for _ in range(60):
        tilt = seat.angle - math.atan(diameter / (2 * seat.r) * math.sin(tilt))
    taper = math.tan(seat.angle - tilt)
    seat = Seat(seat.r, seat.z, tilt)
    reach = length / 2 + _END_PLAY * diameter
    small, large = (diameter / 2 + end * reach * taper for end in (-1, 1))
    rib = 1 - 2 * _RIB_HEIGHT
    inner = [
        seat.at(-reach, -small * rib),
        seat.at(-reach, -small),
        seat.at(reach, -large),
        seat.at(reach, -large * rib),
    ]
    side = [Point(diameter / 2 + end * length / 2 * taper, end * length / 2) for end in (-1, 1)]
    return _roller_row(seat, side, inner, [seat.at(-reach, small), seat.at(reach, large)])


def sphere_radius(seat: Seat, element_diameter: float) -> float:
    """Of the raceway whose centre is where the line of contact meets the axis."""
    return seat.r / math.cos(seat.angle) + element_diameter / 2


def barrel_row(seat: Seat, diameter: float, length: float) -> Row:
    """The outer raceway is a sphere, and the inner one its mirror image in the roller's axis."""
    sphere, reach = sphere_radius(seat, diameter), length / 2 + _END_PLAY * diameter

    def radius_at(along: float, curvature_radius: float) -> float:
        return diameter / 2 - curvature_radius + math.sqrt(max(curvature_radius**2 - along**2, 0))

    inner, outer = (
        [seat.at(end * reach, side * radius_at(end * reach, sphere), end == 0) for end in (-1, 0, 1)]
        for side in (-1, 1)
    )
    barrel = _BARREL_CURVATURE * sphere
    side = [Point(radius_at(end * length / 2, barrel), end * length / 2, end == 0) for end in (-1, 0, 1)]
    return _roller_row(seat, side, inner, outer)


def _roller_row(seat: Seat, side: list[Point], inner: list[Point], outer: list[Point]) -> Row:
    roller = turn([Point(0, side[0].z), *side, Point(0, side[-1].z)])
    roller.Placement = Placement(Vector(seat.r, 0, seat.z), Rotation(Vector(0, 1, 0), math.degrees(seat.angle)))
    span = tuple(seat.at(point.z, sign * point.r) for point in side for sign in (-1, 1))
    return Row(seat, roller, inner, outer, span)
