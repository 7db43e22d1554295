"""A task panel that asks one question."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from PySide import QtCore

from ..calc.text import Text
from ..document.proxy import Document
from .task_panel import TaskPanel
from .widgets.choice_form import ChoiceForm

Answers = Mapping[str, Callable[[], object]]


class ChoicePanel(TaskPanel):
    def __init__(self, doc: Document, title: Text, picture: str, question: str, answers: Answers) -> None:
        super().__init__(doc, ChoiceForm(question, list(answers)), title, picture)
        self._actions = list(answers.values())
        self.form.confirmed.connect(self.accept, QtCore.Qt.QueuedConnection)

    def accept(self) -> bool:
        # The next panel can open only when this one has gone.
        if self.is_alive():
            QtCore.QTimer.singleShot(0, self._actions[self.form.answers.currentRow()])
        return self.close()
