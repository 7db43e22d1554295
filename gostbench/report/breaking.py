"""Breaks an equation into lines. Widths are in ems of a Times-like font."""

from __future__ import annotations

import math
from collections.abc import Iterator

from .maths import EQUALS, MINUS, OVER, PLUS, SEPARATOR, TIMES, Atom, Fenced, Fraction, Node, Root, Row, Scripts
from .metrics import SCRIPT_SIZE, text_width

# Without room around it, the bar of a modulus reads as the digit 1.
BAR_GAP = 0.08
_LINE_COST = 30
_DEPTH_COST = 12
_BREAK_COSTS: dict[Node, int] = {EQUALS: 0, PLUS: 16, MINUS: 16, OVER: 20, TIMES: 28}
_HALF = (Atom("1", "number"), Atom("/", "mark"), Atom("2", "number"))


def break_lines(row: Row, width: float, language: str) -> list[Row]:
    """Lines no wider than `width`. In Russian the sign at a break stands on both lines, as GOST 2.105 asks."""
    if row_width(row) <= width:
        return [row]
    width -= _node_width(EQUALS)
    nodes, depths = zip(*_opened(row, width - 3, 0), strict=True)
    starts = _best_starts(nodes, depths, width)
    lines = [nodes[start:end] for start, end in zip(starts, [*starts[1:], len(nodes)], strict=True)]
    for index in range(1, len(lines)):
        if lines[index][0] == TIMES:
            lines[index] = (Atom("×", "sign"), *lines[index][1:])
        sign = lines[index][0]
        if language == "ru" and isinstance(sign, Atom) and sign.kind == "sign":
            lines[index - 1] += (sign,)
    return lines


def row_width(row: Row) -> float:
    return sum(map(_node_width, row))


def spaces(atom: Atom) -> tuple[float, float]:
    """Before and after it."""
    if atom.kind != "sign":
        return 0.0, 0.3 * (atom == SEPARATOR)
    return (0.12, 0.12) if atom == TIMES else (0.25, 0.25)


def _node_width(node: Node) -> float:
    match node:
        case Atom():
            return text_width(node.text) + sum(spaces(node))
        case Scripts():
            return row_width(node.base) + SCRIPT_SIZE * max(row_width(node.sub), row_width(node.sup)) + 0.1
        case Fraction():
            return max(row_width(node.numerator), row_width(node.denominator)) + 0.4
    return row_width(node.body) + 1.0


def _opened(row: Row, widest: float, depth: int) -> Iterator[tuple[Node, int]]:
    """The nodes with their depth in brackets. One that is too wide for a line is written out along the line."""
    for index, node in enumerate(row):
        if isinstance(node, Atom) or _node_width(node) <= widest:
            yield node, depth
        elif isinstance(node, Fraction):
            inline = (*_grouped(node.numerator), OVER, *_grouped(node.denominator))
            # a/b·c could be read as a/(b·c).
            yield from _opened((Fenced(inline),) if row[index + 1 : index + 2] == (TIMES,) else inline, widest, depth)
        elif isinstance(node, Root):
            yield from _opened((Scripts((Fenced(node.body),), sup=_HALF),), widest, depth)
        elif isinstance(node, Scripts):
            *before, (last, _) = _opened(node.base, min(widest, row_width(node.base) - 0.01), depth)
            yield from before
            yield Scripts((last,), node.sub, node.sup), depth
        else:
            yield Atom(node.brackets[0], "mark"), depth
            yield from _opened(node.body, widest, depth + 1)
            yield Atom(node.brackets[1], "mark"), depth


def _grouped(row: Row) -> Row:
    return row if len(row) == 1 and not isinstance(row[0], Fraction) else (Fenced(row),)


def _best_starts(nodes: Row, depths: tuple[int, ...], width: float) -> list[int]:
    """Where the lines start: few of them, at the loosest signs."""
    edges = [0.0]
    for node in nodes:
        edges.append(edges[-1] + _node_width(node))
    best: dict[int, tuple[float, list[int]]] = {0: (0, [])}
    for end in range(1, len(nodes) + 1):
        cost = 0 if end == len(nodes) else _break_cost(nodes, end) + _DEPTH_COST * depths[end]
        if cost < math.inf:
            best[end] = min(
                (so_far + _LINE_COST + cost + 1000 * max(0, edges[end] - edges[start] - width), [*starts, start])
                for start, (so_far, starts) in best.items()
            )
    return best[len(nodes)][1]


def _break_cost(nodes: Row, index: int) -> float:
    if nodes[index - 1] == SEPARATOR:
        return 8
    if nodes[index] != EQUALS:
        return _BREAK_COSTS.get(nodes[index], math.inf)
    # The numbers start under the formula, even at the cost of a line; a bare symbol stands alone only if it must.
    return {0: 29, 1: -_LINE_COST - 20}.get(nodes[:index].count(EQUALS), 4)
