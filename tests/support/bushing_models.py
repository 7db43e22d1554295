"""Bushings with every kind of oil feed, and parts with a bore that are none. The axis is z."""

import math

import Part
from FreeCAD import Vector

from shapes import ORIGIN, Z, around, ring, together, turned
from trap_models import bored, prism, rods

X = Vector(1, 0, 0)


def sleeve():
    """40 x 50 x 40, with its middle at z = 0."""
    return ring(40, 50, -20, 20)


def drilled(diameter, azimuth=0.0, z=0.0):
    return Part.makeCylinder(diameter / 2, 100, Vector(0, 0, z), X).rotated(ORIGIN, Z, azimuth)


def sector(depth, width, arc, azimuth=0.0, z=0.0):
    """A recess of even depth in a bore of 40 mm."""
    low, high = z - width / 2, z + width / 2
    cutter = turned((15, low), (20 + depth, low), (20 + depth, high), (15, high), angle=arc)
    return cutter.rotated(ORIGIN, Z, azimuth - arc / 2)


def slot(width, r_from, r_to, z_low, z_high):
    return Part.makeBox(r_to - r_from, width, z_high - z_low, Vector(r_from, -width / 2, z_low))


def shell(angle=180):
    """From azimuth 0 to `angle`."""
    return turned((20, -20), (25, -20), (25, 20), (20, 20), angle=angle)


def halves(upper=None, lower=None):
    return together(upper or shell(), (lower or shell()).rotated(ORIGIN, Z, 180))


def shaft(diameter, z_low=-80, z_high=80):
    return Part.makeCylinder(diameter / 2, z_high - z_low, Vector(0, 0, z_low))


def block(bore):
    return bored(Part.makeBox(80, 80, 40, Vector(-40, -40, -20)), bore)


def helical_groove():
    """A slanted ring groove, as in a figure of eight."""
    groove = Part.makeTorus(21, 2).rotated(ORIGIN, X, 20)
    return sleeve().cut(groove)


def chamfered():
    return turned((21, -20), (24, -20), (25, -19), (25, 19), (24, 20), (21, 20), (20, 19), (20, -19))


def milled_pocket():
    """Cut by a cutter of radius 15 mm whose axis is 7 mm off: 2 mm deep."""
    return sleeve().cut(Part.makeCylinder(15, 24, Vector(7, 0, -12)))


def slotted_pocket():
    """An end mill of 8 mm, moved 16 mm along the axis; its flat floor lies 2 mm behind the bore."""
    ends = [Part.makeCylinder(4, 22, Vector(0, 0, z), X) for z in (-8, 8)]
    return sleeve().cut([*ends, slot(8, 0, 22, -8, 8)]).removeSplitter()


PLAIN = {"bearing_diameter": 40, "bearing_width": 40, "bearing_arc": 360}
HOLE = {"feed": "hole_side", "hole_diameter": 6}
RING = {"feed": "full_groove", "groove_width": 6, "groove_depth": 2}
POCKET = {"feed": "pocket_side", "pocket_width": 24, "pocket_arc": 40, "pocket_depth": 2}
HALF_GROOVE = RING | {"feed": "partial_groove", "groove_start_angle": -90, "groove_end_angle": 90}
IRREGULAR = {"irregular_bore": True}


def _both_pockets():
    return [sector(2, 24, 40, azimuth) for azimuth in (0, 180)]


