"""How the oil is fed: the hole, pockets or groove, with their refusals, their flow and their effect on friction."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.text import Text
from ...calc.worksheet import Worksheet
from . import feed_flow
from .inputs import GROOVE_FEEDS, HOLE_FEEDS, POCKET_FEEDS

_POCKET_SIZES = ("pocket_width", "pocket_arc", "pocket_depth")

_WIDE_OPENING = Text(
    "{name} is more than 0.7 of the bearing's width, where the formulas of clause 6 end. The feed flow is taken at "
    "0.7, which understates it.",
    "{name} больше 0,7 ширины подшипника, а формулы раздела 6 даны до этого значения. Расход от давления подачи "
    "принят при 0,7, то есть занижен.",
)


class Recess(NamedTuple):
    width: float
    arc: float
    depth: float


class Feed(NamedTuple):
    kind: str
    pressure: float
    size: float = 0.0  # along the axis: of the hole, the pocket or the groove
    start: float = -180.0  # of a groove
    end: float = 180.0
    pockets: Recess | None = None  # those that count in the friction
    groove: Recess | None = None

    @property
    def parting_width(self) -> float:
        """The width of a groove that reaches into the loaded half and so parts the film into two lands; else 0."""
        return self.size if self.kind in GROOVE_FEEDS and (self.start < -90 or self.end > 90) else 0.0


def read_feed(sheet: Worksheet) -> Feed:
    feed = Feed(sheet.need("feed"), sheet.need("feed_pressure"))
    if feed.kind in GROOVE_FEEDS:
        return _with_groove(sheet, feed)
    if feed.kind == "none":
        if feed.pressure > 0:
            reason = Text(
                "with a feed_pressure, choose where the oil enters, such as hole_opposite",
                "при заданном feed_pressure выберите место подвода масла, например hole_opposite",
            )
            sheet.refuse("feed", reason)
        return feed

    name = "hole_diameter" if feed.kind in HOLE_FEEDS else "pocket_width"
    size, width = _axial_size(sheet, name), sheet.need("bearing_width")
    if size / width > feed_flow.WIDEST_OPENING + 1e-9:
        sheet.warn(_WIDE_OPENING.format(name=name))
    if feed.kind in HOLE_FEEDS:
        return feed._replace(size=size)
    if size / width < feed_flow.NARROWEST_POCKET - 1e-9:
        reason = Text(
            "must be at least 0.05 of bearing_width, {0} mm", "должна быть не меньше 0,05 от bearing_width, {0} мм"
        )
        sheet.refuse(name, reason.format(feed_flow.NARROWEST_POCKET * width))
    return feed._replace(size=size, pockets=_pockets(sheet))


def flow_parameter(sheet: Worksheet, feed: Feed, eccentricity: float, diameter: float, width: float) -> float:
    if feed.kind == "none":
        return sheet.state("feed_flow_parameter", 0.0, Text("no feed", "подвода нет"))
    if feed.kind == "full_groove":
        return sheet.compute(feed_flow.through_full_groove, eccentricity, diameter, width, feed.size)
    if feed.kind == "partial_groove":
        start = sheet.compute(feed_flow.integral_to_start, feed.start, eccentricity)
        end = sheet.compute(feed_flow.integral_to_end, feed.end, eccentricity)
        return sheet.compute(feed_flow.through_partial_groove, end, start, diameter, width, feed.size)
    pocket = feed.kind in POCKET_FEEDS
    ratio = sheet.compute(feed_flow.pocket_ratio if pocket else feed_flow.hole_ratio, feed.size, width)
    factor = sheet.compute(feed_flow.pocket_factor if pocket else feed_flow.hole_factor, ratio)
    return sheet.compute(feed_flow.THROUGH_OPENING[feed.kind], ratio, factor, eccentricity)


def _with_groove(sheet: Worksheet, feed: Feed) -> Feed:
    feed = feed._replace(size=_axial_size(sheet, "groove_width"), pockets=_pockets(sheet))
    if feed.kind == "partial_groove":
        feed = feed._replace(start=sheet.need("groove_start_angle"), end=sheet.need("groove_end_angle"))
        if feed.start >= feed.end:
            reason = Text("must be above groove_start_angle = {0}°", "должен быть больше groove_start_angle = {0}°")
            sheet.refuse("groove_end_angle", reason.format(feed.start))
    depth = sheet.get("groove_depth")
    if depth is None:
        return feed
    groove = Recess(feed.size, feed.end - feed.start, depth)
    if feed.pockets:
        covered = sum(recess.width * recess.arc for recess in (feed.pockets, groove)) / sheet.need("bearing_width")
        if covered > 180:
            reason = Text(
                "pockets and groove cover {0:.0f} % of the bore, and formula (3) allows 50 % at most",
                "карманы и канавка занимают {0:.0f} % поверхности отверстия, а формула (3) допускает не более 50 %",
            )
            sheet.refuse("pocket_width", reason.format(covered / 3.6))
    return feed._replace(groove=groove)


def _pockets(sheet: Worksheet) -> Recess | None:
    if None in [sheet.get(name) for name in _POCKET_SIZES]:
        return None
    return Recess(_axial_size(sheet, "pocket_width"), sheet.need("pocket_arc"), sheet.need("pocket_depth"))


def _axial_size(sheet: Worksheet, name: str) -> float:
    size, width = sheet.need(name), sheet.need("bearing_width")
    if size >= width:
        reason = Text("must be below bearing_width = {0} mm", "размер должен быть меньше bearing_width = {0} мм")
        sheet.refuse(name, reason.format(width))
    return size
