"""Finds where the verdict turns as one number changes.

Utilisation is not monotonic, so a range is sampled first. Between two samples with the same verdict the search looks
closer where they fail for different reasons, and where utilisation has a dip or a peak. Each turn is then bisected.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from ..calc.errors import InputError
from ..calc.result import Result

_INTERVALS = 16
_WHOLE_NUMBERS_TRIED = 64
# Samples this close to the ends show a dip or a peak in the first and the last interval.
_BESIDE_END = 0.02
# Each narrows a dip or a peak by about a quarter.
_CLOSER_LOOKS = 16


class Trial(NamedTuple):
    """The check at one value: a result, or the reason why there is none. An end that is left out has neither."""

    value: float
    result: Result | None = None
    refusal: InputError | None = None

    @property
    def passed(self) -> bool:
        return self.result is not None and self.result.passed

    @property
    def faults(self) -> frozenset[str]:
        """What stands in the way of a pass. With no load nothing does, though that is no pass either."""
        if self.result is None:
            return frozenset([f"refused {self.refusal.names}"] if self.refusal else [])
        accepted = self.result.inputs["accept_outside_scope"]
        criteria = (item for row in self.result.cases or [self.result] for item in row.criteria.values())
        return frozenset(
            item.declaration.name for item in criteria if not (item.passed or (accepted and item.declaration.scope))
        )

    @property
    def margin(self) -> float:
        """How far utilisation is from changing the verdict."""
        utilisation = self.result.utilisation if self.result else None
        if utilisation is None or bool(self.faults) != (utilisation > 1):
            return math.inf
        return abs(utilisation - 1)


class Turn(NamedTuple):
    """Two neighbouring values, of which one passes."""

    passing: Trial
    failing: Trial


@dataclass
class Search:
    """From `start` to `end`, which may be the lower, among numbers of `digits` significant digits."""

    calculate: Callable[[float], Result]
    start: float
    end: float
    digits: int = 7
    whole: bool = False
    intervals: int = _INTERVALS
    trials: dict[float, Trial] = field(default_factory=dict)

    def turns(self) -> Iterator[Turn]:
        """In order from `start`; nothing is calculated beyond the sample after the last turn that is asked for."""
        before = None
        for first, second in pairwise(map(self.trial, self.samples())):
            stops = [first, second]
            hidden = before and self._hidden_verdict(before, first, second)
            if hidden and (hidden.value - first.value) * (second.value - first.value) > 0:
                stops.insert(1, hidden)
            elif before and hidden:
                stops[:0] = [before, hidden]
            for near, far in pairwise(stops):
                yield from self._turns_between(near, far)
            before = None if hidden else first

    def samples(self) -> list[float]:
        if self.whole and abs(self.end - self.start) <= _WHOLE_NUMBERS_TRIED:
            step = 1 if self.end > self.start else -1
            return list(range(int(self.start), int(self.end) + step, step))
        steps = (_BESIDE_END, *range(1, self.intervals), self.intervals - _BESIDE_END)
        inner = (self._inside(self.start, self.end, step / self.intervals) for step in steps)
        return list(dict.fromkeys([self.start, *(value for value in inner if value is not None), self.end]))

    def trial(self, value: float) -> Trial:
        if value not in self.trials:
            try:
                self.trials[value] = Trial(value, self.calculate(value))
            except InputError as refusal:
                self.trials[value] = Trial(value, refusal=refusal)
        return self.trials[value]

    def _turns_between(self, near: Trial, far: Trial) -> Iterator[Turn]:
        if near.faults & far.faults or not (near.faults or far.faults):
            return
        # The limit may lie many decades nearer to a load of zero than the next sample does.
        value = None if near.passed or near.faults else self._inside(near.value, far.value, 0.1)
        if value is None:
            value = self._inside(near.value, far.value)
        if value is not None:
            middle = self.trial(value)
            yield from self._turns_between(near, middle)
            yield from self._turns_between(middle, far)
        elif near.passed or far.passed:
            yield Turn(near, far) if near.passed else Turn(far, near)

    def _hidden_verdict(self, near: Trial, best: Trial, far: Trial) -> Trial | None:
        """Follows a dip among failures, or a peak among passes, until the verdict differs."""
        alike = near.faults & best.faults and best.faults & far.faults
        if best.margin == math.inf or not (alike or (near.passed and best.passed and far.passed)):
            return None
        for _ in range(_CLOSER_LOOKS):
            if abs(near.value - best.value) > abs(far.value - best.value):
                near, far = far, near
            slope = max((side.margin - best.margin) / abs(side.value - best.value) for side in (near, far))
            # A dip is hardly much steeper inside than at its rim.
            if not best.margin <= min(near.margin, far.margin, 2 * slope * abs(far.value - best.value)):
                return None
            value = self._inside(best.value, far.value)
            if value is None:
                return None
            probe = self.trial(value)
            if probe.passed != best.passed:
                return probe
            near, best, far = (best, probe, far) if probe.margin < best.margin else (near, best, probe)
        return None

    def _inside(self, first: float, second: float, share: float = 0.5) -> float | None:
        """A round number strictly between the two, on a logarithmic scale where they are far apart."""
        low, high = sorted((first, second))
        is_wide = low > 0 and high > 10 * low
        value = first * (second / first) ** share if is_wide else first + share * (second - first)
        # Without a floor, a turn at zero would be followed for ever.
        smallest = min(filter(None, (abs(self.start), abs(self.end)))) * 10.0**-self.digits
        places = self.digits - 1 - math.floor(math.log10(max(abs(value), smallest)))
        value = round(value) if self.whole else round(value, places) + 0.0
        return value if low < value < high else None
