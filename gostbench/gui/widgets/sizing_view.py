"""What would pass: the smallest changes, the standard sizes, and utilisation against an input."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from PySide import QtCore, QtGui

from ...api import sizing
from ...calc.declarations import LOADS
from ...calc.errors import GostbenchError
from ...calc.figures import Chart
from ...calc.text import Text
from ...document.changes import Plan, plan_change
from ...report.digits import utilisation_text
from ...report.pictures import chart_svg, charts_of
from ...sizing.changes import Change
from .basics import Picture, Prose, button, clear, column, heading, side_by_side
from .editors import ListBox, Shown
from .session import Session
from .wording import html, language, plain_words, sentence_html, tip

_AT_FIRST = 4
_APPLY = Text("Apply", "Применить")
_MORE = Text("Show more ({count})", "Показать ещё ({count})")
_UTILISATION = Text("Utilisation {0}.", "Использование {0}.")
_NO_CHANGE = Text(
    "No single change makes this check pass; several inputs have to change together.",
    "Изменением одного параметра условия выполнить не удаётся; нужно менять несколько сразу.",
)
_NO_SIZE = Text("No standard size passes with these inputs.", "При этих данных не проходит ни один типоразмер.")
_NO_CHART = Text(
    "There is nothing to chart until a criterion is checked.",
    "Графики появятся, когда будет проверено хотя бы одно условие.",
)
_AGAINST = Text("Utilisation against", "Коэффициент использования в зависимости от")


class SizingView(QtGui.QWidget):
    """A part of the panel that takes a search, and so is made when the typing has paused."""

    chosen = QtCore.Signal(object)  # a Change to apply

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._listed = _AT_FIRST
        self._body = QtGui.QWidget()
        column(self._body)
        column(self, self._body)

    def search(self) -> None:
        clear(self._body.layout())
        try:
            self._fill()
        except GostbenchError as error:
            self._say(error.text)

    def _fill(self) -> None:
        raise NotImplementedError

    def _add(self, widget: QtGui.QWidget) -> None:
        self._body.layout().addWidget(widget)

    def _say(self, text: str) -> None:
        self._add(Prose(self._html(text)))

    def _html(self, text: str) -> str:
        return html(plain_words(text, self._session.declaration))

    def _list(self, changes: Sequence[Change], if_none: str) -> None:
        """Why a change cannot be applied is said once, below the list."""
        obstacles: dict[str, None] = {}
        for change in changes[: self._listed]:
            plan = plan_change(self._session.check, change)
            self._add(self._line(change, plan))
            obstacles |= {} if plan.possible else {plan.text: None}
        if rest := changes[self._listed :]:
            self._add(button(_MORE.format(count=len(rest)), self._show_more, "more"))
        for obstacle in obstacles:
            self._add(Prose(f"<small>{self._html(obstacle)}</small>"))
        if not changes:
            self._say(if_none)

    def _show_more(self) -> None:
        self._listed += 3 * _AT_FIRST
        self.search()

    def _line(self, change: Change, plan: Plan) -> QtGui.QWidget:
        utilisation = change.result.utilisation
        remarks = [] if utilisation is None else [_UTILISATION.format(utilisation_text(utilisation, language()))]
        # That the check's own input is set goes without saying.
        remarks += [plan.text] if plan.possible and self._session.check.Label not in plan.text else []
        label = Prose(f"{sentence_html(change.text)}<br><small>{' '.join(map(html, remarks))}</small>", "change")
        apply = button(_APPLY, partial(self.chosen.emit, change), "apply")
        apply.setEnabled(plan.possible)
        apply.setToolTip(tip(plan.text))
        return side_by_side(label, apply)


class ChangesView(SizingView):
    def _fill(self) -> None:
        self._list(sizing.smallest_changes(self._session.check), _NO_CHANGE)


class SizesView(SizingView):
    def _fill(self) -> None:
        self._list(sizing.standard_changes(self._session.check), _NO_SIZE)


class ChartsView(SizingView):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._vary = ""

    def _fill(self) -> None:
        check, result = self._session.check, self._session.outcome.result
        inputs = sizing.variable_inputs(check) if result else []
        if inputs:
            names = [each.name for each in sorted(inputs, key=lambda each: (each.group != LOADS, not each.primary))]
            self._vary = self._vary if self._vary in names else names[0]
            box, picture = ListBox({each.name: each.caption for each in inputs}), Picture("utilisation_chart")
            box.setObjectName("vary")
            box.display(Shown(self._vary))
            box.edited.connect(partial(self._on_vary, box))
            for widget in (Prose(html(_AGAINST)), box, picture):
                self._add(widget)
            _plot(picture, sizing.utilisation_chart(check, self._vary))
        charts = charts_of(result) if result else []
        for chart in charts:
            self._add(Prose(html(chart.caption)))
            self._add(picture := Picture("chart"))
            _plot(picture, chart)
        if result and (window := sizing.window(check)):
            self._add(heading(window.title))
            for line in window.lines:
                self._say(line)
        if not inputs and not charts:
            self._say(_NO_CHART)

    def _on_vary(self, box: ListBox) -> None:
        self._vary = box.read()
        self.search()


def _plot(picture: Picture, chart: Chart) -> None:
    picture.draw(lambda colours: chart_svg(chart, language(), colours=colours))
