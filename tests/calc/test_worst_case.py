"""The verdict on several load cases. The bearing has C0 = 425 · 80 · 36 = 1224 kN and Cd = 85 · 80 · 36 = 244.8 kN."""

import pytest

from gostbench import InputError
from gostbench.calc.cases.assigning import Case
from gostbench.calc.cases.running import run_cases
from gostbench.standards import get_check

BEARING = {"sphere_diameter": 80.0, "outer_ring_width": 36.0}


def worst(*rows, given=None, sources=None):
    cases = [Case(name, inputs, "loads", row) for row, (name, inputs) in enumerate(zip("ABC", rows, strict=False), 2)]
    return run_cases(get_check("spherical_plain"), BEARING | (given or {}), sources or {}, [], cases)


def test_the_worst_case_gives_the_verdict_and_is_named():
    result = worst({"static_load": 1e5}, {"static_load": 1.3e6}, {"static_load": 1.25e6})
    assert (result.case, result.status, result.utilisation) == ("B", "fail", pytest.approx(1300 / 1224))
    assert [(each.case, each.status) for each in result.cases] == [("A", "pass"), ("B", "fail"), ("C", "fail")]
    assert result.steps and result.sources["static_load"] == "case"


def test_a_criterion_that_fails_in_another_case_is_not_shown_as_met():
    result = worst({"static_load": 2e6, "dynamic_load": 1e3}, {"static_load": 1e3, "dynamic_load": 2.5e5})
    dynamic = result.criteria["dynamic_capacity"]
    assert (result.case, dynamic.passed, dynamic.case) == ("A", False, "B")


def test_an_unloaded_case_does_not_borrow_a_pass():
    result = worst({"static_load": 1e5}, {"static_load": 0.0})
    assert (result.case, result.status) == ("B", "rated")


def test_an_empty_cell_takes_the_checks_own_value_and_says_so():
    result = worst({"static_load": 1e5}, {"dynamic_load": 1e3}, given={"static_load": 2e6})
    assert (result.case, result.status) == ("B", "fail")
    assert any("static_load) is empty in some load cases (B), which take 2000000 N" in text for text in result.warnings)


def test_replaced_values_are_warned_of():
    given, sources = {"static_load": 2e6}, {"sphere_diameter": "model"}
    warnings = " ".join(worst({"static_load": 1e5, "sphere_diameter": 90.0}, given=given, sources=sources).warnings)
    assert "2000000 N (typed) is replaced" in warnings and "80 mm (model) is replaced" in warnings


def test_the_warnings_of_other_cases_are_kept():
    result = worst({"static_load": 1e6}, {"static_load": 1.0, "smallest_contact_diameter": 5.0})
    assert result.case == "A"
    assert any(text.startswith("Load case “B”") and "not used" in text for text in result.warnings)


def test_a_bad_row_is_an_error_whatever_the_others_say():
    with pytest.raises(InputError, match=r"row 3.*static_load.*at least 0"):
        worst({"static_load": 1e5}, {"static_load": -1.0})
