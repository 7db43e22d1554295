"""Clause 5 with Annexes И and К: the gasket's widths, loads and compliance."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from ...calc.tables import Certainty, Row, interpolate, read_table
from ...calc.terms import pi, sqrt
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .refusals import refuse_size
from .symbols import annex, formula

_TABLE = Text("Table И.1", "таблица И.1")
_NARROW = 15.0  # mm
_RIGID = Text("a metal gasket counts as rigid", "металлическая прокладка считается жёсткой")


class Gasket(NamedTuple):
    outer_diameter: float
    inner_diameter: float
    thickness: float
    is_ring: bool
    width: float
    effective_width: float
    diameter: float  # the design diameter
    factor: float
    seating_load: float
    allowable_pressure: float | None
    compliance: float


@formula("gasket_width")
def width(D_go: float, D_gi: float) -> float:
    return (D_go - D_gi) / 2


@formula("gasket_effective_width", number="4")
def narrow_width(b_g: float) -> float:
    return b_g


@formula("gasket_effective_width", number="5")
def wide_width(b_g: float) -> float:
    return 3.8 * sqrt(b_g)


@formula("gasket_effective_width", number="6")
def ring_width(b_g: float) -> float:
    return b_g / 4


@formula("gasket_design_diameter", number="7")
def flat_diameter(D_go: float, b_0: float) -> float:
    return D_go - b_0


@formula("gasket_design_diameter")
def ring_diameter(D_go: float, b_g: float) -> float:
    return D_go - b_g


@formula("gasket_seating_load", number="8")
def seating_load(D_g: float, b_0: float, q_seat: float) -> float:
    return 0.5 * (pi * D_g) * b_0 * q_seat


@formula("gasket_reaction", number="9")
def reaction(D_g: float, b_0: float, m: float, p: float) -> float:
    return pi * D_g * b_0 * m * p if p > 0 else 0.0


@formula("found_gasket_modulus", annex("И"))
def rubber_modulus(E_table: float, b_g: float, h_g: float) -> float:
    return E_table * (1 + b_g / (2 * h_g))


@formula("gasket_compliance", number="К.1")
def compliance(h_g: float, K_seat: float, E_g: float, D_g: float, b_g: float) -> float:
    return h_g * K_seat / (E_g * pi * D_g * b_g)


@cache
def gasket_rows() -> Mapping[str, Row]:
    return {row["name"]: row for row in read_table("flange_joint/gaskets")}


def read_gasket(sheet: Worksheet) -> Gasket:
    outer, inner = sheet.need("gasket_outer_diameter"), sheet.need("gasket_inner_diameter")
    if inner >= outer:
        refuse_size(sheet, "gasket_inner_diameter", "<", outer, "gasket_outer_diameter")
    row = gasket_rows().get(sheet.get("gasket_material"), {})
    is_ring = _is_ring(sheet, row)
    full = sheet.compute(width, outer, inner)
    if is_ring:
        effective = sheet.compute(ring_width, full)
        diameter = sheet.compute(ring_diameter, outer, full)
    else:
        effective = sheet.compute(narrow_width if full <= _NARROW + 1e-9 else wide_width, full)
        diameter = sheet.compute(flat_diameter, outer, effective)

    factor = _property(sheet, "gasket_factor", row, "gasket_factor")
    seating = sheet.compute(
        seating_load, diameter, effective, _property(sheet, "gasket_seating_stress", row, "seating_stress_MPa")
    )
    if row.get("modulus_MPa") or sheet.is_given("gasket_modulus"):
        thickness = sheet.need("gasket_thickness")
        yielding = _soft_compliance(sheet, row, thickness, diameter, full)
    else:
        thickness = sheet.get("gasket_thickness") or 0.0
        yielding = sheet.state("gasket_compliance", 0.0, _RIGID)
    _warn_of_thickness(sheet, row, thickness)
    allowable = _allowable_pressure(sheet, row, thickness)
    return Gasket(outer, inner, thickness, is_ring, full, effective, diameter, factor, seating, allowable, yielding)


def _is_ring(sheet: Worksheet, row: Row) -> bool:
    ring_material = row.get("kind") == "ring"
    sheet.fill("gasket_shape", "octagonal" if ring_material else "flat", "default")
    is_ring: bool = sheet.need("gasket_shape") != "flat"
    if row and is_ring != ring_material:
        reason = Text(
            "does not suit gasket_material = {material}. Oval and octagonal rings are of ring_soft_steel or "
            "ring_stainless; all other gaskets are flat",
            "не соответствует gasket_material = {material}. Овальные и восьмигранные кольца — это ring_soft_steel и "
            "ring_stainless; остальные прокладки плоские",
        )
        sheet.refuse("gasket_shape", reason.format(material=row["name"]))
    return is_ring


def _soft_compliance(sheet: Worksheet, row: Row, thickness: float, diameter: float, full_width: float) -> float:
    if thickness == 0:
        sheet.refuse(
            "gasket_thickness", Text("must be above 0 for a soft gasket", "у мягкой прокладки должна быть больше 0")
        )
    if row.get("modulus_shape_factor") == "1" and not sheet.is_given("gasket_modulus"):
        tabulated = sheet.look_up("rubber_modulus", float(row["modulus_MPa"]), _TABLE, _description(row))
        sheet.fill("gasket_modulus", sheet.compute(rubber_modulus, tabulated, full_width, thickness))
        modulus = sheet.need("gasket_modulus")
    else:
        modulus = _property(sheet, "gasket_modulus", row, "modulus_MPa")
    sheet.fill("gasket_compression_factor", 1.0, "default")
    compression = _property(sheet, "gasket_compression_factor", row, "compression_factor")
    return sheet.compute(compliance, thickness, compression, modulus, diameter, full_width)


def _property(sheet: Worksheet, name: str, row: Row, column: str) -> float:
    if row.get(column) and not sheet.is_given(name):
        repaired = (row["name"], column) == ("rubber_soft", "compression_factor")
        certainty = Certainty.REPAIRED if repaired else Certainty.PRINTED
        sheet.fill(name, sheet.look_up(f"found_{name}", float(row[column]), _TABLE, _description(row), certainty))
    return sheet.need(name)


def _allowable_pressure(sheet: Worksheet, row: Row, thickness: float) -> float | None:
    name = "gasket_allowable_pressure"
    if row.get("allowable_pressure_2mm_MPa") and not sheet.is_given(name):
        ends = float(row["allowable_pressure_2mm_MPa"]), float(row["allowable_pressure_3mm_MPa"])
        sheet.fill(name, interpolate(min(max(thickness, 2), 3), (2, 3), ends))
        return sheet.look_up("gasket_pressure_limit", sheet.need(name), _TABLE, _description(row))
    allowable = sheet.get(name)
    return None if allowable is None else sheet.state("gasket_pressure_limit", allowable)


def _warn_of_thickness(sheet: Worksheet, row: Row, thickness: float) -> None:
    least, greatest = float(row.get("min_thickness_mm") or 0), float(row.get("max_thickness_mm") or thickness)
    if not least <= thickness <= greatest:
        text = Text(
            "The gasket is {thickness} mm thick, but Table И.1 gives its factors for {least} to {greatest} mm.",
            "Толщина прокладки {thickness} мм, а в таблице И.1 её характеристики даны для {least}–{greatest} мм.",
        )
        sheet.warn(text.format(thickness=thickness, least=least, greatest=greatest))


def _description(row: Row) -> Text:
    return Text(row["description"], row["description_ru"])
