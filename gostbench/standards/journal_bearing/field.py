"""The pressure in the film, over the bore."""

from __future__ import annotations

import numpy as np

from ...calc.fields import SurfaceField
from ...calc.result import Result
from ...calc.text import Text
from .reynolds import solve_film

PRESSURE = Text("Film pressure", "Давление в смазочном слое")

# Below this the pressure's shape no longer changes.
_LEAST_ECCENTRICITY = 1e-3
_DRY_STEP = 5.0  # degrees between the nodes where there is no film


def surface_field(result: Result) -> SurfaceField:
    """Solved at the reported eccentricity, and scaled so that it carries the load."""
    arc, width, values = result.inputs["bearing_arc"], result.inputs["bearing_width"], result.values
    film = solve_film(arc, values["width_ratio"], max(values["eccentricity_ratio"], _LEAST_ECCENTRICITY))

    solved = film.angles - (180 - film.attitude_angle)
    inside = np.abs(solved) < arc / 2 - 0.01
    dry = np.linspace(-arc / 2, arc / 2, round(arc / _DRY_STEP) + 1)
    before, behind = dry[dry < solved[inside][0] - 0.005], dry[dry > solved[inside][-1] + 0.005]
    angles = np.concatenate([before, solved[inside], behind])
    half = np.pad(film.pressure[inside], ((len(before), len(behind)), (0, 0)))

    pressure = np.hstack([half[:, :0:-1], half]) * values["specific_load"] / film.sommerfeld
    across = np.concatenate([-film.positions[:0:-1], film.positions])
    carrying = result.extras["carrying_width"]
    if carrying < width:
        land = width / 2 + (across - 1) * carrying / 4
        positions, pressure = np.concatenate([-land[::-1], land]), np.hstack([pressure, pressure])
    else:
        positions = across * width / 2
    return SurfaceField(PRESSURE, "p", "MPa", result.inputs["bearing_diameter"], angles, positions, pressure)
