"""Sizing of check objects, and making its changes in the document."""

import Part
import pytest

import gostbench
from documents import BodyBearing, BooleanBearing, feature, flags, newtons, sheet, static_rating
from gostbench import CheckError, add_check, add_part, result_of, select, set_inputs, solve, sweep
from gostbench.api.sizing import smallest_changes, standard_changes
from gostbench.calc.variants import Knob
from gostbench.document.changes import apply_change, plan_change
from gostbench.sizing.changes import Change

# The bearings of `documents` are rated 1224 kN at a width of 36 mm, so this load needs 38.24 mm.
OVERLOAD = "1300 kN"


def change_of(check, name):
    return next(change for change in smallest_changes(check) if (change.knob.name if change.knob else "size") == name)


def apply(check, name):
    change = change_of(check, name)
    assert plan_change(check, change).possible
    done = apply_change(check, change)
    assert flags(check) == {True}
    assert not any("Touched" in obj.State for obj in check.Document.Objects)
    return done


def obstacle(check, name):
    change = change_of(check, name)
    plan = plan_change(check, change)
    assert not plan.possible
    with pytest.raises(CheckError):
        apply_change(check, change)
    return plan.text


def link_cases(check, *rows):
    table = check.Document.addObject("Spreadsheet::Sheet", "Cases")
    for number, row in enumerate(rows, 1):
        for column, cell in zip("ABC", row, strict=True):
            table.set(f"{column}{number}", str(cell))
    check.LoadCases = table
    check.Document.recompute()


@pytest.fixture
def bearing(doc):
    return BooleanBearing(doc)


@pytest.fixture
def check(bearing):
    return add_check(bearing.part, static_load=OVERLOAD)


def test_sizing_leaves_the_check_as_it_is(check):
    steps = check.Document.UndoCount
    assert solve(check, vary="static_load", between=(0, 1e7)) == static_rating()
    assert solve(check, vary="static_load", between=(0, 1e7), required_static_safety=2) == static_rating() / 2
    assert [result.status for result in sweep(check, vary="outer_ring_width", over=[38, 39])] == ["fail", "pass"]
    assert (check.Status, newtons(check.StaticLoad), check.Document.UndoCount) == ("fail", 1.3e6, steps)


def test_sizing_sees_an_edit_that_is_not_recomputed(bearing, check):
    bearing.set_width(30)
    assert solve(check, "static_load", (0, 1e7)) == static_rating(width=30)


def test_a_missing_input_can_be_solved_for(check):
    set_inputs(check, sliding_pair="other", maker_dynamic_factor=50)
    assert check.Status == "error"
    assert solve(check, "maker_static_factor", (1, 1000)) == pytest.approx(1.3e6 / (80 * 36))


def test_a_broken_part_is_not_sized(bearing, check):
    bearing.damage()
    with pytest.raises(CheckError):
        solve(check, "static_load", (0, 1e7))


def test_a_measured_bore_is_the_least_and_a_given_one_is_kept(check):
    assert {result.inputs["bore_diameter"] for result in select(check, bore_diameter=70)} == {70}
    assert min(result.inputs["bore_diameter"] for result in select(check, static_load=1)) == 60
    assert min(result.inputs["bore_diameter"] for result in select(check, static_load=1, bore_diameter=None)) == 4


def test_all_load_cases_must_pass(check):
    # The width that the second case needs, at 85 MPa, is only found once the first no longer governs.
    link_cases(check, ("case", "static_load", "dynamic_load"), ("rest", 1.3e6, 1), ("swing", 1, 85 * 80 * 40))
    set_inputs(check, maker_dynamic_factor=100)
    assert result_of(check).case == "rest"
    assert solve(check, "outer_ring_width", (10, 70), maker_dynamic_factor=85) == 40
    assert solve(result_of(check), "outer_ring_width", (10, 70), maker_dynamic_factor=85) == 40
    assert all(len(result.cases) == 2 and result.passed for result in select(check, maker_dynamic_factor=20))
    assert solve(check, "static_load", (0, 1e7)) == static_rating()
    assert "static_load" not in [change.knob.name for change in smallest_changes(check) if change.knob]
    apply(check, "outer_ring_width")


