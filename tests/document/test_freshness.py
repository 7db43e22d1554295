"""Each way in which FreeCAD would leave an old pass standing."""

import math

import FreeCAD as App
import Part
import pytest

import gostbench
from documents import BodyBearing, BooleanBearing, feature, flags, newtons, sheet, static_rating
from gostbench.standards import get_check


def step(doc, action):
    doc.openTransaction("Edit")
    action()
    doc.recompute()
    doc.commitTransaction()


@pytest.mark.parametrize("model", [BooleanBearing, BodyBearing])
def test_a_failed_part(doc, model):
    bearing = model(doc)
    check = gostbench.add_check(bearing.part, static_load="1000 kN")
    results = sheet(doc, passed=f"={check.Name}.Passed == 1 ? 1 : 0", whole="=GostChecks.Passed == 1 ? 1 : 0")
    bearing.damage()
    doc.recompute()
    assert flags(check) == {False} and "could not be recomputed" in check.Message
    assert results.passed == results.whole == 0
    gostbench.set_inputs(check, static_load=1)
    assert flags(check) == {False}
    with pytest.raises(gostbench.CheckError, match="could not be recomputed"):
        gostbench.result_of(check)
    bearing.repair()
    doc.recompute()
    assert flags(check) == {True} and results.passed == results.whole == 1


