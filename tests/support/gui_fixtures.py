"""Fixtures of the tests that run inside FreeCAD's GUI."""

import sys
import traceback

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtGui

import gui_user
import plain_models
from gui_hands import settle


@pytest.fixture(scope="session", autouse=True)
def workbench():
    gui_user.start()


@pytest.fixture(autouse=True)
def no_traceback(workbench, monkeypatch):
    """Leaves the window as it was, and fails the test on any error that a user would have seen."""
    in_slots = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: in_slots.extend(traceback.format_exception(*error)))
    gui_user.report_view().clear()
    settings = App.ParamGet("User parameter:BaseApp/Preferences/Mod/gostbench")
    settings.SetString("OpenReport", "False")
    yield
    for widget in QtGui.QApplication.topLevelWidgets():
        if isinstance(widget, QtGui.QDialog | QtGui.QMenu) and widget.isVisible():
            widget.close()
    for name in App.listDocuments():
        App.closeDocument(name)
    settle()
    if Gui.Control.activeDialog():
        gui_user.cancel()
    for name in settings.GetStrings():
        settings.RemString(name)
    for name in settings.GetGroups():
        settings.RemGroup(name)
    QtGui.QApplication.setActiveWindow(gui_user.window)
    assert not in_slots, "".join(in_slots)
    said = gui_user.report_view().toPlainText()
    assert not any(sign in said for sign in ("Traceback", "<class '", "Exception", "QMainWindow::")), said
    assert not App.getActiveTransaction(), "an undo step was left open"


@pytest.fixture
def russian():
    Gui.setLocale("Russian")
    settle()
    yield
    Gui.setLocale("English")
    settle()


@pytest.fixture
def bearing(doc):
    """A spherical plain bearing GE20 as a bare solid: 29 mm sphere, 12 mm wide, so C0 = 425 × 29 × 12 = 147.9 kN."""
    part = doc.addObject("Part::Feature", "Bearing")
    part.Shape = plain_models.radial()[0].copy()
    doc.recompute()
    return part
