"""Shows in the 3D view which faces an input was measured from."""

from __future__ import annotations

from collections.abc import Mapping

import Part

from ..calc.errors import RecognitionError
from ..document.checks import outcome_of
from ..document.proxy import DocumentObject
from ..document.shapes import compound_of, pieces_of, references_of
from ..geometry.recognise import recognise_shape
from .scene import Layer, paint, skin

_COLOUR = "#ff8a00"


class Highlight:
    def __init__(self) -> None:
        self._layer = Layer("gostbench_highlight")
        self._measured: tuple[object, Mapping[str, tuple[int, ...]]] = (None, {})

    def show(self, check: DocumentObject, name: str) -> None:
        self.clear()
        found = outcome_of(check).found
        if found is None or name not in found.inputs:
            return
        shape = compound_of(pieces_of(references_of(check)))
        if not found.faces and self._measured[0] != found.inputs:
            # A standard part hands its dimensions over unmeasured.
            self._measured = found.inputs, _measure(shape, found.check)
        if indices := (found.faces or self._measured[1]).get(name):
            faces = shape.Faces
            nodes = [paint(_COLOUR, 0.3), skin(Part.Compound([faces[index] for index in indices]))]
            self._layer.show(check.Document, nodes, on_top=True)

    def clear(self) -> None:
        self._layer.clear()


def _measure(shape: Part.Shape, check: str) -> Mapping[str, tuple[int, ...]]:
    try:
        return recognise_shape(shape, check).faces
    except RecognitionError:
        return {}
