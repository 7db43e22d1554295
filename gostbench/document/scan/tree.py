"""A document as a tree of instances. What a container holds is read once, however often it is linked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import FreeCAD as App

from ...calc.errors import RecognitionError
from ...calc.text import Text
from ...geometry.assembly.solids import Forms, Solid
from ..links import with_upstream
from ..proxy import Document, DocumentObject
from ..shapes import (
    Piece,
    Reference,
    children_of,
    compound_of,
    is_feature,
    is_operand,
    is_rigid,
    path_from_top,
    pieces_of,
    read_parts,
)

MAX_SOLIDS = 100_000
"""Each instance counts, and each ball of a bearing."""

# The import of a STEP file, too, leaves the originals of its link groups' parts outside them.
_ASSEMBLIES = ("Assembly::AssemblyObject", "App::LinkGroup")
_AS_MATRIX = 4  # `retType` of `getSubObject`

_TOO_MANY = Text(
    "The document holds more than {limit} solids, which is the most that a scan takes. "
    "Scan its subassemblies in documents of their own, or add the checks one by one.",
    "В документе больше {limit} тел, а это предел для поиска. "
    "Выполните поиск в документах подсборок или добавьте расчёты по одному.",
)
_FAILED = Text("It could not be recomputed: {cause}", "Не удалось пересчитать: {cause}")
_BROKEN_LINK = Text(
    "The link leads nowhere: its part was deleted, or its document is closed or missing.",
    "Ссылка никуда не ведёт: деталь удалена, либо её документ закрыт или не найден.",
)


@dataclass(eq=False)
class Contents:
    """What an object stands for, behind any links."""

    size: int = 0
    """The number of solids; a shape of loose faces counts as one."""
    children: list[tuple[str, Contents]] = field(default_factory=list)
    source: DocumentObject = None
    """The feature, where it is no container."""
    fault: str = ""

    @cached_property
    def repeats_a_group(self) -> bool:
        """As an array of bearings does, even while they all stand in one place."""
        groups = [held for _, held in self.children if held.size > 1]
        return len(set(groups)) < len(groups)


@dataclass(eq=False)
class Member(Solid):
    leaf: Node
    element: str
    """`Solid3`; empty where it is all of its feature."""


@dataclass(eq=False)
class Node:
    """One instance of a feature or a container."""

    reference: Reference
    contents: Contents
    forms: Forms
    parent: Node | None = None

    @cached_property
    def children(self) -> list[Node]:
        root, path = self.reference
        return [Node(Reference(root, path + step), held, self.forms, self) for step, held in self.contents.children]

    @cached_property
    def pieces(self) -> list[Piece]:
        if self.contents.source is None:
            return [piece for child in self.children for piece in child.pieces]
        return pieces_of([self.reference])

    @cached_property
    def members(self) -> list[Member]:
        """Its solids, in the order of `pieces_of`."""
        if self.contents.source is None:
            return [member for child in self.children for member in child.members]
        (piece,) = self.pieces
        rigid = is_rigid(piece.matrix)
        shape, place = (piece.shape, App.Placement(piece.matrix)) if rigid else (compound_of([piece]), App.Placement())
        if rigid and shape.ShapeType == "Solid":
            return [Member(self.forms.of_bare(shape, piece.identity), place, self, "")]
        solids = shape.Solids or [shape]
        names = [f"Solid{number + 1}" for number in range(len(solids))] if len(solids) > 1 else [""]
        return [
            Member(self.forms.of(solid), place.multiply(solid.Placement), self, name)
            for solid, name in zip(solids, names, strict=True)
        ]

    @cached_property
    def shortest(self) -> Reference:
        """As a check on it would hold it."""
        return read_parts([self.reference])[0][0]

    @property
    def is_rigid(self) -> bool:
        """False below a link that scales or mirrors."""
        matrix = self.reference.obj.getSubObject(self.reference.path, _AS_MATRIX)
        return is_rigid(self.reference.target.getLinkedObject(True, matrix, False)[1])

    @property
    def ancestry(self) -> Iterator[Node]:
        """Itself, and then its containers outwards."""
        node: Node | None = self
        while node is not None:
            yield node
            node = node.parent


def roots_of(doc: Document) -> list[Node]:
    """The end products at the top of the document. Raises RecognitionError past MAX_SOLIDS."""
    forms, known = Forms(), dict[DocumentObject, Contents]()
    tops = [obj for obj in doc.Objects if _may_hold_solids(obj) and path_from_top(obj)[0] is obj]
    whole = _container(((obj.Name, obj) for obj in tops if not is_operand(obj)), known)
    return [Node(Reference(doc.getObject(name)), contents, forms) for name, contents in whole.children]


def is_original_only(root: DocumentObject) -> bool:
    """Whether only its links are in the design: it is hidden behind them, or stands outside their assembly."""
    links = [obj for obj in root.InList if obj.Document is root.Document and _linked_by(obj) is root]
    tops = (path_from_top(link)[0] for link in links)
    return any(top.TypeId in _ASSEMBLIES or (top.Visibility and not root.Visibility) for top in tops)


def usual_step(step: str, child: DocumentObject) -> str:
    """An element of an array answers to its number and to its name."""
    return f"{child.Name}." if child.isDerivedFrom("App::LinkElement") else step


def parts_holding(members: Sequence[Member]) -> dict[Reference, list[Member]]:
    """The fewest references that stand for just these solids, each with its own.

    A group stands for its members, so that a ball which is added to it later is measured too.
    """
    counts = Counter(node for member in members for node in member.leaf.ancestry)
    parts: dict[Reference, list[Member]] = {}
    for member in members:
        if whole := [node for node in member.leaf.ancestry if counts[node] == node.contents.size]:
            # Of containers that hold nothing but each other, the innermost.
            node = max(whole, key=counts.__getitem__)
            parts[node.shortest] = node.members
        else:
            obj, path = member.leaf.shortest
            parts[Reference(obj, path + member.element)] = [member]
    return parts


def _may_hold_solids(obj: DocumentObject) -> bool:
    containers = ("App::LinkBaseExtension", "App::GeoFeatureGroupExtension")
    return is_feature(obj) or any(map(obj.hasExtension, containers))


def _linked_by(obj: DocumentObject) -> DocumentObject:
    return getattr(obj, "LinkedObject", None) if obj.hasExtension("App::LinkBaseExtension") else None


def _contents(obj: DocumentObject, known: dict[DocumentObject, Contents]) -> Contents:
    try:
        source = obj if obj in known else obj.getLinkedObject(True)
    except RuntimeError:  # links in a ring
        return Contents(fault=_BROKEN_LINK)
    if source not in known:
        known[source] = Contents(fault=_BROKEN_LINK)  # stands until it is read, in case it holds a link to itself
        if is_feature(source):
            known[source] = _feature(source)
        elif not (hasattr(source, "LinkedObject") and source.LinkedObject is None):
            children = (
                (usual_step(step, child), child) for step, child in children_of(source) if _may_hold_solids(child)
            )
            known[source] = _container(children, known)
    return known[source]


def _feature(source: DocumentObject) -> Contents:
    shape = source.Shape
    if not shape.isNull() and not source.isDerivedFrom("Part::Datum") and shape.countElement("Face"):
        return Contents(max(shape.countElement("Solid"), 1), source=source)
    failed = next((obj for obj in with_upstream([source]) if not obj.isValid()), None)
    return Contents(fault=_FAILED.format(cause=" ".join(failed.getStatusString().split())) if failed else "")


def _container(children: Iterable[tuple[str, DocumentObject]], known: dict[DocumentObject, Contents]) -> Contents:
    container = Contents()
    for step, child in children:
        contents = _contents(child, known)
        if contents.size or contents.fault or contents.children:
            container.children.append((step, contents))
            container.size += contents.size
        if container.size > MAX_SOLIDS:
            raise RecognitionError(_TOO_MANY.format(limit=MAX_SOLIDS))
    return container
