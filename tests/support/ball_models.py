"""Ball bearings of every type, each with the inputs that it was drawn from."""

import math

import Part
from FreeCAD import Vector

from bearing_models import (
    X,
    arc,
    balls,
    envelope,
    flipped,
    model,
    on_circle,
    radial_ring,
    roller,
    rolling,
    seated,
    washer,
)
from shapes import ORIGIN, Z, around, ring, together, turned

BALL_BEARINGS = {}


def rings_6205(inner=4.16, outer=4.24):
    """For nine 8 mm balls on a 39 mm circle."""
    return [
        radial_ring(25, -7.5, 7.5, *arc((15.5 + inner, 0), inner, 230, 130)),
        radial_ring(52, -7.5, 7.5, *arc((23.5 - outer, 0), outer, -50, 50)),
    ]


BALL_6205 = rolling("deep_groove_ball", 8, 9, 39, 0, inner_groove_radius=4.16, outer_groove_radius=4.24)
BALL_6205 |= envelope(25, 52, 15)


@model(BALL_BEARINGS)
def deep_groove():
    return together(*rings_6205(), *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_caged_and_shielded():
    cage = ring(37.5, 40.5, -5, 5).cut(balls(8.3, 39, 9))
    rivets = around(seated(roller(1.2, 11), 19.5), 9, 20)
    shields = [ring(34.4, 44.1, z, z + 0.4) for z in (-7, 6.6)]
    return together(*rings_6205(), cage, *rivets, *shields, *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_with_ribbon_cage():
    shells = [big.cut(small) for big, small in zip(balls(9.2, 39, 9), balls(8.2, 39, 9), strict=True)]
    ribbon = ring(37.5, 40.5, -0.5, 0.5).cut(balls(8.2, 39, 9)).fuse(shells).common(ring(37.5, 40.5, -6, 6))
    return together(*rings_6205(), ribbon, *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_with_balls_in_halves():
    halves = around(Part.makeSphere(4, Vector(19.5, 0, 0), Z, 0, 90), 9)
    return together(*rings_6205(), *halves, *(half.mirror(ORIGIN, Z) for half in halves)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_with_rings_in_halves():
    boxes = [Part.makeBox(60, 30, 20, Vector(-30, y, -10)) for y in (-30, 0)]
    return together(*(whole.common(box) for whole in rings_6205() for box in boxes), *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_with_rings_parted_at_the_groove():
    layers = [ring(1, 60, z, z + 10) for z in (-10, 0)]
    return together(*(whole.common(layer) for whole in rings_6205() for layer in layers), *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_flanged():
    inner, outer = rings_6205()
    return together(inner, outer.fuse(ring(52, 57, -7.5, -5)).removeSplitter(), *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_on_shaft_in_housing():
    shaft = turned((0, -60), (12.5, -60), (12.5, 7.5), (15, 7.5), (15, 80), (0, 80))
    bolts = around(Part.makeCylinder(4, 30, Vector(40, 0, -15)), 6)
    housing = ring(52, 100, -10, 10).cut(bolts)
    return together(shaft, housing, *bolts, *rings_6205(), *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def insert_bearing_in_spherical_seat():
    inner, outer = rings_6205()
    sphere = Part.makeSphere(26)
    housing = ring(40, 66, -9, 9).fuse(Part.makeBox(120, 12, 18, Vector(-60, -40, -9))).cut(sphere)
    return together(inner, outer.common(sphere), housing, *balls(8, 39, 9)), BALL_6205


def without_grooves(inputs):
    return inputs | {"inner_groove_radius": None, "outer_groove_radius": None}


@model(BALL_BEARINGS)
def deep_groove_sunk_into_plain_rings():
    rings = ring(25, 33.4, -7.5, 7.5), ring(44.6, 52, -7.5, 7.5)
    return together(*rings, *balls(8, 39, 9)), without_grooves(BALL_6205)


@model(BALL_BEARINGS)
def deep_groove_with_square_tracks():
    inner = radial_ring(25, -7.5, 7.5, (17, -3.3), (15.5, -3.3), (15.5, 3.3), (17, 3.3))
    outer = radial_ring(52, -7.5, 7.5, (22, -3.3), (23.5, -3.3), (23.5, 3.3), (22, 3.3))
    return together(inner, outer, *balls(8, 39, 9)), without_grooves(BALL_6205)


@model(BALL_BEARINGS)
def deep_groove_with_a_pocket_cut_for_each_ball():
    elements = balls(8, 39, 9)
    rings = [blank.cut(elements) for blank in (ring(25, 34, -7.5, 7.5), ring(44, 52, -7.5, 7.5))]
    return together(*rings, *elements), without_grooves(BALL_6205)


@model(BALL_BEARINGS)
def deep_groove_printed_with_clearance():
    groove = Part.makeTorus(19.5, 4.3)
    rings = [blank.cut(groove) for blank in (ring(25, 37, -7.5, 7.5), ring(41, 52, -7.5, 7.5))]
    expected = BALL_6205 | {"inner_groove_radius": 4.3, "outer_groove_radius": 4.3, "element_count": 15}
    return together(*rings, *balls(8, 39, 15)), expected


@model(BALL_BEARINGS)
def deep_groove_rounded_sealed_and_with_snap_ring():
    def rounded(blank):
        corners = [e for e in blank.Edges if e.Closed and round(e.Curve.Radius, 3) in (12.5, 26)]
        return blank.makeFillet(1, corners)

    inner, outer = map(rounded, rings_6205())
    seals = [ring(34.5, 46, z, z + 1) for z in (-7.2, 6.2)]
    snap_ring = ring(49.7, 57.9, 3.9, 5).cut(Part.makeBox(10, 4, 4, Vector(22, -2, 2)))
    outer = outer.cut([*seals, ring(49.7, 53, 3.7, 5)])
    return together(inner, outer, *seals, snap_ring, *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_with_balls_fused_to_the_cage():
    return together(*rings_6205(), ring(38, 40, -1, 1).fuse(balls(8, 39, 9, start=7))), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_with_balls_on_a_wire():
    return together(*rings_6205(), Part.makeTorus(19.5, 0.8).fuse(balls(8, 39, 9, start=7))), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_with_spline_grooves():
    def splined(back, bottom, side):
        points = [Vector(bottom + side * z**2 / 7.6, 0, z) for z in (-3, -1.5, 0, 1.5, 3)]
        groove = Part.BSplineCurve()
        groove.interpolate(points)
        rim = [(points[-1].x, 7.5), (back, 7.5), (back, -7.5), (points[0].x, -7.5)]
        sides = Part.makePolygon([points[-1], *(Vector(r, 0, z) for r, z in rim), points[0]])
        return Part.Face(Part.Wire([groove.toShape(), *sides.Edges])).revolve(ORIGIN, Z, 360)

    return together(splined(12.5, 15.5, 1), splined(26, 23.5, -1), *balls(8, 39, 9)), without_grooves(BALL_6205)


@model(BALL_BEARINGS)
def deep_groove_with_filling_slot():
    slot = Part.makeCylinder(3.9, 8, Vector(0, 19.5, 1))
    shape = together(*(blank.cut(slot) for blank in rings_6205()), *balls(8, 39, 14))
    return shape, BALL_6205 | {"element_count": 14}


@model(BALL_BEARINGS)
def deep_groove_cut_away_to_show_the_balls():
    quarter = Part.makeBox(30, 30, 20, Vector(0, 0, -10)).rotated(ORIGIN, Z, 20)
    inner, outer = rings_6205()
    return together(inner, outer.cut(quarter), *balls(8, 39, 9)), BALL_6205


@model(BALL_BEARINGS)
def deep_groove_with_wide_inner_ring_and_set_screws():
    inner, outer = rings_6205()
    screws = around(Part.makeCylinder(2.5, 6, Vector(12, 0, 15), X), 3)[:2]
    inner = inner.fuse([ring(25, 34, 7.5, 20), ring(25, 34, -14, -7.5)]).cut(screws)
    return together(inner, outer, *screws, *balls(8, 39, 9)), BALL_6205 | {"width": 34}


@model(BALL_BEARINGS)
def thin_section():
    rings = (
        radial_ring(200, -4, 4, *arc((102 + 2.08, 0), 2.08, 230, 130)),
        radial_ring(216, -4, 4, *arc((106 - 2.12, 0), 2.12, -50, 50)),
    )
    expected = rolling("deep_groove_ball", 4, 96, 208, 0, inner_groove_radius=2.08, outer_groove_radius=2.12)
    return together(*rings, *balls(4, 208, 96)), expected | envelope(200, 216, 8)


@model(BALL_BEARINGS)
def slewing_ring_with_bolt_holes():
    groove = Part.makeTorus(100, 6.24)
    holes = [hole for r in (82, 118) for hole in around(Part.makeCylinder(4, 40, Vector(r, 0, -20)), 12)]
    rings = [blank.cut(groove).cut(holes) for blank in (ring(150, 198, -12, 15), ring(202, 250, -15, 12))]
    expected = rolling("deep_groove_ball", 12, 44, 200, 0, inner_groove_radius=6.24)
    return together(*rings, *balls(12, 200, 44)), expected


@model(BALL_BEARINGS)
def angular_contact_with_one_shoulder_relieved():
    outer = radial_ring(52, -7.5, 7.5, (23.9, -7), *arc((19.5, 0), 4, 0, 55))
    inner = radial_ring(25, -7.5, 7.5, *arc((19.5, 0), 4, 230, 130))
    expected = without_grooves(BALL_6205) | {"bearing_type": "angular_contact_ball", "contact_angle": None}
    return together(inner, outer, *balls(8, 39, 9)), expected


@model(BALL_BEARINGS)
def self_aligning_with_balls_that_fill_their_grooves():
    sphere = math.hypot(19.5, 4) + 3.5
    inner = ring(25, 35, -7.5, 7.5).cut([Part.makeTorus(19.5, 3.5, Z * z) for z in (-4, 4)])
    shape = together(inner, ring(30, 52, -7.5, 7.5).cut(Part.makeSphere(sphere)), *balls(7, 39, 12, 4))
    expected = rolling("self_aligning_ball", 7, 12, 39, math.degrees(math.atan(4 / 19.5)), 2)
    return together(shape, *balls(7, 39, 12, -4)), without_grooves(expected)


def angular_rings(angle, z=0.0, z_low=-7.5, z_high=7.5):
    """For 8 mm balls on a 39 mm circle; the line of contact rises outwards."""
    inner = arc(on_circle((19.5, z), 0.16, angle), 4.16, 245, 172)
    outer = arc(on_circle((19.5, z), -0.24, angle), 4.24, -8, 65)
    return [radial_ring(25, z_low, z_high, *inner), radial_ring(52, z_low, z_high, *outer)]


@model(BALL_BEARINGS)
def angular_contact():
    expected = BALL_6205 | {"bearing_type": "angular_contact_ball", "element_count": 13, "contact_angle": 40}
    return together(*angular_rings(40), *balls(8, 39, 13)), expected


@model(BALL_BEARINGS)
def angular_contact_double_row():
    halves = angular_rings(30, -5.5, -11, 0)
    rings = [half.fuse(flipped(half)).removeSplitter() for half in halves]
    expected = BALL_6205 | {"bearing_type": "angular_contact_ball", "contact_angle": 30, "row_count": 2, "width": 22}
    return together(*rings, *balls(8, 39, 9, -5.5), *balls(8, 39, 9, 5.5, 20)), expected


@model(BALL_BEARINGS)
def four_point_contact():
    def gothic(side, radius):
        centre = on_circle((19.5, 0), 4 - radius, 90 - 55 * side)
        low = math.degrees(math.asin(-centre[1] / radius))
        upper = arc(centre, radius, *((low, 60) if side > 0 else (180 - low, 120)))
        return [*((*point[:-1], -point[-1]) for point in upper[:0:-1]), *upper]

    rings = radial_ring(25, -7.5, 7.5, *gothic(-1, 4.16)), radial_ring(52, -7.5, 7.5, *gothic(1, 4.24))
    expected = BALL_6205 | {"bearing_type": "angular_contact_ball", "contact_angle": 35}
    return together(*rings, *balls(8, 39, 9)), expected


@model(BALL_BEARINGS)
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


@model(BALL_BEARINGS)
def thrust_ball():
    cage = ring(40.5, 59.5, -1, 1).cut(balls(8.2, 50, 16))
    return together(*thrust_washers(), cage, *balls(8, 50, 16)), THRUST_BALL | envelope(40, 60, 14)


@model(BALL_BEARINGS)
def thrust_ball_double_direction():
    shaft, housing = thrust_washers(-7)
    middle = shaft.fuse(flipped(shaft)).removeSplitter()
    shape = together(middle, housing, *flipped(housing), *balls(8, 50, 16, -7), *balls(8, 50, 16, 7))
    return shape, THRUST_BALL | {"double_direction": True}


@model(BALL_BEARINGS)
def thrust_ball_at_60_degrees():
    shaft = washer(38, 62, -7, *arc(on_circle((25, 0), 0.2, 60), 4.2, 205, 280))
    housing = washer(39, 62, 7, *arc(on_circle((25, 0), -0.3, 60), 4.3, 100, 25))
    return together(shaft, housing, *balls(8, 50, 16)), THRUST_BALL | {"contact_angle": 60}


@model(BALL_BEARINGS)
def thrust_ball_between_flat_washers():
    cage = ring(40.5, 59.5, -1, 1).cut(around(Part.makeCylinder(4.1, 4, Vector(25, 0, -2)), 16))
    shape = together(ring(40, 60, 4, 6), ring(41, 60, -6, -4), cage, *balls(8, 50, 16))
    return shape, without_grooves(THRUST_BALL) | envelope(40, 60, 12)


@model(BALL_BEARINGS)
def thrust_ball_on_a_spherical_seat():
    shaft, housing = thrust_washers()
    sphere = Part.makeSphere(50, Z * 37)
    seat = ring(46, 64, -10, -3.5).cut(sphere)
    return together(shaft, housing.common(sphere), seat, *balls(8, 50, 16)), THRUST_BALL
