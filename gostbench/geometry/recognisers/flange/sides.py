"""One side of a joint, read from its plate: a flange, a loose ring on its collar, or a cover."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ....standards.flange_joint.catalogue import is_standard_loose_ring
from ...recognition import Draft, faces_of, tidy
from . import notes
from .hub import Hub, read_hub
from .plates import Plate
from .sealing import Face, read_face
from .section import DOWN, EPS, UP, Section, Segment

_THINNEST_COLLAR = 5.0  # mm; a thinner ring is a gasket, unless it is the lip of a pipe
_TOUCHING = 1.5  # mm
_FURTHEST_SLID = 3.0  # times its thickness; a loose ring is often drawn a little way up its pipe
_WIDEST_PIPE_PLAY = 5.0  # mm of radius between a pipe and the bore that it is welded in
_NARROWEST_RECESS = 3.0  # mm
_WIDEST_VENT = 0.2  # of the seat; a flange with a smaller bore is a drilled cover


@dataclass(eq=False)
class Side:
    """Its sealing face looks down. `draft` holds its inputs, named as for a first flange."""

    plate: Plate
    draft: Draft = field(default_factory=Draft)
    face: Face | None = None  # none on a loose ring without its collar
    bore: Segment | None = None
    hub: Hub | None = None
    used: list[Section] = field(default_factory=list)  # its collar and its pipe
    slack: float = 0.0  # between a loose ring and its collar; the bolts take it up

    @property
    def is_cover(self) -> bool:
        return "counterpart" in self.draft.inputs

    @property
    def bore_radius(self) -> float:
        return self.bore.r_min if self.bore and not self.is_cover else 0.0


class Collar(NamedTuple):
    section: Section
    front: Segment
    back: Segment


def read_side(plate: Plate, others: list[Section]) -> Side:
    """`others` are the undrilled solids round the same axis."""
    side = Side(plate, bore=_bore(plate.section, plate.front.z_max, plate.back.z_min))
    if side.bore and (collar := find_collar(plate, others)):
        _read_loose(side, side.bore, collar, others)
        return side
    side.face = read_face(plate.section, plate.holes, plate.front.z, plate.z)
    if not (_read_dome(side) or _read_flat_cover(side)) and side.bore:
        _read_flange(side, side.bore, others)
    if side.face and side.face.kind == "raised" and plate.face_height > EPS:
        side.draft.also[notes.FACE_DIAMETER] = tidy(
            2 * max(l.r_max for l in side.face.lands if l.z <= side.face.top + EPS)
        )
        side.draft.also[notes.FACE_HEIGHT] = tidy(plate.face_height)
    return side


def find_collar(plate: Plate, others: list[Section]) -> Collar | None:
    """An undrilled solid that the plate's front rests on, and that is no gasket or insert."""
    bore = plate.section.bore_at(plate.z)
    if bore is None or plate.face_height > EPS:
        return None
    for other in others:
        passes_through = other.z_max > plate.z
        slack = _FURTHEST_SLID * plate.thickness if passes_through else _TOUCHING
        backs = [plane for plane in other.planes(UP) if -_TOUCHING <= plate.front.z - plane.z <= slack]
        if not backs or not plate.front.r_min < backs[-1].r_max <= plate.holes.circle / 2:
            continue
        fronts = [plane for plane in other.planes(DOWN) if plane.z < backs[-1].z]
        if not fronts or not EPS < other.r_min < bore.r_min - EPS:
            continue
        is_stout = backs[-1].z - fronts[-1].z > _THINNEST_COLLAR
        if passes_through or (is_stout and bore.r_min - other.r_min < 6 + 0.15 * bore.r_min):
            return Collar(other, fronts[-1], backs[-1])
    return None


def _bore(section: Section, front: float, back: float) -> Segment | None:
    """The longest stretch of bore in the plate; chamfers and steps at its ends are shorter."""
    levels = (front + share * (back - front) for share in (0.31, 0.52, 0.73))
    walls = [wall for wall in map(section.bore_at, levels) if wall]
    return max(walls, key=lambda wall: (wall.kind == "cylinder", wall.length), default=None)


