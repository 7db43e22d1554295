"""The task panel of a check."""

from __future__ import annotations

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtGui

from ..calc.text import Text
from ..document.checks import current_outcome
from ..document.proxy import DocumentObject, is_newer_format
from ..standards import check_names
from .highlight import Highlight
from .task_panel import TaskPanel, can_open_panel, open_spreadsheet, tell
from .watch import watch
from .widgets.basics import one_shot
from .widgets.check_form import CheckForm
from .widgets.report_dialog import ReportDialog
from .widgets.session import Session, UndoStep
from .widgets.settings import HIGHLIGHT_FACES

_TITLE = Text("Check", "Расчёт")


class CheckPanel(TaskPanel):
    def __init__(self, session: Session) -> None:
        super().__init__(session.doc, CheckForm(session), _TITLE, "gostbench")
        self._session, self._highlight = session, Highlight()
        self.form.pointed.connect(self._on_pointed)
        self.form.sheet_requested.connect(open_spreadsheet)
        self.form.report_requested.connect(self._report)

    def show(self) -> None:
        super().show()
        watch().in_panel = self._session.check
        if area := self.holder(QtGui.QScrollArea):
            area.verticalScrollBar().valueChanged.connect(self.form.pinned.follow)
        one_shot(self.form, self.form.focus_first).start()

    def is_alive(self) -> bool:
        return self._session.is_alive and self._session.check.CheckKind in check_names()

    def follow_document(self) -> None:
        self.form.follow_document()

    def accept(self) -> bool:
        if self.is_alive() and not self.form.is_complete():
            return False
        self._session.accept()
        return self.close()

    def reject(self) -> bool:
        try:
            self._session.cancel()
        finally:
            self.close()
        return True

    def close(self) -> bool:
        self._highlight.clear()
        watch().leave_panel()
        return super().close()

    def _on_pointed(self, name: str) -> None:
        if HIGHLIGHT_FACES.get():
            self._highlight.show(self._session.check, name)

    def _report(self) -> None:
        if self.form.is_complete():
            ReportDialog(self.doc, [self._session.check], Gui.getMainWindow()).open()


def open_check(check: DocumentObject, adding: UndoStep | None = None) -> None:
    if not can_open_panel():
        return
    outcome = current_outcome(check)
    if is_newer_format(check) or check.CheckKind not in check_names():
        tell(outcome.error)
        return
    App.setActiveDocument(check.Document.Name)
    CheckPanel(Session(check, adding)).show()
