"""Open Example."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import FreeCAD as App

from ..calc.resources import resource_folder
from ..calc.text import Text
from .choice_panel import ChoicePanel
from .overview import show_overview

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
    files = sorted(resource_folder("examples").glob("*.FCStd"), reverse=True)
    answers = {_CAPTIONS.get(file.stem, file.stem): partial(_open, file) for file in files}
    ChoicePanel(None, _TITLE, "example", _QUESTION, dict(answers)).show()


def _open(file: Path) -> None:
    doc = App.openDocument(str(file))
    # Save then asks for a name, and cannot overwrite the addon's own file.
    doc.FileName = ""
    doc.recompute()
    show_overview()
