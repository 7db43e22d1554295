"""Sizing by a check's name. The limits are worked out from the standards' formulas."""

import math
import subprocess
import sys

import numpy as np
import pytest

from gostbench import InputError, calculate, select, solve, sweep
from gostbench.api.sizing import smallest_changes, utilisation_chart, variable_inputs, window
from gostbench.calc.tables import read_table

ANNEX_B = {"sphere_diameter": 80, "outer_ring_width": 36}  # 425 MPa · 36 · 80 = 1224 kN
BALLS = {"element_diameter": 8, "element_count": 9, "pitch_diameter": 40}  # f0 = 14 at γ = 0.2: 8064 N
JOURNAL = {"bearing_diameter": 100, "bearing_width": 80, "radial_load": 20e3, "shaft_speed": 1000, "cooling": "oil"}
WOOD = {"grade": "dp_ki", "outer_diameter": 55, "bore_diameter": 35}


@pytest.mark.parametrize("between", [(0, 1e7), (1, 1e12), (0, 1e12), ("1 kN", "2 МН"), [2e6, 1e6], np.array([0, 2e6])])
def test_the_greatest_load(between):
    assert solve("spherical_plain", vary="static_load", between=between, **ANNEX_B) == 1_224_000


def test_the_least_width_is_on_the_passing_side():
    inputs = {"sphere_diameter": 80, "static_load": "1 MN"}
    width = solve("spherical_plain", vary="outer_ring_width", between=(0, 200), **inputs)
    assert 0 <= width - 1e6 / (425 * 80) < 1e-5
    assert calculate("spherical_plain", outer_ring_width=width, **inputs).passed


def test_the_varied_input_replaces_a_given_one():
    assert solve("spherical_plain", "static_load", (1, 1e7), **ANNEX_B, static_load=5) == 1_224_000


def test_the_least_count():
    assert solve("rolling_static", "element_count", (3, 30), **BALLS, radial_load=11 * 14 * 64 + 1) == 12


def test_the_second_criterion_limits_an_axial_load():
    assert solve("rolling_static", "axial_load", (0, 1e5), **BALLS) == 8064 / 2


def test_a_result_is_a_subject():
    assert solve(calculate("rolling_static", **BALLS, duty="quiet"), "radial_load", (0, 1e5)) == 8064 / 2


def test_a_load_that_must_be_above_zero_may_start_there():
    inputs = {**JOURNAL, "fit": "H7/e7", "cooling": "fixed", "operating_temperature": 40, "shaft_speed": 3000}
    inputs |= {"specific_load_limit": 2}
    assert solve("journal_bearing", "radial_load", (0, 1e9), **inputs) == 2 * 100 * 80


def test_of_two_turns_the_lower_is_returned():
    def passes(clearance):
        return calculate("journal_bearing", **JOURNAL, diametral_clearance=clearance).passed

    least = solve("journal_bearing", "diametral_clearance", (0.01, 1.9), **JOURNAL)
    greatest = solve("journal_bearing", "diametral_clearance", (least, 1.9), **JOURNAL)
    assert least < greatest
    assert [*map(passes, (0.999 * least, least, greatest, 1.001 * greatest))] == [False, True, True, False]


def test_a_criterion_without_utilisation_has_a_limit_too():
    # H7/f7 at 35 mm leaves 25 to 75 µm.
    assert solve("iso_fit", "required_min_clearance_um", (-100, 70), fit="35 H7/f7") == 25


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"between": (2e6, 3e6)}, "nothing passes between 2000 kN and 3000 kN. It comes nearest at 2000 kN"),
        ({"between": (0, 1e6)}, "passes all the way"),
        ({"rod_end": True}, "rod end"),
        ({"vary": "outer_ring_width", "between": (1, 50)}, "no load"),
        ({"vary": "smallest_contact_diameter", "between": (1, 50)}, "does not use"),
        ({"vary": "static_lod"}, "Did you mean static_load"),
        ({"vary": None}, "no input"),
        ({"vary": "sliding_pair"}, "not a number"),
        ({"sphere_diameter": None}, "Missing input: Sphere diameter"),
        ({"between": (-5, 1e7)}, "at least 0"),
        ({"between": (0, math.inf)}, "finite"),
        ({"between": (0, "5 mm")}, "cannot be converted"),
        *(({"between": bad}, "two different values") for bad in (5, "15", (1,), (1, 2, 3), (7, 7), (None, 4), None)),
        ({"subject": "sphere"}, "no check"),
        ({"subject": 5}, "subject = 5"),
    ],
)
def test_solve_says_why_it_has_no_answer(arguments, words):
    usual = {"subject": "spherical_plain", "vary": "static_load", "between": (0, 1e7), **ANNEX_B}
    with pytest.raises(InputError, match=words) as refusal:
        solve(**usual | arguments)
    assert refusal.value.text.ru != refusal.value.text.en


