"""Radial bearings by designation; the sizes come from catalogues, not from the standard."""

from __future__ import annotations

import re
from functools import cache

from ...calc.reading import nearest_name
from ...calc.tables import Row, read_table
from ...calc.text import Text

TABULATED_INPUTS = ("bore_diameter", "outer_ring_width", "sphere_diameter")

# These GOST 3635 types share the dimensions of a ШС, but not always its sliding pair.
_OTHER_GOST_TYPE = re.compile(r"([Е2]?)Ш(?:СП|СЛ|С|П)?([0-9]+)К?[0-9]?")
_LOOKALIKES = str.maketrans("CEK", "СЕК")


def standard_sizes() -> tuple[Row, ...]:
    return read_table("spherical_plain/sizes")


def designations() -> list[str]:
    return [row["designation"] for row in standard_sizes()]


def find_size(designation: str) -> Row | None:
    return _by_name().get(_normal(designation))


def why_unknown(designation: str) -> Text:
    match = _OTHER_GOST_TYPE.fullmatch(_normal(designation))
    if match and (twin := f"{match[1]}ШС{match[2]}") in _by_name():
        return Text(
            "this type is not in the table; it has the dimensions of {twin}, so enter that and check sliding_pair",
            "этого типа нет в таблице; его размеры те же, что у {twin}: введите его и проверьте sliding_pair",
        ).format(twin=twin)
    return Text(
        "not in the table, which holds GE..E, GE..ES, GE..DO, GE..FO, ШС, ЕШС and 2ШС.{nearest}",
        "нет в таблице, где есть GE..E, GE..ES, GE..DO, GE..FO, ШС, ЕШС и 2ШС.{nearest}",
    ).format(nearest=nearest_name(_normal(designation), _by_name()))


def _normal(designation: str) -> str:
    name = re.sub(r"[\s-]", "", designation).upper()
    return name.translate(_LOOKALIKES) if "Ш" in name else name


@cache
def _by_name() -> dict[str, Row]:
    return {name: row for row in standard_sizes() for name in (row["designation"], *row["aliases"].split())}
