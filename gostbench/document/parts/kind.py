"""What every kind of standard part tells about itself. Nothing here touches a document."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache
from typing import Any

import Part

from ...calc.declarations import Input, State, always
from ...calc.errors import InputError
from ...calc.reading import check_range, input_title, nearest_name, read_value, refusal
from ...calc.text import Text, join
from ...geometry.recognition import Recognition

Values = dict[str, Any]
"""Parameters by name, as plain values in their declared units."""

SIZE = Text("Size", "Типоразмер")
DIMENSIONS = Text("Dimensions", "Размеры")
CUSTOM = Text(" (custom)", " (нестандартный размер)")

# mm. The CAD kernel works to 1e-7 mm, and makes sound solids between these.
_SHORTEST, _LONGEST = 0.01, 1e5
_SAME = 1e-6

_UNKNOWN = Text("{kind} has no parameter “{name}”.{nearest}", "У детали {kind} нет параметра «{name}».{nearest}")
_MISSING = Text("Missing for {kind}: {inputs}.", "Для детали {kind} не заданы: {inputs}.")
_NOT_USED = Text("a part of this type has no such dimension", "у детали этого типа нет такого размера")
_TOO_SMALL = Text("must be 0 or at least {least} mm", "должно быть 0 или не меньше {least} мм")
_NO_SOLID = Text(
    "The CAD kernel could not build a solid of these dimensions ({cause}).",
    "Геометрическое ядро не смогло построить тело с такими размерами ({cause}).",
)


def length(
    name: str, caption: Text, symbol: str = "", applies: Callable[[State], bool] = always, zero: Text | None = None
) -> Input:
    """A dimension in mm. `zero` says what 0 means, and makes the dimension optional."""
    return Input(
        name,
        caption,
        symbol,
        "mm",
        default=0.0 if zero else None,
        at_least=0 if zero else _SHORTEST,
        at_most=_LONGEST,
        applies=applies,
        required=not zero,
        group=DIMENSIONS,
        hint=zero,
    )


def sizes_text(*sizes: float) -> Text:
    return join("×", [Text("{0}", "{0}").format(float(size)) for size in sizes])


class PartKind(ABC):
    """One kind of `add_part`. Methods that take `values` want them as `complete` or `propose` returns them."""

    name: str
    caption: Text
    size_inputs: tuple[Input, ...] = ()
    """What a picker lists, in order: the `options` of each depend on those before it."""
    dimensions: tuple[Input, ...]
    """Each has a meaning only where its `applies(values)` holds."""
    checks: tuple[str, ...]
    """The checks that read this kind directly, the usual one first."""
    needs_mate = False
    """Whether a scan should look for the other half of the element among the part's neighbours."""

    @cached_property
    def parameters(self) -> dict[str, Input]:
        return {item.name: item for item in (*self.size_inputs, *self.dimensions)}

    def options(self, name: str, chosen: State) -> Mapping[Any, str]:
        """The values that the tables hold for one of `size_inputs`, with their captions."""
        return self.parameters[name].choices

    def standard(self, values: State) -> Values:
        """What the chosen size fills; nothing where none is chosen. Raises InputError for a size that is not held."""
        return {}

    def filled_by(self, name: str) -> tuple[str, ...]:
        """The parameters that are filled anew when this one is chosen."""
        return ()

    @abstractmethod
    def sample(self, chosen: State) -> Values:
        """Values for a picker to start from. They are no standard's."""

    @abstractmethod
    def build(self, values: State) -> Part.Shape:
        """Raises InputError whose text is the reason alone."""

    @abstractmethod
    def title(self, values: State, custom: bool) -> Text:
        """It must not end in a digit: FreeCAD would make a second “6205” unique by calling it “6206”."""

    @abstractmethod
    def recognition(self, values: State, check: str) -> Recognition:
        """The inputs of one of `checks`."""

    def parameter_of(self, values: State, check: str, input_name: str) -> str | None:
        """The parameter whose value a check takes for this input."""
        handed_over = input_name in self.recognition(values, check).inputs
        return input_name if handed_over and input_name in self.parameters else None

    def propose(self, chosen: State) -> Values:
        """A whole, valid part for a picker. A choice that is not on offer gives way to the nearest that is."""
        size: Values = {}
        for item in self.size_inputs:
            offered, usual = list(self.options(item.name, size)), self.sample(size).get(item.name)
            size[item.name] = _nearest(offered, chosen.get(item.name, usual), usual)
        return self.complete(size | (self.standard(size) or self.sample(size) | size))

    def read(self, given: Mapping[str, Any]) -> Values:
        """What a user gave, in the declared kinds and units."""
        for name in given:
            if name not in self.parameters:
                nearest = nearest_name(name, self.parameters)
                raise InputError(_UNKNOWN.format(kind=self.name, name=name, nearest=nearest), name)
        values = {name: read_value(self.parameters[name], raw) for name, raw in given.items()}
        return {name: value for name, value in values.items() if value is not None}

    def read_size(self, given: Mapping[str, Any]) -> Values:
        """Like `read`, with the defaults, and with all of `size_inputs`."""
        own = self.read(given)
        values = {name: item.default for name, item in self.parameters.items() if item.default is not None}
        values |= self.implied(own) | own
        self._require(values, self.size_inputs)
        return values

    def complete(self, given: Mapping[str, Any]) -> Values:
        """All parameters: as given, else from the size, else by default. Raises InputError."""
        values = self.read_size(given)
        values |= self.standard(values) | self.read(given)
        self._require(values, self.dimensions)
        for item in self.dimensions:
            if item.applies(values):
                check_range(item, values[item.name])
                if item.unit == "mm" and 0 < values[item.name] < _SHORTEST:
                    raise refusal(item, values[item.name], _TOO_SMALL.format(least=_SHORTEST))
            elif item.name not in values:
                values[item.name] = 0 if item.kind == "count" else 0.0
        return values

    def implied(self, given: State) -> Values:
        """Defaults that depend on what is given."""
        return {}

    def refuse_unused(self, given: Mapping[str, Any]) -> None:
        """A dimension that would have no effect is most likely a mistake."""
        values = self.complete(given)
        plain = self.standard(values)
        for name, value in self.read(given).items():
            item = self.parameters[name]
            if value and not item.applies(values) and value not in (item.default, plain.get(name)):
                raise refusal(item, value, _NOT_USED)

    def is_custom(self, values: State) -> bool:
        """Whether it is no size of the tables."""
        standard = self.standard(values)
        return not standard or any(
            _differ(values[name], value)
            for name, value in standard.items()
            if self.parameters[name].applies(values) and self.is_fixed(name, value)
        )

    def is_fixed(self, name: str, tabulated: Any) -> bool:
        """False for a dimension that the standard leaves to the designer."""
        return True

    def label(self, values: State) -> Text:
        custom = self.is_custom(values)
        return join("", [self.title(values, custom), CUSTOM if custom else ""])

    def shape(self, values: State) -> Part.Shape:
        """The solids about the z axis, shared between equal parts: do not change them. Raises InputError."""
        return _shape(self, tuple(sorted(values.items())))

    def used(self, values: State) -> Values:
        """The dimensions that apply."""
        return {item.name: values[item.name] for item in self.dimensions if item.applies(values)}

    def _require(self, values: State, items: tuple[Input, ...]) -> None:
        missing = [item for item in items if item.required and item.name not in values and item.applies(values)]
        if missing:
            text = _MISSING.format(kind=self.name, inputs=join(", ", map(input_title, missing)))
            raise InputError(text, *(item.name for item in missing))


@lru_cache(maxsize=32)
def _shape(kind: PartKind, items: tuple[tuple[str, Any], ...]) -> Part.Shape:
    values = dict(items)
    try:
        return kind.build(values)
    except InputError as error:
        name = error.names[0]
        raise refusal(kind.parameters[name], values[name], error.text) from None
    except (Part.OCCError, IndexError) as error:
        raise InputError(_NO_SOLID.format(cause=str(error))) from error


def _differ(value: Any, tabulated: Any) -> bool:
    return value != tabulated if isinstance(tabulated, str) else abs(value - tabulated) > _SAME


def _nearest(offered: list[Any], wanted: Any, usual: Any) -> Any:
    if isinstance(wanted, int | float) and not isinstance(offered[0], str):
        return min(offered, key=lambda option: abs(option - wanted))
    return next(option for option in (wanted, usual, offered[0]) if option in offered)
