"""Reads what a user gave as the value that an input's declaration asks for."""

from __future__ import annotations

import difflib
import math
import numbers
import re
from collections.abc import Iterable, Mapping
from typing import Any

from .declarations import Check, Input
from .errors import InputError
from .numbers import split_number
from .text import Text, format_number, join
from .units import convert, convert_quantity, quantity_text

# Far above any real input, and low enough that the formulas' powers stay finite.
LARGEST_NUMBER = 1e15

_FLAGS = {
    **dict.fromkeys(("true", "yes", "on", "1", "да", "истина"), True),
    **dict.fromkeys(("false", "no", "off", "0", "нет", "ложь"), False),
}


def read_inputs(check: Check, given: Mapping[str, Any]) -> dict[str, Any]:
    """The given inputs in their declared kinds and units, without those that are None or empty."""
    values = {name: read_value(declared_input(check, name), raw) for name, raw in given.items()}
    return {name: value for name, value in values.items() if value is not None}


def declared_input(check: Check, name: str) -> Input:
    if name not in check.inputs:
        raise InputError(
            Text(
                "{check} has no input “{name}”.{nearest}", "В расчёте {check} нет параметра «{name}».{nearest}"
            ).format(check=check.name, name=name, nearest=nearest_name(name, check.inputs)),
            name,
        )
    return check.inputs[name]


def nearest_name(name: str, known: Iterable[str]) -> str:
    """A sentence, with a space before it, that proposes the nearest known name; or nothing."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    nearest = difflib.get_close_matches(name.lower()[:100], by_lower_case, n=1, cutoff=0.5)
    if not nearest:
        return ""
    return Text(" Did you mean {name}?", " Возможно, имелось в виду {name}.").format(name=by_lower_case[nearest[0]])


def read_value(declared: Input, raw: Any, decimal: str = "") -> Any:
    """One input. `decimal` is the decimal sign, where the context makes it certain."""
    if raw is None or (isinstance(raw, str) and not raw.strip()):
        return None
    try:
        match declared.kind:
            case "number":
                return _number(raw, declared.unit, decimal)
            case "count":
                return _count(raw, decimal)
            case "numbers":
                return _numbers(raw, declared.unit, decimal)
            case "flag":
                return _flag(raw)
            case "choice":
                return _choice(raw, declared.choices)
            case "text":
                return _text(raw)
    except InputError as error:
        raise refusal(declared, raw, error.text) from None


def refusal(declared: Input, value: Any, reason: str) -> InputError:
    """An error that names the input and its value; `reason` says what is allowed."""
    subject = input_title(declared)
    if value is not None:
        subject = join(" = ", [subject, value_text(value, declared.unit)])
    ending = "" if reason.endswith((".", "?")) else "."
    return InputError(join("", [subject, ": ", reason, ending]), declared.name)


def input_title(declared: Input) -> Text:
    return join("", [declared.caption, f" ({declared.name})"])


def value_text(value: Any, unit: str = "") -> str:
    """An input's value for a message."""
    if isinstance(value, bool):
        return Text("yes", "да") if value else Text("no", "нет")
    if isinstance(value, numbers.Real):
        return quantity_text(_as_float(value), unit, digits=9)
    if isinstance(value, tuple | list):
        return join("; ", [value_text(item, unit) for item in value[:20]])
    return Text("“{text}”", "«{text}»").format(text=str(value)[:80])


def check_range(declared: Input, value: Any) -> None:
    for number in value if isinstance(value, tuple) else (value,):
        if declared.above is not None and number <= declared.above:
            rule, bound = Text("must be above {bound}", "должно быть больше {bound}"), declared.above
        elif declared.at_least is not None and number < declared.at_least:
            rule, bound = Text("must be at least {bound}", "должно быть не меньше {bound}"), declared.at_least
        elif declared.at_most is not None and number > declared.at_most:
            rule, bound = Text("must be at most {bound}", "должно быть не больше {bound}"), declared.at_most
        else:
            continue
        raise refusal(declared, value, rule.format(bound=quantity_text(bound, declared.unit)))


def _as_float(number: Any) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf


def _number(raw: Any, unit: str, decimal: str) -> float:
    if isinstance(raw, str):
        value = convert(*split_number(raw, decimal), unit)
    elif hasattr(raw, "Unit"):
        value = convert_quantity(raw, unit)
    elif isinstance(raw, numbers.Number) and not isinstance(raw, bool | complex):
        value = _as_float(raw)
    else:
        raise InputError(Text("must be a number", "должно быть числом"))
    if not abs(value) <= LARGEST_NUMBER:
        raise InputError(Text("must be a finite number, up to 1e15", "должно быть конечным числом, не больше 1e15"))
    return value


def _count(raw: Any, decimal: str) -> int:
    value = _number(raw, "", decimal)
    if not value.is_integer():
        raise InputError(Text("must be a whole number", "должно быть целым числом"))
    return int(value)


def _numbers(raw: Any, unit: str, decimal: str) -> tuple[float, ...] | None:
    if isinstance(raw, str):
        # A comma separates only with a space after it, or where it cannot be a decimal comma.
        text = raw.strip().strip("[]")
        separator = ";" if ";" in text else r",\s" if ", " in text else "," if _commas_separate(text) else ";"
        raw = [item for item in re.split(separator, text) if item.strip()]
    elif not isinstance(raw, Iterable):
        raw = [raw]
    return tuple(_number(item, unit, decimal) for item in raw) or None


def _commas_separate(text: str) -> bool:
    return "." in text or text.count(",") > 1


def _flag(raw: Any) -> bool:
    word = format_number(_as_float(raw)) if isinstance(raw, numbers.Real) else str(raw).strip().lower()
    if word not in _FLAGS:
        raise InputError(Text("must be true or false", "должно быть true или false (да или нет)"))
    return _FLAGS[word]


def _text(raw: Any) -> str:
    if isinstance(raw, str):
        return raw.strip()
    # A designation or a steel may arrive as the number 6205, or from a spreadsheet as 6205.0.
    return format_number(_number(raw, "", ""), digits=15)


def _choice(raw: Any, choices: Mapping[str, Text]) -> str:
    word = _text(raw)
    if word in choices:
        return word
    for choice, caption in choices.items():
        if _spelling(word) in map(_spelling, (choice, caption.en, caption.ru)):
            return choice
    # People type “паронит” for “Паронит по ГОСТ 481”.
    by_head = [choice for choice, caption in choices.items() if _spelling(word) in map(_head, (caption.en, caption.ru))]
    if len(by_head) == 1:
        return by_head[0]
    raise InputError(
        Text("must be one of {choices}", "допустимы значения {choices}").format(choices=", ".join(choices))
    )


def _spelling(word: str) -> str:
    return re.sub(r"[\s_-]", "", word.lower().replace("ё", "е"))


def _head(caption: str) -> str:
    return _spelling(re.split(r"[:,(]| по | to ", caption)[0])
