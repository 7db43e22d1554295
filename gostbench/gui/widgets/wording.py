"""Texts and numbers in the language that FreeCAD shows."""

from __future__ import annotations

import re
from html import escape

import FreeCAD as App

from ...calc.declarations import Check, Criterion, Input, Output
from ...calc.formulas import split_symbol
from ...calc.text import Text, join, localise


def language() -> str:
    return "ru" if App.GuiUp and App.Gui.getLocale() == "Russian" else "en"


def tr(text: str) -> str:
    return localise(text, language())


def html(text: str) -> str:
    """For a label or a tooltip that takes markup. Users' text stays text."""
    return escape(tr(text)).replace("\n", "<br>")


def sentence_html(text: str) -> str:
    """A number stays on the line of its unit."""
    return re.sub(r"(?<=\d) (?=\w)| (?=\d+\.$)", "&nbsp;", html(text))


def tip(*paragraphs: str) -> str:
    """A tooltip that wraps."""
    return "".join(f"<p>{html(paragraph)}</p>" for paragraph in paragraphs if paragraph)


def caption_html(declared: Input | Output | Criterion) -> str:
    """The caption and the typeset symbol."""
    base, subscript, superscript = map(escape, split_symbol(tr(declared.symbol)))
    scripts = f"<sub>{subscript}</sub>" * bool(subscript) + f"<sup>{superscript}</sup>" * bool(superscript)
    return html(declared.caption) + f"&nbsp;<nobr><i>{base}</i>{scripts}</nobr>" * bool(base)


def kind_title(check: Check) -> Text:
    return join(", ", [check.title, check.standard])


def plain_words(message: str, check: Check | None) -> str:
    """A message for the panel, which knows an input by its caption and not by the name that a macro uses."""
    text = tr(message)
    if check is None:
        return text
    text = re.sub(
        r" \((\w+)(?:(?:, or else| либо) [^()]*)?\)", lambda match: "" if match[1] in check.inputs else match[0], text
    )
    choices = {name: caption for item in check.inputs.values() for name, caption in item.choices.items()}
    captions = choices | {name: item.caption for name, item in check.inputs.items()} | {check.name: check.title}

    def reword(match: re.Match[str]) -> str:
        # In English, a name of one word is also just that word.
        is_name = match[0] in captions and ("_" in match[0] or (language() == "ru" and len(match[0]) > 3))
        return tr(Text("“{0}”", "«{0}»").format(captions[match[0]])) if is_name else match[0]

    return re.sub(r"(?<![\w“«.])[a-z][a-z0-9_]+(?![\w”»])", reword, text)


def without_name(message: str, declared: Input) -> str:
    return tr(message).replace(f" ({declared.name})", "")
