"""The user's preferences, as FreeCAD stores them."""

from __future__ import annotations

from typing import Any, NamedTuple

import FreeCAD as App

from ...calc.declarations import ACCEPT_OUTSIDE_SCOPE, OPTIONS, Check, Input
from ...calc.errors import InputError
from ...calc.reading import read_value
from ...calc.text import Text

_PATH = "User parameter:BaseApp/Preferences/Mod/gostbench"


class Setting(NamedTuple):
    """Declared like an input, so that it is read and edited like one."""

    declared: Input
    check: Check | None = None

    def get(self) -> Any:
        try:
            value = read_value(self.declared, self._group().GetString(self.declared.name))
        except InputError:
            value = None
        return self.declared.default if value is None else value

    def set(self, value: Any) -> None:
        if value is None or value == self.declared.default:
            self._group().RemString(self.declared.name)
        else:
            self._group().SetString(self.declared.name, str(value))

    def _group(self) -> Any:
        return App.ParamGet(f"{_PATH}/{self.check.name}" if self.check else _PATH)


def _flag(name: str, caption: Text) -> Setting:
    return Setting(Input(name, caption, kind="flag", default=True))


ANNOUNCE_FAILURES = _flag(
    "AnnounceFailures",
    Text("Warn in the report view when a check turns to fail", "Предупреждать, когда расчёт перестаёт проходить"),
)
HIGHLIGHT_FACES = _flag(
    "HighlightFaces",
    Text("Highlight the faces of the input under the pointer", "Подсвечивать грани размера, на который наведён курсор"),
)
OPEN_REPORT = _flag("OpenReport", Text("Open the report when it is written", "Открывать готовый отчёт"))
AUTHOR = Setting(Input("Author", Text("Author", "Разработал"), kind="text", default=""))
CHECKER = Setting(Input("Checker", Text("Checked by", "Проверил"), kind="text", default=""))
REPORT_LANGUAGE = Setting(
    Input(
        "ReportLanguage",
        Text("Language", "Язык"),
        kind="choice",
        default="same",
        choices={
            "same": Text("As in FreeCAD", "Как во FreeCAD"),
            "en": Text("English", "Английский"),
            "ru": Text("Russian", "Русский"),
        },
    )
)
REPORT_FORMAT = Setting(
    Input(
        "ReportFormat",
        Text("Format", "Формат"),
        kind="choice",
        default="pdf",
        choices={
            "pdf": Text("PDF", "PDF"),
            "html": Text("Web page (HTML)", "Веб-страница (HTML)"),
            "docx": Text("Word document (DOCX)", "Документ Word (DOCX)"),
        },
    )
)


REPORT_SETTINGS = (AUTHOR, CHECKER, REPORT_LANGUAGE, REPORT_FORMAT, OPEN_REPORT)


def option_settings(check: Check) -> list[Setting]:
    """The options of a check that an office settles once. Leaving a method's limits is never one of them."""
    return [
        Setting(declared, check)
        for declared in check.inputs.values()
        if declared.group == OPTIONS and declared.default is not None and declared is not ACCEPT_OUTSIDE_SCOPE
    ]


def preferred_inputs(check: Check) -> dict[str, Any]:
    """They are typed into a new check, so that a file gives the same verdict on every computer."""
    chosen = {setting.declared.name: setting.get() for setting in option_settings(check)}
    return {name: value for name, value in chosen.items() if value != check.defaults[name]}
