"""Spherical plain bearings of every type, each with the inputs that it was drawn from."""

import math

import Part
from FreeCAD import Vector

from bearing_models import (
    X,
    model,
    radial_ring,
    zone,
)
from shapes import ORIGIN, Z, around, ring, together, turned

PLAIN_BEARINGS = {}


def rings_ge20():
    return radial_ring(20, -8, 8, *zone(14.5, -8, 8)), radial_ring(35, -6, 6, *zone(14.5, -6, 6))


GE20 = {"bearing_type": "radial", "bore_diameter": 20, "outer_ring_width": 12, "sphere_diameter": 29, "rod_end": None}


@model(PLAIN_BEARINGS)
def radial():
    return together(*rings_ge20()), GE20


@model(PLAIN_BEARINGS)
def radial_with_grooves_holes_and_seals():
    inner, outer = rings_ge20()
    holes = around(Part.makeCylinder(0.9, 12, Vector(8, 0, 0), X), 2, 90)
    seals = [ring(26, 30, z, z + 1) for z in (-5.8, 4.8)]
    grooves = [ring(27, 30, -1.2, 1.2), ring(34, 36, -1.2, 1.2), ring(19, 21, -1.2, 1.2)]
    return together(inner.cut(holes).cut(grooves), outer.cut(holes).cut(grooves + seals), *seals), GE20


@model(PLAIN_BEARINGS)
def radial_with_split_outer_ring():
    inner, outer = rings_ge20()
    return together(inner, *(outer.common(Part.makeBox(40, 20, 20, Vector(-20, y, -10))) for y in (-20, 0))), GE20


@model(PLAIN_BEARINGS)
def radial_with_slit_and_tilted_inner_ring():
    inner, outer = rings_ge20()
    return together(inner.rotated(ORIGIN, X, 8), outer.cut(Part.makeBox(20, 0.2, 20, Vector(0, 0, -10)))), GE20


@model(PLAIN_BEARINGS)
def radial_with_liner():
    liner = turned(*zone(14.5, -6, 6), *zone(14.8, 6, -6))
    return together(rings_ge20()[0], liner, radial_ring(35, -6, 6, *zone(14.8, -6, 6))), GE20


@model(PLAIN_BEARINGS)
def radial_on_pin_in_housing():
    housing = ring(35, 60, -10, 10).fuse(Part.makeBox(120, 12, 20, Vector(-60, -38, -10)))
    return together(*rings_ge20(), housing, Part.makeCylinder(10, 60, Vector(0, 0, -30))), GE20


@model(PLAIN_BEARINGS)
def rod_end():
    eye = ring(35, 53, -6.5, 6.5).fuse(Part.makeCylinder(6, 55, Vector(22, 0, 0), X))
    return together(*rings_ge20(), eye), GE20 | {"rod_end": True}


def one_sided(kind, bore, radius, z_low, z_high):
    edges = {"smallest_contact_diameter": z_high, "largest_contact_diameter": z_low}
    diameters = {name: 2 * math.sqrt(radius**2 - z**2) for name, z in edges.items()}
    return {"bearing_type": kind, "bore_diameter": bore, "sphere_diameter": None} | diameters


@model(PLAIN_BEARINGS)
def angular():
    inner, outer = radial_ring(25, 0, 14, *zone(21, 0, 14)), radial_ring(47, 1, 15, *zone(21, 1, 14))
    return together(inner, outer), one_sided("angular_contact", 25, 21, 1, 14) | {"outer_ring_width": 14}


@model(PLAIN_BEARINGS)
def thrust():
    shaft, housing = radial_ring(20, 14, 27, *zone(30, 17, 27)), radial_ring(55, 18, 34, *zone(30, 18, 26.5))
    return together(shaft, housing), one_sided("thrust", 20, 30, 18, 26.5) | {"outer_ring_width": None}


@model(PLAIN_BEARINGS)
def radial_with_clearance_and_chamfers():
    outer = turned((17, -6), (17.5, -5.5), (17.5, 5.5), (17, 6), *zone(14.55, 6, -6))
    inner = turned((10.5, 8), (10, 7.5), (10, -7.5), (10.5, -8), *zone(14.5, -8, 8))
    return together(inner, outer), GE20


@model(PLAIN_BEARINGS)
def radial_with_extended_inner_ring():
    return together(radial_ring(20, -15, 15, *zone(14.5, -8, 8)), rings_ge20()[1]), GE20


@model(PLAIN_BEARINGS)
def radial_cut_from_a_whole_ball():
    ball = Part.makeSphere(14.5, ORIGIN, X)
    return together(ball.cut(Part.makeCylinder(10, 40, Z * -20)), ring(20, 35, -6, 6).cut(ball)), GE20


@model(PLAIN_BEARINGS)
def radial_with_outer_ring_parted_in_the_middle():
    halves = radial_ring(35, -6, 0, *zone(14.5, -6, 0)), radial_ring(35, 0, 6, *zone(14.5, 0, 6))
    return together(rings_ge20()[0], *halves), GE20


@model(PLAIN_BEARINGS)
def radial_turned_in_one_piece():
    outline = [(10, -8), *zone(14.5, -8, -6), (17.5, -6), (17.5, 6), *zone(14.5, 6, 8), (10, 8)]
    return turned(*outline), GE20


@model(PLAIN_BEARINGS)
def rod_end_with_the_ball_in_its_eye():
    head = Part.makeSphere(25).common(ring(1, 60, -6, 6)).fuse(Part.makeCylinder(5.5, 55, Vector(18, 0, 0), X))
    return together(rings_ge20()[0].rotated(ORIGIN, X, 10), head.cut(Part.makeSphere(14.5))), GE20 | {"rod_end": True}
