"""From parameters to a solid, and from the bare solid back. GOSTBENCH_ALL_SIZES=1 takes every size of the tables."""

import itertools
import os
import random

import pytest

import gostbench
from gostbench.document.parts.flanges import drawable_faces
from gostbench.document.parts.kinds import get_kind
from gostbench.standards.flange_joint.catalogue import all_sizes
from gostbench.standards.rolling_static import sizes as rolling_sizes
from gostbench.standards.rolling_static.bearing_types import BEARING_TYPES
from gostbench.standards.spherical_plain import sizes as spherical_sizes
from shapes import moved

ALL_SIZES = bool(os.environ.get("GOSTBENCH_ALL_SIZES"))
ENVELOPE = ("bore_diameter", "outside_diameter", "width")
SERVICE = {"pressure": 0.3, "flange_material": "20", "bolt_material": "35", "gasket_material": "paronite"}
STEEL = 7850e-9  # kg/mm³


def sample(items, count):
    return list(items) if ALL_SIZES else random.Random(0).sample(list(items), count)


def flanges(count):
    """Of each type of each family."""
    groups = itertools.groupby(all_sizes(), lambda size: (size.family, size.flange.flange_type))
    return [size for _, sizes in groups for size in sample(sizes, count)]


def flange_id(size):
    return f"{size.family}-{size.flange.flange_type}-{size.dn}-{size.pn}"


def flange_size(size, face=None):
    return {"flange_type": size.flange.flange_type, "dn": size.dn, "pn": size.pn, "face": face or size.flange.face}


def built(name, given):
    kind = get_kind(name)
    values = kind.complete(given)
    shape = kind.shape(values)
    assert shape.isValid() and all(solid.Volume > 0 for solid in shape.Solids)
    return shape, kind.recognition(values, kind.checks[0])


def assert_measured_as_built(shape, read, not_drawn=()):
    measured = gostbench.recognise(moved(shape))
    assert measured.check == read.check
    expected = {name: value for name, value in read.inputs.items() if name not in ("designation", *not_drawn)}
    assert set(expected) <= set(measured.inputs)
    assert {name: measured.inputs[name] for name in expected} == pytest.approx(expected, abs=1e-3)
    return measured


def assert_flange_measured_as_built(shape, read):
    """The pipe of a flat or loose flange is not drawn, and neither is a single flange's gasket."""
    pipe = () if read.inputs["flange_type"] == "weld_neck" else ("inner_diameter", "wall_thickness")
    return assert_measured_as_built(shape, read, (*pipe, *read.assumed))


def assert_no_overlap(solids):
    for first, second in itertools.combinations(solids, 2):
        if first.BoundBox.intersect(second.BoundBox):
            assert first.common(second).Volume < 1e-4 * min(first.Volume, second.Volume)


@pytest.mark.parametrize("size", sample(rolling_sizes.standard_sizes(), 16), ids=lambda size: size.designation)
def test_rolling_bearings_of_the_table(size):
    shape, read = built("rolling_bearing", {"designation": size.designation})
    assert tuple(read.inputs[name] for name in ENVELOPE) == size.envelope
    if size.ball_count:
        assert (read.inputs["element_diameter"], read.inputs["element_count"]) == (size.ball_diameter, size.ball_count)
        assert_measured_as_built(shape, read)
        return
    with pytest.raises(gostbench.RecognitionError) as refusal:
        gostbench.recognise(moved(shape))
    assert refusal.value.reason == "no_rolling_elements" and size.designation in refusal.value.sizes


