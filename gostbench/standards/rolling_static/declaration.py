"""Inputs, results and criteria."""

from __future__ import annotations

from collections.abc import Callable

from ...calc.declarations import LOADS, OPTIONS, OVERRIDES, Criterion, Input, Output, State, when
from ...calc.text import Text
from .bearing_types import BEARING_TYPES, BearingType
from .sizes import designations

BY_USER = Text("given by the user", "задан пользователем")
_TABLE_1 = Text("Table 1", "таблица 1")
_TABLES_2_3 = Text("Tables 2, 3", "таблицы 2, 3")
_ANNEX_A = Text("Annex A", "приложение А")
_RATING_CLAUSES = "5.1, 6.1, 7.1, 8.1"
_SET = Text("Set", "Комплект")

DUTIES = {
    "quiet": Text("Quiet running, high accuracy", "Плавный ход, высокая точность вращения"),
    "normal": Text("Normal", "Нормальный"),
    "shock": Text("Marked shock loads", "Выраженные ударные нагрузки"),
}
_ARRANGEMENTS = {
    "single": Text("Single bearing", "Один подшипник"),
    "side_by_side": Text("Pair, side by side", "Сдвоенные, рядом"),
    "back_to_back": Text("Pair, back to back (O)", "Сдвоенные по схеме «О»"),
    "face_to_face": Text("Pair, face to face (X)", "Сдвоенные по схеме «Х»"),
    "tandem": Text("Tandem", "Тандем"),
}


def _type(state: State) -> BearingType:
    return BEARING_TYPES[state.get("bearing_type", "deep_groove_ball")]


def _calculated(state: State) -> bool:
    return "catalogue_rating" not in state


def _calculated_and(condition: Callable[[BearingType], object]) -> Callable[[State], bool]:
    return lambda state: _calculated(state) and bool(condition(_type(state)))


_BALLS = _calculated_and(lambda kind: kind.balls)
_THRUST_ROLLERS = _calculated_and(lambda kind: kind.thrust and not kind.balls)
_HAS_LOAD_FACTORS = when("bearing_type", "deep_groove_ball", "angular_contact_ball", "self_aligning_ball",
                         "tapered_roller", "spherical_roller")  # fmt: skip


def _counted(state: State) -> bool:
    return _calculated(state) and not (_THRUST_ROLLERS(state) and "total_roller_length" in state)


_ON_THE_SET = Text("Its magnitude, on the whole bearing or set.", "По модулю, на весь подшипник или комплект.")
_ENVELOPE = Text(
    "Enters no formula; it ties the part to a standard size.",
    "В формулы не входит; связывает деталь со стандартным типоразмером.",
)
_AT_THE_LIMIT = Text(
    "If empty, the greatest that Table 1 allows. A wider groove reduces the rating.",
    "Если не задан — наибольший, допускаемый таблицей 1. Более широкий жёлоб снижает грузоподъёмность.",
)

