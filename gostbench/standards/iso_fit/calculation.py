"""The order of the calculation, and its refusals."""

from __future__ import annotations

import math

from ...calc.errors import InputError
from ...calc.formulas import Formula
from ...calc.text import Text
from ...calc.units import quantity_text
from ...calc.worksheet import Worksheet
from . import formulas
from .declaration import HOLE, SHAFT
from .designation import Designation
from .limits import LARGEST_SIZE, SLACK, Fit, Zone, without_noise, zone_at
from .search import fits_within
from .surfaces import Surface, blaming, read_designation

REQUIRED = ("required_min_clearance_um", "required_max_clearance_um")

_SEARCHED = Text(
    "No fit was given. The verdict is on {fit}, which was found for the required clearances, and holds only for "
    "parts made to it.",
    "Посадка не задана. Заключение относится к посадке {fit}, подобранной по требуемым зазорам, и верно только для "
    "деталей, изготовленных по ней.",
)
_NORMAL = Text(
    "each size is normal and centred, and its tolerance spans 6σ",
    "размеры распределены нормально около середины поля, допуск равен 6σ",
)


def calculate(sheet: Worksheet) -> None:
    least, greatest = map(sheet.get, REQUIRED)
    if least is not None and greatest is not None and least >= greatest:
        reason = Text("must be below {name} = {limit} µm", "должен быть меньше {name} = {limit} мкм")
        sheet.refuse(REQUIRED[0], reason.format(name=REQUIRED[1], limit=greatest))
    designation = _given_designation(sheet) if sheet.is_given("fit") else _search(sheet, least, greatest)
    size = without_noise(sheet.need("nominal_size"))
    with blaming(sheet, "fit"):
        hole, shaft = (part and zone_at(size, part, sheet.need("round_js")) for part in designation[1:])

    sheet.state("designation", str(designation))
    for surface, zone in ((HOLE, hole), (SHAFT, shaft)):
        _surface(sheet, surface, size, zone)
    if hole and shaft:
        _fit(sheet.section(Text("Fit", "Посадка")), Fit(hole, shaft), least, greatest)
        return
    for name in filter(sheet.is_given, REQUIRED):
        sheet.refuse(
            name, Text("needs both classes in fit, such as H7/f7", "в fit нужны оба поля допуска, например H7/f7")
        )


def _given_designation(sheet: Worksheet) -> Designation:
    designation = read_designation(sheet, "fit", "nominal_size")
    if designation.size is not None:
        if not 0 < without_noise(designation.size) <= LARGEST_SIZE:
            reason = Text(
                "its size (nominal_size) must be above 0 and up to {largest} mm",
                "размер в ней (nominal_size) должен быть больше 0 и не больше {largest} мм",
            )
            sheet.refuse("fit", reason.format(largest=LARGEST_SIZE))
        sheet.fill("nominal_size", designation.size, sheet.sources["fit"])
    return designation


def _search(sheet: Worksheet, least: float | None, greatest: float | None) -> Designation:
    if least is None or greatest is None:
        reason = Text(
            "required, such as H7/f7; or give both {0} and {1} to have one found",
            "нужно задать, например H7/f7; либо задайте для подбора {0} и {1}",
        )
        sheet.refuse("fit", reason.format(*REQUIRED))
    size, system = sheet.need("nominal_size"), sheet.need("search_system")
    fit = next(fits_within(size, least, greatest, system, round_js=sheet.need("round_js")), None)
    if fit is None:
        text = Text(
            "No fit of grades 5 to 11 at {size} mm with search_system = {system} lies between {0} = {least} µm and "
            "{1} = {greatest} µm. Widen the range, or give the fit.",
            "При размере {size} мм и search_system = {system} нет посадки квалитетов 5–11 между {0} = {least} мкм и "
            "{1} = {greatest} мкм. Расширьте диапазон или задайте посадку (fit).",
        )
        raise InputError(text.format(*REQUIRED, size=size, system=system, least=least, greatest=greatest), *REQUIRED)
    sheet.warn(_SEARCHED.format(fit=fit.designation))
    return Designation(None, fit.hole.tolerance_class, fit.shaft.tolerance_class)


def _surface(sheet: Worksheet, surface: Surface, size: float, zone: Zone | None) -> None:
    name = f"measured_{surface.name}_size"
    actual = sheet.get(name)
    if zone is None:
        if actual is not None:
            sheet.refuse(name, Text("fit has no tolerance class for this part", "в fit нет поля допуска этой детали"))
        return
    section = surface.record(sheet, size, zone)
    tolerance: Formula[...] = formulas.hole_tolerance if surface.is_hole else formulas.shaft_tolerance
    section.compute(tolerance, zone.upper, zone.lower)
    if actual is not None:
        sizes = (actual, *(formulas.limit_size(size, limit) for limit in (zone.lower, zone.upper)))
        reason = Text("{0} is outside {1} to {2}.", "{0} — вне пределов от {1} до {2}.")
        within = zone.lower - SLACK <= 1000 * (actual - size) <= zone.upper + SLACK
        section.require_that("within_limits", within, reason.format(*(quantity_text(x, "mm", 10) for x in sizes)))


def _fit(sheet: Worksheet, fit: Fit, least: float | None, greatest: float | None) -> None:
    hole, shaft = fit
    tolerances = sheet.values["hole_tolerance_um"], sheet.values["shaft_tolerance_um"]
    tightest = sheet.compute(formulas.min_clearance, hole.lower, shaft.upper)
    loosest = sheet.compute(formulas.max_clearance, hole.upper, shaft.lower)
    mean = sheet.compute(formulas.mean_clearance, tightest, loosest)
    sheet.compute(formulas.min_interference, shaft.lower, hole.upper)
    sheet.compute(formulas.max_interference, shaft.upper, hole.lower)
    sheet.compute(formulas.fit_tolerance, *tolerances)
    kind = "clearance" if fit.min_clearance >= 0 else "interference" if fit.max_clearance <= 0 else "transition"
    sheet.state("fit_kind", kind)
    letters = hole.tolerance_class.letter, shaft.tolerance_class.letter
    sheet.state("fit_basis", "hole" if letters[0] == "H" else "shaft" if letters[1] == "h" else "mixed")
    if least is not None:
        sheet.require("clearance_not_too_small", fit.min_clearance, without_noise(least))
    if greatest is not None:
        sheet.require("clearance_not_too_large", fit.max_clearance, without_noise(greatest))

    scatter = sheet.section(Text("Probable clearances", "Вероятные зазоры"))
    sigma = scatter.compute(formulas.clearance_deviation, *tolerances)
    scatter.compute(formulas.probable_min_clearance, mean, sigma)
    scatter.compute(formulas.probable_max_clearance, mean, sigma)
    if kind == "transition":
        scatter.state("interference_probability", math.erfc(mean / (sigma * math.sqrt(2))) / 2, _NORMAL)
    else:
        scatter.state("interference_probability", float(kind == "interference"))
