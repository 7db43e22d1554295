"""Icons, and colours and sizes that follow the theme and the font."""

from __future__ import annotations

from functools import cache

from PySide import QtCore, QtGui

from ...calc.resources import resource_folder
from ...calc.result import Status
from ...document.outcome import Outcome

# Those of the status icons. They are only ever areas and frames, which read on a light and on a dark ground.
STATUS_COLOURS: dict[Status, str] = {
    "pass": "#2f9e44",
    "rated": "#1c7ed6",
    "outside": "#fab005",
    "fail": "#e03131",
    "error": "#9c36b5",
}
NEUTRAL = "#868e96"


def icon_path(name: str) -> str:
    return str(resource_folder("icons") / f"{name}.svg")


@cache
def icon(name: str) -> QtGui.QIcon:
    return QtGui.QIcon(icon_path(name))


@cache
def icon_html(name: str, size: int) -> str:
    """Drawn at the screen's own density: a label would scale the file coarsely."""
    dots = round(size * QtGui.QApplication.instance().devicePixelRatio())
    buffer = QtCore.QBuffer()
    reader = QtGui.QImageReader(icon_path(name))
    reader.setScaledSize(QtCore.QSize(dots, dots))
    reader.read().save(buffer, "PNG")
    data = buffer.data().toBase64().data().decode()
    return f'<img src="data:image/png;base64,{data}" width="{size}" height="{size}" style="vertical-align: middle">'


def outcome_icon(outcome: Outcome) -> str:
    return "status-waiting" if outcome.out_of_date else f"status-{outcome.status}"


def em(widget: QtGui.QWidget, lines: float = 1) -> int:
    return round(widget.fontMetrics().height() * lines)


def faded(colour: str | QtGui.QColor, opacity: float) -> QtGui.QColor:
    result = QtGui.QColor(colour)
    result.setAlphaF(opacity)
    return result


def ink(widget: QtGui.QWidget) -> QtGui.QColor:
    """The colour of text. Only a label or a field knows it, where the theme is a style sheet."""
    widget.ensurePolished()
    return widget.palette().color(widget.foregroundRole())


def picture_colours(label: QtGui.QLabel) -> dict[str, str]:
    """For the drawings and charts of `report.pictures`."""
    colour = ink(label)
    return {"ink": colour.name(), "paper": "#ffffff" if colour.lightness() < 128 else "#2b2b2b"}
