"""How a check declares its inputs, results and criteria. Everything that users see is made from these.

A symbol is `base`, `base_subscript` or `base_subscript^superscript`, such as `C_0r` or `[σ]_b^20`. A symbol or a
clause that differs in Russian is a `Text`. `beyond` marks what the standard itself does not contain.
"""

from __future__ import annotations

import importlib
import importlib.util
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from types import ModuleType
from typing import TYPE_CHECKING, Any, Literal

from .text import Text
from .units import UNIT_LABELS

if TYPE_CHECKING:
    from .worksheet import Worksheet

Kind = Literal["number", "count", "numbers", "flag", "choice", "text"]
State = Mapping[str, Any]
"""The inputs known so far: given, filled from a table, or default. An input without a value is absent."""

GEOMETRY = Text("Geometry", "Геометрия")
LOADS = Text("Loads", "Нагрузки")
MATERIALS = Text("Materials", "Материалы")
OPTIONS = Text("Options", "Параметры расчёта")
OVERRIDES = Text("Overrides", "Собственные значения")
RESULTS = Text("Results", "Результаты")
CRITERIA = Text("Criteria", "Условия")


def always(state: State) -> bool:
    return True


def when(name: str, *values: Any) -> Callable[[State], bool]:
    """For `Input.applies`: the input `name` has one of `values`."""
    return lambda state: state.get(name) in values


@dataclass(frozen=True)
class Input:
    name: str
    caption: Text
    symbol: str = ""
    unit: str = ""
    _: KW_ONLY
    kind: Kind = "number"
    default: Any = None
    # Ranges are checked when the calculation reads the input, so an input that it does not use is ignored.
    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    choices: Mapping[str, Text] = field(default_factory=dict)
    suggestions: Callable[[], Sequence[str]] | None = None  # names for a searchable list; others may be typed
    applies: Callable[[State], bool] = always  # where false, the input is hidden
    required: bool = False  # needed wherever it applies; all that are missing are named together
    alternatives: tuple[str, ...] = ()  # inputs that together stand in for a required one, as numbers for a steel
    measured: bool = False  # a recogniser can supply it
    primary: bool = False  # one of the few inputs that are shown first
    group: Text = GEOMETRY
    hint: Text | None = None
    small: bool = False  # a plain number that two decimals would show as 0.00
    beyond: bool = False

    def is_missing(self, state: State) -> bool:
        return (
            self.required and not any(name in state for name in (self.name, *self.alternatives)) and self.applies(state)
        )


@dataclass(frozen=True)
class Output:
    name: str
    caption: Text
    symbol: str = ""
    unit: str = ""
    clause: str = ""
    _: KW_ONLY
    kind: Literal["number", "flag", "text"] = "number"
    choices: Mapping[str, Text] = field(default_factory=dict)  # captions of a text's values
    main: bool = False  # shown first, and copied to the part
    public: bool = True  # false: an intermediate value that only the report shows
    group: Text = RESULTS
    small: bool = False
    beyond: bool = False


@dataclass(frozen=True)
class Criterion:
    """`symbol comparison limit_symbol`, or a plain condition where there are no symbols."""

    name: str
    caption: Text
    symbol: str = ""
    comparison: Literal["<=", ">=", ">"] = "<="
    limit_symbol: str = ""
    unit: str = ""
    clause: str = ""
    _: KW_ONLY
    ratio: bool = True  # false where value over limit means nothing
    scope: bool = False  # a limit of the method: it has no utilisation, and breaking it gives status "outside"
    beyond: bool = False


ACCEPT_OUTSIDE_SCOPE = Input(
    "accept_outside_scope",
    Text("Accept results outside the method's limits", "Принять результат вне области применения метода"),
    kind="flag",
    default=False,
    group=OPTIONS,
)


class Check:
    """A standard's declaration. Its package in `standards/` holds it as `CHECK`."""

    def __init__(
        self,
        name: str,
        title: Text,
        standard: Text,
        *,
        inputs: Sequence[Input],
        outputs: Sequence[Output],
        criteria: Sequence[Criterion],
        calculate: Callable[[Worksheet], None],
    ) -> None:
        self.name = name
        self.title = title
        self.standard = standard
        self.calculate = calculate
        self.inputs = {item.name: item for item in (*inputs, ACCEPT_OUTSIDE_SCOPE)}
        self.outputs = {item.name: item for item in outputs}
        self.criteria = {item.name: item for item in criteria}

        # All of them become properties of one object.
        items: list[Input | Output | Criterion] = [*inputs, ACCEPT_OUTSIDE_SCOPE, *outputs, *criteria]
        faults = [name for name, count in Counter(item.name for item in items).items() if count > 1]
        faults += [item.name for item in items if item.unit not in UNIT_LABELS]
        if faults:
            raise ValueError(f"{name}: declared twice or with an unknown unit: {', '.join(faults)}")

    @cached_property
    def defaults(self) -> dict[str, Any]:
        return {name: item.default for name, item in self.inputs.items() if item.default is not None}

    def extension(self, name: str) -> ModuleType | None:
        """An optional module of the check's package, such as `drawing`, imported on first use."""
        module = f"gostbench.standards.{self.name}.{name}"
        return importlib.import_module(module) if importlib.util.find_spec(module) else None
