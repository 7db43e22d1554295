"""Flanges without fillets or bevels, and whole joints. Bolt holes straddle the centre lines."""

from __future__ import annotations

import math
from dataclasses import replace

import Part
from FreeCAD import Placement, Rotation, Vector

from ...standards.flange_joint.catalogue import Flange, Gasket
from .flange_rules import require_possible_flange, require_possible_joint
from .turning import Point, spaced, tube, turn

# Shares of the thread's diameter, near those of hexagon nuts to GOST 5915.
NUT_WIDTH = 1.5
_NUT_HEIGHT = 0.8
_STUD_END = 0.3
_MATES = {"raised": "raised", "spigot": "recess", "recess": "spigot", "tongue": "groove", "groove": "tongue"}


def flange_shape(flange: Flange) -> Part.Shape:
    """The gasket's seat is at z = 0 and the hub points to +z. A loose flange is its collar, then its ring."""
    require_possible_flange(flange)
    solids = _solids(flange)
    return solids[0] if len(solids) == 1 else Part.Compound(solids)


def joint_shape(flange: Flange, gasket: Gasket) -> Part.Shape:
    """The flange above z = 0, its mate below, then gasket, studs and nuts."""
    mate = _mate(flange)
    require_possible_flange(flange)
    require_possible_flange(mate)
    require_possible_joint(flange, gasket, NUT_WIDTH * flange.bolt_diameter)
    half = gasket.thickness / 2
    first = _solids(flange)
    second = first if mate == flange else _solids(mate)
    above = Placement(Vector(0, 0, half), Rotation()).toMatrix()
    below = Placement(Vector(0, 0, -half), Rotation(Vector(1, 0, 0), 180)).toMatrix()
    return Part.Compound(
        [
            *(solid.transformed(above) for solid in first),
            *(solid.transformed(below) for solid in second),
            tube(gasket.inner_diameter, gasket.outer_diameter, -half, half),
            *_fasteners(flange, -half - _nut_seat(mate), half + _nut_seat(flange)),
        ]
    )


def grip_length(flange: Flange, gasket_thickness: float) -> float:
    """Between the nuts of a joint of this flange and its mate."""
    return _nut_seat(flange) + gasket_thickness + _nut_seat(_mate(flange))


def _mate(flange: Flange) -> Flange:
    return replace(flange, face=_MATES[flange.face])


def _plate_front(flange: Flange) -> float:
    if flange.face in ("spigot", "tongue"):
        return flange.spigot_height
    return flange.face_height - (0 if flange.face == "raised" else flange.recess_depth)


def _nut_seat(flange: Flange) -> float:
    ring = flange.ring_thickness if flange.flange_type == "loose" else 0
    return _plate_front(flange) + flange.plate_thickness + ring


def _solids(flange: Flange) -> list[Part.Shape]:
    front = _plate_front(flange)
    back = front + flange.plate_thickness
    rim = flange.outer_diameter / 2
    body = turn([*_face_outline(flange), Point(rim, front), Point(rim, back), *_back_outline(flange, back)])
    if flange.flange_type != "loose":
        return [_drilled(body, flange, front, back)]
    inner, outer = flange.ring_inner_diameter / 2, flange.ring_outer_diameter / 2
    chamfer, top = flange.ring_contact_offset, back + flange.ring_thickness
    corners = [(inner + chamfer, back), (outer, back), (outer, top), (inner, top), (inner, back + chamfer)]
    return [body, _drilled(turn(Point(r, z) for r, z in corners), flange, back, top)]


def _face_outline(flange: Flange) -> list[Point]:
    """From the bore outwards to the plate's front."""
    bore, front = flange.bore_diameter / 2, _plate_front(flange)
    boss = (flange.face_diameter if flange.face_height else flange.outer_diameter) / 2
    spigot, recess, top = flange.spigot_diameter / 2, flange.recess_diameter / 2, -flange.recess_depth
    tongue, groove = flange.tongue_inner_diameter / 2, flange.groove_inner_diameter / 2
    corners = {
        "raised": [(bore, 0), (boss, 0), (boss, front)],
        "spigot": [(bore, 0), (spigot, 0), (spigot, front)],
        "tongue": [(bore, front), (tongue, front), (tongue, 0), (spigot, 0), (spigot, front)],
        "recess": [(bore, 0), (recess, 0), (recess, top), (boss, top), (boss, front)],
        "groove": [(bore, top), (groove, top), (groove, 0), (recess, 0), (recess, top), (boss, top), (boss, front)],
    }
    return [Point(r, z) for r, z in corners[flange.face]]


def _back_outline(flange: Flange, back: float) -> list[Point]:
    """From the plate's back inwards to the bore."""
    bore = flange.bore_diameter / 2
    if flange.flange_type != "weld_neck":
        return [Point(bore, back)]
    neck, cone_end = bore + flange.wall_thickness, back + flange.hub_length
    end = cone_end + flange.hub_cylinder_length
    return [Point(bore + flange.hub_thickness, back), Point(neck, cone_end), Point(neck, end), Point(bore, end)]


def _drilled(plate: Part.Shape, flange: Flange, front: float, back: float) -> Part.Shape:
    start = Vector(flange.bolt_circle_diameter / 2, 0, front)
    drill = Part.makeCylinder(flange.bolt_hole_diameter / 2, back - front, start)
    return plate.cut(Part.Compound(spaced(drill, flange.bolt_count, start=0.5))).Solids[0]


def _fasteners(flange: Flange, low: float, high: float) -> list[Part.Shape]:
    diameter, radius = flange.bolt_diameter, flange.bolt_circle_diameter / 2
    nut_height, reach = _NUT_HEIGHT * diameter, (_NUT_HEIGHT + _STUD_END) * diameter
    stud = Part.makeCylinder(diameter / 2, high - low + 2 * reach, Vector(radius, 0, low - reach))
    nut = _nut(diameter, nut_height)
    nuts = [nut.transformed(Placement(Vector(radius, 0, z), Rotation()).toMatrix()) for z in (high, low - nut_height)]
    return [instance for shape in (stud, *nuts) for instance in spaced(shape, flange.bolt_count, start=0.5)]


def _nut(diameter: float, height: float) -> Part.Shape:
    """A flat of the hexagon faces the hub."""
    corner = NUT_WIDTH * diameter / math.sqrt(3)
    angles = [math.radians(30 + 60 * index) for index in range(6)]
    corners = [Vector(corner * math.cos(angle), corner * math.sin(angle), 0) for angle in angles]
    wires = [Part.makePolygon([*corners, corners[0]]), Part.Wire(Part.makeCircle(diameter / 2))]
    return Part.Face(wires, "Part::FaceMakerBullseye").extrude(Vector(0, 0, height))
