"""What rolling and spherical plain bearings share: a designation, or else dimensions of one's own."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ...calc.declarations import Input, State
from ...calc.text import Text
from .kind import SIZE, PartKind, Values, length

BY_DIMENSIONS = {"": Text("By dimensions", "По размерам")}

DESIGNATION = Input(
    "designation",
    Text("Designation", "Обозначение"),
    kind="text",
    default="",
    group=SIZE,
    hint=Text(
        "Entering one fills the dimensions from the table. Empty for a bearing of your own dimensions.",
        "При вводе размеры заполняются по таблице. Для подшипника с собственными размерами оставьте пустым.",
    ),
)
BORE = length("bore_diameter", Text("Bore diameter", "Диаметр отверстия"), "d")
OUTSIDE = length("outside_diameter", Text("Outside diameter", "Наружный диаметр"), "D")


def type_input(choices: Mapping[str, Text]) -> Input:
    caption = Text("Bearing type", "Тип подшипника")
    return Input("bearing_type", caption, kind="choice", default=next(iter(choices)), choices=choices, group=SIZE)


class BearingKind(PartKind):
    def read(self, given: Mapping[str, Any]) -> Values:
        values = super().read(given)
        if "designation" in values:
            # An expression writes the number 6205 into a text as "6205.000000".
            values["designation"] = re.sub(r"^([0-9]+)[.,]0+$", r"\1", values["designation"])
        return values

    def filled_by(self, name: str) -> tuple[str, ...]:
        return tuple(other for other in self.parameters if other != name) if name == "designation" else ()

    def parameter_of(self, values: State, check: str, input_name: str) -> str | None:
        return input_name if input_name == "designation" else super().parameter_of(values, check, input_name)
