"""The table of the document's checks."""

import csv

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore

import gostbench
import gui_user as user
from gui_hands import Qt, choose, choose_in_menu, click, find, press, retype, save_as, settle, wait_until, words


@pytest.fixture
def table(doc, bearing):
    """Three links to a bearing of 147.9 kN."""
    for label, load in (("Left", "100 kN"), ("Middle", "1500 kN"), ("=Right", "300 kN")):
        link = doc.addObject("App::Link")
        link.LinkedObject, link.Label = bearing, label
        gostbench.add_check(link, static_load=load)
    user.use("Overview")
    dock = find(user.window, "gostbench_overview")
    yield dock.table
    find(dock, "search").clear()
    choose(find(dock, "status"), "Any")
    dock.table.view.sortByColumn(2, Qt.AscendingOrder)
    dock.hide()


def column(table, number):
    settle()
    model = table.view.model()
    return [model.index(row, number).data() for row in range(model.rowCount())]


def click_row(table, number):
    table.view.setFocus()
    click(table.view.viewport(), table.view.visualRect(table.view.model().index(number, 0)).center())


def test_worst_first_and_sorted_by_number(table):
    assert column(table, 0) == ["Middle", "=Right", "Left"]
    assert [column(table, number)[2] for number in range(1, 5)] == ["GOST 34869-2022", "Pass", "0.676", "Static safety"]
    header = table.view.header()
    click(header.viewport(), QtCore.QPoint(header.sectionViewportPosition(3) + 15, 8))
    assert column(table, 3) == ["0.676", "2.028", "10.142"]


def test_filters(table):
    choose(find(table, "status"), "do not pass")
    assert column(table, 0) == ["Middle", "=Right"]
    retype(find(table, "search"), "righ")
    assert column(table, 0) == ["=Right"]


def test_stays_live(doc, bearing, table):
    left, middle, _ = gostbench.find_checks(doc)
    gostbench.set_inputs(middle, static_load="10 kN")
    left.Parts[0][0].Label = "Port"
    assert column(table, 0) == ["=Right", "Port", "Middle"] and "Pass: 2" in words(table)
    doc.removeObject(left.Name)
    bearing.Shape = bearing.Shape.copy()
    assert column(table, 2) == ["Out of date"] * 2
    other = App.newDocument()
    assert column(table, 0) == []
    App.closeDocument(other.Name)
    wait_until(lambda: len(column(table, 0)) == 2)


def test_click_selects_the_part_and_enter_edits(table):
    click_row(table, 2)
    assert [obj.Label for obj in Gui.Selection.getSelection()] == ["Left"]
    press(table.view, Qt.Key_Return)
    assert "Left" in words(user.panel())


def test_export(doc, table, tmp_path):
    def export(entry):
        QtCore.QTimer.singleShot(100, lambda: choose_in_menu(entry))
        click(find(table, "export"))

    export("To a spreadsheet")
    wait_until(lambda: doc.getObject("GostOverview"))
    assert doc.GostOverview.get("A5") == "=Right"
    save_as(tmp_path / "checks.csv")
    export("To a CSV")
    wait_until((tmp_path / "checks.csv").exists)
    rows = list(csv.reader((tmp_path / "checks.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row[2] for row in rows] == ["Status", "Pass", "Fail", "Fail"]
