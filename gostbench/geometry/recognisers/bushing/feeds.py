"""From the openings of a bore to the oil feed of the journal bearing check.

A model does not show where the load acts. In a ring, an opening is presumed to lie outside the loaded zone, and that
is said. A shell is loaded through its middle.
"""

from __future__ import annotations

from ....calc.text import Text
from ....standards.journal_bearing.feed_flow import NARROWEST_POCKET
from ...recognition import Draft, faces_of, until_given
from .openings import Kind, Opening, apart, openings_of
from .sleeve import Sleeve

# Degrees within which openings lie in one row, or opposite each other.
_ALIGNED = 15.0
# An opening further than this from the middle of a shell is at its side.
_SIDE = 60.0

_HOLE_COUNT = Text("Number of oil holes", "Число смазочных отверстий")
_AT_THE_SIDE = Text(
    "The model does not show where the load acts. The oil is taken to enter at 90° to the load (feed = {0}), which "
    "gives the lesser flow; it must not enter in the loaded zone.",
    "По модели не видно, куда направлена нагрузка. Принят подвод масла под 90° к ней (feed = {0}), при котором расход "
    "меньше; в нагруженной зоне подвода быть не должно.",
)
_GROOVE_OPPOSITE = until_given(
    Text(
        "The model does not show where the load acts. The groove of {0:.0f}° is taken to lie opposite the load; "
        "otherwise set groove_start_angle and groove_end_angle.",
        "По модели не видно, куда направлена нагрузка. Принято, что канавка в {0:.0f}° расположена напротив неё; иначе "
        "задайте groove_start_angle и groove_end_angle.",
    ),
    "groove_start_angle",
    "groove_end_angle",
)
_IN_LOADED_ZONE = Text(
    "The shell has an oil hole or recess near its middle. If this shell carries the load, that breaks the film, and "
    "the film is thinner than calculated.",
    "У вкладыша есть смазочное отверстие или углубление вблизи середины. Если нагружен этот вкладыш, оно разрывает "
    "слой, и слой тоньше расчётного.",
)
_OFF_CENTRE = Text(
    "The groove lies {0:.3g} mm from the middle of the bore, but is calculated as if it were in the middle.",
    "Канавка смещена от середины отверстия на {0:.3g} мм, но рассчитана как расположенная посередине.",
)
_CHANNEL = Text(
    "The bore has a slit, a joint or an axial groove that is open at the end. It is left out of the calculation, and "
    "must lie outside the loaded zone.",
    "В отверстии есть разрез, стык или открытая с торца продольная канавка. В расчёте это не учтено и должно "
    "находиться вне нагруженной зоны.",
)
_IRREGULAR = Text(
    "The bore's grooves or holes match none of the standard's oil feeds, and some lie in the loaded zone.",
    "Канавки или отверстия не соответствуют ни одной схеме подвода масла по стандарту и попадают в нагруженную зону.",
)


def read_feed(sleeve: Sleeve, draft: Draft) -> None:
    openings = openings_of(sleeve)

    def of(*kinds: Kind) -> list[Opening]:
        return [opening for opening in openings if opening.kind in kinds]

    grooves, pockets = of("ring", "groove"), of("pocket")
    holes = [hole for hole in of("hole") if not any(abs(hole.z - each.z) < each.size / 2 for each in grooves)]
    if grooves:
        _read_groove(sleeve, max(grooves, key=lambda groove: (groove.arc, groove.size)), draft)
    if pockets:
        _read_pockets(pockets, draft)
    if holes:
        draft.put("hole_diameter", min(hole.size for hole in holes), faces_of(holes))
        draft.also[_HOLE_COUNT] = len(holes)
    if not grooves:
        wide = [pocket for pocket in pockets if pocket.size >= NARROWEST_POCKET * sleeve.width]
        _choose_feed(sleeve, wide or holes, draft)
    if of("channel"):
        draft.notes.append(_CHANNEL)

    local = [*holes, *of("pocket", "channel", "groove")]
    if any(_is_loaded(sleeve, opening) for opening in local):
        draft.notes.append(_IN_LOADED_ZONE)
    notched = sum(notch.size * notch.arc for notch in of("notch")) > 0.05 * sleeve.width * sleeve.arc
    if of("irregular", "keyway") or notched or len(grooves) > 1 or _leave_no_free_zone(sleeve, local):
        draft.inputs["irregular_bore"] = True
        draft.notes.append(_IRREGULAR)


