"""The size of a fit: a picked cylindrical face, or else the one diameter that can be meant."""

from __future__ import annotations

from dataclasses import replace

from ...calc.errors import NothingMeasured, RecognitionError
from ...calc.text import Text, join
from ..bands import Band
from ..model import Model
from ..recognition import Draft, Recogniser, Recognition, faces_of, tidy
from .bushing.selection import LOOSEST, find_bushing, note_as_modelled
from .bushing.sleeve import same_radius

CHECK = "iso_fit"

_PICK_ONE = Text(
    "The part has no single bore. Pick the cylindrical face whose fit is meant.",
    "У детали нет единственного отверстия. Выберите цилиндрическую грань, для которой нужна посадка.",
)
_UNLIKE_SIZES = Text(
    "The picked faces have diameters of {0} mm. Pick one face, or a bore and the shaft in it.",
    "Диаметры выбранных граней: {0} мм. Выберите одну грань либо отверстие и вал в нём.",
)


def recognise_fit(model: Model, forced: bool) -> Recognition | None:
    picked = {face: band for face in model.picked if (band := _band_at(model, face))}
    bands = list(picked.values()) or _meant(model)
    if not bands:
        return None
    holes, shafts = ([band for band in bands if band.convex is convex] for convex in (False, True))
    sizes = [sorted({tidy(2 * band.surface.radius) for band in side}) for side in (holes, shafts)]
    diameters = [*sizes[0], *sizes[1]]
    if max(map(len, sizes)) > 1 or abs(diameters[-1] / diameters[0] - 1) > LOOSEST:
        listed = join("; ", (Text("{0}", "{0}").format(size) for size in diameters))
        raise RecognitionError(_UNLIKE_SIZES.format(listed))

    draft = Draft()
    # Of a bore and a shaft that are modelled to size, the rounder figure is the nominal one.
    size = min(diameters, key=lambda size: next(digits for digits in range(5) if round(size, digits) == size))
    draft.put("nominal_size", size, faces_of(bands))
    if holes and shafts:
        note_as_modelled(draft, "shaft", size, tidy(diameters[0] - diameters[1]))
    return replace(draft.finish(CHECK, bands[0].axis.as_tuples(bands[0].z_middle)), picked=tuple(picked))


def _band_at(model: Model, face: int) -> Band | None:
    surface = model.surface_of(face)
    if surface is None or surface.kind != "cylinder":
        return None
    return next(band for band in model.bands(surface) if face in band.faces)


def _meant(model: Model) -> list[Band]:
    """A bore with the shaft in it, or a plain pin. Among rivals none is chosen: an edit could make the other win."""
    if bushing := find_bushing(model):
        return [*bushing.sleeve.lands, *bushing.shaft]
    cylinders = [surface for surface in model.surfaces if surface.kind == "cylinder" and surface.turns > 0.45]
    if not cylinders:
        return []
    axis = model.axes[0]
    # On a turned part, such as a flange or a pulley, holes beside the axis are not its bore.
    if any(surface.convex and surface.turns > 0.9 and surface.is_about(axis) for surface in cylinders):
        bands = [band for surface in cylinders if surface.is_about(axis) for band in model.bands(surface, axis)]
    else:
        bands = [band for surface in cylinders for band in model.bands(surface)]
    holes = [band for band in bands if not band.convex]
    rivals = holes or bands
    if len(model.solids) > 1 and holes:
        # The rings of a bearing have bores that lie round the one that is meant.
        inmost = min(holes, key=lambda band: band.surface.radius)
        rivals = [band for band in holes if band.solid == inmost.solid or not _lies_round(band, inmost)]
    if len(same_radius(rivals, rivals[0])) < len(rivals) or (holes and _is_centre_hole(model, rivals[0])):
        raise NothingMeasured(_PICK_ONE)
    shafts = [band for band in bands if holes and band.convex and band.solid != rivals[0].solid]
    return [*rivals, *(band for band in shafts if _lies_round(rivals[0], band, LOOSEST))]


def _is_centre_hole(model: Model, hole: Band) -> bool:
    """A short hole in the end of a shaft."""
    profile = [band for band in model.profile(hole.axis) if band.solid == hole.solid]
    length = max(band.z_max for band in profile) - min(band.z_min for band in profile)
    return any(band.convex for band in profile) and hole.length < 0.4 * length


def _lies_round(outer: Band, inner: Band, within: float | None = None) -> bool:
    if not inner.surface.is_about(outer.axis):
        return False
    if within is not None and abs(inner.surface.radius / outer.surface.radius - 1) > within:
        return False
    middle = outer.axis.locate(inner.axis.point_at(inner.z_middle))[1]
    return abs(middle - outer.z_middle) < (inner.length + outer.length) / 2 - 0.01


RECOGNISERS = (Recogniser(CHECK, None, recognise_fit),)
