"""Runs the reference cases of tests/cases; the README there describes their format."""

import json
from pathlib import Path

import pytest

import gostbench

FOLDER = Path(__file__).resolve().parent.parent / "cases"


def load_cases(check):
    return json.loads((FOLDER / f"{check}.json").read_text(encoding="utf-8"))["cases"]


def each_case(check):
    return pytest.mark.parametrize("case", load_cases(check), ids=lambda case: case["id"])


def assert_case(check, case):
    if "refuse" in case:
        with pytest.raises(gostbench.InputError) as refusal:
            gostbench.calculate(check, **case["inputs"])
        assert case["refuse"] in str(refusal.value)
        return
    result = gostbench.calculate(check, **case["inputs"])
    for name, expected in case.get("expect", {}).items():
        assert float(result.values[name]) == pytest.approx(
            expected, rel=case.get("rtol", 0), abs=case.get("atol", 0)
        ), name
    for name, expected in case.get("expect_text", {}).items():
        assert result.values[name] == expected, name
    for name, expected in case.get("criteria", {}).items():
        assert result.criteria[name].passed is expected, name
    if "status" in case:
        assert result.status == case["status"]
    for step in result.steps:
        if step.formula:
            assert step.expression().value == step.value, f"{step.output.name} would print another value"
