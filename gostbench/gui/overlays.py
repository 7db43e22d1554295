"""The overlays that can be switched on: parts tinted by verdict, and a check's field on its bore."""

from __future__ import annotations

from functools import cache

import FreeCAD as App
import FreeCADGui as Gui
import Part
from PySide import QtGui

from ..calc.errors import RecognitionError
from ..calc.fields import SurfaceField
from ..calc.result import STATUSES, Status
from ..document.checks import outcome_of
from ..document.links import checks_in
from ..document.proxy import Document, DocumentObject
from ..document.shapes import Piece, Reference, pieces_of, references_of
from .scene import Layer, Node, group, paint, skin, transform
from .visibility import from_top, is_shown
from .watch import watch
from .widgets.legend import Legend, field_key, status_key
from .widgets.theme import STATUS_COLOURS


class Overlays:
    """They follow the active document."""

    def __init__(self) -> None:
        self.switched_on: set[str] = set()
        self._tint, self._field = Layer("gostbench_tint"), Layer("gostbench_field")
        self._skins: dict[tuple[str, str], tuple[Part.Shape, Node]] = {}
        self._fields: dict[str, tuple[object, SurfaceField | None]] = {}
        watch().changed.connect(self._redraw)

    def switch(self, name: str, on: bool) -> None:
        self.switched_on = self.switched_on | {name} if on else self.switched_on - {name}
        self._redraw()

    def _redraw(self) -> None:
        self._tint.clear()
        self._field.clear()
        for legend in Gui.getMainWindow().centralWidget().findChildren(QtGui.QLabel, "gostbench_legend"):
            legend.setParent(None)
        doc = App.ActiveDocument
        if doc is None or not self.switched_on:
            self._skins, self._fields = {}, {}
            return
        checks = checks_in(doc)
        key = self._draw_tint(doc, checks) if "tint" in self.switched_on else ""
        key += self._draw_fields(doc, checks) if "field" in self.switched_on else ""
        if key and (view := _view_widget()):
            Legend(view, key)

    def _draw_tint(self, doc: Document, checks: list[DocumentObject]) -> str:
        worst: dict[Reference, tuple[Status, Piece]] = {}
        for check in sorted(checks, key=lambda check: STATUSES.index(outcome_of(check).status)):
            for piece in _shown_pieces(check):
                worst.setdefault(from_top(piece.reference), (outcome_of(check).status, piece))
        known, self._skins = self._skins, {}
        nodes = []
        for status, piece in worst.values():
            key = piece.source.FullName, piece.reference.path.rpartition(".")[2]
            kept = self._skins.get(key) or known.get(key)
            self._skins[key] = kept if kept and kept[0].isPartner(piece.shape) else (piece.shape, skin(piece.shape))
            nodes.append(group(paint(STATUS_COLOURS[status]), transform(piece.matrix), self._skins[key][1]))
        self._tint.show(doc, nodes)
        shown = {status for status, _ in worst.values()}
        return status_key([status for status in STATUSES if status in shown]) if shown else ""

    def _draw_fields(self, doc: Document, checks: list[DocumentObject]) -> str:
        known, self._fields = self._fields, {}
        placed = []
        for check in checks:
            outcome = outcome_of(check)
            module = outcome.result.declaration.extension("field") if outcome.result else None
            if module and outcome.found and outcome.found.axis:
                made_from, field = known.get(check.FullName, (None, None))
                field = field if made_from is outcome else module.surface_field(outcome.result)
                self._fields[check.FullName] = outcome, field
                placed += [(field, outcome.found.axis)] if field else []
        if not placed:
            return ""
        # Imported late, with numpy.
        from .field_mesh import field_node

        peak = max(field.peak for field, _ in placed)
        # A shaft usually fills the bore.
        self._field.show(doc, [field_node(field, axis, peak) for field, axis in placed], on_top=True)
        return field_key(placed[0][0], peak)


@cache
def overlays() -> Overlays:
    return Overlays()


def _shown_pieces(check: DocumentObject) -> list[Piece]:
    try:
        return [piece for piece in pieces_of(references_of(check)) if is_shown(piece.reference)]
    except RecognitionError:
        return []


def _view_widget() -> QtGui.QWidget | None:
    window = Gui.getMainWindow().findChild(QtGui.QMdiArea).currentSubWindow()
    is_3d = window and window.widget().metaObject().className() == "Gui::View3DInventor"
    return window.widget() if is_3d else None
