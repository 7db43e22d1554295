"""A steel's properties at a temperature: Annexes Г and Ж for bolts, GOST 34233.1 for the other parts."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from functools import cache
from typing import Literal, NamedTuple

from ...calc.tables import Certainty, Row, interpolate, read_table
from ...calc.text import Text, join
from .steels import Steel

Family = Literal["flange", "bolt"]


class _Table(NamedTuple):
    file: str
    column: str
    title: Text
    scale: float = 1.0


def _of_vessels(annex: str) -> Text:
    return Text(f"GOST 34233.1, Annex {annex}", f"ГОСТ 34233.1, приложение {annex}")


def _numbered(number: str) -> Text:
    return Text(f"Table {number}", f"таблица {number}")


_TABLES = {
    ("flange", "allowable_stress"): _Table("flange_allowable_stress", "allowable_stress_mpa", _of_vessels("А")),
    ("flange", "modulus"): _Table("flange_elastic_modulus", "elastic_modulus_mpa", _of_vessels("В")),
    ("flange", "expansion"): _Table("flange_thermal_expansion", "expansion_1e6_per_k", _of_vessels("Г"), 1e-6),
    ("bolt", "allowable_stress"): _Table("bolt_allowable_stress", "nominal_allowable_stress_mpa", _numbered("Г.1")),
    ("bolt", "modulus"): _Table("bolt_elastic_modulus", "elastic_modulus_mpa", _numbered("Ж.1")),
    ("bolt", "expansion"): _Table("bolt_thermal_expansion", "expansion_1e6_per_k", _numbered("Ж.2"), 1e-6),
}
# The moduli of these bolt steels stand only in a copy of the 2017 edition.
_SECOND_HAND_MODULI = ("20ХН3А", "07Х16Н6")
_TWO_SOURCES, _ONE_SOURCE = Text("two sources agree", "два источника совпадают"), Text("one source", "один источник")


class Reading(NamedTuple):
    value: float
    table: Text
    row: Text
    certainty: Certainty


class Curve(NamedTuple):
    """One property of one grade against temperature, for thicknesses above `over` up to `up_to`."""

    family: Family
    quantity: str
    steel: Steel
    over: float
    up_to: float
    temperatures: tuple[float, ...]
    values: tuple[float, ...]
    confidences: tuple[str, ...]

    def read(self, temperature: float) -> Reading:
        """Below its first point a curve keeps that value; above its last it must not be read."""
        point = max(temperature, self.temperatures[0])
        value = interpolate(point, self.temperatures, self.values)
        if (self.family, self.quantity) == ("flange", "allowable_stress"):
            value = math.floor(2 * value + 1e-9) / 2  # the note to Table А.1
        used = set(
            self.confidences[bisect_right(self.temperatures, point) - 1 : bisect_left(self.temperatures, point) + 1]
        )
        row: list[str] = [self.steel.name, Text("{0} °C", "{0} °C").format(round(temperature, 1))]
        if self.over:
            row.append(Text("over {0} mm", "свыше {0} мм").format(self.over))
        elif self.up_to < math.inf:
            row.append(Text("up to {0} mm", "до {0} мм").format(self.up_to))
        if "substitute" not in used:
            row.append(_TWO_SOURCES if used == {"two_sources"} else _ONE_SOURCE)
        return Reading(value, table_title(self.family, self.quantity), join(", ", row), self._certainty(used))

    def _certainty(self, confidences: set[str]) -> Certainty:
        if "substitute" in confidences:
            return Certainty.SUBSTITUTE
        if self.family == "flange" or (self.quantity == "modulus" and self.steel.grade in _SECOND_HAND_MODULI):
            return Certainty.SECONDARY
        return Certainty.PRINTED


def table_title(family: Family, quantity: str) -> Text:
    return _TABLES[family, quantity].title


@cache
def curves_of(family: Family, quantity: str, steel: Steel) -> tuple[Curve, ...]:
    """A curve for each range of thickness, thinnest first; none where the table lacks the grade."""
    table = _TABLES[family, quantity]
    ranges: dict[tuple[float, float], list[Row]] = defaultdict(list)
    for row in read_table(f"flange_materials/{table.file}"):
        if row["grade"] == steel.grade and row[table.column]:
            ranges[float(row.get("thickness_over_mm", 0)), float(row.get("thickness_up_to_mm") or math.inf)].append(row)
    return tuple(
        Curve(
            family,
            quantity,
            steel,
            over,
            up_to,
            tuple(float(row["temperature_c"]) for row in rows),
            tuple(float(row[table.column]) * table.scale for row in rows),
            tuple(row["confidence"] for row in rows),
        )
        for (over, up_to), rows in sorted(ranges.items())
    )


def curve_for(family: Family, quantity: str, steel: Steel, thickness: float) -> Curve | None:
    # The slack keeps a measured 32.0000000001 mm in the range that ends at 32.
    return next((curve for curve in curves_of(family, quantity, steel) if thickness <= curve.up_to + 1e-9), None)


def fatigue_row(steel: Steel | None) -> Row | None:
    """The constants of GOST R 52857.6 for the steel's class."""
    rows = read_table("flange_materials/fatigue_constants")
    return next((row for row in rows if steel and row["steel_class"] == steel.steel_class), None)


def creep_temperature(steel: Steel | None) -> float:
    """Annex Г: where creep begins; for an unnamed steel, that of carbon steel."""
    row = fatigue_row(steel)
    return float(row["max_temperature_c"]) if row else 380.0
