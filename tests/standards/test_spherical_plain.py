import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostbench import InputError, calculate
from gostbench.standards.spherical_plain.sizes import standard_sizes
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


FACTORS = {"maker_static_factor": 400, "maker_dynamic_factor": 80}
THRUST = {"bearing_type": "thrust", "smallest_contact_diameter": 30, "largest_contact_diameter": 60, **FACTORS}


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        *(({name: "brass"}, name) for name in ("bearing_type", "sliding_pair", "designation")),
        *(({name: 0}, name) for name in (*ANNEX_B, *FACTORS, "required_static_safety", "required_dynamic_safety")),
        *(({name: -1}, name) for name in ("static_load", "dynamic_load")),
        *(({**THRUST, name: None}, name) for name in list(THRUST)[1:]),
        ({**THRUST, "designation": "GE60ES"}, "designation"),
        ({**THRUST, "largest_contact_diameter": 30}, "largest_contact_diameter"),
        ({**THRUST, "bore_diameter": 9}, "bore_diameter"),
        ({**THRUST, "bearing_type": "angular_contact", "bore_diameter": 201}, "bore_diameter"),
        ({"bore_diameter": 2.9}, "bore_diameter"),
        ({"bore_diameter": 80}, "sphere_diameter"),
        ({"outer_ring_width": 80}, "outer_ring_width"),
        ({"sphere_diameter": 1201}, "sphere_diameter"),
        ({"sphere_diameter": 4.9, "outer_ring_width": 2}, "sphere_diameter"),
        ({"sliding_pair": "other", "maker_static_factor": 400}, "maker_dynamic_factor"),
    ],
)
def test_refusal(inputs, name):
    with pytest.raises(InputError, match=name) as refusal:
        calculate("spherical_plain", **ANNEX_B | inputs)
    assert name in refusal.value.names


@pytest.mark.parametrize(
    ("inputs", "words"),
    [({"designation": "GE60ES"}, "catalogue"), ({"designation": "ШС80"}, "misprint"), (THRUST, "damaged copy")],
)
def test_a_doubtful_figure_is_noted_where_it_is_used(inputs, words):
    assert any(words in note for note in calculate("spherical_plain", **inputs).notes)
    assert not any(words in note for note in calculate("spherical_plain", **ANNEX_B).notes)


@given(st.sampled_from(standard_sizes()), st.data())
def test_every_spelling_of_a_designation_finds_its_row(row, data):
    name = data.draw(st.sampled_from([row["designation"], *row["aliases"].split()]))
    typed = "".join(data.draw(st.sampled_from([sign, sign.lower(), f"{sign} ", f"{sign}-"])) for sign in name)
    area = calculate("spherical_plain", designation=typed, **FACTORS).values["projected_area"]
    assert area == float(row["outer_ring_width_mm"]) * float(row["sphere_diameter_mm"])


@given(st.text() | st.text("GESDO0123568 -ШСЕПК{}", max_size=8))
def test_any_designation_gives_a_rating_or_a_refusal(text):
    try:
        assert calculate("spherical_plain", designation=text, **ANNEX_B).status == "rated"
    except InputError as refusal:
        assert refusal.names[0] in ("designation", "sphere_diameter")
