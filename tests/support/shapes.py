"""Building test solids about the z axis, and disguising them as other people's files do."""

import random

import numpy as np
import Part
from FreeCAD import Placement, Rotation, Vector

ORIGIN, Z = Vector(), Vector(0, 0, 1)


def turned(*corners, angle=360):
    """The solid that a closed (r, z) outline sweeps about z.

    A corner written as `("via", r, z)` is the middle of an arc between its neighbours.
    """
    points = [Vector(corner[-2], 0, corner[-1]) for corner in (*corners, corners[0])]
    edges, at = [], 0
    while at < len(corners):
        if at + 1 < len(corners) and corners[at + 1][0] == "via":
            edges.append(Part.Arc(*points[at : at + 3]).toShape())
            at += 2
        else:
            edges.append(Part.makeLine(*points[at : at + 2]))
            at += 1
    return Part.Face(Part.Wire(edges)).revolve(ORIGIN, Z, angle).Solids[0]


def ring(inner_diameter, outer_diameter, z_low, z_high):
    r_in, r_out = inner_diameter / 2, outer_diameter / 2
    return turned((r_in, z_low), (r_out, z_low), (r_out, z_high), (r_in, z_high))


def around(shape, count, start=0.0):
    """`count` copies, evenly spaced about z."""
    return [shape.rotated(ORIGIN, Z, start + 360 * i / count) for i in range(count)]


def together(*shapes):
    return Part.Compound([solid for shape in shapes for solid in shape.Solids])


def random_placement(seed):
    rng = random.Random(seed)
    axis = Vector(*(rng.gauss(0, 1) for _ in range(3)))
    shift = Vector(*(rng.uniform(-2000, 2000) for _ in range(3)))
    return Placement(shift, Rotation(axis, rng.uniform(0, 360)))


def moved(shape, seed=0):
    """A copy after a seeded rigid motion."""
    copy = shape.copy()
    copy.Placement = random_placement(seed).multiply(copy.Placement)
    return copy


def as_nurbs(shape):
    return Part.Compound([solid.toNurbs() for solid in shape.Solids])


def approximated(shape):
    """Each curved face as a cubic spline through a grid of its points, as some exporters write it.

    Only for faces that fill their range of parameters, as those of `turned` do.
    """

    def spline(face):
        if isinstance(face.Surface, Part.Plane):
            return face
        u_first, u_last, v_first, v_last = face.ParameterRange
        us, vs = np.linspace(u_first, u_last, 33), np.linspace(v_first, v_last, 13)
        surface = Part.BSplineSurface()
        surface.interpolate([[face.valueAt(u, v) for v in vs] for u in us])
        copy = surface.toShape()
        u_first, u_last, v_first, v_last = copy.ParameterRange
        normal = copy.normalAt((u_first + u_last) / 2, (v_first + v_last) / 2)
        return copy if normal.dot(face.normalAt(us[16], vs[6])) > 0 else copy.reversed()

    def rebuilt(solid):
        return solid.replaceShape([(face, spline(face)) for face in solid.Faces])

    return Part.Compound([rebuilt(solid) for solid in shape.Solids])


def fused(shape):
    first, *others = shape.Solids
    return first.fuse(others) if others else first


def halved(shape):
    """Each solid cut by a plane through z."""
    plane = Part.makePlane(900, 900, Vector(-450, -450, 0)).rotated(ORIGIN, Vector(1, 0, 0), 90).rotated(ORIGIN, Z, 3)
    return together(*(solid.generalFuse([plane])[0] for solid in shape.Solids))


def through_file(shape, path):
    """The shape after a round trip through a STEP, IGES or BREP file."""
    export = {".step": shape.exportStep, ".iges": shape.exportIges, ".brep": shape.exportBrep}
    export[path.suffix](str(path))
    return Part.read(str(path))
