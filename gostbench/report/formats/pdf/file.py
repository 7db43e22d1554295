"""The objects of a PDF file (ISO 32000). Text goes in as numbers of letters, so it is never read as an operator."""

from __future__ import annotations

import zlib
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...blocks import Report
from ...scene import Paint, Path
from .boxes import Box, Placed, Run
from .fonts import Font

PAGE_WIDTH, PAGE_HEIGHT = 595.28, 841.89
_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


class Bookmark(NamedTuple):
    level: int
    text: str
    page: int
    top: float


def pdf_file(report: Report, pages: Sequence[Sequence[Placed]], bookmarks: Sequence[Bookmark]) -> bytes:
    objects, painter = _Objects(), _Painter()
    tree, resources = objects.reserve(), objects.reserve()
    leaves = [
        objects.add(f"<</Type /Page /Parent {tree} /Resources {resources} /Contents {objects.stream(content)}>>")
        for content in map(painter.page, pages)
    ]
    size = f"[0 0 {PAGE_WIDTH} {PAGE_HEIGHT}]"
    objects.fill(tree, f"<</Type /Pages /MediaBox {size} /Kids [{' '.join(leaves)}] /Count {len(leaves)}>>")
    fonts = " ".join(f"/{font.name} {_embed(font, list(codes), objects)}" for font, codes in painter.codes.items())
    objects.fill(resources, f"<</Font <<{fonts}>>>>")

    outline = objects.reserve()
    objects.fill(outline, f"<</Type /Outlines {_outline(bookmarks, outline, leaves, objects, 1)}>>")
    catalogue = objects.add(f"<</Type /Catalog /Pages {tree} /Outlines {outline} /Lang ({report.language})>>")
    facts = {"Title": report.title, "Author": report.author, "Producer": report.program}
    info = objects.add(f"<<{' '.join(f'/{name} {_string(fact)}' for name, fact in facts.items())}>>")
    return objects.file(f"/Root {catalogue} /Info {info}")


class _Objects:
    """Each method that makes an object returns the reference to it."""

    def __init__(self) -> None:
        self.bodies: dict[str, bytes] = {}

    def reserve(self) -> str:
        reference = f"{len(self.bodies) + 1} 0 R"
        self.bodies[reference] = b""
        return reference

    def fill(self, reference: str, body: str) -> None:
        self.bodies[reference] = body.encode("ascii")

    def add(self, body: str) -> str:
        reference = self.reserve()
        self.fill(reference, body)
        return reference

    def stream(self, content: bytes, entries: str = "") -> str:
        packed = zlib.compress(content)
        reference = self.add(f"<</Length {len(packed)} /Filter /FlateDecode {entries}>>")
        self.bodies[reference] += b"\nstream\n" + packed + b"\nendstream"
        return reference

    def file(self, trailer: str) -> bytes:
        content = bytearray(b"%PDF-1.5\n%\xe2\xe3\xcf\xd3\n")
        table = f"xref\n0 {len(self.bodies) + 1}\n0000000000 65535 f \n"
        for number, body in enumerate(self.bodies.values(), 1):
            table += f"{len(content):010} 00000 n \n"
            content += b"%d 0 obj\n%b\nendobj\n" % (number, body)
        end = f"trailer\n<</Size {len(self.bodies) + 1} {trailer}>>\nstartxref\n{len(content)}\n%%EOF\n"
        return bytes(content + (table + end).encode("ascii"))


class _Painter:
    """Writes the pages' operators, and numbers the letters of each font as they come."""

    def __init__(self) -> None:
        self.codes: dict[Font, dict[str, str]] = {}

    def page(self, content: Sequence[Placed]) -> bytes:
        return "\n".join([f"1 0 0 -1 0 {PAGE_HEIGHT} cm 1 j", *self._operators(content, 0, 0)]).encode("ascii")

    def _operators(self, content: Sequence[Placed], left: float, top: float) -> Iterator[str]:
        for item, x, y, scale, upright in content:
            x, y = x + left, y + top
            if upright or scale != 1:
                matrix = f"0 {-scale:.4f} {scale:.4f} 0" if upright else f"{scale:.4f} 0 0 {scale:.4f}"
                yield f"q {matrix} {x:.2f} {y:.2f} cm"
                yield from self._operators([Placed(item)], 0, 0)
                yield "Q"
            elif isinstance(item, Box):
                yield from self._operators(item.content, x, y)
            elif isinstance(item, Run):
                yield self._text(item, x, y)
            elif item.runs:
                yield _path(item, x, y)

    def _text(self, run: Run, x: float, y: float) -> str:
        codes = self.codes.setdefault(run.font, {})
        letters = "".join(codes.get(letter) or codes.setdefault(letter, f"{len(codes) + 1:04X}") for letter in run.text)
        place = f"1 0 0 {-run.stretch:.3f} {x:.2f} {y:.2f} Tm"
        return f"BT {_colour(Paint(run.tone))} rg /{run.font.name} {run.size:.2f} Tf {place} <{letters}> Tj ET"


