"""One input in a panel: its caption, its editor, where its value comes from, and its error."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from PySide import QtCore, QtGui

from ...calc.declarations import Check, Input
from ...calc.result import SOURCE_CAPTIONS, Source
from ...calc.text import Text
from .basics import Note, Prose, one_shot
from .editors import Editor, FlagEditor, LineEditor, ListBox, SearchBox, Shown, editor_for
from .theme import STATUS_COLOURS, em, icon
from .wording import caption_html, html, plain_words, tip, tr

Qt = QtCore.Qt

# Half of a number or a name is seldom valid, so an error waits for a pause in the typing.
_PAUSE_MS = 700
_SOURCE = Text("Source: {source}", "Источник: {source}")
_EXPRESSION = Text("Enter an expression", "Ввести выражение")
_TO_MODEL = Text("Take from the model", "Взять из модели")
_TO_DEFAULT = Text("Reset", "Сбросить")


class InputRow(QtGui.QWidget):
    edited = QtCore.Signal()
    pointed = QtCore.Signal(bool)

    def __init__(
        self,
        declared: Input,
        references: Callable[[], Sequence[str]] | None = None,
        editor: Editor | None = None,
        inline: bool = False,
        check: Check | None = None,
    ) -> None:
        """With `references`, the input takes expressions and shows its source. `inline` is for a wide form."""
        super().__init__()
        self.setObjectName(declared.name)
        self.declared = declared
        self.source: Source = "default"
        self._references = references
        self._shown = Shown()
        self._in_model = self._given_back = False
        self._fault, self._frame = "", ""
        self._pause = one_shot(self, self._show_fault, _PAUSE_MS)

        self._caption = Prose(caption_html(declared))
        self._caption.setSizePolicy(_stretching(self._caption.sizePolicy()))
        self._caption.setToolTip(tip(plain_words(declared.hint or "", check)))
        self.error = Note(STATUS_COLOURS["fail"], "error")
        self.source_button = QtGui.QToolButton()
        self._grid = QtGui.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(em(self, 0.15))
        self._grid.setColumnStretch(0, 3)
        self._grid.setColumnStretch(1, 3 if inline else 2)
        self._own = self.editor = editor or editor_for(declared, references)
        self._for_expression = self._own if isinstance(self._own, LineEditor) else None
        self._is_wide = not inline and isinstance(self._own, ListBox) and self._needs_width(self._own)
        self._grid.addWidget(self._caption, 0, 0, 1, 2 if self._is_wide else 1)
        self._grid.addWidget(self.error, 2, 0, 1, 3)
        self._place(self._own)
        if references:
            self._set_up_source_button()

    def read(self) -> Any:
        """A value, an Expression, or None to give the input back. Raises InputError."""
        return None if self._given_back else self.editor.read()

    def mark_unreadable(self, unreadable: bool) -> None:
        """The editor then keeps its text."""
        self.editor.setProperty("unreadable", unreadable)

    def display(self, value: Any, source: Source = "typed", expression: str = "", in_model: bool = False) -> None:
        shown = Shown(value, source == "default", expression)
        if self._references and (source, expression) != (self.source, self._shown.expression):
            self._show_source(source, expression)
        self._shown, self.source, self._in_model = shown, source, in_model
        if expression and not self.editor.hasFocus():
            self._switch_to(self._expression_editor())
        elif not expression and not self.editor.hasFocus() and not self.editor.property("unreadable"):
            self._switch_to(self._own)
        self.editor.setEnabled(source != "case")
        self.editor.display(shown)

    def set_fault(self, message: str = "", wanted: bool = False) -> None:
        """`wanted` marks an input that is merely still to be entered."""
        self._fault = message
        frame = STATUS_COLOURS["fail"] if message else STATUS_COLOURS["outside"] if wanted else ""
        if frame != self._frame:
            self._frame = frame
            self.update()
        if not message or not self._pause.isActive():
            self._show_fault()

    def finish(self) -> None:
        """Ends the typing: the field shows the value in use again."""
        if isinstance(self.editor, LineEditor | SearchBox):
            self.editor.finish()

    def insist(self) -> None:
        self._pause.stop()
        self._show_fault()
        self.editor.setFocus()

    def enterEvent(self, event: QtCore.QEvent) -> None:
        self.pointed.emit(True)

    def leaveEvent(self, event: QtCore.QEvent) -> None:
        self.pointed.emit(False)

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        if self._frame:
            painter = QtGui.QPainter(self)
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            painter.setPen(QtGui.QPen(QtGui.QColor(self._frame), 3))
            painter.drawRoundedRect(QtCore.QRectF(self.editor.geometry()), 2, 2)
            painter.end()

    def _needs_width(self, box: ListBox) -> bool:
        return any(len(box.itemText(row)) > 13 for row in range(box.count()))

    def _place(self, editor: Editor) -> None:
        editor.setAccessibleName(tr(self.declared.caption))
        editor.setToolTip(self._caption.toolTip())
        editor.edited.connect(self._on_edit)
        if not isinstance(editor, FlagEditor):
            editor.setSizePolicy(_stretching(editor.sizePolicy()))
        self._grid.setContentsMargins(2 * self._is_wide, 2, 2, 2)
        self._grid.addWidget(editor, *((1, 0, 1, 2) if self._is_wide else (0, 1)), Qt.AlignVCenter)

    def _set_up_source_button(self) -> None:
        self.source_button.setAutoRaise(True)
        self.source_button.setFocusPolicy(Qt.NoFocus)
        self.source_button.setStyleSheet("QToolButton { border: none; background: none; padding: 1px; margin: 0; }")
        self.source_button.setIconSize(QtCore.QSize(em(self), em(self)))
        self.source_button.setCursor(Qt.PointingHandCursor)
        self.source_button.clicked.connect(self._open_menu)
        self._grid.addWidget(self.source_button, int(self._is_wide), 2)
        self._show_source(self.source, "")

    def _show_source(self, source: Source, expression: str) -> None:
        self.source_button.setIcon(icon(f"source-{source}"))
        self.source_button.setToolTip(tip(_SOURCE.format(source=SOURCE_CAPTIONS[source]), expression))

    def _open_menu(self) -> None:
        menu = QtGui.QMenu(self)
        menu.setAttribute(Qt.WA_DeleteOnClose)
        menu.addAction(tr(_SOURCE.format(source=SOURCE_CAPTIONS[self.source]))).setEnabled(False)
        menu.addSeparator()
        give_back = menu.addAction(*((icon("source-model"), tr(_TO_MODEL)) if self._in_model else (tr(_TO_DEFAULT),)))
        give_back.setEnabled(self.source in ("typed", "expression") or bool(self.editor.property("unreadable")))
        give_back.triggered.connect(self._give_back)
        bind = menu.addAction(icon("source-expression"), tr(_EXPRESSION))
        bind.setEnabled(self.source != "case")
        bind.triggered.connect(self._start_expression)
        menu.popup(self.source_button.mapToGlobal(self.source_button.rect().bottomLeft()))

    def _give_back(self) -> None:
        self._given_back = True
        self.editor.clearFocus()
        self.edited.emit()
        self.finish()

    def _start_expression(self) -> None:
        editor = self._expression_editor()
        self._switch_to(editor)
        editor.start_expression()

    def _expression_editor(self) -> LineEditor:
        if self._for_expression is None:
            self._for_expression = LineEditor(self.declared, self._references)
            self._place(self._for_expression)
        return self._for_expression

    def _switch_to(self, editor: Editor) -> None:
        if editor is not self.editor:
            self.editor.hide()
            self.editor = editor
            editor.show()

    def _on_edit(self) -> None:
        self._given_back = False
        self._pause.start()
        self.edited.emit()

    def _show_fault(self) -> None:
        self.error.say(html(self._fault))


def _stretching(policy: QtGui.QSizePolicy) -> QtGui.QSizePolicy:
    """Columns then line up from row to row, whatever they hold."""
    policy.setHorizontalPolicy(QtGui.QSizePolicy.Ignored)
    return policy
