"""Flanges as checks in a document and on the command line."""

import pytest

import command
import flange_models as m
import gostbench
from documents import feature, reopened
from partdesign_flange import PartDesignFlange

FIVE = {
    "pressure": 1.6, "temperature": 150, "flange_material": "Сталь 20", "bolt_material": "35",
    "gasket_material": "paronite",
}  # fmt: skip


def test_the_command_judges_a_step_file_from_five_inputs(models):
    run = command.gostbench(
        "check", models / "flange_wn_4in_300.step", *(f"{k}={v}" for k, v in FIVE.items()), "--json"
    )
    (record,) = run.records
    assert (run.code, record["check"], record["status"]) == (0, "flange_joint", "pass")
    # Formula (39) for the bore of 102.3 and the wall of 6.
    assert record["values"]["neck_hoop_stress"] == pytest.approx(1.6 * 102.3 / 12)
    assert any("M20 is assumed" in warning for warning in record["warnings"])


def test_a_partdesign_flange_fails_as_its_plate_is_thinned(doc):
    flange = PartDesignFlange(doc)
    check = gostbench.add_check(flange.body, **FIVE)
    assert (check.Status, flange.body.GostPassed, check.PlateThickness.Value) == ("pass", True, 30)
    flange.set_plate(12)
    assert (check.Status, flange.body.GostPassed, check.PlateThickness.Value) == ("fail", False, 12)
    assert not gostbench.result_of(check).criteria["plate_strength_assembly"].passed
    flange.set_plate(30)
    assert check.Passed


def test_the_check_shows_what_was_assumed(doc):
    check = gostbench.add_check(feature(doc, m.weld_neck()), **FIVE)
    sources = gostbench.result_of(check).sources
    assert [sources[name] for name in ("plate_thickness", "bolt_size", "gasket_outer_diameter")] == [
        "model",
        "assumed",
        "assumed",
    ]
    gostbench.set_inputs(check, bolt_size="M14")
    assert gostbench.result_of(check).values["total_bolt_area"] == 8 * 104
    assert not any("M16" in warning for warning in gostbench.result_of(check).warnings)


def test_a_flat_flange_has_no_verdict_until_its_wall_is_given(doc, tmp_path):
    check = gostbench.add_check(feature(doc, m.flat_flange()), **FIVE)
    assert check.Status == "error" and "wall_thickness" in check.Message
    gostbench.set_inputs(check, wall_thickness=5)
    assert check.InnerDiameter.Value == 100
    (check,) = gostbench.find_checks(reopened(doc, tmp_path / "flat.FCStd"))
    gostbench.set_inputs(check, wall_thickness=8)
    assert check.InnerDiameter.Value == 94


def test_separate_parts_make_one_joint(doc):
    solids = [m.flat_cover(), m.gasket(), m.mate(m.weld_neck()), *m.studs(-27, 25)]
    check = gostbench.add_check([feature(doc, solid) for solid in solids], **FIVE)
    inputs = gostbench.result_of(check).inputs
    assert (inputs["counterpart"], inputs["hub_length"], inputs["bolt_grip_length"]) == ("flat_cover", 30, 52)
