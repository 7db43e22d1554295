"""The bolts of a joint: measured where they are modelled, else proposed from the holes."""

from __future__ import annotations

import math
from typing import NamedTuple

from ....standards.flange_joint.bolt_sizes import BoltSize, bolt_sizes, size_for_hole
from ...axis import Axis, are_parallel
from ...bands import Band
from ...model import Model
from ...recognition import Draft, faces_of, tidy
from ...surface import AXIAL_KINDS, Surface
from . import notes
from .plates import Holes, Plate
from .section import EPS
from .survey import Survey

_SMALL_THREADS = (8.0, 6.0, 5.0, 4.0, 3.0)  # below the standard's table
# No coarse metric or unified thread from M3 up keeps less of the shank's section at its root.
_ROOT_SHARE = 0.63
_THREAD_TOLERANCE = 0.02  # of the diameter: a thread is often drawn a little under size
_TILT = 0.02  # rad


class Clamped(NamedTuple):
    """The levels of the joint's two backs along its axis, and what the real stack has more than the drawn one."""

    low: float
    high: float
    extra: float
    faces: tuple[int, ...]


class _Seat(NamedTuple):
    """A plane of a fastener that is wider than the hole."""

    z: float
    looks_up: bool
    band: Band


def read_bolts(draft: Draft, model: Model, survey: Survey, plates: list[Plate], clamped: Clamped) -> None:
    axis, by_size = survey.axis, sorted((plate.holes for plate in plates), key=lambda holes: holes.diameter)
    # The narrower holes may be tapped ones, which a stud is drawn to overlap.
    narrowest, holes = by_size[0], by_size[-1]
    draft.put("bolt_circle_diameter", narrowest.circle, narrowest.faces)
    draft.put("bolt_count", narrowest.number, narrowest.faces)
    draft.also[notes.HOLE_DIAMETER] = tidy(narrowest.diameter)
    on_circle = [s for solid in survey.strays for s in model.surfaces_by_solid[solid] if _is_on_circle(s, axis, holes)]
    shanks = [surface for surface in on_circle if _may_be_shank(surface, holes)]
    bolts = {solid for solid in {shank.solid for shank in shanks} if _reaches_in(model, solid, axis, clamped)}
    shanks = [shank for shank in shanks if shank.solid in bolts]
    if not shanks:
        own = (s for plate in plates for s in model.surfaces_by_solid[plate.section.solid] if _may_be_shank(s, holes))
        if fused := [s for s in own if s.turns > 0.9 and _is_on_circle(s, axis, holes)]:
            _put_size(draft, model, max(fused, key=lambda shank: shank.radius), fused)
        else:
            _propose(draft, narrowest)
        _put_grip(draft, clamped, [], [])
        return
    # Of bolts that differ, the thinnest counts.
    widest = {shank.solid: shank for shank in sorted(shanks, key=lambda shank: shank.radius)}
    shank = min(widest.values(), key=lambda shank: round(shank.radius, 3))
    _put_size(draft, model, shank, [s for s in shanks if s.solid == shank.solid])
    if 2 * shank.radius > holes.diameter - EPS:
        draft.notes.append(notes.NO_PLAY.format(diameter=tidy(2 * shank.radius)))
    if len(bolts) < holes.number:
        draft.notes.append(notes.FEWER_BOLTS.format(bolts=len(bolts), holes=holes.number))

    beside = {s.solid for s in on_circle if shank.axis.locate(s.origin)[0] < holes.diameter / 2}
    seats = {solid: _seats(model, solid, shank.axis, axis, holes) for solid in beside}
    washers = [own for solid, own in seats.items() if solid != shank.solid and _is_washer(own, shank)]
    heads = {seat.z > (clamped.low + clamped.high) / 2 for seat in seats[shank.solid]}
    draft.put("fastener_type", "bolt" if len(heads) == 1 else "stud", shank.faces)
    _put_grip(draft, clamped, [seat for own in seats.values() if own not in washers for seat in own], washers)


def _may_be_shank(surface: Surface, holes: Holes) -> bool:
    return surface.kind == "cylinder" and surface.convex and 0.15 < surface.radius / holes.diameter < 0.57


