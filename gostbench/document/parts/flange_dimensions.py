"""The parameters of flanges and of whole joints."""

from __future__ import annotations

from ...calc.declarations import Input, State, when
from ...calc.text import Text
from ...standards.flange_joint.bolt_sizes import bolt_size_names
from .kind import DIMENSIONS, SIZE, length

FLANGE_TYPES = {
    "weld_neck": Text("Weld-neck", "Приварной встык"),
    "flat": Text("Flat", "Плоский приварной"),
    "loose": Text("Loose on a collar", "Свободный на приварном кольце"),
}
FACES = {
    "raised": Text("Raised face", "Соединительный выступ"),
    "spigot": Text("Spigot", "Выступ"),
    "recess": Text("Recess", "Впадина"),
    "tongue": Text("Tongue", "Шип"),
    "groove": Text("Groove", "Паз"),
}

_WELD_NECK = when("flange_type", "weld_neck")
_ON_A_PIPE = when("flange_type", "flat", "loose")
_LOOSE = when("flange_type", "loose")
_NONE = Text("0 is none.", "0 — отсутствует.")
_PIPE_WALL = Text(
    "Of the hub's thin end, or of the pipe. GOST 33259 does not fix the pipe's wall: with 0 the check asks for it.",
    "Тонкого конца втулки или трубы. ГОСТ 33259 не задаёт стенку трубы: при 0 расчёт запросит её.",
)


def _has_boss(values: State) -> bool:
    """A joint, which alone has a family, has the mate's face too."""
    return values["face"] in ("raised", "recess", "groove") or "family" in values


def _is_stepped(values: State) -> bool:
    return values["face"] != "raised"


def _is_tongued(values: State) -> bool:
    return values["face"] in ("tongue", "groove")


def type_input(*types: str) -> Input:
    choices = {name: FLANGE_TYPES[name] for name in types}
    caption = Text("Flange type", "Тип фланца")
    return Input("flange_type", caption, kind="choice", default="weld_neck", choices=choices, group=SIZE)


# fmt: off
FAMILY = Input("family", Text("Standard", "Стандарт"), kind="choice", default="pipe", group=SIZE,
               choices={"pipe": Text("Pipe flanges, GOST 33259", "Фланцы трубопроводов, ГОСТ 33259"),
                        "vessel": Text("Vessel flanges, GOST 28759", "Фланцы сосудов, ГОСТ 28759")})
DN = Input("dn", Text("Nominal diameter", "Номинальный диаметр"), "DN", kind="count", required=True, group=SIZE,
           hint=Text("Of a vessel flange, its inner diameter in mm.", "У фланца сосуда — внутренний диаметр в мм."))
PN = Input("pn", Text("Nominal pressure", "Номинальное давление"), "PN", required=True, group=SIZE,
           hint=Text("In bar: 16 is 1.6 MPa.", "В барах: 16 — это 1,6 МПа."))
FACE = Input("face", Text("Sealing face", "Уплотнительная поверхность"), kind="choice", choices=FACES, group=SIZE)

FLANGE = (
    length("bore_diameter", Text("Bore diameter", "Диаметр отверстия")),
    length("outer_diameter", Text("Outer diameter of the plate or collar", "Наружный диаметр тарелки или бурта"),
           Text("D_o", "D_н")),
    length("plate_thickness", Text("Thickness of the plate or collar", "Толщина тарелки или бурта"), "h"),
    length("pipe_outer_diameter", Text("Outer diameter of the pipe", "Наружный диаметр трубы"), "", _ON_A_PIPE),
    length("wall_thickness", Text("Wall thickness", "Толщина стенки"), "S_0", zero=_PIPE_WALL),
    length("hub_thickness", Text("Hub thickness at the plate", "Толщина втулки у тарелки"), "S_1", _WELD_NECK),
    length("hub_length", Text("Length of the hub's cone", "Длина конической втулки"), "l", _WELD_NECK),
    length("hub_cylinder_length", Text("Length of the hub's cylindrical end", "Длина цилиндрического участка втулки"),
           "", _WELD_NECK, _NONE),
    length("ring_inner_diameter", Text("Inner diameter of the ring", "Внутренний диаметр кольца"), "", _LOOSE),
    length("ring_outer_diameter", Text("Outer diameter of the ring", "Наружный диаметр кольца"), "", _LOOSE),
    length("ring_thickness", Text("Thickness of the ring", "Толщина кольца"), "", _LOOSE),
    length("ring_contact_offset", Text("Chamfer of the ring's bore", "Фаска отверстия кольца"), "", _LOOSE, _NONE),
    length("bolt_circle_diameter", Text("Bolt circle diameter", "Диаметр болтовой окружности"), Text("D_b", "D_б")),
    Input("bolt_count", Text("Number of bolts", "Число болтов"), "n", kind="count", at_least=3, at_most=400,
          required=True, group=DIMENSIONS),
    Input("bolt_size", Text("Thread", "Резьба"), kind="choice", required=True, group=DIMENSIONS,
          choices={name: Text(name, name) for name in bolt_size_names()}),
    length("bolt_hole_diameter", Text("Bolt hole diameter", "Диаметр отверстий под болты")),
    length("face_height", Text("Height of the raised face", "Высота соединительного выступа"), "", _has_boss, _NONE),
    length("face_diameter", Text("Diameter of the raised face", "Диаметр соединительного выступа"), "",
           lambda values: _has_boss(values) and bool(values["face_height"])),
    length("spigot_diameter", Text("Outer diameter of the spigot or tongue", "Наружный диаметр выступа или шипа"), "",
           _is_stepped),
    length("spigot_height", Text("Height of the spigot or tongue", "Высота выступа или шипа"), "", _is_stepped),
    length("recess_diameter", Text("Outer diameter of the recess or groove", "Наружный диаметр впадины или паза"), "",
           _is_stepped),
    length("recess_depth", Text("Depth of the recess or groove", "Глубина впадины или паза"), "", _is_stepped),
    length("tongue_inner_diameter", Text("Inner diameter of the tongue", "Внутренний диаметр шипа"), "", _is_tongued),
    length("groove_inner_diameter", Text("Inner diameter of the groove", "Внутренний диаметр паза"), "", _is_tongued),
)

GASKET = (
    length("gasket_outer_diameter", Text("Outer diameter of the gasket", "Наружный диаметр прокладки")),
    length("gasket_inner_diameter", Text("Inner diameter of the gasket", "Внутренний диаметр прокладки")),
    length("gasket_thickness", Text("Thickness of the gasket", "Толщина прокладки")),
)
# fmt: on
