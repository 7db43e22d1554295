"""A part is measured however it is held and placed."""

import math

import FreeCAD as App
import Part
import pytest

import gostbench
from documents import BodyBearing, feature, flags
from gostbench.document import measuring
from shapes import random_placement

GE60 = {"sphere_diameter": 80, "outer_ring_width": 36, "bore_diameter": 60}


def measured(parts):
    inputs = gostbench.recognise(parts).inputs
    return {name: inputs[name] for name in GE60}


def container(doc, children, seed, kind="App::Part"):
    holder = doc.addObject(kind, "Holder")
    holder.addObjects(children)
    if hasattr(holder, "Placement"):
        holder.Placement = random_placement(seed)
    return holder


def link(doc, target, seed):
    instance = doc.addObject("App::Link", "Link")
    instance.LinkedObject, instance.Placement = target, random_placement(seed)
    return instance


def test_a_shape_and_a_list_of_shapes(bearing):
    assert measured(bearing.part.Shape) == measured(bearing.part.Shape.Solids) == GE60


def test_nested_parts_and_links_to_them(doc):
    bearing = BodyBearing(doc)
    inner = container(doc, bearing.part, 1)
    outer = container(doc, [inner], 2)
    instance = link(doc, link(doc, outer, 3), 4)
    doc.recompute()
    assert measured(inner) == measured(outer) == measured(instance) == measured(bearing.part) == GE60
    assert measured((instance, f"{inner.Name}.")) == GE60


def test_rings_in_different_containers(doc, bearing):
    rings = [feature(doc, solid) for solid in bearing.part.Shape.Solids]
    for seed, ring in enumerate(rings):
        holder = container(doc, [ring], seed)
        ring.Placement = holder.Placement.inverse().multiply(ring.Placement)
    doc.recompute()
    assert measured(rings) == GE60


def test_plain_groups_inside_a_part(doc, bearing):
    rings = [feature(doc, solid) for solid in bearing.part.Shape.Solids]
    folder = container(doc, [container(doc, rings, 0, "App::DocumentObjectGroup")], 0, "App::DocumentObjectGroup")
    assert measured(folder) == GE60
    holder = container(doc, [folder], 1)
    doc.recompute()
    assert measured(holder) == measured(folder) == GE60


def test_the_raw_material_in_a_part_is_not_measured(doc, bearing):
    assert measured(container(doc, list(doc.Objects), 1)) == GE60


def test_a_scaled_link(doc, bearing):
    instance = link(doc, bearing.part, 1)
    check = gostbench.add_check(instance, static_load="1000 kN")
    instance.Scale = 0.5
    doc.recompute()
    assert (check.SphereDiameter.Value, flags(check)) == (40, {False})


def test_a_link_does_not_borrow_the_flags_of_its_source(doc, bearing, check):
    instance = link(doc, bearing.part, 1)
    gostbench.add_check(instance, static_load="2 MN")
    assert (instance.GostStatus, bearing.part.GostStatus) == ("fail", "pass")


@pytest.mark.parametrize("show_elements", [False, True])
def test_one_element_of_an_array(doc, bearing, show_elements):
    array = link(doc, bearing.part, 1)
    array.ShowElement, array.ElementCount = show_elements, 3
    doc.recompute()
    check = gostbench.add_check((array, "2."), static_load="1000 kN")
    assert flags(check) == {True}
    array.ElementCount = 2
    doc.recompute()
    assert flags(check) == {False}


def test_instances_are_measured_once(doc, bearing, check, monkeypatch):
    monkeypatch.setattr(measuring, "recognise_shape", None)
    instance = link(doc, bearing.part, 1)
    assert gostbench.add_check(instance, static_load=1).Passed
    point, direction = map(App.Vector, gostbench.recognise(instance).axis)
    assert direction.cross(instance.Placement.Rotation.multVec(App.Vector(0, 0, 1))).Length < 1e-6
    assert instance.Placement.Base.distanceToLine(point, direction) < 1e-6


def test_a_ring_taken_out_of_its_part(doc):
    bearing = BodyBearing(doc)
    holder = container(doc, bearing.part, 1)
    check = gostbench.add_check(holder, static_load="1000 kN")
    holder.removeObject(bearing.inner)
    assert flags(check) == {False}
    doc.recompute()
    assert flags(check) == {False}


def test_a_ring_moved_inside_its_compound(doc, bearing):
    inner, outer = bearing.part.Shape.Solids
    compound = feature(doc, Part.Compound([inner, outer]))
    check = gostbench.add_check((compound, ["Solid1", "Solid2"]), static_load="1000 kN")
    assert flags(check) == {True}
    inner.Placement = App.Placement(App.Vector(500, 0, 0), App.Rotation())
    compound.Shape = Part.Compound([inner, outer])
    doc.recompute()
    assert flags(check) == {False}


def test_a_crowd_of_checks_on_one_array(doc, bearing):
    array = link(doc, bearing.part, 1)
    array.ShowElement, array.ElementCount = False, 30
    checks = [gostbench.add_check((array, f"{index}."), static_load=1000 * (index + 1)) for index in range(30)]
    assert (array.GostStatus, array.GostUtilisation) == ("pass", pytest.approx(30 / 1224))
    checks[7].StaticLoad = "2 MN"
    assert not array.GostPassed
    doc.recompute()
    assert array.GostStatus == "fail"
    gostbench.set_inputs(checks[7], static_load=1)
    assert array.GostPassed
    bearing.damage()
    doc.recompute()
    assert array.GostStatus == "error" and math.isnan(array.GostStaticLoadRating.Value)


def test_parts_linked_by_hand_are_taken_whole(doc, check):
    other = BodyBearing(doc)
    check.Parts = [(other.inner, "Face1"), other.pad]
    doc.recompute()
    assert flags(check) == {True}
    assert {part for part, _ in check.Parts} == {other.inner, other.outer}
