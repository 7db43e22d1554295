"""Bearings of every type, drawn about z in the ways that designers and catalogues draw them.

Each builder returns the shape and the inputs that it was drawn from; None marks one that must be left out.
They share no code with the standard parts, so that a fault in those cannot hide one in the measuring.
"""

import math
from functools import cache

import Part
from FreeCAD import Placement, Rotation, Vector

from shapes import ORIGIN, Z, around, ring, together, turned

ROLLING, PLAIN = {}, {}
X, Y = Vector(1, 0, 0), Vector(0, 1, 0)


def model(registry):
    def register(build):
        registry[build.__name__] = cache(build)
        return registry[build.__name__]

    return register


def on_circle(centre, radius, degrees):
    return centre[0] + radius * math.cos(math.radians(degrees)), centre[1] + radius * math.sin(math.radians(degrees))


def arc(centre, radius, start, end):
    """Three corners for `turned`; the angles run from +r towards +z."""
    first, middle, last = (on_circle(centre, radius, angle) for angle in (start, (start + end) / 2, end))
    return first, ("via", *middle), last


def radial_ring(back_diameter, z_low, z_high, *track):
    """`track` runs by rising z; level shoulders continue it to the faces."""
    corners = [(back_diameter / 2, z_low), (track[0][0], z_low), *track, (track[-1][0], z_high)]
    corners.append((back_diameter / 2, z_high))
    return turned(*(c for c, before in zip(corners, [None, *corners], strict=False) if not _same(c, before)))


def washer(bore, outside, z_back, *track):
    """`track` runs by rising r."""
    inside, rim = bore / 2, outside / 2
    return turned((inside, z_back), (inside, track[0][1]), *track, (rim, track[-1][1]), (rim, z_back))


def _same(corner, other):
    return other is not None and len(corner) == len(other) == 2 and math.dist(corner, other) < 1e-9


def balls(diameter, pitch, count, z=0.0, start=0.0):
    return around(Part.makeSphere(diameter / 2, Vector(pitch / 2, 0, z)), count, start)


def seated(roller, r, z=0.0, lean=0.0):
    """A roller drawn about z, put at (r, z) with its +z end leaning outwards."""
    copy = roller.copy()
    copy.Placement = Placement(Vector(r, 0, z), Rotation(Y, lean))
    return copy


def beside(r, z, lean, along, across):
    """A point in the frame of a seated roller; `across` is outwards."""
    sine, cosine = math.sin(math.radians(lean)), math.cos(math.radians(lean))
    return r + along * sine + across * cosine, z + along * cosine - across * sine


def roller(diameter, length, chamfer=0.0):
    r, h = diameter / 2, length / 2
    if not chamfer:
        return turned((0, -h), (r, -h), (r, h), (0, h))
    return turned((0, -h), (r - chamfer, -h), (r, chamfer - h), (r, h - chamfer), (r - chamfer, h), (0, h))


def barrel(diameter, length, curvature):
    end = diameter / 2 - curvature + math.sqrt(curvature**2 - length**2 / 4)
    return turned((0, -length / 2), (end, -length / 2), ("via", diameter / 2, 0), (end, length / 2), (0, length / 2))


def flipped(*shapes):
    return [shape.rotated(ORIGIN, X, 180) for shape in shapes]


def rolling(kind, diameter, count, pitch, angle, rows=1, length=None, **more):
    inputs = {"bearing_type": kind, "element_diameter": diameter, "element_count": count, "pitch_diameter": pitch}
    return inputs | {"contact_angle": angle, "row_count": rows, "effective_roller_length": length} | more


def envelope(bore, outside, width):
    return {"bore_diameter": bore, "outside_diameter": outside, "width": width}


def rings_6205(inner=4.16, outer=4.24):
    """For nine 8 mm balls on a 39 mm circle."""
    return [
        radial_ring(25, -7.5, 7.5, *arc((15.5 + inner, 0), inner, 230, 130)),
        radial_ring(52, -7.5, 7.5, *arc((23.5 - outer, 0), outer, -50, 50)),
    ]


BALL_6205 = rolling("deep_groove_ball", 8, 9, 39, 0, inner_groove_radius=4.16, outer_groove_radius=4.24)
BALL_6205 |= envelope(25, 52, 15)


@model(ROLLING)
def deep_groove():
    return together(*rings_6205(), *balls(8, 39, 9)), BALL_6205


