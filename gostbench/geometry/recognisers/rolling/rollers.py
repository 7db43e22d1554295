"""A circle of rollers: their rolling surface, their raceways, and the type of bearing."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...axis import Axis, ProfilePoint
from ...bands import Band
from ...model import Model
from ...patterns import Member, Pattern
from . import notes
from .row import WIDEST_GAP, Raceway, Row, can_be_raceway

# A crown falls away from the roller's middle part by less than this; a chamfer by more.
_CROWN_SLOPE = math.radians(3)
_DEEPEST_OVERLAP = 0.35
_NEEDLE_SLENDERNESS = 2.5
# Angles within this many degrees of 0 or 90 are drawn as such.
_SQUARE = 0.5


@dataclass(frozen=True)
class _Roller:
    """A roller in the profile. t runs from `centre` along the unit vector `along`."""

    centre: ProfilePoint
    along: ProfilePoint
    stations: list[float]
    """Rising values of t, from one end of the rolling surface to the other."""
    radii: list[float]

    @property
    def length(self) -> float:
        return self.stations[-1] - self.stations[0]

    @property
    def outward(self) -> ProfilePoint:
        """Square to its axis, towards the outer ring."""
        r, z = self.along
        return (z, -r) if z >= 0 else (-z, r)

    def radius_at(self, t: float) -> float:
        return float(np.interp(t, self.stations, self.radii))


def roller_row(model: Model, axis: Axis, pattern: Pattern) -> Row | None:
    """None where the surfaces do not lie as rollers do."""
    leans = [_lean(member, axis) for member in pattern.members]
    if any(lean is None for lean in leans):
        return None
    # In a crossed roller bearing only every other roller carries a given axial load.
    senses = [lean[0] * lean[1] > 0 for lean in leans if lean is not None]
    crossed = 20 < pattern.first.tilt < 70 and len(set(senses)) == 2
    if crossed:
        halves = [
            Pattern([m for m, sense in zip(pattern.members, senses, strict=True) if sense == side])
            for side in (True, False)
        ]
        pattern = min(halves, key=lambda half: half.count)
    roller = _roller(model, axis, pattern.first)
    row = Row(pattern, *roller.centre, roller.radius_at(0), roller.length, crossed=crossed)
    if roller.length < 0.3 * row.radius or row.r <= row.radius:
        return None
    inner, outer = (_raceway(model.profile(axis), roller, side, row) for side in (-1, 1))
    found = [entry for entry in (inner, outer) if entry is not None]
    row.raceways = [raceway for raceway, _ in found]
    row.contact_length = min([row.length, *(carried for _, carried in found)])
    if row.contact_length < 0.995 * row.length:
        short = notes.RACEWAY_SHORTER.format(carried=row.contact_length, length=row.length)
        row.notes.append(short)
    _read_type(row, roller, outer[0].bands[0] if outer else None)
    return row


def rolling_bands(model: Model, member: Member) -> list[Band]:
    """The member's band with the crowned ends that continue it, but without the chamfers."""
    assert member.band is not None
    own_axis, chain = member.surface.axis, [member.band]
    slope = math.atan2(*member.band.normal[::-1])
    others = [
        band
        for surface in model.surfaces_by_solid[member.surface.solid]
        if surface.convex and surface.kind != "sphere" and surface.is_about(own_axis)
        for band in model.bands(surface, own_axis)
        if abs(math.atan2(*band.normal[::-1]) - slope) < _CROWN_SLOPE
    ]
    for band in chain:
        chain += [other for other in others if other not in chain and other.touches(band)]
    return chain


def _lean(member: Member, axis: Axis) -> ProfilePoint | None:
    """The member's own axis in the profile; None where it is skew to the bearing's axis."""
    direction = member.surface.direction
    r, z = direction.dot(axis.radial(member.centre)), direction.dot(axis.direction)
    size = math.hypot(r, z)
    return (r / size, z / size) if size > 0.998 else None


def _roller(model: Model, axis: Axis, member: Member) -> _Roller:
    points = sorted((z, r) for band in rolling_bands(model, member) for r, z in band.meridian)
    middle = (points[0][0] + points[-1][0]) / 2
    along = _lean(member, axis)
    assert along is not None
    centre = axis.locate(member.surface.axis.point_at(middle))
    return _Roller(centre, along, [z - middle for z, _ in points], [r for _, r in points])


