"""Our widgets on a real document, outside FreeCAD's GUI. test_qt6.py runs these under PySide6."""

import sys
import traceback

import FreeCAD as App
import pytest
from PySide import QtCore, QtGui

import gostbench
from gostbench.gui.widgets import legend, preferences
from gostbench.gui.widgets.basics import Fold
from gostbench.gui.widgets.check_form import CheckForm
from gostbench.gui.widgets.choice_form import ChoiceForm
from gostbench.gui.widgets.overview_table import OverviewTable
from gostbench.gui.widgets.part_form import PartForm
from gostbench.gui.widgets.report_dialog import ReportDialog
from gostbench.gui.widgets.session import Session
from gostbench.gui.widgets.settings import AUTHOR, OPEN_REPORT
from gui_hands import (
    Qt,
    choose,
    choose_in_menu,
    click,
    enter,
    find,
    point_at,
    press,
    retype,
    row,
    save_as,
    settle,
    visible,
    wait_until,
    words,
)


@pytest.fixture(autouse=True)
def doc(monkeypatch):
    assert QtCore.qVersion().startswith("6.")
    in_slots = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: in_slots.extend(traceback.format_exception(*error)))
    document = App.newDocument()
    document.UndoMode = 1
    yield document
    for widget in QtGui.QApplication.topLevelWidgets():
        widget.close()
    App.closeActiveTransaction()
    App.closeDocument(document.Name)
    assert not in_slots, "".join(in_slots)


@pytest.fixture
def check(doc):
    return gostbench.add_check(gostbench.add_part(doc, "rolling_bearing", designation="6205"), radial_load="1 kN")


def shown(widget):
    widget.resize(400, 700)
    widget.show()
    settle()
    return widget


def test_panel(check):
    form = shown(CheckForm(Session(check)))
    enter(form, radial_load="12,5 kN", duty="Quiet")
    assert gostbench.result_of(check).inputs["radial_load"] == 12500 and "Fail" in words(form.banner)
    enter(form, axial_load="5 mm")
    assert not form.is_complete() and "cannot be converted" in words(find(form, "error"))
    enter(form, axial_load="=0.1 kN")
    click(row(form, "axial_load").source_button)
    choose_in_menu("Reset")
    assert form.is_complete() and not check.ExpressionEngine
    point_at(row(form, "pitch_diameter"))
    for fold in visible(form, kind=Fold):
        if not fold.is_open:
            click(fold.header)
    click(wait_until(lambda: [each for each in visible(form, "apply") if each.isEnabled()])[0])
    assert check.Passed and not form.grab().isNull()
    form.session.cancel()
    assert gostbench.result_of(check).inputs["radial_load"] == 1000


def test_searchable_list_and_flag(doc):
    joint = gostbench.add_part(doc, "flange_joint", flange_type="weld_neck", dn=100, pn=16)
    check = gostbench.add_check(joint, pressure=1, flange_material="09Г2С", bolt_material="35Х")
    form = shown(CheckForm(Session(check)))
    retype(row(form, "gasket_material").editor, "aronit")
    popup = wait_until(QtGui.QApplication.activePopupWidget)
    press(popup, Qt.Key_Down)
    press(popup, Qt.Key_Return)
    click(find(form, "accept_outside_scope").editor)
    wait_until(lambda: check.AcceptOutsideScope)
    assert check.GasketMaterial == "paronite"


def test_part_picker():
    form = shown(PartForm())
    choose(row(form, "designation").editor, "6208")
    assert form.values["outside_diameter"] == 80
    choose(find(form, "kind"), "Pipe")
    choose(row(form, "dn").editor, "DN 200")
    assert form.values["dn"] == 200 and form.build_shape()


def test_overview(doc, check):
    table = shown(OverviewTable())
    table.show_document(doc)
    assert table.view.model().index(0, 2).data() == "Pass"
    choose(find(table, "status"), "Fail")
    assert table.view.model().rowCount() == 0


def test_report_and_preferences(doc, check, tmp_path):
    OPEN_REPORT.set(False)
    dialog = shown(ReportDialog(doc, [check]))
    enter(dialog, Author="Design office", ReportFormat="HTML")
    save_as(tmp_path / "report.html")
    click(find(dialog, "save"))
    assert "Design office" in (tmp_path / "report.html").read_text(encoding="utf-8")
    page = preferences.GeneralPage()
    enter(shown(page.form), Author="Another")
    page.saveSettings()
    assert AUTHOR.get() == "Another" and words(shown(preferences.DefaultsPage().form))


def test_choice_and_legend():
    form = shown(ChoiceForm("Which?", ["One", "Two"]))
    press(form.answers, Qt.Key_Down)
    assert form.answers.currentRow() == 1
    assert "Pass" in words(legend.Legend(form, legend.status_key(["pass"])))
