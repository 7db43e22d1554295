"""What a worker does with one file."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import FreeCAD as App

from ..api.reports import check_entry
from ..calc.cases.assigning import Case, cases_for
from ..calc.errors import GostbenchError, InputError, RecognitionError
from ..calc.text import Text, join
from ..document.case_sheets import store_cases
from ..document.checks import add_check, find_checks, outcome_of, set_inputs
from ..document.load_cases import target_of
from ..document.proxy import Document, DocumentObject
from ..document.scan import scan
from ..document.scan.tree import roots_of
from ..standards import check_names, get_check
from .faults import fault_text
from .jobs import Job, Reply, verify_all_applied
from .judging import Subject
from .opening import open_file
from .records import Record
from .saving import save

_PROGRESS_INTERVAL = 0.1
_REASONS_IN_MESSAGE = 3

_NOTHING = Text("Nothing to check was found.", "Не найдено ничего, что можно проверить.")
_NO_SOLID = Text("The file holds no solid.", "В файле нет твёрдых тел.")
_SET_ASIDE = Text(
    "The load cases of the spreadsheet “{0}” are replaced by those of --cases.",
    "Расчётные случаи из таблицы «{0}» заменены случаями из --cases.",
)


@dataclass
class _Wishes:
    """What the command line has for one check."""

    typed: dict[str, str] = field(default_factory=dict)
    cases: Sequence[Case] = ()
    warnings: list[str] = field(default_factory=list)
    refusal: str = ""


def check_file(job: Job, progress: Callable[[float], None]) -> Reply:
    """Never raises: what goes wrong becomes a record."""
    reply, path = Reply(), Path(os.path.abspath(os.fsdecode(job.path)))
    try:
        original = path.read_bytes() if job.save and path.is_file() and os.access(path, os.R_OK) else b""
        opened = open_file(path)
        checks = _checks_of(opened.doc, job, reply, progress)
        is_as_asked = _judge(checks, job, reply)
        if job.advise:
            reply.advise()
        if job.save and is_as_asked:
            opened.doc.recompute()
            reply.saved = os.path.join(os.path.dirname(job.shown), save(opened, path, original).name)
    except Exception as error:
        reply.add_file_error(job.shown, error.text if isinstance(error, GostbenchError) else fault_text(error))
    for name in App.listDocuments():
        if name in App.listDocuments():
            App.closeDocument(name)
    if not job.report:
        reply.entries.clear()
    return reply


def _checks_of(doc: Document, job: Job, reply: Reply, progress: Callable[[float], None]) -> list[DocumentObject]:
    """The file's own checks, or else new ones. Raises where there are none."""
    if checks := [check for check in find_checks(doc) if job.kind in (None, check.CheckKind)]:
        return checks
    doc.recompute()
    if job.kind:
        if not (parts := [root.reference for root in roots_of(doc)]):
            raise InputError(_NO_SOLID)
        return [add_check(parts, job.kind)]
    found = scan(doc, _throttled(progress))
    checks = list(found.added)
    given = set(job.typed)
    for skipped in found.skipped:
        error = skipped.error
        if error.check and not given.union(_table_inputs(job, error.check)).isdisjoint(error.remedies):
            checks.append(add_check(skipped.references, error.check))
        else:
            reply.skipped.append((skipped.label, skipped.reason))
    if not checks:
        reasons = [join(": ", pair) for pair in reply.skipped[:_REASONS_IN_MESSAGE]]
        del reply.skipped[:_REASONS_IN_MESSAGE]
        raise RecognitionError(join(" ", [_NOTHING, *(reasons or [_NO_SOLID])]))
    return checks


def _table_inputs(job: Job, kind: str) -> list[str]:
    headings = job.table.headings.values() if job.table else ()
    return [declared.name for heading in headings for declared in heading.inputs.get(kind, ())]


def _throttled(progress: Callable[[float], None]) -> Callable[[int, int], bool]:
    last = time.monotonic()

    def report(done: int, total: int) -> bool:
        nonlocal last
        if time.monotonic() - last > _PROGRESS_INTERVAL:
            last = time.monotonic()
            progress(done / max(total, 1))
        return True

    return report


def _judge(checks: Sequence[DocumentObject], job: Job, reply: Reply) -> bool:
    """Says whether the document now holds all that the command line asked for."""
    kinds = check_names()
    targets = {check: target_of(check) for check in checks if check.CheckKind in kinds}
    found = [(target.check.name, tuple(target.names)) for target in targets.values()]
    if job.is_sole and found:
        verify_all_applied(job.typed, job.table, found)
    reply.found = found
    cases = cases_for(job.table, list(targets.values())) if job.table else [[] for _ in targets]
    wishes = {check: _Wishes() for check in checks}
    for (check, target), own in zip(targets.items(), cases, strict=True):
        wishes[check] = _Wishes({name: raw for name, raw in job.typed.items() if name in target.check.inputs}, own)
    doc = checks[0].Document
    # One recompute for all of them.
    doc.RecomputesFrozen = True
    for check in checks:
        _apply(check, wishes[check], job)
    doc.RecomputesFrozen = False
    doc.recompute()
    taken = [_record(check, wishes[check], job, reply) for check in checks]
    return all(taken)


def _apply(check: DocumentObject, wishes: _Wishes, job: Job) -> None:
    check.touch()
    if wishes.cases and check.LoadCases:
        wishes.warnings.append(_SET_ASIDE.format(check.LoadCases.Label))
    try:
        if wishes.typed:
            set_inputs(check, **wishes.typed)
        if wishes.cases and job.save:
            store_cases(check, wishes.cases, job.language)
    except GostbenchError as error:
        wishes.refusal = error.text


def _record(check: DocumentObject, wishes: _Wishes, job: Job, reply: Reply) -> bool:
    """Says whether the check took all of its wishes."""
    entry, outcome = check_entry(check), outcome_of(check)
    values, sources, warnings = outcome.inputs
    record = Record(job.shown, check.Label, check.CheckKind, entry.parts)
    record = replace(record, inputs=values, sources=sources, warnings=tuple(warnings))
    subject = Subject(record, replace(entry, file=os.path.basename(job.shown)), wishes.typed)
    # An error without inputs is one of the part or of an expression, which no load case can mend.
    if wishes.refusal or not (outcome.result or (wishes.cases and values)):
        reply.add_error(subject, wishes.refusal or outcome.error)
        return not wishes.refusal
    if outcome.result and not wishes.cases:
        return reply.add_result(subject, outcome.result)
    inputs = (values, sources, [*warnings, *wishes.warnings])
    return reply.add_calculation(subject, get_check(check.CheckKind), inputs, wishes.cases)
