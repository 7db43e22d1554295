"""The editing of one check in a panel: each change goes into the document at once, and Cancel takes all back."""

from __future__ import annotations

from typing import Any, NamedTuple

import FreeCAD as App

from ...calc.declarations import Check, Input
from ...calc.errors import InputError
from ...calc.reading import read_value, refusal
from ...calc.result import Source
from ...calc.text import Text
from ...document.changes import apply_change
from ...document.checks import outcome_of, set_inputs
from ...document.inputs import expressions_of, source_of, type_input, typed_inputs
from ...document.outcome import Outcome
from ...document.properties import property_name, read_property
from ...document.proxy import Document, DocumentObject, own_writes
from ...document.spreadsheets import spreadsheets_of
from ...sizing.changes import Change
from ...standards import get_check
from .editors import Expression
from .wording import tr

_EDIT = Text("Edit check", "Изменение расчёта")
_CANCEL = Text("Cancel the edit of a check", "Отмена изменения расчёта")
_BAD_EXPRESSION = Text("FreeCAD cannot use this expression ({cause})", "FreeCAD не принимает это выражение ({cause})")
_NO_EXPRESSION = Text("enter an expression after “=”", "введите выражение после «=»")
_TEXT = Text("the expression gives text, not a number", "выражение даёт текст, а не число")
_OWN_PROPERTIES = ("CheckKind", "KindForced", "Label", "LoadCases", "_PickedFaces")


class UndoStep:
    """An undo step that stays open while a panel does. Any other command of FreeCAD may close it meanwhile."""

    def __init__(self, title: Text) -> None:
        self._title = title
        self._id = 0
        self.resume()

    def resume(self) -> None:
        if not self._is_open():
            self._id = App.setActiveTransaction(tr(self._title), True)

    def close(self, abort: bool = False) -> None:
        if self._is_open():
            App.closeActiveTransaction(abort)

    def _is_open(self) -> bool:
        active = App.getActiveTransaction()
        return bool(active and active[1] == self._id)


class InputState(NamedTuple):
    value: Any
    source: Source
    expression: str
    in_model: bool


class _Entries(NamedTuple):
    """All that the user has entered into a check."""

    own: dict[str, Any]
    typed: dict[str, Any]
    expressions: dict[str, str]


