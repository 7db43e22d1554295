"""Finds FreeCAD, and the programs that can load it."""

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
    "FreeCAD was not found{cause}. Install it, or set FREECAD_LIB to the folder that holds FreeCAD.so or FreeCAD.pyd.",
    "FreeCAD не найден{cause}. Установите его или укажите в FREECAD_LIB папку с FreeCAD.so или FreeCAD.pyd.",
)
_NOT_LOADED = Text(
    "FreeCAD in “{folder}” could not be loaded ({cause}). Run gostbench with the Python that FreeCAD was built for "
    "(this one is {python}), or set FREECAD_LIB to the folder that holds another FreeCAD.so or FreeCAD.pyd.",
    "Не удалось загрузить FreeCAD из «{folder}» ({cause}). Запустите gostbench тем Python, для которого собран FreeCAD "
    "(сейчас {python}), или укажите в FREECAD_LIB папку с другим FreeCAD.so или FreeCAD.pyd.",
)
_CONSOLES = ("freecadcmd", "FreeCADCmd", "freecad.cmd")


def load_freecad() -> ModuleType:
    """Imports FreeCAD with its workbenches on the path; raises GostbenchError with what to do."""
    if "FreeCAD" in sys.modules:
        return sys.modules["FreeCAD"]
    if folder := library_folder():
        sys.path.append(str(folder))
    try:
        freecad = importlib.import_module("FreeCAD")
    except ImportError as error:
        raise freecad_missing(str(error)) from None
    # Without Mod/Part on the path, FreeCAD 1.0 crashes in `Part.makeCompound`.
    sys.path += [os.path.join(freecad.getResourceDir(), *folder) for folder in (["Mod"], ["Mod", "Part"])]
    return freecad


def add_stock_workbenches(freecad: ModuleType) -> None:
    """Debian's library misses them in a plain Python, and a Draft array, say, would open frozen."""
    resources = Path(freecad.getResourceDir())
    known = vars(freecad).setdefault("__ModDirs__", [])
    missed = [str(each) for each in sorted(resources.glob("Mod/*")) if str(each) not in known]
    # A document's Python objects are restored only from these folders.
    known += missed
    sys.path += [*missed, str(resources / "Ext")]


def library_folder() -> Path | None:
    names = ("FreeCAD.so", "FreeCAD.pyd")
    return next((each for each in _candidates() if any(os.path.isfile(each / name) for name in names)), None)


def interpreters() -> list[str]:
    """Programs that run Python code after `-c` and may fit FreeCAD's binary, the likeliest first.

    FreeCAD's console always fits, but comes last: it loads whichever gostbench the user's profile has.
    """
    programs: list[str | None] = [sys.executable]
    if folder := library_folder():
        beside = os.pathsep.join(str(folder.parent / name) for name in ("bin", "MacOS"))
        programs.append(shutil.which("python", path=beside))
        # A distribution builds FreeCAD for its own Python.
        programs.append(shutil.which("python3", path="/usr/bin"))
        programs += [shutil.which(name, path=beside) for name in _CONSOLES]
    if not os.environ.get("FREECAD_LIB"):
        programs += map(shutil.which, _CONSOLES)
    return list(dict.fromkeys(filter(None, programs)))


def freecad_missing(cause: str) -> GostbenchError:
    """`cause` is why it could not be imported."""
    if folder := library_folder():
        python = f"{sys.version_info.major}.{sys.version_info.minor}"
        return GostbenchError(_NOT_LOADED.format(folder=str(folder), cause=cause, python=python))
    chosen = os.environ.get("FREECAD_LIB")
    return GostbenchError(_NOT_FOUND.format(cause=f" (FREECAD_LIB={chosen})" if chosen else ""))


def _candidates() -> Iterator[Path]:
    if chosen := os.environ.get("FREECAD_LIB"):
        # The folder of the installation serves too, as does that of an unpacked AppImage.
        prefixes = [Path(chosen), Path(chosen, "usr")]
        yield Path(chosen)
    else:
        # FreeCAD's own Python, or that of a conda environment, comes first: its version is sure to fit.
        prefixes = [Path(sys.prefix), Path(sys.prefix, "Library"), Path(sys.executable).resolve().parent.parent]
        programs = filter(None, map(shutil.which, (*_CONSOLES, "freecad", "FreeCAD")))
        prefixes += [Path(program).resolve().parent.parent for program in programs]
        prefixes += [Path("/usr/lib/freecad-python3"), Path("/usr/lib/freecad"), Path("/usr/lib64/freecad")]
        prefixes += [Path("/Applications/FreeCAD.app/Contents/Resources")]
        prefixes += sorted(Path(os.environ.get("PROGRAMFILES", "/opt")).glob("FreeCAD*"), reverse=True)
        if local := os.environ.get("LOCALAPPDATA"):
            prefixes += sorted(Path(local, "Programs").glob("FreeCAD*"), reverse=True)
    for prefix in prefixes:
        yield from (prefix / name for name in ("lib", "lib64", "bin"))
