"""Scanning assemblies of 100 and 1000 parts, and editing one part among many."""

from __future__ import annotations

import gc
import itertools
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

import FreeCAD as App
import Import

import gostbench
from assemblies import at, bracket, container, elements, features, import_step, link
from documents import BooleanBearing, feature
from flange_models import weld_neck
from harness import Figure, median_ms
from plain_models import radial
from trap_models import hexagon_nut, sprocket, v_belt_pulley

SIZES = (100, 1000)


def run() -> Iterator[Figure]:
    _scan_cost(10, _seconds)  # loads the modules and tables
    small, large = SIZES
    for name, cost in (("time", _seconds), ("Python's memory", _peak_memory)):
        growth = _scan_cost(large, cost) / large / (_scan_cost(small, cost) / small)
        yield Figure(f"scan: {name} per part at {large} parts / at {small}", growth, "×", 1.5)
    # FreeCAD takes many minutes to import a thousand distinct parts, so the large file is one of instances.
    for count, instances, kind in ((small, False, "distinct parts"), (large, True, "instances of ten parts")):
        rounds = _import_and_scan(count, instances)
        scanning = median(scanning for _, scanning in rounds)
        yield Figure(f"scan of a STEP assembly of {count} {kind}, half of them elements", scanning, "s")
        yield Figure("the same / FreeCAD's import of it", median(scan / read for read, scan in rounds), "×", 0.5)
    few, many = _edit_ms(10), _edit_ms(1000)
    yield Figure("changing a dimension of one checked part of 1000", many.dimension, "ms")
    yield Figure("the same / one of 10", many.dimension / few.dimension, "×", 2)
    yield Figure("giving one checked part of 1000 a ready shape, which takes no modelling", many.shape, "ms")
    yield Figure("the same / one of 10; FreeCAD's own walk of the document sets this", many.shape / few.shape, "×")


def _assembly(count: int, instances: bool = False) -> App.DocumentObject:
    """Without `instances` each part has a shape of its own. A bearing is a group of solids."""
    shapes = [*(shape for _, shape in elements()), weld_neck()]
    shapes += [bracket(), sprocket(), v_belt_pulley(), hexagon_nut(), bracket()]
    doc = App.newDocument()
    parts = []
    for number, shape in zip(range(count), itertools.cycle(shapes)):
        if instances and number >= len(shapes):
            parts.append(link(doc, parts[number % len(shapes)], at()))
        else:
            solids = features(doc, shape.copy())
            parts.append(solids[0] if len(solids) == 1 else container(doc, solids))
        parts[-1].Placement = at(300 * (number % 32), 300 * (number // 32))
    whole = container(doc, parts)
    doc.recompute()
    return whole


def _scan_cost(count: int, cost: Callable[[Callable[[], object]], float]) -> float:
    doc = _assembly(count).Document
    figure = cost(lambda: gostbench.check_all(doc))
    assert len(gostbench.find_checks(doc)) == count // 2
    App.closeDocument(doc.Name)
    return figure


def _import_and_scan(count: int, instances: bool) -> list[tuple[float, float]]:
    whole, rounds = _assembly(count, instances), []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "assembly.step")
        Import.export([whole], str(path))
        App.closeDocument(whole.Document.Name)
        for _ in range(5):
            doc = App.newDocument()
            rounds.append((_seconds(partial(import_step, path, doc)), _seconds(partial(gostbench.check_all, doc))))
            App.closeDocument(doc.Name)
    return rounds


def _seconds(action: Callable[[], object]) -> float:
    gc.collect()
    start = time.process_time()
    action()
    return time.process_time() - start


def _peak_memory(action: Callable[[], object]) -> float:
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


class _Edit(NamedTuple):
    dimension: float
    shape: float


def _edit_ms(count: int) -> _Edit:
    doc, shape = App.newDocument(), radial()[0]
    part, *_ = [feature(doc, shape) for _ in range(count - 1)]
    bearing, widths = BooleanBearing(doc), itertools.cycle((30, 36))
    gostbench.check_all(doc)

    def change_dimension() -> None:
        bearing.set_width(next(widths))
        doc.recompute()

    def change_shape() -> None:
        part.Shape = shape.copy()
        doc.recompute()

    times = _Edit(median_ms(change_dimension), median_ms(change_shape))
    App.closeDocument(doc.Name)
    return times
