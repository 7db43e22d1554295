"""A scan puts the solids of each kind of element together, and takes no part of one for something else."""

import FreeCAD as App
import Part
import pytest
from FreeCAD import Vector

import flange_models as flanges
import gostbench
import trap_models
from assemblies import bracket, container, features, import_step
from ball_models import BALL_BEARINGS, deep_groove
from documents import feature
from gostbench.document.scan import scan
from outside_models import FOLDER, assert_matches, entries
from plain_models import PLAIN_BEARINGS
from roller_models import ROLLER_BEARINGS, needle_cage_in_two_rows, tapered
from shapes import moved, ring, together

MODELS = BALL_BEARINGS | ROLLER_BEARINGS | PLAIN_BEARINGS


def measured(check):
    return check.Proxy.outcome.found


@pytest.mark.parametrize("name", MODELS)
def test_bearing_of_loose_solids(doc, name):
    shape, expected = MODELS[name]()
    features(doc, moved(shape, name))
    (check,) = gostbench.check_all(doc)
    assert {key: measured(check).inputs.get(key) for key in expected} == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("entry", entries())
def test_outside_model_as_it_is_imported(doc, entry):
    if "objects" in entry:
        doc = App.openDocument(str(FOLDER / entry["file"]))
        # FreeCAD 1.0 would recompute an older file, and fail on some.
        for obj in doc.Objects:
            obj.purgeTouched()
    else:
        import_step(FOLDER / entry["file"], doc)
    found = scan(doc)
    if entry["check"] is None:
        assert (found.added, [skipped.error.reason for skipped in found.skipped]) == ([], [entry["reason"]])
    else:
        (check,) = found.added
        assert_matches(measured(check), entry)


def test_cup_outside_the_group_of_its_cone(doc):
    cone, cup, *rollers = features(doc, tapered()[0])
    group = container(doc, [cone, *rollers])
    (check,) = gostbench.check_all(doc)
    assert [obj for obj, _ in check.Parts] == [cup, group]


def test_shaft_is_the_raceway_of_two_needle_cages(doc):
    shaft = feature(doc, Part.makeCylinder(12.5, 400, Vector(0, 0, -50)))
    cages = [feature(doc, needle_cage_in_two_rows()[0].translated(Vector(0, 0, z))) for z in (0, 200)]
    assert [[obj for obj, _ in check.Parts] for check in gostbench.check_all(doc)] == [[cage, shaft] for cage in cages]


def test_part_with_one_bearing_and_a_snap_ring_is_checked_whole(doc):
    part = feature(doc, MODELS["deep_groove_rounded_sealed_and_with_snap_ring"]()[0])
    found = scan(doc)
    assert ([check.Parts for check in found.added], found.skipped) == ([[(part, ("",))]], [])


def test_bush_beside_a_bearing_in_one_part_is_not_lost(doc):
    feature(doc, together(deep_groove()[0], ring(25, 31, 8, 33)))
    assert [check.CheckKind for check in gostbench.check_all(doc)] == ["rolling_static", "journal_bearing"]


@pytest.mark.parametrize("grouped", [False, True])
def test_rings_of_a_bearing_without_balls_are_no_bushings(doc, grouped):
    rings = features(doc, together(ring(25, 33, 0, 15), ring(44, 52, 0, 15), ring(33, 44, 1, 1.5)))
    if grouped:
        container(doc, rings)
    found = scan(doc)
    (skipped,) = found.skipped
    assert (found.added, skipped.error.reason, skipped.error.sizes[0]) == ([], "no_rolling_elements", "6205")
    assert gostbench.add_check(skipped.references, designation="6205").Status == "rated"
    assert scan(doc) == ([], [], False)


@pytest.mark.parametrize("trap", [trap_models.linear_ball_bushing, trap_models.ball_transfer_unit])
def test_balls_of_other_machines_get_no_check(doc, trap):
    features(doc, trap())
    assert gostbench.check_all(doc) == []


def test_bearing_with_a_feature_for_each_face(doc):
    for face in deep_groove()[0].Faces:
        feature(doc, face.copy())
    assert [check.ElementCount for check in gostbench.check_all(doc)] == [9]


def test_standard_parts_are_read_from_their_parameters(doc):
    gostbench.add_part(doc, "rolling_bearing", designation="6205")
    gostbench.add_part(doc, "flange_joint", flange_type="weld_neck", dn=100, pn=16)
    found = scan(doc)
    assert ([check.CheckKind for check in found.added], found.skipped) == (["rolling_static", "flange_joint"], [])
    assert found.added[0].Designation == "6205"


def joint():
    flange = flanges.weld_neck()
    return together(flange, flanges.gasket(), flanges.mate(flange), *flanges.studs(-27, 25, diameter=14))


@pytest.mark.parametrize("holder", ["features", "container", "compound"])
def test_mating_flanges_become_one_joint(doc, holder):
    shape = moved(joint())
    objects = [feature(doc, shape)] if holder == "compound" else features(doc, shape)
    if holder == "container":
        container(doc, objects)
    found = scan(doc)
    (check,) = found.added
    assert (found.skipped, gostbench.check_all(doc)) == ([], [])
    assert measured(check).inputs == gostbench.recognise(shape).inputs


def test_pipeline_has_a_check_for_each_joint_and_for_its_open_end(doc):
    # The second joint is welded hub to hub to the first, and a pipe leads on to the last flange.
    line = [joint(), joint().translated(Vector(0, 0, 136)), ring(100, 112, 203, 1203)]
    features(doc, together(*line, flanges.mate(flanges.weld_neck(), at=1270), bracket().translated(Vector(300, 0, 0))))
    found = scan(doc)
    assert [len(check.Parts) for check in found.added] == [27, 27, 1]
    assert len(found.skipped) == 2


def test_loose_flanges_bring_their_collars(doc):
    upper = [flanges.stub_end(), flanges.loose_ring(5), flanges.gasket()]
    features(doc, together(*upper, flanges.mate(flanges.collar(), flanges.loose_ring(14)), *flanges.studs(-36, 25)))
    found = scan(doc)
    assert ([check.FlangeType for check in found.added], found.skipped) == (["loose"], [])


def test_lone_flat_flange_takes_its_wall_from_the_pipe(doc):
    features(doc, together(flanges.flat_flange(), ring(100, 110, 5, 900)))
    assert [check.WallThickness.Value for check in gostbench.check_all(doc)] == [5]


def test_spool_is_part_of_the_joints_at_both_its_ends(doc):
    far = flanges.weld_neck().translated(Vector(0, 0, 302))
    spool, *_ = features(doc, together(flanges.spool(22), flanges.mate(flanges.weld_neck()), far))
    assert [(len(c.Parts), c.Parts[0][0]) for c in gostbench.check_all(doc)] == [(2, spool)] * 2