def _raceway(profile: list[Band], roller: _Roller, side: int, row: Row) -> tuple[Raceway, float] | None:
    """The raceway on one side of the roller, and the length of roller that it carries."""
    towards = (side * roller.outward[0], side * roller.outward[1])
    touching = []
    for band in profile:
        if band.normal[0] * towards[0] + band.normal[1] * towards[1] < -0.85:
            touch = _touch(band, roller, towards)
            if touch is not None and can_be_raceway(band, row.solid):
                touching.append((band, *touch))
    long_enough = [entry for entry in touching if entry[3] - entry[2] > 0.05 * roller.length]
    if not long_enough:
        return None
    best, gap, _, _ = min(long_enough, key=lambda entry: abs(entry[1]))
    # An oil groove or a crown parts a raceway; an undercut lies deeper and carries nothing.
    level = 0.005 * row.radius + best.surface.tolerance
    parts = [e for e in touching if e[0].solid == best.solid and abs(e[1] - gap) <= level]
    parts.sort(key=lambda entry: entry[2] - entry[3])
    carried = sum(high - low for _, _, low, high in parts)
    return Raceway([entry[0] for entry in parts], gap), carried


def _touch(band: Band, roller: _Roller, towards: ProfilePoint) -> tuple[float, float, float] | None:
    """The gap between band and roller, and the range of t in which they face each other."""
    (r_centre, z_centre), (along_r, along_z) = roller.centre, roller.along
    offsets = [(r - r_centre, z - z_centre) for r, z in band.meridian]
    local = sorted((r * along_r + z * along_z, r * towards[0] + z * towards[1]) for r, z in offsets)
    low, high = max(local[0][0], roller.stations[0]), min(local[-1][0], roller.stations[-1])
    if high <= low:
        return None
    places = (low, (low + high) / 2, high)
    heights = np.interp(places, [t for t, _ in local], [height for _, height in local])
    gaps = [float(h) - roller.radius_at(t) for t, h in zip(places, heights, strict=True)]
    radius = roller.radius_at(0)
    if not -_DEEPEST_OVERLAP <= gaps[1] / radius <= WIDEST_GAP:
        return None
    parallel = abs(gaps[2] - gaps[0]) <= 0.15 * (high - low)
    return (gaps[1], low, high) if parallel else None


def _read_type(row: Row, roller: _Roller, outer: Band | None) -> None:
    angle = _contact_angle(row, roller, outer)
    bulge = row.radius - (roller.radii[0] + roller.radii[-1]) / 2
    curved_raceway = any(
        raceway.bands[0].kind in ("sphere", "torus", "revolved") and not raceway.bands[0].convex
        for raceway in row.raceways
    )
    barrel = curved_raceway if row.raceways else bulge > 0.02 * row.radius
    if row.crossed:
        row.bearing_type, angle = "thrust_roller", max(angle, 45.0)
        row.notes.append(notes.CROSSED)
    elif angle > 45.05:
        row.bearing_type = "thrust_spherical_roller" if barrel else "thrust_roller"
    elif barrel:
        row.bearing_type = "spherical_roller"
    elif angle > 0:
        row.bearing_type = "tapered_roller"
    elif row.length >= _NEEDLE_SLENDERNESS * 2 * row.radius:
        row.bearing_type = "needle_roller"
    else:
        row.bearing_type = "cylindrical_roller"
    row.contact_angle = angle if row.is_thrust else min(angle, 45.0)


def _contact_angle(row: Row, roller: _Roller, outer: Band | None) -> float:
    """That of the outer raceway, which has no rib; the roller's outer side stands in for it."""
    along_r, along_z = roller.along
    flat = any(raceway.bands[0].kind == "plane" for raceway in row.raceways)
    if flat or abs(along_z) < math.sin(math.radians(_SQUARE)):
        return 90.0
    if outer is not None and outer.kind in ("cylinder", "cone"):
        angle = outer.surface.half_angle
    else:
        taper = (roller.radii[-1] - roller.radii[0]) / roller.length
        side_r, side_z = along_r + taper * roller.outward[0], along_z + taper * roller.outward[1]
        angle = math.degrees(math.atan2(abs(side_r), abs(side_z)))
    return 0.0 if angle < _SQUARE else 90.0 if angle > 90 - _SQUARE else angle
