"""`--save`. FreeCAD without its GUI would drop visibility, colours and the view, so we carry them over."""

from __future__ import annotations

import io
import os
import re
import struct
import uuid
import zipfile
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from ..calc.errors import InputError
from ..calc.saving import replace_file
from ..calc.text import Text
from .formats import format_of
from .opening import Colour, Opened

_MODEL, _VIEW = "Document.xml", "GuiDocument.xml"
_EMPTY_VIEW = b'<Document SchemaVersion="1"><ViewProviderData Count="0"/><Camera settings=""/></Document>'

_NOT_SAVED = Text("Not saved: {0}.", "Файл не сохранён: {0}.")
_EXISTS = Text(
    "“{0}” exists already. Check that file, or move it away",
    "«{0}» уже существует. Проверьте этот файл или уберите его",
)
_READ_ONLY = Text("the file is read-only", "он доступен только для чтения")
_BROKE_OFF = Text("writing broke off; the disk may be full", "запись оборвалась; возможно, на диске нет места")
_CHANGED = Text("the file was changed meanwhile", "за это время он был изменён")
_NEWER = Text(
    "it was made by FreeCAD {0}, and this older one would lose parts of it",
    "он создан в FreeCAD {0}, и эта, более старая версия потеряла бы часть данных",
)
_WOULD_LOSE = Text(
    "“{0}” needs a workbench or addon that could not be loaded, and would be lost or frozen",
    "для «{0}» нужен верстак или дополнение, которые не удалось загрузить, и объект был бы потерян или заморожен",
)


def save(opened: Opened, path: Path, original: bytes) -> Path:
    """`original` is what the FCStd file held when it was opened. Raises InputError, and then changes nothing."""
    target = path.with_suffix(".FCStd") if opened.is_imported else path
    try:
        if opened.is_imported and os.path.lexists(target):
            raise _refusal(_EXISTS.format(target.name))
        if not opened.is_imported and not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
            raise _refusal(_READ_ONLY)
        content = _with_view(_written(opened, target), opened, original)
        if not opened.is_imported and path.read_bytes() != original:
            raise _refusal(_CHANGED)
        replace_file(target, content)
    except (OSError, zipfile.BadZipFile, ElementTree.ParseError) as error:
        raise _refusal(getattr(error, "strerror", None) or str(error)) from None
    return target


def _refusal(reason: str) -> InputError:
    return InputError(_NOT_SAVED.format(reason))


def _written(opened: Opened, target: Path) -> bytes:
    # In the same folder, as links to other documents are stored relative to it.
    draft = target.with_name(f".{uuid.uuid4().hex}.FCStd")
    try:
        # For the system's own word on why the folder cannot be written to.
        draft.touch()
        draft.unlink()
        opened.doc.saveCopy(str(draft))
        # On a full disk FreeCAD reports nothing, and leaves half a file.
        try:
            format_of(draft)
        except InputError:
            raise _refusal(_BROKE_OFF) from None
        return draft.read_bytes()
    finally:
        for left in target.parent.glob(f"{draft.name}*"):
            left.unlink()


def _with_view(written: bytes, opened: Opened, original: bytes) -> bytes:
    """FreeCAD reads an archive from front to back: the model, then the view, then the view's files in their order."""
    content = io.BytesIO(written)
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as new:
        model = ElementTree.fromstring(new.read(_MODEL))
        members, known = {_VIEW: _EMPTY_VIEW}, set[str]()
        if not opened.is_imported:
            with zipfile.ZipFile(io.BytesIO(original)) as old:
                old_model, names = ElementTree.fromstring(old.read(_MODEL)), old.namelist()
                _verify_nothing_lost(old_model, model)
                known = set(_objects(old_model))
                pictures = [name for name in names if name.startswith("thumbnails/")]
                kept = [*names[names.index(_VIEW) :], *pictures] if _VIEW in names else pictures
                members = {name: old.read(name) for name in kept}
        if _VIEW in members:
            _show(members, [name for name in _objects(model) if name not in known], opened)
        for name, data in members.items():
            new.writestr(name, data)
    return content.getvalue()


def _objects(model: Element) -> dict[str, bool]:
    """By name, whether each has a Python class."""
    return {
        obj.attrib["name"]: obj.find("Properties/Property[@name='Proxy']/Python[@module]") is not None
        for obj in model.iterfind("ObjectData/Object")
    }


def _verify_nothing_lost(old: Element, new: Element) -> None:
    before, now = (re.findall("[0-9]+", model.get("ProgramVersion", ""))[:2] for model in (old, new))
    if list(map(int, before)) > list(map(int, now)):
        raise _refusal(_NEWER.format(".".join(before)))
    kept = _objects(new)
    for name, has_class in _objects(old).items():
        if name not in kept or (has_class and not kept[name]):
            raise _refusal(_WOULD_LOSE.format(name))


def _show(members: dict[str, bytes], added: Sequence[str], opened: Opened) -> None:
    """An object that the view does not list would open hidden."""
    shown = [obj for obj in map(opened.doc.getObject, added) if obj.Visibility and not _is_origin(obj.TypeId)]
    if not shown:
        return
    view = ElementTree.fromstring(members[_VIEW])
    for providers in view.iterfind("ViewProviderData"):
        for obj in shown:
            provider = SubElement(providers, "ViewProvider", name=obj.Name, expanded="0")
            properties = SubElement(provider, "Properties")
            if colours := opened.colours.get(obj.Name):
                _add_property(properties, "ShapeColor", "Color", "PropertyColor", value=str(_packed(colours[0])))
                if len(set(colours)) > 1:
                    file = f"{obj.Name}.DiffuseColor"
                    members[file] = struct.pack(f"<{len(colours) + 1}I", len(colours), *map(_packed, colours))
                    _add_property(properties, "DiffuseColor", "ColorList", "ColorList", file=file)
            _add_property(properties, "Visibility", "Bool", "Bool", value="true")
            properties.set("Count", str(len(properties)))
        providers.set("Count", str(len(providers)))
    members[_VIEW] = ElementTree.tostring(view, encoding="utf-8", xml_declaration=True)


def _is_origin(type_name: str) -> bool:
    return type_name in ("App::Origin", "App::Line", "App::Plane", "App::Point")


def _add_property(properties: Element, name: str, kind: str, tag: str, **attributes: str) -> None:
    SubElement(SubElement(properties, "Property", name=name, type=f"App::Property{kind}"), tag, attributes)


def _packed(colour: Colour) -> int:
    return int.from_bytes(bytes(round(255 * part) for part in colour), "big")
