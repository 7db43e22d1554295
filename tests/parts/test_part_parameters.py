"""What `add_part` takes and refuses, and what a picker is offered."""

import random

import pytest

import gostbench
from gostbench.document.parts.kinds import KIND_NAMES, get_kind

BUSHING = {"bore_diameter": 20, "outer_diameter": 26, "length": 30}
ENVELOPE = {"bore_diameter": 25, "outside_diameter": 52, "width": 15}
BALLS = ENVELOPE | {"element_diameter": 8, "element_count": 9}
DN100 = {"dn": 100, "pn": 16}


@pytest.mark.parametrize(
    ("kind", "given", "message"),
    [
        ("roling_bearing", {}, "Did you mean rolling_bearing"),
        (None, {}, "The kinds are"),
        ("bushing", BUSHING | {"lenght": 3}, "Did you mean length"),
        ("bushing", {"length": 3}, "bore_diameter.*outer_diameter"),
        ("bushing", BUSHING | {"outer_diameter": 20}, r"outer_diameter\) = 20 mm: must be above 20 mm"),
        ("bushing", BUSHING | {"length": float("nan")}, "length.*finite"),
        ("bushing", BUSHING | {"length": "30 N"}, "length"),
        ("bushing", BUSHING | {"length": True}, "length"),
        ("bushing", BUSHING | {"hole_diameter": 25}, "hole_diameter.*below 20 mm"),
        ("bushing", BUSHING | {"hole_diameter": 1e-5}, "hole_diameter.*at least 0.01"),
        ("bushing", BUSHING | {"groove_width": 4}, "Missing.*groove_depth"),
        ("bushing", BUSHING | {"groove_depth": 1}, "groove_depth"),
        ("bushing", BUSHING | {"groove_width": 4, "groove_depth": 3}, "groove_depth.*below 3 mm"),
        ("rolling_bearing", {}, "bore_diameter"),
        ("rolling_bearing", {"designation": "6205-2RS"}, "enter 6205"),
        ("rolling_bearing", {"designation": "30205"}, "not in the table.*dimensions"),
        ("rolling_bearing", BALLS | {"element_count": 16}, "element_count.*at most 15"),
        ("rolling_bearing", BALLS | {"element_diameter": 14, "element_count": 5}, "room for the rolling elements"),
        ("rolling_bearing", ENVELOPE | {"element_count": 9}, "element_diameter"),
        ("rolling_bearing", BALLS | {"effective_roller_length": 5}, "effective_roller_length"),
        ("rolling_bearing", BALLS | {"bearing_type": "angular_contact_ball"}, "Missing.*contact_angle"),
        ("rolling_bearing", BALLS | {"bearing_type": "angular_contact_ball", "contact_angle": 60}, "5° to 45°"),
        ("spherical_bearing", {"designation": "GE31ES"}, "designation.*not in the table"),
        ("pipe_flange", {"dn": 101, "pn": 16}, r"\(dn\) = 101.*80, 100, 125"),
        ("pipe_flange", {"dn": 100, "pn": 1.6}, r"\(pn\) = 1.6.*10, 16, 25"),
        ("pipe_flange", {"dn": 100}, "Missing.*pn"),
        ("pipe_flange", DN100 | {"bolt_count": 40}, "bolt_count.*at most"),
        ("pipe_flange", DN100 | {"bolt_circle_diameter": 210}, "inside the rim"),
        ("pipe_flange", DN100 | {"ring_thickness": 20}, "ring_thickness"),
        ("pipe_flange", DN100 | {"flange_type": "flat", "bore_diameter": 130}, "pipe_outer_diameter.*125.7 to 130"),
        ("vessel_flange", {"dn": 800, "pn": 16, "flange_type": "loose"}, "flange_type"),
        ("vessel_flange", {"dn": 800, "pn": 16, "face": "raised"}, "face.*spigot"),
        ("flange_joint", DN100 | {"gasket_outer_diameter": 175}, "inside the studs"),
    ],
)
def test_bad_input_is_named_and_adds_nothing(doc, kind, given, message):
    with pytest.raises(gostbench.InputError, match=message):
        gostbench.add_part(doc, kind, **given)
    assert doc.Objects == [] and doc.UndoCount == 0


def test_the_document_must_be_one():
    with pytest.raises(gostbench.InputError, match="doc"):
        gostbench.add_part(None, "bushing", **BUSHING)


@pytest.mark.parametrize(
    "given",
    [
        {"flange_type": "weld_neck", "dn": 100, "pn": 16},
        {"flange_type": 11, "dn": "DN100", "pn": "PN 16"},
        {"flange_type": "11", "dn": "Ду 100", "pn": "1,6 МПа"},
        {"dn": 100.0, "pn": "16 bar"},
    ],
)
def test_a_flange_size_as_people_write_it(doc, given):
    assert gostbench.add_part(doc, "pipe_flange", **given).Label == "Flange DN 100 PN 16 (GOST 33259 type 11)"


@pytest.mark.parametrize("pn", [16, 1.6, "1.6 MPa"])
def test_a_vessel_flange_takes_its_pressure_in_bar_or_mpa(doc, pn):
    part = gostbench.add_part(doc, "vessel_flange", dn=800, pn=pn)
    assert part.Label == "Flange 800 mm 1.6 MPa (GOST 28759.3)" and part.Pn == 16


@pytest.mark.parametrize("name", KIND_NAMES)
def test_whatever_a_picker_is_offered_can_be_built(name):
    kind, rng = get_kind(name), random.Random(1)
    values = kind.propose({})
    for item in kind.size_inputs * 3:
        choice = rng.choice(list(kind.options(item.name, values)))
        values = kind.propose(values | {item.name: choice})
        assert values[item.name] == choice
        assert all(values[other.name] in kind.options(other.name, values) for other in kind.size_inputs)
        assert kind.is_custom(values) == (values.get("designation") == "")
    assert kind.shape(values).isValid()
