import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostbench import InputError, calculate
from gostbench.calc.engine import run_check
from gostbench.calc.tables import read_table
from gostbench.standards.rolling_static import CHECK
from gostbench.standards.rolling_static.hertz import contact_ellipse
from gostbench.standards.rolling_static.sizes import find_size, matching_envelope, standard_sizes
from reference_cases import assert_case, each_case

BALLS = {"element_diameter": 7.94, "element_count": 9, "pitch_diameter": 38.5}
ROLLERS = {"element_diameter": 8, "element_count": 17, "pitch_diameter": 46, "effective_roller_length": 11}
ENVELOPE = {"bore_diameter": 25, "outside_diameter": 52, "width": 15}


def rolling(**inputs):
    return calculate("rolling_static", **inputs)


def measured(model, **typed):
    return run_check(CHECK, {**model, **typed}, dict.fromkeys(model, "model"))


def says(texts, words):
    return any(words in text for text in texts)


@each_case("rolling_static")
def test_reference_case(case):
    assert_case("rolling_static", case)


@pytest.mark.parametrize(
    ("bearing_type", "column"),
    [
        ("angular_contact_ball", "f0_radial_MPa"),
        ("self_aligning_ball", "f0_self_aligning_MPa"),
        ("thrust_ball", "f0_thrust_MPa"),
    ],
)
def test_hertz_reproduces_table_1(bearing_type, column):
    for row in read_table("rolling_static/f0"):
        if row[column]:
            ratio = max(float(row["diameter_ratio"]), 1e-9)
            inputs = {"element_diameter": 100 * ratio * math.sqrt(2), "pitch_diameter": 100, "element_count": 3}
            values = rolling(bearing_type=bearing_type, contact_angle=45, **inputs).values
            assert values["hertz_rating_factor"] == pytest.approx(float(row[column]), abs=0.056), row


def test_contact_ellipses_of_iso_tr_10657():
    assert contact_ellipse(1, 1 - 1 / 1.06)[0] == pytest.approx(6.4185, abs=1e-4)
    assert contact_ellipse(1 / 0.8, 1 - 1 / 1.04)[0] == pytest.approx(9.3174, abs=1e-4)


@pytest.mark.parametrize("axis_ratio", [1.001, 1.5, 10, 300])
def test_contact_ellipse_against_quadrature(axis_ratio):
    angles = (np.arange(200_000) + 0.5) * math.pi / 400_000
    root = np.sqrt(1 - (1 - axis_ratio**-2) * np.sin(angles) ** 2)
    first, second = np.mean(1 / root) * math.pi / 2, np.mean(root) * math.pi / 2
    curvatures = float((axis_ratio**2 * second - first) / (first - second))
    assert contact_ellipse(curvatures, 1) == pytest.approx((axis_ratio, second), rel=1e-9)


