"""Declared inputs, results and criteria as FreeCAD properties."""

from __future__ import annotations

import math
import sys
from functools import cache
from typing import Any, NamedTuple

import FreeCAD as App

from ..calc.declarations import CRITERIA, Check, Criterion, Input, Output
from ..calc.formulas import plain_symbol
from ..calc.reading import check_range, refusal
from ..calc.text import LANGUAGES, Text, localise
from ..calc.units import UNIT_LABELS
from .proxy import DocumentObject

Declared = Input | Output | Criterion

READ_ONLY, UNSAVED_VALUE, HIDDEN, OUTPUT, UNSAVED = 1, 2, 4, 8, 32
RESULT = READ_ONLY | OUTPUT
# A file holds no true pass flag: the addon sets them on opening, so without it none can go stale.
PASS_FLAG = RESULT | UNSAVED_VALUE
INTERNAL = RESULT | HIDDEN

NOT_SET = "(not set)"

# Only types that 0.20 and 1.0 both have, with the size of the declared unit in FreeCAD's mm, kg and s.
# Unlike Length, Distance does not turn a negative number into 0.
_QUANTITIES = {
    "mm": ("Distance", App.Units.Length, 1.0),
    "deg": ("Angle", App.Units.Angle, 1.0),
    "N": ("Force", App.Units.Force, 1e3),
    "kN": ("Force", App.Units.Force, 1e6),
    "MPa": ("Pressure", App.Units.Pressure, 1e3),
}
_TYPES = {"count": "Integer", "numbers": "FloatList", "flag": "Bool", "choice": "Enumeration", "text": "String"}
_EMPTY = {"number": math.nan, "count": 0, "numbers": [], "flag": False, "choice": NOT_SET, "text": ""}
# A Float shows two decimals, which would be 0.00 for these.
_SMALL_UNITS = ("1/K", "1/%", "mm/N", "rad", "rad/(N*mm)", "Pa*s")
_LARGEST_INTEGER = 2**31 - 1
_WITH_OWNER = 2
_Quantity = App.Units.Quantity


class _Layout(NamedTuple):
    """What a declaration makes of its property, worked out once: a scan adds some hundred thousand properties."""

    declared: Declared  # held, so that its id stays its own
    name: str
    type: str
    group: str
    tip: str
    initial: Any  # in its stored form


_layouts: dict[int, _Layout] = {}  # by id, as a declaration cannot be hashed


@cache
def property_name(name: str) -> str:
    return "".join(word[:1].upper() + word[1:] for word in name.split("_"))


def published_by(check: Check) -> list[Output | Criterion]:
    """The results and criteria that are properties."""
    return [*(output for output in check.outputs.values() if output.public), *check.criteria.values()]


def has_property(obj: DocumentObject, name: str) -> bool:
    """Unlike `hasattr`, this does not take the property of a linked object for the link's own."""
    try:
        owner, _ = obj.getPropertyByName(name, _WITH_OWNER)
    except AttributeError:
        return False
    return owner is obj


def ensure_property(obj: DocumentObject, kind: str, name: str, group: str, tip: str, flags: int = 0) -> bool:
    """Adds `App::Property<kind>` if it is missing, and says whether it was. A Text tooltip shows both languages."""
    if has_property(obj, name):
        return False
    tip = _both_languages(tip)
    obj.addProperty(f"App::Property{kind}", name, str(group), tip, flags, bool(flags & READ_ONLY), bool(flags & HIDDEN))
    return True


def ensure_declared(obj: DocumentObject, declared: Declared, prefix: str = "", group: str = "", flags: int = 0) -> bool:
    """Adds the property of an input, a result or a criterion, and says whether it was missing.

    A new input holds its default, and a new result is empty.
    """
    layout = _layout(declared)
    name, group = prefix + layout.name, group or layout.group
    if isinstance(declared, Criterion):
        return ensure_property(obj, layout.type, name, group, layout.tip, PASS_FLAG)
    added = ensure_property(obj, layout.type, name, group, layout.tip, flags)
    # After a change of kind, one kind's result may be the other's input. Unlike a flag, a status can be taken back.
    if not added:
        obj.setGroupOfProperty(name, group)
        obj.setDocumentationOfProperty(name, layout.tip)
    if isinstance(declared, Output):
        obj.setPropertyStatus(name, ["ReadOnly", "Output"])
    elif not added:
        obj.setPropertyStatus(name, ["-ReadOnly", "-Output"])
    if isinstance(declared, Input) and declared.kind == "choice":
        choices = [*declared.choices] if declared.default is not None else [NOT_SET, *declared.choices]
        if obj.getEnumerationsOfProperty(name) != choices:
            setattr(obj, name, choices)
    if added and layout.initial:
        _assign(obj, name, layout.type, layout.initial)
    return added


def initial_value(declared: Input) -> Any:
    """What `ensure_declared` gives a new property, in its stored form."""
    return _layout(declared).initial


