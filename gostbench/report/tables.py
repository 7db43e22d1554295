"""The tables of a report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ..calc.declarations import ACCEPT_OUTSIDE_SCOPE, Input
from ..calc.figures import Tone
from ..calc.result import SOURCE_CAPTIONS, STATUS_CAPTIONS, STATUSES, CriterionResult, Result, Status
from ..calc.text import Text, join
from .blocks import Block, Column, Paragraph, Table
from .digits import digits_apart, utilisation_text
from .entries import CaseRow, Entry
from .rich import Rich, Wording
from .steps import BEYOND, reference

TONES: dict[Status, Tone] = {"error": "bad", "fail": "bad", "outside": "doubtful", "rated": "faint", "pass": "good"}
MOST_CASES = 500

Cells = list[str | Rich]

_DASH = "—"
_SIGNS = {"<=": "≤", ">=": "≥", ">": ">"}
_QUANTITY = Text("Quantity", "Величина")
_SYMBOL = Text("Symbol", "Обозначение")
_VALUE = Text("Value", "Значение")
_USE = Text("Utilisation", "Коэф. исп.")
_VERDICT = Text("Verdict", "Заключение")
_GOVERNING = Text("Governing criterion", "Определяющее условие")
_CASE = Text("Case", "Случай")


def verdict(status: Status, wording: Wording) -> Rich:
    return wording.rich(STATUS_CAPTIONS[status], bold=True, tone=TONES[status])


def criterion_tone(criterion: CriterionResult) -> Tone:
    return "good" if criterion.passed else "doubtful" if criterion.declaration.scope else "bad"


def summary(entries: Sequence[Entry], wording: Wording) -> Table:
    columns = [
        (Text("No.", "№"), 0.06, True),
        (Text("Check", "Расчёт"), 0.27, False),
        (Text("Standard", "Стандарт"), 0.19, False),
        (_GOVERNING, 0.22, False),
        (_USE, 0.11, True),
        (_VERDICT, 0.15, True),
    ]
    several_files = len({entry.file for entry in entries}) > 1
    rows: list[Cells] = []
    for number, entry in enumerate(entries, 1):
        result = entry.result
        name = wording.rich(
            entry.name, wording.rich(f" ({entry.file})" * bool(several_files and entry.file), tone="faint")
        )
        governing = result.governing if result else None
        cells = (
            result.declaration.standard if result else _DASH,
            governing.declaration.caption if governing else _DASH,
            _utilisation(result.utilisation if result else None, wording),
        )
        rows.append([str(number), name, *cells, verdict(entry.status, wording)])
    return _table(columns, rows, wording)


def subject(entry: Entry, wording: Wording) -> Table | None:
    """What was calculated, and by which standard."""
    check = entry.result.declaration if entry.result else None
    facts = [
        (Text("Calculation", "Расчёт"), join(", ", [check.title, check.standard]) if check else ""),
        (Text("Model file", "Файл модели"), entry.file),
        (Text("Part", "Деталь"), "; ".join(entry.parts)),
        (Text("Check object", "Объект расчёта"), entry.label),
    ]
    rows: list[Cells] = [[wording.rich(name, tone="faint"), fact] for name, fact in facts if fact]
    return _table([("", 0.18, False), ("", 0.82, False)], rows, wording) if rows else None


def main_results(result: Result, wording: Wording) -> Table | None:
    steps = {step.output.name: step for step in result.steps if step.value == result.values.get(step.output.name)}
    rows = [
        [
            wording.rich(output.caption, wording.rich("; ", BEYOND, tone="doubtful") if steps[name].beyond else ""),
            wording.symbol(steps[name].symbol),
            wording.value(result.values[name], output, large_units=True),
        ]
        for name, output in result.declaration.outputs.items()
        if output.main and name in result.values
    ]
    return (
        _table([(_QUANTITY, 0.56, False), (_SYMBOL, 0.16, True), (_VALUE, 0.28, True)], rows, wording) if rows else None
    )


def criteria(result: Result, wording: Wording) -> Table | None:
    if not result.criteria:
        return None
    judged = [criterion for criterion in result.criteria.values() if not criterion.declaration.scope]
    limits = [criterion for criterion in result.criteria.values() if criterion.declaration.scope]
    with_cases = any(criterion.case for criterion in result.criteria.values())
    columns = [
        (Text("Criterion", "Условие"), 0.255 if with_cases else 0.375, False),
        (Text("Requirement", "Требование"), 0.145, True),
        (_VALUE, 0.125, True),
        (Text("Limit", "Предел"), 0.125, True),
        (_USE, 0.105, True),
        *[(_CASE, 0.12, True)] * with_cases,
        (_VERDICT, 0.125, True),
    ]
    rows = [_criterion(criterion, result, with_cases, wording) for criterion in judged]
    if limits:
        rows.append([Text("Limits of the method", "Условия применимости метода")])
        rows += [_criterion(criterion, result, with_cases, wording) for criterion in limits]
    return _table(columns, rows, wording)


def _criterion(criterion: CriterionResult, result: Result, with_case: bool, wording: Wording) -> Cells:
    declared = criterion.declaration
    source = reference(declared.clause, declared.beyond, wording)
    name = wording.rich(declared.caption, ", " * bool(source), source, ". " * bool(criterion.reason), criterion.reason)
    numbers: list[str | Rich] = [_DASH] * 3
    if criterion.value is not None and criterion.limit is not None:
        digits = None if criterion.passed else digits_apart(criterion.value, criterion.limit, declared.unit)
        sign = f" {_SIGNS[declared.comparison]}\u00a0"
        limit = wording.symbol(declared.limit_symbol) or wording.readable(criterion.limit, declared.unit)
        numbers = [
            wording.rich(wording.symbol(declared.symbol), sign, limit),
            *(wording.readable(number, declared.unit, digits) for number in (criterion.value, criterion.limit)),
        ]
    outcome = Text("Met", "Выполнено") if criterion.passed else Text("Not met", "Не выполнено")
    if declared.scope and not criterion.passed and result.inputs[ACCEPT_OUTSIDE_SCOPE.name]:
        outcome = Text("Not met, accepted by the user", "Не выполнено, принято расчётчиком")
    return [
        name,
        *numbers,
        _utilisation(criterion.utilisation, wording),
        *[criterion.case or _DASH] * with_case,
        wording.rich(outcome, bold=not criterion.passed, tone=criterion_tone(criterion)),
    ]


def inputs(result: Result, wording: Wording) -> Iterator[Block]:
    shown = [result.declaration.inputs[name] for name in result.inputs]
    shown = [item for item in shown if item is not ACCEPT_OUTSIDE_SCOPE or result.inputs[item.name]]
    rows: list[Cells] = []
    for group in dict.fromkeys(item.group for item in shown):
        rows.append([group])
        rows += [_input(item, result, wording) for item in shown if item.group == group]
    columns = [(_QUANTITY, 0.47, False), (_SYMBOL, 0.135, True), (_VALUE, 0.235, True)]
    yield _table([*columns, (Text("Source", "Источник"), 0.16, True)], rows, wording)
    if any(item.beyond for item in shown):
        footnote = Text("* The standard itself has no such input.", "* В самом стандарте такого параметра нет.")
        yield Paragraph(wording.rich(footnote, tone="faint"))


def _input(declared: Input, result: Result, wording: Wording) -> Cells:
    source = result.sources[declared.name]
    return [
        wording.rich(declared.caption, "*" * declared.beyond),
        wording.symbol(declared.symbol),
        wording.value(result.inputs[declared.name], declared),
        wording.rich(SOURCE_CAPTIONS[source], tone="doubtful" if source == "assumed" else None),
    ]


def load_cases(cases: Sequence[CaseRow], worst: Result, wording: Wording) -> Iterator[Block]:
    """All cases in their order; of a table that nobody could read through, the worst."""
    if len(cases) > MOST_CASES:
        counts = Counter(case.status for case in cases)
        text = Text(
            "All {0} cases were calculated. {1}. The table shows the {2} worst.",
            "Рассчитаны все случаи ({0}). {1}. В таблице приведены {2} наихудших.",
        )
        tally = join("; ", [join(": ", [STATUS_CAPTIONS[s], str(counts[s])]) for s in STATUSES if counts[s]])
        yield Paragraph(wording.rich(text.format(len(cases), tally, MOST_CASES)), keep_with_next=True)
        cases = sorted(cases, key=lambda case: (STATUSES.index(case.status), -(case.utilisation or 0)))[:MOST_CASES]
    columns = [
        (_CASE, 0.19, False),
        (Text("Inputs of the case", "Данные случая"), 0.32, False),
        (_GOVERNING, 0.23, False),
        (_USE, 0.11, True),
        (_VERDICT, 0.15, True),
    ]
    rows: list[Cells] = [
        [
            wording.rich(case.name, bold=case.name == worst.case),
            _assignments([(worst.declaration.inputs[name], value) for name, value in case.inputs.items()], wording),
            case.governing or _DASH,
            _utilisation(case.utilisation, wording),
            verdict(case.status, wording),
        ]
        for case in cases
    ]
    yield _table(columns, rows, wording)


def _assignments(given: Sequence[tuple[Input, Any]], wording: Wording) -> Rich:
    pieces: list[str | Rich] = []
    for declared, value in given:
        name = wording.symbol(declared.symbol) or wording.rich(declared.caption)
        pieces += ["; ", name, "\u00a0=\u00a0", wording.value(value, declared, large_units=True)]
    return wording.rich(*pieces[1:])


def _utilisation(utilisation: float | None, wording: Wording) -> str:
    return _DASH if utilisation is None else utilisation_text(utilisation, wording.language)


def _table(columns: Sequence[tuple[str, float, bool]], rows: Sequence[Sequence[str | Rich]], wording: Wording) -> Table:
    return Table(
        [Column(wording.rich(title, bold=True), share, centred) for title, share, centred in columns],
        [[wording.rich(cell, bold=len(row) == 1) for cell in row] for row in rows],
    )