def _read_groove(sleeve: Sleeve, groove: Opening, draft: Draft) -> None:
    draft.put("groove_width", groove.size, groove.faces)
    draft.put("groove_depth", groove.depth, groove.faces)
    if abs(groove.z - sleeve.middle) > 0.05 * sleeve.width:
        draft.notes.append(_OFF_CENTRE.format(abs(groove.z - sleeve.middle)))
    if groove.kind == "ring" or sleeve.open_side:
        # In a shell any groove runs through the loaded zone and parts the film, as a full one does.
        draft.put("feed", "full_groove", groove.faces)
        return
    draft.put("feed", "partial_groove", groove.faces)
    half = round(groove.arc / 2, 1)
    draft.put("groove_start_angle", -half, groove.faces)
    draft.put("groove_end_angle", half, groove.faces)
    draft.assumed |= {"groove_start_angle", "groove_end_angle"}
    draft.notes.append(_GROOVE_OPPOSITE.format(groove.arc))


def _read_pockets(pockets: list[Opening], draft: Draft) -> None:
    """Unequal pockets count as the smallest, which saves the least friction and passes the least oil."""
    faces = faces_of(pockets)
    draft.put("pocket_width", min(pocket.size for pocket in pockets), faces)
    arc = round(sum(row[0].arc for row in _rows(pockets)), 2)
    depths = [pocket.depth for pocket in pockets if pocket.depth]
    if arc <= 180:
        draft.put("pocket_arc", arc, faces)
    if len(depths) == len(pockets):
        draft.put("pocket_depth", min(depths), faces)


def _choose_feed(sleeve: Sleeve, openings: list[Opening], draft: Draft) -> None:
    rows = _rows([opening for opening in openings if not _is_loaded(sleeve, opening)])
    if not rows:
        return
    kind, least_apart = rows[0][0].kind, 2 * _SIDE if sleeve.open_side else 180 - _ALIGNED
    paired = len(rows) == 2 and apart(rows[0][0].azimuth, rows[1][0].azimuth) >= least_apart
    feed = f"two_{kind}s" if paired else f"{kind}_side"
    draft.put("feed", feed, faces_of(openings))
    draft.assumed.add("feed")
    if not sleeve.open_side:
        draft.notes.append(_AT_THE_SIDE.format(feed))


def _rows(openings: list[Opening]) -> list[list[Opening]]:
    rows: list[list[Opening]] = []
    for opening in openings:
        row = next((row for row in rows if apart(row[0].azimuth, opening.azimuth) <= _ALIGNED), None)
        if row is None:
            rows.append([opening])
        else:
            row.append(opening)
    return rows


def _is_loaded(sleeve: Sleeve, opening: Opening) -> bool:
    return sleeve.open_side is not None and 180 - apart(opening.azimuth, sleeve.open_side.azimuth()) < _SIDE


def _leave_no_free_zone(sleeve: Sleeve, openings: list[Opening]) -> bool:
    """Whether, wherever the load acts, an opening is nearer to it than a feed at the side would be."""
    if sleeve.open_side:
        return any(_is_loaded(sleeve, opening) for opening in openings if opening.kind in ("pocket", "channel"))
    azimuths = sorted(opening.azimuth for opening in openings if opening.kind != "groove")
    gaps = [(after - before) % 360 for before, after in zip(azimuths, [*azimuths[1:], *azimuths[:1]], strict=True)]
    return len(_rows(openings)) > 2 and max(gaps, default=360) < 180 - _ALIGNED
