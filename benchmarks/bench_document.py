"""What a live check costs a designer: on an edit, at FreeCAD's start, and in memory."""

from __future__ import annotations

import gc
import itertools
import os
import resource
import shutil
import statistics
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import FreeCAD as App

import gostbench
from documents import BooleanBearing
from fresh_process import make_profile
from harness import Figure, median_ms
from partdesign_flange import PartDesignFlange

FIVE = {
    "pressure": 1,
    "temperature": 100,
    "flange_material": "20",
    "bolt_material": "35",
    "gasket_material": "paronite",
}


def run() -> Iterator[Figure]:
    yield from _edits()
    yield _start()
    yield from _memory()


def _edits() -> Iterator[Figure]:
    bare, checked = (PartDesignFlange(App.newDocument()) for _ in range(2))
    check = gostbench.add_check(checked.body, **FIVE)
    sizes = (28 + step / 100 for step in itertools.count())

    def edit_load() -> None:
        check.Pressure = f"{next(sizes) / 30} MPa"
        checked.doc.recompute()

    # The three take turns, so that a busy moment of the machine hits all of them.
    actions = (lambda: bare.set_plate(next(sizes)), lambda: checked.set_plate(next(sizes)), edit_load)
    rounds = [[median_ms(action, 1, warm_up=False) for action in actions] for _ in range(60)]
    assert check.Status != "error", check.Message
    yield Figure("FreeCAD's recompute of an edit to a PartDesign flange", statistics.median(r[0] for r in rounds), "ms")
    added = statistics.median(100 * (with_check / without - 1) for without, with_check, _ in rounds)
    yield Figure("What its check adds to that", added, "%", 15)
    yield Figure("A load edit, as a share of that", statistics.median(100 * r[2] / r[0] for r in rounds), "%", 10)
    for flange in (bare, checked):
        App.closeDocument(flange.doc.Name)


def _start() -> Figure:
    def seconds(profile: Path) -> float:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        environment = os.environ | {"FREECAD_USER_HOME": str(profile)}
        subprocess.run([shutil.which("freecadcmd"), profile.parent / "idle.py"], env=environment, capture_output=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "idle.py").touch()
        without, with_addon = make_profile(Path(folder, "bare"), addon=None), make_profile(Path(folder, "addon"))
        added = statistics.median(100 * (seconds(with_addon) / seconds(without) - 1) for _ in range(101))
    return Figure("What the addon adds to the start of freecadcmd", added, "%", 5)


def _memory() -> Iterator[Figure]:
    def resident_mb() -> float:
        gc.collect()
        return int(Path("/proc/self/statm").read_text(encoding="ascii").split()[1]) * resource.getpagesize() / 1e6

    # FreeCAD leaks 80 bytes each time a script reads a vector of a curve or a surface, so measuring is counted apart.
    doc = App.newDocument()
    bearing = BooleanBearing(doc)
    check = gostbench.add_check(bearing.part)

    def gained(count: int, edit: Callable[[int], object]) -> float:
        for step in range(300):  # fills the caches
            edit(step)
        before = resident_mb()
        for step in range(count):
            edit(step)
        return resident_mb() - before

    loads = gained(10_000, lambda step: gostbench.set_inputs(check, static_load=1000 + step))
    yield Figure("Memory gained over 10 000 re-checks of a load", loads, "MB", 10)
    shapes = gained(1000, lambda step: (bearing.set_width(30 + step / 1000), doc.recompute()))
    yield Figure("Memory gained over 1000 edits of the model, FreeCAD's own included", shapes, "MB")
    App.closeDocument(doc.Name)
