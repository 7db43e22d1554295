"""Annexes Е and К: the compliance of the bolts, and the stiffness of the joint as a whole.

Each sum runs over the two sides, so one form serves like flanges, mixed joints and covers.
"""

from __future__ import annotations

from typing import NamedTuple

from ...calc.terms import total
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .joint import Joint
from .symbols import Row, Table, compute_sum, formula, row

_LENGTH_IN_NUTS = {"bolt": 0.28, "stud": 0.56}  # in bolt diameters
_UNIT_FACTOR = Text(
    "for a ring gasket or a loose flange", "для прокладок овального и восьмигранного сечения и свободных фланцев"
)
_FLANGE_TWICE = Text(
    "The standard gives no stiffness factor for a moment on a joint with a cover; that of two like flanges is used.",
    "Для соединения с крышкой стандарт не даёт коэффициента жёсткости при моменте; он принят как для двух фланцев.",
)


class Stiffness(NamedTuple):
    joint: float
    pressure_factor: float
    moment_factor: float


@formula("found_bolt_grip_length")
def grip_length(layers: Table) -> float:
    return total(*(h for (h,) in layers))


@formula("bolt_effective_length", number="К.2")
def effective_length(L_b0: float, d: float, fastener: str) -> float:
    return L_b0 + _LENGTH_IN_NUTS[fastener] * d


@formula("bolt_compliance", number="К.2")
def bolt_compliance(L_b: float, E_b20: float, A_b: float) -> float:
    return L_b / (E_b20 * A_b)


@formula("joint_stiffness", number="Е.8–Е.10")
def joint_stiffness(y_g: float, y_b: float, E_b20: float, E_b: float, bodies: Table) -> float:
    return 1 / total(y_g, y_b * (E_b20 / E_b), *(y * b**2 * (E_20 / E) for y, b, E_20, E in bodies))


@formula("pressure_stiffness_factor", number="Е.11, Е.12")
def pressure_factor(y_g: float, y_b: float, sides: Table) -> float:
    return 1 - (y_g - total(*(y * e * b for y, b, e in sides))) / total(y_g, y_b, *(y * b**2 for y, b, _ in sides))


@formula("moment_stiffness_factor", number="Е.13, Е.14")
def moment_factor(y_g: float, y_b: float, D_b: float, D_g: float, flanges: Table, rings: Table) -> float:
    of_rings = [y * a**2 for y, a in rings]
    opening = total(y_b, *of_rings, *(y * b * (b + e - e**2 / D_g) for y, b, e in flanges))
    return opening / total(y_b, y_g * (D_b / D_g) ** 2, *of_rings, *(y * b**2 for y, b, _ in flanges))


def find_stiffness(sheet: Worksheet, joint: Joint) -> Stiffness:
    gasket, bolts, steel = joint.gasket, joint.bolts, joint.bolt_material
    length = sheet.compute(effective_length, _grip(sheet, joint), bolts.diameter, sheet.need("fastener_type"))
    of_bolts = sheet.compute(bolt_compliance, length, steel.modulus_20, bolts.area)
    compliances = gasket.compliance, of_bolts

    whole = compute_sum(sheet, joint_stiffness, *compliances, steel.modulus_20, steel.modulus, bodies=_bodies(joint))
    if gasket.is_ring or joint.any_loose:
        for_pressure = sheet.state("pressure_stiffness_factor", 1.0, _UNIT_FACTOR)
    else:
        for_pressure = compute_sum(sheet, pressure_factor, *compliances, sides=_sides(joint))
    if joint.cover:
        sheet.note(_FLANGE_TWICE)
    flanges, rings = _bent_bodies(joint)
    for_moment = compute_sum(
        sheet, moment_factor, *compliances, bolts.circle, gasket.diameter, flanges=flanges, rings=rings
    )
    return Stiffness(whole, for_pressure, for_moment)


def _grip(sheet: Worksheet, joint: Joint) -> float:
    if not sheet.is_given("bolt_grip_length"):
        layers = []
        for number, side in joint.numbered_sides:
            layers.append(row(number, h=side.flange.plate_thickness))
            if side.flange.ring:
                layers.append(row(number, h_r=side.flange.ring.thickness))
        if joint.cover:
            layers.append(row(0, h_rim=joint.cover.cover.rim_thickness))
        gasket = [row(0, h_g=joint.gasket.thickness)] if joint.gasket.thickness else []
        layers += gasket
        if joint.insert_thickness:
            layers += [row(0, h_i=joint.insert_thickness), *gasket]
        if washer := sheet.need("washer_thickness"):
            layers += [row(0, h_w=washer)] * 2
        sheet.fill("bolt_grip_length", compute_sum(sheet, grip_length, layers=layers), "default")
    return sheet.need("bolt_grip_length")


def _bodies(joint: Joint) -> list[Row]:
    rows = []
    for number, (_, steel, ring_steel, own) in joint.numbered_sides:
        rows.append(row(number, y_f=own.compliance, b=own.bolt_arm, E_20=steel.modulus_20, E=steel.modulus))
        if (ring := own.ring) and ring_steel:
            cold, hot = ring_steel.modulus_20, ring_steel.modulus
            rows.append(row(number, y_r=ring.compliance, a=ring.lever_arm, E_r20=cold, E_r=hot))
    if cover := joint.cover:
        steel = cover.material
        rows.append(row(0, y_c=cover.compliance, b_c=cover.lever_arm, E_c20=steel.modulus_20, E_c=steel.modulus))
    return rows


def _sides(joint: Joint) -> list[Row]:
    rows = [
        row(number, y_f=side.constants.compliance, b=side.constants.bolt_arm, e=side.constants.pressure_arm)
        for number, side in joint.numbered_sides
    ]
    if cover := joint.cover:
        rows.append(row(0, y_c=cover.compliance, b_c=cover.lever_arm, e_c=cover.lever_arm))
    return rows


def _bent_bodies(joint: Joint) -> tuple[list[Row], list[Row]]:
    flanges, rings = [], []
    for number, side in joint.numbered_sides * (2 if joint.cover else 1):
        own = side.constants
        flanges.append(row(number, y_fm=own.bending_compliance, b=own.bolt_arm, e=own.pressure_arm))
        if own.ring:
            rings.append(row(number, y_rm=own.ring.bending_compliance, a=own.ring.lever_arm))
    return flanges, rings
