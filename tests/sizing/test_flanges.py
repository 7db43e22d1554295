"""Sizing of flange joints. Each answer is checked by plain calculations on both sides of it."""

import pytest
from FreeCAD import Placement, Vector

from documents import feature, flags, sheet
from gostbench import InputError, add_check, add_part, calculate, result_of, select, solve
from gostbench.api.sizing import smallest_changes, window
from gostbench.calc.cases.assigning import Case
from gostbench.calc.cases.running import run_cases
from gostbench.document.changes import apply_change, plan_change
from gostbench.sizing.window import window_of
from gostbench.standards import get_check

SERVICE = {"flange_material": "20", "bolt_material": "35", "gasket_material": "paronite", "pressure": 1.6}
JOINT = SERVICE | {
    "flange_type": "weld_neck", "inner_diameter": 600, "outer_diameter": 740, "plate_thickness": 40,
    "wall_thickness": 10, "hub_thickness": 22, "hub_length": 40, "bolt_circle_diameter": 700, "bolt_count": 32,
    "bolt_size": "M20", "gasket_outer_diameter": 663, "gasket_inner_diameter": 637, "gasket_thickness": 2,
}  # fmt: skip
ACCEPTED = SERVICE | {"accept_outside_scope": True}


def passes(**changes):
    return calculate("flange_joint", **JOINT | changes).passed


@pytest.mark.parametrize(
    ("name", "between", "beyond"),
    [
        ("plate_thickness", (10, 80), 0.99999),
        ("plate_thickness", (0, 500), 0.99999),
        ("hub_thickness", (5, 60), 0.99999),
        ("pressure", (0, "100 bar"), 1.00001),
        ("temperature", (20, 700), 1.00001),
        ("bending_moment", (0, 1e10), 1.00001),
    ],
)
def test_the_verdict_turns_at_the_answer(name, between, beyond):
    value = solve("flange_joint", vary=name, between=between, **JOINT)
    assert passes(**{name: value})
    assert not passes(**{name: value * beyond})


def test_the_least_number_of_bolts():
    count = solve("flange_joint", "bolt_count", (3, 200), **JOINT)
    assert [passes(bolt_count=fewer) for fewer in range(3, count + 1)] == [False] * (count - 3) + [True]


def test_the_window_runs_from_the_required_load_to_the_strength_of_the_bolts():
    # 32 studs M20 of 225 mm² and steel 35 take 130 MPa in service; the pressure is too low to relieve them.
    inputs = JOINT | {"pressure": 0, "torque_coefficient": 0.2}
    least, greatest = (end.inputs["bolt_preload"] for end in window("flange_joint", **inputs).ends)
    assert least == pytest.approx(0.4 * 32 * 225 * 130)
    assert greatest == pytest.approx(32 * 225 * 130)
    lines = window_of(calculate("flange_joint", **inputs, bolt_preload=1)).lines
    assert "374.4 kN to 936 kN" in lines[0]
    assert "46.8 N·m to 117 N·m" in lines[1]


def test_both_ends_of_the_window_pass():
    least, greatest = (end.inputs["bolt_preload"] for end in window("flange_joint", **JOINT).ends)
    loads = (0.998 * least, least, greatest, 1.002 * greatest)
    assert [passes(bolt_preload=load) for load in loads] == [False, True, True, False]
    assert solve("flange_joint", "bolt_preload", (0, 1e8), **JOINT) == pytest.approx(least, rel=1e-3)


def test_the_window_of_load_cases_is_what_all_of_theirs_share():
    rows = [{"pressure": 1.6}, {"pressure": 0.2, "temperature": 200}, {"pressure": 1.0}]
    own = [[end.inputs["bolt_preload"] for end in window("flange_joint", **JOINT | row).ends] for row in rows]
    cases = [Case(str(number), row, "table", number) for number, row in enumerate(rows)]
    shared = window_of(run_cases(get_check("flange_joint"), JOINT, {}, [], cases))
    assert own[0][0] > own[1][0]
    assert own[0][1] > own[1][1]
    assert [end.inputs["bolt_preload"] for end in shared.ends] == [own[0][0], own[1][1]]


def test_a_closed_window_says_what_gives_way():
    closed = window("flange_joint", **JOINT | {"pressure": 3})
    assert closed.ends == ()
    assert "No single assembly load" in closed.lines[0]
    assert "Bolt strength" in closed.lines[1]


def test_no_range_of_torque_is_given_across_the_step_of_the_annex():
    # The least load lies just under 120 MPa, and the greatest above it, where the figure gives 30 % less.
    assert "no range of torque" in window("flange_joint", **JOINT | {"gasket_allowable_pressure": 33.5}).lines[1]


def test_the_window_of_a_joint_outside_the_method_is_indicative():
    assert "indicative" in window("flange_joint", **JOINT | {"hub_length": 29}).lines[-1]


def test_select_by_nominal_size_and_by_bore():
    found = select("flange_joint", **ACCEPTED, dn=100)
    assert found[0].size.startswith("DN 100 PN 10 ")
    assert [r.size for r in select("flange_joint", **ACCEPTED, inner_diameter=97)] == [r.size for r in found]
    assert all(calculate("flange_joint", **result.given).passed for result in found)
    assert all(any(result.size in warning for warning in result.warnings) for result in found)
    assert 0 < len(select("flange_joint", **ACCEPTED | {"pressure": 10}, dn=100)) < len(found)


