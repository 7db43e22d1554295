"""A result in the panel: a bar for each criterion, and a table of values."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from PySide import QtCore, QtGui

from ...calc.declarations import Output
from ...calc.reading import value_text
from ...calc.result import CriterionResult, Result, Status
from ...calc.text import Text
from ...calc.units import UNIT_LABELS, readable
from ...calc.verdict import criterion_sentence
from ...report.digits import digits_to_compare, utilisation_text
from .basics import Prose, column
from .numbers import number_html
from .theme import NEUTRAL, STATUS_COLOURS, em, faded, icon_html, ink
from .wording import caption_html, html, language, plain_words, tip, tr

Qt = QtCore.Qt

_AT_FIRST = 4
_FULL_BAR = 1.25
_SIGNS = {"<=": ("≤", "&gt;"), ">=": ("≥", "&lt;"), ">": ("&gt;", "≤")}
_ALL = Text("Show all {count} criteria", "Показать все условия ({count})")
_ALL_WITH_UNMET = Text("Show all {count} criteria; {unmet} are not met", "Все условия ({count}); не выполнено: {unmet}")
_FEWER = Text("Show only the governing criteria", "Показать только определяющие условия")
_CLAUSE = Text("Clause: {0}", "Пункт: {0}")


class Bar(QtGui.QLabel):
    """Utilisation, with a tick at the limit. It is a label, so that it knows the theme's colour of text."""

    def __init__(self) -> None:
        super().__init__()
        self.utilisation = 0.0
        self._colour = NEUTRAL
        self.setFixedHeight(em(self))

    def display(self, utilisation: float, colour: str) -> None:
        self.utilisation, self._colour = utilisation, colour
        self.update()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        width, height = self.width() - self.fontMetrics().horizontalAdvance("00.000 "), self.height()
        filled = width * min(self.utilisation / _FULL_BAR, 1.0)
        painter = QtGui.QPainter(self)
        painter.fillRect(QtCore.QRectF(0, height / 4, width, height / 2), faded(ink(self), 0.15))
        colour = QtGui.QColor(self._colour if self.isEnabled() else NEUTRAL)
        painter.fillRect(QtCore.QRectF(0, height / 4, filled, height / 2), colour)
        painter.setPen(ink(self))
        painter.drawLine(QtCore.QLineF(width / _FULL_BAR, 1, width / _FULL_BAR, height - 1))
        painter.drawText(self.rect(), Qt.AlignRight | Qt.AlignVCenter, utilisation_text(self.utilisation, language()))
        painter.end()


class CriterionRow(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.criterion: CriterionResult | None = None
        self._caption, self.bar = Prose(), Bar()
        column(self, self._caption, self.bar, gap=0)

    def display(self, criterion: CriterionResult, result: Result) -> None:
        if criterion == self.criterion:
            return
        self.criterion, declared = criterion, criterion.declaration
        status: Status = "pass" if criterion.passed else "outside" if declared.scope else "fail"
        self.bar.display(criterion.utilisation or 0.0, STATUS_COLOURS[status])
        self.bar.setVisible(criterion.utilisation is not None)
        mark = f"{icon_html(f'status-{status}', em(self, 0.8))} " if criterion.utilisation is None else ""
        self._caption.setText(f"{mark}{html(declared.caption)}{_comparison(criterion)}")
        sentence = plain_words(criterion_sentence(criterion), result.declaration)
        self.setToolTip(tip(sentence, _CLAUSE.format(declared.clause) if declared.clause else ""))


class CriteriaView(QtGui.QWidget):
    """The worst first. Of a long list, the rest is shown on request."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("criteria")
        self.rows: list[CriterionRow] = []
        self._result: Result | None = None
        self._shows_all = False
        self._more = QtGui.QPushButton()
        self._more.setObjectName("all_criteria")
        self._more.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self._more.clicked.connect(self._toggle)
        column(self, self._more)

    def display(self, result: Result | None) -> None:
        self._result = result
        criteria = sorted(result.criteria.values(), key=lambda each: each.severity, reverse=True) if result else []
        first = criteria[:_AT_FIRST] if len(criteria) > _AT_FIRST + 2 else criteria
        shown = criteria if self._shows_all else first
        while len(self.rows) < len(shown):
            self.rows.append(CriterionRow())
            self.layout().insertWidget(len(self.rows) - 1, self.rows[-1])
        for index, row in enumerate(self.rows):
            if result and index < len(shown):
                row.display(shown[index], result)
            row.setVisible(index < len(shown))
        unmet = sum(not each.passed for each in criteria)
        more = (_ALL_WITH_UNMET if unmet > len(first) else _ALL).format(count=len(criteria), unmet=unmet)
        self._more.setText(tr(_FEWER if self._shows_all else more))
        self._more.setVisible(len(first) < len(criteria))
        self.setVisible(bool(shown))

    def _toggle(self) -> None:
        self._shows_all = not self._shows_all
        self.display(self._result)


def values_html(result: Result, outputs: Iterable[Output], grouped: bool = False) -> str:
    groups: dict[str, list[tuple[str, str]]] = {}
    for output in outputs:
        if output.name in result.values:
            value = result.values[output.name]
            shown = html(output.choices[value]) if value in output.choices else quantity_html(value, output.unit)
            groups.setdefault(output.group if grouped else "", []).append((caption_html(output), shown))
    if len(groups) == 1:
        return table_html(*groups.values())
    return "".join(table_html([(f"<b>{html(group)}</b>", ""), *rows]) for group, rows in groups.items())


def table_html(rows: Iterable[tuple[str, str]]) -> str:
    cells = "".join(f'<tr><td>{caption}</td><td align="right">{value}</td></tr>' for caption, value in rows)
    return f'<table width="100%" cellspacing="0" cellpadding="1">{cells}</table>' if cells else ""


def quantity_html(value: Any, unit: str, digits: int | None = None) -> str:
    if isinstance(value, str):
        return html(value)
    if isinstance(value, bool | tuple):
        return html(value_text(value, unit))
    value, unit = readable(value, unit)
    space = "" if unit in ("", "deg") else "&nbsp;"
    return f"<nobr>{number_html(value, unit, digits)}{space}{html(UNIT_LABELS[unit])}</nobr>"


def _comparison(criterion: CriterionResult) -> str:
    value, limit, declared = criterion.value, criterion.limit, criterion.declaration
    if value is None or limit is None:
        return ""
    holds = {"<=": value <= limit, ">=": value >= limit, ">": value > limit}[declared.comparison]
    digits = 4 if holds else digits_to_compare(value, limit, declared.unit, apart=True)
    sides = [quantity_html(number, declared.unit, digits) for number in (value, limit)]
    return f": {sides[0]}&nbsp;{_SIGNS[declared.comparison][not holds]}&nbsp;{sides[1]}"
