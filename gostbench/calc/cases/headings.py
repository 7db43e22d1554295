"""What a column's heading means: an input, by its name or caption, and perhaps a unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from ..declarations import Check, Input
from ..reading import nearest_name

CASE, PART = "case", "part"
_ROLES = {
    **dict.fromkeys(("case", "loadcase", "случай", "расчетныйслучай"), CASE),
    **dict.fromkeys(("part", "деталь"), PART),
}
_LONGEST = 300


class Heading(NamedTuple):
    text: str
    role: str = ""  # CASE or PART, for a column that is no input
    inputs: dict[str, list[Input]] = {}  # noqa: RUF012  by check; several where they share a caption
    unit: str = ""

    @property
    def is_known(self) -> bool:
        return bool(self.role or self.inputs)


def read_heading(cell: Any, checks: Sequence[Check]) -> Heading:
    text = " ".join(cell.split())[:_LONGEST] if isinstance(cell, str) else str(cell)
    if role := _ROLES.get(_key(text)):
        return Heading(text, role)
    for name, unit in _splits(text):
        key = _key(name)
        if inputs := {check.name: found for check in checks if (found := _vocabulary(check).get(key))}:
            return Heading(text, "", inputs, plain_unit(unit))
    return Heading(text)


def nearest_heading(heading: Heading, checks: Sequence[Check]) -> str:
    """A sentence that proposes a known heading, or nothing."""
    inputs = [declared for check in checks for declared in check.inputs.values()]
    known = [CASE, PART, *(declared.name for declared in inputs), *(declared.caption.ru for declared in inputs)]
    return nearest_name(re.split(r"[,(\[]", heading.text)[0], known)


def plain_unit(text: str) -> str:
    """Without brackets around it. A dash stands for no unit."""
    text = text.strip()
    if text[:1] + text[-1:] in ("()", "[]"):
        text = text[1:-1].strip()
    return "" if text in ("-", "–", "—") else text


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """The ways to part a name from a unit, longest name first: captions hold commas and brackets too."""
    yield text, ""
    for match in reversed(list(re.finditer(r"\s*(?:[,/]|(?=[(\[]))\s*", text))):
        yield text[: match.start()], text[match.end() :]


@cache
def _vocabulary(check: Check) -> dict[str, list[Input]]:
    by_caption: dict[str, list[Input]] = {}
    for declared in check.inputs.values():
        for key in {_key(declared.caption.en), _key(declared.caption.ru)}:
            by_caption.setdefault(key, []).append(declared)
    return by_caption | {_key(name): [declared] for name, declared in check.inputs.items()}


def _key(text: str) -> str:
    return re.sub(r"[\s_'’-]", "", unicodedata.normalize("NFC", text).casefold().replace("ё", "е"))
