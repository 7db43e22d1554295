"""Records for people: one result in full, several as a table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from ..calc.declarations import CRITERIA, RESULTS, Input, Output
from ..calc.formulas import plain_symbol
from ..calc.reading import value_text
from ..calc.result import SOURCE_CAPTIONS, STATUS_CAPTIONS, STATUSES, CriterionResult, worst_first, worst_status
from ..calc.text import Text, join, localise
from ..calc.units import quantity_text, readable
from ..report.digits import digits_for, digits_to_compare, utilisation_text
from ..standards import check_names, get_check
from .layout import paragraph, table
from .records import Record

INPUTS = Text("Inputs", "Исходные данные")
_WARNINGS = Text("Warnings", "Предупреждения")
_HOLDS = {True: Text("met", "выполнено"), False: Text("NOT MET", "НЕ ВЫПОЛНЕНО")}
_BOUNDS = {
    "<=": Text("{0}, at most {1}", "{0}, не более {1}"),
    ">=": Text("{0}, at least {1}", "{0}, не менее {1}"),
    ">": Text("{0}, above {1}", "{0}, более {1}"),
}
_COLUMNS = (
    Text("File", "Файл"),
    Text("Part", "Деталь"),
    Text("Check", "Расчёт"),
    Text("Case", "Случай"),
    Text("Status", "Статус"),
    Text("Utilisation", "Использование"),
    Text("Governing criterion", "Определяющее условие"),
    RESULTS,
)
_UTILISATION = Text("{0}, utilisation {1}", "{0}, коэффициент использования {1}")
_WORST_CASE = Text("Worst load case: “{0}”", "Наихудший расчётный случай: «{0}»")
_IN_ALL = Text("In all: {0} ({1})", "Итого: {0} ({1})")
_WARNINGS_PER_CHECK = 20
_ALL_RESULTS_UP_TO = 50
_MORE = Text("{0} more; --json has all.", "Ещё {0}; все выводит --json.")


def readable_text(records: Sequence[Record], advice: Sequence[str], language: str) -> str:
    """Without the messages of errors, which go to stderr."""
    lines = _details(records[0], advice, language) if len(records) == 1 else _summary(records, language)
    return "\n".join(lines)


def shortened(texts: list[str], most: int) -> list[str]:
    return texts if len(texts) <= most else [*texts[:most], _MORE.format(len(texts) - most)]


def _details(record: Record, advice: Sequence[str], language: str) -> Iterator[str]:
    # Of an error, what was measured is still worth seeing.
    if record.check not in check_names() or (record.status == "error" and not (record.file and record.inputs)):
        return
    check = get_check(str(record.check))
    if record.file:
        yield " ".join(f"{record.file}: {_part(record)}".split())
    yield localise(join(", ", [check.title, record.standard or check.standard]), language)
    inputs = [
        [*_quantity(check.inputs[name], value, language), SOURCE_CAPTIONS[record.sources.get(name, "typed")]]
        for name, value in record.inputs.items()
    ]
    outputs = [output for name, output in check.outputs.items() if name in record.values]
    main_groups = {output.group for output in outputs if output.main}
    shown = [each for each in outputs if each.group in main_groups] if len(outputs) > _ALL_RESULTS_UP_TO else outputs
    values = table([[*_quantity(each, record.values[each.name], language), each.clause] for each in shown], language)
    if len(shown) < len(outputs):
        values += paragraph(_MORE.format(len(outputs) - len(shown)), language, "  ")
    sections = (
        (INPUTS, table(inputs, language)),
        (RESULTS, values),
        (CRITERIA, table([_criterion(criterion, language) for criterion in record.criteria.values()], language)),
        (advice[0] if advice else "", [line for text in advice[1:] for line in paragraph(text, language, "  ")]),
        (_WARNINGS, [line for warning in record.warnings for line in paragraph(warning, language, "  - ")]),
    )
    for title, lines in sections:
        if lines:
            yield from ("", localise(title, language), *lines)
    if record.status != "error":
        yield ""
        yield from paragraph(join(". ", [_verdict(record, language), record.message]), language)


def _summary(records: Sequence[Record], language: str) -> Iterator[str]:
    rows = [_summary_row(record, language) for record in records]
    used = [any(column) for column in zip(*rows, strict=True)]
    header = [title if is_used else "" for title, is_used in zip(_COLUMNS, used, strict=True)]
    yield from table([header, *rows], language, right={5}, indent="")
    for _, same_check in groupby(records, key=lambda record: (record.file, record.label)):
        group = list(same_check)
        if remarks := _remarks(group, language):
            yield ""
            if subject := ": ".join(filter(None, (group[0].file, group[0].label))):
                yield " ".join(subject.split())
            yield from remarks
    counts = Counter(record.status for record in records)
    tally = [
        f"{localise(STATUS_CAPTIONS[each], language).lower()}: {counts[each]}" for each in STATUSES if counts[each]
    ]
    worst = localise(STATUS_CAPTIONS[worst_status(counts)], language).upper()
    yield from ("", localise(_IN_ALL.format(worst, "; ".join(tally)), language))


def _summary_row(record: Record, language: str) -> list[str]:
    outputs = get_check(str(record.check)).outputs.values() if record.values else ()
    main = [each for each in outputs if each.main and each.name in record.values]
    results = "; ".join(
        " = ".join(filter(None, _quantity(each, record.values[each.name], language)[1:])) for each in main
    )
    utilisation = "" if record.utilisation is None else utilisation_text(record.utilisation, language)
    subject = [record.file or "", _part(record), (record.file and record.check) or "", record.case or ""]
    return [*subject, STATUS_CAPTIONS[record.status], utilisation, record.governing, results]


def _remarks(cases: Sequence[Record], language: str) -> list[str]:
    """Why a check does not pass, which of its cases is the worst, and its warnings."""
    worst = min(cases, key=worst_first)
    remarks: list[str] = []
    if worst.case is not None and worst.status != "error":
        remarks += paragraph(_WORST_CASE.format(worst.case), language, "  ")
    if worst.status in ("fail", "rated"):
        remarks += paragraph(worst.message, language, "  ")
    warnings = list(dict.fromkeys(warning for record in (worst, *cases) for warning in record.warnings))
    warnings = shortened(warnings, _WARNINGS_PER_CHECK)
    return [*remarks, *(line for warning in warnings for line in paragraph(warning, language, "  - "))]


def _part(record: Record) -> str:
    return record.parts[0] + (f" +{len(record.parts) - 1}" if len(record.parts) > 1 else "") if record.parts else ""


def _verdict(record: Record, language: str) -> str:
    status = localise(STATUS_CAPTIONS[record.status], language).upper()
    if record.utilisation is None:
        return status
    return _UTILISATION.format(status, utilisation_text(record.utilisation, language))


def _quantity(declared: Input | Output, value: Any, language: str) -> list[str]:
    """Caption, symbol and value."""
    if isinstance(value, str):
        shown = declared.choices.get(value, value)
    elif isinstance(value, float):
        number, unit = readable(value, declared.unit)
        shown = quantity_text(number, unit, digits_for(number, unit))
    else:
        shown = value_text(value, declared.unit)
    return [declared.caption, plain_symbol(declared.symbol, language), localise(shown, language)]


def _criterion(criterion: CriterionResult, language: str) -> list[str]:
    declared, comparison = criterion.declaration, ""
    if criterion.value is not None and criterion.limit is not None:
        digits = digits_to_compare(criterion.value, criterion.limit, declared.unit, not criterion.passed)
        pair = (readable(each, declared.unit) for each in (criterion.value, criterion.limit))
        value, limit = (quantity_text(*each, digits or digits_for(*each)) for each in pair)
        comparison = _BOUNDS[declared.comparison].format(value, limit)
    utilisation = "" if criterion.utilisation is None else utilisation_text(criterion.utilisation, language)
    return [declared.caption, criterion.case, comparison, utilisation, _HOLDS[criterion.passed], criterion.clause]
