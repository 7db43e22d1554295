"""Whether something is an open document. A closed one raises at any question, so it is asked none."""

from __future__ import annotations

from typing import Any

import FreeCAD as App

from ..calc.errors import InputError
from ..calc.text import Text, brief_repr

_NOT_A_DOCUMENT = Text(
    "doc = {given}: must be an open FreeCAD document.", "doc = {given}: нужен открытый документ FreeCAD."
)


def is_open(doc: Any) -> bool:
    return any(doc is other for other in App.listDocuments().values())


def require_open(doc: Any) -> None:
    if not is_open(doc):
        raise InputError(_NOT_A_DOCUMENT.format(given=brief_repr(doc)), "doc")


def is_in_document(obj: Any) -> bool:
    """Whether it is an object that has not been deleted. With undo on, a deleted one lives on without a name."""
    try:
        return isinstance(obj, App.DocumentObject) and obj.Name is not None
    except (ReferenceError, RuntimeError):
        return False
