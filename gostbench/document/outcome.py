"""How a check came out, and writing that into its properties."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..calc.declarations import Check
from ..calc.result import Result, Status
from ..calc.text import Text
from ..calc.verdict import verdict_message
from ..geometry.recognition import Recognition
from .flags import ensure_verdict, pass_on, put_verdict
from .inputs import Inputs
from .properties import (
    RESULT,
    ensure_declared,
    ensure_property,
    has_property,
    property_name,
    published_by,
    put,
    show_property,
    write_property,
)
from .proxy import DocumentObject, own_writes

_VERDICT = "Verdict"
_EXPLANATIONS = (
    ("String", "Message", Text("Why the check has its status", "Причина статуса")),
    ("StringList", "Warnings", Text("What could make a pass untrue", "Что может сделать вывод неверным")),
    ("StringList", "InputSources", Text("Where each input comes from", "Откуда взят каждый параметр")),
)


@dataclass(frozen=True)
class Outcome:
    """A result, or the reason why there is none. Its texts are in both languages, unlike those in the properties."""

    result: Result | None = None
    error: str = ""
    at_fault: tuple[str, ...] = ()  # the inputs that the error names
    out_of_date: bool = False  # the error is only that a recompute is due
    found: Recognition | None = None
    inputs: Inputs = field(default_factory=lambda: Inputs({}, {}, []))  # before any load case

    @property
    def status(self) -> Status:
        return self.result.status if self.result else "error"

    @property
    def message(self) -> str:
        return verdict_message(self.result) if self.result else self.error

    @property
    def warnings(self) -> list[str]:
        return self.result.warnings if self.result else self.inputs.warnings


def set_up_verdict(obj: DocumentObject) -> None:
    ensure_verdict(obj, _VERDICT)
    for kind, name, tip in _EXPLANATIONS:
        ensure_property(obj, kind, name, _VERDICT, tip, RESULT)


def set_up_results(obj: DocumentObject, check: Check) -> None:
    for declared in published_by(check):
        if ensure_declared(obj, declared):
            show_property(obj, property_name(declared.name), False)


def publish(obj: DocumentObject, check: Check | None, outcome: Outcome, flags_only: bool = False) -> None:
    """Writes the verdict to the check, its parts and the group. Without `check`, the results are left as they are."""
    with own_writes():
        if check is not None:
            _write_criteria(obj, check, outcome.result)
            if not flags_only:
                _write_values(obj, check, outcome.result)
        for name, value in (("Message", str(outcome.message)), ("Warnings", list(map(str, outcome.warnings)))):
            if has_property(obj, name):
                put(obj, name, value)
        put_verdict(obj, outcome.status, outcome.result.utilisation if outcome.result else None)
    pass_on(obj)


def _write_values(obj: DocumentObject, check: Check, result: Result | None) -> None:
    """Without a result all are emptied, but stay in view."""
    values = result.values if result else {}
    for name, output in check.outputs.items():
        if output.public:
            write_property(obj, output, values.get(name))
            if result:
                show_property(obj, property_name(name), name in values)


def _write_criteria(obj: DocumentObject, check: Check, result: Result | None) -> None:
    criteria = result.criteria if result else {}
    for name in check.criteria:
        put(obj, property_name(name), name in criteria and criteria[name].passed)
        if result:
            show_property(obj, property_name(name), name in criteria)
