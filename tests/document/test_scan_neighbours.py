"""A scan of loose solids keeps a flange with its stub end, and finds no bushing twice or in a pipe."""

import pytest

import flange_models as flanges
from assemblies import features
from bushing_models import PLAIN, halves, sleeve
from gostbench.document.scan import scan
from shapes import moved, ring, together


def only_check(doc, *shapes):
    features(doc, moved(together(*shapes)))
    found = scan(doc)
    (check,) = found.added
    return check.Proxy.outcome.found.inputs, found.skipped


def test_a_stub_end_stays_with_its_ring(doc):
    inputs, skipped = only_check(doc, flanges.stub_end(), flanges.loose_ring(9))
    assert (inputs["flange_type"], inputs["wall_thickness"], skipped) == ("loose", 4, [])


@pytest.mark.parametrize("parts", [[halves()], [sleeve(), ring(50, 70, -20, 20)]], ids=["halves", "round housing"])
def test_sleeves_that_make_one_bearing(doc, parts):
    inputs, _ = only_check(doc, *parts)
    assert inputs.items() >= PLAIN.items()


def test_flanges_that_cannot_be_bolted_together_get_no_checks(doc):
    features(doc, together(flanges.weld_neck(), flanges.gasket(), flanges.mate(flanges.weld_neck(circle=195))))
    found = scan(doc)
    (skipped,) = found.skipped
    assert not found.added and "190 mm" in str(skipped.error) and "195 mm" in str(skipped.error)


def test_a_short_pipe_on_a_flange_is_no_bushing(doc):
    inputs, (skipped,) = only_check(doc, flanges.weld_neck(), ring(100, 112, 67, 180))
    assert inputs["flange_type"] == "weld_neck"
    assert "pipe of a flange" in str(skipped.error)
