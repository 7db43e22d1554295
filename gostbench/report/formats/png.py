"""A scene as a PNG picture, for the formats that cannot hold vectors."""

from __future__ import annotations

import io
from collections.abc import Iterator

from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.font_manager import FontProperties
from matplotlib.image import imsave
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from ..scene import Paint, Path, Scene
from .pdf.boxes import Box, Placed, Run, picture

_DOTS_PER_INCH = 220
_ZOOM = _DOTS_PER_INCH / 72


def png(scene: Scene) -> bytes:
    canvas = RendererAgg(round(scene.width * _ZOOM), round(scene.height * _ZOOM), _DOTS_PER_INCH)
    for item, place, upright in _flattened(Placed(picture(scene)), Affine2D().scale(_ZOOM), False):
        pen = canvas.new_gc()
        if isinstance(item, Run):
            pen.set_foreground(Paint(item.tone).hex())
            x, y = place.transform((0, 0))
            canvas.draw_text(pen, x, y, item.text, FontProperties(fname=item.font.path, size=item.size), 90 * upright)
        elif item.runs:
            pen.set_linewidth(item.width if item.stroke else 0)
            pen.set_foreground((item.stroke or Paint()).hex())
            pen.set_dashes(0, item.dashes or None)
            runs = [Outline([*run, run[0]] if item.fill else run, closed=bool(item.fill)) for run in item.runs]
            fill = tuple(channel / 255 for channel in item.fill.rgb()) if item.fill else None
            upwards = place + Affine2D().scale(1, -1).translate(0, canvas.height)
            canvas.draw_path(pen, Outline.make_compound_path(*runs), upwards, fill)
    content = io.BytesIO()
    imsave(content, canvas.buffer_rgba(), format="png")
    return content.getvalue()


def _flattened(placed: Placed, outer: Affine2D, upright: bool) -> Iterator[tuple[Run | Path, Affine2D, bool]]:
    place = Affine2D().rotate_deg(-90 * placed.upright).translate(placed.x, placed.y) + outer
    upright |= placed.upright
    if isinstance(placed.item, Box):
        for inner in placed.item.content:
            yield from _flattened(inner, place, upright)
    else:
        yield placed.item, place, upright
