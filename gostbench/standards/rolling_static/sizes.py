"""Ball bearings by designation. The sizes come from GOST 8338 and from catalogues, not from GOST 18854."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from ...calc.reading import nearest_name
from ...calc.tables import Row, read_table
from ...calc.text import Text

# mm. Takes in a ring drawn at the middle of its tolerance; standard sizes differ by 1 mm or more.
ENVELOPE_TOLERANCE = 0.1

# Seals, shields, a snap ring and clearance: an ISO suffix, or a GOST type before the three digits of the size.
_ISO_VARIANT = re.compile(r"(6[0-9]{2,3})[-/.]?(?:2?RS|2?RZ|2?Z|DDU|LL|VV|N|C[2-5]).*")
_GOST_VARIANT = re.compile(r"(?:[0-9]{1,2}-)?(?:5|6|8|16|18)00?([1-9][0-9]{1,2})")


class Size(NamedTuple):
    designation: str
    gost_designation: str  # empty where there is none
    bearing_type: str
    bore_diameter: float
    outside_diameter: float
    width: float
    contact_angle: float
    ball_diameter: float | None  # the balls are a maker's choice, and not known for every size
    ball_count: int | None
    ball_source: str

    @property
    def envelope(self) -> tuple[float, float, float]:
        return self.bore_diameter, self.outside_diameter, self.width

    @property
    def pitch_diameter(self) -> float:
        return (self.bore_diameter + self.outside_diameter) / 2

    def has_envelope(self, bore: float | None, outside: float | None, width: float | None) -> bool:
        """A dimension that is None is not compared."""
        pairs = zip((bore, outside, width), self.envelope, strict=True)
        return all(given is None or abs(given - own) <= ENVELOPE_TOLERANCE + 1e-9 for given, own in pairs)


@cache
def standard_sizes() -> tuple[Size, ...]:
    """Deep-groove bearings, then angular-contact ones."""
    return tuple(map(_size, read_table("rolling_static/sizes")))


def designations() -> list[str]:
    sizes = standard_sizes()
    return [size.designation for size in sizes] + [size.gost_designation for size in sizes if size.gost_designation]


def find_size(designation: str) -> Size | None:
    """By ISO or GOST number."""
    return _by_name().get(_normal(designation))


def matching_envelope(bore: float, outside: float, width: float) -> tuple[str, ...]:
    """The designations of this d × D × B, the deep-groove bearing first."""
    return tuple(size.designation for size in standard_sizes() if size.has_envelope(bore, outside, width))


def why_unknown(designation: str) -> Text:
    name = _normal(designation)
    variant = _ISO_VARIANT.fullmatch(name) or _GOST_VARIANT.fullmatch(name)
    if variant and variant[1] in _by_name():
        return Text(
            "the table holds open bearings only; if this is a variant of {plain} with the same balls, enter {plain}",
            "в таблице только открытые подшипники; если это исполнение {plain} с теми же шариками, введите {plain}",
        ).format(plain=variant[1])
    return Text(
        "not in the table, which holds the ball bearings 60xx, 62xx and 63xx (GOST 1xx, 2xx, 3xx), 2MM…WI and 3MM…WI; "
        "for any other leave it empty and give catalogue_rating or the rolling elements.{nearest}",
        "нет в таблице, где есть шариковые подшипники 60xx, 62xx и 63xx (по ГОСТ 1xx, 2xx, 3xx), 2MM…WI и 3MM…WI; "
        "для других оставьте поле пустым и задайте catalogue_rating или размеры тел качения.{nearest}",
    ).format(nearest=nearest_name(name, _by_name()))


def _size(row: Row) -> Size:
    return Size(
        row["designation"],
        row["gost_designation"],
        row["bearing_type"],
        float(row["bore_diameter_mm"]),
        float(row["outside_diameter_mm"]),
        float(row["width_mm"]),
        float(row["contact_angle_deg"]),
        float(row["ball_diameter_mm"]) if row["ball_diameter_mm"] else None,
        int(row["ball_count"]) if row["ball_count"] else None,
        row["ball_source"],
    )


def _normal(designation: str) -> str:
    return "".join(designation.split()).upper()


@cache
def _by_name() -> dict[str, Size]:
    return {name: size for size in standard_sizes() for name in (size.designation, size.gost_designation) if name}
