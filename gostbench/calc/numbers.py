"""Numbers as people type them."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Any

from .errors import InputError
from .text import Text

_PLAIN_SIGNS = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "’": "'"})
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)\s*
        (?P<digits>[0-9]{1,3}(?:[ '][0-9]{3}(?![0-9]))+(?:[.,][0-9]*)? | [0-9][0-9.,]* | [.,][0-9]+)
        (?: [eEеЕ](?P<exponent>[+-]?[0-9]+) | \s*[x×·*]\s*10(?:\^(?P<power>[+-]?[0-9]+) | (?P<raised>⁻?[⁰¹²³⁴-⁹]+)) )?
        \s*(?P<rest>.*)""",
    re.VERBOSE | re.DOTALL,
)
_INCH_FRACTION = re.compile(r"(?:([0-9]{1,4})[ -])?([0-9]{1,3})/([1-9][0-9]{0,2})\s*(in|inch|\"|″)")


def split_number(text: str, decimal: str = "") -> tuple[float, str]:
    """The leading number and the rest. `decimal` is the decimal sign, where the context makes it certain."""
    text = text.translate(_PLAIN_SIGNS).strip()
    if fraction := _INCH_FRACTION.fullmatch(text):
        whole, numerator, denominator, unit = fraction.groups()
        return int(whole or 0) + int(numerator) / int(denominator), unit
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(Text("this is not a number", "это не число"))
    exponent = match["exponent"] or match["power"] or (match["raised"] or "").translate(_SUPERSCRIPTS)
    if exponent:
        # Nobody groups thousands before a power of ten, so 1,265e-5 is not ambiguous.
        decimal = "," if "," in match["digits"] else "."
    return float(f"{match['sign']}{_plain_digits(match['digits'], decimal)}e{exponent or 0}"), match["rest"]


def unit_of(given: Any) -> str | None:
    """The unit that follows a number, in text or in a FreeCAD quantity, and None if it is no number."""
    if isinstance(given, str):
        for decimal in ".,":
            with suppress(InputError):
                return split_number(given, decimal)[1]
        return None
    if hasattr(given, "Unit"):
        return "" if not any(given.Unit.Signature) else str(given.Unit)
    return "" if isinstance(given, int | float) else None


def _plain_digits(digits: str, decimal: str) -> str:
    if " " in digits or "'" in digits:
        return re.sub("[ ']", "", digits).replace(",", ".")
    signs = [sign for sign in digits if sign in ".,"]
    if not signs:
        return digits
    if len(signs) == 1:
        if not re.fullmatch("[1-9][0-9]{0,2}[.,][0-9]{3}", digits) or signs[0] == (decimal or "."):
            return digits.replace(",", ".")
        raise InputError(
            Text(
                "this is ambiguous, as “{sign}” may mark decimals or thousands; write {fraction}0 or {whole}",
                "запись неоднозначна: «{sign}» может отделять дробную часть или тысячи; нужно {fraction}0 или {whole}",
            ).format(sign=signs[0], fraction=digits, whole=digits.replace(signs[0], ""))
        )
    grouping, point = signs[0], "." if signs[0] == "," else ","
    if not re.fullmatch(f"[1-9][0-9]{{0,2}}([{grouping}][0-9]{{3}})+([{point}][0-9]*)?", digits):
        raise InputError(
            Text("this number has more than one decimal sign", "в числе несколько десятичных разделителей")
        )
    return digits.replace(grouping, "").replace(",", ".")
