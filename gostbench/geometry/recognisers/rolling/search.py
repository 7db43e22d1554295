"""Finding the rows of rolling elements in a model."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field, replace

import numpy as np
from FreeCAD import Vector

from ...axis import Axis
from ...model import Model
from ...patterns import Pattern, circular_patterns
from ...surface import Surface
from . import notes
from .balls import ball_row
from .evidence import cage_of, is_bearing_row, is_loose
from .rollers import roller_row
from .row import Row

# These bound the time that a shape of thousands of parts takes to refuse.
_AXES_TRIED = 8
_CIRCLES_TRIED = 64
# How far one ring may stand off the other's axis, as a part of an element's radius.
_PLAY = 0.05
_STEEPEST_ROLLER = 15.0
"""Degrees of half angle; a steeper cone is a chamfer."""


@dataclass
class Rows:
    """The rows about one axis."""

    axis: Axis
    running: list[Row] = field(default_factory=list)
    """Those that are beyond doubt a bearing's."""
    loose: list[Row] = field(default_factory=list)
    """Bare balls or rollers on a circle, with nothing to show what they run on."""


def find_rows(model: Model) -> list[Rows]:
    candidates = element_surfaces(model)
    if not candidates:
        return []
    found = []
    for axis in [*model.axes[:_AXES_TRIED], None]:
        if len(candidates) < 3:
            break
        about = axis or _axis_of_circle(candidates)
        patterns = circular_patterns(model, about, candidates)
        circles = [pattern for pattern in patterns if pattern.count >= 3][:_CIRCLES_TRIED]
        play = _PLAY * max((pattern.first.radius for pattern in circles), default=0.0)
        rows = _rows_about(model, replace(about, play=play), circles, patterns)
        if rows.running or rows.loose:
            found.append(rows)
        placed = {
            member.surface for pattern in circles if pattern.is_even or rows.running for member in pattern.members
        }
        candidates = [surface for surface in candidates if surface not in placed]
    return found


def element_surfaces(model: Model) -> list[Surface]:
    """Convex surfaces of an element's shape, where at least three of that shape stand off the axis."""
    surfaces = [surface for surface in model.surfaces if surface.convex and can_roll(surface)]
    if len(surfaces) >= 3 and model.axes:
        main = model.axes[0]
        off_axis = Counter(_shape_key(s) for s in surfaces if not s.is_about(main))
        if max(off_axis.values(), default=0) < 3:
            return []
    return surfaces


def can_roll(surface: Surface) -> bool:
    if surface.kind == "sphere":
        return True
    if surface.kind == "torus":
        return surface.major_radius < 0
    return surface.turns > 0.25 and surface.half_angle < _STEEPEST_ROLLER


def _shape_key(surface: Surface) -> Hashable:
    if surface.kind in ("cone", "revolved"):
        return surface.kind, round(surface.half_angle + 0.013, 1)
    return surface.kind, round(math.log(surface.radius) * 50 + 0.013)


def _axis_of_circle(surfaces: list[Surface]) -> Axis:
    """With no ring or cage to give the axis, evenly spaced elements have it as their odd one."""
    key = Counter(map(_shape_key, surfaces)).most_common(1)[0][0]
    centres = np.array([tuple(_middle(s)) for s in surfaces if _shape_key(s) == key])
    middle = centres.mean(axis=0)
    spread, directions = np.linalg.eigh((centres - middle).T @ (centres - middle))
    odd = 0 if spread[1] - spread[0] > spread[2] - spread[1] else 2
    return Axis(Vector(*middle), Vector(*directions[:, odd]))


def _middle(surface: Surface) -> Vector:
    if surface.kind == "sphere":
        return surface.origin
    return surface.axis.point_at(surface.axis.locate(surface.face_shapes[0].CenterOfMass)[1])


def _rows_about(model: Model, axis: Axis, circles: list[Pattern], patterns: list[Pattern]) -> Rows:
    rows = Rows(axis)
    for pattern in circles:
        read = ball_row if pattern.first.band is None else roller_row
        row = read(model, axis, pattern)
        if row is None:
            continue
        if row.is_ball and not row.raceways and cage_of(model, axis, row) is not None:
            row.bearing_type, row.contact_angle = "thrust_ball", 90.0
        if is_bearing_row(model, axis, row):
            rows.running.append(row)
        elif pattern.is_even and is_loose(model, row):
            rows.loose.append(row)
    rows.running, rows.loose = _distinct(rows.running), _distinct(rows.loose)
    for row in rows.running:
        if any(_is_odd_one(pattern, row) for pattern in patterns):
            row.notes.append(notes.UNEQUAL_ELEMENTS)
    return rows


def _distinct(rows: list[Row]) -> list[Row]:
    """Of rows in one place, the one that fits best: the others are its crowns, pins or rivets."""
    kept: list[Row] = []
    for row in sorted(rows, key=_preference):
        if not any(_in_the_way(row, other) for other in kept):
            kept.append(row)
    return sorted(kept, key=lambda row: (row.z, row.r))


def _preference(row: Row) -> tuple[bool, int, float, int, float]:
    # A rivet head can sit neatly between a cage and a shield, but not in a groove.
    grooved = any(raceway.bands[0].kind in ("torus", "sphere") for raceway in row.raceways)
    return not grooved, -len(row.raceways), round(row.misfit, 2), -row.pattern.count, row.length


def _in_the_way(row: Row, kept: Row) -> bool:
    apart = math.hypot(row.r - kept.r, row.z - kept.z)
    if row.has_elements_of(kept):  # staggered rows stand close
        return apart < 0.5 * min(kept.radius, kept.length or kept.radius)
    return apart < max(kept.radius, kept.length / 2) + 0.5 * row.radius


def _is_odd_one(pattern: Pattern, row: Row) -> bool:
    """Whether `pattern` holds like elements of another size at further places in the row."""
    member, seed = pattern.first, row.pattern.first
    return (
        pattern is not row.pattern
        and not row.crossed
        and member.surface.kind == seed.surface.kind
        and 0.7 < member.radius / seed.radius < 1.4
        and math.hypot(member.r - seed.r, member.z - seed.z) < 0.5 * row.radius
        and all((member.centre - m.centre).Length > row.radius for m in row.pattern.members)
    )
