"""Plain-text tables and paragraphs."""

from __future__ import annotations

import shutil
import textwrap
from collections.abc import Collection, Sequence

from ..calc.text import localise

_NARROWEST = 60


def table(rows: Sequence[Sequence[str]], language: str, right: Collection[int] = (), indent: str = "  ") -> list[str]:
    """Aligned columns, those in `right` to the right. A column without any text is left out."""
    cells = [[" ".join(localise(cell, language).split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        indent
        + "  ".join(
            cell.rjust(width) if column in right else cell.ljust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
            if width
        ).rstrip()
        for row in cells
    ]


def paragraph(text: str, language: str, first: str = "") -> list[str]:
    """Wrapped on a terminal; in a pipe it stays one line, for grep. `first` goes before its first line."""
    width = max(shutil.get_terminal_size((1_000_000, 1)).columns - 1, _NARROWEST)
    text = " ".join(localise(text, language).split())
    return textwrap.wrap(text, width, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False)
