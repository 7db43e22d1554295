"""The GUI's figures. This file also runs as a script inside FreeCAD's real GUI, where it takes them."""

from __future__ import annotations

import itertools
import json
import sys
import time
from collections.abc import Iterator
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
sys.path += [str(FOLDER), str(FOLDER.parent)]

from harness import Figure, median_ms  # noqa: E402

_MARK = "figure: "
_CHECKS = 1000


def run() -> Iterator[Figure]:
    from real_gui import run_in_gui

    for part in ("start", "panel", "overview"):
        done = run_in_gui(__file__, part, addon=part != "start", timeout=3000)
        if done.returncode:
            raise RuntimeError(done.stdout)
        yield from (Figure(*json.loads(line.partition(_MARK)[2])) for line in done.stdout.splitlines() if _MARK in line)


def start() -> Iterator[Figure]:
    without = time.process_time()
    for name in ("Init.py", "InitGui.py"):
        exec((FOLDER.parent / name).read_text(encoding="utf-8"), {})
    yield Figure("The addon's share of the start of FreeCAD's GUI", 100 * (time.process_time() / without - 1), "%", 5)
    import FreeCADGui as Gui

    elapsed = median_ms(lambda: (Gui.activateWorkbench("GostbenchWorkbench"), Gui.updateGui()), 1, warm_up=False)
    yield Figure("Switching to the workbench for the first time", elapsed, "ms")


def panel() -> Iterator[Figure]:
    import FreeCAD as App

    import gostbench
    import gui_user as user
    from gui_hands import Qt, QTest, keys, retype, row, settle

    user.start()
    joint = gostbench.add_part(App.newDocument(), "flange_joint", flange_type="weld_neck", dn=200, pn=25)
    materials = {"flange_material": "09Г2С", "bolt_material": "35Х", "gasket_material": "paronite"}
    check = gostbench.add_check(joint, pressure=1.6, **materials)
    settle()
    times = []
    for _ in range(6):
        times.append(median_ms(lambda: (check.ViewObject.doubleClicked(), settle()), 1, warm_up=False))
        user.ok()
    yield Figure("Opening the flange panel for the first time", times[0], "ms", 300)
    yield Figure("Opening it again", sorted(times[1:])[2], "ms", 300)
    check.ViewObject.doubleClicked()
    form = user.panel()
    editor = row(form, "pressure").editor
    retype(editor, "1.")
    answer = median_ms(lambda: (QTest.keyClick(editor, Qt.Key_3), form.grab(form.visibleRegion().boundingRect())), 7)
    assert gostbench.result_of(check).inputs["pressure"] == float(editor.text()), "the keys were not recomputed"
    yield Figure("A key in the flange panel: recompute and repaint", answer, "ms", 50)
    # Without a graphics card, FreeCAD's whole window goes through software OpenGL.
    yield Figure("The same, and the window drawn in software", median_ms(lambda: keys(editor, "3"), 5), "ms")


def overview() -> Iterator[Figure]:
    import FreeCAD as App
    from PySide import QtCore

    import gostbench
    import gui_user as user
    from gostbench.gui.overview import show_overview
    from gui_hands import find, settle

    user.start()
    doc = App.newDocument()
    bearing = gostbench.add_part(doc, "spherical_bearing", designation="GE20ES")
    for number in range(_CHECKS - 1):
        link = doc.addObject("App::Link", "Bearing")
        link.LinkedObject, link.Placement.Base.x = bearing, 50 * (number + 1)
    doc.recompute()
    checks = gostbench.check_all(doc)
    assert len(checks) == _CHECKS
    for number, check in enumerate(checks):
        check.StaticLoad = f"{1 + number * 7 % 200} kN"
    doc.recompute()
    # The time of drawing a thousand solids without a graphics card is not the overview's.
    for obj in doc.Objects:
        obj.Visibility = False
    for _ in range(20):
        time.sleep(0.05)
        settle()

    yield Figure(f"Opening the overview of {_CHECKS} checks", median_ms(show_overview, 1, warm_up=False), "ms")
    settle()
    dock = find(user.window, "gostbench_overview")
    view, search = dock.table.view, find(dock, "search")
    steps = itertools.count(1)

    def timed(action):
        # Qt 5 puts off a `repaint` beside an OpenGL view; `grab` always paints.
        return median_ms(lambda: (action(next(steps)), view.viewport().grab()), 9)

    orders = QtCore.Qt.AscendingOrder, QtCore.Qt.DescendingOrder
    yield Figure("Sorting it", timed(lambda step: view.sortByColumn(3, orders[step % 2])), "ms", 50)
    yield Figure("Scrolling it", timed(lambda step: view.verticalScrollBar().setValue(20 * step)), "ms", 50)
    yield Figure("Filtering it", timed(lambda step: search.setText("12" * (step % 2))), "ms", 50)
    times = []
    for check in checks[:5]:
        gostbench.set_inputs(check, static_load="500 kN")
        times.append(median_ms(dock.refresh, 1, warm_up=False))
    yield Figure("Following the edit of one check", sorted(times)[2], "ms", 50)


if __name__ == "__main__":
    for figure in {"start": start, "panel": panel, "overview": overview}[sys.argv[1]]():
        print(_MARK + json.dumps(figure))
