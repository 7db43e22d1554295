"""Finding an equal item among many without comparing it with each."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Generic, TypeVar

_Item = TypeVar("_Item")


class Shelves(Generic[_Item]):
    """Items filed by group and by a length; `near` yields at least those within `width` of it."""

    def __init__(self, width: float = 0.1) -> None:
        self._width = width
        self._shelves: dict[tuple[Hashable, int], list[_Item]] = defaultdict(list)

    def add(self, group: Hashable, distance: float, item: _Item) -> None:
        self._shelves[group, round(distance / self._width)].append(item)

    def near(self, group: Hashable, distance: float) -> Iterator[_Item]:
        shelf = round(distance / self._width)
        for neighbour in (shelf, shelf - 1, shelf + 1):
            yield from self._shelves.get((group, neighbour), ())
