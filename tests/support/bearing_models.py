"""What the test bearings are drawn with: about z, and in the ways that designers and catalogues draw them.

Each model returns the shape and the inputs that it was drawn from; None marks one that must be left out.
They share no code with the standard parts, so that a fault in those cannot hide one in the measuring.
"""

import math
from functools import cache

import Part
from FreeCAD import Placement, Rotation, Vector

from shapes import ORIGIN, around, turned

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


def zone(radius, z_low, z_high):
    return arc((0, 0), radius, *(math.degrees(math.asin(z / radius)) for z in (z_low, z_high)))
