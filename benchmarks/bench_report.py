"""Reports on a flange joint with a pressure test and fatigue, its drawing, curve and window of preload included."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import gostbench
from harness import Figure, median_ms

JOINT = {
    "flange_type": "weld_neck", "inner_diameter": 400, "outer_diameter": 535, "plate_thickness": 35,
    "wall_thickness": 6, "hub_thickness": 18, "hub_length": 35, "bolt_circle_diameter": 495, "bolt_count": 20,
    "bolt_size": "M20", "gasket_outer_diameter": 457, "gasket_inner_diameter": 427, "gasket_thickness": 2,
    "gasket_material": "paronite", "flange_material": "20", "bolt_material": "35", "pressure": 1.0,
    "temperature": 200, "test_pressure": 1.4, "assembly_cycles": 50, "operating_cycles": 2000,
}  # fmt: skip
TARGETS_MS = {"html": 1000, "pdf": 3000, "docx": None}
_FIRST_REPORT = """
import sys, time
start = time.process_time()
import gostbench
gostbench.write_report(gostbench.calculate("flange_joint", **{joint!r}), sys.argv[1], "ru")
print(1000 * (time.process_time() - start))
"""


def run() -> Iterator[Figure]:
    result = gostbench.calculate("flange_joint", **JOINT)
    with tempfile.TemporaryDirectory() as folder:
        for suffix, target in TARGETS_MS.items():
            path, name = Path(folder) / f"flange.{suffix}", f"Flange report, {suffix.upper()}"
            yield Figure(name, median_ms(partial(gostbench.write_report, result, path, "ru"), 5), "ms", target)
            yield Figure(f"{name}, the first in a process, with imports", _first_report_ms(path), "ms", target)


def _first_report_ms(path: Path) -> float:
    command = [sys.executable, "-c", _FIRST_REPORT.format(joint=JOINT), str(path)]
    return float(subprocess.check_output(command, cwd=Path(gostbench.__file__).parent.parent))
