"""A rolling bearing drawn without its elements is refused, with its d, D and B and the sizes that match."""

import Part
import pytest

from ball_models import rings_6205
from bearing_models import radial_ring
from gostbench.calc.errors import RecognitionError
from gostbench.geometry.recognise import recognise_shape
from shapes import as_nurbs, fused, moved, ring, together, turned
from trap_models import recessed

HALF = 7.5


def scribed(bore, outside):
    lines = [Part.makeTorus(r, 0.3).translated((0, 0, z)) for r in (17, 22) for z in (-HALF, HALF)]
    return ring(bore, outside, -HALF, HALF).cut(lines)


def chamfered(bore, outside):
    low, high = bore / 2, outside / 2
    side = [(low, 6.5), (low + 1, HALF), (high - 1, HALF), (high, 6.5)]
    return turned(*side, *((r, -z) for r, z in reversed(side)))


def two_rings(bore, outside):
    return together(ring(bore, 34, -HALF, HALF), ring(44, outside, -HALF, HALF))


def shielded(bore, outside):
    return together(two_rings(bore, outside), ring(34, 44, -7, -6.5), ring(34, 44, 6.5, 7))


def filled(bore, outside):
    return together(two_rings(bore, outside), ring(34, 44, -7, 7))


def sealed(bore, outside):
    return recessed(chamfered(bore, outside), 34, 44, HALF, 0.5)


def with_a_torus_for_the_balls(bore, outside):
    return together(two_rings(bore, outside), Part.makeTorus(19.5, 4))


def with_a_groove_for_a_snap_ring(bore, outside):
    body = radial_ring(bore, -HALF, HALF, (outside / 2, 3.7), (24.9, 3.7), (24.9, 5), (outside / 2, 5))
    return recessed(body, 34, 44, HALF, 0.5)


STYLES = [scribed, two_rings, shielded, filled, sealed, with_a_torus_for_the_balls, with_a_groove_for_a_snap_ring]


def refusal_of(shape):
    with pytest.raises(RecognitionError, match="no rolling elements") as refusal:
        recognise_shape(shape)
    assert (refusal.value.reason, refusal.value.check) == ("no_rolling_elements", "rolling_static")
    return refusal.value


@pytest.mark.parametrize("disguise", [moved, as_nurbs, fused])
@pytest.mark.parametrize("style", [*STYLES, chamfered])
def test_standard_size_is_named(style, disguise):
    refusal = refusal_of(disguise(style(25, 52)))
    assert refusal.inputs == {"bore_diameter": 25, "outside_diameter": 52, "width": 15}
    assert refusal.sizes[0] == "6205"
    assert "6205" in str(refusal)


@pytest.mark.parametrize("style", STYLES)
def test_other_size_is_known_by_its_looks(style):
    refusal = refusal_of(style(26, 54))
    assert refusal.inputs == {"bore_diameter": 26, "outside_diameter": 54, "width": 15}
    assert refusal.sizes == ()


def test_grooved_rings_without_balls():
    assert refusal_of(together(*rings_6205())).sizes[0] == "6205"


def test_forced_check_takes_the_envelope_and_says_so():
    found = recognise_shape(sealed(25, 52), "rolling_static")
    assert found.inputs == {"bore_diameter": 25, "outside_diameter": 52, "width": 15}
    assert "no rolling elements" in found.notes[0]
