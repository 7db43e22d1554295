"""A circle of balls: which surfaces it runs on, and what type of bearing that makes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

from ...axis import LENGTH_TOLERANCE, Axis, ProfilePoint
from ...bands import Band
from ...model import Model
from ...patterns import Pattern
from . import notes
from .ball_contacts import Contact, contacts_of, turn
from .row import Raceway, Row

# GOST 18854 has no angular-contact ball bearing below this angle.
_LEAST_ANGLE = 5.0
# A shoulder lower than this part of the opposite one counts as missing.
_MISSING_SHOULDER = 0.4
# A groove that strays from an arc by more than this part of the ball's radius has no radius to rate by.
_ROUGHEST_ARC = 0.005


@dataclass(frozen=True)
class _Reading:
    bearing_type: str
    contact_angle: float | None


def ball_row(model: Model, axis: Axis, pattern: Pattern) -> Row | None:
    """None where the spheres are the pockets of a cage or the ends of needles."""
    row = Row(pattern, pattern.pitch_diameter / 2, pattern.first.z, pattern.diameter / 2)
    profile = model.profile(axis)
    contacts = _running_contacts(contacts_of(profile, row))
    row.raceways = [Raceway(_whole_groove(contact.band, profile), contact.gap) for contact in contacts]
    if _is_pocket(model, row) or _is_roller_end(model, row):
        return None
    if not contacts:
        return row
    reading = _read_type(contacts, (row.r, row.z), row.radius, profile)
    row.bearing_type, row.contact_angle = reading.bearing_type, reading.contact_angle
    if reading.contact_angle is None:
        row.notes.append(notes.ANGLE_NOT_DRAWN)
    _measure_grooves(row, contacts, profile)
    return row


def _whole_groove(band: Band, profile: list[Band]) -> list[Band]:
    """The band, and the rest of its groove beyond an oil groove or on the other half of a parted ring."""
    if band.kind != "torus":
        return [band]
    return [band] + [
        other
        for other in profile
        if other is not band
        and (other.kind, other.convex) == (band.kind, band.convex)
        and abs(other.z_middle - band.z_middle) < 2 * band.surface.radius
        and band.surface.continues(other.surface)
        and other.normal[0] * band.normal[0] + other.normal[1] * band.normal[1] > 0.3
    ]


def _is_pocket(model: Model, row: Row) -> bool:
    """A pressed cage is a shell about each ball; so is a hollow ball, but that has nothing else."""
    sphere, surfaces = row.pattern.first.surface, model.surfaces_by_solid[row.solid]
    lined = any(
        other.kind == "sphere"
        and not other.convex
        and (other.origin - sphere.origin).Length < 0.05 * row.radius
        and other.radius < sphere.radius
        for other in surfaces
    )
    only_spheres = all(other.kind == "sphere" for other in surfaces)
    return lined and not only_spheres and not (row.solid in row.ring_solids and row.misfit < 0.05)


def _is_roller_end(model: Model, row: Row) -> bool:
    sphere = row.pattern.first.surface
    return any(
        side.kind == "cylinder" and side.convex and 0.8 < side.radius / row.radius < 1.05 and sphere.is_about(side.axis)
        for side in model.surfaces_by_solid[row.solid]
    )


def _running_contacts(contacts: list[Contact]) -> list[Contact]:
    """The two that face each other across the ball, the inner first; else one groove; else none."""
    pairs = [
        sorted(pair, key=lambda contact: math.cos(math.radians(contact.direction)))
        for pair in combinations(contacts, 2)
        if abs(turn(pair[0].direction, pair[1].direction)) > 130
    ]
    grooves = [contact for contact in contacts if contact.is_groove]
    grooved = [pair for pair in pairs if any(contact.is_groove for contact in pair)]
    if grooved:
        return min(grooved, key=_fit)
    if grooves:
        return [min(grooves, key=lambda contact: abs(contact.gap))]
    flat = min((pair for pair in pairs if _is_flat(pair)), key=_fit, default=None)
    other = min((pair for pair in pairs if not _is_flat(pair)), key=_fit, default=None)
    if flat and other:
        return flat if _are_track_walls(other, flat) else other
    return flat or other or []


def _fit(pair: list[Contact]) -> tuple[int, int, float]:
    return (
        -sum(contact.is_groove for contact in pair),
        sum(contact.on_edge for contact in pair),
        sum(abs(contact.gap) for contact in pair),
    )


def _is_flat(pair: list[Contact]) -> bool:
    return all(contact.band.kind == "plane" for contact in pair)


def _are_track_walls(sides: list[Contact], flat: list[Contact]) -> bool:
    """Tells a thrust bearing with sunken tracks from a radial one with close shields."""
    washers = {contact.band.solid for contact in flat}
    on_washers = all(contact.band.solid in washers for contact in sides)
    return on_washers and (len(washers) == 2 or all(contact.on_edge for contact in sides))


def _read_type(contacts: list[Contact], centre: ProfilePoint, radius: float, profile: list[Band]) -> _Reading:
    outer = contacts[-1].band
    if outer.kind == "sphere":
        angle = math.degrees(math.atan2(abs(centre[1] - outer.centre[1]), centre[0]))
        if angle > 45:
            return _Reading("thrust_ball", angle)
        return _Reading("self_aligning_ball", angle if angle > 0.1 else None)
    drawn = _drawn_angle(contacts, radius)
    if drawn is not None and drawn > 45.05:
        return _Reading("thrust_ball", 90.0 if drawn > 89.5 else drawn)
    if drawn is not None and drawn >= _LEAST_ANGLE:
        return _Reading("angular_contact_ball", min(drawn, 45.0))
    if all(_slant(contact.direction) > 70 for contact in contacts):
        return _Reading("thrust_ball", 90.0)
    # Shoulders that are missing on the same side of both rings carry no contact angle.
    lean = sum(_lean(contact, profile) for contact in contacts if contact.is_groove)
    return _Reading("angular_contact_ball", None) if lean else _Reading("deep_groove_ball", 0.0)


def _drawn_angle(contacts: list[Contact], radius: float) -> float | None:
    """The contact angle, where the raceways leave the ball only one line of contact."""
    straight = [contact for contact in contacts if not contact.is_groove]
    if straight:
        return _slant(straight[-1].direction)
    if len(contacts) < 2 or any(contact.band.kind != "torus" for contact in contacts):
        return None
    # A ball that touches both grooves lies on the line between their centres of curvature.
    first, second = (contact.band for contact in contacts)
    play = first.surface.radius + second.surface.radius - 2 * radius
    (r_first, z_first), (r_second, z_second) = first.centre, second.centre
    apart = math.hypot(r_first - r_second, z_first - z_second)
    if play < 10 * first.surface.tolerance or not 0.6 * play < apart < 1.4 * play:
        return None
    return math.degrees(math.atan2(abs(z_first - z_second), abs(r_first - r_second)))


def _slant(direction: float) -> float:
    """Degrees off the radial plane, 0 to 90."""
    return 90 - abs(90 - abs(turn(0, direction)))


def _lean(groove: Contact, profile: list[Band]) -> int:
    """1 or -1, the sense of the line of contact, for a groove with one shoulder; else 0."""
    band = groove.band
    side = -math.copysign(1, band.normal[0])
    points = sorted((z, side * r) for part in _whole_groove(band, profile) for r, z in part.meridian)
    bottom = max(height for _, height in points)
    before, after = bottom - points[0][1], bottom - points[-1][1]
    if min(before, after) >= _MISSING_SHOULDER * max(before, after):
        return 0
    return int(side) if after > before else -int(side)


def _measure_grooves(row: Row, contacts: list[Contact], profile: list[Band]) -> None:
    if row.is_thrust:  # the shaft washer has the smaller bore

        def bore(contact: Contact) -> tuple[float, float]:
            least = min(band.r_min for band in profile if band.solid == contact.band.solid)
            return round(least, 2), contact.band.surface.radius

        sides = dict(zip(("inner", "outer"), sorted(contacts, key=bore), strict=False))
    else:
        sides = {"outer" if abs(turn(0, c.direction)) < 90 else "inner": c for c in contacts}
    missing = False
    for side, contact in sides.items():
        groove = contact.band.surface
        is_arc = groove.kind == "torus" and groove.tolerance <= max(LENGTH_TOLERANCE, _ROUGHEST_ARC * row.radius)
        if is_arc and groove.radius > row.radius + groove.tolerance:
            row.groove_radii[f"{side}_groove_radius"] = (groove.radius, contact.band)
        elif groove.kind != "sphere":
            missing = True
    if missing:
        row.notes.append(notes.GROOVES_NOT_DRAWN)
