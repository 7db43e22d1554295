"""Reports on results, check objects and documents."""

from __future__ import annotations

import datetime
import os
from pathlib import Path
from typing import Any

from ..calc.errors import InputError
from ..calc.result import Result
from ..calc.text import Text, brief_repr
from ..report.entries import Entry
from ..report.files import check_destination, write_entries

_NO_SUBJECT = Text(
    "subject = {given}: must be a Result, a check object, a document, or a list of these.",
    "subject = {given}: нужен результат, объект расчёта, документ или их список.",
)
_NOT_SAVED = Text("{0} (not saved)", "{0} (не сохранён)")


def write_report(
    subject: Any,
    path: str | os.PathLike[str],
    language: str = "en",
    *,
    title: str = "",
    author: str = "",
    checker: str = "",
    date: datetime.date | str | None = None,
) -> Path:
    """Writes the calculation of a Result, a check object, a document or a list of these as .html, .pdf or .docx.

    A check is recomputed first if that is due. One in status "error" raises CheckError; as part of a document it is
    listed with its message. Raises InputError where the file cannot be written, and leaves an older one as it was.
    """
    check_destination(path, language)
    return write_entries(entries_of(subject), path, language, title=title, author=author, checker=checker, date=date)


def entries_of(subject: Any) -> list[Entry]:
    if isinstance(subject, Result):
        return [Entry(subject)]
    if isinstance(subject, list | tuple):
        return [entry for each in subject for entry in entries_of(each)]
    if not hasattr(type(subject), "recompute"):  # asks the type, as a deleted object raises at any question
        raise InputError(_NO_SUBJECT.format(given=brief_repr(subject)), "subject")

    # Imported late: a Result needs no FreeCAD.
    from ..document.checks import find_checks, result_of
    from ..document.open_documents import require_open

    if hasattr(type(subject), "findObjects"):
        require_open(subject)
        return [check_entry(check) for check in find_checks(subject)]
    result_of(subject)
    return [check_entry(subject)]


def check_entry(check: Any) -> Entry:
    """The current state of a check object, an error included."""
    from ..document.checks import current_outcome
    from ..document.inputs import expressions_of
    from ..document.load_cases import part_labels
    from ..document.properties import property_name

    outcome, doc = current_outcome(check), check.Document
    parts = tuple(part_labels(check))
    bound, used = expressions_of(check), outcome.result.inputs if outcome.result else {}
    expressions = {name: bound[property_name(name)] for name in used if property_name(name) in bound}
    file = Path(doc.FileName).name if doc.FileName else _NOT_SAVED.format(doc.Label)
    return Entry(outcome.result, outcome.error, file, check.Label, parts, expressions)
