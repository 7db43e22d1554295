"""Limit deviations from the tables, and the fit of two tolerance zones. Sizes are in mm, deviations in µm."""

from __future__ import annotations

from bisect import bisect_left
from functools import cache, lru_cache
from typing import NamedTuple

from ...calc.errors import InputError
from ...calc.tables import read_table
from ...calc.text import Text
from .designation import LETTERS, ToleranceClass, parse_designation

LARGEST_SIZE = 3150.0
SLACK = 1e-6  # µm
_CLEARANCE_LETTERS = LETTERS[: LETTERS.index("h") + 1]


class Cell(NamedTuple):
    """A figure of a table, and the sizes that its row holds for."""

    value: float
    over: float
    up_to: float


class Zone(NamedTuple):
    """A class at a size, with the cells that its limits are made of."""

    tolerance_class: ToleranceClass
    upper: float
    lower: float
    standard_tolerance: Cell
    fundamental: Cell | None  # js and JS have none
    delta: Cell | None = None

    @property
    def upper_is_fundamental(self) -> bool:
        return _upper_is_fundamental(self.tolerance_class)


class Fit(NamedTuple):
    hole: Zone
    shaft: Zone

    @property
    def designation(self) -> str:
        return f"{self.hole.tolerance_class}/{self.shaft.tolerance_class}"

    @property
    def min_clearance(self) -> float:
        return without_noise(self.hole.lower - self.shaft.upper)

    @property
    def max_clearance(self) -> float:
        return without_noise(self.hole.upper - self.shaft.lower)


def without_noise(value: float) -> float:
    """A model gives 30.000000001 for 30 mm, which would fall into the next row."""
    return round(value, 6) + 0.0


def fit_at(size: float, designation: str) -> Fit:
    """A fit that has both classes. The InputError gives the reason alone; the caller names the input."""
    _, hole, shaft = parse_designation(designation)
    if hole is None or shaft is None:
        raise InputError(
            Text("must have both classes, such as H7/f7", "нужны поля допусков отверстия и вала, например H7/f7")
        )
    return Fit(zone_at(size, hole), zone_at(size, shaft))


def zone_at(size: float, tolerance_class: ToleranceClass, round_js: bool = False) -> Zone:
    zone = find_zone(size, tolerance_class, round_js)
    if zone is None:
        reason = Text(
            "ISO 286 does not define {name} at {size} mm; {allowed}",
            "поле допуска {name} при размере {size} мм в ISO 286 не установлено; {allowed}",
        )
        raise InputError(reason.format(name=str(tolerance_class), size=size, allowed=_defined(size, tolerance_class)))
    return zone


@lru_cache(maxsize=4096)
def find_zone(size: float, tolerance_class: ToleranceClass, round_js: bool = False) -> Zone | None:
    """None where the class is not defined."""
    size = without_noise(size)
    letter, grade = tolerance_class
    tolerance = standard_tolerance(size, grade)
    if tolerance is None or (size <= 1 and (letter in ("a", "b", "A", "B") or (letter == "N" and grade > 8))):
        return None
    if letter in ("js", "JS"):
        half = tolerance.value // 2 if round_js and 7 <= grade <= 11 else tolerance.value / 2
        zone: Zone | None = Zone(tolerance_class, half, -half, tolerance, None)
    else:
        zone = _offset_zone(size, tolerance_class, tolerance)
    return zone if zone and 1000 * size + zone.lower > SLACK else None


def standard_tolerance(size: float, grade: int) -> Cell | None:
    if size <= 1 and grade >= 14:
        return None
    return _cell("standard_tolerances", f"it{ToleranceClass('', grade).grade_name}", size)


def _offset_zone(size: float, tolerance_class: ToleranceClass, tolerance: Cell) -> Zone | None:
    letter, grade = tolerance_class
    table = "hole_deviations" if tolerance_class.is_hole else "shaft_deviations"
    fundamental, delta = _cell(table, _column(tolerance_class), size), None
    if tolerance_class == ("M", 6) and 250 < size <= 315:
        fundamental = Cell(-9.0, 250.0, 315.0)  # the one exception to the rule of delta
    elif _takes_delta(letter, grade) and (delta := _cell("delta", f"delta_it{grade}", size)) is None:
        return None
    if fundamental is None:
        return None
    limit = fundamental.value + (delta.value if delta else 0.0)
    if _upper_is_fundamental(tolerance_class):
        return Zone(tolerance_class, limit, limit - tolerance.value, tolerance, fundamental, delta)
    return Zone(tolerance_class, limit + tolerance.value, limit, tolerance, fundamental, delta)


def _upper_is_fundamental(tolerance_class: ToleranceClass) -> bool:
    return (tolerance_class.letter.lower() in _CLEARANCE_LETTERS) != tolerance_class.is_hole


def _takes_delta(letter: str, grade: int) -> bool:
    if letter.islower() or letter == "J" or letter.lower() in _CLEARANCE_LETTERS:
        return False
    return grade <= (8 if letter in ("K", "M", "N") else 7)


def _column(tolerance_class: ToleranceClass) -> str:
    letter, grade = tolerance_class
    if letter in ("j", "J"):
        return str(tolerance_class)
    if letter == "k":
        return "k_4_to_7" if 4 <= grade <= 7 else "k_other"
    if letter in ("K", "M", "N"):
        return f"{letter}_to_8" if grade <= 8 else f"{letter}_over_8"
    return letter


def _cell(table: str, column: str, size: float) -> Cell | None:
    rows, ends = _rows(table)
    if not 0 < size <= ends[-1]:
        return None
    row = rows[bisect_left(ends, size)]
    text = row.get(f"{column}_um")
    return Cell(float(text), float(row["over_mm"]), float(row["up_to_mm"])) if text else None


@cache
def _rows(table: str) -> tuple[tuple[dict[str, str], ...], list[float]]:
    rows = tuple(map(dict, read_table(f"iso_fit/{table}")))
    return rows, [float(row["up_to_mm"]) for row in rows]


def _defined(size: float, tolerance_class: ToleranceClass) -> Text:
    siblings = (tolerance_class._replace(grade=grade) for grade in range(-1, 19))
    names = [str(sibling) for sibling in siblings if find_zone(size, sibling)]
    if not names:
        return Text("this letter has no class at that size", "с этим отклонением при таком размере полей допусков нет")
    listed = ", ".join(names) if len(names) < 5 else f"{names[0]}…{names[-1]}"
    return Text("at that size there are {names}", "при этом размере есть {names}").format(names=listed)
