import itertools
import math
from statistics import NormalDist

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostbench import InputError, calculate
from gostbench.calc.tables import read_table
from gostbench.standards.iso_fit.designation import LETTERS, PREFERRED_FITS, ToleranceClass, parse_designation
from gostbench.standards.iso_fit.limits import find_zone, fit_at
from gostbench.standards.iso_fit.search import GRADE_PAIRS, fits_within
from reference_cases import assert_case, each_case

WINDOW = {"required_min_clearance_um": 20, "required_max_clearance_um": 90}
GRADES = ["01", *map(str, range(19))]


def iso_fit(**inputs):
    return calculate("iso_fit", **inputs)


@each_case("iso_fit")
def test_reference_case(case):
    assert_case("iso_fit", case)


@pytest.mark.parametrize(
    ("size", "fit"),
    [
        *((35, text) for text in ("H07", "H19", "H7/F7", "f7/H7", "H7/", "/f7", "7H", "ØH7", "H7//f7", "I7", "H 1 1")),
        *((35, text) for text in ("36 H7", "35.00001 H7", "3.5e1 H7", "-35 H7", "H٧", "{0}", "j4", "J9", "K9", "ZC2")),
        *((1, text) for text in ("a9", "b9", "A9", "h14", "N18")),
        *((501, text) for text in ("h01", "H0", "b9", "j6", "v6", "ZC8")),
        (51, "cd7"),
        (24, "t6"),
        (14, "v6"),
        (18, "y6"),
        (None, "3151 H7"),
        (None, "0 H7"),
        (None, "9" * 400 + "H7"),
    ],
)
def test_a_fit_is_refused(size, fit):
    with pytest.raises(InputError) as refusal:
        iso_fit(nominal_size=size, fit=fit)
    assert refusal.value.names == ("fit",)


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"nominal_size": 3150.001, "fit": "H7"}, "nominal_size"),
        ({"nominal_size": 0, "fit": "H7"}, "nominal_size"),
        ({"nominal_size": 1e-9, "fit": "H7"}, "nominal_size"),
        (WINDOW, "nominal_size"),
        ({"nominal_size": 35, "required_min_clearance_um": 20}, "fit"),
        ({"fit": "35 H7/f7", **WINDOW, "required_min_clearance_um": 90}, "required_min_clearance_um"),
        ({"fit": "35 H7", "required_max_clearance_um": 90}, "required_max_clearance_um"),
        ({"fit": "35 f7", "required_min_clearance_um": 20}, "required_min_clearance_um"),
        ({"nominal_size": 3000, **WINDOW}, "required_max_clearance_um"),
        ({"fit": "35 f7", "measured_hole_size": 35}, "measured_hole_size"),
        ({"fit": "35 H7", "measured_hole_size": 0}, "measured_hole_size"),
    ],
)
def test_refusal(inputs, name):
    with pytest.raises(InputError, match=name) as refusal:
        iso_fit(**inputs)
    assert name in refusal.value.names


def test_an_undefined_class_is_told_its_defined_neighbours():
    with pytest.raises(InputError, match="j5, j6, j7"):
        iso_fit(fit="20 j8")


def test_noise_on_the_largest_size_is_no_refusal():
    assert iso_fit(nominal_size=3150.0000001, fit="H7").values["hole_upper_deviation_um"] == 210


def test_one_class_gives_only_its_own_results():
    assert all(name.startswith(("shaft_", "designation")) for name in iso_fit(fit="35 g6").values)


def test_the_kind_follows_from_the_numbers():
    assert [iso_fit(fit=f"{size} H7/p6").values["fit_kind"] for size in (2, 10)] == ["transition", "interference"]


def test_the_probability_of_interference():
    # 40 H7/k6: the hole is +25/0 and the shaft +18/+2.
    clearance = NormalDist(12.5, 25 / 6) - NormalDist(10, 16 / 6)
    assert iso_fit(fit="40 H7/k6").values["interference_probability"] == pytest.approx(clearance.cdf(0))


def test_a_found_fit_is_named_in_a_warning():
    assert "H8/f7" in iso_fit(nominal_size=40, **WINDOW).warnings[0]


def test_the_preferred_fits_exist_up_to_500_mm():
    assert all(fit_at(size, fit).designation == fit for size in (2, 500) for fit in PREFERRED_FITS)


