"""The size of a fit comes from a picked face, or from the one diameter that can be meant."""

import Part
import pytest
from FreeCAD import Vector

from bushing_models import NO_BUSHINGS, block, drilled, shaft, sleeve
from gostbench.calc.errors import NothingMeasured, RecognitionError
from gostbench.geometry.recognise import recognise_shape
from shapes import moved, ring, together


def stepped():
    return shaft(30, 0, 40).fuse(shaft(42, 40, 90))


def faces(shape, *diameters):
    radii = [face.Surface.Radius if isinstance(face.Surface, Part.Cylinder) else 0 for face in shape.Faces]
    return [radii.index(diameter / 2) for diameter in diameters]


@pytest.mark.parametrize(
    ("shape", "size"),
    [
        (sleeve().cut(drilled(6)), 40),
        (together(block(50), sleeve(), shaft(39.9)), 40),
        (together(ring(40.05, 50, 0, 30), shaft(40)), 40),
        (together(block(50), shaft(50)), 50),
        (block(50), 50),
        (shaft(20), 20),
        (NO_BUSHINGS["flanged hub"](), 40),
        (NO_BUSHINGS["keyed spacer"](), 40),
        (together(ring(25, 32, 0, 15), ring(45, 52, 0, 15)), 25),
    ],
)
def test_size_without_a_pick(shape, size):
    found = recognise_shape(moved(shape), "iso_fit")
    assert (found.inputs, found.picked) == ({"nominal_size": size}, ())


@pytest.mark.parametrize(
    "shape",
    [
        stepped(),
        stepped().cut(shaft(8, -1, 15)),
        block(30).cut(shaft(12).translated(Vector(28, 0, 0))),
        NO_BUSHINGS["counterbored spacer"](),
    ],
    ids=["stepped shaft", "with a centre hole", "two holes", "stepped bore"],
)
def test_rival_diameters_need_a_pick(shape):
    with pytest.raises(NothingMeasured, match="Pick the cylindrical face"):
        recognise_shape(shape, "iso_fit")


@pytest.mark.parametrize(("shape", "size"), [(stepped(), 30), (stepped(), 42), (sleeve(), 50)])
def test_picked_face_gives_the_size(shape, size):
    picked = faces(shape, size)
    found = recognise_shape(shape, "iso_fit", picked)
    assert (found.inputs, found.picked) == ({"nominal_size": size}, tuple(picked))


def test_click_on_an_end_face_is_not_kept():
    found = recognise_shape(sleeve(), "iso_fit", faces(sleeve(), 0))
    assert (found.inputs, found.picked) == ({"nominal_size": 40}, ())


def test_picked_pair_tells_its_interference():
    shape = together(block(50), ring(40, 50.06, -20, 20))
    found = recognise_shape(shape, "iso_fit", faces(shape, 50, 50.06))
    assert found.inputs == {"nominal_size": 50}
    assert "interference of 60 µm" in found.notes[0]


def test_picked_faces_that_make_no_fit_are_refused():
    with pytest.raises(RecognitionError, match="30; 42 mm"):
        recognise_shape(stepped(), "iso_fit", faces(stepped(), 30, 42))
