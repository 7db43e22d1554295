"""Flanges as they come from other hands: in pieces, with pipes, out of proportion. Expected sizes are as built."""

from dataclasses import replace

import Part
import pytest
from FreeCAD import Vector

import flange_models as m
from gostbench import RecognitionError
from gostbench.geometry.recognise import recognise_shape
from gostbench.geometry.solids.flanges import flange_shape
from gostbench.standards.flange_joint.catalogue import flange_sizes
from shapes import ring, together, turned
from trap_models import rods

PIPE = {"inner_diameter": 100, "wall_thickness": 4, "plate_thickness": 22}


def plate(bore):
    """Flat on both sides."""
    return m.drilled(ring(bore, 230, 0, 22))


@pytest.mark.parametrize(
    "hub",
    [[(64, 25), (61, 39), (50, 39)], [(66, 25), (64, 32), (55, 32), (55, 12), (50, 12)]],
    ids=["slip-on", "socket"],
)
def test_a_stubby_tapered_hub_is_not_the_wall(hub):
    found = m.measured(m.weld_neck(hub=hub), flange_type="flat", plate_thickness=22)
    assert "wall_thickness" not in found.inputs


def test_a_stubby_hub_with_a_neck_is_the_wall():
    """As on DN 400 PN 6 of GOST 33259."""
    hub = [(71, 25), (67, 42), (67, 57), (50, 57)]
    m.measured(m.weld_neck(hub=hub), flange_type="weld_neck", wall_thickness=17, hub_thickness=21)


def test_a_pipe_that_ends_inside_a_tapered_hub_is_no_liner():
    m.measured(together(m.weld_neck(), ring(92, 100, 5, 300)), flange_type="flat", wall_thickness=4)


@pytest.mark.parametrize("bore", [110, 100], ids=["with play", "overlapping"])
@pytest.mark.parametrize("ends", [(5, 300), (-300, 17)], ids=["up", "down"])
def test_the_pipe_tells_the_back_of_a_plain_plate(bore, ends):
    m.measured(together(plate(bore), ring(100, 108, *ends)), flange_type="flat", **PIPE)


@pytest.mark.parametrize("low", [-2, 22])
def test_the_gasket_tells_the_face_of_a_plain_plate(low):
    assert "gasket_thickness" not in m.measured(together(plate(110), m.gasket(low)), gasket_inner_diameter=112).assumed


def test_a_hub_that_is_a_solid_of_its_own():
    hub = turned((50, 22), (66, 22), (56, 52), (56, 64), (50, 64))
    m.measured(together(plate(100), hub), **m.WELD_NECK)


@pytest.mark.parametrize(("bore", "inset"), [(110, 4), (100, 22)], ids=["slipped on", "butted"])
def test_a_spool_of_three_solids_is_no_joint(bore, inset):
    shape = together(plate(bore), ring(100, 108, inset, 400 - inset), m.mate(plate(bore), at=400))
    assert any("2 flanges" in note for note in m.measured(shape, **PIPE).notes)


def test_a_reducer_is_not_the_hub():
    shape = m.weld_neck(hub=[*m.CONE[:3], (36, 170), (30, 170), (50, 67)])
    m.measured(shape, hub_length=30, hub_thickness=16, wall_thickness=6)


def test_an_undercut_thins_the_neck():
    hub = [*m.CONE[:2], (56, 58), (54, 58), (54, 62), (56, 62), *m.CONE[2:]]
    m.measured(m.weld_neck(hub=hub), wall_thickness=4, hub_length=30)


def test_a_recess_in_the_back_thins_the_plate():
    m.measured(m.weld_neck().cut(ring(140, 164, 17, 30)), plate_thickness=14, hub_length=30)


def test_deep_counterbores_are_told():
    found = m.measured(m.weld_neck().cut(rods(26, 190, 8, 12, 30, start=22.5)))
    assert any("counterbores" in note for note in found.notes)


@pytest.mark.parametrize(
    "shape",
    [lambda: m.weld_neck(hole=6), lambda: m.weld_neck().cut(Part.makeBox(20, 200, 50, Vector(111, -100, -5)))],
    ids=["small holes", "a flat on the rim"],
)
def test_a_face_and_a_neck_make_a_flange(shape):
    m.measured(shape(), **m.WELD_NECK)


@pytest.mark.parametrize(("diameter", "thickness"), [(140, 55), (40, 25)], ids=["wide", "narrow"])
def test_a_cover_with_a_high_boss(diameter, thickness):
    shape = m.flat_cover().fuse(Part.makeCylinder(diameter / 2, 30, Vector(0, 0, 25)))
    m.measured(shape, counterpart="flat_cover", cover_thickness=thickness, cover_rim_thickness=22)


@pytest.mark.parametrize("forced", [None, "flange_joint"])
def test_a_square_flange_is_told_why_not(forced):
    with pytest.raises(RecognitionError, match="square"):
        recognise_shape(m.square_plate().fuse(ring(100, 150, -3, 0)), forced)


@pytest.mark.parametrize(
    "shape",
    [
        lambda: ring(30, 38, 0, 40).fuse(ring(30, 66, 0, 6)).cut(rods(5.5, 52, 4, -1, 7)),
        lambda: ring(300, 380, 0, 45).cut([Part.makeTorus(150, 10, Vector(0, 0, 22)), *rods(13, 350, 16, -1, 50)]),
        lambda: together(plate(60), Part.makeCylinder(30, 200)),
    ],
    ids=["screwed-on bushing", "slewing ring", "disc on a shaft"],
)
def test_parts_of_mechanisms_are_no_flanges(shape):
    with pytest.raises(RecognitionError):
        recognise_shape(shape())


def test_a_tongue_whose_inside_is_another_sizes_recess():
    size = next(size for size in flange_sizes("pipe", "flat") if (size.dn, size.pn) == (50, 6))
    m.measured(flange_shape(replace(size.flange, face="tongue")), face_type="tongue_groove")
