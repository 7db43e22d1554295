import csv
import statistics

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostbench import InputError, calculate
from gostbench.calc.tables import read_table
from reference_cases import FOLDER, assert_case, each_case

TABULATED = {"grade": "dp_ki", "outer_diameter": 55, "bore_diameter": 35}
UNTABULATED = {"grade": "dp_kr", "outer_diameter": 40, "bore_diameter": 25, "moisture_change": 1}
GUIDE = {"grade": "dp_ot", "outer_diameter": 60, "bore_diameter": 40, "backlash_free_guide": True}
CUSTOM = {"housing_fit": "H8", "custom_outer_upper_um": 700, "custom_outer_lower_um": 600}
SAMPLES = {
    "test_press_forces": [3400, 3550, 3620, 3380, 3510],
    "test_outer_diameters": [55.55, 55.6, 55.65, 55.55, 55.6],
    "test_ring_bores": [55],
    "test_moistures": [3],
    "test_densities": [1200],
}


def wood(**inputs):
    return calculate("wood_bearing", **{**TABULATED, **inputs})


@each_case("wood_bearing")
def test_reference_case(case):
    assert_case("wood_bearing", case)


def test_formula_2_gives_all_of_table_e1():
    lines = (FOLDER / "wood_bearing_table_e1.csv").read_text(encoding="utf-8").splitlines()
    cells = [(float(row[0]), drying, float(row[1 + drying])) for row in csv.reader(lines[2:]) for drying in range(6)]
    assert len(cells) == 54
    for cooling, drying, printed in cells:
        values = wood(moisture_change=drying, temperature_change=cooling).values
        assert values["service_relative_interference"] == pytest.approx(printed, abs=5e-5)


@pytest.mark.parametrize(("joint", "quantity"), [("housing", "interference"), ("shaft", "clearance")])
def test_every_tabulated_fit_passes_with_its_printed_limits_or_says_that_they_differ(joint, quantity):
    for row in read_table(f"wood_bearing/{joint}_fits"):
        size = {"outer_diameter": row["outer_up_to_mm"], "bore_diameter": row["bore_up_to_mm"]}
        result = wood(grade=row["grade"], **size, **{f"{joint}_fit": row["fit"]})
        told = [warning for warning in result.warnings if row["fit"] in warning]
        assert result.passed
        assert bool(told) != row["status"].startswith("agrees")
        if not told:
            limits = [result.values[f"{end}_{quantity}_um"] for end in ("min", "max")]
            assert limits == [float(row["printed_min_um"]), float(row["printed_max_um"])]
        elif row["status"] == "differs":
            assert f"{row['printed_min_um']} to {row['printed_max_um']}" in told[0]


REFUSALS = [
    ({"grade": None}, "grade"),
    ({"grade": "oak"}, "grade"),
    ({"outer_diameter": None}, "outer_diameter"),
    ({"bore_diameter": 0}, "bore_diameter"),
    ({"bore_diameter": 54.9999999}, "bore_diameter"),
    ({**UNTABULATED, "interference_basis": "table"}, "interference_basis"),
    ({"interference_basis": "annex"}, "temperature_change"),
    ({**UNTABULATED, "moisture_change": 0, "temperature_change": 9, "housing_expansion": 6e-5}, "moisture_change"),
    *(({name: -1}, name) for name in ("moisture_change", "shrinkage_coefficient", "bore_closure_ratio")),
    *(({name: 0}, name) for name in ("bushing_expansion", "housing_expansion")),
    *(({"housing_fit": text}, "housing_fit") for text in ("H8", "zb8", "35 ZA8/zb8", "zb8/ZA8", "tight")),
    ({"shaft_fit": "55 D7/b7"}, "shaft_fit"),
    *(({**CUSTOM, name: None}, name) for name in CUSTOM),
    *(({**CUSTOM, "housing_fit": text}, "housing_fit") for text in ("h8", "K9", "35 H8")),
    ({**CUSTOM, "custom_outer_lower_um": 700}, "custom_outer_upper_um"),
    *(
        ({**GUIDE, **change}, "backlash_free_guide")
        for change in ({"grade": "dp_ki"}, {"outer_diameter": 90}, {"shaft_fit": "H7/h6"}, {"housing_fit": "H7/s6"})
    ),
    ({"test_ram_speed": 20}, "test_press_forces"),
    *(({**SAMPLES, name: None}, name) for name in SAMPLES),
    *(({**SAMPLES, name: [55, 55]}, name) for name in list(SAMPLES)[1:]),
    *(({**SAMPLES, name: [-1] * 5}, name) for name in SAMPLES),
    ({**SAMPLES, "test_outer_diameters": [55.6]}, "test_outer_diameters"),
    ({**SAMPLES, "test_ring_bores": [55.55]}, "test_outer_diameters"),
    *(({**SAMPLES, name: 0}, name) for name in ("test_ram_speed", "test_force_error_percent", "test_size_error")),
]


@pytest.mark.parametrize(("inputs", "name"), REFUSALS)
def test_refusal(inputs, name):
    with pytest.raises(InputError, match=name) as refusal:
        wood(**inputs)
    assert name in refusal.value.names


