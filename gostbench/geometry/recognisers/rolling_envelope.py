"""Rolling bearings that are drawn without their rolling elements."""

from __future__ import annotations

import math
from itertools import accumulate, pairwise

from ...calc.errors import RecognitionError
from ...calc.text import Text, join
from ...standards.rolling_static.sizes import matching_envelope
from ..axis import Axis
from ..bands import Band
from ..envelope import Envelope, envelope_of
from ..model import Model
from ..recognition import Recogniser, Recognition, RuledOut

CHECK = "rolling_static"

# Width over radial section: about 0.7 in the narrowest series, and 3 in wide needle bearings.
_NARROWEST, _WIDEST = 0.5, 3.2
# Of an insert bearing, whose inner ring stands out of the outer; a wider one is a rubber bush.
_WIDEST_INSERT = 2.7
# Outside diameter over bore; a wheel with a recessed web has more.
_THICKEST = 4.5
_SHALLOWEST_RECESS = 0.005

_DRAWN_EMPTY = Text(
    "This is a rolling bearing drawn with no rolling elements: d = {bore} mm, D = {outside} mm, "
    "B = {width} mm. {sizes} To check it, choose the check rolling_static and enter designation or "
    "catalogue_rating.",
    "Это подшипник качения, построенный без тел качения: d = {bore} мм, D = {outside} мм, "
    "B = {width} мм. {sizes} Для расчёта выберите rolling_static и введите designation или "
    "catalogue_rating.",
)
_ENVELOPE_ONLY = Text(
    "The model has no rolling elements, so only d = {bore} mm, D = {outside} mm and B = {width} mm "
    "are measured. {sizes}",
    "В модели нет тел качения, поэтому измерены только d = {bore} мм, D = {outside} мм и B = {width} мм. {sizes}",
)
_SIZES = Text("Standard sizes that match: {sizes}.", "Подходящие стандартные типоразмеры: {sizes}.")
_NO_SIZES = Text("No size in the table matches.", "В таблице нет подходящего типоразмера.")
_LINEAR = Text(
    "The shape is a long sleeve with a seal in each end, as a linear bearing is. None of the checks "
    "covers it; if it is a plain bushing, choose the kind of check yourself.",
    "Форма представляет собой длинную втулку с уплотнениями на торцах, как линейный подшипник. Для "
    "него расчёта нет; если это втулка подшипника скольжения, укажите вид расчёта сами.",
)


def recognise_envelope(model: Model, forced: bool) -> Recognition | None:
    if not model.axes or (not forced and _has_fixing_holes(model, model.axes[0])):
        return None
    axis = model.axes[0]
    envelope = envelope_of(model.profile(axis))
    if envelope is None or not (forced or _is_plain_ring(envelope, model.profile(axis))):
        return None
    bore, outside, width = envelope.inputs.values()
    sizes = matching_envelope(bore, outside, width)
    listed = _SIZES.format(sizes=join(", ", sizes)) if sizes else _NO_SIZES
    fields = {"bore": bore, "outside": outside, "width": width, "sizes": listed}
    if forced:
        middle = axis.as_tuples((envelope.z_min + envelope.z_max) / 2)
        note = _ENVELOPE_ONLY.format(**fields)
        return Recognition(CHECK, envelope.inputs, (note,), faces=envelope.faces, axis=middle)
    if sizes or _looks_sealed(envelope, model.profile(axis)):
        text = _DRAWN_EMPTY.format(**fields)
        remedies = ("designation", "catalogue_rating", "element_diameter")
        raise RecognitionError(
            text, "no_rolling_elements", envelope.inputs, sizes, check="rolling_static", remedies=remedies
        )
    return None


def _has_fixing_holes(model: Model, axis: Axis) -> bool:
    """Holes for bolts or set screws, as against lettering and an oil hole in a ring."""
    cylinders = [surface for surface in model.surfaces if surface.kind == "cylinder"]
    rings = [surface.radius for surface in cylinders if surface.is_about(axis)]
    section = max(rings, default=0.0) - min(rings, default=0.0)
    return any(
        not hole.convex
        and hole.turns > 0.9
        and hole.radius > 0.08 * section
        and not hole.is_about(axis)
        and model.bands(hole)[0].length > 0.15 * section
        for hole in cylinders
    )


def _is_plain_ring(envelope: Envelope, profile: list[Band]) -> bool:
    """Bore and outside are unbroken seats, with no keyway, teeth, hub or pair of rims."""
    for bands in (envelope.bore_bands, envelope.outside_bands):
        seated = sum(band.length for band in bands)
        if seated < 0.5 * envelope.width or not all(band.is_full for band in bands):
            return False
    return all(2 * band.r_max < 1.3 * envelope.outside for band in profile)


def _looks_sealed(envelope: Envelope, profile: list[Band]) -> bool:
    """Whether both faces have a like annular recess: shields, seals, or the gap between the rings."""
    section = (envelope.outside - envelope.bore) / 2
    if envelope.width < _NARROWEST * section or envelope.outside > _THICKEST * envelope.bore:
        return False
    seat = max(band.z_max for band in envelope.outside_bands) - min(band.z_min for band in envelope.outside_bands)
    if seat < 0.8 * envelope.width and _WIDEST_INSERT * section < envelope.width <= _WIDEST * section:
        return False
    steps, depths = _face_depths(envelope, profile)
    front, back = (_recess_depths(side) for side in depths)
    recessed = [min(pair) > _SHALLOWEST_RECESS for pair in zip(front, back, strict=True)]
    breadth = sum(step for step, sunk in zip(steps, recessed, strict=True) if sunk)
    lines = sum(not before and after for before, after in pairwise(recessed))
    if breadth < 0.15 * section and lines < 2:
        return False
    if envelope.width > _WIDEST * section:
        raise RuledOut(_LINEAR)
    # A deep recess that is not open right through leaves the web of a wheel.
    web = sum(step for step, a, b in zip(steps, front, back, strict=True) if _is_web(a + b, envelope))
    solids = {band.solid for band in profile}
    return len(solids) > 1 or web < 0.5 * breadth


def _is_web(both_depths: float, envelope: Envelope) -> bool:
    return 0.6 * envelope.width < both_depths < math.inf


def _face_depths(envelope: Envelope, profile: list[Band]) -> tuple[list[float], tuple[list[float], list[float]]]:
    """The section in radial steps, and at each how far the material lies below either face."""
    lines = [line for band in profile if band.kind != "cylinder" for line in pairwise(band.meridian)]
    low, high = envelope.bore / 2, envelope.outside / 2
    radii = sorted({round(min(max(r, low), high), 3) for line in lines for r, _ in line})
    steps, front, back = [], [], []
    for inner, outer in pairwise(radii):
        r = (inner + outer) / 2
        heights = [
            z_start + (z_end - z_start) * (r - r_start) / (r_end - r_start)
            for (r_start, z_start), (r_end, z_end) in lines
            if min(r_start, r_end) <= r < max(r_start, r_end)
        ]
        steps.append(outer - inner)
        front.append(min(heights, default=math.inf) - envelope.z_min)
        back.append(envelope.z_max - max(heights, default=-math.inf))
    return steps, (front, back)


def _recess_depths(depths: list[float]) -> list[float]:
    """At each step, the depth below the lower of the lands inside and outside it."""
    inside = accumulate(depths, min)
    outside = reversed(list(accumulate(reversed(depths), min)))
    return [
        depth - max(lands) if max(lands) < math.inf else 0.0
        for depth, *lands in zip(depths, inside, outside, strict=True)
    ]


RECOGNISERS = (Recogniser(CHECK, 30, recognise_envelope),)
