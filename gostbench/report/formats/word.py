"""DOCX. python-docx keeps the package and the styles; it has no equations, so the body is written as XML."""

from __future__ import annotations

import datetime
import io
import zlib
from collections.abc import Sequence
from html import escape
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor

from ...calc.text import Text, localise
from ..blocks import Banner, Column, Contents, Equation, Figure, Heading, Paragraph, Report, Table
from ..breaking import break_lines
from ..rich import Rich, Span, plain
from ..scene import COLOURS, Paint
from .png import png
from .word_maths import office_maths

# In twentieths of a point: 175 mm.
_WIDTH = 9921
# The line holds 45 em, but Cambria Math is wider than Times.
_EQUATION_WIDTH = 36
_SMALL = 9.0
_SIZES = {
    "Normal": 10.5,
    "Title": 17,
    "Heading 1": 13,
    "Heading 2": 11.5,
    "Heading 3": 10.5,
    "Caption": 9.5,
    "Footer": 8,
}
_SHIFTS = {"sub": "subscript", "sup": "superscript"}
_LOCALES = {"en": "en-GB", "ru": "ru-RU"}
_LONGEST_PROPERTY = 255
_KEEP = "<w:keepNext/>"
_CENTRE = '<w:jc w:val="center"/>'
_RIGHT_TAB = f'<w:tabs><w:tab w:val="right" w:pos="{_WIDTH}"/></w:tabs>'
_ASIDE = '<w:spacing w:before="0"/><w:ind w:left="280"/>'
_TAB = "<w:r><w:tab/></w:r>"


def render(report: Report) -> bytes:
    document = docx.Document()
    _set_up(document, report)
    end = document.element.body.sectPr
    for block in report.blocks:
        if isinstance(block, Figure):
            _figure(document, block)
        else:
            for element in _elements(_xml(block, report.language)):
                end.addprevious(element)
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def _elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))


def _set_up(document: Any, report: Report) -> None:
    facts = document.core_properties
    facts.title, facts.author = report.title[:_LONGEST_PROPERTY], report.author[:_LONGEST_PROPERTY]
    facts.comments, facts.last_modified_by = report.program, ""
    facts.created = facts.modified = datetime.datetime.now(datetime.timezone.utc)

    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(20), Mm(15), Mm(16), Mm(20)
    page.footer_distance = Mm(10)

    for name, size in _SIZES.items():
        style, heading = document.styles[name], name.startswith(("Title", "Heading"))
        # The template's fonts are those of its theme, which would win over a name.
        for child in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs"):
            child.getparent().remove(child)
        style.font.name, style.font.size, style.font.bold = "Times New Roman", Pt(size), heading
        style.font.color.rgb = RGBColor.from_string(COLOURS["ink"][1:])
        style.element.rPr.extend(_elements(f'<w:lang w:val="{_LOCALES[report.language]}"/>'))
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(size if heading else 3), Pt(2), 1

    words = localise(Text("Page | of ", "Лист | из "), report.language).split("|")
    numbers = "".join(
        f'{_runs((Span(word),))}<w:fldSimple w:instr="{field}">{_runs((Span("1"),))}</w:fldSimple>'
        for word, field in zip(words, ("PAGE", "NUMPAGES"), strict=True)
    )
    footer = page.footer.paragraphs[0]._p
    text = _runs((Span(report.program),)) + _TAB + numbers
    footer.getparent().replace(footer, *_elements(_paragraph(text, f'<w:pStyle w:val="Footer"/>{_RIGHT_TAB}')))


def _figure(document: Any, figure: Figure) -> None:
    holder = document.add_paragraph()
    holder.paragraph_format.keep_with_next = True
    width = Pt(min(figure.scene.width, _WIDTH / 20))
    shape = holder.add_run().add_picture(io.BytesIO(png(figure.scene)), width=width)
    shape._inline.docPr.set("descr", plain(figure.caption))
    holder.alignment = document.add_paragraph(plain(figure.caption), "Caption").alignment = 1  # centred


