"""A bushing that the user declares to be of modified wood."""

from __future__ import annotations

from dataclasses import replace

from ...calc.text import Text
from ..model import Model
from ..recognition import Recogniser, Recognition, faces_of
from .bushing.selection import find_any_bore, note_as_modelled

CHECK = "wood_bearing"

_SHELL = Text(
    "This is a shell of {0:.0f}°. The fits are those of a whole bushing that is pressed into its housing.",
    "Это вкладыш с углом {0:.0f}°. Посадки даны для целой втулки, запрессованной в корпус.",
)


def recognise_wood(model: Model, forced: bool) -> Recognition | None:
    found = find_any_bore(model)
    if found is None:
        return None
    sleeve, draft = found.sleeve, found.draft()
    draft.put("bore_diameter", sleeve.diameter, faces_of(sleeve.lands))
    note_as_modelled(draft, "shaft", sleeve.diameter, found.shaft_clearance)
    if sleeve.seat:
        outside = sleeve.diameter + 2 * sleeve.wall
        draft.put("outer_diameter", outside, faces_of(sleeve.seat))
        note_as_modelled(draft, "housing", outside, found.housing_clearance)
    ends = [band for band in sleeve.profile if min(abs(band.z_middle - end) for end in sleeve.ends) < sleeve.tolerance]
    draft.put("length", sleeve.length, faces_of(ends))
    if sleeve.open_side:
        draft.notes.append(_SHELL.format(sleeve.arc))
    return replace(draft.finish(CHECK, sleeve.axis.as_tuples(sleeve.middle)), picked=found.picked)


RECOGNISERS = (Recogniser(CHECK, None, recognise_wood),)
