"""One side of the bearing in section, above its axis.

The rings are built along the raceway (u) and across it (v), from the middle of the rolling elements. For a radial
bearing u runs with the axis; for a thrust bearing, with the radius.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

from ...calc.declarations import State
from ...calc.figures import (
    Angle,
    Dimension,
    Drawing,
    Leader,
    Line,
    Load,
    Mark,
    Part,
    Point,
    arc,
    axis,
    polar,
    sized,
)
from ...calc.text import Text
from .bearing_types import BEARING_TYPES

_CAPTION = Text("Section of the bearing", "Разрез подшипника")
_SPHERICAL = ("self_aligning_ball", "spherical_roller")
_MOST_ROWS = 4


def draw(choices: State, sizes: State) -> Drawing:
    section = _Section(choices, sizes)
    return Drawing(_CAPTION, section.shapes(), section.marks())


class _Section:
    def __init__(self, choices: State, sizes: State) -> None:
        self.name = choices["bearing_type"]
        self.kind = kind = BEARING_TYPES[self.name]
        rows = 1 if kind.thrust else min(max(int(choices.get("row_count", 1)), 1), _MOST_ROWS)
        typical_angle = kind.default_angle if kind.default_angle is not None else 60 if kind.thrust else 18
        self.angle = sized(sizes, "contact_angle", typical_angle)
        self.tilt = 90 - self.angle if kind.thrust else self.angle

        bore, outside = sizes.get("bore_diameter"), sizes.get("outside_diameter")
        height = (outside - bore) / 2 if bore and outside and outside > bore else 15.0
        needles = "needle" in self.name
        self.element = sized(sizes, "element_diameter", (0.3 if needles else 0.5) * height)
        self.pitch = sized(sizes, "pitch_diameter", bore + height if bore else 6 * height) / 2
        self.length = self.element
        if not kind.balls:
            self.length = sized(sizes, "effective_roller_length", (3 if needles else 1.2) * self.element)
        sine, cosine = math.sin(math.radians(self.tilt)), math.cos(math.radians(self.tilt))
        along = self.element if kind.balls else self.length * cosine + self.element * sine
        across = self.element if kind.balls else self.length * sine + self.element * cosine
        self.rows = [(index - (rows - 1) / 2) * 1.2 * along for index in range(rows)]

        typical_u, typical_v = self.rows[-1] + along / 2 + 0.4 * self.element, across / 2 + 0.42 * self.element
        radial, axial = (typical_u, typical_v) if kind.thrust else (typical_v, typical_u)
        self.bore = sized(sizes, "bore_diameter", 2 * max(self.pitch - radial, 0.2 * self.pitch)) / 2
        self.outside = sized(sizes, "outside_diameter", 2 * (self.pitch + radial)) / 2
        self.half_width = sized(sizes, "width", 2 * axial) / 2

    def at(self, u: float, v: float) -> Point:
        return (v, self.pitch + u) if self.kind.thrust else (u, self.pitch + v)

    def slope(self, row: float) -> float:
        """The tilt of a row; two rows lean towards each other."""
        return math.radians(-self.tilt if row < 0 else self.tilt)

    def on_element(self, row: float, along: float, across: float) -> Point:
        sine, cosine = math.sin(self.slope(row)), math.cos(self.slope(row))
        return self.at(row + along * cosine + across * sine, across * cosine - along * sine)

    def shapes(self) -> list[Part | Line]:
        height = abs(self.outside - self.bore)
        centre_line = max(0.0, self.bore - 0.7 * height)
        shapes: list[Part | Line] = [
            Line([(x, centre_line), (x, self.outside)], "thin" if self.kind.thrust else "edge")
            for x in (-self.half_width, self.half_width)
        ]
        shapes += [*self._ring(-1), *self._ring(1)]
        half, radius = self.length / 2, self.element / 2
        for row in self.rows:
            corners = [(-half, -radius), (half, -radius), (half, radius), (-half, radius)]
            roller = [self.on_element(row, *corner) for corner in corners]
            shapes.append(Part(arc(self.at(row, 0), radius) if self.kind.balls else roller, "plain"))
            shapes.append(Line([self.on_element(row, 0, reach * radius) for reach in (-1.4, 1.4)]))
            shapes.append(Line([self.on_element(row, reach * half, 0) for reach in (-1.3, 1.3)]))
        return [*shapes, axis(-1.3 * self.half_width, 1.3 * self.half_width, centre_line)]

    def _ring(self, side: int) -> Iterable[Part]:
        """The inner (-1) or the outer (1) ring; none where the elements fill the section, as in a cage."""
        radial, axial = (self.bore - self.pitch, self.outside - self.pitch), (-self.half_width, self.half_width)
        (first, last), backs = (radial, axial) if self.kind.thrust else (axial, radial)
        back = backs[side > 0]
        if side * back < 0.55 * self.element:
            return []
        stations = [first + (last - first) * index / 48 for index in range(49)]
        face = [(u, side * min(side * self._raceway(u, side), side * back - 0.1 * self.element)) for u in stations]
        outline = [self.at(*point) for point in ((first, back), *face, (last, back))]
        return [Part(outline, "hatched" if side > 0 else "counter_hatched")]

    def _raceway(self, u: float, side: int) -> float:
        row = min(self.rows, key=lambda row: abs(row - u))
        if side > 0 and self.name in _SPHERICAL:
            sphere = math.hypot(self.rows[-1], self.pitch) + self.element / 2
            return math.sqrt(max(sphere**2 - u**2, 0)) - self.pitch
        if self.kind.balls:
            # Only the shoulder that the contact line runs into is full height.
            relieved = self.tilt > 0 and side * (u - row) * math.copysign(1, self.slope(row)) < 0
            return side * (0.46 if relieved else 0.3) * self.element
        ribbed = side < 0 and not self.kind.thrust
        depth = (0.33 if ribbed else 0.5) * self.element / math.cos(self.slope(row))
        return side * depth - math.tan(self.slope(row)) * (u - row)

    def marks(self) -> list[Mark]:
        left, right, row = -self.half_width, self.half_width, self.rows[-1]
        centre, radius = self.at(row, 0), self.element / 2
        centre_line = max(0.0, self.bore - 0.7 * abs(self.outside - self.bore))
        beyond = right - centre[0] + 0.5 * self.element
        top = (0.0, self.outside)
        # One inclined row takes a load from the right only on its outer ring.
        one_way = len(self.rows) == 1 and self.tilt > 0 and not self.kind.thrust
        pushed = self.outside - 0.1 * self.element if one_way else self.bore + 0.1 * self.element
        marks: list[Mark] = [
            Dimension("bore_diameter", (left, centre_line), (left, self.bore), "left", half=True),
            Dimension("pitch_diameter", (left, centre_line), (centre[0], self.pitch), "left", half=True),
            Dimension("outside_diameter", (left, centre_line), (left, self.outside), "left", half=True),
            Dimension("width", (left, top[1]), (right, top[1]), "above"),
            Load("radial_load", (0, self.bore), 270),
            Load("axial_load", (right, pushed), 0),
        ]
        if self.kind.balls:
            slant = -8 if one_way else 20
            marks += [
                Dimension(
                    "element_diameter", polar(centre, radius, 180 + slant), polar(centre, radius, slant), reach=beyond
                ),
                Leader("inner_groove_radius", self.on_element(row, 0, -radius), 0, beyond),
                Leader("outer_groove_radius", self.on_element(row, 0, radius), 10, beyond),
            ]
        else:
            half = self.length / 2
            ends = [self.on_element(row, *point) for point in ((-half, 0.5 * radius), (half, 0.5 * radius))]
            sides = [self.on_element(row, -0.4 * half, across) for across in (-radius, radius)]
            marks += [
                Dimension(name, start, end, reach=self._way_out(start, end))
                for name, (start, end) in (("effective_roller_length", ends), ("element_diameter", sides))
            ]
        if 0 < self.angle < 90:
            marks.append(
                Angle("contact_angle", centre, self.outside - self.pitch + 0.9 * self.element, 90 - self.angle, 90)
            )
        return marks

    def _way_out(self, start: Point, end: Point) -> float:
        """How far a line through the two points runs on from `end` inside the section."""
        limits = (self.half_width, self.outside)
        length = math.dist(start, end)
        return min(
            max(limit - b, 0) * length / (b - a) for a, b, limit in zip(start, end, limits, strict=True) if b - a > 0
        )
