"""The fonts that come with matplotlib: their widths, and the subsets that a file embeds."""

from __future__ import annotations

import io
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import matplotlib
from fontTools import subset
from fontTools.ttLib import TTFont

# By bold and italic. STIX is a Times with Cyrillic, Greek and the signs of mathematics.
_FACES = {
    (False, False): "STIXGeneral",
    (False, True): "STIXGeneralItalic",
    (True, False): "STIXGeneralBol",
    (True, True): "STIXGeneralBolIta",
}
_FALLBACKS = ("STIXGeneral", "DejaVuSans")


class Font:
    """Lengths are in ems."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.path = Path(matplotlib.get_data_path()) / "fonts" / "ttf" / f"{name}.ttf"
        with TTFont(self.path) as font:
            head, advances = font["head"], font["hmtx"]
            self.widths = {
                chr(code): advances[glyph][0] / head.unitsPerEm for code, glyph in font.getBestCmap().items()
            }
            self.missing_width: float = advances[".notdef"][0] / head.unitsPerEm
            self.box = [length / head.unitsPerEm for length in (head.xMin, head.yMin, head.xMax, head.yMax)]

    def width(self, letter: str) -> float:
        return self.widths.get(letter, self.missing_width)

    def subset(self, letters: Iterable[str]) -> tuple[bytes, list[int]]:
        """A font file that holds just `letters`, and their glyph numbers in it."""
        codes = [ord(letter) for letter in letters]
        options = subset.Options(hinting=False, notdef_outline=True, layout_features=[])
        options.drop_tables += ["FFTM", "GDEF", "GPOS", "GSUB", "MATH", "kern"]
        cutter = subset.Subsetter(options)
        cutter.populate(unicodes=codes)
        content = io.BytesIO()
        with TTFont(self.path, recalcTimestamp=False) as font:
            cutter.subset(font)
            glyphs = font.getBestCmap() or {}
            numbers = [font.getGlyphID(glyphs[code]) if code in glyphs else 0 for code in codes]
            font.save(content)
        return content.getvalue(), numbers


_load = cache(Font)


@cache
def font_for(letter: str, bold: bool = False, italic: bool = False) -> Font:
    """The first font that has the letter. If none has, it prints as a box but can still be copied."""
    for name in (_FACES[bold, italic], *_FALLBACKS):
        if letter in _load(name).widths:
            return _load(name)
    return _load(_FALLBACKS[-1])