def _read_flange(side: Side, bore: Segment, others: list[Section]) -> None:
    plate, draft = side.plate, side.draft
    back, radius = plate.back.z_min, bore.radius_at(min(plate.back.z_min, bore.z_max))
    side.hub = hub = read_hub(plate.section, back, plate.thickness, radius, plate.holes.circle / 2)
    if _is_lone_ring(plate, radius):
        _put_ring(side, bore, max(plate.front.r_min, plate.back.r_min))
        draft.assumed.add("flange_type")
        draft.notes.append(notes.LONE_RING)
        side.face = None
        return
    draft.put("outer_diameter", 2 * plate.rim.r_max, plate.rim.faces)
    widest = _widest_bore(plate.section, bore, plate.z, back + (hub.height if hub else 0.0))
    floor = _thinnest_back(plate, hub.neck_radius if hub else widest.r_max)
    draft.put("plate_thickness", floor.z_min - plate.front.z_max, faces_of([plate.front, floor]))
    pipe = _pipe_in(widest, others)
    if pipe and hub and hub.cone and not hub.is_boss(radius) and pipe[0].z_min <= plate.section.z_min + EPS:
        pipe = None  # a tube that runs right through a tapered hub is a liner
    if hub and not pipe and not hub.is_boss(radius):
        _put_hub(side, bore, widest, radius, hub)
        return
    draft.put("flange_type", "flat", plate.rim.faces)
    _put_pipe(side, widest, pipe)
    if hub:
        draft.also[notes.HUB_DIAMETER] = tidy(2 * hub.base_radius)
        draft.also[notes.HUB_HEIGHT] = tidy(hub.height)
    if hub and not pipe:
        draft.assumed.add("flange_type")
        draft.notes.append(notes.SLIP_ON.format(bore=tidy(2 * radius), wall=tidy(hub.neck_radius - radius)))


def _thinnest_back(plate: Plate, beyond: float) -> Segment:
    """The floor of a recess that is turned into the back between this radius and the holes; else the back."""
    floors = (p for p in plate.section.planes(UP) if beyond + EPS < p.r_min < plate.holes.inner_edge)
    within = (p for p in floors if plate.front.z_max < p.z < plate.back.z_min - EPS and p.width > _NARROWEST_RECESS)
    return min(within, key=lambda plane: plane.z, default=plate.back)


def _is_lone_ring(plate: Plate, bore_radius: float) -> bool:
    is_plain = max(plate.face_height, plate.hub_height) <= EPS
    is_chamfered = abs(plate.front.r_min - plate.back.r_min) >= 1
    return is_plain and is_chamfered and is_standard_loose_ring(plate.holes.circle, plate.holes.number, 2 * bore_radius)


def _widest_bore(section: Section, bore: Segment, low: float, high: float) -> Segment:
    """A socket for the pipe, or a counterbore at the weld; else the bore itself."""
    cylinders = (s for s in section.segments if s.kind == "cylinder" and s.z_max > low and s.z_min < high - EPS)
    bores = [s for s in cylinders if s.z_max >= high - 0.25 * (high - low) and section.bore_at(s.z) is s]
    return max([bore, *bores], key=lambda segment: segment.r_min)


def _put_hub(side: Side, bore: Segment, widest: Segment, radius: float, hub: Hub) -> None:
    draft = side.draft
    at_neck = widest.r_max if radius < widest.r_max < hub.neck_radius - EPS else radius
    wall = hub.neck_radius - at_neck
    draft.put("flange_type", "weld_neck", hub.neck.faces)
    draft.put("inner_diameter", 2 * radius, bore.faces)
    draft.put("wall_thickness", wall, faces_of([widest, hub.neck]))
    draft.put("hub_thickness", hub.base_radius - radius if hub.cone else wall, faces_of([bore, hub.cone or hub.neck]))
    _put_fillet(draft, hub)
    mouth = side.plate.section.bore_at(side.plate.section.z_min + 1)
    if hub.cone:
        draft.put("hub_length", hub.cone_length, hub.cone.faces)
        draft.put("hub_cylinder_length", hub.height - hub.cone_length, hub.neck.faces)
    elif mouth and mouth.kind == "cylinder" and abs(mouth.r_min - hub.neck_radius) <= 1:
        # The pipe is fused to the plate, and ends short of the face to leave room for its weld.
        draft.put("flange_type", "flat", mouth.faces)
    else:
        draft.assumed.add("flange_type")
        draft.notes.append(notes.STRAIGHT_HUB)


def _put_fillet(draft: Draft, hub: Hub | None) -> None:
    fillet = hub.fillet if hub else None
    draft.put("hub_fillet_radius", fillet.band.surface.radius if fillet else 0.0, fillet.faces if fillet else ())


def _pipe_in(bore: Segment, others: list[Section]) -> tuple[Section, Segment, Segment] | None:
    """A tube that stands in this bore and leaves it at the back, with its inner and outer wall."""
    level = bore.z_max - 0.1 * bore.length
    for other in others:
        walls = other.cut_at(level)
        if len(walls) == 2 and other.z_max > bore.z_max + EPS and all(wall.kind == "cylinder" for wall in walls):
            inner, outer = walls
            # A pipe may be drawn with its whole wall in the plate's material.
            if inner.r_min <= bore.r_min + EPS and bore.r_min - outer.r_max <= _WIDEST_PIPE_PLAY:
                return other, inner, outer
    return None


