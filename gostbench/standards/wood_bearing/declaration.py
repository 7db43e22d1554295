"""Inputs, results and criteria."""

from __future__ import annotations

from collections.abc import Callable

from ...calc.declarations import LOADS, MATERIALS, OPTIONS, OVERRIDES, Criterion, Input, Output, State
from ...calc.text import Text
from ..iso_fit.surfaces import Surface
from .bushing import GRADES, tabulated_fits

ANNEX_E = Text("Annex E", "приложение Е")
_ANNEX_G, _ANNEX_D = Text("Annex Г", "приложение Г"), Text("Annex Д", "приложение Д")
_TABLE_1 = Text("Table 1", "таблица 1")
_TABLE_2_E = Text("Table 2, Annex E", "таблица 2, приложение Е")
_TABLE_3_E = Text("Table 3, Annex E", "таблица 3, приложение Е")

HOUSING_FIT, SHAFT_FIT = Text("Fit in the housing", "Посадка в корпус"), Text("Fit on the shaft", "Посадка на вал")
REFERENCE = Text("Reference press-in data", "Справочные данные по запрессовке")
TEST = Text("Press-in test", "Испытание на запрессовку")
_FITS = Text("Fits", "Посадки")

_BASES = {
    "auto": Text("The table where it applies, else Annex E", "По таблице, если она применима, иначе по приложению Е"),
    "table": Text("The table", "По таблице"),
    "annex": Text("Annex E", "По приложению Е"),
}
_OR_RECOMMENDED = Text(
    "Hole, then shaft, such as {0}. If empty, the recommended fit is checked.",
    "Отверстие, затем вал, например {0}. Если не задана, проверяется рекомендуемая.",
)
_CUSTOM = Text(
    "Give both deviations in place of the bushing's class; housing_fit is then one hole class, such as H8.",
    "Оба отклонения задают вместо поля допуска втулки; тогда housing_fit — одно поле допуска отверстия, например H8.",
)
_EACH = Text("One for each sample, separated by semicolons.", "По одному на образец, через точку с запятой.")
_EACH_OR_ALL = Text("One for each sample, or one for all.", "По одному на образец или одно на все.")


def _fitted(state: State) -> bool:
    return not state.get("backlash_free_guide")


def _fitted_or_given(name: str) -> Callable[[State], bool]:
    """An input that a guide refuses stays in sight while it holds a value."""
    return lambda state: _fitted(state) or name in state


# fmt: off
HOUSING_BORE = Surface("housing_bore", Text("Housing bore", "Отверстие корпуса"),
                       Text("of the housing bore", "отверстия корпуса"), is_hole=True, nominal="D")
BUSHING_OUTER = Surface("bushing_outer", Text("Outside of the bushing", "Наружная поверхность втулки"),
                        Text("of the bushing's outside", "наружной поверхности втулки"), is_hole=False, nominal="D")
BUSHING_BORE = Surface("bushing_bore", Text("Bore of the bushing", "Отверстие втулки"),
                       Text("of the bushing's bore", "отверстия втулки"), is_hole=True, nominal="d")
SHAFT = Surface("shaft", Text("Shaft", "Вал"), Text("of the shaft", "вала"), is_hole=False, nominal="d")

