"""Single flanges and covers. The expected sizes are those that the models were built from."""

import math

import Part
import pytest
from FreeCAD import Vector

import flange_models as m
from gostbench import RecognitionError, calculate
from gostbench.geometry.recognise import recognise_shape
from gostbench.geometry.solids.flanges import flange_shape
from gostbench.standards.flange_joint.bolt_sizes import size_for_hole
from gostbench.standards.flange_joint.catalogue import all_sizes, flange_sizes
from outside_models import assert_matches, entries, load_shape
from shapes import as_nurbs, moved, ring, through_file, together, turned
from trap_models import rods


def standard(flange_type, dn, pn):
    return next(size for size in flange_sizes("pipe", flange_type) if (size.dn, size.pn) == (dn, pn))


@pytest.mark.parametrize("seed", [None, 1, 2])
@pytest.mark.parametrize("entry", entries("flange_joint"))
def test_outside_model(entry, seed):
    shape = load_shape(entry) if seed is None else moved(load_shape(entry), f"{entry['file']}{seed}")
    found = recognise_shape(shape)
    assert_matches(found, entry)
    assert found.inputs == recognise_shape(shape, "flange_joint").inputs
    for label, caption in (("bolt_hole_diameter", "Bolt holes, mm"), ("bore", "Bore, mm")):
        if label in entry["also"]:
            assert found.also[caption] == pytest.approx(entry["also"][label], abs=entry["tol_mm"])


@pytest.mark.parametrize("disguise", ["none", "nurbs", ".step", ".iges", "twice"])
def test_weld_neck(disguise, tmp_path):
    shape = m.weld_neck()
    if disguise.startswith("."):
        shape = through_file(shape, tmp_path / f"flange{disguise}")
    shape = as_nurbs(shape) if disguise == "nurbs" else together(shape, shape.copy()) if disguise == "twice" else shape
    found = m.measured(shape, **m.WELD_NECK, bolt_size="M16", face_type="plain", gasket_outer_diameter=160)
    assert {"bolt_size", "gasket_outer_diameter", "gasket_inner_diameter", "gasket_thickness"} <= found.assumed
    assert sum("assumed" in note for note in found.notes) == 3
    assert all(found.faces[name] for name in m.WELD_NECK)
    assert calculate("flange_joint", **found.inputs, **m.LOADS).passed


def test_fillets_and_the_weld_bevel_are_taken_to_sharp_corners():
    shape = m.weld_neck(hub=[*m.CONE[:2], (56, 63.5), (51.5, 67), (50, 67)])
    circles = [edge for edge in shape.Edges if isinstance(edge.Curve, Part.Circle)]
    corners = [
        e for e in circles if (round(e.Curve.Radius), round(e.Curve.Center.z)) in ((66, 25), (56, 55), (115, 25))
    ]
    m.measured(shape.makeFillet(4, corners), **m.WELD_NECK, hub_fillet_radius=4)


def test_spot_faces_jack_screws_and_a_tapping_are_left_out():
    extras = [*rods(32, 190, 8, 24, 30, start=22.5), *rods(10, 195, 4, -5, 30)]
    tapping = Part.makeCylinder(3, 80, Vector(40, 40, 14), Vector(1, 1, 0))
    m.measured(m.weld_neck().cut(extras).cut(tapping), **m.WELD_NECK)


def test_counterbores_are_not_the_holes():
    m.measured(m.weld_neck().cut(rods(26, 190, 8, 12, 30, start=22.5)), **m.WELD_NECK, bolt_size="M16")


def test_a_counterbore_at_the_weld_thins_the_wall():
    shape = m.weld_neck(hub=[*m.CONE[:3], (51, 67), (51, 57), (50, 54)])
    m.measured(shape, inner_diameter=100, wall_thickness=5, hub_thickness=16)


