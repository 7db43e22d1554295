"""Tells the GUI when verdicts may have changed, and the user when a check turns to fail."""

from __future__ import annotations

from functools import cache

import FreeCAD as App
from PySide import QtCore

from ..calc.text import Text
from ..document.checks import outcome_of
from ..document.links import is_check
from ..document.proxy import Document, DocumentObject
from .widgets.settings import ANNOUNCE_FAILURES
from .widgets.wording import tr

_SHOWN = frozenset({"Status", "Utilisation", "Message", "Label", "Visibility", "Placement", "CheckKind"})
_FAILS = Text("gostbench: “{label}” fails. {message}\n", "gostbench: «{label}» не проходит. {message}\n")

_Key = tuple[str, str]


class Watch(QtCore.QObject):
    changed = QtCore.Signal()
    """Once for any number of changes, when FreeCAD has finished with them."""

    def __init__(self) -> None:
        super().__init__()
        self.in_panel: DocumentObject = None  # its verdict is in sight, and turns with every key
        self._fails: dict[_Key, bool] = {}
        self._revised: set[_Key] = set()
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._settle)

    def note(self, obj: DocumentObject) -> None:
        """A check that is new, or just opened, has not turned to anything."""
        if is_check(obj):
            self._fails[_key(obj)] = obj.Status == "fail"
        self._timer.start()

    def leave_panel(self) -> None:
        self._announce_revised()
        self.in_panel = None

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name in _SHOWN:
            if name == "Status" and is_check(obj):
                self._revised.add(_key(obj))
            self._timer.start()

    def slotDeletedDocument(self, doc: Document) -> None:
        self._fails = {key: fails for key, fails in self._fails.items() if key[0] != doc.Name}
        self._timer.start()

    def _wake(self, subject: object) -> None:
        self._timer.start()

    slotDeletedObject = slotActivateDocument = slotRecomputedDocument = slotUndoDocument = slotRedoDocument = _wake

    def _settle(self) -> None:
        # A progress bar lets events through in the middle of these, and their end wakes us again.
        if not any(doc.Recomputing or doc.Restoring for doc in App.listDocuments().values()):
            self._announce_revised()
            self.changed.emit()

    def _announce_revised(self) -> None:
        docs = App.listDocuments()
        revised, self._revised = self._revised, set()
        for doc, name in sorted(revised):
            if doc in docs and (check := docs[doc].getObject(name)) is not None:
                self._announce(check)

    def _announce(self, check: DocumentObject) -> None:
        outcome = outcome_of(check)
        if outcome.out_of_date:
            return
        fails = outcome.status == "fail"
        turned = fails and not self._fails.get(_key(check))
        self._fails[_key(check)] = fails
        if turned and check is not self.in_panel and ANNOUNCE_FAILURES.get():
            App.Console.PrintWarning(tr(_FAILS.format(label=check.Label, message=outcome.message)))


@cache
def watch() -> Watch:
    """It lives as long as FreeCAD does."""
    observer = Watch()
    App.addDocumentObserver(observer)
    return observer


def _key(obj: DocumentObject) -> _Key:
    return obj.Document.Name, obj.Name
