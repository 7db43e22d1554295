"""The inputs of a check: the few that matter, and the rest folded by group."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial

from PySide import QtCore, QtGui

from ...calc.declarations import ACCEPT_OUTSIDE_SCOPE, LOADS, OPTIONS, OVERRIDES, Input
from ...calc.result import SOURCE_CAPTIONS, Source
from ...calc.text import Text, join
from .basics import Fold, Prose, column, heading
from .input_row import InputRow
from .session import Session
from .theme import em, icon_html
from .wording import html, plain_words

_SOURCES = Text("Source:", "Источник:")
_COUNTS: dict[Source, Text] = {
    "model": Text("{0} measured", "измерено: {0}"),
    "assumed": Text("{0} assumed", "принято: {0}"),
    "typed": Text("{0} entered", "введено: {0}"),
}
_WITHOUT_HEADINGS = 7


class InputsView(QtCore.QObject):
    """Its two widgets stand apart in the panel, with the criteria between them."""

    edited = QtCore.Signal(object)  # the row
    pointed = QtCore.Signal(str)  # the input's name, or nothing

    def __init__(self, session: Session, parent: QtCore.QObject) -> None:
        super().__init__(parent)
        self._session = session
        self.rows: dict[str, InputRow] = {}
        self._unreadable: Mapping[str, str] = {}
        self._opened_for: set[str] = set()
        self._headings: list[tuple[Prose, list[Input]]] = []
        self._folds: list[tuple[Fold, list[Input]]] = []
        inputs = [each for each in session.declaration.inputs.values() if each is not ACCEPT_OUTSIDE_SCOPE]
        self.primary, self.folded, self._key = QtGui.QWidget(), QtGui.QWidget(), Prose(name="sources")

        layout = column(self.primary, gap=0)
        groups = _by_group([each for each in inputs if each.primary])
        for group, members in groups.items():
            if sum(map(len, groups.values())) > _WITHOUT_HEADINGS:
                self._headings.append((heading(group), members))
                layout.addWidget(self._headings[-1][0])
            layout.addWidget(self._block(members))
        layout.addWidget(self._block([ACCEPT_OUTSIDE_SCOPE]))

        layout = column(self.folded, gap=0)
        for group, members in _by_group([each for each in inputs if not each.primary]).items():
            fold = Fold(group, partial(self._block, members), f"group {group}")
            fold.opened.connect(self._show_rows)
            self._folds.append((fold, members))
            layout.addWidget(fold)
        layout.addWidget(self._key)

    def wanted(self) -> list[str]:
        """The inputs that the error asks for, if it is about nothing else."""
        outcome, check = self._session.outcome, self._session.declaration
        names = [name for name in outcome.at_fault if name in check.inputs]
        return [] if any(self._session.state_of(check.inputs[name]).value is not None for name in names) else names

    def refresh(self, unreadable: Mapping[str, str]) -> None:
        self._unreadable = unreadable
        session = self._session
        at_fault = set(session.outcome.at_fault)
        for fold, members in self._folds:
            fold.setVisible(any(map(self._is_shown, members)))
            fold.set_title(_summary(members, session.outcome.inputs.sources))
            if asked := at_fault.intersection(each.name for each in members) - self._opened_for:
                self._opened_for |= asked
                fold.set_open(True)
        for label, members in self._headings:
            label.setVisible(any(map(self._is_shown, members)))
        self._show_rows()

    def first_to_enter(self) -> InputRow | None:
        """Where the cursor starts: at what is missing, or else at the first number of the main inputs."""
        rows = [row for row in self.rows.values() if not row.isHidden() and row.editor.isEnabled()]
        wanted = [row for row in rows if row.declared.name in self._session.outcome.at_fault]
        numbers = [row for row in rows if row.declared.primary and row.declared.kind == "number"]
        loads = [row for row in numbers if row.declared.group == LOADS]
        return next(iter(wanted or loads or numbers), None)

    def _is_shown(self, declared: Input) -> bool:
        name, outcome = declared.name, self._session.outcome
        if declared is ACCEPT_OUTSIDE_SCOPE:
            # It stands near the verdict, but only where it has something to accept or is set.
            return bool(outcome.result and outcome.result.broken_limits) or name in outcome.inputs.values
        return name in self._unreadable or name in outcome.at_fault or self._session.applies(declared)

    def _block(self, members: Sequence[Input]) -> QtGui.QWidget:
        block = QtGui.QWidget()
        layout = column(block, gap=0)
        for declared in members:
            row = self.rows[declared.name] = InputRow(
                declared, self._session.references, check=self._session.declaration
            )
            row.edited.connect(partial(self.edited.emit, row))
            row.pointed.connect(partial(self._on_pointed, declared.name))
            layout.addWidget(row)
        return block

    def _on_pointed(self, name: str, entered: bool) -> None:
        self.pointed.emit(name if entered else "")

    def _show_rows(self) -> None:
        session, wanted = self._session, self.wanted()
        outcome = session.outcome
        sources = set()
        for name, row in self.rows.items():
            row.setVisible(shown := self._is_shown(row.declared))
            if shown:
                row.display(*session.state_of(row.declared))
                fault = outcome.error if name in outcome.at_fault and name not in wanted else ""
                row.set_fault(plain_words(self._unreadable.get(name, fault), session.declaration), name in wanted)
                sources.add(row.source)
        entries = [
            f"<nobr>{icon_html(f'source-{source}', em(self._key, 0.8))}&nbsp;{html(caption)}</nobr>"
            for source, caption in SOURCE_CAPTIONS.items()
            if source in sources
        ]
        self._key.setText(f"<small>{html(_SOURCES)} {' &nbsp; '.join(entries)}</small>")


def _by_group(inputs: Sequence[Input]) -> dict[Text, list[Input]]:
    groups: dict[Text, list[Input]] = {}
    for declared in sorted(inputs, key=lambda each: (each.group == OVERRIDES, each.group == OPTIONS)):
        groups.setdefault(declared.group, []).append(declared)
    return groups


def _summary(members: Sequence[Input], sources: Mapping[str, Source]) -> Text:
    """A group's title, and how many values it hides that are not defaults."""
    counts = Counter(sources[each.name] for each in members if each.name in sources)
    counts["typed"] += counts["expression"]
    told = [text.format(counts[source]) for source, text in _COUNTS.items() if counts[source]]
    return join("", [members[0].group, " (", join(", ", told), ")"]) if told else members[0].group
