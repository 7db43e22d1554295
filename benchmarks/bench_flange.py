"""Calculating a flange joint."""

from __future__ import annotations

from collections.abc import Iterator

import gostbench
from harness import Figure, median_ms

EVERYDAY = {
    "flange_type": "weld_neck", "inner_diameter": 600, "outer_diameter": 740, "plate_thickness": 43,
    "wall_thickness": 12, "hub_thickness": 24, "hub_length": 40, "bolt_circle_diameter": 700, "bolt_count": 32,
    "bolt_size": "M20", "gasket_outer_diameter": 663, "gasket_inner_diameter": 639, "gasket_thickness": 2,
    "pressure": 0.8, "temperature": 100, "flange_material": "20", "bolt_material": "35", "gasket_material": "paronite",
}  # fmt: skip
# Six load cases and two unlike flanges. It passes, so the cases are also tried at one common bolt load.
EVERYTHING = EVERYDAY | {
    "temperature": 200, "flange_material": "12Х18Н10Т", "bolt_material": "40Х", "axial_force": 20e3,
    "bending_moment": 5e6, "test_pressure": 1.2, "assembly_cycles": 20, "operating_cycles": 1000,
    "hub_fillet_radius": 8, "second_plate_thickness": 50,
}  # fmt: skip


def run() -> Iterator[Figure]:
    for name, inputs, target in (
        ("everyday", EVERYDAY, 5),
        ("external and thermal loads, test, fatigue", EVERYTHING, 15),
    ):
        time = median_ms(lambda inputs=inputs: gostbench.calculate("flange_joint", **inputs))
        yield Figure(f"Flange joint, {name}", time, "ms", target)