@model(ROLLING)
def deep_groove_caged_and_shielded():
    cage = ring(37.5, 40.5, -5, 5).cut(balls(8.3, 39, 9))
    rivets = around(seated(roller(1.2, 11), 19.5), 9, 20)
    shields = [ring(34.4, 44.1, z, z + 0.4) for z in (-7, 6.6)]
    return together(*rings_6205(), cage, *rivets, *shields, *balls(8, 39, 9)), BALL_6205


@model(ROLLING)
def deep_groove_with_ribbon_cage():
    shells = [big.cut(small) for big, small in zip(balls(9.2, 39, 9), balls(8.2, 39, 9), strict=True)]
    ribbon = ring(37.5, 40.5, -0.5, 0.5).cut(balls(8.2, 39, 9)).fuse(shells).common(ring(37.5, 40.5, -6, 6))
    return together(*rings_6205(), ribbon, *balls(8, 39, 9)), BALL_6205


@model(ROLLING)
def deep_groove_with_balls_in_halves():
    halves = around(Part.makeSphere(4, Vector(19.5, 0, 0), Z, 0, 90), 9)
    return together(*rings_6205(), *halves, *(half.mirror(ORIGIN, Z) for half in halves)), BALL_6205


@model(ROLLING)
def deep_groove_with_rings_in_halves():
    boxes = [Part.makeBox(60, 30, 20, Vector(-30, y, -10)) for y in (-30, 0)]
    return together(*(whole.common(box) for whole in rings_6205() for box in boxes), *balls(8, 39, 9)), BALL_6205


@model(ROLLING)
def deep_groove_with_rings_parted_at_the_groove():
    layers = [ring(1, 60, z, z + 10) for z in (-10, 0)]
    return together(*(whole.common(layer) for whole in rings_6205() for layer in layers), *balls(8, 39, 9)), BALL_6205


@model(ROLLING)
def deep_groove_flanged():
    inner, outer = rings_6205()
    return together(inner, outer.fuse(ring(52, 57, -7.5, -5)).removeSplitter(), *balls(8, 39, 9)), BALL_6205


@model(ROLLING)
def deep_groove_on_shaft_in_housing():
    shaft = turned((0, -60), (12.5, -60), (12.5, 7.5), (15, 7.5), (15, 80), (0, 80))
    bolts = around(Part.makeCylinder(4, 30, Vector(40, 0, -15)), 6)
    housing = ring(52, 100, -10, 10).cut(bolts)
    return together(shaft, housing, *bolts, *rings_6205(), *balls(8, 39, 9)), BALL_6205


@model(ROLLING)
def insert_bearing_in_spherical_seat():
    inner, outer = rings_6205()
    sphere = Part.makeSphere(26)
    housing = ring(40, 66, -9, 9).fuse(Part.makeBox(120, 12, 18, Vector(-60, -40, -9))).cut(sphere)
    return together(inner, outer.common(sphere), housing, *balls(8, 39, 9)), BALL_6205


def angular_rings(angle, z=0.0, z_low=-7.5, z_high=7.5):
    """For 8 mm balls on a 39 mm circle; the line of contact rises outwards."""
    inner = arc(on_circle((19.5, z), 0.16, angle), 4.16, 245, 172)
    outer = arc(on_circle((19.5, z), -0.24, angle), 4.24, -8, 65)
    return [radial_ring(25, z_low, z_high, *inner), radial_ring(52, z_low, z_high, *outer)]


@model(ROLLING)
def angular_contact():
    expected = BALL_6205 | {"bearing_type": "angular_contact_ball", "element_count": 13, "contact_angle": 40}
    return together(*angular_rings(40), *balls(8, 39, 13)), expected


@model(ROLLING)
def angular_contact_double_row():
    halves = angular_rings(30, -5.5, -11, 0)
    rings = [half.fuse(flipped(half)).removeSplitter() for half in halves]
    expected = BALL_6205 | {"bearing_type": "angular_contact_ball", "contact_angle": 30, "row_count": 2, "width": 22}
    return together(*rings, *balls(8, 39, 9, -5.5), *balls(8, 39, 9, 5.5, 20)), expected


@model(ROLLING)
def four_point_contact():
    def gothic(side, radius):
        centre = on_circle((19.5, 0), 4 - radius, 90 - 55 * side)
        low = math.degrees(math.asin(-centre[1] / radius))
        upper = arc(centre, radius, *((low, 60) if side > 0 else (180 - low, 120)))
        return [*((*point[:-1], -point[-1]) for point in upper[:0:-1]), *upper]

    rings = radial_ring(25, -7.5, 7.5, *gothic(-1, 4.16)), radial_ring(52, -7.5, 7.5, *gothic(1, 4.24))
    expected = BALL_6205 | {"bearing_type": "angular_contact_ball", "contact_angle": 35}
    return together(*rings, *balls(8, 39, 9)), expected


