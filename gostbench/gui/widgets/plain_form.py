"""Declared inputs in a plain form, without sources or expressions."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any

from PySide import QtGui

from ...calc.errors import InputError
from ...calc.reading import check_range
from .basics import column
from .input_row import InputRow
from .settings import Setting
from .wording import without_name


def read_row(row: InputRow) -> Any:
    """The value, or None. What is refused is shown at the row, and raises InputError."""
    try:
        value = row.read()
        if value is not None:
            check_range(row.declared, value)
    except InputError as error:
        show_refusal(row, error)
        raise
    row.mark_unreadable(False)
    row.set_fault()
    return value


def show_refusal(row: InputRow, error: InputError) -> None:
    row.mark_unreadable(True)
    row.set_fault(without_name(error.text, row.declared))


class SettingsForm(QtGui.QWidget):
    def __init__(self, settings: Iterable[Setting]) -> None:
        super().__init__()
        self._rows = [(setting, InputRow(setting.declared, inline=True, check=setting.check)) for setting in settings]
        self._values: dict[str, Any] = {}
        column(self, *(row for _, row in self._rows), gap=0)
        for _, row in self._rows:
            row.edited.connect(partial(self._on_edit, row))
        self.load()

    def load(self) -> None:
        for setting, row in self._rows:
            self._values[row.declared.name] = setting.get()
            row.display(setting.get())

    def save(self) -> None:
        """A field that is refused keeps its old setting."""
        for setting, row in self._rows:
            if row.declared.name in self._values:
                setting.set(self._values[row.declared.name])

    def _on_edit(self, row: InputRow) -> None:
        try:
            value = self._values[row.declared.name] = read_row(row)
            row.display(value)
        except InputError:
            self._values.pop(row.declared.name, None)
