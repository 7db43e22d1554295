"""A shaft in its hole."""

from __future__ import annotations

from ...calc.declarations import State
from ...calc.figures import Dimension, Drawing, Leader, Line, Mark, Part, axis, both_sides, rectangle
from ...calc.text import Text


def draw(choices: State, sizes: State) -> Drawing:
    """A fit has only one size, so every fit looks the same."""
    shapes: list[Part | Line] = [
        *both_sides(Part(rectangle(0, 10, 22, 16))),
        Part(rectangle(-5, -10, 34, 10), "plain"),
        axis(-8, 37),
    ]
    marks: list[Mark] = [
        Dimension("nominal_size", (34, -10), (34, 10), "right"),
        Leader("designation", (15, 10), 55, 12),
        Leader("measured_hole_size", (4, 10), 120, 11),
        Leader("measured_shaft_size", (28, -10), 300, 10),
    ]
    return Drawing(Text("The fit", "Соединение"), shapes, marks, size=0.55)
