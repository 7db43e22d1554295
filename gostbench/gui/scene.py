"""Things drawn over the model. They are nodes of their own, so no object or colour of the user's changes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import Part
from pivy import coin
from PySide import QtGui

from ..document.proxy import Document

Node = Any

_CREASE_RADIANS = 0.6


class Layer:
    """What one feature shows in the 3D views of a document."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._placed: list[tuple[Node, Node]] = []

    def show(self, doc: Document, nodes: Sequence[Node], on_top: bool = False) -> None:
        """`on_top` shows them through whatever hides them."""
        self.clear()
        for view in views_of(doc) if nodes else ():
            root = coin.SoAnnotation() if on_top else coin.SoSeparator()
            root.setName(self._name)
            unpickable = coin.SoPickStyle()
            unpickable.style = coin.SoPickStyle.UNPICKABLE
            for node in (unpickable, *nodes):
                root.addChild(node)
            graph = view.getSceneGraph()
            # The reference keeps the graph valid if its view is closed first.
            graph.ref()
            graph.addChild(root)
            self._placed.append((graph, root))

    def clear(self) -> None:
        while self._placed:
            graph, root = self._placed.pop()
            graph.removeChild(root)
            graph.unref()


def views_of(doc: Document) -> list[Any]:
    return list(Gui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor"))


def group(*nodes: Node) -> Node:
    separator = coin.SoSeparator()
    for node in nodes:
        separator.addChild(node)
    return separator


def rgb(colour: str) -> tuple[float, float, float]:
    red, green, blue, _ = QtGui.QColor(colour).getRgbF()
    return red, green, blue


def paint(colour: str, transparency: float = 0.0) -> Node:
    material = coin.SoMaterial()
    material.diffuseColor.setValue(*rgb(colour))
    material.emissiveColor.setValue(*(0.25 * share for share in rgb(colour)))
    material.transparency.setValue(transparency)
    return material


def transform(matrix: App.Matrix) -> Node:
    node = coin.SoMatrixTransform()
    node.matrix.setValue(coin.SbMatrix(*matrix.A).transpose())
    return node


def two_sided() -> Node:
    hints = coin.SoShapeHints()
    hints.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
    hints.creaseAngle = _CREASE_RADIANS
    return hints


def skin(shape: Part.Shape, tolerance: float = 1.0) -> Node:
    """`tolerance` is a share of the shape's size. A wide one keeps the very triangles that FreeCAD shows."""
    points, triangles = shape.tessellate(tolerance * shape.BoundBox.DiagonalLength)
    coordinates, faces = coin.SoCoordinate3(), coin.SoIndexedFaceSet()
    coordinates.point.setValues(0, len(points), [tuple(point) for point in points])
    indices = [index for triangle in triangles for index in (*triangle, -1)]
    faces.coordIndex.setValues(0, len(indices), indices)
    return group(two_sided(), coordinates, faces)


def outline(shape: Part.Shape, tolerance: float) -> Node:
    deflection = tolerance * shape.BoundBox.DiagonalLength
    runs = [edge.discretize(Deflection=deflection) for edge in shape.Edges if not edge.Degenerated]
    points = [tuple(point) for run in runs for point in run]
    coordinates, lines = coin.SoCoordinate3(), coin.SoLineSet()
    coordinates.point.setValues(0, len(points), points)
    lines.numVertices.setValues(0, len(runs), [len(run) for run in runs])
    return group(paint("#000000"), coordinates, lines)
