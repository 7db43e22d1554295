"""The standards' tables, read on first use."""

from __future__ import annotations

import csv
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from enum import Enum
from functools import cache

from .resources import resource_folder
from .text import Text

Row = Mapping[str, str]


class Certainty(Enum):
    """How sure a looked-up figure is; the value is its caption."""

    PRINTED = Text("as printed in the standard", "по тексту стандарта")
    REPAIRED = Text("restored from a damaged copy", "восстановлено по повреждённой копии")
    SECONDARY = Text("from a secondary source", "по вторичному источнику")
    CALCULATED = Text("calculated, not tabulated", "рассчитано, не из таблицы")
    SUBSTITUTE = Text("substituted from a similar entry", "принято по аналогу")
    RECALLED = Text("recalled, unconfirmed", "по памяти, не подтверждено")


@cache
def read_table(name: str) -> tuple[Row, ...]:
    """The rows of `tables/<name>.csv`, without its `#` comments."""
    with (resource_folder("tables") / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(line for line in file if not line.startswith("#")))


@cache
def read_curve(name: str, x_column: str, y_column: str) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Two numeric columns, without the rows whose y is empty."""
    rows = [row for row in read_table(name) if row[y_column]]
    return tuple(float(row[x_column]) for row in rows), tuple(float(row[y_column]) for row in rows)


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear, over rising `xs`. Unlike `numpy.interp` it refuses to leave the table, so callers check the range."""
    slack = 1e-9 * max(1.0, abs(x))
    if not xs[0] - slack <= x <= xs[-1] + slack:
        raise ValueError(f"{x} is outside the table, {xs[0]} to {xs[-1]}")
    upper = bisect_right(xs, x)
    if upper == 0:
        return ys[0]
    if upper == len(xs):
        return ys[-1]
    share = (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1])
    return ys[upper - 1] + share * (ys[upper] - ys[upper - 1])
