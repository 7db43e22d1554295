"""Steel grades, and their names as people type them in either alphabet."""

from __future__ import annotations

import difflib
import re
from functools import cache, lru_cache
from typing import NamedTuple

from ...calc.tables import read_table
from ...calc.text import Text, join

# A Latin letter stands for a Cyrillic one that sounds or looks the same.
_READINGS = {
    "A": "А", "B": "БВ", "C": "С", "D": "Д", "E": "ЕЭ", "F": "Ф", "G": "Г", "H": "НХ", "I": "И", "K": "К", "M": "М",
    "N": "Н", "P": "ПР", "R": "Р", "S": "С", "T": "Т", "U": "У", "V": "В", "W": "В", "X": "Х", "Y": "У",
    "O": "0", "О": "0", "З": "3",
}  # fmt: skip
_SEPARATORS = re.compile(r"[\s._\-\u00ad\u200b\u2010-\u2015\u2212]")
# Latin "St" is not among these: St35 is a German grade, not steel 35.
_WORD_STEEL = re.compile("^(СТАЛЬ|STEEL|STAL|СТ)")
_LONGEST_NAME = 40


class Steel(NamedTuple):
    grade: str  # the key of the tables, in Cyrillic
    latin: str
    steel_class: str
    for_flanges: bool
    for_bolts: bool
    forging_factor: float | None
    thread_factor: float | None
    aliases: tuple[str, ...]

    @property
    def name(self) -> Text:
        return Text(self.latin, self.grade)


@cache
def all_steels() -> tuple[Steel, ...]:
    return tuple(
        Steel(
            row["grade"],
            row["latin"],
            row["steel_class"],
            bool(row["flange_max_temperature_c"]),
            bool(row["bolt_max_temperature_c"]),
            float(row["forging_factor"]) if row["forging_factor"] else None,
            float(row["bolt_fatigue_eta"]) if row["bolt_fatigue_eta"] else None,
            tuple(row["aliases"].split()),
        )
        for row in read_table("flange_materials/steels")
    )


def flange_steel_names() -> list[str]:
    return [steel.name for steel in all_steels() if steel.for_flanges]


def bolt_steel_names() -> list[str]:
    return [steel.name for steel in all_steels() if steel.for_bolts]


@lru_cache(maxsize=256)
def find_steel(typed: str) -> Steel | None:
    """The one grade that this text can mean. A near or foreign grade is never taken for it."""
    text = _cleaned(typed)
    matches = _matches(text) or _matches(_WORD_STEEL.sub("", text))
    return matches.pop() if len(matches) == 1 else None


def why_unknown(typed: str) -> Text:
    """A reason for a refusal, with the nearest grades."""
    spellings = {_cleaned(name): steel for steel in all_steels() for name in (steel.grade, steel.latin)}
    text = _WORD_STEEL.sub("", _cleaned(typed))[:_LONGEST_NAME]
    near = dict.fromkeys(spellings[key].name for key in difflib.get_close_matches(text, spellings, 4, 0.5))
    reason = Text(
        "the tables have no such GOST grade. Name one that they have, such as {names}, "
        "or leave this empty and give the steel's properties as numbers",
        "такой марки нет в таблицах. Укажите имеющуюся, например {names}, "
        "либо оставьте поле пустым и задайте свойства стали числами",
    )
    return reason.format(names=join(", ", near) if near else Text("20, 09G2S, 35, 40Kh", "20, 09Г2С, 35, 40Х"))


def _cleaned(text: str) -> str:
    return _SEPARATORS.sub("", text.upper())


@cache
def _keys() -> tuple[tuple[str, Steel], ...]:
    return tuple((_cleaned(name), steel) for steel in all_steels() for name in (steel.grade, *steel.aliases))


def _matches(text: str) -> set[Steel]:
    letters = [_READINGS.get(letter, letter) for letter in re.sub("[KC]H", "Х", text)]
    return {steel for key, steel in _keys() if len(key) == len(letters) and all(map(str.__contains__, letters, key))}
