"""Telling a rod end from a bearing in a ring or a housing."""

from __future__ import annotations

import Part

from ...axis import Axis
from ...bands import Band
from ...model import Model
from ...outline import edge_points


def rod_end_eye(model: Model, axis: Axis, radius: float) -> list[Band]:
    """The bands with which a solid closes round the sphere of `radius` at z = 0, if it runs out to one side."""
    around = [
        band
        for band in model.profile(axis)
        if band.r_max >= 0.99 * radius
        and band.z_min < radius
        and band.z_max > -radius
        and band.r_min < 2 * radius
        and band.coverage > 170
    ]
    eyes = {
        solid
        for solid in {band.solid for band in around}
        if not all(surface.is_about(axis) for surface in model.surfaces_by_solid[solid])
        and _has_shank(model.solids[solid], axis, radius)
    }
    return [band for band in around if band.solid in eyes]


def _has_shank(solid: Part.Solid, axis: Axis, radius: float) -> bool:
    places = [(axis.locate(point)[0], point) for edge in solid.Edges for point in edge_points(edge)]
    reach, tip = max(places, key=lambda place: place[0])
    outward = axis.radial(tip)
    far = [point for r, point in places if r > 0.8 * reach]
    # All that is far from the axis lies within 60 degrees of the tip; a housing has two feet.
    return bool(reach > 2.2 * radius and all(axis.radial(p).dot(outward) > 0.5 for p in far))
