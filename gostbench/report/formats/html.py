"""One self-contained HTML file, with formulas in MathML and pictures in SVG."""

from __future__ import annotations

import re
from html import escape

from ..blocks import Banner, Block, Contents, Equation, Figure, Heading, Paragraph, Report, Table
from ..breaking import BAR_GAP, break_lines, spaces
from ..maths import Atom, Fenced, Fraction, Node, Root, Row, Scripts
from ..rich import Rich, Span
from ..scene import COLOURS, Paint
from .svg import svg

# The page is 49 em wide, and a system without a Times-like font sets text a quarter wider.
_LINE_WIDTH = 37
_TEXT_FONT = '"Times New Roman","Liberation Serif","STIX Two Text",Times,serif'
_MATH_FONT = '"STIX Two Math","Cambria Math","TeX Gyre Termes Math","Latin Modern Math","DejaVu Math TeX Gyre",math'
_BOTH_SCRIPTS = re.compile("<sub>[^<]*</sub><sup>[^<]*</sup>")
_STYLE = f"""
html{{background:{COLOURS["paper"]};color:{COLOURS["ink"]}}}
body{{font:17px/1.35 {_TEXT_FONT};max-width:49em;margin:2em auto;padding:0 1em;overflow-wrap:anywhere}}
h1,h2,h3,h4{{line-height:1.2;margin:1.1em 0 .4em;break-after:avoid}}
h1{{font-size:1.7em}}h2{{font-size:1.3em}}h3{{font-size:1.12em}}h4{{font-size:1em}}
p{{margin:.45em 0 .1em;display:flex;gap:1.5em;justify-content:space-between}}
p>span:first-child{{flex:1}}
.reference{{font-size:.88em;max-width:35%;text-align:right}}
.item{{gap:.6em;justify-content:start}}p.item>span:first-child{{flex:none}}
.aside{{font-size:.88em;margin:0 0 .5em 1.36em}}
nav{{font-size:.88em;margin:.5em 0}}a{{color:{COLOURS["first"]};text-decoration:none}}
.keep{{break-after:avoid}}
sub,sup{{font-size:.72em;line-height:0}}
.scripts{{display:inline-grid;text-align:left}}.scripts>*{{grid-area:1/1;position:relative;align-self:baseline}}
.scripts>sub{{top:.38em}}.scripts>sup{{top:-.6em}}
table{{border-collapse:collapse;table-layout:fixed;width:100%;margin:.7em 0;font-size:.88em}}
td,th{{border:1px solid {Paint("ink", 0.35).hex()};padding:.2em .35em;text-align:left;font-weight:normal}}
th,td[colspan]{{background:{Paint("ink", 0.07).hex()}}}
tr,figure,.banner,.equation{{break-inside:avoid}}
.centred{{text-align:center}}
.banner{{border-left:.3em solid;padding:.5em .8em;margin:.8em 0}}.banner>div:first-child{{font-size:1.25em}}
.equation{{margin:0 0 .5em 1.2em;overflow-x:auto;overflow-y:hidden}}
.equation>div{{padding:.2em 0}}
math{{font-family:{_MATH_FONT}}}
mi,mn,mtext,mo[stretchy=false]{{font-family:{_TEXT_FONT}}}
mi.italic{{font-style:italic;padding-right:.04em}}
figure{{margin:1em 0;text-align:center}}svg{{max-width:100%;height:auto}}figcaption{{font-size:.9em}}
{"".join(f".{tone}{{color:{colour}}}" for tone, colour in COLOURS.items())}
@page{{size:A4;margin:16mm 15mm 18mm 20mm;@bottom-right{{content:counter(page) " / " counter(pages);font-size:8pt}}}}
@media print{{body{{font-size:10pt;margin:0;padding:0;print-color-adjust:exact}}.new-page{{break-before:page}}}}
"""


def render(report: Report) -> bytes:
    body = "\n".join(_block(block, report.language) for block in report.blocks)
    return f"""<!DOCTYPE html>
<html lang="{report.language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="author" content="{escape(report.author)}">
<meta name="generator" content="{report.program}">
<title>{escape(report.title)}</title>
<style>{_STYLE}</style>
</head>
<body>
{body}
</body>
</html>
""".encode()


