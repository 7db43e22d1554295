"""From the rows of one bearing to the inputs of its check."""

from __future__ import annotations

import math

from ...axis import Axis
from ...bands import Band
from ...envelope import Envelope, envelope_of
from ...model import Model
from ...recognition import Draft, Recognition, faces_of, tidy
from . import notes
from .evidence import cage_of
from .grouping import side_by_side
from .row import Row

CHECK = "rolling_static"
# A drawn cup is pressed from strip of at most this thickness, in mm and in needle diameters.
_CUP_WALL = 1.6
_CUP_WALL_RATIO = 0.6
# Of a diameter from centre to centre; a full complement is often drawn a little too tight.
_CLOSEST_PACKING = 0.95


def describe_bearing(model: Model, axis: Axis, rows: list[Row]) -> Recognition:
    draft = Draft(notes=[note for row in rows for note in row.notes])
    first = rows[0]
    elements = faces_of(row.pattern for row in rows)
    raceways = faces_of(*(raceway.bands for row in rows for raceway in row.raceways)) or elements
    angles = [row.contact_angle for row in rows if row.contact_angle is not None]
    # The larger angle rates a radial bearing lower, the smaller one a thrust bearing.
    angle = (min if first.is_thrust else max)(angles) if len(angles) == len(rows) else None
    draft.put("bearing_type", first.bearing_type, raceways)
    draft.put("element_diameter", 2 * min(row.radius for row in rows), elements)
    draft.put("pitch_diameter", 2 * sum(row.r for row in rows) / len(rows), elements)
    draft.put("contact_angle", angle, raceways)
    _count_elements(draft, rows, elements)
    _add_grooves(draft, rows)
    _judge_fit(draft, model, axis, rows)
    rings = [b for b in model.profile(axis) if any(b.solid in row.ring_solids for row in rows)]
    draft.complete = all(len(row.raceways) == 2 for row in rows)
    if draft.complete:
        _add_envelope(draft, envelope_of(rings), rows)
    if first.bearing_type == "needle_roller":
        _tell_drawn_cup(draft, first, rings)
    return draft.finish(CHECK, axis.as_tuples(sum(row.z for row in rows) / len(rows)))


def _count_elements(draft: Draft, rows: list[Row], faces: tuple[int, ...]) -> None:
    """Rows that share a load add up; of the two directions of a thrust bearing the weaker counts."""
    layers: list[list[Row]] = []
    for row in rows:
        if layers and row.is_thrust and side_by_side(row, layers[-1][0]):
            layers[-1].append(row)
        else:
            layers.append([row])
    counts = [sum(row.pattern.count for row in layer) for layer in layers]
    lengths = [tidy(row.contact_length) for row in rows]
    thrust = rows[0].is_thrust
    draft.put("row_count", 1 if thrust else len(rows), faces)
    if thrust and (len(layers) > 1 or rows[0].crossed):
        draft.put("double_direction", True, faces)
    complete = all([_is_complete(draft, row) for row in rows])  # noqa: C419 - each row adds its note
    if rows[0].is_ball:
        draft.put("element_count", min(counts) if complete else None, faces)
    elif len(layers) < len(rows):
        totals = [sum(row.pattern.count * row.contact_length for row in layer) for layer in layers]
        draft.put("total_roller_length", min(totals) if complete else None, faces)
    else:
        draft.put("element_count", min(counts) if complete else None, faces)
        draft.put("effective_roller_length", min(lengths), faces)
        if min(lengths) < tidy(rows[0].length):
            draft.also[notes.ROLLER_LENGTH] = tidy(rows[0].length)
    if len(layers) == len(rows) and (len(set(counts)) > 1 or min(lengths) < 0.99 * max(lengths)):
        draft.notes.append(notes.UNEQUAL_ROWS)


def _is_complete(draft: Draft, row: Row) -> bool:
    count, gap = row.pattern.count, max(row.pattern.gaps)
    if row.r * math.sin(math.pi / count) < _CLOSEST_PACKING * row.radius:
        draft.notes.append(notes.OVERLAPPING.format(count=count))
        return False
    if gap >= min(170, 2.5 * 360 / count):
        draft.notes.append(notes.PART_EMPTY.format(gap=gap, count=count))
        return False
    if gap > 1.2 * 360 / count:
        draft.notes.append(notes.UNEVEN.format(count=count))
    return True


def _add_grooves(draft: Draft, rows: list[Row]) -> None:
    for name in ("inner_groove_radius", "outer_groove_radius"):
        grooves = [row.groove_radii[name] for row in rows if name in row.groove_radii]
        if grooves:
            widest = max(radius for radius, _ in grooves)
            draft.put(name, widest, faces_of(band for _, band in grooves))
    row = rows[0]
    drawn = [way.bands[0].surface.radius for way in row.raceways if way.bands[0].kind == "torus"]
    if row.is_ball and drawn and not row.groove_radii:
        draft.also[notes.GROOVE_RADIUS] = tidy(max(drawn))


def _judge_fit(draft: Draft, model: Model, axis: Axis, rows: list[Row]) -> None:
    row = max(rows, key=lambda row: row.misfit)
    if row.misfit > 0.1:
        draft.notes.append(notes.POOR_FIT.format(gap=row.misfit * row.radius))
    if any(len(row.raceways) < 2 for row in rows):
        draft.notes.append(notes.RACEWAY_MISSING)
    if row.bearing_type is None:
        draft.notes.append(notes.TYPE_NOT_DRAWN)
    if not row.raceways and cage_of(model, axis, row) is None and _has_rings(model, axis, row):
        del draft.inputs["element_diameter"], draft.faces["element_diameter"]
        draft.notes = [notes.NO_FIT.format(diameter=2 * row.radius)]


def _has_rings(model: Model, axis: Axis, row: Row) -> bool:
    """Whether two rings are drawn; a single one may be a cage."""
    solids = {band.solid for band in model.profile(axis) if band.kind != "plane" and band.is_full}
    return len(solids - {row.solid}) >= 2


def _add_envelope(draft: Draft, envelope: Envelope | None, rows: list[Row]) -> None:
    if envelope is not None and envelope.bore < 2 * rows[0].r < envelope.outside:
        draft.inputs.update(envelope.inputs)
        draft.faces.update(envelope.faces)


def _tell_drawn_cup(draft: Draft, row: Row, rings: list[Band]) -> None:
    outer = [way.bands[0] for way in row.raceways if not way.bands[0].convex]
    if not outer:
        return
    wall = max(band.r_max for band in rings if band.solid == outer[0].solid) - outer[0].r_max
    if 0 < wall <= min(_CUP_WALL, _CUP_WALL_RATIO * 2 * row.radius):
        draft.inputs["bearing_type"] = "drawn_cup_needle_roller"
        draft.assumed.add("bearing_type")
        draft.notes.append(notes.DRAWN_CUP.format(wall=wall))
