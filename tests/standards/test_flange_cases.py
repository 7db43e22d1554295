import csv

import pytest

from gostbench.standards.flange_joint.hub_factors import hub_factors
from reference_cases import FOLDER, assert_case, each_case


@each_case("flange_joint")
def test_reference_case(case):
    assert_case("flange_joint", case)


def test_the_closed_form_of_figures_k2_to_k4():
    lines = (FOLDER / "flange_hub_factors.csv").read_text(encoding="utf-8").splitlines()
    rows = [[float(cell) for cell in row] for row in csv.reader(lines[2:])]
    assert len(rows) == 25
    for ratio, length, *expected in rows:
        assert hub_factors(ratio, length) == pytest.approx(expected, abs=1e-6)
