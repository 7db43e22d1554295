"""What our task panels share."""

from __future__ import annotations

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ..calc.text import Text
from ..document.open_documents import is_open
from ..document.proxy import Document, DocumentObject
from .watch import watch
from .widgets.theme import em, icon
from .widgets.wording import tr

_LEAST_WIDTH_LINES = 24
_BUSY = Text("Close the open task panel first.", "Сначала закройте открытую панель задач.")


class TaskPanel:
    """It closes by itself when its document does. The camel-case methods are those that FreeCAD calls."""

    def __init__(self, doc: Document, form: QtGui.QWidget, title: Text, picture: str) -> None:
        self.doc, self.form = doc, form
        self._is_open = False
        form.setWindowTitle(tr(title))
        form.setWindowIcon(icon(picture))

    def show(self) -> None:
        self._is_open = True
        watch().changed.connect(self._on_change)
        Gui.Control.showDialog(self)
        Gui.Control.showTaskView()
        dock, window = self.holder(QtGui.QDockWidget), Gui.getMainWindow()
        # A dock that lies over the 3D view, as in FreeCAD 1.1, is not the window's to resize.
        if dock is None or window.dockWidgetArea(dock) == QtCore.Qt.NoDockWidgetArea:
            return
        if dock.width() < (width := em(self.form, _LEAST_WIDTH_LINES)):
            window.resizeDocks([dock], [width], QtCore.Qt.Horizontal)

    def holder(self, kind: type[QtGui.QWidget]) -> QtGui.QWidget | None:
        """The nearest widget of that kind around the form."""
        widget = self.form.parent()
        while widget is not None and not isinstance(widget, kind):
            widget = widget.parent()
        return widget

    def is_alive(self) -> bool:
        return is_open(self.doc)

    def follow_document(self) -> None:
        """Called after changes, while the panel is alive."""

    def close(self) -> bool:
        if self._is_open:
            self._is_open = False
            watch().changed.disconnect(self._on_change)
            Gui.Control.closeDialog()
        return True

    def reject(self) -> bool:
        return self.close()

    def isAllowedAlterView(self) -> bool:
        return True

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterDocument(self) -> bool:
        return True

    def _on_change(self) -> None:
        if self.is_alive():
            self.follow_document()
        else:
            self.reject()


def can_open_panel() -> bool:
    """FreeCAD has room for one panel. Where that is taken, it is brought to the front."""
    if Gui.Control.activeDialog():
        Gui.Control.showTaskView()
        Gui.getMainWindow().statusBar().showMessage(tr(_BUSY), 5000)
        return False
    return True


def tell(message: str) -> None:
    box = QtGui.QMessageBox(QtGui.QMessageBox.Information, "gostbench", tr(message), parent=Gui.getMainWindow())
    box.setObjectName("gostbench_message")
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()


def open_spreadsheet(sheet: DocumentObject) -> None:
    sheet.ViewObject.doubleClicked()
