"""The inputs of one flange, and their copies for the second."""

from __future__ import annotations

from dataclasses import replace

from ....calc.declarations import OVERRIDES, Input, State, when
from ....calc.text import Text
from ..symbols import SYMBOLS as S
from .sides import SECOND, SECOND_FLANGE, has_second_flange, second_caption

FLANGE = Text("Flange", "Фланец")
TEMPERATURES = Text("Temperatures of the parts", "Температуры элементов")
ABSOLUTE_ZERO = -273.15
BY_ANNEX_V = Text("If empty, by Table В.1.", "Если не задана — по таблице В.1.")

_WELD_NECK, _LOOSE = when("flange_type", "weld_neck"), when("flange_type", "loose")
_ON_A_SHELL, _FILLETED = when("flange_type", "flat", "loose"), when("flange_type", "weld_neck", "loose")
_AS_THE_FIRST = Text("If empty, as given for the first flange.", "Если не задано — как задано для первого фланца.")
_OWN_READING = Text("Your own reading of the figure.", "Значение, снятое с рисунка самостоятельно.")
_SHAPE = ("flange_type", "wall_thickness", "hub_thickness")


def _is_conical(state: State) -> bool:
    return _WELD_NECK(state) and state.get("hub_thickness", 0) > state.get("wall_thickness", 0)


