"""Assembled joints. The expected sizes are those that the models were built from."""

import Part
import pytest
from FreeCAD import Vector

import flange_models as m
from gostbench import RecognitionError, calculate
from gostbench.geometry.recognise import recognise_shape
from shapes import ORIGIN, as_nurbs, fused, moved, ring, through_file, together, turned

GASKET = {"gasket_outer_diameter": 150, "gasket_inner_diameter": 112, "gasket_thickness": 2}
FLANGE = m.weld_neck()
PAIR = together(FLANGE, m.mate(FLANGE), m.gasket())


def of_the_second(inputs):
    return {f"second_{name}": value for name, value in inputs.items() if not name.startswith("bolt_")}


@pytest.mark.parametrize("disguise", ["none", ".step", "nurbs"])
def test_a_whole_joint_leaves_nothing_to_assume(disguise, tmp_path):
    shape = together(PAIR, *m.studs(-27, 25))
    if disguise != "none":
        shape = as_nurbs(shape) if disguise == "nurbs" else through_file(shape, tmp_path / "joint.step")
    bolts = {"bolt_size": "M16", "fastener_type": "stud", "bolt_grip_length": 52}
    found = m.measured(shape, **m.WELD_NECK, **of_the_second(m.WELD_NECK), **GASKET, **bolts)
    assert not found.assumed and not found.notes and found.complete
    assert calculate("flange_joint", **found.inputs, **m.LOADS).passed


def test_bolts_and_washers():
    shape = together(PAIR, *m.bolts_with_washers(-27, 25))
    m.measured(shape, bolt_size="M16", fastener_type="bolt", washer_thickness=3, bolt_grip_length=58)


def test_modelled_bolts_win_over_the_holes():
    assert "bolt_size" not in m.measured(together(PAIR, *m.studs(-27, 25, 12)), bolt_size="M12").assumed


def test_a_waist_gives_the_section():
    m.measured(together(PAIR, *m.studs(-27, 25, waist=12)), bolt_size="M16", bolt_root_area=113.1)


def test_a_thread_outside_the_table_gets_a_section_on_the_safe_side():
    found = m.measured(together(PAIR, *m.studs(-27, 25, 12.7)), bolt_diameter=12.7)
    # ASME B1.1: a 1/2-13 UNC thread has 0.1257 in² at its root.
    assert 0.95 < found.inputs["bolt_root_area"] / (0.1257 * 25.4**2) <= 1
    assert "bolt_root_area" in found.assumed


def test_one_modelled_bolt_stands_for_all():
    found = m.measured(together(PAIR, *m.studs(-27, 25)[::8]), bolt_count=8, bolt_grip_length=52)
    assert any("1 of the 8" in note for note in found.notes)


@pytest.mark.parametrize(("gap", "thickness"), [(0, 2), (3, 3), (10, 2)])
def test_without_gasket_and_bolts_both_are_assumed(gap, thickness):
    shape = together(FLANGE, m.mate(FLANGE, at=-gap))
    found = m.measured(shape, gasket_thickness=thickness, bolt_grip_length=50 + thickness, bolt_size="M16")
    assert {"bolt_size", "gasket_outer_diameter", "gasket_thickness"} <= found.assumed


@pytest.mark.parametrize(
    "wide", [ring(90, 170, -2, 0), m.drilled(ring(90, 230, -2, 0))], ids=["overhanging", "full face"]
)
def test_only_the_area_in_contact_counts(wide):
    narrow_face = m.weld_neck([(50, 0), (76, 0), (76, 3)])
    shape = together(FLANGE, m.mate(narrow_face), wide)
    m.measured(shape, gasket_outer_diameter=152, gasket_inner_diameter=100, gasket_thickness=2)


def test_a_full_face_gasket_on_flat_faces_is_refused_by_the_calculation():
    flange = m.weld_neck([(50, 3)])
    found = m.measured(together(flange, m.mate(flange, at=4), m.drilled(ring(100, 230, 1, 3))))
    with pytest.raises(ValueError, match=r"gasket_outer_diameter.*inside the bolts"):
        calculate("flange_joint", **found.inputs, **m.LOADS)


