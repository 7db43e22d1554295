"""What may be changed to make a joint pass, the standard flanges for it, and how tight its bolts may be."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...calc.declarations import Input, State
from ...calc.errors import InputError
from ...calc.reading import refusal
from ...calc.result import Result
from ...calc.text import Text
from ...calc.units import quantity_text, readable
from ...calc.variants import FROM_MODEL, Candidate, Knob, Setting, Sources, lessened, scaled
from . import CHECK
from .bolt_sizes import bolt_sizes
from .catalogue import FACE_TYPES, FAMILIES, FlangeSize, all_sizes
from .declaration.sides import SECOND, has_second_flange

FILTERS = (
    Input("dn", Text("Nominal size", "Номинальный диаметр"), "DN", kind="count", above=0),
    Input(
        "family",
        Text("Flanges of", "Фланцы"),
        kind="choice",
        choices=dict(zip(FAMILIES, (Text("Pipes", "Трубопроводов"), Text("Vessels", "Сосудов")), strict=True)),
    ),
)

# The least pitch of the bolts that leaves room for a spanner, in bolt diameters; as in the closest standard flanges.
_SPANNER_ROOM = 2.1
# A pipe's bore is within this share of that of its standard flange, whatever its wall.
_SAME_BORE = 0.15
# A standard size changes none of these, though a model may show them.
_KEPT = ("counterpart", "fastener_type", "washer_thickness", "insert_thickness")
_COVER = ("cover_thickness", "cover_rim_thickness", "cover_crown_radius")
_OF_THE_SIZE = (
    *(name for name, item in CHECK.inputs.items() if item.measured and name not in (*_KEPT, *_COVER)),
    *(name for name in CHECK.inputs if name.endswith("_override")),
    "bolt_root_area",
    "nominal_pressure",
)

_NO_SUCH_SIZE = Text(
    "the tables hold no flange of this size, type and face; they hold DN {held}",
    "в таблицах нет фланца такого размера, типа и исполнения; в них есть DN {held}",
)
_NO_SUCH_KIND = Text(
    "The tables hold no flange of this flange_type, face_type and family.",
    "В таблицах нет фланцев с такими flange_type, face_type и family.",
)
_TABULATED = Text(
    "The dimensions are those of two flanges {name}, from a public copy of the standard. The gasket is taken to be "
    "{outer}×{inner}×{thickness} mm where it is pressed; compare it with the real one.",
    "Размеры приняты для двух фланцев {name} по общедоступной копии стандарта. Зажатая часть прокладки принята "
    "размером {outer}×{inner}×{thickness} мм; сверьте с действительной.",
)
_LOADS = Text(
    "Assembly load of all bolts: {low} to {high}. Below it: “{below}” is not met; above it: “{above}”.",
    "Усилие затяжки всех болтов: от {low} до {high}. Ниже не выполняется условие «{below}», выше — «{above}».",
)
_TORQUES = Text("Torque on each bolt: {low} to {high}.", "Момент затяжки каждого болта: от {low} до {high}.")
_NO_TORQUES = Text(
    "Annex Л gives {low} for the least load and {high} for the greatest, as its formula and its figure disagree, so "
    "it gives no range of torque. Set torque_coefficient to the nut factor of your fasteners.",
    "Приложение Л даёт {low} для наименьшего усилия и {high} для наибольшего: его формула и график расходятся, "
    "поэтому диапазона моментов из него не следует. Задайте torque_coefficient для своего крепежа.",
)
_SCATTER = Text(
    "Friction scatters the load that a torque gives; the range makes no allowance for that.",
    "Из-за трения усилие при данном моменте имеет разброс; в диапазоне он не учтён.",
)


def knobs(state: State) -> Iterator[Knob]:
    yield from lessened(state, "pressure", "test_pressure", "bending_moment", "axial_force")
    if state["temperature"] > 20:
        yield Knob("temperature", 20.0)
    for factor in (0.25, 4):
        yield from scaled(state, factor, "bolt_preload")
    for name in ("plate_thickness", "ring_thickness", "hub_thickness", "hub_length", "wall_thickness"):
        yield from _thickened(state, name)
    yield from _bolting(state)


def consequences(state: State, sources: Sources, changed: State) -> State:
    """As measured, like flanges stay alike, the grip grows with the plates, and a bolt with its thread."""
    following = {
        SECOND + name: value
        for name, value in changed.items()
        if sources.get(SECOND + name) in FROM_MODEL and state[SECOND + name] == state.get(name)
    }
    if "bolt_size" in changed and sources.get("bolt_diameter") in FROM_MODEL:
        following["bolt_diameter"] = None
    if sources.get("bolt_grip_length") in FROM_MODEL:
        growth = _clamped({**state, **following, **changed}) - _clamped(state)
        following["bolt_grip_length"] = state["bolt_grip_length"] + growth
    return following


def candidates(state: State, sources: Sources) -> Iterator[Candidate]:
    """Joints of two like flanges of the given type, face and size, by rising DN and then PN."""
    faces = {size: _face(size, state) for size in all_sizes(*([state["family"]] if "family" in state else []))}
    kind = state.get("flange_type", "weld_neck")
    sizes = [size for size, face in faces.items() if face and size.flange.flange_type == kind]
    if not sizes:
        raise InputError(_NO_SUCH_KIND, "flange_type", "face_type")
    for size in sorted(_of_this_size(sizes, state), key=lambda size: (size.dn, size.pn)):
        inputs = size.inputs(faces[size], state.get("wall_thickness", 0.0))
        inputs["gasket_thickness"] = state.get("gasket_thickness", inputs["gasket_thickness"])
        inputs["gasket_shape"] = "flat"
        gasket = {name: inputs[f"gasket_{name}_diameter"] for name in ("outer", "inner")}
        warning = _TABULATED.format(name=size.name, **gasket, thickness=inputs["gasket_thickness"])
        choice = {"family": size.family, "flange_type": kind, "dn": size.dn, "pn": float(size.pn)}
        yield Candidate(size.name, dict.fromkeys(_OF_THE_SIZE) | inputs, choice, [warning])


def _thickened(state: State, name: str) -> Iterator[Knob]:
    """Like flanges change together."""
    first, second = state.get(name), state.get(SECOND + name) if has_second_flange(state) else None
    if first and second in (None, first):
        yield Knob(name, 3 * first, twins=(SECOND + name,) if has_second_flange(state) else ())
    else:
        yield from scaled(state, 3, name, SECOND + name)


def _bolting(state: State) -> Iterator[Knob]:
    count, diameter, circle = state["bolt_count"], state["bolt_diameter"], math.pi * state["bolt_circle_diameter"]
    most = min(int(circle / (_SPANNER_ROOM * diameter)), 3 * count)
    if counts := range(count + 4 - count % 4, most + 1, 4):
        yield Knob("bolt_count", options=counts)
    threads = [size.name for size in bolt_sizes() if diameter < size.diameter <= circle / (_SPANNER_ROOM * count)]
    if threads and "bolt_size" in state:
        yield Knob("bolt_size", options=threads[:3])
    methods = list(CHECK.inputs["tightening"].choices)
    if better := methods[methods.index(state["tightening"]) + 1 :]:
        yield Knob("tightening", options=better)


def _clamped(state: State) -> float:
    def of_flange(side: str) -> float:
        def own(name: str) -> float:
            return state.get(side + name) or state.get(name) or 0.0

        is_loose = (state.get(f"{side}flange_type") or state.get("flange_type")) == "loose"
        return own("plate_thickness") + is_loose * own("ring_thickness")

    cover = state.get("cover_rim_thickness") or state.get("cover_thickness") or 0.0
    others = (state.get(name) or 0.0 for name in ("gasket_thickness", "insert_thickness"))
    return of_flange("") + (of_flange(SECOND) if has_second_flange(state) else cover) + sum(others)


def _face(size: FlangeSize, state: State) -> str | None:
    wanted = state.get("face_type")
    return next((face for face in size.faces if wanted in (None, FACE_TYPES[face])), None)


def _of_this_size(sizes: Sequence[FlangeSize], state: State) -> Sequence[FlangeSize]:
    """By `dn`, or else those of the DN whose bore is nearest; all of them where no size is given."""
    wall = state.get("wall_thickness", 0.0)
    name = next((name for name in ("dn", "bore_diameter", "inner_diameter") if name in state), None)
    if name is None:
        return sizes

    def misfit(size: FlangeSize) -> float:
        flange = size.flange
        if name == "dn":
            return 0.0 if size.dn == state[name] else math.inf
        on_a_pipe = name == "inner_diameter" and flange.pipe_outer_diameter
        bore = flange.pipe_outer_diameter - 2 * (flange.wall_thickness or wall) if on_a_pipe else flange.bore_diameter
        return abs(state[name] - bore) / abs(bore or 1)

    outer = state.get("outer_diameter", 0.0)
    nearest = min(sizes, key=lambda size: (round(misfit(size), 2), abs(size.flange.outer_diameter - outer)))
    if misfit(nearest) > _SAME_BORE:
        held = ", ".join(map(str, sorted({size.dn for size in sizes})))
        raise refusal(CHECK.inputs.get(name, FILTERS[0]), state[name], _NO_SUCH_SIZE.format(held=held))
    # A flange that is there already tells whether it is on a pipe or on a shell.
    return [
        size for size in sizes if size.dn == nearest.dn and (name == "dn" or not outer or size.family == nearest.family)
    ]


def _preload_reach(result: Result) -> tuple[float, float]:
    # The required load stresses the bolts to at least 0.4 of the nominal allowable, and no limit is above 3 times it.
    required = result.values["required_bolt_load"]
    return float(f"{required / 2:.3g}"), float(f"{10 * required:.3g}")


def _describe_preload(least: Result, greatest: Result) -> list[Text]:
    ends = (least, greatest)
    low, high = (quantity_text(*readable(end.inputs["bolt_preload"], "N")) for end in ends)
    below, above = (end.governing.declaration.caption if end.governing else "" for end in ends)
    loads = _LOADS.format(low=low, high=high, below=below, above=above)
    # Rounded into the range, to tenths of a newton-metre.
    torques = (math.ceil(least.values["tightening_torque"] / 100), greatest.values["tightening_torque"] // 100)
    low, high = (quantity_text(torque / 10, "N*m") for torque in torques)
    if torques[0] > torques[1]:
        return [loads, _NO_TORQUES.format(low=low, high=high)]
    return [loads, _TORQUES.format(low=low, high=high), _SCATTER]


WINDOW = Setting(
    "bolt_preload",
    Text("Tightening between leaking and overload", "Диапазон затяжки между разгерметизацией и перегрузкой"),
    Text(
        "No single assembly load keeps the joint both tight and within its limits in all load cases. "
        "Unless bolt_preload is set, the verdict does not ask for one: the standard tightens each case on its own.",
        "Нет такого усилия затяжки, при котором соединение во всех расчётных случаях и герметично, и прочно. "
        "Если bolt_preload не задан, заключение этого не требует: по стандарту у каждого случая своя затяжка.",
    ),
    _preload_reach,
    _describe_preload,
)
