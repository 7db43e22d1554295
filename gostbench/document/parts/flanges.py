"""Pipe flanges of GOST 33259, vessel flanges of GOST 28759, and whole joints of either."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from typing import Any

import Part

from ...calc.declarations import Input, State
from ...calc.errors import InputError
from ...calc.numbers import unit_of
from ...calc.reading import read_value, refusal
from ...calc.text import Text, format_number
from ...geometry.recognition import Recognition
from ...geometry.solids.flanges import flange_shape, grip_length, joint_shape
from ...standards.flange_joint.catalogue import (
    FACE_TYPES,
    FAMILIES,
    TYPE_NUMBERS,
    Flange,
    FlangeSize,
    Gasket,
    flange_sizes,
)
from .flange_dimensions import DN, FACE, FACES, FAMILY, FLANGE, FLANGE_TYPES, GASKET, PN, type_input
from .kind import PartKind, Values

_BAR_PER_MPA = 10
_GASKET_NAMES = tuple(item.name for item in GASKET)
_SIZE_PREFIX = re.compile(r"^\s*(?:dn|pn|ду|ру)\s*", re.IGNORECASE)
_TYPES_BY_NUMBER = {
    spelling: name
    for numbers in TYPE_NUMBERS.values()
    for name, number in numbers.items()
    for spelling in (number, number.lstrip("0"))
}

_NOT_HELD = Text("with this choice the tables hold {held}", "при таком выборе в таблицах есть: {held}")
_GASKET_ASSUMED = Text(
    "The part is one flange: its mate is taken to be alike, and the gasket to be {outer}×{inner}×{thickness} mm. "
    "Enter the gasket's real dimensions.",
    "Деталь — один фланец: ответный принят таким же, а прокладка — размером {outer}×{inner}×{thickness} мм. "
    "Введите действительные размеры прокладки.",
)
_GASKET_UNCONFIRMED = Text(
    "The gasket has the part's starting size, which is not confirmed by a standard. Compare it with the real gasket.",
    "У прокладки начальные размеры детали, не подтверждённые стандартом. Сверьте их с действительной прокладкой.",
)


def drawable_faces(size: FlangeSize) -> tuple[str, ...]:
    """The groove of many flat vessel flanges lies over the shell's end, on a step that the tables do not give."""
    groove_fits = size.flange.groove_inner_diameter > size.flange.bore_diameter
    return tuple(face for face in size.faces if groove_fits or FACE_TYPES[face] != "tongue_groove")


class FlangeKind(PartKind):
    checks = ("flange_joint",)
    dimensions: tuple[Input, ...] = FLANGE
    needs_mate = True
    families: tuple[str, ...]
    noun = Text("Flange", "Фланец")

    def options(self, name: str, chosen: State) -> Mapping[Any, str]:
        family = self._family(chosen)
        if name == "family":
            return FAMILY.choices
        if name == "flange_type":
            caption = Text("{kind} ({number})", "{kind} ({number})")
            return {own: caption.format(kind=FLANGE_TYPES[own], number=n) for own, n in TYPE_NUMBERS[family].items()}
        sizes = flange_sizes(family, chosen["flange_type"])
        if name == "dn":
            caption = Text("DN {0}", "DN {0}") if family == "pipe" else Text("{0} mm", "{0} мм")
            return {size.dn: caption.format(size.dn) for size in sizes}
        if name == "pn":
            caption = Text("PN {0} ({1} MPa)", "PN {0} ({1} МПа)")
            ratings = [size.pn for size in sizes if size.dn == chosen["dn"]]
            return {pn: caption.format(pn, pn / _BAR_PER_MPA) for pn in ratings}
        return {face: FACES[face] for face in drawable_faces(self.size(chosen))}

    def read(self, given: Mapping[str, Any]) -> Values:
        """Also "DN100", "Ру16", a pressure with its unit, and a type by its number."""
        plain = dict(given)
        for name in ("dn", "pn"):
            if isinstance(plain.get(name), str):
                plain[name] = _SIZE_PREFIX.sub("", plain[name])
        if unit_of(pn := plain.get("pn")):
            plain["pn"] = round(_BAR_PER_MPA * read_value(replace(PN, unit="MPa"), pn), 9)
        if "flange_type" in plain:
            plain["flange_type"] = _TYPES_BY_NUMBER.get(str(plain["flange_type"]).strip(), plain["flange_type"])
        return super().read(plain)

    def complete(self, given: Mapping[str, Any]) -> Values:
        values = super().complete(given)
        return values | {"pn": float(self.size(values).pn)}

    def implied(self, given: State) -> Values:
        return {"face": "raised" if self._family(given) == "pipe" else "spigot"}

    def size(self, values: State) -> FlangeSize:
        family = self._family(values)
        sizes = flange_sizes(family, values["flange_type"])
        if not sizes:
            raise self._not_held("flange_type", values, TYPE_NUMBERS[family])
        alike = {size.pn: size for size in sizes if size.dn == values["dn"]}
        if not alike:
            raise self._not_held("dn", values, (str(size.dn) for size in sizes))
        # GOST 28759 states its pressures in MPa, and none of them is also a figure in bar.
        ratings = (values["pn"], round(_BAR_PER_MPA * values["pn"], 9)) if family == "vessel" else (values["pn"],)
        for pn in ratings:
            if pn in alike:
                return alike[pn]
        raise self._not_held("pn", values, map(str, alike))

    def standard(self, values: State) -> Values:
        size = self.size(values)
        if values["face"] not in (faces := drawable_faces(size)):
            raise self._not_held("face", values, faces)
        tabulated = asdict(size.flange) | {"bolt_size": f"M{format_number(size.flange.bolt_diameter)}"}
        return {item.name: tabulated[item.name] for item in FLANGE}

    def filled_by(self, name: str) -> tuple[str, ...]:
        return tuple(item.name for item in self.dimensions) if name in ("family", "flange_type", "dn", "pn") else ()

    def is_fixed(self, name: str, tabulated: Any) -> bool:
        return name != "gasket_thickness" and (name != "wall_thickness" or tabulated > 0)

    def sample(self, chosen: State) -> Values:
        return {"dn": 100 if self._family(chosen) == "pipe" else 800, "pn": 16}

    def flange(self, values: State) -> Flange:
        fields = {name: value for name, value in self.used(values).items() if name not in _GASKET_NAMES}
        thread = float(fields.pop("bolt_size").removeprefix("M"))
        return Flange(values["flange_type"], values["face"], bolt_diameter=thread, **fields)

    def build(self, values: State) -> Part.Shape:
        return flange_shape(self.flange(values))

    def title(self, values: State, custom: bool) -> Text:
        title = Text("{0} based on {1}", "{0} на основе {1}") if custom else Text("{0} {1}", "{0} {1}")
        return title.format(self.noun, self.size(values).name)

    def recognition(self, values: State, check: str) -> Recognition:
        flange, size = self.flange(values), self.size(values)
        gasket = Gasket(*flange.sealing_diameters)
        if flange.sealing_diameters == replace(size.flange, face=flange.face).sealing_diameters:
            gasket = size.gasket(FACE_TYPES[flange.face]) or gasket
        contact = gasket.inputs(*flange.sealing_diameters)
        outer, inner, thickness = contact.values()
        note = _GASKET_ASSUMED.format(outer=outer, inner=inner, thickness=thickness)
        inputs = _inputs(flange) | contact | {"bolt_grip_length": grip_length(flange, thickness)}
        return Recognition(check, inputs, (note,), frozenset((*contact, "bolt_grip_length")))

    def parameter_of(self, values: State, check: str, input_name: str) -> str | None:
        if input_name == "inner_diameter" and values["flange_type"] == "weld_neck":
            return "bore_diameter"
        return input_name if input_name == "wall_thickness" else super().parameter_of(values, check, input_name)

    def _family(self, values: State) -> str:
        return values.get("family", self.families[0])

    def _not_held(self, name: str, values: State, held: Iterable[str]) -> InputError:
        return refusal(self.parameters[name], values[name], _NOT_HELD.format(held=", ".join(dict.fromkeys(held))))


