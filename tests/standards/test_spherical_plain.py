import pytest

from gostbench import InputError, calculate
from reference_cases import assert_case, each_case

ANNEX_B = {"sphere_diameter": 80, "outer_ring_width": 36}


@each_case("spherical_plain")
def test_reference_case(case):
    assert_case("spherical_plain", case)


def test_a_rod_end_is_outside_until_accepted():
    inputs = {**ANNEX_B, "rod_end": True, "static_load": "500 kN"}
    assert calculate("spherical_plain", **inputs).status == "outside"
    accepted = calculate("spherical_plain", **inputs, accept_outside_scope=True)
    assert accepted.status == "pass"
    assert "rod end" in accepted.warnings[0]


def test_an_overloaded_rod_end_fails():
    assert calculate("spherical_plain", **ANNEX_B, rod_end=True, static_load="2 MN").status == "fail"


def test_the_sliding_pair_is_warned_of_until_it_is_set():
    assert "sliding_pair" in calculate("spherical_plain", **ANNEX_B).warnings[0]
    assert calculate("spherical_plain", **ANNEX_B, sliding_pair="steel_steel").warnings == []


def test_a_required_safety_below_one_is_warned_of():
    result = calculate("spherical_plain", **ANNEX_B, static_load="2 MN", required_static_safety=0.5)
    assert result.passed
    assert any("below 1" in warning for warning in result.warnings)


@pytest.mark.parametrize("designation", ["ШСП30", "Ш30", "шсл 30", "ШС30К"])
def test_other_gost_types_are_refused_with_their_twin(designation):
    with pytest.raises(InputError, match="dimensions of ШС30"):
        calculate("spherical_plain", designation=designation)


def test_a_size_that_contradicts_the_designation_wins_with_a_warning():
    result = calculate("spherical_plain", designation="GE60ES", outer_ring_width=30)
    assert result.values["static_load_rating"] == 425 * 30 * 80
    assert "GE60ES has 36 mm" in result.warnings[0]


def test_all_missing_inputs_are_named_together():
    with pytest.raises(InputError) as refusal:
        calculate("spherical_plain")
    assert refusal.value.names == ("outer_ring_width", "sphere_diameter")