@pytest.mark.parametrize(
    "changes",
    [
        *({"bearing_type": name} for name in BEARING_TYPES),
        {"bearing_type": "deep_groove_ball", "row_count": 2, "width": 24},
        {"bearing_type": "deep_groove_ball", "inner_groove_radius": 4.4, "outer_groove_radius": 4.6},
        {"bearing_type": "angular_contact_ball", "row_count": 2, "width": 24, "contact_angle": 40},
        {"bearing_type": "cylindrical_roller", "row_count": 4, "width": 50},
        {"bearing_type": "tapered_roller", "row_count": 2, "width": 36},
        {"bearing_type": "thrust_ball", "contact_angle": 60},
        {"bearing_type": "spherical_roller", "row_count": 1, "contact_angle": 0},
    ],
    ids=lambda changes: "-".join(map(str, changes.values())),
)
def test_rolling_bearings_from_dimensions(changes):
    start = get_kind("rolling_bearing").propose({"bearing_type": changes["bearing_type"], "designation": ""})
    shape, read = built("rolling_bearing", start | changes)
    # Without an inner ring there is no envelope to measure.
    assert_measured_as_built(shape, read, ENVELOPE if changes["bearing_type"] == "drawn_cup_needle_roller" else ())
    assert_no_overlap(shape.Solids[:4])


@pytest.mark.parametrize("row", sample(spherical_sizes.standard_sizes(), 10), ids=lambda row: row["designation"])
def test_spherical_bearings_of_the_table(row):
    shape, read = built("spherical_bearing", {"designation": row["designation"]})
    measured = assert_measured_as_built(shape, read)
    assert measured.inputs["sphere_diameter"] == pytest.approx(float(row["sphere_diameter_mm"]))


@pytest.mark.parametrize("bearing_type", ["radial", "angular_contact", "thrust"])
def test_spherical_bearings_from_dimensions(bearing_type):
    given = get_kind("spherical_bearing").propose({"bearing_type": bearing_type, "designation": ""})
    shape, read = built("spherical_bearing", given)
    assert_measured_as_built(shape, read)
    assert_no_overlap(shape.Solids)


@pytest.mark.parametrize(
    "feed",
    [
        {},
        {"hole_diameter": 5},
        {"groove_width": 4, "groove_depth": 1},
        {"hole_diameter": 3, "groove_width": 4, "groove_depth": 1},
        {"hole_diameter": 6, "groove_width": 4, "groove_depth": 1},
    ],
    ids=str,
)
def test_bushings(feed):
    shape, read = built("bushing", {"bore_diameter": 40, "outer_diameter": 48, "length": 30} | feed)
    assert_measured_as_built(shape, read)


@pytest.mark.parametrize("size", flanges(3), ids=flange_id)
def test_flanges_of_the_tables(size):
    shape, read = built(f"{size.family}_flange", flange_size(size))
    if size.mass is not None:
        # A loose flange is listed without its collar. The tables round to three figures, and to 0.01 kg.
        assert shape.Solids[-1].Volume * STEEL == pytest.approx(size.mass, rel=0.006, abs=0.006)
    assert_flange_measured_as_built(shape, read)


@pytest.mark.parametrize("size", flanges(2), ids=flange_id)
def test_joints_of_the_tables(size):
    face = random.Random(flange_id(size)).choice(drawable_faces(size))
    shape, read = built("flange_joint", flange_size(size, face) | {"family": size.family})
    assert len(shape.Solids) == (5 if size.flange.flange_type == "loose" else 3) + 3 * size.flange.bolt_count
    measured = assert_flange_measured_as_built(shape, read)
    # Whatever else is measured must not change the result.
    pipe = {} if size.flange.flange_type == "weld_neck" else {"wall_thickness": size.flange.wall_thickness or 3}
    results = [gostbench.calculate(read.check, **(found.inputs | pipe | SERVICE)) for found in (read, measured)]
    assert results[0].values == pytest.approx(results[1].values, rel=1e-4)


@pytest.mark.parametrize("face", ["raised", "spigot", "recess", "tongue", "groove"])
@pytest.mark.parametrize("flange_type", ["weld_neck", "flat", "loose"])
def test_each_face_alone_and_in_a_joint(flange_type, face):
    size = {"flange_type": flange_type, "dn": 50, "pn": 16, "face": face}
    shape, read = built("pipe_flange", size)
    assert_flange_measured_as_built(shape, read)
    shape, read = built("flange_joint", size)
    assert_measured_as_built(shape, read)
    assert_no_overlap([*shape.Solids[:-12], *shape.Solids[-12::4]])


def test_a_groove_whose_lip_is_as_narrow_as_a_serration():
    assert_measured_as_built(*built("flange_joint", {"dn": 300, "pn": 16, "face": "tongue"}))
