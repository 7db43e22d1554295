"""Finding the analytic surface behind a NURBS, offset or revolved face, by linear least squares."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import Part
from FreeCAD import Vector
from numpy.typing import NDArray

from .axis import LENGTH_TOLERANCE, Axis
from .surface import Surface, straight_surface

Array = NDArray[np.float64]

# Uneven, so that no sample falls on a pole or a seam and no symmetry hides a misfit.
_FRACTIONS = (0.03, 0.27, 0.48, 0.74, 0.96)
# Misfits as parts of the face's size: of an exact conversion, and of an exporter's approximation.
_EXACT = 1e-7
_APPROXIMATE = 1e-3
# A richer kind of surface is preferred only where it fits this many times better.
_CLEARLY_BETTER = 4.0
# The normals of an approximated surface stray by up to this many radians.
_NORMAL_SCATTER = 0.02


@dataclass(frozen=True)
class _Samples:
    """Points about their own mean `centre`, with outward normals."""

    centre: Array
    points: Array
    normals: Array
    size: float

    def place(self, point: Array) -> Vector:
        return Vector(*(self.centre + point))


def fit_surface(face: Part.Face) -> Surface:
    """The simplest surface that the face lies on; of kind `other` where there is none."""
    samples = _sample(face)
    if samples is None:
        return Surface("other", face.BoundBox.Center, Vector(0, 0, 1))
    fits = []
    for surface, misfit in _candidates(samples):
        if misfit <= _EXACT * samples.size:
            return surface
        if misfit <= _APPROXIMATE * samples.size:
            fits.append((surface, misfit))
    if not fits:
        return Surface("other", Vector(*samples.centre), Vector(0, 0, 1))
    least = min(misfit for _, misfit in fits)
    surface, misfit = next(fit for fit in fits if fit[1] <= _CLEARLY_BETTER * least)
    surface.tolerance = max(LENGTH_TOLERANCE, 5 * misfit)
    return surface


def _sample(face: Part.Face) -> _Samples | None:
    u_first, u_last, v_first, v_last = face.ParameterRange
    rows = []
    for u in (u_first + part * (u_last - u_first) for part in _FRACTIONS):
        for v in (v_first + part * (v_last - v_first) for part in _FRACTIONS):
            try:
                rows.append((*face.valueAt(u, v), *face.normalAt(u, v)))
            except (Part.OCCError, RuntimeError):  # no normal at a singular point
                continue
    table = np.array(rows)
    if len(rows) < 12 or not np.isfinite(table).all():
        return None
    centre = table[:, :3].mean(axis=0)
    points = table[:, :3] - centre
    size = 2 * float(_lengths(points).max())
    return _Samples(centre, points, table[:, 3:], size) if size > 1e-6 else None


def _candidates(samples: _Samples) -> Iterator[tuple[Surface, float]]:
    """Each fitted surface with its greatest distance from the samples, the simplest first."""
    points, normals = samples.points, samples.normals
    mean_normal = normals.mean(axis=0)
    if _lengths(normals - mean_normal).max() < _NORMAL_SCATTER:
        normal = _flattest(points)
        normal = normal * np.sign(normal @ mean_normal)
        plane = Surface("plane", Vector(*samples.centre), Vector(*normal))
        yield plane, _worst(points @ normal)
    ruling = _flattest(normals)
    if _worst(normals @ ruling) < _NORMAL_SCATTER:
        yield _cylinder(samples, ruling)
    sphere, sphere_misfit = _sphere(samples)
    if sphere_misfit <= _EXACT * samples.size:
        yield sphere, sphere_misfit  # before the axis is sought: a sphere has no single one
    about_axis = _about_axis(samples)
    yield from about_axis[:1]
    yield sphere, sphere_misfit
    yield from about_axis[1:]


def _cylinder(samples: _Samples, direction: Array) -> tuple[Surface, float]:
    across = np.linalg.svd(direction[None, :])[2][1:]
    flat = samples.points @ across.T
    centre, radius = _fit_round(flat)
    spokes = flat - centre
    convex = float((spokes * (samples.normals @ across.T)).sum()) > 0
    origin = samples.place(centre @ across)
    surface = Surface("cylinder", origin, Vector(*direction), radius, convex=convex)
    surface.turns = _turns(spokes)
    return surface, _worst(_lengths(spokes) - radius)


def _sphere(samples: _Samples) -> tuple[Surface, float]:
    centre, radius = _fit_round(samples.points)
    spokes = samples.points - centre
    convex = float((spokes * samples.normals).sum()) > 0
    surface = Surface("sphere", samples.place(centre), Vector(0, 0, 1), radius, convex=convex)
    return surface, _worst(_lengths(spokes) - radius)


def _about_axis(samples: _Samples) -> list[tuple[Surface, float]]:
    """A cone, a torus and a general surface of revolution; nothing where the face has no axis."""
    points, normals = samples.points, samples.normals
    # Every normal of a surface of revolution meets the axis. In Plücker coordinates that is linear:
    # direction . (point x normal) + moment . normal = 0.
    moments = np.cross(points, normals)
    transfer = np.linalg.lstsq(normals, moments, rcond=1e-6)[0]
    remainder = moments - normals @ transfer
    direction = _flattest(remainder)
    foot = np.cross(direction, -transfer @ direction)
    z = (points - foot) @ direction
    spokes = points - foot - np.outer(z, direction)
    r = _lengths(spokes)
    if r.min() < 1e-9:
        return []
    sideways = _worst((np.cross(direction, spokes) * normals).sum(axis=1) / r)
    if sideways > _NORMAL_SCATTER:
        return []
    profile = np.column_stack((r, z))
    profile_normals = np.column_stack(((spokes * normals).sum(axis=1) / r, normals @ direction))
    axis = Axis(samples.place(foot), Vector(*direction))
    convex = float(profile_normals[:, 0].sum()) > 0
    origin = axis.point_at(float(z.mean()))
    revolved = Surface("revolved", origin, axis.direction, float(r.mean()), convex=convex)
    fits = [
        _cone(axis, profile, profile_normals, Vector(*(spokes[0] / r[0]))),
        _torus(axis, profile, profile_normals),
        # The general surface has no equation to miss, so it stands in only for poor fits.
        (revolved, _APPROXIMATE * samples.size),
    ]
    turns = _turns(spokes @ np.linalg.svd(direction[None, :])[2][1:].T)
    for surface, _ in fits:
        surface.turns = turns
    return fits


def _cone(axis: Axis, profile: Array, normals: Array, radial: Vector) -> tuple[Surface, float]:
    middle = profile.mean(axis=0)
    normal = _flattest(profile - middle)
    normal = normal * math.copysign(1, normal @ normals.sum(axis=0))
    point = axis.point_at(float(middle[1])) + radial * float(middle[0])
    outward = radial * float(normal[0]) + axis.direction * float(normal[1])
    return straight_surface(axis, point, outward), _worst((profile - middle) @ normal)


def _torus(axis: Axis, profile: Array, normals: Array) -> tuple[Surface, float]:
    centre, radius = _fit_round(profile)
    spokes = profile - centre
    convex = float((spokes * normals).sum()) > 0
    origin = axis.point_at(float(centre[1]))
    surface = Surface("torus", origin, axis.direction, radius, float(centre[0]), convex=convex)
    return surface, _worst(_lengths(spokes) - radius)


def _fit_round(points: Array) -> tuple[Array, float]:
    """The centre and radius of a circle or sphere: |p|^2 = 2 c . p + constant is linear in c."""
    middle = points.mean(axis=0)
    offsets = points - middle
    squares = (offsets**2).sum(axis=1)
    centre = np.linalg.lstsq(2 * offsets, squares - squares.mean(), rcond=None)[0]
    return middle + centre, float(_lengths(offsets - centre).mean())


def _flattest(rows: Array) -> Array:
    """The unit vector that is most nearly square to all rows."""
    vector: Array = np.linalg.svd(rows, full_matrices=False)[2][-1]
    return vector


def _turns(spokes: Array) -> float:
    angles = np.sort(np.arctan2(spokes[:, 1], spokes[:, 0]))
    widest_gap = np.diff(angles, append=angles[0] + math.tau).max()
    return min(1.0, 1.3 * float(1 - widest_gap / math.tau))


def _lengths(rows: Array) -> Array:
    lengths: Array = np.sqrt((rows * rows).sum(axis=1))
    return lengths


def _worst(errors: Array) -> float:
    return float(np.abs(errors).max())
