"""One calculation of each rolling, spherical and wooden bearing, and of a fit."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from gostbench import calculate
from harness import Figure, median_ms

_BATCH = 20


def _each_ms(check: str, growing: str, start: float, **inputs: object) -> float:
    # A new size each time, so that nothing comes from a cache.
    sizes = (start + 1e-3 * step for step in count())
    return median_ms(lambda: [calculate(check, **{growing: next(sizes)}, **inputs) for _ in range(_BATCH)]) / _BATCH


def run() -> Iterator[Figure]:
    elements = {"element_count": 9, "pitch_diameter": 39, "radial_load": "5 kN", "axial_load": "1 kN"}
    rollers = {"bearing_type": "tapered_roller", "effective_roller_length": 10, "contact_angle": 14}
    figures = {
        "spherical plain bearing": _each_ms(
            "spherical_plain", "sphere_diameter", 80, outer_ring_width=36, static_load="500 kN"
        ),
        "ball bearing, with the Hertz contact": _each_ms("rolling_static", "element_diameter", 7.9, **elements),
        "roller bearing": _each_ms("rolling_static", "element_diameter", 7.9, **elements, **rollers),
        "wooden bearing": _each_ms("wood_bearing", "outer_diameter", 55, grade="dp_ki", bore_diameter=35),
        "fit": _each_ms("iso_fit", "nominal_size", 35, fit="H7/f7"),
    }
    for name, time in figures.items():
        yield Figure(f"Calculating a {name}", time, "ms", 1)
