"""The inputs of the joint as a whole, and the list of all inputs."""

from __future__ import annotations

import math

from ....calc.declarations import LOADS, MATERIALS, OPTIONS, OVERRIDES, Input, State, when
from ....calc.text import Text
from ..bolt_sizes import bolt_size_names
from ..gasket import gasket_rows
from ..symbols import SYMBOLS as S
from .flange_inputs import ABSOLUTE_ZERO, BY_ANNEX_V, FIRST_FLANGE_INPUTS, SECOND_FLANGE_INPUTS, TEMPERATURES
from .material_inputs import PROPERTY_INPUTS, STEEL_INPUTS
from .sides import has_cover, has_insert, has_ring, has_test

EDITIONS = {
    "2007": Text("GOST R 52857.4-2007", "ГОСТ Р 52857.4-2007"),
    "2017": Text("GOST 34233.4-2017", "ГОСТ 34233.4-2017"),
}
BOLTS = Text("Bolts", "Болты (шпильки)")
GASKET = Text("Gasket", "Прокладка")
COUNTERPART = Text("Counterpart", "Ответная деталь")
TIGHTENING = Text("Tightening", "Затяжка")
TEST = Text("Pressure test", "Испытание")
FATIGUE = Text("Fatigue", "Малоцикловая усталость")

_SPHERICAL = when("counterpart", "spherical_cover")
_IN_CONTACT = Text("Of the area that both sealing faces press on.", "Площадки, зажатой уплотнительными поверхностями.")
_REPLACES = Text("Replaces Table И.1.", "Заменяет значение из таблицы И.1.")
_AS_IN_OPERATION = Text("If empty, as in operation.", "Если не задано — как в рабочих условиях.")
_CYCLES = Text("Over the whole life. With no cycles, fatigue is not checked.",
               "За весь срок службы. Если циклов нет, усталость не проверяется.")  # fmt: skip


def _far_side(name: str, state: State) -> bool:
    # Without an insert such a pressure is refused, so it must stay in sight.
    return name in state or (has_insert(state) and name.removeprefix("second_") in state)


