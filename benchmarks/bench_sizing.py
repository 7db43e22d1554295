"""Sizing a flange joint, the dearest check that is calculated by formulas."""

from __future__ import annotations

from collections.abc import Iterator

from gostbench import select, solve
from gostbench.api.sizing import smallest_changes, window
from harness import Figure, median_ms

_SERVICE = {
    "flange_material": "20", "bolt_material": "35", "gasket_material": "paronite", "pressure": 1.6, "temperature": 150,
}  # fmt: skip
_JOINT = _SERVICE | {
    "flange_type": "weld_neck", "inner_diameter": 600, "outer_diameter": 740, "plate_thickness": 40,
    "wall_thickness": 10, "hub_thickness": 22, "hub_length": 40, "bolt_circle_diameter": 700, "bolt_count": 32,
    "bolt_size": "M20", "gasket_outer_diameter": 663, "gasket_inner_diameter": 637, "gasket_thickness": 2,
}  # fmt: skip
# Six load cases of the standard, and fatigue.
_LOADED = _JOINT | {
    "bending_moment": 5e6,
    "test_pressure": 2.2,
    "thermal_constraint": "always",
    "operating_cycles": 1e3,
}


def run() -> Iterator[Figure]:
    check = "flange_joint"
    for name, target, action in (
        ("`solve` for a flange's thickness", 0.3, lambda: solve(check, "plate_thickness", (10, 80), **_JOINT)),
        (
            "the same with a moment, a test and fatigue",
            0.3,
            lambda: solve(check, "plate_thickness", (10, 80), **_LOADED),
        ),
        ("Window of a flange's preload", None, lambda: window(check, **_JOINT)),
        ("Smallest changes to a flange", None, lambda: smallest_changes(check, **_JOINT | {"plate_thickness": 22})),
        ("`select` among all weld-neck flanges", None, lambda: select(check, **_SERVICE)),
    ):
        yield Figure(name, median_ms(action, repeats=5) / 1000, "s", target)
