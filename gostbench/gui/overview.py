"""The dock that lists the checks of the active document."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ..calc.text import Text
from ..document.proxy import DocumentObject
from ..document.shapes import references_of
from .check_panel import open_check
from .task_panel import open_spreadsheet
from .visibility import from_top
from .watch import watch
from .widgets.overview_table import OverviewTable
from .widgets.theme import em
from .widgets.wording import language, tr

_TITLE = Text("GOST checks", "Расчёты по ГОСТ")


class OverviewDock(QtGui.QDockWidget):
    def __init__(self) -> None:
        super().__init__(Gui.getMainWindow())
        self.setObjectName("gostbench_overview")
        self._language = ""
        self._build()
        watch().changed.connect(self.refresh)
        self.visibilityChanged.connect(self.refresh)

    def refresh(self) -> None:
        if self.isVisible():
            self._build()
            self.table.show_document(App.ActiveDocument)

    def _build(self) -> None:
        if self._language == language():
            return
        if self._language:
            self.widget().deleteLater()
        self._language = language()
        self.setWindowTitle(tr(_TITLE))
        self.table = OverviewTable()
        self.table.picked.connect(_select_parts)
        self.table.edit_requested.connect(open_check)
        self.table.sheet_made.connect(open_spreadsheet)
        self.setWidget(self.table)


def show_overview(notice: str = "") -> None:
    dock = _dock()
    dock.show()
    dock.raise_()
    dock.refresh()
    dock.table.notify(notice)


@cache
def _dock() -> OverviewDock:
    window, dock = Gui.getMainWindow(), OverviewDock()
    window.addDockWidget(QtCore.Qt.BottomDockWidgetArea, dock)
    window.restoreDockWidget(dock)
    window.resizeDocks([dock], [em(dock, 13)], QtCore.Qt.Vertical)
    return dock


def _select_parts(checks: Sequence[DocumentObject]) -> None:
    Gui.Selection.clearSelection()
    for reference in (reference for check in checks for reference in references_of(check)):
        top, path = from_top(reference)
        Gui.Selection.addSelection(top.Document.Name, top.Name, path)
