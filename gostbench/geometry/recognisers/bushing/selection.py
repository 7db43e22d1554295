"""Which of the selected solids is the bushing, which its shaft and which its housing."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ....calc.errors import RecognitionError
from ....calc.text import Text
from ...axis import Axis
from ...bands import Band
from ...model import Model
from ...recognition import Draft, tidy
from ...surface import Surface
from .likeness import unlike_a_bushing
from .sleeve import Sleeve, picked_sleeve, same_radius, sleeves_of

# A bearing with its housing and bolts has fewer solids than this.
_MOST_SOLIDS = 40
# Diameters that differ by a greater share are no fit.
LOOSEST = 0.06
_FURTHEST_OFF = 0.03  # of the radius

_SEVERAL = Text(
    "The selection holds {0} bushings. Select one, with its shaft and housing if you wish.",
    "Выбрано втулок: {0}. Выберите одну, при желании вместе с валом и корпусом.",
)
_UNLIKE = Text(
    "The part does not look like a bushing, as {reason}. Its bore of Ø{diameter} mm is measured.",
    "Деталь не похожа на втулку: {reason}. Измерено её отверстие Ø{diameter} мм.",
)
_AS_MODELLED = {
    "shaft": (
        Text("Clearance to the shaft as modelled, mm", "Зазор с валом по модели, мм"),
        Text("Shaft and bore", "Вал и отверстие"),
    ),
    "housing": (
        Text("Clearance in the housing as modelled, mm", "Зазор в корпусе по модели, мм"),
        Text("Housing and bushing", "Корпус и втулка"),
    ),
}
_EQUAL = Text(
    "{pair} are modelled at one nominal size, Ø{size} mm, so the model gives no clearance: it comes from the fit.",
    "{pair} построены по одному номиналу, Ø{size} мм, поэтому зазор определяется посадкой, а не моделью.",
)
_CLEARANCE = Text("{pair} are modelled with a clearance of {0} µm.", "{pair} построены с зазором {0} мкм.")
_INTERFERENCE = Text("{pair} are modelled with an interference of {0} µm.", "{pair} построены с натягом {0} мкм.")


class Selection(NamedTuple):
    sleeve: Sleeve
    shaft: list[Band]
    """The journal's bands in the bore; none where no shaft is selected."""
    housing: list[Band]
    doubt: Text | None = None
    """Why a part that the user insists on is no bushing."""
    picked: tuple[int, ...] = ()

    @property
    def shaft_clearance(self) -> float | None:
        return tidy(self.sleeve.diameter - 2 * self.shaft[0].surface.radius) if self.shaft else None

    @property
    def housing_clearance(self) -> float | None:
        if not self.housing:
            return None
        return tidy(2 * (self.housing[0].surface.radius - self.sleeve.seat[0].surface.radius))

    def draft(self) -> Draft:
        draft = Draft()
        if self.doubt:
            draft.notes.append(_UNLIKE.format(reason=self.doubt, diameter=tidy(self.sleeve.diameter)))
        return draft


def find_bushing(model: Model) -> Selection | None:
    """The one bushing, if the other solids are its shaft, its housing and what goes with a housing."""
    if len(model.solids) > _MOST_SOLIDS:
        return None
    bushings = _bushings(model)
    if len(bushings) != 1:
        return None
    found = bushings[0]
    known = {*found.sleeve.solids, *(band.solid for band in found.shaft)}
    strangers = [solid for solid in range(len(model.solids)) if solid not in known]
    return found if found.housing or all(_belongs(found, solid) for solid in strangers) else None


def find_any_bore(model: Model) -> Selection | None:
    """For a forced check: the bushing; else a picked bore; else the bore with a shaft in it, or the largest."""
    bushings = _bushings(model)
    if len(bushings) == 1:
        return bushings[0]
    for face in model.picked:
        if sleeve := picked_sleeve(model, face):
            return _with_mates(sleeve)._replace(doubt=unlike_a_bushing(sleeve), picked=(face,))
    if bushings:
        raise RecognitionError(_SEVERAL.format(len(bushings)))
    found = max(
        map(_with_mates, sleeves_of(model)),
        key=lambda each: (bool(each.shaft), bool(each.housing), each.sleeve.radius * each.sleeve.width),
        default=None,
    )
    return found and found._replace(doubt=unlike_a_bushing(found.sleeve))


