"""The joint before any load: its parts with their temperatures, steels and constants."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.text import Text, join
from ...calc.worksheet import Worksheet
from .bolts import Bolts, read_bolts
from .covers import CoverSide, cover_side
from .declaration.flange_inputs import FLANGE_INPUT_NAMES
from .declaration.sides import SECOND, SIDE_NAMES, has_second_flange
from .dimensions import Flange, check_gasket_within_bolts, read_cover, read_flange
from .flange_constants import Constants, flange_constants
from .gasket import Gasket, read_gasket
from .limits import check_limits
from .materials import Material, read_material
from .temperatures import Temperatures

_LIMITS = Text("Limits of the method", "Условия применения метода")
_MATERIALS = Text("Temperatures and materials", "Температуры и материалы")
_CONSTANTS = Text("Factors, lever arms and compliances", "Коэффициенты, плечи и податливости")
_OF_THE_SECOND = ("second_flange_", "second_ring_", "second_pressure", "second_test_pressure")


class Side(NamedTuple):
    flange: Flange
    material: Material
    ring_material: Material | None
    constants: Constants


class Joint(NamedTuple):
    """`sides` holds two flanges, or one beside a cover. With `twins` the second is the first again."""

    sides: tuple[Side, ...]
    twins: bool
    cover: CoverSide | None
    gasket: Gasket
    bolts: Bolts
    bolt_material: Material
    insert_thickness: float
    insert_material: Material | None
    edition: str

    @property
    def distinct_sides(self) -> tuple[Side, ...]:
        return self.sides[:1] if self.twins else self.sides

    @property
    def numbered_sides(self) -> list[tuple[int, Side]]:
        """Each side with the number that its symbols carry; 0 where there is only one kind of flange."""
        several = len(self.distinct_sides) > 1
        return [(number * several, side) for number, side in enumerate(self.sides, 1)]

    @property
    def any_loose(self) -> bool:
        return any(side.flange.ring for side in self.sides)

    def section(self, sheet: Worksheet, title: Text, side: Side) -> Worksheet:
        """A section for the results of one flange."""
        return _flange_section(sheet, title, side.flange, len(self.distinct_sides) > 1)


def read_joint(sheet: Worksheet) -> Joint:
    gasket = read_gasket(sheet.section(Text("Gasket", "Прокладка")))
    bolts = read_bolts(sheet.section(Text("Bolts", "Болты (шпильки)")))
    check_gasket_within_bolts(sheet, gasket, bolts)
    flanges, twins = _read_flanges(sheet, gasket, bolts)
    cover = None if has_second_flange(sheet.known) else read_cover(sheet, flanges[0], gasket, bolts)
    several = len(flanges) > 1
    for flange in flanges:
        check_limits(_flange_section(sheet, _LIMITS, flange, several), flange)

    steels = sheet.section(_MATERIALS)
    temperatures = Temperatures(steels, any(flange.ring for flange in flanges))
    materials = [_materials_of(steels, temperatures, flange) for flange in flanges]
    bolt_material = read_material(steels, "bolt", temperatures.of("bolt", "bolt", sheet.get("bolt_temperature")))
    insert = sheet.need("insert_thickness")
    insert_material = read_material(steels, "insert", temperatures.of_insert()) if insert else None
    closed = None
    if cover:
        material = read_material(steels, "cover", temperatures.of("cover", "flange", sheet.get("cover_temperature")))
        closed = cover_side(sheet.section(Text("Cover", "Крышка")), cover, material, gasket, bolts)

    sides = []
    for flange, (own, of_ring) in zip(flanges, materials, strict=True):
        section = _flange_section(sheet, _CONSTANTS, flange, several)
        sides.append(Side(flange, own, of_ring, flange_constants(section, flange, own, of_ring, gasket, bolts)))
    both = tuple(sides * 2 if twins else sides)
    return Joint(both, twins, closed, gasket, bolts, bolt_material, insert, insert_material, sheet.need("edition"))


def _read_flanges(sheet: Worksheet, gasket: Gasket, bolts: Bolts) -> tuple[list[Flange], bool]:
    """The flanges that need a calculation of their own, and whether the second is the first again."""
    title = Text("Sizes of the flange", "Размеры фланца")
    first = read_flange(sheet.section(title), gasket, bolts)
    if sheet.need("counterpart") != "flange":
        return [first], False
    if not any(name.startswith(SECOND) for name in sheet.given):
        return [first], True
    second = read_flange(sheet.section(title, prefix=SECOND), gasket, bolts, first)
    own = (name for name in sheet.given if name.startswith(_OF_THE_SECOND))
    twins = second == first and all(name.removeprefix(SECOND) in FLANGE_INPUT_NAMES for name in own)
    return [first] if twins else [first, second], twins


def _materials_of(sheet: Worksheet, temperatures: Temperatures, flange: Flange) -> tuple[Material, Material | None]:
    part, thickest = f"{flange.prefix}flange", max(flange.plate_thickness, flange.hub_thickness)
    temperature = temperatures.of(part, "flange", flange.temperature)
    own = read_material(sheet, part, temperature, thickest, forged=flange.flange_type == "weld_neck")
    if flange.ring is None:
        return own, None
    part = f"{flange.prefix}ring"
    return own, read_material(
        sheet, part, temperatures.of(part, "ring", flange.ring.temperature), flange.ring.thickness
    )


def _flange_section(sheet: Worksheet, title: Text, flange: Flange, several: bool) -> Worksheet:
    if several:
        title = join(", ", [title, SIDE_NAMES[bool(flange.prefix)]])
    return sheet.section(title, prefix=flange.prefix)
