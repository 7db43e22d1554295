"""The tolerance zones of a fit."""

from __future__ import annotations

from ...calc.figures import Axis, Chart, Level, Tone, Zone
from ...calc.result import Result
from ...calc.text import Text
from .declaration import HOLE, SHAFT
from .surfaces import Surface

_MEASURED: dict[str, Tone] = {"measured_hole_size": "first", "measured_shaft_size": "second"}


def charts(result: Result) -> list[Chart]:
    size = result.inputs["nominal_size"]
    measured = [
        Level(result.declaration.inputs[name].caption, 1000 * (result.inputs[name] - size), tone)
        for name, tone in _MEASURED.items()
        if name in result.inputs
    ]
    caption = Text("Tolerance zones of {0}", "Схема полей допусков {0}").format(result.values.get("designation", ""))
    return zones_chart(result, caption, size, HOLE, SHAFT, *measured)


def zones_chart(
    result: Result, caption: str, size: float, hole: Surface, shaft: Surface, *levels: Level
) -> list[Chart]:
    """One chart, or none if the result has the deviations of neither surface."""
    zones = []
    for surface in (hole, shaft):
        lower, upper = (result.values.get(f"{surface.name}_{side}_deviation_um") for side in ("lower", "upper"))
        if lower is not None and upper is not None:
            left = 1.0 if surface.is_hole else 5.8
            zones.append(Zone(surface.title, left, left + 2.6, lower, upper, "first" if surface.is_hole else "second"))
    if not zones:
        return []
    zero = Level(Text("Nominal size, {0} mm", "Номинальный размер {0} мм").format(float(size)), 0, "ink")
    return [Chart(caption, Axis(include=(0, 10)), Axis(Text("Deviation", "Отклонение"), "um"), [*zones, zero, *levels])]
