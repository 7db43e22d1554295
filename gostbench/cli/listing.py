"""`gostbench list`: the checks, and what each declares."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..calc.declarations import CRITERIA, RESULTS, Check, Criterion, Input, Output, always
from ..calc.formulas import plain_symbol
from ..calc.reading import value_text
from ..calc.text import Text, join, localise
from ..calc.units import UNIT_LABELS
from .layout import paragraph, table

_MORE = Text(
    "“gostbench list CHECK” shows a check's inputs, results and criteria.",
    "«gostbench list РАСЧЁТ» покажет параметры, результаты и условия расчёта.",
)
_REQUIRED = Text("required", "обязателен")
_REQUIRED_AT_TIMES = Text("required where it applies", "обязателен, если применим")
_MEASURED = Text("measured", "измеряется")
_DEFAULT = Text("default {0}", "по умолчанию {0}")
_NUMBERS = Text("numbers between semicolons", "числа через точку с запятой")


def summary_text(checks: Sequence[Check], language: str) -> str:
    lines = table([[check.name, check.title, check.standard] for check in checks], language, indent="")
    return "\n".join([*lines, "", *paragraph(_MORE, language)])


def summary_json(check: Check, language: str) -> dict[str, Any]:
    return {
        "check": check.name,
        "title": localise(check.title, language),
        "standard": localise(check.standard, language),
    }


def declaration_text(check: Check, language: str) -> str:
    groups: dict[Text, list[list[str]]] = {}
    for declared in check.inputs.values():
        groups.setdefault(declared.group, []).append(_row(declared, language, input_remark(declared)))
    for title, items in ((RESULTS, _public(check)), (CRITERIA, list(check.criteria.values()))):
        groups.setdefault(title, []).extend(_row(declared, language, declared.clause) for declared in items)
    lines = [localise(join(", ", [check.title, check.standard]), language)]
    for title, rows in groups.items():
        lines += ["", localise(title, language), *table(rows, language)]
    return "\n".join(lines)


def declaration_json(check: Check, language: str) -> dict[str, Any]:
    def common(declared: Input | Output | Criterion) -> dict[str, Any]:
        symbol = localise(declared.symbol, language)
        return {"caption": localise(declared.caption, language), "symbol": symbol, "unit": declared.unit}

    def with_clause(items: Sequence[Output | Criterion]) -> dict[str, Any]:
        return {each.name: common(each) | {"clause": localise(each.clause, language)} for each in items}

    plain = ("kind", "default", "required", "measured")
    inputs = {
        name: common(each) | {key: getattr(each, key) for key in plain} | {"choices": list(each.choices)}
        for name, each in check.inputs.items()
    }
    declared = {"values": with_clause(_public(check)), "criteria": with_clause(list(check.criteria.values()))}
    return summary_json(check, language) | {"inputs": inputs} | declared


def _public(check: Check) -> list[Output]:
    return [output for output in check.outputs.values() if output.public]


def _row(declared: Input | Output | Criterion, language: str, remark: str) -> list[str]:
    symbol = plain_symbol(declared.symbol, language)
    return [declared.name, symbol, UNIT_LABELS[declared.unit], declared.caption, remark]


def input_remark(declared: Input) -> str:
    remarks: list[str] = []
    if declared.required:
        remarks.append(_REQUIRED if declared.applies is always and not declared.alternatives else _REQUIRED_AT_TIMES)
    if declared.measured:
        remarks.append(_MEASURED)
    if declared.default is not None:
        is_word = declared.kind in ("choice", "text", "flag")
        spelled = str(declared.default).lower() if declared.kind == "flag" else declared.default
        remarks.append(_DEFAULT.format(spelled if is_word else value_text(declared.default)))
    if declared.kind == "numbers":
        remarks.append(_NUMBERS)
    if declared.choices:
        remarks.append(" | ".join(declared.choices))
    return join("; ", remarks)
