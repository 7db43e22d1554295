"""From a check's inputs and its load cases to records. `calc` and `check` share this."""

from __future__ import annotations

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ..calc.cases.assigning import Case
from ..calc.cases.running import left_out, run_case, run_cases
from ..calc.declarations import Check
from ..calc.engine import run_check
from ..calc.errors import InputError
from ..calc.reading import refusal
from ..calc.result import Result, Source
from ..calc.text import Text
from ..report.entries import Entry
from ..sizing.window import window_of
from .records import Record

_OVERRIDDEN = Text(
    "every load case gives this input itself, so the value on the command line would not be used",
    "этот параметр задан в каждом расчётном случае, и значение из командной строки не было бы учтено",
)


class Subject(NamedTuple):
    """A check as the output and the report name it, before it has a result."""

    record: Record
    entry: Entry = Entry()
    typed: Collection[str] = ()  # its inputs from the command line


@dataclass
class Findings:
    records: list[Record] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)  # for the report: one for each check
    advice: list[str] = field(default_factory=list)  # a title and lines, for the details of a single result

    def add_file_error(self, file: str | None, message: str) -> None:
        self.add_error(Subject(Record(file), Entry(file=os.path.basename(file or ""))), message)

    def add_error(self, subject: Subject, message: str) -> None:
        self.records.append(replace(subject.record, message=message))
        self.entries.append(replace(subject.entry, result=None, error=message))

    def add_result(self, subject: Subject, result: Result) -> bool:
        """False, with an error in its place, where it leaves out a load from the command line."""
        results = result.cases or (result,)
        try:
            for name in subject.typed:
                if all(each.sources.get(name) == "case" for each in results):
                    raise refusal(result.declaration.inputs[name], None, _OVERRIDDEN)
            unused = [name for name in subject.typed if not any(name in each.inputs for each in results)]
            warnings = left_out(result, unused)
        except InputError as error:
            self.add_error(subject, error.text)
            return False
        self.records += (subject.record.with_result(each, warnings) for each in results)
        self.entries.append(
            replace(subject.entry, result=replace(result, warnings=[*result.warnings, *warnings]), error="")
        )
        return True

    def add_calculation(
        self,
        subject: Subject,
        check: Check,
        inputs: tuple[Mapping[str, Any], Mapping[str, Source], Sequence[str]],
        cases: Sequence[Case],
    ) -> bool:
        """`inputs` are values, sources and warnings. Says whether there is a result."""
        try:
            return self.add_result(subject, run_cases(check, *inputs, cases) if cases else run_check(check, *inputs))
        except InputError as error:
            self.add_error(subject, error.text)
        # One bad row must not hide what the others come to.
        by_case = [_case_record(subject.record, check, inputs, case) for case in cases]
        if by_case:
            self.records[-1:] = by_case
        return False

    def advise(self) -> None:
        if len(self.records) == 1 and (result := self.entries[0].result) and (window := window_of(result)):
            self.advice = [window.title, *window.lines]


def _case_record(record: Record, check: Check, inputs: tuple[Any, Any, Any], case: Case) -> Record:
    try:
        return record.with_result(run_case(check, *inputs, case))
    except InputError as error:
        sources: dict[str, Source] = {**inputs[1], **dict.fromkeys(case.inputs, "case")}
        return replace(record, case=case.name, message=error.text, inputs={**inputs[0], **case.inputs}, sources=sources)
