"""What the command asks a worker process to do with a file, and what it hears back."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ..calc.cases.assigning import Target, verify_all_taken
from ..calc.cases.table import CaseTable
from ..calc.errors import InputError
from ..calc.text import Text
from ..standards import get_check
from .judging import Findings

Found = tuple[str, tuple[str, ...]]
"""A check's kind, and the names that a row of load cases may call it by."""

_UNTAKEN = Text(
    "{name} is an input of none of the checks that were found ({checks}).",
    "Параметра {name} нет ни в одном из найденных расчётов ({checks}).",
)


@dataclass(frozen=True)
class Job:
    path: bytes  # as the system spells it: the worker's locale may differ
    shown: str  # the path as the user wrote it
    typed: dict[str, str]
    kind: str | None  # the forced kind of check
    table: CaseTable | None
    language: str
    save: bool
    report: bool
    advise: bool
    is_sole: bool  # no other file could take an input that this one leaves


@dataclass
class Reply(Findings):
    found: list[Found] = field(default_factory=list)
    skipped: list[tuple[str, str]] = field(default_factory=list)  # label and reason
    saved: str = ""


def verify_all_applied(names: Iterable[str], table: CaseTable | None, found: Sequence[Found]) -> None:
    """Raises InputError for an input or a cell that none of the checks takes."""
    targets = [Target(get_check(kind), labels) for kind, labels in found]
    for name in names:
        if not any(name in target.check.inputs for target in targets):
            raise InputError(_UNTAKEN.format(name=name, checks=", ".join(sorted({kind for kind, _ in found}))), name)
    if table:
        verify_all_taken(table, targets)
