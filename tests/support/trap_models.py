"""Parts that look like a bearing in some way, and are none."""

import math

import Part
from FreeCAD import Vector

from bearing_models import X, Y, arc, balls, model, radial_ring, roller, seated, zone
from shapes import ORIGIN, Z, around, ring, together, turned

TRAPS = {}


def rods(diameter, pitch, count, z_low, z_high, start=0.0):
    return around(Part.makeCylinder(diameter / 2, z_high - z_low, Vector(pitch / 2, 0, z_low)), count, start)


def prism(radii, z_low, z_high):
    turn = math.tau / len(radii)
    points = [Vector(r * math.cos(i * turn), r * math.sin(i * turn), z_low) for i, r in enumerate(radii)]
    return Part.Face(Part.makePolygon([*points, points[0]])).extrude(Z * (z_high - z_low))


def bored(shape, diameter):
    return shape.cut(Part.makeCylinder(diameter / 2, 1000, Vector(0, 0, -500)))


def recessed(shape, inner, outer, half_width, depth):
    return shape.cut([ring(inner, outer, z, z + depth) for z in (-half_width, half_width - depth)])


@model(TRAPS)
def spur_gear_with_recessed_faces():
    return recessed(bored(prism([22, 26, 26, 22] * 18, -7.5, 7.5), 25), 31, 39, 7.5, 1)


@model(TRAPS)
def gear_with_round_tips_and_a_bearings_envelope():
    gaps = around(Part.makeBox(6, 3, 20, Vector(22.5, -1.5, -10)), 24)
    return ring(25, 52, -7.5, 7.5).cut(gaps)


@model(TRAPS)
def sprocket():
    return ring(20, 66, -3, 3).cut(rods(8.5, 64, 15, -4, 4)).fuse(ring(20, 40, 3, 20))


@model(TRAPS)
def pin_wheel_with_round_teeth():
    return ring(20, 60, -5, 5).fuse(rods(6, 60, 18, -5, 5))


@model(TRAPS)
def lantern_pinion():
    return together(ring(10, 50, -14, -10), ring(10, 50, 10, 14), *rods(5, 40, 10, -10, 10))


@model(TRAPS)
def squirrel_cage_rotor():
    bars = rods(4, 44, 22, -30, 30)
    return together(ring(15, 50, -25, 25).cut(bars), *bars, ring(36, 50, 30, 34), ring(36, 50, -34, -30))


@model(TRAPS)
def planetary_friction_drive():
    planets = around(seated(ring(6, 20, -5, 5), 20), 4)
    return together(ring(8, 20, -5, 5), ring(60, 72, -5, 5), *planets, *rods(6, 40, 4, -9, 9))


@model(TRAPS)
def cycloidal_drive_pins():
    pins = rods(6, 80, 20, -8, 8)
    disc = ring(20, 75, -4, 4).cut(rods(7, 78, 19, -5, 5)).translated(Vector(1, 0, 0))
    return together(ring(80, 100, -8, 8).cut(pins), disc, *pins)


@model(TRAPS)
def tube_bundle_in_a_shell():
    return together(ring(60, 64, 0, 400), ring(36, 40, 0, 400), *around(seated(ring(8, 10, 0, 400), 25), 14))


@model(TRAPS)
def armoured_cable():
    return together(roller(20, 300), ring(26, 30, -150, 150), *rods(3, 23, 22, -150, 150))


@model(TRAPS)
def ring_of_bolts_beside_a_hub():
    bolt = turned((0, -20), (4, -20), (4, 0), (6.5, 0), (6.5, 8), (0, 8))
    return together(ring(30, 60, -20, 20), *around(seated(bolt, 37), 16))


@model(TRAPS)
def disc_with_dome_rivets():
    return ring(20, 80, -2, 2).fuse(balls(6, 60, 12, 2))


@model(TRAPS)
def knob_with_beads():
    return ring(8, 40, -6, 6).fuse(balls(7, 40, 12))


