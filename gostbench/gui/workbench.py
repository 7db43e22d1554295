"""All that runs at the start of FreeCAD's GUI. The rest loads with the workbench, or with a document of ours."""

from __future__ import annotations

import FreeCADGui as Gui

from ..calc.resources import resource_folder
from ..calc.text import Text, localise
from ..document.proxy import VIEW_HOOKS, DocumentObject

_TOOLTIP = Text(
    "Checks bearings, bushings and flanges by GOST standards", "Расчёт подшипников, втулок и фланцев по ГОСТ"
)


class GostbenchWorkbench(Gui.Workbench):
    MenuText = "gostbench"
    ToolTip = localise(_TOOLTIP, "ru" if Gui.getLocale() == "Russian" else "en")
    Icon = str(resource_folder("icons") / "gostbench.svg")

    def Initialize(self) -> None:
        from .menus import install

        install(self)

    def ContextMenu(self, recipient: str) -> None:
        from .menus import fill_context_menu

        fill_context_menu(self)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    """Safe to call twice, as happens where the addon is both in a Mod folder and installed with pip."""
    if _attach_view not in VIEW_HOOKS:
        VIEW_HOOKS.append(_attach_view)
    if GostbenchWorkbench.__name__ not in Gui.listWorkbenches():
        Gui.addWorkbench(GostbenchWorkbench())


def _attach_view(obj: DocumentObject) -> None:
    from .view_providers import attach_view

    attach_view(obj)