# An input that could be refused stays in sight while it holds the offending value.
# fmt: off
INPUTS = (
    Input("bearing_type", Text("Bearing type", "Тип подшипника"), kind="choice", default="deep_groove_ball",
          choices={name: kind.caption for name, kind in BEARING_TYPES.items()}, measured=True, primary=True),
    Input("designation", Text("Designation", "Обозначение"), kind="text", suggestions=designations, primary=True,
          beyond=True, hint=Text("ISO or GOST number, such as 6205 or 205. Fills what is neither measured nor typed.",
                                 "По ISO или ГОСТ, например 6205 или 205. Заполняет то, что не измерено и не задано.")),
    Input("catalogue_rating", Text("Catalogue static rating", "Статическая грузоподъёмность по каталогу"), "C_0", "N",
          above=0, primary=True, beyond=True,
          hint=Text("The maker's C0 of one bearing with all its rows. Replaces the rolling elements.",
                    "C0 одного подшипника со всеми его рядами по данным изготовителя. Заменяет размеры тел качения.")),
    Input("bore_diameter", Text("Bore diameter", "Диаметр отверстия"), "d", "mm", above=0, measured=True,
          hint=_ENVELOPE),
    Input("outside_diameter", Text("Outside diameter", "Наружный диаметр"), "D", "mm", above=0, measured=True,
          hint=_ENVELOPE),
    Input("width", Text("Width", "Ширина"), "B", "mm", above=0, measured=True, hint=_ENVELOPE),
    Input("element_diameter", Text("Ball or roller diameter", "Диаметр тела качения"), "D_w", "mm", above=0,
          applies=_calculated, required=True, measured=True,
          hint=Text("Of a roller, at the middle of its length.", "Для ролика — в среднем сечении.")),
    Input("element_count", Text("Elements in a row", "Число тел качения в ряду"), "Z", kind="count", at_least=3,
          applies=_counted, required=True, measured=True,
          hint=Text("In a thrust bearing, all that carry load in one direction.",
                    "В упорном подшипнике — все, воспринимающие нагрузку в одном направлении.")),
    Input("pitch_diameter", Text("Pitch diameter", "Диаметр окружности центров тел качения"), "D_pw", "mm", above=0,
          applies=_calculated, required=True, measured=True),
    Input("effective_roller_length", Text("Effective roller length", "Расчётная длина ролика"), "L_we", "mm", above=0,
          applies=lambda state: _counted(state) and not _type(state).balls, required=True, measured=True,
          hint=Text("The roller without its chamfers, or the raceway without its undercuts if that is shorter.",
                    "Длина ролика без фасок или, если она меньше, ширина дорожки качения без проточек.")),
    Input("total_roller_length", Text("Total roller length", "Суммарная длина роликов"), "ΣL_we", "mm", above=0,
          applies=_THRUST_ROLLERS, measured=True,
          hint=Text("Of all rollers loaded in one direction. Replaces their count and length.",
                    "Всех роликов, нагруженных в одном направлении. Заменяет их число и длину.")),
    Input("contact_angle", Text("Contact angle", "Номинальный угол контакта"), "α", "deg", required=True,
          measured=True),
    Input("row_count", Text("Rows", "Число рядов"), "i", kind="count", default=1, at_least=1, measured=True,
          applies=lambda state: not _type(state).thrust or state.get("row_count", 1) != 1),
    Input("inner_groove_radius", Text("Inner groove radius", "Радиус жёлоба внутреннего (тугого) кольца"), "r_i", "mm",
          above=0, applies=_BALLS, measured=True, hint=_AT_THE_LIMIT),
    Input("outer_groove_radius", Text("Outer groove radius", "Радиус жёлоба наружного (свободного) кольца"), "r_e",
          "mm", above=0, applies=_calculated_and(lambda kind: kind.balls and kind.balls.outer_groove_limit),
          measured=True, hint=_AT_THE_LIMIT),
    Input("double_direction", Text("Double direction", "Двойной (двустороннего действия)"), kind="flag", default=False,
          applies=lambda state: _type(state).thrust),
    Input("radial_load", Text("Radial load", "Радиальная нагрузка"), "F_r", "N", default=0.0, at_least=0,
          primary=True, group=LOADS, hint=_ON_THE_SET),
    Input("axial_load", Text("Axial load", "Осевая нагрузка"), "F_a", "N", default=0.0, at_least=0,
          primary=True, group=LOADS, hint=_ON_THE_SET),
    Input("duty", Text("Duty", "Режим работы"), kind="choice", default="normal", choices=DUTIES, primary=True,
          group=LOADS),
    Input("arrangement", Text("Arrangement", "Схема установки"), kind="choice", default="single",
          choices=_ARRANGEMENTS, group=_SET,
          hint=Text("Identical single-row bearings next to each other that share the load evenly.",
                    "Одинаковые однорядные подшипники, стоящие рядом и нагруженные поровну.")),
    Input("bearing_count", Text("Bearings in the set", "Число подшипников в комплекте"), "n", kind="count", at_least=1,
          applies=lambda state: state.get("arrangement", "single") != "single" or state.get("bearing_count", 1) != 1,
          group=_SET),
    Input("axial_load_ratio_limit", Text("Permissible axial load over the rating",
                                         "Допускаемое отношение осевой нагрузки к грузоподъёмности"), "k_a",
          default=0.5, above=0, applies=when("bearing_type", "deep_groove_ball"), group=OPTIONS, beyond=True,
          hint=Text("The standard leaves it to the maker. SKF gives 0.5, and 0.25 for small or light bearings.",
                    "Стандарт оставляет его изготовителю. У SKF — 0,5, а для малых и лёгких серий — 0,25.")),
    Input("custom_rating_factor", Text("Own rating factor", "Собственный коэффициент f0"), "f_0", "MPa", above=0,
          applies=_BALLS, group=OVERRIDES),
    Input("custom_radial_factor", Text("Own radial load factor", "Собственный коэффициент радиальной нагрузки"), "X_0",
          above=0, applies=_HAS_LOAD_FACTORS, group=OVERRIDES),
    Input("custom_axial_factor", Text("Own axial load factor", "Собственный коэффициент осевой нагрузки"), "Y_0",
          above=0, applies=_HAS_LOAD_FACTORS, group=OVERRIDES),
    Input("custom_required_safety", Text("Own required safety", "Собственный требуемый запас"), "[S]_0", above=0,
          group=OVERRIDES),
)