def test_a_typed_load_is_typed_anew_in_one_undo_step(doc, check):
    assert "StaticLoad" in apply(check, "static_load")
    assert newtons(check.StaticLoad) == 1.22e6
    doc.undo()
    assert (gostbench.result_of(check).status, newtons(check.StaticLoad)) == ("fail", 1.3e6)


@pytest.mark.parametrize(
    ("content", "expression", "after"),
    [
        ("=1300 kN", "Sheet.load", "=1220 kN"),
        ("1300", "<<Нагрузки 1>>.load * 1 kN", "1220"),
        ("=1.3 MN", "Sheet.A1", "=1.22 MN"),
        ("=500 kN", "2 * Sheet.load + 300 kN", "=460 kN"),
    ],
)
def test_a_load_from_a_cell_changes_the_cell(doc, check, content, expression, after):
    table = sheet(doc, load=content)
    table.Label = "Нагрузки 1"
    check.setExpression("StaticLoad", expression)
    assert plan_change(check, change_of(check, "static_load")).text == "Sets Нагрузки 1.load."
    apply(check, "static_load")
    assert table.getContents("A1").replace(" ", "") == after.replace(" ", "")
    assert result_of(check).sources["static_load"] == "expression"


def test_a_chain_of_cells_is_followed(doc, check):
    table = sheet(doc, weight="=650 kN", load="=weight * 2", again="=$A$2")
    check.setExpression("StaticLoad", "Sheet.again")
    apply(check, "static_load")
    assert newtons(table.weight) == 610e3


def test_a_load_of_two_cells_is_left_to_the_user(doc, check):
    sheet(doc, weight="=650 kN", factor="2", load="=weight * factor")
    check.setExpression("StaticLoad", "Sheet.load")
    assert "not set by one constant" in obstacle(check, "static_load")


def test_a_sum_of_cells_is_left_to_the_user(doc, check):
    sheet(doc, first="=650 kN", second="=650 kN", load="=sum(A1:A2)")
    check.setExpression("StaticLoad", "Sheet.load")
    assert "not set by one constant" in obstacle(check, "static_load")


def test_a_primitive_is_resized(bearing, check):
    apply(check, "outer_ring_width")
    assert bearing.outer_blank.Height.Value == 38.3


def test_a_radius_drives_a_diameter(bearing, check):
    apply(check, "sphere_diameter")
    assert bearing.sphere.Radius.Value == 42.5


def test_a_sketch_dimension_is_set(doc):
    bearing = BodyBearing(doc)
    check = add_check(bearing.part, static_load=OVERLOAD)
    assert apply(check, "outer_ring_width") == "Changed Sketch.Width. The check passes."
    assert bearing.sketch.getDatum("Width").Value == 38.3


def test_a_cell_behind_a_sketch_dimension_is_set(doc):
    bearing, table = BodyBearing(doc), sheet(doc, width="=3.6 cm")
    bearing.sketch.setExpression("Constraints.Width", "Sheet.width")
    apply(add_check(bearing.part, static_load=OVERLOAD), "outer_ring_width")
    assert table.width.Value == pytest.approx(38.3)
    assert "cm" in table.getContents("A1")


def test_a_parameter_that_only_has_the_same_value_is_put_back(bearing, check):
    bearing.inner_blank.Radius = bearing.bore.Height = 80
    assert "whichever" in plan_change(check, change_of(check, "sphere_diameter")).text
    assert apply(check, "sphere_diameter") == "Changed Sphere.Radius. The check passes."
    assert (bearing.inner_blank.Radius.Value, bearing.bore.Height.Value) == (80, 80)


def test_an_imported_solid_has_nothing_to_set(doc, bearing):
    check = add_check(feature(doc, Part.Shape(bearing.part.Shape)), static_load=OVERLOAD)
    assert "Change the model itself" in obstacle(check, "outer_ring_width")
    assert "Replace it" in obstacle(check, "size")


def test_a_dimension_that_is_typed_over_the_model_is_not_typed_into_a_pass(check):
    set_inputs(check, outer_ring_width=36)
    assert "Clear the typed value" in obstacle(check, "outer_ring_width")