INPUTS = (
    Input("grade", Text("Grade of wood", "Марка древесины"), kind="choice", choices=GRADES, required=True, primary=True,
          group=MATERIALS),
    Input("outer_diameter", Text("Outer diameter", "Наружный диаметр"), "D", "mm", above=0, at_most=500 + 5e-7,
          required=True, measured=True),
    Input("bore_diameter", Text("Bore diameter", "Внутренний диаметр"), "d", "mm", above=0, at_least=1e-6,
          required=True, measured=True),
    Input("length", Text("Length", "Длина"), "L", "mm", above=0, measured=True),
    Input("housing_fit", HOUSING_FIT, kind="text", suggestions=lambda: tabulated_fits("housing_fits"), primary=True,
          applies=_fitted_or_given("housing_fit"), group=_FITS, hint=_OR_RECOMMENDED.format("ZA8/zb8")),
    Input("shaft_fit", SHAFT_FIT, kind="text", suggestions=lambda: tabulated_fits("shaft_fits"), primary=True,
          applies=_fitted_or_given("shaft_fit"), group=_FITS, hint=_OR_RECOMMENDED.format("D7/b7")),
    Input("custom_outer_upper_um", Text("Own upper deviation of the outside", "Своё верхнее отклонение втулки"), "es",
          "um", applies=_fitted_or_given("custom_outer_upper_um"), group=OVERRIDES, hint=_CUSTOM, beyond=True),
    Input("custom_outer_lower_um", Text("Own lower deviation of the outside", "Своё нижнее отклонение втулки"), "ei",
          "um", applies=_fitted_or_given("custom_outer_lower_um"), group=OVERRIDES, hint=_CUSTOM, beyond=True),
    Input("impregnated", Text("Impregnated wood", "Пропитанная древесина"), kind="flag", default=False, applies=_fitted,
          group=MATERIALS, hint=Text("With solid hydrocarbons and surfactants.",
                                     "Твёрдыми углеводородами и поверхностно-активными веществами.")),
    Input("backlash_free_guide", Text("Guide without play", "Беззазорная направляющая"), kind="flag", default=False,
          group=OPTIONS, hint=Text("Of a die or an injection-moulding machine. The standard gives no fits for it.",
                                   "Штампа или термопластавтомата. Посадок для неё стандарт не даёт.")),
    Input("interference_basis", Text("Basis of the interference", "Способ выбора натяга"), kind="choice",
          default="auto", choices=_BASES, applies=_fitted, group=OPTIONS),
    Input("clearance_basis", Text("Basis of the clearance", "Способ выбора зазора"), kind="choice", default="auto",
          choices=_BASES, applies=_fitted, group=OPTIONS),
    Input("moisture_change", Text("Loss of moisture in service", "Снижение влажности в эксплуатации"), "ΔW", "%",
          default=0.0, at_least=0, at_most=100, applies=_fitted, primary=True, group=LOADS,
          hint=Text("In percentage points.", "В процентных пунктах.")),
    Input("temperature_change", Text("Fall of temperature in service", "Понижение температуры в эксплуатации"), "ΔT",
          "K", default=0.0, at_least=0, applies=_fitted, primary=True, group=LOADS,
          hint=Text("Of the bushing and the housing, from the temperature of assembly.",
                    "Втулки и корпуса относительно температуры сборки.")),
    Input("shrinkage_coefficient", Text("Shrinkage coefficient", "Коэффициент усушки"), "K", "1/%", default=0.004,
          at_least=0, applies=_fitted, group=MATERIALS),
    Input("bushing_expansion", Text("Expansion of the wood", "Коэффициент линейного расширения древесины"),
          Text("α_w", "α_д"), "1/K", default=54e-6, above=0, applies=_fitted, group=MATERIALS),
    Input("housing_material", Text("Material of the housing", "Материал корпуса"), kind="choice", default="cast_iron",
          choices={"cast_iron": Text("Cast iron", "Чугун"), "steel": Text("Steel", "Сталь"),
                   "aluminium": Text("Aluminium", "Алюминий")}, applies=_fitted, group=MATERIALS),
    Input("housing_expansion", Text("Expansion of the housing", "Коэффициент линейного расширения корпуса"),
          Text("α_h", "α_к"), "1/K", above=0, applies=_fitted, group=OVERRIDES),
    Input("bore_closure_ratio", Text("Bore closure ratio", "Коэффициент усадки отверстия"), "k", default=0.0,
          at_least=0, applies=_fitted, group=OPTIONS, beyond=True,
          hint=Text("Loss of bore per unit of interference; 0 if the bore is finished after pressing in.",
                    "Уменьшение отверстия на единицу натяга; 0, если отверстие обрабатывают после запрессовки.")),
    Input("test_press_forces", Text("Greatest press-in forces", "Наибольшие усилия запрессовки"), "P", "N",
          kind="numbers", above=0, group=TEST, hint=_EACH),
    Input("test_outer_diameters", Text("Outer diameters of the samples", "Наружные диаметры образцов"),
          Text("D_s", "D_обр"), "mm", kind="numbers", above=0, group=TEST, hint=_EACH),
    Input("test_ring_bores", Text("Bores of the rings", "Внутренние диаметры обойм"), Text("D_r", "D_об"), "mm",
          kind="numbers", above=0, group=TEST, hint=_EACH_OR_ALL),
    Input("test_moistures", Text("Moisture of the samples", "Влажность образцов"), "W", "%", kind="numbers", at_least=0,
          group=TEST, hint=_EACH_OR_ALL),
    Input("test_densities", Text("Density of the samples", "Плотность образцов"), "ρ", "kg/m3", kind="numbers", above=0,
          group=TEST, hint=_EACH_OR_ALL),
    Input("test_ram_speed", Text("Speed of the ram", "Скорость нагружающей головки"), "v", "mm/min", above=0,
          group=TEST),
    Input("test_force_error_percent", Text("Error of the force gauge", "Погрешность измерения усилия"), "δ_P", "%",
          above=0, group=TEST),
    Input("test_size_error", Text("Error of the size gauge", "Погрешность измерения размеров"), "δ_D", "mm", above=0,
          group=TEST),
)

