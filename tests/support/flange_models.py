"""Flanges, covers and joints as designers draw them, and drilled discs that are none of these.

A side is built with its gasket's seat at z = 0 and its hub upwards. Unless said otherwise it has a bore of 100, a plate
of 230 × 22 behind a raised face of 160 × 3, and eight holes of 18 on a circle of 190.
"""

import math

import Part
import pytest
from FreeCAD import Vector

from gostbench.geometry.recognise import recognise_shape
from shapes import ORIGIN, around, moved, ring, together, turned
from trap_models import prism, rods

BACK = 25
RAISED = [(50, 0), (80, 0), (80, 3)]
RIM = [(115, 3), (115, BACK)]
CONE = [(66, BACK), (56, 55), (56, 67), (50, 67)]
SPIGOT = [(50, 0), (72, 0), (72, 3)]
RECESS = [(50, 0), (72.5, 0), (72.5, -2), (82, -2), (82, 3)]
TONGUE = [(50, 3), (62, 3), (62, 0), (72, 0), (72, 3)]
GROOVE = [(50, -2), (61.5, -2), (61.5, 0), (72.5, 0), (72.5, -2), (82, -2), (82, 3)]
RING_GROOVE = [(50, -5), (62, -5), (65.4, 3), (70.6, 3), (74, -5), (84, -5), (84, 3)]

LOADS = {"pressure": 1, "flange_material": "20", "bolt_material": "35", "gasket_material": "paronite"}
WELD_NECK = {
    "flange_type": "weld_neck", "inner_diameter": 100, "outer_diameter": 230, "plate_thickness": 22,
    "wall_thickness": 6, "hub_thickness": 16, "hub_length": 30, "hub_cylinder_length": 12,
    "bolt_circle_diameter": 190, "bolt_count": 8,
}  # fmt: skip
LOOSE = {
    "flange_type": "loose", "outer_diameter": 160, "ring_inner_diameter": 114, "ring_outer_diameter": 230,
    "ring_thickness": 20, "ring_contact_offset": 4,
}  # fmt: skip


def measured(shape, **expected):
    """The recognition of the shape after a rigid motion, which must give these inputs."""
    found = recognise_shape(moved(shape, len(shape.Faces)))
    assert found.check == "flange_joint"
    for name, value in expected.items():
        wanted = value if isinstance(value, str) else pytest.approx(value, abs=0.01)
        assert found.inputs.get(name) == wanted, f"{name} is {found.inputs.get(name)}, not {value}"
    return found


def drilled(shape, count=8, circle=190, hole=18):
    return shape.cut(rods(hole, circle, count, -40, 80, start=180 / count)).Solids[0]


def weld_neck(face=RAISED, hub=CONE, **holes):
    return drilled(turned(*face, *RIM, *hub), **holes)


def flat_flange(bore=110, **holes):
    return drilled(turned((bore / 2, 0), *RAISED[1:], *RIM, (bore / 2, BACK)), **holes)


def flat_cover(centre=BACK):
    back = [(0, BACK)] if centre == BACK else [(70, BACK), (70, centre), (0, centre)]
    return drilled(turned((0, 0), *RAISED[1:], *RIM, *back))


def spherical_cover(crown=90.0, shell=8.0):
    """The inside of the dome meets the rim's bore at z = 12."""
    centre = 12 - math.sqrt(crown**2 - 50**2)

    def on(radius, r):
        return r, centre + math.sqrt(radius**2 - r**2)

    foot = math.sqrt((crown + shell) ** 2 - (BACK - centre) ** 2)
    outside = [(foot, BACK), ("via", *on(crown + shell, foot / 2)), on(crown + shell, 0)]
    return drilled(turned(*RAISED, *RIM, *outside, on(crown, 0), ("via", *on(crown, 25)), (50, 12)))


def spool(far_plate):
    far_end = [(56, 245), (66, 275), (115, 275), (115, 275 + far_plate), (80, 275 + far_plate), (80, 278 + far_plate)]
    body = turned(*RAISED, *RIM, *CONE[:2], *far_end, (50, 278 + far_plate))
    return body.cut(rods(18, 190, 8, -1, 400)).Solids[0]


def loose_ring(seat):
    """Bore 114 with a chamfer of 4, 20 thick."""
    return drilled(turned((61, seat), (115, seat), (115, seat + 20), (57, seat + 20), (57, seat + 4)))


def collar():
    return ring(109, 160, 0, 14)


