"""Whether a circle of balls or rollers is a bearing's, and not studs, rivets, teeth or planets."""

from __future__ import annotations

import math

from FreeCAD import Vector

from ...axis import Axis
from ...bands import Band
from ...model import Model
from ...surface import Surface
from .row import Row

# Length over diameter. Standard needles reach 12; beyond this they are rods or tubes.
_LONGEST_NEEDLE = 20


def is_bearing_row(model: Model, axis: Axis, row: Row) -> bool:
    """The fewer raceways are drawn, the more the elements themselves have to show."""
    if row.is_ball:
        return bool(row.raceways) or (row.is_thrust and row.pattern.is_even)
    band = row.pattern.first.band
    assert band is not None
    count = row.pattern.count * (2 if row.crossed else 1)
    filled = count * row.radius / (math.pi * row.r)
    if count < 6 or filled < 0.15 or row.length > _LONGEST_NEEDLE * 2 * row.radius:
        return False
    if _has_stem(model, row) or _sits_in_hole(model, row):
        return False
    if len(row.raceways) == 2:
        planets = count < 10 and (_is_hollow(model, row) or row.radius > 0.3 * row.r)
        studs = filled < 0.4 and _inner_overhangs(model, axis, row) and cage_of(model, axis, row) is None
        return band.coverage > 90 and not planets and not studs
    if band.coverage > 150 and cage_of(model, axis, row) is not None:
        return True
    seated = len(row.raceways) == 1 and row.misfit < 0.1
    return seated and count >= 8 and filled > 0.4 and band.coverage > 300


def is_loose(model: Model, row: Row) -> bool:
    """Whether the elements are solids of their own and nothing else: no heads, teeth or stems."""
    member = row.pattern.first
    surfaces = model.surfaces_by_solid[row.solid]
    if row.is_ball:
        return all(
            surface.kind == "sphere" and (surface.origin - member.centre).Length < 0.1 * row.radius
            for surface in surfaces
        )
    return bool(_own_profile(model, row)) and not _has_stem(model, row) and not _sits_in_hole(model, row)


def cage_of(model: Model, axis: Axis, row: Row) -> list[Band] | None:
    """A ring that reaches past both ends of the elements while they stand out of both its sides."""
    by_solid: dict[int, list[Band]] = {}
    for band in model.profile(axis):
        by_solid.setdefault(band.solid, []).append(band)
    half_length = row.length / 2 or row.radius
    for bands in by_solid.values():
        rings = [band for band in bands if band.kind != "plane" and band.coverage > 170]
        if not rings:
            continue
        r_span = (min(b.r_min for b in rings) - row.r, max(b.r_max for b in rings) - row.r)
        z_span = (min(b.z_min for b in rings) - row.z, max(b.z_max for b in rings) - row.z)
        flat = row.is_thrust or row.is_ball
        across, along = (z_span, r_span) if flat else (r_span, z_span)
        thin = -row.radius < across[0] and across[1] < row.radius
        if thin and along[0] < -half_length and half_length < along[1]:
            return rings
    return None


def _own_profile(model: Model, row: Row) -> list[Band]:
    """Of a roller about its own axis; empty where its solid is more than a roller."""
    own_axis, surfaces = row.pattern.first.surface.axis, model.surfaces_by_solid[row.solid]
    if not all(surface.is_about(own_axis) for surface in surfaces):
        return []
    return [band for surface in surfaces for band in model.bands(surface, own_axis)]


def _has_stem(model: Model, row: Row) -> bool:
    """Whether the surface is the shank or the head of a bolt. A roller may have short trunnions."""
    bands = _own_profile(model, row)
    if not bands:
        return False
    length = max(band.z_max for band in bands) - min(band.z_min for band in bands)
    return length > row.length + 2.5 * row.radius or max(b.r_max for b in bands) > 1.1 * row.pattern.first.radius


def _inner_overhangs(model: Model, axis: Axis, row: Row) -> bool:
    inner, outer = (
        max(band.r_max for band in model.profile(axis) if band.solid == raceway.bands[0].solid)
        for raceway in row.raceways
    )
    return inner > outer and not row.is_thrust


def _sits_in_hole(model: Model, row: Row) -> bool:
    """A stud or a dowel is closed in all round; the pocket of a cage is open to the raceways."""
    member = row.pattern.first
    own_axis = Axis(member.centre, member.surface.direction)
    return any(
        band.z_min < member.length / 2 and band.z_max > -member.length / 2 and band.coverage > 270
        for hole in _bores_about(model.surfaces, own_axis, 0.25 * row.radius)
        if 0.75 * row.radius < hole.radius < 1.5 * row.radius and hole.solid != row.solid
        for band in model.bands(hole, Axis(_foot(hole, own_axis), own_axis.direction))
    )


def _foot(hole: Surface, own_axis: Axis) -> Vector:
    return hole.axis.point_at(hole.axis.locate(own_axis.origin)[1])


def _is_hollow(model: Model, row: Row) -> bool:
    own_axis = row.pattern.first.surface.axis
    bores = _bores_about(model.surfaces_by_solid[row.solid], own_axis, 0.01 * row.radius)
    return any(bore.radius < row.radius for bore in bores)


def _bores_about(surfaces: list[Surface], axis: Axis, tolerance: float) -> list[Surface]:
    return [
        surface
        for surface in surfaces
        if surface.kind == "cylinder" and not surface.convex and axis.coincides(surface.axis, tolerance)
    ]
