"""The input properties of a check object, and where each value comes from.

A property always shows the value in use. Beside each stands a hidden record of its origin: "typed", or the source
and the value that we filled in. One record per input keeps undo exact, and its value tells what was typed while the
addon was missing.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple, cast

import FreeCAD as App

from ..calc.declarations import Check, Input
from ..calc.reading import input_title, read_value, refusal, value_text
from ..calc.result import SOURCE_CAPTIONS, Source
from ..calc.text import Text
from ..calc.units import UNIT_LABELS
from ..geometry.recognition import Question, Recognition
from .properties import (
    INTERNAL,
    ensure_declared,
    ensure_property,
    initial_value,
    is_quantity,
    property_name,
    put,
    read_property,
    show_property,
    stored_value,
    write_property,
)
from .proxy import DocumentObject

_TYPED = "typed"
# A typed 20 agrees with a measured 19.99.
_AGREEMENT = 1e-3

_CONTRADICTS = Text(
    "{name} = {value} is used, but the model has {measured}.",
    "{name}: принято {value}, но в модели {measured}.",
)
_BARE_NUMBER = Text(
    "{name}: the expression gives the bare number {value}, which is taken to be in {unit}.",
    "{name}: выражение даёт число {value} без единицы измерения; принята единица {unit}.",
)
_FAILED_EXPRESSION = Text("the expression {expression} failed ({cause})", "ошибка в выражении {expression} ({cause})")
_HIDDEN_REFERENCE = Text(
    "a hidden reference does not follow changes, so the verdict could go stale; use a plain one",
    "скрытая ссылка (hiddenref) не отслеживает изменения, и вывод мог бы устареть; используйте обычную",
)


class Inputs(NamedTuple):
    """What a calculation is given."""

    values: dict[str, Any]
    sources: dict[str, Source]
    warnings: list[str]


def set_up_inputs(obj: DocumentObject, check: Check) -> None:
    for declared in check.inputs.values():
        added, origin = ensure_declared(obj, declared), origin_name(declared)
        origin_added = ensure_property(obj, "String", origin, "Internal", "", INTERNAL)
        if added:
            setattr(obj, origin, _record("default", initial_value(declared)))
        elif origin_added:
            _fill(obj, declared, declared.default, "default")


def origin_name(declared: Input) -> str:
    return f"_{property_name(declared.name)}Origin"


def source_of(obj: DocumentObject, declared: Input) -> Source:
    return "expression" if property_name(declared.name) in expressions_of(obj) else _recorded_source(obj, declared)


def expressions_of(obj: DocumentObject) -> dict[str, str]:
    """By property. An expression on a part of a property, such as `Load.Value`, counts as one that reads it."""
    expressions = {}
    for path, expression in obj.ExpressionEngine:
        name, *rest = re.split(r"[.\[]", path.lstrip("."))
        expressions[name] = f".{name}" if rest and not _is_hidden(expression) else expression
    return expressions


def type_input(obj: DocumentObject, declared: Input, value: Any) -> None:
    """Stores a value in the declared unit, in place of any expression. None gives the input back."""
    name = property_name(declared.name)
    for path, _ in obj.ExpressionEngine:
        if re.match(rf"\.?{name}\b", path):
            obj.setExpression(path, None)
    if value is None:
        _fill(obj, declared, declared.default, "default")
    else:
        write_property(obj, declared, value)
        mark_typed(obj, declared)


def mark_typed(obj: DocumentObject, declared: Input) -> None:
    put(obj, origin_name(declared), _TYPED)


def mark_foreign_edits(obj: DocumentObject, check: Check) -> None:
    """For a check that was saved without the addon. Otherwise a difference means nothing: a redo may leave one."""
    for declared in check.inputs.values():
        filled = stored_value(obj, origin_name(declared)).partition(" ")[2]
        if filled != _spelled(stored_value(obj, property_name(declared.name))):
            mark_typed(obj, declared)


def typed_inputs(obj: DocumentObject, check: Check) -> dict[str, Any]:
    """The typed properties, not yet read."""
    expressions = expressions_of(obj)
    return {
        name: read_property(obj, declared)
        for name, declared in check.inputs.items()
        if property_name(name) not in expressions and _recorded_source(obj, declared) == _TYPED
    }


def bound_inputs(obj: DocumentObject, check: Check) -> Inputs:
    """The values of the expressions. We evaluate them ourselves, as a property loses or misreads their units."""
    bound = Inputs({}, {}, [])
    expressions = expressions_of(obj)
    for name, declared in check.inputs.items() if expressions else ():
        if (expression := expressions.get(property_name(name))) is None:
            continue
        raw = evaluate_expression(obj, declared, expression)
        bound.values[name], bound.sources[name] = read_value(declared, raw), "expression"
        if bound.values[name] is None:
            raise refusal(declared, None, Text("the expression gives no value", "выражение не даёт значения"))
        # FreeCAD alone would take 5000 for 5 N.
        if is_quantity(declared) and declared.unit not in ("mm", "deg") and bound.values[name] and _is_bare(raw):
            value, unit = bound.values[name], UNIT_LABELS[declared.unit]
            bound.warnings.append(_BARE_NUMBER.format(name=input_title(declared), value=value, unit=unit))
    return bound


def gather(check: Check, found: Recognition, typed: Mapping[str, Any], bound: Inputs) -> Inputs:
    """Each input from the first of: an expression, a typed value, the solid."""
    own = {name: read_value(check.inputs[name], raw) for name, raw in typed.items()} | bound.values
    own = {name: value for name, value in own.items() if value is not None}
    notes = [note for note in found.notes if not (isinstance(note, Question) and own.keys() >= set(note.answers))]
    gathered = Inputs(dict(found.inputs), {}, [*notes, *bound.warnings])
    gathered.sources.update({name: "assumed" if name in found.assumed else "model" for name in found.inputs})
    for name, value in own.items():
        if gathered.sources.get(name) == "model" and not _agree(value, found.inputs[name]):
            gathered.warnings.append(_contradiction(check.inputs[name], value, found.inputs[name]))
        gathered.values[name], gathered.sources[name] = value, bound.sources.get(name, "typed")
    return gathered


def show_inputs(
    obj: DocumentObject, check: Check, values: Mapping[str, Any], sources: Mapping[str, Source], asked: Collection[str]
) -> None:
    """Writes the values in use. Hides the inputs that do not apply, unless the user gave them or is `asked` to."""
    state = {**check.defaults, **values}
    listing = []
    for name, declared in check.inputs.items():
        source = sources.get(name, "default")
        shown = source in ("typed", "expression") or name in asked or declared.applies(state)
        if source in ("typed", "expression"):
            mark_typed(obj, declared)
            if source == "expression":
                write_property(obj, declared, values[name])
        else:
            _fill(obj, declared, state.get(name) if shown else None, source)
        show_property(obj, property_name(name), shown)
        if shown and name in state:
            listing.append(f"{property_name(name)}: {source}")
    put(obj, "InputSources", listing)


def was_measured(obj: DocumentObject, check: Check) -> bool:
    return any(declared.measured and _recorded_source(obj, declared) == "model" for declared in check.inputs.values())


def _fill(obj: DocumentObject, declared: Input, value: Any, source: Source) -> None:
    # A file keeps 16 decimal places, and the record must still fit after reopening.
    value = round(value, 15) if isinstance(value, float) else value
    put(obj, origin_name(declared), _record(source, write_property(obj, declared, value)))


def _record(source: Source, stored: Any) -> str:
    return f"{source} {_spelled(stored)}"


def _recorded_source(obj: DocumentObject, declared: Input) -> Source:
    source = stored_value(obj, origin_name(declared)).partition(" ")[0]
    return cast(Source, source) if source in SOURCE_CAPTIONS else "typed"


def _spelled(stored: Any) -> str:
    if isinstance(stored, list):
        return " ".join(map(_spelled, stored))
    return f"{stored:.12g}" if isinstance(stored, float) else str(stored)


def evaluate_expression(obj: DocumentObject, declared: Input, expression: str) -> Any:
    if _is_hidden(expression):
        raise refusal(declared, None, _HIDDEN_REFERENCE)
    try:
        return obj.evalExpression(expression)
    except Exception as error:  # FreeCAD's errors share no narrower base
        cause = str(error).strip().partition("\n")[0]
        raise refusal(declared, None, _FAILED_EXPRESSION.format(expression=expression, cause=cause)) from None


def _is_hidden(expression: str) -> bool:
    return bool(re.search(r"\b(hiddenref|href)\(", expression))


def _is_bare(raw: Any) -> bool:
    return not isinstance(raw, str) and getattr(raw, "Unit", App.Units.Unit()) == App.Units.Unit()


def _agree(value: Any, measured: Any) -> bool:
    if isinstance(value, tuple):
        return len(value) == len(measured) and all(map(_agree, value, measured))
    if isinstance(value, float):
        return math.isclose(value, measured, rel_tol=_AGREEMENT, abs_tol=_AGREEMENT)
    return bool(value == measured)


def _contradiction(declared: Input, value: Any, measured: Any) -> Text:
    value, measured = (value_text(each, declared.unit) for each in (value, measured))
    return _CONTRADICTS.format(name=input_title(declared), value=value, measured=measured)
