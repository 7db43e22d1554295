"""Finds the elements of a document that have no check yet, and gives each one."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ...calc.errors import RecognitionError
from ..checks import find_checks, new_check
from ..flags import add_to_group
from ..open_documents import require_open
from ..proxy import Document, DocumentObject, undo_step
from ..shapes import Reference
from .claims import Claims
from .search import Search
from .tree import roots_of

Progress = Callable[[int, int], bool | None]
"""Takes the steps done and their total. Returning False cancels the scan; checks that are added by then stay."""


class Skipped(NamedTuple):
    """A part, or a group of parts, that got no check."""

    label: str
    error: RecognitionError
    references: list[Reference]

    @property
    def reason(self) -> str:
        return self.error.text


class Scan(NamedTuple):
    added: list[DocumentObject]
    skipped: list[Skipped]
    cancelled: bool = False


class _Cancelled(Exception):
    pass


class _Steps:
    def __init__(self, total: int, progress: Progress | None) -> None:
        self._done, self._total, self._progress = 0.0, max(total, 1), progress

    def advance(self, steps: float) -> None:
        self._done = min(self._done + steps, self._total)
        if self._progress is not None and self._progress(round(self._done), self._total) is False:
            raise _Cancelled


def check_all(doc: Document) -> list[DocumentObject]:
    """Adds a check to each recognised element that has none, recomputes, and returns the new checks."""
    return scan(doc).added


def scan(doc: Document, progress: Progress | None = None) -> Scan:
    """Like `check_all`, and tells what was skipped and why. It is one undo step, also where it is cancelled.

    Raises RecognitionError for a document with more solids than `tree.MAX_SOLIDS`.
    """
    require_open(doc)
    with undo_step(doc, "Check all"):
        claims = Claims(find_checks(doc))
        if any("Touched" in obj.State for obj in doc.Objects):
            doc.recompute()
        roots = roots_of(doc)
        searching = 2 * sum(root.contents.size for root in roots)
        steps = _Steps(2 * searching, progress)
        added: list[DocumentObject] = []
        skipped: list[Skipped] = []
        try:
            findings = Search(claims, steps.advance).run(roots)
            for references, found, measurement, _ in findings:
                if isinstance(found, RecognitionError):
                    skipped.append(Skipped(_label(references[0]), found, references))
                else:
                    added.append(new_check(doc, references, found.check, False, measurement))
                steps.advance(searching / len(findings))
        except _Cancelled:
            return Scan(added, skipped, cancelled=True)
        finally:
            if added:
                add_to_group(added)
                doc.recompute()
    return Scan(added, skipped)


def _label(reference: Reference) -> str:
    """All instances of a part have its label, so the link that leads to this one is named too."""
    objects, _, element = reference.path.rpartition(".")
    label = f"{reference.obj.Label} / {reference.label}" if objects else reference.label
    return f"{label}, {element}" if element else label