def test_a_fault_in_the_calculation(doc, check, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(get_check("spherical_plain"), "calculate", lambda sheet: {}["slip"])
        gostbench.set_inputs(check, static_load=1)
        assert flags(check) == {False} and "KeyError" in check.Message and check.isValid()
    gostbench.set_inputs(check, static_load=2)
    assert flags(check) == {True}


@pytest.mark.parametrize("content", ["=1 mm + 1 kg", "=nowhere", "words", ""])
def test_a_failed_expression(doc, check, content):
    loads = sheet(doc, load="=500 kN")
    check.setExpression("StaticLoad", "Sheet.A1")
    doc.recompute()
    loads.set("A1", content)
    doc.recompute()
    assert flags(check) == {False} and check.Status == "error"
    loads.set("A1", "=400 kN")
    doc.recompute()
    assert flags(check) == {True} and newtons(check.StaticLoad) == pytest.approx(400_000)


def test_a_deleted_spreadsheet(doc, check):
    sheet(doc, load="=500 kN")
    check.setExpression("StaticLoad", "Sheet.load")
    doc.recompute()
    doc.openTransaction("Delete")
    doc.removeObject("Sheet")
    assert flags(check) == {False}
    doc.recompute()
    doc.commitTransaction()
    assert flags(check) == {False}
    doc.undo()
    assert flags(check) == {True}


def test_a_hidden_reference_is_refused(doc, check):
    sheet(doc, load="=500 kN")
    check.setExpression("StaticLoad", "hiddenref(Sheet.load)")
    doc.recompute()
    assert flags(check) == {False} and "hidden reference" in check.Message


@pytest.mark.parametrize("model", [BooleanBearing, BodyBearing])
def test_a_deleted_part(doc, model):
    bearing = model(doc)
    check = gostbench.add_check(bearing.part, static_load="1000 kN")
    doc.openTransaction("Delete")
    doc.removeObject(check.Parts[0][0].Name)
    assert flags(check) == {False}
    doc.recompute()
    doc.commitTransaction()
    assert flags(check) == {False} and "deleted" in check.Message
    assert newtons(check.StaticLoad) == pytest.approx(1e6)
    doc.undo()
    assert flags(check) == {True}
    doc.redo()
    assert flags(check) == {False}


def test_linking_another_part_repairs_a_deletion(doc, bearing, check):
    doc.removeObject(bearing.part.Name)
    doc.recompute()
    check.Parts = [bearing.inner, bearing.outer]
    doc.recompute()
    assert flags(check) == {True}
    check.Parts = []
    doc.recompute()
    assert flags(check) == {False} and not hasattr(bearing.inner, "GostPassed")


@pytest.mark.parametrize("frozen", [False, True])
@pytest.mark.parametrize("edit", ["part", "load", "cell", "macro"])
def test_an_edit_that_is_not_recomputed(doc, bearing, check, frozen, edit):
    loads = sheet(doc, load="=1 kN")
    check.setExpression("DynamicLoad", "Sheet.load")
    doc.recompute()
    doc.RecomputesFrozen = frozen
    if edit == "part":
        bearing.set_width(35)
    elif edit == "load":
        check.StaticLoad = "999 kN"
    elif edit == "cell":
        loads.set("A1", "=2 kN")
    else:
        gostbench.set_inputs(check, static_load=5)
    if frozen:
        doc.recompute()
        assert math.isnan(check.StaticLoadRating.Value)
        with pytest.raises(gostbench.CheckError, match="Out of date"):
            gostbench.result_of(check)
    assert flags(check) == {edit == "macro" and not frozen}
    doc.RecomputesFrozen = False
    doc.recompute()
    assert flags(check) == {True}


def test_result_of_recomputes_what_is_due(bearing, check):
    bearing.set_width(20)
    assert gostbench.result_of(check).values["static_load_rating"] == pytest.approx(static_rating(width=20))


def test_recomputing_the_check_alone_after_an_edit(doc, bearing, check):
    bearing.set_width(20)
    check.recompute()
    assert flags(check) == {False}


def test_recomputing_the_part_alone(doc, bearing, check):
    bearing.set_width(20)
    bearing.part.recompute(True)
    assert flags(check) == {False}
    doc.recompute()
    assert check.Status == "fail"


def test_a_replaced_shape(doc, bearing):
    part = feature(doc, bearing.part.Shape)
    check = gostbench.add_check(part, static_load="1000 kN")
    part.Shape = Part.makeBox(1, 2, 3)
    assert flags(check) == {False}
    doc.recompute()
    assert check.Status == "error" and "no longer recognised" in check.Message
    part.Shape = Part.Shape()
    doc.recompute()
    assert check.Status == "error"
    part.Shape = bearing.part.Shape
    doc.recompute()
    assert flags(check) == {True}


def test_renaming_and_hiding_keep_the_verdict(bearing, check):
    bearing.part.Label, bearing.part.Visibility, check.Label = "Опора", False, "Расчёт"
    assert flags(check) == {True}


def test_rings_moved_apart_by_their_container(doc):
    bearing = BodyBearing(doc)
    holder = doc.addObject("App::Part", "Holder")
    holder.addObject(bearing.inner)
    check = gostbench.add_check(bearing.part, static_load="1000 kN")
    holder.Placement.Base.x = 500
    doc.recompute()
    assert flags(check) == {False}
    holder.Placement.Base.x = 0
    doc.recompute()
    assert flags(check) == {True}


def test_undo_and_redo_of_edits(doc, bearing, check):
    step(doc, lambda: bearing.set_width(20))
    gostbench.set_inputs(check, static_load="10 kN")
    statuses = [check.Status]
    for move in (doc.undo, doc.undo, doc.redo, doc.redo):
        move()
        statuses.append(check.Status)
        assert flags(check) == {check.Status == "pass"}
    assert statuses == ["pass", "fail", "pass", "fail", "pass"]


def test_undo_of_an_edit_that_was_recomputed_outside_its_transaction(doc, bearing, check):
    step(doc, lambda: bearing.set_width(20))
    doc.openTransaction("Widen")
    bearing.set_width(36)
    doc.commitTransaction()
    doc.recompute()
    assert flags(check) == {True}
    doc.undo()
    assert flags(check) == {False}


def test_an_aborted_edit(doc, check):
    gostbench.set_inputs(check, static_load="2 MN")
    doc.openTransaction("Panel")
    gostbench.set_inputs(check, static_load=1, outer_ring_width=30)
    doc.abortTransaction()
    assert (check.Status, flags(check)) == ("fail", {False})
    assert gostbench.result_of(check).sources["outer_ring_width"] == "model"


def test_undo_of_adding_and_deleting_a_check(doc, bearing, check):
    doc.undo()
    assert gostbench.find_checks(doc) == [] and not hasattr(bearing.part, "GostPassed")
    doc.redo()
    assert flags(doc.Check) == {True}
    step(doc, lambda: doc.removeObject("Check"))
    doc.undo()
    assert flags(doc.Check) == {True}


def test_a_copied_check_is_live(doc, bearing, check):
    copy = doc.copyObject(check)
    gostbench.set_inputs(copy, static_load="2 MN")
    assert (check.Status, copy.Status, bearing.part.GostStatus, doc.GostChecks.Status) == ("pass", *["fail"] * 3)
    assert copy in doc.GostChecks.Group


def test_a_check_copied_with_its_part_follows_the_copy(doc, bearing, check):
    copy = doc.copyObject(check, True)
    doc.recompute()
    bearing.set_width(20)
    doc.recompute()
    assert (check.Status, copy.Status, copy.Parts[0][0].GostPassed) == ("fail", "pass", True)


def test_a_part_copied_without_its_check_has_no_verdict(doc, bearing, check):
    for target in (doc, App.newDocument("Other")):
        copy = target.copyObject(bearing.part, True)
        assert not getattr(copy, "GostPassed", False)
        target.recompute()
        assert not hasattr(copy, "GostStatus")


def test_a_check_outside_the_group_still_counts(doc, bearing, check):
    other = gostbench.add_check(bearing.part, static_load=1)
    doc.GostChecks.removeObject(other)
    doc.recompute()
    for load, status in [("2 MN", "fail"), (1, "pass")]:
        gostbench.set_inputs(other, static_load=load)
        assert doc.GostChecks.Status == status


def test_pasting_into_another_document_and_undoing_it(doc, check):
    other = App.newDocument("Other")
    other.UndoMode = 1
    other.openTransaction("Paste")
    copy = other.copyObject(check, True)
    other.commitTransaction()
    other.recompute()
    assert flags(copy) == {True} and other.GostChecks.Group == [copy]
    other.undo()
    assert other.Objects == []


def test_a_pasted_group_brings_no_second_folder(doc, check):
    other = App.newDocument("Other")
    other.copyObject(doc.GostChecks, True)
    other.recompute()
    assert other.findObjects("App::DocumentObjectGroupPython") == [other.GostChecks] and other.GostChecks.Passed


def test_a_sheet_that_drives_the_part_and_reads_the_check(doc, bearing, check):
    both = sheet(doc, width="=36 mm")
    bearing.outer_blank.setExpression("Height", "Sheet.width")
    doc.recompute()
    both.set("B1", "=Check.Utilisation")
    doc.recompute()
    assert flags(check) == {False} and "second spreadsheet" in check.Message
    with pytest.raises(gostbench.CheckError, match="circular"):
        gostbench.result_of(check)
    both.clear("B1")
    doc.recompute()
    assert flags(check) == {True}


def test_moving_a_part_whose_place_gives_a_load(doc, bearing, check):
    bearing.part.Placement.Base.x = 1
    check.setExpression("StaticLoad", "Bearing.Placement.Base.x * 1 kN / 1 mm")
    doc.recompute()
    assert flags(check) == {True}
    bearing.part.Placement.Base.x = 5000
    assert flags(check) == {False}


@pytest.mark.parametrize("deleted", ["Check", "Sheet", "Cylinder"])
def test_expressions_follow_their_source_after_an_undone_deletion(doc, bearing, check, deleted):
    cells = sheet(doc, load="=1000 kN", width="=36 mm")
    check.setExpression("StaticLoad", "Sheet.load")
    doc.Cylinder.setExpression("Height", "Sheet.width")
    doc.recompute()
    step(doc, lambda: doc.removeObject(deleted))
    doc.undo()
    for cell, bad, good in [("A1", "=2 MN", "=1 MN"), ("A2", "=20 mm", "=36 mm")]:
        for content in (bad, good):
            cells.set(cell, content)
            doc.recompute()
            assert flags(check) == {content == good}


def test_a_redo_does_not_turn_an_old_dimension_into_a_typed_one(doc, bearing, check):
    gostbench.set_inputs(check, static_load="1100 kN", outer_ring_width=None)
    doc.undo()
    bearing.set_width(28)
    doc.recompute()
    doc.redo()
    assert (check.OuterRingWidth.Value, flags(check)) == (28, {False})


@pytest.mark.parametrize("content", ["words", "=2 MN"])
def test_an_undo_does_not_bring_back_the_old_value_of_a_cell(doc, bearing, check, content):
    loads = sheet(doc, load="=1000 kN")
    check.setExpression("StaticLoad", "Sheet.load")
    doc.recompute()
    loads.set("A1", content)
    step(doc, lambda: bearing.set_width(35))
    doc.undo()
    assert flags(check) == {False}
