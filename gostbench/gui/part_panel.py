"""The task panel that adds a standard part."""

from __future__ import annotations

import FreeCADGui as Gui
import Part
from pivy import coin

from ..calc.text import Text
from ..document.parts.editing import new_part
from ..document.proxy import Document, undo_step
from .scene import Layer, Node, outline, paint, skin, views_of
from .task_panel import TaskPanel
from .widgets.part_form import PartForm
from .widgets.wording import language, tr

_TITLE = Text("Standard part", "Стандартная деталь")
_TOLERANCE = 2e-3
_PREVIEW_COLOUR = "#729fcf"


class PartPanel(TaskPanel):
    def __init__(self, doc: Document) -> None:
        super().__init__(doc, PartForm(), _TITLE, "standard-part")
        self._preview = Layer("gostbench_preview")
        self._shape: Part.Shape | None = None
        self._starts_empty = not doc.findObjects("App::GeoFeature")
        self.form.previewed.connect(self._show_preview)
        for view in views_of(doc) if self._starts_empty else ():
            view.viewIsometric()

    def accept(self) -> bool:
        if not self.is_alive():
            return self.close()
        if not self.form.build_shape():
            return False
        with undo_step(self.doc, tr(_TITLE)):
            part = new_part(self.doc, self.form.kind.name, self.form.values, language())
        Gui.Selection.clearSelection()
        Gui.Selection.addSelection(part)
        return self.close()

    def close(self) -> bool:
        self.form.blockSignals(True)
        self._preview.clear()
        return super().close()

    def _show_preview(self, shape: Part.Shape | None) -> None:
        if self.is_alive() and shape is not self._shape:
            self._shape = shape
            self._preview.show(self.doc, _preview(shape) if shape else [])
            for view in views_of(self.doc) if shape and self._starts_empty else ():
                view.fitAll()


def _preview(shape: Part.Shape) -> list[Node]:
    # Meshing a shape changes it, and this one is shared.
    shape = shape.copy()
    return [outline(shape, _TOLERANCE), coin.SoPolygonOffset(), paint(_PREVIEW_COLOUR), skin(shape, _TOLERANCE)]
