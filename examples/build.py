"""Builds the example documents again: `/usr/bin/python3 examples/build.py [FOLDER]`.

Use the oldest FreeCAD that gostbench supports, so that every version opens them.
"""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parent
sys.path[1:1] = [str(EXAMPLES.parent), str(EXAMPLES.parent / "tests" / "support")]


def start_freecad():
    """In a throw-away profile, so that the user's own is neither read nor written."""
    from gostbench.cli.locate import load_freecad

    profile = tempfile.mkdtemp(prefix="gostbench-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(
        dict.fromkeys(("FREECAD_USER_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"), profile)
    )
    freecad = load_freecad()
    freecad.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("CreateBackupFiles", False)
    return freecad


def save(documents, folder):
    """Returns the paths. The GUI, which alone can make the parts visible, runs unseen under Xvfb."""
    from real_gui import run_in_gui

    folder.mkdir(parents=True, exist_ok=True)
    paths = [folder.resolve() / f"{doc.Name.lower()}.FCStd" for doc in documents]
    for doc, path in zip(documents, paths, strict=True):
        doc.License, doc.LicenseURL = "LGPL-2.1-or-later", ""
        doc.saveAs(str(path))
    done = run_in_gui(EXAMPLES / "present.py", *paths)
    if done.returncode:
        sys.exit(
            f"{done.stdout}\nFreeCAD's GUI failed, so the documents in {folder} will open with their parts hidden."
        )
    return paths


if __name__ == "__main__":
    start_freecad()
    import nozzle
    import shaft

    print(*save([shaft.build(), nozzle.build()], Path(sys.argv[1]) if sys.argv[1:] else EXAMPLES), sep="\n")
