"""Sorting the solids of a shape into drilled plates, plain rings and the rest, and choosing the plates to read."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from ....calc.errors import RecognitionError
from ...axis import Axis
from ...model import Model
from ...patterns import circular_patterns
from . import notes
from .evidence import HIGHEST_PLAIN_FACE, faces_up
from .fused import are_fused
from .plates import FEWEST_HOLES, Plate, drillings, plates_of
from .section import DOWN, EPS, UP, Frame, Section, frame_of, own_axis, section_of

# A nozzle's axis comes after those of its vessel; the many after these belong to holes and bolts.
_AXES_TRIED = 3
_LOWEST_NECK = 10.0  # mm; a lower ring may be a gasket


@dataclass(frozen=True, eq=False)
class Survey:
    axis: Axis
    plates: list[Plate]  # from below upwards
    rings: list[Section]  # the undrilled solids round the axis
    strays: list[int]  # the solids that stand beside it

    def flipped(self) -> Survey:
        plates = [plate.flipped() for plate in reversed(self.plates)]
        return Survey(self.axis.reversed(), plates, [ring.flipped() for ring in self.rings], self.strays)


def survey_of(model: Model) -> Survey | None:
    """None for a shape without a drilled plate."""
    drilled = [solid for solid in range(len(model.solids)) if _may_be_drilled(model, solid)]
    for axis in model.axes[:_AXES_TRIED] if drilled else ():
        frames = {solid: frame_of(model, solid, axis) for solid in drilled}
        plates = [plate for solid, frame in frames.items() if frame for plate in plates_of(model, solid, frame)]
        if not plates:
            continue
        rings, strays = [], []
        for solid in sorted(set(range(len(model.solids))) - {plate.section.solid for plate in plates}):
            frame = frame_of(model, solid, axis)
            if frame is None:
                strays.append(solid)
            elif (section := section_of(model, solid, frame)).segments:
                rings.append(section)
        return _with_necks(Survey(axis, _without_copies(plates), rings, strays))
    return None


def has_stray_plate(model: Model, survey: Survey) -> bool:
    axes = ((solid, own_axis(model, solid)) for solid in survey.strays if _may_be_drilled(model, solid))
    return any(own and plates_of(model, solid, Frame(own[0], 1, 0.0)) for solid, own in axes)


def has_square_plate(model: Model) -> bool:
    """Four flat sides, four holes, a bore, and a round face or hub."""
    for solid, surfaces in enumerate(model.surfaces_by_solid):
        own = own_axis(model, solid) if _may_be_drilled(model, solid) else None
        if own is None:
            continue
        axis = own[0]
        sides = [s for s in surfaces if s.kind == "plane" and abs(s.direction.dot(axis.direction)) < 0.1]
        walls = {s.convex for s in surfaces if s.kind == "cylinder" and s.turns > 0.9 and s.is_about(axis)}
        if len(sides) == 4 and len(walls) == 2 and len(holes := drillings(model, solid, axis)) == 4:
            return circular_patterns(model, axis, holes)[0].count == 4
    return False


def bolted_stack(survey: Survey) -> list[Plate] | None:
    """The plates that are bolted together; None where no two are neighbours, as on a spool."""
    plates = survey.plates
    stacks = [[plates[0]]]
    for lower, upper in pairwise(plates):
        are_two_parts = lower.section.solid != upper.section.solid
        if are_fused(lower, upper) or (are_two_parts and not _are_ends_of_a_pipe(lower, upper, survey.rings)):
            stacks[-1].append(upper)
        else:
            stacks.append([upper])
    joints = [stack for stack in stacks if len(stack) > 1]
    if len(joints) > 1:
        raise RecognitionError(notes.SEVERAL_JOINTS.format(count=len(plates)))
    return joints[0] if joints else None


def _may_be_drilled(model: Model, solid: int) -> bool:
    return sum(s.kind == "cylinder" and not s.convex for s in model.surfaces_by_solid[solid]) >= FEWEST_HOLES


def _with_necks(survey: Survey) -> Survey:
    """Joins to a plate the hub or pipe that stands on its flat back as a solid of its own."""
    plates, necks = [], []
    for plate in survey.plates:
        neck = next((ring for ring in survey.rings if _stands_on(plate, ring)), None)
        if neck:
            foot = [p for p in neck.planes(UP) + neck.planes(DOWN) if abs(p.z - plate.z) <= plate.thickness / 2 + EPS]
            segments = plate.section.segments + [segment for segment in neck.segments if segment not in foot]
            plate = replace(plate, section=Section(plate.section.solid, segments))
            necks.append(neck)
        plates.append(plate)
    return replace(survey, plates=plates, rings=[ring for ring in survey.rings if ring not in necks])


def _stands_on(plate: Plate, ring: Section) -> bool:
    """It carries on the bore, and is too high for a gasket and too thin for a spacer."""
    on_top = abs(ring.z_min - plate.back.z) <= EPS and plate.hub_height <= EPS
    beneath = abs(ring.z_max - plate.front.z) <= EPS and plate.face_height <= EPS
    if not (on_top or beneath) or max(plate.face_height, plate.hub_height) > HIGHEST_PLAIN_FACE:
        return False
    bore, wall = plate.section.bore_at(plate.z), ring.r_max - ring.r_min
    return (
        bore is not None
        and abs(ring.r_min - bore.r_min) <= 0.5
        and ring.z_max - ring.z_min > max(1.5 * wall, _LOWEST_NECK)
        and wall < 0.6 * (plate.holes.inner_edge - bore.r_min)
    )


def _are_ends_of_a_pipe(lower: Plate, upper: Plate, rings: list[Section]) -> bool:
    """Back to back, with a pipe or a valve's body from one to the other."""
    if upper.front.z - lower.back.z < lower.thickness + upper.thickness:
        return False
    middle = (lower.z + upper.z) / 2
    is_bridged = any(ring.z_min < middle < ring.z_max for ring in rings)
    share_a_neck = lower.section.z_max > upper.section.z_min + upper.thickness
    return (is_bridged or share_a_neck) and not faces_up(lower, rings) and faces_up(upper, rings)


def _without_copies(plates: list[Plate]) -> list[Plate]:
    """Exported assemblies often hold a part twice in one place."""
    by_place: dict[tuple[float, ...], Plate] = {}
    for plate in plates:
        sizes = (plate.section.z_min, plate.section.z_max, plate.z, plate.rim.r_max, plate.holes.circle)
        by_place.setdefault((*(round(size, 2) for size in sizes), plate.holes.number), plate)
    return sorted(by_place.values(), key=lambda plate: plate.z)
