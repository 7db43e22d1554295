"""A check with its inputs and load cases, to be calculated again and again with changes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from ..calc.cases.assigning import Case
from ..calc.cases.running import run_case, run_cases
from ..calc.declarations import Check
from ..calc.engine import run_check
from ..calc.reading import declared_input, read_value
from ..calc.result import Result, Source
from ..calc.variants import FROM_MODEL, Candidate


@cache
def declared_by(check: Check, name: str) -> Any:
    """A name from the check's module `sizing`, as `calc.variants` describes it; None where it has none."""
    return getattr(check.extension("sizing"), name, None)


@dataclass(frozen=True)
class Problem:
    check: Check
    given: Mapping[str, Any] = field(default_factory=dict)
    sources: Mapping[str, Source] = field(default_factory=dict)
    warnings: Sequence[str] = ()
    cases: Sequence[Case] = ()
    # The name of the case that failed last, shared with all problems made from this one.
    _culprit: list[str | None] = field(default_factory=list)

    @classmethod
    def of(cls, result: Result) -> Problem:
        given, sources, cases = {}, {}, []
        for number, row in enumerate(result.cases or [result], 1):
            own = {name: value for name, value in row.given.items() if result.cases and row.sources[name] == "case"}
            for name in row.given.keys() - own.keys():
                given[name], sources[name] = row.given[name], row.sources[name]
            cases.append(Case(row.case or "", own, "", number))
        return cls(result.declaration, given, sources, (), cases if result.cases else ())

    def overridden(self, inputs: Mapping[str, Any]) -> Problem:
        """With these inputs in place of its own, in every load case. None takes one away. Raises InputError."""
        if not inputs:
            return self
        changed = {name: read_value(declared_input(self.check, name), raw) for name, raw in inputs.items()}
        consequences = declared_by(self.check, "consequences")
        following = consequences(self.given, self.sources, changed) if consequences else {}
        return self._with({**following, **changed}, dict.fromkeys(changed, "typed"))

    def with_size(self, size: Candidate) -> Problem:
        """What was said of the model does not hold for a size that replaces it."""
        replaces_model = any(self.sources.get(name) in FROM_MODEL for name in size.inputs)
        warnings = [*size.warnings, *([] if replaces_model else self.warnings)]
        return replace(self._with(size.inputs, dict.fromkeys(size.inputs, "table")), warnings=warnings)

    def set_by_cases(self, name: str) -> bool:
        return any(name in case.inputs for case in self.cases)

    def run(self, changes: Mapping[str, Any] = {}) -> Result:
        """The worst load case. Raises InputError."""
        own = self.overridden(changes)
        if not own.cases:
            return run_check(own.check, own.given, own.sources, own.warnings)
        return run_cases(own.check, own.given, own.sources, own.warnings, own.cases)

    def run_until_failure(self, changes: Mapping[str, Any] = {}) -> Result:
        """Like `run`, but a result that is no pass may be that of one load case alone."""
        own = self.overridden(changes)
        suspect = next((case for case in own.cases if case.name in self._culprit), None)
        if suspect:
            result = run_case(own.check, own.given, own.sources, own.warnings, suspect)
            if not result.passed:
                return result
        result = own.run()
        self._culprit[:] = [result.case]
        return result

    def _with(self, values: Mapping[str, Any], sources: Mapping[str, Source]) -> Problem:
        given = {name: value for name, value in {**self.given, **values}.items() if value is not None}
        known = {**self.sources, **sources}
        cases = [
            case._replace(inputs={name: value for name, value in case.inputs.items() if name not in sources})
            for case in self.cases
        ]
        return replace(self, given=given, sources={name: known[name] for name in given}, cases=cases)
