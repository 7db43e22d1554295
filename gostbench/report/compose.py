"""Puts a report together: the title, the summary, and a chapter for each check."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Iterator, Sequence

from ..calc.result import Result, worst_status
from ..calc.tables import Certainty
from ..calc.text import Text, join
from ..calc.verdict import verdict_message
from ..calc.version import VERSION
from ..sizing.window import window_of
from . import tables
from .blocks import Banner, Block, Column, Contents, Figure, Heading, Paragraph, Report, Table
from .entries import Entry
from .pictures import chart_figures, measured_drawing, utilisation_bars
from .rich import Wording
from .scene import Scene
from .steps import BEYOND, step_blocks

PROGRAM = f"gostbench {VERSION}"
# Its search calculates every case some fifty times.
_MOST_CASES_FOR_A_WINDOW = 20
_MOST_STEPS_WITHOUT_CONTENTS = 100
_NO_RESULT = Text(
    "There is no result, so nothing is confirmed for this part.", "Результата нет, поэтому деталь не проверена."
)
_SEE_WARNINGS = Text("See the warnings below ({0}).", "См. предупреждения ниже ({0}).")
_ASSUMED = Text("Assumed, not measured or given: {0}.", "Принято без измерения и без ввода: {0}.")
_NOT_AS_PRINTED = Text(
    "Figures that were not read straight from the standard, each marked where it is used: {0}.",
    "Значения, взятые не прямо из текста стандарта (каждое отмечено в расчёте): {0}.",
)
_WORST_CASE = Text(
    "Each criterion below is given for the case that governs it. Everything else is for the worst case, “{0}”.",
    "Каждое условие ниже дано для определяющего его случая. Всё остальное приведено для наихудшего случая «{0}».",
)
_ROUNDING = Text(
    "Numbers are rounded for printing only. Those put into a formula have as many digits as its result needs.",
    "Числа округлены только при печати. В подстановках дано столько знаков, сколько нужно для получения результата.",
)


def compose(
    entries: Sequence[Entry], language: str, title: str, author: str, checker: str, date: datetime.date | str
) -> Report:
    wording = Wording(language)
    title = wording.text(title or _default_title(entries))
    writer = _Writer(wording)
    blocks: list[Block] = [Heading(0, title), _signatures(wording, author, checker, date)]
    if len(entries) == 1:
        blocks += writer.check(entries[0], 1)
    else:
        blocks += [_overall_verdict(entries, wording), tables.summary(entries, wording)]
        chapters: list[Block] = []
        for entry in entries:
            chapters.append(writer.heading(1, entry.name, new_page=entry.result is not None))
            chapters += writer.check(entry, 2)
        blocks += [Paragraph(wording.rich(Text("Contents", "Содержание"), bold=True), keep_with_next=True)]
        blocks += [_contents(chapters, 1), *chapters]
    return Report(language, title, wording.text(author), PROGRAM, blocks)


def _contents(blocks: Sequence[Block], level: int) -> Contents:
    return Contents([block for block in blocks if isinstance(block, Heading) and block.level == level])


def _default_title(entries: Sequence[Entry]) -> str:
    if len(entries) == 1 and entries[0].result:
        return Text("{0}: calculation", "{0}. Расчёт").format(entries[0].result.declaration.title)
    return Text("Calculation report", "Отчёт о расчёте")


def _signatures(wording: Wording, author: str, checker: str, date: datetime.date | str) -> Table:
    if isinstance(date, datetime.date):
        date = Text(date.strftime("%Y-%m-%d"), date.strftime("%d.%m.%Y"))
    signature = wording.rich(Text("Signature", "Подпись"), tone="faint")
    rows: list[tables.Cells] = [
        [Text("Calculated by", "Разработал"), author, signature, ""],
        [Text("Checked by", "Проверил"), checker, signature, ""],
        [Text("Date", "Дата"), date, wording.rich(Text("Program", "Программа"), tone="faint"), PROGRAM],
    ]
    return Table(
        [Column((), share) for share in (0.18, 0.42, 0.14, 0.26)],
        [[wording.rich(first, tone="faint"), *map(wording.rich, rest)] for first, *rest in rows],
    )


def _overall_verdict(entries: Sequence[Entry], wording: Wording) -> Banner:
    statuses = [entry.status for entry in entries]
    worst = worst_status(statuses)
    text = Text("The worst of {0} checks gives the verdict. {1}.", "Заключение дано по худшему из расчётов ({0}). {1}.")
    counts = tables.tally(statuses)
    return Banner(tables.verdict(worst, wording), wording.rich(text.format(len(entries), counts)), tables.TONES[worst])


class _Writer:
    """Numbers the headings and the figures."""

    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        self.numbers: list[int] = []
        self.figures = 0

    def heading(self, level: int, text: str, new_page: bool = False) -> Heading:
        self.numbers = [*self.numbers, 0][:level]
        self.numbers[-1] += 1
        return Heading(level, f"{'.'.join(map(str, self.numbers))}\u00a0 {self.wording.text(text)}", new_page)

    def figure(self, scene: Scene, caption: str) -> Figure:
        self.figures += 1
        return Figure(
            scene, self.wording.rich(Text("Figure {0}. {1}", "Рисунок {0} — {1}").format(self.figures, caption))
        )

    def check(self, entry: Entry, level: int) -> Iterator[Block]:
        wording, result = self.wording, entry.result
        if subject := tables.subject(entry, wording):
            yield subject
        message = verdict_message(result) if result else join(" ", [entry.error, _NO_RESULT])
        if result and result.warnings:
            message = join(" ", [message, _SEE_WARNINGS.format(len(result.warnings))])
        yield Banner(tables.verdict(entry.status, wording), wording.rich(message), tables.TONES[entry.status])
        if result is None:
            return
        if result.cases:
            yield self.heading(level, Text("Load cases", "Расчётные случаи"))
            yield from tables.load_cases(result, wording)
            yield Paragraph(wording.rich(_WORST_CASE.format(result.case)))
        yield from self._outcome(result, level)
        yield from self._window(result, level)
        yield from self._remarks(result, level)

        yield self.heading(level, Text("Inputs", "Исходные данные"))
        if drawing := measured_drawing(result, wording):
            yield self.figure(*drawing)
        yield from tables.inputs(result, entry.expressions, wording)

        yield self.heading(level, Text("Calculation", "Расчёт"))
        yield Paragraph(wording.rich(_ROUNDING, tone="faint"), keep_with_next=True, aside=True)
        steps = list(step_blocks(result.steps, wording, lambda title: self.heading(level + 1, title)))
        if len(result.steps) > _MOST_STEPS_WITHOUT_CONTENTS:
            yield _contents(steps, level + 1)
        yield from steps

        if charts := chart_figures(result, wording):
            yield self.heading(level, Text("Charts", "Графики"))
            yield from (self.figure(*chart) for chart in charts)

    def _outcome(self, result: Result, level: int) -> Iterator[Block]:
        blocks: list[Block | None] = [tables.main_results(result, self.wording), *tables.criteria(result, self.wording)]
        if bars := utilisation_bars(result, self.wording):
            blocks.append(self.figure(*bars))
        if any(blocks):
            yield self.heading(level, Text("Results and criteria", "Результаты и условия"))
            yield from filter(None, blocks)

    def _window(self, result: Result, level: int) -> Iterator[Block]:
        if len(result.cases) <= _MOST_CASES_FOR_A_WINDOW and (window := window_of(result)):
            yield self.heading(level, window.title)
            yield Paragraph(self.wording.rich(BEYOND, tone="doubtful"), keep_with_next=True, aside=True)
            yield from (Paragraph(self.wording.rich(line)) for line in window.lines)

    def _remarks(self, result: Result, level: int) -> Iterator[Block]:
        wording, declared = self.wording, result.declaration.inputs
        assumed = [declared[name].caption for name in result.inputs if result.sources[name] == "assumed"]
        notes = [_ASSUMED.format(join("; ", assumed))] * bool(assumed) + result.notes
        sureness = Counter(step.look_up.certainty for step in result.steps if step.look_up)
        doubts = [join("", [c.value, f"\u00a0—\u00a0{n}"]) for c, n in sureness.items() if c is not Certainty.PRINTED]
        notes += [_NOT_AS_PRINTED.format(join("; ", doubts))] * bool(doubts)
        yield self.heading(level, Text("Warnings and assumptions", "Предупреждения и допущения"))
        for warning in result.warnings:
            label = wording.rich(Text("Warning. ", "Внимание. "), bold=True, tone="doubtful")
            yield Paragraph(wording.rich(label, warning), marker="–")
        yield from (Paragraph(wording.rich(note), marker="–") for note in notes)
        if not result.warnings and not notes:
            yield Paragraph(wording.rich(Text("None.", "Нет.")))
