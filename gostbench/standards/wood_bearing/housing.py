"""The interference fit of the bushing in its housing: Table 2, Annexes Д and E."""

from __future__ import annotations

from collections.abc import Sequence

from ...calc.errors import InputError
from ...calc.tables import read_table
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from ..iso_fit import formulas as fit_formulas
from ..iso_fit.limits import SLACK, Fit, standard_tolerance, without_noise, zone_at
from ..iso_fit.surfaces import blaming, read_designation
from . import formulas
from .bushing import Bushing, tabulated_sizes
from .declaration import BUSHING_OUTER, HOUSING_BORE, HOUSING_FIT
from .recommendation import Joint

CUSTOM_DEVIATIONS = ("custom_outer_upper_um", "custom_outer_lower_um")
HOUSING = Joint(
    "housing",
    "interference",
    "outer_diameter",
    Text("Table 2", "Таблица 2"),
    Text(
        "Give a hole class as housing_fit, with custom_outer_upper_um and custom_outer_lower_um.",
        "Задайте в housing_fit поле допуска отверстия, а также custom_outer_upper_um и custom_outer_lower_um.",
    ),
)

_NOTHING_TO_JUDGE_BY = Text(
    "Annex E sets the interference here, and it needs conditions that shrink the bushing: give moisture_change or "
    "temperature_change above 0, or set impregnated. For this grade Table 2 holds {sizes}.",
    "Натяг здесь определяется по приложению Е, а для этого нужны условия, при которых втулка сжимается: задайте "
    "moisture_change или temperature_change больше 0 либо включите impregnated. "
    "Для этой марки в таблице 2 есть {sizes}.",
)
_NO_UPPER_LIMIT = Text(
    "For an interference found from the service conditions the standard sets no upper limit.",
    "Для натяга, найденного по условиям эксплуатации, стандарт не устанавливает верхнего предела.",
)
_BEYOND_TABLE = Text(
    "The service conditions lie beyond Table E.1, which ends at 5 % of moisture and 80 K.",
    "Условия эксплуатации выходят за пределы таблицы Е.1, которая кончается на 5 % влажности и 80 К.",
)
_BIRCH = Text(
    "The default shrinkage_coefficient and bushing_expansion are those of contour-pressed birch, not of DP-OT.",
    "Значения shrinkage_coefficient и bushing_expansion по умолчанию относятся к берёзе контурного прессования, "
    "а не к ДП-ОТ.",
)
_IMPREGNATED = Text(
    "The wood is impregnated, so moisture_change and temperature_change are not judged: "
    "formula (1) is for information.",
    "Древесина пропитана, поэтому moisture_change и temperature_change не проверяются: формула (1) дана для справки.",
)
_DOUBLED = Text(
    "Formula (1) gives the interference on the radius; it is doubled for comparison with a fit.",
    "Формула (1) даёт натяг на радиус; для сравнения с посадкой он удвоен.",
)
_OUTER_DIAMETER = Text(
    "The diameter in formula (3) is illegible in the copy used; it is read as the outer one.",
    "Диаметр в формуле (3) в использованной копии неразборчив; принят наружный.",
)
_OTHER_HOUSING = Text(
    "The standard gives the expansion of cast iron alone; that of this housing is a handbook figure.",
    "Стандарт даёт коэффициент расширения только для чугуна; для этого корпуса принято справочное значение.",
)


def fit_in_housing(sheet: Worksheet, bushing: Bushing) -> None:
    service = _service_interference(sheet.section(Text("Interference for service", "Необходимый натяг")), bushing)
    section = sheet.section(HOUSING_FIT)
    rows = HOUSING.rows(section, bushing, prefer_annex=sheet.need("impregnated"))
    fits = HOUSING.from_table(section, bushing.outer, rows) if rows else _from_annex(section, bushing, service)

    if any(map(sheet.is_given, CUSTOM_DEVIATIONS)):
        upper, lower = _custom_outside(section, bushing.outer)
    else:
        holding = [fit for fit in fits if HOUSING.limits(fit)[0] >= service - SLACK]
        fit = HOUSING.checked_fit(section, next(iter(holding or fits), None), rows)
        if fit is None:
            return
        HOUSING_BORE.record(sheet, bushing.outer, fit.hole)
        BUSHING_OUTER.record(sheet, bushing.outer, fit.shaft)
        upper, lower = fit.shaft.upper, fit.shaft.lower

    section = sheet.section(Text("Interference in the housing", "Натяг в корпусе"))
    least = section.compute(fit_formulas.min_interference, lower, sheet.values["housing_bore_upper_deviation_um"])
    greatest = section.compute(fit_formulas.max_interference, upper, sheet.values["housing_bore_lower_deviation_um"])
    HOUSING.judge(section, least, greatest)
    if service > 0:
        section.require("holds_in_service", least, service)


