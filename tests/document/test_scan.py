"""A scan finds each element of an assembly once, however the assembly is put together."""

from collections import Counter

import FreeCAD as App
import Import
import Part
import pytest
from FreeCAD import Vector

import gostbench
from assemblies import at, bracket, container, elements, features, import_step, link, link_array
from ball_models import deep_groove, rings_6205
from bearing_models import balls
from documents import BodyBearing, BooleanBearing, feature, reopened
from gostbench.document import measuring
from gostbench.document.checks import outcome_of
from gostbench.document.scan import scan, search
from gostbench.document.scan.tree import MAX_SOLIDS
from plain_models import radial
from shapes import random_placement, ring, together

KINDS = Counter(kind for kind, _ in elements())


def scanned(doc):
    """The first scan; a second must add nothing, and skip the same."""
    first, second = scan(doc), scan(doc)
    assert second.added == []
    assert [skipped.label for skipped in second.skipped] == [skipped.label for skipped in first.skipped]
    return first


def kinds(checks):
    return Counter(check.CheckKind for check in checks)


def parts(check):
    return [(obj.Label, *filter(None, paths)) for obj, paths in check.Parts]


def spread(shapes):
    return [shape.translated(Vector(0, 100 * i, 0)) for i, shape in enumerate(shapes)]


def test_each_part_gets_its_check_and_the_rest_is_listed(doc):
    # All stand at the origin, in each other's way.
    objects = [feature(doc, shape) for _, shape in elements()]
    feature(doc, bracket(), "Bracket")
    feature(doc, Part.makeCircle(5), "Guide")
    found = scanned(doc)
    assert {(check.Parts[0][0], check.CheckKind) for check in found.added} == set(
        zip(objects, KINDS.elements(), strict=True)
    )
    assert [(skipped.label, skipped.error.reason) for skipped in found.skipped] == [("Bracket", "not_an_element")]
    assert "not recognised" in found.skipped[0].reason
    assert doc.GostChecks.Group == found.added == gostbench.find_checks(doc)


def test_new_check_says_what_it_lacks_and_is_no_pass(doc):
    feature(doc, ring(20, 26, 0, 25))
    feature(doc, deep_groove()[0])
    by_kind = {check.CheckKind: check for check in gostbench.check_all(doc)}
    assert (by_kind["rolling_static"].Status, by_kind["journal_bearing"].Status) == ("rated", "error")
    assert "radial_load" in by_kind["journal_bearing"].Message
    assert not doc.GostChecks.Passed


@pytest.mark.parametrize("model", [BooleanBearing, BodyBearing])
def test_features_that_a_part_is_made_from_are_no_parts(doc, model):
    model(doc)
    found = scanned(doc)
    assert ([check.SphereDiameter.Value for check in found.added], found.skipped) == ([80], [])


def test_nested_containers_and_folders(doc):
    groups = [
        container(doc, features(doc, shape), f"Element{i}") for i, shape in enumerate(spread(s for _, s in elements()))
    ]
    folder = doc.addObject("App::DocumentObjectGroup", "Folder")
    folder.addObjects(groups[:2])
    inner = container(doc, [folder, feature(doc, bracket())], placement=random_placement(1))
    container(doc, [inner, *groups[2:]], placement=random_placement(2))
    found = scanned(doc)
    assert kinds(found.added) == KINDS
    assert sorted(parts(check) for check in found.added)[:3] == [[("Element0",)], [("Element1",)], [("Element2",)]]
    assert len(found.skipped) == 1


def test_rings_and_balls_in_different_containers(doc):
    shift = Vector(0, 0, 40)
    rings = container(doc, features(doc, together(*rings_6205())), "Rings", at(z=40))
    container(doc, features(doc, together(*balls(8, 39, 9)).translated(shift)), "Balls")
    (check,) = scanned(doc).added
    assert (parts(check), check.ElementCount) == ([("Rings",), ("Balls",)], 9)
    rings.Placement = at(500)
    doc.recompute()
    assert check.Status == "error"


