"""Checks on bushings in a document follow the model."""

import Part
import pytest

import gostbench
from outside_models import entry_named, load_shape

RUNNING = {"radial_load": "1.5 kN", "shaft_speed": 500, "oil": "vg68", "fit": "H7/f7"}


def tube(doc, bore, outside, length):
    cut = doc.addObject("Part::Cut", "Bushing")
    cut.Base, cut.Tool = (doc.addObject("Part::Cylinder", name) for name in ("Outside", "Bore"))
    cut.Base.Radius, cut.Tool.Radius = outside / 2, bore / 2
    cut.Base.Height = cut.Tool.Height = length
    doc.recompute()
    return cut


def test_outside_bushing_is_judged_from_load_speed_oil_and_fit(doc):
    part = doc.addObject("Part::Feature", "Bushing")
    part.Shape = load_shape(entry_named("bush_oil_hole_20x27x62.step"))
    result = gostbench.result_of(gostbench.add_check(part, **RUNNING))
    typed = gostbench.calculate("journal_bearing", bearing_diameter=20, bearing_width=61, **RUNNING)
    assert (result.status, result.values["method_used"]) == ("pass", "reynolds")
    assert result.values["bearing_temperature"] == pytest.approx(typed.values["bearing_temperature"])


def test_one_part_carries_both_checks_and_wood_gets_new_fits(doc):
    part = tube(doc, 35, 60, 30)
    film = gostbench.add_check(part, **RUNNING)
    wood = gostbench.add_check(part, "wood_bearing", grade="dp_ki")
    before = gostbench.result_of(wood).values
    doc.Outside.Radius, doc.Bore.Radius = 45, 30
    doc.Outside.Height = doc.Bore.Height = 60
    doc.recompute()
    typed = gostbench.calculate("wood_bearing", grade="dp_ki", outer_diameter=90, bore_diameter=60, length=60)
    assert gostbench.result_of(wood).values == typed.values != before
    assert gostbench.result_of(film).inputs["bearing_diameter"] == 60


def test_fit_keeps_to_its_picked_face_when_the_faces_are_renumbered(doc):
    part = doc.addObject("Part::Feature", "Shaft")
    seat, collar = Part.makeCylinder(15, 40), Part.makeCylinder(21, 10).translated((0, 0, 40))
    part.Shape = seat.fuse(collar)
    number = next(i for i, face in enumerate(part.Shape.Faces, 1) if getattr(face.Surface, "Radius", 0) == 15)
    check = gostbench.add_check([(part, f"Face{number}")], "iso_fit", fit="g6")

    part.Shape = collar.fuse([Part.makeCylinder(10, 20).translated((0, 0, 50)), Part.makeCylinder(16, 40)])
    doc.recompute()
    assert gostbench.result_of(check).inputs["nominal_size"] == 32

    part.Shape = collar.fuse(Part.makeCylinder(16, 40))
    doc.recompute()
    assert gostbench.result_of(check).inputs["nominal_size"] == 32

    part.Shape = collar
    doc.recompute()
    assert check.Status == "error"