# fmt: off
_LOADS = (
    Input("pressure", Text("Design pressure", "Расчётное давление"), "p", "MPa", required=True, primary=True,
          group=LOADS, hint=Text("External pressure is negative.", "Наружное давление задаётся со знаком минус.")),
    Input("temperature", Text("Design temperature", "Расчётная температура"), "t", "degC", default=20.0,
          above=ABSOLUTE_ZERO, primary=True, group=LOADS),
    Input("second_pressure", Text("Pressure behind the insert", "Давление за закладной деталью"), "p_2", "MPa",
          applies=lambda state: _far_side("second_pressure", state), group=LOADS,
          hint=Text("If empty, the design pressure.", "Если не задано — равно расчётному давлению.")),
    Input("axial_force", Text("External axial force", "Внешняя осевая сила"), "F", "N", default=0.0, group=LOADS,
          hint=Text("Tension is positive.", "Растягивающая — со знаком плюс.")),
    Input("axial_force_includes_pressure", Text("The force includes the pressure thrust",
                                                "Осевая сила включает нагрузку от давления"),
          kind="flag", default=False, group=LOADS),
    Input("bending_moment", Text("External bending moment", "Внешний изгибающий момент"), "M", "N*mm", default=0.0,
          group=LOADS),
    Input("insulated", Text("The flanges are insulated", "Фланцы изолированы"), kind="flag", default=True,
          group=LOADS),
)
_BOLTS = (
    Input("bolt_circle_diameter", Text("Bolt circle diameter", "Диаметр окружности болтов"), S["D_b"], "mm", above=0,
          required=True, measured=True, group=BOLTS),
    Input("bolt_count", Text("Number of bolts", "Число болтов (шпилек)"), "n", kind="count", at_least=3,
          required=True, measured=True, group=BOLTS),
    Input("bolt_size", Text("Thread", "Резьба"), kind="text", suggestions=bolt_size_names, required=True,
          alternatives=("bolt_diameter", "bolt_root_area"), measured=True, group=BOLTS,
          hint=Text("M10 to M72. For another thread, keep the nearest size and give its own section.",
                    "От M10 до M72. Для другой резьбы оставьте ближайший размер и задайте площадь сечения.")),
    Input("bolt_diameter", Text("Bolt diameter", "Наружный диаметр болта"), "d", "mm", above=0, measured=True,
          group=BOLTS),
    Input("bolt_root_area", Text("Smallest section of one bolt", "Площадь наименьшего сечения болта"), S["f_b"], "mm2",
          above=0, measured=True, group=BOLTS),
    Input("bolt_waisted", Text("Waisted studs", "Шпильки с проточкой"), kind="flag", default=False, group=BOLTS),
    Input("fastener_type", Text("Fastener", "Крепёж"), kind="choice", default="stud", measured=True, group=BOLTS,
          choices={"stud": Text("Studs", "Шпильки"), "bolt": Text("Bolts", "Болты")}),
    Input("bolt_grip_length", Text("Grip length", "Расстояние между опорными поверхностями гаек"), S["L_b0"], "mm",
          above=0, measured=True, group=BOLTS,
          hint=Text("If empty, the sum of the clamped thicknesses.", "Если не задано — сумма толщин зажатых деталей.")),
    Input("washer_thickness", Text("Washer thickness", "Толщина шайбы"), S["h_w"], "mm", default=0.0, at_least=0,
          measured=True, group=BOLTS, hint=Text("One on each side.", "По одной с каждой стороны.")),
)
_GASKET = (
    Input("gasket_shape", Text("Gasket section", "Сечение прокладки"), kind="choice", measured=True, group=GASKET,
          choices={"flat": Text("Flat", "Плоская"), "oval": Text("Oval", "Овальная"),
                   "octagonal": Text("Octagonal", "Восьмигранная")}),
    Input("gasket_outer_diameter", Text("Outer diameter of the gasket", "Наружный диаметр прокладки"), S["D_go"], "mm",
          above=0, required=True, measured=True, group=GASKET, hint=_IN_CONTACT),
    Input("gasket_inner_diameter", Text("Inner diameter of the gasket", "Внутренний диаметр прокладки"), S["D_gi"],
          "mm", above=0, required=True, measured=True, group=GASKET, hint=_IN_CONTACT),
    Input("gasket_thickness", Text("Gasket thickness", "Толщина прокладки"), S["h_g"], "mm", at_least=0,
          measured=True, group=GASKET),
    Input("face_type", Text("Sealing face", "Уплотнительная поверхность"), kind="choice", measured=True, group=GASKET,
          choices={"plain": Text("Plain or raised", "Гладкая"),
                   "male_female": Text("Spigot and recess", "Выступ — впадина"),
                   "tongue_groove": Text("Tongue and groove", "Шип — паз"),
                   "ring_joint": Text("Ring joint", "Под прокладку овального или восьмигранного сечения")}),
    Input("nominal_pressure", Text("Nominal pressure", "Условное давление"), "PN", "MPa", above=0,
          applies=lambda state: "face_type" in state, group=GASKET,
          hint=Text("Only for the advice on the sealing face. In MPa: PN 16 is 1.6.",
                    "Только для рекомендации по уплотнительной поверхности. В МПа: PN 16 — это 1,6.")),
)
GASKET_PROPERTIES = (
    Input("gasket_factor", Text("Gasket factor", "Прокладочный коэффициент"), "m", at_least=0, group=OVERRIDES,
          hint=_REPLACES),
    Input("gasket_seating_stress", Text("Seating stress", "Удельное давление обжатия прокладки"), S["q_seat"], "MPa",
          at_least=0, group=OVERRIDES, hint=_REPLACES),
    Input("gasket_allowable_pressure", Text("Allowable gasket pressure", "Допускаемое удельное давление на прокладку"),
          "[q]", "MPa", above=0, group=OVERRIDES, hint=_REPLACES),
    Input("gasket_compression_factor", Text("Compression factor", "Коэффициент обжатия прокладки"), S["K_seat"],
          above=0, group=OVERRIDES, hint=_REPLACES),
    Input("gasket_modulus", Text("Gasket modulus", "Условный модуль сжатия прокладки"), S["E_g"], "MPa", above=0,
          group=OVERRIDES, hint=_REPLACES),
)
_GASKET_MATERIAL = Input(
    "gasket_material", Text("Gasket material", "Материал прокладки"), kind="choice", required=True,
    alternatives=("gasket_factor", "gasket_seating_stress"), primary=True, group=MATERIALS,
    choices={name: Text(row["description"], row["description_ru"]) for name, row in gasket_rows().items()})
