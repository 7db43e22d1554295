"""The boundary dimensions of a bearing: bore, outside diameter and width."""

from __future__ import annotations

from dataclasses import dataclass

from .bands import Band
from .recognition import faces_of, tidy

# Tapered bores are 1:12 or 1:30, which is a half angle of 2.4 degrees or less.
_STEEPEST_BORE = 2.5


@dataclass(frozen=True)
class Envelope:
    bore_bands: list[Band]
    outside_bands: list[Band]
    end_bands: list[Band]
    z_min: float
    z_max: float

    @property
    def bore(self) -> float:
        return 2 * min(band.r_min for band in self.bore_bands)

    @property
    def outside(self) -> float:
        return 2 * max(band.r_max for band in self.outside_bands)

    @property
    def width(self) -> float:
        return self.z_max - self.z_min

    @property
    def inputs(self) -> dict[str, float]:
        sizes = {"bore_diameter": self.bore, "outside_diameter": self.outside, "width": self.width}
        return {name: tidy(size) for name, size in sizes.items()}

    @property
    def faces(self) -> dict[str, tuple[int, ...]]:
        return {
            "bore_diameter": faces_of(self.bore_bands),
            "outside_diameter": faces_of(self.outside_bands),
            "width": faces_of(self.end_bands),
        }


def envelope_of(profile: list[Band]) -> Envelope | None:
    """Of the rings with this profile; None where they lack a bore or a round outside."""
    rings = [band for band in profile if band.coverage > 170]
    bores = [
        band
        for band in rings
        if band.kind in ("cylinder", "cone") and not band.convex and band.surface.half_angle < _STEEPEST_BORE
    ]
    outsides = [band for band in rings if band.convex and band.kind in ("cylinder", "sphere")]
    if not bores or not outsides:
        return None
    # The faces of a ring that is off centre reach further in than its bore.
    least = min(band.r_min + (band.axis.play if band.kind == "plane" else 0.0) for band in rings)
    bore = [band for band in bores if band.r_min <= least + band.surface.tolerance]
    z_min, z_max = min(band.z_min for band in rings), max(band.z_max for band in rings)
    outside = _seat(outsides, z_max - z_min)
    if not bore or outside[0].r_max <= least:
        return None
    ends = [b for b in rings if b.kind == "plane" and min(b.z_min - z_min, z_max - b.z_max) < 1e-3]
    return Envelope(bore, outside, ends, z_min, z_max)


def _seat(outsides: list[Band], width: float) -> list[Band]:
    """The widest diameter, unless that is the narrow flange of an outer ring."""
    widest = max(band.r_max for band in outsides)
    at_widest = [band for band in outsides if widest - band.r_max <= band.surface.tolerance]
    beside = [
        band
        for band in outsides
        if 0.8 * widest < band.r_max < widest - band.surface.tolerance
        and band.length > 0.5 * width
        and band.solid in {flange.solid for flange in at_widest}
    ]
    if beside and max(b.z_max for b in at_widest) - min(b.z_min for b in at_widest) < 0.35 * width:
        return [max(beside, key=lambda band: band.r_max)]
    return at_widest
