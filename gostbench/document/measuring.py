"""Measures a document's parts. A shape is measured once, however often it is placed or its check is edited."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import FreeCAD as App
import Part

from ..calc.errors import RecognitionError
from ..calc.text import Text
from ..geometry.bodies import identity_of
from ..geometry.picked_face import describe_face, find_face
from ..geometry.recognise import recognise_shape
from ..geometry.recognition import Recognition
from ..standards import get_check
from .shapes import PickedFace, Piece, compound_of, forget_features, is_rigid, pieces_of, read_parts

FaceRecord = dict[str, Any]
"""What `describe_face` makes of a picked face."""

_RECENT_LIMIT = 128

_NOT_THE_LAST_FEATURE = Text(
    "The picked face belongs to “{feature}”, not to the finished part. Pick it on the last feature of the body.",
    "Выбранная грань принадлежит «{feature}», а не готовой детали. Выберите её на последней операции тела.",
)


class Measurement(NamedTuple):
    """What was found on the pieces, in the coordinates of the first."""

    key: Hashable
    shapes: list[Part.Shape]  # held, so that no new shape can take over the address of one in `key`
    found: Recognition | RecognitionError
    records: list[FaceRecord]  # of the picked faces that were used

    def recognition(self) -> Recognition:
        if isinstance(self.found, RecognitionError):
            raise self.found.with_traceback(None)
        return self.found


_recent: dict[Hashable, Measurement] = {}


def recognise(parts: Any, check: str | None = None) -> Recognition:
    """The check that fits an object, a list of objects or a Part.Shape, and the inputs measured for it.

    `check` forces the kind. Raises RecognitionError.
    """
    if check is not None:
        get_check(check)
    # The types are asked, as a deleted object raises at any question.
    shapes = parts if issubclass(type(parts), list | tuple) else [parts]
    if shapes and all(issubclass(type(shape), Part.Shape) for shape in shapes):
        return recognise_shape(shapes[0] if len(shapes) == 1 else Part.Compound(list(shapes)), check)
    references, picked = read_parts(parts)
    pieces = pieces_of(references)
    found = measure(pieces, check, face_indices(pieces, picked)).recognition()
    return placed(replace(found, inputs=dict(found.inputs)), pieces)


def measure(
    pieces: Sequence[Piece],
    check: str | None = None,
    picked: Sequence[int] = (),
    records: Sequence[FaceRecord] = (),
    last: Measurement | None = None,
    store: dict[Hashable, Measurement] | None = None,
) -> Measurement:
    """`check` forces the kind. Faces are either `picked` just now, or known by their `records`.

    The most recent measurements are kept. A caller that needs all of them brings a `store` of its own.
    """
    store = _recent if store is None else store
    # Every click picks a face, but only a check that is forced can be about that face.
    if not (records or (picked and check)) and (parameters := _from_parameters(pieces, check)):
        return Measurement(None, [], parameters, [])
    key = (check, arrangement_of(pieces))
    shapes = [piece.shape for piece in pieces]
    for known in () if picked else filter(None, (last, store.get(key))):
        same_request = known.key == key and known.records == list(records)
        if same_request and all(map(Part.Shape.isPartner, known.shapes, shapes)):
            return known
    try:
        found, records = _recognise(compound_of(pieces, _frame(pieces)), check, picked, records)
        measurement = Measurement(key, shapes, found, records)
    except RecognitionError as error:
        measurement = Measurement(key, shapes, error, list(records))
    if not picked and not records:
        store[key] = measurement
    if len(_recent) > _RECENT_LIMIT:
        del _recent[next(iter(_recent))]
    return measurement


def arrangement_of(pieces: Sequence[Piece]) -> Hashable:
    """Equal for instances of one element. Other shapes can share it by chance, which `Part.Shape.isPartner` tells."""
    frame = _frame(pieces)
    return tuple(_instance(piece.identity, frame.multiply(piece.matrix)) for piece in pieces)


def keep_measured(shape: Part.Shape, found: Recognition, store: dict[Hashable, Measurement]) -> None:
    """Spares `measure` a shape that was recognised alone, at the origin."""
    key = (None, (_instance(identity_of(shape), App.Matrix()),))
    store[key] = Measurement(key, [shape], found, [])


def placed(found: Recognition, pieces: Sequence[Piece]) -> Recognition:
    """A measurement's recognition, with its axis in the coordinates of the document."""
    if found.axis is None:
        return found
    placement = App.Placement(_frame(pieces).inverse())
    point, direction = (App.Vector(*triple) for triple in found.axis)
    return replace(found, axis=(tuple(placement.multVec(point)), tuple(placement.Rotation.multVec(direction))))


def face_indices(pieces: Sequence[Piece], picked: Sequence[PickedFace]) -> list[int]:
    """Where the picked faces are among those of `compound_of(pieces)`."""
    indices = []
    for face in picked:
        before = 0
        for piece in pieces:
            if piece.reference == face.reference:
                indices.append(before + _number_on(piece, face))
                break
            before += piece.shape.countElement("Face")
    return indices


def forget_shapes() -> None:
    _recent.clear()
    forget_features()


def _recognise(
    shape: Part.Shape, check: str | None, picked: Sequence[int], records: Sequence[FaceRecord]
) -> tuple[Recognition, list[FaceRecord]]:
    found = recognise_shape(shape, check, [*picked, *(find_face(shape, record) for record in records)])
    return found, [describe_face(shape, index) for index in found.picked]


def _number_on(piece: Piece, face: PickedFace) -> int:
    feature = face.feature.getLinkedObject(True)
    if feature is piece.source or feature is getattr(piece.source, "Tip", None):
        return face.number
    raise RecognitionError(_NOT_THE_LAST_FEATURE.format(feature=feature.Label))


def _from_parameters(pieces: Sequence[Piece], check: str | None) -> Recognition | None:
    """A standard part knows its own dimensions, as long as it is whole and not scaled."""
    if len(pieces) != 1 or not is_rigid(pieces[0].matrix) or pieces[0].reference.path[-1:] not in ("", "."):
        return None
    part = pieces[0].source
    read = getattr(getattr(part, "Proxy", None), "recognition", None)
    return read(part, check) if read else None


def _frame(pieces: Sequence[Piece]) -> App.Matrix:
    """Takes the first piece to the origin, so that instances of one element compare equal."""
    return pieces[0].matrix.inverse() if pieces and is_rigid(pieces[0].matrix) else App.Matrix()


def _instance(identity: int, matrix: App.Matrix) -> Hashable:
    return identity, tuple([round(number, 7) for number in matrix.A[:12]])