def _put_pipe(side: Side, bore: Segment, pipe: tuple[Section, Segment, Segment] | None) -> None:
    side.draft.put("bore_diameter", 2 * bore.r_min, bore.faces)
    side.draft.also[notes.BORE] = tidy(2 * bore.r_min)
    if pipe:
        section, inner, outer = pipe
        side.used.append(section)
        side.draft.put("inner_diameter", 2 * inner.r_min, inner.faces)
        side.draft.put("wall_thickness", outer.r_max - inner.r_min, faces_of([inner, outer]))


def _put_ring(side: Side, bore: Segment, contact_radius: float) -> None:
    plate, draft = side.plate, side.draft
    draft.put("flange_type", "loose", plate.rim.faces)
    draft.put("ring_inner_diameter", 2 * bore.r_min, bore.faces)
    draft.put("ring_outer_diameter", 2 * plate.rim.r_max, plate.rim.faces)
    draft.put("ring_thickness", plate.thickness, faces_of([plate.front, plate.back]))
    draft.put("ring_contact_offset", max(contact_radius - bore.r_min, 0.0), plate.front.faces)


def _read_loose(side: Side, ring_bore: Segment, collar: Collar, others: list[Section]) -> None:
    section, front, back = collar
    draft, thickness = side.draft, back.z - front.z
    _put_ring(side, ring_bore, side.plate.front.r_min)
    side.used.append(section)
    side.slack = side.plate.front.z - back.z
    side.face = read_face(section, side.plate.holes, front.z, back.z - thickness / 2)
    rim = max(section.between(front.z, back.z).segments, key=lambda s: (round(s.r_max, 3), s.length))
    draft.put("outer_diameter", 2 * rim.r_max, rim.faces)
    draft.put("plate_thickness", thickness, faces_of([front, back]))
    side.bore = bore = section.bore_at(back.z + 0.5 * side.plate.thickness) or _bore(section, front.z, back.z)
    if bore is None:
        return
    hub = read_hub(section, back.z, max(thickness, side.plate.thickness), bore.r_min, ring_bore.r_min + EPS)
    pipe = _pipe_in(bore, [other for other in others if other is not section])
    _put_fillet(draft, hub)
    if hub and not pipe:
        draft.put("inner_diameter", 2 * bore.r_min, bore.faces)
        draft.put("wall_thickness", hub.neck_radius - bore.r_min, faces_of([bore, hub.neck]))
    else:
        _put_pipe(side, bore, pipe)


def _read_flat_cover(side: Side) -> bool:
    plate = side.plate
    seat = side.face.seat.r_max if side.face else 0.0
    opening = max(_WIDEST_VENT * seat, EPS)
    centre = _planes_at(plate, opening)
    if centre is None:
        return False
    # A boss that does not reach half way to the seat adds little stiffness.
    lower, upper = min(centre, _planes_at(plate, seat / 2) or centre, key=lambda pair: pair[1].z - pair[0].z)
    if plate.section.r_min > EPS:
        if plate.hub_height > EPS:
            return False
        side.draft.notes.append(notes.DRILLED_COVER.format(bore=tidy(2 * plate.section.r_min)))
    _put_cover(side, "flat_cover", upper.z - lower.z, faces_of([lower, upper]))
    return True


def _planes_at(plate: Plate, radius: float) -> tuple[Segment, Segment] | None:
    """Those that bound the plate's material from below and from above."""
    reach = max(2 * plate.thickness, plate.rim.r_max / 2 + plate.thickness)
    lower, upper = (
        next(
            (p for p in plate.section.planes(facing) if p.r_min <= radius < p.r_max and abs(p.z - plate.z) < reach),
            None,
        )
        for facing in (DOWN, UP)
    )
    return (lower, upper) if lower and upper and lower.z < upper.z and lower.z < plate.back.z else None


def _read_dome(side: Side) -> bool:
    """A dome that meets the rim itself; one that stands on a hub or a shell is the head of a flange."""
    plate = side.plate
    spheres = [s for s in plate.section.segments if s.kind == "sphere" and s.r_min < 0.5 * s.r_max]
    inner, outer = (next((s for s in spheres if s.band.convex == convex), None) for convex in (False, True))
    if inner is None or outer is None or inner.z_min > plate.back.z_min + 0.25 * plate.thickness:
        return False
    bore = side.bore if side.bore and side.bore.kind == "cylinder" else inner
    _put_cover(side, "spherical_cover", abs(outer.z_max - inner.z_max), faces_of([inner, outer]))
    side.draft.put("cover_inner_diameter", 2 * bore.r_max, bore.faces)
    side.draft.put("cover_crown_radius", inner.band.surface.radius, inner.faces)
    return True


def _put_cover(side: Side, kind: str, thickness: float, faces: tuple[int, ...]) -> None:
    plate, draft = side.plate, side.draft
    draft.put("counterpart", kind, faces)
    draft.put("cover_thickness", thickness, faces)
    draft.put("cover_rim_thickness", plate.thickness, faces_of([plate.front, plate.back]))
    draft.put("cover_outer_diameter", 2 * plate.rim.r_max, plate.rim.faces)
