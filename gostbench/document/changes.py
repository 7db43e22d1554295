"""Makes a change that sizing proposes in the document, where a parameter that we can set stands behind it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from functools import partial
from typing import Any, NamedTuple

from ..calc.declarations import Input
from ..calc.errors import CheckError, InputError
from ..calc.text import Text, join
from ..calc.variants import FROM_MODEL, Candidate
from ..sizing.changes import Change
from .checks import current_outcome, result_of, set_inputs
from .drivers import Driver, dimensions_of
from .inputs import source_of
from .links import with_upstream
from .parts.kinds import get_kind
from .parts.parameters import parameters_of
from .parts.part_object import is_standard_part
from .properties import property_name
from .proxy import DocumentObject, undo_step
from .shapes import pieces_of, references_of

# A model may give a diameter as a radius, and a length to both sides of a plane.
_PROPORTIONS = (1.0, 0.5, 2.0)
_SAME = 1e-4  # a measurement has four decimals
_CORRECTIONS = 4

_SETS = Text("Sets {0}.", "Будет изменено: {0}.")
_SETS_SOME = Text(
    "Sets whichever of these drives the dimension: {0}.", "Будет изменено то из следующего, что задаёт размер: {0}."
)
_SET = Text("Changed {0}. The check passes.", "Изменено: {0}. Расчёт проходит.")
_NO_PARAMETER = Text(
    "No parameter of this document sets this dimension. Change the model itself.",
    "В этом документе нет параметра, который задаёт этот размер. Измените саму модель.",
)
_COMPUTED = Text(
    "{0} is not set by one constant of this document. Change its expression, or what that reads.",
    "{0} задаётся не одной константой этого документа. Измените выражение или то, на что оно ссылается.",
)
_OVERRIDDEN = Text(
    "{0} is typed over the model's own dimension, so the part would stay as it is. Clear the typed value first.",
    "{0} введён поверх размера модели, поэтому сама деталь не изменилась бы. Сначала удалите введённое значение.",
)
_ANOTHER_PART = Text(
    "The model is no standard part that comes in this size. Replace it.",
    "Модель не является стандартной деталью, у которой есть такой типоразмер. Замените её.",
)
_NO_PASS = Text(
    "The change gave no pass, and is taken back. {0}", "Изменение не привело к выполнению условий и отменено. {0}"
)


class Plan(NamedTuple):
    possible: bool
    text: Text  # what would be set, or why nothing can be


class _Edit(NamedTuple):
    """`make` registers how to take itself back, and returns the labels of what it has set."""

    labels: Sequence[str]
    make: Callable[[ExitStack], Sequence[str]]
    certain: bool = True


def plan_change(check: DocumentObject, change: Change) -> Plan:
    """Changes nothing. A parameter behind a measured dimension is found by its value, so `apply_change` may fail."""
    try:
        edit = _edit(check, change)
    except CheckError as obstacle:
        return Plan(False, join("", [obstacle.text]))
    return Plan(True, (_SETS if edit.certain else _SETS_SOME).format(", ".join(edit.labels)))


def apply_change(check: DocumentObject, change: Change) -> Text:
    """Says what was set. Unless the recomputed check passes, raises CheckError and leaves all values as they were."""
    edit = _edit(check, change)
    with undo_step(check.Document, "Apply change"), ExitStack() as undo:
        undo.callback(check.Document.recompute)
        labels = edit.make(undo)
        check.Document.recompute()
        outcome = current_outcome(check)
        if outcome.status != "pass":
            raise CheckError(_NO_PASS.format(outcome.message))
        undo.pop_all()
    return _SET.format(", ".join(labels or edit.labels))


def _edit(check: DocumentObject, change: Change) -> _Edit:
    result = result_of(check)
    if change.size:
        return _size_edit(check, change.size)
    assert change.knob
    names = [change.knob.name, *change.knob.twins]
    declared, source = result.declaration.inputs[names[0]], result.sources.get(names[0])
    if source == "expression":
        drivers = [_constant_behind(Driver(check, property_name(declared.name)))]
    elif source == "model":
        drivers = _model_drivers(check, declared, result.given[declared.name])
    elif _is_measured(check, declared.name):
        raise CheckError(_OVERRIDDEN.format(property_name(declared.name)))
    else:
        return _typing(check, {name: change.value for name in names if name == names[0] or name in result.given})
    # A measured dimension may have several drivers, as each of two like flanges has its own.
    labels, make = [driver.label for driver in drivers], partial(_drive, check, drivers, names, change.value)
    return _Edit(labels, make, certain=len(drivers) == 1)


def _size_edit(check: DocumentObject, size: Candidate) -> _Edit:
    result = result_of(check)
    if not any(result.sources.get(name) in FROM_MODEL for name in size.inputs):
        return _typing(check, size.inputs)
    part = _standard_part(check)
    kind = part and get_kind(part.PartKind)
    choice = {name: value for name, value in size.choice.items() if kind and name in kind.parameters}
    if not (kind and choice):
        raise CheckError(_ANOTHER_PART)
    present = parameters_of(part, kind)
    try:
        standard = kind.standard(present | choice)
    except InputError:  # a size of another kind of part
        raise CheckError(_ANOTHER_PART) from None
    settings = {
        _constant_behind(Driver(part, property_name(name))): value
        for name, value in choice.items()
        if value != present[name] or len(choice) == 1
    }
    # What was typed for the old size, such as its catalogue rating, does not hold for the new one.
    own = [name for name in size.inputs if result.sources.get(name) in ("typed", "expression")]
    typed = _typing(check, {name: None for name in own if size.inputs[name] != result.given.get(name)})
    # What the standard leaves to the designer, such as a pipe's wall, stays.
    free = [name for name, value in standard.items() if not kind.is_fixed(name, value)]

    def make(undo: ExitStack) -> list[str]:
        # Choosing a size overwrites the dimensions, so they are put back last.
        for driver in (Driver(part, property_name(item.name)) for item in kind.dimensions):
            undo.callback(driver.restore, driver.save())
        undo.callback(check.Document.recompute)
        for driver, value in settings.items():
            undo.callback(driver.restore, driver.save())
            driver.assign(value)
        check.Document.recompute()
        for name in free:
            Driver(part, property_name(name)).assign(present[name])
        return [*(driver.label for driver in settings), *typed.make(undo)]

    return _Edit([*(driver.label for driver in settings), *typed.labels], make)


def _typing(check: DocumentObject, inputs: Mapping[str, Any]) -> _Edit:
    result = result_of(check)
    values = {name: value for name, value in inputs.items() if value != result.given.get(name)}
    sources = {name: source_of(check, result.declaration.inputs[name]) for name in values}
    drivers = {name: Driver(check, property_name(name)) for name in values}
    for name, source in sources.items():
        if source == "expression":
            if values[name] is None:
                raise CheckError(_COMPUTED.format(drivers[name].label))
            drivers[name] = _constant_behind(drivers[name])
    typed = {name: value for name, value in values.items() if sources[name] != "expression"}
    before = {name: result.given.get(name) if sources[name] == "typed" else None for name in typed}
    labels = [driver.label for driver in drivers.values()]

    def make(undo: ExitStack) -> list[str]:
        for name in values.keys() - typed.keys():
            _drive(check, [drivers[name]], [name], values[name], undo)
        undo.callback(set_inputs, check, **before)
        set_inputs(check, **typed)
        return labels

    return _Edit(labels, make)


def _is_measured(check: DocumentObject, name: str) -> bool:
    found = current_outcome(check).found
    return found is not None and name in found.inputs and name not in found.assumed


def _standard_part(check: DocumentObject) -> DocumentObject | None:
    parts = [piece.source for piece in pieces_of(references_of(check))]
    return parts[0] if len(parts) == 1 and is_standard_part(parts[0]) and parts[0].Document is check.Document else None


def _constant_behind(driver: Driver) -> Driver:
    constant, *others = driver.sources() or [None]
    if others or constant is None or not constant.is_settable:
        raise CheckError(_COMPUTED.format(driver.label))
    return constant


def _model_drivers(check: DocumentObject, declared: Input, measured: Any) -> list[Driver]:
    """The constants behind the model's parameters that could be this dimension, the likeliest first."""
    if part := _standard_part(check):
        kind = get_kind(part.PartKind)
        is_read = check.CheckKind in kind.checks
        if is_read and (name := kind.parameter_of(parameters_of(part, kind), check.CheckKind, declared.name)):
            return [_constant_behind(Driver(part, property_name(name)))]
    sources = [piece.source for piece in pieces_of(references_of(check))]
    upstream = with_upstream(sources)
    dimensions = list(dimensions_of(obj for obj in upstream if obj.Document is check.Document))
    found: dict[Driver, None] = {}
    obstacle = CheckError(_NO_PARAMETER)
    for proportion in () if isinstance(measured, str) else _PROPORTIONS:
        # A constant that is the dimension itself may stand behind a parameter that is not, as in `d / 2 + 1`.
        for driver in dimensions:
            for candidate in dict.fromkeys([driver, *filter(None, driver.sources())]):
                if not isinstance(candidate.value, str) and _same(abs(candidate.value), proportion * measured):
                    try:
                        found[_constant_behind(candidate)] = None
                    except CheckError as error:
                        obstacle = error
    if not found:
        raise obstacle
    return list(found)


