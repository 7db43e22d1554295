"""An editor for each kind of input. All have the signal `edited`, which only the user causes, `read` and `display`."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from PySide import QtCore, QtGui

from ...calc.declarations import Input
from ...calc.reading import refusal
from ...calc.text import Text
from ...calc.units import UNIT_LABELS
from .numbers import field_text, field_unit, names_its_unit, read_field
from .theme import em, faded, ink
from .wording import tr

Qt = QtCore.Qt

_SHORT_LIST = 12
_NOT_LISTED = Text("choose from the list", "выберите из списка")


class Expression(NamedTuple):
    text: str


class Shown(NamedTuple):
    """What an editor displays."""

    value: Any = None
    is_default: bool = False  # shown faintly, to be typed over
    expression: str = ""


class LineEditor(QtGui.QLineEdit):
    """Numbers and text; after “=”, an expression."""

    edited = QtCore.Signal()

    def __init__(self, declared: Input, references: Callable[[], Sequence[str]] | None = None) -> None:
        super().__init__()
        self._declared, self._references = declared, references
        self._shown = Shown()
        self._unit = tr(UNIT_LABELS[field_unit(declared)])
        self._typing = False
        self.setMinimumWidth(em(self, 5))
        self.textEdited.connect(self._on_key)
        self.textChanged.connect(self._make_room_for_unit)
        self.editingFinished.connect(self.finish)
        self._make_room_for_unit()

    def read(self) -> Any:
        text = self.text().strip()
        if self._references and text.startswith("="):
            return Expression(text[1:].strip())
        return read_field(self._declared, text)

    def display(self, shown: Shown) -> None:
        self._shown = shown
        if not self._typing:
            self._write()

    def finish(self) -> None:
        """Rewrites what was typed as it was understood. What was not understood stays, to be corrected."""
        if not self.property("unreadable"):
            self._typing = False
            self._write()

    def start_expression(self) -> None:
        self.setFocus()
        self.setText(f"={self._shown.expression}")
        self._typing = True
        self._offer_references()

    def focusInEvent(self, event: QtGui.QFocusEvent) -> None:
        if self._shown.expression and not self._typing:
            self._write()
        super().focusInEvent(event)
        # FreeCAD 1.1 takes the cursor from a new panel and gives it back. Typing must still replace the value.
        if event.reason() == Qt.OtherFocusReason and not self._typing:
            self.selectAll()

    def focusOutEvent(self, event: QtGui.QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.PopupFocusReason:
            self.finish()

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        was_typing = self._typing
        super().keyPressEvent(event)
        # As in FreeCAD's own fields, the first Enter ends the entry and the second the panel.
        if was_typing and event.key() in (Qt.Key_Return, Qt.Key_Enter):
            event.accept()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        super().paintEvent(event)
        if self.textMargins().right():
            painter = QtGui.QPainter(self)
            painter.setPen(faded(ink(self), 0.75))
            painter.drawText(
                self.rect().adjusted(0, 0, -em(self, 0.35), 0), Qt.AlignRight | Qt.AlignVCenter, self._unit
            )
            painter.end()

    def _write(self) -> None:
        value, is_default, expression = self._shown
        text = field_text(self._declared, value)
        if self._declared.kind in ("choice", "flag") or value is None or self.hasFocus():
            text = f"={expression}" if expression else text
        self.setPlaceholderText(text if is_default else "")
        if self.text() != (wanted := "" if is_default else text):
            self.setText(wanted)
            self.setCursorPosition(len(wanted) if self.hasFocus() else 0)

    def _on_key(self) -> None:
        self._typing = True
        if self.text() == "=":
            self._offer_references()
        self.edited.emit()

    def _on_completion(self, text: str) -> None:
        self.setText(text)
        self._on_key()

    def _offer_references(self) -> None:
        if self._references and self.completer() is None:
            entries = [f"={name}" for name in self._references()]
            self.setCompleter(_searcher(entries, self, Qt.MatchStartsWith, self._on_completion))
        if self._references:
            self.completer().setCompletionPrefix(self.text())
            self.completer().complete()

    def _make_room_for_unit(self) -> None:
        shows_unit = self._unit and not names_its_unit(self.text())
        room = self.fontMetrics().horizontalAdvance(self._unit) + em(self, 0.3) if shows_unit else 0
        self.setTextMargins(0, 0, room, 0)


class ListBox(QtGui.QComboBox):
    """A list that fits a narrow panel, and that scrolling the panel never changes."""

    edited = QtCore.Signal()

    def __init__(self, options: Mapping[Any, str] | None = None) -> None:
        super().__init__()
        self._keys: list[Any] = []
        self.setFocusPolicy(Qt.StrongFocus)
        self.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Fixed)
        self.setMaxVisibleItems(20)
        self.offer(options or {})
        self.activated.connect(self._on_choice)

    def offer(self, options: Mapping[Any, str]) -> None:
        captions = [tr(caption) for caption in options.values()]
        if list(options) != self._keys or captions != [self.itemText(row) for row in range(self.count())]:
            self._keys = list(options)
            self.clear()
            self.addItems(captions)

    def read(self) -> Any:
        return self._keys[self.currentIndex()] if self.currentIndex() >= 0 else None

    def display(self, shown: Shown) -> None:
        self.setCurrentIndex(self._keys.index(shown.value) if shown.value in self._keys else -1)

    def wheelEvent(self, event: QtGui.QWheelEvent) -> None:
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + em(self, 2))
        super().showPopup()

    def _on_choice(self) -> None:
        self.edited.emit()


class SearchBox(ListBox):
    """A long list, narrowed by typing any part of an entry. An input of the kind "text" also takes other names."""

    def __init__(self, declared: Input, options: Mapping[Any, str]) -> None:
        super().__init__()
        self._declared = declared
        self._typing = False
        self._shown = Shown()
        self.setEditable(True)
        self.setInsertPolicy(QtGui.QComboBox.NoInsert)
        self.offer(options)
        self.setCurrentIndex(-1)
        self.setCompleter(_searcher(self.model(), self, Qt.MatchContains, self._on_completion))
        self.lineEdit().textEdited.connect(self._on_key)
        self.lineEdit().editingFinished.connect(self.finish)

    def read(self) -> Any:
        text = self.currentText().strip()
        if text.startswith("="):
            return Expression(text[1:].strip())
        if (row := self.findText(text, Qt.MatchExactly | Qt.MatchCaseSensitive)) >= 0:
            return self._keys[row]
        if self._declared.kind == "text" or not text:
            return text or None
        if (row := self.findText(text, Qt.MatchFixedString)) >= 0:
            return self._keys[row]
        raise refusal(self._declared, text, _NOT_LISTED)

    def display(self, shown: Shown) -> None:
        self._shown = shown
        if not self._typing:
            super().display(shown)
            listed = self.currentIndex() >= 0
            self.setEditText(self.itemText(self.currentIndex()) if listed else field_text(self._declared, shown.value))
            self.lineEdit().setCursorPosition(0)

    def finish(self) -> None:
        if self._typing and not self.property("unreadable"):
            self._typing = False
            self.display(self._shown)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        was_typing = self._typing
        super().keyPressEvent(event)
        if was_typing and event.key() in (Qt.Key_Return, Qt.Key_Enter):
            event.accept()

    def _on_key(self) -> None:
        self._typing = True
        self.edited.emit()

    def _on_choice(self) -> None:
        self._typing = False
        self.edited.emit()

    def _on_completion(self, text: str) -> None:
        self.setEditText(text)
        self._on_key()


class FlagEditor(QtGui.QCheckBox):
    edited = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self.clicked.connect(self._on_click)

    def read(self) -> bool:
        return bool(self.isChecked())

    def display(self, shown: Shown) -> None:
        self.setChecked(bool(shown.value))

    def _on_click(self) -> None:
        self.edited.emit()


Editor = LineEditor | ListBox | FlagEditor


def editor_for(declared: Input, references: Callable[[], Sequence[str]] | None = None) -> Editor:
    """`references` lists what an expression could read. Without it, a field takes no expression."""
    if declared.kind == "flag":
        return FlagEditor()
    if declared.kind == "choice":
        return list_for(declared, declared.choices)
    if declared.suggestions:
        return SearchBox(declared, {name: name for name in declared.suggestions()})
    return LineEditor(declared, references)


def list_for(declared: Input, options: Mapping[Any, str]) -> ListBox:
    return SearchBox(declared, options) if len(options) > _SHORT_LIST else ListBox(options)


def _searcher(entries: Any, parent: QtGui.QWidget, mode: Any, take: Callable[[str], None]) -> QtGui.QCompleter:
    completer = QtGui.QCompleter(entries, parent)
    completer.setCaseSensitivity(Qt.CaseInsensitive)
    completer.setFilterMode(mode)
    completer.setMaxVisibleItems(15)
    # The arrow keys put an entry into the field without any other signal.
    completer.highlighted[str].connect(take)
    completer.activated[str].connect(take)
    return completer
