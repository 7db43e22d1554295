"""A bore with the material round it: one solid, or shells that together make a ring."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...axis import Axis
from ...bands import Band
from ...model import Model
from ...surface import Surface
from .unrolled import Unrolled, Void, unroll

WIDEST_SLIT = 12.0
"""Degrees. A bushing that is slit no wider, as a wrapped one, is a full bearing."""
_LEAST_ARC = 50.0
# Lands further apart than this many times their own length are two bores.
_LONGEST_GROOVE = 1.5


@dataclass(frozen=True, eq=False)
class Sleeve:
    model: Model
    axis: Axis
    lands: Sequence[Band]
    """The bore's cylindrical bands."""

    @cached_property
    def solids(self) -> list[int]:
        return sorted({band.solid for band in self.lands})

    @cached_property
    def surfaces(self) -> list[Surface]:
        return [surface for solid in self.solids for surface in self.model.surfaces_by_solid[solid]]

    @cached_property
    def profile(self) -> list[Band]:
        return _profile(self.model, self.surfaces, self.axis)

    @property
    def radius(self) -> float:
        return self.lands[0].surface.radius

    @property
    def diameter(self) -> float:
        return 2 * self.radius

    @property
    def tolerance(self) -> float:
        return self.lands[0].surface.tolerance

    @cached_property
    def z_min(self) -> float:
        return min(band.z_min for band in self.lands)

    @cached_property
    def z_max(self) -> float:
        return max(band.z_max for band in self.lands)

    @property
    def width(self) -> float:
        """Of the bore: without chamfers, with grooves."""
        return self.z_max - self.z_min

    @property
    def middle(self) -> float:
        return (self.z_min + self.z_max) / 2

    @cached_property
    def ends(self) -> tuple[float, float]:
        return min(band.z_min for band in self.profile), max(band.z_max for band in self.profile)

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]

    @cached_property
    def seat(self) -> list[Band]:
        """The bands of the outer diameter that is the longest, so not of a collar; none where nothing is round."""
        outside = [b for b in self.profile if b.kind == "cylinder" and b.convex and b.r_min > self.radius]
        return max((same_radius(outside, band) for band in outside), key=_extent, default=[])

    @property
    def wall(self) -> float:
        return self.seat[0].surface.radius - self.radius

    @cached_property
    def bore(self) -> Unrolled:
        return unroll(self.lands, self.axis)

    @cached_property
    def open_side(self) -> Void | None:
        """Where a shell has no material. A channel in a ring's bore, such as a keyway, has material behind it."""
        widest = self.bore.channels[0] if self.bore.channels else None
        if widest is None or widest.arc <= WIDEST_SLIT:
            return None
        if widest.arc < 90:
            is_ring = any(band.is_full for band in self.profile)
            if is_ring or len(self.solids) > 1 or len(self.bore.channels) > 1:
                return None
        return widest

    @property
    def arc(self) -> float:
        """A half shell must not come out at 180.02°, which is off the standard's tables."""
        arc = 360 - self.open_side.arc if self.open_side else 360.0
        return round(arc, 0 if abs(arc - round(arc)) < 0.05 else 2)

    def overlap(self, z_min: float, z_max: float) -> float:
        """The length that the bore shares with a stretch of its axis."""
        return min(self.z_max, z_max) - max(self.z_min, z_min)

    def chord(self, arc: float) -> float:
        return self.diameter * math.sin(math.radians(min(arc, 180)) / 2)


def sleeves_of(model: Model) -> list[Sleeve]:
    """The main bore of each solid; solids that share one make one sleeve."""
    sleeves: list[Sleeve] = []
    for surfaces in model.surfaces_by_solid:
        if (bore := _main_bore(model, surfaces)) is not None:
            sleeve = _sleeve_at(model, bore)
            fellow = next((other for other in sleeves if _share_a_bore(other, sleeve)), None)
            if fellow is None:
                sleeves.append(sleeve)
            else:
                sleeves[sleeves.index(fellow)] = Sleeve(model, fellow.axis, [*fellow.lands, *sleeve.lands])
    return sleeves


def picked_sleeve(model: Model, face: int) -> Sleeve | None:
    """The bore that this face is part of, if it is of one."""
    surface = model.surface_of(face)
    if surface is None or surface.kind != "cylinder" or surface.convex:
        return None
    own = _sleeve_at(model, surface, face)
    others = [sleeve for sleeve in sleeves_of(model) if _share_a_bore(own, sleeve)]
    lands = [band for other in others for band in other.lands if band.solid != surface.solid]
    return Sleeve(model, own.axis, [*own.lands, *lands])


def same_radius(bands: Iterable[Band], like: Band) -> list[Band]:
    return [band for band in bands if abs(band.surface.radius - like.surface.radius) <= like.surface.tolerance]


def floor_between(profile: Iterable[Band], start: float, end: float) -> list[Band]:
    """The bands that face the axis from within this stretch of it."""
    return [band for band in profile if min(band.z_max, end) - max(band.z_min, start) > 0.01 and band.normal[0] < 0]


def _extent(bands: list[Band]) -> float:
    return sum(band.length * band.coverage for band in bands)


def _profile(model: Model, surfaces: Iterable[Surface], axis: Axis) -> list[Band]:
    return [band for surface in surfaces if surface.is_about(axis) for band in model.bands(surface, axis)]


def _main_bore(model: Model, surfaces: list[Surface]) -> Surface | None:
    """The narrowest bore on the axis of the largest."""
    bores = [s for s in surfaces if s.kind == "cylinder" and not s.convex and 360 * s.turns >= _LEAST_ARC]
    if not bores:
        return None
    widest = sorted(bores, key=lambda s: -s.radius * min(s.turns, 1))[:6]
    largest = max(widest, key=lambda s: s.radius * _extent(model.bands(s)))
    return min((s for s in bores if s.is_about(largest.axis)), key=lambda s: s.radius)


def _sleeve_at(model: Model, bore: Surface, face: int | None = None) -> Sleeve:
    axis = next((axis for axis in model.axes if bore.is_about(axis)), bore.axis)
    profile = _profile(model, model.surfaces_by_solid[bore.solid], axis)
    lands = sorted(model.bands(bore, axis), key=lambda band: band.z_min)
    runs = [[lands[0]]]
    for land in lands[1:]:
        start, end = runs[-1][-1].z_max, land.z_min
        if floor_between(profile, start, end) and end - start <= _LONGEST_GROOVE * (runs[-1][-1].length + land.length):
            runs[-1].append(land)
        else:
            runs.append([land])
    return Sleeve(model, axis, max(runs, key=lambda run: (any(face in band.faces for band in run), _extent(run))))


def _share_a_bore(first: Sleeve, second: Sleeve) -> bool:
    return (
        first.axis is second.axis
        and abs(first.radius - second.radius) <= first.tolerance
        and first.overlap(second.z_min, second.z_max) > 0.5 * max(first.width, second.width)
    )
