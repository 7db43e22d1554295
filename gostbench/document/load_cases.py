"""The load cases of a check: the rows of the spreadsheet that its `LoadCases` links to."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import FreeCAD as App

from ..calc.cases.assigning import Case, Target, cases_for, verify_all_taken
from ..calc.cases.grid import table_error
from ..calc.cases.headings import PART
from ..calc.cases.table import CaseTable, read_case_table
from ..calc.errors import InputError
from ..calc.text import Text
from ..standards import check_names, get_check
from .links import checks_depending_on, is_check, parts_of
from .proxy import Document, DocumentObject, is_loading
from .shapes import references_of
from .spreadsheets import SHEET_TYPE, read_grid, spreadsheets_of
from .startup import start_watching

_NO_SHEET = Text(
    "LoadCases = “{0}”: must be a spreadsheet.", "LoadCases = «{0}»: нужна электронная таблица (Spreadsheet)."
)
_NO_ROW = Text(
    "no row is for “{0}”. Add one, or clear the check's LoadCases.",
    "нет ни одной строки для «{0}». Добавьте её или очистите свойство LoadCases.",
)


def linked_cases(check: DocumentObject) -> list[Case]:
    """Empty only where no spreadsheet is linked. Raises InputError."""
    if (sheet := _sheet_of(check)) is None:
        return []
    if not sheet.isDerivedFrom(SHEET_TYPE):
        raise InputError(_NO_SHEET.format(check.LoadCases.Label))
    cases = _readings().cases(sheet, check)
    if not cases:
        raise table_error(sheet.Label, _NO_ROW.format("; ".join(part_labels(check))))
    return cases


def part_labels(check: DocumentObject) -> list[str]:
    return list(dict.fromkeys(reference.label for reference in references_of(check)))


def target_of(check: DocumentObject) -> Target:
    return Target(get_check(check.CheckKind), _names(check))


class _Readings:
    """Reads a spreadsheet once for all of its checks, and observes what could give its rows another meaning.

    Rows find their checks by label, and FreeCAD recomputes nothing when a label changes.
    """

    def __init__(self) -> None:
        self._tables: dict[DocumentObject, CaseTable | InputError] = {}
        self._assigned: dict[DocumentObject, dict[DocumentObject, list[Case]] | InputError] = {}
        self._by_part: set[DocumentObject] = set()  # sheets on which a standing verdict rests by labels
        self._in_doubt: set[DocumentObject] = set()  # during an undo

    def cases(self, sheet: DocumentObject, check: DocumentObject) -> list[Case]:
        table = self._table(sheet)
        if table.column_of(PART) is None:
            return _assign(table, [check])[check]
        self._by_part.add(sheet)
        if sheet not in self._assigned:
            try:
                self._assigned[sheet] = _assign(table, _users(sheet))
            except InputError as error:
                self._assigned[sheet] = error
        if isinstance(assigned := self._assigned[sheet], InputError):
            raise assigned.with_traceback(None)
        return assigned.get(check, [])

    def _table(self, sheet: DocumentObject) -> CaseTable:
        if sheet not in self._tables:
            try:
                self._tables[sheet] = read_case_table(read_grid(sheet), [get_check(name) for name in check_names()])
            except InputError as error:
                self._tables[sheet] = error
        if isinstance(table := self._tables[sheet], InputError):
            raise table.with_traceback(None)
        return table

    def slotBeforeChangeObject(self, obj: DocumentObject, name: str) -> None:
        if name == "LoadCases":
            self._doubt([obj])

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        self._forget(obj)
        if name in ("LoadCases", "Parts", "CheckKind"):
            self._doubt([obj])
        elif name == "Label" and self._by_part and not is_loading(obj):
            self._doubt([check for check in checks_depending_on([obj]) if obj.Label in _names(check)])

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        self._forget(obj)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        self._doubt([obj], deleted=obj)
        self._drop(obj)

    def slotDeletedDocument(self, doc: Document) -> None:
        self._assigned.clear()
        for sheet in spreadsheets_of(doc):
            self._drop(sheet)

    def slotUndoDocument(self, doc: Document) -> None:
        for other in self._take_back():
            other.recompute()

    slotRedoDocument = slotUndoDocument

    def slotAbortTransaction(self, doc: Document) -> None:
        self._take_back()

    def _take_back(self) -> set[Document]:
        sheets, self._in_doubt = self._in_doubt, set()
        for sheet in sheets:
            self._withdraw(sheet)
        return {check.Document for sheet in sheets for check in _users(sheet)}

    def _forget(self, sheet: DocumentObject) -> None:
        self._tables.pop(sheet, None)
        self._assigned.pop(sheet, None)

    def _drop(self, sheet: DocumentObject) -> None:
        self._forget(sheet)
        self._by_part.discard(sheet)
        self._in_doubt.discard(sheet)

    def _doubt(self, objects: Sequence[DocumentObject], deleted: DocumentObject = None) -> None:
        """For a change of these checks: the rows of their tables may now be for other checks, or for none."""
        for check in filter(is_check, objects if self._by_part else ()):
            if (sheet := _sheet_of(check)) in self._by_part:
                self._assigned.pop(sheet, None)
                if check.Document.Transacting:
                    self._in_doubt.add(sheet)
                elif not is_loading(check):
                    self._withdraw(sheet, deleted)

    def _withdraw(self, sheet: DocumentObject, deleted: DocumentObject = None) -> None:
        self._by_part.discard(sheet)
        self._assigned.pop(sheet, None)
        for check in _users(sheet):
            if check is not deleted:
                start_watching().withdraw_behind(check)


@cache
def _readings() -> _Readings:
    readings = _Readings()
    App.addDocumentObserver(readings)
    return readings


def _sheet_of(check: DocumentObject) -> DocumentObject:
    linked = getattr(check, "LoadCases", None)
    return None if linked is None else linked.getLinkedObject(True)


def _users(sheet: DocumentObject) -> list[DocumentObject]:
    kinds = check_names()
    return [check for check in checks_depending_on([sheet]) if _sheet_of(check) is sheet and check.CheckKind in kinds]


def _names(check: DocumentObject) -> tuple[str, ...]:
    """A row may name any of the check's parts, the link that a part stands in, or the check."""
    return tuple(dict.fromkeys([*part_labels(check), *(obj.Label for obj in parts_of(check)), check.Label]))


def _assign(table: CaseTable, checks: Sequence[DocumentObject]) -> dict[DocumentObject, list[Case]]:
    targets = list(map(target_of, checks))
    verify_all_taken(table, targets)
    return dict(zip(checks, cases_for(table, targets), strict=True))