def test_select_keeps_type_face_and_wall():
    kept = {"flange_type": "flat", "face_type": "male_female", "wall_thickness": 4}
    found = select("flange_joint", **ACCEPTED, **kept, dn=100)
    assert found
    assert all(kept.items() <= result.given.items() and result.inputs["inner_diameter"] == 100 for result in found)


def test_select_replaces_all_dimensions_of_both_flanges():
    found = select("flange_joint", **JOINT, accept_outside_scope=True, second_plate_thickness=5, beta_f_override=2)
    assert found
    assert all("600 mm" in result.size and "second_plate_thickness" not in result.given for result in found)


def test_select_tells_of_sizes_that_only_break_a_limit_of_the_method():
    with pytest.warns(UserWarning, match="accept_outside_scope"):
        assert select("flange_joint", **SERVICE, dn=100) == []


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"dn": 101}, "dn. = 101"),
        ({"dn": 0}, "dn"),
        ({"inner_diameter": 9000}, "inner_diameter"),
        ({"family": "tank"}, "family"),
        ({"family": "vessel", "flange_type": "loose"}, "flange_type"),
        ({"face_type": "ring_joint"}, "face_type"),
        ({"dn": 100, "flange_type": "flat"}, "wall_thickness"),
        ({"dn": 100, "pressure": None}, "pressure"),
    ],
)
def test_select_refuses(inputs, words):
    with pytest.raises(InputError, match=words):
        select("flange_joint", **SERVICE | inputs)


@pytest.mark.parametrize(
    ("fault", "cures"),
    [
        ({"plate_thickness": 22}, {"plate_thickness", "pressure"}),
        ({"second_plate_thickness": 22}, {"second_plate_thickness", "pressure"}),
        ({"pressure": 2.5}, {"bolt_count", "bolt_size", "tightening", "pressure"}),
        ({"bolt_preload": 5e5}, {"bolt_preload", "pressure"}),
        ({"bolt_preload": 2e6}, {"bolt_preload"}),
        ({"hub_length": 25}, {"hub_length"}),
    ],
)
def test_each_change_on_offer_passes(fault, cures):
    changes = {c.knob.name: c.value for c in smallest_changes("flange_joint", **JOINT | fault) if c.knob}
    assert cures <= set(changes)
    assert all(passes(**fault | {name: value}) for name, value in changes.items())


def changes_of(check):
    return {change.knob.name if change.knob else "size": change for change in smallest_changes(check)}


@pytest.mark.parametrize("kind", ["flange_joint", "pipe_flange"])
def test_a_standard_part_takes_a_thicker_plate(doc, kind):
    part = add_part(doc, kind, flange_type="weld_neck", dn=300, pn=16, plate_thickness=10)
    check = add_check(part, **ACCEPTED)
    change = changes_of(check)["plate_thickness"]
    apply_change(check, change)
    assert (part.PlateThickness.Value, flags(check)) == (change.value, {True})
    # The longer bolts were foreseen.
    assert check.Utilisation == pytest.approx(change.result.utilisation)


@pytest.mark.parametrize(
    ("own", "pressure"), [({"flange_type": "weld_neck"}, 2), ({"flange_type": "flat", "wall_thickness": 6}, 1.2)]
)
def test_a_standard_part_takes_a_higher_rating(doc, own, pressure):
    part = add_part(doc, "flange_joint", **own, dn=200, pn=6)
    check = add_check(part, **ACCEPTED | {"pressure": pressure})
    change = changes_of(check)["size"]
    apply_change(check, change)
    assert (part.Dn, flags(check)) == (200, {True})
    assert f"PN {part.Pn:g} " in change.size.name
    assert result_of(check).inputs["wall_thickness"] == change.result.inputs["wall_thickness"]


def test_a_standard_part_takes_more_bolts_from_its_cell(doc):
    part, table = add_part(doc, "flange_joint", flange_type="weld_neck", dn=300, pn=16), sheet(doc, bolts="4")
    part.setExpression("BoltCount", "Sheet.bolts")
    check = add_check(part, **ACCEPTED)
    change = changes_of(check)["bolt_count"]
    apply_change(check, change)
    assert (table.bolts, flags(check)) == (change.value, {True})


def test_two_like_flanges_are_thickened_together(doc):
    parts = [add_part(doc, "pipe_flange", flange_type="weld_neck", dn=300, pn=16, plate_thickness=10) for _ in "ab"]
    parts[1].Placement = Placement(Vector(0, 0, -2), Vector(1, 0, 0), 180)
    check = add_check(parts, **ACCEPTED)
    change = changes_of(check)["plate_thickness"]
    apply_change(check, change)
    assert [part.PlateThickness.Value for part in parts] == [change.value] * 2


def test_an_imported_flange_cannot_be_resized(doc):
    shape = add_part(doc, "pipe_flange", flange_type="weld_neck", dn=300, pn=16, plate_thickness=10).Shape
    check = add_check(feature(doc, shape), **ACCEPTED)
    changes = changes_of(check)
    assert [plan_change(check, changes[name]).possible for name in ("plate_thickness", "size")] == [False, False]
