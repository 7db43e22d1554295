"""Clauses 4.7 and 6.4: the load from parts that expand more, or less, than the bolts."""

from __future__ import annotations

from ...calc.terms import total
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .joint import Joint
from .materials import ROOM_TEMPERATURE, Material, read_material
from .symbols import Row, Table, compute_sum, formula, row

_WAIVED_UP_TO = 100.0  # °C
_WAIVED_SHARE = 0.1

_NO_LOAD = Text("the parts and the bolts grow alike", "детали и болты удлиняются одинаково")
_AT_20 = Text("no change from 20 °C", "температура остаётся равной 20 °C")
_WAIVED_COOL = Text("no part is above 100 °C", "температура деталей не выше 100 °C")
_WAIVED_SMALL = Text(
    "the parts grow at most 10 % more than the bolts", "детали удлиняются не более чем на 10 % больше болтов"
)
_AS_ITS_SEAT = Text("that of its flange or cover", "как у фланца или крышки под ней")
_BY_CHOICE = Text("as thermal_constraint asks", "по значению thermal_constraint")
_IGNORED = Text(
    "The thermal load is ignored (thermal_constraint), although clause 4.7 demands it for this joint.",
    "Нагрузка от температурных деформаций не учтена (thermal_constraint), хотя пункт 4.7 требует её учёта.",
)


@formula("parts_growth", number="13–16")
def parts_growth(layers: Table) -> float:
    return total(*(alpha * h * (t - 20) for alpha, h, t in layers))


@formula("bolt_growth", number="13–16")
def bolt_growth(alpha_b: float, t_b: float, layers: Table) -> float:
    return alpha_b * total(*(h for (h,) in layers)) * (t_b - 20)


@formula("thermal_load", number="13–16")
def thermal_load(gamma: float, Delta_parts: float, Delta_b: float) -> float:
    return gamma * (Delta_parts - Delta_b)


def counted_thermal_load(sheet: Worksheet, joint: Joint, stiffness: float) -> float:
    """The thermal load where it is counted, else 0."""
    layers, bolts = _layers(joint), joint.bolt_material
    temperatures = [bolts.temperature, *(layer.values[-1] for layer in layers)]
    growing = [layer for layer in layers + _washers(sheet, joint) if layer.values[-1] != ROOM_TEMPERATURE]
    of_parts = of_bolts = 0.0
    if growing or bolts.temperature != ROOM_TEMPERATURE:
        of_parts, of_bolts = _growth_of_parts(sheet, growing), _growth_of_bolts(sheet, bolts, layers)
    if abs(of_parts - of_bolts) < 1e-12:
        sheet.state("thermal_load", 0.0, _NO_LOAD)
        sheet.state("thermal_load_counted", False)
        return 0.0

    load = sheet.compute(thermal_load, stiffness, of_parts, of_bolts)
    waiver = ""
    if load > 0 and max(temperatures) <= _WAIVED_UP_TO:
        waiver = _WAIVED_COOL
    elif load > 0 and of_parts - of_bolts <= _WAIVED_SHARE * of_bolts:
        waiver = _WAIVED_SMALL
    choice = sheet.need("thermal_constraint")
    if choice == "ignore" and not waiver:
        sheet.warn(_IGNORED)
    counted, remark = (not waiver, waiver) if choice == "auto" else (choice == "always", _BY_CHOICE)
    return load if sheet.state("thermal_load_counted", counted, remark) else 0.0


def _growth_of_parts(sheet: Worksheet, growing: list[Row]) -> float:
    return compute_sum(sheet, parts_growth, layers=growing) if growing else sheet.state("parts_growth", 0.0, _AT_20)


def _growth_of_bolts(sheet: Worksheet, bolts: Material, layers: list[Row]) -> float:
    if bolts.temperature == ROOM_TEMPERATURE:
        return sheet.state("bolt_growth", 0.0, _AT_20)
    thicknesses = [row(layer.side, **{layer.names[1]: layer.values[1]}) for layer in layers]
    return compute_sum(sheet, bolt_growth, bolts.expansion, bolts.temperature, layers=thicknesses)


def _layers(joint: Joint) -> list[Row]:
    """Expansion, thickness and temperature of all that the bolts clamp, but for the gasket and the washers."""
    layers = []
    for number, (flange, steel, ring_steel, _) in joint.numbered_sides:
        layers.append(row(number, alpha_f=steel.expansion, h=flange.plate_thickness, t_f=steel.temperature))
        if flange.ring and ring_steel:
            thickness = flange.ring.thickness
            layers.append(row(number, alpha_r=ring_steel.expansion, h_r=thickness, t_r=ring_steel.temperature))
    if insert := joint.insert_material:
        layers.append(row(0, alpha_i=insert.expansion, h_i=joint.insert_thickness, t_i=insert.temperature))
    if joint.cover:
        cover, steel = joint.cover.cover, joint.cover.material
        # Formula (15) takes a flat cover's centre, though the bolts clamp its rim.
        clamped = {"h_rim": cover.rim_thickness} if cover.crown_radius else {"h_c": cover.thickness}
        layers.append(row(0, alpha_c=steel.expansion, **clamped, t_c=steel.temperature))
    return layers


def _washers(sheet: Worksheet, joint: Joint) -> list[Row]:
    """The 2017 edition adds their growth to the parts', but not their thickness to the bolts'."""
    thickness = sheet.need("washer_thickness") if joint.edition == "2017" else 0.0
    if not thickness:
        return []
    seats = [side.material.temperature for side in (*joint.sides, joint.cover) if side]
    steels = {
        seat: read_material(sheet, "washer", sheet.state("washer_design_temperature", seat, _AS_ITS_SEAT))
        for seat in dict.fromkeys(seats)
    }
    return [row(0, alpha_w=steels[seat].expansion, h_w=thickness, t_w=seat) for seat in seats]
