"""What a report says of one check."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..calc.engine import run_check
from ..calc.result import Result, Status
from ..standards import get_check


class CaseRow(NamedTuple):
    """A row of a table of load cases, in short."""

    name: str
    inputs: dict[str, Any]  # those that the row gives
    status: Status
    utilisation: float | None
    governing: str


@dataclass(frozen=True)
class Entry:
    """A result, or the message of the error that stands in its place. It can be pickled, which a Result cannot."""

    result: Result | None = None
    error: str = ""
    file: str = ""
    label: str = ""
    parts: tuple[str, ...] = ()
    cases: tuple[CaseRow, ...] = ()  # filled from the result

    def __post_init__(self) -> None:
        if self.result and self.result.cases:
            object.__setattr__(self, "cases", tuple(map(_case_row, self.result.cases)))

    @property
    def name(self) -> str:
        kind = self.result.declaration.title if self.result else ""
        return self.label or "; ".join(self.parts) or kind or self.file

    @property
    def status(self) -> Status:
        return self.result.status if self.result else "error"

    def __reduce__(self) -> tuple[Any, ...]:
        fields = {name: value for name, value in vars(self).items() if name != "result"}
        if self.result is None:
            return _rebuild, (fields, "", {})
        kept = {name: getattr(self.result, name) for name in ("given", "sources", "warnings", "notes", "case")}
        return _rebuild, (fields, self.result.check, kept)


def _case_row(result: Result) -> CaseRow:
    governing = result.governing
    inputs = {name: value for name, value in result.given.items() if result.sources[name] == "case"}
    caption = governing.declaration.caption if governing else ""
    return CaseRow(result.case or "", inputs, result.status, result.utilisation, caption)


def _rebuild(fields: dict[str, Any], check: str, kept: dict[str, Any]) -> Entry:
    result = replace(run_check(get_check(check), kept["given"], kept["sources"]), **kept) if check else None
    return Entry(result, **fields)
