"""The task panel of a check. The bearing's rating is 425 MPa × 29 mm × 12 mm = 147.9 kN."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui

import gostbench
import gui_user as user
import plain_models
from gui_hands import (
    Qt,
    choose,
    choose_in_menu,
    click,
    enter,
    find,
    keys,
    leave,
    press,
    retype,
    row,
    settle,
    unfold,
    visible,
    wait_until,
    words,
)


def newtons(quantity):
    return quantity.getValueAs("N").Value


def only_check(doc):
    (check,) = gostbench.find_checks(doc)
    return check


def edit(check):
    user.double_click(check)
    return user.panel()


@pytest.fixture
def check(bearing):
    check = gostbench.add_check(bearing, static_load="100 kN")
    bearing.Document.clearUndos()
    return check


def test_three_clicks_and_a_load_give_a_verdict(doc, bearing):
    form = user.add_check(bearing)
    assert "Rated" in words(form.banner) and "147.9 kN" in words(form)
    assert find(form, "kind").currentText() == "Spherical plain bearing"
    keys(wait_until(QtGui.QApplication.focusWidget), "100")
    assert "Pass, utilisation 0.676" in words(form.banner)
    user.ok()
    assert bearing.GostPassed and newtons(only_check(doc).StaticLoad) == pytest.approx(100e3)
    assert doc.UndoNames == ["Add check"]
    doc.undo()
    assert not gostbench.find_checks(doc)


def test_typing_replaces_the_load_of_an_existing_check(check):
    edit(check)
    keys(wait_until(QtGui.QApplication.focusWidget), "5")
    assert newtons(check.StaticLoad) == pytest.approx(5e3)


def test_verdict_and_bar_follow_each_key(bearing):
    form = user.add_check(bearing)
    editor = row(form, "static_load").editor
    retype(editor, "20")
    assert form.details.criteria.rows[0].bar.utilisation == pytest.approx(20 / 147.9)
    place = editor.mapTo(form, QtCore.QPoint())
    keys(editor, "0")
    assert form.details.criteria.rows[0].bar.utilisation == pytest.approx(200 / 147.9)
    assert "Fail" in words(form.banner) and "Static safety" in words(form.banner)
    assert editor.mapTo(form, QtCore.QPoint()) == place


def test_cancel_removes_a_new_check(doc, bearing):
    enter(user.add_check(bearing), static_load="100")
    user.cancel()
    assert doc.Objects == [bearing] and not hasattr(bearing, "GostStatus") and not doc.UndoNames


def test_ok_is_one_undo_step(doc, check):
    enter(edit(check), static_load="200", dynamic_load="5", sphere_diameter="30")
    user.ok()
    assert (check.Status, doc.UndoCount) == ("fail", 1)
    doc.undo()
    assert check.Passed and check.SphereDiameter.Value == 29 and newtons(check.StaticLoad) == pytest.approx(100e3)


@pytest.mark.parametrize("interrupted", [False, True])
def test_cancel_restores_everything(doc, check, interrupted):
    check.setExpression("DynamicLoad", "2 kN")
    doc.recompute()
    before = gostbench.result_of(check), check.Label
    form = edit(check)
    enter(form, static_load="200", dynamic_load="5", sphere_diameter="30")
    choose(find(form, "kind"), "Rolling")
    if interrupted:
        App.setActiveTransaction("Another command")
        doc.addObject("Part::Box", "Box")
        App.closeActiveTransaction()
    user.cancel()
    after = gostbench.result_of(check)
    assert (after.inputs, after.sources, check.Label) == (before[0].inputs, before[0].sources, before[1])
    assert check.Passed and not check.KindForced and bool(doc.getObject("Box")) == interrupted


def test_undo_of_a_change_of_kind(doc, check):
    choose(find(edit(check), "kind"), "Rolling")
    user.ok()
    doc.undo()
    assert check.Passed and newtons(check.StaticLoad) == pytest.approx(100e3)


def test_undo_while_typing_takes_the_field_back_with_the_verdict(check):
    form = edit(check)
    retype(row(form, "static_load").editor, "200")
    Gui.runCommand("Std_Undo")
    wait_until(lambda: "Pass" in words(form.banner))
    assert row(form, "static_load").editor.text() == "100"


def test_unreadable_text_withdraws_the_verdict_and_blocks_ok(check):
    form = edit(check)
    enter(form, static_load="100 mm")
    assert "Pass" not in words(form.banner) and not form.details.criteria.isEnabled()
    user.ok()
    assert "cannot be converted to kN" in words(row(user.panel(), "static_load").error)
    assert row(form, "static_load").editor.text() == "100 mm"
    enter(form, static_load="0.12 MN")
    assert "Pass" in words(form.banner) and not row(form, "static_load").error.isVisible()
    assert row(form, "static_load").editor.text() == "120"


def test_refused_value_is_explained_at_its_field(check):
    form = edit(check)
    enter(form, static_load="-5")
    assert "must be at least 0" in words(find(row(form, "static_load"), "error"))
    assert check.Status == "error" and "static_load" not in words(form)


def test_typed_dimension_is_marked_and_can_be_given_back(check):
    form = edit(check)
    sphere = row(form, "sphere_diameter")
    assert (sphere.source, sphere.editor.text()) == ("model", "29")
    enter(form, sphere_diameter="40")
    assert sphere.source == "typed" and "the model has 29 mm" in words(find(form, "warnings"))
    click(sphere.source_button)
    choose_in_menu("Take from the model")
    assert (sphere.source, sphere.editor.text(), check.SphereDiameter.Value) == ("model", "29", 29)


def test_expression_follows_its_cell(doc, check):
    sheet = doc.addObject("Spreadsheet::Sheet", "Loads")
    sheet.set("A1", "=50 kN")
    sheet.setAlias("A1", "force")
    doc.recompute()
    form = edit(check)
    load = row(form, "static_load")
    retype(load.editor, "=")
    assert load.editor.completer().currentCompletion() == "=Loads.force"
    enter(form, static_load="=Loads.nothing")
    assert "FreeCAD cannot use this expression" in words(find(load, "error"))
    for unfit in ("=<<5 kN>>", "=5 mm"):
        enter(form, static_load=unfit)
        assert find(load, "error") and form.banner.verdict.title == "Entry not understood"
        assert check.isValid() and ("StaticLoad", unfit[1:]) not in check.ExpressionEngine
    enter(form, static_load="=Loads.force * 2")
    assert (load.source, load.editor.text()) == ("expression", "100")
    sheet.set("A1", "=80 kN")
    doc.recompute()
    wait_until(lambda: "Fail" in words(form.banner))
    assert load.editor.text() == "160"
    load.editor.setFocus()
    assert load.editor.text() == "=Loads.force * 2"


def test_choice_takes_an_expression(doc, check):
    form = edit(check)
    pair = row(form, "sliding_pair")
    click(pair.source_button)
    choose_in_menu("Enter an expression")
    keys(pair.editor, "<<steel_steel>>")
    leave(pair.editor)
    assert gostbench.result_of(check).sources["sliding_pair"] == "expression"
    click(pair.source_button)
    choose_in_menu("Reset")
    assert not check.ExpressionEngine and pair.editor.currentText() == "Steel on steel"


def test_first_enter_ends_the_entry_and_the_second_the_panel(check):
    editor = row(edit(check), "static_load").editor
    retype(editor, "90000 N")
    press(editor, Qt.Key_Return)
    assert editor.text() == "90" and Gui.Control.activeDialog()
    press(editor, Qt.Key_Return)
    wait_until(lambda: not Gui.Control.activeDialog())
    assert newtons(check.StaticLoad) == pytest.approx(90e3)


def test_scrolling_over_a_list_does_not_change_it(check):
    box = row(edit(check), "sliding_pair").editor
    point, down = QtCore.QPointF(5, 5), QtCore.QPoint(0, -120)
    wheel = QtGui.QWheelEvent(point, point, down, down, Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False)
    QtGui.QApplication.sendEvent(box, wheel)
    assert check.SlidingPair == "steel_steel"


def test_verdict_stays_in_sight_when_scrolled(check):
    form = edit(check)
    for name in ("group Geometry", "group Materials", "group Options", "all results"):
        unfold(form, name)
    (area,) = [area for area in visible(user.window, kind=QtGui.QScrollArea) if area.isAncestorOf(form)]
    area.verticalScrollBar().setValue(area.verticalScrollBar().maximum())
    settle()
    assert not form.pinned.visibleRegion().isEmpty() and "Pass" in words(form.pinned)


def test_kind_can_be_changed_and_changed_back(doc):
    form = user.add_check(gostbench.add_part(doc, "bushing", bore_diameter=40, outer_diameter=50, length=40))
    enter(form, fit="H7/f7", radial_load="3", shaft_speed="600")
    check, status = only_check(doc), only_check(doc).Status
    choose(find(form, "kind"), "wood")
    assert check.CheckKind == "wood_bearing" and "55944" in check.Label and "Inputs needed" in words(form.banner)
    choose(find(form, "kind"), "ournal")
    assert check.Status == status != "error" and row(form, "shaft_speed").editor.text() == "600"


def test_flange_from_searchable_lists(doc):
    form = user.add_check(gostbench.add_part(doc, "flange_joint", flange_type="weld_neck", dn=200, pn=25))
    assert "Inputs needed" in words(form.banner)
    enter(form, pressure="1,6", flange_material="09Г2С", bolt_material="35Х")
    gaskets = row(form, "gasket_material").editor
    retype(gaskets, "aronit")
    popup = wait_until(QtGui.QApplication.activePopupWidget)
    assert 0 < popup.model().rowCount() < gaskets.count()
    click(popup.viewport(), popup.visualRect(popup.model().index(0, 0)).center())
    wait_until(lambda: only_check(doc).Status != "error")
    assert only_check(doc).GasketMaterial == "paronite" and only_check(doc).Pressure.getValueAs("MPa") == 1.6
    click(find(form, "all_criteria"))
    shown = [each for each in form.details.criteria.rows if each.isVisible()]
    assert len(shown) == len(gostbench.result_of(only_check(doc)).criteria)


def test_limit_of_the_method_is_accepted_beside_the_verdict(doc):
    part = doc.addObject("Part::Feature")
    part.Shape = plain_models.rod_end()[0].copy()
    form = user.add_check(part)
    enter(form, static_load="10")
    assert "Outside the method" in words(form.banner)
    click(find(form.inputs.primary, "accept_outside_scope").editor)
    assert "Pass" in words(form.banner)


def test_closing_the_document_closes_the_panel(doc, check):
    retype(row(edit(check), "static_load").editor, "200")
    App.closeDocument(doc.Name)
    wait_until(lambda: not Gui.Control.activeDialog())


def test_deleting_the_part_shows_an_error(doc, bearing, check):
    form = edit(check)
    doc.removeObject(bearing.Name)
    wait_until(lambda: "Pass" not in words(form.banner))
    enter(form, static_load="50")
    assert "deleted" in words(form.banner) and not check.Passed
    user.ok()
    assert newtons(check.StaticLoad) == pytest.approx(50e3)


def test_deleting_or_undoing_the_check_closes_the_panel(doc, bearing):
    user.add_check(bearing)
    Gui.runCommand("Std_Undo")
    wait_until(lambda: not Gui.Control.activeDialog())
    assert not gostbench.find_checks(doc)
    user.add_check(bearing)
    user.select(only_check(doc))
    Gui.runCommand("Std_Delete")
    wait_until(lambda: not Gui.Control.activeDialog())
    assert not gostbench.find_checks(doc)


def test_change_that_is_not_recomputed_shows_no_pass(doc, bearing, check):
    form = edit(check)
    bearing.Shape = bearing.Shape.copy().scale(0.5)
    wait_until(lambda: "Out of date" in words(form.banner))
    click(find(form, "recompute"))
    assert "Fail, utilisation 2.705" in words(form.banner)


def test_smallest_change_is_applied_on_request_and_cancelled(doc):
    part = gostbench.add_part(doc, "rolling_bearing", designation="6205")
    check = gostbench.add_check(part, radial_load="10 kN")
    form = edit(check)
    click(find(find(form, "changes"), "apply"))
    assert check.Passed and part.Designation != "6205" and "Changed" in words(find(form, "notice"))
    user.cancel()
    assert (part.Designation, check.Status) == ("6205", "fail")


def test_chart_and_standard_sizes(doc):
    check = gostbench.add_check(gostbench.add_part(doc, "rolling_bearing", designation="6205"), radial_load="10 kN")
    form = edit(check)
    charts = unfold(form, "charts")
    assert "Radial load" in find(charts, "utilisation_chart").svg
    choose(find(charts, "vary"), "Ball or roller")
    assert "Ball or roller diameter" in find(charts, "utilisation_chart").svg
    sizes = unfold(form, "sizes")
    assert gostbench.select(check)[0].size in words(find(sizes, "change"))
    click(find(sizes, "more"))
    assert len(visible(sizes, "change")) > 4


def test_load_cases_from_a_spreadsheet(doc, check):
    sheet = doc.addObject("Spreadsheet::Sheet", "Cases")
    for cell, content in {
        "A1": "case",
        "B1": "static_load, kN",
        "A2": "<b>rest",
        "B2": "50",
        "A3": "blow",
        "B3": "300",
    }.items():
        sheet.set(cell, content)
    doc.recompute()
    form = edit(check)
    cases = unfold(form, "load cases")
    choose(find(cases, "sheets"), "Cases")
    assert "Fail" in words(form.banner) and "blow" in words(form.banner) and "<b>rest" in words(cases)
    load = row(form, "static_load")
    assert (load.source, load.editor.text(), load.editor.isEnabled()) == ("case", "300", False)
    choose(find(cases, "sheets"), "No table")
    assert check.Passed and load.editor.text() == "100"
    click(find(cases, "new_cases"))
    assert check.LoadCases not in (None, sheet) and check.Passed
    user.cancel()
    assert check.LoadCases is None and doc.findObjects("Spreadsheet::Sheet") == [sheet]
