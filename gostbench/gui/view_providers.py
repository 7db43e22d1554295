"""How our objects look and act in the tree. Saved documents name this module and its classes, so none may move."""

from __future__ import annotations

from functools import partial
from typing import Any

from pivy import coin
from PySide import QtCore

from ..calc.text import Text
from ..document.checks import outcome_of
from ..document.flags import is_group, status_of
from ..document.links import is_check
from ..document.proxy import DocumentObject, Proxy
from .visibility import show_end_products
from .watch import watch
from .widgets.theme import icon, icon_path, outcome_icon
from .widgets.wording import tr

ViewObject = Any

_EDIT = Text("Edit Check…", "Изменить расчёт…")
_MODE = "Default"


class _View:
    dumps, loads, __getstate__, __setstate__ = Proxy.dumps, Proxy.loads, Proxy.__getstate__, Proxy.__setstate__

    def attach(self, view: ViewObject) -> None:
        self.obj = view.Object


class PartView(_View):
    def getIcon(self) -> str:
        return icon_path("standard-part")


class _VerdictView(_View):
    """Without a display mode the icon would be greyed out, and pass would look like fail."""

    def attach(self, view: ViewObject) -> None:
        super().attach(view)
        view.addDisplayMode(coin.SoGroup(), _MODE)

    def getDisplayModes(self, view: ViewObject) -> list[str]:
        return [_MODE]

    def getDefaultDisplayMode(self) -> str:
        return _MODE

    def updateData(self, obj: DocumentObject, name: str) -> None:
        if name in ("Status", "Passed", "Message"):
            obj.ViewObject.signalChangeIcon()


class GroupView(_VerdictView):
    def getIcon(self) -> str:
        return icon_path(f"status-{status_of(self.obj)}" if hasattr(self.obj, "Passed") else "gostbench")

    def doubleClicked(self, view: ViewObject) -> bool:
        from .overview import show_overview

        show_overview()
        return True


class CheckView(_VerdictView):
    def getIcon(self) -> str:
        return icon_path(outcome_icon(outcome_of(self.obj)))

    def doubleClicked(self, view: ViewObject) -> bool:
        _edit(view.Object)
        return True

    def setEdit(self, view: ViewObject, mode: int) -> bool:
        # The panel keeps an undo step of its own, which FreeCAD's edit mode would close.
        QtCore.QTimer.singleShot(0, lambda: _edit(view.Object))
        return False

    def setupContextMenu(self, view: ViewObject, menu: Any) -> bool:
        menu.addAction(icon("gostbench"), tr(_EDIT)).triggered.connect(lambda: _edit(view.Object))
        return True


def attach_view(obj: DocumentObject) -> None:
    """Gives a new object its view provider, or one from a file that was saved without the GUI or the addon."""
    watch().note(obj)
    view = obj.ViewObject
    kind = CheckView if is_check(obj) else GroupView if is_group(obj) else PartView
    if isinstance(view.Proxy, kind):
        return
    view.Proxy = kind()
    view.Proxy.obj = obj
    view.signalChangeIcon()
    if obj.Document.Restoring:
        QtCore.QTimer.singleShot(0, partial(show_end_products, obj.Document))


def _edit(check: DocumentObject) -> None:
    from .check_panel import open_check

    open_check(check)