def test_sweep_keeps_the_order_and_reads_units_and_choices():
    results = sweep("spherical_plain", vary="static_load", over=["2448 kN", 0, np.float32(612e3)], **ANNEX_B)
    assert [(result.status, result.utilisation) for result in results] == [("fail", 2), ("rated", None), ("pass", 0.5)]
    duties = sweep("rolling_static", "duty", iter(["quiet", "shock"]), **BALLS, radial_load=8064)
    assert [result.utilisation for result in duties] == pytest.approx([2, 1.5])


@pytest.mark.parametrize(("over", "words"), [([1, -1], "static_load. = -1"), ("12", "over = "), (5, "over = ")])
def test_sweep_refuses(over, words):
    with pytest.raises(InputError, match=words):
        sweep("spherical_plain", "static_load", over, **ANNEX_B)


def test_the_chart_has_a_gap_where_the_input_is_refused():
    inputs = {"sphere_diameter": 80, "static_load": 1e6}
    points = utilisation_chart("spherical_plain", "outer_ring_width", (20, 100), **inputs).items[0].points
    assert all(math.isnan(y) if x >= 80 else y == pytest.approx(1e6 / (425 * 80 * x)) for x, y in points)


@pytest.mark.parametrize(
    ("check", "inputs"),
    [("rolling_static", {**BALLS, "radial_load": 9000}), ("spherical_plain", {**ANNEX_B, "static_load": 9000})],
)
def test_every_input_on_offer_has_a_chart(check, inputs):
    result = calculate(check, **inputs)
    offered = variable_inputs(result)
    assert set(inputs) <= {item.name for item in offered}
    for item in offered:
        assert len(utilisation_chart(result, item.name).items[0].points) > 1


def test_the_chart_marks_the_present_value_in_the_unit_of_its_axis():
    chart = utilisation_chart("spherical_plain", "static_load", **ANNEX_B, static_load=5e5)
    assert (chart.x.unit, chart.items[-1].on, chart.items[-1].value) == ("kN", "x", 500)


def test_select_finds_every_spherical_bearing_that_passes():
    # Up to dk = 100 mm the factor is 425 MPa.
    rows = [row for row in read_table("spherical_plain/sizes") if row["bore_diameter_mm"] == "30"]
    strong = {
        r["designation"] for r in rows if 425 * float(r["outer_ring_width_mm"]) * float(r["sphere_diameter_mm"]) > 35e4
    }
    found = select("spherical_plain", static_load=35e4, bore_diameter=30)
    assert 0 < len(strong) < len(rows)
    assert {result.size for result in found} == {result.inputs["designation"] for result in found} == strong


@pytest.mark.parametrize(("check", "load"), [("spherical_plain", "static_load"), ("rolling_static", "radial_load")])
def test_select_gives_passes_smallest_first(check, load):
    found = select(check, **{load: "30 kN"})
    bores = [result.inputs["bore_diameter"] for result in found]
    assert len(found) > 5
    assert bores == sorted(bores)
    assert all(calculate(check, designation=result.size, **{load: "30 kN"}).passed for result in found)


def test_select_drops_the_old_bearing_but_keeps_its_mounting():
    old = {**BALLS, "catalogue_rating": 1e6, "designation": "6205"}
    found = select("rolling_static", **old, radial_load=30e3, arrangement="tandem")
    assert found[0].inputs["bore_diameter"] > 25
    assert all(
        result.values["static_load_rating"] == 2 * result.values["single_bearing_rating"] < 1e6 for result in found
    )


def test_select_keeps_a_type_and_a_housing():
    found = select("rolling_static", bearing_type="angular_contact_ball", outside_diameter=52, radial_load=100)
    assert {(r.inputs["bearing_type"], r.inputs["outside_diameter"]) for r in found} == {("angular_contact_ball", 52)}


def test_select_is_empty_where_nothing_passes():
    assert select("rolling_static", radial_load="100 MN") == []


@pytest.mark.parametrize(
    ("check", "inputs", "words"),
    [
        ("rolling_static", {}, "nothing to select by"),
        ("rolling_static", {"radial_load": -1}, "radial_load"),
        ("rolling_static", {"radial_load": 1, "bore_diameter": 26}, "bore_diameter = 26"),
        ("rolling_static", {"radial_load": 1, "bearing_type": "needle_roller"}, "bearing_type"),
        ("rolling_static", {"radial_load": 1, "dn": 100}, "no input"),
        ("spherical_plain", {"static_load": 1, "bearing_type": "thrust"}, "radial bearings only"),
        ("spherical_plain", {"static_load": 1, "sliding_pair": "other"}, "maker_static_factor"),
        ("spherical_plain", {"static_load": 1, "designation": "GE31"}, "designation"),
        ("iso_fit", {"required_min_clearance_um": 5}, "nominal_size"),
        ("iso_fit", {"nominal_size": 35}, "nothing to select by"),
        ("iso_fit", {"nominal_size": 35, "required_min_clearance_um": 9, "required_max_clearance_um": 1}, "below"),
        ("journal_bearing", {}, "bearing_diameter"),
        ("wood_bearing", {}, "grade"),
    ],
)
def test_select_refuses(check, inputs, words):
    with pytest.raises(InputError, match=words):
        select(check, **inputs)


