"""The steps of docs/tutorial.md, with what it says they show. As a script in the GUI, it saves the docs' pictures."""

import sys
import time
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

import gostbench
import gui_user as user
from gui_hands import Qt, choose, click, enter, find, point_at, row, settle, unfold, visible, wait_until, words


def failing_bearing():
    user.use("StandardPart")
    choose(row(user.panel("part"), "designation").editor, "6205")
    user.ok()
    user.use("AddCheck")
    form = user.panel()
    enter(form, radial_load="10")
    find(find(form, "changes"), "apply")
    return form


def tutorial(picture):
    """`picture(name, widget)` is called where the tutorial has one."""
    form = failing_bearing()
    doc = App.ActiveDocument
    assert "Fail, utilisation 1.276" in words(form.banner) and "7.837 kN" in words(form)
    assert "6206" in words(find(form, "change"))
    picture("tutorial-fail", form, find(form, "changes"))
    click(find(find(form, "changes"), "apply"))
    assert "Pass" in words(form.banner) and doc.RollingBearing.Designation == "6206"

    click(find(unfold(form, "load cases"), "new_cases"))
    user.ok()
    sheet = doc.Check.LoadCases
    assert sheet.get("B1") == "radial_load, N"
    for cell, content in (("A3", "shock"), ("B3", "12000"), ("C3", "1000")):
        sheet.set(cell, content)
    doc.recompute()
    assert doc.Check.Status == "fail" and "shock" in doc.Check.Message
    doc.RollingBearing.Designation = "6207"
    doc.recompute()
    assert doc.Check.Passed
    App.closeDocument(doc.Name)

    user.use("OpenExample")
    user.answer("Shaft")
    doc = wait_until(lambda: App.ActiveDocument)
    assert doc.GostChecks.Passed
    user.use("TintByVerdict")
    doc.Design.set("belt_pull", "=30 kN")
    doc.recompute()
    assert doc.GostChecks.Status == "fail"
    user.tree_item(doc.Check)
    picture("tutorial-overview", user.window)
    doc.Design.set("belt_pull", "=6 kN")
    doc.recompute()
    user.use("TintByVerdict")
    find(user.window, "gostbench_overview").hide()
    user.use("FilmPressure")
    assert wait_until(lambda: user.overlay("field"))
    picture("tutorial-film", user.window.centralWidget())
    user.use("FilmPressure")
    App.closeDocument(doc.Name)

    user.use("StandardPart")
    choose(find(user.panel("part"), "kind"), "Flange joint")
    choose(row(user.panel("part"), "dn").editor, "DN 200")
    choose(row(user.panel("part"), "pn").editor, "PN 25")
    user.ok()
    user.use("AddCheck")
    form = user.panel()
    enter(form, pressure="16 bar", temperature="150", flange_material="09Г2С", bolt_material="35Х")
    choose(row(form, "gasket_material").editor, "aronite")
    wait_until(lambda: "Pass" in words(form.banner))
    picture("tutorial-flange", form, find(form, "main_results"))
    user.ok()
    assert gostbench.find_checks(App.ActiveDocument)[0].Passed


def save_picture(name, widget, last=None):
    """A part of the screen; or a panel, down to its widget `last`."""
    for _ in range(30):
        time.sleep(0.05)
        settle()
    if last:
        bottom = last.mapTo(widget, last.rect().bottomLeft()).y()
        pixmap = widget.grab(QtCore.QRect(0, 0, widget.width(), bottom + 4))
    else:
        place = QtCore.QRect(widget.mapTo(user.window, QtCore.QPoint()), widget.size())
        pixmap = QtGui.QApplication.primaryScreen().grabWindow(user.window.winId()).copy(place)
    assert pixmap.save(str(Path(sys.argv[1], f"{name}.png")), "PNG", 0)


def tidy_window():
    view = App.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetBool("Gradient", False)
    view.SetUnsigned("BackgroundColor", 0xF4F6F8FF)
    view.SetBool("ShowNaviCube", False)
    App.ParamGet("User parameter:BaseApp/Preferences/OutputWindow").SetBool("checkShowReportViewOnWarning", False)
    App.ParamGet("User parameter:BaseApp/Preferences/NotificationArea").SetBool(
        "NonIntrusiveNotificationsEnabled", False
    )
    user.start()
    user.window.statusBar().hide()
    for bar in visible(user.window, kind=QtGui.QToolBar):
        bar.setVisible(bar.objectName() in ("GOST", "File", "Workbench"))
        user.window.removeToolBarBreak(bar)
    for dock in visible(user.window, kind=QtGui.QDockWidget):
        if user.window.dockWidgetArea(dock) == Qt.BottomDockWidgetArea:
            dock.hide()


if __name__ == "__main__":
    tidy_window()
    in_english = Gui.getLocale() == "English"
    form = failing_bearing()
    point_at(row(form, "element_diameter"))
    save_picture("panel" if in_english else "panel-ru", user.window)
    user.cancel()
    App.closeDocument(App.ActiveDocument.Name)
    if in_english:
        tutorial(save_picture)
