"""What lies between the two faces: gaskets and an insert. Where no gasket is modelled, one is proposed."""

from __future__ import annotations

from typing import NamedTuple

from ....calc.errors import RecognitionError
from ....standards.flange_joint.catalogue import GASKET_THICKNESS, Gasket, standard_gasket
from ...recognition import Draft, faces_of, tidy
from . import notes
from .sealing import RING_GROOVE, Face, Land, contact, lands_of
from .section import DOWN, EPS, UP, Section
from .sides import Side

THICKEST_GASKET = 6.5  # mm; a thicker ring beside a gasket is an insert
_WIDEST_EMPTY_GAP = 12.0  # mm; ring joints stand up to this far apart
_DEEPEST_OVERLAP = 1.0
_THICKEST_LONE_GASKET = 10.0


class _Layers(NamedTuple):
    gaskets: list[Section]  # from the first flange downwards
    insert: Section | None


def read_gasket(draft: Draft, first: Side, second: Side | None, others: list[Section]) -> float:
    """`second` is read in its own frame, `others` in the first's. Returns what assumed gaskets add to the stack."""
    face, mate = first.face, second.face if second else None
    if face is None or (second and mate is None):
        return 0.0
    layers = _layers(first, face, second, others)
    mate_lands = [land._replace(z=-land.z) for land in mate.lands] if mate else []
    if RING_GROOVE in (face.kind, mate and mate.kind):
        if mate and not layers.insert:
            _require_mating(face.top + mate.top)
        _put_ring(draft, face if face.kind == RING_GROOVE or not mate else mate, layers.gaskets)
        _put_insert(draft, layers.insert, face.seat)
        return 0.0

    below = lands_of(layers.insert.planes(UP)) if layers.insert else mate_lands
    seat, gap = face.seat, 0.0
    if below:
        seat, gap = contact(_inside_holes(face.lands, first), below) or (seat, face.top - max(b.z for b in below))
    gasket = _modelled(face, below, layers.gaskets[0]) if layers.gaskets else None
    if below:
        _require_mating(gap, gasket[1] if gasket else 0.0)
    if layers.insert and mate_lands and (far := contact(lands_of(layers.insert.planes(DOWN)), mate_lands)):
        _require_mating(far[1])
    area = gasket[0] if gasket else seat
    face_type = _face_type(face, mate, area) if mate and not layers.insert else face.face_type
    draft.put("face_type", face_type, face.seat.faces)
    draft.put("gasket_shape", "flat", area.faces)
    _put_insert(draft, layers.insert, area)
    if gasket:
        _put_sizes(draft, Gasket(2 * area.r_max, 2 * area.r_min, gasket[1]), area.faces)
        if len({(round(g.r_min, 1), round(g.r_max, 1), round(g.z_max - g.z_min, 1)) for g in layers.gaskets}) > 1:
            draft.notes.append(notes.UNEQUAL_GASKETS)
        return 0.0
    if second is None and face.kind in ("tongue", "recess"):  # alone, these two can look alike
        draft.assumed.add("face_type")
    thickness = gap if 0.25 <= gap <= THICKEST_GASKET else GASKET_THICKNESS
    _propose(draft, first, face_type, seat, thickness)
    return (thickness - gap) * (2 if layers.insert else 1)


def _layers(first: Side, face: Face, second: Side | None, others: list[Section]) -> _Layers:
    bore = max(side.bore_radius for side in (first, second) if side)
    lowest = -second.plate.z if second else face.top - 3 * THICKEST_GASKET
    tallest = 3 * face.seat.width if face.kind == RING_GROOVE else THICKEST_GASKET
    gaskets: list[Section] = []
    inserts = []
    for other in sorted(others, key=lambda other: -other.z_max):
        clamped = [s for s in other.segments if s.r_max > bore + 0.5 and s.r_min < first.plate.holes.inner_edge]
        if not clamped or not all(lowest < s.z < first.plate.z for s in clamped if s.r_max > face.seat.r_min):
            continue
        if other.r_max < face.seat.r_min + 0.5:
            continue
        if not _may_be_gasket(other, bore, tallest):
            inserts.append(other)
        elif gaskets and other.z_max > gaskets[-1].z_min + EPS:  # the rings of one spiral wound gasket
            gaskets[-1] = Section(other.solid, gaskets[-1].segments + other.segments)
        else:
            gaskets.append(other)
    if not gaskets and len(inserts) == 1 and _may_be_gasket(inserts[0], bore, _THICKEST_LONE_GASKET):
        return _Layers(inserts, None)
    if len(gaskets) == 3 and not inserts:
        inserts.append(gaskets.pop(1))
    if len(inserts) > 1 or len(gaskets) > 1 + len(inserts):
        raise RecognitionError(notes.TOO_MANY_LAYERS.format(count=len(inserts) + len(gaskets)))
    return _Layers(gaskets, inserts[0] if inserts else None)


def _may_be_gasket(ring: Section, bore: float, tallest: float) -> bool:
    return ring.z_max - ring.z_min <= tallest and ring.r_min > max(0.7 * bore, EPS)


