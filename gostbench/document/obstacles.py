"""The reasons why a check can have no verdict at all, whatever its inputs."""

from __future__ import annotations

from ..calc.text import Text
from .links import LINK_PROPERTIES, linked_by
from .outcome import Outcome
from .proxy import FORMAT_VERSION, DocumentObject, is_newer_format

OUT_OF_DATE = Outcome(
    error=Text(
        "Out of date: the model or an input has changed. Recompute the document.",
        "Результат устарел: изменилась модель или исходные данные. Пересчитайте документ.",
    ),
    out_of_date=True,
)
_NEWER = Text(
    "This check was saved by a newer gostbench (format {version}; this one reads up to {known}). "
    "Update the addon. Its inputs and old results are kept as they are.",
    "Расчёт сохранён более новой версией gostbench (формат {version}; эта версия читает до {known}). "
    "Обновите дополнение. Исходные данные и прежние результаты оставлены без изменений.",
)
_FAILED = Text("“{label}” could not be recomputed: {cause}", "Не удалось пересчитать «{label}»: {cause}")
_CYCLE = Text(
    "The document has a circular dependency, so FreeCAD cannot recompute it. This happens when one spreadsheet both "
    "drives a part and reads its check: move the cells that read results into a second spreadsheet.",
    "В документе есть циклическая зависимость, и FreeCAD не может его пересчитать. Так бывает, когда одна таблица и "
    "задаёт размеры детали, и читает её расчёт: перенесите ячейки с результатами во вторую таблицу.",
)
_LOST = {
    "Parts": Text(
        "A part of this check was deleted, or its document is closed or missing. "
        "Restore it, or link the check to its parts again (property Parts).",
        "Деталь этого расчёта удалена, либо её документ закрыт или не найден. "
        "Верните её или заново укажите детали (свойство Parts).",
    ),
    "LoadCases": Text(
        "The spreadsheet of load cases was deleted, or its document is closed or missing. "
        "Restore it, or set LoadCases again.",
        "Таблица расчётных случаев удалена, либо её документ закрыт или не найден. "
        "Верните её или заново задайте LoadCases.",
    ),
}


def expected_name(link_property: str) -> str:
    """The hidden property that says how many objects should be linked. FreeCAD drops a deleted one silently."""
    return f"_{link_property}Expected"


def find_obstacle(check: DocumentObject, executing: bool = False) -> Outcome | None:
    """While `executing`, the check's own state is still that of the last recompute, and does not count."""
    if is_newer_format(check):
        return Outcome(error=_NEWER.format(version=check.FormatVersion, known=FORMAT_VERSION))
    for name in LINK_PROPERTIES:
        if len(linked_by(check, name)) < getattr(check, expected_name(name)):
            return Outcome(error=_LOST[name])
    try:
        upstream = check.OutListRecursive
    except IndexError:  # FreeCAD's answer to a cycle
        return Outcome(error=_CYCLE)
    # A Body with a failed feature is only touched: the feature is the invalid one.
    for obj in upstream if executing else [*upstream, check]:
        if not obj.isValid():
            cause = " ".join(obj.getStatusString().split())
            return Outcome(error=_FAILED.format(label=obj.Label, cause=cause))
    return OUT_OF_DATE if any("Touched" in obj.State for obj in upstream) else None
