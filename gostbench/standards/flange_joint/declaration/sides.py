"""What is declared for the first flange exists again for the second; and which parts a joint has."""

from __future__ import annotations

from collections.abc import Callable

from ....calc.declarations import State
from ....calc.text import Text, join

SECOND = "second_"
SIDE_NAMES = Text("first flange", "первый фланец"), Text("second flange", "второй фланец")
SECOND_FLANGE = Text("Second flange", "Второй фланец")
Condition = Callable[[State], bool]


def second_caption(caption: Text) -> Text:
    return join(", ", [caption, SIDE_NAMES[1]])


def has_second_flange(state: State) -> bool:
    return state.get("counterpart", "flange") == "flange"


def has_cover(state: State) -> bool:
    return not has_second_flange(state)


def has_insert(state: State) -> bool:
    return bool(state.get("insert_thickness"))


def has_test(state: State) -> bool:
    return "test_pressure" in state


def has_cycles(state: State) -> bool:
    return bool(state.get("assembly_cycles") or state.get("operating_cycles"))


def first_is_loose(state: State) -> bool:
    return state.get("flange_type") == "loose"


def second_is_loose(state: State) -> bool:
    return has_second_flange(state) and state.get("second_flange_type", state.get("flange_type")) == "loose"


def has_ring(state: State) -> bool:
    return first_is_loose(state) or second_is_loose(state)