@model(ROLLING)
def self_aligning():
    z = 19.5 * math.tan(math.radians(11))
    sphere = math.hypot(19.5, z) + 3.5
    edge = math.degrees(math.asin(7.5 / sphere))
    upper = arc(on_circle((19.5, z), 0.21, 11), 3.71, 235, 150)
    track = [*((*point[:-1], -point[-1]) for point in upper[::-1]), *upper]
    rings = radial_ring(25, -7.5, 7.5, *track), radial_ring(52, -7.5, 7.5, *arc((0, 0), sphere, -edge, edge))
    expected = rolling("self_aligning_ball", 7, 12, 39, 11, 2, inner_groove_radius=3.71, outer_groove_radius=None)
    return together(*rings, *balls(7, 39, 12, z), *balls(7, 39, 12, -z, 15)), expected | envelope(25, 52, 15)


def thrust_washers(z=0.0):
    """For 8 mm balls on a 50 mm circle: the shaft washer above, the housing washer below."""
    return [
        washer(40, 60, z + 7, *arc((25, z - 0.2), 4.2, 125, 55)),
        washer(41, 60, z - 7, *arc((25, z + 0.3), 4.3, 235, 305)),
    ]


THRUST_BALL = rolling("thrust_ball", 8, 16, 50, 90, inner_groove_radius=4.2, outer_groove_radius=4.3)


@model(ROLLING)
def thrust_ball():
    cage = ring(40.5, 59.5, -1, 1).cut(balls(8.2, 50, 16))
    return together(*thrust_washers(), cage, *balls(8, 50, 16)), THRUST_BALL | envelope(40, 60, 14)


@model(ROLLING)
def thrust_ball_double_direction():
    shaft, housing = thrust_washers(-7)
    middle = shaft.fuse(flipped(shaft)).removeSplitter()
    shape = together(middle, housing, *flipped(housing), *balls(8, 50, 16, -7), *balls(8, 50, 16, 7))
    return shape, THRUST_BALL | {"double_direction": True}


@model(ROLLING)
def thrust_ball_at_60_degrees():
    shaft = washer(38, 62, -7, *arc(on_circle((25, 0), 0.2, 60), 4.2, 205, 280))
    housing = washer(39, 62, 7, *arc(on_circle((25, 0), -0.3, 60), 4.3, 100, 25))
    return together(shaft, housing, *balls(8, 50, 16)), THRUST_BALL | {"contact_angle": 60}


def ribbed_rings(length=10.0, z_low=-8.0, z_high=8.0, rows=(0.0,)):
    """For 9 mm rollers on a 46 mm circle; ribs on the outer ring."""
    reach = length / 2 + 0.05
    track = [c for z in rows for c in ((25.7, z - reach), (27.5, z - reach), (27.5, z + reach), (25.7, z + reach))]
    return [ring(30, 37, z_low, z_high), radial_ring(62, z_low, z_high, *track)]


CYLINDRICAL = rolling("cylindrical_roller", 9, 13, 46, 0, length=9) | envelope(30, 62, 16)


@model(ROLLING)
def cylindrical_chamfered_and_caged():
    cage = ring(43, 49, -7, 7).cut(around(seated(roller(9.3, 10.2), 23), 13))
    return together(*ribbed_rings(), cage, *around(seated(roller(9, 10, 0.5), 23), 13)), CYLINDRICAL


@model(ROLLING)
def cylindrical_with_rounded_dimpled_rollers():
    low, high = arc((4, -4.5), 0.5, -90, 0), arc((4, 4.5), 0.5, 0, 90)
    element = turned((0, -4.4), (1.5, -5), *low, *high, (1.5, 5), (0, 4.4))
    return together(*ribbed_rings(), *around(seated(element, 23), 13)), CYLINDRICAL


@model(ROLLING)
def cylindrical_with_crowned_rollers():
    side = [(4, -5), (4.49, -4.5), (4.5, -2.5), (4.5, 2.5), (4.49, 4.5), (4, 5)]
    return together(*ribbed_rings(), *around(seated(turned((0, -5), *side, (0, 5)), 23), 13)), CYLINDRICAL


