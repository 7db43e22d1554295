"""Fills A4 pages with strips, and numbers them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ....calc.text import Text, localise
from ...blocks import Heading, Report
from ...rich import Span
from ...scene import Paint, Path
from .boxes import Placed, line, wrapped
from .file import PAGE_HEIGHT, Bookmark, pdf_file
from .strips import WIDTH, Strip, page_number, strips

# The left margin is 20 mm, for binding.
_LEFT, _TOP, _BOTTOM = 56.7, 45.0, PAGE_HEIGHT - 56
_FOOTER = 8.0


def render(report: Report) -> bytes:
    pages: list[list[Placed]] = [[]]
    bookmarks = []
    pages_of: dict[Heading, int] = {}
    pointers: list[tuple[Heading, list[Placed], float]] = []
    top = _TOP
    for group in _groups([strip for block in report.blocks for strip in strips(block, report.language)]):
        first = group[0]
        if pages[-1] and (top + _height(group) > _BOTTOM or (first.heading and first.heading.new_page)):
            pages.append([])
            top = _TOP
            group = [*first.header, *group]
        for strip in group:
            top += strip.gap if pages[-1] else 0
            if strip.heading and strip.heading.level:
                bookmarks.append(Bookmark(strip.heading.level, strip.heading.text, len(pages) - 1, top))
                pages_of[strip.heading] = len(pages)
            if strip.leads_to:
                pointers.append((strip.leads_to, pages[-1], top))
            pages[-1] += [_on_page(placed, top) for placed in strip.content]
            top += strip.height
    for heading, page, top in pointers:
        page.append(_on_page(page_number(pages_of[heading]), top))
    for number, page in enumerate(pages, 1):
        page += _footer(report, number, len(pages))
    return pdf_file(report, pages, bookmarks)


def _on_page(placed: Placed, top: float) -> Placed:
    return placed._replace(x=placed.x + _LEFT, y=placed.y + top)


def _height(group: Sequence[Strip]) -> float:
    return sum(strip.gap + strip.height for strip in group)


def _groups(all_strips: Sequence[Strip]) -> Iterator[list[Strip]]:
    """Strips that stay on one page, unless they would fill most of it."""
    group: list[Strip] = []
    for strip in all_strips:
        group.append(strip)
        if not strip.keep_with_next or _height(group) > 0.6 * (_BOTTOM - _TOP):
            yield group
            group = []
    if group:
        yield group


def _footer(report: Report, number: int, count: int) -> list[Placed]:
    page = localise(Text("Page {0} of {1}", "Лист {0} из {1}").format(number, count), report.language)
    right = line((Span(f"{report.program}  ·  {page}", tone="faint"),), _FOOTER)
    title = wrapped((Span(report.title[:200], tone="faint"),), _FOOTER, WIDTH - right.width - 20)[0]
    baseline = _BOTTOM + 24
    rule = Path([[(0, 0), (WIDTH, 0)]], Paint("ink", 0.3), 0.4)
    return [
        Placed(rule, _LEFT, baseline - 11),
        Placed(title, _LEFT, baseline),
        Placed(right, _LEFT + WIDTH - right.width, baseline),
    ]
