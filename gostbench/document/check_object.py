"""The check object. Saved documents name this module and its class, so neither may move."""

from __future__ import annotations

import traceback
from contextlib import suppress
from functools import cache

import FreeCAD as App

from ..calc.declarations import Check, Input
from ..calc.errors import InputError, RecognitionError
from ..calc.text import Text
from ..standards import check_names, get_check
from .evaluation import Evaluator, store_face_records, store_references
from .flags import add_to_group, is_filed, refresh_group, refresh_parts
from .inputs import mark_foreign_edits, mark_typed, set_up_inputs, source_of, type_input
from .links import LINK_PROPERTIES, linked_by, parts_of
from .measuring import Measurement
from .obstacles import OUT_OF_DATE, expected_name, find_obstacle
from .outcome import Outcome, publish, set_up_results, set_up_verdict
from .properties import (
    INTERNAL,
    READ_ONLY,
    ensure_property,
    has_property,
    property_name,
    published_by,
    put,
    show_property,
)
from .proxy import DocumentObject, Proxy, is_edit, is_newer_format, own_writes
from .shapes import read_parts, references_of
from .startup import start_watching

_GROUP = "Check"
_PROPERTIES = (
    ("String", "CheckKind", Text("The standard's calculation that is made", "Вид расчёта"), READ_ONLY),
    (
        "Bool",
        "KindForced",
        Text(
            "Measures the parts for this kind of check even if they are not recognised as such",
            "Измерять детали для этого вида расчёта, даже если они так не распознаются",
        ),
        0,
    ),
    ("XLinkSubList", "Parts", Text("The parts that are measured", "Измеряемые детали"), 0),
    ("XLink", "LoadCases", Text("A spreadsheet with a load case in each row", "Таблица расчётных случаев"), 0),
)
_UNEXPECTED = Text(
    "The check failed through a fault in gostbench ({cause}). The report view has the details.",
    "Расчёт не выполнен из-за ошибки в gostbench ({cause}). Подробности — в окне отчёта.",
)


