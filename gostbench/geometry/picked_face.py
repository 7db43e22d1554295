"""Finds a picked cylindrical face again after the model has changed.

Face numbers do not survive an edit. So a description lists every cylinder that could be taken for the picked one,
and the old list is paired with the new: first the unchanged cylinders, then those with ever weaker evidence.
A pair counts only if neither side has a rival. In doubt the face is lost, never guessed.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import Part
from FreeCAD import Vector

from ..calc.errors import RecognitionError
from ..calc.text import Text
from .axis import Axis
from .bands import Band
from .model import Model

# Well above the noise of fitted surfaces, and below any deliberate move.
_SAME_PLACE = 0.01
_SAME_RADIUS = 1e-3

NOT_CYLINDRICAL = Text(
    "The picked face (Face{number}) is no cylindrical face of a solid. Pick a bore or a shaft's seat.",
    "Выбранная грань (Face{number}) не является цилиндрической гранью тела. Выберите отверстие или шейку вала.",
)
_LOST = Text(
    "The picked cylindrical face, of diameter {diameter} mm, is gone or can no longer be told from another. "
    "Undo the change, or pick the face again.",
    "Выбранная цилиндрическая грань диаметром {diameter} мм исчезла или неотличима от другой. "
    "Отмените изменение или выберите грань заново.",
)
_UNREADABLE = Text(
    "The record of the picked face is damaged. Pick the face again.",
    "Запись о выбранной грани повреждена. Выберите грань заново.",
)


@dataclass(eq=False)
class _Cylinder:
    faces: list[int]
    solid: int
    radius: float
    ends: list[list[float]]
    """The ends of its axis in the solid's own coordinates, which a placement does not change."""
    reach: list[float]
    """From the solid's centre of mass to the nearer and the further end."""
    neighbours: list[int]
    """How many like cylinders on its axis lie before it, and how many behind."""
    counterparts: list[float]
    """The radii of the cylinders on its axis that have their material on the other side."""

    @cached_property
    def axis(self) -> Axis:
        start, end = (Vector(*point) for point in self.ends)
        return Axis((start + end) / 2, (end - start).normalize())

    @cached_property
    def length(self) -> float:
        return math.dist(*self.ends)


def describe_face(shape: Part.Shape, index: int) -> dict[str, Any]:
    """A JSON-able record of `shape.Faces[index]`; RecognitionError unless that face is cylindrical."""
    model = Model(shape)
    surface = model.surface_of(index)
    if surface is None or surface.kind != "cylinder":
        raise RecognitionError(NOT_CYLINDRICAL.format(number=index + 1))
    cylinders = _cylinders(model, surface.convex)
    return {
        "convex": surface.convex,
        "picked": next(number for number, cylinder in enumerate(cylinders) if index in cylinder.faces),
        "cylinders": [asdict(cylinder) for cylinder in cylinders],
    }


def find_face(shape: Part.Shape, description: Mapping[str, Any]) -> int:
    """The index in `shape.Faces` of the face that was described, or RecognitionError."""
    try:
        before = [_Cylinder(**entry) for entry in description["cylinders"]]
        picked, convex = before[description["picked"]], description["convex"]
    except (LookupError, TypeError) as error:
        raise RecognitionError(_UNREADABLE) from error
    found = _successor(picked, before, _cylinders(Model(shape), convex))
    if found is None:
        raise RecognitionError(_LOST.format(diameter=2 * picked.radius))
    return found.faces[0]


def _cylinders(model: Model, convex: bool) -> list[_Cylinder]:
    found = []
    for solid, surfaces in zip(model.solids, model.surfaces_by_solid, strict=True):
        bands = [band for surface in surfaces if surface.kind == "cylinder" for band in model.bands(surface)]
        like = [band for band in bands if band.convex == convex]
        if like:
            centre = solid.CenterOfMass
            found += [_record(band, bands, solid.Placement.inverse().multVec, centre) for band in like]
    return sorted(found, key=lambda cylinder: cylinder.faces)


def _record(band: Band, bands: list[Band], to_local: Callable[[Vector], Vector], centre: Vector) -> _Cylinder:
    axis = band.axis
    ends = [axis.point_at(z) for z in (band.z_min, band.z_max)]
    coaxial = [other for other in bands if other is not band and other.surface.is_about(axis)]
    places = [axis.locate(other.axis.point_at(other.z_middle))[1] for other in coaxial if other.convex == band.convex]
    before = sum(z < band.z_middle for z in places)
    return _Cylinder(
        faces=sorted(band.faces),
        solid=band.solid,
        radius=_rounded([band.surface.radius])[0],
        ends=[_rounded(to_local(end)) for end in ends],
        reach=sorted(_rounded((end - centre).Length for end in ends)),
        neighbours=[before, len(places) - before],
        counterparts=sorted(_rounded(other.surface.radius for other in coaxial if other.convex != band.convex)),
    )


