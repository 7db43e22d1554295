"""Open Example."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ..calc.resources import resource_folder
from ..calc.text import Text
from .overview import show_overview
from .widgets.choice_form import ChoiceForm
from .widgets.theme import em, icon
from .widgets.wording import tr

_TITLE = Text("Examples", "Примеры")
_QUESTION = Text(
    "The example opens as a new document, so you can change anything in it.",
    "Пример открывается как новый документ, в нём можно менять что угодно.",
)
_CAPTIONS = {
    "shaft": Text("Shaft\nBearings of several kinds and their fits", "Вал\nПодшипники разных видов и их посадки"),
    "nozzle": Text("Nozzle\nA flange joint under pressure", "Штуцер\nФланцевое соединение под давлением"),
}


def choose_example() -> None:
    """In a window of its own: FreeCAD 1.1 may keep a task panel hidden while no document is open."""
    files = sorted(resource_folder("examples").glob("*.FCStd"), reverse=True)
    form = ChoiceForm(_QUESTION, [_CAPTIONS.get(file.stem, file.stem) for file in files])
    buttons = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel)
    dialog = QtGui.QDialog(Gui.getMainWindow())
    dialog.setWindowTitle(tr(_TITLE))
    dialog.setWindowIcon(icon("example"))
    dialog.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    dialog.setMinimumWidth(em(dialog, 24))
    layout = QtGui.QVBoxLayout(dialog)
    layout.addWidget(form)
    layout.addWidget(buttons)
    form.confirmed.connect(dialog.accept)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    # Opening lets events through, and the dialog would be deleted in the middle of its own click.
    dialog.accepted.connect(lambda: QtCore.QTimer.singleShot(0, partial(_open, files[form.answers.currentRow()])))
    dialog.open()


def _open(file: Path) -> None:
    doc = App.openDocument(str(file))
    # Save then asks for a name, and cannot overwrite the addon's own file.
    doc.FileName = ""
    doc.recompute()
    show_overview()
