"""Load cases in a report."""

import pickle

import pytest

import gostbench
from gostbench.calc.cases.assigning import Case
from gostbench.calc.cases.running import run_cases
from gostbench.report.entries import Entry
from gostbench.report.files import write_entries
from gostbench.standards import get_check
from report_files import each_format, text_of

# Rated at 425 and 85 MPa on 36 · 80 mm²: 1224 kN at rest, 244.8 kN while sliding.
BEARING = {"sphere_diameter": 80, "outer_ring_width": 36}
ROWS = {
    "Parked": {"static_load": 612e3, "dynamic_load": 24.48e3},
    "Storm <1>": {"static_load": 1836e3, "dynamic_load": 24.48e3},
    "Slewing": {"static_load": 306e3, "dynamic_load": 220.32e3},
}


def worst_of(rows):
    cases = [Case(name, inputs, "Loads", row) for row, (name, inputs) in enumerate(rows.items(), 2)]
    return run_cases(get_check("spherical_plain"), BEARING, {}, [], cases)


@each_format
@pytest.mark.parametrize("from_another_process", [False, True])
def test_each_row_and_the_case_that_governs_each_criterion(suffix, from_another_process, tmp_path):
    entry = Entry(worst_of(ROWS))
    if from_another_process:
        entry = pickle.loads(pickle.dumps(entry))
    text = text_of(write_entries([entry], tmp_path / f"report.{suffix}"))
    for words in (
        "Fail Load case “Storm <1>”. Not met",
        "Static safety 0.500 Pass",
        "Static safety 1.500 Fail",
        "220.32 kN Dynamic safety 0.900 Pass",
        "1.500 Storm <1> Not met",
        "0.900 Slewing Met",
        "1 836 000 N load case",
    ):
        assert words in text


def test_of_a_long_table_the_worst_rows_are_shown_and_all_are_counted(tmp_path):
    rows = {f"Row-{number}": {"static_load": 1000.0 * number} for number in range(1, 1301)}
    text = text_of(gostbench.write_report(worst_of(rows), tmp_path / "report.html"))
    assert "All 1300 cases were calculated. Fail: 76; Pass: 1224. The table shows the 500 worst." in text
    assert "Row-801 " in text
    assert "Row-800 " not in text


def test_a_table_that_runs_over_pages_repeats_its_header(tmp_path):
    rows = {f"Row-{number}": {"static_load": 1000.0 * number} for number in range(1, 121)}
    text = text_of(gostbench.write_report(worst_of(rows), tmp_path / "report.pdf"))
    assert all(f"Row-{number} " in text for number in range(1, 121))
    assert text.count("Inputs of the case") == 3
