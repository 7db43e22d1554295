"""Writes load cases into a spreadsheet, and links a check to it."""

from __future__ import annotations

from collections.abc import Sequence

from ..calc.cases.assigning import Case
from ..calc.cases.grid import table_error
from ..calc.cases.headings import CASE
from ..calc.declarations import LOADS, Input
from ..calc.errors import InputError
from ..calc.reading import read_value
from ..calc.text import Text, localise
from ..calc.units import UNIT_LABELS
from ..standards import get_check
from .inputs import source_of
from .load_cases import part_labels
from .properties import read_property
from .proxy import DocumentObject, undo_step
from .spreadsheets import SHEET_ROWS, SHEET_TYPE, write_rows

_TOO_MANY = Text(
    "a FreeCAD spreadsheet holds at most {0} cases.", "электронная таблица FreeCAD вмещает не более {0} случаев."
)
_SHEET_LABEL = Text("Load cases of {0}", "Расчётные случаи {0}")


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
