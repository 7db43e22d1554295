"""Spherical plain bearings and bushings. A sphere's centre, or a bushing's middle, is at the origin."""

from __future__ import annotations

import math

import Part
from FreeCAD import Vector

from ...calc.text import Text
from .turning import THE_BORE, Point, mirrored_run, require, require_above, require_below, turn

_THE_SPHERE = Text("which is the sphere's diameter", "это диаметр сферы")
_SMALLEST = Text("which is the smallest contact diameter", "это наименьший диаметр поверхности скольжения")
_LARGEST = Text("which is the largest contact diameter", "это наибольший диаметр поверхности скольжения")
_SPHERE_MEETS_BORE = Text("or the sphere runs into the bore", "иначе сфера выходит в отверстие")
_CARRY_OUTER_RING = Text("must be at least the outer ring's width", "должно быть не меньше ширины наружного кольца")
_CENTRE_OUTSIDE = Text("to keep the sphere's centre outside the ring", "иначе центр сферы оказывается внутри кольца")
_SPHERE_HEIGHT = Text("which is the height of the sliding surface", "это высота поверхности скольжения")
_TOO_STEEP = Text(
    "gives a contact angle of {angle:.1f}°; above 45° the bearing is of the thrust type",
    "даёт угол контакта {angle:.1f}°; при угле более 45° подшипник упорный",
)
_TOO_FLAT = Text(
    "gives a contact angle of {angle:.1f}°; up to 45° the bearing is of the angular contact type",
    "даёт угол контакта {angle:.1f}°; при угле до 45° подшипник радиально-упорный",
)
_THE_LENGTH = Text("which is the length", "это длина втулки")
_THE_WALL = Text("which is the wall's thickness", "это толщина стенки")
_GROOVE_DEPTH = Text("must be above 0 where there is a groove", "при наличии канавки должно быть больше 0")


def radial_spherical_bearing(
    bore_diameter: float,
    outside_diameter: float,
    inner_ring_width: float,
    outer_ring_width: float,
    sphere_diameter: float,
) -> Part.Shape:
    require_above("sphere_diameter", sphere_diameter, bore_diameter, THE_BORE)
    require_above("outside_diameter", outside_diameter, sphere_diameter, _THE_SPHERE)
    widest = math.sqrt(sphere_diameter**2 - bore_diameter**2)
    require_below("inner_ring_width", inner_ring_width, widest, _SPHERE_MEETS_BORE)
    require(inner_ring_width >= outer_ring_width, "inner_ring_width", _CARRY_OUTER_RING)
    rings = []
    for back, width in ((bore_diameter / 2, inner_ring_width), (outside_diameter / 2, outer_ring_width)):
        zone = _zone(sphere_diameter / 2, -width / 2, width / 2)
        rings.append(turn([Point(back, -width / 2), *zone, Point(back, width / 2)]))
    return Part.Compound(rings)


def angular_spherical_bearing(
    bore_diameter: float,
    outside_diameter: float,
    inner_ring_width: float,
    outer_ring_width: float,
    smallest_contact_diameter: float,
    largest_contact_diameter: float,
) -> Part.Shape:
    """The two contact diameters and the outer ring's width fix the sphere."""
    small, large = smallest_contact_diameter, largest_contact_diameter
    _require_contact_order(bore_diameter, small, large, outside_diameter)
    require_below("outer_ring_width", outer_ring_width, math.sqrt(large**2 - small**2) / 2, _CENTRE_OUTSIDE)
    require(inner_ring_width >= outer_ring_width, "inner_ring_width", _CARRY_OUTER_RING)
    angle = angular_contact_angle(outer_ring_width, small, large)
    require(angle <= 45, "outer_ring_width", _TOO_STEEP.format(angle=angle))
    low = ((large**2 - small**2) / 4 - outer_ring_width**2) / (2 * outer_ring_width)
    high = low + outer_ring_width
    zone = _zone(math.hypot(large / 2, low), low, high)
    inner, outer, back = bore_diameter / 2, outside_diameter / 2, high - inner_ring_width
    return Part.Compound(
        [
            turn([Point(inner, back), Point(large / 2, back), *zone, Point(inner, high)]),
            turn([Point(outer, low), *zone, Point(outer, high)]),
        ]
    )


