"""Rolling bearings that are drawn with their balls or rollers."""

from __future__ import annotations

from dataclasses import replace

from ...model import Model
from ...recognition import Recogniser, Recognition, RuledOut
from . import notes
from .grouping import bearings_among
from .inputs import CHECK, describe_bearing
from .search import Rows, find_rows

_MOST_BALL_ROWS = 2


def recognise_rolling_bearing(model: Model, forced: bool) -> Recognition | None:
    found = find_rows(model)
    if not any(rows.running for rows in found):
        if not forced and any(row.is_ball for rows in found for row in rows.loose):
            raise RuledOut(notes.NO_RACEWAYS)
        found = [Rows(rows.axis, rows.loose) for rows in found if forced]
    bearings = [(rows.axis, bearing) for rows in found for bearing in bearings_among(model, rows.axis, rows.running)]
    if not bearings:
        return None
    ball_rows = max(sum(row.is_ball for row in bearing) for _, bearing in bearings)
    if ball_rows > _MOST_BALL_ROWS and not forced:
        raise RuledOut(notes.TOO_MANY_ROWS.format(count=ball_rows))
    first, *others = (describe_bearing(model, axis, bearing) for axis, bearing in bearings)
    if not others:
        return first
    if not forced or any(other.inputs != first.inputs for other in others):
        raise RuledOut(notes.SEVERAL)
    return replace(first, notes=(*first.notes, notes.ONE_OF_SEVERAL))


RECOGNISERS = (Recogniser(CHECK, 10, recognise_rolling_bearing),)
