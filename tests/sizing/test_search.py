"""The search alone, on a made-up check whose utilisations are known functions."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostbench.calc.declarations import Check, Criterion, Input
from gostbench.calc.engine import run_check
from gostbench.calc.text import Text
from gostbench.sizing.search import Search

TEXT = Text("x", "x")


def turns(start, end, *utilisations, **options):
    def calculate(sheet):
        for index, utilisation in enumerate(utilisations):
            if (value := utilisation(sheet.need("x"))) is None:
                sheet.refuse("x", TEXT)
            sheet.require(f"c{index}", value, 1)

    criteria = [Criterion(f"c{index}", TEXT) for index in range(len(utilisations))]
    check = Check("made_up", TEXT, TEXT, inputs=[Input("x", TEXT)], outputs=[], criteria=criteria, calculate=calculate)
    found = list(Search(lambda x: run_check(check, {"x": x}), start, end, **options).turns())
    assert all(turn.passing.passed and not turn.failing.passed for turn in found)
    return [turn.passing.value for turn in found]


@given(st.floats(1e-3, 1e8))
def test_a_limit_is_found_to_seven_digits_anywhere_in_a_wide_range(limit):
    assert turns(1e-4, 1e9, lambda x: x / limit) == [pytest.approx(limit, rel=1.1e-6)]


@given(st.floats(1, 99))
def test_a_narrow_window_between_two_criteria_is_found(low):
    found = turns(0, 100, lambda x: low / (x + 1e-12), lambda x: x / (1.001 * low))
    assert found == pytest.approx([low, 1.001 * low], rel=2e-6)


@given(st.floats(1, 99))
def test_a_narrow_dip_of_one_criterion_is_found(middle):
    found = turns(0, 100, lambda x: 0.99 + abs(x - middle) / 10)
    assert found == pytest.approx([middle - 0.1, middle + 0.1], abs=1e-4)


@given(st.floats(1, 99))
def test_a_narrow_peak_among_passes_is_found(middle):
    found = turns(0, 100, lambda x: 1.001 - (x - middle) ** 2 / 10_000 - abs(x - middle) / 200)
    half = (-50 + (2500 + 40) ** 0.5) / 2
    assert found == pytest.approx([middle - half, middle + half], abs=1e-3)


def test_turns_come_in_order_from_the_start():
    def steps(x):
        return 2 if 20 < x < 40 or x > 70 else 0.5

    assert turns(0, 100, steps) == [20, 40, 70]
    assert turns(100, 0, steps) == [70, 40, 20]


def test_a_pass_between_a_refusal_and_a_failure_is_found():
    assert turns(0, 100, lambda x: None if x < 10.2 else x / 10.3) == [10.2, 10.3]


def test_a_turn_at_zero_ends():
    assert turns(-1, 3, lambda x: 2 if x > 0 else 0.5) == [0]


@pytest.mark.parametrize("end", [40, 5000])
def test_whole_numbers_stay_whole(end):
    (found,) = turns(3, end, lambda x: 17.5 / x, whole=True)
    assert (found, type(found)) == (18, int)


def test_few_digits_round_to_the_passing_side():
    assert turns(10, 30, lambda x: 12.31 / x, digits=3) == [12.4]
    assert turns(30, 0, lambda x: x / 12.39, digits=3) == [12.3]
