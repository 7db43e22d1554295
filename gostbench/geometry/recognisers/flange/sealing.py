"""The sealing face of a flange, a collar or a cover: its kind, and the seat of its gasket."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....standards.flange_joint.catalogue import FACE_TYPES, standard_face
from ...recognition import faces_of
from .plates import Holes
from .section import DOWN, EPS, Section, Segment

RING_GROOVE = "ring_groove"

_WIDEST_SERRATION = 3.0  # mm; a wider break in a face is a groove
_DEEPEST_SERRATION = 1.5
_NARROWEST_SEAT = 4.0
# ASME B16.5 and GOST 33259 make a ring's groove about this much wider than the ring.
_RING_PLAY = 0.8


class Land(NamedTuple):
    """A flat ring of a face, across its serrations."""

    r_min: float
    r_max: float
    z: float
    faces: tuple[int, ...]

    @property
    def width(self) -> float:
        return self.r_max - self.r_min


class Face(NamedTuple):
    kind: str  # a face of the catalogue, or RING_GROOVE
    seat: Land  # inside the bolt holes
    lands: list[Land]  # all that look at the mate, from the axis outwards

    @property
    def face_type(self) -> str:
        return FACE_TYPES.get(self.kind, "ring_joint")

    @property
    def top(self) -> float:
        """The level that stands out most."""
        return min(land.z for land in self.lands)


def lands_of(planes: Iterable[Segment]) -> list[Land]:
    lands: list[Land] = []
    planes = sorted(planes, key=lambda plane: plane.r_min)
    for plane in planes:
        level = [land for land in lands if abs(land.z - plane.z) <= EPS]
        if level and _is_serration(level[-1].r_max, plane.r_min, plane.z, planes):
            old = level[-1]
            lands[lands.index(old)] = old._replace(r_max=max(old.r_max, plane.r_max), faces=old.faces + plane.faces)
        else:
            lands.append(Land(plane.r_min, plane.r_max, plane.z, plane.faces))
    return lands


def _is_serration(inner: float, outer: float, z: float, planes: list[Segment]) -> bool:
    """The narrow lip of a groove also breaks a level, but stands far from it."""
    within = (plane for plane in planes if inner - EPS <= plane.r_min and plane.r_max <= outer + EPS)
    return outer - inner <= _WIDEST_SERRATION and all(abs(plane.z - z) <= _DEEPEST_SERRATION for plane in within)


def contact(upper: Sequence[Land], lower: Sequence[Land]) -> tuple[Land, float] | None:
    """Where lands that look down come nearest to lands that look up, and the gap there."""
    overlaps = [
        (Land(max(a.r_min, b.r_min), min(a.r_max, b.r_max), a.z, a.faces + b.faces), a.z - b.z)
        for a in upper
        for b in lower
        if min(a.r_max, b.r_max) - max(a.r_min, b.r_min) > 0.5
    ]
    if not overlaps:
        return None
    least = min(gap for _, gap in overlaps)
    return max((item for item in overlaps if item[1] <= least + EPS), key=lambda item: item[0].width)


def read_face(section: Section, holes: Holes, front: float, middle: float) -> Face | None:
    """Of a solid whose face looks down; `front` and `middle` are levels of its plate."""
    lands = lands_of(plane for plane in section.planes(DOWN) if plane.z < middle)
    inside = [land for land in lands if land.r_min < holes.inner_edge - EPS]
    if not inside:
        return None
    top = min(land.z for land in inside)
    tops = [land for land in inside if land.z <= top + EPS]
    if len(tops) > 1:
        kind, seat = _groove([s for s in section.segments if s.z_max < middle], inside, *tops[-2:])
    else:
        kind, seat = _single_land(inside, tops[0], holes, front)
    return Face(kind, seat._replace(r_max=min(seat.r_max, holes.inner_edge)), lands)


def _groove(segments: list[Segment], lands: list[Land], inner: Land, outer: Land) -> tuple[str, Land]:
    def lies_within(item: Land | Segment) -> bool:
        return item.r_min >= inner.r_max - EPS and item.r_max <= outer.r_min + EPS

    walls = [segment for segment in segments if segment.kind != "plane" and lies_within(segment)]
    floor = max(filter(lies_within, lands), key=lambda land: land.width, default=None)
    if floor and walls and max(walls, key=lambda wall: wall.length).kind == "cylinder":
        return "groove", floor
    play = _RING_PLAY / 2
    return RING_GROOVE, Land(inner.r_max + play, outer.r_min - play, inner.z, faces_of(walls))


def _single_land(lands: list[Land], top: Land, holes: Holes, front: float) -> tuple[str, Land]:
    floors = [land for land in lands if land.r_max <= top.r_min + EPS]
    listed = standard_face(holes.circle, holes.number, 2 * top.r_min, 2 * top.r_max)
    if not floors:
        return "spigot" if listed == "spigot" else "raised", top
    floor = floors[-1]
    if listed is None:
        listed = _guess(top, floor, holes, front)
    return listed, floor if listed == "recess" else top


def _guess(top: Land, floor: Land, holes: Holes, front: float) -> str:
    """A land with a floor inside it is a tongue, the rim of a recess, or a raised face that is relieved."""
    clearance, holds_gasket = holes.inner_edge - top.r_max, floor.width >= _NARROWEST_SEAT
    if clearance < -EPS:
        return "recess" if holds_gasket and top.r_min > 0.7 * holes.inner_edge else "raised"
    is_cover = floor.r_min <= EPS
    is_narrow = _NARROWEST_SEAT < top.width <= 7 + 0.08 * top.r_max
    # The rim of a recess takes the room up to the holes, and a tongue leaves that room to its mate.
    has_room = clearance > min(0.5 * top.width, 0.3 * holes.diameter)
    if is_narrow and has_room and floor.z >= front - EPS and (is_cover or floor.width <= 3 * top.width):
        return "tongue"
    is_rim = top.width < (0.1 * top.r_max if is_cover else 1.5 * floor.width)
    return "recess" if holds_gasket and is_rim else "raised"
