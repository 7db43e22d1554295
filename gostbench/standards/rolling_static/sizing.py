"""What may be changed to make a bearing pass."""

from __future__ import annotations

from collections.abc import Iterator

from ...calc.declarations import State
from ...calc.errors import InputError
from ...calc.reading import refusal
from ...calc.text import Text
from ...calc.variants import FROM_MODEL, Candidate, Knob, Sources, lessened, scaled, with_bore
from . import CHECK
from .provenance import ENVELOPE
from .sizes import find_size, standard_sizes, why_unknown

_GROOVES = ("inner_groove_radius", "outer_groove_radius")
# All that describes one particular bearing, rather than its mounting and its loads.
_OF_THE_BEARING = (
    *(name for name, item in CHECK.inputs.items() if item.measured),
    "catalogue_rating",
    "custom_rating_factor",
)

_NOT_HELD = Text(
    "bearing_type = {0}: the table of sizes holds deep_groove_ball and angular_contact_ball only.",
    "bearing_type = {0}: в таблице типоразмеров есть только deep_groove_ball и angular_contact_ball.",
)


def knobs(state: State) -> Iterator[Knob]:
    yield from lessened(state, "radial_load", "axial_load")
    if "catalogue_rating" in state or "designation" in state:
        return
    yield from scaled(state, 2, "element_diameter", "effective_roller_length", "total_roller_length")
    if count := state.get("element_count"):
        yield Knob("element_count", options=range(count + 1, count + 1 + min(count, 40)))


def consequences(state: State, sources: Sources, changed: State) -> State:
    """Measured grooves keep their ratio to the ball."""
    if not (changed.get("element_diameter") and state.get("element_diameter")):
        return {}
    growth = changed["element_diameter"] / state["element_diameter"]
    return {name: growth * state[name] for name in _GROOVES if sources.get(name) in FROM_MODEL}


def candidates(state: State, sources: Sources) -> Iterator[Candidate]:
    """Those whose balls the table holds."""
    present = find_size(state.get("designation", ""))
    if present is None and "designation" in state:
        raise refusal(CHECK.inputs["designation"], state["designation"], why_unknown(state["designation"]))
    kind = state.get("bearing_type", present.bearing_type if present else "deep_groove_ball")
    sizes = [size for size in standard_sizes() if size.bearing_type == kind and size.ball_diameter]
    if not sizes:
        raise InputError(_NOT_HELD.format(kind), "bearing_type")
    seat = [None if sources.get(name) in FROM_MODEL else state.get(name) for name in ENVELOPE[1:]]
    sizes.sort(key=lambda size: size.envelope)
    bores = [(size.bore_diameter, size) for size in sizes]
    for size in with_bore(bores, state, sources, present.bore_diameter if present else 0.0):
        if size.has_envelope(None, *seat):
            choice = {"designation": size.designation}
            yield Candidate(size.designation, dict.fromkeys(_OF_THE_BEARING) | choice, choice)