class CheckObject(Proxy):
    # FreeCAD restores a proxy without calling `__init__`, so what is kept in memory starts from these.
    outcome: Outcome | None = None
    losing_link = False  # set by the observer: the next change of a link is a deletion, not the user's choice
    _evaluator: Evaluator | None = None
    _kind_before = _kind_set_up = ""
    _parts_before: tuple[DocumentObject, ...] = ()

    def adopt(self, obj: DocumentObject, **kind: object) -> None:
        super().adopt(obj, **kind)
        if not kind and not is_newer_format(obj) and (check := _declaration(obj.CheckKind)):
            with own_writes():
                mark_foreign_edits(obj, check)

    def set_up(self, obj: DocumentObject) -> None:
        start_watching()
        for kind, name, tip, flags in _PROPERTIES:
            ensure_property(obj, kind, name, _GROUP, tip, flags)
        for name in LINK_PROPERTIES:
            ensure_property(obj, "Integer", expected_name(name), "Internal", "", INTERNAL)
        ensure_property(obj, "String", "_PickedFaces", "Internal", "", INTERNAL)
        ensure_property(obj, "StringList", "_FormerKinds", "Internal", "", INTERNAL)
        set_up_verdict(obj)
        if check := _declaration(obj.CheckKind):
            set_up_inputs(obj, check)
            set_up_results(obj, check)
            former = {name for kind in obj._FormerKinds for name in _property_names(_declaration(kind))}
            for name in former - _property_names(check):
                if has_property(obj, name):
                    show_property(obj, name, False)
        self._kind_set_up = obj.CheckKind

    def restored(self, obj: DocumentObject) -> None:
        # Filed any later, a pasted check would stay in the group when the pasting is undone.
        if obj.Document.Importing and not is_filed(obj):
            add_to_group([obj])
        # A stored verdict is never trusted: the parts, the tables or the program may have changed since.
        self.evaluate(obj, find_obstacle(obj))

    def execute(self, obj: DocumentObject) -> None:
        self.evaluate(obj, find_obstacle(obj, executing=True))
        if not obj.Document.Recomputing:
            refresh_group(obj.Document)

    def remember(self, measurement: Measurement) -> None:
        self._evaluator = Evaluator(measurement)

    def evaluate(self, obj: DocumentObject, obstacle: Outcome | None) -> None:
        """Never raises: FreeCAD would skip all that depend on the check, and they would keep their old values."""
        if obstacle:
            self.withdraw(obj, obstacle)
            return
        self._follow_kind(obj)
        self._evaluator = self._evaluator or Evaluator()
        try:
            self.outcome = self._evaluator.run(obj, get_check(obj.CheckKind))
        except InputError as error:
            self.withdraw(obj, Outcome(error=error.text))
        except Exception as error:
            App.Console.PrintError(traceback.format_exc())
            self.withdraw(obj, Outcome(error=_UNEXPECTED.format(cause=f"{type(error).__name__}: {error}")))

    def withdraw(self, obj: DocumentObject, reason: Outcome, flags_only: bool = False) -> None:
        self._follow_kind(obj)
        self.outcome = reason
        publish(obj, None if is_newer_format(obj) else _declaration(obj.CheckKind), reason, flags_only)

    def onBeforeChange(self, obj: DocumentObject, name: str) -> None:
        if name == "CheckKind":
            self._kind_before = obj.CheckKind
        elif name == "Parts":
            self._parts_before = tuple(parts_of(obj))

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        if not is_edit(obj) or not hasattr(obj, "CheckKind") or is_newer_format(obj):
            return
        with own_writes():
            if name in LINK_PROPERTIES:
                self._relink(obj, name)
            elif name == "CheckKind":
                self._change_kind(obj)
            elif declared := _inputs_by_property(obj.CheckKind).get(name):
                mark_typed(obj, declared)

    def _follow_kind(self, obj: DocumentObject) -> None:
        """Undo brings back a kind, but not which properties are shown and which are read-only."""
        if obj.CheckKind != self._kind_set_up and not is_newer_format(obj):
            with own_writes():
                self.set_up(obj)

    def _relink(self, obj: DocumentObject, name: str) -> None:
        count, expected = len(linked_by(obj, name)), getattr(obj, expected_name(name))
        if not self.losing_link or count > expected:
            put(obj, expected_name(name), count)
        if name == "Parts" and count and not self.losing_link:
            _link_whole_parts(obj)
        self.losing_link = False
        if name == "Parts":
            refresh_parts(part for part in self._parts_before if part.Name is not None)
            self._parts_before = ()

    def _change_kind(self, obj: DocumentObject) -> None:
        """Keeps the user's inputs that the new kind has too.

        The old kind's properties are emptied and hidden: FreeCAD cannot undo removing some and adding others at once.
        """
        old, new = _declaration(self._kind_before), _declaration(obj.CheckKind)
        if old is not None:
            publish(obj, old, OUT_OF_DATE)
        if old is None or new is None or old is new:
            return
        kept = {
            name
            for name, declared in old.inputs.items()
            if source_of(obj, declared) in ("typed", "expression") and _is_alike(declared, new.inputs.get(name))
        }
        for name in old.inputs.keys() - kept:
            type_input(obj, old.inputs[name], None)
        obj._FormerKinds, obj.KindForced = sorted({*obj._FormerKinds, old.name}), True
        store_face_records(obj, [])
        self.set_up(obj)
        for name in new.inputs.keys() - kept:
            type_input(obj, new.inputs[name], None)


def _property_names(check: Check | None) -> set[str]:
    return {property_name(each.name) for each in (*check.inputs.values(), *published_by(check))} if check else set()


def _link_whole_parts(obj: DocumentObject) -> None:
    """The property editor links what was clicked: a face, or a feature that later ones will change."""
    with suppress(RecognitionError):  # the next run reports it
        references, _ = read_parts(obj.Parts)
        if references != references_of(obj):
            store_references(obj, references)


def _declaration(kind: str) -> Check | None:
    return get_check(kind) if kind in check_names() else None


@cache
def _inputs_by_property(kind: str) -> dict[str, Input]:
    check = _declaration(kind)
    return {property_name(name): declared for name, declared in check.inputs.items()} if check else {}


def _is_alike(first: Input, second: Input | None) -> bool:
    return second is not None and (first.kind, first.unit, first.choices) == (second.kind, second.unit, second.choices)
