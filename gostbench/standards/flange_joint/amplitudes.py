"""Clause 10, formulas (60) to (91): the stress amplitudes of an assembly and of an operating cycle."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.formulas import Formula
from ...calc.tables import Certainty, interpolate, read_curve
from ...calc.terms import greatest
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bolt_strength import BoltState
from .dimensions import Flange
from .flange_constants import OWN_READING
from .joint import Joint
from .materials import FATIGUE_STANDARD
from .stresses import Bending, Working
from .symbols import STAGE_SYMBOLS, SYMBOLS, compute_greatest, formula, marked, variant

_STRONG_BOLTS_ABOVE = 130.0  # MPa of allowable stress, for a tensile strength above 540 MPa
_BY_STRENGTH = Text("by the bolts' strength", "по прочности болтов")
_LOW_STRESSES = Text(
    "by formula (26); the stresses marked “low” are those of (34) to (42) at this point",
    "по формуле (26); напряжения с индексом «н» найдены в этой точке по формулам (34)–(42)",
)
_MILD_THREAD = Text(
    "thread_concentration_factor = {given} is below the {usual} that is usual for these bolts.",
    "thread_concentration_factor = {given} меньше значения {usual}, обычного для таких болтов.",
)


class Amplitudes(NamedTuple):
    assembly: float
    working: float
    at_neck: bool = False  # where the working one is found


@formula("flange_amplitude_assembly", number="82", stage="assembly")
def conical_assembly(alpha_sigma: float, sigma_1: float, sigma_T: float, sigma_R: float, sigma_0: float) -> float:
    return greatest(alpha_sigma * abs(sigma_1), abs(sigma_1 + sigma_T), abs(sigma_1 + sigma_R), abs(sigma_0)) / 2


@formula("flange_amplitude_assembly", number="83", stage="assembly")
def straight_assembly(alpha_sigma: float, sigma_1: float, sigma_T: float, sigma_R: float) -> float:
    return greatest(alpha_sigma * abs(sigma_1), abs(sigma_1 + sigma_T), abs(sigma_1 + sigma_R)) / 2


@formula("flange_amplitude_assembly", number="84", stage="assembly")
def flat_assembly(sigma_1: float, sigma_T: float, sigma_R: float) -> float:
    return 1.5 * greatest(abs(sigma_1), abs(sigma_1 + sigma_T), abs(sigma_1 + sigma_R)) / 2


@formula("ring_amplitude_assembly", number="85", stage="assembly")
def ring_assembly(sigma_r: float) -> float:
    return abs(sigma_r) / 2


@formula("bolt_amplitude_assembly", number="86")
def bolt_assembly(sigma_b1: float) -> float:
    return 1.8 * sigma_b1 / 2


@formula("flange_amplitude_working", number="87")
def conical_working(
    alpha_sigma: float, d_sigma_1m: float, d_sigma_1: float, d_sigma_T: float, d_sigma_R: float
) -> float:
    outside, inside = d_sigma_1m + d_sigma_1, d_sigma_1m - d_sigma_1
    return greatest(alpha_sigma * abs(outside), abs(inside - d_sigma_T), abs(inside - d_sigma_R)) / 2


@formula("flange_amplitude_working", number="88")
def straight_working(
    alpha_sigma: float, d_sigma_1m: float, d_sigma_1: float, d_sigma_T: float, d_sigma_R: float
) -> float:
    outside, inside = d_sigma_1m + d_sigma_1, d_sigma_1m - d_sigma_1
    on_outside = alpha_sigma * abs(outside), abs(outside - d_sigma_T), abs(outside - d_sigma_R)
    return greatest(*on_outside, abs(inside), abs(inside - d_sigma_T), abs(inside - d_sigma_R)) / 2


@formula("flange_amplitude_working", number="89")
def flat_working(d_sigma_1m: float, d_sigma_1: float, d_sigma_T: float) -> float:
    outside, inside = d_sigma_1m + d_sigma_1, d_sigma_1m - d_sigma_1
    ranges = abs(outside), abs(inside), abs(d_sigma_T), abs(outside - d_sigma_T), abs(inside - d_sigma_T)
    return 1.5 * greatest(*ranges) / 2


@formula("neck_amplitude_working", number="74–77")
def neck_working(d_sigma_0m: float, d_sigma_0: float, d_sigma_0h: float, outside: bool) -> float:
    axial = d_sigma_0m + d_sigma_0 if outside else d_sigma_0m - d_sigma_0
    hoop = d_sigma_0h + 0.3 * d_sigma_0 if outside else d_sigma_0h - 0.3 * d_sigma_0
    return greatest(abs(axial), abs(hoop), abs(axial - hoop)) / 2


@formula("ring_amplitude_working", number="90")
def ring_working(d_sigma_r: float) -> float:
    return abs(d_sigma_r) / 2


@formula("bolt_amplitude_working", number="91")
def bolt_working(eta: float, P_bw: float, P_low: float, A_b: float) -> float:
    return eta * abs(P_bw - P_low) / (2 * A_b)


@formula("stress_range")
def stress_range(high: float, low: float) -> float:
    return high - low


def _range_of(name: str) -> Formula[[float, float]]:
    high = (SYMBOLS | STAGE_SYMBOLS["working"])[f"sigma_{name}"]
    return variant(stress_range, symbol=SYMBOLS[f"d_sigma_{name}"], high=high, low=marked(high, Text("low", "н")))


_RANGES = {name: _range_of(name) for name in ("1", "0", "R", "T", "r", "1m", "0m", "0h")}


def find_thread_factor(sheet: Worksheet, joint: Joint) -> float:
    name, material = "thread_concentration_factor", joint.bolt_material
    tabulated = material.steel and material.steel.thread_factor
    usual = tabulated or (4.0 if material.allowable_stress_20 > _STRONG_BOLTS_ABOVE else 2.0)
    if not sheet.is_given(name):
        where = material.steel.name if material.steel and tabulated else _BY_STRENGTH
        certainty = Certainty.SECONDARY if usual == 2 else Certainty.RECALLED
        sheet.fill(name, sheet.look_up(f"found_{name}", usual, FATIGUE_STANDARD, where, certainty))
    factor: float = sheet.need(name)
    if factor < usual and sheet.need("operating_cycles"):
        sheet.warn(_MILD_THREAD.format(given=factor, usual=usual))
    return factor


def bolt_amplitudes(
    sheet: Worksheet, joint: Joint, thread_factor: float, bolts: BoltState, low_load: float
) -> Amplitudes:
    sheet.state("low_bolt_load", low_load)
    return Amplitudes(
        sheet.compute(bolt_assembly, bolts.assembly_stress),
        sheet.compute(bolt_working, thread_factor, bolts.working_load, low_load, joint.bolts.area),
    )


def ring_amplitudes(sheet: Worksheet, assembly: Bending, high: Working, low: Working) -> Amplitudes:
    return Amplitudes(
        sheet.compute(ring_assembly, assembly.ring),
        sheet.compute(ring_working, sheet.compute(_RANGES["r"], high.bending.ring, low.bending.ring)),
    )


def flange_amplitudes(sheet: Worksheet, flange: Flange, assembly: Bending, high: Working, low: Working) -> Amplitudes:
    """An operating cycle runs between the states `high` and `low`; each Δσ is their difference."""
    sheet.state("low_moment", low.bending.moment, _LOW_STRESSES)
    hub = sheet.compute(_RANGES["1"], high.bending.hub, low.bending.hub)
    radial = sheet.compute(_RANGES["R"], high.bending.radial, low.bending.radial)
    hoop = sheet.compute(_RANGES["T"], high.bending.hoop, low.bending.hoop)
    hub_membrane = _membrane_ranges(sheet, "1m", high.hub_membrane, low.hub_membrane)
    cold = assembly.hub, assembly.hoop, assembly.radial
    if flange.flange_type == "flat":
        return Amplitudes(
            sheet.compute(flat_assembly, *cold),
            compute_greatest(sheet, flat_working, ((membrane, hub, hoop) for membrane in hub_membrane)),
        )
    fillet = _fillet_factor(sheet, flange)
    signs = [(fillet, membrane, hub, hoop, radial) for membrane in hub_membrane]
    if not flange.conical:
        return Amplitudes(
            sheet.compute(straight_assembly, fillet, *cold), compute_greatest(sheet, straight_working, signs)
        )
    of_assembly = sheet.compute(conical_assembly, fillet, *cold, assembly.neck)
    at_plate = compute_greatest(sheet, conical_working, signs)
    # Formula (87) leaves the neck out, although (74) to (77) define its stresses.
    neck = sheet.compute(_RANGES["0"], high.bending.neck, low.bending.neck)
    neck_hoop = sheet.compute(_RANGES["0h"], high.neck_hoop, low.neck_hoop)
    neck_membrane = _membrane_ranges(sheet, "0m", high.neck_membrane, low.neck_membrane)
    neck_points = ((membrane, neck, neck_hoop, outside) for membrane in neck_membrane for outside in (True, False))
    at_neck = compute_greatest(sheet, neck_working, neck_points)
    return Amplitudes(of_assembly, max(at_plate, at_neck), at_neck > at_plate)


def _membrane_ranges(sheet: Worksheet, name: str, high: tuple[float, float], low: tuple[float, float]) -> list[float]:
    """One for each sign of the external moment."""
    return [sheet.compute(_RANGES[name], *ends) for ends in dict.fromkeys(zip(high, low, strict=True))]


def _fillet_factor(sheet: Worksheet, flange: Flange) -> float:
    name = "fillet_concentration_factor"
    if name in flange.overrides:
        return sheet.state(name, flange.overrides[name], OWN_READING)
    ratios, factors = read_curve("flange_joint/fillet_concentration", "radius_to_thickness", "concentration_factor")
    ratio = flange.fillet_radius / flange.hub_thickness
    value = interpolate(min(ratio, ratios[-1]), ratios, factors)
    where = Text("r/S1 = {0:.3g}", "r/S1 = {0:.3g}").format(ratio)
    return sheet.look_up(name, value, Text("Figure 4", "рисунок 4"), where, Certainty.SECONDARY)