def test_the_rings_of_a_spiral_wound_gasket_do_not_seal():
    rings = ring(104, 120, -3.5, -1), ring(120, 148, -4.5, 0), ring(148, 172, -3.5, -1)
    shape = together(FLANGE, m.mate(FLANGE, at=-4.5), *rings)
    m.measured(shape, gasket_outer_diameter=148, gasket_inner_diameter=120, gasket_thickness=4.5)


@pytest.mark.parametrize("modelled", [True, False])
@pytest.mark.parametrize(
    ("faces", "face_type", "inner"),
    [((m.SPIGOT, m.RECESS), "male_female", 100), ((m.GROOVE, m.TONGUE), "tongue_groove", 124)],
    ids=["spigot", "groove"],
)
def test_stepped_faces(faces, face_type, inner, modelled):
    first, second = map(m.weld_neck, faces)
    shape = together(first, m.mate(second, at=-1), *[ring(inner, 144, -1, 0)] * modelled)
    sizes = {"gasket_outer_diameter": 144, "gasket_inner_diameter": inner, "gasket_thickness": 1}
    m.measured(shape, face_type=face_type, **sizes, plate_thickness=22, second_plate_thickness=22)


@pytest.mark.parametrize(
    ("shape", "section"),
    [
        ("oval", [(62.5, -4), ("via", 68, 1.5), (73.5, -4), (73.5, -10), ("via", 68, -15.5), (62.5, -10)]),
        ("octagonal", [(62.5, -3), (64, 1), (72, 1), (73.5, -3), (73.5, -11), (72, -15), (64, -15), (62.5, -11)]),
    ],
)
def test_ring_joints(shape, section):
    flange = m.weld_neck(m.RING_GROOVE)
    joint = together(flange, m.mate(flange, at=-14), turned(*section))
    sizes = {"gasket_outer_diameter": 147, "gasket_inner_diameter": 125, "bolt_grip_length": 64}
    found = m.measured(joint, face_type="ring_joint", gasket_shape=shape, **sizes)
    result = calculate("flange_joint", **found.inputs, **m.LOADS | {"gasket_material": "ring_soft_steel"})
    assert result.values["gasket_design_diameter"] == pytest.approx(136)


@pytest.mark.parametrize("cover_first", [True, False])
@pytest.mark.parametrize(
    ("cover", "kind"), [(m.flat_cover, "flat_cover"), (m.spherical_cover, "spherical_cover")], ids=["flat", "dome"]
)
def test_a_cover_is_the_counterpart(cover, kind, cover_first):
    parts = [FLANGE, m.gasket(), m.mate(cover())][:: -1 if cover_first else 1]
    found = m.measured(together(*parts), **m.WELD_NECK, **GASKET, counterpart=kind, cover_rim_thickness=22)
    assert "cover_compliance" in calculate("flange_joint", **found.inputs, **m.LOADS).values


def test_a_mixed_joint_borrows_no_hub():
    shape = together(FLANGE, m.gasket(), m.mate(m.flat_flange(), ring(101, 109, 4, 150)))
    second = {"flange_type": "flat", "inner_diameter": 101, "wall_thickness": 4}
    found = m.measured(shape, **m.WELD_NECK, **GASKET, **of_the_second(second))
    assert calculate("flange_joint", **found.inputs, **m.LOADS).values["second_hub_thickness_ratio"] == 1


def test_a_second_pipe_that_is_not_modelled_is_said_to_be_assumed():
    found = m.measured(together(FLANGE, m.gasket(), m.mate(m.flat_flange())), second_bore_diameter=110)
    assert any("second_wall_thickness" in note for note in found.notes)
    assert calculate("flange_joint", **found.inputs, **m.LOADS).inputs["second_inner_diameter"] == 98


def test_loose_flanges():
    shape = together(m.stub_end(), m.loose_ring(5), m.gasket(), m.mate(m.collar(), m.loose_ring(14)))
    second = of_the_second(m.LOOSE | {"plate_thickness": 14})
    m.measured(shape, **m.LOOSE, plate_thickness=5, wall_thickness=4, **second, **GASKET, bolt_grip_length=61)


