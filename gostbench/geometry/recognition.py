"""What a recogniser returns, and how it presents itself to the registry."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Protocol

from ..calc.errors import RecognitionError
from ..calc.text import Text

if TYPE_CHECKING:
    from .axis import Triple
    from .model import Model


class RuledOut(RecognitionError):
    """The shape is known for something that no check covers, so a scan does not try its rings one by one."""


class Question(Text):
    """A note that holds only until the user has given all of the inputs in `answers`."""

    answers: tuple[str, ...]

    def format(self, *args: Any, **fields: Any) -> Question:
        return until_given(super().format(*args, **fields), *self.answers)


def until_given(note: Text, *answers: str) -> Question:
    question = str.__new__(Question, note)
    question.ru, question.answers = note.ru, answers
    return question


@dataclass(frozen=True)
class Recognition:
    """The check that fits a shape, and those of its inputs that the shape gives."""

    check: str
    inputs: dict[str, Any]
    """Declared inputs of the check, as plain values in the declared units."""
    notes: tuple[Text, ...] = ()
    """They become warnings of the check."""
    assumed: frozenset[str] = frozenset()
    """The inputs that are proposed rather than measured."""
    faces: Mapping[str, tuple[int, ...]] = field(default_factory=dict)
    """By input, the indices into the shape's `Faces` that it was read from."""
    also: Mapping[Text, float] = field(default_factory=dict)
    """True measurements that are no inputs, by caption."""
    axis: tuple[Triple, Triple] | None = None
    """A point of the element's axis and its unit direction."""
    picked: tuple[int, ...] = ()
    """Those of the picked faces that it used. Any click in the 3D view picks a face, and most mean nothing."""
    complete: bool = False
    """All parts of the element were in the shape, so a scan need not look for more among its neighbours."""


@dataclass
class Draft:
    """A Recognition in the making."""

    inputs: dict[str, Any] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    assumed: set[str] = field(default_factory=set)
    faces: dict[str, tuple[int, ...]] = field(default_factory=dict)
    also: dict[Text, float] = field(default_factory=dict)
    complete: bool = False

    def put(self, name: str, value: float | str | None, faces: tuple[int, ...]) -> None:
        """Record a measured input, tidied; None, for one that is not measured, is left out."""
        if value is not None:
            self.inputs[name] = tidy(value) if isinstance(value, float) else value
            self.faces[name] = faces

    def finish(self, check: str, axis: tuple[Triple, Triple]) -> Recognition:
        notes, assumed = tuple(dict.fromkeys(self.notes)), frozenset(self.assumed)
        return Recognition(check, self.inputs, notes, assumed, self.faces, self.also, axis, complete=self.complete)


@dataclass(frozen=True)
class Recogniser:
    """One way to read a shape for one check."""

    check: str
    rank: int | None
    """Lower ranks are tried first. None: only when the user forces this check."""
    recognise: Callable[[Model, bool], Recognition | None]
    """Takes the model and whether the check is forced.

    Returns None for a shape that is not its kind, and the next recogniser is tried. Raises
    RecognitionError for one that it knows and refuses, and no other is tried.
    """
    mates: bool = False
    """Two such parts, face to face, make one element with what lies between them and what holds them together.

    A scan offers all of these as one shape, and takes them for one element if `Recognition.faces` has faces of both.
    """


class _HasFaces(Protocol):
    @property
    def faces(self) -> tuple[int, ...]: ...


def faces_of(*groups: Iterable[_HasFaces]) -> tuple[int, ...]:
    """The face indices of lists of surfaces, bands or patterns, sorted and each once."""
    return tuple(sorted({index for group in groups for item in group for index in item.faces}))


def tidy(value: float, noise: float = 2e-4) -> float:
    """A measured length or angle without its noise, so 100.0000001 cannot pass a table's 100."""
    coarse = round(float(value), 2)
    return (coarse if abs(value - coarse) <= noise else round(float(value), 4)) + 0.0
