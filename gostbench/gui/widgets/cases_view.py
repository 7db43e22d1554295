"""The spreadsheet of load cases that a check reads, and how its worst rows came out."""

from __future__ import annotations

import heapq

from PySide import QtCore, QtGui

from ...calc.result import Result, worst_first
from ...calc.text import Text
from ...document.case_sheets import add_case_sheet
from ...document.spreadsheets import spreadsheets_of
from ...report.digits import utilisation_text
from .basics import Prose, button, column, side_by_side
from .editors import ListBox, Shown
from .results import table_html
from .session import Session
from .theme import em, icon_html
from .wording import html, language

_LISTED = 8
_NONE = Text("No table: one case", "Без таблицы: один случай")
_NEW = Text("New table", "Новая таблица")
_OPEN = Text("Open", "Открыть")
_HOW = Text(
    "Each row of the spreadsheet is a load case, and each column an input. The worst row gives the verdict.",
    "Строка таблицы — расчётный случай, столбец — параметр. Вывод делается по худшей строке.",
)
_MORE = Text("… and {count} more", "… и ещё {count}")


class CasesView(QtGui.QWidget):
    changed = QtCore.Signal()
    open_requested = QtCore.Signal(object)  # the spreadsheet

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._sheets = ListBox()
        self._sheets.setObjectName("sheets")
        self._sheets.edited.connect(self._link)
        self._new, self._open = button(_NEW, self._add, "new_cases"), button(_OPEN, self._show, "open_cases")
        self._table = Prose(name="cases")
        column(self, side_by_side(self._sheets, self._new, self._open), self._table)

    def refresh(self) -> None:
        linked, result = self._session.check.LoadCases, self._session.outcome.result
        sheets = [*spreadsheets_of(self._session.doc), *filter(None, [linked])]
        self._sheets.offer({None: _NONE} | {sheet: sheet.Label for sheet in sheets})
        self._sheets.display(Shown(linked))
        self._new.setVisible(linked is None)
        self._open.setVisible(linked is not None)
        cases = result.cases if result else ()
        worst = heapq.nsmallest(_LISTED, cases, key=worst_first)
        more = [(html(_MORE.format(count=len(cases) - _LISTED)), "")] if len(cases) > _LISTED else []
        self._table.setText(table_html([*map(self._row, worst), *more]) or html(_HOW))

    def _row(self, case: Result) -> tuple[str, str]:
        utilisation = "" if case.utilisation is None else utilisation_text(case.utilisation, language())
        return f"{icon_html(f'status-{case.status}', em(self, 0.8))} {html(case.case or '')}", html(utilisation)

    def _link(self) -> None:
        self._session.link_cases(self._sheets.read())
        self.changed.emit()

    def _add(self) -> None:
        self._session.step.resume()
        add_case_sheet(self._session.check, language())
        self.changed.emit()
        self._show()

    def _show(self) -> None:
        self.open_requested.emit(self._session.check.LoadCases)
