"""One run of a check object: measure its parts, gather its inputs, calculate."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace

from ..calc.cases.running import run_cases
from ..calc.declarations import Check
from ..calc.engine import run_check
from ..calc.errors import GostbenchError, InputError, NothingMeasured, RecognitionError
from ..calc.result import Result, Source
from ..calc.text import Text, join
from ..geometry.recognition import Recognition
from .inputs import Inputs, bound_inputs, gather, show_inputs, typed_inputs, was_measured
from .load_cases import linked_cases
from .measuring import FaceRecord, Measurement, measure, placed
from .obstacles import expected_name
from .outcome import Outcome, publish
from .properties import put
from .proxy import DocumentObject, own_writes
from .shapes import Reference, pieces_of, references_of

# An expression may read the check's other properties, which change as the check runs.
_PASSES = 4

_CIRCULAR = Text(
    "An expression of this check depends on the check's own results, and does not settle.",
    "Выражение в этом расчёте зависит от его же результатов и не сходится.",
)
_UNMEASURED = Text(
    "Nothing was measured, so the check does not follow the model.",
    "Ничего не измерено, поэтому расчёт не следует за моделью.",
)
_NO_LONGER = Text(
    "The part is no longer recognised as “{kind}”. {cause} To check it as such anyway, set KindForced.",
    "Деталь больше не распознаётся как «{kind}». {cause} Чтобы всё же рассчитать её так, включите KindForced.",
)
_OTHER_KIND = Text("It now looks like a case for {check}.", "Теперь к ней подходит расчёт {check}.")
_DAMAGED_RECORD = Text(
    "The record of the picked face is damaged. Add the check again.",
    "Запись о выбранной грани повреждена. Добавьте расчёт заново.",
)


class Evaluator:
    """Keeps the last measurement, so that editing a load does not measure the solid again."""

    def __init__(self, measurement: Measurement | None = None) -> None:
        self.measurement = measurement

    def run(self, obj: DocumentObject, check: Check) -> Outcome:
        """Writes inputs and results into the properties. Bad input is an outcome, not an exception."""
        try:
            found = self._measure(obj, check)
        except RecognitionError as error:
            return _published(obj, check, Outcome(error=error.text))
        bound = _bound_or_error(obj, check)
        for _ in range(_PASSES):
            outcome = _published(obj, check, _calculate(obj, check, found, bound))
            used, bound = bound, _bound_or_error(obj, check)
            if used == bound:
                return outcome
        return _published(obj, check, Outcome(error=_CIRCULAR, found=found))

    def _measure(self, obj: DocumentObject, check: Check) -> Recognition:
        pieces = pieces_of(references_of(obj))
        forced = check.name if obj.KindForced else None
        self.measurement = measure(pieces, forced, records=_face_records(obj), last=self.measurement)
        try:
            found = self.measurement.recognition()
            if found.check != check.name:
                raise RecognitionError(_OTHER_KIND.format(check=found.check))
        except RecognitionError as error:
            if not forced and pieces:
                raise RecognitionError(_NO_LONGER.format(kind=check.title, cause=error.text)) from None
            if not isinstance(error, NothingMeasured) or was_measured(obj, check):
                raise
            return Recognition(check.name, {}, (join(" ", [error.text, _UNMEASURED]),))
        store_face_records(obj, self.measurement.records)
        return placed(found, pieces)


def store_references(obj: DocumentObject, references: Sequence[Reference]) -> None:
    paths: dict[DocumentObject, list[str]] = {}
    for reference in references:
        paths.setdefault(reference.obj, []).append(reference.path)
    with own_writes():
        # FreeCAD sorts the objects of one assignment by their addresses, and the user's order would be lost.
        for count in range(len(paths) + 1):
            obj.Parts = list(paths.items())[:count]
        put(obj, expected_name("Parts"), len(paths))


def store_face_records(obj: DocumentObject, records: list[FaceRecord]) -> None:
    with own_writes():
        put(obj, "_PickedFaces", json.dumps(records) if records else "")


def _face_records(obj: DocumentObject) -> list[FaceRecord]:
    try:
        return list(json.loads(obj._PickedFaces or "[]"))
    except (ValueError, TypeError):
        raise RecognitionError(_DAMAGED_RECORD) from None


def _bound_or_error(obj: DocumentObject, check: Check) -> Inputs | Outcome:
    try:
        return bound_inputs(obj, check)
    except InputError as error:
        return Outcome(error=error.text, at_fault=error.names)


def _calculate(obj: DocumentObject, check: Check, found: Recognition, bound: Inputs | Outcome) -> Outcome:
    if isinstance(bound, Outcome):
        return replace(bound, found=found)
    try:
        inputs = gather(check, found, typed_inputs(obj, check), bound)
    except InputError as error:
        return Outcome(error=error.text, at_fault=error.names, found=found)
    try:
        outcome = Outcome(_result(obj, check, inputs), found=found, inputs=inputs)
    except GostbenchError as error:
        outcome = Outcome(error=error.text, at_fault=getattr(error, "names", ()), found=found, inputs=inputs)
    values = dict(inputs.values)
    sources: dict[str, Source] = dict(inputs.sources)
    if outcome.result:
        for name, value in outcome.result.inputs.items():
            values.setdefault(name, value)
            sources.setdefault(name, outcome.result.sources[name])
    with own_writes():
        show_inputs(obj, check, values, sources, outcome.at_fault)
    return outcome


def _result(obj: DocumentObject, check: Check, inputs: Inputs) -> Result:
    cases = linked_cases(obj)
    return run_cases(check, *inputs, cases) if cases else run_check(check, *inputs)


def _published(obj: DocumentObject, check: Check, outcome: Outcome) -> Outcome:
    publish(obj, check, outcome)
    return outcome
