"""The tables of a report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress

from ..calc.declarations import ACCEPT_OUTSIDE_SCOPE, OVERRIDES, Input
from ..calc.figures import Tone
from ..calc.result import SOURCE_CAPTIONS, STATUS_CAPTIONS, STATUSES, CriterionResult, Result, Status, worst_first
from ..calc.text import Text, join
from .blocks import Block, Column, Paragraph, Table
from .digits import digits_to_compare, utilisation_text
from .entries import Entry
from .rich import Rich, Wording, plain
from .steps import BEYOND, reference

TONES: dict[Status, Tone] = {"error": "bad", "fail": "bad", "outside": "doubtful", "rated": "faint", "pass": "good"}
MOST_CASES = 500

Cells = list[str | Rich]

_DASH = "—"
_SHORT_NAME = 20
# Most of these come from a table, so "Overrides" would mislead.
_GROUP_TITLES = {OVERRIDES: Text("Factors and properties", "Коэффициенты и характеристики")}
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


def tally(statuses: Iterable[Status]) -> Text:
    counts = Counter(statuses)
    return join("; ", [join(": ", [STATUS_CAPTIONS[each], str(counts[each])]) for each in STATUSES if counts[each]])


def criterion_tone(criterion: CriterionResult) -> Tone:
    return "good" if criterion.passed else "doubtful" if criterion.declaration.scope else "bad"


def summary(entries: Sequence[Entry], wording: Wording) -> Table:
    columns = [
        (Text("No.", "№"), 0.05, True),
        (Text("Check", "Расчёт"), 0.25, False),
        (Text("Standard", "Стандарт"), 0.16, False),
        (_GOVERNING, 0.185, False),
        (_USE, 0.11, True),
        (_VERDICT, 0.135, True),
        (Text("Warnings", "Предупр."), 0.11, True),
    ]
    several_files = len({entry.file for entry in entries}) > 1
    rows: list[Cells] = []
    for number, entry in enumerate(entries, 1):
        result = entry.result
        name = wording.rich(
            entry.name, wording.rich(f" ({entry.file})" * bool(several_files and entry.file), tone="faint")
        )
        cells = (
            result.standard if result else _DASH,
            join("", [_governing(result), f" ({result.case})" * bool(result.case)]) if result else _DASH,
            _utilisation(result.utilisation if result else None, wording),
        )
        warnings = wording.rich(str(len(result.warnings)), tone="doubtful") if result and result.warnings else _DASH
        rows.append([str(number), name, *cells, verdict(entry.status, wording), warnings])
    return _table(columns, rows, wording)


def subject(entry: Entry, wording: Wording) -> Table | None:
    """What was calculated, and by which standard."""
    result = entry.result
    facts = [
        (Text("Calculation", "Расчёт"), join(", ", [result.declaration.title, result.standard]) if result else ""),
        (Text("Standard size", "Типоразмер"), (result and result.size) or ""),
        (Text("Model file", "Файл модели"), entry.file),
        (Text("Part", "Деталь"), "; ".join(entry.parts)),
        (Text("Check object", "Объект расчёта"), entry.label),
    ]
    rows: list[Cells] = [[wording.rich(name, tone="faint"), fact] for name, fact in facts if fact]
    return _table([("", 0.18, False), ("", 0.82, False)], rows, wording) if rows else None


def main_results(result: Result, wording: Wording) -> Table | None:
    steps = {step.output.name: step for step in result.steps if step.value == result.values.get(step.output.name)}
    rows: list[Cells] = [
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


def criteria(result: Result, wording: Wording) -> Iterator[Block]:
    if not result.criteria:
        return
    cases = {name: wording.text(_case_of(criterion, result)) for name, criterion in result.criteria.items()}
    names = list(dict.fromkeys(filter(None, cases.values())))
    # A long name would fill the narrow column, so all get a number.
    keys = {name: str(n) for n, name in enumerate(names, 1)} if any(len(name) > _SHORT_NAME for name in names) else {}

    def row(criterion: CriterionResult) -> Cells:
        case = cases[criterion.declaration.name]
        return _criterion(criterion, result, keys.get(case, case), wording)

    judged = [criterion for criterion in result.criteria.values() if not criterion.declaration.scope]
    limits = [criterion for criterion in result.criteria.values() if criterion.declaration.scope]
    columns = [
        (Text("Criterion", "Условие"), 0.29 if keys else 0.255, False),
        (Text("Requirement", "Требование"), 0.145, True),
        (_VALUE, 0.125, True),
        (Text("Limit", "Предел"), 0.125, True),
        (_USE, 0.105, True),
        (_CASE, 0.085 if keys else 0.12, True),
        (_VERDICT, 0.125, True),
    ]
    rows = list(map(row, judged))
    if limits:
        rows.append([Text("Limits of the method", "Условия применимости метода")])
        rows += map(row, limits)
    yield _table(columns, rows, wording)
    yield from (Paragraph(wording.rich(_CASE, f" {key}: ", name), aside=True) for name, key in keys.items())


def _criterion(criterion: CriterionResult, result: Result, case: str, wording: Wording) -> Cells:
    declared = criterion.declaration
    source = reference(declared.clause, declared.beyond, wording)
    name = wording.rich(declared.caption, ", " * bool(source), source, ". " * bool(criterion.reason), criterion.reason)
    numbers: list[str | Rich] = [_DASH] * 3
    if criterion.value is not None and criterion.limit is not None:
        digits = digits_to_compare(criterion.value, criterion.limit, declared.unit, apart=not criterion.passed)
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
        case or _DASH,
        wording.rich(outcome, bold=not criterion.passed, tone=criterion_tone(criterion)),
    ]


def inputs(result: Result, expressions: Mapping[str, str], wording: Wording) -> Iterator[Block]:
    shown = [result.declaration.inputs[name] for name in result.inputs]
    shown = [item for item in shown if item is not ACCEPT_OUTSIDE_SCOPE or result.inputs[item.name]]
    rows: list[Cells] = []
    for group in dict.fromkeys(item.group for item in shown):
        rows.append([_GROUP_TITLES.get(group, group)])
        rows += [_input(item, result, expressions.get(item.name, ""), wording) for item in shown if item.group == group]
    columns = [(_QUANTITY, 0.44, False), (_SYMBOL, 0.135, True), (_VALUE, 0.275, True)]
    yield _table([*columns, (Text("Source", "Источник"), 0.15, True)], rows, wording)
    if any(item.beyond for item in shown):
        footnote = Text("* The standard itself has no such input.", "* В самом стандарте такого параметра нет.")
        yield Paragraph(wording.rich(footnote, tone="faint"), aside=True)


def _input(declared: Input, result: Result, expression: str, wording: Wording) -> Cells:
    source = result.sources[declared.name]
    bound = f" =\u00a0{expression}" if expression and source == "expression" else ""
    return [
        wording.rich(declared.caption, "*" * declared.beyond, wording.rich(bound, tone="faint")),
        wording.symbol(declared.symbol),
        wording.value(result.inputs[declared.name], declared),
        wording.rich(SOURCE_CAPTIONS[source], tone="doubtful" if source == "assumed" else None),
    ]


def load_cases(worst: Result, wording: Wording) -> Iterator[Block]:
    """All cases in their order; of a table that nobody could read through, the worst."""
    cases: Sequence[Result] = worst.cases
    if len(cases) > MOST_CASES:
        text = Text(
            "All {0} cases were calculated. {1}. The table shows the {2} worst.",
            "Рассчитаны все случаи ({0}). {1}. В таблице приведены {2} наихудших.",
        )
        counts = tally(case.status for case in cases)
        yield Paragraph(wording.rich(text.format(len(cases), counts, MOST_CASES)), keep_with_next=True)
        cases = sorted(cases, key=worst_first)[:MOST_CASES]
    columns = [
        (_CASE, 0.19, False),
        (Text("Inputs of the case", "Данные случая"), 0.32, False),
        (_GOVERNING, 0.23, False),
        (_USE, 0.11, True),
        (_VERDICT, 0.15, True),
    ]
    rows: list[Cells] = [
        [
            wording.rich(case.case or "", bold=case.case == worst.case),
            _inputs_of_case(case, wording),
            _governing(case),
            _utilisation(case.utilisation, wording),
            verdict(case.status, wording),
        ]
        for case in cases
    ]
    yield _table(columns, rows, wording)


def _governing(result: Result) -> str:
    governing = result.governing
    return governing.declaration.caption if governing else _DASH


def _case_of(criterion: CriterionResult, result: Result) -> str:
    """The row of the table of load cases, and the standard's own case within it."""
    in_worst_row = not criterion.case or any(step.section.case == criterion.case for step in result.steps)
    return join(", ", filter(None, (result.case if in_worst_row else "", criterion.case)))


