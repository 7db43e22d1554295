"""A click in the 3D view hits one ring of a bearing, and means the bearing."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from ..calc.errors import RecognitionError
from ..document.measuring import recognise
from ..document.scan.claims import Claims
from ..document.scan.search import Search
from ..document.scan.tree import Node, roots_of
from ..document.shapes import Reference, pieces_of, read_parts
from .visibility import from_top

# More neighbours than this would take seconds to search.
_MOST_SOLIDS = 200


def whole_element(selection: Sequence[Any]) -> Sequence[Any]:
    """The element that Check All would find the one clicked part in; any other selection as it is."""
    references, picked = read_parts(selection)
    if len(references) > 1 or not picked:
        return selection
    with suppress(RecognitionError):
        if recognise(selection).complete:
            return selection
    with suppress(RecognitionError):
        clicked = _places(references)
        for finding in Search(Claims([]), lambda steps: None).run(_neighbours(references[0])):
            if finding.check and clicked < _places(finding.references):
                return [*selection, *finding.references] if references[0] in finding.references else finding.references
    return selection


def _neighbours(reference: Reference) -> list[Node]:
    """The members of the outermost container that is small enough."""
    top, path = from_top(reference)
    nodes = roots_of(top.Document)
    while sum(node.contents.size for node in nodes) > _MOST_SOLIDS:
        holders = (node for node in nodes if node.reference.obj is top)
        inner = next((node for node in holders if path.startswith(node.reference.path)), None)
        nodes = inner.children if inner else []
    return nodes


def _places(references: Iterable[Reference]) -> set[Reference]:
    return {from_top(piece.reference) for piece in pieces_of(references)}
