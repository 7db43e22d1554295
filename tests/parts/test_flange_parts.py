"""Flanges and joints in a document. Dimensions are those of GOST 33259 and GOST 28759."""

import FreeCAD as App
import pytest

import gostbench
from gostbench.document.parts.kinds import get_kind
from gostbench.geometry.solids.flange_rules import require_possible_flange, require_possible_joint
from gostbench.geometry.solids.flanges import NUT_WIDTH
from gostbench.standards.flange_joint.catalogue import Gasket, all_sizes

SERVICE = {"pressure": 1.6, "flange_material": "20", "bolt_material": "35", "gasket_material": "paronite"}


def edit(part, **properties):
    for name, value in properties.items():
        setattr(part, name, value)
    part.Document.recompute()


def test_a_joint_gives_its_check_all_of_the_geometry(doc):
    check = gostbench.add_check(gostbench.add_part(doc, "flange_joint", dn=200, pn=25), **SERVICE)
    result = gostbench.result_of(check)
    expected = {"outer_diameter": 360, "bolt_circle_diameter": 310, "bolt_count": 12, "bolt_size": "M24"}
    assert {name: result.inputs[name] for name in expected} == expected
    # Two flanges of 30 mm with their raised faces, and the gasket.
    assert result.inputs["bolt_grip_length"] == 62 and result.sources["gasket_outer_diameter"] == "model"
    assert any("starting size" in warning for warning in result.warnings)


def test_a_single_flange_says_that_its_gasket_is_assumed(doc):
    result = gostbench.result_of(gostbench.add_check(gostbench.add_part(doc, "pipe_flange", dn=200, pn=25), **SERVICE))
    assert result.sources["gasket_outer_diameter"] == "assumed"
    assert any("one flange" in warning for warning in result.warnings)


@pytest.mark.parametrize("flange_type", ["flat", "loose"])
def test_the_pipes_wall_is_asked_for_and_makes_no_custom_size(doc, flange_type):
    part = gostbench.add_part(doc, "flange_joint", flange_type=flange_type, dn=200, pn=16)
    check = gostbench.add_check(part, **SERVICE)
    assert check.Status == "error" and "wall_thickness" in check.Message
    gostbench.set_inputs(check, wall_thickness=6)
    assert gostbench.result_of(check).inputs["inner_diameter"] == part.BoreDiameter.Value - 12
    gostbench.set_inputs(check, wall_thickness=None)
    edit(part, WallThickness=6)
    assert gostbench.result_of(check).inputs["inner_diameter"] == 219 - 12 and not part.Custom


def test_a_size_may_be_reached_through_ones_that_do_not_exist(doc):
    part = gostbench.add_part(doc, "flange_joint", dn=100, pn=16)
    for step in ({"Family": "vessel"}, {"Dn": 800}):
        edit(part, **step)
        assert not part.isValid()
    edit(part, Face="spigot")
    assert part.Label == "Flange joint 800 mm 1.6 MPa (GOST 28759.3)" and part.BoreDiameter.Value == 800


def test_another_face_changes_the_gasket_and_keeps_a_custom_plate(doc):
    part = gostbench.add_part(doc, "flange_joint", dn=100, pn=16, plate_thickness=25)
    assert part.Label == "Flange joint based on DN 100 PN 16 (GOST 33259 type 11) (custom)"
    edit(part, Face="tongue")
    assert (part.GasketOuterDiameter.Value, part.GasketInnerDiameter.Value) == (149, 129)
    assert part.PlateThickness.Value == 25 and part.isValid()


def test_another_type_fills_its_own_dimensions(doc):
    part = gostbench.add_part(doc, "pipe_flange", dn=100, pn=16)
    edit(part, FlangeType="loose")
    assert len(part.Shape.Solids) == 2 and part.RingOuterDiameter.Value == 215 and not part.Custom


def test_a_groove_that_would_run_into_the_bore_is_not_offered():
    size = {"flange_type": "flat", "dn": 1400, "pn": 6}
    assert list(get_kind("vessel_flange").options("face", size)) == ["spigot", "recess"]


def test_every_face_on_offer_has_possible_dimensions():
    kind = get_kind("flange_joint")
    for size in all_sizes():
        chosen = {"family": size.family, "flange_type": size.flange.flange_type, "dn": size.dn, "pn": size.pn}
        for face in kind.options("face", chosen):
            values = chosen | {"face": face} | kind.standard(chosen | {"face": face})
            flange = kind.flange(values)
            gasket = Gasket(values["gasket_outer_diameter"], values["gasket_inner_diameter"])
            require_possible_flange(flange)
            require_possible_joint(flange, gasket, NUT_WIDTH * flange.bolt_diameter)


def test_two_flanges_face_to_face_become_one_check(doc):
    first, second = (gostbench.add_part(doc, "pipe_flange", dn=100, pn=16) for _ in range(2))
    edit(second, Placement=App.Placement(App.Vector(0, 0, -2), App.Rotation(App.Vector(1, 0, 0), 180)))
    (check,) = gostbench.check_all(doc)
    assert {part for part, _ in check.Parts} == {first, second}


@pytest.mark.parametrize("pn", [App.Units.Quantity(16), App.Units.Quantity("1.6 MPa"), "1.6e1", "16 bar"])
def test_a_rating_without_a_unit_is_in_bar_whatever_its_type(doc, pn):
    assert gostbench.add_part(doc, "pipe_flange", dn=100, pn=pn).Pn == 16
