"""The wording for a size that does not go with the others."""

from __future__ import annotations

from typing import Literal, NoReturn

from ...calc.text import Text
from ...calc.worksheet import Worksheet

# Measured sizes that are meant to be equal differ in their last digits.
SLACK = 1e-6

_RULES = {
    "<": Text("must be below {bound} mm ({origin})", "должно быть меньше {bound} мм ({origin})"),
    "<=": Text("must be at most {bound} mm ({origin})", "должно быть не больше {bound} мм ({origin})"),
    ">": Text("must be above {bound} mm ({origin})", "должно быть больше {bound} мм ({origin})"),
    ">=": Text("must be at least {bound} mm ({origin})", "должно быть не меньше {bound} мм ({origin})"),
}


def refuse_size(
    sheet: Worksheet, name: str, rule: Literal["<", "<=", ">", ">="], bound: float, origin: str
) -> NoReturn:
    """`origin` says where the bound comes from."""
    sheet.refuse(name, _RULES[rule].format(bound=float(bound), origin=origin))
