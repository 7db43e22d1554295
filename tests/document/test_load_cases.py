"""A check that takes its load cases from a spreadsheet. The bearing carries 1224 kN."""

import FreeCAD as App
import pytest

import gostbench
from documents import BooleanBearing, flags, reopened
from gostbench.calc.cases.assigning import Case
from gostbench.document.case_sheets import add_case_sheet, store_cases
from gostbench.document.load_cases import linked_cases


def table(doc, *rows):
    sheet = doc.addObject("Spreadsheet::Sheet", "Loads")
    for number, row in enumerate(rows, 1):
        for letter, content in zip("ABCD", row, strict=False):
            sheet.set(f"{letter}{number}", content)
    return sheet


@pytest.fixture
def loads(doc, bearing):
    check = gostbench.add_check(bearing.part)
    check.LoadCases = table(doc, ["Шарнир"], ["Случай", "static_load, kN"], ["Пуск", "900"], ["Ход", "=0.3 MN"])
    doc.recompute()
    return check.LoadCases


@pytest.fixture
def pair(doc):
    """Two checks that share a table. The left one fails under the right one's load."""
    left, right = BooleanBearing(doc), BooleanBearing(doc)
    left.part.Label, right.part.Label = "Левый", "Right"
    left.set_width(20)
    checks = [gostbench.add_check(each.part) for each in (left, right)]
    sheet = table(doc, ["part", "static_load, kN"], ["левый", "500"], ["Right", "1000"])
    for check in checks:
        check.LoadCases = sheet
    doc.recompute()
    assert [check.Status for check in checks] == ["pass", "pass"]
    return checks


def test_the_verdict_follows_the_cells(doc, loads):
    result = gostbench.result_of(doc.Check)
    assert (result.case, [each.inputs["static_load"] for each in result.cases]) == ("Пуск", [9e5, 3e5])
    assert flags(doc.Check) == {True} and "Пуск" in doc.Check.Message
    loads.set("A9", "Удар")
    loads.set("B9", "1 300,5")
    assert flags(doc.Check) == {False}
    doc.recompute()
    assert (doc.Check.Status, doc.Check.Utilisation) == ("fail", pytest.approx(1300.5 / 1224))
    loads.removeRows("9", 1)
    doc.recompute()
    assert flags(doc.Check) == {True}


def test_a_cell_follows_another_sheet(doc, loads):
    source = table(doc, ["100"])
    loads.set("B3", f"={source.Name}.A1 * 2")
    doc.recompute()
    source.set("A1", "700")
    doc.recompute()
    assert doc.Check.Utilisation == pytest.approx(1400 / 1224)


@pytest.mark.parametrize("content", ["612 kN", "612 000 N", "612000", "612,0 кН", "=2 * 306 kN"])
def test_a_table_of_one_column(doc, check, content):
    check.LoadCases = table(doc, ["Static load"], [content])
    doc.recompute()
    assert (check.Utilisation, gostbench.result_of(check).case) == (0.5, "1"), check.Message


def test_a_table_in_another_document(doc, check, tmp_path):
    other = App.newDocument("Loads")
    sheet = table(other, ["part", "static_load"], ["Bearing", "612000"])
    other.recompute()
    for each in (other, doc):
        each.saveAs(str(tmp_path / f"{each.Name}.FCStd"))
    check.LoadCases = sheet
    doc.recompute()
    assert check.Utilisation == 0.5
    sheet.set("B2", "1530000")
    assert not check.Passed and gostbench.result_of(check).utilisation == 1.25
    sheet.set("B2", "1")
    doc.recompute()
    App.closeDocument(other.Name)
    doc.recompute()
    assert check.Status == "error"


def test_the_rows_do_not_become_the_checks_own_inputs(doc, loads):
    doc.Check.LoadCases = None
    doc.recompute()
    assert doc.Check.Status == "rated"


@pytest.mark.parametrize(
    ("address", "content", "cause"),
    [
        ("C2", "dinamic_load", "dynamic_load?"),
        ("C3", "5", "row 3, column 3 (C)"),
        ("B3", "=5 mm", "row 3, column 2 (B)"),
        ("B3", "-5", "at least 0"),
        ("B3", "=1/0", "could not be recomputed"),
        ("B3", "", "no input"),
    ],
)
def test_a_bad_table_is_an_error_until_it_is_mended(doc, loads, address, content, cause):
    before = loads.getContents(address)
    loads.set(address, content)
    doc.recompute()
    assert doc.Check.Status == "error" and cause in doc.Check.Message and flags(doc.Check) == {False}
    loads.set(address, before)
    doc.recompute()
    assert flags(doc.Check) == {True}


