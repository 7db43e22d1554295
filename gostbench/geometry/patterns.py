"""Equal surfaces on a circle about an axis: balls, rollers, bolt holes."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from FreeCAD import Vector

from .axis import Axis
from .bands import Band
from .model import Model
from .shelves import Shelves
from .surface import Surface

# Hand-placed copies stray from the circle by about this part of their own radius: holes, and loose parts.
_SCATTER = 0.01
_LOOSE_SCATTER = 0.06


@dataclass(frozen=True, eq=False)
class Member:
    """A sphere, or one band of a surface about its own axis, and its place about the main axis."""

    surface: Surface
    band: Band | None
    """None for a sphere."""
    centre: Vector
    """Of the sphere; else the point of its own axis at half its length."""
    radius: float
    """Of the sphere; else the band's greatest."""
    r: float
    z: float
    azimuth: float
    tilt: float
    """Degrees between its own axis and the main one, 0 to 90; 0 for a sphere."""

    @property
    def faces(self) -> tuple[int, ...]:
        return (self.band or self.surface).faces

    @property
    def length(self) -> float:
        """Along its own axis; 0 for a sphere."""
        return self.band.length if self.band else 0.0


@dataclass(frozen=True, eq=False)
class Pattern:
    """Members of one kind, size and convexity at one (r, z). Two may be in the same place; whole ones come first."""

    members: list[Member]

    @property
    def first(self) -> Member:
        return self.members[0]

    @cached_property
    def azimuths(self) -> list[float]:
        """The distinct places, in rising degrees."""
        angles = sorted(member.azimuth for member in self.members)
        apart = math.degrees(0.1 * self.first.radius / self.first.r)
        return [a for a, b in pairwise([*angles, angles[0] + 360]) if b - a > apart] or angles[:1]

    @property
    def count(self) -> int:
        """Of distinct places, however many faces or solids there are."""
        return len(self.azimuths)

    @property
    def gaps(self) -> list[float]:
        """The degrees from each place to the next."""
        return [b - a for a, b in pairwise([*self.azimuths, self.azimuths[0] + 360])]

    @property
    def is_even(self) -> bool:
        return max(self.gaps) - min(self.gaps) <= 0.02 * 360 / self.count

    @property
    def pitch_diameter(self) -> float:
        return 2 * sum(member.r for member in self.members) / len(self.members)

    @property
    def diameter(self) -> float:
        return 2 * min(member.radius for member in self.members)

    @property
    def faces(self) -> tuple[int, ...]:
        return tuple(index for member in self.members for index in member.faces)


def circular_patterns(model: Model, axis: Axis, surfaces: Iterable[Surface]) -> list[Pattern]:
    """Group those of `surfaces` that stand off `axis`, the most numerous first.

    Pass only the candidates, such as the concave cylinders: each one's edges are read.
    A lone surface, such as an oil hole, is a pattern of one.
    """
    groups: list[list[Member]] = []
    known: Shelves[list[Member]] = Shelves(width=1.0)
    for surface in surfaces:
        if surface.kind in ("plane", "other") or surface.is_about(axis):
            continue
        for member in _members(model, axis, surface):
            place = (member.r + member.z) / 2
            group = next((g for g in known.near(0, place) if _alike(g[0], member)), None)
            if group is None:
                group = []
                groups.append(group)
                known.add(0, place, group)
            group.append(member)
    for group in groups:
        group.sort(key=lambda member: member.surface.turns < 0.9)
    return sorted(map(Pattern, groups), key=lambda pattern: -pattern.count)


def _members(model: Model, axis: Axis, surface: Surface) -> list[Member]:
    def member(band: Band | None, centre: Vector, radius: float, tilt: float) -> Member:
        r, z = axis.locate(centre)
        return Member(surface, band, centre, radius, max(r, 1e-9), z, axis.azimuth(centre), tilt)

    if surface.kind == "sphere":
        return [member(None, surface.origin, surface.radius, 0.0)]
    across = surface.direction.cross(axis.direction).Length
    tilt = math.degrees(math.atan2(across, abs(surface.direction.dot(axis.direction))))
    return [
        member(
            band,
            surface.axis.point_at(band.z_middle),
            surface.radius if surface.kind == "cylinder" else band.r_max,
            tilt,
        )
        for band in model.bands(surface)
    ]


def _alike(first: Member, second: Member) -> bool:
    if (first.surface.kind, first.surface.convex) != (second.surface.kind, second.surface.convex):
        return False
    tolerance = max(first.surface.tolerance, second.surface.tolerance)
    scatter = max(tolerance, (_LOOSE_SCATTER if first.surface.convex else _SCATTER) * first.radius)
    return (
        abs(first.radius - second.radius) <= tolerance
        and abs(first.r - second.r) <= scatter
        and abs(first.z - second.z) <= scatter
        and abs(first.length - second.length) <= scatter
        and abs(first.tilt - second.tilt) <= 0.2
    )