# fmt: off
_OF_ONE_FLANGE = (
    Input("flange_type", Text("Flange type", "Тип фланца"), kind="choice", required=True, measured=True, group=FLANGE,
          choices={"weld_neck": Text("Weld-neck", "Приварной встык"), "flat": Text("Flat", "Плоский"),
                   "loose": Text("Loose", "Со свободным кольцом")}),
    Input("inner_diameter", Text("Inner diameter", "Внутренний диаметр"), "D", "mm", above=0, required=True,
          alternatives=("bore_diameter",), measured=True, group=FLANGE,
          hint=Text("The bore of a weld-neck flange; for a flat or loose one, that of the pipe or shell.",
                    "Для фланца, приварного встык, — его отверстие; для плоского и свободного — трубы или обечайки.")),
    Input("bore_diameter", Text("Bore for the pipe", "Диаметр отверстия под трубу"), S["D_bore"], "mm", above=0,
          applies=_ON_A_SHELL, measured=True, group=FLANGE, beyond=True,
          hint=Text("Where the inner diameter is not given, it is this less two walls.",
                    "Если внутренний диаметр не задан, он равен этому диаметру за вычетом двух толщин стенки.")),
    Input("outer_diameter", Text("Outer diameter", "Наружный диаметр"), S["D_o"], "mm", above=0, required=True,
          measured=True, group=FLANGE, hint=Text("Of the plate or the collar.", "Тарелки фланца или бурта.")),
    Input("plate_thickness", Text("Plate thickness", "Толщина тарелки"), "h", "mm", above=0, required=True,
          measured=True, group=FLANGE,
          hint=Text("Of the plate or the collar, without the raised face. If the plate corrodes, give what remains.",
                    "Тарелки или бурта, без выступа. Если тарелка корродирует, задайте остаточную толщину.")),
    Input("wall_thickness", Text("Wall thickness", "Толщина стенки"), "S_0", "mm", above=0, required=True,
          measured=True, group=FLANGE,
          hint=Text("The thin end of the hub; for a flat or loose flange, the wall of the pipe or shell.",
                    "Втулки в месте приварки; для плоского и свободного фланца — стенки трубы или обечайки.")),
    Input("hub_thickness", Text("Hub thickness at the plate", "Толщина втулки у тарелки"), "S_1", "mm", above=0,
          applies=_WELD_NECK, measured=True, group=FLANGE,
          hint=Text("If empty, the hub is straight.", "Если не задана, втулка прямая.")),
    Input("hub_length", Text("Length of the cone", "Длина конической втулки"), "l", "mm", above=0,
          applies=_is_conical, required=True, measured=True, group=FLANGE),
    Input("hub_cylinder_length", Text("Cylindrical end of the hub", "Длина цилиндрического участка втулки"),
          S["l_cyl"], "mm", at_least=0, applies=_is_conical, measured=True, group=FLANGE),
    Input("hub_fillet_radius", Text("Fillet radius", "Радиус перехода от втулки к тарелке"), "r", "mm", default=0.0,
          at_least=0, applies=_FILLETED, measured=True, group=FLANGE,
          hint=Text("Counts in fatigue only; 0 is the worst.", "Влияет только на усталость; 0 — худший случай.")),
    Input("corrosion_allowance", Text("Corrosion allowance", "Прибавка на коррозию"), "c", "mm", default=0.0,
          at_least=0, group=FLANGE,
          hint=Text("Taken off the hub and the wall only.", "Вычитается только из толщин втулки и стенки.")),
    Input("ring_inner_diameter", Text("Inner diameter of the ring", "Внутренний диаметр свободного кольца"),
          S["D_r"], "mm", above=0, applies=_LOOSE, required=True, measured=True, group=FLANGE),
    Input("ring_outer_diameter", Text("Outer diameter of the ring", "Наружный диаметр свободного кольца"),
          S["D_ro"], "mm", above=0, applies=_LOOSE, required=True, measured=True, group=FLANGE),
    Input("ring_thickness", Text("Ring thickness", "Толщина свободного кольца"), S["h_r"], "mm", above=0,
          applies=_LOOSE, required=True, measured=True, group=FLANGE),
    Input("ring_contact_offset", Text("Chamfer of the ring's bore", "Фаска отверстия свободного кольца"), "h_0", "mm",
          default=0.0, at_least=0, applies=_LOOSE, measured=True, group=FLANGE,
          hint=Text("How far outside the ring's bore its contact with the collar starts.",
                    "Расстояние по радиусу от отверстия кольца до начала его контакта с буртом.")),
    Input("flange_temperature", Text("Flange temperature", "Температура фланца"), S["t_f"], "degC",
          above=ABSOLUTE_ZERO, group=TEMPERATURES, hint=BY_ANNEX_V),
    Input("ring_temperature", Text("Ring temperature", "Температура свободного кольца"), S["t_r"], "degC",
          above=ABSOLUTE_ZERO, applies=_LOOSE, group=TEMPERATURES, hint=BY_ANNEX_V),
    Input("beta_f_override", Text("Factor of figure К.2", "Коэффициент по рисунку К.2"), "β_F", above=0,
          group=OVERRIDES, hint=_OWN_READING),
    Input("beta_v_override", Text("Factor of figure К.3", "Коэффициент по рисунку К.3"), "β_V", above=0,
          group=OVERRIDES, hint=_OWN_READING),
    Input("hub_stress_factor_override", Text("Factor of figure К.4", "Коэффициент по рисунку К.4"), "f", at_least=1,
          applies=_is_conical, group=OVERRIDES, hint=_OWN_READING),
    Input("fillet_factor_override", Text("Factor of figure 4", "Коэффициент по рисунку 4"), S["alpha_sigma"], above=0,
          applies=_FILLETED, group=OVERRIDES, hint=_OWN_READING),
)
# fmt: on
FLANGE_INPUT_NAMES = tuple(declared.name for declared in _OF_ONE_FLANGE)


def _second_uses(declared: Input, state: State) -> bool:
    shape = {name: state[source] for name in _SHAPE for source in (name, SECOND + name) if source in state}
    return has_second_flange(state) and declared.applies(shape)


def _first(declared: Input) -> Input:
    def applies(state: State) -> bool:
        is_set = state.get(declared.name, declared.default) != declared.default
        handed_on = is_set and SECOND + declared.name not in state
        return declared.applies(state) or (handed_on and _second_uses(declared, state))

    return replace(declared, applies=applies)


def _second(declared: Input) -> Input:
    return replace(
        declared,
        name=SECOND + declared.name,
        caption=second_caption(declared.caption),
        default=None,
        required=False,
        applies=lambda state: _second_uses(declared, state),
        group=SECOND_FLANGE if declared.group is FLANGE else declared.group,
        hint=_AS_THE_FIRST,
    )


FIRST_FLANGE_INPUTS = tuple(map(_first, _OF_ONE_FLANGE))
SECOND_FLANGE_INPUTS = tuple(map(_second, _OF_ONE_FLANGE))
