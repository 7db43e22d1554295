"""A standard part in a document: sizes, labels, expressions, undo and copies, and the check that reads it."""

import math

import FreeCAD as App
import Part
import pytest

import gostbench
from documents import feature, flags, newtons, sheet, static_rating
from gostbench.document import measuring
from gostbench.document.parts.editing import new_part


@pytest.fixture
def part(doc):
    """GE60ES is 60×90×44, with C 36 and dk 80: C0 is 1224 kN."""
    return gostbench.add_part(doc, "spherical_bearing", designation="GE60ES")


@pytest.fixture
def check(part):
    return gostbench.add_check(part, static_load="1000 kN")


def extent(obj):
    box = obj.Shape.optimalBoundingBox(False)
    return pytest.approx((box.XLength, box.ZLength), abs=1e-3)


def edit(obj, **properties):
    obj.Document.openTransaction("Edit")
    for name, value in properties.items():
        setattr(obj, name, value)
    obj.Document.recompute()
    obj.Document.commitTransaction()


def is_settled(doc):
    return all(obj.State == ["Up-to-date"] or obj.State == ["Expanded"] for obj in doc.Objects)


@pytest.mark.parametrize("designation", ["6205", "205", 6205, " 6205 "])
def test_a_rolling_bearing_by_its_iso_or_gost_number(doc, designation):
    bearing = gostbench.add_part(doc, "rolling_bearing", designation=designation)
    assert extent(bearing) == (52, 15) and len(bearing.Shape.Solids) == 2 + 9
    assert not bearing.Custom and bearing.Label == f"Bearing {str(designation).strip()} (25×52×15)"
    # SKF gives 7.8 kN.
    assert newtons(gostbench.add_check(bearing).StaticLoadRating) == pytest.approx(7800, rel=0.01)


def test_a_bearing_whose_balls_are_not_tabulated_is_an_envelope(doc):
    from gostbench.standards.rolling_static.sizes import standard_sizes

    size = next(size for size in standard_sizes() if size.ball_count is None)
    bearing = gostbench.add_part(doc, "rolling_bearing", designation=size.designation)
    assert len(bearing.Shape.Solids) == 1 and bearing.ElementCount == 0
    check = gostbench.add_check(bearing, radial_load="1 kN")
    assert check.Status == "error" and "catalogue_rating" in check.Message
    gostbench.set_inputs(check, catalogue_rating="5 kN")
    assert check.Passed and check.StaticSafetyFactor == pytest.approx(5)


def test_choosing_a_size_fills_the_dimensions_and_the_labels(part, check):
    edit(part, Designation="GE30ES")
    assert extent(part) == (47, 22) and part.BoreDiameter.Value == 30 and not part.Custom
    assert part.Label == "Spherical bearing GE30ES (30×47×22)" and check.Label.startswith(part.Label)
    assert (check.Status, check.Designation) == ("fail", "GE30ES") and is_settled(part.Document)


def test_editing_a_dimension_makes_a_custom_size(part, check):
    edit(part, OuterRingWidth=20)
    assert part.Custom and part.Label == "Spherical bearing 60×90×44 (custom)"
    assert newtons(check.StaticLoadRating) == pytest.approx(static_rating(80, 20))
    assert flags(check) == {False} and check.Designation == ""


@pytest.mark.parametrize("way_back", [{"OuterRingWidth": 36}, {"Custom": False}])
def test_the_ways_back_to_the_standard_size(part, check, way_back):
    edit(part, OuterRingWidth=20)
    edit(part, **way_back)
    assert not part.Custom and "GE60ES" in part.Label and flags(check) == {True}


def test_a_dimension_entered_after_the_size_stays(part):
    edit(part, Designation="GE30ES", OutsideDiameter=50)
    assert extent(part) == (50, 22) and part.Custom


def test_a_name_of_the_users_own_stays(part):
    part.Label = "Left pivot"
    edit(part, OutsideDiameter=95)
    assert (part.Label, part.Title) == ("Left pivot", "Spherical bearing 60×95×44 (custom)")
    part.Label = f"Left: {part.Title}"
    edit(part, Custom=False)
    assert part.Label == "Left: Spherical bearing GE60ES (60×90×44)"


def test_a_part_added_in_russian_stays_russian(doc):
    part = new_part(doc, "spherical_bearing", {"designation": "ШС30"}, "ru")
    edit(part, OutsideDiameter=47.5)
    assert part.Label == "Шарнирный подшипник 30×47,5×22 (нестандартный размер)"
    edit(part, OutsideDiameter=31)
    assert "должно быть больше" in part.getStatusString()


