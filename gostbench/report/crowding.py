"""Keeps a drawing's labels off each other and off its lines."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise

from ..calc.figures import Point
from .scene import Label, Path

Bounds = tuple[float, float, float, float]
_LABEL_ON_LABEL = 100


class Crowd:
    """What is on the sheet so far."""

    def __init__(self) -> None:
        self.labels: list[Bounds] = []
        self.lines: list[tuple[Point, Point]] = []

    def add(self, items: Sequence[Path | Label]) -> None:
        self.labels += _labels(items)
        self.lines += _lines(items)

    def clearest(self, alternatives: Iterable[Sequence[Path | Label]]) -> Sequence[Path | Label]:
        """The first alternative that covers nothing, or else the one that covers least."""
        tried = []
        for items in alternatives:
            if not (clashes := self._clashes(items)):
                return items
            tried.append((clashes, items))
        return min(tried, key=lambda pair: pair[0])[1]

    def _clashes(self, items: Sequence[Path | Label]) -> int:
        labels = _labels(items)
        return (
            _LABEL_ON_LABEL * sum(_overlap(own, other) for own in labels for other in self.labels)
            + sum(_crosses(line, own) for own in labels for line in self.lines)
            + sum(_crosses(line, other) for line in _lines(items) for other in self.labels)
        )


def _labels(items: Sequence[Path | Label]) -> list[Bounds]:
    corners = [tuple(zip(*item.corners, strict=True)) for item in items if isinstance(item, Label)]
    return [(min(xs), min(ys), max(xs), max(ys)) for xs, ys in corners]


def _lines(items: Sequence[Path | Label]) -> list[tuple[Point, Point]]:
    return [
        pair for item in items if isinstance(item, Path) and item.stroke for run in item.runs for pair in pairwise(run)
    ]


def _overlap(one: Bounds, other: Bounds) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def _crosses(line: tuple[Point, Point], bounds: Bounds) -> bool:
    (x1, y1), (x2, y2) = line
    if not _overlap((min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)), bounds):
        return False
    sides = {(x2 - x1) * (y - y1) > (y2 - y1) * (x - x1) for x in bounds[::2] for y in bounds[1::2]}
    return len(sides) == 2