def _inside_holes(lands: list[Land], side: Side) -> list[Land]:
    edge = side.plate.holes.inner_edge
    return [land._replace(r_max=min(land.r_max, edge)) for land in lands if land.r_min < edge]


def _modelled(face: Face, below: list[Land], gasket: Section) -> tuple[Land, float] | None:
    """The area that is pressed from both sides, and the thickness there."""
    upper = contact(face.lands, lands_of(gasket.planes(UP)))
    if upper is None:
        return None
    area, above = upper
    rim = max((s.r_max for s in gasket.segments if s.kind != "plane" and s.is_outside), default=area.r_max)
    area = area._replace(r_max=min(area.r_max, rim))  # a tab does not seal
    bottoms = [p for p in lands_of(gasket.planes(DOWN)) if p.r_min < area.r_max and p.r_max > area.r_min]
    if not bottoms:
        return None
    bottom = min(bottoms, key=lambda land: land.z)
    if lower := contact([bottom], below):
        other = lower[0]
        area = Land(max(area.r_min, other.r_min), min(area.r_max, other.r_max), area.z, area.faces + other.faces)
    return (area, area.z - above - bottom.z) if area.width > 0 else None


def _require_mating(gap: float, filled: float = 0.0) -> None:
    if gap < -_DEEPEST_OVERLAP:
        raise RecognitionError(notes.OVERLAPPING.format(depth=tidy(-gap)))
    if gap - filled > _WIDEST_EMPTY_GAP:
        raise RecognitionError(notes.APART.format(gap=tidy(gap)))


def _face_type(face: Face, mate: Face, area: Land) -> str:
    """The mate settles what one face leaves in doubt."""
    if "groove" in (face.kind, mate.kind):
        return "tongue_groove"
    radius = (area.r_min + area.r_max) / 2
    for side in (face, mate):
        if any(land.r_min < radius < land.r_max and land.z > side.top + EPS for land in side.lands):
            return "male_female"
    return "plain"


def _put_sizes(draft: Draft, gasket: Gasket, faces: tuple[int, ...]) -> None:
    draft.put("gasket_outer_diameter", gasket.outer_diameter, faces)
    draft.put("gasket_inner_diameter", gasket.inner_diameter, faces)
    draft.put("gasket_thickness", gasket.thickness or None, faces)


def _put_insert(draft: Draft, insert: Section | None, area: Land) -> None:
    if insert is None:
        return
    radius = (area.r_min + area.r_max) / 2
    top, bottom = (
        min(insert.planes(facing), key=lambda p: max(p.r_min - radius, radius - p.r_max, 0), default=None)
        for facing in (UP, DOWN)
    )
    if top and bottom:
        draft.put("insert_thickness", top.z - bottom.z, faces_of([top, bottom]))


def _put_ring(draft: Draft, face: Face, gaskets: list[Section]) -> None:
    draft.put("face_type", "ring_joint", face.seat.faces)
    if gaskets:
        ring = gaskets[0]
        faces, width = faces_of(ring.segments), ring.r_max - ring.r_min
        is_oval = any(s.kind == "torus" and s.band.surface.radius > 0.3 * width for s in ring.segments)
        draft.put("gasket_shape", "oval" if is_oval else "octagonal", faces)
        _put_sizes(draft, Gasket(2 * ring.r_max, 2 * ring.r_min, ring.z_max - ring.z_min), faces)
        return
    outer, inner = tidy(2 * face.seat.r_max), tidy(2 * face.seat.r_min)
    draft.put("gasket_shape", "octagonal", face.seat.faces)
    _put_sizes(draft, Gasket(outer, inner, 0.0), face.seat.faces)
    draft.assumed |= {"gasket_shape", "gasket_outer_diameter", "gasket_inner_diameter"}
    draft.notes.append(notes.RING_ASSUMED.format(outer=outer, inner=inner))


def _propose(draft: Draft, side: Side, face_type: str, seat: Land, thickness: float) -> None:
    holes, origin = side.plate.holes, notes.FROM_THE_FACE
    outer, inner = tidy(2 * seat.r_max), tidy(2 * max(seat.r_min, side.bore_radius))
    listed = standard_gasket(face_type, outer, holes.circle, holes.number)
    if listed and max(listed[1].inner_diameter, inner) < min(listed[1].outer_diameter, outer):
        size, gasket = listed
        outer, inner = min(gasket.outer_diameter, outer), max(gasket.inner_diameter, inner)
        origin = notes.FROM_THE_TABLE.format(size=size.name, certainty=gasket.certainty.value)
    elif side.is_cover and inner < 0.6 * outer:
        inner = tidy(0.75 * outer)
    elif face_type == "plain" and side.hub and 4 * side.hub.neck_radius < outer + inner:
        # A ring gasket is cut to the outside of the pipe.
        inner = max(inner, tidy(2 * side.hub.neck_radius)) if side.hub.cone else inner
    _put_sizes(draft, Gasket(outer, inner, thickness), seat.faces)
    draft.assumed |= {"gasket_shape", "gasket_outer_diameter", "gasket_inner_diameter", "gasket_thickness"}
    sizes = {"outer": outer, "inner": inner, "thickness": tidy(thickness)}
    draft.notes.append(notes.GASKET_ASSUMED.format(**sizes, origin=origin))
