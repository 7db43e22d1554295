"""Our widgets under a PySide6 that pip installs, once, into build/. FreeCAD 1.1 brings its own."""

import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest

from real_gui import CHECKOUT, run_on_screen

_PACKAGE = "PySide6-Essentials==6.8.*"


@pytest.fixture
def pyside6():
    if own := importlib.util.find_spec("PySide6"):
        return Path(own.origin).parents[1]
    folder = CHECKOUT / "build" / "pyside6"
    if not (folder / "PySide6").is_dir():
        command = [sys.executable, "-m", "pip", "install", "--quiet", "--target", folder, _PACKAGE]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=900)
        if done.returncode:
            pytest.skip(f"{_PACKAGE} could not be installed: {done.stderr[-300:]}")
    return folder


def test_widgets_under_pyside6_on_a_dense_screen(pyside6, tmp_path):
    settings = {
        "PYTHONPATH": os.pathsep.join(map(str, (pyside6, CHECKOUT))),
        "FREECAD_USER_HOME": str(tmp_path),
        "XDG_CONFIG_HOME": str(tmp_path),
        "QT_QPA_PLATFORM": "xcb",
        "QT_SCALE_FACTOR": "1.5",
        "LANG": "C.UTF-8",
    }
    command = [sys.executable, CHECKOUT / "tests/support/qt6_pytest.py", Path(__file__).with_name("widgets.py")]
    done = run_on_screen(command, os.environ | settings)
    assert done.returncode == 0, done.stdout
