"""The bearing across its axis, with the clearance much enlarged, and beside that along its axis."""

from __future__ import annotations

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
    rectangle,
    sized,
)
from ...calc.text import Text
from .inputs import GROOVE_FEEDS, HOLE_FEEDS

_CAPTION = Text("The bearing, with its clearance enlarged", "Подшипник, зазор увеличен")
_CENTRE = (0.0, 0.0)
# Of the bore's radius.
_OUTSIDE, _CLEARANCE, _RECESS = 1.24, 0.16, 1.11
# The load presses downwards, and the shaft turns anticlockwise.
_LOAD = 270.0
_FEED_PLACES = {"opposite": (90.0,), "side": (180.0,), "holes": (0.0, 180.0), "pockets": (0.0, 180.0)}

Shapes = list[Part | Line]


def draw(choices: State, sizes: State) -> Drawing:
    radius = sized(sizes, "bearing_diameter", 50) / 2
    shapes, marks = _across(choices["feed"], sizes, radius)
    more_shapes, more_marks = _along(choices["feed"], sizes, radius)
    return Drawing(_CAPTION, [*shapes, *more_shapes], [*marks, *more_marks], size=0.9)


def _sector(inner: float, outer: float, start: float, end: float) -> list[Point]:
    return [*arc(_CENTRE, inner, start, end), *arc(_CENTRE, outer, end, start)]


def _across(feed: str, sizes: State, radius: float) -> tuple[Shapes, list[Mark]]:
    span, attitude = sized(sizes, "bearing_arc", 360), sized(sizes, "attitude_angle", 48)
    start, end, outside = _LOAD - span / 2, _LOAD + span / 2, _OUTSIDE * radius
    journal = polar(_CENTRE, _CLEARANCE * radius * sized(sizes, "eccentricity_ratio", 0.6), _LOAD + attitude)
    if span == 360:
        shapes: Shapes = [Part(arc(_CENTRE, outside)), Part(arc(_CENTRE, radius), "plain")]
    else:
        shapes = [Part(_sector(radius, outside, start, end))]
    shapes.append(Part([_CENTRE, *arc(_CENTRE, radius, start, end)], "oil"))
    if span == 360:
        shapes += _feed_across(feed, sizes, radius)
    reach = 1.12 * outside
    turning = arc(journal, 0.6 * radius, 110, 170)
    barbs = [polar(turning[-1], 0.13 * radius, direction) for direction in (55, 95)]
    shapes += [
        Part(arc(journal, (1 - _CLEARANCE) * radius), "plain"),
        Line(turning, "thin"),
        Line([barbs[0], turning[-1], barbs[1]], "thin"),
        axis(-reach, reach),
        Line([(0, -reach), (0, reach if span > 180 else radius)]),
        Line([_CENTRE, polar(_CENTRE, reach, _LOAD + attitude)], "thin"),
    ]
    marks: list[Mark] = [
        Load("radial_load", (0, outside if span == 360 else (1 - _CLEARANCE) * radius + journal[1]), 90),
        Angle("attitude_angle", _CENTRE, 1.08 * outside, _LOAD, _LOAD + attitude),
        Leader("min_film_thickness_um", polar(_CENTRE, radius, _LOAD + attitude), 335, 0.5 * radius),
        Leader("shaft_speed", turning[4], 135, radius),
    ]
    if span < 360:
        marks.append(Leader("bearing_arc", polar(_CENTRE, outside, _LOAD - span / 3), 215, 0.3 * radius))
    return shapes, marks


def _feed_across(feed: str, sizes: State, radius: float) -> Shapes:
    if feed == "partial_groove":
        start, end = 90 + sized(sizes, "groove_start_angle", -90), 90 + sized(sizes, "groove_end_angle", 90)
        return _oil_filled(_sector(radius, _RECESS * radius, start, end))
    if feed == "full_groove":
        return [*_oil_filled(arc(_CENTRE, _RECESS * radius)), Line(arc(_CENTRE, radius), "edge")]
    shapes: Shapes = []
    places = _FEED_PLACES.get(feed.rpartition("_")[2], ())
    for place in places:
        shapes += _oil_filled(_sector(radius, _OUTSIDE * radius, place - 5, place + 5))
        if feed not in HOLE_FEEDS:
            half = sized(sizes, "pocket_arc", 40 * len(places)) / len(places) / 2
            shapes += _oil_filled(_sector(radius, _RECESS * radius, place - half, place + half))
    return shapes


def _along(feed: str, sizes: State, radius: float) -> tuple[Shapes, list[Mark]]:
    """The feed is turned into the plane of the section."""
    width, outside = sized(sizes, "bearing_width", 1.5 * radius), _OUTSIDE * radius
    left = 3.3 * radius
    right, middle = left + width, left + width / 2
    top = outside if sized(sizes, "bearing_arc", 360) > 180 else 0.0
    shapes: Shapes = [Part(rectangle(left, -outside, right, top), "plain")]
    shapes += [Part(rectangle(left, side * radius, right, side * outside)) for side in ((-1, 1) if top else (-1,))]
    marks: list[Mark] = [
        Dimension("bearing_diameter", (right, -radius), (right, radius), "right"),
        Dimension("bearing_width", (left, -outside), (right, -outside), "below"),
    ]
    if feed != "none":
        name = "hole_diameter" if feed in HOLE_FEEDS else "groove_width" if feed in GROOVE_FEEDS else "pocket_width"
        half = sized(sizes, name, (0.6 if name == "pocket_width" else 0.18) * width) / 2
        high = (outside if feed in HOLE_FEEDS else _RECESS * radius) if top else 0.0
        low = {"full_groove": -_RECESS * radius, "partial_groove": 0.0 if top else -radius}
        shapes += _oil_filled(
            rectangle(middle - half, low.get(feed, radius if top else -0.3 * radius), middle + half, high)
        )
        marks.append(Dimension(name, (middle - half, high), (middle + half, high), "above"))
    return [*shapes, axis(left - 0.15 * radius, right + 0.15 * radius)], marks


def _oil_filled(outline: list[Point]) -> Shapes:
    return [Part(outline, "oil"), Line([*outline, outline[0]], "edge")]
