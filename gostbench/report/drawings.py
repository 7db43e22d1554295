"""Turns a Drawing into a scene: scales it, hatches the sections and finds room for the dimensions."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ..calc.figures import Angle, Dimension, Drawing, Leader, Line, Load, Mark, Part, Point, Side, arc, polar
from .crowding import Crowd
from .rich import Rich
from .scene import LABEL_SIZE, Anchor, Label, Paint, Path, Scene, arrow_head, cropped, label_length

_TIER = 15.0
_ARROW = 6.0
_HATCH_PITCH = 5.0
# Where a label's place is taken, it moves on by these lengths and angles.
_FURTHER = (0, 8, 16, 26, 38, 54, 72)
_TURNS = (0, 12, -12, 25, -25, 45, -45, 70, -70)
_SOLID_FILLS = {"dark": Paint("ink", 0.7), "oil": Paint("second", 0.3)}
_HATCH_SLOPES = {"hatched": (1,), "counter_hatched": (-1,), "cross_hatched": (1, -1)}


def drawing_scene(drawing: Drawing, labels: Mapping[str, Rich], box: Point, emphasised: str = "") -> Scene:
    """The shapes fit in `box`. Only the marks that have a label are drawn."""
    sheet = _Sheet(drawing, box)
    items: list[Path | Label] = [path for shape in drawing.shapes for path in sheet.shape(shape)]
    sheet.crowd.add(items)
    for mark in sorted((mark for mark in drawing.marks if mark.name in labels), key=_order):
        paint = Paint("first" if mark.name == emphasised or (isinstance(mark, Load) and not emphasised) else "ink")
        text = tuple(span._replace(tone="first") if paint.colour == "first" else span for span in labels[mark.name])
        drawn = list(sheet.mark(mark, text, paint))
        sheet.crowd.add(drawn)
        for item in drawn:
            if isinstance(item, Path) and mark.name == emphasised:
                item = item._replace(width=item.width + 0.8)
            items.append(item._replace(name=mark.name))
    return cropped(items)


def _order(mark: Mark) -> tuple[int, float]:
    """Marks that can give way come last.

    Short dimensions take the inner tiers, so that no extension line crosses a dimension line.
    """
    if isinstance(mark, Dimension) and mark.side:
        along = 1 if mark.side in ("left", "right") else 0
        return 0, abs(mark.end[along] - mark.start[along])
    return {Load: 1, Angle: 2, Dimension: 3, Leader: 4}[type(mark)], 0


def _hatching(outline: Sequence[Point], slope: int) -> list[list[Point]]:
    """Lines at 45°, cut to the outline."""
    pitch = _HATCH_PITCH * math.sqrt(2)
    crossings: dict[int, list[Point]] = defaultdict(list)
    for (x1, y1), (x2, y2) in zip(outline, [*outline[1:], outline[0]], strict=True):
        first, second = (y1 + slope * x1) / pitch, (y2 + slope * x2) / pitch
        for line in range(math.ceil(min(first, second)), math.ceil(max(first, second))):
            share = (line - first) / (second - first)
            crossings[line].append((x1 + share * (x2 - x1), y1 + share * (y2 - y1)))
    return [points[at : at + 2] for points in map(sorted, crossings.values()) for at in range(0, len(points), 2)]


class _Sheet:
    def __init__(self, drawing: Drawing, box: Point) -> None:
        xs, ys = zip(*(point for shape in drawing.shapes for point in shape[0]), strict=True)
        self.scale: float = min(box[0] / (max(xs) - min(xs)), box[1] / (max(ys) - min(ys)))
        left, top = self.at((min(xs), max(ys)))
        right, bottom = self.at((max(xs), min(ys)))
        self.edges = {"left": left, "right": right, "above": top, "below": bottom}
        self.taken: dict[tuple[Side, int], list[Point]] = defaultdict(list)
        self.crowd = Crowd()

    def at(self, point: Point) -> Point:
        return point[0] * self.scale, -point[1] * self.scale

    def shape(self, shape: Part | Line) -> Iterator[Path]:
        points = [self.at(point) for point in shape[0]]
        if isinstance(shape, Line):
            dashes = (10, 2, 1.5, 2) if shape.kind == "centre" else ()
            yield Path([points], width=0.9 if shape.kind == "edge" else 0.4, dashes=dashes)
            return
        yield Path([points], None, fill=_SOLID_FILLS.get(shape.fill, Paint("paper")))
        for slope in _HATCH_SLOPES.get(shape.fill, ()):
            yield Path(_hatching(points, slope), Paint("ink", 0.6), 0.35)
        if shape.fill != "oil":
            yield Path([[*points, points[0]]], width=0.9)

    def mark(self, mark: Mark, text: Rich, paint: Paint) -> Iterator[Path | Label]:
        match mark:
            case Dimension(side=None):
                yield from self._direct(mark, text, paint)
            case Dimension():
                yield from self._stacked(mark, text, paint)
            case Angle():
                yield from self._angle(mark, text, paint)
            case Leader():
                tip, reach = self.at(mark.point), max(mark.reach * self.scale, 2 * _ARROW)
                knees = (polar(tip, reach + more, turn - mark.direction) for more in _FURTHER for turn in _TURNS)
                yield from self.crowd.clearest(
                    [arrow_head(tip, knee, paint), *_shelf(tip, knee, text, paint)] for knee in knees
                )
            case Load():
                tip = self.at(mark.point)
                tail = polar(tip, 24, -mark.direction)
                yield Path([[polar(tip, 6, -mark.direction), tail]], paint, 1.4)
                yield arrow_head(tip, tail, paint, 11)
                # The labels of loads that share an arrow stand one above the other.
                places = ((tail[0], tail[1] + shift) for shift in (0, -12, 12))
                yield from self.crowd.clearest(list(_beside(place, mark.direction, text)) for place in places)

    def _direct(self, mark: Dimension, text: Rich, paint: Paint) -> Iterator[Path | Label]:
        """Between the points themselves, with the label on a shelf beyond the end."""
        start, end = self.at(mark.start), self.at(mark.end)
        direction = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        yield from _arrows(start, end, paint, mark.half)
        knees = (polar(end, 12 + more + mark.reach * self.scale, direction) for more in _FURTHER)
        yield from self.crowd.clearest(list(_shelf(end, knee, text, paint)) for knee in knees)

    def _stacked(self, mark: Dimension, text: Rich, paint: Paint) -> Iterator[Path | Label]:
        assert mark.side
        upright = mark.side in ("left", "right")

        def place(along: float, across: float) -> Point:
            return (across, along) if upright else (along, across)

        (first, first_root), (last, last_root) = (place(*self.at(point)) for point in (mark.start, mark.end))
        length, onward = label_length(text), math.copysign(1, last - first)
        fits = length + 4 < abs(last - first)
        centre = (first + last) / 2 if fits else last + onward * (length / 2 + _ARROW + 3)
        far = last if fits else centre + onward * length / 2
        near = first - onward * 2 * _ARROW * (abs(last - first) < 2.5 * _ARROW)
        outward = 1 if mark.side in ("right", "below") else -1
        level = self.edges[mark.side] + outward * (_TIER * self._free_tier(mark.side, near, far) + 2 * outward)

        roots = [(last, last_root)] if mark.half else [(first, first_root), (last, last_root)]
        yield Path([[place(along, root), place(along, level + 2.5 * outward)] for along, root in roots], paint, 0.35)
        yield Path([[place(last, level), place(far, level)]], paint, 0.4)
        yield from _arrows(place(first, level), place(last, level), paint, mark.half)
        yield from _backed(Label(text, place(centre, level - 3.2), upright=upright))

    def _free_tier(self, side: Side, one_end: float, other_end: float) -> int:
        low, high = sorted((one_end, other_end))
        tier = 1
        while any(low < end - 0.5 and start + 0.5 < high for start, end in self.taken[side, tier]):
            tier += 1
        self.taken[side, tier].append((low, high))
        return tier

    def _angle(self, mark: Angle, text: Rich, paint: Paint) -> Iterator[Path | Label]:
        points = [self.at(point) for point in arc(mark.apex, mark.radius, mark.start, mark.end)]
        reach = mark.radius + 3 / self.scale
        arms = [[self.at(mark.apex), self.at(polar(mark.apex, reach, angle))] for angle in (mark.start, mark.end)]
        yield Path([points, *arms], paint, 0.4)
        if mark.radius * self.scale * math.radians(abs(mark.end - mark.start)) > 2.2 * _ARROW:
            yield arrow_head(points[0], points[1], paint)
            yield arrow_head(points[-1], points[-2], paint)
        middle = (mark.start + mark.end) / 2
        places = (self.at(polar(mark.apex, reach + more / self.scale, middle)) for more in _FURTHER)
        yield from self.crowd.clearest(list(_beside(place, middle, text)) for place in places)


def _arrows(start: Point, end: Point, paint: Paint, half: bool) -> Iterator[Path]:
    """A dimension line. Its arrows stand outside where there is no room for them."""
    direction = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
    inside = half or math.dist(start, end) >= 2.5 * _ARROW
    before, after = polar(start, -1.7 * _ARROW, direction), polar(end, 1.7 * _ARROW, direction)
    yield Path([[start, end] if inside else [before, after]], paint, 0.4)
    yield arrow_head(end, start if inside else after, paint)
    if not half:
        yield arrow_head(start, end if inside else before, paint)


def _shelf(start: Point, knee: Point, text: Rich, paint: Paint) -> Iterator[Path | Label]:
    onward = 1 if knee[0] >= start[0] - 0.01 else -1
    end = (knee[0] + onward * (label_length(text) + 3), knee[1])
    yield from _backed(Label(text, ((knee[0] + end[0]) / 2 + onward, knee[1] - 3.2)))
    yield Path([[start, knee, end]], paint, 0.4)


def _beside(point: Point, direction: float, text: Rich) -> Iterator[Path | Label]:
    """A label just beyond `point`, seen in `direction`."""
    across, up = polar((0, 0), 1, direction)
    anchor: Anchor = "start" if across > 0.3 else "end" if across < -0.3 else "middle"
    yield from _backed(Label(text, (point[0] + 3 * across, point[1] + LABEL_SIZE * (0.3 - 0.7 * up)), anchor))


def _backed(label: Label) -> Iterator[Path | Label]:
    yield Path([label.corners], None, fill=Paint("paper"))
    yield label
