"""What a benchmark reports, and how it takes a time."""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable
from typing import NamedTuple


class Figure(NamedTuple):
    """A measured figure. It meets its `target`, if it has one, by staying below it."""

    name: str
    value: float
    unit: str
    target: float | None = None


def median_ms(action: Callable[[], object], repeats: int = 21, warm_up: bool = True) -> float:
    """The median CPU time of this process for one call."""
    if warm_up:
        action()
    times = []
    for _ in range(repeats):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    return 1000 * statistics.median(times)
