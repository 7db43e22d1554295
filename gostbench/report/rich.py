"""Running text with bold, italics and indices. Nothing in it is ever read as markup."""

from __future__ import annotations

import re
from typing import Any, Literal, NamedTuple

from ..calc.declarations import Input, Output
from ..calc.figures import Tone
from ..calc.formulas import split_symbol
from ..calc.reading import value_text
from ..calc.text import localise
from ..calc.units import UNIT_LABELS, readable
from .digits import EXACT_DIGITS, digits_for, number_parts

# What XML cannot hold: control characters, and the lone surrogates of a file name in a foreign encoding.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LINE_BREAKS = re.compile("[\t-\r\u2028\u2029]+")
_LATIN = re.compile("([A-Za-z]+)")


class Span(NamedTuple):
    text: str
    bold: bool = False
    italic: bool = False
    shift: Literal["", "sub", "sup"] = ""
    tone: Tone = "ink"


Rich = tuple[Span, ...]


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", _LINE_BREAKS.sub(" ", text))


def plain(rich: Rich) -> str:
    return "".join(span.text for span in rich)


def letter_runs(base: str) -> list[tuple[str, bool]]:
    """A symbol's pieces, and whether each is italic: Latin letters are, Greek and Cyrillic are not."""
    return [(run, bool(index % 2)) for index, run in enumerate(_LATIN.split(base)) if run]


class Wording:
    """Makes rich text in one language."""

    def __init__(self, language: str) -> None:
        self.language = language

    def text(self, text: str) -> str:
        return printable(localise(text, self.language))

    def rich(self, *pieces: str | Rich, bold: bool = False, tone: Tone | None = None) -> Rich:
        spans: list[Span] = []
        for piece in pieces:
            spans += [Span(self.text(piece))] if isinstance(piece, str) else piece
        return tuple(span._replace(bold=bold or span.bold, tone=tone or span.tone) for span in spans if span.text)

    def symbol(self, symbol: str) -> Rich:
        base, subscript, superscript = split_symbol(self.text(symbol))
        letters = tuple(Span(run, italic=italic) for run, italic in letter_runs(base))
        return self.rich(letters, (Span(subscript, shift="sub"), Span(superscript, shift="sup")))

    def number(self, value: float, digits: int | None = None) -> Rich:
        mantissa, power = number_parts(value, digits or digits_for(value), self.language)
        return (Span(f"{mantissa}·10"), Span(power, shift="sup")) if power else (Span(mantissa),)

    def unit(self, unit: str) -> str:
        """With the space that goes before it."""
        return ("" if unit in ("", "deg") else "\u00a0") + self.text(UNIT_LABELS[unit])

    def quantity(self, value: float, unit: str, digits: int | None = None) -> Rich:
        return self.rich(self.number(value, digits or digits_for(value, unit)), self.unit(unit))

    def readable(self, value: float, unit: str, digits: int | None = None) -> Rich:
        """A quantity with large forces in kN and moments in N·m."""
        return self.quantity(*readable(value, unit), digits)

    def value(self, value: Any, declared: Input | Output, large_units: bool = False) -> Rich:
        """An input or a result of any kind."""
        if isinstance(value, str):
            return self.rich(declared.choices.get(value, value))
        if declared.kind == "flag":
            return self.rich(value_text(bool(value)))
        if isinstance(value, tuple):
            return self.rich(*[piece for item in value for piece in ("; ", self.value(item, declared))][1:])
        digits = max(EXACT_DIGITS, digits_for(value, declared.unit)) if isinstance(declared, Input) else None
        return (self.readable if large_units else self.quantity)(value, declared.unit, digits)