def _service_interference(sheet: Worksheet, bushing: Bushing) -> float:
    """What the fit must cover, which for impregnated wood is nothing."""
    drying, cooling = sheet.need("moisture_change"), sheet.need("temperature_change")
    if not sheet.is_given("housing_expansion"):
        material = sheet.need("housing_material")
        row = next(row for row in read_table("wood_bearing/housing_materials") if row["material"] == material)
        sheet.fill("housing_expansion", float(row["expansion_per_k"]))
        if cooling and material != "cast_iron":
            sheet.note(_OTHER_HOUSING)
    shrinkage, wood, housing = map(sheet.need, ("shrinkage_coefficient", "bushing_expansion", "housing_expansion"))
    relative = sheet.compute(formulas.relative_interference, shrinkage, drying, wood, housing, cooling)
    radial = sheet.compute(formulas.radial_interference, relative, bushing.outer)
    interference = sheet.compute(formulas.diametral_interference, radial)
    if interference:
        sheet.note(_DOUBLED)

    if sheet.need("impregnated"):
        if drying or cooling:
            sheet.warn(_IMPREGNATED)
        return 0.0
    if drying > 5 or cooling > 80:
        sheet.warn(_BEYOND_TABLE)
    used = {"shrinkage_coefficient": drying, "bushing_expansion": cooling}
    if bushing.grade == "dp_ot" and any(change and not sheet.is_given(name) for name, change in used.items()):
        sheet.warn(_BIRCH)
    return without_noise(interference)


def _from_annex(sheet: Worksheet, bushing: Bushing, service: float) -> Sequence[Fit]:
    size = bushing.outer
    if sheet.need("impregnated"):
        sheet.state("interference_source", "impregnated")
        sheet.note(_OUTER_DIAMETER)
        least = sheet.compute(formulas.least_impregnated_interference, size)
        return HOUSING.by_search(sheet, size, least, sheet.compute(formulas.greatest_impregnated_interference, size))
    if service <= 0:
        text = _NOTHING_TO_JUDGE_BY.format(sizes=tabulated_sizes(bushing))
        raise InputError(text, "moisture_change", "temperature_change")
    sheet.state("interference_source", "service")
    sheet.state("allowed_min_interference_um", service, Text("the interference for service", "необходимый натяг"))
    sheet.warn(_NO_UPPER_LIMIT)
    return HOUSING.by_search(sheet, size, service, tightest_offered(size, service))


def tightest_offered(size: float, service: float) -> float:
    """Where the standard sets no upper limit, a fit may exceed the interference for service by two IT10."""
    tolerance = standard_tolerance(size, 10)
    return service + 2 * (tolerance.value if tolerance else 0.0)


def _custom_outside(sheet: Worksheet, size: float) -> tuple[float, float]:
    """The housing has a class, and the bushing the user's own deviations, which are returned."""
    for name in CUSTOM_DEVIATIONS:
        if not sheet.is_given(name):
            reason = Text("give both {0} and {1}, or neither", "{0} и {1} задают только вместе")
            sheet.refuse(name, reason.format(*CUSTOM_DEVIATIONS))
    upper, lower = map(sheet.need, CUSTOM_DEVIATIONS)
    if upper <= lower:
        reason = Text("must be above {name} = {lower} µm", "должно быть больше {name} = {lower} мкм")
        sheet.refuse(CUSTOM_DEVIATIONS[0], reason.format(name=CUSTOM_DEVIATIONS[1], lower=lower))
    given = read_designation(sheet, "housing_fit", "outer_diameter") if sheet.is_given("housing_fit") else None
    if given is None or given.hole is None or given.shaft is not None:
        reason = Text(
            "with {0} and {1} it must be one hole class, such as H8",
            "при заданных {0} и {1} нужно одно поле допуска отверстия, например H8",
        )
        sheet.refuse("housing_fit", reason.format(*CUSTOM_DEVIATIONS))
    with blaming(sheet, "housing_fit"):
        hole = zone_at(size, given.hole)
    sheet.state("checked_housing_fit", str(given))
    HOUSING_BORE.record(sheet, size, hole)
    outside = BUSHING_OUTER.section(sheet, size)
    for end, value in (("upper", upper), ("lower", lower)):
        outside.state(f"{end}_deviation_um", value, Text("given by the user", "задано пользователем"))
    BUSHING_OUTER.record_sizes(outside, size, upper, lower)
    return upper, lower
