"""What would pass. A `subject` is a check's name, a Result or a check object; keyword inputs replace its own.

A check object is recomputed first if that is due, and is not changed. All of its load cases must pass.
"""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..calc.declarations import Input
from ..calc.errors import CheckError, InputError
from ..calc.figures import Chart, Level
from ..calc.result import Result
from ..calc.text import Text, brief_repr, join
from ..calc.units import convert
from ..sizing.changes import Change, find_changes, size_changes
from ..sizing.limits import curve, lowest_turn, results_over
from ..sizing.problem import Problem
from ..sizing.selection import filters_of
from ..sizing.window import Window, find_window
from ..standards import get_check

_NO_SUBJECT = Text(
    "subject = {given}: must be a check's name, a Result or a check object.",
    "subject = {given}: нужно имя расчёта, результат или объект расчёта.",
)
_PRESENT = Text("Present value", "Текущее значение")
_ONLY_OUTSIDE = (
    "No size passes, but {count} from {name} on break only a limit of the method. "
    "Set accept_outside_scope to list them."
)


def solve(subject: Any, vary: str, between: Sequence[Any], **inputs: Any) -> float:
    """The value of the input `vary` at the lowest turn of the verdict, on its passing side, in its declared unit.

    Raises InputError where nothing in the range passes, or everything does.
    """
    return lowest_turn(_problem(subject, inputs), vary, between)


def sweep(subject: Any, vary: str, over: Iterable[Any], **inputs: Any) -> list[Result]:
    """A Result for each value of the input `vary`. Raises InputError for a value that is not allowed."""
    return results_over(_problem(subject, inputs), vary, over)


def select(subject: Any, **inputs: Any) -> list[Result]:
    """The Results of the standard sizes or fits that pass, smallest first. `Result.size` names each."""
    changes = standard_changes(subject, **inputs)
    if not changes and (outside := standard_changes(subject, **inputs | {"accept_outside_scope": True})):
        warnings.warn(_ONLY_OUTSIDE.format(count=len(outside), name=outside[0].result.size), stacklevel=2)
    return [change.result for change in changes]


def standard_changes(subject: Any, **inputs: Any) -> list[Change]:
    """What `select` finds, as changes that a document can apply."""
    problem = _problem(subject, {})
    filters = {name: inputs.pop(name) for name in filters_of(problem.check) if name in inputs}
    return list(size_changes(problem.overridden(inputs), filters))


def smallest_changes(subject: Any, **inputs: Any) -> list[Change]:
    return find_changes(_problem(subject, inputs))


def window(subject: Any, **inputs: Any) -> Window | None:
    return find_window(_problem(subject, inputs))


def variable_inputs(subject: Any) -> list[Input]:
    """Those that `utilisation_chart` can draw without being given a range."""
    result = _problem(subject, {}).run()
    declared = (result.declaration.inputs[name] for name, value in result.inputs.items() if value)
    return [item for item in declared if item.kind in ("number", "count")] if result.utilisation is not None else []


def utilisation_chart(subject: Any, vary: str, between: Sequence[Any] | None = None, **inputs: Any) -> Chart:
    # Imported late: `solve` needs nothing of the reports.
    from ..report.pictures import sweep_chart

    problem = _problem(subject, inputs)
    trials = curve(problem, vary, between)
    chart = sweep_chart(vary, [trial.value for trial in trials], [trial.result for trial in trials])
    if vary not in problem.given or problem.set_by_cases(vary):
        return chart
    present = convert(problem.given[vary], problem.check.inputs[vary].unit, chart.x.unit)
    return chart._replace(items=[*chart.items, Level(_PRESENT, present, "ink", on="x")])


def _problem(subject: Any, inputs: Mapping[str, Any]) -> Problem:
    if isinstance(subject, str):
        problem = Problem(get_check(subject))
    elif isinstance(subject, Result):
        problem = Problem.of(subject)
    elif hasattr(type(subject), "isDerivedFrom"):  # asks the type, as a deleted object raises at any question
        problem = _of_object(subject)
    else:
        raise InputError(_NO_SUBJECT.format(given=brief_repr(subject)), "subject")
    return problem.overridden(inputs)


def _of_object(check: Any) -> Problem:
    # Imported late: a check's name needs no FreeCAD.
    from ..document.checks import current_outcome
    from ..document.load_cases import linked_cases

    outcome = current_outcome(check)
    # An input that is missing or refused may be the very one that is asked for.
    if outcome.result is None and not (outcome.at_fault and outcome.inputs.values):
        raise CheckError(join(": ", [check.Label, outcome.error]))
    return Problem(get_check(check.CheckKind), *outcome.inputs, linked_cases(check))
