import math

import FreeCAD as App
import Part
import pytest

import gostbench
from bearing_models import balls
from documents import BodyBearing, BooleanBearing, feature, flags, newtons, sheet, static_rating
from gostbench.document import measuring
from gostbench.document.properties import property_name
from gostbench.document.proxy import undo_step
from gostbench.standards import check_names, get_check
from shapes import together


def hidden(obj, name):
    return "Hidden" in obj.getEditorMode(name)


def test_results_are_properties(doc, bearing, check):
    assert (check.CheckKind, check.Status, check.Passed, check.FormatVersion) == ("spherical_plain", "pass", True, 1)
    assert (check.SphereDiameter.Value, check.OuterRingWidth.Value, check.BoreDiameter.Value) == (80, 36, 60)
    assert newtons(check.StaticLoadRating) == pytest.approx(1_224_000)
    assert check.Utilisation == pytest.approx(1000 / 1224)
    assert check.StaticCapacity is True
    assert "ReadOnly" in check.getEditorMode("StaticLoadRating")
    assert "C0, N (4.1" in check.getDocumentationOfProperty("StaticLoadRating")
    assert gostbench.find_checks(doc) == doc.GostChecks.Group == [check]
    assert not any("Touched" in obj.State for obj in doc.Objects)


def test_the_part_and_the_group_carry_the_verdict(doc, bearing, check):
    part = bearing.part
    assert (part.GostPassed, part.GostStatus, doc.GostChecks.Status) == (True, "pass", "pass")
    assert part.GostUtilisation == check.Utilisation
    assert newtons(part.GostStaticLoadRating) == pytest.approx(1_224_000)


def test_the_worst_check_counts_and_flags_go_with_the_last(doc, bearing, check):
    unloaded = gostbench.add_check(bearing.part)
    assert (bearing.part.GostStatus, doc.GostChecks.Status, doc.GostChecks.Passed) == ("rated", "rated", False)
    doc.removeObject(unloaded.Name)
    assert flags(check) == {True}
    doc.removeObject(check.Name)
    assert not [name for name in bearing.part.PropertiesList if name.startswith("Gost")]
    assert not doc.GostChecks.Passed


def test_what_does_not_apply_is_hidden_and_empty(check):
    assert hidden(check, "LargestContactDiameter") and math.isnan(check.LargestContactDiameter.Value)
    assert hidden(check, "DynamicSafetyFactor") and math.isnan(check.DynamicSafetyFactor)
    assert hidden(check, "DynamicCapacity") and check.DynamicCapacity is False
    gostbench.set_inputs(check, dynamic_load="10 kN")
    assert not hidden(check, "DynamicCapacity") and check.DynamicCapacity is True


@pytest.mark.parametrize("model", [BooleanBearing, BodyBearing])
def test_one_recompute_follows_an_edit(doc, model):
    bearing = model(doc)
    check = gostbench.add_check(bearing.part, static_load="1000 kN")
    results = sheet(doc, passed=f"={check.Name}.Passed == 1 ? 1 : 0", whole="=GostChecks.Passed == 1 ? 1 : 0")
    for width, passes in [(28, False), (30, True)]:
        bearing.set_width(width)
        doc.recompute()
        assert newtons(check.StaticLoadRating) == pytest.approx(static_rating(width=width))
        assert flags(check) == {passes}
        assert results.passed == results.whole == passes


def test_a_feature_stands_for_its_body(doc):
    bearing = BodyBearing(doc)
    check = gostbench.add_check([bearing.inner.Tip, bearing.pad])
    assert [part for part, _ in check.Parts] == [bearing.inner, bearing.outer]


def test_editing_a_load_or_moving_the_part_measures_nothing(doc, bearing, check, monkeypatch):
    monkeypatch.setattr(measuring, "recognise_shape", None)
    gostbench.set_inputs(check, static_load="1300 kN")
    assert check.Status == "fail"
    check.StaticLoad = "100 kN"
    doc.recompute()
    assert check.Status == "pass"


def test_a_typed_value_replaces_the_model_until_it_is_given_back(doc, bearing, check):
    check.OuterRingWidth = 20
    doc.recompute()
    assert check.Status == "fail"
    assert "20 mm is used, but the model has 36 mm" in check.Warnings[0]
    assert "OuterRingWidth: typed" in check.InputSources
    bearing.set_width(34)
    doc.recompute()
    assert check.OuterRingWidth.Value == 20
    gostbench.set_inputs(check, outer_ring_width=None)
    assert check.OuterRingWidth.Value == 34 and "the model has" not in str(check.Warnings)
    assert gostbench.result_of(check).sources["outer_ring_width"] == "model"


