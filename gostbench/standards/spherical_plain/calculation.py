"""The order of the calculation, its refusals and its warnings."""

from __future__ import annotations

from collections.abc import Mapping

from ...calc.formulas import Formula
from ...calc.tables import read_table
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from . import formulas
from .sizes import TABULATED_INPUTS, find_size, why_unknown

_BORE_RANGES = {"radial": (3, 2000), "angular_contact": (25, 200), "thrust": (10, 200)}  # clause 1, mm

_ROD_END = Text(
    "This is a rod end: only the bearing in its eye is rated, and the eye or the shank may carry far less.",
    "Это шарнирная головка: рассчитан только подшипник в проушине, а проушина или хвостовик могут быть намного слабее.",
)
_PAIR_ASSUMED = Text(
    "Steel on steel is assumed, as sliding_pair was not set. Table DA.1 does not hold for a PTFE or bronze liner.",
    "Принята пара сталь по стали, так как sliding_pair не задан. Для вкладыша из ПТФЭ или бронзы таблица ДА.1 неверна.",
)
_RESTORED = Text(
    "Formulas (3) to (6) are restored from a damaged copy of the standard, on the safe side.",
    "Формулы (3)–(6) восстановлены по повреждённой копии стандарта, в запас.",
)
_FROM_CATALOGUE = Text(
    "The dimensions of {0} come from a catalogue, not from the standard of sizes; makers' spheres differ slightly.",
    "Размеры {0} взяты из каталога, а не из стандарта на размеры; диаметр сферы у изготовителей немного различается.",
)
_MISPRINTED = ("ЕШС45", "ШС80")
_CORRECTED = Text(
    "The catalogue prints a width of {0} that is 1 mm greater; it is taken for a misprint, and the ISO width is used.",
    "В каталоге ширина {0} на 1 мм больше; это принято за опечатку, и использована ширина по ISO.",
)
_NORMAL_CLEARANCE = Text(
    "Table DA.1 holds for bearings of the normal clearance group, at room temperature.",
    "Таблица ДА.1 относится к подшипникам нормальной группы зазора при комнатной температуре.",
)
_LOAD_NOTES = {
    "static": Text(
        "Where the static rating is used in full, makers ask for a shaft and a housing of high strength.",
        "При полном использовании статической грузоподъёмности изготовители требуют высокопрочных вала и корпуса.",
    ),
    "dynamic": Text(
        "The dynamic rating is a limit of load; meeting it promises no service life.",
        "Динамическая грузоподъёмность — это предел нагрузки; выполнение условия не гарантирует ресурса.",
    ),
}
_LOAD_FORMULAS: dict[str, tuple[Mapping[str, Formula[...]], Formula[...]]] = {
    "static": (formulas.STATIC_SAFETY, formulas.static_pressure),
    "dynamic": (formulas.DYNAMIC_SAFETY, formulas.dynamic_pressure),
}


def calculate(sheet: Worksheet) -> None:
    bearing_type = sheet.need("bearing_type")
    _fill_from_designation(sheet, bearing_type)
    _check_bore(sheet, bearing_type)

    ratings = sheet.section(Text("Load ratings", "Грузоподъёмность"))
    area = _projected_area(ratings, bearing_type)
    static = ratings.compute(formulas.STATIC_RATING[bearing_type], _factor(ratings, "static"), area)
    dynamic = ratings.compute(formulas.DYNAMIC_RATING[bearing_type], _factor(ratings, "dynamic"), area)

    loads = sheet.section(Text("Loads against the ratings", "Сравнение нагрузок с грузоподъёмностью"))
    _judge_load(loads, "static", static, area)
    _judge_load(loads, "dynamic", dynamic, area)
    if sheet.get("rod_end"):
        sheet.require_that("part_covered", False, _ROD_END)


def _fill_from_designation(sheet: Worksheet, bearing_type: str) -> None:
    designation = sheet.get("designation")
    if designation is None:
        return
    size = find_size(designation)
    if size is None:
        sheet.refuse("designation", why_unknown(designation))
    if bearing_type != "radial":
        sheet.refuse("designation", Text("only a radial bearing_type has one", "есть только у типа radial"))
    if not all(map(sheet.is_given, TABULATED_INPUTS)):
        sheet.note(_FROM_CATALOGUE.format(size["designation"]))
    if size["designation"] in _MISPRINTED and not sheet.is_given("outer_ring_width"):
        sheet.note(_CORRECTED.format(size["designation"]))
    for name in TABULATED_INPUTS:
        tabulated = float(size[f"{name}_mm"])
        sheet.fill(name, tabulated)
        # The sphere differs by a per cent or two between makers.
        if abs(sheet.need(name) - tabulated) > 0.02 * tabulated:
            text = Text(
                "{name} = {value} mm is used, but {designation} has {tabulated} mm.",
                "Принято {name} = {value} мм, но у {designation} этот размер равен {tabulated} мм.",
            )
            sheet.warn(text.format(name=name, value=sheet.need(name), designation=designation, tabulated=tabulated))


