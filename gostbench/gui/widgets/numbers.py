"""Numbers in a field. FreeCAD's spin box is not used, since it reads “12,5” as 125 in an English locale."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from PySide import QtCore

from ...calc.declarations import Input
from ...calc.errors import InputError
from ...calc.numbers import split_number
from ...calc.reading import read_value
from ...calc.text import format_number
from ...calc.units import convert, readable
from ...report.digits import DIGITS, digits_for, number_parts
from .wording import language


def field_unit(declared: Input) -> str:
    """The unit that stands in the field, and that a bare number is in. It never depends on the value."""
    return readable(1e6, declared.unit)[1]


def field_text(declared: Input, value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return value
    if isinstance(value, tuple | list):
        return "; ".join(field_text(declared, item) for item in value)
    number = convert(float(value), declared.unit, field_unit(declared))
    return format_number(number, "ru" if _has_decimal_comma() else "en", digits=9)


def read_field(declared: Input, text: str) -> Any:
    """The value in the declared unit, or None for an empty field. Raises InputError."""
    # Where a point groups thousands, “1.600” is as doubtful as “1,600” is in English.
    point_groups = "." in (QtCore.QLocale().groupSeparator(), QtCore.QLocale.system().groupSeparator())
    decimal = "," if point_groups or (_has_decimal_comma() and "," in text) else ""
    unit = field_unit(declared)
    value = read_value(replace(declared, unit=unit), text, decimal)
    if isinstance(value, tuple):
        return tuple(convert(item, unit, declared.unit) for item in value)
    return convert(value, unit, declared.unit) if isinstance(value, float) else value


def names_its_unit(text: str) -> bool:
    try:
        return bool(split_number(text, "," if "," in text else "")[1].strip()) and ";" not in text
    except InputError:
        return text.startswith("=")


def number_html(value: float, unit: str = "", digits: int | None = None) -> str:
    """A result to four digits, but a limit size in full."""
    mantissa, power = number_parts(value, digits or (digits_for(value, unit) if unit == "mm" else DIGITS), language())
    return f"{mantissa}·10<sup>{power}</sup>" if power else mantissa


def _has_decimal_comma() -> bool:
    return language() == "ru" or "," in (QtCore.QLocale().decimalPoint(), QtCore.QLocale.system().decimalPoint())
