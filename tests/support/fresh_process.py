"""Runs Python in a new process, where nothing of ours is loaded yet."""

import os
import subprocess
import sys
import textwrap
from pathlib import Path

import FreeCAD as App

CHECKOUT = Path(__file__).resolve().parents[2]
_START = f"""\
import sys
sys.path.append({App.getHomePath() + "lib"!r})
sys.path += {[path for path in sys.path if "freecad" in path and path.endswith("lib")]!r}
import FreeCAD as App
sys.path.append(App.getResourceDir() + "Mod")
"""


def make_profile(folder, addon=CHECKOUT):
    """A FreeCAD profile with `addon` in its Mod folder, or with none."""
    (folder / "Mod").mkdir(parents=True, exist_ok=True)
    if addon:
        (folder / "Mod" / "gostbench").symlink_to(addon)
    return folder


def run_in_freecad(code, profile, python=sys.executable, **environment):
    """Returns what `code` printed. It finds FreeCAD as `App`, and must end well and without a traceback."""
    script = profile / "job.py"
    script.write_text(_START + textwrap.dedent(code), encoding="utf-8")
    environment = {**os.environ, "FREECAD_USER_HOME": str(profile), "PYTHONPATH": "", **environment}
    done = subprocess.run([python, script], cwd=profile, env=environment, capture_output=True, timeout=600)
    output = (done.stdout + done.stderr).decode("utf-8", "replace")
    assert done.returncode == 0 and "Traceback" not in output, output
    return done.stdout.decode("utf-8", "replace")
