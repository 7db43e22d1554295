"""The bearing in section, with its axis across the page."""

from __future__ import annotations

import math

from ...calc.declarations import State
from ...calc.figures import Dimension, Drawing, Line, Load, Mark, Part, Point, arc, axis, both_sides, sized
from ...calc.text import Text

_CAPTION = Text("Section of the bearing", "Разрез подшипника")
_LOADS = ("static_load", "dynamic_load")


def draw(choices: State, sizes: State) -> Drawing:
    return _radial(sizes) if choices["bearing_type"] == "radial" else _inclined(choices["bearing_type"], sizes)


def _radial(sizes: State) -> Drawing:
    sphere = sized(sizes, "sphere_diameter", 80) / 2
    half_width = sized(sizes, "outer_ring_width", 0.9 * sphere) / 2
    bore, outside = sized(sizes, "bore_diameter", 1.45 * sphere) / 2, 1.16 * sphere
    half_inner = min(1.25 * half_width, 0.96 * math.sqrt(sphere**2 - bore**2))

    def surface(half: float) -> list[Point]:
        angle = math.degrees(math.asin(half / sphere))
        return arc((0, 0), sphere, 90 + angle, 90 - angle)

    shapes: list[Part | Line] = [
        *(
            Line([(x, -surface(half_inner)[0][1]), (x, surface(half_inner)[0][1])], "edge")
            for x in (-half_inner, half_inner)
        ),
        *both_sides(Part([*surface(half_inner), (half_inner, bore), (-half_inner, bore)], "counter_hatched")),
        *both_sides(Part([*surface(half_width), (half_width, outside), (-half_width, outside)])),
        axis(-1.4 * half_width, 1.4 * half_width),
    ]
    marks: list[Mark] = [
        Dimension("bore_diameter", (-half_inner, -bore), (-half_inner, bore), "left"),
        Dimension("sphere_diameter", (0, -sphere), (0, sphere), "right"),
        Dimension("outer_ring_width", (-half_width, -outside), (half_width, -outside), "below"),
        *(Load(name, (0, outside), 90) for name in _LOADS),
    ]
    return Drawing(_CAPTION, shapes, marks)


def _inclined(bearing_type: str, sizes: State) -> Drawing:
    """The rings touch from the smallest diameter, at x = 0, to the largest."""
    thrust = bearing_type == "thrust"
    large = sized(sizes, "largest_contact_diameter", 100) / 2
    small = sized(sizes, "smallest_contact_diameter", (1.1 if thrust else 1.6) * large) / 2
    bore = min(sized(sizes, "bore_diameter", 1.6 * small) / 2, small)
    deepest = math.sqrt(large**2 - small**2)
    width = 0.4 * deepest if thrust else sized(sizes, "outer_ring_width", 0.65 * deepest)
    length = min(width, deepest)
    centre = (length**2 + deepest**2) / (2 * length)
    angles = [math.degrees(math.atan2(y, x - centre)) for x, y in ((0, small), (length, large))]
    surface = arc((centre, 0), math.hypot(centre, small), *angles)
    back, front, outside = -0.25 * large * thrust, width + 0.14 * large, 1.14 * large

    shapes: list[Part | Line] = [
        Line([(back, -small), (back, small)], "edge"),
        *(Line([(x, -bore), (x, bore)], "edge") for x in (0, front)),
        *both_sides(Part([(0, bore), *surface, (front, large), (front, bore)], "counter_hatched")),
        *both_sides(Part([(back, small), *surface, (width, large), (width, outside), (back, outside)])),
        axis(back - 0.15 * large, front + 0.15 * large),
    ]
    marks: list[Mark] = [
        Dimension("bore_diameter", (front, -bore), (front, bore), "right"),
        Dimension("smallest_contact_diameter", (0, -small), (0, small), "left"),
        Dimension("largest_contact_diameter", (length, -large), (length, large), "right"),
        Dimension("outer_ring_width", (0, -outside), (width, -outside), "below"),
        *(
            Load(name, (back, (large + outside) / 2), 180) if thrust else Load(name, (width / 2, outside), 90)
            for name in _LOADS
        ),
    ]
    return Drawing(_CAPTION, shapes, marks)
