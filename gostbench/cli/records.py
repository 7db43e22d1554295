"""What the command says of one check in one load case."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..calc.result import CriterionResult, Result, Source, Status
from ..calc.text import localise
from ..calc.verdict import verdict_message


@dataclass(frozen=True)
class Record:
    """Unlike a Result, it can be sent between processes. It is an error until it is given a result."""

    file: str | None = None
    label: str | None = None
    check: str | None = None
    parts: tuple[str, ...] = ()
    case: str | None = None
    status: Status = "error"
    message: str = ""
    utilisation: float | None = None
    standard: str = ""
    governing: str = ""
    inputs: dict[str, Any] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
    criteria: dict[str, CriterionResult] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()

    def with_result(self, result: Result, warnings: Sequence[str] = ()) -> Record:
        # The command shows what was measured, even where no formula needs it.
        measured = {name: value for name, value in result.given.items() if result.sources.get(name) == "model"}
        inputs = measured | result.inputs
        return replace(
            self,
            check=result.check,
            case=result.case,
            status=result.status,
            message=verdict_message(result),
            utilisation=result.utilisation,
            standard=result.standard,
            governing=result.governing.declaration.caption if result.governing else "",
            inputs={name: inputs[name] for name in result.declaration.inputs if name in inputs},
            sources=result.sources,
            values=result.values,
            criteria=result.criteria,
            warnings=(*result.warnings, *warnings),
        )

    def as_json(self, language: str) -> dict[str, Any]:
        return {
            "file": self.file,
            "label": self.label,
            "check": self.check,
            "case": self.case,
            "status": self.status,
            "passed": self.status == "pass",
            "utilisation": _plain(self.utilisation),
            "inputs": {name: _plain(value) for name, value in self.inputs.items()},
            "values": {name: _plain(value) for name, value in self.values.items()},
            "criteria": {name: _criterion(criterion, language) for name, criterion in self.criteria.items()},
            "warnings": [localise(warning, language) for warning in self.warnings],
            "message": localise(self.message, language),
        }


def _criterion(criterion: CriterionResult, language: str) -> dict[str, Any]:
    numbers = {name: _plain(getattr(criterion, name)) for name in ("value", "limit", "utilisation")}
    return {"passed": criterion.passed, **numbers, "clause": localise(criterion.clause, language)}


def _plain(value: Any) -> Any:
    """Without numpy's types."""
    return value.item() if hasattr(value, "item") else value