@model(TRAPS)
def ball_detent_coupling():
    elements = balls(8, 50, 6)
    return together(ring(20, 70, -10, -1).cut(elements), ring(20, 70, 1, 10).cut(elements), *elements)


@model(TRAPS)
def quick_release_coupling():
    elements = balls(4, 22, 6)
    body = ring(20, 23.6, -15, 15).cut(around(Part.makeCylinder(2.05, 5, Vector(9, 0, 0), X), 6))
    return together(body, ring(26, 30, -8, 12), *elements)


@model(TRAPS)
def linear_ball_bushing():
    elements = [ball for z in range(-9, 10, 3) for ball in balls(2.8, 14.8, 5, z)]
    return together(ring(17.6, 21, -15, 15), Part.makeCylinder(6, 80, Vector(0, 0, -40)), *elements)


@model(TRAPS)
def linear_bushing_without_balls():
    sleeve = recessed(ring(8, 15, -12, 12), 9, 13.5, 12, 0.5)
    return sleeve.cut([ring(14.3, 16, z, z + 1.1) for z in (-8.75, 7.65)])


@model(TRAPS)
def ball_screw():
    elements = [Part.makeSphere(1.5, Vector(9, 0, i * 5 / 16)).rotated(ORIGIN, Z, i * 22.5) for i in range(40)]
    return together(roller(15, 100), ring(21, 30, -5, 18), *elements)


@model(TRAPS)
def v_belt_pulley():
    return recessed(radial_ring(20, -8, 8, (35, -6), (25, -2), (25, 2), (35, 6)), 30, 44, 8, 3)


@model(TRAPS)
def rope_sheave_with_a_bearings_envelope():
    return radial_ring(8, -3.5, 3.5, *arc((12, 0), 3, 250, 110))


@model(TRAPS)
def wheel_with_a_web():
    return recessed(ring(20, 80, -12, 12), 32, 68, 12, 9)


@model(TRAPS)
def keyed_hub():
    return recessed(ring(25, 52, -7.5, 7.5), 36, 46, 7.5, 1).cut(Part.makeBox(6, 8, 20, Vector(10, -4, -10)))


@model(TRAPS)
def shaft_collar_with_a_bearings_envelope():
    return ring(20, 42, -6, 6).cut(Part.makeCylinder(3, 30, ORIGIN, X))


@model(TRAPS)
def hexagon_nut():
    return bored(prism([10.4] * 6, 0, 10), 10.2)


@model(TRAPS)
def flat_washer():
    return ring(13, 24, 0, 2.5)


@model(TRAPS)
def spherical_washers():
    return together(radial_ring(13, 18, 21, *zone(22.2, 18.7, 21)), radial_ring(24, 19, 24, *zone(22.2, 19, 20.9)))


@model(TRAPS)
def lip_seal():
    return ring(25, 47, 0, 7).cut(ring(29, 44, 1.5, 8))


@model(TRAPS)
def o_ring():
    return Part.makeTorus(20, 1.5)


@model(TRAPS)
def bracket():
    plate = Part.makeBox(60, 40, 8, Vector(-30, -20, 0)).fuse(Part.makeBox(8, 40, 40, Vector(22, -20, 0)))
    return bored(plate, 22).cut(rods(4, 36, 4, -1, 9, 45))


@model(TRAPS)
def ball_joint():
    stud = Part.makeSphere(8).fuse(Part.makeCylinder(4, 25))
    return together(stud, Part.makeCylinder(11, 18, Vector(0, 0, -14)).cut(Part.makeSphere(8)))


@model(TRAPS)
def ball_valve():
    ball = bored(Part.makeSphere(20), 25).cut(Part.makeBox(6, 30, 5, Vector(17, -15, -2.5)))
    seats = [ring(25, 36, z, z + 9).cut(Part.makeSphere(20)) for z in (-18, 9)]
    body = ring(25, 52, -35, 35).cut(ring(1, 43, -18, 18))
    return together(ball, *seats, body, Part.makeCylinder(2.5, 25, Vector(17, 0, 0), X))


