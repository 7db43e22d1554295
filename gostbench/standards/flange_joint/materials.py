"""The properties of each part: its own numbers, its steel's tables, or those of the part that it borrows from."""

from __future__ import annotations

import math
from typing import NamedTuple, NoReturn

from ...calc.errors import InputError
from ...calc.reading import input_title
from ...calc.tables import Certainty
from ...calc.text import Text, join
from ...calc.worksheet import Worksheet
from . import steel_advice
from .declaration.material_inputs import PARTS
from .declaration.sides import has_cycles, has_test
from .steel_tables import Family, curve_for, curves_of, fatigue_row, table_title
from .steels import Steel, find_steel, why_unknown
from .symbols import choice_of, formula, variant

ROOM_TEMPERATURE = 20.0
FATIGUE_STANDARD = Text("GOST R 52857.6", "ГОСТ Р 52857.6")

# A part that gives its own strength at 20 °C never borrows these from a part that may be stronger.
_STRENGTHS = ("allowable_stress", "allowable_stress_test", "fatigue_b")
_BY_RULE = ("allowable_stress_test", "fatigue_b")  # these follow from the allowable stress
_TEST_SAFETY = {"hydraulic": 1.1, "pneumatic": 1.2}
_NOT_ABOVE_COLD = Text("never above the value at 20 °C", "не выше значения при 20 °C")
_AS_COLD = Text("as at 20 °C, since the part is no warmer", "как при 20 °C, так как деталь не теплее")
_FROM_A_COOLER_PART = Text(
    "{part}: at {temperature} °C it takes {borrowed}, which is given for a part at {cooler} °C; give {name}.",
    "{part}: при {temperature} °C принято значение {borrowed}, заданное для детали при {cooler} °C; задайте {name}.",
)
_B_IN_DOUBT = Text(
    "Sources differ on the fatigue constant B; the lowest, 0.4 of the yield strength, is used. It can be overridden.",
    "Источники расходятся в характеристике усталости B; принято наименьшее значение, 0,4 предела текучести. "
    "Его можно задать явно.",
)


class Material(NamedTuple):
    """A part's properties, named as their inputs end. What the calculation does not need is 0."""

    temperature: float
    steel: Steel | None  # the first that is named on the part's list
    allowable_stress_20: float = 0.0
    allowable_stress: float = 0.0
    allowable_stress_test: float = 0.0
    modulus_20: float = 0.0
    modulus: float = 0.0
    expansion: float = 0.0
    fatigue_a: float = 0.0
    fatigue_b: float = 0.0


# Both take the yield strength as its lower bound: the allowable stress times its safety factor.
@formula("", Text("GOST R 52857.1", "ГОСТ Р 52857.1"))
def allowable_in_test(allowable_20: float, n_T: float) -> float:
    return 1.5 * allowable_20 / n_T


@formula("", FATIGUE_STANDARD)
def endurance(n_T: float, allowable: float) -> float:
    return 0.4 * n_T * allowable


def read_material(
    sheet: Worksheet, part: str, temperature: float, thickness: float = 0.0, *, forged: bool = False
) -> Material:
    """Finds and records what the calculation needs of `part`, at its own temperature and thickness."""
    search = _Search(sheet, part, temperature, thickness)
    skipped = {
        "allowable_stress_test": not has_test(sheet.known),
        "expansion": temperature == ROOM_TEMPERATURE,
        "fatigue_a": not has_cycles(sheet.known),
        "fatigue_b": not has_cycles(sheet.known),
    }
    for key in PARTS[part].symbols:
        if not skipped.get(key):
            search.find(key)
    if search.missing:
        _refuse_missing(sheet, part, temperature, search.missing)
    if search.strength_steel and part != "bolt":
        steel_advice.on_product_form(sheet, part, search.strength_steel, temperature, thickness, forged)
    if search.steel and "allowable_stress" in search.found:
        steel_advice.on_temperature(sheet, part, search.steel, temperature)
    return Material(temperature, search.steel, **search.found)


def _refuse_missing(sheet: Worksheet, part: str, temperature: float, names: list[str]) -> NoReturn:
    text = Text(
        "Missing for a part at {temperature} °C: {inputs}. Give that, or name the steel in {part}_material.",
        "Для детали при {temperature} °C не задано: {inputs}. Задайте это или марку стали в {part}_material.",
    )
    titles = join(", ", [input_title(sheet.check.inputs[name]) for name in names])
    raise InputError(text.format(temperature=temperature, inputs=titles, part=part), *names)