def test_holes_mirror_shafts_by_the_general_and_the_special_rule():
    """ISO 286-1: A to H mirror a to h, and up to 500 mm H7/p6 has the limits of P7/h6."""
    for row in read_table("iso_fit/shaft_deviations"):
        size = float(row["up_to_mm"])
        for letter in LETTERS:
            hole, shaft = (
                find_zone(size, ToleranceClass(letter.upper(), 7)),
                find_zone(size, ToleranceClass(letter, 6)),
            )
            assert (hole is None) == (shaft is None)
            if hole and 3 < size <= 500 and letter not in ("j", "js"):
                one, twin = fit_at(size, f"H7/{letter}6"), fit_at(size, f"{letter.upper()}7/h6")
                assert (one.min_clearance, one.max_clearance) == (twin.min_clearance, twin.max_clearance)


@given(st.floats(0.01, 3150), st.sampled_from(LETTERS), st.sampled_from(GRADES), st.booleans(), st.booleans())
def test_the_steps_agree_with_the_look_up_and_give_no_negative_zero(size, letter, grade, is_hole, round_js):
    text, part = (letter.upper() + grade, "hole") if is_hole else (letter + grade, "shaft")
    zone = find_zone(size, getattr(parse_designation(text), part), round_js)
    if zone is None:
        with pytest.raises(InputError, match="does not define"):
            iso_fit(nominal_size=size, fit=text, round_js=round_js)
        return
    values = iso_fit(nominal_size=size, fit=text, round_js=round_js).values
    assert (values[f"{part}_upper_deviation_um"], values[f"{part}_lower_deviation_um"]) == (zone.upper, zone.lower)
    assert all(math.copysign(1, value) == 1 for value in values.values() if value == 0)


@pytest.mark.parametrize(("size", "least", "greatest"), [(8, -9, 20), (60, -700, -500), (700, 100, 400)])
def test_the_search_finds_what_trying_every_fit_finds(size, least, greatest):
    letters = [letter for letter in LETTERS if letter not in ("cd", "ef", "fg", "j")]
    expected = set()
    for (hole_grade, shaft_grade), first, second in itertools.product(GRADE_PAIRS, letters, letters):
        hole = find_zone(size, ToleranceClass(first.upper(), hole_grade))
        shaft = find_zone(size, ToleranceClass(second, shaft_grade))
        if hole and shaft and least <= hole.lower - shaft.upper and hole.upper - shaft.lower <= greatest:
            expected.add(f"{hole.tolerance_class}/{shaft.tolerance_class}")
    assert sorted(fit.designation for fit in fits_within(size, least, greatest, "any")) == sorted(expected) != []


@given(
    sign=st.sampled_from(["", *"Øø⌀∅ФфΦφ"]),
    size=st.sampled_from(["35", "35.0", "35,00"]),
    letters=st.tuples(st.sampled_from(LETTERS), st.sampled_from(LETTERS)),
    grades=st.tuples(st.sampled_from(GRADES), st.sampled_from(GRADES)),
    separator=st.sampled_from(["", *"/-\\–—−"]),
    blanks=st.lists(st.sampled_from(["", " ", "\t ", "\u00a0"]), min_size=7, max_size=7),
    cyrillic=st.booleans(),
    case=st.sampled_from([str.upper, str.capitalize]),
)
def test_every_spelling_reads_the_same(sign, size, letters, grades, separator, blanks, cyrillic, case):
    parts = [sign, size, case(letters[0]), grades[0], separator, letters[1], grades[1]]
    text = "".join(part + blank for part, blank in zip(parts, blanks, strict=True))
    if cyrillic:
        text = text.translate(str.maketrans("ABCEHKMPTXYacekmpxy", "АВСЕНКМРТХУасекмрху"))
    designation = parse_designation(text)
    assert (designation.size, str(designation)) == (35, f"{letters[0].upper()}{grades[0]}/{letters[1]}{grades[1]}")


@given(st.text() | st.text("Ø0135789.,/- HhJjSsZzcfНе{}", max_size=10))
def test_any_text_gives_limits_or_a_refusal_of_the_fit(text):
    try:
        values = iso_fit(nominal_size=35, fit=text).values
    except InputError as refusal:
        assert refusal.names == ("fit",)
    else:
        assert iso_fit(nominal_size=35, fit=values["designation"]).values == values
