"""What may be changed to make a bearing pass, and the fits that it may be made to."""

from __future__ import annotations

from collections.abc import Iterator

from ...calc.declarations import State
from ...calc.engine import run_check
from ...calc.variants import FROM_MODEL, Candidate, Knob, Sources, lessened, scaled
from ..iso_fit.search import GRADE_PAIRS, fits_within
from . import CHECK

_OTHER_FORMS = ("diametral_clearance", "min_clearance_um", "max_clearance_um")
# Coarser grades scatter by more than the clearance of an oil film.
_GRADES = GRADE_PAIRS[GRADE_PAIRS.index((9, 9)) : GRADE_PAIRS.index((6, 5)) + 1]
# µm for each mm of the diameter; twice the most that is usual.
_LOOSEST = 8.0


def knobs(state: State) -> Iterator[Knob]:
    yield from lessened(state, "radial_load")
    yield from scaled(state, 2, "bearing_width", "bearing_diameter")
    yield from scaled(state, 4, "feed_pressure")
    # Too much of either heats the oil, and too little thins the film.
    has_limits = "fit" in state or "min_clearance_um" in state
    for factor in (0.25, 4):
        yield from scaled(state, factor, "shaft_speed", *([] if has_limits else ["diametral_clearance"]))
    if state["cooling"] == "convection":
        yield from scaled(state, 4, "housing_area")
    if "oil" in state:
        grades = list(CHECK.inputs["oil"].choices)
        present = grades.index(state["oil"])
        yield Knob("oil", options=sorted(grades, key=lambda grade: abs(grades.index(grade) - present))[1:])
    if "lining" in state:
        yield Knob("lining", options=[name for name in CHECK.inputs["lining"].choices if name != state["lining"]])


def candidates(state: State, sources: Sources) -> Iterator[Candidate]:
    """Hole-basis clearance fits, the least mean clearance first."""
    if not state.get("bearing_diameter", 0) > 0:
        run_check(CHECK, state)  # refuses, and names all that is missing
    size = state["bearing_diameter"]
    # A modelled clearance stays; the fit takes precedence over it.
    dropped = dict.fromkeys(name for name in _OTHER_FORMS if sources.get(name) not in FROM_MODEL)
    fits = fits_within(size, 1, _LOOSEST * size + 50, "hole", _GRADES)
    for fit in sorted(fits, key=lambda fit: fit.min_clearance + fit.max_clearance):
        yield Candidate(fit.designation, dropped | {"fit": fit.designation})
