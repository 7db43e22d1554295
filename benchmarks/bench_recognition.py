"""Recognising a bearing, against FreeCAD's reading of its STEP file."""

from __future__ import annotations

import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

import Part

from ball_models import BALL_BEARINGS
from gostbench.geometry.recognise import recognise_shape
from harness import Figure, median_ms
from outside_models import FOLDER, index
from plain_models import PLAIN_BEARINGS
from roller_models import ROLLER_BEARINGS
from shapes import moved

OWN = (
    "deep_groove",
    "thin_section",
    "thrust_ball",
    "tapered",
    "spherical_roller",
    "needles_with_round_ends",
    "rod_end",
)


def run() -> Iterator[Figure]:
    models = BALL_BEARINGS | ROLLER_BEARINGS | PLAIN_BEARINGS
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{name}.step") for name in OWN]
        for file in files:
            moved(models[file.stem]()[0]).exportStep(str(file))
        if FOLDER.is_dir():
            bearings = (entry["file"] for entry in index() if entry["check"] in ("rolling_static", "spherical_plain"))
            files += [FOLDER / name for name in bearings if name.endswith(".step")]
        ratios = [_ratio(file) for file in files]
    yield Figure(
        f"recognising a bearing / reading its STEP file, median of {len(files)}", statistics.median(ratios), "×", 1
    )
    yield Figure("the same, worst", max(ratios), "×", 1)


def _ratio(file: Path) -> float:
    shape = Part.read(str(file))
    return median_ms(lambda: recognise_shape(shape), 3) / median_ms(lambda: Part.read(str(file)), 3, warm_up=False)