def test_inputs_from_a_cell_a_constraint_and_a_property(doc):
    bearing = BodyBearing(doc)
    loads = sheet(doc, load="=500 kN")
    check = gostbench.add_check(bearing.part)
    check.setExpression("StaticLoad", "Sheet.load")
    check.setExpression("OuterRingWidth", "Sketch.Constraints.Width - 1 mm")
    check.setExpression("SphereDiameter", "2 * Seat.Radius")
    doc.recompute()
    assert check.Utilisation == pytest.approx(500_000 / static_rating(width=35))
    loads.set("A1", "=2 MN")
    doc.recompute()
    assert flags(check) == {False}
    assert gostbench.result_of(check).sources["static_load"] == "expression"
    gostbench.set_inputs(check, static_load=1000)
    assert "StaticLoad" not in dict(check.ExpressionEngine)


def test_a_bare_number_in_an_expression_is_in_the_declared_unit(doc, check):
    sheet(doc, load="2000000")
    check.setExpression("StaticLoad", "Sheet.load")
    doc.recompute()
    assert (check.Status, newtons(check.StaticLoad)) == ("fail", pytest.approx(2e6))
    assert "bare number" in check.Warnings[0]


def test_an_expression_in_a_wrong_unit_is_an_error_that_can_be_repaired(doc, check):
    check.setExpression("StaticLoad", "100 mm")
    doc.recompute()
    assert check.Status == "error" and "static_load" in check.Message
    gostbench.set_inputs(check, static_load="5 kN")
    assert (check.Status, newtons(check.StaticLoad)) == ("pass", pytest.approx(5000))


@pytest.mark.parametrize("value", [-5.0, 0.0, math.nan])
def test_an_impossible_dimension_is_an_error_and_inputs_are_kept(doc, check, value):
    check.OuterRingWidth = value
    doc.recompute()
    assert check.Status == "error" and "outer_ring_width" in check.Message
    assert math.isnan(check.StaticLoadRating.Value) and math.isnan(check.Utilisation) and not check.StaticCapacity
    assert newtons(check.StaticLoad) == pytest.approx(1e6)
    with pytest.raises(gostbench.CheckError, match="outer_ring_width"):
        gostbench.result_of(check)


@pytest.mark.parametrize("inputs", [{"static_load": "5 mm"}, {"statik_load": 5}, {"static_load": math.nan}])
def test_unreadable_inputs_change_nothing(doc, bearing, check, inputs):
    count = len(doc.Objects)
    with pytest.raises(gostbench.InputError, match="static_load"):
        gostbench.set_inputs(check, dynamic_load=1, **inputs)
    with pytest.raises(gostbench.InputError, match="static_load"):
        gostbench.add_check(bearing.part, **inputs)
    assert (check.Status, check.DynamicLoad.Value, len(doc.Objects)) == ("pass", 0, count)


def test_a_part_that_is_no_element_adds_nothing(doc):
    box = feature(doc, Part.makeBox(1, 2, 3))
    with pytest.raises(gostbench.RecognitionError) as refused:
        gostbench.add_check(box)
    assert refused.value.reason == "not_an_element" and doc.Objects == [box]


def test_a_forced_check_on_any_part_says_that_nothing_was_measured(doc):
    check = gostbench.add_check(feature(doc, Part.makeBox(1, 2, 3)), check="spherical_plain", static_load=1)
    assert check.Status == "error" and "sphere_diameter" in check.Message
    gostbench.set_inputs(check, sphere_diameter=80, outer_ring_width=36)
    assert check.Status == "pass" and "Nothing was measured" in check.Warnings[0]


@pytest.mark.parametrize("given", [None, 5, "Bearing", []])
def test_what_is_no_object_is_refused(given):
    with pytest.raises(gostbench.RecognitionError, match="parts"):
        gostbench.add_check(given)
    with pytest.raises(gostbench.InputError, match="check object"):
        gostbench.result_of(given)


