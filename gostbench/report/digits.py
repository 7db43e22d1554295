"""How many digits a printed number has, and how they are written."""

from __future__ import annotations

from decimal import Decimal

DIGITS = 4
EXACT_DIGITS = 6
_GROUP = "\u00a0"


def digits_for(value: float, unit: str = "") -> int:
    """Four, or all of a short number: 1224.5 stays whole, and so does a limit size of 1000.056 mm."""
    for digits in range(DIGITS, EXACT_DIGITS + 1):
        if _is_close(rounded(value, digits), value):
            return digits
    if unit == "mm" and _is_close(round(value, 4), value):
        return len(Decimal(f"{value:.4f}").normalize().as_tuple().digits)
    return DIGITS


def digits_to_compare(value: float, limit: float, unit: str, apart: bool) -> int | None:
    """None where the usual digits keep their order. A value that misses its limit must be told `apart` from it."""
    own = [digits_for(number, unit) for number in (value, limit)]
    if (rounded(value, own[0]) - rounded(limit, own[1])) * (value - limit) > 0:
        return None
    least = max(own)
    tried = range(least, 13) if apart else ()
    return next((digits for digits in tried if rounded(value, digits) != rounded(limit, digits)), least)


def rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def number_parts(value: float, digits: int, language: str) -> tuple[str, str]:
    """The digits, and the power of ten or nothing."""
    number = Decimal(f"{value + 0.0:.{digits}g}").normalize()
    power = number.adjusted()
    if -4 < power < 7:
        power = 0
    whole, _, fraction = f"{abs(number.scaleb(-power)):f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", _GROUP)
    point = "," if language == "ru" else "."
    text = ("−" if number < 0 else "") + whole + (point + fraction if fraction else "")
    return text, str(power).replace("-", "−") if power else ""


def utilisation_text(utilisation: float, language: str) -> str:
    """Three decimals, or as many as show that it is above 1."""
    if utilisation >= 100:
        mantissa, power = number_parts(utilisation, 3, language)
        return "> 1000" if power else mantissa
    decimals = next((n for n in range(3, 10) if round(utilisation, n) > 1), 3)
    return f"{utilisation:.{decimals}f}".replace(".", "," if language == "ru" else ".")


def _is_close(short: float, value: float) -> bool:
    return abs(short - value) <= 1e-13 * abs(value)