def _drive(
    check: DocumentObject, drivers: Sequence[Driver], names: Sequence[str], wanted: Any, undo: ExitStack
) -> list[str]:
    """Keeps the change of each driver that brings one more of the inputs to the value. Raises CheckError."""
    labels: list[str] = []
    obstacle = _NO_PARAMETER
    for driver in drivers:
        before = _readings(check, names)
        reached = sum(_same(value, wanted) for value in before)
        if reached == len(names):
            return labels
        with ExitStack() as attempt:
            attempt.callback(check.Document.recompute)
            attempt.callback(driver.restore, driver.save())
            if sum(_same(value, wanted) for value in _aim(check, driver, names, before, wanted)) > reached:
                undo.push(attempt.pop_all())
                labels.append(driver.label)
            elif error := current_outcome(check).error:
                obstacle = _NO_PASS.format(error)
    if not labels:
        raise CheckError(obstacle)
    return labels


def _aim(check: DocumentObject, driver: Driver, names: Sequence[str], before: list[Any], wanted: Any) -> list[Any]:
    """Scales the driver as if the input were proportional to it, and corrects by secants. Returns the inputs."""
    if isinstance(wanted, str):
        driver.assign(wanted)
        return _readings(check, names)
    old = next((value for value in before if not _same(value, wanted)), None)
    if not old:
        return before
    saved, last, factor = driver.save(), (1.0, old), wanted / old
    for _ in range(_CORRECTIONS):
        try:
            driver.restore(saved)
            driver.scale(factor)
        except ValueError:  # a sketch without a solution
            return before
        after = _readings(check, names)
        moved = next((new for new, was in zip(after, before, strict=True) if not _same(new, was)), None)
        if moved is None or _same(moved, wanted) or moved == last[1]:
            break
        last, factor = (factor, moved), factor + (wanted - moved) * (factor - last[0]) / (moved - last[1])
    return after


def _readings(check: DocumentObject, names: Sequence[str]) -> list[Any]:
    """After a recompute. A twin without a value has that of the first; all are None where nothing is measured."""
    check.Document.recompute()
    values = current_outcome(check).inputs.values
    return [values.get(name, values.get(names[0])) for name in names]


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=1e-8, abs_tol=_SAME)
    return bool(first == second)
