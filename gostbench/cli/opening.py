"""Opens a CAD file as a FreeCAD document."""

from __future__ import annotations

import faulthandler
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import FreeCAD as App

import Part  # Import crashes without it  # isort: skip
import Import  # isort: skip

from ..calc.errors import InputError
from ..calc.text import Text
from ..document.proxy import Document, DocumentObject
from ..document.startup import start_watching
from .console import legible
from .formats import format_of

Colour = tuple[float, ...]

# Seconds for reading, at once and per megabyte. A damaged file, a BREP above all, can send the kernel round for ever.
_PATIENCE, _USUAL_PATIENCE = {"BREP": (10, 5)}, (600, 120)
_STDERR = 2
# What exporters and the importer call a part that has no name.
_PLACEHOLDER = re.compile(r"=>\[.*|Open CASCADE STEP translator.*|COMPOUND|SOLID|Unnamed|")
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
    at_once, per_megabyte = _PATIENCE.get(name, _USUAL_PATIENCE)
    # This timer needs no help from Python, which waits in the kernel.
    faulthandler.dump_traceback_later(at_once + per_megabyte * path.stat().st_size / 1e6, exit=True, file=_STDERR)
    try:
        if name == "FCStd":
            return Opened(App.openDocument(str(path)), False, {})
        doc = App.newDocument("Imported")
        doc.Label = path.stem
        colours = _import(doc, path, name)
        doc.recompute()
    except Exception as error:  # FreeCAD's errors share no narrower base
        raise InputError(_UNREADABLE.format(" ".join(str(error).split())[:200])) from None
    finally:
        faulthandler.cancel_dump_traceback_later()
    return Opened(doc, True, colours)


def _import(doc: Document, path: Path, name: str) -> dict[str, list[Colour]]:
    if name != "STEP":
        # Without the GUI, `Import` makes nothing of the loose faces of an IGES file.
        part = doc.addObject("Part::Feature", "Part")
        part.Shape, part.Label = Part.read(str(path)), path.stem
        return {}
    with _repeated_labels():
        # Merging would lose the parts' names, and crashes FreeCAD 0.20. The user's preferences must not hide a part.
        coloured = Import.insert(str(path), doc.Name, importHidden=True, merge=False, useLinkGroup=False)
        _name_parts(doc, path.stem)
    return {obj.Name: colours for obj, colours in coloured or () if obj.Name}


@contextmanager
def _repeated_labels() -> Iterator[None]:
    """FreeCAD would count up: the second bearing called 6205 would be called 6206."""
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Document")
    before = preferences.GetBool("DuplicateLabels")
    preferences.SetBool("DuplicateLabels", True)
    try:
        yield
    finally:
        preferences.SetBool("DuplicateLabels", before)


def _name_parts(doc: Document, file_name: str) -> None:
    """Numbers the repeated names. A part comes before its own solids, and before a wrapper that holds only it."""
    parts = [obj for obj in doc.Objects if obj.TypeId in ("Part::Feature", "App::Part", "App::Link")]
    parents = {obj: obj.getParentGeoFeatureGroup() for obj in parts}
    sizes = Counter(parents.values())

    def name_of(obj: DocumentObject) -> str:
        while obj is not None and _PLACEHOLDER.fullmatch(obj.Label):
            obj = parents.get(obj)
        return file_name if obj is None else obj.Label

    names = {obj: name_of(obj) for obj in parts}
    namesakes = [obj for obj in parts if names.get(parents[obj]) == names[obj]]
    secondary = {parents[obj] if sizes[parents[obj]] == 1 else obj for obj in namesakes}
    seen: Counter[str] = Counter()
    for obj in sorted(parts, key=secondary.__contains__):
        seen[name := names[obj]] += 1
        obj.Label = name if seen[name] == 1 else f"{name} ({seen[name]})"
