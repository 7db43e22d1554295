"""The table of a document's checks."""

from __future__ import annotations

from collections import Counter
from typing import Any

from PySide import QtCore, QtGui

from ...calc.errors import GostbenchError
from ...calc.result import STATUS_CAPTIONS, STATUSES
from ...calc.text import Text
from ...document.checks import outcome_of
from ...document.links import checks_in, parts_of
from ...document.open_documents import is_open
from ...document.outcome import Outcome
from ...document.overview import HEADER, export_to_csv, export_to_spreadsheet, row_of
from ...document.proxy import Document, DocumentObject
from ...report.digits import utilisation_text
from ...standards import check_names, get_check
from .basics import Note, Prose, column, side_by_side
from .editors import ListBox
from .report_dialog import ask_for_file
from .theme import STATUS_COLOURS, em, icon, icon_html, outcome_icon
from .wording import html, language, plain_words, tip, tr

Qt = QtCore.Qt

PART, STANDARD, STATUS, UTILISATION, GOVERNING = COLUMNS = range(5)
_ORDER, _NAME = Qt.UserRole + 1, Qt.UserRole + 2

_SEARCH = Text("Search", "Поиск")
_ANY_STATUS = Text("Any status", "Любой статус")
_NOT_PASSED = Text("All that do not pass", "Все, кроме проходящих")
_EXPORT = Text("Export", "Экспорт")
_TO_SHEET = Text("To a spreadsheet in the document", "В электронную таблицу документа")
_TO_CSV = Text("To a CSV file…", "В файл CSV…")
_CSV = Text("CSV table", "Таблица CSV")
_OUT_OF_DATE = Text("Out of date", "Устарел")
_EMPTY = Text(
    "No checks yet. Select a part and use Add Check, or use Check All.",
    "Расчётов пока нет. Выберите деталь и нажмите «Добавить расчёт» либо «Рассчитать всё».",
)


