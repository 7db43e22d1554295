"""The closed bodies of a shape: its solids, its closed shells, or its loose faces sewn together."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import Part

from .shelves import Shelves

_SEWING_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Body:
    solid: Part.Solid
    faces: list[tuple[int, Part.Face]]
    """Each face, oriented as in the solid, after its index among the faces of the whole shape."""


def bodies_of(shape: Part.Shape, faces: list[Part.Face]) -> list[Body]:
    """`faces` are those of `shape`. Open surfaces, such as datum planes, are left out."""
    solids = shape.Solids
    if len(solids) == 1 and solids[0].countElement("Face") == len(faces):
        return [Body(solids[0], list(enumerate(faces)))]
    index = _FaceIndex(faces)
    bodies = [Body(solid, index.numbered(solid)) for solid in solids]
    taken = {number for body in bodies for number, _ in body.faces}
    if len(taken) < len(faces):
        shells = [shell for shell in shape.Shells if shell.Faces]
        free = [shell for shell in shells if index.numbered(shell)[0][0] not in taken]
        bodies += [Body(solid, index.numbered(solid)) for solid in _closed(free)]
        taken = {number for body in bodies for number, _ in body.faces}
    if not solids and len(taken) < len(faces):
        loose = [(number, face) for number, face in enumerate(faces) if number not in taken and not face.isInfinite()]
        bodies += [body for run in _runs(loose) for body in _sewn(run)]
    return bodies


def identity_of(shape: Part.Shape) -> int:
    """A hash that all instances of a shape share. Its own includes its placement; that of its first child need not."""
    children = shape.childShapes(False, False)
    return int(children[0].hashCode()) if children else 0


class _FaceIndex:
    def __init__(self, faces: list[Part.Face]) -> None:
        self._by_hash: dict[int, list[tuple[int, Part.Face]]] = defaultdict(list)
        for number, face in enumerate(faces):
            self._by_hash[face.hashCode()].append((number, face))

    def numbered(self, shape: Part.Shape) -> list[tuple[int, Part.Face]]:
        return [
            (number, face)
            for face in shape.Faces
            for number, known in self._by_hash[face.hashCode()]
            if known.isSame(face)
        ]


def _closed(shells: list[Part.Shell]) -> list[Part.Solid]:
    return [_solid(shell) for shell in shells if shell.isClosed()]


def _solid(shell: Part.Shell) -> Part.Solid:
    solid = Part.Solid(shell)
    return solid if solid.Volume > 0 else solid.reversed()


def _runs(loose: list[tuple[int, Part.Face]]) -> Iterator[list[tuple[int, Part.Face]]]:
    """Cuts the faces into runs whose edges all pair off. Sewn in one go, bodies that touch would grow together."""
    run: list[tuple[int, Part.Face]] = []
    unpaired: dict[int, tuple[float, ...]] = {}
    known: Shelves[int] = Shelves()
    serial = itertools.count()
    for number, face in loose:
        run.append((number, face))
        for edge in face.Edges:
            if edge.Degenerated or edge.isSeam(face) or edge.Length < _SEWING_TOLERANCE:
                continue
            mark = (edge.Length, *edge.CenterOfMass)
            near = (key for key in known.near(0, sum(mark)) if key in unpaired)
            twin = next((key for key in near if math.dist(unpaired[key], mark) < 10 * _SEWING_TOLERANCE), None)
            if twin is None:
                unpaired[key := next(serial)] = mark
                known.add(0, sum(mark), key)
            else:
                del unpaired[twin]
        if not unpaired:
            yield run
            run = []
    # An edge that is split on one side only has no twin, and still sews.
    if len(run) > 1 and len(unpaired) < 3 * len(run):
        yield run


def _sewn(loose: list[tuple[int, Part.Face]]) -> list[Body]:
    """IGES files hold faces only, and facing either way; sewing tells inside from outside."""
    sewn = Part.Compound([face for _, face in loose]).copy()
    if len(loose) == 1:  # a ball
        (face,) = sewn.Faces
        # FreeCAD 1.0 reads a whole sphere from IGES as a face without area, but on the right surface.
        solid = _solid(Part.Shell([face if face.Area > 0 else face.Surface.toShape()]))
        return [Body(solid, [(loose[0][0], solid.Faces[0])])]
    # FreeCAD 0.20 ignores the tolerance given to `sewShape`, but `makeShell` goes by that of the faces.
    sewn.fixTolerance(_SEWING_TOLERANCE)
    sewn = Part.Compound(Part.makeShell(sewn.Faces).Faces)
    sewn.sewShape(_SEWING_TOLERANCE)
    pieces = sewn.childShapes() if sewn.ShapeType == "Compound" else [sewn]
    shells = [Part.Shell([piece]) if piece.ShapeType == "Face" else piece for piece in pieces]
    # Sewing makes new faces in another order, so each is traced back by where it lies.
    marks = np.array([_mark(face) for _, face in loose])

    def origin_of(face: Part.Face) -> int:
        return loose[int(np.abs(marks - _mark(face)).sum(axis=1).argmin())][0]

    return [Body(solid, [(origin_of(face), face) for face in solid.Faces]) for solid in _closed(shells)]


def _mark(face: Part.Face) -> tuple[float, ...]:
    u_first, u_last, v_first, v_last = face.ParameterRange
    return (*face.valueAt(u_first, v_first), *face.valueAt((u_first + u_last) / 2, v_last))
