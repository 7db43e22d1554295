"""Bushings, plain or with an oil hole and an annular groove."""

from __future__ import annotations

import Part

from ...calc.declarations import State
from ...calc.text import Text
from ...geometry.recognition import Recognition
from ...geometry.solids.plain import bushing
from .bearings import BORE
from .kind import PartKind, Values, length, sizes_text

# For each check, its inputs and the dimensions that they are.
_INPUTS = {
    "journal_bearing": {
        "bearing_diameter": "bore_diameter",
        "bearing_width": "length",
        "hole_diameter": "hole_diameter",
        "groove_width": "groove_width",
        "groove_depth": "groove_depth",
    },
    "wood_bearing": {name: name for name in ("bore_diameter", "outer_diameter", "length")},
    "iso_fit": {"nominal_size": "bore_diameter"},
}
_HOLE_POSITION = Text(
    "The oil hole is taken to lie at 90° to the load, which gives the lesser flow. If it lies opposite the load, "
    "set feed to hole_opposite.",
    "Принято, что смазочное отверстие расположено под 90° к нагрузке: расход масла при этом меньше. Если оно "
    "находится напротив нагрузки, задайте feed = hole_opposite.",
)


class BushingKind(PartKind):
    name = "bushing"
    caption = Text("Bushing", "Втулка")
    checks = tuple(_INPUTS)
    # fmt: off
    dimensions = (
        BORE,
        length("outer_diameter", Text("Outer diameter", "Наружный диаметр"), "D"),
        length("length", Text("Length", "Длина"), "L"),
        length("hole_diameter", Text("Oil hole diameter", "Диаметр смазочного отверстия"), "d_L",
               zero=Text("0 is no hole.", "0 — без отверстия.")),
        length("groove_width", Text("Annular groove width", "Ширина кольцевой канавки"), "b_G",
               zero=Text("0 is no groove.", "0 — без канавки.")),
        length("groove_depth", Text("Groove depth", "Глубина канавки"), "h_G",
               lambda values: bool(values["groove_width"])),
    )
    # fmt: on

    def sample(self, chosen: State) -> Values:
        return {"bore_diameter": 40, "outer_diameter": 48, "length": 30, "groove_depth": 1}

    def is_custom(self, values: State) -> bool:
        """There is no table to depart from."""
        return False

    def build(self, values: State) -> Part.Shape:
        return bushing(**self.used(values))

    def title(self, values: State, custom: bool) -> Text:
        sizes = sizes_text(values["bore_diameter"], values["outer_diameter"], values["length"])
        return Text("Bushing {sizes} mm", "Втулка {sizes} мм").format(sizes=sizes)

    def recognition(self, values: State, check: str) -> Recognition:
        used = self.used(values)
        inputs = {name: used[own] for name, own in _INPUTS[check].items() if used.get(own)}
        if check != "journal_bearing":
            return Recognition(check, inputs)
        inputs["bearing_arc"] = 360.0
        if values["groove_width"]:
            # The hole only feeds the groove.
            inputs.pop("hole_diameter", None)
            return Recognition(check, inputs | {"feed": "full_groove"})
        if values["hole_diameter"]:
            return Recognition(check, inputs | {"feed": "hole_side"}, (_HOLE_POSITION,), frozenset({"feed"}))
        return Recognition(check, inputs)

    def parameter_of(self, values: State, check: str, input_name: str) -> str | None:
        return _INPUTS[check].get(input_name)