def test_merged_cells_and_display_units(doc, loads):
    loads.mergeCells("B3:B4")
    doc.recompute()
    assert [case.inputs["static_load"] for case in linked_cases(doc.Check)] == [9e5, 9e5]
    loads.setDisplayUnit("B3", "MN")
    doc.recompute()
    assert "bare number" in doc.Check.Message


def test_a_deleted_sheet_is_an_error_and_undo_brings_it_back(doc, loads):
    gostbench.set_inputs(doc.Check, static_load=1)
    doc.openTransaction("Delete")
    doc.removeObject(loads.Name)
    doc.recompute()
    doc.commitTransaction()
    assert doc.Check.Status == "error"
    doc.undo()
    assert doc.Check.Utilisation == pytest.approx(900 / 1224)


def test_undo_of_a_cell(doc, loads):
    doc.openTransaction("Edit")
    loads.set("B3", "2000")
    doc.recompute()
    doc.commitTransaction()
    doc.undo()
    assert flags(doc.Check) == {True}
    doc.redo()
    assert doc.Check.Status == "fail"


def test_what_is_no_spreadsheet_is_refused(doc, loads):
    doc.Check.LoadCases = doc.Sphere
    doc.recompute()
    assert "must be a spreadsheet" in doc.Check.Message


def test_a_reopened_table_is_live(doc, pair, tmp_path):
    doc = reopened(doc, tmp_path / "a.FCStd")
    assert [check.Passed for check in gostbench.find_checks(doc)] == [True, True]
    doc.Check.LoadCases.set("B2", "700")
    doc.recompute()
    assert [check.Status for check in gostbench.find_checks(doc)] == ["fail", "pass"]


def test_swapped_labels_swap_the_loads(doc, pair):
    left, right = (check.Parts[0][0] for check in pair)
    doc.openTransaction("Rename")
    left.Label = "Other"
    assert not any(check.Passed for check in pair)
    right.Label, left.Label = "Левый", "Right"
    doc.recompute()
    doc.commitTransaction()
    assert [check.Status for check in pair] == ["fail", "pass"]
    doc.undo()
    assert [check.Status for check in pair] == ["pass", "pass"]
    doc.redo()
    assert [check.Status for check in pair] == ["fail", "pass"]


def test_other_labels_withdraw_nothing(doc, pair):
    doc.Sphere.Label = pair[0].LoadCases.Label = "Any"
    assert all(check.Passed for check in pair)


@pytest.mark.parametrize("leave", [lambda c: setattr(c, "LoadCases", None), lambda c: c.Document.removeObject(c.Name)])
def test_a_row_that_loses_its_check_is_an_error(doc, pair, leave):
    leave(pair[1])
    assert not pair[0].Passed and not doc.GostChecks.Passed
    doc.recompute()
    assert "row 3" in pair[0].Message and "Right" in pair[0].Message


def test_a_check_without_a_row_is_an_error(doc, pair):
    pair[0].LoadCases.removeRows("3", 1)
    doc.recompute()
    assert [check.Status for check in pair] == ["pass", "error"]


def test_closing_another_document_changes_nothing(doc, pair):
    App.closeDocument(App.newDocument("Other").Name)
    pair[0].Parts[0][0].Label = "Renamed"
    assert not pair[0].Passed


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_starter_sheet_keeps_the_verdict(doc, check, language):
    warnings = check.Warnings
    sheet = add_case_sheet(check, language)
    assert check.LoadCases is sheet and sheet.get("B2") == 1e6
    assert check.Utilisation == pytest.approx(1000 / 1224) and check.Warnings == warnings
    doc.undo()
    assert check.LoadCases is None and check.Passed


def test_stored_cases_come_back_as_they_were(doc, check):
    cases = [
        Case("=1+1", {"static_load": 1.125, "designation": "0608", "rod_end": False}, "", 0),
        Case("2 h", {"static_load": 1e-7, "sliding_pair": "other"}, "", 0),
    ]
    for stored in (cases, cases[:1]):
        store_cases(check, stored)
        doc.recompute()
        assert [case[:2] for case in linked_cases(check)] == [case[:2] for case in stored]
    assert len(doc.findObjects("Spreadsheet::Sheet")) == 1
