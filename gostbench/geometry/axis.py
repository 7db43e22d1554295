"""A straight line in space, and cylindrical coordinates about it. Lengths are in mm."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from FreeCAD import Vector

LENGTH_TOLERANCE = 2e-3
"""Lengths closer than this, in mm, are equal."""
ANGLE_TOLERANCE = 1e-3
"""Directions closer than this, in radians, are equal."""

Triple = tuple[float, float, float]
ProfilePoint = tuple[float, float]
"""(r, z): the distance from an axis and the position along it."""


def are_parallel(first: Vector, second: Vector, tolerance: float = ANGLE_TOLERANCE) -> bool:
    """Whether two unit vectors lie along one direction, in either sense."""
    return bool(first.cross(second).Length <= tolerance)


@dataclass(frozen=True, eq=False)
class Axis:
    """z is counted from `origin` along the unit vector `direction`; both are arbitrary."""

    origin: Vector
    direction: Vector
    play: float = 0.0
    """A ring that is this far off centre is still in its profile."""

    def locate(self, point: Vector) -> ProfilePoint:
        offset = point - self.origin
        return offset.cross(self.direction).Length, offset.dot(self.direction)

    def point_at(self, z: float) -> Vector:
        return self.origin + self.direction * z

    def radial(self, point: Vector) -> Vector:
        """The unit vector from the axis towards `point`; a null vector on the axis."""
        offset = point - self.point_at(self.locate(point)[1])
        return offset / offset.Length if offset.Length > 1e-12 else Vector()

    def azimuth(self, point: Vector) -> float:
        """The angle of `point` about the axis, 0 to 360 degrees from an arbitrary start."""
        offset = point - self.origin
        first, second = self._across
        return math.degrees(math.atan2(offset.dot(second), offset.dot(first))) % 360

    def coincides(self, other: Axis, tolerance: float = LENGTH_TOLERANCE) -> bool:
        """Whether `other` is the same line, in either sense."""
        if not are_parallel(self.direction, other.direction):
            return False
        r, z = self.locate(other.origin)
        return r <= tolerance + 1e-5 * abs(z)

    def reversed(self) -> Axis:
        return Axis(self.origin, -self.direction)

    def as_tuples(self, z: float = 0.0) -> tuple[Triple, Triple]:
        """The point at `z` and the direction, as `Recognition.axis` holds them."""
        point, direction = self.point_at(z), self.direction
        return (point.x, point.y, point.z), (direction.x, direction.y, direction.z)

    @cached_property
    def _across(self) -> tuple[Vector, Vector]:
        aside = Vector(1, 0, 0) if abs(self.direction.x) < 0.9 else Vector(0, 1, 0)
        second = self.direction.cross(aside).normalize()
        return second.cross(self.direction), second
