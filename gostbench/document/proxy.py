"""What all of our document objects share. FreeCAD's start imports this module, so it imports nothing of ours."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias

import FreeCAD as App

# FreeCAD has no type information.
Document: TypeAlias = Any
DocumentObject: TypeAlias = Any

FORMAT_VERSION = 1

VIEW_HOOKS: list[Callable[[DocumentObject], None]] = []
"""The GUI adds a function here. It is called for each of our objects that is created or restored."""

_own_writes = 0


class Proxy:
    """A file stores a proxy's module and class name, so subclasses never move. All state is in properties."""

    def adopt(self, obj: DocumentObject, **kind: object) -> None:
        """Becomes the proxy of a new object, or of one that lost its proxy in a save without the addon.

        `kind` are the values of the properties that decide which others a new object has.
        """
        with own_writes():
            self._complete(obj)
            if kind:
                for name, value in kind.items():
                    setattr(obj, name, value)
                self.set_up(obj)
            # Last, as FreeCAD calls a proxy twice for each property that is written.
            obj.Proxy = self
        _add_view(obj)

    def set_up(self, obj: DocumentObject) -> None:
        """Adds the properties that `obj` lacks. Not called for an object of a newer format."""
        raise NotImplementedError

    def restored(self, obj: DocumentObject) -> None:
        """Called after opening, pasting and reviving, when all properties exist."""

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        with own_writes():
            self._complete(obj)
        _add_view(obj)
        self.restored(obj)

    def _complete(self, obj: DocumentObject) -> None:
        if not hasattr(obj, "FormatVersion"):
            read_only_output = 1 | 8
            tip = "Version of the format in which gostbench stores this object"
            obj.addProperty("App::PropertyInteger", "FormatVersion", "Base", tip, read_only_output)
            obj.FormatVersion = FORMAT_VERSION
        if not is_newer_format(obj):
            self.set_up(obj)

    # FreeCAD 1.0 calls the first two, 0.20 the others.
    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, state: object) -> None:
        return None


def _add_view(obj: DocumentObject) -> None:
    if obj.ViewObject is not None:
        for hook in VIEW_HOOKS:
            hook(obj)


def is_newer_format(obj: DocumentObject) -> bool:
    return bool(obj.FormatVersion > FORMAT_VERSION)


@contextmanager
def own_writes() -> Iterator[None]:
    """Property changes made inside are ours, and are not taken for edits by the user."""
    global _own_writes
    _own_writes += 1
    try:
        yield
    finally:
        _own_writes -= 1


def is_own_write() -> bool:
    return _own_writes > 0


def is_edit(obj: DocumentObject) -> bool:
    """In `onChanged`: whether a user, a macro or an expression made the change, rather than we, a restore or undo."""
    return not (_own_writes or is_loading(obj) or obj.Document.Transacting or obj.Removing)


def is_loading(obj: DocumentObject) -> bool:
    doc = obj.Document
    return bool(doc is None or doc.Restoring or doc.Importing or "Restore" in obj.State)


@contextmanager
def undo_step(doc: Document, name: str) -> Iterator[None]:
    """Makes the changes inside one undo step, unless the caller has opened one."""
    if App.getActiveTransaction() or doc.HasPendingTransaction:
        yield
        return
    doc.openTransaction(name)
    try:
        yield
    finally:
        doc.commitTransaction()
        # Where nothing changed, the step is still open.
        App.closeActiveTransaction()