class Session:
    def __init__(self, check: DocumentObject, adding: UndoStep | None = None) -> None:
        """`adding` is the step in which the check was just made; Cancel then removes it."""
        self.check = check
        self.doc: Document = check.Document
        self._names = self.doc.Name, check.Name
        self._is_new = adding is not None
        self.step = adding or UndoStep(_EDIT)
        self._at_start = _entries_of(check)
        self._by_kind: dict[str, _Entries] = {}

    @property
    def is_alive(self) -> bool:
        doc = App.listDocuments().get(self._names[0])
        return doc is self.doc and doc.getObject(self._names[1]) is self.check

    @property
    def declaration(self) -> Check:
        return get_check(self.check.CheckKind)

    @property
    def outcome(self) -> Outcome:
        return outcome_of(self.check)

    def applies(self, declared: Input) -> bool:
        return "Hidden" not in self.check.getEditorMode(property_name(declared.name))

    def state_of(self, declared: Input) -> InputState:
        outcome, name = self.outcome, declared.name
        in_model = bool(outcome.found and name in outcome.found.inputs)
        if outcome.result and outcome.result.sources.get(name) == "case":
            return InputState(outcome.result.given.get(name), "case", "", in_model)
        source = source_of(self.check, declared)
        try:
            value = read_value(declared, read_property(self.check, declared))
        except InputError:  # NaN, which stands for no value
            value = None
        if declared.kind == "count" and source == "default" and not value:
            value = declared.default
        expression = expressions_of(self.check)[property_name(name)] if source == "expression" else ""
        return InputState(value, source, expression, in_model)

    def references(self) -> list[str]:
        """The named cells and constraints of the document, as an expression reads them."""
        names = []
        for sheet in spreadsheets_of(self.doc):
            aliases = [alias for name in sheet.PropertiesList if (alias := _alias_of(sheet, name))]
            names += [f"{_spelled(sheet)}.{alias}" for alias in aliases]
        for sketch in self.doc.findObjects("Sketcher::SketchObject"):
            names += [f"{_spelled(sketch)}.Constraints.{each.Name}" for each in sketch.Constraints if each.Name]
        return sorted(set(names))

    def enter(self, declared: Input, value: Any) -> None:
        """A value, an Expression, or None to give the input back. Raises InputError, and then changes nothing."""
        self.step.resume()
        if not isinstance(value, Expression):
            set_inputs(self.check, **{declared.name: value})
            return
        if not value.text:
            raise refusal(declared, None, _NO_EXPRESSION)
        try:
            _verify(declared, self.check.evalExpression(value.text))
            self.check.setExpression(property_name(declared.name), value.text)
        except InputError:
            raise
        except Exception as error:  # FreeCAD's errors share no narrower base
            detail = error.args[0].get("sErrMsg", "") if error.args and isinstance(error.args[0], dict) else error
            cause = str(detail).strip().partition("\n")[0]
            raise refusal(declared, None, _BAD_EXPRESSION.format(cause=cause)) from None
        self.recompute()

    def apply(self, change: Change) -> str:
        """Returns what was set. Raises CheckError, and then changes nothing."""
        self.step.resume()
        return apply_change(self.check, change)

    def change_kind(self, kind: str) -> None:
        """Coming back to a kind brings back what was entered for it."""
        self.step.resume()
        old = self.declaration
        self._by_kind[old.name] = _entries_of(self.check)
        if kind in self._by_kind:
            _restore(self.check, self._by_kind[kind])
        else:
            self.check.CheckKind = kind
            name_standard(self.check, old)
        self.recompute()

    def link_cases(self, sheet: DocumentObject | None) -> None:
        self.step.resume()
        self.check.LoadCases = sheet
        self.recompute()

    def recompute(self) -> None:
        self.step.resume()
        self.check.touch()
        self.doc.recompute()

    def accept(self) -> None:
        self.step.close()

    def cancel(self) -> None:
        if not self.is_alive:
            self.step.close()
            return
        self.step.close(abort=True)
        # What another command has committed meanwhile is beyond the abort.
        repair = UndoStep(_CANCEL)
        if self.is_alive and self._is_new:
            self.doc.removeObject(self.check.Name)
        elif self.is_alive and _differ(_entries_of(self.check), self._at_start):
            _restore(self.check, self._at_start)
        repair.close()
        self.doc.recompute()


def name_standard(check: DocumentObject, old: Check) -> None:
    """Puts the check's standard into its label in the user's language, unless the user has renamed it."""
    new = f"({tr(get_check(check.CheckKind).standard)})"
    label = check.Label.replace(f"({old.standard.en})", new).replace(f"({old.standard.ru})", new)
    if label != check.Label:
        check.Label = label


def _verify(declared: Input, given: Any) -> None:
    """An expression that does not fit its property would fail every recompute of the document."""
    if isinstance(given, str) and declared.kind in ("number", "count"):
        raise refusal(declared, given, _TEXT)
    read_value(declared, given)


def _entries_of(check: DocumentObject) -> _Entries:
    own = {name: getattr(check, name) for name in _OWN_PROPERTIES}
    return _Entries(own, typed_inputs(check, get_check(check.CheckKind)), expressions_of(check))


def _differ(first: _Entries, second: _Entries) -> bool:
    # NaN equals itself only in writing.
    return first.own != second.own or repr(first[1:]) != repr(second[1:])


def _restore(check: DocumentObject, entries: _Entries) -> None:
    for name, value in entries.own.items():
        if (name != "LoadCases" or value is None or _exists(value)) and getattr(check, name) != value:
            setattr(check, name, value)
    for name, declared in get_check(check.CheckKind).inputs.items():
        with own_writes():
            type_input(check, declared, None)
        if entries.typed.get(name) is not None:
            setattr(check, property_name(name), entries.typed[name])
    for name, expression in entries.expressions.items():
        check.setExpression(name, expression)
    check.touch()


def _exists(obj: DocumentObject) -> bool:
    try:
        return obj.Name is not None
    except ReferenceError:
        return False


def _alias_of(sheet: DocumentObject, name: str) -> str | None:
    is_cell = name.isupper() and name[-1].isdigit()
    return sheet.getAlias(name) if is_cell else None


def _spelled(obj: DocumentObject) -> str:
    return obj.Name if obj.Label == obj.Name or ">" in obj.Label else f"<<{obj.Label}>>"
