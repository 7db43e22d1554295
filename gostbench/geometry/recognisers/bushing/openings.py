"""What the voids of a bore are: oil holes, pockets and grooves, a keyway, or none of these."""

from __future__ import annotations

import math
import statistics
from typing import Literal, NamedTuple

import Part
from FreeCAD import Rotation, Vector

from ...axis import are_parallel
from ...recognition import faces_of
from ...surface import Surface
from .sleeve import Sleeve, floor_between
from .unrolled import Span, Void, parts_of

Kind = Literal["ring", "groove", "pocket", "hole", "channel", "notch", "keyway", "irregular"]
"""A ring goes all round and a groove part of the way. A channel is open at an end, and a notch is a short one."""

# More voids than this are a pattern of dimples or plugs, and are not looked at one by one.
_MOST_VOIDS = 12
# A groove is this many times longer round the bore than it is wide, and at least this many degrees.
_SLENDER, _SHORTEST_GROOVE = 2.5, 60.0
# A circle fills 0.79 of its box; a helical or slanted groove fills far less.
_LEAST_FILL = 0.55
# Keyways of GOST 23360 are at least 0.2 d wide and 0.039 d deep.
_KEY_WIDTH, _KEY_DEPTH = 0.15, 0.035
# Where a recess is probed, as shares of its arc and width. An oil hole may take the place of some.
_ALONG_A_GROOVE = tuple((share, 0.5) for share in (0.28, 0.4, 0.5, 0.6, 0.72))
_ALONG_THE_AXIS = tuple((0.5, share) for share in (0.1, 0.28, 0.5, 0.72, 0.9))


class Opening(NamedTuple):
    kind: Kind
    size: float  # along the axis; the diameter of a hole
    arc: float
    azimuth: float  # of its middle
    z: float
    depth: float | None = None
    faces: tuple[int, ...] = ()


def openings_of(sleeve: Sleeve) -> list[Opening]:
    rings, channels, voids = sleeve.bore
    found = [_ring(sleeve, span) for span in rings]
    voids = [*(void for void in channels if void is not sleeve.open_side), *voids]
    # Less than this is the run-out of a chamfer, a marking, or a joint drawn without a gap.
    voids = [void for void in voids if void.area > 1e-4 * 360 * sleeve.width]
    if len(voids) > _MOST_VOIDS:
        return found + [_opening("channel" if _is_open(sleeve, void) else "irregular", void) for void in voids]
    return found + [opening for void in voids for opening in _classified(sleeve, void)]


def has_key_walls(sleeve: Sleeve, void: Void) -> bool:
    """Whether two flat sides, parallel to the axis, face each other across the void as far apart as a key is wide."""
    axis = sleeve.axis
    across = axis.direction.cross(_spoke(sleeve, void.azimuth()))
    offsets = [
        (axis.origin - surface.origin).dot(surface.direction)
        for surface in sleeve.surfaces
        if surface.kind == "plane" and are_parallel(surface.direction, across, 0.02)
    ]
    return sum(offset >= _KEY_WIDTH * sleeve.radius for offset in offsets) >= 2


def _opening(kind: Kind, void: Void, depth: float | None = None, faces: tuple[int, ...] = ()) -> Opening:
    return Opening(kind, void.width, void.arc, void.azimuth(), (void.z_min + void.z_max) / 2, depth, faces)


def _ring(sleeve: Sleeve, span: Span) -> Opening:
    low, high = span
    bands = floor_between(sleeve.profile, low, high)
    # The floors of deeper pockets are among them.
    floor = [band for band in bands if band.coverage >= 0.9 * max(band.coverage for band in bands)]
    depth = max(band.r_max for band in floor) - sleeve.radius if floor else None
    return Opening("ring", high - low, sleeve.arc, 0.0, (low + high) / 2, depth, faces_of(floor))


def _classified(sleeve: Sleeve, void: Void) -> list[Opening]:
    if _is_open(sleeve, void):
        return [_open_ended(sleeve, void)]
    if hole := _drilled_hole(sleeve, void):
        return [_opening("hole", void, faces=hole.faces)._replace(size=2 * hole.radius)]
    if groove := _groove_in(sleeve, void):
        wider = parts_of(strip for strip in void.strips if strip.width > 1.05 * groove.width)
        return [_recess(sleeve, "groove", groove), *(each for part in wider for each in _classified(sleeve, part))]
    if _fill(void) < _LEAST_FILL and void.arc > _SHORTEST_GROOVE:
        return [_opening("irregular", void)]
    pocket = _recess(sleeve, "pocket", void)
    # An axial groove that a wider hole feeds counts by its area.
    return [pocket if _fill(void) > 0.75 else pocket._replace(arc=void.area / void.width)]


def _is_open(sleeve: Sleeve, void: Void) -> bool:
    return min(void.z_min - sleeve.z_min, sleeve.z_max - void.z_max) < 0.02


def _fill(void: Void) -> float:
    return void.area / (void.arc * void.width)


