"""These tests run inside FreeCAD's real GUI.

A plain pytest only lists them, has them all run in one FreeCAD under Xvfb, and reports each outcome as its own.
"""

import ast
import json
import tempfile
from pathlib import Path

import FreeCAD as App
import pytest

from real_gui import CHECKOUT, run_in_gui

_RUN = pytest.StashKey()


class ListedFile(pytest.File):
    def collect(self):
        for node in ast.parse(self.path.read_text(encoding="utf-8")).body:
            if isinstance(node, ast.FunctionDef) and node.name.startswith("test_"):
                yield TestInGui.from_parent(self, name=node.name)


class TestInGui(pytest.Item):
    def runtest(self):
        if _RUN not in self.session.stash:
            self.session.stash[_RUN] = _run([item for item in self.session.items if isinstance(item, TestInGui)])
        records, output = self.session.stash[_RUN]
        own = [record for record in records if record[0].partition("[")[0] == self.nodeid]
        if not own:
            last_words = [line for line in output.splitlines() if "pytest/" not in line and "pluggy/" not in line][-20:]
            pytest.fail("\n".join(["FreeCAD did not get to the end of this test:", *last_words]), pytrace=False)
        if failures := [f"{name}\n{text}" for name, outcome, text in own if outcome == "failed"]:
            pytest.fail("\n".join(failures), pytrace=False)
        if all(outcome == "skipped" for _, outcome, _ in own):
            pytest.skip(own[0][2])

    def reportinfo(self):
        return self.path, 0, self.name


def _run(items):
    with tempfile.TemporaryDirectory() as folder:
        outcomes = Path(folder, "outcomes")
        outcomes.touch()
        tests = [f"{item.path}::{item.name}" for item in items]
        done = run_in_gui(CHECKOUT / "tests/support/gui_pytest.py", outcomes, *tests, screen=(1100, 800), timeout=3000)
        return list(map(json.loads, outcomes.read_text(encoding="utf-8").splitlines())), done.stdout


def pytest_pycollect_makemodule(module_path, parent):
    return None if App.GuiUp else ListedFile.from_parent(parent, path=module_path)


if App.GuiUp:
    from gui_fixtures import *  # noqa: F403
