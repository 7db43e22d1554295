"""Solids that pass for an element alone, and are part of a bearing: half shells, a lining's back, a round housing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..recognisers import bushing
from .rings import is_seated_in
from .solids import Crowd, Proposal, Solid, largest_first

CHECK = bushing.CHECK


def shared_bores(sleeves: Sequence[Solid], housings: Sequence[Solid]) -> Iterator[list[Proposal]]:
    """Each with those of both lists that lie along the same stretch of its axis."""
    crowd = Crowd([*sleeves, *housings])
    for sleeve in largest_first(sleeves):
        fellows = [other for other in crowd.near(sleeve.centre, sleeve.form.size) if _lie_together(sleeve, other)]
        if fellows:
            solids = [sleeve, *fellows]
            yield [Proposal(CHECK, solids, solids)]


def housings_among(parts: Sequence[Solid], rings: Sequence[Solid]) -> Iterator[Solid]:
    """The parts that have the seat of one of these bearings' rings."""
    crowd = Crowd(rings)
    for part in parts:
        near = (ring for ring in crowd.near(part.centre, part.form.size / 2) if _lie_together(part, ring))
        if any(is_seated_in(ring, part) for ring in near):
            yield part


def _lie_together(sleeve: Solid, other: Solid) -> bool:
    if other is sleeve or sleeve.axis is None or not other.is_about(sleeve.axis):
        return False
    own, span = sleeve.span, other.span_about(sleeve.axis)
    return min(own.z_max, span.z_max) - max(own.z_min, span.z_min) > 0.5 * min(own.length, span.length)
