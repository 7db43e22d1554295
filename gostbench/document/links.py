"""Which objects are checks, and what a check is linked to. Light enough for the observer's every call."""

from __future__ import annotations

from collections.abc import Iterable

import FreeCAD as App

from .proxy import Document, DocumentObject

GROUP_NAME = "GostChecks"
LINK_PROPERTIES = ("Parts", "LoadCases")


class Noted:
    """Objects to look at later. They are kept by name, as they may be deleted meanwhile."""

    def __init__(self) -> None:
        self._names: dict[tuple[str, str], None] = {}

    def add(self, objects: Iterable[DocumentObject]) -> None:
        self._names.update(((obj.Document.Name, obj.Name), None) for obj in objects)

    def take(self) -> list[DocumentObject]:
        names, self._names = self._names, {}
        docs = App.listDocuments() if names else {}
        objects = (docs[doc].getObject(name) for doc, name in names if doc in docs)
        return [obj for obj in objects if obj is not None]


def is_check(obj: DocumentObject) -> bool:
    # A link to a check shows its properties too, but has another type.
    return obj.TypeId == "App::FeaturePython" and hasattr(obj, "CheckKind") and hasattr(obj, "FormatVersion")


def checks_in(doc: Document) -> list[DocumentObject]:
    return [obj for obj in doc.findObjects("App::FeaturePython") if is_check(obj)]


def parts_of(check: DocumentObject) -> list[DocumentObject]:
    """The objects that carry the check's flags."""
    return [obj for obj, _ in getattr(check, "Parts", ())]


def linked_by(check: DocumentObject, name: str) -> list[DocumentObject]:
    """The objects in one of the LINK_PROPERTIES."""
    if name == "Parts":
        return parts_of(check)
    linked = getattr(check, name, None)
    return [] if linked is None else [linked]


def checks_on(part: DocumentObject) -> list[DocumentObject]:
    return [obj for obj in dict.fromkeys(part.InList) if is_check(obj) and part in parts_of(obj)]


def checks_depending_on(objects: Iterable[DocumentObject]) -> list[DocumentObject]:
    """The checks among `objects`, and all that depend on one of them, in any open document."""
    return list(filter(is_check, _reached(objects, "InList")))


def with_upstream(objects: Iterable[DocumentObject]) -> list[DocumentObject]:
    """`objects` and all that they depend on. Unlike `OutListRecursive`, this does not raise at a cycle."""
    return _reached(objects, "OutList")


def _reached(objects: Iterable[DocumentObject], direction: str) -> list[DocumentObject]:
    reached = dict.fromkeys(objects)
    waiting = list(reached)
    while waiting:
        for neighbour in getattr(waiting.pop(), direction):
            if neighbour not in reached:
                reached[neighbour] = None
                waiting.append(neighbour)
    return list(reached)
