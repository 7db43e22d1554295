"""Gathering solids that each pass for a bushing, and are one: half shells, a lining and its back, a round housing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from gostbench.geometry.assembly.solids import Crowd, Proposal, Solid, largest_first
from gostbench.geometry.recognisers import bushing

CHECK = bushing.CHECK


def shared_bores(sleeves: Sequence[Solid]) -> Iterator[list[Proposal]]:
    """Each with those on its axis that lie along the same stretch of it."""
    crowd = Crowd(sleeves)
    for sleeve in largest_first(sleeves):
        fellows = [other for other in crowd.near(sleeve.centre, sleeve.form.size) if _lie_together(sleeve, other)]
        if fellows:
            solids = [sleeve, *fellows]
            yield [Proposal(CHECK, solids, solids)]


def _lie_together(sleeve: Solid, other: Solid) -> bool:
    if other is sleeve or sleeve.axis is None or not other.is_about(sleeve.axis):
        return False
    own, span = sleeve.span, other.span_about(sleeve.axis)
    return min(own.z_max, span.z_max) - max(own.z_min, span.z_min) > 0.5 * min(own.length, span.length)
