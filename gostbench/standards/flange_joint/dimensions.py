"""The flanges and the cover as they are given, refused where their sizes do not go together."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, NoReturn

from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bolts import Bolts
from .declaration.sides import SECOND
from .gasket import Gasket
from .refusals import SLACK, refuse_size
from .symbols import formula

_HOLES_INSIDE = Text("{0} less the bolt diameter", "{0} за вычетом диаметра болта")
_HOLES_OUTSIDE = Text("{0} plus the bolt diameter", "{0} плюс диаметр болта")
_AS_THE_WALL = Text("that of the wall", "равна толщине стенки")
_AROUND_THE_HUB = Text("the outside of the hub or shell", "наружный диаметр втулки или обечайки")


class Ring(NamedTuple):
    inner_diameter: float
    outer_diameter: float
    thickness: float
    contact_offset: float
    temperature: float | None


@dataclass(frozen=True)
class Flange:
    """A flange, or a collar with its ring. A hub that is not conical has the wall's thickness and no length."""

    prefix: str = field(compare=False)
    flange_type: str
    inner_diameter: float
    outer_diameter: float
    plate_thickness: float
    wall_thickness: float
    hub_thickness: float
    hub_length: float
    hub_cylinder_length: float | None
    fillet_radius: float
    corrosion_allowance: float
    ring: Ring | None
    temperature: float | None
    overrides: dict[str, float]  # own readings of the figures, by the name of the result that each replaces

    @property
    def conical(self) -> bool:
        return self.hub_length > 0

    @property
    def hub_shape(self) -> tuple[object, ...]:
        """All that the figures are read by."""
        sizes = (self.inner_diameter, self.wall_thickness, self.hub_thickness, self.hub_length, self.fillet_radius)
        return self.flange_type, *sizes


class Cover(NamedTuple):
    thickness: float
    rim_thickness: float
    outer_diameter: float
    inner_diameter: float = 0.0
    crown_radius: float = 0.0  # 0 for a flat cover


@formula("found_inner_diameter")
def pipe_inner_diameter(D_bore: float, S_0: float) -> float:
    return D_bore - 2 * S_0


class _Inputs:
    """The inputs of one flange. Those that the second lacks come from the first."""

    def __init__(self, sheet: Worksheet, prefix: str) -> None:
        self.sheet = sheet
        self.prefix = prefix

    def is_own(self, name: str) -> bool:
        return self.sheet.is_given(self.prefix + name)

    def get(self, name: str) -> Any:
        if self.is_own(name):
            return self.sheet.get(self.prefix + name)
        return self.sheet.get(name) if self.sheet.is_given(name) or name in self.sheet.check.defaults else None

    def need(self, name: str) -> Any:
        value = self.get(name)
        return self.sheet.need(self.prefix + name) if value is None else value

    def refuse(self, name: str, rule: Literal["<", "<=", ">", ">="], bound: float, origin: str) -> NoReturn:
        self.sheet.fill(self.prefix + name, self.get(name), "default")
        refuse_size(self.sheet, self.prefix + name, rule, bound, origin)


def check_gasket_within_bolts(sheet: Worksheet, gasket: Gasket, bolts: Bolts) -> None:
    room = bolts.circle - bolts.diameter
    if gasket.outer_diameter > room + SLACK:
        origin = Text(
            "the method covers only a gasket that lies inside the bolts",
            "метод применим только к прокладке, лежащей внутри болтов",
        )
        refuse_size(sheet, "gasket_outer_diameter", "<=", room, origin)


def read_flange(sheet: Worksheet, gasket: Gasket, bolts: Bolts, first: Flange | None = None) -> Flange:
    """The first flange or, given that, the second. `sheet` carries the flange's prefix."""
    inputs = _Inputs(sheet, SECOND if first else "")
    flange_type, wall = inputs.need("flange_type"), inputs.need("wall_thickness")
    hub = (inputs.get("hub_thickness") or wall) if flange_type == "weld_neck" else wall
    if flange_type != "weld_neck" or inputs.get("hub_thickness") is None:
        sheet.state("found_hub_thickness", hub, _AS_THE_WALL)
    conical = hub > wall
    flange = Flange(
        inputs.prefix,
        flange_type,
        _inner_diameter(inputs, flange_type, wall),
        inputs.need("outer_diameter"),
        inputs.need("plate_thickness"),
        wall,
        hub,
        inputs.need("hub_length") if conical else 0.0,
        inputs.get("hub_cylinder_length") if conical else None,
        0.0 if flange_type == "flat" else inputs.need("hub_fillet_radius"),
        inputs.need("corrosion_allowance"),
        _read_ring(inputs) if flange_type == "loose" else None,
        inputs.get("flange_temperature"),
        {},
    )
    _read_overrides(inputs, flange, may_inherit=first is not None and first.hub_shape == flange.hub_shape)
    _check_flange(inputs, flange, gasket)
    _check_bolting(inputs, flange, bolts)
    return flange


def _inner_diameter(inputs: _Inputs, flange_type: str, wall: float) -> float:
    by_bore = flange_type != "weld_neck" and not inputs.is_own("inner_diameter")
    if by_bore and (inputs.is_own("bore_diameter") or not inputs.sheet.is_given("inner_diameter")):
        bore = inputs.need("bore_diameter")
        if 2 * wall >= bore:
            inputs.refuse("wall_thickness", "<", bore / 2, Text("half the bore", "половина диаметра отверстия"))
        name = inputs.prefix + "inner_diameter"
        inputs.sheet.fill(name, inputs.sheet.compute(pipe_inner_diameter, bore, wall), "default")
        return inputs.sheet.need(name)
    return inputs.need("inner_diameter")


