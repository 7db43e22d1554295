"""The results. Those of a flange exist again for the second; those that are not public serve the report alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....calc.declarations import Input, Output
from ....calc.text import Text, join
from ..symbols import STAGE_SYMBOLS, STAGES, annex, marked, side_symbol
from ..symbols import SYMBOLS as S
from .criteria import HUB_LIMIT, HUB_SLOPE, NECK_LIMIT, PLATE_LIMIT, PLATE_RATIO, RING_LIMIT, WALL_STRESS, in_stage
from .inputs import GASKET_PROPERTIES, INPUTS, THREAD_FACTOR
from .material_inputs import PROPERTY_INPUTS, step_of
from .sides import SECOND, SIDE_NAMES, second_caption

_V, _E, _K, _G, _L = map(annex, "ВЕКГЛ")
_ANGULAR = "rad/(N*mm)"


def _grouped(group: Text, *outputs: Output) -> list[Output]:
    return [replace(output, group=group) for output in outputs]


def _hidden(*outputs: Output) -> Iterator[Output]:
    return (replace(output, public=False) for output in outputs)


def _staged(name: str, caption: Text, symbol: str, unit: str = "MPa", clause: str = "8") -> Iterator[Output]:
    for stage in STAGES:
        yield Output(
            f"{name}_{stage}", in_stage(caption, stage), STAGE_SYMBOLS[stage].get(symbol, symbol), unit, clause
        )


def _fatigue(part: str, of_part: Text) -> Iterator[Output]:
    def caption(en: str, ru: str) -> Text:
        return join(" ", [Text(en, ru), of_part])

    yield from _staged(f"{part}_amplitude", caption("Stress amplitude", "Амплитуда напряжений"), "sigma_a", clause="10")
    for name, symbol, text in (
        ("allowable_assembly_cycles", S["limit_N_a"], caption("Allowable assemblies", "Допускаемое число сборок")),
        ("allowable_operating_cycles", S["limit_N_w"], caption("Allowable cycles", "Допускаемое число рабочих циклов")),
        ("fatigue_usage", "U", caption("Fatigue usage", "Накопленное повреждение")),
    ):
        yield Output(f"{part}_{name}", text, symbol, clause="10")


# fmt: off
_SUMMARY = _grouped(
    Text("Results", "Результаты"),
    Output("max_utilisation", Text("Greatest utilisation", "Наибольший коэффициент использования"), beyond=True),
    Output("bolt_utilisation", Text("Static utilisation of the bolts", "Коэффициент использования болтов без учёта "
           "усталости"), beyond=True),
    Output("gasket_utilisation", Text("Utilisation of the gasket", "Коэффициент использования прокладки"), beyond=True),
    Output("required_bolt_load", Text("Required bolt load", "Требуемое усилие затяжки"), S["P_req"], "N", "6",
           main=True),
    Output("tightening_torque", Text("Wrench torque", "Крутящий момент на ключе"), S["M_t"], "N*mm", _L, main=True),
    Output("formula_tightening_torque", Text("Wrench torque by the formula", "Крутящий момент по формуле"),
           Text("M_t,f", "M_кр.ф"), "N*mm", _L),
    Output("equivalent_pressure", Text("Equivalent pressure", "Эквивалентное давление"), S["p_eq"], "MPa", annex("Б")),
    Output("flange_type_recommended", Text("The flange type is recommended", "Тип фланцев рекомендуется"),
           clause=annex("А"), kind="flag"),
    Output("face_type_recommended", Text("The sealing face is recommended", "Уплотнительная поверхность рекомендуется"),
           clause=annex("А"), kind="flag"),
)
_STIFFNESS = _grouped(
    Text("Results: gasket and stiffness", "Результаты: прокладка и жёсткость"),
    Output("gasket_width", Text("Gasket width", "Ширина прокладки"), S["b_g"], "mm", "5.1"),
    Output("gasket_effective_width", Text("Effective gasket width", "Эффективная ширина прокладки"), "b_0", "mm",
           "5.1"),
    Output("gasket_design_diameter", Text("Design diameter of the gasket", "Расчётный диаметр прокладки"), S["D_g"],
           "mm", "5.1"),
    Output("gasket_seating_load", Text("Seating load", "Усилие обжатия прокладки"), S["P_seat"], "N", "5"),
    Output("gasket_compliance", Text("Compliance of the gasket", "Податливость прокладки"), S["y_g"], "mm/N", _K),
    Output("total_bolt_area", Text("Total bolt area", "Суммарная площадь сечения болтов"), S["A_b"], "mm2", "6"),
    Output("bolt_effective_length", Text("Effective bolt length", "Эффективная длина болта"), S["L_b"], "mm", _K),
    Output("bolt_compliance", Text("Compliance of the bolts", "Податливость болтов"), S["y_b"], "mm/N", _K),
    Output("bolt_design_temperature", Text("Design temperature of the bolts", "Расчётная температура болтов"),
           S["t_b"], "degC", _V),
    Output("cover_design_temperature", Text("Design temperature of the cover", "Расчётная температура крышки"),
           S["t_c"], "degC", _V),
    Output("cover_compliance", Text("Compliance of the cover", "Угловая податливость крышки"), S["y_c"], _ANGULAR, _K),
    Output("joint_stiffness", Text("Stiffness of the joint", "Жёсткость фланцевого соединения"), "γ", "N/mm", _E),
    Output("pressure_stiffness_factor", Text("Stiffness factor for pressure", "Коэффициент жёсткости при давлении"),
           "α", clause=_E),
    Output("moment_stiffness_factor", Text("Stiffness factor for a moment", "Коэффициент жёсткости при моменте"),
           S["alpha_M"], clause=_E),
)
_BOLT_STRESS, _BOLT_LOAD = Text("Bolt stress", "Напряжение в болтах"), Text("Bolt load", "Болтовая нагрузка")
_BOLT_LIMIT = Text("Allowable bolt stress", "Допускаемое напряжение для болтов")
_BOLTS = _grouped(
    Text("Results: loads and bolts", "Результаты: нагрузки и болты"),
    Output("pressure_load", Text("Pressure thrust", "Равнодействующая давления"), S["Q_p"], "N", "6"),
    Output("gasket_reaction", Text("Gasket load for tightness", "Усилие на прокладке для герметичности"), S["R_g"],
           "N", "5"),
    Output("equivalent_external_load", Text("Equivalent external load", "Приведённая внешняя нагрузка"), "Q_FM", "N",
           "6"),
    Output("thermal_load", Text("Thermal load", "Нагрузка от стеснённости температурных деформаций"), "Q_t", "N",
           "6.4"),
    Output("thermal_load_counted", Text("The thermal load is counted", "Температурная нагрузка учитывается"),
           clause="4.7", kind="flag"),
    Output("tightness_bolt_load", Text("Bolt load for tightness", "Нагрузка на болты для герметичности"), S["P_b1"],
           "N", "6"),
    Output("seating_bolt_load", Text("Bolt load for seating", "Нагрузка на болты для обжатия прокладки"), S["P_b2"],
           "N", "6"),
    *_staged("bolt_load", _BOLT_LOAD, "P_b", "N", "6"),
    Output("bolt_stress_assembly", in_stage(_BOLT_STRESS, "assembly"), S["sigma_b1"], "MPa", "7"),
    Output("bolt_stress_working", in_stage(_BOLT_STRESS, "working"), S["sigma_b2"], "MPa", "7"),
    Output("bolt_stress_limit_assembly", in_stage(_BOLT_LIMIT, "assembly"), S["limit_ba"], "MPa", _G),
    Output("bolt_stress_limit_working", in_stage(_BOLT_LIMIT, "working"), S["limit_bw"], "MPa", _G),
    Output("gasket_pressure", Text("Gasket pressure", "Удельное давление на прокладку"), "q", "MPa", "7"),
    Output("gasket_pressure_limit", Text("Limit of the gasket pressure", "Допускаемое удельное давление"), "[q]", "MPa",
           annex("И")),
    Output("test_bolt_load_assembly", Text("Bolt load to set for the test", "Усилие затяжки для испытания"), S["P_ba"],
           "N", "4.10"),
    Output("test_bolt_load_working", Text("Bolt load in the test", "Болтовая нагрузка при испытании"), S["P_bw"], "N",
           "4.10"),
    Output("test_bolt_stress_working", Text("Bolt stress in the test", "Напряжение в болтах при испытании"),
           S["sigma_b2"], "MPa", "4.10"),
    Output("test_gasket_pressure", Text("Gasket pressure in the test", "Давление на прокладку при испытании"), "q",
           "MPa", "4.10"),
    *_fatigue("bolt", Text("of the bolts", "болтов")),
)
_THERMAL_FACTOR = Text("Factor for the thermal load", "Коэффициент учёта температурной нагрузки")
_JOINT_STEPS = _hidden(
    Output("found_bolt_root_area", Text("Section of one bolt", "Площадь сечения одного болта"), S["f_b"], "mm2",
           annex("Д")),
    Output("found_bolt_grip_length", Text("Grip length", "Расстояние между опорными поверхностями гаек"), S["L_b0"],
           "mm", _K),
    Output("rubber_modulus", Text("Tabulated modulus of the rubber", "Табличный модуль резины"), S["E_table"], "MPa"),
    Output("temperature_factor", Text("Share of the design temperature", "Доля расчётной температуры"), "k_t",
           clause=_V),
    Output("insert_design_temperature", Text("Design temperature of the insert", "Расчётная температура закладной "
           "детали"), S["t_i"], "degC", _V),
    Output("cover_diameter_ratio", Text("Diameter ratio of the cover", "Отношение диаметров крышки"), S["K_c"],
           clause=_K),
    Output("flat_cover_factor", Text("Factor of the cover", "Коэффициент крышки"), S["X_c"], clause=_K),
    Output("dome_parameter", Text("Parameter of the dome", "Параметр сферической крышки"), "λ_1", clause=_K),
    Output("dome_factor", Text("Factor of the dome", "Коэффициент сферической крышки"), "ω_1", clause=_K),
    Output("cover_lever_arm", Text("Lever arm on the cover", "Плечо усилий на крышке"), Text("b_c", "b_кр"), "mm", _E),
    Output("parts_growth", Text("Thermal growth of the clamped parts", "Температурное удлинение зажатых деталей"),
           S["Delta_parts"], "mm", "6.4"),
    Output("bolt_growth", Text("Thermal growth of the bolts", "Температурное удлинение болтов"), S["Delta_b"], "mm",
           "6.4"),
    Output("net_axial_force", Text("Axial force without the pressure thrust", "Осевая сила без нагрузки от давления"),
           Text("F_net", "F_вн"), "N", "4.4"),
    Output("far_pressure_load", Text("Pressure thrust behind the insert", "Равнодействующая давления за закладной "
           "деталью"), S["Q_p"], "N", "6"),
    Output("far_gasket_reaction", Text("Gasket load for tightness behind the insert", "Усилие на прокладке за "
           "закладной деталью"), S["R_g"], "N", "5"),
    Output("least_external_load", Text("Equivalent external load, compressed side", "Приведённая внешняя нагрузка на "
           "сжатой стороне"), "Q_FM", "N", "6"),
    Output("needed_bolt_load", Text("Assembly load that this case needs", "Усилие затяжки, нужное в этом случае"),
           S["P_ba"], "N", "6"),
    Output("dry_torque", Text("Wrench torque for dry threads", "Крутящий момент без смазки"), S["M_dry"], "N*mm", _L),
    Output("set_bolt_stress", Text("Bolt stress to be set", "Напряжение в болтах от затяжки"), S["sigma_b1"], "MPa",
           _L),
    Output("case_pressure", Text("Pressure", "Давление"), "p", "MPa"),
    Output("case_far_pressure", Text("Pressure behind the insert", "Давление за закладной деталью"), "p_2", "MPa"),
    Output("case_force", Text("External axial force", "Внешняя осевая сила"), "F", "N"),
    Output("case_moment", Text("External bending moment", "Внешний изгибающий момент"), "M", "N*mm"),
    Output("case_thermal_load", Text("Thermal load", "Температурная нагрузка"), "Q_t", "N"),
    Output("safety_factor", Text("Safety factor on the yield strength", "Коэффициент запаса по пределу текучести"),
           S["n_T"]),
    Output("washer_design_temperature", Text("Temperature of a washer", "Температура шайбы"), S["t_w"], "degC"),
    Output("work_factor", Text("Factor for the regime", "Коэффициент условий работы"), S["K_work"], clause=_G),
    Output("tightening_factor", Text("Factor for the tightening", "Коэффициент условий затяжки"), S["K_tight"],
           clause=_G),
    Output("bolt_thermal_factor", _THERMAL_FACTOR, S["K_temp"], clause=_G),
    Output("low_bolt_load", Text("Bolt load at the low point of a cycle", "Болтовая нагрузка в нижней точке цикла"),
           S["P_low"], "N", "6"),
    *map(step_of, (*GASKET_PROPERTIES, THREAD_FACTOR, *PROPERTY_INPUTS)),
)

_CONSTANTS = (
    Output("flange_design_temperature", Text("Design temperature of the flange", "Расчётная температура фланца"),
           S["t_f"], "degC", _V),
    Output("ring_design_temperature", Text("Design temperature of the ring", "Расчётная температура кольца"), S["t_r"],
           "degC", _V),
    Output("diameter_ratio", Text("Diameter ratio", "Отношение диаметров"), "K", clause=_K),
    Output("hub_thickness_ratio", Text("Thickness ratio of the hub", "Отношение толщин втулки"), "β", clause=_K),
    Output("relative_hub_length", Text("Relative hub length", "Относительная длина втулки"), "x", clause=_K),
    Output("hub_length_parameter", Text("Length parameter of the shell", "Параметр длины обечайки"), "l_0", "mm", _K),
    Output("equivalent_hub_thickness", Text("Equivalent hub thickness", "Эквивалентная толщина втулки"), S["S_e"],
           "mm", _E),
    Output("reduced_diameter", Text("Reduced diameter", "Приведённый диаметр"), S["D_star"], "mm", _K),
    *(Output(f"beta_{letter.lower()}", Text(f"Plate factor {letter}", f"Коэффициент тарелки {letter}"), f"β_{letter}",
             clause=_K) for letter in "TUYZ"),
    *(Output(f"beta_{letter.lower()}", Text(f"Hub factor {letter}", f"Коэффициент втулки {letter}"), f"β_{letter}",
             clause=_K) for letter in "FV"),
    Output("hub_stress_factor", Text("Stress factor of the neck", "Коэффициент увеличения напряжений у обечайки"), "f",
           clause=_K),
    Output("lambda_factor", Text("Flange factor", "Коэффициент фланца"), "λ", clause=_K),
    Output("bolt_pitch_factor", Text("Factor for bending between bolts", "Коэффициент изгиба тарелки между болтами"),
           "C_F", clause=_K),
    Output("plate_size_factor", Text("Factor for the plate's size", "Коэффициент размера тарелки"), "K_S",
           clause="8.5"),
    Output("bolt_lever_arm", Text("Lever arm of the bolt load", "Плечо усилий в болтах"), "b", "mm", _E),
    Output("pressure_lever_arm", Text("Lever arm of the pressure thrust", "Плечо усилия от давления"), "e", "mm", _E),
    Output("ring_lever_arm", Text("Lever arm on the ring", "Плечо усилий на свободном кольце"), "a", "mm", _E),
    Output("ring_contact_diameter", Text("Contact diameter of the ring", "Диаметр контакта кольца с буртом"), "D_s",
           "mm", _E),
    Output("flange_compliance", Text("Compliance of the flange", "Угловая податливость фланца"), S["y_f"], _ANGULAR,
           _K),
    Output("flange_bending_compliance", Text("Compliance of the flange under a moment", "Угловая податливость фланца "
           "при внешнем моменте"), S["y_fm"], _ANGULAR, _K),
    Output("ring_compliance", Text("Compliance of the ring", "Угловая податливость кольца"), S["y_r"], _ANGULAR, _K),
    Output("ring_bending_compliance", Text("Compliance of the ring under a moment", "Угловая податливость кольца при "
           "внешнем моменте"), S["y_rm"], _ANGULAR, _K),
    Output("fillet_concentration_factor", Text("Stress concentration at the fillet", "Коэффициент концентрации "
           "напряжений в галтели"), S["alpha_sigma"], clause="10.2.1"),
)
_NECK_COMBINED = tuple(_staged("neck_combined_stress", Text("Combined neck stress", "Расчётное напряжение у обечайки"),
                               "sigma_neck", clause="8.5"))
_STRESSES = (
    Output("flange_utilisation", Text("Static utilisation of the flange", "Коэффициент использования фланца без учёта "
           "усталости"), beyond=True),
    *_staged("flange_moment", Text("Moment on the flange", "Изгибающий момент на фланце"), "M_f", "N*mm"),
    *_staged("ring_moment", Text("Moment on the ring", "Изгибающий момент на кольце"), "M_r", "N*mm"),
    *_staged("hub_stress", Text("Bending stress in the hub", "Изгибное напряжение во втулке у тарелки"), "sigma_1"),
    *_staged("neck_stress", Text("Bending stress in the neck", "Изгибное напряжение во втулке у обечайки"), "sigma_0"),
    *_staged("radial_stress", Text("Radial stress in the plate", "Радиальное напряжение в тарелке"), "sigma_R"),
    *_staged("hoop_stress", Text("Hoop stress in the plate", "Окружное напряжение в тарелке"), "sigma_T"),
    *_staged("ring_stress", Text("Hoop stress in the ring", "Окружное напряжение в кольце"), "sigma_r"),
    *(Output(f"{place}_membrane_stress_{end}", join(", ", [caption, side]), symbol, "MPa", "8")
      for place, symbol, caption in (
          ("hub", S["sigma_1m"], Text("Membrane stress in the hub", "Мембранное напряжение во втулке у тарелки")),
          ("neck", S["sigma_0m"], Text("Membrane stress in the neck", "Мембранное напряжение во втулке у обечайки")))
      for end, side in (("max", Text("greatest", "наибольшее")), ("min", Text("least", "наименьшее")))),
    Output("neck_hoop_stress", Text("Hoop stress in the neck", "Окружное мембранное напряжение у обечайки"),
           S["sigma_0h"], "MPa", "8"),
    *_staged("hub_combined_stress", Text("Combined hub stress", "Расчётное напряжение у тарелки"), "sigma_hub",
             clause="8.5"),
    *_staged("hub_stress_limit", Text("Limit of the hub stress", "Допускаемое напряжение у тарелки"), HUB_LIMIT,
             clause="8.5"),
    _NECK_COMBINED[1],
    Output("hub_check_waived", Text("The waiver for the hub applies", "Действует допущение для втулки"),
           clause="8.5.4", kind="flag"),
    Output("flange_rotation", Text("Rotation of the flange", "Угол поворота фланца"), "Θ", "deg", "9"),
    Output("flange_rotation_limit", Text("Limit of the flange's rotation", "Предельный угол поворота фланца"), "Θ_lim",
           "deg", "9"),
    Output("ring_rotation", Text("Rotation of the ring", "Угол поворота кольца"), S["Theta_r"], "deg", "9"),
    Output("ring_rotation_limit", Text("Limit of the ring's rotation", "Предельный угол поворота кольца"),
           Text("Θ_r,lim", "Θ_к,lim"), "deg", "9"),
    *_fatigue("flange", Text("of the flange", "фланца")),
    Output("neck_amplitude_working", Text("Stress amplitude in the neck", "Амплитуда напряжений у обечайки"),
           S["sigma_a0"], "MPa", "10", beyond=True),
    *_fatigue("ring", Text("of the ring", "кольца")),
)
_FLANGE_STEPS = _hidden(
    Output("found_inner_diameter", Text("Inner diameter", "Внутренний диаметр"), "D", "mm", beyond=True),
    Output("found_hub_thickness", Text("Hub thickness at the plate", "Толщина втулки у тарелки"), "S_1", "mm"),
    Output("plate_ratio", Text("Thickness over width of the plate", "Отношение толщины тарелки к её ширине"),
           PLATE_RATIO, clause="4.2"),
    Output("hub_slope", Text("Slope of the hub", "Уклон втулки"), HUB_SLOPE, clause="4.2"),
    Output("least_hub_cylinder", Text("Least cylindrical end", "Наименьшая длина цилиндрического участка"),
           marked(S["l_cyl"], "min"), "mm", "4.2"),
    Output("ring_diameter_ratio", Text("Diameter ratio of the ring", "Отношение диаметров кольца"), S["K_r"],
           clause=_K),
    Output("ring_beta_y", Text("Factor Y of the ring", "Коэффициент кольца Y"), S["beta_Yr"], clause=_K),
    Output("allowable_rotation", Text("Allowable rotation", "Допускаемый угол поворота"), S["limit_Theta"], "rad",
           "9.1"),
    Output("thermal_factor", _THERMAL_FACTOR, "K_T", clause="8.5"),
    Output("rotation_factor", Text("Factor for the regime", "Коэффициент условий работы"), S["K_Theta"], clause="9"),
    Output("low_moment", Text("Moment at the low point of a cycle", "Момент в нижней точке цикла"),
           Text("M^low", "M^н"), "N*mm", "8"),
    Output("stress_range", Text("Stress range", "Размах напряжения"), "Δσ", "MPa", "10"),
    _NECK_COMBINED[0],
    *_staged("neck_stress_limit", Text("Limit of the neck stress", "Допускаемое напряжение у обечайки"), NECK_LIMIT,
             clause="8.5"),
    Output("wall_stress", Text("Greatest membrane stress", "Наибольшее мембранное напряжение"), WALL_STRESS, "MPa",
           "8.5"),
    *_staged("plate_stress", Text("Greatest stress in the plate", "Наибольшее напряжение в тарелке"), "sigma_plate",
             clause="8.5"),
    *_staged("plate_stress_limit", Text("Limit of the plate stress", "Допускаемое напряжение в тарелке"), PLATE_LIMIT,
             clause="8.5"),
    *_staged("ring_stress_limit", Text("Limit of the ring stress", "Допускаемое напряжение в кольце"), RING_LIMIT,
             clause="8.5"),
    *_staged("plate_alone", Text("Utilisation of the plate alone", "Использование тарелки без учёта втулки"), "U", "",
             "8.5.4"),
)
# fmt: on

_OF_A_FLANGE = (
    *_grouped(Text("Results: flange stresses", "Результаты: напряжения во фланце"), *_STRESSES),
    *_grouped(Text("Results: flange constants", "Результаты: параметры фланца"), *_CONSTANTS),
    *_FLANGE_STEPS,
)
_OF_THE_SECOND = _grouped(
    Text("Results: second flange", "Результаты: второй фланец"),
    *(replace(item, name=SECOND + item.name, caption=second_caption(item.caption)) for item in _OF_A_FLANGE),
)
# What sums over two unlike flanges take from each: the name of a symbol, and the input or result that it stands for.
# fmt: off
_SUMMED = {
    "h": "plate_thickness", "y_f": "flange_compliance", "y_fm": "flange_bending_compliance", "b": "bolt_lever_arm",
    "e": "pressure_lever_arm", "E_20": "flange_modulus_20", "E": "flange_modulus", "alpha_f": "flange_expansion",
    "t_f": "flange_design_temperature", "h_r": "ring_thickness", "y_r": "ring_compliance",
    "y_rm": "ring_bending_compliance", "a": "ring_lever_arm", "E_r20": "ring_modulus_20", "E_r": "ring_modulus",
    "alpha_r": "ring_expansion", "t_r": "ring_design_temperature",
}
# fmt: on


def _numbered() -> Iterator[Output]:
    declared: dict[str, Input | Output] = {item.name: item for item in INPUTS}
    declared |= {item.name: item for item in _OF_A_FLANGE}
    for number, side in enumerate(SIDE_NAMES, 1):
        for symbol, name in _SUMMED.items():
            item = declared[name]
            caption = join(", ", [item.caption, side])
            yield Output(f"side_{number}_{symbol}", caption, side_symbol(symbol, number), item.unit, public=False)


OUTPUTS = (*_SUMMARY, *_BOLTS, *_STIFFNESS, *_JOINT_STEPS, *_OF_A_FLANGE, *_OF_THE_SECOND, *_numbered())
