"""The workbench's toolbar, menu, context menu and preferences."""

from __future__ import annotations

import importlib
from typing import Any

import FreeCADGui as Gui
from PySide import QtCore

from ..calc import declarations
from ..calc.text import Text
from ..standards import check_names, get_check
from . import commands
from .translation import install_translations
from .widgets.preferences import DefaultsPage, GeneralPage
from .widgets.theme import icon_path

_TITLE = Text("GOST", "ГОСТ")
_SECTIONS = (
    (commands.AddCheck(), commands.CheckAll(), commands.StandardPart()),
    (commands.Overview(), commands.Report()),
    (commands.TintByVerdict(), commands.FilmPressure()),
    (commands.OpenExample(),),
)
COMMANDS = [command for section in _SECTIONS for command in section]
_PROPERTY_GROUPS = [text for text in vars(declarations).values() if isinstance(text, Text)]


def install(workbench: Any) -> None:
    contexts = {command.name: [command.caption, command.tooltip] for command in COMMANDS}
    install_translations(contexts | {"Workbench": [_TITLE], "App::Property": _PROPERTY_GROUPS})
    for command in COMMANDS:
        Gui.addCommand(command.name, command)
    names = [name for section in _SECTIONS for name in ("Separator", *(command.name for command in section))][1:]
    workbench.appendToolbar(_TITLE.en, names)
    workbench.appendMenu(_TITLE.en, names)
    Gui.addIcon("preferences-gostbench", icon_path("gostbench"))
    for page in (GeneralPage, DefaultsPage):
        Gui.addPreferencePage(page, "gostbench")
    QtCore.QTimer.singleShot(0, _load_ahead)


def _load_ahead() -> None:
    """What the first panel would otherwise wait for."""
    importlib.import_module(f"{__package__}.check_panel")
    for name in check_names():
        get_check(name).extension("drawing")


def fill_context_menu(workbench: Any) -> None:
    workbench.appendContextMenu("", ["Separator", *(command.name for command in COMMANDS if command.IsActive())])
