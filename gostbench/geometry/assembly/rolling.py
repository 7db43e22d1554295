"""Gathering the solids of rolling bearings: circles of equal elements, and the rings that they touch."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from FreeCAD import Vector

from ..axis import Axis, ProfilePoint
from ..fitting import Array
from ..recognisers.rolling.grouping import FARTHEST_ROWS
from ..recognisers.rolling.inputs import CHECK
from ..recognisers.rolling.row import WIDEST_GAP
from ..recognisers.rolling.search import can_roll, element_surfaces
from ..surface import AXIAL_KINDS, Surface
from .solids import Crowd, Form, Nearby, Proposal, Solid, largest_first, locate_all

# A ring that is this many times wider or thicker than its rows is a shaft, a gear or a housing.
_HOST = 5.0


class _Element(NamedTuple):
    """A ball or a roller, in the coordinates of its form."""

    centre: Vector
    half_axis: Vector
    """From the centre to one end of a roller; null for a ball."""
    radius: float


class _Reading:
    """What a form may be in a bearing."""

    def __init__(self, form: Form) -> None:
        self._model = form.model
        self.elements: list[_Element] = []
        with suppress(Exception):  # a damaged solid is reported when it is measured
            lone = _lone_element(form)
            fused = element_surfaces(form.model) if form.model and lone is None else []
            self.elements = [lone] if lone else [_element(surface) for surface in fused]

    def distance_to(self, point: ProfilePoint) -> float:
        """From a point in the profile about its axis."""
        starts, runs = self._lines
        parts = np.clip(((point - starts) * runs).sum(axis=1) / ((runs * runs).sum(axis=1) + 1e-18), 0, 1)
        return float(np.hypot(*(starts + runs * parts[:, None] - point).T).min(initial=math.inf))

    @cached_property
    def _lines(self) -> tuple[Array, Array]:
        assert self._model is not None
        lines = np.empty((0, 2, 2))
        with suppress(Exception):  # a damaged ring touches nothing, and is reported when it is measured
            profile = self._model.profile(self._model.axes[0])
            lines = np.array([line for band in profile for line in pairwise(band.meridian)]).reshape(-1, 2, 2)
        return lines[:, 0], lines[:, 1] - lines[:, 0]


@dataclass(eq=False)
class _Row:
    axis: Axis
    centre: Vector
    """Of the pitch circle."""
    pitch_radius: float
    size: float
    """The greater of an element's diameter and length."""
    elements: list[Solid]
    rings: list[Solid] = field(default_factory=list)

    def is_beside(self, other: _Row) -> bool:
        apart = math.hypot((self.centre - other.centre).Length, self.pitch_radius - other.pitch_radius)
        return apart <= FARTHEST_ROWS * max(self.size, other.size)


_readings: WeakKeyDictionary[Form, _Reading] = WeakKeyDictionary()


def rolling_bearings(crowd: Crowd) -> Iterator[list[Proposal]]:
    """A shaft or a housing that is a raceway belongs to each bearing that runs on it."""
    for rows in _joined(_rows(crowd)):
        axis = rows[0].axis
        rings = largest_first(ring for row in rows for ring in row.rings)
        own = [ring for ring in rings if not _is_host(ring, rows)]
        elements = [element for row in rows for element in row.elements]
        solids = [*crowd.with_contents([*own, *elements], axis), *rings]
        yield [Proposal(CHECK, list(dict.fromkeys(solids)))]


def _reading(form: Form) -> _Reading:
    if form not in _readings:
        _readings[form] = _Reading(form)
    return _readings[form]


def _lone_element(form: Form) -> _Element | None:
    """Where the solid is one ball or roller, or a piece of one: it stays within its own widest surface."""
    rolling = [surface for surface in form.surfaces if surface.convex and can_roll(surface)]
    spheres = [surface for surface in rolling if surface.kind == "sphere"]
    if spheres and len(spheres) == len(rolling):
        ball = _element(max(spheres, key=lambda sphere: sphere.radius))
        reach = np.linalg.norm(form.corners - tuple(ball.centre), axis=1).max()
        is_bored = any(surface.kind in AXIAL_KINDS for surface in form.surfaces)
        return ball if reach < 1.01 * ball.radius and not is_bored else None
    if not rolling or form.axis is None or not all(surface.is_about(form.axis) for surface in form.surfaces):
        return None
    roller = _roller(form.corners, form.axis)
    bores = (_element(s).radius for s in form.surfaces if s.kind != "plane" and not s.convex)
    return roller if max(bores, default=0.0) < 0.6 * roller.radius else None