@pytest.mark.parametrize(
    "hub",
    [
        [(58, 25), (58, 70), (50, 70)],
        [(58, 25), (58, 65), (51.5, 70), (50, 70)],
        [(64, 25), (58, 31), (58, 300), (50, 300)],
    ],
    ids=["plain", "bevelled", "with a fillet weld"],
)
def test_a_long_straight_hub_is_the_wall(hub):
    found = m.measured(m.weld_neck(hub=hub), flange_type="weld_neck", wall_thickness=8, hub_thickness=8)
    assert "hub_length" not in found.inputs and "flange_type" in found.assumed


@pytest.mark.parametrize(
    ("hub", "bore"),
    [
        ([(66, 25), (66, 40), (50, 40)], 100),
        ([(67, 25), (65.5, 40), (50, 40)], 100),
        ([(70, 25), (70, 42), (55, 42), (55, 22), (50, 22)], 110),
    ],
    ids=["slip-on", "with draft", "socket"],
)
def test_a_short_boss_is_not_counted_on(hub, bore):
    found = m.measured(m.weld_neck(hub=hub), flange_type="flat", bore_diameter=bore, plate_thickness=22)
    assert "wall_thickness" not in found.inputs


def test_a_lone_flat_flange_asks_for_the_wall():
    found = m.measured(m.flat_flange(), flange_type="flat", bore_diameter=110, plate_thickness=22)
    with pytest.raises(ValueError) as refusal:
        calculate("flange_joint", **found.inputs, **m.LOADS)
    assert refusal.value.names == ("wall_thickness",)
    assert calculate("flange_joint", **found.inputs, **m.LOADS, wall_thickness=5).inputs["inner_diameter"] == 100


def test_a_pipe_fused_into_the_plate_makes_a_flat_flange():
    shape = m.flat_flange(bore=108).fuse(ring(100, 108, 6, 200))
    m.measured(shape, flange_type="flat", inner_diameter=100, wall_thickness=4)


def test_a_tapered_bore_is_taken_where_the_wall_is_thinnest():
    m.measured(m.weld_neck([(48, 0), *m.RAISED[1:]]), wall_thickness=6)


def test_a_pipe_gives_the_wall():
    found = m.measured(together(m.flat_flange(), ring(100, 108, 5, 200)), inner_diameter=100, wall_thickness=4)
    assert not any("wall_thickness" in note for note in found.notes)


@pytest.mark.parametrize(
    ("face", "face_type", "outer", "inner"),
    [
        (m.RECESS, "male_female", 145, 100),
        (m.TONGUE, "tongue_groove", 144, 124),
        (m.GROOVE, "tongue_groove", 145, 123),
        (m.RING_GROOVE, "ring_joint", 147.2, 124.8),
        ([(50, 3)], "plain", 172, 112),
        ([(50, 0), (60, 0), (61, 1), (62, 0), (68, 0), (69, 1), (70, 0), *m.RAISED[1:]], "plain", 160, 112),
    ],
    ids=["recess", "tongue", "groove", "ring groove", "flat face", "serrated"],
)
def test_the_gasket_is_proposed_from_the_face(face, face_type, outer, inner):
    sizes = {"gasket_outer_diameter": outer, "gasket_inner_diameter": inner}
    m.measured(m.weld_neck(face), **m.WELD_NECK, face_type=face_type, **sizes)


def test_a_standard_flange_gets_the_standard_gasket():
    size = standard("weld_neck", 100, 16)
    found = m.measured(flange_shape(size.flange), **size.inputs())
    assert any("GOST 33259" in note and "recalled" in note for note in found.notes)


def test_holes_give_the_thread_of_every_standard_flange():
    for size in all_sizes():
        assert size_for_hole(size.flange.bolt_hole_diameter).diameter == size.flange.bolt_diameter


@pytest.mark.parametrize(("eighths", "thread"), [(5, "M12"), (6, "M16"), (7, "M20"), (8, "M22"), (9, "M24")])
def test_holes_in_inches_give_a_thread_near_their_bolt(eighths, thread):
    assert size_for_hole(25.4 * eighths / 8).name == thread