OUTPUTS = (
    Output("diameter_ratio", Text("Diameter ratio", "Отношение диаметров"), "γ", clause=_TABLE_1),
    Output("tabulated_rating_factor", Text("Factor for standard grooves", "Коэффициент для стандартных желобов"),
           Text("f_0,tab", "f_0,табл"), "MPa", _TABLE_1, public=False),
    Output("rating_factor", Text("Rating factor", "Коэффициент грузоподъёмности"), "f_0", "MPa", "5.1.1, 6.1"),
    Output("groove_reduction_factor", Text("Reduction for wide grooves", "Снижение из-за широких желобов"), "k_r",
           clause="5.1.1, 6.1"),
    Output("single_bearing_rating", Text("Static load rating of one bearing", "Грузоподъёмность одного подшипника"),
           "C_0,1", "N", _RATING_CLAUSES),
    Output("static_load_rating", Text("Static load rating", "Статическая грузоподъёмность"), "C_0", "N",
           _RATING_CLAUSES, main=True),
    Output("standard_size_rating", Text("Rating of the standard size", "Грузоподъёмность стандартного типоразмера"),
           Text("C_0,std", "C_0,ст"), "N", public=False, beyond=True),
    Output("radial_load_factor", Text("Radial load factor", "Коэффициент статической радиальной нагрузки"), "X_0",
           clause=_TABLES_2_3),
    Output("axial_factor_multiplier", Text("Multiplier of cot α", "Множитель при ctg α"), "k_Y", clause=_TABLES_2_3,
           public=False),
    Output("axial_load_factor", Text("Axial load factor", "Коэффициент статической осевой нагрузки"), "Y_0",
           clause=_TABLES_2_3),
    Output("load_ratio_limit", Text("Limit of Fr / Fa", "Предельное отношение Fr / Fa"), "e_1", clause="6.2, 8.2.1"),
    Output("extended_load_ratio_limit", Text("Extended limit of Fr / Fa", "Расширенный предел отношения Fr / Fa"),
           "e_2", clause="6.2, 8.2.1"),
    Output("equivalent_load", Text("Static equivalent load", "Статическая эквивалентная нагрузка"), "P_0", "N",
           "5.2, 6.2, 7.2, 8.2"),
    Output("static_safety_factor", Text("Static safety factor", "Статический коэффициент безопасности"), "S_0",
           clause="9.1", main=True),
    Output("required_safety_factor", Text("Required safety factor", "Требуемый коэффициент безопасности"), "[S]_0",
           clause="9.2, 9.3"),
    Output("permissible_axial_load", Text("Permissible axial load", "Допускаемая осевая нагрузка"), "[F]_a", "N",
           public=False, beyond=True),
    Output("unreduced_rating", Text("Rating for standard grooves", "Грузоподъёмность при стандартных желобах"),
           Text("C_0,tab", "C_0,табл"), "N", _ANNEX_A, public=False),
    Output("adjusted_axial_rating", Text("Adjusted axial rating", "Скорректированная осевая грузоподъёмность"),
           "C_0a,adj", "N", _ANNEX_A),
    Output("rated_contact_stress", Text("Contact stress under the rated load",
                                        "Контактное напряжение при нагрузке, равной грузоподъёмности"), "σ_0", "MPa",
           "3", public=False),
    Output("curvature_along", Text("Curvature along the raceway", "Кривизна вдоль дорожки качения"), "a",
           public=False, beyond=True),
    Output("curvature_across", Text("Curvature across the raceway", "Кривизна поперёк дорожки качения"), "b",
           public=False, beyond=True),
    Output("ellipse_ratio", Text("Axis ratio of the contact ellipse", "Отношение осей эллипса контакта"), "κ",
           public=False, beyond=True),
    Output("elliptic_integral", Text("Elliptic integral of the second kind", "Эллиптический интеграл второго рода"),
           "E", public=False, beyond=True),
    Output("hertz_rating_factor", Text("Rating factor by Hertz", "Коэффициент грузоподъёмности по Герцу"), "f_0,H",
           "MPa", beyond=True),
    Output("hertz_load_rating", Text("Load rating by Hertz", "Грузоподъёмность по Герцу"), "C_0,H", "N", beyond=True),
    Output("estimated_contact_stress", Text("Estimated contact stress", "Оценка контактного напряжения"), "σ_H", "MPa",
           beyond=True),
)

CRITERIA = (
    Criterion("static_safety", Text("Static safety", "Статическая безопасность"), "S_0", ">=", "[S]_0",
              clause="9.2, 9.3"),
    Criterion("load_direction", Text("The bearing takes this direction of load", "Направление нагрузки допустимо"),
              clause="5.2.1, 6.2, 7.2.1, 8.2.1", ratio=False),
    Criterion("axial_load_permissible", Text("Axial load", "Осевая нагрузка"), "F_a", "<=", "[F]_a", "N",
              Text("note to Table 2", "примечание к таблице 2"), beyond=True),
)
# fmt: on
