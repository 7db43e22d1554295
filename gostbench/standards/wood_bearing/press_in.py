"""Pressing in: the reference data of Table 1, and the test of section 5."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ...calc.errors import InputError
from ...calc.formulas import Formula
from ...calc.reading import input_title
from ...calc.tables import Row
from ...calc.text import Text, join
from ...calc.units import quantity_text
from ...calc.worksheet import Worksheet
from ..iso_fit.limits import SLACK, without_noise
from . import formulas
from .bushing import Bushing, row_sizes
from .declaration import REFERENCE, TEST

_LISTS = ("test_press_forces", "test_outer_diameters", "test_ring_bores", "test_moistures", "test_densities")
_INSTRUMENTS = ("test_ram_speed", "test_force_error_percent", "test_size_error")

_MEASURED = Text(
    "The figures of Table 1 are measurements, not limits. The heading of its interferences is illegible in the copy "
    "used; they are read as the least and the greatest.",
    "Данные таблицы 1 — результаты измерений, а не нормы. Заголовок граф натяга в использованной копии неразборчив; "
    "значения приняты как наименьшее и наибольшее.",
)
_DOUBTFUL_STRESS = Text(
    "The contact stress of this row is printed as 0.2 MPa, which may be a misprint for 0.12.",
    "Контактное напряжение в этой строке напечатано как 0,2 МПа; возможно, это опечатка вместо 0,12.",
)
_OTHER_SIZE = Text(
    "The rings of the test are not of this bushing's size, {size} mm, so the test says little about it.",
    "Обоймы в испытании не соответствуют размеру этой втулки, {size} мм, поэтому испытание мало о ней говорит.",
)
_SCATTER = Text(
    "GOST 16483.0 was not at hand; that it defines the scatter in this way is recalled, unconfirmed.",
    "ГОСТ 16483.0 не был доступен; формулы рассеяния приведены по памяти и не подтверждены.",
)


def state_reference(sheet: Worksheet, row: Row) -> None:
    sheet, where = sheet.section(REFERENCE), row_sizes(row)
    figures = {
        "reference_press_force": float(row["press_force_n"]),
        "reference_length": (float(row["length_min_mm"]) + float(row["length_max_mm"])) / 2,
        "reference_contact_stress": float(row["contact_stress_mpa"]),
        "reference_min_interference_um": without_noise(1000 * float(row["interference_min_mm"])),
        "reference_max_interference_um": without_noise(1000 * float(row["interference_max_mm"])),
    }
    for name, value in figures.items():
        sheet.look_up(name, value, Text("Table 1", "Таблица 1"), where)
    if (length := sheet.get("length")) is not None:
        force, reference_length = figures["reference_press_force"], figures["reference_length"]
        sheet.compute(formulas.estimated_press_force, force, length, reference_length)
    sheet.note(_MEASURED)
    if (row["grade"], row["outer_over_mm"]) == ("dp_ki", "65"):
        sheet.note(_DOUBTFUL_STRESS)


def evaluate_test(sheet: Worksheet, bushing: Bushing) -> None:
    """Call it after the fit in the housing, whose allowed range judges the samples."""
    if not any(map(sheet.is_given, _LISTS + _INSTRUMENTS)):
        return
    sheet = sheet.section(TEST)
    forces, outsides, rings, moistures, densities = _samples(sheet)
    count = sheet.state("sample_count", len(forces))
    interferences = [
        sheet.compute(replace(formulas.sample_interference, symbol=f"N_{number}"), *pair)
        for number, pair in enumerate(zip(outsides, rings, strict=True), 1)
    ]
    for number, interference in enumerate(interferences, 1):
        if interference <= SLACK:
            reason = Text(
                "sample {number} has no interference in its ring of {ring} mm (test_ring_bores)",
                "у образца {number} нет натяга в обойме {ring} мм (test_ring_bores)",
            )
            sheet.refuse("test_outer_diameters", reason.format(number=number, ring=rings[number - 1]))
    if any(abs(ring - bushing.outer) > 0.03 * bushing.outer for ring in rings):
        sheet.warn(_OTHER_SIZE.format(size=bushing.outer))
    _statistics(sheet, formulas.FORCE_STATISTICS, forces)
    mean = _statistics(sheet, formulas.INTERFERENCE_STATISTICS, interferences)

    if not bushing.guide:
        _require_within(sheet, "tested_interference_in_range", [mean], *_allowed_interference(sheet), "um")
    sheet.require("enough_samples", count, 5)
    _require_within(sheet, "moisture_in_range", moistures, 2, 4, "%")
    sheet.require("dense_enough", min(densities), 1150)
    speed, force_error, size_error = map(sheet.get, _INSTRUMENTS)
    if speed is not None:
        _require_within(sheet, "ram_speed_in_range", [speed], 10, 30, "mm/min")
    if force_error is not None:
        sheet.require("force_measured_accurately", force_error, 2)
    if size_error is not None:
        sheet.require("sizes_measured_accurately", size_error, 0.05)


def _samples(sheet: Worksheet) -> list[tuple[float, ...]]:
    """The five lists, each with an entry for every sample."""
    missing = [name for name in _LISTS if not sheet.is_given(name)]
    if missing:
        text = Text(
            "{given} is given, so there is a press-in test, which also needs: {inputs}.",
            "Задан параметр {given}, поэтому для испытания на запрессовку нужны также: {inputs}.",
        )
        given = next(filter(sheet.is_given, _LISTS + _INSTRUMENTS))
        titles = (input_title(sheet.check.inputs[name]) for name in missing)
        raise InputError(text.format(given=given, inputs=join(", ", titles)), *missing)
    count = len(sheet.need(_LISTS[0]))
    samples = []
    for name in _LISTS:
        entries, one_for_all = sheet.need(name), name not in _LISTS[:2]
        if len(entries) != count and not (one_for_all and len(entries) == 1):
            reason = Text(
                "must have {count} entries, as test_press_forces has{one}",
                "значений должно быть {count}, как в test_press_forces{one}",
            )
            one = Text(", or one for all", ", или одно на все") if one_for_all else ""
            sheet.refuse(name, reason.format(count=count, one=one))
        samples.append(entries * (count // len(entries)))
    return samples


def _statistics(sheet: Worksheet, statistics: Sequence[Formula[...]], values: Sequence[float]) -> float:
    mean_of, deviation_of, variation_of = statistics
    mean = sheet.compute(mean_of, values, len(values))
    if len(values) > 1:
        sheet.compute(variation_of, sheet.compute(deviation_of, values, mean, len(values)), mean)
        sheet.note(_SCATTER)
    return mean


def _allowed_interference(sheet: Worksheet) -> tuple[float, float]:
    values = sheet.values
    least, greatest = values["allowed_min_interference_um"], values.get("allowed_max_interference_um", math.inf)
    remark = Text("as for the fit", "как для посадки")
    if values["interference_source"] == "table":
        least = min(least, values["reference_min_interference_um"])
        greatest = max(greatest, values["reference_max_interference_um"])
        remark = Text("the wider of Tables 1 and 2", "более широкий из пределов таблиц 1 и 2")
    sheet.state("least_tested_interference_um", least, remark)
    if greatest < math.inf:
        sheet.state("greatest_tested_interference_um", greatest, remark)
    return least, greatest


def _require_within(
    sheet: Worksheet, name: str, values: Sequence[float], least: float, greatest: float, unit: str
) -> None:
    stray = next((value for value in values if not least - SLACK <= value <= greatest + SLACK), None)
    if stray is None:
        sheet.require_that(name, True)
        return
    if stray < least:
        reason, bound = Text("{0} is below the least allowed, {1}.", "{0} — меньше допускаемого, {1}."), least
    else:
        reason, bound = Text("{0} is above the greatest allowed, {1}.", "{0} — больше допускаемого, {1}."), greatest
    sheet.require_that(name, False, reason.format(quantity_text(stray, unit), quantity_text(bound, unit)))