_COUNTERPART = (
    Input("counterpart", Text("Counterpart", "Ответная деталь"), kind="choice", default="flange", measured=True,
          group=COUNTERPART,
          choices={"flange": Text("Flange", "Фланец"), "flat_cover": Text("Flat cover", "Плоская крышка"),
                   "spherical_cover": Text("Spherical cover", "Сферическая неотбортованная крышка")}),
    Input("cover_thickness", Text("Cover thickness", "Толщина крышки"), S["h_c"], "mm", above=0, applies=has_cover,
          required=True, measured=True, group=COUNTERPART,
          hint=Text("At the centre, or of the dome.", "В центре или сферической части.")),
    Input("cover_rim_thickness", Text("Thickness of the cover's rim", "Толщина фланцевой части крышки"), S["h_rim"],
          "mm", above=0, applies=has_cover, measured=True, group=COUNTERPART),
    Input("cover_outer_diameter", Text("Outer diameter of the cover", "Наружный диаметр крышки"), S["D_co"], "mm",
          above=0, applies=has_cover, measured=True, group=COUNTERPART),
    Input("cover_inner_diameter", Text("Bore of the cover's rim", "Внутренний диаметр фланца крышки"), S["D_ci"], "mm",
          above=0, applies=_SPHERICAL, measured=True, group=COUNTERPART),
    Input("cover_crown_radius", Text("Crown radius", "Радиус сферы крышки"), S["R_c"], "mm", above=0,
          applies=_SPHERICAL, required=True, measured=True, group=COUNTERPART),
    Input("insert_thickness", Text("Thickness of the insert", "Толщина закладной детали"), S["h_i"], "mm", default=0.0,
          at_least=0, measured=True, group=COUNTERPART,
          hint=Text("A tubesheet or other part, clamped between two equal gaskets; 0 for none.",
                    "Трубная решётка или иная деталь, зажатая между двумя одинаковыми прокладками; 0 — её нет.")),
)
_TIGHTENING = (
    Input("tightening", Text("Tightening", "Способ затяжки"), kind="choice", default="uncontrolled", group=TIGHTENING,
          choices={"uncontrolled": Text("Uncontrolled", "Неконтролируемая"),
                   "torque": Text("By torque", "С контролем по крутящему моменту"),
                   "tensioning": Text("By tensioning all studs at once", "Одновременной вытяжкой шпилек")}),
    Input("equal_tightening", Text("One bolt load for all cases", "Одна затяжка для всех расчётных случаев"),
          kind="flag", default=False, group=TIGHTENING, beyond=True),
    Input("bolt_preload", Text("Actual assembly load", "Фактическое усилие затяжки"), S["P_set"], "N", above=0,
          group=TIGHTENING, beyond=True, hint=Text("Of all bolts together.", "Всех болтов вместе.")),
    Input("lubricated", Text("Lubricated threads", "Резьба смазана"), kind="flag", default=False, group=TIGHTENING),
    Input("torque_coefficient", Text("Own nut factor", "Свой коэффициент закручивания"), "k", above=0,
          group=TIGHTENING, beyond=True),
)
_TEST = (
    Input("test_pressure", Text("Test pressure", "Пробное давление"), Text("p_test", "p_пр"), "MPa", group=TEST,
          hint=Text("If empty, the test is not checked.", "Если не задано, условия испытания не проверяются.")),
    Input("second_test_pressure", Text("Test pressure behind the insert", "Пробное давление за закладной деталью"),
          Text("p_test2", "p_пр2"), "MPa", applies=lambda state: _far_side("second_test_pressure", state), group=TEST),
    Input("test_medium", Text("Kind of test", "Вид испытания"), kind="choice", default="hydraulic", applies=has_test,
          group=TEST, choices={"hydraulic": Text("Hydraulic", "Гидравлическое"),
                               "pneumatic": Text("Pneumatic", "Пневматическое")}),
    Input("test_axial_force", Text("Axial force in the test", "Осевая сила при испытании"), Text("F_test", "F_пр"),
          "N", applies=has_test, group=TEST, hint=_AS_IN_OPERATION),
    Input("test_bending_moment", Text("Bending moment in the test", "Изгибающий момент при испытании"),
          Text("M_test", "M_пр"), "N*mm", applies=has_test, group=TEST, hint=_AS_IN_OPERATION),
)
_FATIGUE = (
    Input("assembly_cycles", Text("Number of assemblies", "Число сборок"), S["N_a"], default=0.0, at_least=0,
          group=FATIGUE, hint=_CYCLES),
    Input("operating_cycles", Text("Number of operating cycles", "Число рабочих циклов"), S["N_w"], default=0.0,
          at_least=0, group=FATIGUE, hint=_CYCLES),
    Input("cycle_minimum_load_ratio", Text("Share of the load left in a cycle", "Доля нагрузки, остающаяся в цикле"),
          default=0.0, at_least=0, at_most=1, group=FATIGUE, beyond=True,
          hint=Text("0 is a full shutdown.", "0 — полный останов.")),
)
THREAD_FACTOR = Input(
    "thread_concentration_factor", Text("Stress concentration in the thread", "Коэффициент концентрации в резьбе"),
    "η", above=0, group=FATIGUE, hint=Text("2 or 4; if empty, by the steel.", "2 или 4; если не задан — по стали."))
