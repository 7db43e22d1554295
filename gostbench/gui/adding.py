"""Add Check and Check All, and the questions that they may have to ask."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ..calc.errors import GostbenchError, RecognitionError
from ..calc.text import Text, join
from ..document.checks import add_check
from ..document.inputs import type_input
from ..document.proxy import Document, DocumentObject, own_writes
from ..document.scan import Scan, scan
from ..standards import check_names, get_check
from .check_panel import open_check
from .choice_panel import Answers, ChoicePanel
from .overview import show_overview
from .task_panel import tell
from .widening import whole_element
from .widgets.basics import busy
from .widgets.session import UndoStep, name_standard
from .widgets.settings import preferred_inputs
from .widgets.wording import plain_words, tr

_ADD = Text("Add check", "Добавление расчёта")
_CHECK_ALL = Text("Check all", "Расчёт всех деталей")
_WHICH_SIZE = Text(
    "The bearing is drawn without its rolling elements. These standard sizes have its dimensions. Which is it?",
    "Подшипник построен без тел качения. Его габаритам соответствуют эти типоразмеры. Выберите нужный.",
)
_OTHER_SIZE = Text("None of these: enter its data", "Другой: ввести его данные")
_OTHER_KIND = Text("It is something else: choose the check", "Это другая деталь: выбрать расчёт")
_WHICH_KIND = Text(
    "{cause}\n\nTo check it anyway, choose the check. What cannot be measured is asked for.",
    "{cause}\n\nЧтобы всё же выполнить расчёт, выберите его вид. То, что не удастся измерить, нужно будет ввести.",
)
_MEASURING = Text("Measuring the parts…", "Измерение деталей…")
_STOP = Text("Cancel", "Отмена")
_SUMMARY = Text(
    "Checks added: {added}. Parts skipped: {skipped}.", "Добавлено расчётов: {added}. Пропущено деталей: {skipped}."
)
_CANCELLED = Text("Cancelled before the last part.", "Прервано до последней детали.")
_NEED_SIZE = Text(
    "Drawn without rolling elements, so use Add Check to choose the size: {labels}.",
    "Построены без тел качения, типоразмер выбирается командой «Добавить расчёт»: {labels}.",
)
_SEE_REPORT = Text("The report view says why.", "Причины — в окне отчёта.")
_NAMED = 5
_EVENT_SECONDS = 0.03


def add_to_selection() -> None:
    parts: Sequence[Any] = [(each.Object, each.SubElementNames) for each in Gui.Selection.getSelectionEx("", 0)]
    with busy(), suppress(RecognitionError):  # `add_to` meets the same error, and shows it
        parts = whole_element(parts)
    add_to(parts)


def add_to(parts: Sequence[Any], kind: str | None = None, **inputs: Any) -> None:
    """Adds a check and opens its panel, or asks what the parts are."""
    step = UndoStep(_ADD)
    try:
        with busy():
            check = add_check(parts, kind, **inputs)
            _personalise([check])
    except GostbenchError as error:
        step.close(abort=True)
        if isinstance(error, RecognitionError) and kind is None:
            _ask(parts, error)
        else:
            tell(error.text)
    except BaseException:
        step.close(abort=True)
        raise
    else:
        # The selection's colour would hide the highlights and the tint.
        Gui.Selection.clearSelection()
        open_check(check, step)


def check_all(doc: Document) -> None:
    dialog = QtGui.QProgressDialog(tr(_MEASURING), tr(_STOP), 0, 0, Gui.getMainWindow())
    dialog.setObjectName("gostbench_progress")
    dialog.setWindowTitle(tr(_CHECK_ALL))
    dialog.setWindowModality(QtCore.Qt.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.show()
    last = 0.0

    def progress(done: int, total: int) -> bool:
        nonlocal last
        if time.monotonic() - last > _EVENT_SECONDS:
            dialog.setMaximum(total)
            dialog.setValue(done)
            QtGui.QApplication.processEvents()
            last = time.monotonic()
        return not dialog.wasCanceled()

    step = UndoStep(_CHECK_ALL)
    try:
        found = scan(doc, progress)
        _personalise(found.added)
    except GostbenchError as error:
        tell(error.text)
        return
    finally:
        step.close()
        dialog.hide()
        dialog.deleteLater()
    for skipped in found.skipped:
        App.Console.PrintMessage(f"gostbench: {skipped.label}: {tr(skipped.reason)}\n")
    show_overview(_summary(found))


def _summary(found: Scan) -> Text:
    sentences = [_SUMMARY.format(added=len(found.added), skipped=len(found.skipped))]
    sentences += [_SEE_REPORT] * bool(found.skipped) + [_CANCELLED] * found.cancelled
    if labels := [skipped.label for skipped in found.skipped if skipped.error.check]:
        sentences.append(_NEED_SIZE.format(labels=", ".join(labels[:_NAMED] + ["…"] * (len(labels) > _NAMED))))
    return join(" ", sentences)


def _personalise(checks: Sequence[DocumentObject]) -> None:
    """Gives new checks the user's language and defaults."""
    preferred = {kind: preferred_inputs(get_check(kind)) for kind in {check.CheckKind for check in checks}}
    for check in checks:
        declared = get_check(check.CheckKind)
        name_standard(check, declared)
        for name, value in preferred[declared.name].items():
            with own_writes():
                type_input(check, declared.inputs[name], value)
            check.touch()
    if any(preferred.values()):
        checks[0].Document.recompute()


def _ask(parts: Sequence[Any], error: RecognitionError) -> None:
    if not error.check:
        _ask_kind(parts, error.text)
        return
    answers: dict[str, Callable[[], object]] = {
        size: partial(add_to, parts, error.check, **{error.remedies[0]: size}) for size in error.sizes
    }
    answers[_OTHER_SIZE if error.sizes else get_check(error.check).title] = partial(add_to, parts, error.check)
    answers[_OTHER_KIND] = partial(_ask_kind, parts, "")
    question = _WHICH_SIZE if error.sizes else plain_words(error.text, get_check(error.check))
    ChoicePanel(App.ActiveDocument, _ADD, "add-check", question, answers).show()


def _ask_kind(parts: Sequence[Any], cause: str) -> None:
    checks = map(get_check, check_names())
    answers: Answers = {
        join("\n", [check.title, check.standard]): partial(add_to, parts, check.name) for check in checks
    }
    ChoicePanel(App.ActiveDocument, _ADD, "add-check", tr(_WHICH_KIND.format(cause=cause)).strip(), answers).show()
