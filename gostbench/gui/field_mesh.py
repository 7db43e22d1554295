"""A quantity over a bore, as a coloured surface with an arrow for the load."""

from __future__ import annotations

import FreeCAD as App
import numpy as np
from pivy import coin

from ..calc.fields import SurfaceField
from ..geometry.axis import Triple
from .scene import Node, group, paint, rgb, transform, two_sided
from .widgets.legend import SCALE

# The transparency of the side without pressure, which would hide the other.
_UNLOADED = 0.8


def field_node(field: SurfaceField, axis: tuple[Triple, Triple], peak: float) -> Node:
    radius = field.diameter / 2
    angles, positions = np.meshgrid(np.radians(field.angles), field.positions, indexing="ij")
    points = np.stack([radius * np.cos(angles), radius * np.sin(angles), positions], axis=-1).reshape(-1, 3)
    stops, scale = np.linspace(0, peak, len(SCALE)), np.array([rgb(colour) for colour in SCALE])
    colours = np.stack([np.interp(field.values.ravel(), stops, channel) for channel in scale.T], axis=-1)

    unlit, material, binding = coin.SoLightModel(), coin.SoMaterial(), coin.SoMaterialBinding()
    unlit.model = coin.SoLightModel.BASE_COLOR
    material.diffuseColor.setValues(0, len(colours), colours.tolist())
    material.transparency.setValues(0, len(colours), np.where(field.values.ravel() > 0, 0.0, _UNLOADED).tolist())
    binding.value = coin.SoMaterialBinding.PER_VERTEX
    coordinates, mesh = coin.SoCoordinate3(), coin.SoQuadMesh()
    coordinates.point.setValues(0, len(points), points.tolist())
    mesh.verticesPerColumn, mesh.verticesPerRow = field.values.shape
    surface = group(two_sided(), unlit, material, binding, coordinates, mesh)
    return group(transform(_frame(axis).toMatrix()), surface, _arrow(radius))


def _frame(axis: tuple[Triple, Triple]) -> App.Placement:
    """z is the axis, and x the load. The check does not know the load's direction, so it is drawn downwards."""
    point, direction = (App.Vector(*triple) for triple in axis)
    down = App.Vector(0, 0, -1) if abs(direction.z) < 0.9 else App.Vector(0, 1, 0)
    load = (down - direction * down.dot(direction)).normalize()
    return App.Placement(point, App.Rotation(load, direction.cross(load), direction, "ZXY"))


def _arrow(radius: float) -> Node:
    shaft, head = coin.SoCylinder(), coin.SoCone()
    shaft.radius, shaft.height = 0.03 * radius, 0.7 * radius
    head.bottomRadius, head.height = 0.1 * radius, 0.25 * radius
    along_x = App.Rotation(App.Vector(0, 1, 0), App.Vector(1, 0, 0))
    pieces = [
        group(transform(App.Placement(App.Vector(share * radius, 0, 0), along_x).toMatrix()), shape)
        for share, shape in ((0.35, shaft), (0.82, head))
    ]
    return group(paint("#e03131"), *pieces)