@pytest.mark.parametrize(
    ("inputs", "words", "cure"),
    [
        ({}, "recommended ZA8/zb8", {"housing_fit": "Ø55 ZА8/zb8"}),
        ({}, "recommended D7/b7", {"shaft_fit": "35 D7/b7"}),
        ({}, "narrows the bore", {"bore_closure_ratio": 0.1}),
        (UNTABULATED, "Annex E is used", TABULATED),
        (UNTABULATED, "no upper limit", {"impregnated": True}),
        ({"clearance_basis": "annex"}, "machine oil", {"clearance_basis": "auto"}),
        ({"moisture_change": 5.1}, "Table E.1", {"moisture_change": 5}),
        ({"temperature_change": 81}, "Table E.1", {"temperature_change": 80}),
        ({"grade": "dp_ot", "moisture_change": 1}, "birch", {"shrinkage_coefficient": 0.003}),
        ({"impregnated": True, "moisture_change": 1}, "for information", {"moisture_change": 0}),
        ({**SAMPLES, "outer_diameter": 60}, "not of this bushing's size", {"outer_diameter": 55}),
    ],
)
def test_warning(inputs, words, cure):
    assert any(words in warning for warning in wood(**inputs).warnings)
    assert not any(words in warning for warning in wood(**{**inputs, **cure}).warnings)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"grade": "dp_ot", "moisture_change": 1}, "taken as that of DP-OT"),
        ({"moisture_change": 1}, "doubled"),
        ({"impregnated": True}, "formula (3) is illegible"),
        ({"outer_diameter": 70, "bore_diameter": 45}, "misprint for 0.12"),
        ({"temperature_change": 5, "housing_material": "steel"}, "handbook"),
        (SAMPLES, "recalled"),
    ],
)
def test_a_doubtful_figure_is_noted_where_it_is_used(inputs, words):
    assert any(words in note for note in wood(**inputs).notes)
    assert not any(words in note for note in wood().notes)


@given(st.sampled_from(["housing_fit", "shaft_fit"]), st.text() | st.text("Ø35789/ HZABDzbk{}", max_size=10))
def test_any_text_gives_a_verdict_or_a_refusal_of_the_fit(name, text):
    try:
        assert wood(**{name: text}).status in ("pass", "fail")
    except InputError as refusal:
        assert refusal.names == (name,)


def test_no_clearance_left_after_pressing_in_fails():
    # D7/b7 leaves 250 µm, and ZA8/zb8 presses in with up to 618 µm.
    assert wood(bore_closure_ratio=249 / 618).passed
    assert not wood(bore_closure_ratio=250 / 618).criteria["shaft_runs_free"].passed


@pytest.mark.parametrize(
    ("change", "broken"),
    [
        ({"test_moistures": "3; 3; 1,9; 3; 3"}, "moisture_in_range"),
        ({"test_densities": 1149}, "dense_enough"),
        ({"test_ram_speed": 9}, "ram_speed_in_range"),
        ({"test_force_error_percent": 2.1}, "force_measured_accurately"),
        ({"test_size_error": "0.1 mm"}, "sizes_measured_accurately"),
        ({"test_ring_bores": 54.8}, "tested_interference_in_range"),
        ({"impregnated": True}, "tested_interference_in_range"),
    ],
)
def test_each_condition_of_the_test_fails_alone(change, broken):
    criteria = wood(**{**SAMPLES, **change}).criteria
    assert [name for name, criterion in criteria.items() if not criterion.passed] == [broken]


def test_the_tested_range_takes_in_table_1():
    # Table 2 starts at 526 µm, and Table 1 at 500.
    assert wood(**{**SAMPLES, "test_outer_diameters": [55.5] * 5}).passed


def test_the_scatter_is_that_of_a_sample_and_needs_two():
    expected = statistics.stdev(SAMPLES["test_press_forces"])
    assert wood(**SAMPLES).values["press_force_standard_deviation"] == pytest.approx(expected)
    one = wood(**{**SAMPLES, "test_press_forces": 3400, "test_outer_diameters": 55.6})
    assert (one.status, one.values["mean_press_force"]) == ("fail", 3400)
    assert "press_force_standard_deviation" not in one.values


def test_a_guide_is_judged_by_its_test_alone():
    result = wood(**GUIDE, **{**SAMPLES, "test_outer_diameters": [60.004] * 5, "test_ring_bores": 60})
    assert list(result.criteria) == ["enough_samples", "moisture_in_range", "dense_enough"]


@given(st.sampled_from(["dp_ki", "dp_kr", "dp_ot"]), st.floats(0.5, 500), st.floats(0.3, 0.95), st.booleans())
def test_a_fit_that_the_search_recommends_passes(grade, outer, share, impregnated):
    inputs = {"grade": grade, "outer_diameter": outer, "bore_diameter": share * outer, "impregnated": impregnated}
    result = wood(**inputs, moisture_change=1, interference_basis="annex", clearance_basis="annex")
    assert all(criterion.passed for name, criterion in result.criteria.items() if not name.endswith("_exists"))
    assert result.passed == bool(result.values["recommended_housing_fits"] and result.values["recommended_shaft_fits"])
    assert result.utilisation is None


@pytest.mark.parametrize(
    ("given", "wanted"),
    [
        ("custom_outer_upper_um", "custom_outer_lower_um"),
        ("custom_outer_lower_um", "custom_outer_upper_um"),
        ("test_ram_speed", "test_press_forces"),
    ],
)
def test_an_input_that_needs_another_is_named_with_it(given, wanted):
    with pytest.raises(InputError, match=given) as refusal:
        calculate("wood_bearing", **TABULATED, **{given: 20})
    assert refusal.value.names[0] == wanted