TAPERED = {**ROLLERS, "bearing_type": "tapered_roller", "contact_angle": 14}
THRUST = {**ROLLERS, "bearing_type": "thrust_roller"}
REFUSALS = [
    ({"designation": "7777"}, "designation"),
    ({"designation": "6205", "bearing_type": "tapered_roller"}, "designation"),
    ({"designation": "6305"}, "catalogue_rating"),
    ({**BALLS, "bearing_type": "plain"}, "bearing_type"),
    ({**BALLS, "duty": "hard"}, "duty"),
    ({**BALLS, "element_diameter": 0}, "element_diameter"),
    ({**BALLS, "element_count": 8.5}, "element_count"),
    ({**BALLS, "element_count": 2}, "element_count"),
    ({**BALLS, "pitch_diameter": 7.94}, "pitch_diameter"),
    ({**BALLS, "contact_angle": 5}, "contact_angle"),
    ({**BALLS, "bearing_type": "angular_contact_ball"}, "contact_angle"),
    ({**BALLS, "bearing_type": "angular_contact_ball", "contact_angle": 4}, "contact_angle"),
    ({**BALLS, "bearing_type": "self_aligning_ball", "contact_angle": 0}, "contact_angle"),
    ({**THRUST, "contact_angle": 44}, "contact_angle"),
    ({**TAPERED, "contact_angle": 0}, "contact_angle"),
    ({**BALLS, "row_count": 0}, "row_count"),
    ({**THRUST, "row_count": 2}, "row_count"),
    ({**BALLS, "outer_groove_radius": 3.97}, "outer_groove_radius"),
    ({**BALLS, "radial_load": -1}, "radial_load"),
    ({**BALLS, "bearing_count": 2}, "bearing_count"),
    ({**BALLS, "arrangement": "tandem", "bearing_count": 1}, "bearing_count"),
    ({**BALLS, "arrangement": "tandem", "row_count": 2}, "arrangement"),
    ({**BALLS, "bearing_type": "self_aligning_ball", "contact_angle": 9, "arrangement": "tandem"}, "arrangement"),
    ({**TAPERED, "arrangement": "side_by_side"}, "arrangement"),
    ({**THRUST, "arrangement": "back_to_back"}, "arrangement"),
    ({**THRUST, "arrangement": "tandem", "double_direction": True}, "arrangement"),
    ({**BALLS, "axial_load": 1, "axial_load_ratio_limit": 0}, "axial_load_ratio_limit"),
    ({"catalogue_rating": 0}, "catalogue_rating"),
    *(
        ({**BALLS, name: 0}, name)
        for name in ("custom_rating_factor", "custom_radial_factor", "custom_axial_factor", "custom_required_safety")
    ),
]


@pytest.mark.parametrize(("inputs", "name"), REFUSALS)
def test_refusal(inputs, name):
    with pytest.raises(InputError, match=name) as refusal:
        rolling(**inputs)
    assert name in refusal.value.names


def test_an_own_factor_lifts_the_range_of_table_1():
    inputs = {"element_diameter": 10, "element_count": 6, "pitch_diameter": 23}
    with pytest.raises(InputError, match=r"element_diameter.*pitch_diameter"):
        rolling(**inputs)
    assert rolling(**inputs, custom_rating_factor=9).values["static_load_rating"] == 9 * 6 * 100


def test_inputs_that_the_type_does_not_use_are_ignored():
    assert rolling(**TAPERED, inner_groove_radius=-1, total_roller_length=1).values == rolling(**TAPERED).values


def test_a_catalogue_rating_leaves_out_what_needs_the_elements():
    values = rolling(**BALLS, catalogue_rating=5000, radial_load=1000).values
    assert values["static_safety_factor"] == 5
    assert not {"diameter_ratio", "rating_factor", "hertz_load_rating", "estimated_contact_stress"} & set(values)


def test_a_purely_axial_load_on_cylindrical_rollers_fails_without_a_safety_factor():
    result = rolling(**ROLLERS, bearing_type="cylindrical_roller", axial_load=100)
    assert (result.status, result.utilisation, result.values["equivalent_load"]) == ("fail", None, 0)


def test_plain_inputs_give_no_warning():
    assert rolling(**BALLS, radial_load=1000, axial_load=1000).warnings == []


@pytest.mark.parametrize(
    ("inputs", "words", "cure"),
    [
        ({**TAPERED, "catalogue_rating": 5e4, "axial_load": 1}, "One row is assumed", {"row_count": 1}),
        ({**THRUST, "element_count": 34}, "both directions", {"element_count": 17}),
        ({**BALLS, "axial_load": 2500}, "0.25 C0r", {"axial_load_ratio_limit": 0.5}),
        ({**BALLS, "custom_required_safety": 0.5}, "below the standard's 1", {"custom_required_safety": 1}),
        ({**ENVELOPE, "catalogue_rating": 7800}, "is assumed, as bearing_type", {"designation": 6205}),
        ({"designation": 6205, "catalogue_rating": "14 kN"}, "not the dynamic one", {"catalogue_rating": 7850}),
        ({"designation": 6205, "element_count": 10}, "the table has 9 for 6205", {"element_count": 9}),
    ],
)
def test_warning(inputs, words, cure):
    assert says(rolling(**inputs).warnings, words)
    assert not says(rolling(**{**inputs, **cure}).warnings, words)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({**BALLS, "inner_groove_radius": 4.3}, "Table 2"),
        ({**BALLS, "row_count": 3}, "those for two"),
        ({**THRUST, "contact_angle": 45, "radial_load": 500, "axial_load": 1000}, "less reserve"),
    ],
)
def test_note(inputs, words):
    assert says(rolling(**inputs).notes, words)