def test_changing_the_kind_keeps_shared_inputs(doc, check):
    gostbench.set_inputs(check, required_static_safety=1.1)
    check.CheckKind = "rolling_static"
    doc.recompute()
    assert flags(check) == {False} and not hidden(check, "RadialLoad")
    assert hidden(check, "SphereDiameter") and math.isnan(check.SphereDiameter.Value) and not check.StaticCapacity
    check.CheckKind = "nonsense"
    doc.recompute()
    assert check.Status == "error" and "nonsense" in check.Message


@pytest.mark.parametrize("kind", sorted(set(check_names()) - {"spherical_plain"}))
def test_a_change_of_kind_is_undone_and_redone(doc, check, kind):
    def looks():
        return {name: check.getEditorMode(name) for name in check.PropertiesList if not hidden(check, name)}

    gostbench.set_inputs(check, designation="GE60ES")
    before = looks(), gostbench.result_of(check).given
    doc.openTransaction("Kind")
    check.CheckKind = kind
    doc.recompute()
    doc.commitTransaction()
    message = check.Message
    for _ in range(2):
        doc.undo()
        assert (looks(), gostbench.result_of(check).given) == before and check.Passed
        doc.redo()
        assert check.Message == message and hidden(check, "SphereDiameter")


def test_a_name_that_checks_share_has_one_type(doc):
    types = {}
    for kind in check_names():
        check = gostbench.add_check(feature(doc, Part.makeBox(1, 2, 3)), check=kind)
        for name in check.PropertiesList:
            described = check.getTypeIdOfProperty(name), check.getTypeOfProperty(name)
            assert types.setdefault(name, described) == described, name


def test_an_edit_that_changes_nothing_leaves_no_undo_step_open(doc, check):
    with undo_step(doc, "Nothing"):
        pass
    assert not App.getActiveTransaction()


@pytest.mark.parametrize("kind", check_names())
def test_every_property_can_be_read_by_an_expression(doc, kind):
    declaration = get_check(kind)
    bare = doc.addObject("App::FeaturePython", "Bare")
    check = gostbench.add_check(feature(doc, Part.makeBox(1, 2, 3)), check=kind)
    public = [name for name, output in declaration.outputs.items() if output.public]
    names = [property_name(name) for name in (*declaration.inputs, *public, *declaration.criteria)]
    common = {"CheckKind", "KindForced", "Parts", "LoadCases", "Status", "Passed", "Utilisation", "Message"}
    assert len(set(names)) == len(names) and not set(names) & {*common, "Warnings", *dir(bare)}
    for name in names:
        assert bare.evalExpression(f"{check.Name}.{name}") is not None, name


def test_a_question_about_the_model_goes_once_it_is_answered(doc):
    check = gostbench.add_check(feature(doc, together(*balls(8, 40, 9))), check="rolling_static", contact_angle=0)
    assert any("bearing_type" in warning for warning in check.Warnings)
    gostbench.set_inputs(check, bearing_type="deep_groove_ball")
    assert check.Status == "rated" and not any("bearing_type" in warning for warning in check.Warnings)


def test_an_angle_bound_to_a_length_is_an_error_that_can_be_repaired(doc):
    inputs = {"bearing_type": "angular_contact_ball", "contact_angle": 26}
    check = gostbench.add_check(feature(doc, together(*balls(8, 40, 9))), check="rolling_static", **inputs)
    check.setExpression("ContactAngle", "26 mm")
    doc.recompute()
    assert check.Status == "error" and "contact_angle" in check.Message
    gostbench.set_inputs(check, contact_angle=36)
    assert gostbench.result_of(check).inputs["contact_angle"] == 36


@pytest.mark.parametrize("undo_mode", [0, 1])
def test_deleted_objects_and_closed_documents_are_refused(doc, bearing, check, undo_mode):
    doc.UndoMode = undo_mode
    doc.openTransaction("Delete")
    for obj in (check, bearing.part):
        doc.removeObject(obj.Name)
    doc.commitTransaction()
    for function in (gostbench.add_check, gostbench.recognise):
        with pytest.raises(gostbench.RecognitionError, match="parts"):
            function(bearing.part)
    with pytest.raises(gostbench.InputError, match="check object"):
        gostbench.result_of(check)
    App.closeDocument(doc.Name)
    with pytest.raises(gostbench.InputError, match="open FreeCAD document"):
        gostbench.find_checks(doc)
