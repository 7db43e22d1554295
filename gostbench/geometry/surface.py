"""The analytic surface that one or more faces of a solid lie on."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import Part
from FreeCAD import Vector

from .axis import LENGTH_TOLERANCE, Axis, are_parallel

Kind = Literal["plane", "cylinder", "cone", "sphere", "torus", "revolved", "other"]
"""`revolved` is any further surface of revolution, `other` a free form such as a thread."""

AXIAL_KINDS = ("cylinder", "cone", "torus", "revolved")
"""The kinds that have an axis of their own."""


@dataclass(eq=False)
class Surface:
    """All faces of one solid that lie on one surface and have their material on the same side."""

    kind: Kind
    origin: Vector
    """The centre of a sphere or torus; else a point of the plane or axis, near the faces."""
    direction: Vector
    """A plane's outward normal; else along the axis, towards the wide end of a cone."""
    radius: float = 0.0
    """Of a cylinder, a sphere or a torus's tube; of a cone or revolved surface at `origin`."""
    major_radius: float = 0.0
    """From a torus's axis to its tube's centre; negative where that lies beyond the axis (a barrel)."""
    half_angle: float = 0.0
    """Of a cone, in degrees, above 0 and below 90."""
    convex: bool = False
    """True for a shaft, a ball or a rounded edge; false for a hole, a socket, a groove or a plane."""
    tolerance: float = LENGTH_TOLERANCE
    """How well its dimensions are known; wider for approximated NURBS."""
    turns: float = 0.0
    """Roughly how often its faces go round its axis, summed. `Band.coverage` is exact."""
    solid: int = 0
    """An index into `Model.solids`."""
    faces: tuple[int, ...] = ()
    """Indices into `Model.shape.Faces`."""
    face_shapes: list[Part.Face] = field(default_factory=list, repr=False)

    @cached_property
    def axis(self) -> Axis:
        """Its own axis. That of a plane is a normal, that of a sphere is arbitrary."""
        return Axis(self.origin, self.direction)

    @cached_property
    def area(self) -> float:
        """Slow: the kernel integrates each face."""
        return float(sum(face.Area for face in self.face_shapes))

    def is_about(self, axis: Axis) -> bool:
        """Whether turning about `axis` leaves the unbounded surface in place."""
        if self.kind == "plane":
            return are_parallel(self.direction, axis.direction)
        if self.kind == "sphere":
            return axis.locate(self.origin)[0] <= self.tolerance
        return self.kind != "other" and axis.coincides(self.axis, self.tolerance)

    def continues(self, other: Surface) -> bool:
        """Whether `other`, of the same kind and convexity, is the same unbounded surface."""
        tolerance = max(self.tolerance, other.tolerance)
        offset = other.origin - self.origin
        if self.kind == "sphere":
            return max(offset.Length, abs(self.radius - other.radius)) <= tolerance
        if self.kind == "other" or not other.is_about(self.axis):
            return False
        along = offset.dot(self.direction)
        same_sense = self.direction.dot(other.direction) > 0
        if self.kind == "plane":
            return bool(same_sense and abs(along) <= tolerance)
        if self.kind == "cone":
            radius = self.radius + along * math.tan(math.radians(self.half_angle))
            same_slope = same_sense and abs(self.half_angle - other.half_angle) < 0.02
            return bool(same_slope and abs(radius - other.radius) <= tolerance)
        misfit = max(abs(self.radius - other.radius), abs(self.major_radius - other.major_radius))
        return misfit <= tolerance and (self.kind == "cylinder" or abs(along) <= tolerance)


def analytic_surface(face: Part.Face) -> Surface | None:
    """The surface as the kernel states it, or None where it has to be fitted."""
    try:
        geometry = face.Surface
    except TypeError:  # a surface type that FreeCAD does not wrap
        return None
    if not isinstance(geometry, Part.Plane | Part.Cylinder | Part.Cone | Part.Sphere | Part.Toroid):
        return None
    u_first, u_last, v_first, v_last = face.ParameterRange
    u, v = (u_first + u_last) / 2, 0.53 * v_first + 0.47 * v_last
    point, normal = face.valueAt(u, v), face.normalAt(u, v)
    if isinstance(geometry, Part.Plane):
        return Surface("plane", point, normal)
    centre, direction = geometry.Center, geometry.Axis
    if isinstance(geometry, Part.Sphere):
        convex = normal.dot(point - centre) > 0
        return Surface("sphere", centre, direction, geometry.Radius, convex=convex)
    if isinstance(geometry, Part.Toroid):
        surface = _torus(geometry, point, normal)
    else:
        surface = straight_surface(Axis(centre, direction), point, normal)
    surface.turns = (u_last - u_first) / math.tau
    return surface


def straight_surface(axis: Axis, point: Vector, normal: Vector) -> Surface:
    """The cylinder or cone about `axis` that has the outward `normal` at `point`."""
    direction = axis.direction
    foot = axis.point_at((point - axis.origin).dot(direction))
    spoke = point - foot
    radius = spoke.Length
    outward, along = normal.dot(spoke) / radius, normal.dot(direction)
    if abs(along) < 1e-6:
        return Surface("cylinder", foot, direction, radius, convex=outward > 0)
    if abs(outward) < 1e-6:
        return Surface("plane", point, normal)
    half_angle = math.degrees(math.atan(abs(along / outward)))
    widening = direction if along * outward < 0 else -direction
    return Surface("cone", foot, widening, radius, half_angle=half_angle, convex=outward > 0)


def _torus(geometry: Part.Toroid, point: Vector, normal: Vector) -> Surface:
    axis, tube = Axis(geometry.Center, geometry.Axis), geometry.MinorRadius
    r, z = axis.locate(point)
    major = min(
        (geometry.MajorRadius, -geometry.MajorRadius),
        key=lambda centre: abs(math.hypot(r - centre, z) - tube),
    )
    convex = normal.dot(point - axis.origin - axis.radial(point) * major) > 0
    if abs(major) <= LENGTH_TOLERANCE:
        return Surface("sphere", axis.origin, axis.direction, tube, convex=convex)
    return Surface("torus", axis.origin, axis.direction, tube, major, convex=convex)
