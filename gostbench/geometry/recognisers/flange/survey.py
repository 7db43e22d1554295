"""Sorting the solids of a shape into drilled plates, plain rings and the rest, and choosing the plates to read."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from gostbench.calc.errors import RecognitionError
from gostbench.geometry.axis import Axis
from gostbench.geometry.model import Model
from gostbench.geometry.recognisers.flange import notes
from gostbench.geometry.recognisers.flange.plates import FEWEST_HOLES, Plate, plates_of
from gostbench.geometry.recognisers.flange.section import Frame, Section, frame_of, own_axis, section_of

# A nozzle's axis comes after those of its vessel; the many after these belong to holes and bolts.
_AXES_TRIED = 3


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
        return Survey(axis, _without_copies(plates), rings, strays)
    return None


def has_stray_plate(model: Model, survey: Survey) -> bool:
    axes = ((solid, own_axis(model, solid)) for solid in survey.strays if _may_be_drilled(model, solid))
    return any(own and plates_of(model, solid, Frame(own[0], 1, 0.0)) for solid, own in axes)


def bolted_stack(plates: list[Plate]) -> list[Plate] | None:
    """The neighbouring plates of different solids; None where no two are neighbours, as on a spool."""
    stacks = [[plates[0]]]
    for lower, upper in pairwise(plates):
        if lower.section.solid != upper.section.solid:
            stacks[-1].append(upper)
        elif upper.front.z - lower.back.z < min(lower.thickness, upper.thickness):
            raise RecognitionError(notes.FUSED)
        else:
            stacks.append([upper])
    joints = [stack for stack in stacks if len(stack) > 1]
    if len(joints) > 1:
        raise RecognitionError(notes.SEVERAL_JOINTS.format(count=len(plates)))
    return joints[0] if joints else None


def _may_be_drilled(model: Model, solid: int) -> bool:
    return sum(s.kind == "cylinder" and not s.convex for s in model.surfaces_by_solid[solid]) >= FEWEST_HOLES


def _without_copies(plates: list[Plate]) -> list[Plate]:
    """Exported assemblies often hold a part twice in one place."""
    by_place: dict[tuple[float, ...], Plate] = {}
    for plate in plates:
        sizes = (plate.section.z_min, plate.section.z_max, plate.z, plate.rim.r_max, plate.holes.circle)
        by_place.setdefault((*(round(size, 2) for size in sizes), plate.holes.number), plate)
    return sorted(by_place.values(), key=lambda plate: plate.z)
