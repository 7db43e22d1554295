"""A cylinder unrolled into the (angle, z) plane, and the places where its faces are missing.

Whatever cuts a bore leaves such a void, so holes, pockets and grooves are found alike, whichever surfaces bound them.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import Part

from ...axis import Axis
from ...bands import Band

Span = tuple[float, float]
_Segment = tuple[float, float, float, float]  # the angle and z of both ends, by rising angle

_POINTS = 49
# Edges that meet differ by less than these, in degrees and in mm.
_SLIVER, _HAIRLINE = 0.005, 0.02


class Strip(NamedTuple):
    """A narrow rectangle of the unrolled cylinder: degrees round the axis, and mm along it."""

    start: float
    arc: float
    z_min: float
    z_max: float

    @property
    def width(self) -> float:
        return self.z_max - self.z_min


class Void(NamedTuple):
    """Strips that touch, in no order."""

    strips: Sequence[Strip]

    @property
    def z_min(self) -> float:
        return min(strip.z_min for strip in self.strips)

    @property
    def z_max(self) -> float:
        return max(strip.z_max for strip in self.strips)

    @property
    def width(self) -> float:
        return self.z_max - self.z_min

    @property
    def area(self) -> float:
        """In degrees times mm."""
        return sum(strip.arc * strip.width for strip in self.strips)

    @property
    def arc(self) -> float:
        return self._extent()[1]

    def azimuth(self, share: float = 0.5) -> float:
        start, arc = self._extent()
        return (start + share * arc) % 360

    def _extent(self) -> Span:
        spans = sorted({(strip.start, strip.start + strip.arc) for strip in self.strips})
        turned = (spans[0][0] + 360, 0.0)
        gap, start = max((after[0] - before[1], after[0]) for before, after in pairwise([*spans, turned]))
        return start, 360 - gap


class Unrolled(NamedTuple):
    rings: list[Span]
    """Stretches of z that are void all round."""
    channels: list[Void]
    """Angles that are void from end to end, the widest first."""
    voids: list[Void]
    """All others."""


def unroll(bands: Sequence[Band], axis: Axis) -> Unrolled:
    """`bands` lie on one cylinder about `axis`."""
    z_min, z_max = min(band.z_min for band in bands), max(band.z_max for band in bands)
    rings = uncovered([(band.z_min, band.z_max) for band in bands], z_min, z_max)
    columns = _columns([face for band in bands for face in band.face_shapes], axis)
    whole = [[] if spans else [Strip(*angles, z_min, z_max)] for angles, spans in columns]
    local = [
        [Strip(*angles, *gap) for gap in uncovered(spans, z_min, z_max) if not _is_among(gap, rings)]
        for angles, spans in columns
        if spans
    ]
    return Unrolled(rings, sorted(_connected(whole), key=lambda void: -void.arc), _connected(local))


def uncovered(spans: Iterable[Span], low: float, high: float) -> list[Span]:
    gaps, reached = [], low
    for start, end in [*sorted(spans), (high, high)]:
        if start - reached > _HAIRLINE:
            gaps.append((reached, start))
        reached = max(reached, end)
    return gaps


def parts_of(strips: Iterable[Strip]) -> list[Void]:
    """Those of a void's strips that are left over, as voids of their own."""
    return _connected([list(column) for _, column in groupby(sorted(strips), key=lambda strip: strip.start)])


def _is_among(gap: Span, rings: list[Span]) -> bool:
    return any(abs(gap[0] - low) + abs(gap[1] - high) <= _HAIRLINE for low, high in rings)


def _columns(faces: list[Part.Face], axis: Axis) -> list[tuple[Span, list[Span]]]:
    """Between each two corners of the outlines: the start and arc, and the stretches of z that the faces cover."""
    outlines = [list(_segments(face, axis)) for face in faces]
    corners = sorted({0.0, 360.0, *(angle for outline in outlines for segment in outline for angle in segment[::2])})
    angles = [(start, end - start) for start, end in pairwise(corners) if end - start > _SLIVER]
    middles = [start + arc / 2 for start, arc in angles]
    covered: list[list[Span]] = [[] for _ in angles]
    for outline in outlines:
        crossings: list[list[float]] = [[] for _ in angles]
        for start, z_start, end, z_end in outline:
            for column in range(bisect_left(middles, start), bisect_left(middles, end)):
                crossings[column].append(z_start + (z_end - z_start) * (middles[column] - start) / (end - start))
        for spans, heights in zip(covered, map(sorted, crossings), strict=True):
            spans += zip(heights[::2], heights[1::2], strict=False)
    return list(zip(angles, covered, strict=True))


def _segments(face: Part.Face, axis: Axis) -> Iterator[_Segment]:
    for edge in face.Edges:
        if edge.Degenerated:
            continue
        points = [(axis.azimuth(point), axis.locate(point)[1]) for point in edge.discretize(_POINTS)]
        for (low, z_low), (high, z_high) in map(sorted, pairwise(points)):
            if high - low <= 180:
                yield low, z_low, high, z_high
            else:  # across 0 degrees
                z = z_high + (z_low - z_high) * (360 - high) / max(360 - high + low, 1e-12)
                yield high, z_high, 360.0, z
                yield 0.0, z, low, z_low


def _connected(columns: list[list[Strip]]) -> list[Void]:
    group_of = {strip: [strip] for column in columns for strip in column}
    for before, after in pairwise([*columns, *columns[:1]]):
        for first, second in ((first, second) for first in before for second in after):
            larger, smaller = sorted((group_of[first], group_of[second]), key=len, reverse=True)
            if larger is not smaller and _touch(first, second):
                larger += smaller
                group_of.update(dict.fromkeys(smaller, larger))
    return [Void(group) for group in {id(group): group for group in group_of.values()}.values()]


def _touch(first: Strip, second: Strip) -> bool:
    """Also across the joint of two half shells, which may be drawn with a gap."""
    beside = (second.start - first.start - first.arc + _SLIVER) % 360 < 5
    return beside and first.z_min < second.z_max and second.z_min < first.z_max
