"""Drawings and charts as plain data. A check's `drawing.py` and `charts.py` make them, and `report/` draws them.

`drawing.py` has `draw(choices, sizes) -> Drawing`. `choices` are the inputs known so far and decide what is drawn;
`sizes` are the numbers to draw to scale, and any that is absent takes a typical value.
`charts.py` has `charts(result) -> list[Chart | Boundary]`.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple

Point = tuple[float, float]
Side = Literal["left", "right", "above", "below"]
Fill = Literal["hatched", "counter_hatched", "cross_hatched", "plain", "dark", "oil"]
Tone = Literal["ink", "faint", "first", "second", "good", "doubtful", "bad"]


class Part(NamedTuple):
    """A closed outline in mm, with y upwards. It hides the shapes before it."""

    outline: Sequence[Point]
    fill: Fill = "hatched"


class Line(NamedTuple):
    points: Sequence[Point]
    kind: Literal["centre", "edge", "thin"] = "centre"


class Dimension(NamedTuple):
    """The input or result `name`, between two points: on a `side` of the drawing, or else right between them.

    A `half` dimension is a diameter whose `start` is the axis, so it has one arrow. One between the points has its
    label `reach` mm beyond the end.
    """

    name: str
    start: Point
    end: Point
    side: Side | None = None
    half: bool = False
    reach: float = 0.0


class Angle(NamedTuple):
    """An arc about `apex` between two directions, in degrees from x."""

    name: str
    apex: Point
    radius: float
    start: float
    end: float


class Leader(NamedTuple):
    """A label that points at `point` from `direction`, in degrees from x, and stands `reach` mm away."""

    name: str
    point: Point
    direction: float
    reach: float


class Load(NamedTuple):
    """An arrow whose tip is at `point` and whose tail lies in `direction`, in degrees from x."""

    name: str
    point: Point
    direction: float


Mark = Dimension | Angle | Leader | Load


class Drawing(NamedTuple):
    caption: str
    shapes: Sequence[Part | Line]
    marks: Sequence[Mark]
    size: float = 1.0  # in a report, against the usual


class Axis(NamedTuple):
    """An axis covers its data and `include`. One without a caption has no scale."""

    caption: str = ""
    unit: str = ""
    include: Sequence[float] = ()
    logarithmic: bool = False
    step: float | None = None


class Curve(NamedTuple):
    """A line with an entry in the legend. A point whose y is NaN makes a gap."""

    label: str
    points: Sequence[Point]
    tone: Tone = "first"
    dashed: bool = False
    filled: bool = False


class Marker(NamedTuple):
    label: str
    point: Point
    tone: Tone = "ink"


class Level(NamedTuple):
    """A line across the whole chart, at `value` on the axis `on`."""

    label: str
    value: float
    tone: Tone = "bad"
    on: Literal["x", "y"] = "y"


class Zone(NamedTuple):
    """A tolerance zone: a box named under the chart, with its limits written beside it."""

    label: str
    left: float
    right: float
    lower: float
    upper: float
    tone: Tone = "first"


class Chart(NamedTuple):
    caption: str
    x: Axis
    y: Axis
    items: Sequence[Curve | Marker | Level | Zone]


class Boundary(NamedTuple):
    """A chart whose points the report is to find: the greatest `load` that passes at each value `over` of `along`."""

    caption: str
    label: str
    point_label: str  # of the result's own point
    inputs: Mapping[str, Any]
    load: str
    along: str
    over: Sequence[float]


def sized(sizes: Mapping[str, Any], name: str, typical: float) -> float:
    return float(sizes.get(name, typical))


def polar(centre: Point, radius: float, degrees: float) -> Point:
    angle = math.radians(degrees)
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def arc(centre: Point, radius: float, start: float = 0, end: float = 360) -> list[Point]:
    """Points from `start` to `end` degrees; by default a circle."""
    count = max(4, math.ceil(abs(end - start) / 5))
    return [polar(centre, radius, start + (end - start) * index / count) for index in range(count + 1)]


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def axis(left: float, right: float, y: float = 0) -> Line:
    return Line([(left, y), (right, y)])


def both_sides(part: Part) -> list[Part]:
    """The part and its mirror image in the x axis."""
    return [part, part._replace(outline=[(x, -y) for x, y in part.outline])]
