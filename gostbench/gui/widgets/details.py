"""What stands below the main inputs: criteria, remedies, the drawing, and the folded sections."""

from __future__ import annotations

from functools import partial

from PySide import QtCore, QtGui

from ...calc.result import Result
from ...calc.text import Text
from ...report.pictures import symbols_svg
from .basics import Fold, Note, Picture, Prose, button, column, one_shot
from .cases_view import CasesView
from .results import CriteriaView, quantity_html, table_html, values_html
from .session import Session
from .sizing_view import ChangesView, ChartsView, SizesView, SizingView
from .theme import STATUS_COLOURS
from .wording import html, language, plain_words, sentence_html

_PAUSE_MS = 600
# A search runs each case some hundred times.
_CASES_SEARCHED_UNASKED = 20

_CHANGES = Text("What would pass", "Что изменить, чтобы прошло")
_DRAWING = Text("Symbols", "Обозначения на эскизе")
_RESULTS = Text("All results", "Все результаты")
_CASES = Text("Load cases", "Расчётные случаи")
_CHARTS = Text("Charts", "Графики")
_SIZES = Text("Standard sizes that pass", "Подходящие типоразмеры")
_REPORT = Text("Report…", "Отчёт…")
_ALSO = Text("Also measured", "Измерено также")
_NO_RESULT = Text("There is no result yet.", "Результатов пока нет.")


class Details(QtGui.QWidget):
    changed = QtCore.Signal()
    chosen = QtCore.Signal(object)  # a Change to apply
    sheet_requested = QtCore.Signal(object)
    report_requested = QtCore.Signal()

    def __init__(self, session: Session, folded_inputs: QtGui.QWidget) -> None:
        super().__init__()
        self._session = session
        self._pointed = ""
        self._drawn: object = None
        self._is_current = True
        self._searched: set[Fold] = set()
        self._pause = one_shot(self, self._search, _PAUSE_MS)
        self.criteria, self._main = CriteriaView(), Prose(name="main_results")
        self._warnings = Note(STATUS_COLOURS["outside"], "warnings")
        self._drawing = Fold(_DRAWING, partial(Picture, "drawing"), "symbols")
        self._results = Fold(_RESULTS, partial(Prose, name="results"), "all results")
        self._cases = Fold(_CASES, self._build_cases, "load cases")
        self._changes = Fold(_CHANGES, partial(self._build_sizing, ChangesView), "changes")
        self._searches = [
            self._changes,
            Fold(_CHARTS, partial(self._build_sizing, ChartsView), "charts"),
            Fold(_SIZES, partial(self._build_sizing, SizesView), "sizes"),
        ]
        self._report = button(_REPORT, self.report_requested.emit, "report", "report")
        sections = QtGui.QWidget()
        lower = [self._cases, self._results, *self._searches[1:]]
        column(sections, self._drawing, folded_inputs, *lower, gap=0)
        column(self, self.criteria, self._main, self._changes, self._warnings, sections, self._report, gap=0.4)

        check, result = session.declaration, session.outcome.result
        self._drawing.setVisible(check.extension("drawing") is not None)
        self._searches[-1].setVisible(check.extension("sizing") is not None)
        self._drawing.set_open(True)
        self._cases.set_open(session.check.LoadCases is not None)
        self._changes.set_open(not result or len(result.cases) <= _CASES_SEARCHED_UNASKED)
        for fold in (self._drawing, self._results, self._cases):
            fold.opened.connect(self._fill_folds)
        for fold in self._searches:
            fold.opened.connect(self._search)

    def refresh(self, is_current: bool) -> None:
        """While a field cannot be read, the results are those of an earlier value, and are greyed out."""
        self._is_current = is_current
        outcome, check = self._session.outcome, self._session.declaration
        result = outcome.result
        self.criteria.display(result)
        self._main.say(values_html(result, (each for each in check.outputs.values() if each.main)) if result else "")
        warnings = [plain_words(text, check) for text in outcome.warnings if text != outcome.message]
        self._warnings.say("".join(f'<p style="margin: 2px 0">{sentence_html(text)}</p>' for text in warnings))
        self._changes.setVisible(outcome.status in ("fail", "outside"))
        self._report.setEnabled(is_current and result is not None)
        self.criteria.setEnabled(is_current)
        self._main.setEnabled(is_current)
        self._fill_folds()
        self._searched.clear()
        for fold in self._searches:
            if fold.body:
                fold.body.setEnabled(False)
        self._pause.start()

    def point_at(self, name: str) -> None:
        self._pointed = name
        self._draw()

    def _build_cases(self) -> CasesView:
        view = CasesView(self._session)
        view.changed.connect(self.changed)
        view.open_requested.connect(self.sheet_requested)
        return view

    def _build_sizing(self, kind: type[SizingView]) -> SizingView:
        view = kind(self._session)
        view.chosen.connect(self.chosen)
        return view

    def _fill_folds(self) -> None:
        self._draw()
        if self._results.is_open:
            self._results.body.setEnabled(self._is_current)
            self._results.body.setText(self._results_html(self._session.outcome.result))
        if self._cases.is_open:
            self._cases.body.refresh()

    def _results_html(self, result: Result | None) -> str:
        if result is None:
            return html(_NO_RESULT)
        found = self._session.outcome.found
        also = [
            (html(caption), quantity_html(value, "" if isinstance(value, int) else "mm"))
            for caption, value in (found.also.items() if found else ())
        ]
        also = [(f"<b>{html(_ALSO)}</b>", ""), *also] if also else []
        return values_html(result, result.declaration.outputs.values(), grouped=True) + table_html(also)

    def _draw(self) -> None:
        check, outcome = self._session.declaration, self._session.outcome
        inputs = outcome.inputs.values | (outcome.result.inputs if outcome.result else {})
        # The drawing is not to scale, so typing a number does not change it.
        subject = (
            self._pointed,
            {name: bool(each) if isinstance(each, float) else each for name, each in inputs.items()},
        )
        if self._drawing.is_open and subject != self._drawn:
            self._drawn = subject
            self._drawing.body.draw(
                lambda colours: symbols_svg(check, inputs, language(), emphasised=subject[0], colours=colours)
            )

    def _search(self) -> None:
        if not self._is_current or not self._session.is_alive or self._session.outcome.out_of_date:
            return
        for fold in self._searches:
            if fold.is_open and not fold.isHidden() and fold not in self._searched:
                self._searched.add(fold)
                fold.body.search()
                fold.body.setEnabled(True)
