"""Finds the fits that lie within a range of clearance. Beyond the standard."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from .designation import LETTERS, ToleranceClass
from .limits import SLACK, Fit, Zone, find_zone, standard_tolerance, without_noise

# Hole and shaft. Coarser is cheaper to make, so it comes first.
GRADE_PAIRS = ((11, 11), (10, 10), (10, 9), (9, 9), (9, 8), (8, 8), (8, 7), (7, 7), (7, 6), (6, 6), (6, 5), (5, 5))

_SHAFTS = tuple(letter for letter in LETTERS if letter not in ("cd", "ef", "fg", "j"))
_HOLES = tuple(letter.upper() for letter in _SHAFTS)
_HOLE_BASIS, _SHAFT_BASIS = (("H",), _SHAFTS), (_HOLES, ("h",))
_STAGES: dict[str, list[tuple[Sequence[str], Sequence[str]]]] = {
    "hole": [_HOLE_BASIS],
    "shaft": [_SHAFT_BASIS],
    "any": [_HOLE_BASIS, _SHAFT_BASIS, (_HOLES, _SHAFTS)],
}


def fits_within(
    size: float,
    least: float,
    greatest: float,
    system: str = "hole",
    grade_pairs: Sequence[tuple[int, int]] = GRADE_PAIRS,
    round_js: bool = False,
) -> Iterator[Fit]:
    """Best first: by system, then coarsest, then nearest the middle. An interference is a negative clearance."""
    size = without_noise(size)
    seen: set[Fit] = set()
    # Rounding takes up to 1 µm off each of two js tolerances.
    room = greatest - least + (2 if round_js else 0) + 2 * SLACK
    possible = [pair for pair in grade_pairs if _fit_tolerance(size, pair) <= room]
    for hole_letters, shaft_letters in _STAGES[system]:
        for hole_grade, shaft_grade in possible:
            shafts = _zones(size, shaft_letters, shaft_grade, round_js)
            found = [
                Fit(hole, shaft)
                for hole in _zones(size, hole_letters, hole_grade, round_js)
                for shaft in shafts
                if hole.lower - shaft.upper >= least - SLACK and hole.upper - shaft.lower <= greatest + SLACK
            ]
            found.sort(key=lambda fit: without_noise(abs(fit.min_clearance + fit.max_clearance - least - greatest)))
            yield from (fit for fit in found if fit not in seen)
            seen.update(found)


def _fit_tolerance(size: float, grades: tuple[int, int]) -> float:
    return sum(cell.value for grade in grades if (cell := standard_tolerance(size, grade)))


def _zones(size: float, letters: Sequence[str], grade: int, round_js: bool) -> list[Zone]:
    return [zone for letter in letters if (zone := find_zone(size, ToleranceClass(letter, grade), round_js))]