def _xml(block: Heading | Contents | Paragraph | Banner | Equation | Table, language: str) -> str:
    match block:
        case Heading():
            style = f'<w:pStyle w:val="{f"Heading{block.level}" if block.level else "Title"}"/>'
            return _paragraph(_bookmarked(block), style + "<w:pageBreakBefore/>" * block.new_page)
        case Contents():
            return "".join(_paragraph(_link(heading), _ASIDE) for heading in block.headings)
        case Paragraph() if block.marker:
            text = _runs((Span(block.marker),)) + _TAB + _runs(block.text)
            return _paragraph(text, '<w:ind w:left="280" w:hanging="280"/>')
        case Paragraph() if block.aside:
            return _paragraph(_runs(block.text, _SMALL), _KEEP * block.keep_with_next + _ASIDE)
        case Paragraph():
            source = _TAB + _runs(block.reference, _SMALL) if block.reference else ""
            return _paragraph(_runs(block.text) + source, _KEEP * block.keep_with_next + _RIGHT_TAB)
        case Banner():
            bar = f'<w:pBdr><w:left w:val="single" w:sz="24" w:space="6" w:color="{COLOURS[block.tone][1:]}"/></w:pBdr>'
            frame = f'<w:keepLines/>{bar}{_shade(Paint(block.tone, 0.09))}<w:ind w:left="180"/>'
            return _paragraph(f"{_runs(block.title, 13)}<w:r><w:br/></w:r>{_runs(block.text)}", frame)
        case Equation():
            lines = break_lines(block.row, _EQUATION_WIDTH, language)
            return "".join(
                _paragraph(office_maths(line), _KEEP * (index < len(lines)) + '<w:ind w:left="280"/>')
                for index, line in enumerate(lines, 1)
            )
        case Table():
            # Without a paragraph between them, Word joins two tables.
            return _table(block) + _paragraph(
                "", '<w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/>'
            )


def _anchor(heading: Heading) -> str:
    return "_Section" + heading.number.replace(".", "_")


def _bookmarked(heading: Heading) -> str:
    text = _runs((Span(heading.text),))
    if not heading.level:
        return text
    identity = f'w:id="{zlib.crc32(heading.number.encode()) >> 1}"'
    return f'<w:bookmarkStart {identity} w:name="{_anchor(heading)}"/>{text}<w:bookmarkEnd {identity}/>'


def _link(heading: Heading) -> str:
    """Without a page number, which only a word processor can know."""
    return (
        f'<w:hyperlink w:anchor="{_anchor(heading)}">{_runs((Span(heading.text, tone="first"),), _SMALL)}</w:hyperlink>'
    )


def _paragraph(content: str, properties: str = "") -> str:
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def _runs(rich: Rich, size: float | None = None) -> str:
    runs = []
    for span in rich:
        style = "<w:b/>" * span.bold + "<w:i/>" * span.italic
        style += f'<w:color w:val="{COLOURS[span.tone][1:]}"/>' if span.tone != "ink" else ""
        style += f'<w:sz w:val="{2 * size:.0f}"/>' if size else ""
        style += f'<w:vertAlign w:val="{_SHIFTS[span.shift]}"/>' if span.shift else ""
        runs.append(f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{escape(span.text)}</w:t></w:r>')
    return "".join(runs)


def _shade(paint: Paint) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{paint.hex()[1:]}"/>'


def _table(table: Table) -> str:
    rule = f'w:val="single" w:sz="4" w:color="{Paint("ink", 0.4).hex()[1:]}"'
    borders = "".join(f"<w:{side} {rule}/>" for side in ("top", "left", "bottom", "right", "insideH", "insideV"))
    margins = '<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar>'
    layout = f'<w:tblW w:w="{_WIDTH}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
    grid = "".join(f'<w:gridCol w:w="{column.share * _WIDTH:.0f}"/>' for column in table.columns)
    header = _row(table.header, table.columns, header=True) if table.header else ""
    rows = "".join(_row(cells, table.columns) for cells in table.rows)
    return f"<w:tbl><w:tblPr>{layout}{margins}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{header}{rows}</w:tbl>"


def _row(cells: Sequence[Rich], columns: Sequence[Column], header: bool = False) -> str:
    across = len(cells) == 1
    extras = f'<w:gridSpan w:val="{len(columns)}"/>' * across + _shade(Paint("ink", 0.07)) * (across or header)
    style = _KEEP * (across or header) + '<w:spacing w:before="30" w:after="30"/>'
    content = "".join(
        f'<w:tc><w:tcPr><w:tcW w:w="{column.share * _WIDTH:.0f}" w:type="dxa"/>{extras}</w:tcPr>'
        f"{_paragraph(_runs(cell, _SMALL), style + _CENTRE * column.centred)}</w:tc>"
        for cell, column in zip(cells, [Column((), 1)] if across else columns, strict=True)
    )
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * header}</w:trPr>{content}</w:tr>"
