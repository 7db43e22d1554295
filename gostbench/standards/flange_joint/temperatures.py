"""Clause 4.6 and Annex В: the temperature of each part."""

from __future__ import annotations

from ...calc.tables import Certainty, read_table
from ...calc.terms import greatest
from ...calc.text import Text, join
from ...calc.worksheet import Worksheet
from .materials import ROOM_TEMPERATURE
from .symbols import formula, variant

_TABLE = Text("Table В.1", "таблица В.1")
_GIVEN = Text("given", "задана")
_AS_THE_WALL = Text("the design temperature", "равна расчётной температуре")
_JOINTS = {
    "integral": Text("weld-neck or flat flanges", "фланцы приварные встык или плоские"),
    "loose": Text("loose flanges", "фланцы со свободными кольцами"),
}
_INSULATION = {True: Text("insulated", "изолированные"), False: Text("not insulated", "неизолированные")}
_NOT_FOR_INSERTS = Text(
    "Table В.1 is not meant for a joint with an insert; give the temperatures of the flanges and the bolts.",
    "Таблица В.1 не предназначена для соединений с закладной деталью; задайте температуры фланцев и болтов.",
)


@formula("")
def part_temperature(k_t: float, t: float) -> float:
    return greatest(k_t * t, 20)


class Temperatures:
    def __init__(self, sheet: Worksheet, any_loose: bool) -> None:
        self.sheet = sheet
        self.wall: float = sheet.need("temperature")
        self.joint = "loose" if any_loose else "integral"

    def of_insert(self) -> float:
        given = self.sheet.get("insert_temperature")
        value, remark = (self.wall, _AS_THE_WALL) if given is None else (given, _GIVEN)
        return self.sheet.state("insert_design_temperature", value, remark)

    def of(self, part: str, column: str, given: float | None) -> float:
        """`column` is the part of Table В.1 that it counts as: flange, ring or bolt."""
        sheet, result = self.sheet, f"{part}_design_temperature"
        if given is not None:
            return sheet.state(result, given, _GIVEN)
        if self.wall <= ROOM_TEMPERATURE:
            return sheet.state(result, self.wall, _AS_THE_WALL)
        if sheet.need("insert_thickness"):
            sheet.warn(_NOT_FOR_INSERTS)
        return sheet.compute(variant(part_temperature, result=result), self._factor(column), self.wall)

    def _factor(self, column: str) -> float:
        edition, insulated = self.sheet.need("edition"), self.sheet.need("insulated")
        key = (edition, self.joint, str(int(insulated)))
        rows = read_table("flange_joint/temperature_factors")
        row = next(row for row in rows if (row["edition"], row["joint"], row["insulated"]) == key)
        where = join(", ", [_JOINTS[self.joint], _INSULATION[insulated]])
        certainty = Certainty.PRINTED if edition == "2007" else Certainty.SECONDARY
        return self.sheet.look_up("temperature_factor", float(row[f"{column}_factor"]), _TABLE, where, certainty)
