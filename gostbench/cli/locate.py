"""Makes FreeCAD importable in a plain Python."""

from __future__ import annotations

import importlib
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from ..calc.errors import GostbenchError
from ..calc.text import Text

_NOT_FOUND = Text(
    "FreeCAD was not found{cause}. Install it, or set FREECAD_LIB to the folder that holds FreeCAD.so or FreeCAD.pyd, "
    "and run gostbench with the Python that FreeCAD was built for (this one is {python}).",
    "FreeCAD не найден{cause}. Установите его или укажите в FREECAD_LIB папку с FreeCAD.so или FreeCAD.pyd "
    "и запускайте gostbench тем Python, для которого собран FreeCAD (сейчас {python}).",
)


def load_freecad() -> ModuleType:
    """Imports FreeCAD with its workbenches on the path; raises GostbenchError with what to do."""
    if "FreeCAD" in sys.modules:
        return sys.modules["FreeCAD"]
    folder = next(
        (f for f in _candidates() if any((f / name).is_file() for name in ("FreeCAD.so", "FreeCAD.pyd"))), None
    )
    if folder:
        sys.path.append(str(folder))
    try:
        freecad = importlib.import_module("FreeCAD")
    except ImportError as error:
        python = f"{sys.version_info.major}.{sys.version_info.minor}"
        raise GostbenchError(_NOT_FOUND.format(cause=f" ({error})" if folder else "", python=python)) from None
    # Without Mod/Part on the path, FreeCAD 1.0 crashes in `Part.makeCompound`.
    sys.path += [os.path.join(freecad.getResourceDir(), *folder) for folder in (["Mod"], ["Mod", "Part"])]
    return freecad


def _candidates() -> Iterator[Path]:
    if chosen := os.environ.get("FREECAD_LIB"):
        yield Path(chosen)
        return
    # FreeCAD's own Python, or that of a conda environment, comes first: its version is sure to fit.
    prefixes = [Path(sys.prefix), Path(sys.prefix, "Library"), Path(sys.executable).resolve().parent.parent]
    programs = filter(None, map(shutil.which, ("freecadcmd", "FreeCADCmd", "freecad", "FreeCAD")))
    prefixes += [Path(program).resolve().parent.parent for program in programs]
    prefixes += [Path("/usr/lib/freecad-python3"), Path("/usr/lib/freecad"), Path("/usr/lib64/freecad")]
    prefixes += [Path("/Applications/FreeCAD.app/Contents/Resources")]
    prefixes += sorted(Path(os.environ.get("PROGRAMFILES", "/opt")).glob("FreeCAD*"), reverse=True)
    for prefix in prefixes:
        yield from (prefix / name for name in ("lib", "lib64", "bin"))
