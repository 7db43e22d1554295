"""Tolerance classes and fits as people type them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ...calc.errors import InputError
from ...calc.text import Text

# fmt: off
LETTERS = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "js", "j", "k", "m", "n", "p", "r", "s", "t",
           "u", "v", "x", "y", "z", "za", "zb", "zc")
# From loosest to tightest: hole basis, then shaft basis.
PREFERRED_FITS = ("H11/c11", "H9/d9", "H8/f7", "H7/g6", "H7/h6", "H7/k6", "H7/n6", "H7/p6", "H7/s6", "H7/u6",
                  "C11/h11", "D9/h9", "F8/h7", "G7/h6", "K7/h6", "N7/h6", "P7/h6", "S7/h6", "U7/h6")
# fmt: on
# IT01 is finer than IT0, so it counts as -1.
_GRADES = {"01": -1, **{str(grade): grade for grade in range(19)}}

_LATIN = str.maketrans("АВСЕНКМРТХУасекмрху", "ABCEHKMPTXYacekmpxy")
_CLASS = "([A-Za-z]{1,2}) ?([0-9]+)"
_FORM = re.compile(rf"(?:[Øø⌀∅ФфΦφ]? ?([0-9]+(?:[.,][0-9]+)?) ?)?{_CLASS}(?: ?[-/\\–—−]? ?{_CLASS})?")


class ToleranceClass(NamedTuple):
    letter: str  # capital for a hole
    grade: int

    @property
    def is_hole(self) -> bool:
        return self.letter.isupper()

    @property
    def grade_name(self) -> str:
        return "01" if self.grade < 0 else str(self.grade)

    def __str__(self) -> str:
        return self.letter + self.grade_name


class Designation(NamedTuple):
    size: float | None
    hole: ToleranceClass | None
    shaft: ToleranceClass | None

    def __str__(self) -> str:
        return "/".join(str(part) for part in (self.hole, self.shaft) if part)


@lru_cache(maxsize=512)
def parse_designation(text: str) -> Designation:
    """`Ø35 H7/f7`, `H7f7` or one class. The InputError gives the reason alone; the caller names the input."""
    match = _FORM.fullmatch(" ".join(text.translate(_LATIN).split()))
    if not match:
        raise InputError(
            Text(
                "must be a fit or one tolerance class, with or without its size, such as H7/f7, Ø35 H7/f7 or g6",
                "нужна посадка или одно поле допуска, с размером или без него, например H7/f7, Ø35 H7/f7 или g6",
            )
        )
    size = float(match[1].replace(",", ".")) if match[1] else None
    first = _tolerance_class(match[2], match[3])
    if not match[4]:
        return Designation(size, first, None) if first.is_hole else Designation(size, None, first)
    second = _tolerance_class(match[4], match[5])
    if not first.is_hole or second.is_hole:
        raise InputError(
            Text(
                "a fit is the hole in capital letters and then the shaft in small ones, such as H7/f7",
                "в посадке сначала пишут отверстие прописными буквами, затем вал строчными, например H7/f7",
            )
        )
    return Designation(size, first, second)


def _tolerance_class(letters: str, grade: str) -> ToleranceClass:
    if letters.lower() not in LETTERS:
        reason = Text(
            "there is no deviation “{letters}”; shafts have {known}, and holes the same in capitals",
            "основного отклонения «{letters}» нет; у валов есть {known}, у отверстий — те же прописными буквами",
        )
        raise InputError(reason.format(letters=letters, known=" ".join(LETTERS)))
    if grade not in _GRADES:
        reason = Text(
            "there is no grade “{grade}”; the grades are 01, 0 and 1 to 18",
            "квалитета «{grade}» нет; есть квалитеты 01, 0 и от 1 до 18",
        )
        raise InputError(reason.format(grade=grade[:10]))
    return ToleranceClass(letters.upper() if letters[0].isupper() else letters.lower(), _GRADES[grade])
