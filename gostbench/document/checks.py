"""Adding, editing and reading check objects: the functions that macros call."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..calc.declarations import Check
from ..calc.errors import CheckError, InputError, NothingMeasured, RecognitionError
from ..calc.reading import declared_input, read_value
from ..calc.result import Result
from ..calc.text import Text, brief_repr, join
from ..standards import get_check
from .check_object import CheckObject
from .evaluation import store_face_records, store_references
from .flags import add_to_group
from .inputs import type_input
from .links import checks_in, is_check, with_upstream
from .measuring import Measurement, face_indices, measure
from .obstacles import OUT_OF_DATE, find_obstacle
from .open_documents import is_in_document, require_open
from .outcome import Outcome
from .properties import refuse_unstorable
from .proxy import Document, DocumentObject, is_newer_format, own_writes, undo_step
from .revival import revive
from .shapes import PickedFace, Reference, pieces_of, read_parts
from .startup import start_watching

_NOT_A_CHECK = Text(
    "check = {given}: must be a check object, as add_check and find_checks return.",
    "check = {given}: нужен объект расчёта, какой возвращают add_check и find_checks.",
)
_UNSAVED = Text(
    "“{label}” is in another document. FreeCAD links documents only when both are saved.",
    "«{label}» находится в другом документе. FreeCAD связывает только сохранённые документы.",
)


def add_check(parts: Any, check: str | None = None, **inputs: Any) -> DocumentObject:
    """Adds a check on an object or a list of objects, and recomputes. `check` forces the kind.

    Raises RecognitionError or InputError, and then adds nothing.
    """
    references, picked = read_parts(parts)
    doc = references[0].obj.Document
    if check is not None:
        get_check(check)
    for reference in references:
        if reference.obj.Document is not doc and not (doc.FileName and reference.obj.Document.FileName):
            raise InputError(_UNSAVED.format(label=reference.label), "parts")
    with undo_step(doc, "Add check"):
        if any("Touched" in obj.State for obj in with_upstream(each.obj for each in references)):
            doc.recompute()
        references = [reference for reference in references if pieces_of([reference])] or references
        kind, forced, measurement = _choose_kind(references, picked, check, inputs)
        values = _read(get_check(kind), inputs)
        obj = new_check(doc, references, kind, forced, measurement)
        add_to_group([obj])
        _type(obj, values)
    return obj


def set_inputs(check: DocumentObject, **inputs: Any) -> None:
    """Types inputs, in place of any expression, and recomputes. None gives one back to the model or its default.

    Raises InputError for an unknown name or an unreadable value, and then changes nothing.
    """
    _prepare(check)
    if is_newer_format(check):
        raise CheckError(outcome_of(check).error)
    values = _read(get_check(check.CheckKind), inputs)
    with undo_step(check.Document, "Edit check"):
        _type(check, values)


def result_of(check: DocumentObject) -> Result:
    """The current Result, after a recompute if one is due. Raises CheckError in status "error"."""
    outcome = current_outcome(check)
    if outcome.result is None:
        raise CheckError(join(": ", [check.Label, outcome.error]))
    return outcome.result


def find_checks(doc: Document) -> list[DocumentObject]:
    """The document's checks, in the order of their making."""
    require_open(doc)
    checks = checks_in(doc)
    start_watching().receive_arrivals()
    for check in checks:
        revive(check)
    return checks


def current_outcome(check: DocumentObject) -> Outcome:
    """Like `outcome_of`, after a recompute if one is due."""
    _prepare(check)
    doc = check.Document
    is_due = outcome_of(check).out_of_date or "Touched" in check.State or find_obstacle(check)
    if is_due and not doc.Recomputing:
        check.touch()
        doc.recompute()
        if obstacle := find_obstacle(check):
            check.Proxy.withdraw(check, obstacle)
    return outcome_of(check)


def outcome_of(check: DocumentObject) -> Outcome:
    """What the properties show, in both languages and with the Result. It costs nothing, and never recomputes."""
    return getattr(check.Proxy, "outcome", None) or OUT_OF_DATE


def new_check(
    doc: Document, references: Sequence[Reference], kind: str, forced: bool, measurement: Measurement | None = None
) -> DocumentObject:
    """A check that is still to be filed with `add_to_group`, and to be recomputed.

    `measurement` is that of `measure(pieces_of(references), kind if forced else None)`, and saves another.
    """
    obj = doc.addObject("App::FeaturePython", _free_name(doc))
    proxy = CheckObject()
    proxy.adopt(obj, CheckKind=kind, KindForced=forced)
    with own_writes():
        store_references(obj, references)
        obj.Label = f"{references[0].label} ({get_check(kind).standard})"
    if measurement:
        proxy.remember(measurement)
        store_face_records(obj, measurement.records)
    return obj


def _free_name(doc: Document) -> str:
    """FreeCAD's own search reads every name in the document, which makes a large scan quadratic."""
    if doc.getObject("Check") is None:
        return "Check"
    taken, free = 0, 1
    while doc.getObject(f"Check{free:03}") is not None:
        taken, free = free, 2 * free
    while free - taken > 1:
        middle = (taken + free) // 2
        taken, free = (taken, middle) if doc.getObject(f"Check{middle:03}") is None else (middle, free)
    return f"Check{free:03}"


def _choose_kind(
    references: Sequence[Reference], picked: Sequence[PickedFace], forced: str | None, inputs: Mapping[str, Any]
) -> tuple[str, bool, Measurement]:
    pieces = pieces_of(references)
    measurement = measure(pieces, forced, face_indices(pieces, picked))
    try:
        return measurement.recognition().check, forced is not None, measurement
    except RecognitionError as error:
        if forced and isinstance(error, NothingMeasured):
            return forced, True, measurement
        if not forced and error.check and any(inputs.get(name) is not None for name in error.remedies):
            return _choose_kind(references, picked, error.check, inputs)
        raise


def _prepare(check: Any) -> None:
    if not (is_in_document(check) and is_check(check)):
        raise InputError(_NOT_A_CHECK.format(given=brief_repr(check)), "check")
    start_watching().receive_arrivals()
    revive(check)


def _read(check: Check, inputs: Mapping[str, Any]) -> dict[str, Any]:
    values = {name: read_value(declared_input(check, name), raw) for name, raw in inputs.items()}
    for name, value in values.items():
        refuse_unstorable(check.inputs[name], value)
    return values


def _type(obj: DocumentObject, values: Mapping[str, Any]) -> None:
    check, doc = get_check(obj.CheckKind), obj.Document
    with own_writes():
        for name, value in values.items():
            type_input(obj, check.inputs[name], value)
    obj.touch()
    if doc.RecomputesFrozen or doc.Recomputing:
        start_watching().withdraw_behind(obj)
    doc.recompute()
