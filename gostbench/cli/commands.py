"""`check`, `calc` and `list`. Each returns the exit code."""

from __future__ import annotations

import glob
import os
from collections.abc import Callable, Sequence
from itertools import groupby

from ..calc.cases.assigning import Target, cases_for, verify_all_taken
from ..calc.cases.files import read_case_file
from ..calc.cases.headings import PART
from ..calc.cases.table import CaseTable
from ..calc.declarations import Check
from ..calc.errors import InputError
from ..calc.reading import nearest_name, read_inputs
from ..calc.result import worst_status
from ..calc.text import Text, join
from ..report.entries import Entry
from ..report.files import check_destination, write_entries
from ..standards import check_names, get_check
from . import listing
from .arguments import Arguments
from .console import Console, legible
from .jobs import Job, verify_all_applied
from .judging import Findings, Subject
from .pool import run_jobs
from .readable import readable_text, shortened
from .records import Record

_EXIT_CODES = {"pass": 0, "rated": 0, "fail": 1, "outside": 1, "error": 2}

_ERRORS_PER_CHECK = 5

_UNKNOWN_INPUT = Text("No check has an input “{0}”.{1}", "Ни в одном расчёте нет параметра «{0}».{1}")
_NO_PARTS = Text(
    "The column “part” is for “gostbench check”: “calc” has no parts. Delete the column, and the rows of other parts.",
    "Столбец «Деталь» нужен для «gostbench check»: у «calc» деталей нет. Удалите столбец и строки других деталей.",
)
_SKIPPED = Text("{0}: skipped “{1}”: {2}", "{0}: пропущено «{1}»: {2}")
_SAVED = Text("Saved {0}", "Сохранено: {0}")
_REPORTED = Text("Report written to {0}", "Отчёт записан: {0}")


def check(arguments: Arguments, console: Console) -> int:
    typed = dict(arguments.typed)
    kind = get_check(typed.pop("check")).name if "check" in typed else None
    known = {name for each in _all_checks() for name in each.inputs}
    for name in typed:
        if name not in known:
            raise InputError(_UNKNOWN_INPUT.format(name, nearest_name(name, sorted(known))), name)
    table, paths = _prepare(arguments, console), _files(arguments.subjects)
    is_sole = len(paths) == 1
    wishes = (arguments.save, bool(arguments.report), is_sole and not arguments.json)
    jobs = [
        Job(os.fsencode(path), legible(path), typed, kind, table, console.language, *wishes, is_sole) for path in paths
    ]

    def show_progress(done: int, job: Job, fraction: float) -> None:
        console.progress(f"{done}/{len(jobs)}  {f'{fraction:.0%}  ' if fraction else ''}{os.path.basename(job.shown)}")

    replies = run_jobs(jobs, arguments.jobs, show_progress)
    console.progress("")
    findings = Findings()
    for job, reply in zip(jobs, replies, strict=True):
        findings.records += reply.records
        findings.entries += reply.entries
        findings.advice += reply.advice
        for label, reason in reply.skipped:
            console.remark(_SKIPPED.format(job.shown, label, reason))
        if reply.saved:
            console.remark(_SAVED.format(reply.saved))
    if found := [each for reply in replies for each in reply.found]:
        try:
            verify_all_applied(typed, table, found)
        except InputError as error:
            findings.add_file_error(None, error.text)
    return _conclude(findings, arguments, console)


def calc(arguments: Arguments, console: Console) -> int:
    declared, table = get_check(legible(arguments.subjects[0])), _prepare(arguments, console)
    findings, subject = Findings(), Subject(Record(check=declared.name), Entry(label=declared.title), arguments.typed)
    try:
        given, cases = read_inputs(declared, arguments.typed), []
        if table:
            if table.column_of(PART):
                raise InputError(_NO_PARTS)
            verify_all_taken(table, [Target(declared)])
            (cases,) = cases_for(table, [Target(declared)])
    except InputError as error:
        findings.add_error(subject, error.text)
    else:
        findings.add_calculation(subject, declared, (given, {}, []), cases)
        if not arguments.json:
            findings.advise()
    return _conclude(findings, arguments, console)


def list_checks(arguments: Arguments, console: Console) -> int:
    language = console.language
    if arguments.subjects:
        declared = get_check(legible(arguments.subjects[0]))
        if arguments.json:
            console.print_json(listing.declaration_json(declared, language))
        else:
            console.print(listing.declaration_text(declared, language))
    elif arguments.json:
        console.print_json([listing.summary_json(each, language) for each in _all_checks()])
    else:
        console.print(listing.summary_text(_all_checks(), language))
    return 0


COMMANDS: dict[str, Callable[[Arguments, Console], int]] = {"check": check, "calc": calc, "list": list_checks}


def _all_checks() -> list[Check]:
    return list(map(get_check, check_names()))


def _prepare(arguments: Arguments, console: Console) -> CaseTable | None:
    """Refuses a bad table or a bad place for the report before any work is done."""
    if arguments.report:
        check_destination(arguments.report, console.language)
    return read_case_file(arguments.cases, _all_checks()) if arguments.cases else None


def _files(words: Sequence[str]) -> list[str]:
    """Each file once. Windows leaves `*.step` to the program."""
    paths: dict[str, str] = {}
    for word in words:
        for path in [word] if os.path.exists(word) else sorted(glob.glob(word)) or [word]:
            paths.setdefault(os.path.realpath(path), path)
    return list(paths.values())


def _conclude(findings: Findings, arguments: Arguments, console: Console) -> int:
    records = findings.records
    if arguments.json:
        console.print_json([record.as_json(console.language) for record in records])
    elif text := readable_text(records, findings.advice, console.language):
        console.print(text)
    errors = (record for record in records if record.status == "error")
    for names, same_check in groupby(errors, key=lambda record: (record.file, record.label)):
        messages = [record.message for record in same_check]
        for message in shortened(messages, _ERRORS_PER_CHECK):
            console.remark(join(": ", ["gostbench", *filter(None, names), message]))
    # Written after an error too, or an older report of that name would go on showing its pass.
    if arguments.report:
        write_entries(findings.entries, arguments.report, console.language)
        console.remark(_REPORTED.format(arguments.report))
    return _EXIT_CODES[worst_status(record.status for record in records)]
