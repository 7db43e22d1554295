"""A scan of loose solids keeps a flange with its stub end, and finds no bushing twice or in a pipe."""

import pytest

import flange_models as flanges
import gostbench
from assemblies import container, features
from ball_models import deep_groove
from bushing_models import PLAIN, halves, sleeve
from gostbench.document.scan import scan
from shapes import moved, ring, together
from trap_models import rods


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


def housing(bore):
    return ring(bore, 76, -20, 20).fuse(ring(bore, 130, -20, -8)).cut(rods(11, 105, 4, -30, 0))


def test_a_flanged_housing_goes_with_its_bushing(doc):
    inputs, _ = only_check(doc, housing(50), sleeve())
    assert inputs.items() >= PLAIN.items()


@pytest.mark.parametrize("grouped", [False, True])
def test_the_flanged_housing_of_a_rolling_bearing_is_no_flange(doc, grouped):
    bearing = deep_groove()[0]
    parts = features(doc, bearing)
    if grouped:
        container(doc, parts)
    features(doc, housing(gostbench.recognise(bearing).inputs["outside_diameter"]))
    found = scan(doc)
    assert [check.CheckKind for check in found.added] == ["rolling_static"]
    assert ["housing" in str(skipped.error) for skipped in found.skipped] == [True]


def test_a_short_pipe_on_a_flange_is_no_bushing(doc):
    inputs, (skipped,) = only_check(doc, flanges.weld_neck(), ring(100, 112, 67, 180))
    assert inputs["flange_type"] == "weld_neck"
    assert "pipe of a flange" in str(skipped.error)