# By name: how to build it, and all inputs that differ from PLAIN.
BUSHINGS = {
    "plain": (sleeve, {}),
    "chamfered": (chamfered, {"bearing_width": 38}),
    "thin wall": (lambda: ring(40, 41, -20, 20), {}),
    "small sintered": (lambda: ring(3, 8, -2, 2), {"bearing_diameter": 3, "bearing_width": 4}),
    "large": (lambda: ring(900, 1000, -150, 150), {"bearing_diameter": 900, "bearing_width": 300}),
    "collar": (lambda: sleeve().fuse(ring(40, 64, 15, 20)), {}),
    "collar with a flat": (lambda: sleeve().fuse(ring(40, 64, 15, 20)).cut(slot(50, 28, 40, 0, 30)), {}),
    "collar with a dowel hole": (lambda: sleeve().fuse(ring(40, 70, 15, 20)).cut(rods(4, 60, 1, 0, 30)), {}),
    "two collars": (lambda: sleeve().fuse([ring(40, 60, 15, 20), ring(40, 60, -20, -15)]), {}),
    "in two half faces": (lambda: shell().fuse(shell().rotated(ORIGIN, Z, 180)), {}),
    "wrapped, with a slit": (lambda: sleeve().cut(slot(0.5, 0, 30, -30, 30)), {}),
    "axial oil groove": (lambda: sleeve().cut(Part.makeCylinder(2, 60, Vector(19.2, 0, -30))), {}),
    "hole": (lambda: sleeve().cut(drilled(6, 70, 5)), HOLE),
    "hole on the seam": (lambda: sleeve().cut(drilled(6)), HOLE),
    "countersunk hole": (lambda: sleeve().cut([drilled(6), Part.makeCone(2, 6, 4, Vector(22, 0, 0), X)]), HOLE),
    "hole countersunk inside": (lambda: sleeve().cut([drilled(6), Part.makeCone(7, 3, 4, Vector(18, 0, 0), X)]), HOLE),
    "hole in an outer groove": (lambda: sleeve().cut([drilled(6, 30), ring(47, 60, -4, 4)]), HOLE),
    "two holes": (lambda: sleeve().cut([drilled(6, 90), drilled(6, 270)]), HOLE | {"feed": "two_holes"}),
    "ring groove": (lambda: sleeve().cut(ring(30, 44, -3, 3)), RING),
    "ring groove with holes": (lambda: sleeve().cut([ring(30, 44, -3, 3), *around(drilled(4), 4, 10)]), RING),
    "ring groove with a wider hole": (lambda: sleeve().cut([ring(30, 44, -3, 3), drilled(8, 50)]), RING),
    "round ring groove": (
        lambda: sleeve().cut(Part.makeTorus(20, 2)),
        RING | {"groove_width": 4},
    ),
    "pocket": (lambda: sleeve().cut(sector(2, 24, 40, 100)), POCKET),
    "pocket with its hole": (lambda: sleeve().cut([sector(2, 24, 40), drilled(5)]), POCKET),
    "square pocket with a large hole": (
        lambda: sleeve().cut([sector(2, 12, 40), drilled(8)]),
        POCKET | {"pocket_width": 12},
    ),
    "milled pocket": (milled_pocket, POCKET | {"pocket_arc": 2 * math.degrees(math.acos((400 + 49 - 225) / 280))}),
    "slotted pocket": (slotted_pocket, POCKET | {"pocket_arc": 2 * math.degrees(math.asin(4 / 20))}),
    "two pockets": (lambda: sleeve().cut(_both_pockets()), POCKET | {"feed": "two_pockets", "pocket_arc": 80}),
    "pockets on a ring groove": (
        lambda: sleeve().cut([*_both_pockets(), ring(30, 44, -3, 3)]),
        POCKET | RING | {"pocket_arc": 80},
    ),
    "half groove": (lambda: sleeve().cut([sector(2, 6, 180, 40), drilled(4, 40)]), HALF_GROOVE),
    "half groove between pockets": (
        lambda: sleeve().cut([*_both_pockets(), sector(2, 6, 180, 90)]),
        POCKET | HALF_GROOVE | {"pocket_arc": 80, "groove_start_angle": -110, "groove_end_angle": 110},
    ),
    "half shell": (shell, {"bearing_arc": 180}),
    "shell of 120 degrees": (lambda: shell(120), {"bearing_arc": 120}),
    "shell of 270 degrees": (lambda: shell(270), {"bearing_arc": 270}),
    "half shell with a lug": (lambda: shell().fuse(Part.makeBox(3, 3, 5, Vector(24, 0, 10))), {"bearing_arc": 180}),
    "half shell with a groove": (lambda: shell().cut(ring(30, 44, -3, 3)), RING | {"bearing_arc": 180}),
    "half shell with pockets": (
        lambda: shell().cut(_both_pockets()),
        POCKET | {"bearing_arc": 180, "feed": "two_pockets"},
    ),
    "half shell with a hole at the crown": (
        lambda: shell().cut(drilled(6, 90)),
        {"bearing_arc": 180, "hole_diameter": 6},
    ),
    "two half shells": (halves, {}),
    "two half shells, one grooved": (lambda: halves(shell().cut(ring(30, 44, -3, 3))), HALF_GROOVE),
    "two half shells with pockets at the joint": (
        lambda: halves(shell().cut(_both_pockets()), shell().cut(_both_pockets())),
        POCKET | {"feed": "two_pockets", "pocket_arc": 80},
    ),
    "holes all round": (lambda: sleeve().cut(around(drilled(6), 4, 10)), HOLE | IRREGULAR),
    "two ring grooves": (
        lambda: sleeve().cut([ring(30, 44, -13, -7), ring(30, 44, 7, 13)]),
        RING | IRREGULAR,
    ),
    "slanted groove": (helical_groove, IRREGULAR),
    "graphite plugs": (
        lambda: sleeve().cut([hole for z in (-12, 0, 12) for hole in around(drilled(6, 0, z), 6, 2.5 * z + 5)]),
        IRREGULAR,
    ),
}