@cache
def _colour(paint: Paint) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in paint.rgb())


def _path(path: Path, left: float, top: float) -> str:
    words = []
    if path.fill:
        words.append(f"{_colour(path.fill)} rg")
    if path.stroke:
        words.append(f"{_colour(path.stroke)} RG {path.width:.2f} w [{' '.join(map(str, path.dashes))}] 0 d")
    for run in path.runs:
        words += [f"{x + left:.2f} {y + top:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(run)]
        words += ["h"] * bool(path.fill)
    return " ".join([*words, "B" if path.fill and path.stroke else "f" if path.fill else "S"])


def _string(text: str) -> str:
    return f"<FEFF{text.encode('utf-16-be').hex()}>"


def _embed(font: Font, letters: Sequence[str], objects: _Objects) -> str:
    """A font in which letter number n, from 1, is `letters[n - 1]`."""
    program, glyphs = font.subset(letters)
    name = "/" + "".join(chr(ord("A") + int(digit, 16)) for digit in f"{zlib.crc32(program):08x}"[:6]) + f"+{font.name}"
    box = " ".join(f"{1000 * length:.0f}" for length in font.box)
    descriptor = objects.add(
        f"<</Type /FontDescriptor /FontName {name} /Flags 4 /FontBBox [{box}] /ItalicAngle 0 /Ascent 760 /Descent -240 "
        f"/CapHeight 662 /StemV 80 /FontFile2 {objects.stream(program, f'/Length1 {len(program)}')}>>"
    )
    widths = " ".join(f"{1000 * font.width(letter):.0f}" for letter in letters)
    glyph_map = objects.stream(b"".join(glyph.to_bytes(2, "big") for glyph in (0, *glyphs)))
    descendant = objects.add(
        f"<</Type /Font /Subtype /CIDFontType2 /BaseFont {name} /FontDescriptor {descriptor} /W [1 [{widths}]] "
        f"/CIDToGIDMap {glyph_map} /CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>>>>"
    )
    meanings = "\n".join(
        f"1 beginbfchar <{code:04X}> <{letter.encode('utf-16-be').hex()}> endbfchar"
        for code, letter in enumerate(letters, 1)
    )
    return objects.add(
        f"<</Type /Font /Subtype /Type0 /BaseFont {name} /Encoding /Identity-H /DescendantFonts [{descendant}] "
        f"/ToUnicode {objects.stream(_TO_UNICODE.format(meanings).encode('ascii'))}>>"
    )


def _outline(bookmarks: Sequence[Bookmark], parent: str, pages: Sequence[str], objects: _Objects, sign: int) -> str:
    """The parent's entries for these bookmarks, which nest by level. A negative `sign` shows them folded."""
    starts = [index for index, bookmark in enumerate(bookmarks) if bookmark.level == bookmarks[0].level]
    references = [objects.reserve() for _ in starts]
    for place, (start, end) in enumerate(zip(starts, [*starts[1:], len(bookmarks)], strict=False)):
        own, bookmark = references[place], bookmarks[start]
        links = f"/Prev {references[place - 1]} " * bool(place) + "".join(
            f"/Next {r} " for r in references[place + 1 :][:1]
        )
        target = f"[{pages[bookmark.page]} /XYZ 0 {PAGE_HEIGHT - bookmark.top:.0f} null]"
        children = _outline(bookmarks[start + 1 : end], own, pages, objects, -1)
        objects.fill(own, f"<</Title {_string(bookmark.text)} /Parent {parent} /Dest {target} {links}{children}>>")
    return f"/First {references[0]} /Last {references[-1]} /Count {sign * len(references)}" if references else ""
