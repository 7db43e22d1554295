"""Which rows make one bearing. Two bearings taken for a double-row one would double the rating."""

from __future__ import annotations

import math

from ...axis import Axis
from ...model import Model
from .evidence import cage_of
from .row import Row

# The rows of one bearing are at most this many element sizes apart.
FARTHEST_ROWS = 2.6


def bearings_among(model: Model, axis: Axis, rows: list[Row]) -> list[list[Row]]:
    """`rows` come by rising z."""
    bearings: list[list[Row]] = []
    for row in rows:
        own = next((b for b in bearings if any(_are_joined(model, axis, row, r) for r in b)), None)
        if own is None:
            bearings.append([row])
        else:
            own.append(row)
    return bearings


def side_by_side(row: Row, other: Row) -> bool:
    """Whether two rows of a thrust bearing lie between the same two washers."""
    return abs(row.z - other.z) < 0.1 * row.radius


def _are_joined(model: Model, axis: Axis, row: Row, other: Row) -> bool:
    size = max(2 * row.radius, row.length, other.length)
    if (
        row.bearing_type != other.bearing_type
        or not row.has_elements_of(other)
        or math.hypot(row.r - other.r, row.z - other.z) > FARTHEST_ROWS * size
    ):
        return False
    if row.is_thrust and side_by_side(row, other):
        return row.contact_angle == other.contact_angle == 90
    if abs(row.r - other.r) > 0.06 * row.radius:
        return False
    if _share_a_ring(model, axis, row, other):
        return True
    cage = cage_of(model, axis, row)
    return cage is not None and cage == cage_of(model, axis, other)


def _share_a_ring(model: Model, axis: Axis, row: Row, other: Row) -> bool:
    """One ring carries both rows. A shaft is none, nor is a solid that is parted between them."""
    between = (row.z + other.z) / 2
    for solid in row.ring_solids & other.ring_solids:
        bands = [band for band in model.profile(axis) if band.solid == solid]
        walls = [band for band in bands if band.kind != "plane" and band.z_min - 1e-3 <= between <= band.z_max + 1e-3]
        on_shaft = min(band.r_min for band in bands) < 0.2 * row.r
        if any(band.r_max > row.r or not on_shaft for band in walls):
            return True
    return False
