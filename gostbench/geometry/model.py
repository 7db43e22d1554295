"""A shape as the recognisers see it. Each thing is computed on first use, and once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import Part
from FreeCAD import Vector

from ..calc.errors import RecognitionError
from ..calc.text import Text
from .axis import Axis
from .bands import Band, bands_of
from .bodies import bodies_of
from .fitting import fit_surface
from .shelves import Shelves
from .surface import AXIAL_KINDS, Surface, analytic_surface

MAX_FACES = 20_000
"""A large caged bearing has about 2000 faces; a converted mesh has many more."""
MAX_LOOSE_FACES = 5_000
"""These have to be sewn first, which is slow."""

_NO_SOLID = Text(
    "The shape holds no solid and no closed surface, so there is nothing to measure.",
    "В форме нет ни тела, ни замкнутой поверхности: измерять нечего.",
)
_TOO_MANY_FACES = Text(
    "The shape has {count} faces; at most {limit} are measured. Select the element alone.",
    "Число граней формы — {count}, а измеряется не более {limit}. Выберите только сам элемент.",
)


class Model:
    """The surfaces, axes and profiles of `shape`. `picked` are indices into `shape.Faces`."""

    def __init__(self, shape: Part.Shape, picked: Sequence[int] = ()) -> None:
        count = 0 if shape.isNull() else shape.countElement("Face")
        limit = MAX_FACES if count <= MAX_LOOSE_FACES or shape.countElement("Shell") else MAX_LOOSE_FACES
        if count > limit:
            raise RecognitionError(_TOO_MANY_FACES.format(count=count, limit=limit))
        self.shape = shape
        self.picked = tuple(picked)
        self.faces: list[Part.Face] = shape.Faces if count else []
        self._bodies = bodies_of(shape, self.faces) if count else []
        if not any(body.faces for body in self._bodies):
            raise RecognitionError(_NO_SOLID)
        self.solids: list[Part.Solid] = [body.solid for body in self._bodies]
        self._bands: dict[tuple[Surface, Axis], list[Band]] = {}
        self._profiles: dict[Axis, list[Band]] = {}

    @cached_property
    def surfaces(self) -> list[Surface]:
        """Every face belongs to one; faces of one solid on the same surface share it."""
        surfaces: list[Surface] = []
        known: Shelves[Surface] = Shelves()
        for solid, body in enumerate(self._bodies):
            for index, face in body.faces:
                found = analytic_surface(face) or fit_surface(face)
                group, distance = (solid, found.kind, found.convex), self.distance_to(found)
                same = next((s for s in known.near(group, distance) if s.continues(found)), None)
                if same is None:
                    same, found.solid = found, solid
                    surfaces.append(found)
                    known.add(group, distance, found)
                else:
                    same.turns += found.turns
                same.faces += (index,)
                same.face_shapes.append(face)
        return surfaces

    @cached_property
    def axes(self) -> list[Axis]:
        """The distinct axes of all surfaces, those with the most and largest rings first."""
        groups: list[list[Surface]] = []
        known: Shelves[list[Surface]] = Shelves()
        axial = [surface for surface in self.surfaces if surface.kind in AXIAL_KINDS]
        # The best known surface of a group comes first and gives it its axis.
        for surface in sorted(axial, key=lambda s: (s.tolerance, -_girth(s))):
            distance = surface.axis.locate(self._landmark)[0]
            group = next((g for g in known.near(0, distance) if surface.is_about(g[0].axis)), None)
            if group is None:
                group = []
                groups.append(group)
                known.add(0, distance, group)
            group.append(surface)
        groups.sort(key=lambda group: -sum(map(_girth, group)))
        return [group[0].axis for group in groups]

    def profile(self, axis: Axis) -> list[Band]:
        """The bands of all surfaces about `axis`, by rising z.

        Every plane square to the axis is among them, the floor of a counterbore too:
        `Band.is_full` tells the rings. Keep to one `Axis` object, as the result is cached by it.
        """
        if axis not in self._profiles:
            about = ((surface, _centred_on(surface, axis)) for surface in self.surfaces)
            bands = [band for surface, own in about if own for band in self.bands(surface, own)]
            self._profiles[axis] = sorted(bands, key=lambda band: (band.z_min, band.r_min))
        return self._profiles[axis]

    def bands(self, surface: Surface, axis: Axis | None = None) -> list[Band]:
        """The bands of one surface about `axis`; by default about its own, as for a hole."""
        key = (surface, axis or surface.axis)
        if key not in self._bands:
            self._bands[key] = bands_of(*key)
        return self._bands[key]

    @cached_property
    def surfaces_by_solid(self) -> list[list[Surface]]:
        by_solid: list[list[Surface]] = [[] for _ in self.solids]
        for surface in self.surfaces:
            by_solid[surface.solid].append(surface)
        return by_solid

    def surface_of(self, face: int) -> Surface | None:
        """The surface of `shape.Faces[face]`; None where that face bounds no body."""
        return next((surface for surface in self.surfaces if face in surface.faces), None)

    @cached_property
    def _landmark(self) -> Vector:
        """A point near the part and in no special position, from which surfaces are told apart."""
        face = next(face for body in self._bodies for _, face in body.faces)
        return face.BoundBox.Center + Vector(7.31, 11.87, 17.03)

    def distance_to(self, surface: Surface) -> float:
        """From one fixed point, so equal surfaces are at equal distances."""
        if surface.kind == "plane":
            return surface.axis.locate(self._landmark)[1]
        if surface.kind in ("cylinder", "cone"):
            return surface.axis.locate(self._landmark)[0]
        return float((surface.origin - self._landmark).Length)


def _centred_on(surface: Surface, axis: Axis) -> Axis | None:
    """The axis, moved within its play so that the surface is about it; None where it cannot be."""
    if surface.is_about(axis):
        return axis
    r = axis.locate(surface.origin)[0] if axis.play else math.inf
    if r > axis.play:
        return None
    moved = Axis(axis.origin + axis.radial(surface.origin) * r, axis.direction)
    return moved if surface.is_about(moved) else None


def _girth(surface: Surface) -> float:
    radius = max(surface.major_radius, 0.0) if surface.kind == "torus" else surface.radius
    return radius * min(surface.turns, 1.0) ** 2
