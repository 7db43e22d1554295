"""The sheet that a standard calculates on: it hands out inputs and records steps, criteria and warnings."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from typing import Any, NoReturn

from .declarations import Check, Input, State
from .errors import InputError
from .formulas import Arguments, Formula
from .reading import check_range, input_title, refusal
from .result import CriterionResult, LookUp, Section, Source, Step
from .tables import Certainty
from .text import Text, join

# Equality passes, whatever the rounding.
_SLACK = 1e-9


class Worksheet:
    def __init__(self, check: Check, given: Mapping[str, Any], sources: Mapping[str, Source]) -> None:
        self.check = check
        self.given = given
        self.sources: dict[str, Source] = {name: sources.get(name, "typed") for name in given}
        self.used: dict[str, Any] = {}
        self.values: dict[str, Any] = {}
        self.criteria: dict[str, CriterionResult] = {}
        self.steps: list[Step] = []
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.extras: dict[str, Any] = {}
        self._known = {**check.defaults, **given}
        self._section = Section()
        self._prefix = ""
        self._publish = True

    def section(
        self, title: str, *, case: str | None = None, prefix: str | None = None, publish: bool | None = None
    ) -> Worksheet:
        """A view of this sheet under a heading; what is not given carries over.

        `prefix` goes before the names of its results and criteria (not of inputs). With `publish=False` its steps stay
        out of `Result.values`, as for a load case other than the main one. Its criteria count either way.
        """
        view = copy.copy(self)
        view._section = Section(title, self._section.case if case is None else case)
        view._prefix = self._prefix if prefix is None else prefix
        view._publish = self._publish if publish is None else publish
        return view

    @property
    def known(self) -> State:
        return self._known

    def get(self, name: str) -> Any:
        """An input, checked against its range and listed as used; None where it has no value."""
        if name in self.used:
            return self.used[name]
        declared = self.check.inputs[name]
        value = self._known.get(name)
        if value is not None:
            check_range(declared, value)
            self.used[name] = value
            self.sources.setdefault(name, "default")
        return value

    def need(self, name: str) -> Any:
        """An input that must have a value."""
        value = self.get(name)
        if value is None:
            raise self._missing(name)
        return value

    def need_all(self) -> None:
        """Refuses at once if any required input is missing."""
        for name, declared in self.check.inputs.items():
            if declared.is_missing(self._known):
                raise self._missing(name)

    def is_given(self, name: str) -> bool:
        """Whether the user or the model gave it, rather than a table or a default."""
        return name in self.given

    def fill(self, name: str, value: Any, source: Source = "table") -> None:
        """Supplies an input that was not given, from a table or as a default that depends on other inputs."""
        if name not in self.given:
            self._known[name] = value
            self.sources[name] = source
            self.used.pop(name, None)

    def refuse(self, name: str, reason: str) -> NoReturn:
        """Raises InputError: "Caption (name) = value: reason." The reason says what is allowed."""
        raise refusal(self.check.inputs[name], self._known.get(name), reason)

    def compute(self, formula: Formula[Arguments], *args: Arguments.args, **kwargs: Arguments.kwargs) -> float:
        value = formula.function(*args, **kwargs)
        output = self.check.outputs[self._prefix + formula.result]
        self._record(Step(output, value, self._section, formula, args, kwargs))
        return value

    def look_up(self, name: str, value: float, table: str, row: str, certainty: Certainty = Certainty.PRINTED) -> float:
        """Records that the result `name` was read from a table."""
        output = self.check.outputs[self._prefix + name]
        self._record(Step(output, value, self._section, look_up=LookUp(table, row, certainty)))
        return value

    def state(self, name: str, value: Any, remark: str = "") -> Any:
        """Records a result that has no formula: a given figure, a choice, the end of an iteration."""
        self._record(Step(self.check.outputs[self._prefix + name], value, self._section, remark=remark))
        return value

    def publish(self, name: str, value: Any) -> None:
        """A result without a step: one that repeats another, or that nothing is judged by."""
        if self._publish:
            self.values[self._prefix + name] = value

    def require(
        self, name: str, value: float, limit: float, *, reason: str = "", utilisation: float | None = None
    ) -> CriterionResult:
        """Judges a criterion by its declared comparison; of several calls the worst counts.

        A given `utilisation` replaces the ratio and decides in its place, as under a waiver.
        """
        declared = self.check.criteria[self._prefix + name]
        demand, capacity = (value, limit) if declared.comparison == "<=" else (limit, value)
        if utilisation is not None:
            passed = utilisation <= 1 + _SLACK
        else:
            slack = _SLACK * abs(capacity)
            passed = demand < capacity - slack if declared.comparison == ">" else demand <= capacity + slack
            if declared.ratio and not declared.scope and capacity > 0:
                utilisation = max(demand / capacity, 0.0)
        return self._judge(
            CriterionResult(declared, bool(passed), value, limit, utilisation, self._section.case, reason)
        )

    def require_that(self, name: str, holds: bool, reason: str = "") -> CriterionResult:
        """Judges a criterion that compares no two numbers. `reason` is a sentence, shown where it fails."""
        declared = self.check.criteria[self._prefix + name]
        return self._judge(
            CriterionResult(declared, bool(holds), case=self._section.case, reason="" if holds else reason)
        )

    def repeat_as(self, prefix: str, reason: str) -> None:
        """Publishes the results and criteria again under `prefix`, for a second part that equals the first.

        No step is repeated, and `reason` stands in for the criteria's own.
        """
        outputs, criteria = self.check.outputs, self.check.criteria
        self.values |= {prefix + name: value for name, value in self.values.items() if prefix + name in outputs}
        for name, judged in list(self.criteria.items()):
            if prefix + name in criteria:
                self._judge(judged._replace(declaration=criteria[prefix + name], reason=judged.reason and reason))

    def warn(self, text: str) -> None:
        """Something that could make a pass untrue; shown wherever the result is."""
        if text not in self.warnings:
            self.warnings.append(text)

    def note(self, text: str) -> None:
        """A remark for the report."""
        if text not in self.notes:
            self.notes.append(text)

    def _record(self, step: Step) -> None:
        self.steps.append(step)
        if self._publish and step.output.public:
            self.values[step.output.name] = step.value

    def _judge(self, criterion: CriterionResult) -> CriterionResult:
        name = criterion.declaration.name
        if name not in self.criteria or criterion.severity > self.criteria[name].severity:
            self.criteria[name] = criterion
        return criterion

    def _missing(self, first: str) -> InputError:
        missing = [item for name, item in self.check.inputs.items() if name == first or item.is_missing(self._known)]
        text = Text("Missing input: {inputs}.", "Не заданы исходные данные: {inputs}.")
        return InputError(text.format(inputs=join(", ", map(_wanted, missing))), *(item.name for item in missing))


def _wanted(declared: Input) -> Text:
    if not declared.alternatives:
        return input_title(declared)
    return Text("{caption} ({name}, or else {others})", "{caption} ({name} либо {others})").format(
        caption=declared.caption, name=declared.name, others=" + ".join(declared.alternatives)
    )
