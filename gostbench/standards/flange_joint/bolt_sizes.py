"""Annex Д: threads and their section areas."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from ...calc.tables import Certainty, read_table

# Up to each diameter, the least by which a flange's hole is wider than its bolt; mm.
_CLEARANCES = ((12, 1.0), (24, 2.0), (45, 3.0), (72, 4.0))


class BoltSize(NamedTuple):
    """A coarse metric thread; mm and mm²."""

    name: str
    diameter: float
    pitch: float
    root_area: float
    waisted_area: float | None
    certainty: Certainty


@cache
def bolt_sizes() -> tuple[BoltSize, ...]:
    """M10 to M72, smallest first."""
    return tuple(
        BoltSize(
            row["thread"],
            float(row["diameter_mm"]),
            float(row["pitch_mm"]),
            float(row["root_area_mm2"]),
            float(row["waisted_area_mm2"]) if row["waisted_area_mm2"] else None,
            Certainty.CALCULATED if row["confidence"] == "derived" else Certainty.PRINTED,
        )
        for row in read_table("flange_materials/bolt_areas")
    )


def bolt_size_names() -> list[str]:
    return [size.name for size in bolt_sizes()]


def find_bolt_size(name: str) -> BoltSize | None:
    """Reads "M16", with a Latin or Cyrillic letter in either case, or "16"."""
    match = re.fullmatch("[MМ]?([0-9]{2})", "".join(name.split()).upper())
    return size_of_diameter(float(match[1])) if match else None


def size_for_hole(hole: float) -> BoltSize | None:
    """The thickest bolt that has its usual clearance in this hole."""
    fitting = [size for size in bolt_sizes() if size.diameter + _clearance(size.diameter) <= hole + 0.05]
    return fitting[-1] if fitting else None


def _clearance(diameter: float) -> float:
    return next(play for up_to, play in _CLEARANCES if diameter <= up_to)


def size_of_diameter(diameter: float) -> BoltSize | None:
    return next((size for size in bolt_sizes() if abs(size.diameter - diameter) < 1e-6), None)
