"""Which way a lone plate faces, and whether it is a flange at all rather than a wheel, a hub or a gasket."""

from __future__ import annotations

from .plates import FEWEST_HOLES, Plate
from .section import DOWN, EPS, Section, Segment
from .sides import Side, find_collar

HIGHEST_PLAIN_FACE = 8.0  # mm; standard raised faces and spigots reach 7
_SMALLEST_HOLE = 4.2  # mm; smaller ones are for the screws of a mechanism
_SMALLEST_PIPE_BOLT_HOLE = 7.0  # mm


def faces_up(plate: Plate, others: list[Section]) -> bool:
    """Whether its sealing face, or its collar, is on top."""
    if find_collar(plate, others):
        return False
    turned = plate.flipped()
    on_collar = find_collar(turned, [other.flipped() for other in others])
    if on_collar is not None:
        return True
    if max(plate.face_height, plate.hub_height) <= EPS and (lead := _neighbours_lead(plate, others)):
        return lead < 0
    return _face_score(turned) > _face_score(plate)


def _neighbours_lead(plate: Plate, others: list[Section]) -> float:
    """Of a plate that is flat on both sides: positive if its pipe leaves upwards, or else its gasket lies below."""
    for pipe in others:
        if pipe.z_min < plate.z < pipe.z_max and abs(lead := (pipe.z_min + pipe.z_max) / 2 - plate.z) > EPS:
            return lead
    below = any(abs(ring.z_max - plate.front.z) <= EPS for ring in others)
    return below - any(abs(ring.z_min - plate.back.z) <= EPS for ring in others)


def hub_is_in_front(plate: Plate, room: float = 0.0) -> bool:
    """Whether what stands out below the plate is too high for a sealing face, and wider than the radius `room`."""
    level = plate.front.z_max - max(0.75 * plate.thickness, HIGHEST_PLAIN_FACE) - EPS
    beyond = [segment for segment in plate.section.segments if segment.z_min < level]
    return any(s.r_max > room + EPS for s in beyond) and not any(s.kind == "sphere" for s in beyond)


def _face_score(plate: Plate) -> tuple[int, int, float]:
    below, above = plate.face_height, plate.hub_height
    steps = [p for p in plate.section.planes(DOWN) if p.z < plate.z and p.r_min < plate.holes.inner_edge]
    if below > EPS and above > EPS:
        return int(below < above - EPS), len(steps), steps[-1].r_min if steps else 0.0
    if below > EPS:
        is_low = below <= min(0.6 * plate.thickness, max(HIGHEST_PLAIN_FACE, 0.15 * plate.thickness)) + EPS
        is_grooved = sum(step.z < plate.front.z - EPS for step in steps) > 1
        return (2 if is_low or (is_grooved and not hub_is_in_front(plate)) else 0), 0, 0.0
    # A recess or a groove tells the face of a plate that is otherwise flat on both sides.
    return 1, len(steps), steps[-1].r_min if steps else 0.0


def is_beyond_doubt(side: Side, others: list[Section]) -> bool:
    """`others` are the undrilled solids round its axis."""
    plate, holes = side.plate, side.plate.holes
    has_face = plate.face_height > EPS or bool(side.used) or (side.face is not None and side.face.kind != "raised")
    is_tapered = side.hub is not None and side.hub.cone is not None
    # Nothing else has both a sealing face and a neck that thins to a weld, so that is a flange of any proportions.
    is_plain_to_see = has_face and is_tapered and side.draft.inputs.get("flange_type") == "weld_neck"
    return (
        bool(side.draft.inputs)
        and holes.is_even
        and (holes.number > FEWEST_HOLES or has_face or is_tapered)
        and holes.others <= 2
        and holes.circle > plate.rim.r_max
        and (is_plain_to_see or _is_in_proportion(plate))
        and _is_drilled(plate.front, plate)
        and _is_drilled(plate.back, plate)
        and not hub_is_in_front(plate)
        and not _has_two_hubs(plate)
        and (plate.rim.band.is_full or (has_face and len(plate.rim.faces) <= 3))
        and _has_plain_rim(plate)
        and (_is_plain_cover(side) if side.is_cover else _has_plain_bore(side, has_face or is_tapered))
        and not any(_turns_in(plate, other) for other in others if other not in side.used)
    )


def _is_in_proportion(plate: Plate) -> bool:
    """This holds for all flanges of GOST 33259, GOST 28759 and ASME B16.5, with a margin."""
    holes, outer = plate.holes, 2 * plate.rim.r_max
    return (
        _SMALLEST_HOLE <= holes.diameter <= 0.22 * outer
        and outer - holes.circle <= max(6 * holes.diameter, 0.12 * outer)
        and 0.3 * holes.diameter <= plate.thickness <= 0.5 * outer
    )


def _has_two_hubs(plate: Plate) -> bool:
    """As two flanges have that are fused face to face, whose plates would pass for one of twice the thickness."""
    level = plate.front.z_max - HIGHEST_PLAIN_FACE - EPS
    if plate.section.z_min >= level or plate.hub_height <= EPS or plate.section.r_min <= EPS:
        return False
    walls = plate.section.cut_at(plate.section.z_min + 0.25 * plate.face_height)
    is_neck = bool(walls) and walls[-1].r_min - walls[0].r_max < 0.5 * plate.face_height
    return is_neck or abs(plate.face_height - plate.hub_height) <= EPS


def _turns_in(plate: Plate, other: Section) -> bool:
    """A shaft or a bushing in the bore makes the part a housing or a hub."""
    walls, bore = other.cut_at(plate.z), plate.section.bore_at(plate.z)
    if not walls or bore is None or abs(walls[-1].r_max - bore.r_min) > 0.06 * bore.r_min:
        return False
    is_within = plate.section.z_min - EPS <= other.z_min and other.z_max <= plate.section.z_max + EPS
    return plate.face_height <= EPS and (len(walls) == 1 or is_within)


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
    """Not the flange of a solid shaft, nor the cap of a bearing with its hollow spigot."""
    plate = side.plate
    if side.draft.inputs["counterpart"] == "spherical_cover" or plate.hub_height <= plate.thickness:
        return True
    is_solid_boss = plate.section.bore_at(plate.back.z + plate.hub_height / 2) is None
    return is_solid_boss and plate.hub_height <= plate.rim.r_max / 2


def _has_plain_bore(side: Side, seals: bool) -> bool:
    """No keyway or raceway, and not the long sleeve of a bushing or a linear bearing, held by small or sunk screws."""
    bore, plate = side.bore, side.plate
    if bore is None or not bore.band.is_full or bore.r_max >= plate.holes.inner_edge:
        return False
    middle = plate.section.bore_at(plate.z)
    if middle and middle.kind == "torus" and not middle.band.convex and middle.length > 0.25 * plate.thickness:
        return False
    is_screwed_on = plate.holes.is_counterbored or plate.holes.diameter < _SMALLEST_PIPE_BOLT_HOLE
    return seals or not (is_screwed_on and plate.hub_height > 1.5 * bore.r_min)
