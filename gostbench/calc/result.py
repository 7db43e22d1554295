"""What a calculation returns, and the five statuses."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Protocol

from .declarations import Check, Criterion, Output
from .formulas import Formula
from .tables import Certainty
from .terms import Term
from .text import Text

Status = Literal["error", "fail", "outside", "rated", "pass"]
Source = Literal["expression", "typed", "case", "model", "assumed", "table", "default"]

# From worst to best.
STATUS_CAPTIONS: dict[Status, Text] = {
    "error": Text("Error", "Ошибка"),
    "fail": Text("Fail", "Не проходит"),
    "outside": Text("Outside the method", "Вне области применения"),
    "rated": Text("Rated, not checked", "Рассчитано, не проверено"),
    "pass": Text("Pass", "Проходит"),
}
STATUSES = tuple(STATUS_CAPTIONS)

SOURCE_CAPTIONS: dict[Source, Text] = {
    "expression": Text("expression", "выражение"),
    "typed": Text("typed", "введено"),
    "case": Text("load case", "расчётный случай"),
    "model": Text("model", "модель"),
    "assumed": Text("assumed", "принято"),
    "table": Text("table", "таблица"),
    "default": Text("default", "по умолчанию"),
}


def worst_status(statuses: Iterable[Status]) -> Status:
    """The worst; with nothing to judge there is no result, which is "error"."""
    return min(statuses, key=STATUSES.index, default="error")


class _Judged(Protocol):
    @property
    def status(self) -> Status: ...
    @property
    def utilisation(self) -> float | None: ...


def worst_first(judged: _Judged) -> tuple[int, float]:
    """A key for sorting: by status, and within one by falling utilisation."""
    return STATUSES.index(judged.status), -(judged.utilisation or 0.0)


class Section(NamedTuple):
    """A heading of the calculation. `case` names the load case that its steps belong to."""

    title: str = ""
    case: str = ""


class LookUp(NamedTuple):
    table: str
    row: str
    certainty: Certainty


class Step(NamedTuple):
    """One line of the calculation: by a formula, from a table, or stated with a remark."""

    output: Output
    value: Any
    section: Section
    formula: Formula[...] | None = None
    args: tuple[Any, ...] = ()
    kwargs: Mapping[str, Any] = {}
    look_up: LookUp | None = None
    remark: str = ""

    @property
    def symbol(self) -> str:
        return (self.formula and self.formula.symbol) or self.output.symbol

    @property
    def clause(self) -> str:
        return (self.formula and self.formula.clause) or self.output.clause

    @property
    def beyond(self) -> bool:
        return self.output.beyond or bool(self.formula and self.formula.beyond)

    def expression(self) -> Term | None:
        return self.formula.trace(self.args, self.kwargs) if self.formula else None


class CriterionResult(NamedTuple):
    declaration: Criterion
    passed: bool
    value: float | None = None
    limit: float | None = None
    utilisation: float | None = None
    case: str = ""  # the load case that governs
    reason: str = ""

    @property
    def clause(self) -> str:
        return self.declaration.clause

    @property
    def severity(self) -> tuple[bool, float]:
        return not self.passed, -1.0 if self.utilisation is None else self.utilisation


@dataclass(frozen=True)
class Result:
    declaration: Check = field(repr=False)
    inputs: dict[str, Any]  # those that the calculation used, defaults included
    values: dict[str, Any]
    criteria: dict[str, CriterionResult] = field(repr=False)
    warnings: list[str]
    notes: list[str] = field(repr=False)  # remarks for the report
    sources: dict[str, Source] = field(repr=False)  # of `inputs` and `given`
    given: dict[str, Any] = field(repr=False)  # calculating these again gives this result
    steps: list[Step] = field(repr=False)
    extras: dict[str, Any] = field(repr=False)  # data for the standard's own drawings and charts
    case: str | None = None  # the row of a table of load cases
    cases: tuple[Result, ...] = field(default=(), repr=False)  # all rows, where this is the worst of them
    size: str | None = None  # the standard size or fit, where `select` chose it

    @property
    def check(self) -> str:
        return self.declaration.name

    @property
    def standard(self) -> Text:
        """The standard that was followed. A check with several editions names them as its input `edition`."""
        edition = self.inputs.get("edition")
        return self.declaration.inputs["edition"].choices[edition] if edition else self.declaration.standard

    @property
    def status(self) -> Status:
        judged = [criterion for criterion in self.criteria.values() if not criterion.declaration.scope]
        if not all(criterion.passed for criterion in judged):
            return "fail"
        if self.broken_limits and not self.inputs["accept_outside_scope"]:
            return "outside"
        return "pass" if judged else "rated"

    @property
    def passed(self) -> bool:
        return self.status == "pass"

    @property
    def utilisation(self) -> float | None:
        return max((c.utilisation for c in self.criteria.values() if c.utilisation is not None), default=None)

    @property
    def broken_limits(self) -> list[CriterionResult]:
        """The limits of the method that do not hold, accepted or not."""
        return [c for c in self.criteria.values() if c.declaration.scope and not c.passed]

    @property
    def governing(self) -> CriterionResult | None:
        """The criterion that decides the status."""
        if self.status == "outside":
            return self.broken_limits[0]
        judged = (criterion for criterion in self.criteria.values() if not criterion.declaration.scope)
        return max(judged, key=lambda criterion: criterion.severity, default=None)
