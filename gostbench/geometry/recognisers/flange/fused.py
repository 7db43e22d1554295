"""Parting a joint that has been fused into one solid, where the faces in contact are gone."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from ....calc.errors import RecognitionError
from . import notes
from .gaskets import THICKEST_GASKET
from .plates import Plate
from .section import DOWN, EPS, UP, Section, Segment

_NO_SOLID = -1


def are_fused(lower: Plate, upper: Plate) -> bool:
    """Whether two plates are of one solid, and too close for the ends of a spool."""
    gap = upper.front.z - lower.back.z
    return lower.section.solid == upper.section.solid and gap < min(lower.thickness, upper.thickness)


def parted(lower: Plate, upper: Plate) -> tuple[Plate, Plate, list[Section]]:
    """The two plates with their faces restored, and the gasket if a waist shows it."""
    whole = Section(lower.section.solid, _rejoined(lower.section.segments + upper.section.segments))
    low, high = lower.back.z, upper.front.z
    levels = sorted({z for s in whole.segments for z in (s.z_min, s.z_max) if low - EPS <= z <= high + EPS})
    slices = [(start, end, whole.cut_at((start + end) / 2)) for start, end in pairwise(levels) if end - start > EPS]
    # More walls than a bore and an outside are those of a groove or a recess, whose floor cannot be told.
    if not slices or any(not 0 < len(walls) <= 2 for *_, walls in slices):
        raise RecognitionError(notes.FUSED)
    start, end, walls = min(slices, key=lambda each: round(_width(each[2]), 2))
    if len(walls) < 2:
        raise RecognitionError(notes.FUSED)
    shows = any(start - EPS <= wall.z_min and wall.z_max <= end + EPS for wall in walls)
    is_between_faces = low + EPS < start and end < high - EPS
    is_gasket = shows and (is_between_faces or walls[0].length <= end - start + EPS)
    if is_gasket and end - start > THICKEST_GASKET:
        raise RecognitionError(notes.FUSED)
    if not is_gasket:
        start = end = (start + end) / 2 if len(slices) == 1 else (end if start <= low + EPS else start)

    gasket = Section(_NO_SOLID, [*walls, _plane(upper.front, walls, start), _plane(lower.back, walls, end)])
    below, above = whole.between(whole.z_min, start + EPS / 10), whole.between(end - EPS / 10, whole.z_max)
    return (
        _closed(lower, below, _plane(lower.back, walls, start), DOWN),
        _closed(upper, above, _plane(upper.front, walls, end), UP),
        [gasket.between(start, end)] if is_gasket else [],
    )


def _plane(like: Segment, walls: list[Segment], z: float) -> Segment:
    return like._replace(r_min=walls[0].r_max, r_max=walls[1].r_min, z_min=z, z_max=z)


def _closed(plate: Plate, stretch: Section, face: Segment, inwards: int) -> Plate:
    """The face ends where the material behind it does, though the gasket may overhang."""
    behind = stretch.cut_at(face.z + 5 * EPS * inwards)
    inner = behind[0].r_min if len(behind) > 1 else 0.0
    face = face._replace(r_min=max(face.r_min, inner), r_max=min(face.r_max, behind[-1].r_max))
    overhang = [p for p in stretch.planes(inwards) if abs(p.z - face.z) <= EPS]
    kept = [s for s in stretch.segments if s not in overhang and (s.kind == "plane" or s.length > EPS)]
    return replace(plate, section=Section(stretch.solid, [*kept, face]))


def _width(walls: list[Segment]) -> float:
    return walls[-1].r_min - (walls[0].r_max if len(walls) > 1 else 0.0)


def _rejoined(segments: list[Segment]) -> list[Segment]:
    """Each plate holds its own piece of a wall that runs from one to the other."""
    by_band: dict[object, Segment] = {}
    for segment in segments:
        known = by_band.get(segment.band, segment)
        by_band[segment.band] = known._replace(
            z_min=min(known.z_min, segment.z_min), z_max=max(known.z_max, segment.z_max)
        )
    return list(by_band.values())
