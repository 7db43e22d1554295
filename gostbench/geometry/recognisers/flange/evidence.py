"""Which way a lone plate faces, and whether it is a flange at all rather than a wheel, a hub or a gasket."""

from __future__ import annotations

from gostbench.geometry.recognisers.flange.plates import FEWEST_HOLES, Plate
from gostbench.geometry.recognisers.flange.section import DOWN, EPS, Section, Segment
from gostbench.geometry.recognisers.flange.sides import Side, find_collar

_HIGHEST_PLAIN_FACE = 8.0  # mm; standard raised faces and spigots reach 7
_SMALLEST_HOLE = 4.2  # mm; smaller ones are for the screws of a mechanism


def faces_up(plate: Plate, others: list[Section]) -> bool:
    """Whether its sealing face, or its collar, is on top."""
    if find_collar(plate, others):
        return False
    turned = plate.flipped()
    on_collar = find_collar(turned, [other.flipped() for other in others])
    return on_collar is not None or _face_score(turned) > _face_score(plate)


def hub_is_in_front(plate: Plate, room: float = 0.0) -> bool:
    """Whether what stands out below the plate is too high for a sealing face, and wider than the radius `room`."""
    level = plate.front.z_max - max(0.75 * plate.thickness, _HIGHEST_PLAIN_FACE) - EPS
    beyond = [segment for segment in plate.section.segments if segment.z_min < level]
    return any(s.r_max > room + EPS for s in beyond) and not any(s.kind == "sphere" for s in beyond)


def _face_score(plate: Plate) -> tuple[int, int, float]:
    below, above = plate.face_height, plate.hub_height
    steps = [p for p in plate.section.planes(DOWN) if p.z < plate.z and p.r_min < plate.holes.inner_edge]
    if below > EPS and above > EPS:
        return int(below < above - EPS), len(steps), steps[-1].r_min if steps else 0.0
    if below > EPS:
        is_low = below <= min(0.6 * plate.thickness, max(_HIGHEST_PLAIN_FACE, 0.15 * plate.thickness)) + EPS
        is_grooved = sum(step.z < plate.front.z - EPS for step in steps) > 1
        return (2 if is_low or (is_grooved and not hub_is_in_front(plate)) else 0), 0, 0.0
    # A recess or a groove tells the face of a plate that is otherwise flat on both sides.
    return 1, len(steps), steps[-1].r_min if steps else 0.0


def is_beyond_doubt(side: Side) -> bool:
    """The proportions hold for all flanges of GOST 33259, GOST 28759 and ASME B16.5, with a margin."""
    plate, holes = side.plate, side.plate.holes
    outer = 2 * plate.rim.r_max
    has_face = plate.face_height > EPS or bool(side.used) or (side.face is not None and side.face.kind != "raised")
    is_tapered = side.hub is not None and side.hub.cone is not None
    return (
        bool(side.draft.inputs)
        and holes.is_even
        and (holes.number > FEWEST_HOLES or has_face or is_tapered)
        and holes.others <= 2
        and _SMALLEST_HOLE <= holes.diameter <= 0.22 * outer
        and outer - holes.circle <= max(6 * holes.diameter, 0.12 * outer)
        and 0.3 * holes.diameter <= plate.thickness <= 0.5 * outer
        and _is_drilled(plate.front, plate)
        and _is_drilled(plate.back, plate)
        and not hub_is_in_front(plate)
        and plate.rim.band.is_full
        and _has_plain_rim(plate)
        and (_is_plain_cover(side) if side.is_cover else _has_plain_bore(side, has_face or is_tapered))
    )


def _is_drilled(face: Segment, plate: Plate) -> bool:
    """Whether the holes come out in this side."""
    radius, reach = plate.holes.circle / 2, 1.5 * plate.holes.diameter
    return any(face.r_min + EPS < r < face.r_max - EPS and abs(r - radius) < reach for r, _ in face.band.points)


def _has_plain_rim(plate: Plate) -> bool:
    """A pulley has a groove outside its holes, and a wheel a rim that is thicker than its web."""
    outside = [s for s in plate.section.segments if s.r_min > plate.holes.circle / 2]
    low, high = plate.front.z_min - EPS, plate.back.z_max + EPS
    near = [s for s in outside if s.z_max > low and s.z_min < high]
    middle = plate.section.cut_at(plate.z)
    is_grooved = not middle or middle[-1].radius_at(plate.z) < plate.rim.r_max - 0.1 * plate.thickness
    return not is_grooved and all(low <= s.z_min and s.z_max <= high for s in near)


def _is_plain_cover(side: Side) -> bool:
    """Not the flange of a solid shaft."""
    return side.draft.inputs["counterpart"] == "spherical_cover" or side.plate.hub_height <= side.plate.thickness


def _has_plain_bore(side: Side, seals: bool) -> bool:
    """No keyway, and not the long sleeve of a linear bearing, held by sunk screws."""
    bore, plate = side.bore, side.plate
    if bore is None or not bore.band.is_full or bore.r_max >= plate.holes.inner_edge:
        return False
    return seals or not (plate.holes.is_counterbored and plate.hub_height > 2 * bore.r_min)