def _is_on_circle(surface: Surface, axis: Axis, holes: Holes) -> bool:
    return (
        surface.kind in AXIAL_KINDS
        and are_parallel(surface.direction, axis.direction, _TILT)
        and abs(2 * axis.locate(surface.origin)[0] - holes.circle) < holes.diameter / 2
    )


def _reaches_in(model: Model, solid: int, axis: Axis, clamped: Clamped) -> bool:
    levels = [axis.locate(vertex.Point)[1] for vertex in model.solids[solid].Vertexes]
    return min(levels) < clamped.high and max(levels) > clamped.low


def _put_size(draft: Draft, model: Model, shank: Surface, cylinders: list[Surface]) -> None:
    diameter = 2 * shank.radius
    size = next((s for s in bolt_sizes() if abs(s.diameter - diameter) <= _THREAD_TOLERANCE * s.diameter), None)
    area = _put_thread(draft, size, diameter, shank.faces)
    if size is None:
        draft.notes.append(notes.ROOT_ASSUMED.format(diameter=tidy(diameter), area=area))
    waist = min(cylinders, key=lambda cylinder: cylinder.radius)
    section = math.pi * waist.radius**2
    if section < area and any(band.length > diameter / 2 for band in model.bands(waist)):
        draft.put("bolt_root_area", section, waist.faces)
        draft.assumed.discard("bolt_root_area")


def _put_thread(draft: Draft, size: BoltSize | None, diameter: float, faces: tuple[int, ...]) -> float:
    """Returns the section at its root."""
    if size:
        draft.put("bolt_size", size.name, faces)
        return size.root_area
    area = round(_ROOT_SHARE * math.pi * diameter**2 / 4, 1)
    draft.put("bolt_diameter", diameter, faces)
    draft.put("bolt_root_area", area, faces)
    draft.assumed.add("bolt_root_area")
    return area


def _propose(draft: Draft, holes: Holes) -> None:
    hole = tidy(holes.diameter)
    size = size_for_hole(hole)
    diameter = size.diameter if size else next((d for d in _SMALL_THREADS if 1.05 * d <= hole), None)
    if diameter is None:
        return
    _put_thread(draft, size, diameter, holes.faces)
    draft.assumed.add("bolt_size" if size else "bolt_diameter")
    draft.notes.append(notes.BOLTS_ASSUMED.format(thread=f"M{diameter:g}", hole=hole))


def _seats(model: Model, solid: int, bolt_axis: Axis, axis: Axis, holes: Holes) -> list[_Seat]:
    planes = (s for s in model.surfaces_by_solid[solid] if s.kind == "plane" and s.is_about(bolt_axis))
    return [
        _Seat(axis.locate(bolt_axis.point_at(band.z_middle))[1], plane.direction.dot(axis.direction) > 0, band)
        for plane in planes
        for band in model.bands(plane, bolt_axis)
        if band.r_min < holes.diameter and band.r_max > holes.diameter / 2
    ]


def _is_washer(seats: list[_Seat], shank: Surface) -> bool:
    return len(seats) == 2 and abs(seats[0].z - seats[1].z) < 0.7 * shank.radius


def _put_grip(draft: Draft, clamped: Clamped, seats: list[_Seat], washers: list[list[_Seat]]) -> None:
    """Between the nuts; without a nut, from the back of the plate or from its washer."""
    if not clamped.faces:
        return
    middle, rings = (clamped.low + clamped.high) / 2, [seat for washer in washers for seat in washer]
    if washers:
        thickness = sum(abs(first.z - second.z) for first, second in washers) / 2
        draft.put("washer_thickness", thickness, faces_of(seat.band for seat in rings))
    levels = [clamped.low, clamped.high, *(seat.z for seat in rings)]
    low = max((seat.z for seat in seats if seat.looks_up and seat.z < middle), default=min(levels))
    high = min((seat.z for seat in seats if not seat.looks_up and seat.z > middle), default=max(levels))
    draft.put("bolt_grip_length", high - low + clamped.extra, clamped.faces)
