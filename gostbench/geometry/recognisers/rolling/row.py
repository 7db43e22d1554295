"""One row of rolling elements with the raceways that it runs on."""

from __future__ import annotations

from dataclasses import dataclass, field

from ....calc.text import Text
from ...bands import Band
from ...patterns import Pattern

# How far a raceway may stand off an element, as a part of the element's radius.
WIDEST_GAP = 0.3


@dataclass(frozen=True)
class Raceway:
    bands: list[Band]
    gap: float
    """From the element to the raceway; negative where they are drawn overlapping."""


@dataclass(eq=False)
class Row:
    pattern: Pattern
    r: float
    z: float
    radius: float
    """Of a ball; of a roller at half its length."""
    length: float = 0.0
    """Of a roller without its chamfers; 0 for balls."""
    contact_length: float = 0.0
    """The part of `length` that both raceways carry."""
    raceways: list[Raceway] = field(default_factory=list)
    """Those that are drawn, the inner one first."""
    bearing_type: str | None = None
    contact_angle: float | None = None
    """None where the solid does not show it."""
    crossed: bool = False
    """Every other roller leans the other way; `pattern` holds those that lean one way."""
    groove_radii: dict[str, tuple[float, Band]] = field(default_factory=dict)
    """By input name; only grooves that are wider than the ball."""
    notes: list[Text] = field(default_factory=list)

    @property
    def is_ball(self) -> bool:
        return self.length == 0

    @property
    def is_thrust(self) -> bool:
        return (self.bearing_type or "").startswith("thrust")

    @property
    def solid(self) -> int:
        return self.pattern.first.surface.solid

    @property
    def misfit(self) -> float:
        """The worst gap or overlap at a raceway, as a part of the element's radius."""
        return max((abs(raceway.gap) for raceway in self.raceways), default=0.0) / self.radius

    @property
    def ring_solids(self) -> set[int]:
        return {band.solid for raceway in self.raceways for band in raceway.bands}

    def has_elements_of(self, other: Row) -> bool:
        """Whether both rows have elements of one kind and diameter."""
        same_size = abs(self.radius - other.radius) <= 2e-3 * self.radius
        return same_size and self.is_ball == other.is_ball


def can_be_raceway(band: Band, element_solid: int) -> bool:
    """A raceway goes all round, unless the model is cut open or its elements are fused into it."""
    if band.solid == element_solid:
        return band.coverage > 30
    return band.is_full or (len(band.faces) <= 2 and band.coverage > 170)
