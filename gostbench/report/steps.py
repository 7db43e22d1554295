"""The steps of a calculation: each with its formula, its numbers, its result and where it comes from."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from ..calc.result import Step
from ..calc.tables import Certainty
from ..calc.text import LANGUAGES, Text, join, localise
from .blocks import Block, Equation, Heading, Paragraph
from .maths import equation
from .rich import Rich, Wording

BEYOND = Text("not in the standard", "вне стандарта")
_FORMULA = Text("formula\u00a0({0})", "формула\u00a0({0})")
_FORMULAS = Text("formulas\u00a0({0})", "формулы\u00a0({0})")


def step_blocks(steps: Sequence[Step], wording: Wording, heading: Callable[[str], Heading]) -> Iterator[Block]:
    for section, members in groupby(steps, key=lambda step: step.section):
        if title := join(". ", filter(None, (section.title, _capitalised(section.case)))):
            yield heading(title)
        for step in members:
            yield from _step(step, wording)


def reference(clause: str, beyond: bool, wording: Wording, number: str = "") -> Rich:
    """Where the standard has it, such as "clause 4.1, formula (1)"."""
    pieces = []
    if clause:
        pieces.append(Text("cl.\u00a0{0}", "п.\u00a0{0}").format(_unbroken(clause)) if clause[0].isdigit() else clause)
    if number:
        pieces.append((_FORMULAS if re.search("[,–]", number) else _FORMULA).format(number))
    place = wording.rich(join(", ", pieces), "; " * (beyond and bool(pieces)), tone="faint")
    return wording.rich(place, wording.rich(BEYOND, tone="doubtful") if beyond else "")


def _step(step: Step, wording: Wording) -> Iterator[Block]:
    output = step.output
    source = reference(step.clause, step.beyond, wording, step.formula.number if step.formula else "")
    expression = step.expression()
    if expression is not None:
        yield Paragraph(wording.rich(output.caption), source, keep_with_next=True)
        yield Equation(equation(step.symbol, expression, output.unit, wording))
        return
    value = wording.value(step.value, output)
    symbol = wording.rich(wording.symbol(step.symbol), "\u00a0=\u00a0") if step.symbol else ""
    origin = _origin(step, wording)
    yield Paragraph(wording.rich(output.caption, ": ", symbol, value), source, keep_with_next=bool(origin))
    if origin:
        yield Paragraph(origin, aside=True)


def _origin(step: Step, wording: Wording) -> Rich:
    if step.look_up is None:
        return wording.rich(_capitalised(step.remark))
    table, row, certainty = step.look_up
    sure = wording.rich(certainty.value, tone="faint" if certainty is Certainty.PRINTED else "doubtful")
    return wording.rich(_capitalised(join(", ", filter(None, (table, row)))), "; ", sure)


def _unbroken(clause: str) -> Text:
    return Text(*(localise(clause, language).replace(" (", "\u00a0(") for language in LANGUAGES))


def _capitalised(text: str) -> str:
    """Of a text that starts with a word; a symbol, or the name of an input, keeps its case."""
    en, ru = (
        re.sub(r"^[a-z]{2,}\b|^[а-яё]", lambda start: start[0].capitalize(), localise(text, x)) for x in LANGUAGES
    )
    return Text(en, ru)
