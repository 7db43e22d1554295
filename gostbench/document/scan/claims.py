"""What the checks of a document already stand for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..proxy import DocumentObject
from ..shapes import Reference, path_from_top, references_of
from .tree import Member, Node, usual_step


class Claims:
    """Compares paths from the top of the document, so a check on one instance leaves the others free."""

    def __init__(self, checks: Iterable[DocumentObject]) -> None:
        self._held: set[Reference] = set()
        for reference in (reference for check in checks for reference in _spelled_out(references_of(check))):
            top, above = path_from_top(reference.obj)
            self._held.add(_as_scanned(top, above + reference.path))
        self._containing = {container for reference in self._held for container in _containers(reference)}

    def cover(self, node: Node) -> bool:
        """Whether all of it is checked."""
        return node.reference in self._held

    def touch(self, node: Node) -> bool:
        """Whether it or something in it is checked."""
        return node.reference in self._containing or self.cover(node)

    def hold(self, member: Member) -> bool:
        root, path = member.leaf.reference
        return Reference(root, path + (member.element or "Solid1")) in self._held


def _spelled_out(references: Iterable[Reference]) -> Iterator[Reference]:
    """A plain group is no step of a path, so its members stand for it."""
    for reference in references:
        target = reference.target
        if target is not None and target.isDerivedFrom("App::DocumentObjectGroup"):
            yield from _spelled_out(map(Reference, target.Group))
        else:
            yield reference


def _as_scanned(top: DocumentObject, path: str) -> Reference:
    *steps, element = path.split(".")
    spelled = ""
    for step in steps:
        child = Reference(top, f"{spelled}{step}.").target
        spelled += f"{step}." if child is None else usual_step(f"{step}.", child)
    return Reference(top, spelled + element)


def _containers(reference: Reference) -> Iterator[Reference]:
    yield Reference(reference.obj)
    for end, letter in enumerate(reference.path):
        if letter == ".":
            yield Reference(reference.obj, reference.path[: end + 1])
