"""Other people's bearings are measured as labelled, and what is none of ours is refused."""

import pytest

from gostbench.calc.errors import RecognitionError
from gostbench.geometry.recognise import recognise_shape
from outside_models import assert_matches, entries, entry_named, load_shape
from shapes import moved

BEARINGS = entries("rolling_static") + entries("spherical_plain")
PLACES = pytest.mark.parametrize("seed", [None, 1, 2], ids=["as saved", "moved", "moved again"])


def placed(entry, seed):
    shape = load_shape(entry)
    return shape if seed is None else moved(shape, f"{entry['file']}{seed}")


@PLACES
@pytest.mark.parametrize("entry", BEARINGS)
def test_bearing_is_measured(entry, seed):
    assert_matches(recognise_shape(placed(entry, seed)), entry)


@pytest.mark.parametrize("entry", BEARINGS)
def test_forcing_the_right_kind_changes_nothing(entry):
    shape = load_shape(entry)
    assert recognise_shape(shape, entry["check"]).inputs == recognise_shape(shape).inputs


@pytest.mark.parametrize("entry", entries("rolling_static"))
def test_what_is_not_drawn_is_left_out(entry):
    found = recognise_shape(load_shape(entry))
    for name in ("inner_groove_radius", "outer_groove_radius"):
        assert (name in found.inputs) == (name in entry["expect"])
    if entry["expect"]["bearing_type"] == "angular_contact_ball":
        assert "contact_angle" not in found.inputs
        assert any("contact_angle" in note for note in found.notes)
    for name, label in (("bore_diameter", "bore"), ("outside_diameter", "outside_diameter"), ("width", "width")):
        if name in found.inputs:
            assert found.inputs[name] == pytest.approx(entry["also"][label], abs=entry["tol_mm"])


@pytest.mark.parametrize("entry", entries("spherical_plain"))
def test_rod_ends_are_told_from_bearings(entry):
    assert recognise_shape(load_shape(entry)).inputs.get("rod_end", False) == entry["file"].startswith("rod_end")


@PLACES
@pytest.mark.parametrize("entry", entries(None))
def test_other_parts_are_refused(entry, seed):
    with pytest.raises(RecognitionError) as refusal:
        recognise_shape(placed(entry, seed))
    assert refusal.value.reason == entry["reason"]


@pytest.mark.parametrize(
    ("file", "envelope", "size"),
    [
        ("envelope_608zz.step", (8, 22, 7), "608"),
        ("envelope_688_2rs.step", (8, 16, 5), None),
        ("envelope_623_segments.FCStd", (3, 10, 4), "623"),
    ],
)
def test_bearing_without_balls_gives_its_envelope(file, envelope, size):
    shape = load_shape(entry_named(file))
    expected = dict(zip(("bore_diameter", "outside_diameter", "width"), envelope, strict=True))
    with pytest.raises(RecognitionError, match="no rolling elements") as refusal:
        recognise_shape(shape)
    assert refusal.value.inputs == expected
    assert refusal.value.sizes == ((size,) if size else ())
    assert recognise_shape(shape, "rolling_static").inputs == expected
