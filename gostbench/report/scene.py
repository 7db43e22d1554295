"""A picture as lines and labels, in points with y downwards."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from ..calc.figures import Point, Tone
from .metrics import rich_width
from .rich import Rich

Colour = Tone | Literal["paper"]
Anchor = Literal["start", "middle", "end"]

COLOURS: Mapping[str, str] = {
    "paper": "#ffffff",
    "ink": "#1a1a1a",
    "faint": "#666666",
    "first": "#1f5fa8",
    "second": "#b3611a",
    "good": "#1b7a3a",
    "doubtful": "#966400",
    "bad": "#c01c1c",
}
_ON_DARK_PAPER = {
    "ink": "#e6e6e6",
    "faint": "#a8a8a8",
    "first": "#6fb1f5",
    "second": "#f0a35c",
    "good": "#5fcf84",
    "doubtful": "#e6bb4a",
    "bad": "#ff7b72",
}
LABEL_SIZE = 9.0
ANCHOR_SHARES = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Paint(NamedTuple):
    """A colour, thinned with the paper's to `strength`."""

    colour: Colour = "ink"
    strength: float = 1.0

    def rgb(self, colours: Mapping[str, str] = COLOURS) -> tuple[int, ...]:
        own, paper = (bytes.fromhex(colours[name][1:]) for name in (self.colour, "paper"))
        return tuple(round(b + (a - b) * self.strength) for a, b in zip(own, paper, strict=True))

    def hex(self, colours: Mapping[str, str] = COLOURS) -> str:
        return "#" + bytes(self.rgb(colours)).hex()


class Path(NamedTuple):
    """One or more runs of points. A path with a `fill` is closed."""

    runs: Sequence[Sequence[Point]]
    stroke: Paint | None = Paint()
    width: float = 0.5
    fill: Paint | None = None
    dashes: tuple[float, ...] = ()
    name: str = ""  # the input that it belongs to


class Label(NamedTuple):
    """Text whose baseline passes through `point`; if `upright` it reads from bottom to top."""

    text: Rich
    point: Point
    anchor: Anchor = "middle"
    upright: bool = False
    size: float = LABEL_SIZE
    name: str = ""

    @property
    def corners(self) -> list[Point]:
        length = label_length(self.text, self.size)
        start = -length * ANCHOR_SHARES[self.anchor]
        top, bottom = -0.8 * self.size, 0.25 * self.size
        offsets = [(start, top), (start + length, top), (start + length, bottom), (start, bottom)]
        x, y = self.point
        return [(x + across, y - along) if self.upright else (x + along, y + across) for along, across in offsets]


class Scene(NamedTuple):
    width: float
    height: float
    items: Sequence[Path | Label]


def palette(own: Mapping[str, str] | None) -> Mapping[str, str]:
    """All colours, where `own` gives some as #rrggbb. The rest are made readable on its paper."""
    own = own or {}
    dark = sum(Paint("paper").rgb({**COLOURS, **own})) < 3 * 128
    return {**COLOURS, **(_ON_DARK_PAPER if dark else {}), **own}


def label_length(text: Rich, size: float = LABEL_SIZE) -> float:
    """With room for a wider font."""
    return 1.08 * size * rich_width(text)


def cropped(items: Sequence[Path | Label], margin: float = 4) -> Scene:
    """The scene that just holds `items`."""
    xs, ys = zip(*(point for item in items for point in _points(item)), strict=True)
    left, top = min(xs) - margin, min(ys) - margin
    moved = [
        item._replace(point=(item.point[0] - left, item.point[1] - top))
        if isinstance(item, Label)
        else item._replace(runs=[[(x - left, y - top) for x, y in run] for run in item.runs])
        for item in items
    ]
    return Scene(max(xs) + margin - left, max(ys) + margin - top, moved)


def arrow_head(tip: Point, tail: Point, paint: Paint, length: float = 6.0) -> Path:
    angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    barbs = [(tip[0] + length * math.cos(angle + s), tip[1] + length * math.sin(angle + s)) for s in (-0.2, 0.2)]
    return Path([[tip, *barbs]], None, fill=paint)


def _points(item: Path | Label) -> Iterator[Point]:
    for run in [item.corners] if isinstance(item, Label) else item.runs:
        yield from run
