"""The panel of a check, made from its declaration."""

from __future__ import annotations

import time

from PySide import QtCore, QtGui

from ...calc.errors import GostbenchError, InputError
from ...calc.text import Text
from ...document.load_cases import part_labels
from ...document.outcome import Outcome
from ...sizing.changes import Change
from ...standards import check_names, get_check
from .basics import Note, Prose, button, clear, column, one_shot
from .details import Details
from .editors import ListBox, Shown
from .input_row import InputRow
from .inputs_view import InputsView
from .session import Session
from .theme import STATUS_COLOURS
from .verdict import Banner, PinnedBanner, Verdict, verdict_of
from .wording import html, kind_title, plain_words, tip

# Where a recompute takes longer than this, it waits for a pause in the typing.
_QUICK_SECONDS = 0.1
_PAUSE_MS = 400

_UNREADABLE = Text("Entry not understood", "Значение не распознано")
_CORRECT = Text("Correct “{caption}” to get a verdict.", "Чтобы получить вывод, исправьте поле «{caption}».")
_CALCULATING = Text("Calculating…", "Идёт расчёт…")
_RECOMPUTE = Text("Recompute", "Пересчитать")
_KIND = Text(
    "The kind of check. Choose another if the part was taken for something that it is not.",
    "Вид расчёта. Выберите другой, если деталь распознана неверно.",
)


class CheckForm(QtGui.QWidget):
    pointed = QtCore.Signal(str)
    sheet_requested = QtCore.Signal(object)
    report_requested = QtCore.Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setObjectName("gostbench_check")
        self.session = session
        self._kind = ""
        self._outcome: Outcome | None = None
        self._waiting: dict[str, InputRow] = {}
        self._unreadable: dict[str, str] = {}
        self._is_quick = True
        self._pause = one_shot(self, self._enter_waiting, _PAUSE_MS)

        self._kinds = ListBox({name: get_check(name).title for name in check_names()})
        self._kinds.setObjectName("kind")
        self._kinds.setToolTip(tip(_KIND))
        for row, name in enumerate(check_names()):
            self._kinds.setItemData(row, tip(kind_title(get_check(name))), QtCore.Qt.ToolTipRole)
        self._kinds.edited.connect(self._change_kind)
        self._subject, self.banner = Prose(name="subject"), Banner("verdict")
        self._recompute = button(_RECOMPUTE, self._on_recompute, "recompute")
        self._notice = Note(STATUS_COLOURS["rated"], "notice")
        self._body = QtGui.QWidget()
        column(self._body, gap=0.4)
        column(self, self._kinds, self._subject, self.banner, self._recompute, self._notice, self._body).addStretch()
        self.pinned = PinnedBanner(self, self.banner)
        self.refresh()

    def focus_first(self) -> None:
        if row := self.inputs.first_to_enter():
            # This selects the text, so that typing replaces it.
            row.editor.setFocus(QtCore.Qt.TabFocusReason)

    def follow_document(self) -> None:
        """For changes that were made outside the panel."""
        if self.session.outcome is not self._outcome:
            self.refresh()
            for row in self.inputs.rows.values():
                row.finish()

    def is_complete(self) -> bool:
        """Whether all that the fields show is in the document. If not, the field at fault gets the cursor."""
        self._enter_waiting()
        for name in self._unreadable:
            self.inputs.rows[name].insist()
            return False
        return True

    def refresh(self) -> None:
        session = self.session
        if session.check.CheckKind != self._kind:
            self._build()
        outcome = self._outcome = session.outcome
        standard = outcome.result.standard if outcome.result else session.declaration.standard
        self._subject.setText(" · ".join(map(html, filter(None, [", ".join(part_labels(session.check)), standard]))))
        self._recompute.setVisible(outcome.out_of_date)
        self.inputs.refresh(self._unreadable)
        self.details.refresh(is_current=not self._unreadable and not self._waiting)
        self._show_verdict(self._verdict())

    def _verdict(self) -> Verdict:
        check = self.session.declaration
        for name in self._unreadable:
            return Verdict(_UNREADABLE, _CORRECT.format(caption=check.inputs[name].caption))
        if self._waiting:
            return Verdict(_CALCULATING)
        return verdict_of(self.session.outcome, check, only_missing=bool(self.inputs.wanted()))

    def _show_verdict(self, verdict: Verdict) -> None:
        self.banner.display(verdict)
        self.pinned.display(verdict)

    def _build(self) -> None:
        self._kind = self.session.check.CheckKind
        self._kinds.display(Shown(self._kind))
        self._waiting, self._unreadable = {}, {}
        clear(self._body.layout())
        self.inputs = InputsView(self.session, self)
        self.details = Details(self.session, self.inputs.folded)
        self.inputs.edited.connect(self._on_edit)
        self.inputs.pointed.connect(self._on_pointed)
        self.details.changed.connect(self.refresh)
        self.details.chosen.connect(self._apply)
        self.details.sheet_requested.connect(self.sheet_requested)
        self.details.report_requested.connect(self.report_requested)
        self._body.layout().addWidget(self.inputs.primary)
        self._body.layout().addWidget(self.details)

    def _on_pointed(self, name: str) -> None:
        if self.session.is_alive:
            self.details.point_at(name)
            self.pointed.emit(name)

    def _on_edit(self, row: InputRow) -> None:
        self._waiting[row.declared.name] = row
        self._notice.say("")
        if self._is_quick:
            self._enter_waiting()
        else:
            row.mark_unreadable(True)
            self._pause.start()
            self.details.refresh(is_current=False)
            self._show_verdict(self._verdict())

    def _enter_waiting(self) -> None:
        waiting, self._waiting = self._waiting, {}
        if not waiting or not self.session.is_alive:
            return
        start = time.process_time()
        for name, row in waiting.items():
            try:
                self.session.enter(row.declared, row.read())
                self._unreadable.pop(name, None)
            except InputError as error:
                self._unreadable[name] = error.text
            row.mark_unreadable(name in self._unreadable)
        self._is_quick = time.process_time() - start < _QUICK_SECONDS
        self.refresh()

    def _change_kind(self) -> None:
        if self._kinds.read() != self._kind:
            self._enter_waiting()
            self.session.change_kind(self._kinds.read())
            self.refresh()
            self.focus_first()

    def _on_recompute(self) -> None:
        self.session.recompute()
        self.refresh()

    def _apply(self, change: Change) -> None:
        try:
            done = self.session.apply(change)
        except GostbenchError as error:
            done = error.text
        self._notice.say(html(plain_words(done, self.session.declaration)))
        self.follow_document()