def test_only_the_dimensions_of_the_type_are_shown(doc, part):
    assert "Hidden" in part.getEditorMode("Height")
    edit(part, BearingType="thrust")
    assert "Hidden" not in part.getEditorMode("Height") and "Hidden" in part.getEditorMode("OuterRingWidth")
    assert not part.isValid() and "(height)" in part.getStatusString()


def test_a_check_reads_the_parameters_and_does_not_measure(doc, part, monkeypatch):
    monkeypatch.setattr(measuring, "recognise_shape", lambda *_: pytest.fail("the solid was measured"))
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = part, App.Placement(App.Vector(5, 0, 0), App.Rotation(App.Vector(0, 1, 0), 90))
    assert gostbench.add_check(link, static_load="1000 kN").Passed
    assert sum(gostbench.recognise(link).axis, ()) == pytest.approx((5, 0, 0, 1, 0, 0))


def test_a_face_that_was_clicked_to_select_the_part_means_nothing(doc):
    part = gostbench.add_part(doc, "rolling_bearing", bore_diameter=26, outside_diameter=57, width=15)
    assert gostbench.recognise((part, "Face1")).inputs == gostbench.recognise(part).inputs


def test_a_scaled_link_is_measured(doc, part):
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Scale = part, 0.5
    doc.recompute()
    assert gostbench.recognise(link).inputs["sphere_diameter"] == pytest.approx(40)


def test_one_bushing_serves_three_checks(doc):
    part = gostbench.add_part(doc, "bushing", bore_diameter=35, outer_diameter="5,5 см", length="2 in")
    assert gostbench.recognise(part).inputs == {"bearing_diameter": 35, "bearing_width": 50.8, "bearing_arc": 360}
    assert gostbench.recognise(part, "wood_bearing").inputs["outer_diameter"] == 55
    assert gostbench.recognise(part, "iso_fit").inputs == {"nominal_size": 35}
    with pytest.raises(gostbench.RecognitionError):
        gostbench.recognise(part, "spherical_plain")


@pytest.mark.parametrize(
    ("name", "value", "named"),
    [
        ("OutsideDiameter", 70, "outside_diameter"),
        ("OuterRingWidth", 0, "outer_ring_width"),
        ("BoreDiameter", -60, "bore_diameter"),
        ("SphereDiameter", math.nan, "sphere_diameter"),
        ("InnerRingWidth", 1e9, "inner_ring_width"),
        ("Designation", "GE61", "designation"),
        ("PartKind", "gear", "gear"),
    ],
)
def test_impossible_dimensions_make_the_check_an_error_until_they_are_repaired(part, check, name, value, named):
    good = getattr(part, name)
    edit(part, **{name: value})
    assert not part.isValid() and check.Status == "error" and named in check.Message and flags(check) == {False}
    with pytest.raises(gostbench.CheckError, match=named):
        gostbench.result_of(check)
    edit(part, **{name: good})
    assert part.isValid() and flags(check) == {True}


def test_parameters_that_are_not_built_are_never_handed_over(doc, part):
    part.OuterRingWidth = 40
    with pytest.raises(gostbench.RecognitionError, match="Recompute"):
        gostbench.recognise(part)
    part.OuterRingWidth = 400
    with pytest.raises(gostbench.RecognitionError, match="cannot be built"):
        gostbench.recognise(part)


def test_a_shape_put_in_by_a_macro_gives_way(doc, part, check):
    part.Shape = Part.makeBox(1, 1, 1)
    assert flags(check) == {False}
    with pytest.raises(gostbench.RecognitionError):
        gostbench.recognise(part)
    doc.recompute()
    assert extent(part) == (90, 44) and flags(check) == {True}


@pytest.mark.parametrize("change", [{"OuterRingWidth": 20}, {"Designation": "GE30ES"}])
def test_an_edit_withdraws_the_verdict_before_any_recompute(part, check, change):
    for name, value in change.items():
        setattr(part, name, value)
    assert flags(check) == {False}


def test_refilling_withdraws_the_verdict_before_any_recompute(part, check):
    edit(part, OuterRingWidth=40)
    part.Custom = False
    assert flags(check) == {False}


def test_moving_keeps_the_solid_and_rebuilding_keeps_the_place(part, check):
    before = part.Shape.Solids[0]
    edit(part, Placement=App.Placement(App.Vector(0, 0, 100), App.Rotation()))
    assert part.Shape.Solids[0].isPartner(before) and flags(check) == {True}
    edit(part, Designation="GE70ES")
    assert part.Shape.Solids[0].CenterOfMass.z == pytest.approx(100) == part.Placement.Base.z


