"""Finding the drilled plates of a shape: round, with equal holes evenly spaced on a circle."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from ...axis import Axis, are_parallel
from ...model import Model
from ...patterns import Pattern, circular_patterns
from ...surface import Surface
from .section import DOWN, EPS, UP, Frame, Section, Segment, section_of

FEWEST_HOLES = 3


class Holes(NamedTuple):
    circle: float  # its diameter
    number: int
    diameter: float
    is_even: bool
    is_counterbored: bool
    others: int  # further holes in the plate, nearer to the axis
    faces: tuple[int, ...]

    @property
    def inner_edge(self) -> float:
        """The radius that touches the holes on the inside."""
        return (self.circle - self.diameter) / 2


@dataclass(frozen=True, eq=False)
class Plate:
    """Once it is turned the right way, its `front` is the side of the sealing face and lies below its `back`."""

    section: Section
    holes: Holes
    front: Segment
    back: Segment
    rim: Segment

    @property
    def thickness(self) -> float:
        return self.back.z_min - self.front.z_max

    @property
    def z(self) -> float:
        return (self.back.z_min + self.front.z_max) / 2

    @property
    def face_height(self) -> float:
        """How far the solid stands out below the plate."""
        return self.front.z_max - self.section.z_min

    @property
    def hub_height(self) -> float:
        return self.section.z_max - self.back.z_min

    def flipped(self) -> Plate:
        return Plate(self.section.flipped(), self.holes, self.back.flipped(), self.front.flipped(), self.rim.flipped())


def drillings(model: Model, solid: int, axis: Axis) -> list[Surface]:
    """The solid's holes that run along `axis`, beside it."""
    return [
        surface
        for surface in model.surfaces_by_solid[solid]
        if surface.kind == "cylinder"
        and not surface.convex
        and surface.turns > 0.9
        and are_parallel(surface.direction, axis.direction)
        and axis.locate(surface.origin)[0] > surface.radius
    ]


def plates_of(model: Model, solid: int, frame: Frame) -> list[Plate]:
    """From below upwards. Where there are several, as on a spool, each keeps its own stretch of the section."""
    holes = drillings(model, solid, frame.axis)
    if len(holes) < FEWEST_HOLES:
        return []
    patterns = circular_patterns(model, frame.axis, holes)
    if patterns[0].count < FEWEST_HOLES:
        return []
    plates = sorted(_plates(section_of(model, solid, frame), patterns, frame), key=lambda plate: plate.z)
    if len(plates) < 2:
        return plates
    cuts = [-math.inf, *((low.back.z + high.front.z) / 2 for low, high in pairwise(plates)), math.inf]
    stretches = zip(plates, pairwise(cuts), strict=True)
    return [replace(plate, section=plate.section.between(*ends)) for plate, ends in stretches]


def _plates(section: Section, patterns: list[Pattern], frame: Frame) -> Iterator[Plate]:
    left = list(patterns)
    while circles := [pattern for pattern in left if pattern.count >= FEWEST_HOLES]:
        bolts = _bolt_holes(circles)
        middle, reach = frame.z_of(bolts.first.z), bolts.first.length / 2
        front = _side(section, bolts.pitch_diameter / 2, middle, DOWN)
        back = _side(section, bolts.pitch_diameter / 2, middle, UP)
        low, high = (front.z_max, back.z_min) if front and back else (middle - reach, middle + reach)
        within = [pattern for pattern in left if pattern is bolts or low <= frame.z_of(pattern.first.z) <= high]
        left = [pattern for pattern in left if pattern not in within]
        beside = [s for s in section.segments if s.kind != "plane" and s.z_max > low + EPS and s.z_min < high - EPS]
        rim = max(beside, key=lambda segment: (round(segment.r_max, 3), segment.length), default=None)
        if front and back and rim and 2 * rim.r_max > bolts.pitch_diameter + bolts.diameter:
            yield Plate(section, _holes(bolts, within, high - low), front, back, rim)


def _bolt_holes(circles: list[Pattern]) -> Pattern:
    """Not the holes for tubes or jack screws, nor the counterbores."""
    outermost = max(circles, key=lambda pattern: pattern.pitch_diameter)
    least = outermost.pitch_diameter - 4 * outermost.diameter
    near_rim = [pattern for pattern in circles if pattern.pitch_diameter >= least]
    most = max(near_rim, key=lambda pattern: (pattern.is_even, pattern.count, pattern.diameter))
    steps = (p for p in near_rim if p.count == most.count and _in_line(p, most))
    return min(steps, key=lambda pattern: pattern.diameter)


def _in_line(pattern: Pattern, other: Pattern) -> bool:
    hole = pattern.first.surface
    return any(hole.is_about(member.surface.axis) for member in other.members)


def _side(section: Section, radius: float, middle: float, facing: int) -> Segment | None:
    """The plate's side that is nearest to the middle of a hole: a plane, or a flat cone as on a casting."""
    flat_cones = [s for s in section.segments if s.kind == "cone" and s.sense * s.band.normal[1] * facing > 0.95]
    sides = [
        side
        for side in (*section.planes(facing), *flat_cones)
        if side.r_min < radius < side.r_max and facing * (side.z - middle) > 0
    ]
    return min(sides, key=lambda side: facing * side.z, default=None)


def _holes(bolts: Pattern, within: list[Pattern], thickness: float) -> Holes:
    steps = [pattern for pattern in within if pattern is not bolts and _in_line(pattern, bolts)]
    inside = bolts.pitch_diameter - 2 * bolts.diameter
    return Holes(
        bolts.pitch_diameter,
        bolts.count,
        bolts.diameter,
        bolts.is_even,
        any(step.first.length > 0.3 * thickness for step in steps),
        sum(pattern.count for pattern in within if pattern.pitch_diameter < inside),
        bolts.faces,
    )
