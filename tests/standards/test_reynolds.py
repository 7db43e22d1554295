"""The film solver against converged solutions and closed forms, and the pressure field that is drawn from it."""

import csv
import math

import numpy as np
import pytest

import gostbench
from gostbench.standards.journal_bearing.charts import charts
from gostbench.standards.journal_bearing.curve import solved_curve
from gostbench.standards.journal_bearing.field import surface_field
from gostbench.standards.journal_bearing.reynolds import solve_film
from reference_cases import FOLDER


def reference_points(arc):
    with (FOLDER / "reynolds_reference.csv").open(encoding="utf-8") as file:
        rows = list(csv.reader(line for line in file if not line.startswith("#")))[1:]
    points = [tuple(map(float, row[1:])) for row in rows if float(row[0]) == arc]
    assert len(points) == 54
    return points


@pytest.mark.parametrize("arc", [360, 180, 150, 120, 90])
def test_solver_meets_the_reference(arc):
    for ratio, eccentricity, attitude, sommerfeld, side_flow, peak in reference_points(arc):
        film = solve_film(arc, ratio, eccentricity)
        assert film.sommerfeld == pytest.approx(sommerfeld, rel=0.005)
        assert film.attitude_angle == pytest.approx(attitude, abs=0.2)
        assert film.side_flow == pytest.approx(side_flow, rel=0.015)
        assert film.pressure.max() / film.sommerfeld == pytest.approx(peak, rel=0.015)
        assert film.pressure.min() == 0


@pytest.mark.parametrize(("arc", "width_ratio"), [(360, 0.25), (360, 1.5), (180, 1.0), (90, 0.5)])
def test_cached_curve_meets_the_reference(arc, width_ratio):
    curve = solved_curve(arc, width_ratio)
    for ratio, eccentricity, attitude, sommerfeld, side_flow, _ in reference_points(arc):
        if ratio == width_ratio:
            assert curve.sommerfeld(eccentricity) == pytest.approx(sommerfeld, rel=0.005)
            assert curve.at(sommerfeld).attitude_angle == pytest.approx(attitude, abs=0.2)
            assert curve.at(sommerfeld).side_flow == pytest.approx(side_flow, rel=0.015)


@pytest.mark.parametrize("eps", [0.1, 0.3, 0.5])
def test_narrow_bearing_tends_to_ocvirks_solution(eps):
    film = solve_film(360, 0.05, eps)
    load = 0.05**2 * eps * math.sqrt(math.pi**2 * (1 - eps**2) + 16 * eps**2) / (2 * (1 - eps**2) ** 2)
    assert film.sommerfeld == pytest.approx(load, rel=0.01)
    assert film.attitude_angle == pytest.approx(
        math.degrees(math.atan(math.pi * math.sqrt(1 - eps**2) / 4 / eps)), abs=0.3
    )


@pytest.mark.parametrize("arc", [60, 200, 359])
@pytest.mark.parametrize("ratio", [0.05, 4])
def test_load_rises_with_eccentricity_at_the_corners_of_the_range(arc, ratio):
    assert np.all(np.diff(solved_curve(arc, ratio).ln_sommerfeld) > 0)


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"bearing_arc": 120},
        {"bearing_arc": 300},
        {"bearing_width": 300, "radial_load": 1},
        {"shaft_speed": 0.01},
        {"feed": "full_groove", "groove_width": 10},
    ],
    ids=str,
)
def test_field_carries_the_load(inputs):
    base = {"bearing_diameter": 80, "bearing_width": 56, "fit": "H7/e8", "radial_load": 9000, "shaft_speed": 800}
    result = gostbench.calculate("journal_bearing", **base | inputs)
    field, arc, width = surface_field(result), result.inputs["bearing_arc"], result.inputs["bearing_width"]
    assert (field.angles[0], field.angles[-1]) == (-arc / 2, arc / 2)
    assert (field.positions[0], field.positions[-1]) == pytest.approx((-width / 2, width / 2))
    assert np.all(np.diff(field.angles) > 0)
    assert np.all(np.diff(field.positions) > 0)

    angles = np.radians(field.angles)
    line_load = (field.values[:, 1:] + field.values[:, :-1]) / 2 @ np.diff(field.positions)
    around = line_load * np.exp(1j * angles)
    force = 40 * (around[1:] + around[:-1]) / 2 @ np.diff(angles)
    assert force == pytest.approx(result.inputs["radial_load"], rel=0.01)

    pressure, operating_point = charts(result)
    assert max(y for _, y in pressure.items[0].points) == field.peak
    assert operating_point.items[-1].point == (result.values["sommerfeld_number"], result.values["eccentricity_ratio"])
