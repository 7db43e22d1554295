"""The edges of a face, seen in the (r, z) half-plane of an axis and around that axis."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

import Part
from FreeCAD import Vector

from .axis import Axis, ProfilePoint, are_parallel

_STEPS = 12


@dataclass
class Outline:
    points: list[ProfilePoint] = field(default_factory=list)
    arcs: list[tuple[float, float]] = field(default_factory=list)
    """The radius and the degrees of each edge that is an arc about the axis, be it a circle or a spline."""

    def closes_at(self, radius: float, tolerance: float) -> bool:
        """Whether the arcs of this radius make up a whole circle."""
        return sum(span for r, span in self.arcs if abs(r - radius) <= tolerance) > 359.9


def outline_of(face: Part.Face, axis: Axis, tolerance: float) -> Outline:
    """Lines and circles cost a point or two; only other curves are sampled."""
    outline = Outline()
    for edge in face.Edges:
        curve = _curve_of(edge)
        if isinstance(curve, Part.Circle) and are_parallel(curve.Axis, axis.direction):
            first, last = edge.ParameterRange
            (r, z), radius = axis.locate(curve.Center), curve.Radius
            if r <= tolerance:
                outline.points.append((radius, z))
                outline.arcs.append((radius, math.degrees(last - first)))
                continue
            if last - first > math.tau - 1e-6:
                outline.points += [(abs(r - radius), z), (r + radius, z)]
                continue
        points = _points_on(edge, curve, axis)
        places = [axis.locate(point) for point in points]
        outline.points += places
        is_round = len(places) > 3 and all(math.dist(place, places[0]) <= tolerance for place in places)
        if is_round and places[0][0] > tolerance:
            steps = pairwise(map(axis.azimuth, points))
            outline.arcs.append((places[0][0], abs(sum((b - a + 180) % 360 - 180 for a, b in steps))))
    return outline


def edge_points(edge: Part.Edge) -> list[Vector]:
    """Points along an edge, both ends included; one point for the pole of a sphere or cone."""
    if edge.Degenerated:
        return [vertex.Point for vertex in edge.Vertexes]
    first, last = edge.ParameterRange
    return [edge.valueAt(first + (last - first) * step / _STEPS) for step in range(_STEPS + 1)]


def covered_angle(faces: Iterable[Part.Face], axis: Axis) -> float:
    """The degrees about `axis` in which there is some part of the faces' edges."""
    spans = []
    for face in faces:
        for edge in face.Edges:
            points = [point for point in _points_on(edge, _curve_of(edge), axis) if axis.locate(point)[0] > 1e-6]
            for first, second in pairwise(map(axis.azimuth, points)):
                low, high = sorted((first, second))
                spans += [(low, high)] if high - low <= 180 else [(0.0, low), (high, 360.0)]
    covered = reached = 0.0
    for low, high in sorted(spans):
        covered += max(0.0, high - max(low, reached))
        reached = max(reached, high)
    return covered


def contains(face: Part.Face, point: Vector) -> bool:
    """Whether a point of the unbounded surface lies within the face's edges."""
    box = face.BoundBox
    box.enlarge(0.05 * box.DiagonalLength)  # the box of a meshed face is a little too small
    return bool(box.isInside(point) and face.isInside(point, 1e-4, True))


def _curve_of(edge: Part.Edge) -> object:
    try:
        return edge.Curve
    except TypeError:  # a degenerate edge has no curve
        return None


def _points_on(edge: Part.Edge, curve: object, axis: Axis) -> list[Vector]:
    """A line needs only its ends, and the point nearest to the axis where that lies between them."""
    if not isinstance(curve, Part.Line):
        return edge_points(edge)
    start, end = map(edge.valueAt, edge.ParameterRange)
    run = (end - start).cross(axis.direction)
    if run.Length > 1e-6:
        part = -(start - axis.origin).cross(axis.direction).dot(run) / run.dot(run)
        if 0 < part < 1:
            return [start, start + (end - start) * part, end]
    return [start, end]