@model(ROLLING)
def cylindrical_with_undercut_raceway():
    inner = radial_ring(30, -8, 8, (18, -4), (18.5, -4), (18.5, 4), (18, 4))
    shape = together(inner, ribbed_rings()[1], *around(seated(roller(9, 10, 0.5), 23), 13))
    return shape, CYLINDRICAL | {"effective_roller_length": 8}


@model(ROLLING)
def cylindrical_four_row():
    rows = (-18, -6, 6, 18)
    elements = [element for z in rows for element in around(seated(roller(9, 10, 0.5), 23, z), 13, z)]
    return together(*ribbed_rings(10, -26, 26, rows), *elements), CYLINDRICAL | {"row_count": 4, "width": 52}


@model(ROLLING)
def needles_with_round_ends():
    needle = turned((0, -8.5), ("via", 0.8, -8.35), (1.5, -8), (1.5, 8), ("via", 0.8, 8.35), (0, 8.5))
    outer = radial_ring(37, -10, 10, (14, -8.6), (15.5, -8.6), (15.5, 8.6), (14, 8.6))
    shape = together(ring(20, 25, -10, 10), outer, *around(seated(needle, 14), 28))
    return shape, rolling("needle_roller", 3, 28, 28, 0, length=16) | envelope(20, 37, 20)


@model(ROLLING)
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


@model(ROLLING)
def tapered():
    cone, cup, elements, angle = tapered_row(23, 0, 12, 11, -8, 8)
    return together(cone, cup, *elements), rolling("tapered_roller", 7, 15, 46, angle, length=11) | envelope(30, 62, 16)


@model(ROLLING)
def tapered_double_row_with_one_cup():
    cone, cup, elements, angle = tapered_row(23, 8, 12, 11, 0, 16)
    shape = together(cone, *elements, *flipped(cone, *elements), cup.fuse(flipped(cup)).removeSplitter())
    return shape, rolling("tapered_roller", 7, 15, 46, angle, 2, 11) | envelope(30, 62, 32)


def barrel_track(r, z, lean, reach, sphere, diameter):
    """The inner raceway of a barrel: the sphere mirrored in the roller's axis."""
    end = diameter / 2 - sphere + math.sqrt(sphere**2 - reach**2)
    middle = beside(r, z, lean, 0, -diameter / 2)
    return beside(r, z, lean, -reach, -end), ("via", *middle), beside(r, z, lean, reach, -end)


@model(ROLLING)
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


@model(ROLLING)
def barrel_roller_single_row():
    inner = radial_ring(40, -9, 9, *barrel_track(32, 0, 0, 5.2, 37, 10))
    edge = math.degrees(math.asin(9 / 37))
    outer = radial_ring(82, -9, 9, *arc((0, 0), 37, -edge, edge))
    shape = together(inner, outer, *around(seated(barrel(10, 10, 36), 32), 16))
    return shape, rolling("spherical_roller", 10, 16, 64, 0, 1, 10) | envelope(40, 82, 18)


@model(ROLLING)
def thrust_cylindrical():
    elements = around(seated(roller(6, 6, 0.3), 25, 0, 90), 18)
    cage = ring(40, 60, -2, 2).cut(around(seated(roller(6.2, 6.2), 25, 0, 90), 18))
    shape = together(ring(40, 60, 3, 6.5), ring(41, 60, -6.5, -3), cage, *elements)
    return shape, rolling("thrust_roller", 6, 18, 50, 90, length=5.4) | envelope(40, 60, 13)


@model(ROLLING)
def thrust_cylindrical_two_rollers_to_a_pocket():
    elements = around(seated(roller(6, 6), 25, 0, 90), 18) + around(seated(roller(6, 4), 30.1, 0, 90), 18)
    shape = together(ring(40, 68, 3, 6.5), ring(41, 68, -6.5, -3), *elements)
    return shape, {"bearing_type": "thrust_roller", "element_diameter": 6, "total_roller_length": 180, "row_count": 1}


@model(ROLLING)
def thrust_tapered():
    element = turned((0, -5), (2.5, -5), (3.5, 5), (0, 5))
    upper, lower = (washer(44, 76, side * 8, (24, side * 2.4), (36, side * 3.6)) for side in (1, -1))
    shape = together(upper, lower, *around(seated(element, 30, 0, 90), 20))
    return shape, rolling("thrust_roller", 6, 20, 60, 90, length=10)


