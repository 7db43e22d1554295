"""Roller bearings of every type, each with the inputs that it was drawn from."""

import math

import Part
from FreeCAD import Vector

from bearing_models import (
    X,
    arc,
    barrel,
    beside,
    envelope,
    flipped,
    model,
    radial_ring,
    roller,
    rolling,
    seated,
    washer,
)
from shapes import ORIGIN, Z, around, ring, together, turned

ROLLER_BEARINGS = {}


def ribbed_rings(length=10.0, z_low=-8.0, z_high=8.0, rows=(0.0,)):
    """For 9 mm rollers on a 46 mm circle; ribs on the outer ring."""
    reach = length / 2 + 0.05
    track = [c for z in rows for c in ((25.7, z - reach), (27.5, z - reach), (27.5, z + reach), (25.7, z + reach))]
    return [ring(30, 37, z_low, z_high), radial_ring(62, z_low, z_high, *track)]


CYLINDRICAL = rolling("cylindrical_roller", 9, 13, 46, 0, length=9) | envelope(30, 62, 16)


@model(ROLLER_BEARINGS)
def cylindrical_chamfered_and_caged():
    cage = ring(43, 49, -7, 7).cut(around(seated(roller(9.3, 10.2), 23), 13))
    return together(*ribbed_rings(), cage, *around(seated(roller(9, 10, 0.5), 23), 13)), CYLINDRICAL


@model(ROLLER_BEARINGS)
def cylindrical_with_rounded_dimpled_rollers():
    low, high = arc((4, -4.5), 0.5, -90, 0), arc((4, 4.5), 0.5, 0, 90)
    element = turned((0, -4.4), (1.5, -5), *low, *high, (1.5, 5), (0, 4.4))
    return together(*ribbed_rings(), *around(seated(element, 23), 13)), CYLINDRICAL


@model(ROLLER_BEARINGS)
def cylindrical_with_crowned_rollers():
    side = [(4, -5), (4.49, -4.5), (4.5, -2.5), (4.5, 2.5), (4.49, 4.5), (4, 5)]
    return together(*ribbed_rings(), *around(seated(turned((0, -5), *side, (0, 5)), 23), 13)), CYLINDRICAL


@model(ROLLER_BEARINGS)
def cylindrical_with_undercut_raceway():
    inner = radial_ring(30, -8, 8, (18, -4), (18.5, -4), (18.5, 4), (18, 4))
    shape = together(inner, ribbed_rings()[1], *around(seated(roller(9, 10, 0.5), 23), 13))
    return shape, CYLINDRICAL | {"effective_roller_length": 8}


@model(ROLLER_BEARINGS)
def cylindrical_four_row():
    rows = (-18, -6, 6, 18)
    elements = [element for z in rows for element in around(seated(roller(9, 10, 0.5), 23, z), 13, z)]
    return together(*ribbed_rings(10, -26, 26, rows), *elements), CYLINDRICAL | {"row_count": 4, "width": 52}


@model(ROLLER_BEARINGS)
def needles_with_round_ends():
    needle = turned((0, -8.5), ("via", 0.8, -8.35), (1.5, -8), (1.5, 8), ("via", 0.8, 8.35), (0, 8.5))
    outer = radial_ring(37, -10, 10, (14, -8.6), (15.5, -8.6), (15.5, 8.6), (14, 8.6))
    shape = together(ring(20, 25, -10, 10), outer, *around(seated(needle, 14), 28))
    return shape, rolling("needle_roller", 3, 28, 28, 0, length=16) | envelope(20, 37, 20)


@model(ROLLER_BEARINGS)
def needles_with_ball_ends():
    needle = turned(*arc((0, -6), 1, -90, 0), *arc((0, 6), 1, 0, 90))
    shape = together(ring(15, 20, -8, 8), ring(24, 30, -8, 8), *around(seated(needle, 11), 24))
    return shape, rolling("needle_roller", 2, 24, 22, 0, length=12)


@model(ROLLER_BEARINGS)
def drawn_cup():
    cup = radial_ring(26, -8, 8, (10.4, -7), (12, -7), (12, 7), (10.4, 7))
    shape = together(cup, *around(seated(roller(2, 13), 11), 22))
    return shape, rolling("drawn_cup_needle_roller", 2, 22, 22, 0, length=13)


def tapered_row(r, z, lean, length, z_low, z_high, count=15, bore=30, outside=62):
    """Cone, cup and rollers that share an apex; 7 mm at mid-length. Also gives the cup's angle."""
    taper = 3.5 * math.sin(math.radians(lean)) / r
    h = length / 2

    def side(along, sign, part=1.0):
        return beside(r, z, lean, along, sign * part * (3.5 + taper * along))

    element = turned((0, -h), (3.5 - taper * h, -h), (3.5 + taper * h, h), (0, h))
    reach = h + 0.1
    cone = radial_ring(
        bore, z_low, z_high, side(-reach, -1, 0.7), side(-reach, -1), side(reach, -1), side(reach, -1, 0.6)
    )
    cup = radial_ring(outside, z_low, z_high, side(-reach, 1), side(reach, 1))
    return cone, cup, around(seated(element, r, z, lean), count), lean + math.degrees(math.atan(taper))