def _inputs_of_case(case: Result, wording: Wording) -> Rich:
    pieces: list[str | Rich] = []
    for declared, value in (
        (case.declaration.inputs[n], v) for n, v in case.given.items() if case.sources[n] == "case"
    ):
        name = wording.symbol(declared.symbol) or wording.rich(declared.caption)
        pieces += ["; ", name, "\u00a0=\u00a0", wording.value(value, declared, large_units=True)]
    return wording.rich(*pieces[1:])


def _utilisation(utilisation: float | None, wording: Wording) -> str:
    return _DASH if utilisation is None else utilisation_text(utilisation, wording.language)


def _table(columns: Sequence[tuple[str, float, bool]], rows: Sequence[Cells], wording: Wording) -> Table:
    """Without the columns that have nothing to say; the widest takes their room."""
    cells = [[wording.rich(cell, bold=len(row) == 1) for cell in row] for row in rows]
    full = [row for row in cells if len(row) > 1]
    used = [any(plain(row[index]) not in ("", _DASH) for row in full) for index in range(len(columns))]
    kept = [Column(wording.rich(title, bold=True), share, centred) for title, share, centred in compress(columns, used)]
    widest = max(kept, key=lambda column: column.share)
    spare = 1 - sum(column.share for column in kept)
    return Table(
        [column._replace(share=column.share + spare * (column is widest)) for column in kept],
        [list(compress(row, used)) if len(row) > 1 else row for row in cells],
    )
