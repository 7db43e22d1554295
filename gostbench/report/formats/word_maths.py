"""A formula in Office Math (OMML), which Word and LibreOffice edit as an equation."""

from __future__ import annotations

from html import escape

from ..maths import Atom, Fenced, Fraction, Node, Root, Row, Scripts

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
# LibreOffice marks a sign as a fault unless it has an operand on each side.
_NOTHING = Atom("\u200b", "upright")


def office_maths(line: Row) -> str:
    before, after = ((_NOTHING,) * (isinstance(end, Atom) and end.kind == "sign") for end in (line[0], line[-1]))
    maths = _row("oMath", before + line + after)
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{maths}</m:oMathPara>'


def _row(tag: str, row: Row) -> str:
    return f"<m:{tag}>{''.join(map(_node, row))}</m:{tag}>"


def _node(node: Node) -> str:
    match node:
        case Atom(kind="italic") if len(node.text) > 1:
            # LibreOffice reads a run such as "IT" as a keyword of its formula language, and can crash on it.
            return "".join(_node(Atom(letter, "italic")) for letter in node.text)
        case Atom():
            is_maths = node.kind in ("italic", "sign", "number") or node.text == "−"
            style = "" if is_maths else "<m:rPr><m:nor/></m:rPr>"
            text = escape(node.text) + " " * (node.text == ";")
            return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{text}</m:t></m:r>'
        case Scripts():
            tag = "s" + "Sub" * bool(node.sub) + "Sup" * bool(node.sup)
            parts = (("e", node.base), ("sub", node.sub), ("sup", node.sup))
            return f"<m:{tag}>{''.join(_row(name, row) for name, row in parts if row)}</m:{tag}>"
        case Fraction():
            return f"<m:f>{_row('num', node.numerator)}{_row('den', node.denominator)}</m:f>"
        case Root():
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{_row("e", node.body)}</m:rad>'
        case Fenced():
            brackets = f'<m:begChr m:val="{node.brackets[0]}"/><m:endChr m:val="{node.brackets[1]}"/>'
            return f"<m:d><m:dPr>{brackets}</m:dPr>{_row('e', node.body)}</m:d>"
