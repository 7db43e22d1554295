"""Flanges, covers and whole joints.

Each solid is read as its meridian section. A side is measured in a frame where its sealing face looks down.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from itertools import pairwise

from ....calc.errors import NothingMeasured, RecognitionError
from ....calc.text import Text
from ...model import Model
from ...recognition import (
    Draft,
    Question,
    Recogniser,
    Recognition,
    RuledOut,
    faces_of,
    tidy,
    until_given,
)
from . import notes
from .evidence import faces_up, hub_is_in_front, is_beyond_doubt
from .fasteners import Clamped, read_bolts
from .fused import are_fused, parted
from .gaskets import THICKEST_GASKET, read_gasket
from .plates import Plate
from .section import EPS, UP, Section
from .sides import Side, read_side
from .survey import (
    Survey,
    bolted_stack,
    has_square_plate,
    has_stray_plate,
    survey_of,
)

CHECK = "flange_joint"

_SECOND = "second_"
# Bolt circles that differ by less, in mm, are one size in inches and in millimetres.
_CIRCLE_TOLERANCE = 0.5
_THICKEST_SHEET = 3.0  # mm


def recognise(model: Model, forced: bool) -> Recognition | None:
    survey = survey_of(model)
    if survey is None:
        return None
    survey = _without_sheets(survey)
    lone_side = cache(partial(_lone_side, survey))
    if not forced and not any(is_beyond_doubt(side, frame.rings) for frame, side in map(lone_side, survey.plates)):
        return None
    if has_stray_plate(model, survey):
        raise RecognitionError(notes.NOT_COAXIAL)
    stack = bolted_stack(survey)
    return _joint(model, survey, stack) if stack else _one_flange(model, survey, lone_side)


def _without_sheets(survey: Survey) -> Survey:
    """A thin drilled sheet between two plates, or alone on one, is a gasket with holes."""
    plates = survey.plates
    sheets = [plate for plate in plates[1:-1] if plate.section.z_max - plate.section.z_min <= THICKEST_GASKET]
    if len(plates) == 2 and not survey.rings:
        thin, stout = sorted(plates, key=lambda plate: plate.thickness)
        height = thin.section.z_max - thin.section.z_min
        sheets = [thin] if height <= min(_THICKEST_SHEET, 0.3 * stout.thickness) and thin.section.r_min > 0 else []
    plates = [plate for plate in survey.plates if plate not in sheets]
    return replace(survey, plates=plates, rings=survey.rings + [sheet.section for sheet in sheets])


def _lone_side(survey: Survey, plate: Plate) -> tuple[Survey, Side]:
    """The side, and the survey in its frame."""
    if faces_up(plate, survey.rings):
        survey, plate = survey.flipped(), plate.flipped()
    return survey, read_side(plate, survey.rings)


def _one_flange(model: Model, survey: Survey, lone_side: Callable[[Plate], tuple[Survey, Side]]) -> Recognition:
    plates, picked = survey.plates, model.picked[:1] if len(survey.plates) > 1 else ()
    if picked:
        z = survey.axis.locate(model.faces[picked[0]].CenterOfMass)[1]
        plates = [min(plates, key=lambda plate: abs(plate.z - z))]
    found = [_finish(model, *lone_side(plate), None) for plate in plates]
    if any(other.inputs != found[0].inputs for other in found):
        raise RecognitionError(notes.UNLIKE_ENDS.format(count=len(found)))
    if len(survey.plates) == 1:
        return found[0]
    note = notes.ONE_OF_SEVERAL.format(count=len(survey.plates))
    return replace(found[0], notes=(*found[0].notes, note), picked=picked)


def _joint(model: Model, survey: Survey, stack: list[Plate]) -> Recognition:
    lowest, *middle, highest = stack
    if any(hub_is_in_front(plate) or hub_is_in_front(plate.flipped()) for plate in middle):
        raise RecognitionError(notes.SEVERAL_JOINTS.format(count=len(stack)))
    if are_fused(lowest, highest):
        lowest, highest, gaskets = parted(lowest, highest)
        survey = replace(survey, rings=survey.rings + gaskets)
    elif any(are_fused(*pair) for pair in pairwise(stack)):
        raise RecognitionError(notes.FUSED)
    above = replace(survey, rings=survey.rings + [plate.section for plate in middle])
    below = above.flipped()
    ends = [(above, read_side(highest, above.rings)), (below, read_side(lowest.flipped(), below.rings))]
    (_, upper), (_, lower) = ends
    if hub_is_in_front(upper.plate, lower.bore_radius) or hub_is_in_front(lower.plate, upper.bore_radius):
        raise RecognitionError(notes.NOT_FACING)
    _require_same_pattern(lowest, highest)
    if not (upper.draft.inputs and lower.draft.inputs):
        raise RecognitionError(notes.NO_BORE)
    # The flange that was selected first is the first.
    (frame, first), (_, second) = sorted(ends, key=lambda end: (end[1].is_cover, end[1].plate.section.solid))
    if first.is_cover:
        raise RecognitionError(notes.TWO_COVERS)
    return _finish(model, frame, first, second)


def _require_same_pattern(lower: Plate, upper: Plate) -> None:
    first, second = lower.holes, upper.holes
    if first.number != second.number or abs(first.circle - second.circle) > _CIRCLE_TOLERANCE:
        one, other = (notes.PATTERN.format(count=h.number, circle=tidy(h.circle)) for h in (first, second))
        # Drawn face to face they are meant as a joint, so a scan must not pass each with an equal mate.
        are_mated = upper.section.z_min - lower.section.z_max <= THICKEST_GASKET
        raise (RuledOut if are_mated else RecognitionError)(notes.PATTERNS_DIFFER.format(first=one, second=other))


def _finish(model: Model, survey: Survey, first: Side, second: Side | None) -> Recognition:
    sides = [side for side in (first, second) if side]
    for side in sides:
        if not side.plate.holes.is_even:
            raise RecognitionError(notes.UNEVEN.format(count=side.plate.holes.number))
    draft = Draft(complete=second is not None)
    _add_side(draft, first, "")
    if second:
        _add_side(draft, second, "" if second.is_cover else _SECOND)
        if not second.is_cover:
            draft.put("counterpart", "flange", second.plate.rim.faces)
    else:
        _require_no_mate(first.plate, _unused(survey.rings, sides))
        draft.notes.append(notes.LONE_COVER if first.is_cover else notes.LIKE_MATE)

    extra = read_gasket(draft, first, second, _unused(survey.rings, sides))
    back = first.plate.back
    if second:
        faces, slack = faces_of([back, second.plate.back]), first.slack + second.slack
        clamped = Clamped(-second.plate.back.z_min, back.z_min, extra - slack, faces)
    else:
        clamped = Clamped(first.plate.front.z, back.z_min, 0.0, ())
    read_bolts(draft, model, survey, [side.plate for side in sides], clamped)
    return draft.finish(CHECK, survey.axis.as_tuples(first.face.top if first.face else first.plate.front.z))


def _require_no_mate(plate: Plate, rings: list[Section]) -> None:
    """A mate that cannot be read must not be passed over, or an equal flange would be judged in its place."""
    for ring in rings:
        across = [plane for plane in ring.planes(UP) if plane.r_min < plate.holes.circle / 2 < plane.r_max]
        is_near = any(0 <= plate.front.z - plane.z + EPS < plate.thickness + 2 * plate.face_height for plane in across)
        if is_near and ring.z_max - ring.z_min > THICKEST_GASKET:
            pattern = notes.PATTERN.format(count=plate.holes.number, circle=tidy(plate.holes.circle))
            raise RecognitionError(notes.UNREADABLE_MATE.format(pattern=pattern))


def _add_side(draft: Draft, side: Side, prefix: str) -> None:
    own = side.draft
    for name, value in own.inputs.items():
        draft.put(prefix + name, value, own.faces[name])
    draft.assumed |= {prefix + name for name in own.assumed}
    draft.notes += map(_of_the_second, own.notes) if prefix else own.notes
    if side.plate.holes.is_counterbored:
        draft.notes.append(notes.COUNTERBORED)
    draft.also = {**own.also, **draft.also}
    if "bore_diameter" in own.inputs and "wall_thickness" not in own.inputs:
        draft.notes.append(_wall_note(draft, prefix))


def _of_the_second(note: Text) -> Text:
    text = notes.OF_THE_SECOND.format(note=note)
    return until_given(text, *(_SECOND + name for name in note.answers)) if isinstance(note, Question) else text


def _wall_note(draft: Draft, prefix: str) -> Text:
    if prefix and "wall_thickness" in draft.inputs:
        return notes.WALL_BORROWED.format(wall=draft.inputs["wall_thickness"])
    return notes.WALL_WANTED


def _unused(rings: list[Section], sides: list[Side]) -> list[Section]:
    used = {section.solid for side in sides for section in side.used}
    return [ring for ring in rings if ring.solid not in used]


def refuse_square(model: Model, forced: bool) -> None:
    """It comes after the bushing, whose housing may look the same."""
    if has_square_plate(model):
        raise (NothingMeasured if forced else RecognitionError)(notes.SQUARE)


RECOGNISERS = (Recogniser(CHECK, 40, recognise, mates=True), Recogniser(CHECK, 60, refuse_square))