def test_loose_solids_of_a_machine(doc):
    bearings = [deep_groove()[0].translated(Vector(0, 0, z)) for z in (0, 15, 120)]
    machine = together(*bearings, Part.makeCylinder(12.5, 200, Vector(0, 0, -30)), ring(52, 90, -20, 300))
    for obj in features(doc, machine):
        obj.Placement = random_placement(3).multiply(obj.Placement)
    found = scanned(doc)
    assert [(len(check.Parts), check.RowCount, check.Width.Value) for check in found.added] == [(11, 1, 15)] * 3
    assert len(found.skipped) == 2


def test_one_compound_of_many_elements(doc):
    feature(doc, together(*spread([*(shape for _, shape in elements()), deep_groove()[0], bracket()])), "Machine")
    found = scanned(doc)
    assert kinds(found.added) == KINDS + Counter(["rolling_static"])
    solids = [path for check in found.added for path in check.Parts[0][1]]
    assert len(solids) == len(set(solids)) == len(doc.Machine.Shape.Solids) - 1
    assert [skipped.label for skipped in found.skipped] == [f"Machine, Solid{len(solids) + 1}"]


@pytest.mark.parametrize("grouped", [False, True])
def test_links_and_arrays_are_measured_once(doc, grouped, monkeypatch):
    shape = deep_groove()[0].copy()
    source = container(doc, features(doc, shape)) if grouped else feature(doc, shape)
    first = link(doc, source, random_placement(1))
    link(doc, first, random_placement(2))
    link_array(doc, source, 3)
    link_array(doc, first, 2, pitch=-100, show_elements=True)
    calls, recognise_shape = [], measuring.recognise_shape
    monkeypatch.setattr(measuring, "recognise_shape", lambda *given: calls.append(1) or recognise_shape(*given))
    found = scanned(doc)
    assert ([check.Status for check in found.added], found.skipped) == (["rated"] * 8, [])
    assert len(calls) == 1


def test_groups_of_the_same_shapes_are_judged_once_if_they_lie_alike(doc, monkeypatch):
    solids = deep_groove()[0].copy().Solids
    groups = [
        container(doc, [feature(doc, solid) for solid in solids], f"Bearing{i}", at(100 * i, 7 * i)) for i in range(4)
    ]
    for ball in groups[2].Group[2:]:
        ball.Placement = at(z=300).multiply(ball.Placement)
    doc.recompute()
    calls, is_one = [], search.is_all_one_element
    monkeypatch.setattr(search, "is_all_one_element", lambda *given: calls.append(1) or is_one(*given))
    added = scanned(doc).added
    assert [parts(check) for check in added] == [[("Bearing0",)], [("Bearing1",)], [("Bearing3",)]]
    assert ([check.ElementCount for check in added], len(calls)) == ([9] * 3, 1)


def test_groups_whose_shapes_only_share_a_hash_are_told_apart(doc, monkeypatch):
    monkeypatch.setattr(search, "arrangement_of", lambda pieces: len(pieces))
    container(doc, features(doc, radial()[0]), "Bearing")
    container(doc, features(doc, together(bracket(), bracket().translated(Vector(0, 0, 8)))), "Plates", at(500))
    assert [parts(check) for check in scanned(doc).added] == [[("Bearing",)]]


def test_instances_of_other_parts_are_read_once(doc, monkeypatch):
    link_array(doc, feature(doc, bracket()), 5)
    calls, recognise_model = [], search.recognise_model
    monkeypatch.setattr(search, "recognise_model", lambda model: calls.append(1) or recognise_model(model))
    assert (len(scan(doc).skipped), len(calls)) == (6, 1)


