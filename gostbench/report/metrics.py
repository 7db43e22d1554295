"""About how wide a text is in a Times-like font, for layouts that are made before the font is known."""

from __future__ import annotations

from .rich import Rich

SCRIPT_SIZE = 0.72
SCRIPT_RISES = {"": 0.0, "sub": -0.22, "sup": 0.36}
_WIDTHS = {
    **dict.fromkeys(" \u00a0.,:;·|'ijlt/", 0.27),
    **dict.fromkeys("()[]-frI", 0.35),
    **dict.fromkeys("=+−×<>≤≥mwжмшщюфыω", 0.7),
    **dict.fromkeys("MWЖМШЩЮ%—", 0.95),
}


def text_width(text: str) -> float:
    """In ems."""
    return sum(_WIDTHS.get(letter, 0.7 if letter.isupper() else 0.51) for letter in text)


def rich_width(rich: Rich) -> float:
    return sum(text_width(span.text) * (SCRIPT_SIZE if span.shift else 1) for span in rich)
