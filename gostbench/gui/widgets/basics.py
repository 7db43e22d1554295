"""The small pieces that the panels are built from."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide import QtCore, QtGui, QtSvg

from .theme import em, faded, icon, picture_colours
from .wording import html, tr

Qt = QtCore.Qt

_LETTER_PIXELS = 15
_HEADER_STYLE = """
QPushButton { font-weight: bold; text-align: left; border: none; background: none; padding: 4px 0; margin: 0; }
QPushButton:hover, QPushButton:focus { background: rgba(128, 128, 128, 50); outline: none; }
"""


def column(owner: QtGui.QWidget, *widgets: QtGui.QWidget, gap: float = 0.25) -> QtGui.QVBoxLayout:
    return _filled(QtGui.QVBoxLayout(owner), widgets, em(owner, gap))


def side_by_side(*widgets: QtGui.QWidget) -> QtGui.QWidget:
    """The first takes the spare width."""
    owner = QtGui.QWidget()
    _filled(QtGui.QHBoxLayout(owner), widgets, em(owner, 0.3)).setStretch(0, 1)
    return owner


def _filled(layout: QtGui.QBoxLayout, widgets: tuple[QtGui.QWidget, ...], spacing: int) -> QtGui.QBoxLayout:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def clear(layout: QtGui.QLayout) -> None:
    while (item := layout.takeAt(0)) is not None:
        item.widget().hide()
        item.widget().deleteLater()


def button(caption: str, action: Callable[[], object], name: str, picture: str = "") -> QtGui.QPushButton:
    pushed = QtGui.QPushButton(tr(caption))
    pushed.setObjectName(name)
    pushed.setAutoDefault(False)
    if picture:
        pushed.setIcon(icon(picture))
    pushed.clicked.connect(lambda: action())
    return pushed


def one_shot(owner: QtCore.QObject, action: Callable[[], object], delay_ms: int = 0) -> QtCore.QTimer:
    """A timer that dies with its owner."""
    timer = QtCore.QTimer(owner)
    timer.setSingleShot(True)
    timer.setInterval(delay_ms)
    timer.timeout.connect(action)
    return timer


@contextmanager
def busy() -> Iterator[None]:
    QtGui.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        yield
    finally:
        QtGui.QApplication.restoreOverrideCursor()


class Prose(QtGui.QLabel):
    """Markup that wraps, and never widens its panel."""

    def __init__(self, markup: str = "", name: str = "") -> None:
        super().__init__()
        self.setObjectName(name)
        self.setTextFormat(Qt.RichText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        self.setText(markup)

    def say(self, markup: str) -> None:
        """It takes no room while it has nothing to say."""
        self.setText(markup)
        self.setVisible(bool(markup))


class Note(Prose):
    """Prose on a tinted ground, with a stripe of colour."""

    def __init__(self, colour: str, name: str = "") -> None:
        super().__init__(name=name)
        self.colour = colour
        self.setContentsMargins(em(self, 0.55), em(self, 0.2), em(self, 0.3), em(self, 0.2))
        self.setIndent(0)
        self.hide()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        paint_ground(self, self.colour)
        super().paintEvent(event)


def paint_ground(widget: QtGui.QWidget, colour: str) -> None:
    painter = QtGui.QPainter(widget)
    painter.fillRect(widget.rect(), faded(colour, 0.16))
    painter.fillRect(0, 0, em(widget, 0.25), widget.height(), QtGui.QColor(colour))
    painter.end()


def heading(text: str) -> Prose:
    label = Prose(f"<b>{html(text)}</b>")
    label.setContentsMargins(0, em(label, 0.3), 0, 0)
    return label


class Fold(QtGui.QWidget):
    """A section that is built when it is first opened."""

    opened = QtCore.Signal()

    def __init__(self, title: str, build: Callable[[], QtGui.QWidget], name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self._build = build
        self.body: QtGui.QWidget = None
        self.is_open = False
        self.header = QtGui.QPushButton()
        self.header.setAutoDefault(False)
        self.header.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.header.setStyleSheet(_HEADER_STYLE)
        self.header.clicked.connect(self._toggle)
        self.set_title(title)
        column(self, self.header)

    def set_title(self, title: str) -> None:
        self._title = title
        self.header.setText(f"{'▾' if self.is_open else '▸'} {tr(title)}")

    def set_open(self, is_open: bool) -> None:
        if is_open == self.is_open:
            return
        self.is_open = is_open
        self.set_title(self._title)
        if self.body is None:
            self.body = self._build()
            self.layout().addWidget(self.body)
        self.body.setVisible(is_open)
        if is_open:
            self.opened.emit()

    def _toggle(self) -> None:
        self.set_open(not self.is_open)


class Picture(QtGui.QLabel):
    """A drawing or a chart, sharp at any screen density and in the colours of the theme."""

    def __init__(self, name: str = "") -> None:
        super().__init__()
        self.setObjectName(name)
        self.svg = ""
        self._renderer = QtSvg.QSvgRenderer(self)
        self._draw: Callable[[dict[str, str]], str | None] = lambda colours: None
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)

    def draw(self, draw: Callable[[dict[str, str]], str | None]) -> None:
        """`draw` takes the theme's colours and returns SVG."""
        self._draw = draw
        self._render()

    def changeEvent(self, event: QtCore.QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QtCore.QEvent.PaletteChange and self.svg:
            self._render()

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        if self.svg:
            size = QtCore.QSizeF(self._renderer.defaultSize().scaled(self.size(), Qt.KeepAspectRatio))
            painter = QtGui.QPainter(self)
            painter.fillRect(self.rect(), QtGui.QColor(picture_colours(self)["paper"]))
            self._renderer.render(painter, QtCore.QRectF(QtCore.QPointF((self.width() - size.width()) / 2, 0), size))
            painter.end()

    def _render(self) -> None:
        svg = self._draw(picture_colours(self)) or ""
        if svg != self.svg:
            self.svg = svg
            if svg:
                self._renderer.load(QtCore.QByteArray(svg.encode()))
            self.update()
        self._fit()

    def _fit(self) -> None:
        """As wide as there is room, until its letters are as large as the panel's."""
        size = self._renderer.defaultSize()
        room = QtCore.QSize(self.width(), em(self, size.height() / _LETTER_PIXELS))
        self.setFixedHeight(size.scaled(room, Qt.KeepAspectRatio).height() if self.svg else 0)
