import json

import Part
import pytest
from FreeCAD import Placement, Vector

from gostbench.calc.errors import RecognitionError
from gostbench.geometry.picked_face import describe_face, find_face
from shapes import as_nurbs, moved, random_placement, ring, together, turned


def plate(*holes):
    """Each hole is (x, diameter)."""
    shape = Part.makeBox(200, 60, 10)
    for x, diameter in holes:
        shape = shape.cut(Part.makeCylinder(diameter / 2, 10, Vector(x, 25, 0)))
    return shape


def shaft(*steps, start=0):
    """Each step is (diameter, length)."""
    corners, z = [(0, start)], start
    for diameter, length in steps:
        corners += [(diameter / 2, z), (diameter / 2, z + length)]
        z += length
    return turned(*corners, (0, z))


def rebuilt_elsewhere(shape, seed=1):
    copy = shape.copy()
    copy.transformShape(random_placement(seed).toMatrix(), True)
    return copy


def face_at(shape, *point):
    vertex = Part.Vertex(Vector(*point))
    return next(index for index, face in enumerate(shape.Faces) if face.distToShape(vertex)[0] < 1e-6)


def hole(shape, x, diameter):
    return face_at(shape, x - diameter / 2, 25, 5)


def follow(before, index, after):
    return find_face(after, json.loads(json.dumps(describe_face(before, index))))


@pytest.mark.parametrize("motion", [moved, rebuilt_elsewhere])
@pytest.mark.parametrize("x", [40, 100, 160])
def test_one_of_three_equal_holes_is_followed_when_the_part_moves(motion, x):
    shape = plate((40, 10), (100, 10), (160, 10))
    assert follow(shape, hole(shape, x, 10), motion(shape)) == hole(shape, x, 10)


def test_a_part_rebuilt_one_pitch_further_keeps_its_hole():
    before = plate((40, 10), (70, 10), (100, 10))
    after = before.copy()
    after.transformShape(Placement(Vector(30, 0, 0), Vector(0, 0, 1), 0).toMatrix(), True)
    assert follow(before, hole(before, 70, 10), after) == hole(after, 100, 10)


def test_the_description_does_not_depend_on_the_placement():
    shape = plate((40, 10), (100, 12))
    index = hole(shape, 100, 12)
    assert describe_face(moved(shape, 3), index) == describe_face(shape, index)


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        pytest.param([(40, 10), (100, 10)], [(40, 14), (100, 10)], (40, 14), id="resized beside its twin"),
        pytest.param([(40, 10), (100, 12)], [(100, 12), (40, 12)], (40, 12), id="resized to the other's size"),
        pytest.param([(40, 10), (100, 10)], [(100, 16), (40, 16)], (40, 16), id="both resized"),
        pytest.param([(40, 10), (100, 10)], [(100, 10), (170, 10)], (170, 10), id="moved past its twin"),
        pytest.param([(40, 10), (160, 10)], [(160, 10), (40, 10)], (40, 10), id="renumbered in a symmetric part"),
        pytest.param([(40, 10), (100, 10)], [(105, 10), (35, 10)], (35, 10), id="pitch changed"),
        pytest.param([(40, 10)], [(20, 10), (40, 10)], (40, 10), id="a twin added"),
    ],
)
@pytest.mark.parametrize("seed", [None, 5])
def test_a_hole_is_followed(before, after, expected, seed):
    old, new = plate(*before), plate(*after)
    placed = new if seed is None else moved(new, seed)
    assert follow(old, hole(old, *before[0]), placed) == hole(new, *expected)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        pytest.param([(40, 10)], [], id="deleted"),
        pytest.param([(40, 10), (100, 10)], [(100, 10)], id="deleted beside its twin"),
        pytest.param([(40, 10), (100, 10)], [(60, 10)], id="one deleted and one moved"),
        pytest.param([(40, 10)], [(100, 14)], id="replaced by another"),
        pytest.param([(40, 10), (100, 12)], [(40, 12), (100, 10)], id="sizes or places swapped"),
        pytest.param([(40, 10), (100, 12)], [(40, 12)], id="another moved into its place"),
        pytest.param([(40, 10)], [(20, 10), (70, 10)], id="moved and doubled"),
    ],
)
def test_a_hole_in_doubt_is_lost(before, after):
    old = plate(*before)
    with pytest.raises(RecognitionError, match="diameter 10 mm"):
        follow(old, hole(old, *before[0]), plate(*after))


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        pytest.param([(20, 20), (30, 30), (22, 20)], (11, 60), id="resized"),
        pytest.param([(20, 60), (30, 30), (20, 20)], (10, 100), id="pushed along"),
        pytest.param([(20, 20), (30, 30), (25, 45)], (12.5, 60), id="resized and lengthened"),
        pytest.param([(20, 20), (30, 30), (20, 15), (16, 20)], (10, 60), id="a step added"),
    ],
)
def test_the_second_of_two_equal_journals_is_followed(steps, expected):
    before, after = shaft((20, 20), (30, 30), (20, 20)), shaft(*steps)
    assert follow(before, face_at(before, 10, 0, 60), after) == face_at(after, expected[0], 0, expected[1])


def test_a_removed_step_does_not_pass_to_its_neighbour():
    before = shaft((20, 20), (24, 20), (28, 20))
    for after in (shaft((24, 20), (28, 20), (32, 20), start=20), shaft((24, 20), (28, 20)), shaft((24, 40), (28, 20))):
        with pytest.raises(RecognitionError):
            follow(before, face_at(before, 10, 0, 10), after)


def test_a_bore_is_followed_past_a_new_groove():
    before = ring(20, 30, 0, 40)
    after = before.cut(ring(18, 23, 10, 14))
    assert follow(before, face_at(before, 10, 0, 20), after) == face_at(after, 10, 0, 30)


def test_a_bore_is_followed_when_it_is_resized_and_rebuilt_elsewhere_at_once():
    before, after = ring(20, 30, 0, 40), ring(22, 30, 0, 40)
    assert follow(before, face_at(before, 10, 0, 20), rebuilt_elsewhere(after)) == face_at(after, 11, 0, 20)


def test_a_filled_bore_does_not_become_the_outside():
    before = ring(20, 30, 0, 40)
    with pytest.raises(RecognitionError):
        follow(before, face_at(before, 10, 0, 20), Part.makeCylinder(10, 40))


def test_of_two_copies_of_a_part_the_picked_one_is_kept():
    bush = ring(20, 30, 0, 40)
    before = together(bush, bush.translated(Vector(100, 0, 0)))
    after = together(bush, ring(24, 30, 0, 40).translated(Vector(100, 0, 0)))
    picked = face_at(before, 110, 0, 20)
    assert follow(before, picked, after) == face_at(after, 112, 0, 20)
    with pytest.raises(RecognitionError):
        follow(before, picked, bush)


def test_a_nurbs_bore_is_followed():
    before, after = as_nurbs(ring(20, 30, 0, 40)), as_nurbs(ring(21, 30, 0, 40))
    assert follow(before, face_at(before, 10, 0, 20), after) == face_at(after, 10.5, 0, 20)


@pytest.mark.parametrize("index", [0, 99])
def test_only_a_cylinder_is_described(index):
    with pytest.raises(RecognitionError, match=f"Face{index + 1}"):
        describe_face(Part.makeBox(1, 2, 3), index)


@pytest.mark.parametrize("description", [{}, {"cylinders": [{"radius": 1}], "picked": 0, "convex": True}])
def test_a_damaged_description_is_refused(description):
    with pytest.raises(RecognitionError, match="damaged"):
        find_face(ring(20, 30, 0, 40), description)
