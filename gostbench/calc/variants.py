"""How a check tells `sizing/` what a designer may change. Its `sizing.py` has any of these:

`knobs(state) -> Iterable[Knob]`: the single changes worth offering for a failed check.
`candidates(state, sources) -> Iterable[Candidate]`: the standard sizes, smallest first. `state` also holds those of
`FILTERS`, inputs of the selection alone, that were given.
`consequences(state, sources, changed) -> dict`: what else would change in the model with the `changed` inputs.
`WINDOW`, a `Setting`: an input that must be neither too low nor too high.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from .declarations import State
from .errors import InputError
from .result import Result, Source
from .text import Text, join
from .units import quantity_text

Sources = Mapping[str, Source]
FROM_MODEL: tuple[Source, ...] = ("model", "assumed")
Size = TypeVar("Size")

_SAME_BORE = 0.1  # mm
_NO_SUCH_BORE = Text(
    "bore_diameter = {bore} mm: the table can rate no bearing of this type and bore, only {held} mm.",
    "bore_diameter = {bore} мм: в таблице нет данных для подшипника этого типа с таким отверстием; есть {held} мм.",
)


class Knob(NamedTuple):
    """An input that may move from its value towards `end`, or else take one of `options`, the nearest first.

    `twins` have the same value, or take it when they are not given, and move with it.
    """

    name: str
    end: float = 0.0
    options: Sequence[Any] = ()
    twins: tuple[str, ...] = ()


class Candidate(NamedTuple):
    """A standard size or fit. An input that is None is taken away. `choice` picks the size on a standard part."""

    name: str
    inputs: Mapping[str, Any]
    choice: Mapping[str, Any] = {}
    warnings: Sequence[str] = ()


class Setting(NamedTuple):
    name: str
    title: str
    closed: str  # a sentence for when no value passes
    reach: Callable[[Result], tuple[float, float]]  # a range that is sure to hold the window
    describe: Callable[[Result, Result], Sequence[str]]  # sentences on the results at its two ends


def lessened(state: State, *names: str) -> Iterator[Knob]:
    """Those of these loads that act, towards zero."""
    return (Knob(name) for name in names if state.get(name))


def scaled(state: State, factor: float, *names: str) -> Iterator[Knob]:
    """Those of these inputs that have a value, up or down to `factor` times it."""
    return (Knob(name, factor * state[name]) for name in names if state.get(name))


def with_bore(sizes: Sequence[tuple[float, Size]], state: State, sources: Sources, least: float) -> list[Size]:
    """Of pairs of a bore and a size: those of a `bore_diameter` that the user set, or else no smaller than it is now.

    `least` is the present bore where none is given.
    """
    bore = state.get("bore_diameter", least)
    if "bore_diameter" not in state or sources["bore_diameter"] in FROM_MODEL:
        return [size for own, size in sizes if own >= bore - _SAME_BORE]
    matching = [size for own, size in sizes if abs(own - bore) <= _SAME_BORE]
    if not matching:
        held = join("; ", [quantity_text(own, "") for own in dict.fromkeys(own for own, _ in sizes)])
        raise InputError(_NO_SUCH_BORE.format(bore=float(bore), held=held), "bore_diameter")
    return matching