_TEMPERATURES = (
    Input("bolt_temperature", Text("Bolt temperature", "Температура болтов (шпилек)"), S["t_b"], "degC",
          above=ABSOLUTE_ZERO, group=TEMPERATURES, hint=BY_ANNEX_V),
    Input("cover_temperature", Text("Cover temperature", "Температура крышки"), S["t_c"], "degC", above=ABSOLUTE_ZERO,
          applies=has_cover, group=TEMPERATURES, hint=BY_ANNEX_V),
    Input("insert_temperature", Text("Temperature of the insert", "Температура закладной детали"), S["t_i"], "degC",
          above=ABSOLUTE_ZERO, applies=has_insert, group=TEMPERATURES),
)
_OPTIONS = (
    Input("edition", Text("Edition", "Редакция стандарта"), kind="choice", default="2007", choices=EDITIONS,
          group=OPTIONS),
    Input("thermal_constraint", Text("Thermal load", "Нагрузка от температурных деформаций"), kind="choice",
          default="auto", group=OPTIONS,
          choices={"auto": Text("By clause 4.7", "По пункту 4.7"), "always": Text("Always counted", "Учитывать всегда"),
                   "ignore": Text("Ignored", "Не учитывать")}),
    Input("use_permitted_relaxations", Text("Use the relaxations of 8.5.3 and 8.5.4",
                                            "Применять допущения пунктов 8.5.3 и 8.5.4"),
          kind="flag", default=True, group=OPTIONS),
    Input("ring_allowable_rotation", Text("Allowable rotation of a ring", "Допускаемый угол поворота кольца"),
          S["limit_Theta_r"], "deg", default=math.degrees(0.02), above=0, applies=has_ring, group=OPTIONS,
          hint=Text("0.02 rad. The 2007 text prints 0.002 rad (0.114592°), which is taken for a misprint.",
                    "0,02 рад. В тексте 2007 года напечатано 0,002 рад (0,114592°); это принято за опечатку.")),
)
# fmt: on

INPUTS = (
    *_LOADS,
    *STEEL_INPUTS,
    _GASKET_MATERIAL,
    *FIRST_FLANGE_INPUTS,
    *_BOLTS,
    *_GASKET,
    *_COUNTERPART,
    *SECOND_FLANGE_INPUTS,
    *_TIGHTENING,
    *_TEST,
    *_FATIGUE,
    THREAD_FACTOR,
    *_TEMPERATURES,
    *_OPTIONS,
    *GASKET_PROPERTIES,
    *PROPERTY_INPUTS,
)
