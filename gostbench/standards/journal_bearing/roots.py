"""The root finder of the heat balance and of the attitude angle. numpy has none."""

from __future__ import annotations

from collections.abc import Callable

_MOST_STEPS = 100


def falling_root(
    function: Callable[[float], float], low: float, high: float, start: float, slope: float, tolerance: float
) -> float:
    """Where `function` turns from positive to negative between `low` and `high`.

    Secant steps from `start`, the first along the guessed `slope`; a step that leaves the bracket, or does not shrink
    fast enough, halves the bracket instead. The answer is the last argument that `function` was called with.
    """
    x, y = start, function(start)
    earlier = latest = 2 * (high - low)
    for _ in range(_MOST_STEPS):
        low, high = (x, high) if y > 0 else (low, x)
        step = -y / slope if slope < 0 else high - low
        if abs(step) <= tolerance or high - low <= tolerance:
            return x
        if not low < x + step < high or abs(step) > earlier / 2:
            step = (low + high) / 2 - x
        earlier, latest = latest, abs(step)
        x, before, y = x + step, y, function(x + step)
        slope = (y - before) / step
    raise ArithmeticError("the iteration does not converge")
