"""The commands. Each imports what it runs when it runs, so that the workbench loads fast."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ..calc.declarations import Check
from ..calc.text import Text
from ..document.links import GROUP_NAME, checks_in, checks_on, is_check
from ..document.proxy import DocumentObject
from .widgets.theme import icon_path


class Command:
    """The camel-case methods are those that FreeCAD calls."""

    caption: Text
    tooltip: Text
    icon: str

    @property
    def name(self) -> str:
        return f"Gostbench_{type(self).__name__}"

    def GetResources(self) -> dict[str, Any]:
        return {"MenuText": self.caption.en, "ToolTip": self.tooltip.en, "Pixmap": icon_path(self.icon)}

    def IsActive(self) -> bool:
        return not Gui.Control.activeDialog()


class AddCheck(Command):
    caption = Text("Add Check", "Добавить расчёт")
    tooltip = Text(
        "Measures the selected bearing, bushing or flange and checks it by its standard",
        "Измеряет выбранный подшипник, втулку или фланец и рассчитывает по стандарту",
    )
    icon = "add-check"

    def IsActive(self) -> bool:
        selected = Gui.Selection.getSelection()
        return super().IsActive() and bool(selected) and all(map(_can_hold_solids, selected))

    def Activated(self) -> None:
        from .adding import add_to_selection

        add_to_selection()


class CheckAll(Command):
    caption = Text("Check All", "Рассчитать всё")
    tooltip = Text(
        "Adds a check to each recognised part of the document that has none",
        "Добавляет расчёт каждой распознанной детали документа, у которой его ещё нет",
    )
    icon = "check-all"

    def IsActive(self) -> bool:
        doc = App.ActiveDocument
        return super().IsActive() and doc is not None and any(map(_can_hold_solids, doc.Objects))

    def Activated(self) -> None:
        from .adding import check_all

        check_all(App.ActiveDocument)


class StandardPart(Command):
    caption = Text("Standard Part…", "Стандартная деталь…")
    tooltip = Text(
        "Creates a parametric bearing, bushing or flange of a standard size",
        "Создаёт параметрический подшипник, втулку или фланец стандартного типоразмера",
    )
    icon = "standard-part"

    def Activated(self) -> None:
        from .part_panel import PartPanel

        PartPanel(App.ActiveDocument or App.newDocument()).show()


class _OnChecks(Command):
    def IsActive(self) -> bool:
        doc = App.ActiveDocument
        if doc is None:
            return False
        return bool(getattr(doc.getObject(GROUP_NAME), "Group", None)) or any(map(is_check, doc.Objects))


class Overview(Command):
    caption = Text("Overview", "Сводка")
    tooltip = Text("Shows all checks of the document in a table", "Показывает все расчёты документа в таблице")
    icon = "overview"

    def IsActive(self) -> bool:
        return App.ActiveDocument is not None

    def Activated(self) -> None:
        from .overview import show_overview

        show_overview()


class Report(_OnChecks):
    caption = Text("Report…", "Отчёт…")
    tooltip = Text(
        "Writes the calculation of the selected checks, or of all, as PDF, HTML or DOCX",
        "Записывает выбранные или все расчёты в PDF, HTML или DOCX",
    )
    icon = "report"

    def IsActive(self) -> bool:
        return super().IsActive() and not Gui.Control.activeDialog()

    def Activated(self) -> None:
        from .widgets.report_dialog import ReportDialog

        selected = Gui.Selection.getSelection()
        holders = [holder for obj in selected for holder in (obj, obj.getParentGeoFeatureGroup()) if holder]
        checks = [*filter(is_check, selected), *(check for obj in holders for check in checks_on(obj))]
        ReportDialog(App.ActiveDocument, list(dict.fromkeys(checks)), Gui.getMainWindow()).open()


class _Overlay(_OnChecks):
    is_on = False

    def GetResources(self) -> dict[str, Any]:
        return super().GetResources() | {"Checkable": False}

    def IsActive(self) -> bool:
        return self.is_on or super().IsActive()

    def Activated(self, checked: int = 0) -> None:
        from .overlays import overlays

        self.is_on = bool(checked)
        overlays().switch(self.icon, self.is_on)


class TintByVerdict(_Overlay):
    caption = Text("Tint by Verdict", "Окраска по результату")
    tooltip = Text(
        "Shows each checked part in the colour of its status. The parts keep their own colours.",
        "Показывает детали цветом их статуса. Собственные цвета деталей не меняются.",
    )
    icon = "tint"


class FilmPressure(_Overlay):
    caption = Text("Film Pressure", "Давление в масляном слое")
    tooltip = Text(
        "Shows the pressure of the oil film on the bore of each calculated journal bearing",
        "Показывает давление в масляном слое на поверхности рассчитанных подшипников скольжения",
    )
    icon = "field"

    def IsActive(self) -> bool:
        doc = App.ActiveDocument
        return self.is_on or (doc is not None and any(map(_has_field, checks_in(doc))))


class OpenExample(Command):
    caption = Text("Open Example…", "Открыть пример…")
    tooltip = Text("Opens a copy of a model with its checks", "Открывает копию модели с готовыми расчётами")
    icon = "example"

    def Activated(self) -> None:
        from .examples import choose_example

        choose_example()


def _can_hold_solids(obj: DocumentObject) -> bool:
    target = obj.getLinkedObject(True)
    if target.isDerivedFrom("Part::Feature"):
        return not target.isDerivedFrom("Part::Part2DObject") and not target.isDerivedFrom("Part::Datum")
    is_container = target.hasExtension("App::GroupExtension") or target.hasExtension("App::LinkBaseExtension")
    return is_container and not hasattr(target, "FormatVersion") and bool(target.getSubObjects())


def _has_field(check: DocumentObject) -> bool:
    result = getattr(getattr(check.Proxy, "outcome", None), "result", None)
    return result is not None and _offers_field(result.declaration)


@cache
def _offers_field(check: Check) -> bool:
    return check.extension("field") is not None
