"""From objects of a document to the solids that they stand for, each where it lies."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

import FreeCAD as App
import Part

from ..calc.errors import RecognitionError
from ..calc.text import Text, brief_repr
from ..geometry.bodies import identity_of
from .open_documents import is_in_document
from .proxy import DocumentObject

_AS_OBJECT, _AS_MATRIX = 1, 4  # `retType` of `getSubObject`
# The properties by which a feature takes another as its raw material.
_OPERANDS = ("Base", "Tool", "Shapes", "Links", "BaseFeature", "Source", "Objects")

_NOT_A_PART = Text(
    "parts = {given}: must be an object of a document, or a list of them.",
    "parts = {given}: нужен объект документа или список объектов.",
)
_GONE = Text("“{label}” no longer holds {path}.", "В «{label}» больше нет {path}.")


class Reference(NamedTuple):
    """An object, or what `path` leads to below it: `Child.Ring.` inside a link, `3.` in an array, `Solid2`."""

    obj: DocumentObject
    path: str = ""

    @property
    def target(self) -> DocumentObject:
        """The object at the end of the path; None where it is gone."""
        target = self.obj
        # Step by step: asked for a longer path, a plain group answers with its own child.
        for step in self.path.split(".")[:-1]:
            if (target := target.getSubObject(f"{step}.", _AS_OBJECT)) is None:
                break
        return target

    @property
    def label(self) -> str:
        return str((self.target or self.obj).Label)


class Piece(NamedTuple):
    """The shape of one feature, and where this instance of it lies."""

    reference: Reference
    source: DocumentObject  # the feature, behind any links
    shape: Part.Shape  # without the feature's placement
    matrix: App.Matrix  # into the coordinates of the document
    identity: int  # `identity_of` the shape


class PickedFace(NamedTuple):
    reference: Reference
    feature: DocumentObject  # the object that was pointed at, which may be a feature of the referenced Body
    number: int  # from 0


def read_parts(parts: Any) -> tuple[list[Reference], list[PickedFace]]:
    """Takes an object, `(object, "Path.Face3")`, a selection of the GUI, or a list of these."""
    references: dict[Reference, None] = {}
    picked = []
    for obj, subname in _objects_with_subnames(parts):
        *steps, element = subname.split(".")
        # FreeCAD 1.0 puts a face's lasting name, which starts with ";", before its index.
        steps = [step for step in steps if not step.startswith(";")]
        pointed = Reference(obj, "".join(f"{step}." for step in steps))
        if pointed.target is None:
            raise RecognitionError(_GONE.format(label=obj.Label, path=subname))
        reference = _shortest(obj, steps)
        if re.fullmatch("Solid[0-9]+", element):
            reference = Reference(reference.obj, reference.path + element)
        elif face := re.fullmatch("Face([0-9]+)", element):
            picked.append(PickedFace(reference, pointed.target, int(face[1]) - 1))
        references[reference] = None
    if not references:
        raise RecognitionError(_NOT_A_PART.format(given="[]"))
    return list(references), picked


def references_of(check: DocumentObject) -> list[Reference]:
    return [Reference(part, path) for part, paths in check.Parts for path in paths or [""]]


def pieces_of(references: Iterable[Reference]) -> list[Piece]:
    """The end products below the references, each once. Hiding a part does not take it out of the design."""
    pieces: dict[tuple[DocumentObject, str], Piece] = {}
    from_top = cache(path_from_top)
    for reference in references:
        top, above = from_top(reference.obj)
        objects, _, element = reference.path.rpartition(".")
        for path, source in _features(reference.obj, objects + "." if objects else ""):
            if bare := _bare_shape(source, element, reference):
                matrix = top.getSubObject(above + path, _AS_MATRIX)
                _, matrix = Reference(reference.obj, path).target.getLinkedObject(True, matrix, False)
                matrix = matrix if bare.within is None else matrix.multiply(bare.within.toMatrix())
                piece = Piece(Reference(reference.obj, path + element), source, bare.shape, matrix, bare.identity)
                pieces.setdefault((top, above + path + element), piece)
    return list(pieces.values())


def compound_of(pieces: Sequence[Piece], frame: App.Matrix | None = None) -> Part.Shape:
    """One shape, whose faces are those of the pieces in their order. `frame` moves all of them."""
    shapes: list[Part.Shape] = []
    for piece in pieces:
        matrix = frame.multiply(piece.matrix) if frame else piece.matrix
        scaled = not is_rigid(matrix)
        shapes.append(piece.shape.transformed(matrix, scaled, scaled))
    return shapes[0] if len(shapes) == 1 else Part.Compound(shapes)


def is_rigid(matrix: App.Matrix) -> bool:
    rigid = App.Placement(matrix).toMatrix()
    return math.dist(matrix.A, rigid.A) < 1e-9


def path_from_top(obj: DocumentObject) -> tuple[DocumentObject, str]:
    """The outermost container of `obj`, and the path from there to it."""
    path = ""
    while (parent := _container_of(obj)) is not None:
        obj, path = parent, f"{obj.Name}.{path}"
    return obj, path


def is_feature(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("Part::Feature"))


def is_operand(obj: DocumentObject) -> bool:
    """Whether another feature is made from `obj`, as a Cut is from its Base and its Tool."""
    for user in filter(is_feature, obj.InList):
        # A mirror image and a clone stand beside their original.
        if user.isDerivedFrom("Part::Mirroring") or getattr(getattr(user, "Proxy", None), "Type", "") == "Clone":
            continue
        for name in _OPERANDS:
            linked = getattr(user, name, None)
            if any(item is obj for item in (linked if isinstance(linked, list | tuple) else [linked])):
                return True
    return False


def children_of(root: DocumentObject, path: str = "") -> Iterator[tuple[str, DocumentObject]]:
    """The end products directly in the container, link or array at `path` below `root`, with their paths."""
    container = Reference(root, path).target
    for step in container.getSubObjects():
        child = container.getSubObject(step, _AS_OBJECT)
        # An array without element objects answers with its source.
        if child is not None and (step[0].isdigit() or not is_operand(child)):
            yield path + step, child


def _features(root: DocumentObject, path: str) -> Iterator[tuple[str, DocumentObject]]:
    target = Reference(root, path).target
    if target is None:
        raise RecognitionError(_GONE.format(label=root.Label, path=path))
    source = target.getLinkedObject(True)
    if is_feature(source):
        yield path, source
        return
    for child_path, child in children_of(root, path):
        # A container lists the members of its plain groups itself.
        if not (_is_plain_group(child) and source.hasExtension("App::GeoFeatureGroupExtension")):
            yield from _features(root, child_path)


class _Bare(NamedTuple):
    shape: Part.Shape  # at the origin
    identity: int
    within: App.Placement | None = None  # where a solid lies in its feature


class _Unplaced:
    """The shape of a feature without its placement."""

    def __init__(self, source: Part.Shape) -> None:
        self.source = source
        # The detour drops FreeCAD 1.0's names of faces and edges, which make every access to one slow.
        (self._shape,) = Part.Compound([source]).childShapes()
        self._shape.Placement = App.Placement()
        self.whole = _Bare(self._shape, identity_of(self._shape)) if self._shape.countElement("Face") else None

    @cached_property
    def solids(self) -> list[Part.Shape]:
        return list(self._shape.Solids)


# By feature. A scan asks for each several times, and many checks may each take a few solids of one large compound.
_unplaced: dict[str, _Unplaced] = {}


def forget_features() -> None:
    _unplaced.clear()


def _bare_shape(source: DocumentObject, element: str, reference: Reference) -> _Bare | None:
    """The whole shape or one `SolidN`; None where it has no face."""
    if (shape := source.Shape).isNull() or source.isDerivedFrom("Part::Datum"):
        return None
    known = _unplaced.get(source.FullName)
    if known is None or not known.source.isEqual(shape):
        known = _unplaced[source.FullName] = _Unplaced(shape)
    if not element:
        return known.whole
    number = re.fullmatch("Solid([1-9][0-9]*)", element)
    if not number or int(number[1]) > len(known.solids):
        raise RecognitionError(_GONE.format(label=reference.label, path=element))
    solid = Part.Shape(known.solids[int(number[1]) - 1])
    placement, solid.Placement = solid.Placement, App.Placement()
    return _Bare(solid, identity_of(solid), placement)


def _objects_with_subnames(parts: Any) -> Iterator[tuple[DocumentObject, str]]:
    if is_in_document(parts):
        yield parts, ""
    elif hasattr(type(parts), "SubElementNames"):
        yield from _objects_with_subnames((parts.Object, parts.SubElementNames))
    elif not issubclass(type(parts), list | tuple | set):
        raise RecognitionError(_NOT_A_PART.format(given=brief_repr(parts)))
    elif isinstance(parts, tuple) and len(parts) == 2 and (subnames := _subnames(parts[1])) is not None:
        for obj, _ in _objects_with_subnames(parts[0]):
            yield from ((obj, subname) for subname in subnames)
    else:
        for part in parts:
            yield from _objects_with_subnames(part)


def _subnames(given: Any) -> Sequence[str] | None:
    if isinstance(given, str):
        return [given]
    if isinstance(given, list | tuple) and all(isinstance(item, str) for item in given):
        return given or [""]
    return None


def _shortest(obj: DocumentObject, steps: Sequence[str]) -> Reference:
    """Leaves out the containers above a part, so that an edit of its neighbours does not concern its check.

    A feature stands for its Body, which will also hold the features that are added later.
    """
    path = ""
    for step in steps:
        if is_feature(Reference(obj, path).target.getLinkedObject(True)):
            break
        child = Reference(obj, f"{path}{step}.").target
        if not path and (_is_plain_group(obj) or _container_of(child) is obj):
            obj = child
        else:
            path += f"{step}."
    body = obj.getParentGeoFeatureGroup()
    return Reference(body if body is not None and is_feature(body) else obj, path)


def _container_of(obj: DocumentObject) -> DocumentObject:
    is_element = obj.isDerivedFrom("App::LinkElement")
    for parent in obj.InList:
        if (is_element or parent.TypeId.startswith("App::LinkGroup")) and _has_element(parent, obj):
            return parent
    return obj.getParentGeoFeatureGroup()


def _has_element(parent: DocumentObject, obj: DocumentObject) -> bool:
    return parent.hasExtension("App::LinkBaseExtension") and obj in getattr(parent, "ElementList", ())


def _is_plain_group(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("App::DocumentObjectGroup"))