def test_an_element_of_one_solid_is_recognised_once(doc, monkeypatch):
    bushing = Part.makeCylinder(14, 30).cut(Part.makeCylinder(10, 30)).Solids[0]
    feature(doc, bushing).Placement = random_placement(3)
    monkeypatch.delattr(measuring, "recognise_shape")
    (check,) = scanned(doc).added
    assert (check.BearingDiameter.Value, check.BearingWidth.Value) == pytest.approx((20, 30))


def test_elements_of_an_array_that_are_not_yet_placed(doc):
    link_array(doc, feature(doc, radial()[0]), 3, pitch=0)
    assert [parts(check) for check in scanned(doc).added[1:]] == [[("Array", f"{i}.")] for i in range(3)]


def test_linked_subassembly(doc):
    unit = container(doc, [feature(doc, shape) for shape in spread([radial()[0], deep_groove()[0], bracket()])])
    link_array(doc, container(doc, [link(doc, unit, at(z=500)), link(doc, unit, at(z=900))]), 2)
    found = scanned(doc)
    assert kinds(found.added) == {"rolling_static": 7, "spherical_plain": 7}
    assert Counter(skipped.label.partition(" / ")[0] for skipped in found.skipped) == {
        "Solid002": 1,
        "Link": 1,
        "Link001": 1,
        "Array": 4,
    }


def test_balls_as_a_link_array(doc):
    ball = feature(doc, Part.makeSphere(4), "Ball")
    array = link_array(doc, ball, 9)
    array.PlacementList = [App.Placement(solid.CenterOfMass, App.Rotation()) for solid in balls(8, 39, 9)]
    features(doc, together(*rings_6205()))
    (check,) = scanned(doc).added
    assert ("Array",) in parts(check)
    assert check.ElementCount == 9


def test_scaled_link_is_measured_at_its_size(doc):
    link(doc, feature(doc, radial()[0]), at(100)).Scale = 2
    assert [check.SphereDiameter.Value for check in scanned(doc).added] == [29, 58]


def test_original_that_is_hidden_behind_its_links_is_listed(doc):
    source = feature(doc, radial()[0], "Original")
    link(doc, source, at(100))
    source.Visibility = False
    feature(doc, radial()[0], "Hidden").Visibility = False
    found = scanned(doc)
    assert [parts(check) for check in found.added] == [[("Link",)], [("Hidden",)]]
    assert [(skipped.label, "original" in skipped.reason) for skipped in found.skipped] == [("Original", True)]


def test_links_to_another_document(doc, tmp_path):
    library = App.newDocument("Library")
    source = container(library, features(library, deep_groove()[0]))
    library.recompute()
    library.saveAs(str(tmp_path / "library.FCStd"))
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    for x in (0, 100):
        link(doc, source, at(x))
    assert [check.Status for check in scanned(doc).added] == ["rated"] * 2
    assert gostbench.find_checks(library) == []
    assert gostbench.check_all(reopened(doc, tmp_path / "machine.FCStd")) == []


@pytest.mark.skipif(App.Version()[0] == "0", reason="assemblies came with FreeCAD 1.0")
def test_assembly_of_freecad_1(doc):
    import AssemblyApp  # noqa: F401 - registers the types

    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.newObject("Assembly::JointGroup", "Joints")
    bearing = feature(doc, deep_groove()[0], "Bearing")
    assembly.addObjects([link(doc, bearing, at(x)) for x in (0, 100)])
    found = scanned(doc)
    assert [parts(check) for check in found.added] == [[("Link",)], [("Link001",)]]
    assert [skipped.label for skipped in found.skipped] == ["Bearing"]


