"""Spherical plain bearings: radial ones by designation; radial, angular contact and thrust ones from dimensions."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import Part

from ...calc.declarations import Input, State, when
from ...calc.reading import refusal
from ...calc.tables import Row
from ...calc.text import Text
from ...geometry.recognition import Recognition
from ...geometry.solids import plain
from ...standards.spherical_plain import CHECK
from ...standards.spherical_plain.sizes import find_size, standard_sizes, why_unknown
from .bearings import BORE, BY_DIMENSIONS, DESIGNATION, OUTSIDE, BearingKind, type_input
from .kind import Values, length, sizes_text

_HAS_RINGS = when("bearing_type", "radial", "angular_contact")
_ONE_SIDED = when("bearing_type", "angular_contact", "thrust")
_BUILDERS: dict[str, Callable[..., Part.Shape]] = {
    "radial": plain.radial_spherical_bearing,
    "angular_contact": plain.angular_spherical_bearing,
    "thrust": plain.thrust_spherical_bearing,
}
# In the order of the dimensions that apply to each type.
_SAMPLES = {
    "radial": (30, 47, 22, 18, 40),
    "angular_contact": (30, 55, 17, 15, 36, 49),
    "thrust": (30, 75, 26, 86, 38, 68),
}


def _as_in_check(name: str, applies: Callable[[State], bool]) -> Input:
    return length(name, CHECK.inputs[name].caption, CHECK.inputs[name].symbol, applies)


def _dimensions(row: Row) -> Values:
    return {name.removesuffix("_mm"): float(text) for name, text in row.items() if name.endswith("_mm")}


def _envelope_text(values: State) -> Text:
    width = values["inner_ring_width"] if _HAS_RINGS(values) else values["height"]
    return sizes_text(values["bore_diameter"], values["outside_diameter"], width)


class SphericalBearingKind(BearingKind):
    name = "spherical_bearing"
    caption = Text("Spherical plain bearing", "Шарнирный подшипник")
    checks = (CHECK.name,)
    size_inputs = (type_input(CHECK.inputs["bearing_type"].choices), DESIGNATION)
    dimensions = (
        BORE,
        OUTSIDE,
        length("inner_ring_width", Text("Inner ring width", "Ширина внутреннего кольца"), "B", _HAS_RINGS),
        _as_in_check("outer_ring_width", _HAS_RINGS),
        length("height", Text("Height", "Высота"), "T", when("bearing_type", "thrust")),
        _as_in_check("sphere_diameter", when("bearing_type", "radial", "thrust")),
        _as_in_check("smallest_contact_diameter", _ONE_SIDED),
        _as_in_check("largest_contact_diameter", _ONE_SIDED),
    )

    def options(self, name: str, chosen: State) -> Mapping[Any, str]:
        if name != "designation":
            return super().options(name, chosen)
        names = [row["designation"] for row in standard_sizes() if chosen["bearing_type"] == "radial"]
        caption = Text("{name}: {sizes}", "{name}: {sizes}")
        return {
            name: caption.format(name=name, sizes=_envelope_text(self.standard({"designation": name})))
            for name in names
        } | BY_DIMENSIONS

    def standard(self, values: State) -> Values:
        return {"bearing_type": "radial"} | _dimensions(self._row(values)) if values["designation"] else {}

    def sample(self, chosen: State) -> Values:
        size = {"bearing_type": chosen.get("bearing_type", "radial")}
        names = [item.name for item in self.dimensions if item.applies(size)]
        return {"designation": "GE30ES", **dict(zip(names, _SAMPLES[size["bearing_type"]], strict=True))}

    def build(self, values: State) -> Part.Shape:
        return _BUILDERS[values["bearing_type"]](**self.used(values))

    def title(self, values: State, custom: bool) -> Text:
        sizes = _envelope_text(values)
        if custom:
            return Text("Spherical bearing {sizes}", "Шарнирный подшипник {sizes}").format(sizes=sizes)
        title = Text("Spherical bearing {name} ({sizes})", "Шарнирный подшипник {name} ({sizes})")
        return title.format(name=self._row(values)["designation"], sizes=sizes)

    def recognition(self, values: State, check: str) -> Recognition:
        known = {"bearing_type": values["bearing_type"]} | self.used(values)
        if not self.is_custom(values):
            known["designation"] = self._row(values)["designation"]
        inputs = {name: known[name] for name, item in CHECK.inputs.items() if name in known and item.applies(known)}
        return Recognition(check, inputs)

    def _row(self, values: State) -> Row:
        row = find_size(values["designation"])
        if row is None:
            raise refusal(DESIGNATION, values["designation"], why_unknown(values["designation"]))
        return row