def _element(surface: Surface) -> _Element:
    if surface.kind == "sphere":
        return _Element(surface.origin, Vector(), surface.radius)
    corners = [tuple(vertex.Point) for face in surface.face_shapes for vertex in face.Vertexes]
    return _roller(np.array(corners), surface.axis)


def _roller(corners: Array, axis: Axis) -> _Element:
    r, z = locate_all(corners, axis)
    half_length = float(z.max() - z.min()) / 2
    return _Element(axis.point_at(float(z.min()) + half_length), axis.direction * half_length, float(r.max()))


def _rows(crowd: Crowd) -> list[_Row]:
    owners = [(solid, element) for solid in crowd.solids for element in _reading(solid.form).elements]
    if len(owners) < 3:
        return []
    nearby = Nearby(solid.placement.multVec(element.centre) for solid, element in owners)
    radii = np.array([element.radius for _, element in owners])
    rows: dict[int, _Row] = {}
    rolling: set[Solid] = set()
    for ring in largest_first(crowd.solids):
        if ring in rolling or ring.axis is None:
            continue
        near = np.array(nearby.within(ring.centre, 0.75 * ring.form.size), dtype=int)
        r, z = locate_all(nearby.points[near], ring.axis)
        for circle in _circles(r, z, radii[near]):
            first = int(near[circle[0]])
            solid, element = owners[first]
            centre = Vector(*nearby.points[first])
            if _touches(ring, centre, solid.placement.Rotation.multVec(element.half_axis), element.radius):
                size = 2 * max(element.radius, element.half_axis.Length)
                members = [owners[index][0] for index in near[circle]]
                row = _Row(ring.axis, ring.axis.point_at(float(z[circle[0]])), float(r[circle[0]]), size, members)
                rolling.update(member for member in members if len(_reading(member.form).elements) == 1)
                rows.setdefault(first, row).rings.append(ring)
    return list(rows.values())


def _circles(r: Array, z: Array, radii: Array) -> Iterator[list[int]]:
    """The indices of three or more equal elements at one place of the profile."""
    left = np.flatnonzero(r > radii)
    while len(left) >= 3:
        first = left[0]
        alike = np.hypot(r[left] - r[first], z[left] - z[first]) + abs(radii[left] - radii[first]) < 0.1 * radii[first]
        alike[0] = True
        if alike.sum() >= 3:
            yield left[alike].tolist()
        left = left[~alike]


def _touches(ring: Solid, centre: Vector, half_axis: Vector, radius: float) -> bool:
    """A roller is tried off its middle too, where a raceway may have an oil groove."""
    assert ring.axis is not None
    places = (centre + half_axis * part for part in ((0.0, -0.5, 0.5) if half_axis.Length > radius else (0.0,)))
    reading = _reading(ring.form)
    return any(reading.distance_to(ring.axis.locate(place)) <= (1 + WIDEST_GAP) * radius for place in places)


def _joined(rows: list[_Row]) -> list[list[_Row]]:
    """Rows that stand side by side on one ring. A shaft joins none."""
    groups = {row: [row] for row in rows}
    by_ring: dict[Solid, list[_Row]] = {}
    for row in rows:
        for ring in row.rings:
            for other in by_ring.setdefault(ring, []):
                is_joined = row.is_beside(other) and (ring in row.elements or not _is_host(ring, [row, other]))
                if is_joined and groups[other] is not groups[row]:
                    merged = groups[other] + groups[row]
                    groups.update(dict.fromkeys(merged, merged))
            by_ring[ring].append(row)
    return list({id(group): group for group in groups.values()}.values())


def _is_host(ring: Solid, rows: list[_Row]) -> bool:
    row, span = rows[0], ring.span
    width = max((other.centre - row.centre).Length for other in rows) + row.size
    return span.length > _HOST * width or span.r_max - span.r_min > _HOST * row.size