@pytest.mark.parametrize("link_groups", [False, True])
def test_step_assembly_keeps_its_part_names(doc, tmp_path, link_groups):
    bearing = container(doc, features(doc, deep_groove()[0]), "Bearing6205")
    others = [feature(doc, shape, name) for name, shape in (("Bush", ring(20, 26, 100, 125)), ("Foot", bracket()))]
    machine = container(doc, [bearing, link(doc, bearing, at(200), "Bearing6205b"), *others])
    doc.recompute()
    Import.export([machine], str(tmp_path / "machine.step"))
    imported = App.newDocument("Imported")
    import_step(tmp_path / "machine.step", imported, link_groups)
    found = scanned(imported)
    assert sorted((check.Label[:4], check.CheckKind) for check in found.added) == [
        *[("Bear", "rolling_static")] * 2,
        ("Bush", "journal_bearing"),
    ]
    assert "Foot" in [skipped.label for skipped in found.skipped]


def test_checked_instance_leaves_the_others_free(doc):
    array = link_array(doc, container(doc, [feature(doc, radial()[0], "Bearing")]), 3)
    gostbench.add_check((array, "1.Bearing."))
    gostbench.add_check(doc.Bearing)
    assert [parts(check) for check in scanned(doc).added] == [[("Array", "0.Bearing.")], [("Array", "2.Bearing.")]]


def test_bad_parts_stop_nothing_else(doc):
    doc.addObject("Part::Cut", "Failed")
    doc.addObject("App::Link", "Dangling")
    feature(doc, Part.makePlane(5, 5), "Sheet")
    feature(doc, radial()[0])
    found = scanned(doc)
    assert kinds(found.added) == {"spherical_plain": 1}
    reasons = {skipped.label: skipped.reason for skipped in found.skipped}
    assert list(reasons) == ["Failed", "Dangling", "Sheet"]
    assert "could not be recomputed" in reasons["Failed"]
    assert "leads nowhere" in reasons["Dangling"]
    assert "no solid" in reasons["Sheet"]


def test_odd_shapes_stop_nothing_else(doc):
    endless = Part.Plane().toShape()
    inside_out = ring(20, 26, 0, 25).reversed()
    torn = Part.Solid(Part.Shell(rings_6205()[1].Faces[1:]))
    for shape in (endless, inside_out, torn, Part.makeSphere(1e-5), Part.makeCone(0, 5, 9), Part.makeTorus(2, 5)):
        feature(doc, shape.translated(Vector(500, 0, 0)))
    features(doc, deep_groove()[0])
    assert kinds(scanned(doc).added)["rolling_static"] == 1


def test_editing_one_part_measures_and_checks_only_that(doc):
    edited, other = (feature(doc, radial()[0].copy()) for _ in range(2))
    checks = {check.Parts[0][0]: check for check in gostbench.check_all(doc)}
    before = outcome_of(checks[other])
    edited.Shape = radial()[0].scaled(2)
    doc.recompute()
    assert checks[edited].SphereDiameter.Value == 58
    assert outcome_of(checks[other]) is before


def test_scan_is_one_undo_step(doc):
    bearings = [feature(doc, radial()[0]) for _ in range(2)]
    assert len(gostbench.check_all(doc)) == 2
    doc.undo()
    assert doc.Objects == bearings
    assert not hasattr(bearings[0], "GostStatus")


def test_progress_runs_to_its_end_and_can_cancel(doc):
    features(doc, together(*spread([deep_groove()[0], bracket()])))
    cancelled = scan(doc, lambda done, total: done < total / 4)
    assert (cancelled.cancelled, cancelled.added, gostbench.find_checks(doc)) == (True, [], [])
    steps = []
    assert not scan(doc, lambda *step: steps.append(step)).cancelled
    assert steps == sorted(steps)
    assert steps[-1][0] == steps[-1][1]


def test_too_many_solids_are_refused(doc):
    source = feature(doc, bracket())
    for _ in range(3):
        source = container(doc, [link_array(doc, source, 50)])
    with pytest.raises(gostbench.RecognitionError, match=f"more than {MAX_SOLIDS} solids"):
        gostbench.check_all(doc)


def test_what_is_no_document_is_refused():
    with pytest.raises(gostbench.InputError, match="doc = None"):
        gostbench.check_all(None)
