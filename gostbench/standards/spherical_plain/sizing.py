"""What may be changed to make a bearing pass."""

from __future__ import annotations

from collections.abc import Iterator

from ...calc.declarations import State
from ...calc.errors import InputError
from ...calc.reading import refusal
from ...calc.text import Text
from ...calc.variants import Candidate, Knob, Sources, lessened, scaled, with_bore
from . import CHECK
from .sizes import TABULATED_INPUTS, find_size, standard_sizes, why_unknown

_RADIAL_ONLY = Text(
    "bearing_type = {0}: the table of sizes holds radial bearings only.",
    "bearing_type = {0}: в таблице типоразмеров есть только радиальные подшипники.",
)


def knobs(state: State) -> Iterator[Knob]:
    yield from lessened(state, "static_load", "dynamic_load")
    if "designation" in state:
        return
    if state["bearing_type"] != "thrust":
        yield from scaled(state, 3, "outer_ring_width")
    yield from scaled(state, 3, "sphere_diameter" if state["bearing_type"] == "radial" else "largest_contact_diameter")


def candidates(state: State, sources: Sources) -> Iterator[Candidate]:
    if state.get("bearing_type", "radial") != "radial":
        raise InputError(_RADIAL_ONLY.format(state["bearing_type"]), "bearing_type")
    present = find_size(state.get("designation", ""))
    if present is None and "designation" in state:
        raise refusal(CHECK.inputs["designation"], state["designation"], why_unknown(state["designation"]))
    dimensions = ("bore_diameter_mm", "outside_diameter_mm", "inner_ring_width_mm")
    rows = sorted(standard_sizes(), key=lambda row: [float(row[name]) for name in dimensions])
    sizes = [(float(row["bore_diameter_mm"]), row["designation"]) for row in rows]
    for name in with_bore(sizes, state, sources, float(present["bore_diameter_mm"]) if present else 0.0):
        yield Candidate(name, {**dict.fromkeys(TABULATED_INPUTS), "designation": name}, {"designation": name})
