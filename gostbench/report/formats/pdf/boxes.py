"""Set text, and boxes of it. Lengths are in points, with y downwards from the baseline."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from ....calc.figures import Tone
from ....calc.units import UNIT_LABELS
from ...metrics import SCRIPT_RISES, SCRIPT_SIZE
from ...rich import Rich, Span
from ...scene import ANCHOR_SHARES, Label, Path, Scene
from .fonts import Font, font_for

_WORDS = re.compile("[^ ]+ *| +")
_UNITS = {spelling for label in UNIT_LABELS.values() for spelling in (label.en, label.ru) if spelling}


class Run(NamedTuple):
    """Letters of one font."""

    text: str
    font: Font
    size: float
    tone: Tone = "ink"
    stretch: float = 1.0  # of their height


class Placed(NamedTuple):
    """Its item is scaled and, if `upright`, turned to read from bottom to top."""

    item: Box | Run | Path
    x: float = 0.0
    y: float = 0.0
    scale: float = 1.0
    upright: bool = False


class Box(NamedTuple):
    width: float
    ascent: float
    descent: float
    content: Sequence[Placed] = ()


def in_a_row(boxes: Iterable[Box]) -> Box:
    content, width, ascent, descent = [], 0.0, 0.0, 0.0
    for box in boxes:
        content.append(Placed(box, width))
        width, ascent, descent = width + box.width, max(ascent, box.ascent), max(descent, box.descent)
    return Box(width, ascent, descent, content)


def line(rich: Rich, size: float) -> Box:
    boxes: list[Box] = []
    for before, span in pairwise((Span(""), *rich)):
        box = span_box(span, size)
        if (before.shift, span.shift) == ("sub", "sup"):
            below = boxes.pop()
            box = box._replace(
                width=max(below.width, box.width), content=[Placed(below, 0, 0.04 * size), Placed(box, 0, -0.08 * size)]
            )
        boxes.append(box)
    return in_a_row(boxes)


@lru_cache(maxsize=4096)
def span_box(span: Span, size: float) -> Box:
    drop, own_size = -SCRIPT_RISES[span.shift] * size, size * (SCRIPT_SIZE if span.shift else 1)
    content, width = [], 0.0
    for font, letters in groupby(span.text, key=lambda letter: font_for(letter, span.bold, span.italic)):
        text = "".join(letters)
        content.append(Placed(Run(text, font, own_size, span.tone), width, drop))
        width += own_size * sum(map(font.width, text))
    return Box(width, 0.72 * size, 0.22 * size, content)


def wrapped(rich: Rich, size: float, width: float) -> list[Box]:
    """Lines no wider than `width`; one at least."""
    lines: list[list[Span]] = [[]]
    filled = 0.0
    for word in _words(rich, size, width):
        if lines[-1] and filled + _width(_trimmed(word), size) > width:
            lines.append([])
            filled = 0.0
        lines[-1] += word
        filled += _width(word, size)
    return [line(_joined(_trimmed(spans)), size) for spans in lines]


def picture(scene: Scene) -> Box:
    """With its top on the baseline."""
    content = [Placed(item) if isinstance(item, Path) else _label(item) for item in scene.items]
    return Box(scene.width, 0, scene.height, content)


def _label(label: Label) -> Placed:
    text = line(label.text, label.size)
    anchored = text._replace(content=[Placed(text, -ANCHOR_SHARES[label.anchor] * text.width)])
    return Placed(anchored, *label.point, upright=label.upright)


def _words(rich: Rich, size: float, width: float) -> Iterator[list[Span]]:
    """Each with the spaces after it. A word wider than a line comes letter by letter."""
    words: list[list[Span]] = [[]]
    for span in rich:
        for piece in _WORDS.findall(span.text):
            if not words[-1] and len(words) > 1 and _is_unit_of(words[-2][-1].text, piece):
                words.pop()
            words[-1].append(span._replace(text=piece))
            if piece.endswith(" "):
                words.append([])
    for word in filter(None, words):
        if _width(_trimmed(word), size) <= width:
            yield word
        else:
            yield from ([span._replace(text=letter)] for span in word for letter in span.text)


def _is_unit_of(number: str, word: str) -> bool:
    return number.rstrip()[-1:].isdigit() and word.rstrip(" .,;:)") in _UNITS


def _width(spans: Sequence[Span], size: float) -> float:
    return sum(span_box(span, size).width for span in spans)


def _trimmed(spans: Sequence[Span]) -> list[Span]:
    return [*spans[:-1], *(last._replace(text=last.text.rstrip(" ")) for last in spans[-1:])]


def _joined(spans: Sequence[Span]) -> Rich:
    styles = groupby(spans, key=lambda span: span._replace(text=""))
    return tuple(style._replace(text="".join(span.text for span in alike)) for style, alike in styles)
