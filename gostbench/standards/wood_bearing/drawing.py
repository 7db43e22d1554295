"""The bushing in section, between its housing and its shaft."""

from __future__ import annotations

from ...calc.declarations import State
from ...calc.figures import Dimension, Drawing, Leader, Line, Mark, Part, axis, both_sides, rectangle, sized
from ...calc.text import Text


def draw(choices: State, sizes: State) -> Drawing:
    outside = sized(sizes, "outer_diameter", 50) / 2
    bore = sized(sizes, "bore_diameter", 1.35 * outside) / 2
    length = sized(sizes, "length", 1.7 * outside)
    housing, overhang = 1.3 * outside, 0.25 * outside
    shapes: list[Part | Line] = [
        *both_sides(Part(rectangle(0, outside, length, housing))),
        *both_sides(Part(rectangle(0, bore, length, outside), "cross_hatched")),
        Part(rectangle(-overhang, -bore, length + overhang, bore), "plain"),
        axis(-1.5 * overhang, length + 1.5 * overhang),
    ]
    marks: list[Mark] = [
        Dimension("bore_diameter", (-overhang, -bore), (-overhang, bore), "left"),
        Dimension("outer_diameter", (0, -outside), (0, outside), "left"),
        Dimension("length", (0, -housing), (length, -housing), "below"),
        Dimension("wall_thickness", (length, -bore), (length, -outside), "right"),
        Leader("checked_housing_fit", (0.3 * length, outside), 110, 0.5 * outside),
        Leader("checked_shaft_fit", (0.7 * length, bore), 70, 1.07 * (1.47 * outside - bore)),
    ]
    return Drawing(Text("The bushing in its housing", "Втулка в корпусе"), shapes, marks, size=0.8)
