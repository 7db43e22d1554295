"""Runs a Python script inside FreeCAD's real GUI, under Xvfb and in a throw-away profile."""

import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]

# FreeCAD 0.20 dies on its Start page when run as root, and 1.0 would greet a new profile there.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General">
<FCText Name="AutoloadModule">PartWorkbench</FCText><FCText Name="Language">{language}</FCText>
<FCBool Name="ShowSplasher" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
<FCParamGroup Name="Document"><FCBool Name="AutoSaveEnabled" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/></FCParamGroup>
</FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""
# FreeCAD would swallow the output and the exit code, and ask whether to save.
_LAUNCHER = """
import os, sys, traceback
from PySide import QtCore

def main():
    sys.stdout, sys.stderr = (open(number, "w", 1, encoding="utf-8", closefd=False) for number in (1, 2))
    sys.argv, code = {argv!a}, 0
    sys.path += {paths!a}
    try:
        # Not runpy: FreeCAD needs its own module __main__ to stay in place.
        with open(sys.argv[0], encoding="utf-8") as script:
            exec(compile(script.read(), sys.argv[0], "exec"), {{"__name__": "__main__", "__file__": sys.argv[0]}})
    except SystemExit as stop:
        code = int(stop.code or 0)
    except BaseException:
        traceback.print_exc()
        code = 1
    sys.stdout.flush()
    os._exit(code)

QtCore.QTimer.singleShot(0, main)
"""


def run_in_gui(script, *arguments, language="English", screen=(1400, 1000), addon=True, env=None, timeout=600):
    """Returns a CompletedProcess, whose `stdout` holds the errors too. The script can import from tests/support.

    `language` is FreeCAD's name for it. `addon` is the folder to install in the profile; True is this checkout.
    """
    with tempfile.TemporaryDirectory(prefix="gostbench-gui-") as folder:
        profile = Path(folder)
        (profile / "Mod").mkdir()
        if addon:
            (profile / "Mod" / "gostbench").symlink_to(CHECKOUT if addon is True else addon)
        (profile / "user.cfg").write_text(_SETTINGS.format(language=language), encoding="utf-8")
        launcher = profile / "gostbench_launcher.py"
        argv = [str(Path(script).resolve()), *map(str, arguments)]
        launcher.write_text(_LAUNCHER.format(argv=argv, paths=[str(Path(__file__).parent)]), encoding="utf-8")
        homes = ("FREECAD_USER_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR", "TMPDIR")
        settings = dict.fromkeys(homes, folder) | {"QT_QPA_PLATFORM": "xcb", "LANG": "C.UTF-8", "LP_NUM_THREADS": "0"}
        command = [shutil.which("freecad") or "FreeCAD", str(launcher)]
        return run_on_screen(command, os.environ | settings | (env or {}), screen, timeout)


def run_on_screen(command, env, screen=(1400, 1000), timeout=600):
    """Runs a command on an X server of its own, which picks a free display itself."""
    reader, writer = os.pipe()
    options = ["-displayfd", str(writer), "-screen", "0", "{}x{}x24".format(*screen), "-dpi", "96", "-nolisten", "tcp"]
    with subprocess.Popen(["Xvfb", *options], pass_fds=[writer], stderr=subprocess.DEVNULL) as server:
        try:
            os.close(writer)
            with open(reader, encoding="ascii") as pipe:
                display = pipe.readline().strip()
            return subprocess.run(
                command,
                env=env | {"DISPLAY": f":{display}"},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
                timeout=timeout,
            )
        finally:
            server.send_signal(signal.SIGTERM)
