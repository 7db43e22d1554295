"""What the dimensions of a flange and of a joint must keep for the parts to exist and to fit together."""

from __future__ import annotations

import math

from ...calc.text import Text
from ...standards.flange_joint.catalogue import Flange, Gasket
from .turning import THE_BORE, require, require_above, require_below

_THE_RIM = Text("which is the outer diameter", "это наружный диаметр")
_PIPE_RADIUS = Text("which is the pipe's radius", "это радиус трубы")
_PIPE_IN_BORE = Text(
    "must be {least} to {bore} mm, for the pipe to be welded into the bore",
    "должно быть от {least} до {bore} мм, чтобы трубу можно было вварить в отверстие",
)
_AT_LEAST_WALL = Text("must be at least the wall, {wall} mm", "должно быть не меньше толщины стенки, {wall} мм")
_HUB_WALL = Text("must be above 0 for a weld-neck flange", "у фланца приварного встык должно быть больше 0")
_THE_PLATE = Text("or the recess goes through the plate", "иначе впадина прорезает тарелку")
_THE_FACE = Text("which is the edge of the sealing face", "это край уплотнительной поверхности")
_THE_SPIGOT = Text("which is the spigot's or tongue's outer diameter", "это наружный диаметр выступа или шипа")
_THE_RECESS = Text("which is the recess's or groove's outer diameter", "это наружный диаметр впадины или паза")
_THE_TONGUE = Text("which is the tongue's inner diameter", "это внутренний диаметр шипа")
_RING_ON_COLLAR = Text("or the ring misses the collar", "иначе кольцо не опирается на бурт")
_THE_RING = Text("which is the ring's thickness", "это толщина кольца")
_HOLES_INSIDE = Text("to keep the bolt holes inside the rim", "иначе отверстия под болты выходят за край")
_HOLES_CLEAR = Text(
    "to keep the bolt holes clear of the hub and the sealing face",
    "иначе отверстия под болты задевают втулку или уплотнительную поверхность",
)
_THE_BOLT = Text("must be at least the thread, {diameter} mm", "должно быть не меньше диаметра резьбы, {diameter} мм")
_HOLES_OVERLAP = Text("at most {count} such holes fit", "помещается не более {count} таких отверстий")
_NUTS_OVERLAP = Text("at most {count} such nuts fit", "помещается не более {count} таких гаек")
_NUTS_CLEAR = Text("to keep the nuts clear of the hub", "иначе гайки задевают втулку")
_GASKET_INSIDE = Text("which is the gasket's inner diameter", "это внутренний диаметр прокладки")
_GASKET_ON_FACE = Text(
    "or the gasket misses the sealing face", "иначе прокладка не ложится на уплотнительную поверхность"
)
_GASKET_IN_STUDS = Text("to keep the gasket inside the studs", "иначе прокладка задевает шпильки")
_GASKET_IN_RECESS = Text("to keep the gasket in the recess or groove", "иначе прокладка не входит во впадину или паз")
_FLANGES_MEET = Text("or the flanges meet before they press the gasket", "иначе фланцы смыкаются, не сжав прокладку")


def require_possible_flange(flange: Flange) -> None:
    require_above("outer_diameter", flange.outer_diameter, flange.bore_diameter, THE_BORE)
    if flange.flange_type == "weld_neck":
        wall = flange.wall_thickness
        require(wall > 0, "wall_thickness", _HUB_WALL)
        require(flange.hub_thickness >= wall, "hub_thickness", _AT_LEAST_WALL.format(wall=wall))
    else:
        pipe, bore = flange.pipe_outer_diameter, flange.bore_diameter
        # The check takes its inner diameter from the pipe, which is not drawn. GOST 33259 leaves it up to 3 mm of play.
        least = round(0.99 * bore - 3, 3)
        require(least <= pipe <= bore, "pipe_outer_diameter", _PIPE_IN_BORE.format(least=max(least, 0.0), bore=bore))
        require_below("wall_thickness", flange.wall_thickness, pipe / 2, _PIPE_RADIUS)
    if flange.flange_type == "loose":
        inner, chamfer = flange.ring_inner_diameter, flange.ring_contact_offset
        require_above("ring_inner_diameter", inner, flange.pipe_outer_diameter, THE_BORE)
        require_below("ring_inner_diameter", inner, flange.outer_diameter - 2 * chamfer, _RING_ON_COLLAR)
        require_below("ring_contact_offset", chamfer, flange.ring_thickness, _THE_RING)
    _require_possible_face(flange)
    _require_possible_holes(flange)