def test_select_lists_the_fits_within_the_clearances():
    # At 35 mm f lies 25 µm below zero, and IT5 to IT8 are 11, 16, 25 and 39 µm.
    found = select("iso_fit", fit="35 H7/s6", required_min_clearance_um=20, required_max_clearance_um=76)
    assert [result.size for result in found] == ["H7/f7", "H7/f6", "H6/f6", "H6/f5", "H5/f5", "H5/e5"]


def test_select_with_one_required_clearance():
    found = select("iso_fit", nominal_size=35, required_max_clearance_um=-50)
    assert found
    assert all(result.values["min_interference_um"] >= 50 for result in found)


def test_select_lists_the_fits_of_a_journal_bearing_by_rising_clearance():
    found = select("journal_bearing", **JOURNAL, diametral_clearance=0.001)
    clearances = [result.values["relative_clearance"] for result in found]
    assert len(found) > 3
    assert clearances == sorted(clearances)
    assert all(calculate("journal_bearing", **JOURNAL, fit=result.size).passed for result in found)


def test_select_pairs_the_fits_of_a_wooden_bushing():
    advice = calculate("wood_bearing", **WOOD).values
    housing, shaft = (advice[f"recommended_{joint}_fits"].split(", ") for joint in ("housing", "shaft"))
    found = select("wood_bearing", **WOOD, housing_fit="H7/h6")
    assert [(r.inputs["housing_fit"], r.inputs["shaft_fit"]) for r in found] == [(h, s) for h in housing for s in shaft]
    assert len(select("wood_bearing", **WOOD | {"outer_diameter": 45, "moisture_change": 1})) > 1


def test_the_smallest_changes_are_round_and_ordered():
    changes = smallest_changes("spherical_plain", **ANNEX_B, static_load="1300 kN")
    # 1300 / 1224 = 1.0621
    assert [change.text for change in changes[1:]] == [
        "Sphere diameter: 80 mm → 85 mm",
        "Outer ring width: 36 mm → 38.3 mm",
        "Static load: 1300 kN → 1220 kN",
    ]
    assert changes[0].size
    assert all(change.result.passed for change in changes)


def test_a_bought_bearing_is_offered_no_other_balls():
    changes = smallest_changes("rolling_static", designation="6205", radial_load="9 kN")
    assert [change.size.name if change.size else change.knob.name for change in changes] == ["6206", "radial_load"]


def test_a_load_that_cannot_be_carried_at_all_goes_to_zero():
    inputs = {**BALLS, "bearing_type": "cylindrical_roller", "effective_roller_length": 8}
    changes = smallest_changes("rolling_static", **inputs, radial_load=100, axial_load=50)
    assert [(change.knob.name, change.value) for change in changes] == [("axial_load", 0)]


def test_a_failed_journal_bearing_is_offered_verified_changes():
    inputs = {**JOURNAL, "diametral_clearance": 0.15, "shaft_speed": 60}
    changes = {
        change.knob.name: change.value for change in smallest_changes("journal_bearing", **inputs) if change.knob
    }
    assert {"radial_load", "bearing_width", "shaft_speed", "oil"} <= set(changes)
    assert all(calculate("journal_bearing", **inputs | {name: value}).passed for name, value in changes.items())


@pytest.mark.parametrize("load", [0, 1000])
def test_no_change_is_offered_without_a_failure(load):
    assert smallest_changes("spherical_plain", **ANNEX_B, static_load=load) == []


def test_a_wooden_bushing_is_offered_the_drying_that_its_fit_covers():
    # The tightest fit of Table 2 starts at 526 µm, and each per cent takes 0.004 · 55 mm.
    (change,) = smallest_changes("wood_bearing", **WOOD, moisture_change=5)
    assert (change.knob.name, change.value) == ("moisture_change", 2.39)


def test_a_bearing_has_no_window():
    assert window("spherical_plain", **ANNEX_B) is None


def test_sizing_by_name_needs_no_freecad(pytestconfig):
    script = "import sys, gostbench; gostbench.select('rolling_static', radial_load=1); print('FreeCAD' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], cwd=pytestconfig.rootpath).strip() == b"False"
