"""Sets a formula in boxes."""

from __future__ import annotations

from ...breaking import BAR_GAP, spaces
from ...maths import Atom, Fenced, Fraction, Node, Root, Row, Scripts
from ...metrics import SCRIPT_SIZE
from ...rich import Span
from ...scene import Path
from .boxes import Box, Placed, Run, in_a_row, span_box
from .fonts import font_for

# In ems: the height of a minus sign, the thickness of a rule, and the middle and the height of a bracket.
_AXIS = 0.26
_RULE = 0.05
_BRACKET_MIDDLE = 0.25
_BRACKET_HEIGHT = 0.86
_BAR_HEIGHT = 0.68  # from the baseline


def formula_box(row: Row, size: float) -> Box:
    return in_a_row(_node(node, size) for node in row)


def _node(node: Node, size: float) -> Box:
    match node:
        case Atom():
            italic = node.kind == "italic"
            box = span_box(Span(node.text, italic=italic), size)
            before, after = spaces(node)
            return box._replace(
                width=box.width + (before + after + 0.04 * italic) * size, content=[Placed(box, before * size)]
            )
        case Scripts():
            return _scripts(node, size)
        case Fraction():
            return _fraction(formula_box(node.numerator, size), formula_box(node.denominator, size), size)
        case Root():
            return _root(formula_box(node.body, size), size)
        case Fenced():
            body = formula_box(node.body, size)
            if node.brackets == "||":
                return in_a_row((_bar(body, size), body, _bar(body, size)))
            left, right = (_bracket(sign, body if node.tall else None, size) for sign in node.brackets)
            return in_a_row((left, body, right))


def _scripts(node: Scripts, size: float) -> Box:
    base = formula_box(node.base, size)
    sub, sup = (formula_box(row, size * SCRIPT_SIZE) for row in (node.sub, node.sup))
    drop = (0.27 if node.sup else 0.2) * size if node.sub else 0.0
    rise = max(base.ascent - 0.33 * size, sup.descent + 0.2 * size) if node.sup else 0.0
    return Box(
        base.width + max(sub.width, sup.width) + 0.04 * size,
        max(base.ascent, rise + sup.ascent),
        max(base.descent, drop + sub.descent),
        [Placed(base), Placed(sub, base.width, drop), Placed(sup, base.width, -rise)],
    )


def _fraction(above: Box, below: Box, size: float) -> Box:
    width, gap, axis = max(above.width, below.width) + 0.4 * size, 0.14 * size, -_AXIS * size
    rise, drop = axis - gap - above.descent, axis + gap + below.ascent
    rule = Path([[(0.1 * size, axis), (width - 0.1 * size, axis)]], width=_RULE * size)
    content = [
        Placed(above, (width - above.width) / 2, rise),
        Placed(rule),
        Placed(below, (width - below.width) / 2, drop),
    ]
    return Box(width, above.ascent - rise, drop + below.descent, content)


def _root(body: Box, size: float) -> Box:
    top, bottom, indent = -body.ascent - 0.14 * size, body.descent, 0.72 * size
    hook = bottom - 0.5 * size
    width = indent + body.width + 0.15 * size
    sign = [(0.05 * size, hook + 0.08 * size), (0.18 * size, hook), (0.38 * size, bottom), (0.65 * size, top)]
    content = [Placed(Path([[*sign, (width - 0.05 * size, top)]], width=_RULE * size)), Placed(body, indent)]
    return Box(width, _RULE * size - top, bottom, content)


def _bar(body: Box, size: float) -> Box:
    font, gap = font_for("|"), BAR_GAP * size
    ascent, descent = max(body.ascent, 0.85 * size), max(body.descent, 0.25 * size)
    run = Run("|", font, size, stretch=(ascent + descent) / (_BAR_HEIGHT * size))
    return Box(font.width("|") * size + 2 * gap, ascent, descent, [Placed(run, gap, descent)])


def _bracket(sign: str, body: Box | None, size: float) -> Box:
    """As high as `body`, or else as a letter."""
    if body is None:
        return span_box(Span(sign), size)
    font, wide = font_for(sign), 1.2 * size
    stretch = (body.ascent + body.descent) / (_BRACKET_HEIGHT * wide)
    baseline = (body.descent - body.ascent) / 2 + _BRACKET_MIDDLE * wide * stretch
    run = Run(sign, font, wide, stretch=stretch)
    return Box(font.width(sign) * wide, body.ascent, body.descent, [Placed(run, 0, baseline)])