class _Search:
    def __init__(self, sheet: Worksheet, part: str, temperature: float, thickness: float) -> None:
        self.sheet = sheet
        self.part = part
        self.temperature = temperature
        self.thickness = thickness
        self.entries = (part, *PARTS[part].lenders)
        self.steel = next(filter(None, map(self._named_steel, self.entries)), None)
        self.strength_steel: Steel | None = None  # whose table gave an allowable stress
        self.found: dict[str, float] = {}
        self.missing: list[str] = []

    def find(self, key: str) -> None:
        value = self._walk(key)
        if key == "allowable_stress" and value > self.found["allowable_stress_20"]:
            value = self.sheet.state(self._step(key), self.found["allowable_stress_20"], _NOT_ABOVE_COLD)
            self._fill(key, value)
        self.found[key] = value

    def _walk(self, key: str) -> float:
        cold_serves = self.temperature <= ROOM_TEMPERATURE and key in ("allowable_stress", "modulus")
        for entry in self.entries:
            if self.sheet.is_given(f"{entry}_{key}"):
                return self._given(entry, key)
            steel = self._named_steel(entry)
            if cold_serves and (steel or self.sheet.is_given(f"{entry}_{key}_20")):
                return self.sheet.state(self._step(key), self.found[f"{key}_20"], _AS_COLD)
            if steel and key not in _BY_RULE:
                return self._fill(key, self._from_table(entry, steel, key))
            if steel or (key in _STRENGTHS and self.sheet.is_given(f"{entry}_allowable_stress_20")):
                break
        if key in _BY_RULE:
            return math.nan if self.missing else self._fill(key, self._by_rule(key))
        self.missing.append(f"{self.part}_{key}")
        return math.nan

    def _named_steel(self, entry: str) -> Steel | None:
        typed = self.sheet.get(f"{entry}_material")
        if typed is None:
            return None
        return find_steel(typed) or self.sheet.refuse(f"{entry}_material", why_unknown(typed))

    def _given(self, entry: str, key: str) -> float:
        value: float = self.sheet.need(f"{entry}_{key}")
        if entry != self.part:
            self.sheet.state(self._step(key), value, Text("as {0}", "как {0}").format(f"{entry}_{key}"))
            if key == "allowable_stress":
                self._warn_if_hotter_than(entry)
        return value

    def _warn_if_hotter_than(self, lender: str) -> None:
        cooler = self.sheet.values.get(f"{lender}_design_temperature", self.temperature)
        if self.temperature > max(cooler, ROOM_TEMPERATURE):
            names = {"borrowed": f"{lender}_allowable_stress", "name": f"{self.part}_allowable_stress"}
            part = PARTS[self.part].caption
            self.sheet.warn(_FROM_A_COOLER_PART.format(part=part, temperature=self.temperature, cooler=cooler, **names))

    def _from_table(self, entry: str, steel: Steel, key: str) -> float:
        if key == "fatigue_a":
            row = fatigue_row(steel) or self._refuse(entry, key, _no_grade(FATIGUE_STANDARD, steel))
            value = float(row["a_mpa"])
            return self.sheet.look_up(self._step(key), value, FATIGUE_STANDARD, steel.name, Certainty.SECONDARY)
        quantity = key.removesuffix("_20")
        temperature = self.temperature if key == quantity else ROOM_TEMPERATURE
        as_bolt = entry == "bolt" or (entry == "washer" and curves_of("bolt", quantity, steel))
        family: Family = "bolt" if as_bolt else "flange"
        curve = curve_for(family, quantity, steel, self.thickness)
        if curve is None or temperature > curve.temperatures[-1] + 1e-9:
            self._refuse(entry, key, self._beyond_table(family, quantity, steel))
        reading = curve.read(temperature)
        if quantity == "allowable_stress":
            self.strength_steel = steel
        if reading.certainty is Certainty.SUBSTITUTE:
            steel_advice.on_substitute(self.sheet, f"{self.part}_{quantity}", steel, reading.table)
        return self.sheet.look_up(self._step(key), *reading)

    def _beyond_table(self, family: Family, quantity: str, steel: Steel) -> Text:
        table, curves = table_title(family, quantity), curves_of(family, quantity, steel)
        if not curves:
            return _no_grade(table, steel)
        if curve := curve_for(family, quantity, steel, self.thickness):
            return Text(
                "the part is at {actual} °C, but the figures for {steel} end at {limit} °C ({table})",
                "температура детали {actual} °C, а данные для стали {steel} есть только до {limit} °C ({table})",
            ).format(actual=self.temperature, steel=steel.name, limit=curve.temperatures[-1], table=table)
        return Text(
            "the part is {actual} mm thick, but the figures for {steel} end at {limit} mm ({table})",
            "толщина детали {actual} мм, а данные для стали {steel} есть только до {limit} мм ({table})",
        ).format(actual=self.thickness, steel=steel.name, limit=curves[-1].up_to, table=table)

    def _refuse(self, entry: str, key: str, why: Text) -> NoReturn:
        reason = Text("{why}. Choose another steel, or give {name}", "{why}. Выберите другую сталь или задайте {name}")
        self.sheet.refuse(f"{entry}_material", reason.format(why=why, name=f"{self.part}_{key}"))

    def _by_rule(self, key: str) -> float:
        symbols = PARTS[self.part].symbols
        if key == "allowable_stress_test":
            chosen = variant(allowable_in_test, result=self._step(key), allowable_20=symbols["allowable_stress_20"])
            medium = self.sheet.need("test_medium")
            safety = self.sheet.state("safety_factor", _TEST_SAFETY[medium], choice_of(self.sheet, "test_medium"))
            return self.sheet.compute(chosen, self.found["allowable_stress_20"], safety)
        austenitic = self.steel and self.steel.steel_class == "austenitic"
        safety = 1.5 if self.part != "bolt" else 1.9 if austenitic else 2.3
        by_yield = variant(endurance, result=self._step(key), allowable=symbols["allowable_stress"])
        self.sheet.note(_B_IN_DOUBT)
        return self.sheet.compute(by_yield, self.sheet.state("safety_factor", safety), self.found["allowable_stress"])

    def _step(self, key: str) -> str:
        return f"found_{self.part}_{key}"

    def _fill(self, key: str, value: float) -> float:
        name = f"{self.part}_{key}"
        self.sheet.fill(name, value, "default" if key in _BY_RULE else "table")
        self.sheet.get(name)
        return value


def _no_grade(table: Text, steel: Steel) -> Text:
    return Text(
        "there are no figures for {steel} in this role ({table})",
        "для стали {steel} в таком применении нет данных ({table})",
    ).format(steel=steel.name, table=table)