@pytest.mark.parametrize("gaskets", [True, False])
@pytest.mark.parametrize(
    "insert",
    [m.tubesheet(-32), ring(40, 165, -32, -2), m.drilled(ring(100, 230, -32, -2))],
    ids=["tubesheet", "orifice", "drilled spacer"],
)
def test_an_insert(insert, gaskets):
    shape = together(FLANGE, insert, m.mate(FLANGE, at=-34), *[m.gasket(), m.gasket(-34)] * gaskets)
    sizes = GASKET if gaskets else {"gasket_thickness": 2}
    m.measured(shape, **m.WELD_NECK, insert_thickness=30, bolt_grip_length=84, **sizes)


def test_pipes_and_a_liner_are_no_inserts():
    shape = together(PAIR, ring(100, 112, 67, 300), ring(100, 112, -300, -69), ring(94, 100, -300, 300))
    assert "insert_thickness" not in m.measured(shape, **m.WELD_NECK, **GASKET).inputs


def test_parts_placed_by_hand():
    second = m.mate(FLANGE).rotated(ORIGIN, Vector(1, 1, 0), 0.1).translated(Vector(0.3, 0.2, 0))
    m.measured(together(FLANGE, second, m.gasket().translated(Vector(-0.4, 0, 0))), second_hub_length=30, **GASKET)


def test_one_flange_with_its_gasket():
    assert "gasket_thickness" not in m.measured(together(FLANGE, m.gasket()), **m.WELD_NECK, **GASKET).assumed


@pytest.mark.parametrize("forced", [None, "flange_joint"])
@pytest.mark.parametrize(
    ("other", "words"),
    [
        (lambda: m.mate(m.weld_neck(count=12)), ["8 holes on a 190 mm", "12 holes on a 190 mm"]),
        (lambda: m.mate(m.weld_neck(circle=195)), ["8 holes on a 190 mm", "8 holes on a 195 mm"]),
        (lambda: m.mate(FLANGE, at=134), ["do not look at each other"]),
        (lambda: FLANGE.translated(Vector(0, 0, -70)), ["do not look at each other"]),
        (lambda: m.mate(FLANGE, at=-60), ["60 mm apart"]),
        (lambda: m.mate(FLANGE, at=2), ["2 mm into each other"]),
        (lambda: FLANGE.translated(Vector(300, 0, 0)), ["not on one axis"]),
        (lambda: together(m.mate(FLANGE), PAIR.translated(Vector(0, 0, 200))), ["4 flanges"]),
    ],
    ids=["count", "circle", "hub to hub", "stacked", "apart", "overlapping", "side by side", "two joints"],
)
def test_flanges_that_make_no_joint_are_refused(other, words, forced):
    with pytest.raises(RecognitionError) as refusal:
        recognise_shape(moved(together(FLANGE, other())), forced)
    assert all(word in str(refusal.value) for word in words), refusal.value


def test_two_covers_are_refused():
    with pytest.raises(RecognitionError, match="covers"):
        recognise_shape(together(m.flat_cover(), m.mate(m.flat_cover())))


@pytest.mark.parametrize(("outer", "in_contact"), [(150, 150), (166, 160)], ids=["narrow", "overhanging"])
def test_the_waist_of_a_fused_joint_is_its_gasket(outer, in_contact):
    shape = fused(together(FLANGE, m.mate(FLANGE), ring(112, outer, -2, 0)))
    sizes = GASKET | {"gasket_outer_diameter": in_contact, "bolt_grip_length": 52}
    found = m.measured(shape, **m.WELD_NECK, **of_the_second(m.WELD_NECK), **sizes)
    assert not found.assumed & set(GASKET)


def test_a_joint_fused_without_a_gasket_gets_one_proposed():
    shape = fused(together(FLANGE, m.mate(FLANGE, at=0))).removeSplitter()
    found = m.measured(shape, **m.WELD_NECK, second_plate_thickness=22, gasket_outer_diameter=160, bolt_grip_length=52)
    assert set(GASKET) <= found.assumed


def test_studs_fused_into_a_joint_give_their_size():
    assert "bolt_size" not in m.measured(fused(together(PAIR, *m.studs(-27, 25, 12))), bolt_size="M12").assumed