def _rounded(lengths: Iterable[float]) -> list[float]:
    return [round(length, 6) + 0.0 for length in lengths]


def _successor(picked: _Cylinder, before: list[_Cylinder], after: list[_Cylinder]) -> _Cylinder | None:
    if len(before) == len(after) and all(map(_congruent, before, after)):
        # The same cylinders in the same order: moved as a whole, unless all still stand in the old places.
        in_place = [[new for new in after if _untouched(old, new)] for old in before]
        number = before.index(picked)
        return in_place[number][0] if all(in_place) else after[number]

    for evidence in (_untouched, _unchanged, _shifted_in_row, _lengthened, _resized_or_moved):
        pairs = [(old, new) for old in before for new in after if evidence(old, new)]
        if any(old is picked for old, _ in pairs):
            return _without_rival(picked, pairs)
        paired = {cylinder for pair in pairs for cylinder in pair}
        before, after = ([each for each in side if each not in paired] for side in (before, after))
    return None


def _without_rival(picked: _Cylinder, pairs: list[tuple[_Cylinder, _Cylinder]]) -> _Cylinder | None:
    candidates = [new for old, new in pairs if old is picked]
    claimants = {old for old, new in pairs if new in candidates}
    if len(claimants) == 1 and len(candidates) == 1:
        return candidates[0]
    if not all(_same_radius(picked, new) for new in candidates):
        return None
    if len(claimants) == 1 and all(_overlap(picked, new) > 0 for new in candidates):  # parted by a groove
        return max(candidates, key=lambda new: _overlap(picked, new))
    if len(claimants) == len(candidates):  # a pattern of equal holes, each moved by less than its pitch
        nearest = _clearly_nearest(picked, candidates)
        if nearest is not None and _clearly_nearest(nearest, claimants) is picked:
            return nearest
    return None


def _clearly_nearest(cylinder: _Cylinder, others: Iterable[_Cylinder]) -> _Cylinder | None:
    def distance(other: _Cylinder) -> float:
        return float((other.axis.origin - cylinder.axis.origin).Length)

    first, second, *_ = sorted(others, key=distance)
    return first if 2 * distance(first) < distance(second) else None


def _congruent(old: _Cylinder, new: _Cylinder) -> bool:
    return _same_radius(old, new) and _same_length(old, new) and math.dist(old.reach, new.reach) <= _SAME_PLACE


def _untouched(old: _Cylinder, new: _Cylinder) -> bool:
    return old.solid == new.solid and _unchanged(old, new)


def _unchanged(old: _Cylinder, new: _Cylinder) -> bool:
    return _same_radius(old, new) and _same_extent(old, new)


def _shifted_in_row(old: _Cylinder, new: _Cylinder) -> bool:
    return _same_radius(old, new) and _same_turn(old, new)


def _lengthened(old: _Cylinder, new: _Cylinder) -> bool:
    return _same_radius(old, new) and _overlap(old, new) > 0


def _resized_or_moved(old: _Cylinder, new: _Cylinder) -> bool:
    """One kind of evidence, so that a face which may be either has a rival."""
    if old.solid != new.solid:
        return False
    if _same_extent(old, new) or (_same_turn(old, new) and _overlap(old, new) > 0):
        return True
    in_same_hub = bool(old.counterparts) and old.counterparts == new.counterparts
    alone = not any(old.neighbours + new.neighbours)
    return _same_length(old, new) and (_same_radius(old, new) or (in_same_hub and alone))


def _same_radius(old: _Cylinder, new: _Cylinder) -> bool:
    return abs(old.radius - new.radius) <= _SAME_RADIUS


def _same_length(old: _Cylinder, new: _Cylinder) -> bool:
    return abs(old.length - new.length) <= _SAME_PLACE


def _same_extent(old: _Cylinder, new: _Cylinder) -> bool:
    return _overlap(old, new) >= max(old.length, new.length) - _SAME_PLACE


def _same_turn(old: _Cylinder, new: _Cylinder) -> bool:
    """Whether both have one place in the row of like cylinders on one axis, as the second of three steps."""
    order = 1 if old.axis.direction.dot(new.axis.direction) > 0 else -1
    return _coaxial(old, new) and old.solid == new.solid and old.neighbours == new.neighbours[::order]


def _coaxial(old: _Cylinder, new: _Cylinder) -> bool:
    return old.axis.coincides(new.axis, _SAME_PLACE)


def _overlap(old: _Cylinder, new: _Cylinder) -> float:
    """The length of axis that they share."""
    if not _coaxial(old, new):
        return 0.0
    middle = old.axis.locate(new.axis.origin)[1]
    shared = min(old.length / 2, middle + new.length / 2) - max(-old.length / 2, middle - new.length / 2)
    return shared if shared > _SAME_PLACE else 0.0
