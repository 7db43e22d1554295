"""Opens a CAD file as a FreeCAD document."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import FreeCAD as App

import Part  # Import crashes without it  # isort: skip
import Import  # isort: skip

from ..calc.errors import InputError
from ..calc.text import Text
from ..document.proxy import Document
from ..document.startup import start_watching
from .console import legible
from .formats import format_of

Colour = tuple[float, ...]

_UNREADABLE = Text(
    "FreeCAD cannot read the file, which may be damaged ({0}).",
    "FreeCAD не может прочитать файл; возможно, он повреждён ({0}).",
)
_NAME = Text(
    "FreeCAD opens only files whose path is in UTF-8.", "FreeCAD открывает только файлы с путём в кодировке UTF-8."
)


class Opened(NamedTuple):
    doc: Document
    is_imported: bool
    colours: dict[str, list[Colour]]  # of an imported file, by object: one, or one for each face


def open_file(path: Path) -> Opened:
    """Raises InputError."""
    name = format_of(path)
    if legible(str(path)) != str(path):
        raise InputError(_NAME)
    start_watching()
    try:
        if name == "FCStd":
            return Opened(App.openDocument(str(path)), False, {})
        doc = App.newDocument("Imported")
        doc.Label = path.stem
        colours = _import(doc, path, name)
        doc.recompute()
    except Exception as error:  # FreeCAD's errors share no narrower base
        raise InputError(_UNREADABLE.format(" ".join(str(error).split())[:200])) from None
    return Opened(doc, True, colours)


def _import(doc: Document, path: Path, name: str) -> dict[str, list[Colour]]:
    if name == "BREP":
        shape = Part.Shape()
        shape.importBrep(str(path))
        part = doc.addObject("Part::Feature", "Part")
        part.Shape, part.Label = shape, path.stem
        return {}
    # Merging would lose the parts' names, and crashes FreeCAD 0.20. The user's preferences must not hide a part.
    coloured = Import.insert(str(path), doc.Name, importHidden=True, merge=False, useLinkGroup=False)
    # Exporters leave their own placeholders where a lone part has no name.
    if len(doc.RootObjects) == 1 and _is_placeholder(doc.RootObjects[0].Label):
        doc.RootObjects[0].Label = path.stem
    return {obj.Name: colours for obj, colours in coloured or () if obj.Name}


def _is_placeholder(label: str) -> bool:
    return label.startswith(("=>[", "Open CASCADE", "COMPOUND", "SOLID", "Unnamed", "Imported"))
