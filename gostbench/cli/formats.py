"""The CAD formats, and whether a file is whole. FreeCAD would read the first half of one without a word."""

from __future__ import annotations

import os
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from ..calc.cases.workbook import ARCHIVE_ERRORS
from ..calc.errors import InputError
from ..calc.text import Text

_FORMATS = {
    ".fcstd": "FCStd",
    ".step": "STEP",
    ".stp": "STEP",
    ".iges": "IGES",
    ".igs": "IGES",
    ".brep": "BREP",
    ".brp": "BREP",
}
# How a file begins, and how it ends.
_MARKS = {
    "STEP": (rb"ISO-10303-21", rb"END-ISO-10303-21"),
    "IGES": (rb"(?m)^.{72}[SG] *0*1\s*$", rb"(?m)^S[ 0-9]{7}G[ 0-9]{7}D[ 0-9]{7}P[ 0-9]{7}"),
    "BREP": (rb"CASCADE Topology", rb"\*\s+[-+ie][0-9]+ [0-9]+\s[0-9\s]*$"),
}
_SHAPE_ENTITY = re.compile(
    rb"=\s*(\w*(SHELL|BREP|_FACE|_SURFACE|_LOOP|_EDGE)|FACE_\w+|EDGE_CURVE|VERTEX_POINT|AXIS2_\w+)\s*\("
)
_WINDOW = 65_536

_UNREADABLE = Text("The file cannot be read ({0}).", "Не удаётся прочитать файл ({0}).")
_MISSING = Text("There is no such file.", "Такого файла нет.")
_FOLDER = Text("This is a folder. Name the files in it.", "Это папка. Укажите файлы в ней.")
_UNKNOWN = Text(
    "The format is not known. The name must end in {0}.", "Неизвестный формат. Имя должно оканчиваться на {0}."
)
_EMPTY = Text("The file is empty.", "Файл пуст.")
_FOREIGN = Text("The file is damaged, or is no {0} file.", "Файл повреждён или не является файлом {0}.")
_CUT_SHORT = Text("The file is damaged: its end is missing.", "Файл повреждён: он обрывается, не дойдя до конца.")
_INCOMPLETE = Text("The file is damaged: “{0}” is missing from it.", "Файл повреждён: в нём нет «{0}».")


def format_of(path: Path) -> str:
    """Raises InputError for a file that is unreadable, of another format, or damaged."""
    if os.path.isdir(path):
        raise InputError(_FOLDER)
    try:
        with path.open("rb") as file:
            start = file.read(_WINDOW)
            file.seek(max(0, path.stat().st_size - _WINDOW))
            end = file.read()
    except OSError as error:
        raise InputError(
            _MISSING if isinstance(error, FileNotFoundError) else _UNREADABLE.format(error.strerror)
        ) from None
    if (name := _FORMATS.get(path.suffix.lower())) is None:
        raise InputError(_UNKNOWN.format(", ".join(_FORMATS).replace("fcstd", "FCStd")))
    if not start:
        raise InputError(_EMPTY)
    if name not in _MARKS:
        _verify_archive(path)
    elif not re.search(_MARKS[name][0], start):
        raise InputError(_FOREIGN.format(name))
    elif not re.search(_MARKS[name][1], end):
        raise InputError(_CUT_SHORT)
    elif name == "STEP":
        _verify_references(path.read_bytes())
    return name


def _verify_references(step: bytes) -> None:
    """A solid that refers to a lost line is left out on import. Sound files may have loose ends in their styles."""
    step = re.sub(rb"(?s)'[^']*'|/\*.*?\*/", b"", step)
    lost = set(re.findall(rb"#([1-9][0-9]*)", step)) - set(re.findall(rb"#0*([0-9]+)\s*=", step))
    for entity in step.split(b";") if lost else ():
        if _SHAPE_ENTITY.search(entity) and (numbers := lost.intersection(re.findall(rb"#([0-9]+)", entity))):
            raise InputError(_INCOMPLETE.format(f"#{min(numbers).decode()}"))


def _verify_archive(path: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            is_whole, members = archive.testzip() is None, set(archive.namelist())
            document = ElementTree.fromstring(archive.read("Document.xml"))
    except ARCHIVE_ERRORS:
        raise InputError(_FOREIGN.format("FCStd")) from None
    if not is_whole or document.find("Objects") is None:
        raise InputError(_FOREIGN.format("FCStd"))
    for shape in document.iter("Part"):
        if (member := shape.get("file")) and member not in members:
            raise InputError(_INCOMPLETE.format(member))
