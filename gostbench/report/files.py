"""Writes a report to a file, in the format that its suffix names."""

from __future__ import annotations

import datetime
import importlib
import importlib.util
import os
from collections.abc import Sequence
from pathlib import Path

from ..calc.errors import InputError
from ..calc.saving import replace_file
from ..calc.text import LANGUAGES, Text, brief_repr
from .compose import compose
from .entries import Entry

# The module that renders each suffix, and the packages that it needs: import name, name for pip.
_MATPLOTLIB = {"matplotlib": "matplotlib", "fontTools": "fonttools"}
_FORMATS: dict[str, tuple[str, dict[str, str]]] = {
    ".html": ("html", {}),
    ".htm": ("html", {}),
    ".pdf": ("pdf.pages", _MATPLOTLIB),
    ".docx": ("word", {"docx": "python-docx", "matplotlib": "matplotlib"}),
}
_MISSING_PACKAGE = Text(
    "A {suffix} report needs the Python package {package}. Install it for the Python that runs gostbench: "
    "“python3 -m pip install {package}”, or your system's package. An .html report needs nothing.",
    "Для отчёта {suffix} нужен пакет Python {package}. Установите его для того Python, в котором работает gostbench: "
    "«python3 -m pip install {package}» или пакет вашей системы. Для отчёта .html ничего не нужно.",
)


def check_destination(path: str | os.PathLike[str], language: str = "en") -> Path:
    """The report's path; InputError if it is already clear that the report cannot be written there."""
    _require("path", path, (str, os.PathLike), Text("a file name", "имя файла"))
    path = Path(os.path.expanduser(path))
    if language not in LANGUAGES:
        text = Text("language = “{0}”: must be en or ru.", "language = «{0}»: допустимы значения en и ru.")
        raise InputError(text.format(language), "language")
    suffix = path.suffix.lower()
    if suffix not in _FORMATS:
        raise _refusal(
            path, Text("the name must end in .html, .pdf or .docx", "имя должно оканчиваться на .html, .pdf или .docx")
        )
    if not os.path.isdir(path.parent):
        raise _refusal(path, Text("there is no folder “{0}”", "нет папки «{0}»").format(str(path.parent)))
    if os.path.isdir(path):
        raise _refusal(path, Text("this is a folder", "это папка"))
    if os.path.exists(path) and not os.access(path, os.W_OK):
        raise _refusal(path, Text("the file is read-only", "файл доступен только для чтения"))
    for module, package in _FORMATS[suffix][1].items():
        if importlib.util.find_spec(module) is None:
            raise InputError(_MISSING_PACKAGE.format(suffix=suffix, package=package), "path")
    return path


def write_entries(
    entries: Sequence[Entry],
    path: str | os.PathLike[str],
    language: str = "en",
    *,
    title: str = "",
    author: str = "",
    checker: str = "",
    date: datetime.date | str | None = None,
) -> Path:
    """One report on all `entries`. Until it is complete, an older file of that name stays as it was."""
    path = check_destination(path, language)
    if not entries:
        raise InputError(Text("There is no check to report on.", "Нет ни одного расчёта для отчёта."), "subject")
    for name, words in (("title", title), ("author", author), ("checker", checker)):
        _require(name, words or "", (str,), Text("text", "текст"))
    _require("date", date or "", (str, datetime.date), Text("a date or text", "дата или текст"))
    report = compose(entries, language, title, author or "", checker or "", date or datetime.date.today())
    content = importlib.import_module(f"{__package__}.formats.{_FORMATS[path.suffix.lower()][0]}").render(report)
    try:
        replace_file(path, content)
    except (OSError, ValueError) as error:
        raise _refusal(path, getattr(error, "strerror", None) or str(error)) from error
    return path


def _require(name: str, value: object, types: tuple[type, ...], wanted: Text) -> None:
    if not isinstance(value, types):
        text = Text("{0} = {1}: must be {2}.", "{0} = {1}: здесь требуется {2}.")
        raise InputError(text.format(name, brief_repr(value), wanted), name)


def _refusal(path: Path, reason: str) -> InputError:
    text = Text("Cannot write the report “{path}”: {reason}.", "Не удаётся записать отчёт «{path}»: {reason}.")
    return InputError(text.format(path=str(path), reason=reason), "path")
