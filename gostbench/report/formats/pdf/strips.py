"""Lays each block out as strips across the page. A page may end between two strips."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, zip_longest

from ....calc.figures import rectangle
from ...blocks import Banner, Block, Column, Contents, Equation, Figure, Heading, Paragraph, Table
from ...breaking import break_lines
from ...rich import Rich, Span
from ...scene import Paint, Path
from .boxes import Box, Placed, line, picture, wrapped
from .formulas import formula_box

WIDTH = 496.0
_TEXT, _SMALL = 10.5, 9.0
_HEADINGS = (17.0, 13.0, 11.5, 10.5)
_LEADING = 1.25
_INDENT = 14.0
_PADDING = 3.0
_RULE = Paint("ink", 0.4)


@dataclass
class Strip:
    """`content` is placed from the strip's top left corner. `gap` stands above it, except at the top of a page."""

    height: float
    content: list[Placed] = field(default_factory=list)
    gap: float = 0.0
    keep_with_next: bool = False
    heading: Heading | None = None
    leads_to: Heading | None = None  # whose page number ends the strip
    header: Sequence[Strip] = ()  # repeated above it on a new page


def strips(block: Block, language: str) -> list[Strip]:
    match block:
        case Heading():
            size = _HEADINGS[block.level]
            found = _together(_lines((Span(block.text, bold=True),), size, 0, WIDTH), 0.95 * size, keep_last=True)
            found[0].heading = block
            return found
        case Contents():
            found = [strip for heading in block.headings for strip in _contents_line(heading)]
            found[0].gap = 4
            return found
        case Paragraph() if block.aside:
            return _together(_lines(block.text, _SMALL, _INDENT, WIDTH - _INDENT), 1, block.keep_with_next)
        case Paragraph():
            return _paragraph(block)
        case Banner():
            return _together(_banner(block), 8)
        case Equation():
            lines = break_lines(block.row, (WIDTH - _INDENT) / _TEXT - 1, language)
            return _together([_fitted(formula_box(row, _TEXT), _INDENT) for row in lines], 0)
        case Table():
            return _table(block)
        case Figure():
            box = picture(block.scene)
            caption = _lines(block.caption, _SMALL + 0.5, 0, WIDTH, centred=True)
            return _together([_fitted(box, max(0, (WIDTH - box.width) / 2)), *caption], 8)


def page_number(number: int) -> Placed:
    """At the end of a line of the contents."""
    box = line((Span(str(number)),), _SMALL)
    return Placed(box, WIDTH - box.width, 0.92 * _SMALL)


def _contents_line(heading: Heading) -> list[Strip]:
    found = _together(_lines((Span(heading.text),), _SMALL, 0, WIDTH - 30), 1)
    (text,) = found[-1].content
    assert isinstance(text.item, Box)
    dots = Path([[(text.item.width + 4, text.y), (WIDTH - 16, text.y)]], _RULE, dashes=(0.6, 2.4))
    found[-1].content.append(Placed(dots))
    found[-1].leads_to = heading
    return found


def _together(found: list[Strip], gap: float, keep_last: bool = False) -> list[Strip]:
    for strip in found:
        strip.keep_with_next = True
    found[0].gap, found[-1].keep_with_next = gap, keep_last
    return found


def _lines(rich: Rich, size: float, left: float, width: float, centred: bool = False) -> list[Strip]:
    return [
        Strip(_LEADING * size, [Placed(box, left + centred * (width - box.width) / 2, 0.92 * size)])
        for box in wrapped(rich, size, width)
    ]


def _side_by_side(columns: Sequence[Sequence[Strip]]) -> list[Strip]:
    return [
        Strip(max(strip.height for strip in level), [placed for strip in level for placed in strip.content])
        for level in zip_longest(*columns, fillvalue=Strip(0))
    ]


def _fitted(box: Box, left: float) -> Strip:
    """Made smaller if it is too wide."""
    scale = min(1.0, (WIDTH - left) / box.width)
    return Strip((box.ascent + box.descent) * scale + 5, [Placed(box, left, box.ascent * scale + 3, scale)])


def _paragraph(paragraph: Paragraph) -> list[Strip]:
    sources = wrapped(paragraph.reference, _SMALL, 0.35 * WIDTH)
    margin = [Strip(_LEADING * _TEXT, [Placed(box, WIDTH - box.width, 0.92 * _TEXT)]) for box in sources]
    left = _INDENT if paragraph.marker else 0
    right = max(box.width for box in sources) + _INDENT if paragraph.reference else 0
    marker = [Strip(0, [Placed(line((Span(paragraph.marker),), _TEXT), 2, 0.92 * _TEXT)])]
    found = _side_by_side([marker, _lines(paragraph.text, _TEXT, left, WIDTH - left - right), margin])
    return _together(found, 4, paragraph.keep_with_next)


def _banner(banner: Banner) -> list[Strip]:
    title, text = (_lines(rich, size, 11, WIDTH - 18) for rich, size in ((banner.title, 13), (banner.text, _TEXT)))
    found = [Strip(5), *title, *text, Strip(6)]
    for strip in found:
        strip.content[:0] = [_shade(strip, WIDTH, Paint(banner.tone, 0.09)), _shade(strip, 3.5, Paint(banner.tone))]
    return found


def _shade(strip: Strip, width: float, paint: Paint) -> Placed:
    # Reaches into the next strip, or a viewer would show a seam.
    return Placed(Path([rectangle(0, 0, width, strip.height + 0.4)], None, fill=paint))


def _table(table: Table) -> list[Strip]:
    header = _together(_row(table.header, table.columns, shaded=True), 0, keep_last=True) if table.header else []
    found = list(header)
    for index, cells in enumerate(table.rows):
        across = len(cells) == 1
        row = _row(cells, [Column((), 1)] if across else table.columns, shaded=across)
        # No single row of a table stands alone on a page.
        keep = across or (index in (0, len(table.rows) - 2) and len(table.rows) > 1)
        for strip in _together(row, 0, keep):
            strip.header = header
            found.append(strip)
    found[0] = Strip(found[0].height, found[0].content, 7, keep_with_next=True)
    return found


def _row(cells: Sequence[Rich], columns: Sequence[Column], shaded: bool) -> list[Strip]:
    edges = [0.0, *accumulate(column.share * WIDTH for column in columns)]
    texts = [
        _lines(cell, _SMALL, left + _PADDING, column.share * WIDTH - 2 * _PADDING, column.centred)
        for cell, column, left in zip(cells, columns, edges, strict=False)
    ]
    found = [Strip(2), *_side_by_side(texts), Strip(1.5)]
    for strip in found:
        rules = list(_rules(strip, edges, strip is found[0], strip is found[-1]))
        strip.content[:0] = [_shade(strip, WIDTH, Paint("ink", 0.07))] * shaded + [Placed(Path(rules, _RULE, 0.4))]
    return found


def _rules(strip: Strip, edges: Sequence[float], first: bool, last: bool) -> Iterator[list[tuple[float, float]]]:
    yield from ([(edge, 0), (edge, strip.height)] for edge in edges)
    yield from ([(0, y), (WIDTH, y)] for y in [0.0] * first + [strip.height] * last)
