"""The journal bearing check: reference cases, every printed row, the heat balance, warnings and refusals."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import gostbench
from gostbench.calc.tables import Certainty, read_table
from gostbench.calc.text import Text
from reference_cases import assert_case, each_case

BASE = {
    "bearing_diameter": 80,
    "bearing_width": 56,
    "diametral_clearance": 0.12,
    "radial_load": 9000,
    "shaft_speed": 1500,
}
FED = {"cooling": "oil", "feed": "hole_opposite", "hole_diameter": 6, "feed_pressure": 0.2}
FIXED = {"cooling": "fixed", "operating_temperature": 50}
OWN_LIMITS = {"film_thickness_limit_um": 7, "specific_load_limit": 5, "temperature_limit": 100}


def bearing(**inputs):
    return gostbench.calculate("journal_bearing", **BASE | inputs)


def warning(result, words):
    return next((text for text in result.warnings if words in text), None)


def at_sommerfeld(sommerfeld, arc=360, ratio=1.0, **inputs):
    """psi = 0.0015, eta = 0.02 Pa s and omega = 50 pi."""
    load = sommerfeld * 0.02 * 50 * math.pi / 0.0015**2 * 0.08**2 * ratio
    return bearing(
        radial_load=load, bearing_arc=arc, bearing_width=80 * ratio, dynamic_viscosity=0.02, **FIXED, **inputs
    )


@each_case("journal_bearing")
def test_reference_case(case):
    assert_case("journal_bearing", case)


def test_every_printed_row_is_returned():
    rows = [row for row in read_table("journal_bearing/characteristics") if row["status"] != "computed"]
    assert len(rows) == 240
    columns = {
        "eccentricity_ratio": "eccentricity",
        "attitude_angle": "attitude_angle_deg",
        "relative_friction": "friction_loaded_zone",
        "side_flow_parameter": "side_flow_parameter",
    }
    for row in rows:
        place = (float(row[name]) for name in ("sommerfeld", "arc_deg", "width_ratio"))
        result = at_sommerfeld(*place, friction_model="loaded_zone")
        for name, column in columns.items():
            assert result.values[name] == pytest.approx(float(row[column]), rel=1e-6), row
        assert result.criteria["eccentricity_covered"].passed


def test_unloaded_friction_is_petroffs():
    torque = 2 * math.pi * 0.02 * 50 * math.pi * 0.04**3 * 0.08 / 0.06e-3
    assert at_sommerfeld(1e-5).values["friction_torque"] == pytest.approx(1000 * torque, rel=1e-4)


def test_reading_names_its_tables_and_their_state():
    step = next(step for step in at_sommerfeld(0.3, ratio=0.25).steps if step.output.name == "eccentricity_ratio")
    assert step.look_up[:2] == ("Table 6", "between ε = 0.6 and 0.8")
    step = next(step for step in at_sommerfeld(1e-4).steps if step.output.name == "eccentricity_ratio")
    assert step.look_up.certainty is Certainty.CALCULATED


def test_minimum_speed_gives_the_permissible_film():
    slowest = bearing(**FIXED).values["minimum_speed"]
    assert bearing(**FIXED, shaft_speed=slowest).values["min_film_thickness_um"] == pytest.approx(7)
    assert "minimum_speed" not in bearing(**FIXED, film_thickness_limit_um=60).values


def test_runaway_is_a_failed_criterion_with_its_reason():
    result = bearing(shaft_speed=12000, accept_outside_scope=True, temperature_limit=199)
    assert result.status == "fail"
    assert "no heat balance up to 200" in result.criteria["temperature_permissible"].reason
    assert warning(result, "no heat balance")


@pytest.mark.parametrize("ratio", [0.25, 1.0])
def test_near_the_tables_end_the_warning_gives_the_solvers_film(ratio):
    sommerfeld = 42 if ratio == 1 else 15
    by_tables, solved = (at_sommerfeld(sommerfeld, 360, ratio, method=each) for each in ("tables", "reynolds"))
    thinner = solved.values["min_film_thickness_um"]
    assert thinner < 0.97 * by_tables.values["min_film_thickness_um"]
    assert f"Reynolds equation gives {thinner:.3g} µm, below the permissible" in warning(by_tables, "overstate")
    assert not warning(solved, "overstate")
    assert not warning(at_sommerfeld(1, 360, ratio), "overstate")


def test_failing_end_is_named_with_its_criterion():
    result = bearing(**FED, fit="H7/f7", shaft_speed=1000)
    assert result.passed
    assert result.values["passes_at_both_limits"] is False
    assert "least clearance, 30 µm. Bearing temperature" in warning(result, "does not pass")
    assert not warning(bearing(**FED, fit="H7/e8"), "does not pass")


def test_refusal_at_an_end_is_a_warning():
    result = bearing(**FIXED, min_clearance_um=20, max_clearance_um=200, shaft_expansion=23e-6)
    assert (result.status, result.values["passes_at_both_limits"]) == ("pass", False)
    assert "closes at 41 °C" in warning(result, "does not pass")


def test_ends_are_those_of_the_clearance_cases():
    inputs = FED | {"fit": "H7/e8"}
    ends = [step.value for step in bearing(**inputs).steps if step.output.name == "min_film_thickness_um"]
    cases = [bearing(**inputs, clearance_case=case) for case in ("mean", "min", "max")]
    assert ends == [result.values["min_film_thickness_um"] for result in cases]


def test_limits_are_called_recalled_until_all_are_overridden():
    assert all(name in warning(bearing(**FED), "recalled") for name in OWN_LIMITS)
    assert "temperature_limit" not in warning(bearing(**FED, temperature_limit=100), "recalled")
    assert bearing(**FED, **OWN_LIMITS).warnings == []


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (FIXED | {"radial_load": 300}, "whirl"),
        ({"bearing_width": 200}, "Reynolds equation"),
        ({"bearing_arc": 220}, "Reynolds equation"),
        ({"dynamic_viscosity": 0.01}, "never thins"),
        ({"operating_temperature": 60}, "operating_temperature is not used"),
        ({"fit": "H7/g6"}, "outside the limits in use"),
        ({"fit": "H7/g6", "min_clearance_um": 100, "max_clearance_um": 140}, "fit is not used"),
        (FED | {"hole_diameter": 45}, "0.7"),
        ({"bearing_diameter": 20, "bearing_width": 20}, "nearest row"),
        ({"housing_area": 0.1}, "0.1 m2"),
        ({"cooling": "oil"}, "feed_pressure is 0"),
    ],
)
def test_warning(inputs, words):
    assert isinstance(warning(bearing(**inputs), words), Text)


def test_irregular_bore_is_outside_the_method():
    assert bearing(**FED, irregular_bore=True).status == "outside"
    assert bearing(**FED, irregular_bore=True, accept_outside_scope=True).status == "pass"


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"diametral_clearance": None}, "diametral_clearance"),
        ({"diametral_clearance": 1.61}, "diametral_clearance"),
        ({"fit": "H7"}, "fit"),
        ({"fit": "H7/h6"}, "fit"),
        ({"fit": "Ø60 H7/f7"}, "fit"),
        ({"fit": "H16/a16"}, "fit"),
        ({"min_clearance_um": 50}, "max_clearance_um"),
        ({"max_clearance_um": 50}, "min_clearance_um"),
        ({"min_clearance_um": 0, "max_clearance_um": 50}, "min_clearance_um"),
        ({"min_clearance_um": 100, "max_clearance_um": 4000}, "max_clearance_um"),
        ({"shaft_speed": 0.3, "sleeve_speed": 0.6, "load_speed": 0.45}, "shaft_speed"),
        ({"bearing_arc": 180, "load_speed": 100}, "bearing_arc"),
        ({"ambient_temperature": 200}, "ambient_temperature"),
        ({"inlet_temperature": -41}, "inlet_temperature"),
        ({"temperature_limit": 200}, "temperature_limit"),
        ({"oil_volume": 0}, "oil_volume"),
        ({"air_speed": -1}, "air_speed"),
        ({"oil_viscosity_40": 46}, "oil_viscosity_100"),
        ({"oil_viscosity_100": 7}, "oil_viscosity_40"),
        ({"feed": "hole_side", "hole_diameter": 56}, "hole_diameter"),
        ({"feed": "pocket_side"}, "pocket_width"),
        ({"feed": "pocket_side", "pocket_width": 20, "pocket_arc": 181}, "pocket_arc"),
        ({"feed": "partial_groove", "groove_width": 5, "groove_start_angle": 90}, "groove_end_angle"),
        ({"feed": "partial_groove", "groove_width": 5, "groove_start_angle": -181}, "groove_start_angle"),
        ({"feed": "full_groove", "groove_width": 52}, "bearing_width"),
    ],
)
def test_refusal_names_the_input(inputs, name):
    with pytest.raises(gostbench.InputError) as refusal:
        bearing(**inputs)
    assert refusal.value.names == (name,)
    assert name in refusal.value.text.ru


def test_sizes_of_other_feeds_have_no_effect():
    assert bearing(**FED, groove_width=500, pocket_width=-1).values == bearing(**FED).values


def magnitudes(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


@given(
    load=magnitudes(1e-3, 1e9),
    speed=magnitudes(1e-3, 1e6),
    clearance=magnitudes(1e-4, 1.6),
    oil=st.sampled_from(["vg2", "vg46", "vg1500"]),
    cooling=st.sampled_from(["convection", "oil"]),
    coldest=st.floats(-40, 199),
    arc=st.sampled_from([75, 100, 180, 360]),
)
def test_heat_balance_holds_or_fails_the_bearing(load, speed, clearance, oil, cooling, coldest, arc):
    inputs = {"radial_load": load, "shaft_speed": speed, "diametral_clearance": clearance, "oil": oil}
    inputs |= {"cooling": cooling, "ambient_temperature": coldest, "inlet_temperature": coldest, "bearing_arc": arc}
    result = bearing(**inputs)
    film, hottest = result.values["effective_temperature"], result.values["bearing_temperature"]
    if warning(result, "no heat balance"):
        assert (film, result.status) == (200, "fail")
    else:
        assert film == pytest.approx(hottest if cooling == "convection" else (coldest + hottest) / 2, abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "crosses"),
    [
        ({"load_speed": 1500}, True),
        ({"shaft_speed": 0, "sleeve_speed": 1500}, True),
        ({"shaft_speed": 0, "sleeve_speed": 1500, "load_speed": 1500}, False),
        ({"load_speed": 1500, "feed": "full_groove", "groove_width": 6}, False),
        ({}, False),
    ],
)
def test_a_load_that_travels_over_the_feed_is_warned_of(changes, crosses):
    result = gostbench.calculate("journal_bearing", **BASE | FED | changes)
    assert any("crosses the oil feed" in warning for warning in result.warnings) is crosses