def angular_contact_angle(outer_ring_width: float, smallest_diameter: float, largest_diameter: float) -> float:
    """Degrees from the radial plane to the middle of the sliding surface."""
    return math.degrees(math.atan2((largest_diameter - smallest_diameter) / 2, outer_ring_width))


def thrust_spherical_bearing(
    bore_diameter: float,
    outside_diameter: float,
    height: float,
    sphere_diameter: float,
    smallest_contact_diameter: float,
    largest_contact_diameter: float,
) -> Part.Shape:
    small, large = smallest_contact_diameter / 2, largest_contact_diameter / 2
    _require_contact_order(bore_diameter, 2 * small, 2 * large, outside_diameter)
    require_above("sphere_diameter", sphere_diameter, 2 * large, _LARGEST)
    low, high = (math.sqrt(sphere_diameter**2 / 4 - radius**2) for radius in (large, small))
    angle = angular_contact_angle(high - low, 2 * small, 2 * large)
    require(angle > 45, "sphere_diameter", _TOO_FLAT.format(angle=angle))
    require_above("height", height, high - low, _SPHERE_HEIGHT)
    zone = _zone(sphere_diameter / 2, low, high)
    inner, outer = bore_diameter / 2, outside_diameter / 2
    bottom, top = (low + high - height) / 2, (low + high + height) / 2
    return Part.Compound(
        [
            turn([Point(inner, bottom), Point(large, bottom), *zone, Point(inner, high)]),
            turn([Point(outer, low), *zone, Point(small, top), Point(outer, top)]),
        ]
    )


def bushing(
    bore_diameter: float,
    outer_diameter: float,
    length: float,
    hole_diameter: float = 0.0,
    groove_width: float = 0.0,
    groove_depth: float = 0.0,
) -> Part.Shape:
    """The oil hole points along +x; it and the annular groove in the bore are at mid-length."""
    require_above("outer_diameter", outer_diameter, bore_diameter, THE_BORE)
    inner, outer = bore_diameter / 2, outer_diameter / 2
    half = [Point(inner, length / 2), Point(outer, length / 2)]
    if groove_width:
        require_below("groove_width", groove_width, length, _THE_LENGTH)
        require(groove_depth > 0, "groove_depth", _GROOVE_DEPTH)
        require_below("groove_depth", groove_depth, outer - inner, _THE_WALL)
        half = [Point(inner + groove_depth, groove_width / 2), Point(inner, groove_width / 2), *half]
    sleeve = turn([*half, *mirrored_run(half)])
    if not hole_diameter:
        return sleeve
    require_below("hole_diameter", hole_diameter, length, _THE_LENGTH)
    require_below("hole_diameter", hole_diameter, bore_diameter, THE_BORE)
    # The seams of the turned faces go opposite the hole, so that it leaves each face in one piece.
    sleeve.rotate(Vector(), Vector(0, 0, 1), 180)
    return sleeve.cut(Part.makeCylinder(hole_diameter / 2, outer_diameter, Vector(), Vector(1, 0, 0))).Solids[0]


def _require_contact_order(bore: float, smallest: float, largest: float, outside: float) -> None:
    require_above("smallest_contact_diameter", smallest, bore, THE_BORE)
    require_above("largest_contact_diameter", largest, smallest, _SMALLEST)
    require_above("outside_diameter", outside, largest, _LARGEST)


def _zone(radius: float, low: float, high: float) -> list[Point]:
    return [Point(math.sqrt(radius**2 - z**2), z, low < z < high) for z in (low, (low + high) / 2, high)]
