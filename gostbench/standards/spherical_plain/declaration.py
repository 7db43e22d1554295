"""Inputs, results and criteria."""

from ...calc.declarations import LOADS, MATERIALS, OPTIONS, Criterion, Input, Output, when
from ...calc.text import Text
from .sizes import designations

ANNEX_DA = Text("Annex DA", "приложение ДА")
_RADIAL = when("bearing_type", "radial")
_BY_CONTACT_DIAMETERS = when("bearing_type", "angular_contact", "thrust")
_MAKER_FACTOR = Text(
    "Replaces Table DA.1. Required for all but radial steel-on-steel bearings. "
    "A catalogue's “specific load factor” refers to a smaller area and does not belong here.",
    "Заменяет таблицу ДА.1. Обязателен для всех подшипников, кроме радиальных с парой сталь/сталь. "
    "«Коэффициент удельной нагрузки» из каталога отнесён к меньшей площади и здесь не годится.",
)
_LOAD = Text(
    "Along the rating's direction; for a combined load, the maker's equivalent load. 0 is not checked.",
    "В направлении грузоподъёмности; при комбинированной нагрузке — эквивалентная по данным изготовителя. "
    "При 0 не проверяется.",
)

# fmt: off
INPUTS = (
    Input("bearing_type", Text("Bearing type", "Тип подшипника"), kind="choice", default="radial", measured=True,
          choices={"radial": Text("Radial", "Радиальный"),
                   "angular_contact": Text("Angular contact", "Радиально-упорный"),
                   "thrust": Text("Thrust", "Упорный")}),
    Input("designation", Text("Designation", "Обозначение"), kind="text", suggestions=designations,
          applies=_RADIAL, beyond=True),
    Input("bore_diameter", Text("Bore diameter", "Диаметр отверстия"), "d", "mm", above=0, measured=True),
    Input("outer_ring_width", Text("Outer ring width", "Ширина наружного кольца"), "C", "mm", above=0,
          applies=when("bearing_type", "radial", "angular_contact"), required=True, measured=True),
    Input("sphere_diameter", Text("Sphere diameter", "Диаметр сферы"), "d_k", "mm", above=0,
          applies=_RADIAL, required=True, measured=True),
    Input("smallest_contact_diameter", Text("Smallest contact diameter", "Наименьший диаметр поверхности скольжения"),
          "D_s1", "mm", above=0, applies=_BY_CONTACT_DIAMETERS, required=True, measured=True),
    Input("largest_contact_diameter", Text("Largest contact diameter", "Наибольший диаметр поверхности скольжения"),
          "D_s2", "mm", above=0, applies=_BY_CONTACT_DIAMETERS, required=True, measured=True),
    Input("rod_end", Text("Part of a rod end", "В составе шарнирной головки"), kind="flag", default=False,
          measured=True, beyond=True),
    Input("static_load", Text("Static load", "Статическая нагрузка"), "F_0", "N", default=0.0, at_least=0,
          primary=True, group=LOADS, hint=_LOAD),
    Input("dynamic_load", Text("Dynamic load", "Динамическая нагрузка"), "F", "N", default=0.0, at_least=0,
          primary=True, group=LOADS, hint=_LOAD),
    Input("sliding_pair", Text("Sliding pair", "Пара скольжения"), kind="choice", default="steel_steel",
          choices={"steel_steel": Text("Steel on steel", "Сталь по стали"), "other": Text("Other", "Другая")},
          applies=_RADIAL, primary=True, group=MATERIALS),
    Input("maker_static_factor", Text("Maker's static factor", "Статический коэффициент изготовителя"), "f_0", "MPa",
          above=0, group=MATERIALS, hint=_MAKER_FACTOR),
    Input("maker_dynamic_factor", Text("Maker's dynamic factor", "Динамический коэффициент изготовителя"), "f", "MPa",
          above=0, group=MATERIALS, hint=_MAKER_FACTOR),
    Input("required_static_safety", Text("Required static safety", "Требуемый статический запас"), "[S]_0",
          default=1.0, above=0, group=OPTIONS, beyond=True),
    Input("required_dynamic_safety", Text("Required dynamic safety", "Требуемый динамический запас"), "[S]",
          default=1.0, above=0, group=OPTIONS, beyond=True),
)

OUTPUTS = (
    Output("projected_area", Text("Projected area", "Площадь проекции поверхности скольжения"), "A", "mm2", "4–6"),
    Output("static_factor", Text("Static factor", "Коэффициент статической грузоподъёмности"), "f_0", "MPa", ANNEX_DA),
    Output("dynamic_factor", Text("Dynamic factor", "Коэффициент динамической грузоподъёмности"), "f", "MPa", ANNEX_DA),
    Output("static_load_rating", Text("Static load rating", "Статическая грузоподъёмность"), "C_0", "N",
           "4.1, 5.1, 6.1", main=True),
    Output("dynamic_load_rating", Text("Dynamic load rating", "Динамическая грузоподъёмность"), "C_d", "N",
           "4.2, 5.2, 6.2", main=True),
    Output("static_safety_factor", Text("Static safety factor", "Статический коэффициент запаса"), "S_0", beyond=True),
    Output("dynamic_safety_factor", Text("Dynamic safety factor", "Динамический коэффициент запаса"), "S", beyond=True),
    Output("static_mean_pressure", Text("Mean pressure at rest", "Среднее давление в покое"), "p_0", "MPa",
           beyond=True),
    Output("dynamic_mean_pressure", Text("Mean pressure while sliding", "Среднее давление при скольжении"), "p", "MPa",
           beyond=True),
)

CRITERIA = (
    Criterion("static_capacity", Text("Static safety", "Запас по статической грузоподъёмности"),
              "S_0", ">=", "[S]_0", clause="2.1.1", beyond=True),
    Criterion("dynamic_capacity", Text("Dynamic safety", "Запас по динамической грузоподъёмности"),
              "S", ">=", "[S]", clause="2.2.1", beyond=True),
    Criterion("part_covered", Text("The standard covers the part", "Стандарт распространяется на деталь"),
              clause="1", scope=True),
)
# fmt: on
