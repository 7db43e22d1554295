"""No verdict outlives what it was made from.

FreeCAD does not run a check whose part or expression has failed, nor any check before the next recompute or while
recomputes are frozen. This observer withdraws the verdict in each of these cases; the check's next run restores it.
"""

from __future__ import annotations

from collections.abc import Iterable

import FreeCAD as App

from .flags import PREFIX, groups_in, is_filed, is_group, refresh_group, refresh_parts
from .links import (
    LINK_PROPERTIES,
    Noted,
    checks_depending_on,
    checks_in,
    checks_on,
    is_check,
    linked_by,
    parts_of,
    with_upstream,
)
from .measuring import forget_shapes
from .obstacles import OUT_OF_DATE, find_obstacle
from .properties import has_property
from .proxy import Document, DocumentObject, Proxy, is_loading, is_own_write, own_writes
from .revival import revive
from .spreadsheets import SHEET_TYPE, touch_cells

# Hiding a child touches its container, through `_GroupTouched`.
_COSMETIC = frozenset({"Label", "Label2", "Visibility", "VisibilityList", "_GroupTouched", "_LinkTouched"})
_PLACEMENTS = ("Placement", "LinkPlacement")


class Watcher:
    def __init__(self) -> None:
        self._arrivals = Noted()  # opened, pasted or left without a proxy
        self._changed = Noted()  # during a recompute, an undo or a redo
        self._displaced = Noted()  # checks whose parts a container has moved against each other
        self._waiting = Noted()  # checks that are out of date
        self._returned = Noted()  # objects that an undo or a redo has brought back
        self._bereft = Noted()  # parts whose check an undo or a redo has taken

    def expect(self, obj: DocumentObject) -> None:
        if not is_own_write():
            self._arrivals.add([obj])

    def receive_arrivals(self) -> None:
        """Revives orphans, and clears the flags of parts that came without their check."""
        arrivals = self._arrivals.take()
        self._arrivals.add(filter(is_loading, arrivals))
        arrivals = [obj for obj in arrivals if not is_loading(obj)]
        # Standard parts come before the checks that read them.
        for obj in sorted(arrivals, key=is_check):
            revive(obj)
        refresh_parts(obj for obj in arrivals if has_property(obj, f"{PREFIX}Status"))
        for doc in {obj.Document for obj in arrivals if is_check(obj) or is_group(obj)}:
            refresh_group(doc)

    def withdraw_behind(self, obj: DocumentObject) -> None:
        """For a change of our own that no recompute follows."""
        self._withdraw_out_of_date(checks_depending_on([obj]))

    def slotActivateDocument(self, doc: Document) -> None:
        # The one signal that follows the opening of a file.
        self.receive_arrivals()

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if is_own_write() or name in _COSMETIC or obj.Removing:
            return
        if (doc := obj.Document) is None or doc.Restoring or doc.Importing:
            return
        if name == "Proxy":
            self._arrivals.add([obj])
        moved = self._moved_apart(obj, name)
        if doc.Recomputing or doc.Transacting:
            self._changed.add([obj])
            self._displaced.add(moved)
        elif name == "Shape" or "Touched" in obj.State:
            checks = checks_depending_on([obj])
            if name in _PLACEMENTS:
                checks = [check for check in checks if parts_of(check) != [obj] or check.ExpressionEngine]
            self._withdraw_out_of_date([*checks, *moved])

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        doc = obj.Document
        dependants = [check for check in checks_depending_on([obj]) if check is not obj]
        if doc.Transacting:
            self._changed.add([*dependants, *(groups_in(doc) if is_check(obj) else ())])
            self._bereft.add(parts_of(obj) if is_check(obj) else ())
            return
        self._lose([obj], dependants)
        if is_check(obj):
            refresh_parts(parts_of(obj), without=[obj])
            refresh_group(doc, without=[obj])

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        if obj.Document.Transacting:
            self._changed.add([obj])
            self._returned.add([obj])

    def slotDeletedDocument(self, doc: Document) -> None:
        forget_shapes()
        if len(App.listDocuments()) > 1:
            objects, own = doc.Objects, set(checks_in(doc))
            self._lose(objects, [check for check in checks_depending_on(objects) if check not in own])
            refresh_parts({part for check in own for part in parts_of(check) if part.Document is not doc}, without=own)

    def slotBeforeRecomputeDocument(self, doc: Document) -> None:
        self.receive_arrivals()

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        if is_check(obj) and not is_filed(obj):
            self._changed.add([obj])

    def slotRecomputedDocument(self, doc: Document) -> None:
        # Without its GUI, FreeCAD 1.1 gives no signal before a recompute.
        self.receive_arrivals()
        # Each gets a second look, as a cycle may have kept the recompute from reaching it.
        self._changed.add(self._waiting.take())
        # An object that failed stays touched.
        unfinished = [other for other in App.listDocuments().values() if other.isTouched()]
        failed = [obj for other in unfinished for obj in other.Objects if not obj.isValid()]
        displaced = self._displaced.take()
        concerned = checks_depending_on([*self._changed.take(), *failed, *displaced])
        revised = []
        for check in _alive(concerned):
            if (obstacle := find_obstacle(check)) or check in displaced:
                check.Proxy.evaluate(check, obstacle)
                revised.append(check)
            elif not is_filed(check):
                revised.append(check)
        # The group sums up by itself only if it ran, and only after the checks that it holds.
        for other in {check.Document for check in revised}:
            refresh_group(other)
        if any(map(_has_waiting_group, concerned)):
            refresh_group(doc)
        _update_cells(revised)

    def slotUndoDocument(self, doc: Document) -> None:
        # Undo restores whatever the transaction saw, which need not fit what was recomputed or edited outside it.
        for other in self._take_back():
            if not other.RecomputesFrozen:
                other.recompute()

    slotRedoDocument = slotUndoDocument

    def slotAbortTransaction(self, doc: Document) -> None:
        # FreeCAD refuses to recompute here.
        self._take_back()

    def _take_back(self) -> set[Document]:
        """Withdraws what an undo has put in doubt, and returns the documents concerned."""
        for obj in self._returned.take():
            _bind_again(obj)
        changed = self._changed.take()
        # An undo can bring back a cell's old value and leave its newer content.
        for sheet in changed:
            if sheet.TypeId == SHEET_TYPE:
                touch_cells(sheet)
        checks = _alive([*checks_depending_on(changed), *self._displaced.take()])
        for check in checks:
            check.Proxy.losing_link = False
            check.Proxy.evaluate(check, find_obstacle(check))
            check.touch()
        flagged = [obj for obj in changed if has_property(obj, f"{PREFIX}Status") or checks_on(obj)]
        refresh_parts([*self._bereft.take(), *flagged])
        docs = {obj.Document for obj in (*checks, *filter(is_group, changed))}
        for doc in docs:
            refresh_group(doc)
        return docs

    def _withdraw_out_of_date(self, checks: Iterable[DocumentObject]) -> None:
        for check in _alive(checks):
            check.touch()
            self._waiting.add([check])
            # Like any touched object, a check keeps its numbers until the recompute, if one can follow.
            flags_only = not check.Document.RecomputesFrozen
            if check.Proxy.outcome is not OUT_OF_DATE or check.Status != "error" or not flags_only:
                check.Proxy.withdraw(check, OUT_OF_DATE, flags_only)
                if not is_filed(check):
                    refresh_group(check.Document)

    def _lose(self, objects: Iterable[DocumentObject], dependants: list[DocumentObject]) -> None:
        lost = set(objects)
        for check in _alive(dependants):
            check.Proxy.losing_link = any(lost.intersection(linked_by(check, name)) for name in LINK_PROPERTIES)
        self._withdraw_out_of_date(dependants)

    @staticmethod
    def _moved_apart(obj: DocumentObject, name: str) -> list[DocumentObject]:
        """A check does not depend on the containers of its parts, yet they decide where those lie."""
        is_container = name in (*_PLACEMENTS, "Group", "ElementList") and not obj.isDerivedFrom("Part::Feature")
        if not is_container or is_group(obj) or not obj.getSubObjects():
            return []
        members = with_upstream([obj]) if name in _PLACEMENTS else obj.OutList
        return [check for member in members for check in checks_on(member) if len(check.Parts) > 1]


def _alive(checks: Iterable[DocumentObject]) -> list[DocumentObject]:
    checks = [check for check in dict.fromkeys(checks) if not is_loading(check)]
    for check in checks:
        revive(check)
    return [check for check in checks if isinstance(check.Proxy, Proxy)]


def _bind_again(obj: DocumentObject) -> None:
    """FreeCAD brings a deleted object back with its expressions, but they no longer follow their sources."""
    if obj.ExpressionEngine and checks_depending_on([obj]):
        with own_writes():
            for path, expression in obj.ExpressionEngine:
                obj.setExpression(path, None)
                obj.setExpression(path, expression)


def _has_waiting_group(check: DocumentObject) -> bool:
    return any(is_group(group) and "Touched" in group.State for group in check.InList)


def _update_cells(checks: Iterable[DocumentObject]) -> None:
    """FreeCAD skips the spreadsheets behind a failure too, and their cells would still show the old verdict."""
    sources = {source for check in checks for source in (check, *parts_of(check), *groups_in(check.Document))}
    for sheet in {obj for source in sources for obj in source.InList if obj.TypeId == SHEET_TYPE}:
        sheet.recompute()