def note_as_modelled(draft: Draft, mate: str, size: float, clearance: float | None) -> None:
    """Says what the model shows between the bushing and its "shaft" or "housing", where that is selected."""
    if clearance is None:
        return
    caption, pair = _AS_MODELLED[mate]
    if clearance == 0:
        draft.notes.append(_EQUAL.format(pair=pair, size=tidy(size)))
    else:
        draft.also[caption] = clearance
        draft.notes.append((_CLEARANCE if clearance > 0 else _INTERFERENCE).format(1000 * abs(clearance), pair=pair))


def _bushings(model: Model) -> list[Selection]:
    """A round housing and a hollow shaft look like bushings too, and are told by what lies in and round them."""
    found = [_with_mates(sleeve) for sleeve in sleeves_of(model) if unlike_a_bushing(sleeve) is None]
    roles = set()
    for inner, outer in _nested(found):
        is_shaft = not inner.shaft and (bool(outer.housing) or inner.sleeve.length > 1.3 * outer.sleeve.length)
        roles.add(inner.sleeve if is_shaft else outer.sleeve)
    return [each for each in found if each.sleeve not in roles]


def _nested(found: list[Selection]) -> Iterator[tuple[Selection, Selection]]:
    for inner in found:
        for outer in found:
            if any(band.solid in outer.sleeve.solids for band in inner.housing):
                yield inner, outer


def _with_mates(sleeve: Sleeve) -> Selection:
    cylinders = [
        band
        for surface in sleeve.model.surfaces
        if surface.kind == "cylinder" and surface.solid not in sleeve.solids and (axis := _in_line(sleeve, surface))
        for band in sleeve.model.bands(surface, axis)
    ]
    shaft = _mate(sleeve, [band for band in cylinders if band.convex], sleeve.radius)
    bores = [band for band in cylinders if not band.convex]
    return Selection(sleeve, shaft, _mate(sleeve, bores, sleeve.radius + sleeve.wall) if sleeve.seat else [])


def _in_line(sleeve: Sleeve, surface: Surface) -> Axis | None:
    """The sleeve's axis, moved to that of a journal that is drawn resting on its bore; None if it is further off."""
    axis = sleeve.axis
    if surface.is_about(axis):
        return axis
    off = axis.locate(surface.origin)[0]
    moved = Axis(axis.origin + axis.radial(surface.origin) * off, axis.direction)
    return moved if off <= _FURTHEST_OFF * sleeve.radius and surface.is_about(moved) else None


def _mate(sleeve: Sleeve, bands: list[Band], radius: float) -> list[Band]:
    """The bands of the one diameter near this radius that shares most of the bore's length."""

    def shared(group: list[Band]) -> float:
        return sum(sleeve.overlap(band.z_min, band.z_max) for band in group)

    near = [band for band in bands if abs(band.surface.radius / radius - 1) <= LOOSEST and shared([band]) > 0.01]
    best = max((same_radius(near, band) for band in near), key=shared, default=[])
    return best if shared(best) > 0.2 * sleeve.width else []


def _belongs(found: Selection, solid: int) -> bool:
    """A plug in the wall; or beside the bushing, a collar drawn apart or anything on its shaft."""
    sleeve = found.sleeve
    bores = [
        band
        for surface in sleeve.model.surfaces_by_solid[solid]
        if surface.kind == "cylinder" and not surface.convex and (axis := _in_line(sleeve, surface))
        for band in sleeve.model.bands(surface, axis)
    ]
    is_beside = bool(bores) and all(sleeve.overlap(band.z_min, band.z_max) < 0.01 for band in bores)
    return (is_beside and (bool(found.shaft) or _is_collar(sleeve, bores))) or _is_plug(sleeve, solid)


def _is_collar(sleeve: Sleeve, bores: list[Band]) -> bool:
    """It carries on the bore for a little way. It may be a washer, so it is not counted as bearing."""
    low, high = sleeve.ends
    return all(
        abs(band.r_min - sleeve.radius) <= sleeve.tolerance
        and band.length < 0.3 * sleeve.length
        and min(abs(band.z_max - low), abs(band.z_min - high)) < 0.01
        for band in bores
    )


def _is_plug(sleeve: Sleeve, solid: int) -> bool:
    """A small solid in the wall, as of graphite."""
    body = sleeve.model.solids[solid]
    r, z = sleeve.axis.locate(body.CenterOfMass)
    return bool(
        0 < r - sleeve.radius < sleeve.wall and sleeve.z_min < z < sleeve.z_max and body.Area < sleeve.radius**2 * 4
    )
