"""What may be changed to make a bushing pass, and the pairs of fits that it may be made to."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, product

from ...calc.declarations import State
from ...calc.engine import run_check
from ...calc.result import Result
from ...calc.text import Text
from ...calc.variants import Candidate, Knob, Sources, lessened
from . import CHECK
from .housing import CUSTOM_DEVIATIONS, HOUSING, tightest_offered
from .recommendation import Joint
from .shaft import ON_SHAFT

# For each joint. A search finds hundreds that differ by a few micrometres.
_OFFERED = 6
_PAIR = Text("{0} in the housing, {1} on the shaft", "{0} в корпус, {1} на вал")


def knobs(state: State) -> Iterator[Knob]:
    return lessened(state, "moisture_change", "temperature_change")


def candidates(state: State, sources: Sources) -> Iterator[Candidate]:
    """In the order of the recommendation."""
    no_fits = dict.fromkeys(("housing_fit", "shaft_fit", *CUSTOM_DEVIATIONS))
    advice = run_check(CHECK, {**state, **no_fits})
    if advice.inputs["backlash_free_guide"]:
        return
    for housing, shaft in product(_fits(HOUSING, advice), _fits(ON_SHAFT, advice)):
        yield Candidate(_PAIR.format(housing, shaft), no_fits | {"housing_fit": housing, "shaft_fit": shaft})


def _fits(joint: Joint, advice: Result) -> list[str]:
    values, size = advice.values, advice.inputs[joint.size_name]
    if values[f"{joint.quantity}_source"] == "table":
        return values[f"recommended_{joint.name}_fits"].split(", ")
    least = values[f"allowed_min_{joint.quantity}_um"]
    greatest = values.get(f"allowed_max_{joint.quantity}_um") or tightest_offered(size, least)
    return [fit.designation for fit in islice(joint.fits_within(size, least, greatest), _OFFERED)]
