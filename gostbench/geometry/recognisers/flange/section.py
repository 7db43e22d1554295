"""The meridian section of one solid, in a frame that all parts of a joint share and that can be turned over."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ...axis import Axis, are_parallel
from ...bands import Band
from ...model import Model
from ...surface import AXIAL_KINDS, Kind

EPS = 0.02
"""Levels and radii closer than this, in mm, are one."""
UP, DOWN = 1, -1

# Parts placed by hand are coaxial within this part of their radius, and this many radians.
_OFF_CENTRE = 0.02
_OFF_ANGLE = 0.01
# A notch or a keyway leaves this many degrees of a ring; the floor of a counterbore has far fewer.
_MOST_OF_A_RING = 270.0


class Segment(NamedTuple):
    """A band that goes round the axis. Its z in the section is `sense` times the band's own, plus `shift`."""

    band: Band
    sense: int
    shift: float
    kind: Kind
    r_min: float
    r_max: float
    z_min: float
    z_max: float

    @property
    def faces(self) -> tuple[int, ...]:
        return self.band.faces

    @property
    def length(self) -> float:
        return self.z_max - self.z_min

    @property
    def width(self) -> float:
        return self.r_max - self.r_min

    @property
    def z(self) -> float:
        return (self.z_min + self.z_max) / 2

    @property
    def slope(self) -> float:
        """dr/dz of a cylinder or cone."""
        return self.sense * self.band.slope

    @property
    def is_outside(self) -> bool:
        """Whether it looks away from the axis."""
        return self.band.normal[0] > 0

    @property
    def is_wall(self) -> bool:
        return self.kind in ("cylinder", "cone")

    def radius_at(self, z: float) -> float:
        """A cylinder or a cone goes on beyond its ends; a curve keeps the radius of its nearer end."""
        own = self.sense * (z - self.shift)
        if self.is_wall:
            return self.band.radius_at(own)
        for (r_start, z_start), (r_end, z_end) in pairwise(self.band.meridian):
            if min(z_start, z_end) <= own < max(z_start, z_end):
                return r_start + (r_end - r_start) * (own - z_start) / (z_end - z_start)
        return min(self.band.meridian, key=lambda point: abs(point[1] - own))[0]

    def flipped(self) -> Segment:
        return self._replace(sense=-self.sense, shift=-self.shift, z_min=-self.z_max, z_max=-self.z_min)


@dataclass(frozen=True, eq=False)
class Section:
    solid: int
    segments: list[Segment]

    @property
    def z_min(self) -> float:
        return min(segment.z_min for segment in self.segments)

    @property
    def z_max(self) -> float:
        return max(segment.z_max for segment in self.segments)

    @property
    def r_min(self) -> float:
        return min(segment.r_min for segment in self.segments)

    @property
    def r_max(self) -> float:
        return max(segment.r_max for segment in self.segments)

    def planes(self, facing: int) -> list[Segment]:
        """Those that look UP or DOWN, from the axis outwards."""
        planes = (s for s in self.segments if s.kind == "plane" and s.sense * s.band.normal[1] * facing > 0)
        return sorted(planes, key=lambda plane: plane.r_min)

    def cut_at(self, z: float) -> list[Segment]:
        """What a cut at this level goes through, from the axis outwards."""
        crossed = (s for s in self.segments if s.kind != "plane" and s.z_min <= z < s.z_max)
        return sorted(crossed, key=lambda segment: segment.radius_at(z))

    def bore_at(self, z: float) -> Segment | None:
        crossed = self.cut_at(z)
        return crossed[0] if crossed and not crossed[0].is_outside else None

    def between(self, low: float, high: float) -> Section:
        """The stretch from `low` to `high`, with the walls that reach into it cut off there."""
        kept = (s for s in self.segments if s.z_max >= low and s.z_min <= high)
        return Section(self.solid, [s._replace(z_min=max(s.z_min, low), z_max=min(s.z_max, high)) for s in kept])

    def flipped(self) -> Section:
        return Section(self.solid, [segment.flipped() for segment in self.segments])


class Frame(NamedTuple):
    """A solid's own axis, and how its z turns into that of the joint's axis."""

    axis: Axis
    sense: int
    shift: float

    def z_of(self, own: float) -> float:
        return self.sense * own + self.shift


def own_axis(model: Model, solid: int) -> tuple[Axis, float] | None:
    """The axis and radius of the solid's widest round surface."""
    round_ones = [s for s in model.surfaces_by_solid[solid] if s.kind in AXIAL_KINDS and s.turns > 0.4]
    if not round_ones:
        return None
    widest = max(round_ones, key=lambda surface: surface.radius + surface.major_radius)
    return widest.axis, widest.radius + widest.major_radius


def frame_of(model: Model, solid: int, axis: Axis) -> Frame | None:
    """None for a solid that does not stand round `axis`."""
    if any(s.kind in AXIAL_KINDS and s.is_about(axis) for s in model.surfaces_by_solid[solid]):
        return Frame(axis, 1, 0.0)
    if (found := own_axis(model, solid)) is None:
        return None
    own, radius = found
    off_centre, shift = axis.locate(own.origin)
    if off_centre > _OFF_CENTRE * radius or not are_parallel(own.direction, axis.direction, _OFF_ANGLE):
        return None
    return Frame(own, 1 if own.direction.dot(axis.direction) > 0 else -1, shift)


def section_of(model: Model, solid: int, frame: Frame) -> Section:
    about = (surface for surface in model.surfaces_by_solid[solid] if surface.is_about(frame.axis))
    return Section(solid, list(_segments((band for s in about for band in model.bands(s, frame.axis)), frame)))


def _segments(bands: Iterable[Band], frame: Frame) -> Iterator[Segment]:
    for band in bands:
        if band.coverage > _MOST_OF_A_RING:
            low, high = sorted((frame.z_of(band.z_min), frame.z_of(band.z_max)))
            yield Segment(band, frame.sense, frame.shift, band.kind, band.r_min, band.r_max, low, high)
