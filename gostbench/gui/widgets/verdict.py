"""The verdict at the top of the panel."""

from __future__ import annotations

from typing import NamedTuple

from PySide import QtCore, QtGui

from ...calc.declarations import Check
from ...calc.result import STATUS_CAPTIONS
from ...calc.text import Text
from ...document.outcome import Outcome
from ...report.digits import utilisation_text
from .basics import Prose, paint_ground
from .theme import NEUTRAL, STATUS_COLOURS, em, icon, outcome_icon, picture_colours
from .wording import html, language, plain_words, sentence_html, tip

Qt = QtCore.Qt

_WANTED = Text("Inputs needed", "Нужны исходные данные")
_OUT_OF_DATE = Text("Out of date", "Результат устарел")
_UTILISATION = Text("utilisation {0}", "использование {0}")
_LIMIT = Text("Utilisation is the demand over what is allowed; 1 is the limit.",
              "Коэффициент использования — отношение расчётного значения к допускаемому; предел равен 1.")  # fmt: skip


class Verdict(NamedTuple):
    title: str
    message: str = ""
    icon: str = "status-waiting"
    colour: str = NEUTRAL
    utilisation: float | None = None


def verdict_of(outcome: Outcome, check: Check, only_missing: bool) -> Verdict:
    message = plain_words(outcome.message, check)
    if outcome.out_of_date or only_missing:
        return Verdict(_WANTED if only_missing else _OUT_OF_DATE, message)
    status, utilisation = outcome.status, outcome.result.utilisation if outcome.result else None
    return Verdict(STATUS_CAPTIONS[status], message, outcome_icon(outcome), STATUS_COLOURS[status], utilisation)


class Banner(QtGui.QWidget):
    def __init__(self, name: str, with_message: bool = True) -> None:
        super().__init__()
        self.setObjectName(name)
        self.verdict = Verdict("")
        self._icon, self._title, self._message = QtGui.QToolButton(), Prose(), Prose()
        self.setStyleSheet("QLabel, QToolButton { border: none; background: none; padding: 0; margin: 0; }")
        self._icon.setAttribute(Qt.WA_TransparentForMouseEvents)
        self._icon.setFocusPolicy(Qt.NoFocus)
        self._icon.setIconSize(QtCore.QSize(em(self, 1.4), em(self, 1.4)))
        self._message.setAlignment(Qt.AlignTop)
        self._message.setTextInteractionFlags(Qt.TextSelectableByMouse)
        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(em(self, 0.6), em(self, 0.3), em(self, 0.3), em(self, 0.3))
        grid.setSpacing(em(self, 0.25))
        grid.addWidget(self._icon, 0, 0)
        grid.addWidget(self._title, 0, 1)
        grid.addWidget(self._message, 1, 0, 1, 2)
        grid.setColumnStretch(1, 1)
        self._message.setVisible(with_message)
        # The fields below must not jump while the user types into them, so three lines are always kept.
        self._message.setMinimumHeight(em(self, 3.05))

    def display(self, verdict: Verdict) -> None:
        if verdict == self.verdict:
            return
        self.verdict = verdict
        title = f"<b>{html(verdict.title)}</b>"
        if verdict.utilisation is not None:
            title += f", {html(_UTILISATION.format(utilisation_text(verdict.utilisation, language())))}"
        self._icon.setIcon(icon(verdict.icon))
        self._title.setText(title)
        self._title.setToolTip(tip(_LIMIT) if verdict.utilisation is not None else "")
        self._message.setText(sentence_html(verdict.message))
        self.update()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        paint_ground(self, self.verdict.colour)


class PinnedBanner(Banner):
    """The verdict's first line, which stays at the top of the view once the panel has been scrolled past it."""

    def __init__(self, form: QtGui.QWidget, banner: Banner) -> None:
        super().__init__("pinned", with_message=False)
        self.setParent(form)
        self._form, self._banner = form, banner
        self.hide()

    def follow(self) -> None:
        top = self._form.visibleRegion().boundingRect().top()
        self.setVisible(top > self._banner.y() + em(self))
        self.setGeometry(0, top, self._form.width(), em(self, 2.2))
        self.raise_()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtGui.QColor(picture_colours(self._title)["paper"]))
        painter.end()
        super().paintEvent(event)
