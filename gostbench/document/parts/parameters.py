"""The parameters of a standard part as properties, and how choosing a size fills the dimensions."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from ...calc.declarations import Input, State
from ...calc.errors import InputError
from ..inputs import evaluate_expression, expressions_of
from ..properties import (
    INTERNAL,
    NOT_SET,
    ensure_declared,
    ensure_property,
    property_name,
    put,
    show_property,
    stored_value,
    write_property,
)
from ..proxy import DocumentObject
from .kind import PartKind, Values

# The size that the dimensions were last filled for. As a property, it follows undo.
_FILLED_FOR = "_FilledFor"


def set_up_parameters(obj: DocumentObject, kind: PartKind) -> None:
    ensure_property(obj, "String", _FILLED_FOR, "Internal", "", INTERNAL)
    for declared in kind.parameters.values():
        ensure_declared(obj, declared)


def parameters_of(obj: DocumentObject, kind: PartKind) -> Values:
    """What the properties say now, as `PartKind.complete` returns it. Raises InputError."""
    return kind.complete(_given(obj, kind.parameters.values()))


def write_parameters(obj: DocumentObject, kind: PartKind, values: State) -> None:
    """Takes what `PartKind.complete` returns."""
    for name, declared in kind.parameters.items():
        write_property(obj, declared, values[name])
    put(obj, _FILLED_FOR, json.dumps({item.name: values[item.name] for item in kind.size_inputs}))


def settle_parameters(obj: DocumentObject, kind: PartKind) -> Values:
    """Like `parameters_of`, but follows the size, and the expressions that read what it fills."""
    follow_size(obj, kind)
    values = parameters_of(obj, kind)
    for _ in kind.parameters:
        write_parameters(obj, kind, values)
        before, values = values, parameters_of(obj, kind)
        if values == before:
            break
    return values


def follow_size(obj: DocumentObject, kind: PartKind, anew: bool = False) -> None:
    """Fills the dimensions if another size was chosen, or `anew` from the same one.

    A size that the tables lack fills nothing: it may be half way to one that they hold.
    """
    try:
        chosen = kind.read_size(_given(obj, kind.size_inputs))
        standard = kind.standard(chosen)
    except InputError:
        return
    before, driven = read_record(obj, _FILLED_FOR) or chosen, expressions_of(obj)
    changed = [item.name for item in kind.size_inputs if anew or chosen[item.name] != before.get(item.name)]
    for name in {filled for choice in changed for filled in kind.filled_by(choice)}:
        if name in standard and property_name(name) not in driven:
            write_property(obj, kind.parameters[name], standard[name])
    put(obj, _FILLED_FOR, json.dumps({item.name: chosen[item.name] for item in kind.size_inputs}))


def show_dimensions(obj: DocumentObject, kind: PartKind) -> None:
    """Hides those that do not apply. It goes by the bare properties, so that a missing dimension can be entered."""
    state = {name: stored_value(obj, property_name(name)) for name in kind.parameters}
    for declared in kind.dimensions:
        show_property(obj, property_name(declared.name), declared.applies(state))


def read_record(obj: DocumentObject, name: str) -> Values:
    """The values in a hidden property; none if it is empty or damaged."""
    try:
        return dict(json.loads(getattr(obj, name)))
    except (ValueError, TypeError):
        return {}


def _given(obj: DocumentObject, items: Iterable[Input]) -> dict[str, Any]:
    """Expressions are evaluated here, as a property would round a count and take a force for a length."""
    driven = expressions_of(obj)
    given = {}
    for declared in items:
        name = property_name(declared.name)
        value = evaluate_expression(obj, declared, driven[name]) if name in driven else stored_value(obj, name)
        given[declared.name] = None if isinstance(value, str) and value == NOT_SET else value
    return given
