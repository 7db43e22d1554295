"""Texts that exist in English and Russian side by side, so neither can be missing."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

LANGUAGES = ("en", "ru")


class Text(str):
    """An English string that also knows its Russian wording."""

    ru: str

    def __new__(cls, en: str, ru: str) -> Text:
        text = super().__new__(cls, en)
        text.ru = ru
        return text

    def __reduce__(self) -> tuple[type[Text], tuple[str, str]]:
        return Text, (self.en, self.ru)

    @property
    def en(self) -> str:
        return str.__str__(self)

    def format(self, *args: Any, **fields: Any) -> Text:
        """Fill `{name}` fields. Texts follow the language; floats get its decimal sign."""
        en, ru = (
            localise(self, language).format(
                *(_field(value, language) for value in args),
                **{name: _field(value, language) for name, value in fields.items()},
            )
            for language in LANGUAGES
        )
        return Text(en, ru)


def localise(text: str, language: str) -> str:
    """The wording in `language`. A plain string, such as a user's label, stays as it is."""
    if not isinstance(text, Text):
        return text
    return text.ru if language == "ru" else text.en


def join(separator: str, texts: Iterable[str]) -> Text:
    texts = list(texts)
    en, ru = (separator.join(localise(text, language) for text in texts) for language in LANGUAGES)
    return Text(en, ru)


def brief_repr(value: object) -> str:
    """A refused argument, for its message."""
    try:
        return repr(value)[:80]
    except ReferenceError:
        return Text("<deleted>", "<удалён>")


def format_number(value: float, language: str = "en", digits: int = 6) -> str:
    """`digits` significant digits; a whole part under 1e12 is written out in full."""
    text = f"{value + 0.0:.{digits}g}"
    if "e+" in text and abs(value) < 1e12:
        text = f"{value:.0f}"
    return _decimal_sign(text, language)


def _decimal_sign(number: str, language: str) -> str:
    return number.replace(".", ",") if language == "ru" else number


class _Number:
    def __init__(self, value: float, language: str) -> None:
        self.value = value
        self.language = language

    def __format__(self, spec: str) -> str:
        if not spec:
            return format_number(self.value, self.language)
        return _decimal_sign(format(self.value, spec), self.language)


def _field(value: Any, language: str) -> Any:
    if isinstance(value, float):
        return _Number(value, language)
    return localise(value, language) if isinstance(value, str) else value