@model(ROLLER_BEARINGS)
def tapered():
    cone, cup, elements, angle = tapered_row(23, 0, 12, 11, -8, 8)
    return together(cone, cup, *elements), rolling("tapered_roller", 7, 15, 46, angle, length=11) | envelope(30, 62, 16)


@model(ROLLER_BEARINGS)
def tapered_double_row_with_one_cup():
    cone, cup, elements, angle = tapered_row(23, 8, 12, 11, 0, 16)
    shape = together(cone, *elements, *flipped(cone, *elements), cup.fuse(flipped(cup)).removeSplitter())
    return shape, rolling("tapered_roller", 7, 15, 46, angle, 2, 11) | envelope(30, 62, 32)


def barrel_track(r, z, lean, reach, sphere, diameter):
    """The inner raceway of a barrel: the sphere mirrored in the roller's axis."""
    end = diameter / 2 - sphere + math.sqrt(sphere**2 - reach**2)
    middle = beside(r, z, lean, 0, -diameter / 2)
    return beside(r, z, lean, -reach, -end), ("via", *middle), beside(r, z, lean, reach, -end)


@model(ROLLER_BEARINGS)
def spherical_roller():
    z = 32 * math.tan(math.radians(10))
    sphere = math.hypot(32, z) + 5
    edge = math.degrees(math.asin(12 / sphere))
    upper = barrel_track(32, z, -10, 4.4, sphere, 10)
    inner = radial_ring(40, -12, 12, *((*point[:-1], -point[-1]) for point in upper[::-1]), *upper)
    outer = radial_ring(82, -12, 12, *arc((0, 0), sphere, -edge, edge))
    outer = outer.cut([ring(80, 83, -1.5, 1.5), *around(Part.makeCylinder(1, 8, Vector(35, 0, 0), X), 3, 30)])
    row = around(seated(barrel(10, 8.5, 0.97 * sphere), 32, z, -10), 16)
    shape = together(inner, outer, *row, *(element.rotated(ORIGIN, Z, 11) for element in flipped(*row)))
    return shape, rolling("spherical_roller", 10, 16, 64, 10, 2, 8.5) | envelope(40, 82, 24)


@model(ROLLER_BEARINGS)
def barrel_roller_single_row():
    inner = radial_ring(40, -9, 9, *barrel_track(32, 0, 0, 5.2, 37, 10))
    edge = math.degrees(math.asin(9 / 37))
    outer = radial_ring(82, -9, 9, *arc((0, 0), 37, -edge, edge))
    shape = together(inner, outer, *around(seated(barrel(10, 10, 36), 32), 16))
    return shape, rolling("spherical_roller", 10, 16, 64, 0, 1, 10) | envelope(40, 82, 18)


@model(ROLLER_BEARINGS)
def thrust_cylindrical():
    elements = around(seated(roller(6, 6, 0.3), 25, 0, 90), 18)
    cage = ring(40, 60, -2, 2).cut(around(seated(roller(6.2, 6.2), 25, 0, 90), 18))
    shape = together(ring(40, 60, 3, 6.5), ring(41, 60, -6.5, -3), cage, *elements)
    return shape, rolling("thrust_roller", 6, 18, 50, 90, length=5.4) | envelope(40, 60, 13)


@model(ROLLER_BEARINGS)
def thrust_cylindrical_two_rollers_to_a_pocket():
    elements = around(seated(roller(6, 6), 25, 0, 90), 18) + around(seated(roller(6, 4), 30.1, 0, 90), 18)
    shape = together(ring(40, 68, 3, 6.5), ring(41, 68, -6.5, -3), *elements)
    return shape, {"bearing_type": "thrust_roller", "element_diameter": 6, "total_roller_length": 180, "row_count": 1}


@model(ROLLER_BEARINGS)
def thrust_tapered():
    element = turned((0, -5), (2.5, -5), (3.5, 5), (0, 5))
    upper, lower = (washer(44, 76, side * 8, (24, side * 2.4), (36, side * 3.6)) for side in (1, -1))
    shape = together(upper, lower, *around(seated(element, 30, 0, 90), 20))
    return shape, rolling("thrust_roller", 6, 20, 60, 90, length=10)


@model(ROLLER_BEARINGS)
def thrust_spherical_roller():
    sphere = 45 / math.cos(math.radians(50)) + 6
    centre = (0, 45 * math.tan(math.radians(50)))
    shaft = washer(60, 112, 15, *barrel_track(45, 0, 50, 8.2, sphere, 12))
    housing = washer(76, 120, -15, *arc(centre, sphere, -57, -43))
    shape = together(shaft, housing, *around(seated(barrel(12, 16, 0.97 * sphere), 45, 0, 50), 17))
    return shape, rolling("thrust_spherical_roller", 12, 17, 90, 50, length=16) | envelope(60, 120, 30)