@model(ROLLING)
def thrust_spherical_roller():
    sphere = 45 / math.cos(math.radians(50)) + 6
    centre = (0, 45 * math.tan(math.radians(50)))
    shaft = washer(60, 112, 15, *barrel_track(45, 0, 50, 8.2, sphere, 12))
    housing = washer(76, 120, -15, *arc(centre, sphere, -57, -43))
    shape = together(shaft, housing, *around(seated(barrel(12, 16, 0.97 * sphere), 45, 0, 50), 17))
    return shape, rolling("thrust_spherical_roller", 12, 17, 90, 50, length=16) | envelope(60, 120, 30)


@model(ROLLING)
def crossed_roller():
    corner = 3 * math.sqrt(2)
    inner = radial_ring(60, -7, 7, (39.6, 0.4 - corner), (40 - corner, 0), (39.6, corner - 0.4))
    outer = radial_ring(100, -7, 7, (40.4, 0.4 - corner), (40 + corner, 0), (40.4, corner - 0.4))
    elements = [e for lean in (45, -45) for e in around(seated(roller(6, 5.8, 0.5), 40, 0, lean), 18, lean / 9)]
    return together(inner, outer, *elements), rolling("thrust_roller", 6, 18, 80, 45, length=4.8, double_direction=True)


def zone(radius, z_low, z_high):
    return arc((0, 0), radius, *(math.degrees(math.asin(z / radius)) for z in (z_low, z_high)))


def rings_ge20():
    return radial_ring(20, -8, 8, *zone(14.5, -8, 8)), radial_ring(35, -6, 6, *zone(14.5, -6, 6))


GE20 = {"bearing_type": "radial", "bore_diameter": 20, "outer_ring_width": 12, "sphere_diameter": 29, "rod_end": None}


@model(PLAIN)
def radial():
    return together(*rings_ge20()), GE20


@model(PLAIN)
def radial_with_grooves_holes_and_seals():
    inner, outer = rings_ge20()
    holes = around(Part.makeCylinder(0.9, 12, Vector(8, 0, 0), X), 2, 90)
    seals = [ring(26, 30, z, z + 1) for z in (-5.8, 4.8)]
    grooves = [ring(27, 30, -1.2, 1.2), ring(34, 36, -1.2, 1.2), ring(19, 21, -1.2, 1.2)]
    return together(inner.cut(holes).cut(grooves), outer.cut(holes).cut(grooves + seals), *seals), GE20


@model(PLAIN)
def radial_with_split_outer_ring():
    inner, outer = rings_ge20()
    return together(inner, *(outer.common(Part.makeBox(40, 20, 20, Vector(-20, y, -10))) for y in (-20, 0))), GE20


@model(PLAIN)
def radial_with_slit_and_tilted_inner_ring():
    inner, outer = rings_ge20()
    return together(inner.rotated(ORIGIN, X, 8), outer.cut(Part.makeBox(20, 0.2, 20, Vector(0, 0, -10)))), GE20


@model(PLAIN)
def radial_with_liner():
    liner = turned(*zone(14.5, -6, 6), *zone(14.8, 6, -6))
    return together(rings_ge20()[0], liner, radial_ring(35, -6, 6, *zone(14.8, -6, 6))), GE20


@model(PLAIN)
def radial_on_pin_in_housing():
    housing = ring(35, 60, -10, 10).fuse(Part.makeBox(120, 12, 20, Vector(-60, -38, -10)))
    return together(*rings_ge20(), housing, Part.makeCylinder(10, 60, Vector(0, 0, -30))), GE20


@model(PLAIN)
def rod_end():
    eye = ring(35, 53, -6.5, 6.5).fuse(Part.makeCylinder(6, 55, Vector(22, 0, 0), X))
    return together(*rings_ge20(), eye), GE20 | {"rod_end": True}


def one_sided(kind, bore, radius, z_low, z_high):
    edges = {"smallest_contact_diameter": z_high, "largest_contact_diameter": z_low}
    diameters = {name: 2 * math.sqrt(radius**2 - z**2) for name, z in edges.items()}
    return {"bearing_type": kind, "bore_diameter": bore, "sphere_diameter": None} | diameters


@model(PLAIN)
def angular():
    inner, outer = radial_ring(25, 0, 14, *zone(21, 0, 14)), radial_ring(47, 1, 15, *zone(21, 1, 14))
    return together(inner, outer), one_sided("angular_contact", 25, 21, 1, 14) | {"outer_ring_width": 14}


@model(PLAIN)
def thrust():
    shaft, housing = radial_ring(20, 14, 27, *zone(30, 17, 27)), radial_ring(55, 18, 34, *zone(30, 18, 26.5))
    return together(shaft, housing), one_sided("thrust", 20, 30, 18, 26.5) | {"outer_ring_width": None}
