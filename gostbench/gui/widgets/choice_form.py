"""A question with a list of answers."""

from __future__ import annotations

from collections.abc import Sequence

from PySide import QtCore, QtGui

from .basics import Prose, column
from .theme import em
from .wording import html, tr

_MOST_LINES = 14


class ChoiceForm(QtGui.QWidget):
    confirmed = QtCore.Signal()

    def __init__(self, question: str, answers: Sequence[str]) -> None:
        super().__init__()
        self.setObjectName("gostbench_choice")
        self.answers = QtGui.QListWidget()
        self.answers.setWordWrap(True)
        self.answers.setSpacing(em(self, 0.15))
        self.answers.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.answers.addItems([tr(answer) for answer in answers])
        self.answers.setCurrentRow(0)
        lines = sum(answer.count("\n") + 1.5 for answer in answers)
        self.answers.setMinimumHeight(em(self, min(lines + 1, _MOST_LINES)))
        self.answers.itemDoubleClicked.connect(self.confirmed)
        column(self, Prose(html(question), "question"), self.answers, gap=0.5)
