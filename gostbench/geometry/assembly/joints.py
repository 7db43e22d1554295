"""Gathering parts that mate face to face, with what lies between them and what holds them together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce

from ..axis import Axis
from .solids import Crowd, Nearby, Proposal, Solid, Span, span_of

# As parts of a part's radius: the room for an insert between two, and the gap across which a collar still touches.
_WIDEST_JOINT = 1.0
_TOUCHING = 0.05
_LONGEST_LAP = 0.6


class Joints:
    """`parts` are those of the crowd that are each recognised for `check` on their own."""

    def __init__(self, crowd: Crowd, parts: Sequence[Solid], check: str) -> None:
        self._crowd, self._check = crowd, check
        self._order = {part: index for index, part in enumerate(parts) if part.axis is not None}
        # A pipe is found by its ends, as its middle may be far away.
        ends = [(s, s.axis.point_at(z)) for s in crowd.solids if parts and s.axis for z in s.span[2:]]
        self._owners, self._ends = [solid for solid, _ in ends], Nearby(end for _, end in ends)

    def pairs(self) -> Iterator[list[Proposal]]:
        """Those with a third part between them first, and then the closest."""
        ranked = {}
        for first in self._order:
            gaps = self._in_line(first, _WIDEST_JOINT)
            for second, gap in gaps.items():
                if self._order.get(second, -1) > self._order[first]:
                    between = self._between(first, second, list(gaps))
                    ranked[first, second] = (not any(solid in self._order for solid in between), gap), between
        for pair, (_, between) in sorted(ranked.items(), key=lambda entry: entry[1][0]):
            beside = [solid for solid in self._beside(pair) if solid not in between]
            bare, fasteners = [*pair, *between], self._fasteners(pair)
            choices = [Proposal(self._check, [*bare, *fasteners], pair, beside)]
            yield [*choices, Proposal(self._check, bare, pair)] if beside or fasteners else choices

    def singles(self) -> Iterator[list[Proposal]]:
        """Each part with its collar, pipe or gasket."""
        for part in self._order:
            if beside := self._beside([part]):
                yield [Proposal(self._check, [part], [part], beside)]

    def pipes(self) -> set[Solid]:
        """The solids that are butted to the end of a part, or stand in it and reach far out."""
        found = set()
        for part in self._order:
            spans = ((solid, solid.span_about(_axis(part))) for solid in self._beside([part]))
            found |= {solid for solid, span in spans if -_gap(part.span, span) < span.length / 2}
        return found

    def _in_line(self, part: Solid, widest: float) -> dict[Solid, float]:
        """The solids on its axis, each with the gap to it; negative where one enters the other."""
        axis, own = _axis(part), part.span
        # A stub end passes through its ring, so both of its ends may be some way off.
        near = self._ends.within(axis.point_at(own.z_middle), own.length / 2 + max(widest, _LONGEST_LAP) * own.r_max)
        solids = dict.fromkeys(self._owners[index] for index in near)
        gaps = {s: _gap(own, s.span_about(axis)) for s in solids if s is not part and s.is_about(axis)}
        return {solid: gap for solid, gap in gaps.items() if gap <= widest * own.r_max}

    def _beside(self, parts: Sequence[Solid]) -> list[Solid]:
        touching = (solid for part in parts for solid in self._in_line(part, _TOUCHING))
        return [solid for solid in dict.fromkeys(touching) if solid not in self._order]

    @staticmethod
    def _between(first: Solid, second: Solid, others: list[Solid]) -> list[Solid]:
        axis = _axis(first)
        low, high = sorted(part.span_about(axis).z_middle for part in (first, second))
        spans = {solid: solid.span_about(axis) for solid in others}
        return [solid for solid, span in spans.items() if low < span.z_min and span.z_max < high]

    def _fasteners(self, pair: Sequence[Solid]) -> list[Solid]:
        """The bolts that cross from one part to the other within their rims, and what sits on those."""
        axis = _axis(pair[0])
        first, second = (part.span_about(axis) for part in pair)
        middle = (max(first.z_min, second.z_min) + min(first.z_max, second.z_max)) / 2
        rim = span_of(pair, axis).r_max
        reach = _gap(first, second) / 2 + min(first.length, second.length) + 0.35 * rim
        near = self._crowd.near(axis.point_at(middle), rim + reach)
        spans = {s: s.span_about(axis) for s in near if 0.3 * rim < axis.locate(s.centre)[0] < rim}
        spans = {solid: span for solid, span in spans.items() if span.r_max < 1.1 * rim and solid not in self._order}
        bolts = [span for span in spans.values() if span.z_min < middle < span.z_max]
        return [solid for solid, span in spans.items() if bolts and _gap(span, reduce(Span.joined, bolts)) < 0]


def _axis(part: Solid) -> Axis:
    assert part.axis is not None
    return part.axis


def _gap(first: Span, second: Span) -> float:
    return max(second.z_min - first.z_max, first.z_min - second.z_max)
