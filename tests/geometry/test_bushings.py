"""Bushings are measured with their oil feeds, shafts and housings, and other parts with a bore are refused."""

import math

import pytest
from FreeCAD import Vector

import gostbench
from bushing_models import BUSHINGS, NO_BUSHINGS, PLAIN, block, chamfered, drilled, halves, shaft, shell, sleeve, slot
from gostbench.calc.errors import RecognitionError
from gostbench.geometry.recognise import recognise_shape
from outside_models import assert_matches, entries, load_shape
from shapes import as_nurbs, moved, random_placement, ring, through_file, together
from trap_models import rods

RUNNING = {"radial_load": 2000, "shaft_speed": 600, "fit": "H7/e8"}


def face_of(shape, diameter):
    return next(i for i, face in enumerate(shape.Faces) if getattr(face.Surface, "Radius", 0) == diameter / 2)


def notes_of(found):
    return " ".join(found.notes)


@pytest.mark.parametrize("seed", [None, 1, 2, 3])
@pytest.mark.parametrize("entry", entries("journal_bearing"))
def test_outside_bushing(entry, seed):
    shape = load_shape(entry) if seed is None else moved(load_shape(entry), f"{entry['file']}{seed}")
    found = recognise_shape(shape)
    assert_matches(found, entry)
    assert "irregular_bore" not in found.inputs
    labelled = {"bore_diameter": entry["expect"]["bearing_diameter"]}
    labelled |= {"outer_diameter": entry["also"]["outside_diameter"], "length": entry["also"]["overall_length"]}
    assert recognise_shape(shape, "wood_bearing").inputs == pytest.approx(labelled, abs=entry["tol_mm"])
    assert recognise_shape(shape, "iso_fit").inputs == {"nominal_size": labelled["bore_diameter"]}


@pytest.mark.parametrize("entry", entries("journal_bearing"))
def test_outside_bushing_as_nurbs(entry):
    assert_matches(recognise_shape(moved(as_nurbs(load_shape(entry)))), entry)


@pytest.mark.parametrize("name", BUSHINGS)
def test_bushing_is_measured(name):
    build, differences = BUSHINGS[name]
    shape = build()
    for each in (shape, moved(as_nurbs(shape), name)):
        found = recognise_shape(each)
        assert found.check == "journal_bearing"
        assert found.inputs == pytest.approx(PLAIN | differences, abs=0.03)
    result = gostbench.calculate(found.check, **found.inputs, **RUNNING)
    assert ("part_covered" in result.criteria) == ("irregular_bore" in differences)


@pytest.mark.parametrize("name", ["hole", "pockets on a ring groove", "half shell with pockets"])
@pytest.mark.parametrize("suffix", [".step", ".iges"])
def test_bushing_from_a_file(name, suffix, tmp_path):
    build, differences = BUSHINGS[name]
    shape = through_file(build(), tmp_path / f"bushing{suffix}")
    assert recognise_shape(shape).inputs == pytest.approx(PLAIN | differences, abs=0.03)


@pytest.mark.parametrize("name", NO_BUSHINGS)
def test_other_part_is_refused(name):
    shape = NO_BUSHINGS[name]()
    with pytest.raises(RecognitionError):
        recognise_shape(moved(shape, name))


def test_axial_groove_with_a_wide_hole_is_a_pocket():
    found = recognise_shape(sleeve().cut([slot(3, 0, 21.5, -15, 15), drilled(10)]))
    assert (found.inputs["feed"], found.inputs["pocket_width"], found.inputs["pocket_depth"]) == (
        "pocket_side",
        30,
        1.5,
    )
    assert "irregular_bore" not in found.inputs


def test_axis_passes_through_the_middle_of_the_bore():
    point, direction = recognise_shape(moved(sleeve(), 5)).axis
    placement = random_placement(5)
    assert (Vector(*point) - placement.Base).Length < 1e-6
    assert abs(Vector(*direction).dot(placement.Rotation.multVec(Vector(0, 0, 1)))) == pytest.approx(1)


def test_place_of_a_hole_is_marked_as_assumed():
    found = recognise_shape(BUSHINGS["hole"][0]())
    assert found.assumed == {"feed"}
    assert "loaded zone" in notes_of(found)


@pytest.mark.parametrize(
    ("name", "words"),
    [("half shell with a hole at the crown", "near its middle"), ("wrapped, with a slit", "slit")],
)
def test_what_the_calculation_leaves_out_is_said(name, words):
    assert words in notes_of(recognise_shape(BUSHINGS[name][0]()))


def test_modelled_clearance_is_measured():
    found = recognise_shape(moved(together(shaft(39.92), sleeve())))
    assert found.inputs == PLAIN | {"diametral_clearance": 0.08}


@pytest.mark.parametrize(("diameter", "words"), [(40, "comes from the fit"), (40.03, "interference of 30 µm")])
def test_shaft_without_clearance_asks_for_a_fit(diameter, words):
    found = recognise_shape(together(sleeve(), shaft(diameter)))
    assert found.inputs == PLAIN
    assert words in notes_of(found)
    with pytest.raises(gostbench.InputError, match="give a fit"):
        gostbench.calculate(found.check, **found.inputs, radial_load=1000, shaft_speed=500)


def test_journal_is_the_step_of_the_shaft_that_lies_in_the_bore():
    stepped = shaft(39.9, -22, 22).fuse([shaft(48, 22, 90), shaft(39, -120, -22)])
    assert recognise_shape(together(stepped, sleeve())).inputs["diametral_clearance"] == 0.1


