"""Shapes that are empty, open or too large are refused with the cause."""

import Part
import pytest
from FreeCAD import Vector

from gostbench.calc.errors import RecognitionError
from gostbench.geometry.model import MAX_FACES
from gostbench.geometry.recognise import recognise_shape
from shapes import ring


@pytest.mark.parametrize(
    "build",
    [
        Part.Shape,
        lambda: Part.Compound([]),
        lambda: Part.makeCircle(5),
        lambda: Part.makePlane(5, 5),
        lambda: Part.Plane().toShape(),
        lambda: Part.Shell(ring(20, 30, 0, 20).Faces[:3]),
    ],
    ids=["null", "empty", "edge", "face", "infinite face", "open shell"],
)
def test_shape_without_a_body(build):
    with pytest.raises(RecognitionError, match="no solid"):
        recognise_shape(build())


def test_too_many_faces():
    box, count = Part.makeBox(1, 1, 1), MAX_FACES // 6 + 1
    shape = Part.Compound([box.translated(Vector(2 * i, 0, 0)) for i in range(count)])
    with pytest.raises(RecognitionError, match=f"has {6 * count} faces; at most {MAX_FACES}"):
        recognise_shape(shape)


def test_unknown_check_names_those_that_are_measured():
    with pytest.raises(RecognitionError, match=r"check = gear.*rolling_static"):
        recognise_shape(ring(20, 30, 0, 20), "gear")
