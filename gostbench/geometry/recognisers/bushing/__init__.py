"""Bushings and half shells, alone or with their shaft and housing, as journal bearings."""

from __future__ import annotations

from dataclasses import replace

from ....calc.text import Text
from ...model import Model
from ...recognition import Draft, Recogniser, Recognition, faces_of, tidy, until_given
from ...surface import Surface
from .feeds import read_feed
from .selection import Selection, find_any_bore, find_bushing, note_as_modelled
from .unrolled import uncovered

CHECK = "journal_bearing"

# Times D·B. A pedestal has about 40; a part with far more is a machine's frame, which is not hot all over.
_LARGEST_HOUSING = 120

_OUTSIDE = Text("Outer diameter, mm", "Наружный диаметр, мм")
_LENGTH = Text("Overall length, mm", "Общая длина, мм")
_HOUSING_AREA = until_given(
    Text(
        "housing_area is the housing's whole outer surface. Enter less if a part of it is covered, or is shared with "
        "another source of heat.",
        "housing_area — вся наружная поверхность корпуса. Введите меньшую, если она частично закрыта или нагревается "
        "другим источником тепла.",
    ),
    "housing_area",
)
_FRAME = until_given(
    Text(
        "The housing is too large to be equally warm all over, so its surface is not taken as housing_area.",
        "Корпус слишком велик, чтобы прогреваться равномерно, поэтому его поверхность не принята за housing_area.",
    ),
    "housing_area",
)
_SHORT_JOURNAL = Text(
    "The shaft's journal fills only {0} mm of the bore's {1} mm, and that is taken as the bearing's width.",
    "Шейка вала занимает лишь {0} мм из {1} мм длины отверстия; эта длина и принята за ширину подшипника.",
)


def recognise_bushing(model: Model, forced: bool) -> Recognition | None:
    found = find_any_bore(model) if forced else find_bushing(model)
    if found is None:
        return None
    sleeve, draft = found.sleeve, found.draft()
    bore = faces_of(sleeve.lands)
    draft.put("bearing_diameter", sleeve.diameter, bore)
    draft.put("bearing_width", sleeve.width, bore)
    draft.put("bearing_arc", sleeve.arc, bore)
    if sleeve.seat:
        draft.also[_OUTSIDE] = tidy(sleeve.diameter + 2 * sleeve.wall)
    draft.also[_LENGTH] = tidy(sleeve.length)
    read_feed(sleeve, draft)
    if found.shaft:
        _read_shaft(found, draft)
    if found.housing:
        _read_housing(found, draft)
    return replace(draft.finish(CHECK, sleeve.axis.as_tuples(sleeve.middle)), picked=found.picked)


def _read_shaft(found: Selection, draft: Draft) -> None:
    sleeve, clearance = found.sleeve, found.shaft_clearance
    faces = faces_of(sleeve.lands, found.shaft)
    if clearance is not None and clearance > 0:
        draft.put("diametral_clearance", clearance, faces)
    else:
        note_as_modelled(draft, "shaft", sleeve.diameter, clearance)
    filled = sleeve.overlap(min(band.z_min for band in found.shaft), max(band.z_max for band in found.shaft))
    if filled < sleeve.width - 0.01:
        draft.put("bearing_width", filled, faces)
        draft.notes.append(_SHORT_JOURNAL.format(tidy(filled), tidy(sleeve.width)))
    if any(sleeve.overlap(*gap) > 0.01 for gap in _gaps(found)):
        draft.inputs["irregular_bore"] = True


def _gaps(found: Selection) -> list[tuple[float, float]]:
    """Grooves in the journal part the film as those in the bore do."""
    spans = [(band.z_min, band.z_max) for band in found.shaft]
    return uncovered([*spans, *found.sleeve.bore.rings], min(spans)[0], max(end for _, end in spans))


def _read_housing(found: Selection, draft: Draft) -> None:
    sleeve = found.sleeve
    if found.housing_clearance:
        note_as_modelled(draft, "housing", sleeve.diameter + 2 * sleeve.wall, found.housing_clearance)
    area, faces = _outer_surface(sleeve.model, sorted({band.solid for band in found.housing}))
    if area > _LARGEST_HOUSING * sleeve.diameter * sleeve.width:
        draft.notes.append(_FRAME)
    else:
        draft.put("housing_area", round(area, 1), faces)
        draft.notes.append(_HOUSING_AREA)


def _outer_surface(model: Model, solids: list[int]) -> tuple[float, tuple[int, ...]]:
    """Without bores and holes, and without the joint of a split housing."""
    surfaces = [surface for solid in solids for surface in model.surfaces_by_solid[solid]]
    planes = [surface for surface in surfaces if surface.kind == "plane"]
    joints = [a for a in planes for b in planes if a.solid != b.solid and _face_each_other(a, b)]
    outer = [s for s in surfaces if s not in joints and (s.convex or s.kind == "plane" or s.turns < 0.4)]
    return sum(surface.area for surface in outer), faces_of(outer)


def _face_each_other(first: Surface, second: Surface) -> bool:
    return bool(
        first.direction.dot(second.direction) < -0.999
        and -0.01 < (second.origin - first.origin).dot(first.direction) < 2
    )


RECOGNISERS = (Recogniser(CHECK, 50, recognise_bushing),)
