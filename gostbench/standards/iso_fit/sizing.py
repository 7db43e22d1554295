"""The fits that meet the requirements."""

from __future__ import annotations

from collections.abc import Iterator

from ...calc.declarations import State
from ...calc.engine import run_check
from ...calc.variants import Candidate, Sources
from . import CHECK
from .calculation import REQUIRED
from .search import fits_within

# µm; beyond any fit.
_UNBOUNDED = 1e6


def candidates(state: State, sources: Sources) -> Iterator[Candidate]:
    """In the order of the search: coarsest, and so cheapest, first."""
    # The size may stand in the fit's text; any fit serves to have it read.
    known = {name: state[name] for name in ("nominal_size", "fit") if name in state}
    size = run_check(CHECK, {"fit": "JS7"} | known).inputs["nominal_size"]
    own_size = {} if "nominal_size" in state else {"nominal_size": size}
    least, greatest = state.get(REQUIRED[0], -_UNBOUNDED), state.get(REQUIRED[1], _UNBOUNDED)
    options = CHECK.defaults | dict(state)
    if least >= greatest:
        run_check(CHECK, state)
    for fit in fits_within(size, least, greatest, options["search_system"], round_js=options["round_js"]):
        yield Candidate(fit.designation, own_size | {"fit": fit.designation})
