"""A quantity over the surface of a bore, as plain data. The 3D overlay and the report draw it.

A check's optional `field.py` has `surface_field(result) -> SurfaceField | None`.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class SurfaceField:
    """`values[i, j]` holds at `angles[i]` and `positions[j]`. Both rise, in unequal steps."""

    caption: str
    symbol: str
    unit: str  # a key of UNIT_LABELS
    diameter: float  # of the bore, mm
    angles: NDArray[np.float64]
    """Degrees from where the load presses on the bore, in the sense of rotation: -180 to 180, or over an arc."""
    positions: NDArray[np.float64]
    """mm along the axis, from the middle of the bore."""
    values: NDArray[np.float64]

    @property
    def peak(self) -> float:
        return float(self.values.max())

    @property
    def peak_section(self) -> NDArray[np.float64]:
        """The values by angle, in the cross-section that holds the peak."""
        return self.values[:, int(self.values.max(axis=0).argmax())]