def test_drawn_internals_are_said_to_be_drawn():
    (warning,) = measured({**BALLS, **ENVELOPE}).warnings
    assert "as drawn" in warning
    assert not says(measured(BALLS, catalogue_rating=7800).warnings, "as drawn")


@pytest.mark.parametrize(("count", "diameter", "warned"), [(9, 8.3, False), (10, 7.94, True), (9, 9, True)])
def test_drawn_internals_over_a_tenth_above_the_standard_size(count, diameter, warned):
    result = measured({**BALLS, **ENVELOPE, "element_count": count, "element_diameter": diameter})
    assert says(result.warnings, "of 6205, the standard size") is warned


def test_rollers_are_not_compared_with_a_ball_bearing():
    assert not says(measured({**TAPERED, **ENVELOPE}).warnings, "standard size")


def test_an_envelope_alone_asks_for_a_designation_and_names_the_sizes():
    with pytest.raises(InputError, match="6205, 2MM205WI, 3MM205WI") as refusal:
        measured(ENVELOPE)
    assert refusal.value.names == ("designation", "catalogue_rating")


def test_an_envelope_takes_its_internals_and_type_from_the_table():
    result = measured(ENVELOPE, designation="3mm 205 wi")
    assert (result.inputs["bearing_type"], result.inputs["contact_angle"]) == ("angular_contact_ball", 25)
    assert result.sources["element_diameter"] == "table"
    assert says(result.warnings, "come from the table")
    assert says(result.warnings, "Timken 3MM205WI")


@pytest.mark.parametrize("typed", [{}, {"catalogue_rating": 7800}])
def test_an_envelope_that_left_its_designation_is_refused(typed):
    with pytest.raises(InputError, match=r"designation.*25 × 52 × 15 mm.*25 × 62 × 17 mm.*6305"):
        measured({**ENVELOPE, "outside_diameter": 62, "width": 17}, designation="6205", **typed)


def test_sizes_are_found_by_number_and_by_envelope():
    assert find_size(" 205") is find_size("6205")
    assert matching_envelope(8.01, 22, 6.95) == ("608",)
    assert matching_envelope(8, 22, 7.5) == ()


@pytest.mark.parametrize(
    ("variant", "plain"), [("6205-2RS", "6205"), ("608zz", "608"), ("180205", "205"), ("80018", "18")]
)
def test_a_sealed_variant_is_refused_with_its_open_size(variant, plain):
    with pytest.raises(InputError, match=f"enter {plain}"):
        rolling(designation=variant)


def test_every_size_with_balls_is_rated():
    for size in standard_sizes():
        if size.ball_count:
            assert rolling(designation=size.designation).status == "rated"


@given(st.text() | st.text("0123568 -MWIZRS{}", max_size=9))
def test_any_designation_gives_a_rating_or_a_refusal(text):
    try:
        assert rolling(designation=text).values["static_load_rating"] > 0
    except InputError as refusal:
        assert refusal.names


def test_a_wrong_axial_limit_is_refused_without_an_axial_load():
    with pytest.raises(InputError, match="axial_load_ratio_limit"):
        rolling(**BALLS, radial_load=1000, axial_load_ratio_limit=0)