def require_possible_joint(flange: Flange, gasket: Gasket, nut_width: float) -> None:
    circle, (face_outside, face_inside) = flange.bolt_circle_diameter, flange.sealing_diameters
    require_above("bolt_circle_diameter", circle, _hub_diameter(flange) + nut_width, _NUTS_CLEAR)
    most = _most_on_circle(circle, 2 * nut_width / math.sqrt(3))
    require(flange.bolt_count <= most, "bolt_count", _NUTS_OVERLAP.format(count=most))

    outer, inner = gasket.outer_diameter, gasket.inner_diameter
    require_above("gasket_outer_diameter", outer, inner, _GASKET_INSIDE)
    require_above("gasket_outer_diameter", outer, face_inside, _GASKET_ON_FACE)
    require_below("gasket_inner_diameter", inner, face_outside, _GASKET_ON_FACE)
    require_below("gasket_outer_diameter", outer, circle - flange.bolt_diameter, _GASKET_IN_STUDS)
    if flange.face == "raised":
        return
    require_above("recess_diameter", flange.recess_diameter, flange.spigot_diameter, _THE_SPIGOT)
    require_below("gasket_outer_diameter", outer, flange.recess_diameter, _GASKET_IN_RECESS)
    require_below("recess_depth", flange.recess_depth, flange.spigot_height + gasket.thickness, _FLANGES_MEET)
    if flange.face in ("tongue", "groove"):
        require_below("groove_inner_diameter", flange.groove_inner_diameter, flange.tongue_inner_diameter, _THE_TONGUE)
        require_above("gasket_inner_diameter", inner, flange.groove_inner_diameter, _GASKET_IN_RECESS)


def _require_possible_face(flange: Flange) -> None:
    bore, edge = flange.bore_diameter, flange.outer_diameter
    if flange.face in ("spigot", "tongue"):
        require_above("spigot_diameter", flange.spigot_diameter, bore, THE_BORE)
        require_below("spigot_diameter", flange.spigot_diameter, edge, _THE_RIM)
    elif flange.face_height:
        require_above("face_diameter", flange.face_diameter, bore, THE_BORE)
        require_below("face_diameter", flange.face_diameter, edge, _THE_RIM)
        edge = flange.face_diameter
    if flange.face in ("recess", "groove"):
        require_above("recess_diameter", flange.recess_diameter, bore, THE_BORE)
        require_below("recess_diameter", flange.recess_diameter, edge, _THE_FACE)
        require_below("recess_depth", flange.recess_depth, flange.face_height + flange.plate_thickness, _THE_PLATE)
    if flange.face == "tongue":
        require_above("tongue_inner_diameter", flange.tongue_inner_diameter, bore, THE_BORE)
        require_below("tongue_inner_diameter", flange.tongue_inner_diameter, flange.spigot_diameter, _THE_SPIGOT)
    if flange.face == "groove":
        require_above("groove_inner_diameter", flange.groove_inner_diameter, bore, THE_BORE)
        require_below("groove_inner_diameter", flange.groove_inner_diameter, flange.recess_diameter, _THE_RECESS)


def _require_possible_holes(flange: Flange) -> None:
    circle, hole, thread = flange.bolt_circle_diameter, flange.bolt_hole_diameter, flange.bolt_diameter
    require(hole >= thread, "bolt_hole_diameter", _THE_BOLT.format(diameter=thread))
    if flange.flange_type == "loose":
        require_above("ring_outer_diameter", flange.ring_outer_diameter, circle + hole, _HOLES_INSIDE)
        inside = flange.outer_diameter
    else:
        require_above("outer_diameter", flange.outer_diameter, circle + hole, _HOLES_INSIDE)
        inside = max(_hub_diameter(flange), _face_edge(flange))
    require_above("bolt_circle_diameter", circle, inside + hole, _HOLES_CLEAR)
    most = _most_on_circle(circle, hole)
    require(flange.bolt_count <= most, "bolt_count", _HOLES_OVERLAP.format(count=most))


def _hub_diameter(flange: Flange) -> float:
    return flange.bore_diameter + (2 * flange.hub_thickness if flange.flange_type == "weld_neck" else 0)


def _face_edge(flange: Flange) -> float:
    if flange.face in ("spigot", "tongue"):
        return flange.spigot_diameter
    if flange.face_height:
        return flange.face_diameter
    return 0.0 if flange.face == "raised" else flange.recess_diameter


def _most_on_circle(circle_diameter: float, item_diameter: float) -> int:
    return math.ceil(math.pi / math.asin(min(1.0, 1.001 * item_diameter / circle_diameter))) - 1