OUTPUTS = (
    Output("wall_thickness", Text("Wall thickness", "Толщина стенки"), "s", "mm", "5.2.4"),
    Output("tabulated_size", Text("The tables hold this size", "Размер есть в таблицах"), clause=_TABLE_1, kind="flag"),
    Output("service_relative_interference", Text("Relative interference for service", "Относительный натяг"), "ε",
           clause=ANNEX_E, group=HOUSING_FIT, small=True),
    Output("service_radial_interference_um", Text("Radial interference for service", "Необходимый натяг на радиус"),
           "δ", "um", ANNEX_E, group=HOUSING_FIT),
    Output("service_interference_um", Text("Interference for service", "Необходимый натяг на диаметр"),
           Text("N_s", "N_э"), "um", ANNEX_E, group=HOUSING_FIT),
    Output("interference_source", Text("Source of the interference", "Источник допускаемого натяга"), clause="6",
           kind="text", group=HOUSING_FIT,
           choices={"table": Text("Table 2", "Таблица 2"),
                    "impregnated": Text("Annex E, impregnated wood", "Приложение Е, пропитанная древесина"),
                    "service": Text("Annex E, service conditions", "Приложение Е, условия эксплуатации")}),
    Output("allowed_min_interference_um", Text("Least allowed interference", "Наименьший допускаемый натяг"),
           "[N]_min", "um", _TABLE_2_E, group=HOUSING_FIT),
    Output("allowed_max_interference_um", Text("Greatest allowed interference", "Наибольший допускаемый натяг"),
           "[N]_max", "um", _TABLE_2_E, group=HOUSING_FIT),
    Output("recommended_housing_fits", Text("Recommended fits in the housing", "Рекомендуемые посадки в корпус"),
           clause=_TABLE_2_E, kind="text", group=HOUSING_FIT),
    Output("checked_housing_fit", Text("Checked fit in the housing", "Проверяемая посадка в корпус"), kind="text",
           main=True, group=HOUSING_FIT),
    Output("min_interference_um", Text("Least interference", "Наименьший натяг"), "N_min", "um", _ANNEX_D,
           group=HOUSING_FIT),
    Output("max_interference_um", Text("Greatest interference", "Наибольший натяг"), "N_max", "um", _ANNEX_D,
           group=HOUSING_FIT),
    Output("oil_clearance_min_ratio", Text("Least relative clearance", "Наименьший относительный зазор"), "ψ_min",
           clause=ANNEX_E, public=False),
    Output("oil_clearance_max_ratio", Text("Greatest relative clearance", "Наибольший относительный зазор"), "ψ_max",
           clause=ANNEX_E, public=False),
    Output("oil_min_clearance_um", Text("Least clearance with oil", "Наименьший зазор при смазке маслом"),
           Text("S_oil,min", "S_м,min"), "um", ANNEX_E, group=SHAFT_FIT),
    Output("oil_max_clearance_um", Text("Greatest clearance with oil", "Наибольший зазор при смазке маслом"),
           Text("S_oil,max", "S_м,max"), "um", ANNEX_E, group=SHAFT_FIT),
    Output("clearance_source", Text("Source of the clearance", "Источник допускаемого зазора"), clause="6", kind="text",
           choices={"table": Text("Table 3", "Таблица 3"),
                    "oil": Text("Annex E, machine oil", "Приложение Е, машинное масло")}, group=SHAFT_FIT),
    Output("allowed_min_clearance_um", Text("Least allowed clearance", "Наименьший допускаемый зазор"), "[S]_min", "um",
           _TABLE_3_E, group=SHAFT_FIT),
    Output("allowed_max_clearance_um", Text("Greatest allowed clearance", "Наибольший допускаемый зазор"), "[S]_max",
           "um", _TABLE_3_E, group=SHAFT_FIT),
    Output("recommended_shaft_fits", Text("Recommended fits on the shaft", "Рекомендуемые посадки на вал"),
           clause=_TABLE_3_E, kind="text", group=SHAFT_FIT),
    Output("checked_shaft_fit", Text("Checked fit on the shaft", "Проверяемая посадка на вал"), kind="text", main=True,
           group=SHAFT_FIT),
    Output("min_clearance_um", Text("Least clearance", "Наименьший зазор"), "S_min", "um", _ANNEX_G, group=SHAFT_FIT),
    Output("max_clearance_um", Text("Greatest clearance", "Наибольший зазор"), "S_max", "um", _ANNEX_G,
           group=SHAFT_FIT),
    Output("assembled_min_clearance_um",
           Text("Least clearance after pressing in", "Наименьший зазор после запрессовки"),
           Text("S_asm", "S_сб"), "um", group=SHAFT_FIT, beyond=True),
    *HOUSING_BORE.outputs, *BUSHING_OUTER.outputs, *BUSHING_BORE.outputs, *SHAFT.outputs,
    Output("reference_press_force", Text("Reference press-in force", "Справочное усилие запрессовки"), "P_0", "N",
           _TABLE_1, group=REFERENCE),
    Output("reference_length", Text("Length of the reference bushing", "Длина испытанной втулки"), "L_0", "mm",
           _TABLE_1, group=REFERENCE),
    Output("reference_contact_stress", Text("Reference contact stress", "Справочное контактное напряжение"), "σ_0",
           "MPa", _TABLE_1, group=REFERENCE),
    Output("reference_min_interference_um", Text("Least reference interference", "Наименьший справочный натяг"),
           "N_0,min", "um", _TABLE_1, group=REFERENCE),
    Output("reference_max_interference_um", Text("Greatest reference interference", "Наибольший справочный натяг"),
           "N_0,max", "um", _TABLE_1, group=REFERENCE),
    Output("estimated_press_force", Text("Estimated press-in force", "Оценка усилия запрессовки"), "P_L", "N",
           group=REFERENCE, beyond=True),
    Output("sample_count", Text("Samples", "Число образцов"), "n", clause="5.2.1", group=TEST),
    Output("sample_interference_um", Text("Interference of a sample", "Натяг образца"), "N_i", "um", "5.3.4",
           public=False),
    Output("least_tested_interference_um", Text("Least allowed mean", "Наименьший допускаемый средний натяг"),
           "[N]_m,min", "um", public=False, beyond=True),
    Output("greatest_tested_interference_um", Text("Greatest allowed mean", "Наибольший допускаемый средний натяг"),
           "[N]_m,max", "um", public=False, beyond=True),
    Output("mean_press_force", Text("Mean press-in force", "Среднее усилие запрессовки"), "P_m", "N", "5.4.2",
           group=TEST),
    Output("press_force_standard_deviation", Text("Standard deviation of the force", "Стандартное отклонение усилия"),
           "s_P", "N", "5.4.1", group=TEST),
    Output("press_force_variation_percent", Text("Variation of the force", "Коэффициент вариации усилия"), "V_P", "%",
           "5.4.1", group=TEST),
    Output("mean_interference_um", Text("Mean interference", "Средний натяг"), "N_m", "um", "5.4.2", group=TEST),
    Output("interference_standard_deviation_um",
           Text("Standard deviation of the interference", "Стандартное отклонение натяга"), "s_N", "um", "5.4.1",
           group=TEST),
    Output("interference_variation_percent", Text("Variation of the interference", "Коэффициент вариации натяга"),
           "V_N", "%", "5.4.1", group=TEST),
)

