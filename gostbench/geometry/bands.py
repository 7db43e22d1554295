"""The profile of a part: each surface about an axis, as lines and arcs in the (r, z) half-plane."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import Part

from .axis import Axis, ProfilePoint
from .outline import Outline, contains, covered_angle, outline_of
from .surface import Kind, Surface

_ARC_STEPS = 12


@dataclass(eq=False)
class Band:
    """One unbroken stretch of a surface in the profile about `axis`.

    A bore in two half faces is one band; a bore parted by a ring groove is two.
    """

    surface: Surface
    axis: Axis
    faces: tuple[int, ...]
    """Indices into `Model.shape.Faces`."""
    face_shapes: list[Part.Face] = field(repr=False)
    points: list[ProfilePoint] = field(repr=False)
    """Where its edges and its extremes lie, in no order."""
    closed: bool = field(repr=False)
    """Known to go all round. Ask `is_full`, which also looks at the other bands."""
    r_min: float = field(init=False)
    r_max: float = field(init=False)
    z_min: float = field(init=False)
    z_max: float = field(init=False)

    def __post_init__(self) -> None:
        r, z = zip(*self.points, strict=True)
        self.r_min, self.r_max, self.z_min, self.z_max = min(r), max(r), min(z), max(z)

    @property
    def kind(self) -> Kind:
        return self.surface.kind

    @property
    def convex(self) -> bool:
        return self.surface.convex

    @property
    def solid(self) -> int:
        return self.surface.solid

    @property
    def length(self) -> float:
        """Its extent along the axis."""
        return self.z_max - self.z_min

    @property
    def z_middle(self) -> float:
        return (self.z_min + self.z_max) / 2

    @cached_property
    def coverage(self) -> float:
        """The degrees about the axis that it takes up: 360 for a ring, 180 for a half shell."""
        return 360.0 if self.closed else covered_angle(self.face_shapes, self.axis)

    @property
    def is_full(self) -> bool:
        return self.coverage > 359.0

    @cached_property
    def centre(self) -> ProfilePoint:
        """Of the arc that a sphere or torus makes in the profile."""
        return self.surface.major_radius, self.axis.locate(self.surface.origin)[1]

    @cached_property
    def meridian(self) -> list[ProfilePoint]:
        """Points from one end to the other: two for a straight band, more along a curved one."""
        if self.kind == "plane":
            return [(self.r_min, self.z_middle), (self.r_max, self.z_middle)]
        if self.kind in ("cylinder", "cone"):
            return [(self.radius_at(z), z) for z in (self.z_min, self.z_max)]
        if self.kind == "revolved":
            return sorted(set(self.points), key=lambda point: point[::-1])
        start, span = self.arc
        return [self.point_on_arc(start + span * i / _ARC_STEPS) for i in range(_ARC_STEPS + 1)]

    @cached_property
    def arc(self) -> tuple[float, float]:
        """A sphere's or torus's start and span, in degrees about `centre` from +r towards +z."""
        r_centre, z_centre = self.centre
        angles = sorted(math.degrees(math.atan2(z - z_centre, r - r_centre)) for r, z in self.points)
        if self.kind == "sphere":
            return angles[0], angles[-1] - angles[0]
        gap, start = max((b - a, b) for a, b in pairwise([*angles, angles[0] + 360]))
        return start % 360, 360 - gap

    def point_on_arc(self, angle: float) -> ProfilePoint:
        (r, z), radius = self.centre, self.surface.radius
        turn = math.radians(angle)
        return r + radius * math.cos(turn), z + radius * math.sin(turn)

    def radius_at(self, z: float) -> float:
        """Of a cylinder or cone, also beyond the band's ends."""
        return self.surface.radius + self.slope * (z - self.axis.locate(self.surface.origin)[1])

    @cached_property
    def slope(self) -> float:
        """dr/dz of a cylinder or cone."""
        sense = self.surface.direction.dot(self.axis.direction)
        return math.copysign(math.tan(math.radians(self.surface.half_angle)), sense)

    @cached_property
    def normal(self) -> ProfilePoint:
        """The (r, z) unit vector out of the material, at the band's middle."""
        if self.kind == "plane":
            return 0.0, math.copysign(1, self.surface.direction.dot(self.axis.direction))
        if self.kind in ("sphere", "torus"):
            angle = math.radians(self.arc[0] + self.arc[1] / 2)
        else:
            (r_start, z_start), (r_end, z_end) = self.meridian[0], self.meridian[-1]
            angle = -math.atan2(r_end - r_start, z_end - z_start)
        sign = 1 if self.convex else -1
        return sign * math.cos(angle), sign * math.sin(angle)

    def touches(self, other: Band) -> bool:
        """Whether the two bands' boxes in the profile meet or overlap."""
        slack = max(self.surface.tolerance, other.surface.tolerance)
        return (
            self.z_min <= other.z_max + slack
            and other.z_min <= self.z_max + slack
            and self.r_min <= other.r_max + slack
            and other.r_min <= self.r_max + slack
        )


def bands_of(surface: Surface, axis: Axis) -> list[Band]:
    """The bands of a surface that `is_about` the axis."""
    pieces = [
        _band_of_face(surface, axis, index, face)
        for index, face in zip(surface.faces, surface.face_shapes, strict=True)
    ]
    if len(pieces) == 1:
        return pieces
    bands: list[Band] = []
    for piece in pieces:
        touching = [band for band in bands if band.touches(piece)]
        bands = [band for band in bands if band not in touching]
        bands.append(_joined([*touching, piece]) if touching else piece)
    return bands


def _joined(bands: list[Band]) -> Band:
    return Band(
        bands[0].surface,
        bands[0].axis,
        tuple(index for band in bands for index in band.faces),
        [face for band in bands for face in band.face_shapes],
        list({point for band in bands for point in band.points}),
        any(band.closed for band in bands),
    )


def _band_of_face(surface: Surface, axis: Axis, index: int, face: Part.Face) -> Band:
    outline = outline_of(face, axis, surface.tolerance)
    on_axis = _points_on_axis(surface, axis, face, outline)
    closed = bool(on_axis) or any(span > 359.9 for _, span in outline.arcs)
    band = Band(surface, axis, (index,), [face], outline.points + on_axis, closed)
    if surface.kind not in ("sphere", "torus"):
        return band
    # An arc's extremes, such as the bottom of a groove, can lie between its edges.
    start, span = band.arc
    crests = [band.point_on_arc(a) for a in (0, 90, 180, 270) if (a - start) % 360 < span]
    return Band(surface, axis, (index,), [face], band.points + crests, closed)


def _points_on_axis(surface: Surface, axis: Axis, face: Part.Face, outline: Outline) -> list[ProfilePoint]:
    """Where the axis goes through the face: the middle of a disc, the poles of a sphere."""
    if surface.kind == "plane":
        (inner, z), (outer, _) = min(outline.points), max(outline.points)
        if inner <= surface.tolerance:
            return []
        if outline.closes_at(inner, surface.tolerance):
            return [(0.0, z)] if outer - inner <= surface.tolerance else []
        heights = [z]
    elif surface.kind == "sphere" and sum(span > 359.9 for _, span in outline.arcs) < 2:
        z = axis.locate(surface.origin)[1]
        heights = [z - surface.radius, z + surface.radius]
    else:
        return []
    return [(0.0, z) for z in heights if contains(face, axis.point_at(z))]
