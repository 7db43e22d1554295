"""The picker of standard parts."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from PySide import QtCore, QtGui

from ...calc.declarations import Input
from ...calc.errors import InputError
from ...calc.text import Text
from ...document.parts.kinds import KIND_NAMES, get_kind
from ...report.pictures import symbols_svg
from ...standards import get_check
from .basics import Fold, Note, Picture, Prose, clear, column, one_shot
from .editors import ListBox, SearchBox
from .input_row import InputRow
from .plain_form import read_row, show_refusal
from .theme import STATUS_COLOURS
from .wording import html, language, without_name

_PAUSE_MS = 250
_DIMENSIONS = Text("Dimensions", "Размеры")


class PartForm(QtGui.QWidget):
    previewed = QtCore.Signal(object)  # the shape, or None

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("gostbench_part")
        self.values: dict[str, Any] = {}
        self._proposed: dict[str, Any] = {}
        self._edits: dict[str, Any] = {}
        self._refused: set[str] = set()
        self._rows: dict[str, InputRow] = {}
        self._pointed = ""
        self._pause = one_shot(self, self.build_shape, _PAUSE_MS)
        self._kinds = ListBox({name: get_kind(name).caption for name in KIND_NAMES})
        self._kinds.setObjectName("kind")
        self._kinds.edited.connect(self._build)
        self._title, self._error = Prose(name="title"), Note(STATUS_COLOURS["fail"], "part_error")
        self._picture = Picture("drawing")
        self._sizes, self._dimensions = QtGui.QWidget(), QtGui.QWidget()
        column(self._sizes, gap=0)
        column(self._dimensions, gap=0)
        fold = Fold(_DIMENSIONS, lambda: self._dimensions, "dimensions")
        column(self, self._kinds, self._sizes, self._title, self._picture, self._error, fold).addStretch()
        fold.set_open(True)
        self._build()

    def build_shape(self) -> bool:
        """Previews the part, and says whether there is one."""
        self._pause.stop()
        shape = None
        try:
            shape = None if self._refused else self.kind.shape(self.values)
        except InputError as error:
            self._blame(error)
        self.previewed.emit(shape)
        return shape is not None

    def _build(self) -> None:
        self.kind = get_kind(self._kinds.read())
        self._rows = {}
        for box in (self._sizes, self._dimensions):
            clear(box.layout())
        self._proposed = self.kind.propose({})
        for declared in self.kind.size_inputs:
            options = self.kind.options(declared.name, self._proposed)
            # A designation is searched for; any other name would be no size of the tables.
            editor = (
                SearchBox(replace(declared, kind="choice"), options) if declared.kind == "text" else ListBox(options)
            )
            self._add(self._sizes, InputRow(declared, editor=editor)).edited.connect(partial(self._on_size, declared))
        for declared in self.kind.dimensions:
            self._add(self._dimensions, InputRow(declared)).edited.connect(partial(self._on_dimension, declared))
        self._start_from(self._proposed)

    def _add(self, box: QtGui.QWidget, row: InputRow) -> InputRow:
        self._rows[row.declared.name] = row
        row.pointed.connect(partial(self._on_pointed, row.declared.name))
        box.layout().addWidget(row)
        return row

    def _on_size(self, declared: Input) -> None:
        row = self._rows[declared.name]
        try:
            value = row.read()
        except InputError as error:
            self._refused.add(declared.name)
            show_refusal(row, error)
            self._pause.start()
            return
        chosen = {each.name: self._proposed[each.name] for each in self.kind.size_inputs}
        self._start_from(self.kind.propose(chosen | {declared.name: "" if value is None else value}))

    def _start_from(self, proposed: Mapping[str, Any]) -> None:
        self._proposed, self._edits, self._refused = dict(proposed), {}, set()
        for declared in self.kind.size_inputs:
            self._rows[declared.name].editor.offer(self.kind.options(declared.name, proposed))
        self._complete()

    def _on_dimension(self, declared: Input) -> None:
        try:
            self._edits[declared.name] = read_row(self._rows[declared.name])
            self._refused.discard(declared.name)
        except InputError:
            self._refused.add(declared.name)
        self._complete()

    def _complete(self) -> None:
        self._error.say("")
        self._pause.start()
        self._refused.discard("")
        for name, row in self._rows.items():
            if name not in self._refused:
                row.mark_unreadable(False)
                row.set_fault()
        try:
            edits = {name: value for name, value in self._edits.items() if value is not None}
            self.values = self.kind.complete(self._proposed | edits)
        except InputError as error:
            self._refused.add("")
            self._blame(error)
            return
        for name, row in self._rows.items():
            row.setVisible(name in self._refused or row.declared.applies(self.values))
            row.display(self.values.get(name))
        self._title.setText(f"<b>{html(self.kind.label(self.values))}</b>")
        self._draw()

    def _blame(self, error: InputError) -> None:
        if row := self._rows.get(next(iter(error.names), "")):
            row.show()
            row.set_fault(without_name(error.text, row.declared))
        else:
            self._error.say(html(error.text))

    def _on_pointed(self, name: str, entered: bool) -> None:
        self._pointed = name if entered else ""
        self._draw()

    def _draw(self) -> None:
        check = get_check(self.kind.checks[0])
        inputs = self.kind.recognition(self.values, check.name).inputs
        self._picture.draw(
            lambda colours: symbols_svg(check, inputs, language(), emphasised=self._pointed, colours=colours)
        )
