"""Adding and editing standard parts: the functions that macros and the picker call."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..open_documents import require_open
from ..properties import property_name
from ..proxy import Document, DocumentObject, own_writes, undo_step
from ..startup import start_watching
from .kinds import get_kind
from .parameters import write_parameters
from .part_object import StandardPart


def add_part(doc: Document, kind: str, **parameters: Any) -> DocumentObject:
    """Adds a parametric standard part, and recomputes. Raises InputError, and then adds nothing."""
    get_kind(kind).refuse_unused(parameters)
    return new_part(doc, kind, parameters)


def new_part(doc: Document, kind_name: str, given: Mapping[str, Any], language: str = "en") -> DocumentObject:
    """`language` is that of the part's label and of its errors."""
    require_open(doc)
    kind = get_kind(kind_name)
    values = kind.complete(given)
    kind.shape(values)
    start_watching()
    with undo_step(doc, "Add standard part"):
        obj = doc.addObject("Part::FeaturePython", property_name(kind.name))
        StandardPart().adopt(obj, PartKind=kind.name, _Language=language)
        with own_writes():
            write_parameters(obj, kind, values)
        if doc.RecomputesFrozen:
            obj.recompute()
        doc.recompute()
    return obj