def test_a_change_that_no_longer_suffices_is_taken_back(bearing, check):
    change = change_of(check, "outer_ring_width")
    set_inputs(check, static_load="2 MN")
    with pytest.raises(CheckError, match="taken back"):
        apply_change(check, change)
    assert (bearing.outer_blank.Height.Value, check.OuterRingWidth.Value, check.Status) == (36, 36, "fail")


def test_a_standard_part_takes_the_next_size(doc):
    part = add_part(doc, "rolling_bearing", designation="6205")
    check = add_check(part, radial_load="9 kN")
    apply(check, "size")
    assert (part.Designation, part.OutsideDiameter.Value) == ("6206", 62)
    doc.undo()
    assert (result_of(check).status, part.OutsideDiameter.Value) == ("fail", 52)


def test_the_rating_of_the_old_size_goes_with_it(doc):
    check = add_check(add_part(doc, "rolling_bearing", designation="6205"), radial_load="9 kN", catalogue_rating=7800)
    apply(check, "size")
    assert "catalogue_rating" not in result_of(check).inputs


def test_a_size_from_a_cell_changes_the_cell(doc):
    part, table = add_part(doc, "spherical_bearing", designation="GE60ES"), sheet(doc, size="GE60ES")
    part.setExpression("Designation", "Sheet.size")
    apply(add_check(part, static_load=OVERLOAD), "size")
    assert table.size == part.Designation != "GE60ES"


def test_a_size_that_is_taken_back_leaves_a_custom_part_as_it_was(doc):
    part = add_part(doc, "spherical_bearing", designation="GE60ES", outer_ring_width=35)
    check = add_check(part, static_load=OVERLOAD)
    change = change_of(check, "size")
    set_inputs(check, static_load="9 MN")
    with pytest.raises(CheckError, match="taken back"):
        apply_change(check, change)
    assert (part.Designation, part.OuterRingWidth.Value, check.OuterRingWidth.Value) == ("GE60ES", 35, 35)


def test_a_dimension_that_the_part_cannot_have_is_taken_back(doc):
    # The sphere would break through the outer ring.
    part = add_part(doc, "spherical_bearing", designation="GE60ES", outer_ring_width=35)
    check = add_check(part, static_load="1500 kN")
    with pytest.raises(CheckError, match=r"taken back.*(cannot|could not)"):
        apply_change(check, change_of(check, "sphere_diameter"))
    assert (part.SphereDiameter.Value, check.Status, part.isValid()) == (80, "fail", True)


def test_a_standard_part_is_resized_through_its_own_parameter(doc):
    part = add_part(doc, "bushing", bore_diameter=50, outer_diameter=60, length=50)
    check = add_check(part, radial_load="27 kN", shaft_speed=1500, fit="H7/f7", specific_load_limit=10)
    set_inputs(check, cooling="fixed", operating_temperature=40)
    apply(check, "bearing_width")
    assert (part.Length.Value, part.BoreDiameter.Value) == (54, 50)


def test_a_fit_is_typed(doc):
    part = add_part(doc, "bushing", bore_diameter=35, outer_diameter=55, length=50)
    check = add_check(part, "iso_fit", fit="H7/s6", required_min_clearance_um=20, required_max_clearance_um=76)
    apply_change(check, standard_changes(check)[1])
    assert (check.Fit, check.Status) == ("H7/f6", "pass")


def test_wooden_fits_are_typed_in_pairs(doc):
    part = add_part(doc, "bushing", bore_diameter=35, outer_diameter=55, length=50)
    check = add_check(part, "wood_bearing", grade="dp_ki", housing_fit="H7/s6", shaft_fit="H7/g6")
    apply(check, "size")
    assert (check.HousingFit, check.ShaftFit) == ("ZA8/zb8", "D7/b7")


def test_a_standard_part_forced_into_a_foreign_check_is_searched_like_any_solid(doc):
    part = add_part(doc, "bushing", bore_diameter=25, outer_diameter=52, length=15)
    check = add_check(part, "rolling_static", catalogue_rating="8 kN", radial_load="1 kN")
    change = Change("", result_of(check), Knob("bore_diameter"), 30.0)
    assert plan_change(check, change).text.endswith(".BoreDiameter.")
