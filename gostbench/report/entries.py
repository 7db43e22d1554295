"""What a report says of one check."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..calc.engine import run_check
from ..calc.result import Result, Status
from ..calc.text import join
from ..standards import get_check

# These hold functions, so they cannot go to another process, and are made again there.
_REMADE = ("declaration", "steps", "extras", "cases")


@dataclass(frozen=True)
class Entry:
    """A result, or the message of the error that stands in its place. It can be pickled, which a Result cannot."""

    result: Result | None = None
    error: str = ""
    file: str = ""
    label: str = ""
    parts: tuple[str, ...] = ()
    expressions: Mapping[str, str] = field(default_factory=dict)  # by the input that each is bound to

    @property
    def name(self) -> str:
        """The user's own label, or else the part and the kind of check, in the report's language."""
        if self.result is None:
            return self.label or "; ".join(self.parts) or self.file
        check = self.result.declaration
        is_automatic = bool(self.parts) and self.label == f"{self.parts[0]} ({check.standard})"
        if self.label and not is_automatic:
            return self.label
        return join(". ", filter(None, (self.result.size or "; ".join(self.parts), check.title)))

    @property
    def status(self) -> Status:
        return self.result.status if self.result else "error"

    def __reduce__(self) -> tuple[Any, ...]:
        fields = {name: value for name, value in vars(self).items() if name != "result"}
        if self.result is None:
            return _rebuild, (fields, "", [])
        results = (self.result, *self.result.cases)
        kept = [{name: value for name, value in vars(each).items() if name not in _REMADE} for each in results]
        return _rebuild, (fields, self.result.check, kept)


def _rebuild(fields: dict[str, Any], check: str, kept: list[dict[str, Any]]) -> Entry:
    if not check:
        return Entry(**fields)
    own, *rows = kept
    result = run_check(get_check(check), own["given"], own["sources"])
    cases = tuple(replace(result, steps=[], extras={}, **row) for row in rows)
    return Entry(replace(result, cases=cases, **own), **fields)
