"""Where a ball touches, or nearly touches, the profile about its bearing's axis."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...axis import ProfilePoint
from ...bands import Band
from .row import WIDEST_GAP, Row, can_be_raceway

# Simplified models sink their balls into rings that have no grooves.
_DEEPEST_OVERLAP = 0.6


@dataclass(frozen=True)
class Contact:
    band: Band
    gap: float
    direction: float
    """From the ball's centre to the band, in degrees from +r towards +z."""
    on_edge: bool = False
    """The ball rests on the band's edge, as over a slot."""

    @property
    def is_groove(self) -> bool:
        return self.band.kind in ("torus", "sphere", "revolved")


def turn(start: float, end: float) -> float:
    """From one direction to another, -180 to 180 degrees."""
    return (end - start + 180) % 360 - 180


def contacts_of(profile: list[Band], row: Row) -> list[Contact]:
    reach = (1 + WIDEST_GAP) * row.radius
    contacts = []
    for band in profile:
        if not (
            band.r_min - reach <= row.r <= band.r_max + reach and band.z_min - reach <= row.z <= band.z_max + reach
        ):
            continue
        straight = band.kind in ("plane", "cylinder", "cone")
        contact = (_straight_contact if straight else _curved_contact)(band, row)
        if (
            contact is not None
            and -_DEEPEST_OVERLAP <= contact.gap / row.radius <= WIDEST_GAP
            and can_be_raceway(band, row.solid)
        ):
            contacts.append(contact)
    return contacts


def _straight_contact(band: Band, row: Row) -> Contact | None:
    (normal_r, normal_z), (start, end) = band.normal, band.meridian
    height = (row.r - start[0]) * normal_r + (row.z - start[1]) * normal_z
    first, last = ((z - row.z) * normal_r - (r - row.r) * normal_z for r, z in (start, end))
    overshoot = 0.0 if first * last <= 0 else min(abs(first), abs(last))
    on_edge = overshoot > 0.02 * row.radius
    if height <= 0 or (on_edge and (band.kind != "cylinder" or overshoot > 0.75 * row.radius)):
        return None
    direction = math.degrees(math.atan2(-normal_z, -normal_r))
    return Contact(band, math.hypot(height, overshoot) - row.radius, direction, on_edge)


def _curved_contact(band: Band, row: Row) -> Contact | None:
    centre = (row.r, row.z)
    if band.kind == "revolved":
        return _spline_contact(band, centre, row.radius)
    if band.convex or band.surface.radius < 0.8 * row.radius:
        return None
    if band.kind == "sphere" and band.r_min < 0.1 * row.r:  # the cup of a ball transfer unit
        return None
    start, span = band.arc
    offset = math.dist(centre, band.centre)
    towards = _direction(band.centre, centre)
    if (towards - start) % 360 <= span:
        distance = band.surface.radius - offset
    else:
        distance = min(math.dist(centre, band.point_on_arc(end)) for end in (start, start + span))
    if offset > band.surface.radius:
        return None
    direction = towards if band.kind == "sphere" else start + span / 2
    return Contact(band, distance - row.radius, direction)


def _spline_contact(band: Band, centre: ProfilePoint, radius: float) -> Contact | None:
    """A groove drawn with a spline or an ellipse stays close to the ball along its whole length."""
    points = band.meridian
    distances = [math.dist(centre, point) for point in points]
    direction = _direction(centre, points[len(points) // 2])
    facing = abs(turn(direction, _direction((0.0, 0.0), band.normal))) > 120
    if not facing or max(distances) > 1.5 * radius:
        return None
    return Contact(band, min(distances) - radius, direction)


def _direction(start: ProfilePoint, end: ProfilePoint) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