def test_flat_covers():
    sizes = {"counterpart": "flat_cover", "cover_rim_thickness": 22, "cover_outer_diameter": 230, "bolt_count": 8}
    assert "flange_type" not in m.measured(m.flat_cover(), **sizes, cover_thickness=25).inputs
    m.measured(m.flat_cover(centre=32), **sizes, cover_thickness=32, gasket_outer_diameter=160)
    m.measured(m.flat_cover().cut(ring(0.001, 14, -1, 30)), **sizes, cover_thickness=25)


def test_spherical_cover():
    sizes = {"cover_thickness": 8, "cover_rim_thickness": 22, "cover_inner_diameter": 100, "cover_crown_radius": 90}
    m.measured(m.spherical_cover(), counterpart="spherical_cover", **sizes, gasket_outer_diameter=160)


def test_a_head_on_a_hub_is_no_cover():
    head = [
        (56, 90),
        ("via", 56 / math.sqrt(2), 90 + 56 / math.sqrt(2)),
        (0, 146),
        (0, 140),
        ("via", 30, 130),
        (50, 90),
    ]
    m.measured(m.weld_neck(hub=[*m.CONE[:2], *head]), flange_type="weld_neck", wall_thickness=6, hub_length=30)


def test_loose_flanges():
    on_collar = m.measured(together(m.collar(), m.loose_ring(14)), **m.LOOSE, plate_thickness=14, bore_diameter=109)
    assert calculate("flange_joint", **on_collar.inputs, **m.LOADS, wall_thickness=4.5).values["ring_lever_arm"] == 24.5
    m.measured(together(ring(109, 160, 8, 14), m.loose_ring(14)), **m.LOOSE, plate_thickness=6)
    stub = {"plate_thickness": 5, "inner_diameter": 100, "wall_thickness": 4}
    m.measured(together(m.loose_ring(5), m.stub_end()), **m.LOOSE, **stub)


def test_a_standard_loose_ring_alone_asks_for_its_collar():
    flange = standard("loose", 100, 16).flange
    sizes = {name: value for name, value in flange.inputs().items() if name.startswith("ring_")}
    found = m.measured(flange_shape(flange).Solids[1], flange_type="loose", **sizes)
    assert "plate_thickness" not in found.inputs and any("collar" in note for note in found.notes)


def test_a_nozzle_on_its_vessel():
    shell = ring(500, 520, -300, 300).rotated(Vector(), Vector(1, 0, 0), 90).translated(Vector(0, 0, 400))
    nozzle = m.weld_neck(hub=[*m.CONE[:2], (56, 160), (50, 160)])
    m.measured(nozzle.fuse(shell), flange_type="weld_neck", wall_thickness=6, hub_length=30, plate_thickness=22)


def test_a_spool_with_like_ends_is_read_by_one():
    found = m.measured(m.spool(22), flange_type="weld_neck", plate_thickness=22, hub_length=30, wall_thickness=6)
    assert any("2 flanges" in note for note in found.notes)


def test_a_spool_with_unlike_ends_needs_a_picked_face():
    shape = m.spool(15)
    with pytest.raises(RecognitionError, match="2 flanges that differ"):
        recognise_shape(shape)
    far = max(range(len(shape.Faces)), key=lambda index: shape.Faces[index].CenterOfMass.z)
    found = recognise_shape(shape, picked=[far])
    assert (found.inputs["plate_thickness"], found.picked) == (15, (far,))


def test_a_missing_hole_is_refused():
    shape = turned(*m.RAISED, *m.RIM, *m.CONE).cut(rods(18, 190, 8, -1, 30)[1:])
    with pytest.raises(RecognitionError, match="7 bolt holes are not evenly spaced"):
        recognise_shape(shape, "flange_joint")


def test_a_known_flange_is_measured_however_thin():
    shape = m.drilled(turned(*m.RAISED, (115, 3), (115, 5), (66, 5), *m.CONE[1:]))
    assert recognise_shape(shape, "flange_joint").inputs["plate_thickness"] == 2


@pytest.mark.parametrize("build", m.TRAPS, ids=lambda build: build.__name__)
def test_other_drilled_parts_are_not_flanges(build):
    try:
        check = recognise_shape(moved(build())).check
    except RecognitionError:
        check = None
    assert check != "flange_joint"
