"""Solids of revolution from (r, z) outlines, and the rules that their dimensions must keep."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import Part
from FreeCAD import Matrix, Vector

from ...calc.errors import InputError
from ...calc.text import Text

LEAST_GAP = 1e-3
"""In mm: nearer faces are one face to the CAD kernel's booleans and to STEP."""

THE_BORE = Text("which is the bore", "это диаметр отверстия")
_ABOVE = Text("must be above {bound} mm, {why}", "должно быть больше {bound} мм: {why}")
_BELOW = Text("must be below {bound} mm, {why}", "должно быть меньше {bound} мм: {why}")


class Point(NamedTuple):
    """A corner of an outline or, with `via`, a point on the arc that joins its two neighbours."""

    r: float
    z: float
    via: bool = False

    def mirrored(self) -> Point:
        return Point(self.r, -self.z, self.via)


def mirrored_run(run: Sequence[Point]) -> list[Point]:
    """Mirrored in z = 0 and reversed, so that an outline goes on through it."""
    return [point.mirrored() for point in reversed(run)]


def require(condition: bool, name: str, reason: str) -> None:
    if not condition:
        raise InputError(reason, name)


def require_above(name: str, value: float, bound: float, why: Text) -> None:
    if not value >= bound + LEAST_GAP:
        raise InputError(_ABOVE.format(bound=round(float(bound), 3), why=why), name)


def require_below(name: str, value: float, bound: float, why: Text) -> None:
    if not value <= bound - LEAST_GAP:
        raise InputError(_BELOW.format(bound=round(float(bound), 3), why=why), name)


def turn(outline: Iterable[Point]) -> Part.Solid:
    """The solid that a closed outline sweeps about z. Repeated corners, and those on a straight run, are dropped."""
    points = _essential(list(outline))
    vectors = [Vector(point.r, 0, point.z) for point in (*points, points[0])]
    edges = [
        Part.Arc(*vectors[at - 1 : at + 2]).toShape() if point.via else Part.makeLine(*vectors[at : at + 2])
        for at, point in enumerate(points)
        if not points[(at + 1) % len(points)].via
    ]
    return Part.Face(Part.Wire(edges)).revolve(Vector(), Vector(0, 0, 1), 360).Solids[0]


def tube(inner_diameter: float, outer_diameter: float, z_low: float, z_high: float) -> Part.Solid:
    inner, outer = inner_diameter / 2, outer_diameter / 2
    return turn([Point(inner, z_low), Point(outer, z_low), Point(outer, z_high), Point(inner, z_high)])


def spaced(shape: Part.Shape, count: int, start: float = 0.0) -> list[Part.Shape]:
    """`count` instances that share one geometry, evenly spaced about z; `start` is a share of their pitch."""
    instances = []
    for index in range(count):
        rotation = Matrix()
        rotation.rotateZ(2 * math.pi * (index + start) / count)
        instances.append(shape.transformed(rotation))
    return instances


def _essential(points: Sequence[Point]) -> list[Point]:
    distinct = [point for at, point in enumerate(points) if math.dist(point[:2], points[at - 1][:2]) > 1e-6]
    return [
        point
        for at, point in enumerate(distinct)
        if not _on_straight_run(distinct[at - 1], point, distinct[(at + 1) % len(distinct)])
    ]


def _on_straight_run(before: Point, point: Point, after: Point) -> bool:
    if before.via or point.via or after.via:
        return False
    cross = (point.r - before.r) * (after.z - point.z) - (point.z - before.z) * (after.r - point.r)
    return abs(cross) <= 1e-9 * math.dist(before[:2], point[:2]) * math.dist(point[:2], after[:2])