NO_BUSHINGS = {
    "washer": lambda: ring(21, 37, 0, 3),
    "thick washer": lambda: ring(17, 40, 0, 6),
    "shim ring": lambda: ring(100, 106, 0, 4),
    "gasket": lambda: ring(108, 162, 0, 2),
    "pipe": lambda: ring(50, 57, 0, 500),
    "vessel shell": lambda: ring(600, 620, 0, 600),
    "tee": lambda: sleeve().fuse(Part.makeCylinder(8, 12, Vector(22, 0, 0), X)).cut(drilled(12)),
    "rod": lambda: shaft(20),
    "roller": lambda: ring(8, 50, 0, 40),
    "cup": lambda: sleeve().fuse(shaft(50, -24, -20)),
    "cup with a small hole": lambda: sleeve().fuse(ring(8, 50, -24, -20)),
    "counterbored spacer": lambda: ring(10, 20, 0, 30).cut(shaft(16, 10, 40)),
    "keyed spacer": lambda: ring(40, 56, -20, 20).cut(slot(12, 0, 23.3, -30, 30)),
    "large keyed spacer": lambda: ring(200, 260, -100, 100).cut(slot(45, 0, 110.4, -130, 130)),
    "blind keyway": lambda: ring(40, 56, -20, 20).cut(slot(12, 0, 23.3, -5, 30)),
    "two keyways": lambda: ring(40, 56, -20, 20).cut(slot(12, -23.3, 23.3, -30, 30)),
    "keyway outside": lambda: ring(40, 56, -20, 20).cut(slot(12, 24, 40, -30, 30)),
    "closed keyway outside": lambda: ring(40, 56, -20, 20).cut(slot(12, 24, 40, -14, 14)),
    "moulded key": lambda: sleeve().fuse(slot(8, 17, 22, -20, 20)),
    "D bore": lambda: sleeve().fuse(slot(24, 17, 21, -20, 20)),
    "splined sleeve": lambda: sleeve().cut(around(slot(7, 0, 22, -30, 30), 8)),
    "serrated sleeve": lambda: sleeve().cut(rods(2, 39.5, 30, -30, 30)),
    "toothed pulley": lambda: ring(20, 32, 0, 20).cut(rods(2, 32, 20, -1, 21)),
    "toothed pulley with a hub": lambda: ring(20, 32, 0, 30).cut(rods(2, 32, 20, 20, 31)),
    "pinion on a long hub": lambda: ring(20, 28, 0, 40).fuse(bored(prism([17, 20, 20, 17] * 14, 0, 6), 20)),
    "thin sprocket on a hub": lambda: ring(20, 28, 0, 50).fuse(bored(prism([17, 20, 20, 17] * 14, 0, 2), 20)),
    "dog clutch": lambda: sleeve().cut(around(slot(12, 0, 30, 14, 30), 3)),
    "hexagon spacer": lambda: bored(prism([6] * 6, 0, 20), 5.2),
    "sleeve with a hexagon head": lambda: ring(12, 16, 0, 25).fuse(bored(prism([12] * 6, 0, 6), 12)),
    "sleeve with spanner flats": lambda: sleeve().cut([slot(40, 23, 30, -30, 30), slot(40, -30, -23, -30, 30)]),
    "slotted round nut": lambda: ring(30, 45, 0, 10).cut(around(slot(5, 20.5, 30, -1, 11), 4)),
    "threaded insert": lambda: ring(10, 16, 0, 15).cut(
        [Part.makeTorus(5, 0.6, Vector(0, 0, z)) for z in range(1, 15, 2)]
    ),
    "shaft collar": lambda: ring(20, 32, -7, 7).cut(drilled(5)),
    "rigid coupling": lambda: ring(8, 20, -12, 12).cut([drilled(4, 0, -6), drilled(4, 0, 6)]),
    "coupling with crossed screws": lambda: ring(12, 24, -20, 20).cut(
        [drilled(4, azimuth, z) for azimuth in (0, 90) for z in (-12, 12)]
    ),
    "clamping collar": lambda: ring(20, 40, -8, 8).cut(
        [slot(1.6, 0, 30, -9, 9), Part.makeCylinder(2.5, 60, Vector(15, -30, 0), Vector(0, 1, 0))]
    ),
    "length of thin pipe": lambda: ring(100, 108, 0, 300),
    "bevelled pipe": lambda: turned((50, 0), (56, 0), (56, 96.6), (51.6, 100), (50, 100)),
    "stub end": lambda: ring(100, 108, 0, 76).fuse(ring(100, 158, 0, 4)),
    "thin bearing's envelope": lambda: ring(25, 37, 0, 7),
    "inner ring": lambda: ring(25, 34, -7.5, 7.5).cut(Part.makeTorus(19.5, 4)),
    "outer ring": lambda: ring(44, 52, -7.5, 7.5).cut(Part.makeTorus(19.5, 4)),
    "flanged hub": lambda: sleeve().fuse(ring(40, 84, 14, 20)).cut(rods(7, 68, 2, 0, 30)),
    "flat belt pulley": lambda: ring(12, 26, 0, 20).fuse([ring(12, 32, 0, 2), ring(12, 32, 18, 20)]),
    "V pulley": lambda: turned((10, 0), (24, 0), (24, 7), (16, 10), (16, 14), (24, 17), (24, 24), (10, 24)),
    "linear bearing": lambda: ring(8, 15, -12, 12).cut([ring(14.3, 16, z, z + 1.1) for z in (-8.75, 7.65)]),
    "ball with a stem": lambda: bored(Part.makeSphere(18).fuse(shaft(28, 0, 45)), 20),
    "cone": lambda: turned((10, 0), (18, 0), (14, 30), (10, 30)),
    "eccentric": lambda: shaft(50, 0, 30).cut(shaft(25).translated(X * 6)),
    "housing": lambda: block(50),
    "circlip": lambda: turned((20, 0), (23, 0), (23, 1.5), (20, 1.5), angle=320),
    "bushing beside a stranger": lambda: together(sleeve(), Part.makeBox(30, 30, 30, Vector(50, 0, 0))),
}