def test_a_fused_tongue_and_groove_are_refused():
    parts = m.weld_neck(m.GROOVE), m.mate(m.weld_neck(m.TONGUE), at=-1), ring(124, 144, -1, 0)
    with pytest.raises(RecognitionError, match="fused"):
        recognise_shape(fused(together(*parts)), "flange_joint")


def test_two_fused_plates_are_not_one_of_twice_the_thickness():
    flange = m.weld_neck([(50, 3)], [(66, 25), (56, 55), (50, 55)])
    with pytest.raises(RecognitionError):
        recognise_shape(fused(together(flange, m.mate(flange, at=6))).removeSplitter())


def test_a_gasket_seals_without_its_tab():
    tab = Part.makeBox(60, 10, 2, Vector(70, -5, -2))
    m.measured(together(FLANGE, m.mate(FLANGE), m.gasket().fuse(tab).removeSplitter()), **GASKET)


def test_bolts_far_thinner_than_their_holes_are_not_overlooked():
    assert "bolt_size" not in m.measured(together(PAIR, *m.studs(-27, 25, 10)), bolt_size="M10").assumed


def test_bolts_that_fill_their_holes_are_doubted():
    assert any("fill their holes" in note for note in m.measured(together(PAIR, *m.studs(-27, 25, 18))).notes)


def test_studs_are_measured_where_they_overlap_tapped_holes():
    shape = together(FLANGE, m.gasket(), m.mate(m.weld_neck(hole=13.8)), *m.studs(-27, 25))
    assert "bolt_size" not in m.measured(shape, bolt_size="M16").assumed


def test_a_loose_ring_drawn_off_its_collar_is_pulled_home():
    shape = together(m.stub_end(), m.loose_ring(20), m.gasket(), m.mate(FLANGE))
    m.measured(shape, **m.LOOSE, plate_thickness=5, bolt_grip_length=52)


def test_a_spacer_of_the_plates_own_bore_is_no_collar():
    plate = m.drilled(ring(100, 230, 0, 22))
    m.measured(together(plate, ring(100, 160, -60, 0), m.mate(plate, at=-60)), flange_type="flat", insert_thickness=60)


def test_a_thinned_cover_is_not_taken_for_a_gasket():
    cover = m.drilled(turned((0, 0), (115, 0), (115, 3), (0, 3)))
    found = recognise_shape(together(FLANGE, m.gasket(), m.mate(cover)), "flange_joint")
    assert (found.inputs["counterpart"], found.inputs["cover_thickness"]) == ("flat_cover", 3)


@pytest.mark.parametrize(
    "other", [lambda: turned(*m.RAISED, *m.RIM, *m.CONE), m.square_plate], ids=["undrilled", "square"]
)
def test_a_mate_that_cannot_be_read_is_not_passed_over(other):
    with pytest.raises(RecognitionError, match="no round plate"):
        recognise_shape(together(FLANGE, m.gasket(), m.mate(other())), "flange_joint")


def test_a_cover_whose_plug_goes_into_the_bore():
    cover = m.drilled(turned((0, -20), (49, -20), (49, 0), *m.RAISED[1:], *m.RIM, (0, 25)))
    m.measured(together(FLANGE, m.gasket(), m.mate(cover)), **GASKET, cover_thickness=45, cover_rim_thickness=22)


def test_a_thick_gasket_is_no_insert():
    found = m.measured(together(FLANGE, ring(112, 150, -8, 0), m.mate(FLANGE, at=-8)), gasket_thickness=8)
    assert "insert_thickness" not in found.inputs


def test_a_joint_between_two_spools_is_told_from_their_far_ends():
    m.measured(together(m.spool(15), m.gasket(), m.mate(m.spool(18))), plate_thickness=22, second_plate_thickness=22)


def test_the_narrow_lip_of_a_groove_is_no_serration():
    groove = m.weld_neck([(50, -3), (61.5, -3), (61.5, 0), (72.5, 0), (72.5, -3), (75, -3), (75, 0), (115, 0)])
    shape = together(groove, m.mate(m.weld_neck(m.TONGUE), at=-1), ring(124, 144, -1, 0))
    m.measured(shape, face_type="tongue_groove", gasket_outer_diameter=144, gasket_inner_diameter=124)
