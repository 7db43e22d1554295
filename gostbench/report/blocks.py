"""The document model, which every format lays out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..calc.figures import Tone
from .maths import Row
from .rich import Rich
from .scene import Scene


@dataclass(frozen=True)
class Heading:
    """Level 0 is the title. The text of any other starts with its number and a no-break space."""

    level: int
    text: str
    new_page: bool = False

    @property
    def number(self) -> str:
        return self.text.partition("\u00a0")[0]


@dataclass(frozen=True)
class Contents:
    """A list that leads to these headings."""

    headings: Sequence[Heading]


@dataclass(frozen=True)
class Paragraph:
    """`reference`, such as a clause, stands at the right margin. `marker` makes it an item of a list.

    An `aside` is small and indented, and belongs to what stands above it.
    """

    text: Rich
    reference: Rich = ()
    marker: str = ""
    keep_with_next: bool = False
    aside: bool = False


@dataclass(frozen=True)
class Banner:
    """A verdict and its reason."""

    title: Rich
    text: Rich
    tone: Tone


@dataclass(frozen=True)
class Equation:
    row: Row


class Column(NamedTuple):
    title: Rich
    share: float  # of the page's width
    centred: bool = False


@dataclass(frozen=True)
class Table:
    """A row of one cell is a heading across the table. Columns without titles make no header."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Rich]]

    @property
    def header(self) -> list[Rich]:
        titles = [column.title for column in self.columns]
        return titles if any(titles) else []


@dataclass(frozen=True)
class Figure:
    scene: Scene
    caption: Rich


Block = Heading | Contents | Paragraph | Banner | Equation | Table | Figure


@dataclass(frozen=True)
class Report:
    language: str
    title: str
    author: str
    program: str
    blocks: Sequence[Block]