def _read_ring(inputs: _Inputs) -> Ring:
    sizes = ("ring_inner_diameter", "ring_outer_diameter", "ring_thickness", "ring_contact_offset")
    inner, outer, thickness, offset = map(inputs.need, sizes)
    return Ring(inner, outer, thickness, offset, inputs.get("ring_temperature"))


def _read_overrides(inputs: _Inputs, flange: Flange, may_inherit: bool) -> None:
    for name, result, applies in (
        ("beta_f_override", "beta_f", True),
        ("beta_v_override", "beta_v", True),
        ("hub_stress_factor_override", "hub_stress_factor", flange.conical),
        ("fillet_factor_override", "fillet_concentration_factor", flange.flange_type != "flat"),
    ):
        if applies and (may_inherit or inputs.is_own(name)) and (value := inputs.get(name)):
            flange.overrides[result] = value


def _check_flange(inputs: _Inputs, flange: Flange, gasket: Gasket) -> None:
    sheet, prefix = inputs.sheet, inputs.prefix
    around_hub = flange.inner_diameter + 2 * flange.hub_thickness
    if flange.outer_diameter <= around_hub:
        inputs.refuse("outer_diameter", ">", around_hub, _AROUND_THE_HUB)
    if flange.hub_thickness < flange.wall_thickness:
        inputs.refuse("hub_thickness", ">=", flange.wall_thickness, f"{prefix}wall_thickness")
    if flange.corrosion_allowance >= flange.wall_thickness:
        inputs.refuse("corrosion_allowance", "<", flange.wall_thickness, f"{prefix}wall_thickness")
    if gasket.diameter <= flange.inner_diameter:
        reason = Text(
            "the gasket's design diameter, {design} mm, must be above {prefix}inner_diameter = {bore} mm",
            "расчётный диаметр прокладки, {design} мм, должен быть больше {prefix}inner_diameter = {bore} мм",
        )
        sheet.refuse(
            "gasket_outer_diameter", reason.format(design=gasket.diameter, prefix=prefix, bore=flange.inner_diameter)
        )
    if gasket.outer_diameter > flange.outer_diameter + SLACK:
        refuse_size(sheet, "gasket_outer_diameter", "<=", flange.outer_diameter, f"{prefix}outer_diameter")
    if ring := flange.ring:
        if ring.inner_diameter < around_hub - SLACK:
            inputs.refuse("ring_inner_diameter", ">=", around_hub, _AROUND_THE_HUB)
        widest = flange.outer_diameter - 2 * ring.contact_offset
        if ring.inner_diameter >= widest:
            origin = Text("or the ring misses the collar", "иначе кольцо не опирается на бурт")
            inputs.refuse("ring_inner_diameter", "<", widest, origin)


def _check_bolting(inputs: _Inputs, flange: Flange, bolts: Bolts) -> None:
    rim, name = (
        (flange.ring.outer_diameter, "ring_outer_diameter")
        if flange.ring
        else (flange.outer_diameter, "outer_diameter")
    )
    if bolts.circle + bolts.diameter > rim + SLACK:
        origin = _HOLES_INSIDE.format(inputs.prefix + name)
        refuse_size(inputs.sheet, "bolt_circle_diameter", "<=", rim - bolts.diameter, origin)
    if flange.ring and bolts.circle - bolts.diameter < flange.outer_diameter - SLACK:
        origin = _HOLES_OUTSIDE.format(f"{inputs.prefix}outer_diameter")
        refuse_size(inputs.sheet, "bolt_circle_diameter", ">=", flange.outer_diameter + bolts.diameter, origin)


def read_cover(sheet: Worksheet, flange: Flange, gasket: Gasket, bolts: Bolts) -> Cover:
    spherical = sheet.need("counterpart") == "spherical_cover"
    thickness = sheet.need("cover_thickness")
    if not spherical:
        sheet.fill("cover_rim_thickness", thickness, "default")
    sheet.fill("cover_outer_diameter", (flange.ring or flange).outer_diameter, "default")
    rim, outer = sheet.need("cover_rim_thickness"), sheet.need("cover_outer_diameter")
    least = bolts.circle + bolts.diameter
    if outer < least - SLACK:
        refuse_size(sheet, "cover_outer_diameter", ">=", least, _HOLES_OUTSIDE.format("bolt_circle_diameter"))
    if not spherical:
        return Cover(thickness, rim, outer)
    sheet.fill("cover_inner_diameter", flange.inner_diameter, "default")
    inner, crown = sheet.need("cover_inner_diameter"), sheet.need("cover_crown_radius")
    if inner >= gasket.diameter:
        origin = Text("the gasket's design diameter", "расчётный диаметр прокладки")
        refuse_size(sheet, "cover_inner_diameter", "<", gasket.diameter, origin)
    if crown < inner / 2 - SLACK:
        origin = Text("half of cover_inner_diameter", "половина cover_inner_diameter")
        refuse_size(sheet, "cover_crown_radius", ">=", inner / 2, origin)
    return Cover(thickness, rim, outer, inner, crown)
