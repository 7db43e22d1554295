"""Formulas, steps and the statuses, on a made-up check of a bar in tension."""

import math

import pytest

from gostbench.calc.declarations import Check, Criterion, Input, Output
from gostbench.calc.engine import run_check
from gostbench.calc.errors import InputError
from gostbench.calc.formulas import formula
from gostbench.calc.result import worst_status
from gostbench.calc.tables import interpolate
from gostbench.calc.terms import Term, greatest, pi, sqrt
from gostbench.calc.text import Text
from gostbench.calc.verdict import verdict_message


@formula("stress", clause="1")
def stress(F, d):
    return 4 * F / (pi * d**2)


def calculate(sheet):
    diameter = sheet.need("diameter")
    sheet.require("slender", diameter, 100)
    for case, force in enumerate(sheet.get("forces") or (), 1):
        view = sheet.section("Case", case=f"case {case}")
        view.require("strength", view.compute(stress, force, diameter), 100)


def caption(name):
    return Text(name, name)


BAR = Check(
    "bar",
    caption("Bar"),
    caption("None"),
    inputs=[
        Input("diameter", caption("Diameter"), "d", "mm", above=0, required=True),
        Input("forces", caption("Forces"), "F", "N", kind="numbers"),
    ],
    outputs=[Output("stress", caption("Stress"), "σ", "MPa")],
    criteria=[
        Criterion("strength", caption("Strength"), "σ", "<=", "[σ]", "MPa"),
        Criterion("slender", caption("Slenderness"), "d", "<=", "d_max", "mm", scope=True),
    ],
    calculate=calculate,
)
LIMIT = 100 * math.pi * 25  # N, for 10 mm


@pytest.mark.parametrize(
    ("inputs", "status", "utilisation"),
    [
        ({"diameter": 10}, "rated", None),
        ({"diameter": 10, "forces": [LIMIT]}, "pass", 1),
        ({"diameter": 10, "forces": [LIMIT * 1.000001]}, "fail", 1.000001),
        ({"diameter": 200, "forces": [LIMIT]}, "outside", 1 / 400),
        ({"diameter": 200, "forces": [LIMIT], "accept_outside_scope": True}, "pass", 1 / 400),
        ({"diameter": 200, "accept_outside_scope": True}, "rated", None),
        ({"diameter": 200, "forces": [800 * LIMIT]}, "fail", 2),
    ],
)
def test_statuses(inputs, status, utilisation):
    result = run_check(BAR, inputs)
    assert (result.status, result.passed) == (status, status == "pass")
    assert result.utilisation == pytest.approx(utilisation)
    assert any("accept_outside_scope" in warning for warning in result.warnings) == (inputs["diameter"] > 100)


def test_the_worst_case_governs():
    result = run_check(BAR, {"diameter": 10, "forces": [1, 2 * LIMIT, 3]})
    assert (result.criteria["strength"].case, result.utilisation) == ("case 2", pytest.approx(2))
    assert "200 MPa" in verdict_message(result) and "200 МПа" in verdict_message(result).ru


def test_statuses_rank_from_error_to_pass():
    ranked = ["error", "fail", "outside", "rated", "pass"]
    assert [worst_status(reversed(ranked[start:])) for start in range(5)] == ranked


@pytest.mark.parametrize("inputs", [{}, {"diameter": 0}, {"diameter": 1e-300, "forces": [1]}])
def test_no_result_is_an_error_that_names_the_input(inputs):
    with pytest.raises(InputError, match="diameter"):
        run_check(BAR, inputs)


def test_a_step_gives_its_expression():
    (step,) = run_check(BAR, {"diameter": 10, "forces": [LIMIT]}).steps

    def spelled(term):
        return (
            f"({term.operation.join(map(spelled, term.operands))})" if term.operands else term.symbol or str(term.value)
        )

    assert spelled(step.expression()) == "((4*F)/(π*(d**2)))"
    assert step.expression().value == step.value == pytest.approx(100)


def test_a_term_cannot_lose_its_expression_unnoticed():
    assert greatest(1, sqrt(Term(9))).operands[1].operation == "sqrt"
    with pytest.raises(TypeError):
        math.sqrt(Term(9))


def test_tables_are_never_extrapolated():
    assert [interpolate(x, [1, 3], [10, 30]) for x in (1, 2.5, 3)] == [10, 25, 30]
    with pytest.raises(ValueError, match="outside"):
        interpolate(3.001, [1, 3], [10, 30])
