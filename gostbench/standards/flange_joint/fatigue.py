"""Clause 10, formula (92), with the fatigue curve of GOST R 52857.6: the damage that the cycles do."""

from __future__ import annotations

from ...calc.formulas import Formula
from ...calc.terms import least
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .amplitudes import Amplitudes
from .joint import Joint
from .materials import FATIGUE_STANDARD, ROOM_TEMPERATURE, Material
from .steel_tables import creep_temperature
from .symbols import STAGE_SYMBOLS, STAGES, SYMBOLS, formula, variant

_MOST_CYCLES = 1e6  # the end of the curve
_BELOW_THE_LIMIT = Text(
    "the end of the curve, as the amplitude is below the fatigue limit B/2",
    "конец кривой усталости, так как амплитуда ниже предела выносливости B/2",
)
_UNDER_CREEP = Text(
    "The fatigue curve does not hold under creep, which begins {excess} °C below this part's temperature.",
    "Кривая усталости неприменима при ползучести, которая начинается на {excess} °C ниже температуры этой детали.",
)


@formula("", FATIGUE_STANDARD)
def allowable_cycles(A: float, B: float, sigma_a: float, t: float) -> float:
    return least(_MOST_CYCLES, (A / (sigma_a - B / 2) * ((2300 - t) / 2300)) ** 2 / 10)


@formula("", number="92")
def usage(N_a: float, limit_N_a: float, N_w: float, limit_N_w: float) -> float:
    return N_a / limit_N_a + N_w / limit_N_w


_PARTS = ("flange", "ring", "bolt")
_CYCLES = {
    (part, stage): variant(
        allowable_cycles,
        result=f"{part}_allowable_{kind}_cycles",
        sigma_a=STAGE_SYMBOLS[stage]["sigma_a"],
        t="20" if stage == "assembly" else SYMBOLS[f"t_{part[0]}"],
    )
    for part in _PARTS
    for stage, kind in zip(STAGES, ("assembly", "operating"), strict=True)
}
_USAGE = {part: variant(usage, result=f"{part}_fatigue_usage") for part in _PARTS}


def check_fatigue(sheet: Worksheet, part: str, material: Material, amplitudes: Amplitudes) -> None:
    assemblies = _allowable_cycles(sheet, _CYCLES[part, "assembly"], material, amplitudes.assembly, ROOM_TEMPERATURE)
    working = _CYCLES[part, "working"]
    if amplitudes.at_neck:
        working = variant(working, sigma_a=SYMBOLS["sigma_a0"])
    if material.temperature < ROOM_TEMPERATURE:
        working = variant(working, t="20")
    temperature = max(material.temperature, ROOM_TEMPERATURE)
    operations = _allowable_cycles(sheet, working, material, amplitudes.working, temperature)
    counts = sheet.need("assembly_cycles"), assemblies, sheet.need("operating_cycles"), operations
    sheet.require(f"{part}_fatigue", sheet.compute(_USAGE[part], *counts), 1.0)


def _allowable_cycles(
    sheet: Worksheet, chosen: Formula[...], material: Material, amplitude: float, temperature: float
) -> float:
    if amplitude <= material.fatigue_b / 2:
        return sheet.state(chosen.result, _MOST_CYCLES, _BELOW_THE_LIMIT)
    return sheet.compute(chosen, material.fatigue_a, material.fatigue_b, amplitude, temperature)


def check_below_creep(sheet: Worksheet, joint: Joint) -> None:
    parts = [
        joint.bolt_material,
        *(item for side in joint.sides for item in (side.material, side.ring_material) if item),
    ]
    hottest = max(parts, key=lambda part: part.temperature - creep_temperature(part.steel))
    limit = creep_temperature(hottest.steel)
    excess = hottest.temperature - limit
    reason = _UNDER_CREEP.format(excess=excess) if excess > 0 else ""
    sheet.require("fatigue_temperature_valid", hottest.temperature, limit, reason=reason)