def tooltip(declared: Declared) -> Text:
    def in_language(language: str) -> str:
        pieces = [declared.caption, plain_symbol(declared.symbol, language), UNIT_LABELS[declared.unit]]
        text = ", ".join(filter(None, (localise(piece, language) for piece in pieces)))
        if isinstance(declared, Input):
            return f"{text}. {localise(declared.hint, language)}" if declared.hint else text
        return f"{text} ({localise(declared.clause, language)})" if declared.clause else text

    return Text(*map(in_language, LANGUAGES))


def stored_form(declared: Input | Output, value: Any) -> Any:
    """A value in the declared unit as its property holds it. None is the empty value: NaN, false and so on."""
    if declared.kind == "choice" and value is None and isinstance(declared, Input):
        value = declared.default
    if value is None:
        return _EMPTY[declared.kind]
    match declared.kind:
        case "number":
            return float(value) * (_QUANTITIES[declared.unit][2] if declared.unit in _QUANTITIES else 1.0)
        case "numbers":
            return [float(number) for number in value]
        case "count":
            return int(value)
        case "flag":
            return bool(value)
    return str(value)


def stored_value(obj: DocumentObject, name: str) -> Any:
    """What a property holds, a quantity as its bare number in FreeCAD's units."""
    # Read as an attribute, each quantity would cost FreeCAD a leaked reference.
    value = obj.getPropertyByName(name)
    return value.Value if type(value) is _Quantity else value


def read_property(obj: DocumentObject, declared: Input) -> Any:
    """An input's property as `calc.reading.read_value` takes it, which also verifies a quantity's unit."""
    value = obj.getPropertyByName(property_name(declared.name))
    if declared.unit == "deg" and is_quantity(declared):
        return value.Value  # see `write_property`
    return None if declared.kind == "choice" and value == NOT_SET else value


def write_property(obj: DocumentObject, declared: Input | Output, value: Any) -> Any:
    """Writes a value in the declared unit, if it is not there already, and returns its stored form."""
    name, stored = property_name(declared.name), stored_form(declared, value)
    current = obj.getPropertyByName(name)
    if type(current) is _Quantity:
        unit = _QUANTITIES[declared.unit][1]
        if not (math.isnan(current.Value) if math.isnan(stored) else current == _Quantity(stored, unit)):
            # An expression in another unit leaves that unit on the property. An Angle cannot be given its own back.
            if isinstance(declared, Input) and declared.unit != "deg" and current.Unit != unit:
                setattr(obj, name, unit)
            setattr(obj, name, stored)
    elif not _same(current, stored):
        _assign(obj, name, _layout(declared).type, stored)
    return stored


def put(obj: DocumentObject, name: str, stored: Any) -> None:
    """Writes only a change, so that a document that was merely re-checked is not modified."""
    if not _same(stored_value(obj, name), stored):
        setattr(obj, name, stored)


def show_property(obj: DocumentObject, name: str, shown: bool) -> None:
    if ("Hidden" in obj.getEditorMode(name)) == shown:
        obj.setPropertyStatus(name, "-Hidden" if shown else "Hidden")


def is_quantity(declared: Input | Output) -> bool:
    return declared.kind == "number" and declared.unit in _QUANTITIES


def refuse_unstorable(declared: Input, value: Any) -> None:
    """Raises InputError for a value that its property would change without a word."""
    largest = {"Angle": 360, "Integer": _LARGEST_INTEGER}.get(_property_type(declared))
    if largest is not None and value is not None and abs(value) > largest:
        check_range(declared, value)
        reason = Text("must be between -{0} and {0}", "должно быть от -{0} до {0}")
        raise refusal(declared, value, reason.format(largest))


def _property_type(declared: Input | Output) -> str:
    if declared.kind != "number":
        return _TYPES[declared.kind]
    if declared.unit in _QUANTITIES:
        return _QUANTITIES[declared.unit][0]
    return "Precision" if declared.small or declared.unit in _SMALL_UNITS else "Float"


def _layout(declared: Declared) -> _Layout:
    if (layout := _layouts.get(id(declared))) is None:
        name, tip = property_name(declared.name), _both_languages(tooltip(declared))
        if isinstance(declared, Criterion):
            layout = _Layout(declared, name, "Bool", str(CRITERIA), tip, False)
        else:
            initial = stored_form(declared, declared.default if isinstance(declared, Input) else None)
            layout = _Layout(declared, name, _property_type(declared), str(declared.group), tip, initial)
        _layouts[id(declared)] = layout
    return layout


def _assign(obj: DocumentObject, name: str, kind: str, stored: Any) -> None:
    # With its own limits, a Precision would turn a negative number into 0.
    setattr(obj, name, (stored, -sys.float_info.max, sys.float_info.max, 1e-6) if kind == "Precision" else stored)


def _both_languages(tip: str) -> str:
    return f"{tip.en}\n{tip.ru}" if isinstance(tip, Text) else tip


def _same(first: Any, second: Any) -> bool:
    return bool(first == second or (first != first and second != second))
