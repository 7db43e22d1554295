"""Asks what a report covers and who signs it, and writes it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from PySide import QtCore, QtGui

from ...api.reports import write_report
from ...calc.declarations import Input
from ...calc.errors import GostbenchError
from ...calc.text import Text
from ...document.proxy import Document, DocumentObject
from . import settings
from .basics import Note, busy, button, side_by_side
from .editors import ListBox
from .input_row import InputRow
from .plain_form import SettingsForm
from .theme import STATUS_COLOURS, em, icon
from .wording import html, language, tr

_TITLE = Text("Report", "Отчёт")
_ALL = Text("All checks of the document", "Все расчёты документа")
_SELECTED = Text("The selected checks ({0})", "Выбранные расчёты ({0})")
_SAVE = Text("Save…", "Сохранить…")
_CANCEL = Text("Cancel", "Отмена")
_SCOPE = Input("scope", Text("Contents", "Содержание"), kind="choice")
_HEADING = Input("title", Text("Title", "Заголовок"), kind="text")


class ReportDialog(QtGui.QDialog):
    def __init__(self, doc: Document, selected: Sequence[DocumentObject], parent: QtGui.QWidget = None) -> None:
        super().__init__(parent)
        self.setObjectName("gostbench_report")
        self.setWindowTitle(tr(_TITLE))
        self.setWindowIcon(icon("report"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self.setMinimumWidth(em(self, 32))
        self._doc, self._selected = doc, list(selected)
        scopes = {"selected": selected[0].Label if len(selected) == 1 else _SELECTED.format(len(selected))}
        scopes = (scopes if selected else {}) | {"all": _ALL}
        self._scope = InputRow(_SCOPE, editor=ListBox(scopes), inline=True)
        self._heading = InputRow(_HEADING, inline=True)
        self._heading.edited.connect(lambda: self._heading.display(self._heading.read()))
        self._settings = SettingsForm(settings.REPORT_SETTINGS)
        self._error = Note(STATUS_COLOURS["fail"], "report_error")
        save = button(_SAVE, self._save, "save")
        buttons = side_by_side(QtGui.QWidget(), save, button(_CANCEL, self.reject, "cancel"))
        layout = QtGui.QVBoxLayout(self)
        layout.setSpacing(0)
        for widget in (self._scope, self._heading, self._settings, self._error):
            layout.addWidget(widget)
        layout.addSpacing(em(self, 0.5))
        layout.addWidget(buttons)
        save.setDefault(True)

    def _save(self) -> None:
        self._settings.save()
        suffix, chosen = settings.REPORT_FORMAT.get(), settings.REPORT_LANGUAGE.get()
        caption = settings.REPORT_FORMAT.declared.choices[suffix]
        if (path := ask_for_file(self, self._doc, caption, suffix)) is None:
            return
        try:
            with busy():
                write_report(
                    self._selected if self._scope.read() == "selected" else self._doc,
                    path,
                    language() if chosen == "same" else chosen,
                    title=self._heading.read() or "",
                    author=settings.AUTHOR.get(),
                    checker=settings.CHECKER.get(),
                )
        except GostbenchError as error:
            self._error.say(html(error.text))
            return
        if settings.OPEN_REPORT.get():
            QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))
        self.accept()


def ask_for_file(parent: QtGui.QWidget, doc: Document, caption: str, suffix: str) -> Path | None:
    """Proposes a file beside the document. The dialog asks before one is overwritten."""
    folder = Path(doc.FileName).parent if doc.FileName else Path.home()
    dialog = QtGui.QFileDialog(parent, tr(_SAVE).rstrip("…"), str(folder), f"{tr(caption)} (*.{suffix})")
    dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(re.sub(r'[\\/:*?"<>|]', "_", doc.Label) + f".{suffix}")
    run = getattr(dialog, "exec", None) or dialog.exec_  # PySide6, PySide2
    path = Path(dialog.selectedFiles()[0]) if run() else None
    dialog.deleteLater()
    return path
