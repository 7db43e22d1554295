"""A steel for each part, and the numbers that can replace its tables: `<part>_<property>`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ....calc.declarations import MATERIALS, Input, Output, State, always
from ....calc.text import Text, join
from ..steels import bolt_steel_names, flange_steel_names
from ..symbols import SYMBOLS as S
from . import sides

PROPERTIES = Text("Properties of the steels", "Свойства материалов")
_TEMPERATURES = tuple(
    f"{part}temperature"
    for part in ("", "flange_", "ring_", "second_flange_", "second_ring_", "bolt_", "cover_", "insert_")
)


class Part(NamedTuple):
    caption: Text
    symbols: Mapping[str, str]  # of the properties that it has
    lenders: tuple[str, ...]  # the parts whose inputs serve, in this order, where its own are not given
    exists: sides.Condition


class _Property(NamedTuple):
    caption: Text
    unit: str
    needed: sides.Condition


def _not_at_20(state: State) -> bool:
    return any(state.get(name, 20) != 20 for name in _TEMPERATURES)


def _has_washers(state: State) -> bool:
    return bool(state.get("washer_thickness")) and state.get("edition") == "2017"


# fmt: off
_PROPERTIES = {
    "allowable_stress_20": _Property(Text("allowable stress at 20 °C", "допускаемое напряжение при 20 °C"), "MPa",
                                     always),
    "allowable_stress": _Property(Text("allowable stress at its temperature",
                                       "допускаемое напряжение при расчётной температуре"), "MPa", _not_at_20),
    "allowable_stress_test": _Property(Text("allowable stress in the test", "допускаемое напряжение при испытании"),
                                       "MPa", sides.has_test),
    "modulus_20": _Property(Text("elastic modulus at 20 °C", "модуль упругости при 20 °C"), "MPa", always),
    "modulus": _Property(Text("elastic modulus at its temperature", "модуль упругости при расчётной температуре"),
                         "MPa", _not_at_20),
    "expansion": _Property(Text("mean expansion from 20 °C", "средний коэффициент линейного расширения от 20 °C"),
                           "1/K", _not_at_20),
    "fatigue_a": _Property(Text("fatigue constant A", "характеристика усталости A"), "MPa", sides.has_cycles),
    "fatigue_b": _Property(Text("fatigue constant B", "характеристика усталости B"), "MPa", sides.has_cycles),
}
_FATIGUE = {"fatigue_a": "A", "fatigue_b": "B"}
_FLANGE = {"allowable_stress_20": S["allowable_20"], "allowable_stress": S["allowable"],
           "allowable_stress_test": S["allowable_test"], "modulus_20": S["E_20"], "modulus": "E",
           "expansion": S["alpha_f"], **_FATIGUE}
_RING = {"allowable_stress_20": S["allowable_r20"], "allowable_stress": S["allowable_r"],
         "allowable_stress_test": S["allowable_r_test"], "modulus_20": S["E_r20"], "modulus": S["E_r"],
         "expansion": S["alpha_r"], **_FATIGUE}
_BOLT = {"allowable_stress_20": S["allowable_b20"], "allowable_stress": S["allowable_b"], "modulus_20": S["E_b20"],
         "modulus": S["E_b"], "expansion": S["alpha_b"], **_FATIGUE}
_COVER = {"modulus_20": S["E_c20"], "modulus": S["E_c"], "expansion": S["alpha_c"]}

PARTS = {
    "flange": Part(Text("Flange", "Фланец"), _FLANGE, (), always),
    "bolt": Part(Text("Bolts", "Болты (шпильки)"), _BOLT, (), always),
    "ring": Part(Text("Loose ring", "Свободное кольцо"), _RING, ("flange",), sides.has_ring),
    "second_flange": Part(sides.SECOND_FLANGE, _FLANGE, ("flange",), sides.has_second_flange),
    "second_ring": Part(Text("Second loose ring", "Второе свободное кольцо"), _RING,
                        ("ring", "second_flange", "flange"), sides.second_is_loose),
    "cover": Part(Text("Cover", "Крышка"), _COVER, ("flange",), sides.has_cover),
    "insert": Part(Text("Insert", "Закладная деталь"), {"expansion": S["alpha_i"]}, ("flange",), sides.has_insert),
    "washer": Part(Text("Washers", "Шайбы"), {"expansion": S["alpha_w"]}, ("flange",), _has_washers),
}
_STEEL_CAPTIONS = {
    "flange": Text("Flange steel", "Материал фланца"),
    "bolt": Text("Bolt steel", "Материал болтов (шпилек)"),
    "ring": Text("Steel of the loose ring", "Материал свободного кольца"),
    "second_flange": Text("Steel of the second flange", "Материал второго фланца"),
    "second_ring": Text("Steel of the second loose ring", "Материал второго свободного кольца"),
    "cover": Text("Steel of the cover", "Материал крышки"),
    "insert": Text("Steel of the insert", "Материал закладной детали"),
    "washer": Text("Steel of the washers", "Материал шайб"),
}
# fmt: on
_A_GRADE = Text("A GOST grade in either alphabet: 20, 09G2S, 40Kh.", "Марка кириллицей или латиницей: 20, 09Г2С, 40Х.")
_BORROWED = Text("If empty, that of the flange.", "Если не задан — как у фланца.")
_REPLACES = Text("Replaces the value for the named steel.", "Заменяет значение для указанной марки стали.")
# No solid expands by a thousandth per kelvin; this catches 12.6 typed for 12.6e-6.
_GREATEST_EXPANSION = 1e-3


def _steel_input(name: str, part: Part) -> Input:
    own = not part.lenders
    suggestions: Callable[[], Sequence[str]] = bolt_steel_names if name == "bolt" else flange_steel_names
    return Input(
        f"{name}_material",
        _STEEL_CAPTIONS[name],
        kind="text",
        suggestions=suggestions,
        applies=part.exists,
        required=own,
        alternatives=(f"{name}_allowable_stress_20", f"{name}_modulus_20") if own else (),
        primary=own,
        group=MATERIALS,
        hint=_A_GRADE if own else _BORROWED,
    )


def _property_input(part_name: str, part: Part, key: str) -> Input:
    name, kind = f"{part_name}_{key}", _PROPERTIES[key]
    return Input(
        name,
        join(": ", [part.caption, kind.caption]),
        part.symbols[key],
        kind.unit,
        above=0,
        at_most=_GREATEST_EXPANSION if key == "expansion" else None,
        applies=lambda state: part.exists(state) and (name in state or kind.needed(state)),
        group=PROPERTIES,
        hint=_REPLACES,
    )


def _property_inputs() -> Iterator[Input]:
    return (_property_input(name, part, key) for name, part in PARTS.items() for key in part.symbols)


def step_of(declared: Input) -> Output:
    """The step by which the report shows where an input that was not given comes from."""
    return Output(f"found_{declared.name}", declared.caption, declared.symbol, declared.unit, public=False)


STEEL_INPUTS = tuple(_steel_input(name, part) for name, part in PARTS.items())
PROPERTY_INPUTS = tuple(_property_inputs())
