"""Our page in FreeCAD's preferences."""

from __future__ import annotations

from collections.abc import Sequence

from PySide import QtGui

from ...calc.text import Text
from ...standards import check_names, get_check
from . import settings
from .basics import Prose, column
from .plain_form import SettingsForm
from .wording import html, kind_title, tr

_GENERAL = Text("General", "Общие")
_REPORTS = Text("Reports", "Отчёты")
_DEFAULTS = Text("New checks", "Новые расчёты")
_TYPED_IN = Text(
    "These values are entered into each check made by Add Check or Check All. Existing checks stay as they are.",
    "Эти значения вносятся в каждый расчёт, добавленный командами «Добавить расчёт» и «Рассчитать всё». "
    "Существующие расчёты не меняются.",
)


class _Page:
    """The methods are those that FreeCAD calls."""

    def __init__(self, title: str, intro: str, sections: Sequence[tuple[str, Sequence[settings.Setting]]]) -> None:
        self.form = QtGui.QWidget()
        self.form.setWindowTitle(tr(title))
        self._forms = [SettingsForm(members) for _, members in sections]
        layout = column(self.form, *([Prose(html(intro))] if intro else []), gap=0.5)
        for (caption, _), form in zip(sections, self._forms, strict=True):
            box = QtGui.QGroupBox(tr(caption))
            QtGui.QVBoxLayout(box).addWidget(form)
            layout.addWidget(box)
        layout.addStretch()

    def loadSettings(self) -> None:
        for form in self._forms:
            form.load()

    def saveSettings(self) -> None:
        for form in self._forms:
            form.save()


class GeneralPage(_Page):
    def __init__(self, parent: object = None) -> None:
        general = [settings.ANNOUNCE_FAILURES, settings.HIGHLIGHT_FACES]
        super().__init__(_GENERAL, "", [(_GENERAL, general), (_REPORTS, settings.REPORT_SETTINGS)])


class DefaultsPage(_Page):
    def __init__(self, parent: object = None) -> None:
        checks = map(get_check, check_names())
        sections = [(kind_title(check), options) for check in checks if (options := settings.option_settings(check))]
        super().__init__(_DEFAULTS, _TYPED_IN, sections)