def _open_ended(sleeve: Sleeve, void: Void) -> Opening:
    if void.width < 0.25 * sleeve.width:
        return _opening("notch", void)
    if void.arc > 90 or (void.arc > 20 and _fill(void) < _LEAST_FILL):
        return _opening("irregular", void)
    depth = _depth(sleeve, void)
    if depth is not None and len(sleeve.solids) == 1:
        share = depth / sleeve.diameter
        # The flat of a D-shaped bore and a moulded key stand proud of the bore; a round key lies deep in it.
        if share < 0 or share > 0.12 or (share >= _KEY_DEPTH and has_key_walls(sleeve, void)):
            return _opening("keyway", void, depth)
    return _opening("channel", void, depth)


def _drilled_hole(sleeve: Sleeve, void: Void) -> Surface | None:
    """The narrowest cylinder that opens as this void, with or without a countersink."""
    mouth = _point(sleeve, void.azimuth(), (void.z_min + void.z_max) / 2, sleeve.radius)
    size = max(void.width, sleeve.chord(void.arc))
    is_round = 0.7 < _fill(void) < 0.85 and min(void.width, sleeve.chord(void.arc)) > 0.75 * size
    holes = [
        surface
        for surface in sleeve.surfaces
        if surface.kind == "cylinder"
        and not surface.convex
        and surface.turns > 0.45
        and (0.35 if is_round else 0.85) * size <= 2 * surface.radius <= 1.05 * size
        and not are_parallel(surface.direction, sleeve.axis.direction, 0.3)
        and surface.axis.locate(mouth)[0] < 0.3 * surface.radius
    ]
    return min(holes, key=lambda hole: hole.radius, default=None)


def _groove_in(sleeve: Sleeve, void: Void) -> Void | None:
    """The void without the pockets or holes that widen it, if what is left runs straight round the bore."""
    if void.arc < _SHORTEST_GROOVE:
        return None
    by_width, half = sorted(void.strips, key=lambda strip: strip.width), void.arc / 2
    for usual in by_width:
        half -= usual.arc
        if half <= 0:
            break
    straight = all(strip.z_min < (usual.z_min + usual.z_max) / 2 < strip.z_max for strip in void.strips)
    if not straight or math.radians(void.arc) * sleeve.radius < _SLENDER * usual.width:
        return None
    return Void([strip._replace(z_min=usual.z_min, z_max=usual.z_max) for strip in void.strips])


def _recess(sleeve: Sleeve, kind: Kind, void: Void) -> Opening:
    depth = _depth(sleeve, void, _ALONG_A_GROOVE if kind == "groove" else _ALONG_THE_AXIS)
    if depth is not None and depth <= 0:
        return _opening("keyway", void, depth)
    return _opening(kind, void, depth, _faces_within(sleeve, void, depth or 0.0))


def _depth(sleeve: Sleeve, void: Void, probes: tuple[tuple[float, float], ...] = _ALONG_THE_AXIS) -> float | None:
    """How far behind the bore's surface rays from the axis meet material; None where most go right through."""
    places = [(void.azimuth(round_), void.z_min + along * void.width) for round_, along in probes]
    reach = 3 * sleeve.radius
    rays = [
        Part.makeLine(_point(sleeve, *place, 0.1 * sleeve.radius), _point(sleeve, *place, reach)) for place in places
    ]
    hits = [
        vertex.Point
        for solid in sleeve.solids
        for vertex in sleeve.model.solids[solid].common(Part.Compound(rays)).Vertexes
    ]
    depths = []
    for azimuth, z in places:
        start, spoke = sleeve.axis.point_at(z), _spoke(sleeve, azimuth)
        radii = [(hit - start).dot(spoke) for hit in hits if (hit - start).cross(spoke).Length < 1e-3]
        if radii:
            depths.append(min(radii) - sleeve.radius)
    return statistics.median_high(depths) if len(depths) > 1 else None


def _faces_within(sleeve: Sleeve, void: Void, depth: float) -> tuple[int, ...]:
    """The recess's own faces, for highlighting."""
    axis, middle, reach, low, high = sleeve.axis, void.azimuth(), void.arc / 2 + 1, void.z_min - 0.1, void.z_max + 0.1

    def is_within(point: Vector) -> bool:
        r, z = axis.locate(point)
        return low <= z <= high and r <= 1.1 * sleeve.radius + depth and apart(axis.azimuth(point), middle) <= reach

    return tuple(
        index
        for surface in sleeve.surfaces
        for index, face in zip(surface.faces, surface.face_shapes, strict=True)
        if all(is_within(vertex.Point) for vertex in face.Vertexes)
    )


def apart(first: float, second: float) -> float:
    """The degrees between two azimuths, 0 to 180."""
    return abs((first - second + 180) % 360 - 180)


def _spoke(sleeve: Sleeve, azimuth: float) -> Vector:
    """The unit vector from the axis towards an azimuth."""
    axis = sleeve.axis
    some = max((axis.direction.cross(each) for each in (Vector(1, 0, 0), Vector(0, 1, 0))), key=lambda v: v.Length)
    return Rotation(axis.direction, azimuth - axis.azimuth(axis.origin + some)).multVec(some / some.Length)


def _point(sleeve: Sleeve, azimuth: float, z: float, radius: float) -> Vector:
    return sleeve.axis.point_at(z) + _spoke(sleeve, azimuth) * radius
