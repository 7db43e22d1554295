"""The diametral clearance: from its two limits, from a fit, or as one figure, in that order."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.tables import Certainty
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from ..iso_fit.surfaces import read_fit
from . import formulas
from .inputs import CLEARANCE_CASES

_NO_CLEARANCE = Text(
    "give a fit such as H7/f7, or min_clearance_um with max_clearance_um, or a diametral_clearance above 0",
    "задайте fit, например H7/f7, либо min_clearance_um и max_clearance_um, либо diametral_clearance больше 0",
)
_OUTSIDE_LIMITS = Text(
    "diametral_clearance = {given} µm is not used, and lies outside the limits in use, {least} to {greatest} µm.",
    "diametral_clearance = {given} мкм не используется и лежит вне принятых пределов, от {least} до {greatest} мкм.",
)


class Clearance(NamedTuple):
    value: float  # mm, at 20 °C
    source: str  # the input to blame for it
    case: str = ""


def read_clearance(sheet: Worksheet) -> tuple[Clearance, tuple[Clearance, ...]]:
    """The clearance that the verdict is on, and the least and greatest where it has limits."""
    if sheet.is_given("min_clearance_um") or sheet.is_given("max_clearance_um"):
        (least, greatest), sources = _given_limits(sheet), ("min_clearance_um", "max_clearance_um")
    elif sheet.is_given("fit"):
        (least, greatest), sources = _limits_of_fit(sheet), ("fit", "fit")
    else:
        value = sheet.get("diametral_clearance")
        if value is None or value <= 0:
            sheet.refuse("diametral_clearance", _NO_CLEARANCE)
        return Clearance(value, "diametral_clearance"), ()

    given = 1000 * sheet.given.get("diametral_clearance", 0.0)
    if given > 0 and not least <= round(given, 6) <= greatest:
        sheet.warn(_OUTSIDE_LIMITS.format(given=given, least=least, greatest=greatest))
    ends = Clearance(least / 1000, sources[0], "min"), Clearance(greatest / 1000, sources[1], "max")
    case = sheet.need("clearance_case")
    if case == "mean":
        mean = sheet.compute(formulas.mean_clearance, least, greatest)
        too_wide = mean > formulas.GREATEST_RELATIVE_CLEARANCE * sheet.need("bearing_diameter")
        return Clearance(mean, sources[too_wide], case), ends
    chosen = ends[case == "max"]
    sheet.state("clearance", chosen.value, CLEARANCE_CASES[case])
    return chosen, ends


def _given_limits(sheet: Worksheet) -> tuple[float, float]:
    least, greatest = sheet.get("min_clearance_um"), sheet.get("max_clearance_um")
    if least is None or greatest is None:
        reason = Text(
            "give both min_clearance_um and max_clearance_um, or neither",
            "min_clearance_um и max_clearance_um задают только вместе",
        )
        sheet.refuse("min_clearance_um" if least is None else "max_clearance_um", reason)
    if greatest < least:
        reason = Text("must be at least min_clearance_um = {0} µm", "должен быть не меньше min_clearance_um = {0} мкм")
        sheet.refuse("max_clearance_um", reason.format(least))
    if sheet.is_given("fit"):
        sheet.warn(
            Text(
                "fit is not used, as min_clearance_um and max_clearance_um are given.",
                "Посадка (fit) не используется, так как заданы min_clearance_um и max_clearance_um.",
            )
        )
    return least, greatest


def _limits_of_fit(sheet: Worksheet) -> tuple[float, float]:
    fit = read_fit(sheet, "fit", "bearing_diameter")
    if fit.min_clearance <= 0:
        reason = Text(
            "its least clearance is {0} µm, and must be above 0, as in H7/f7",
            "её наименьший зазор равен {0} мкм, а должен быть больше 0, как у H7/f7",
        )
        sheet.refuse("fit", reason.format(fit.min_clearance))
    row = Text("Ø{0} {1}", "Ø{0} {1}").format(sheet.need("bearing_diameter"), fit.designation)
    return (
        sheet.look_up("least_clearance", fit.min_clearance, "ISO 286", row, Certainty.SECONDARY),
        sheet.look_up("greatest_clearance", fit.max_clearance, "ISO 286", row, Certainty.SECONDARY),
    )