def test_journal_may_rest_on_its_bore():
    shape = together(sleeve(), shaft(39.8).translated(Vector(0.1, 0, 0)))
    assert recognise_shape(moved(shape)).inputs == PLAIN | {"diametral_clearance": 0.2}


def test_thrust_washer_on_the_shaft_is_passed_over():
    shape = together(sleeve(), ring(40.5, 64, 20, 23), shaft(39.9))
    assert recognise_shape(moved(shape)).inputs == PLAIN | {"diametral_clearance": 0.1}


def test_collar_that_is_a_solid_of_its_own_is_passed_over():
    assert recognise_shape(moved(together(sleeve(), ring(40, 64, 20, 24)))).inputs == PLAIN


def test_bushing_in_a_flanged_housing_is_no_flange():
    housing = ring(50, 72, -20, 20).fuse(ring(50, 130, -20, -8)).cut(rods(11, 105, 4, -30, 0))
    assert recognise_shape(moved(together(housing, sleeve()))).inputs["bearing_diameter"] == 40


def test_short_journal_shortens_the_bearing():
    found = recognise_shape(together(sleeve(), shaft(39.9, -5, 60)))
    assert found.inputs["bearing_width"] == 25
    assert "25 mm of the bore's 40 mm" in notes_of(found)


def test_groove_in_the_journal_is_outside_the_standard():
    found = recognise_shape(together(sleeve(), shaft(39.9).cut(ring(36, 50, -3, 3))))
    assert found.inputs["irregular_bore"]


@pytest.mark.parametrize("journal", [shaft(39.9), ring(30, 39.9, -50, 50)], ids=["solid", "hollow"])
@pytest.mark.parametrize("bushing", [sleeve, halves])
def test_bushing_is_told_from_its_shaft_and_round_housing(bushing, journal):
    found = recognise_shape(moved(together(ring(49.96, 80, -20, 20), journal, bushing())))
    area = math.pi / 2 * (80**2 - 49.96**2) + math.pi * 80 * 40
    assert found.inputs == pytest.approx(PLAIN | {"diametral_clearance": 0.1, "housing_area": area}, rel=1e-5)
    assert "interference of 40 µm" in notes_of(found)


def test_hollow_shaft_is_no_bushing():
    assert recognise_shape(together(ring(30, 39.9, -50, 50), sleeve())).inputs["bearing_diameter"] == 40


def test_chamfered_bushing_in_a_round_housing():
    assert recognise_shape(together(chamfered(), ring(50, 70, -20, 20))).inputs["bearing_width"] == 38


def test_joint_of_a_split_housing_gives_off_no_heat():
    cap = block(50).common(slot(200, 0, 100, -50, 50))
    bolt = shaft(8).translated(Vector(30, 32, 0))
    found = recognise_shape(together(halves(), cap, block(50).cut(cap), bolt))
    assert found.inputs["housing_area"] == pytest.approx(4 * 80 * 40 + 2 * (80**2 - math.pi * 25**2), rel=1e-4)


def test_machine_frame_is_not_taken_for_the_cooling_area():
    frame = slot(900, -450, 450, -20, 20).cut(shaft(50))
    found = recognise_shape(together(sleeve(), frame))
    assert found.inputs == PLAIN
    assert "too large" in notes_of(found)


def test_two_bushings_are_not_guessed_between():
    pair = together(sleeve(), ring(40, 50, 60, 90), shaft(39.9, -50, 120))
    with pytest.raises(RecognitionError):
        recognise_shape(pair)
    with pytest.raises(RecognitionError, match="2 bushings"):
        recognise_shape(pair, "journal_bearing")


def test_forced_check_measures_any_bore_and_says_so():
    found = recognise_shape(block(50), "journal_bearing")
    assert found.inputs == PLAIN | {"bearing_diameter": 50}
    assert "does not look like a bushing" in notes_of(found)
    assert recognise_shape(NO_BUSHINGS["keyed spacer"](), "journal_bearing").inputs["irregular_bore"]


def test_forced_check_takes_a_picked_bore():
    rod = slot(70, -40, 140, -15, 15).cut([shaft(50), shaft(24).translated(Vector(110, 0, 0))])
    face = face_of(rod, 24)
    found = recognise_shape(rod, "journal_bearing", [face])
    assert (found.inputs["bearing_diameter"], found.inputs["bearing_width"], found.picked) == (24, 30, (face,))


def test_two_bores_of_a_fork_are_not_one_grooved_bearing():
    fork = block(30).cut(slot(100, -30, 50, -8, 8))
    assert recognise_shape(fork, "journal_bearing").inputs == PLAIN | {"bearing_diameter": 30, "bearing_width": 12}


@pytest.mark.parametrize("check", [None, "journal_bearing", "wood_bearing"])
def test_click_on_a_bushings_oil_hole_means_nothing(check):
    shape = BUSHINGS["hole"][0]()
    found = recognise_shape(shape, check, [face_of(shape, 6)])
    assert (found.inputs, found.picked) == (recognise_shape(shape, check).inputs, ())


def test_wood_is_measured_over_its_whole_length_at_its_seat():
    expected = {"bore_diameter": 40, "outer_diameter": 50, "length": 40}
    for shape in (chamfered(), BUSHINGS["collar"][0](), together(block(50), sleeve(), shaft(40))):
        assert recognise_shape(moved(shape), "wood_bearing").inputs == expected
    assert "shell of 180°" in notes_of(recognise_shape(shell(), "wood_bearing"))


def test_wood_tells_the_fits_as_modelled():
    notes = notes_of(recognise_shape(together(block(49.8), sleeve(), shaft(39.7)), "wood_bearing"))
    assert "clearance of 300 µm" in notes
    assert "interference of 200 µm" in notes