class PipeFlangeKind(FlangeKind):
    name = "pipe_flange"
    caption = Text("Pipe flange (GOST 33259)", "Фланец трубопровода (ГОСТ 33259)")
    families = ("pipe",)
    size_inputs = (type_input(*TYPE_NUMBERS["pipe"]), DN, PN, FACE)


class VesselFlangeKind(FlangeKind):
    name = "vessel_flange"
    caption = Text("Vessel flange (GOST 28759)", "Фланец сосуда (ГОСТ 28759)")
    families = ("vessel",)
    size_inputs = (type_input(*TYPE_NUMBERS["vessel"]), DN, PN, FACE)


class FlangeJointKind(FlangeKind):
    name = "flange_joint"
    caption = Text("Flange joint", "Фланцевое соединение")
    noun = caption
    needs_mate = False
    families = FAMILIES
    size_inputs = (FAMILY, *PipeFlangeKind.size_inputs)
    dimensions = (*FLANGE, *GASKET)

    def implied(self, given: State) -> Values:
        """A size that only the vessel flanges have needs no `family`."""
        size = {"flange_type": "weld_neck", "dn": 0, "pn": 0.0} | dict(given)
        family = next((own for own in FAMILIES if self._holds(size | {"family": own})), FAMILIES[0])
        return {"family": family} | super().implied({"family": family} | size)

    def standard(self, values: State) -> Values:
        flange, size = super().standard(values), self.size(values)
        face = values["face"]
        gasket = size.gasket(FACE_TYPES[face]) or Gasket(*replace(size.flange, face=face).sealing_diameters)
        sizes = (gasket.outer_diameter, gasket.inner_diameter, gasket.thickness)
        return flange | dict(zip(_GASKET_NAMES, sizes, strict=True))

    def filled_by(self, name: str) -> tuple[str, ...]:
        return _GASKET_NAMES if name == "face" else super().filled_by(name)

    def build(self, values: State) -> Part.Shape:
        return joint_shape(self.flange(values), _gasket(values))

    def recognition(self, values: State, check: str) -> Recognition:
        flange, gasket = self.flange(values), _gasket(values)
        inputs = _inputs(flange) | gasket.inputs(*flange.sealing_diameters)
        inputs["bolt_grip_length"] = grip_length(flange, gasket.thickness)
        return Recognition(check, inputs, (_GASKET_UNCONFIRMED,) if gasket == _gasket(self.standard(values)) else ())

    def _holds(self, values: State) -> bool:
        try:
            self.size(values)
        except InputError:
            return False
        return True


def _inputs(flange: Flange) -> Values:
    """Without the pipe's wall, the check takes the pipe from the bore and the wall that is typed there."""
    return flange.inputs() | ({} if flange.wall_thickness else {"bore_diameter": flange.bore_diameter})


def _gasket(values: State) -> Gasket:
    return Gasket(*(values[name] for name in _GASKET_NAMES))
