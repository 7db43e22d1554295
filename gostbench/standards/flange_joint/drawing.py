"""One side of the joint in section, as the standard draws it: x is the radius, and the first flange is on top."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from ...calc.declarations import State
from ...calc.figures import Dimension, Drawing, Fill, Leader, Line, Load, Mark, Part, Point, Side, arc, rectangle, sized
from ...calc.text import Text
from .declaration.sides import SECOND, has_insert, has_second_flange


def draw(choices: State, sizes: State) -> Drawing:
    joint = _Joint(choices, sizes)
    first = _Flange(joint, "")
    second = _Flange(joint, SECOND) if has_second_flange(choices) else _Cover(joint, first)
    joint.add_gaskets()
    joint.add_bolt(first.back, second.back)
    joint.shapes.append(Line([(joint.axis, second.end), (joint.axis, first.end)]))
    return Drawing(Text("Section of the joint", "Разрез соединения"), joint.shapes, joint.marks, size=1.35)


class _Joint:
    """What the two halves share. Sizes are radii."""

    def __init__(self, choices: State, sizes: State) -> None:
        self.choices, self.sizes = choices, sizes
        self.shapes: list[Part | Line] = []
        self.marks: list[Mark] = []
        self.inner = sized(sizes, "inner_diameter", 200) / 2
        self.circle = sized(sizes, "bolt_circle_diameter", 2 * self.inner + 130) / 2
        self.span = self.circle - self.inner
        # The axis of a large flange is drawn nearer, or the section would be too small to read.
        self.axis = max(0.0, self.inner - 1.7 * self.span)
        self.gasket = (
            sized(sizes, "gasket_inner_diameter", 2 * self.inner + 0.4 * self.span) / 2,
            sized(sizes, "gasket_outer_diameter", 2 * self.inner + 1.2 * self.span) / 2,
        )
        self.gap = min(max(sized(sizes, "gasket_thickness", 0), 0.05 * self.span), 0.12 * self.span)
        self.insert = sized(sizes, "insert_thickness", 0.4 * self.span) if has_insert(choices) else 0.0
        self.face = self.insert / 2 + self.gap if self.insert else self.gap / 2
        self.raised = 0.04 * self.span
        self.raised_to = self.gasket[1] + 0.03 * self.span

    def add_diameter(self, name: str, point: Point, side: Side) -> None:
        self.marks.append(Dimension(name, (self.axis, point[1]), point, side, half=True))

    def add_gaskets(self) -> None:
        inner, outer = self.gasket
        levels = [self.face - self.gap / 2, self.gap / 2 - self.face] if self.insert else [0.0]
        if self.insert:
            top = self.insert / 2
            self.shapes.append(Part(rectangle(self.axis, -top, self.raised_to, top), "cross_hatched"))
            self.marks.append(Dimension("insert_thickness", (self.axis, -top), (self.axis, top), "left"))
        for level in levels:
            outline = rectangle(inner, level - self.gap / 2, outer, level + self.gap / 2)
            if self.choices.get("gasket_shape", "flat") != "flat":
                middle, radius = (inner + outer) / 2, (outer - inner) / 2
                outline = [
                    *arc((middle, level + self.gap), radius, 0, 180),
                    *arc((middle, level - self.gap), radius, 180),
                ]
            self.shapes.append(Part(outline, "dark"))
        self.add_diameter("gasket_inner_diameter", (inner, levels[-1]), "below")
        self.add_diameter("gasket_outer_diameter", (outer, levels[-1]), "below")
        self.marks.append(Leader("gasket_thickness", (inner, levels[0]), 170, inner - self.inner + 0.15 * self.span))

    def add_bolt(self, top: float, bottom: float) -> None:
        diameter = sized(self.sizes, "bolt_diameter", min(0.3 * self.span, self.circle - self.gasket[1]))
        tip = 1.05 * diameter

        def block(width: float, low: float, high: float) -> Part:
            return Part(rectangle(self.circle - width / 2, low, self.circle + width / 2, high), "plain")

        stud = self.choices.get("fastener_type") != "bolt"
        end = bottom - (tip if stud else 0.65 * diameter)
        self.shapes += [
            block(diameter, end, top + tip),
            block(1.5 * diameter, top, top + 0.8 * diameter),
            block(1.5 * diameter, max(end, bottom - 0.8 * diameter), bottom),
            Line([(self.circle, bottom - 1.2 * tip), (self.circle, top + 1.2 * tip)]),
        ]
        self.add_diameter("bolt_circle_diameter", (self.circle, top + 1.2 * tip), "above")
        thread = "bolt_size" if "bolt_size" in self.choices else "bolt_diameter"
        self.marks += [
            Leader(thread, (self.circle + 0.75 * diameter, bottom - 0.3 * diameter), 330, 2 * diameter),
            Leader("bolt_count", (self.circle + 0.4 * diameter, end), 320, 2.5 * diameter),
        ]


class _Flange:
    """Built upwards from its sealing face. `back` is where the nut sits, and `end` where the pipe is cut off."""

    def __init__(self, joint: _Joint, prefix: str) -> None:
        self.joint, self.prefix, self.sign = joint, prefix, -1 if prefix else 1
        self.fills: tuple[Fill, Fill] = ("counter_hatched", "hatched") if prefix else ("hatched", "counter_hatched")
        self.side: Side = "below" if prefix else "above"
        self.kind = joint.choices.get(prefix + "flange_type", joint.choices.get("flange_type", "weld_neck"))
        span = joint.span
        self.inner = self.size("inner_diameter", 2 * joint.inner) / 2
        self.wall = self.size("wall_thickness", 0.14 * span)
        self.height = self.size("plate_thickness", (0.35 if self.kind == "loose" else 0.55) * span)
        rim = joint.raised_to + 0.08 * span if self.kind == "loose" else joint.circle + 0.4 * span
        self.outer = self.size("outer_diameter", 2 * rim) / 2

        back = self._add_ring() if self.kind == "loose" else self.height
        end = self._add_hub() if self.kind == "weld_neck" else self._add_shell(back)
        self.back, self.end = self.at(0, back)[1], self.at(0, end)[1]
        self._diameter("inner_diameter", self.inner, end)
        self._diameter("outer_diameter", self.outer, self.height)
        self._mark("plate_thickness", (self.outer, 0), (self.outer, self.height), "right")
        self._mark("wall_thickness", (self.inner + self.wall, end - 0.1 * span), (self.inner, end - 0.1 * span))
        if not prefix:
            joint.marks.append(Load("pressure", self.at(self.inner, 0.55 * self.height), 180))

    def size(self, name: str, typical: float) -> float:
        return sized(self.joint.sizes, self.prefix + name, sized(self.joint.sizes, name, typical))

    def at(self, radius: float, height: float) -> Point:
        return radius, self.sign * (self.joint.face + self.joint.raised + height)

    def _part(self, outline: Iterable[Point], fill: Fill) -> None:
        self.joint.shapes.append(Part([self.at(*point) for point in outline], fill))

    def _shows(self, name: str) -> bool:
        """The second flange has only the dimensions in which it differs."""
        sizes = self.joint.sizes
        return not self.prefix or sizes.get(self.prefix + name) not in (None, sizes.get(name))

    def _mark(self, name: str, start: Point, end: Point, side: Side | None = None) -> None:
        if self._shows(name):
            self.joint.marks.append(Dimension(self.prefix + name, self.at(*start), self.at(*end), side))

    def _diameter(self, name: str, radius: float, height: float) -> None:
        if self._shows(name):
            self.joint.add_diameter(self.prefix + name, self.at(radius, height), self.side)

    def _plate(self, bore: float) -> list[Point]:
        step, low = min(self.joint.raised_to, self.outer), -self.joint.raised
        return [(bore, low), (step, low), (step, 0), (self.outer, 0), (self.outer, self.height)]

    def _add_hub(self) -> float:
        span, inner, height = self.joint.span, self.inner, self.height
        thick = self.size("hub_thickness", self.wall if self.joint.sizes else 2.6 * self.wall)
        cone = self.size("hub_length", 0.7 * span) if thick > self.wall else 0.4 * span
        end = height + cone + 0.3 * span
        hub = [(inner + thick, height), (inner + self.wall, height + cone), (inner + self.wall, end), (inner, end)]
        self._part([*self._plate(inner), *hub], self.fills[0])
        if thick > self.wall:
            self._mark("hub_thickness", (inner + thick, height), (inner, height))
            self._mark("hub_length", (self.outer, height), (inner + self.wall, height + cone), "right")
        return end

    def _add_shell(self, back: float) -> float:
        outside, end = self.inner + self.wall, back + 0.6 * self.joint.span
        weld, start = min(self.wall, 0.5 * self.height), -self.joint.raised
        self._part([*self._plate(outside), (outside, self.height)], self.fills[0])
        self._part(rectangle(self.inner, start + weld, outside, end), self.fills[1])
        self._part([(self.inner, start + weld), (outside, start + weld), (outside, start)], "dark")
        if self.kind == "flat":
            self._part([(outside, back), (outside + weld, back), (outside, back + weld)], "dark")
        return end

    def _add_ring(self) -> float:
        span = self.joint.span
        inner = self.size("ring_inner_diameter", 2 * (self.inner + self.wall + 0.1 * span)) / 2
        outer = self.size("ring_outer_diameter", 2 * (self.joint.circle + 0.4 * span)) / 2
        back = self.height + self.size("ring_thickness", 0.5 * span)
        self._part(rectangle(inner, self.height, outer, back), self.fills[1])
        self._diameter("ring_inner_diameter", inner, back)
        self._diameter("ring_outer_diameter", outer, back)
        self._mark("ring_thickness", (outer, self.height), (outer, back), "right")
        return back


class _Cover:
    def __init__(self, joint: _Joint, flange: _Flange) -> None:
        self.joint, sizes, span = joint, joint.sizes, joint.span
        flat = joint.choices["counterpart"] == "flat_cover"
        self.thickness = sized(sizes, "cover_thickness", (0.7 if flat else 0.16) * span)
        outer = sized(sizes, "cover_outer_diameter", 2 * max(flange.outer, joint.circle + 0.3 * span)) / 2
        self.face = -joint.face
        front = self.face - joint.raised
        self.back = front - sized(sizes, "cover_rim_thickness", self.thickness if flat and sizes else 0.55 * span)
        step = min(joint.raised_to, outer)
        rim = [(step, self.face), (step, front), (outer, front), (outer, self.back)]
        outline = [*rim, *(self._disc(step, front) if flat else self._dome())]
        joint.shapes.append(Part(outline, "counter_hatched"))
        self.end = min(y for _, y in outline) - 0.1 * span
        joint.add_diameter("cover_outer_diameter", (outer, self.back), "below")
        joint.marks.append(Dimension("cover_rim_thickness", (outer, front), (outer, self.back), "right"))

    def _disc(self, step: float, front: float) -> Iterator[Point]:
        axis, bottom = self.joint.axis, front - self.thickness
        self.joint.marks.append(Dimension("cover_thickness", (axis, front), (axis, bottom), "left"))
        inner = self.joint.inner
        yield from [
            (step, self.back),
            (step, bottom),
            (axis, bottom),
            (axis, front),
            (inner, front),
            (inner, self.face),
        ]

    def _dome(self) -> Iterator[Point]:
        joint = self.joint
        bore = sized(joint.sizes, "cover_inner_diameter", 2 * joint.inner) / 2
        crown = max(sized(joint.sizes, "cover_crown_radius", 2 * bore), bore)
        axis = min(joint.axis, bore)
        # The slope at the rim is the true one, and the dome levels out at the axis as drawn.
        slope = min(math.asin(bore / crown), math.radians(60))
        radius = max(bore - axis, 0.1 * joint.span) / math.sin(slope)
        centre = (bore - radius * math.sin(slope), (self.face + self.back) / 2 + radius * math.cos(slope))
        outside = radius + self.thickness
        inside_arc = arc(centre, radius, 270, 270 + math.degrees(slope))
        outside_arc = arc(centre, outside, 270 + math.degrees(math.asin((bore - centre[0]) / outside)), 270)
        joint.add_diameter("cover_inner_diameter", (bore, self.back), "below")
        joint.marks += [
            Dimension("cover_thickness", inside_arc[0], outside_arc[-1], "left"),
            Leader("cover_crown_radius", inside_arc[len(inside_arc) // 2], 110, 0.25 * joint.span),
        ]
        yield from [(bore, self.back), *outside_arc, *inside_arc, (bore, self.face)]
