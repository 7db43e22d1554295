"""The load cases of a check: the rows of the spreadsheet that its `LoadCases` links to."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import FreeCAD as App

from ..calc.cases.assigning import Case, Target, cases_for, verify_all_taken
from ..calc.cases.grid import table_error
from ..calc.cases.headings import CASE, PART
from ..calc.cases.table import CaseTable, read_table
from ..calc.declarations import LOADS, Input
from ..calc.errors import InputError
from ..calc.reading import read_value
from ..calc.text import Text, localise
from ..calc.units import UNIT_LABELS
from ..standards import check_names, get_check
from .inputs import source_of
from .links import checks_depending_on, is_check, parts_of
from .properties import read_property
from .proxy import Document, DocumentObject, is_loading, undo_step
from .shapes import Reference
from .spreadsheets import SHEET_ROWS, SHEET_TYPE, read_grid, spreadsheets_of, write_rows
from .startup import start_watching

__all__ = ["add_case_sheet", "linked_cases", "part_labels", "spreadsheets_of", "store_cases", "target_of"]

_NO_SHEET = Text(
    "LoadCases = “{0}”: must be a spreadsheet.", "LoadCases = «{0}»: нужна электронная таблица (Spreadsheet)."
)
_NO_ROW = Text(
    "no row is for “{0}”. Add one, or clear the check's LoadCases.",
    "нет ни одной строки для «{0}». Добавьте её или очистите свойство LoadCases.",
)
_TOO_MANY = Text(
    "a FreeCAD spreadsheet holds at most {0} cases.", "электронная таблица FreeCAD вмещает не более {0} случаев."
)
_SHEET_LABEL = Text("Load cases of {0}", "Расчётные случаи {0}")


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
    return list(dict.fromkeys(Reference(obj, path).label for obj, paths in check.Parts for path in paths or [""]))


def target_of(check: DocumentObject) -> Target:
    return Target(get_check(check.CheckKind), _names(check))


def add_case_sheet(check: DocumentObject, language: str = "en") -> DocumentObject:
    """Links the check to a new spreadsheet, whose one case holds the main loads as they are now."""
    main = [each for each in get_check(check.CheckKind).inputs.values() if each.kind == "number" and each.primary]
    values = {each.name: _own_value(check, each) for each in [each for each in main if each.group == LOADS] or main}
    with undo_step(check.Document, "Add load cases"):
        sheet = check.Document.addObject(SHEET_TYPE, "LoadCases")
        _link(check, sheet, [Case("1", values, "", 0)], language)
        check.Document.recompute()
    return sheet


def store_cases(check: DocumentObject, cases: Sequence[Case], language: str = "en") -> None:
    """Puts cases from a file into the document, in place of those stored so before. A recompute is due."""
    if len(cases) >= SHEET_ROWS:
        raise table_error(cases[0].source, _TOO_MANY.format(SHEET_ROWS - 1))
    name = f"{check.Name}Cases"
    sheet = check.Document.getObject(name)
    if sheet is None or sheet is not check.LoadCases or set(sheet.InList) != {check}:
        sheet = check.Document.addObject(SHEET_TYPE, name)
    _link(check, sheet, cases, language)


def _own_value(check: DocumentObject, declared: Input) -> float | None:
    """None for an expression, which an empty cell leaves in force."""
    try:
        return (
            None if source_of(check, declared) == "expression" else read_value(declared, read_property(check, declared))
        )
    except InputError:
        return None


def _link(check: DocumentObject, sheet: DocumentObject, cases: Sequence[Case], language: str) -> None:
    given = {name for case in cases for name in case.inputs}
    inputs = [declared for name, declared in get_check(check.CheckKind).inputs.items() if name in given]
    header = [", ".join(filter(None, (each.name, localise(UNIT_LABELS[each.unit], language)))) for each in inputs]
    rows = [[case.name, *(case.inputs.get(each.name) for each in inputs)] for case in cases]
    write_rows(sheet, [[localise(Text(CASE, "Случай"), language), *header], *rows])
    sheet.Label = localise(_SHEET_LABEL.format(part_labels(check)[0] if check.Parts else check.Label), language)
    check.LoadCases = sheet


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
                self._tables[sheet] = read_table(read_grid(sheet), [get_check(name) for name in check_names()])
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