class OverviewTable(QtGui.QWidget):
    picked = QtCore.Signal(object)  # a list of checks
    edit_requested = QtCore.Signal(object)
    sheet_made = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._doc: Document = None
        self._kinds = check_names()
        self._rows: dict[str, tuple[Outcome, str, list[QtGui.QStandardItem]]] = {}
        self._model = QtGui.QStandardItemModel(0, len(COLUMNS), self)
        self._model.setHorizontalHeaderLabels([tr(text) for text in HEADER[: len(COLUMNS)]])
        self._by_status, self._by_text = QtCore.QSortFilterProxyModel(self), QtCore.QSortFilterProxyModel(self)
        self._by_status.setSourceModel(self._model)
        self._by_status.setFilterKeyColumn(STATUS)
        self._by_status.setFilterRole(_ORDER)
        self._by_text.setSourceModel(self._by_status)
        self._by_text.setFilterKeyColumn(-1)
        self._by_text.setFilterCaseSensitivity(Qt.CaseInsensitive)
        self._by_text.setSortRole(_ORDER)
        self.view = self._make_view()

        search = QtGui.QLineEdit()
        search.setObjectName("search")
        search.setPlaceholderText(tr(_SEARCH))
        search.setClearButtonEnabled(True)
        search.textChanged.connect(self._by_text.setFilterFixedString)
        by_rank = {f"^{rank}": caption for rank, caption in enumerate(STATUS_CAPTIONS.values())}
        self._statuses = ListBox({"": _ANY_STATUS, f"^[^{STATUSES.index('pass')}]": _NOT_PASSED} | by_rank)
        self._statuses.setObjectName("status")
        self._statuses.setMinimumContentsLength(14)
        self._statuses.edited.connect(lambda: self._by_status.setFilterRegularExpression(self._statuses.read()))
        self._export = QtGui.QPushButton(tr(_EXPORT))
        self._export.setObjectName("export")
        menu = QtGui.QMenu(self._export)
        menu.addAction(tr(_TO_SHEET)).triggered.connect(self._export_sheet)
        menu.addAction(tr(_TO_CSV)).triggered.connect(self._export_csv)
        self._export.setMenu(menu)
        self._summary, self._notice = Prose(name="summary"), Note(STATUS_COLOURS["rated"], "notice")
        margin = em(self, 0.25)
        layout = column(
            self, side_by_side(search, self._statuses, self._export), self._notice, self.view, self._summary
        )
        layout.setContentsMargins(margin, margin, margin, margin)
        layout.setStretchFactor(self.view, 1)

    def notify(self, text: str) -> None:
        self._notice.say(html(text))

    def show_document(self, doc: Document | None) -> None:
        """Rewrites only the rows that have changed."""
        checks = {check.Name: check for check in checks_in(doc)} if doc else {}
        gone = [name for name in self._rows if doc is not self._doc or name not in checks]
        if len(gone) == len(self._rows):
            self._model.setRowCount(0)
            self._rows.clear()
            gone = []
        for name in gone:
            self._model.removeRow(self._rows.pop(name)[2][0].row())
        if doc is not self._doc:
            self.notify("")
        self._doc, was_empty = doc, not self._rows
        for name, check in checks.items():
            self._update(name, check)
        if was_empty and self._rows:
            for index in (PART, STANDARD, STATUS, UTILISATION):
                self.view.resizeColumnToContents(index)
                self.view.setColumnWidth(index, min(self.view.columnWidth(index) + em(self, 0.5), em(self, 16)))
        self._sum_up()

    def _make_view(self) -> QtGui.QTreeView:
        view = QtGui.QTreeView()
        view.setModel(self._by_text)
        view.setRootIsDecorated(False)
        view.setUniformRowHeights(True)
        view.setAllColumnsShowFocus(True)
        view.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
        view.setSelectionMode(QtGui.QAbstractItemView.ExtendedSelection)
        view.setSortingEnabled(True)
        view.sortByColumn(STATUS, Qt.AscendingOrder)
        view.header().setResizeContentsPrecision(50)
        view.selectionModel().selectionChanged.connect(self._on_selection)
        view.clicked.connect(self._on_selection)
        view.activated.connect(self._on_activated)
        return view

    def _update(self, name: str, check: DocumentObject) -> None:
        outcome, labels = outcome_of(check), repr([check.Label, *(part.Label for part in parts_of(check))])
        known = self._rows.get(name)
        if known and known[0] is outcome and known[1] == labels:
            return
        row = row_of(check)
        declared = get_check(check.CheckKind) if check.CheckKind in self._kinds else None
        message = plain_words(row.message, declared)
        texts = [
            row.part,
            tr(row.standard),
            tr(_OUT_OF_DATE if outcome.out_of_date else STATUS_CAPTIONS[row.status]),
            "" if row.utilisation is None else utilisation_text(row.utilisation, language()),
            (tr(row.governing) or message) + f" ({row.case})" * bool(row.case),
        ]
        orders: list[Any] = [text.casefold() for text in texts]
        orders[UTILISATION] = -1.0 if row.utilisation is None else float(row.utilisation)
        # Worst first, and within a status the most utilised.
        orders[STATUS] = f"{STATUSES.index(row.status)}{1 / (2 + orders[UTILISATION]):.9f}"
        items = known[2] if known else [QtGui.QStandardItem() for _ in COLUMNS]
        for item, text, order in zip(items, texts, orders, strict=True):
            item.setText(text)
            item.setData(order, _ORDER)
        items[PART].setData(name, _NAME)
        items[PART].setToolTip(tip(row.part))
        items[STANDARD].setToolTip(tip(row.title))
        items[STATUS].setIcon(icon(outcome_icon(outcome)))
        items[UTILISATION].setTextAlignment(Qt.AlignCenter)
        items[GOVERNING].setToolTip(tip(message))
        if not known:
            self._model.appendRow(items)
        self._rows[name] = outcome, labels, items

    def _sum_up(self) -> None:
        counts = Counter(outcome.status for outcome, _, _ in self._rows.values())
        entries = [
            f"<nobr>{icon_html(f'status-{status}', em(self, 0.8))} {html(caption)}: {counts[status]}</nobr>"
            for status, caption in STATUS_CAPTIONS.items()
            if counts[status]
        ]
        self._summary.setText(" &nbsp; ".join(entries) or html(_EMPTY))
        self._export.setEnabled(bool(entries))

    def _check_at(self, index: QtCore.QModelIndex) -> DocumentObject:
        return self._doc.getObject(index.sibling(index.row(), PART).data(_NAME))

    def _on_selection(self) -> None:
        # Rows that go or are filtered away change the selection too.
        if self.view.hasFocus() and is_open(self._doc):
            self.picked.emit(list(filter(None, map(self._check_at, self.view.selectionModel().selectedRows()))))

    def _on_activated(self, index: QtCore.QModelIndex) -> None:
        if (check := self._check_at(index)) is not None:
            self.edit_requested.emit(check)

    def _export_sheet(self) -> None:
        self.sheet_made.emit(export_to_spreadsheet(self._doc, language()))

    def _export_csv(self) -> None:
        self.notify("")
        if path := ask_for_file(self, self._doc, _CSV, "csv"):
            try:
                export_to_csv(self._doc, path, language())
            except GostbenchError as error:
                self.notify(error.text)