def test_a_part_can_be_attached_to_a_shaft(doc, part):
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    doc.recompute()
    part.addExtension("Part::AttachExtensionPython")
    setattr(part, "AttachmentSupport" if hasattr(part, "AttachmentSupport") else "Support", [(shaft, "Face3")])
    part.MapMode = "FlatFace"
    edit(shaft, Height=200)
    assert part.Shape.Solids[0].CenterOfMass.z == pytest.approx(200)


def test_expressions_drive_the_size_and_the_dimensions(doc):
    table = sheet(doc, size="6205", width="=20 mm")
    part = gostbench.add_part(doc, "rolling_bearing", designation="6204")
    part.setExpression("Designation", "Sheet.size")
    part.setExpression("Width", "Sheet.width")
    part.setExpression("ElementCount", "ElementDiameter / 1 mm > 9 ? 8 : 7")
    check = gostbench.add_check(part, radial_load="1 kN")
    assert (part.Designation, check.ElementCount) == ("6205", 7) and extent(part) == (52, 20)
    table.set("A1", "6206")
    doc.recompute()
    assert (check.BoreDiameter.Value, check.ElementCount) == (30, 8) and extent(part) == (62, 20)
    assert check.Passed and is_settled(doc)


def test_a_dimension_typed_over_a_driven_size_stays(doc, part):
    sheet(doc, size="GE30ES")
    part.setExpression("Designation", "Sheet.size")
    doc.recompute()
    edit(part, OutsideDiameter=50)
    assert extent(part) == (50, 22)


@pytest.mark.parametrize(("name", "expression"), [("Width", "15 N"), ("ElementCount", "8.6"), ("Width", "1 mm / 0")])
def test_an_expression_that_is_no_such_dimension_is_an_error(doc, name, expression):
    part = gostbench.add_part(doc, "rolling_bearing", designation="6205")
    check = gostbench.add_check(part, radial_load="1 kN")
    part.setExpression(name, expression)
    doc.recompute()
    assert not part.isValid() and flags(check) == {False}
    part.setExpression(name, None)
    edit(part, Custom=False)
    assert flags(check) == {True} and part.Width.Unit == App.Units.Length


def test_expressions_that_name_the_part_by_label_follow_it(doc, part):
    table = sheet(doc, bore=f"=<<{part.Label}>>.BoreDiameter")
    shaft = doc.addObject("Part::Cylinder", "Shaft")
    shaft.setExpression("Radius", f"<<{part.Label}>>.BoreDiameter / 2")
    for designation, bore in (("GE30ES", 30), ("GE40ES", 40)):
        edit(part, Designation=designation)
        assert (shaft.Radius.Value, table.bore.Value) == (bore / 2, bore) and is_settled(doc)


def test_undo_and_redo_of_an_edit(doc, part, check):
    edit(part, OutsideDiameter=95)
    edit(part, Designation="GE30ES")
    doc.undo()
    assert extent(part) == (95, 44) and part.Label.endswith("(custom)") and flags(check) == {True}
    doc.undo()
    assert extent(part) == (90, 44) and not part.Custom and check.Label.startswith(part.Label)
    doc.redo()
    doc.redo()
    assert extent(part) == (47, 22) and "GE30ES" in part.Label and check.Status == "fail"


def test_adding_is_one_undo_step(doc):
    gostbench.add_part(doc, "bushing", bore_diameter=20, outer_diameter=26, length=30)
    doc.undo()
    assert doc.Objects == []
    doc.redo()
    edit(doc.Bushing, Length=10)
    assert extent(doc.Bushing) == (26, 10)


def test_a_copy_is_a_part_of_its_own(doc, part, check):
    edit(part, OutsideDiameter=95)
    copy = doc.copyObject(part)
    doc.recompute()
    assert extent(copy) == (95, 44) and not hasattr(copy, "GostPassed")
    edit(copy, Designation="GE30ES")
    assert copy.Label == "Spherical bearing GE30ES (30×47×22)"
    assert extent(part) == (95, 44) and flags(check) == {True}


def test_a_second_part_of_one_size_does_not_take_another_sizes_name(doc):
    parts = [gostbench.add_part(doc, "rolling_bearing", designation="6205") for _ in range(2)]
    assert all(part.Label.startswith("Bearing 6205 ") for part in parts)


def test_what_is_cut_from_a_part_is_measured_not_read(doc, part):
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = part, feature(doc, Part.makeCylinder(50, 30, App.Vector(0, 0, 10)))
    doc.recompute()
    assert gostbench.recognise(cut).inputs["outer_ring_width"] < 36


def test_a_part_is_built_while_recomputes_are_frozen(doc):
    doc.RecomputesFrozen = True
    assert extent(gostbench.add_part(doc, "rolling_bearing", designation="6205")) == (52, 15)
