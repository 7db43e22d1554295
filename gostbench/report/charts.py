"""Turns a Chart, or a list of utilisations, into a scene."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ..calc.figures import Axis, Chart, Curve, Level, Marker, Point, Tone, Zone, arc, rectangle
from ..calc.units import UNIT_LABELS
from .digits import utilisation_text
from .rich import Rich, Span, Wording
from .scene import LABEL_SIZE, Label, Paint, Path, Scene, cropped, label_length

_GRID = Paint("ink", 0.13)
_DASHES = (5.0, 3.0)
_LINE = 12.0
_LONGEST_BAR = 2.0


class Bar(NamedTuple):
    label: Rich
    utilisation: float
    tone: Tone


def bars_scene(bars: Sequence[Bar], wording: Wording) -> Scene:
    """A bar for each criterion, against the limit of 1."""
    reach = min(_LONGEST_BAR, max(1.0, *(bar.utilisation for bar in bars)))
    unit, height = 170 / reach, 13.0 * len(bars) + 4
    items: list[Path | Label] = []
    for tick in (0, 0.25, 0.5, 0.75, 1, 1.5, 2):
        if tick <= reach and (reach < 1.3 or tick % 0.5 == 0):
            items.append(Path([[(tick * unit, 0), (tick * unit, height)]], _GRID))
            items.append(Label(wording.number(tick), (tick * unit, height + 10)))
    for index, bar in enumerate(bars):
        top = 4 + 13.0 * index
        outline = rectangle(0, top, min(bar.utilisation, reach) * unit, top + 9)
        number = wording.rich(utilisation_text(bar.utilisation, wording.language), tone=bar.tone)
        items.append(Path([outline], None, fill=Paint(bar.tone, 0.7)))
        items += [Label(bar.label, (-5, top + 7.5), "end"), Label(number, (reach * unit + 6, top + 7.5), "start")]
    items.append(Path([[(0, 0), (0, height)], [(unit, 0), (unit, height)]], width=0.8))
    return cropped(items)


def chart_scene(chart: Chart, wording: Wording, box: Point = (390, 165)) -> Scene:
    """`box` is the size of the frame."""
    xs, ys = _extents(chart)
    x, y = _Scale(chart.x, xs, 0, box[0]), _Scale(chart.y, ys, box[1], 0)
    items = list(_frame(x, y, wording))
    for item in chart.items:
        items += _zone(item, x, y, wording) if isinstance(item, Zone) else _plotted(item, x, y)
    items += _legend(chart, wording, box[0], box[1] + (40 if chart.x.caption else 27))
    return cropped(items)


def _extents(chart: Chart) -> tuple[list[float], list[float]]:
    extents = {"x": list(chart.x.include), "y": list(chart.y.include)}
    points: list[Point] = []
    for item in chart.items:
        match item:
            case Curve():
                points += item.points
            case Marker():
                points.append(item.point)
            case Level():
                extents[item.on].append(item.value)
            case Zone():
                points += [(item.left, item.lower), (item.right, item.upper)]
    xs, ys = extents["x"] + [x for x, _ in points], extents["y"] + [y for _, y in points if math.isfinite(y)]
    if any(isinstance(item, Zone) for item in chart.items):
        room = max(ys) - min(ys)
        ys += [max(ys) + 0.08 * room, min(ys) - 0.08 * room]  # for the zones' limits
    return xs, ys


class _Scale:
    """Maps values to the paper between `start` and `end`, and knows its round ticks."""

    def __init__(self, axis: Axis, values: Sequence[float], start: float, end: float) -> None:
        self.axis, self.start, self.end = axis, start, end
        low, high = min(map(self._linear, values), default=0), max(map(self._linear, values), default=1)
        if high - low <= 1e-9 * abs(high):
            low, high = low - 0.1 * (abs(low) or 10), high + 0.1 * (abs(high) or 10)
        step = axis.step or (math.ceil((high - low) / 8) if axis.logarithmic else _round_step((high - low) / 7))
        marks = [index * step for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]
        self.low, self.high = (marks[0], marks[-1]) if axis.caption else (low, high)
        self.ticks = [10.0**mark if axis.logarithmic else mark for mark in marks] if axis.caption else []

    def __call__(self, value: float) -> float:
        return self.start + (self.end - self.start) * (self._linear(value) - self.low) / (self.high - self.low)

    def _linear(self, value: float) -> float:
        return math.log10(value) if self.axis.logarithmic else value


def _round_step(least: float) -> float:
    decade = 10.0 ** math.floor(math.log10(least))
    return next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least)


def _frame(x: _Scale, y: _Scale, wording: Wording) -> Iterator[Path | Label]:
    width, height = x.end, y.start
    grid = [[(x(tick), 0), (x(tick), height)] for tick in x.ticks] + [[(0, y(t)), (width, y(t))] for t in y.ticks]
    yield Path(grid, _GRID)
    yield Path([[*rectangle(0, 0, width, height), (0, 0)]], Paint("faint"), 0.6)
    yield from (Label(wording.number(tick, 10), (x(tick), height + 11)) for tick in x.ticks)
    numbers = [Label(wording.number(tick, 10), (-4, y(tick) + 3), "end") for tick in y.ticks]
    yield from numbers
    if x.axis.caption:
        yield Label(_axis_title(x.axis, wording), (width / 2, height + 24))
    if y.axis.caption:
        indent = max(label_length(number.text) for number in numbers) + 10
        yield Label(_axis_title(y.axis, wording), (-indent, height / 2), upright=True)


def _axis_title(axis: Axis, wording: Wording) -> Rich:
    return wording.rich(axis.caption, ", " if axis.unit else "", UNIT_LABELS[axis.unit])


def _plotted(item: Curve | Marker | Level, x: _Scale, y: _Scale) -> Iterator[Path]:
    if isinstance(item, Marker):
        yield _sample(item, [(x(item.point[0]), y(item.point[1]))])
    elif isinstance(item, Level) and item.on == "y":
        yield _sample(item, [(x.start, y(item.value)), (x.end, y(item.value))])
    elif isinstance(item, Level):
        yield _sample(item, [(x(item.value), y.start), (x(item.value), y.end)])
    else:
        for finite, points in groupby(item.points, key=lambda point: math.isfinite(point[1])):
            run = [(x(across), y(up)) for across, up in points] if finite else []
            if item.filled and run:
                yield Path([[(run[0][0], y(0)), *run, (run[-1][0], y(0))]], None, fill=Paint(item.tone, 0.15))
            if run:
                yield _sample(item if len(run) > 1 else Marker("", run[0], item.tone), run)


def _sample(item: Curve | Marker | Level, run: Sequence[Point]) -> Path:
    """The item's line along `run`, or its dot in the middle of it."""
    paint = Paint(item.tone)
    if isinstance(item, Marker):
        middle = ((run[0][0] + run[-1][0]) / 2, run[0][1])
        return Path([arc(middle, 3.2)], Paint("paper"), fill=paint)
    if isinstance(item, Level):
        return Path([run], paint, 0.9, dashes=() if item.tone == "ink" else _DASHES)
    return Path([run], paint, 1.4, dashes=_DASHES if item.dashed else ())


def _zone(zone: Zone, x: _Scale, y: _Scale, wording: Wording) -> Iterator[Path | Label]:
    left, right, top, bottom = x(zone.left), x(zone.right), y(zone.upper), y(zone.lower)
    yield Path([rectangle(left, top, right, bottom)], Paint(zone.tone), 0.9, Paint(zone.tone, 0.22))
    yield Label(wording.rich(zone.label, tone=zone.tone), ((left + right) / 2, y.start + 11))
    for value, height in ((zone.upper, top - 2), (zone.lower, bottom + LABEL_SIZE - 1)):
        yield Label((Span("+" * (value > 0)), *wording.number(value)), (right + 3, height), "start")


def _legend(chart: Chart, wording: Wording, width: float, top: float) -> Iterator[Path | Label]:
    left = 0.0
    for item in chart.items:
        if isinstance(item, Zone) or not item.label:
            continue
        text = wording.rich(item.label)
        length = label_length(text) + 36
        if left and left + length > width + 14:
            left, top = 0.0, top + _LINE
        yield _sample(item, [(left, top - 3), (left + 18, top - 3)])
        yield Label(text, (left + 22, top), "start")
        left += length
