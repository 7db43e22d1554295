"""The standard part in a document. Saved documents name this module and its class, so neither may move."""

from __future__ import annotations

import json
import string
from dataclasses import replace

from ...calc.errors import InputError, RecognitionError
from ...calc.text import Text, localise
from ...geometry.recognition import Recognition
from ..links import checks_on
from ..properties import INTERNAL, OUTPUT, READ_ONLY, RESULT, ensure_property, property_name, put
from ..proxy import DocumentObject, Proxy, is_edit, is_newer_format, own_writes
from .failing import RecomputeFailure
from .kind import SIZE, PartKind, Values
from .kinds import KIND_NAMES, get_kind
from .parameters import follow_size, parameters_of, read_record, set_up_parameters, settle_parameters, show_dimensions

_BUILT_FROM = "_BuiltFrom"
_CUSTOM = Text(
    "Whether the part is no size of the tables. Set it to false to fill the dimensions from the table again.",
    "Отличаются ли размеры от табличных. Выключите, чтобы снова заполнить их по таблице.",
)
_PROPERTIES = (
    ("String", "PartKind", SIZE, Text("The kind of standard part", "Вид стандартной детали"), READ_ONLY),
    ("String", "Title", SIZE, Text("The part and its size", "Наименование и размер детали"), RESULT),
    ("Bool", "Custom", SIZE, _CUSTOM, OUTPUT),
    ("String", "_Language", "Internal", "", INTERNAL),
    ("String", _BUILT_FROM, "Internal", "", INTERNAL),
)
_Z_AXIS = ((0.0, 0.0, 0.0), (0.0, 0.0, 1.0))

_NEWER = Text(
    "This part was saved by a newer gostbench, and keeps its old shape. Update the addon.",
    "Деталь сохранена более новой версией gostbench и сохраняет прежнюю форму. Обновите дополнение.",
)
_IMPOSSIBLE = Text("“{label}” cannot be built. {cause}", "Деталь «{label}» невозможно построить. {cause}")
_NOT_REBUILT = Text(
    "The solid of “{label}” is older than its dimensions. Recompute the document.",
    "Тело детали «{label}» не соответствует её размерам. Пересчитайте документ.",
)


def is_standard_part(obj: DocumentObject) -> bool:
    return obj.TypeId == "Part::FeaturePython" and hasattr(obj, "PartKind") and hasattr(obj, "FormatVersion")


class StandardPart(Proxy):
    def set_up(self, obj: DocumentObject) -> None:
        for kind, name, group, tip, flags in _PROPERTIES:
            ensure_property(obj, kind, name, group, tip, flags)
        if kind_of := _readable_kind(obj):
            set_up_parameters(obj, kind_of)

    def restored(self, obj: DocumentObject) -> None:
        # Without the addon, FreeCAD lets the dimensions be edited and calls the old solid up to date.
        if kind := _readable_kind(obj):
            try:
                if _is_built(obj, parameters_of(obj, kind)):
                    return
            except InputError:
                pass
            obj.touch()

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        if not is_edit(obj) or (kind := _readable_kind(obj)) is None:
            return
        with own_writes():
            if name == "Shape":
                put(obj, _BUILT_FROM, "")
            elif name == "Custom":
                follow_size(obj, kind, anew=not obj.Custom)
                obj.touch()
            elif name in map(property_name, kind.parameters):
                follow_size(obj, kind)
                show_dimensions(obj, kind)

    def execute(self, obj: DocumentObject) -> None:
        """Raises for impossible dimensions: only then does FreeCAD mark the part, and hold back what is made of it."""
        try:
            if is_newer_format(obj):
                raise InputError(_NEWER)
            _rebuild(obj, get_kind(obj.PartKind))
        except InputError as error:
            raise RecomputeFailure(localise(error.text, obj._Language)) from None
        if obj.hasExtension("Part::AttachExtension"):
            obj.positionBySupport()

    def recognition(self, obj: DocumentObject, check: str | None) -> Recognition | None:
        """The inputs of a check, from the parameters. None where the solid has to be measured."""
        if (kind := _readable_kind(obj)) is None:
            return None
        try:
            values = parameters_of(obj, kind)
            if not _is_built(obj, values):
                kind.shape(values)
                raise RecognitionError(_NOT_REBUILT.format(label=obj.Label))
        except InputError as error:
            raise RecognitionError(_IMPOSSIBLE.format(label=obj.Label, cause=error.text)) from None
        if check is not None and check not in kind.checks:
            return None
        return replace(kind.recognition(values, check or kind.checks[0]), axis=_Z_AXIS, complete=not kind.needs_mate)


def _readable_kind(obj: DocumentObject) -> PartKind | None:
    known = getattr(obj, "PartKind", None) in KIND_NAMES and not is_newer_format(obj)
    return get_kind(obj.PartKind) if known else None


def _is_built(obj: DocumentObject, values: Values) -> bool:
    return not obj.Shape.isNull() and read_record(obj, _BUILT_FROM) == _rounded(values)


def _rounded(values: Values) -> Values:
    # A file keeps 16 decimal places, and the record must still fit after reopening.
    return {name: round(value, 9) if isinstance(value, float) else value for name, value in values.items()}


def _rebuild(obj: DocumentObject, kind: PartKind) -> None:
    with own_writes():
        try:
            values = settle_parameters(obj, kind)
        finally:
            show_dimensions(obj, kind)
        put(obj, "Custom", kind.is_custom(values))
    if not _is_built(obj, values):
        obj.Shape = kind.shape(values)
        put(obj, _BUILT_FROM, json.dumps(_rounded(values)))
    _retitle(obj, localise(kind.label(values), obj._Language))


def _retitle(obj: DocumentObject, title: str) -> None:
    """The old title gives way in the labels of the part and of its checks. A name of the user's own stays."""
    old = obj.Title
    if title == old:
        return
    obj.Title = title
    # FreeCAD makes a label unique by digits at its end.
    if not old or obj.Label.rstrip(string.digits) == old:
        before, obj.Label = obj.Label, title
    else:
        before, obj.Label = obj.Label, obj.Label.replace(old, title)
    for check in checks_on(obj) if before != obj.Label else ():
        check.Label = check.Label.replace(before, obj.Label)
