"""A bushing's grade and size, and the rows of Tables 1 to 3 that hold for it."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ...calc.tables import Row, read_table
from ...calc.text import Text, join

GRADES = {
    "dp_ki": Text("DP-KI: contour-pressed, then from inside", "ДП-КИ: контурного прессования с допрессовкой изнутри"),
    "dp_kr": Text("DP-KR: contour-radial pressed", "ДП-КР: контурно-радиального прессования"),
    "dp_ot": Text("DP-OT: of pressed sectors", "ДП-ОТ: из прессованных секторов"),
}
_SIZES = Text("D over {0} up to {1} with d over {2} up to {3} mm", "D свыше {0} до {1} при d свыше {2} до {3} мм")


class Bushing(NamedTuple):
    grade: str
    outer: float
    bore: float
    guide: bool = False  # without play: the footnoted row of Table 1, and no other


@lru_cache(maxsize=256)
def rows_for(table: str, bushing: Bushing) -> tuple[Row, ...]:
    """Both diameters must lie in a row; there is no nearest one."""
    return tuple(
        row
        for row in _rows_of_grade(table, bushing)
        if float(row["outer_over_mm"]) < bushing.outer <= float(row["outer_up_to_mm"])
        and float(row["bore_over_mm"]) < bushing.bore <= float(row["bore_up_to_mm"])
    )


def row_sizes(row: Row) -> Text:
    return _SIZES.format(row["outer_over_mm"], row["outer_up_to_mm"], row["bore_over_mm"], row["bore_up_to_mm"])


def tabulated_sizes(bushing: Bushing) -> Text:
    """The sizes that the tables hold for its grade."""
    return join("; ", map(row_sizes, _rows_of_grade("press_in_tests", bushing)))


def tabulated_fits(table: str) -> list[str]:
    return list(dict.fromkeys(row["fit"] for row in read_table(f"wood_bearing/{table}")))


def _rows_of_grade(table: str, bushing: Bushing) -> list[Row]:
    rows = read_table(f"wood_bearing/{table}")
    return [r for r in rows if r["grade"] == bushing.grade and (r.get("backlash_free_guide") == "1") == bushing.guide]
