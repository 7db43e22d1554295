"""What a user does in FreeCAD's main window."""

import FreeCADGui as Gui
from PySide import QtGui

from gui_hands import Qt, QTest, click, find, settle, visible, wait_until

window = Gui.getMainWindow()


def start():
    window.setGeometry(QtGui.QApplication.primaryScreen().geometry())
    Gui.activateWorkbench("GostbenchWorkbench")
    if tree_dock := window.findChild(QtGui.QDockWidget, "Combo View"):  # hidden in a new profile of FreeCAD 0.20
        tree_dock.show()
    # There is no window manager to do this.
    QtGui.QApplication.setActiveWindow(window)
    settle()


def tool(command):
    if Gui.activeWorkbench().name() != "GostbenchWorkbench":  # FreeCAD 1.0 leaves it to open a spreadsheet
        start()
    Gui.Command.update()
    (action,) = Gui.Command.get(f"Gostbench_{command}").getAction()
    return window.findChild(QtGui.QToolBar, "GOST").widgetForAction(action)


def is_active(command):
    return Gui.Command.get(f"Gostbench_{command}").isActive()


def use(command):
    wait_until(lambda: tool(command).isEnabled(), 5)
    click(tool(command))


def select(*objects):
    Gui.Selection.clearSelection()
    for obj in objects:
        Gui.Selection.addSelection(*(obj if isinstance(obj, tuple) else (obj,)))
    settle()


def panel(name="check"):
    return find(window, f"gostbench_{name}")


def add_check(*parts):
    select(*parts)
    use("AddCheck")
    return panel()


def close_panel(role):
    (box,) = wait_until(lambda: visible(window, kind=QtGui.QDialogButtonBox), 10)
    click(box.button(role))
    QtGui.QApplication.setActiveWindow(window)


def ok():
    close_panel(QtGui.QDialogButtonBox.Ok)


def cancel():
    close_panel(QtGui.QDialogButtonBox.Cancel)


def answer(text):
    answers = panel("choice").answers
    (item, *_) = answers.findItems(text, Qt.MatchContains)
    answers.scrollToItem(item)
    click(answers.viewport(), answers.visualItemRect(item).center())
    ok()


def tree_item(obj):
    """The tree, and the object's item in it."""

    def look():
        for tree in visible(window, kind=QtGui.QTreeWidget):
            for item in tree.findItems(obj.Label, Qt.MatchExactly | Qt.MatchRecursive):
                return tree, item
        return None

    Gui.Control.showModelView()
    tree, item = wait_until(look)
    tree.scrollToItem(item)
    settle()
    return tree, item


def double_click(obj):
    tree, item = tree_item(obj)
    double_click_at(tree, tree.visualItemRect(item).center())


def double_click_at(view, point):
    QTest.mouseClick(view.viewport(), Qt.LeftButton, Qt.NoModifier, point)
    QTest.mouseDClick(view.viewport(), Qt.LeftButton, Qt.NoModifier, point)
    settle()


def report_view():
    return window.findChild(QtGui.QTextEdit, "Report view")


def overlay(name):
    """Our node of that name in the active 3D view, or None."""
    graph = Gui.ActiveDocument.ActiveView.getSceneGraph()
    return next((node for node in graph.getChildren() if node.getName() == f"gostbench_{name}"), None)
