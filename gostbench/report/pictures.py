"""A check's drawing and charts: as scenes for a report, and as SVG for the task panel."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ..calc.declarations import Check
from ..calc.figures import Axis, Boundary, Chart, Curve, Drawing, Level, Load, Marker
from ..calc.result import Result
from ..calc.text import Text
from ..calc.units import readable
from .boundaries import boundary_charts
from .charts import Bar, bars_scene, chart_scene
from .drawings import drawing_scene
from .formats.svg import svg
from .rich import Rich, Wording
from .scene import Scene, palette
from .tables import criterion_tone

UTILISATION = Text("Utilisation", "Коэффициент использования")
_TO_SCALE = Text("{0} (schematic; sizes in mm)", "{0} (схематично; размеры в мм)")
_HIGHEST_UTILISATION = 3.0


def measured_drawing(result: Result, wording: Wording) -> tuple[Scene, str] | None:
    """The section with the sizes that the calculation used, and its caption."""
    check = result.declaration
    module = check.extension("drawing")
    if module is None:
        return None
    measured = {name: value for name, value in result.given.items() if result.sources[name] == "model"}
    known = {**measured, **result.values, **result.inputs}
    drawing: Drawing = module.draw(known, known)
    labels: dict[str, Rich] = {}
    for mark in drawing.marks:
        value = known.get(mark.name)
        if value is None or (value == 0 and (isinstance(mark, Load) or result.sources.get(mark.name) == "default")):
            continue
        declared = check.inputs.get(mark.name) or check.outputs[mark.name]
        if isinstance(value, str):
            labels[mark.name] = wording.rich(value)
        else:
            number = wording.readable(value, "" if declared.unit == "mm" else declared.unit)
            labels[mark.name] = wording.rich(wording.symbol(declared.symbol), " = " * bool(declared.symbol), number)
    return drawing_scene(drawing, labels, (300 * drawing.size, 190 * drawing.size)), _TO_SCALE.format(drawing.caption)


def utilisation_bars(result: Result, wording: Wording) -> tuple[Scene, str] | None:
    bars = [
        Bar(wording.rich(criterion.declaration.caption), criterion.utilisation, criterion_tone(criterion))
        for criterion in result.criteria.values()
        if criterion.utilisation is not None
    ]
    caption = Text("Utilisation of each criterion; the limit is 1", "Коэффициенты использования; предел равен 1")
    return (bars_scene(bars, wording), caption) if bars else None


def charts_of(result: Result) -> list[Chart]:
    module = result.declaration.extension("charts")
    charts: list[Chart] = []
    for chart in module.charts(result) if module else []:
        charts += boundary_charts(chart, result) if isinstance(chart, Boundary) else [chart]
    return charts


def chart_figures(result: Result, wording: Wording) -> list[tuple[Scene, str]]:
    return [(chart_scene(chart, wording), chart.caption) for chart in charts_of(result)]


def symbols_svg(
    check: Check,
    inputs: Mapping[str, Any],
    language: str = "en",
    *,
    emphasised: str = "",
    colours: Mapping[str, str] | None = None,
) -> str | None:
    """A typical element with the inputs' symbols, or None. Only choices, flags and counts of `inputs` change it.

    `colours` replaces any of `scene.COLOURS`: "paper" and "ink" for a dark theme, "first" for the `emphasised` input.
    """
    module = check.extension("drawing")
    if module is None:
        return None
    wording = Wording(language)
    known = {**check.defaults, **{name: value for name, value in inputs.items() if value is not None}}
    drawing: Drawing = module.draw(known, {})
    declared = [check.inputs[mark.name] for mark in drawing.marks if mark.name in check.inputs]
    labels = {item.name: wording.symbol(item.symbol) for item in declared if item.symbol and item.applies(known)}
    zoom = max(1.0, drawing.size)
    return svg(drawing_scene(drawing, labels, (150 * zoom, 115 * zoom), emphasised), palette(colours), for_qt=True)


def sweep_chart(vary: str, over: Sequence[float], results: Sequence[Result | None]) -> Chart:
    """Utilisation against the input `vary`. A value without a result makes a gap; one result at least is needed."""
    pairs = sorted(zip(over, results, strict=True), key=lambda pair: pair[0])
    declared = next(result for result in results if result).declaration.inputs[vary]
    largest = max(map(abs, over))
    scaled, unit = readable(largest, declared.unit)
    factor = scaled / largest if largest else 1
    curve = []
    failing: list[Marker] = []
    for value, result in pairs:
        utilisation = result.utilisation if result else None
        point = (value * factor, math.nan if utilisation is None else min(utilisation, _HIGHEST_UTILISATION))
        curve.append(point)
        # Below the limit, yet no pass: a criterion that is no ratio, or a limit of the method.
        if result and not result.passed and point[1] <= 1:
            failing.append(Marker("" if failing else Text("Does not pass", "Не проходит"), point, "bad"))
    clipped = any(y == _HIGHEST_UTILISATION for _, y in curve)
    label = Text("{0}, cut off at {1}", "{0}, обрезан на уровне {1}").format(UTILISATION, _HIGHEST_UTILISATION)
    return Chart(
        Text("Utilisation against: {0}", "Коэффициент использования в зависимости от: {0}").format(declared.caption),
        Axis(declared.caption, unit),
        Axis(UTILISATION, include=(0, 1.1)),
        [Curve(label if clipped else "", curve), Level(Text("Limit", "Предел"), 1), *failing],
    )


def chart_svg(chart: Chart, language: str = "en", *, colours: Mapping[str, str] | None = None) -> str:
    return svg(chart_scene(chart, Wording(language), (250, 140)), palette(colours), for_qt=True)
