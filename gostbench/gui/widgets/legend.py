"""The key to the colours of an overlay, in a corner of the 3D view."""

from __future__ import annotations

from collections.abc import Sequence

from PySide import QtGui

from ...calc.fields import SurfaceField
from ...calc.result import STATUS_CAPTIONS, Status
from ...calc.text import Text
from .results import quantity_html
from .theme import STATUS_COLOURS, em
from .wording import html

# Viridis, which keeps its order in grey and for the colour-blind.
SCALE = ("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725")
_ARROW = Text("The arrow is the load; its direction is assumed.", "Стрелка — нагрузка; её направление условно.")


class Legend(QtGui.QLabel):
    """Dark on white in any theme, like a note on the model."""

    def __init__(self, view: QtGui.QWidget, markup: str) -> None:
        super().__init__(markup, view)
        self.setObjectName("gostbench_legend")
        self.setStyleSheet("QLabel { background: white; color: black; border: 1px solid grey; padding: 4px; }")
        self.adjustSize()
        self.move(em(self, 0.6), em(self, 0.6))
        self.show()


def status_key(statuses: Sequence[Status]) -> str:
    return _table([(STATUS_COLOURS[status], html(STATUS_CAPTIONS[status])) for status in statuses])


def field_key(field: SurfaceField, peak: float) -> str:
    levels = [
        (colour, quantity_html(peak * index / (len(SCALE) - 1), field.unit, 3)) for index, colour in enumerate(SCALE)
    ]
    return f"<div><b>{html(field.caption)}</b></div>{_table(levels[::-1])}<div><small>{html(_ARROW)}</small></div>"


def _table(rows: Sequence[tuple[str, str]]) -> str:
    swatch = "&nbsp;" * 5
    cells = "".join(f'<tr><td bgcolor="{colour}">{swatch}</td><td>&nbsp;{text}</td></tr>' for colour, text in rows)
    return f'<table cellspacing="1">{cells}</table>'