def _check_bore(sheet: Worksheet, bearing_type: str) -> None:
    bore = sheet.get("bore_diameter")
    least, greatest = _BORE_RANGES[bearing_type]
    if bore is not None and not least <= bore <= greatest:
        reason = Text(
            "for this type the standard covers {least} to {greatest} mm",
            "для этого типа стандарт распространяется на {least}–{greatest} мм",
        )
        sheet.refuse("bore_diameter", reason.format(least=least, greatest=greatest))


def _projected_area(sheet: Worksheet, bearing_type: str) -> float:
    if bearing_type == "radial":
        width, sphere = sheet.need("outer_ring_width"), sheet.need("sphere_diameter")
        _refuse_unless_above(sheet, "sphere_diameter", "bore_diameter")
        if width >= sphere:
            reason = Text(
                "must be below sphere_diameter = {sphere} mm", "должна быть меньше sphere_diameter = {sphere} мм"
            )
            sheet.refuse("outer_ring_width", reason.format(sphere=sphere))
        return sheet.compute(formulas.radial_area, width, sphere)

    smallest, largest = sheet.need("smallest_contact_diameter"), sheet.need("largest_contact_diameter")
    _refuse_unless_above(sheet, "largest_contact_diameter", "smallest_contact_diameter")
    sheet.note(_RESTORED)
    if bearing_type == "thrust":
        return sheet.compute(formulas.thrust_area, smallest, largest)
    return sheet.compute(formulas.angular_contact_area, sheet.need("outer_ring_width"), smallest, largest)


def _refuse_unless_above(sheet: Worksheet, name: str, smaller_name: str) -> None:
    smaller = sheet.get(smaller_name)
    if smaller is not None and sheet.need(name) <= smaller:
        reason = Text("must be above {name} = {value} mm", "должен быть больше {name} = {value} мм")
        sheet.refuse(name, reason.format(name=smaller_name, value=smaller))


def _factor(sheet: Worksheet, kind: str) -> float:
    """Annex DA: the maker's factor, else Table DA.1, which holds for radial steel-on-steel bearings alone."""
    own_name = f"maker_{kind}_factor"
    if sheet.is_given(own_name):
        return sheet.state(f"{kind}_factor", sheet.need(own_name), Text("given by the maker", "задан изготовителем"))
    if sheet.need("bearing_type") != "radial" or sheet.need("sliding_pair") != "steel_steel":
        sheet.refuse(
            own_name,
            Text(
                "required, as Table DA.1 holds only for radial steel-on-steel bearings; "
                "take maker_static_factor and maker_dynamic_factor from the maker",
                "обязателен, так как таблица ДА.1 дана только для радиальных подшипников с парой сталь по стали; "
                "возьмите maker_static_factor и maker_dynamic_factor у изготовителя",
            ),
        )
    if not sheet.is_given("sliding_pair"):
        sheet.warn(_PAIR_ASSUMED)
    sheet.note(_NORMAL_CLEARANCE)

    sphere = sheet.need("sphere_diameter")
    rows = read_table("spherical_plain/rating_factors")
    least, greatest = float(rows[0]["sphere_diameter_over_mm"]), float(rows[-1]["sphere_diameter_up_to_mm"])
    if not least <= sphere <= greatest:
        reason = Text(
            "Table DA.1 spans {least} to {greatest} mm; outside it give {name}",
            "таблица ДА.1 охватывает {least}–{greatest} мм; вне её задайте {name}",
        )
        sheet.refuse("sphere_diameter", reason.format(least=least, greatest=greatest, name=own_name))
    row = next(row for row in rows if sphere <= float(row["sphere_diameter_up_to_mm"]))
    where = Text("dk over {0} up to {1} mm", "dk свыше {0} до {1} мм").format(
        row["sphere_diameter_over_mm"], row["sphere_diameter_up_to_mm"]
    )
    return sheet.look_up(f"{kind}_factor", float(row[f"{kind}_factor_MPa"]), Text("Table DA.1", "Таблица ДА.1"), where)


def _judge_load(sheet: Worksheet, kind: str, rating: float, area: float) -> None:
    load, required = sheet.need(f"{kind}_load"), sheet.need(f"required_{kind}_safety")
    if load == 0:
        return
    by_type, pressure_formula = _LOAD_FORMULAS[kind]
    safety_formula = by_type[sheet.need("bearing_type")]
    sheet.require(f"{kind}_capacity", sheet.compute(safety_formula, rating, load), required)
    sheet.compute(pressure_formula, load, area)
    sheet.note(_LOAD_NOTES[kind])
    if required < 1:
        text = Text(
            "required_{kind}_safety = {required} is below 1, so a load above the rating passes.",
            "required_{kind}_safety = {required} меньше 1, поэтому проходит нагрузка выше грузоподъёмности.",
        )
        sheet.warn(text.format(kind=kind, required=required))