@model(ROLLER_BEARINGS)
def crossed_roller():
    corner = 3 * math.sqrt(2)
    inner = radial_ring(60, -7, 7, (39.6, 0.4 - corner), (40 - corner, 0), (39.6, corner - 0.4))
    outer = radial_ring(100, -7, 7, (40.4, 0.4 - corner), (40 + corner, 0), (40.4, corner - 0.4))
    elements = [e for lean in (45, -45) for e in around(seated(roller(6, 5.8, 0.5), 40, 0, lean), 18, lean / 9)]
    return together(inner, outer, *elements), rolling("thrust_roller", 6, 18, 80, 45, length=4.8, double_direction=True)


@model(ROLLER_BEARINGS)
def cylindrical_with_loose_rib():
    inner = radial_ring(30, -8, 5.05, (20, -5.05), (18.5, -5.05), (18.5, 5.05))
    shape = together(inner, ring(30, 40, 5.05, 8), ribbed_rings()[1], *around(seated(roller(9, 10, 0.5), 23), 13))
    return shape, CYLINDRICAL


@model(ROLLER_BEARINGS)
def cylindrical_with_pin_cage():
    hollow = around(seated(ring(3, 9, -5, 5), 23), 13)
    cage = ring(42, 50, 5.2, 7).fuse([ring(42, 50, -7, -5.2), *around(seated(roller(2.8, 11), 23), 13)])
    return together(*ribbed_rings(), cage, *hollow), CYLINDRICAL | {"effective_roller_length": 10}


@model(ROLLER_BEARINGS)
def cylindrical_without_inner_ring():
    shape = together(ribbed_rings()[1], *around(seated(roller(9, 10, 0.5), 23), 13))
    return shape, CYLINDRICAL | envelope(None, None, None)


@model(ROLLER_BEARINGS)
def cylindrical_sunk_into_its_rings():
    shape = together(ring(30, 37.4, -8, 8), ring(54.6, 62, -8, 8), *around(seated(roller(9, 9), 23), 13))
    return shape, CYLINDRICAL


@model(ROLLER_BEARINGS)
def cam_follower():
    stud = turned(
        (0, -40), (5, -40), (5, -7.2), (10, -7.2), (10, -6.1), (6, -6.1), (6, 6.1), (10, 6.1), (10, 7), (0, 7)
    )
    wheel = turned((8, -6), (12.9, -6), ("via", 13, 0), (12.9, 6), (8, 6))
    return together(stud, wheel, *around(seated(roller(2, 11), 7), 21)), rolling(
        "needle_roller", 2, 21, 14, 0, length=11
    )


@model(ROLLER_BEARINGS)
def needle_cage_in_two_rows():
    needles = [needle for z in (-6, 6) for needle in around(seated(roller(3, 10), 14, z), 16)]
    windows = [w for z in (-11.1, 0.9) for w in around(Part.makeBox(4, 3.1, 10.2, Vector(12, -1.55, z)), 16)]
    return together(ring(26.4, 29.6, -13, 13).cut(windows), *needles), rolling("needle_roller", 3, 16, 28, 0, 2, 10)


@model(ROLLER_BEARINGS)
def tapered_without_its_cup():
    cone, _, elements, angle = tapered_row(23, 0, 12, 11, -8, 8)
    return together(cone, *elements), rolling("tapered_roller", 7, 15, 46, angle, length=11)


@model(ROLLER_BEARINGS)
def tapered_with_cylinders_for_rollers():
    def side(along, across):
        return beside(23, 0, 15, along, across)

    cone = radial_ring(30, -8, 8, side(-5.6, -3.5), side(5.6, -3.5), side(5.6, -2))
    cup = radial_ring(62, -8, 7, side(-6, 3.5), side(6, 3.5))
    shape = together(cone, cup, *around(seated(roller(7, 11), 23, 0, 15), 15))
    return shape, rolling("tapered_roller", 7, 15, 46, 15, length=11) | envelope(30, 62, 16)


@model(ROLLER_BEARINGS)
def tapered_with_domed_and_chamfered_rollers():
    cone, cup, _, angle = tapered_row(23, 0, 12, 11, -8, 8)
    taper = math.tan(math.radians(angle - 12))
    side = [(3 - 5 * taper, -5.5), (3.5 - 5 * taper, -5), (3.5 + 5 * taper, 5), (3.2 + 5 * taper, 5.4)]
    element = turned((0, -5.5), *side, ("via", 1.7, 5.475), (0, 5.5))
    shape = together(cone, cup, *around(seated(element, 23, 0, 12), 15))
    return shape, rolling("tapered_roller", 7, 15, 46, angle, length=10)


@model(ROLLER_BEARINGS)
def thrust_needles_in_a_cage_alone():
    windows = around(Part.makeBox(6.2, 2.1, 4, Vector(16.9, -1.05, -2)), 24)
    shape = together(ring(30, 50, -0.6, 0.6).cut(windows), *around(seated(roller(2, 6), 20, 0, 90), 24))
    return shape, rolling("thrust_roller", 2, 24, 40, 90, length=6)