CRITERIA = (
    Criterion("housing_fit_exists", Text("A fit in the housing exists", "Посадка в корпус подобрана"), ratio=False,
              beyond=True),
    Criterion("interference_not_too_small", Text("Least interference", "Наименьший натяг"), "N_min", ">=", "[N]_min",
              "um", _TABLE_2_E, ratio=False),
    Criterion("interference_not_too_large", Text("Greatest interference", "Наибольший натяг"), "N_max", "<=", "[N]_max",
              "um", _TABLE_2_E, ratio=False),
    Criterion("holds_in_service",
              Text("Interference against shrinkage in service", "Натяг с учётом усушки и охлаждения"),
              "N_min", ">=", Text("N_s", "N_э"), "um", ANNEX_E, ratio=False),
    Criterion("shaft_fit_exists", Text("A fit on the shaft exists", "Посадка на вал подобрана"), ratio=False,
              beyond=True),
    Criterion("clearance_not_too_small", Text("Least clearance", "Наименьший зазор"), "S_min", ">=", "[S]_min", "um",
              _TABLE_3_E, ratio=False),
    Criterion("clearance_not_too_large", Text("Greatest clearance", "Наибольший зазор"), "S_max", "<=", "[S]_max", "um",
              _TABLE_3_E, ratio=False),
    Criterion("shaft_runs_free", Text("Clearance after pressing in", "Зазор после запрессовки"), Text("S_asm", "S_сб"),
              ">", "0", "um", ratio=False, beyond=True),
    Criterion("tested_interference_in_range",
              Text("Mean interference of the samples in its range", "Средний натяг образцов в допускаемых пределах"),
              ratio=False, beyond=True),
    Criterion("enough_samples", Text("Number of samples", "Число образцов"), "n", ">=", "[n]", clause="5.2.1",
              ratio=False),
    Criterion("moisture_in_range", Text("Moisture of the samples, 2 to 4 %", "Влажность образцов от 2 до 4 %"),
              clause="5.2.2", ratio=False),
    Criterion("dense_enough", Text("Density of the samples", "Плотность образцов"), "ρ_min", ">=", "[ρ]", "kg/m3",
              "5.2.3", ratio=False),
    Criterion("ram_speed_in_range",
              Text("Speed of the ram, 10 to 30 mm/min", "Скорость нагружающей головки от 10 до 30 мм/мин"),
              clause="5.3.2", ratio=False),
    Criterion("force_measured_accurately", Text("Error of the force gauge", "Погрешность измерения усилия"), "δ_P",
              "<=", "[δ]_P", "%", "5.1", ratio=False),
    Criterion("sizes_measured_accurately", Text("Error of the size gauge", "Погрешность измерения размеров"), "δ_D",
              "<=", "[δ]_D", "mm", "5.2.4", ratio=False),
)
# fmt: on
