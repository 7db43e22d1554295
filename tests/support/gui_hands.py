"""Clicks, keys and reading of our widgets. It needs no FreeCADGui, and works with PySide2 and PySide6."""

import importlib
import time

from PySide import QtCore, QtGui

Qt = QtCore.Qt
QTest = importlib.import_module(QtCore.QObject.__module__.replace("QtCore", "QtTest")).QTest


def settle():
    for _ in range(4):
        QtGui.QApplication.processEvents()
        QtGui.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def wait_until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    settle()
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
        settle()
    return found


def visible(root, name=None, kind=QtGui.QWidget):
    children = root.findChildren(kind) if name is None else root.findChildren(kind, name)
    return [child for child in children if child.isVisible()]


def find(root, name, kind=QtGui.QWidget):
    return wait_until(lambda: visible(root, name, kind), 10)[0]


def click(widget, point=None):
    assert widget.isVisible() and widget.isEnabled()
    if point is None and isinstance(widget, QtGui.QCheckBox):
        point = QtCore.QPoint(6, widget.height() // 2)
    QTest.mouseClick(widget, Qt.LeftButton, Qt.NoModifier, point or widget.rect().center())
    settle()


def press(widget, key, modifier=Qt.NoModifier):
    QTest.keyClick(widget, key, modifier)
    settle()


def keys(widget, text):
    # QTest types only Latin letters.
    for letter in text:
        for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
            QtGui.QApplication.sendEvent(widget, QtGui.QKeyEvent(kind, Qt.Key_unknown, Qt.NoModifier, letter))
    settle()


def retype(editor, text):
    assert editor.isVisible() and editor.isEnabled()
    editor.window().activateWindow()
    QtGui.QApplication.setActiveWindow(editor.window())
    editor.setFocus()
    press(editor, Qt.Key_A, Qt.ControlModifier)
    keys(editor, text) if text else press(editor, Qt.Key_Delete)


def leave(editor):
    if popup := QtGui.QApplication.activePopupWidget():
        popup.hide()
    editor.clearFocus()
    settle()


def choose(box, text):
    """Opens a list and takes the first entry that holds `text`."""
    row = box.findText(text, Qt.MatchContains)
    assert row >= 0, [box.itemText(row) for row in range(box.count())]
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(row, 0))
    press(box.view(), Qt.Key_Return)


def choose_in_menu(text):
    menu = wait_until(QtGui.QApplication.activePopupWidget)
    (action,) = [action for action in menu.actions() if action.text().startswith(text)]
    assert action.isEnabled()
    menu.setActiveAction(action)
    press(menu, Qt.Key_Return)


def unfold(form, name):
    fold = find(form, name)
    if not fold.is_open:
        click(fold.header)
    return fold


def row(form, name):
    """The row of an input, after opening its group."""
    if not visible(form, name) and hasattr(form, "session"):
        unfold(form, f"group {form.session.declaration.inputs[name].group}")
    return find(form, name)


def enter(form, **texts):
    for name, text in texts.items():
        editor = row(form, name).editor
        if isinstance(editor, QtGui.QComboBox) and not editor.isEditable():
            choose(editor, text)
        else:
            retype(editor, text)
            leave(editor)
    wait_until(lambda: not hasattr(form, "banner") or form.banner.verdict.title != "Calculating…")


def point_at(widget, inside=True):
    point = QtCore.QPointF(widget.rect().center())
    event = QtGui.QEnterEvent(point, point, point) if inside else QtCore.QEvent(QtCore.QEvent.Leave)
    QtGui.QApplication.sendEvent(widget, event)
    settle()


def words(widget):
    """All that the labels in sight say, without markup."""
    texts = []
    for label in [widget] if isinstance(widget, QtGui.QLabel) else visible(widget, kind=QtGui.QLabel):
        document = QtGui.QTextDocument()
        document.setHtml(label.text())
        texts.append(document.toPlainText())
    return "\n".join(texts).replace("\u00a0", " ")


def when_modal(action, kind=QtGui.QDialog):
    """Runs `action(dialog)` inside the next modal dialog, which blocks the test."""

    def look():
        dialog = QtGui.QApplication.activeModalWidget()
        if isinstance(dialog, kind):
            action(dialog)
        else:
            QtCore.QTimer.singleShot(20, look)

    QtCore.QTimer.singleShot(0, look)


def save_as(path):
    def answer(dialog):
        field = dialog.findChild(QtGui.QLineEdit, "fileNameEdit")
        retype(field, str(path))
        if popup := QtGui.QApplication.activePopupWidget():
            popup.hide()
        QTest.keyClick(field, Qt.Key_Return)

    when_modal(answer, QtGui.QFileDialog)
