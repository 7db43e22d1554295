"""Bearings of every type are measured as they were drawn, however they are placed, converted or stored."""

import itertools
import random

import Part
import pytest
from FreeCAD import Vector

from ball_models import BALL_BEARINGS, rings_6205
from bearing_models import balls
from gostbench.calc.errors import RecognitionError
from gostbench.geometry.recognise import recognise_shape
from plain_models import PLAIN_BEARINGS, rings_ge20
from roller_models import ROLLER_BEARINGS
from shapes import Z, approximated, as_nurbs, fused, halved, moved, ring, through_file, together

MODELS = BALL_BEARINGS | ROLLER_BEARINGS | PLAIN_BEARINGS
# The kernel takes seconds over these.
SLOW_TO_CONVERT = ("shielded", "ribbon", "fused", "wire", "pocket_cut", "slot", "screws")


def assert_measured(shape, name, tolerance=1e-3):
    found, expected = recognise_shape(shape), MODELS[name]()[1]
    assert found.check == ("spherical_plain" if name in PLAIN_BEARINGS else "rolling_static")
    assert {key: found.inputs.get(key) for key in expected} == pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize("name", MODELS)
def test_as_drawn(name):
    assert_measured(MODELS[name]()[0], name)


@pytest.mark.parametrize("name", MODELS)
def test_moved(name):
    assert_measured(moved(MODELS[name]()[0], name), name)


@pytest.mark.parametrize("name", [name for name in MODELS if not any(word in name for word in SLOW_TO_CONVERT)])
def test_as_nurbs(name):
    assert_measured(as_nurbs(moved(MODELS[name]()[0], name)), name)


@pytest.mark.parametrize("suffix", [".step", ".iges"])
@pytest.mark.parametrize(
    "name", ["deep_groove_with_rings_in_halves", "tapered", "spherical_roller", "radial", "thrust"]
)
def test_through_a_file(name, suffix, tmp_path):
    assert_measured(through_file(moved(MODELS[name]()[0], name), tmp_path / f"bearing{suffix}"), name)


@pytest.mark.parametrize("name", ["deep_groove", "self_aligning", "tapered", "barrel_roller_single_row", "angular"])
def test_as_approximate_splines(name):
    assert_measured(approximated(MODELS[name]()[0]), name, tolerance=5e-3)


@pytest.mark.parametrize(
    "name", ["deep_groove_sunk_into_plain_rings", "cylindrical_sunk_into_its_rings", "thrust_tapered", "radial"]
)
def test_fused_into_one_solid(name):
    assert_measured(fused(MODELS[name]()[0]), name)


@pytest.mark.parametrize("name", ["deep_groove_flanged", "drawn_cup", "needle_cage_in_two_rows", "rod_end"])
def test_every_solid_cut_in_two(name):
    assert_measured(halved(MODELS[name]()[0]), name)


@pytest.mark.parametrize("name", ["angular_contact", "tapered", "angular"])
def test_mirrored(name):
    assert_measured(MODELS[name]()[0].mirror(Vector(3, 2, 1), Vector(1, 2, 3)), name)


@pytest.mark.parametrize("name", ["deep_groove", "cylindrical_with_undercut_raceway", "drawn_cup", "thrust_ball"])
def test_assembled_with_play(name):
    rng = random.Random(name)
    shifts = (Vector(*(rng.uniform(-0.01, 0.01) for _ in range(3))) for _ in itertools.count())
    shape = together(*map(Part.Shape.translated, MODELS[name]()[0].Solids, shifts))
    # Two rings can each be 0.01 out, and a diameter doubles a radius's error.
    assert_measured(shape, name, tolerance=0.04)


def test_two_bearings_are_not_taken_for_one_with_two_rows():
    bearing, expected = MODELS["deep_groove"]()
    pair = together(bearing, bearing.translated(Z * 15))
    with pytest.raises(RecognitionError, match="several separate sets"):
        recognise_shape(pair)
    found = recognise_shape(pair, "rolling_static")
    assert (found.inputs["row_count"], found.inputs["width"]) == (1, expected["width"])
    assert any("several equal bearings" in note for note in found.notes)


def test_number_of_balls_is_asked_for_where_only_some_are_drawn():
    found = recognise_shape(together(*rings_6205(), *balls(8, 39, 9)[:4]))
    assert "element_count" not in found.inputs
    assert any("Enter element_count" in note for note in found.notes)


def test_more_balls_than_there_is_room_for_are_not_counted():
    found = recognise_shape(together(*rings_6205(), *balls(8, 39, 18)))
    assert "element_count" not in found.inputs
    assert any("overlapping each other" in note for note in found.notes)


def test_missing_ball_is_not_counted():
    found = recognise_shape(together(*rings_6205(), *balls(8, 39, 9)[1:]))
    assert found.inputs["element_count"] == 8
    assert any("unevenly spaced" in note for note in found.notes)


def test_balls_that_do_not_fit_their_rings_give_no_diameter():
    shape = together(*rings_6205(), *balls(4, 39, 9))
    with pytest.raises(RecognitionError, match="do not run between"):
        recognise_shape(shape)
    assert "element_diameter" not in recognise_shape(shape, "rolling_static").inputs


def test_ball_without_a_socket_is_measured_only_when_forced():
    shape = together(rings_ge20()[0], ring(26.4, 35, -6, 6))
    with pytest.raises(RecognitionError):
        recognise_shape(shape)
    assert recognise_shape(shape, "spherical_plain").inputs == {"bore_diameter": 20, "sphere_diameter": 29}