def stub_end():
    return turned((50, 0), (80, 0), (80, 5), (54, 5), (54, 80), (50, 80))


def gasket(low=-2):
    return ring(112, 150, low, low + 2)


def mate(*shapes, at=-2):
    """Turned over, with the seat at this level."""
    return together(*shapes).rotated(ORIGIN, Vector(1, 0, 0), 180).translated(Vector(0, 0, at))


def on_circle(shape):
    return around(shape.translated(Vector(95, 0, 0)), 8, start=22.5)


def nut(low, diameter=16):
    return prism([13.8] * 6, low, low + 13).cut(Part.makeCylinder(diameter / 2, 20, Vector(0, 0, low - 1)))


def studs(low, high, diameter=16, waist=None):
    """With their nuts' faces at these levels."""
    r, thin = diameter / 2, (waist or diameter) / 2
    middle = [(r, low + 8), (thin, low + 10), (thin, high - 10), (r, high - 8)] if waist else []
    stud = turned((0, low - 16), (r, low - 16), *middle, (r, high + 16), (0, high + 16))
    return [solid for part in (stud, nut(low - 13, diameter), nut(high, diameter)) for solid in on_circle(part)]


def bolts_with_washers(low, high):
    """M16, on washers of 3 that lie at these levels."""
    bolt = prism([13.8] * 6, high + 3, high + 13).fuse(Part.makeCylinder(8, high - low + 24, Vector(0, 0, low - 21)))
    parts = (bolt.Solids[0], nut(low - 16), ring(17, 30, low - 3, low), ring(17, 30, high, high + 3))
    return [solid for part in parts for solid in on_circle(part)]


def brake_disc():
    hat = turned((30, 30), (30, 36), (75, 36), (75, 12), (140, 12), (140, 0), (68, 0), (68, 30))
    return drilled(hat, 5, 100, 13)


def gear_with_lightening_holes():
    return drilled(prism([100, 108, 108, 100] * 30, 0, 20).cut(ring(0.1, 40, -1, 21)), 6, 150, 20)


def pulley_with_holes():
    groove = [(115, 0), (115, 4), (104, 10), (104, 14), (115, 20), (115, 24)]
    return drilled(turned((20, 0), *groove, (20, 24)), 6, 170, 16)


def wheel_with_a_drilled_web():
    section = [(20, -8), (35, -8), (35, 0), (100, 0), (100, -8), (115, -8)]
    return drilled(turned(*section, *((r, 14 - z) for r, z in reversed(section))), 6, 160, 18)


def keyed_coupling_half():
    half = drilled(turned((20, 0), (70, 0), (70, 18), (38, 18), (38, 70), (20, 70)), 4, 110, 13)
    return half.cut(Part.makeBox(24, 12, 100, Vector(0, -6, -10)))


def flanged_shaft():
    return drilled(turned((0, 0), (70, 0), (70, 18), (25, 18), (25, 200), (0, 200)), 6, 110, 13)


def full_face_gasket():
    return drilled(ring(110, 230, 0, 2))


def square_plate():
    return drilled(Part.makeBox(200, 200, 20, Vector(-100, -100, 0)).cut(ring(0.1, 100, -1, 21)), 4)


def disc_with_blind_holes():
    return ring(100, 230, 0, 22).cut(rods(18, 190, 8, 8, 30))


def tubesheet(low=0):
    """160 across and 30 thick."""
    tubes = [rod for circle, count in ((36, 6), (76, 12)) for rod in rods(12, circle, count, low - 1, low + 31)]
    return Part.makeCylinder(80, 30, Vector(0, 0, low)).cut(tubes).Solids[0]


def round_linear_bearing():
    body = drilled(turned((10, 0), (27, 0), (27, 8), (16, 8), (16, 42), (10, 42)), 4, 43, 5.5)
    return body.cut(rods(9, 43, 4, 2.9, 9, start=45))


def sleeve_with_a_drilled_middle_ring():
    return drilled(turned((30, -40), (40, -40), (40, 0), (80, 0), (80, 15), (40, 15), (40, 55), (30, 55)), 6, 130, 13)


TRAPS = (
    brake_disc,
    gear_with_lightening_holes,
    pulley_with_holes,
    wheel_with_a_drilled_web,
    keyed_coupling_half,
    flanged_shaft,
    full_face_gasket,
    square_plate,
    disc_with_blind_holes,
    tubesheet,
    round_linear_bearing,
    sleeve_with_a_drilled_middle_ring,
)
