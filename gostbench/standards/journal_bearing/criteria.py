"""The permissible values of part 3, and the criteria."""

from __future__ import annotations

from ...calc.tables import Certainty, read_table
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from . import formulas
from .bearing import Bearing
from .cooling import HOTTEST
from .inputs import LININGS
from .operation import Design, Operation
from .outputs import ISO_PART_3

_OVERRIDES = ("film_thickness_limit_um", "specific_load_limit", "temperature_limit")
_SMALLEST, _LARGEST = 24.0, 2500.0  # the diameters of the table of film thickness
_LARGE_CHARGE = 5  # minutes of flow

_OWN = Text("given by the user", "задано пользователем")
_LUBRICATION = {
    "self_contained": Text("self-contained lubrication", "смазывание без циркуляции"),
    "circulating": Text("circulating oil", "циркуляционное смазывание"),
    "circulating_large": Text(
        "circulating oil, a charge of over 5 minutes' flow", "циркуляция, объём масла больше пятиминутного расхода"
    ),
}
_RECALLED = Text(
    "The permissible values of ISO 7902-3 are recalled figures, not confirmed against its text. Check them, and enter "
    "them as {names}.",
    "Допустимые значения по ИСО 7902-3 приведены по памяти и не сверены с его текстом. Проверьте их и введите как "
    "{names}.",
)
_OFF_THE_TABLE = Text(
    "The permissible film thickness is tabulated for diameters of 24 to 2500 mm; the nearest row is used for {0} mm.",
    "Допустимая толщина слоя дана для диаметров от 24 до 2500 мм; для {0} мм принята ближайшая строка.",
)
_FINISH = Text(
    "The permissible film thickness presumes a shaft of Rz 4 µm or finer, good alignment and filtered oil.",
    "Допустимая толщина слоя предполагает шероховатость вала не грубее Rz 4 мкм, соосность и фильтрацию масла.",
)
_IRREGULAR = Text(
    "It has recesses that the calculation leaves out and that break the film, so the film is thinner than calculated.",
    "В нём есть не учтённые в расчёте углубления, которые разрывают слой, поэтому слой тоньше расчётного.",
)
_NO_BALANCE = Text(
    "There is no heat balance up to {0} °C: friction makes more heat than is carried off. The figures are those of oil "
    "at {0} °C.",
    "До {0} °C теплового баланса нет: трение даёт больше тепла, чем отводится. Результаты даны для масла при {0} °C.",
).format(HOTTEST)


def judge(sheet: Worksheet, design: Design, operation: Operation) -> float:
    """Judges the criteria, and returns the permissible film thickness."""
    bearing, psi = design.bearing, operation.relative_clearance
    film_limit = _film_limit(sheet, bearing)
    sheet.require("film_sufficient", operation.film_thickness, film_limit)
    sheet.require("load_permissible", bearing.specific_load, _load_limit(sheet))
    reason = "" if operation.balanced else _NO_BALANCE
    limit = _temperature_limit(sheet, design, operation)
    sheet.require("temperature_permissible", operation.bearing_temperature, limit, reason=reason)
    if reason:
        sheet.warn(reason)

    reynolds = sheet.compute(
        formulas.reynolds_number, design.oil.density, bearing.sliding_speed, psi, bearing.diameter, operation.viscosity
    )
    sheet.require("flow_laminar", reynolds, sheet.compute(formulas.critical_reynolds_number, psi))
    sheet.require("eccentricity_covered", operation.eccentricity, formulas.GREATEST_ECCENTRICITY)
    if sheet.is_given("irregular_bore") and sheet.need("irregular_bore"):
        sheet.require_that("part_covered", False, _IRREGULAR)
    return film_limit


def warn_of_recalled_limits(sheet: Worksheet) -> None:
    if recalled := [name for name in _OVERRIDES if not sheet.is_given(name)]:
        sheet.warn(_RECALLED.format(names=", ".join(recalled)))


def _film_limit(sheet: Worksheet, bearing: Bearing) -> float:
    name = "permissible_film_thickness_um"
    if sheet.is_given("film_thickness_limit_um"):
        return sheet.state(name, sheet.need("film_thickness_limit_um"), _OWN)
    diameter = round(bearing.diameter, 6)
    if not _SMALLEST <= diameter <= _LARGEST:
        sheet.warn(_OFF_THE_TABLE.format(diameter))
    row = next(
        row
        for row in read_table("journal_bearing/permissible_film_thickness")
        if min(diameter, _LARGEST) <= float(row["diameter_up_to_mm"])
        and bearing.sliding_speed <= float(row["speed_up_to_m_s"])
    )
    sheet.note(_FINISH)
    where = Text("D up to {0} mm, U = {1:.3g} m/s", "D до {0} мм, U = {1:.3g} м/с")
    where = where.format(row["diameter_up_to_mm"], bearing.sliding_speed)
    return sheet.look_up(name, float(row["film_thickness_um"]), ISO_PART_3, where, Certainty.RECALLED)


def _load_limit(sheet: Worksheet) -> float:
    name = "permissible_specific_load"
    if sheet.is_given("specific_load_limit"):
        return sheet.state(name, sheet.need("specific_load_limit"), _OWN)
    lining = sheet.need("lining")
    row = next(row for row in read_table(f"journal_bearing/{name}") if row["lining"] == lining)
    return sheet.look_up(name, float(row[f"{_column(sheet)}_mpa"]), ISO_PART_3, LININGS[lining], Certainty.RECALLED)


def _temperature_limit(sheet: Worksheet, design: Design, operation: Operation) -> float:
    name = "permissible_temperature"
    if sheet.is_given("temperature_limit"):
        return sheet.state(name, sheet.need("temperature_limit"), _OWN)
    kind = "self_contained"
    if design.cooling.kind == "oil" or (design.cooling.kind == "fixed" and design.bearing.feed.pressure > 0):
        large = (sheet.get("oil_volume") or 0) > _LARGE_CHARGE * operation.oil_flow
        kind = "circulating_large" if large else "circulating"
    row = next(row for row in read_table(f"journal_bearing/{name}") if row["lubrication"] == kind)
    limit = float(row[f"{_column(sheet)}_deg_c"])
    return sheet.look_up(name, limit, ISO_PART_3, _LUBRICATION[kind], Certainty.RECALLED)


def _column(sheet: Worksheet) -> str:
    return "special" if sheet.need("special_conditions") else "normal"