@model(TRAPS)
def ball_knob():
    return bored(Part.makeSphere(16), 8)


@model(TRAPS)
def swivel_nozzle():
    ball = bored(Part.makeSphere(15).fuse(Part.makeCylinder(6, 60)), 8)
    return together(ball, radial_ring(38, -6, 6, *zone(15, -6, 6)))


@model(TRAPS)
def constant_velocity_joint():
    elements = balls(14, 56, 6)
    tracks = around(Part.makeTorus(28, 7, ORIGIN, Y), 3)
    star, bell = radial_ring(24, -10, 10, *zone(25, -10, 10)), radial_ring(84, -14, 14, *zone(31, -14, 14))
    cage = turned(*zone(25, -11, 11), *zone(31, 11, -11)).cut(balls(14.2, 56, 6))
    return together(star.cut(tracks), bell.cut(tracks), cage, *elements)


@model(TRAPS)
def pillow_block_drawn_without_balls():
    sphere = Part.makeSphere(26)
    insert = recessed(ring(25, 60, -8.5, 8.5).common(sphere), 34, 44, 8.5, 1).fuse(ring(25, 34, -14, 20))
    housing = ring(40, 66, -11, 11).fuse(Part.makeBox(130, 14, 22, Vector(-65, -40, -11))).cut(sphere)
    return together(insert, housing)


@model(TRAPS)
def studs_between_a_hub_and_a_guard():
    plate = ring(30, 90, -22, -12).fuse(ring(30, 50, -12, 30))
    return together(plate, ring(66, 70, -12, 30), *rods(8, 58, 8, -12, 25))


@model(TRAPS)
def knurled_wheel():
    return recessed(ring(10, 30, -4.5, 4.5), 16, 24, 4.5, 0.5).cut(rods(1.2, 30, 36, -5, 5))


@model(TRAPS)
def flanged_idler_wheel():
    return recessed(radial_ring(8, -5, 5, (14, -3.5), (11, -3.5), (11, 3.5), (14, 3.5)), 12, 18, 5, 0.5)


@model(TRAPS)
def slotted_lock_nut():
    return ring(25, 38, 0, 7).cut(around(Part.makeBox(4, 5, 9, Vector(17, -2.5, -1)), 4))


@model(TRAPS)
def disc_spring():
    return turned((10, 1), (20, 0), (20.1, 1.5), (10.1, 2.5))


@model(TRAPS)
def pipe_elbow():
    return Part.makeTorus(40, 15, ORIGIN, Z, 0, 360, 90).cut(Part.makeTorus(40, 13))


@model(TRAPS)
def roller_chain_on_a_sprocket():
    rollers = around(seated(ring(4, 8.5, -3, 3), 32), 15)
    return together(ring(20, 66, -2.5, 2.5).cut(rods(8.6, 64, 15, -4, 4)), *rollers)


@model(TRAPS)
def rod_magnets_in_a_sleeve():
    bars = rods(5, 40, 12, -15, 15)
    return together(ring(12, 45, -15, 15).cut(rods(5.2, 40.2, 12, -16, 16)), *bars, ring(45, 47, -15, 15))


@model(TRAPS)
def ball_transfer_unit():
    cup = Part.makeCylinder(16, 16, Z * -16).cut(Part.makeSphere(12))
    small = [ball for r, z, count in ((6.6, -8.8, 12), (8.8, -6.6, 16)) for ball in balls(2, 2 * r, count, z)]
    return together(Part.makeSphere(10), cup, *small)


@model(TRAPS)
def handwheel_with_spokes():
    spokes = around(Part.makeCylinder(4, 50, Vector(10, 0, 0), X), 6)
    return together(ring(12, 24, -10, 10), Part.makeTorus(66, 7), *spokes)


@model(TRAPS)
def rubber_bush_with_a_bulged_core():
    core = radial_ring(12, -25, 25, *zone(14, -10, 10))
    rubber = radial_ring(40, -16, 16, *zone(14, -10, 10))
    return together(core, rubber, ring(40, 44, -18, 18))