def _block(block: Block, language: str) -> str:
    match block:
        case Heading():
            tag = f"h{block.level + 1}"
            anchor = f' id="s{block.number}"' if block.level else ""
            return f"<{tag}{anchor}{_classes('new-page' * block.new_page)}>{escape(block.text)}</{tag}>"
        case Contents():
            links = "".join(f'<div><a href="#s{each.number}">{escape(each.text)}</a></div>' for each in block.headings)
            return f"<nav>{links}</nav>"
        case Paragraph():
            marker = f"<span>{escape(block.marker)}</span>" if block.marker else ""
            source = f'<span class="reference">{_rich(block.reference)}</span>' if block.reference else ""
            classes = _classes("item" * bool(marker), "keep" * block.keep_with_next, "aside" * block.aside)
            return f"<p{classes}>{marker}<span>{_rich(block.text)}</span>{source}</p>"
        case Banner():
            style = f"border-color:{COLOURS[block.tone]};background:{Paint(block.tone, 0.09).hex()}"
            return f'<div class="banner" style="{style}"><div>{_rich(block.title)}</div>{_rich(block.text)}</div>'
        case Equation():
            lines = break_lines(block.row, _LINE_WIDTH, language)
            maths = "".join(f'<div><math displaystyle="true">{_row(line)}</math></div>' for line in lines)
            return f'<div class="equation">{maths}</div>'
        case Table():
            return _table(block)
        case Figure():
            return f"<figure>{svg(block.scene)}<figcaption>{_rich(block.caption)}</figcaption></figure>"


def _classes(*names: str) -> str:
    return f' class="{" ".join(filter(None, names))}"' if any(names) else ""


def _table(table: Table) -> str:
    def row(cells: list[Rich], tag: str) -> str:
        if len(cells) == 1:
            return f'<tr class="keep"><td colspan="{len(table.columns)}">{_rich(cells[0])}</td></tr>'
        pairs = zip(table.columns, cells, strict=True)
        tags = [f"<{tag}{_classes('centred' * column.centred)}>{_rich(cell)}</{tag}>" for column, cell in pairs]
        return f"<tr>{''.join(tags)}</tr>"

    widths = "".join(f'<col style="width:{column.share:.1%}">' for column in table.columns)
    head = f"<thead>{row(table.header, 'th')}</thead>" if table.header else ""
    body = "\n".join(row(list(cells), "td") for cells in table.rows)
    return f"<table><colgroup>{widths}</colgroup>{head}<tbody>{body}</tbody></table>"


def _rich(rich: Rich) -> str:
    return _BOTH_SCRIPTS.sub(r'<span class="scripts">\g<0></span>', "".join(map(_span, rich)))


def _span(span: Span) -> str:
    text = escape(span.text)
    for tag in filter(None, ("i" * span.italic, "b" * span.bold, span.shift)):
        text = f"<{tag}>{text}</{tag}>"
    return text if span.tone == "ink" else f'<span class="{span.tone}">{text}</span>'


def _row(row: Row) -> str:
    return f"<mrow>{''.join(map(_node, row))}</mrow>"


def _node(node: Node) -> str:
    match node:
        case Atom():
            return _atom(node)
        case Scripts():
            tag = "msubsup" if node.sub and node.sup else "msub" if node.sub else "msup"
            return f"<{tag}>{''.join(_row(row) for row in (node.base, node.sub, node.sup) if row)}</{tag}>"
        case Fraction():
            return f"<mfrac>{''.join(map(_full_size, (node.numerator, node.denominator)))}</mfrac>"
        case Root():
            return f"<msqrt>{_row(node.body)}</msqrt>"
        case Fenced():
            stretchy, gap = "true" if node.tall else "false", BAR_GAP * (node.brackets == "||")
            style = f'stretchy="{stretchy}" lspace="{gap:g}em" rspace="{gap:g}em"'
            left, right = (f"<mo {style}>{sign}</mo>" for sign in node.brackets)
            return f"<mrow>{left}{_row(node.body)}{right}</mrow>"


def _full_size(row: Row) -> str:
    return f'<mstyle displaystyle="true">{_row(row)}</mstyle>'


def _atom(atom: Atom) -> str:
    text = escape(atom.text)
    match atom.kind:
        case "italic" | "upright":
            return f'<mi mathvariant="normal"{_classes("italic" * (atom.kind == "italic"))}>{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "unit":
            return f"<mtext>{text}</mtext>"
    before, after = spaces(atom)
    return f'<mo stretchy="false" lspace="{before:g}em" rspace="{after:g}em">{text}</mo>'
