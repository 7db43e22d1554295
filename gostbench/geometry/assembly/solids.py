"""The solids of an assembly: each distinct one read once, and its instances found by place."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import accumulate
from typing import NamedTuple

import numpy as np
import Part
from FreeCAD import Placement, Vector

from ..axis import Axis
from ..bodies import identity_of
from ..fitting import Array
from ..model import Model
from ..recognition import Recognition
from ..surface import Surface

# Parts of an assembly are taken for coaxial within this part of their size, and this many radians.
_OFF_CENTRE = 0.02
_OFF_ANGLE = 0.02
# Assemblies are laid out along the coordinate axes; along this direction their parts do not coincide.
_SKEW = np.array([0.6, 0.48, 0.64])


class Span(NamedTuple):
    """A ring-shaped space about an axis."""

    r_min: float
    r_max: float
    z_min: float
    z_max: float

    @property
    def length(self) -> float:
        return self.z_max - self.z_min

    @property
    def z_middle(self) -> float:
        return (self.z_min + self.z_max) / 2

    def holds(self, other: Span) -> bool:
        """A seal may stand a little proud of the rings, and a cage further."""
        slack = 0.1 * min(self.r_max - self.r_min, self.length)
        inset = min(other.r_min - self.r_min, self.r_max - other.r_max)
        proud = max(self.z_min - other.z_min, other.z_max - self.z_max)
        return inset >= -slack and proud <= (min(0.3 * other.length, 3 * slack) if inset > slack else 0.0) + slack

    def joined(self, other: Span) -> Span:
        return Span(
            min(self.r_min, other.r_min),
            max(self.r_max, other.r_max),
            min(self.z_min, other.z_min),
            max(self.z_max, other.z_max),
        )


class Form:
    """A solid in its own coordinates, shared by its instances."""

    def __init__(self, shape: Part.Shape) -> None:
        self.shape = shape
        box = shape.BoundBox  # too large to measure with, but good enough to search by
        self.centre: Vector = box.Center
        self.size: float = box.DiagonalLength

    @cached_property
    def model(self) -> Model | None:
        """None for a solid that cannot be read; measuring it tells why."""
        try:
            model = Model(self.shape)
            model.axes  # noqa: B018 - a face that cannot be read must fail here
        except Exception:  # the kernel's errors share no narrower base
            return None
        return model

    @property
    def surfaces(self) -> list[Surface]:
        return self.model.surfaces if self.model else []

    @property
    def axis(self) -> Axis | None:
        return self.model.axes[0] if self.model and self.model.axes else None

    @cached_property
    def face_count(self) -> int:
        return int(self.shape.countElement("Face"))

    @cached_property
    def corners(self) -> Array:
        return np.array([tuple(vertex.Point) for vertex in self.shape.Vertexes] or [tuple(self.centre)])


class Forms:
    """Gives all instances of a solid the same Form."""

    def __init__(self) -> None:
        self._by_hash: dict[int, list[Form]] = defaultdict(list)

    def of(self, solid: Part.Shape) -> Form:
        bare = Part.Shape(solid)
        bare.Placement = Placement()
        return self.of_bare(bare, identity_of(bare))

    def of_bare(self, bare: Part.Shape, identity: int) -> Form:
        """For a solid without a placement, whose `identity_of` is known."""
        known = self._by_hash[identity]
        form = next((form for form in known if form.shape.isPartner(bare)), None)
        if form is None:
            known.append(form := Form(bare))
        return form


@dataclass(eq=False)
class Solid:
    """An instance of a form."""

    form: Form
    placement: Placement

    @cached_property
    def centre(self) -> Vector:
        return self.placement.multVec(self.form.centre)

    @cached_property
    def axis(self) -> Axis | None:
        """Its main axis, with z counted as on its form."""
        return None if self.form.axis is None else self.place(self.form.axis)

    @cached_property
    def span(self) -> Span:
        """About its own axis."""
        assert self.axis is not None
        return self.span_about(self.axis)

    def place(self, axis: Axis) -> Axis:
        return Axis(self.placement.multVec(axis.origin), self.placement.Rotation.multVec(axis.direction))

    def span_about(self, axis: Axis) -> Span:
        """That of its vertices, which is exact for a ring with straight sides."""
        back = self.placement.inverse()
        r, z = locate_all(self.form.corners, Axis(back.multVec(axis.origin), back.Rotation.multVec(axis.direction)))
        return Span(float(r.min()), float(r.max()), float(z.min()), float(z.max()))

    def is_about(self, axis: Axis) -> bool:
        own = self.axis
        if own is None or own.direction.cross(axis.direction).Length > _OFF_ANGLE:
            return False
        return axis.locate(own.point_at(own.locate(self.centre)[1]))[0] <= _OFF_CENTRE * self.form.size


class Proposal(NamedTuple):
    """Solids that may be one element, the one that should name it first."""

    check: str
    solids: list[Solid]
    needed: Sequence[Solid] = ()
    """They are that element only if something is measured on each of these."""
    optional: Sequence[Solid] = ()
    """Further solids, which belong to it only if something is measured on them."""


class Nearby:
    """Finds points by their distance from a place, without looking at most of them."""

    def __init__(self, points: Iterable[Vector]) -> None:
        self.points = np.array([tuple(point) for point in points]).reshape(-1, 3)
        self._order = np.argsort(self.points @ _SKEW)
        self._sorted = self.points[self._order]
        self._heights = self._sorted @ _SKEW

    def within(self, place: Vector, distance: float) -> list[int]:
        """Indices into `points`, rising."""
        centre = np.array(tuple(place))
        height = centre @ _SKEW
        low, high = self._heights.searchsorted((height - distance, height + distance))
        close = ((self._sorted[low:high] - centre) ** 2).sum(axis=1) <= distance**2
        return sorted(self._order[low:high][close].tolist())


class Crowd:
    """Solids that are not yet known to be part of an element."""

    def __init__(self, solids: Sequence[Solid]) -> None:
        self.solids = solids

    @cached_property
    def _nearby(self) -> Nearby:
        return Nearby(solid.centre for solid in self.solids)

    def near(self, place: Vector, distance: float) -> list[Solid]:
        """Those whose centres are within the distance."""
        return [self.solids[index] for index in self._nearby.within(place, distance)]

    def with_contents(self, rings: Sequence[Solid], axis: Axis) -> list[Solid]:
        """The rings, and the cages, rivets, seals and liners between them."""
        span = span_of(rings, axis)
        reach, known = math.hypot(span.r_max, span.length / 2), set(rings)
        others = (solid for solid in self.near(axis.point_at(span.z_middle), reach) if solid not in known)
        return [*rings, *(s for s in others if s.form.size < 5 * reach and span.holds(s.span_about(axis)))]


def locate_all(points: Array, axis: Axis) -> tuple[Array, Array]:
    """`Axis.locate` for many points."""
    offsets = points - tuple(axis.origin)
    z = offsets @ tuple(axis.direction)
    return np.sqrt(np.maximum((offsets * offsets).sum(axis=1) - z * z, 0.0)), z


def span_of(solids: Iterable[Solid], axis: Axis) -> Span:
    return reduce(Span.joined, (solid.span_about(axis) for solid in solids))


def largest_first(solids: Iterable[Solid]) -> list[Solid]:
    return sorted(dict.fromkeys(solids), key=lambda solid: -solid.form.size)


def are_huddled(solids: Sequence[Solid]) -> bool:
    """Whether all lie about the largest, as the parts of one element do."""
    largest = max(solids, key=lambda solid: solid.form.size)
    return all((solid.centre - largest.centre).Length <= 0.6 * largest.form.size for solid in solids)


def measured_on(solids: Sequence[Solid], found: Recognition) -> set[Solid]:
    """Those that some input was read from. `found` is that of all of them, in this order."""
    ends = list(accumulate(solid.form.face_count for solid in solids))
    places = {bisect_right(ends, face) for faces in found.faces.values() for face in faces}
    return {solids[place] for place in places if place < len(solids)}


def is_all_one_element(solids: Sequence[Solid], found: Recognition) -> bool:
    """Whether the solids that nothing was read from lie within the others. `found` is placed as they are."""
    used = measured_on(solids, found)
    if not used or found.axis is None:
        return False
    if len(used) == len(solids):
        return True
    axis = Axis(Vector(*found.axis[0]), Vector(*found.axis[1]))
    # A shaft or a housing may be measured too, so the others must also be near the smallest parts.
    least = min(solid.form.size for solid in used)
    core = span_of((solid for solid in used if solid.form.size < 1.2 * least), axis)
    margin = least if least < core.r_max else least / 4
    spans = (
        span_of(used, axis),
        Span(core.r_min - margin, core.r_max + margin, core.z_min - margin, core.z_max + margin),
    )
    others = (solid.span_about(axis) for solid in solids if solid not in used)
    return all(span.holds(other) for other in others for span in spans)
