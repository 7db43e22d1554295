"""The criteria. Those of a flange exist again for the second."""

from __future__ import annotations

from dataclasses import replace

from ....calc.declarations import Criterion
from ....calc.text import Text, join
from ..symbols import STAGE_SYMBOLS, STAGES, Stage, annex
from ..symbols import SYMBOLS as S
from .sides import SECOND, second_caption

_STAGE_CAPTIONS = {"assembly": Text("at assembly", "при затяжке"), "working": Text("in service", "в рабочих условиях")}
HUB_LIMIT, NECK_LIMIT = "[σ]_S1", "[σ]_S0"
PLATE_LIMIT, RING_LIMIT = Text("[σ]_plate", "[σ]_тар"), Text("[σ]_ring", "[σ]_кол")
WALL_STRESS = Text("σ_wall", "σ_ст")
PLATE_RATIO, HUB_SLOPE = Text("k_h", "k_h"), Text("i", "i")


def in_stage(caption: Text, stage: Stage) -> Text:
    return join(" ", [caption, _STAGE_CAPTIONS[stage]])


def _strength(name: str, caption: Text, symbol: str, limit: str, *clauses: str) -> list[Criterion]:
    return [
        Criterion(f"{name}_{stage}", in_stage(caption, stage), STAGE_SYMBOLS[stage][symbol], "<=", limit, "MPa", clause)
        for stage, clause in zip(STAGES, clauses, strict=True)
    ]


def _fatigue(name: str, caption: Text) -> Criterion:
    return Criterion(name, caption, "U", "<=", "1", clause="10 (92)")


# fmt: off
_BOLT_STRENGTH = Text("Bolt strength", "Прочность болтов (шпилек)")
_OF_THE_JOINT = (
    Criterion("bolt_strength_assembly", in_stage(_BOLT_STRENGTH, "assembly"), S["sigma_b1"], "<=", S["limit_ba"], "MPa",
              "7 (21)"),
    Criterion("bolt_strength_working", in_stage(_BOLT_STRENGTH, "working"), S["sigma_b2"], "<=", S["limit_bw"], "MPa",
              "7 (22)"),
    Criterion("gasket_strength", Text("Gasket strength", "Прочность прокладки"), "q", "<=", "[q]", "MPa", "7 (23)"),
    Criterion("preload_sufficient", Text("Bolt load needed for tightness", "Усилие затяжки, нужное для герметичности"),
              S["P_req"], "<=", S["P_set"], "N", "6 (17)", beyond=True),
    _fatigue("bolt_fatigue", Text("Fatigue of the bolts", "Малоцикловая прочность болтов (шпилек)")),
    Criterion("fatigue_temperature_valid", Text("Temperature for the fatigue curve", "Температура кривой усталости"),
              "t", "<=", "t_max", "degC", "10", scope=True),
)
_OF_A_FLANGE = (
    *_strength("hub_strength", Text("Hub strength", "Прочность втулки у тарелки"), "sigma_hub", HUB_LIMIT,
               "8.5 (43), (47)", "8.5 (44), (48)"),
    *_strength("neck_strength", Text("Neck strength", "Прочность втулки у обечайки"), "sigma_neck", NECK_LIMIT,
               "8.5 (45)", "8.5 (46)"),
    Criterion("wall_membrane_strength", Text("Membrane strength of the wall", "Прочность стенки по мембранным "
              "напряжениям"), WALL_STRESS, "<=", S["allowable"], "MPa", "8.5 (53)"),
    *_strength("plate_strength", Text("Plate strength", "Прочность тарелки"), "sigma_plate", PLATE_LIMIT,
               "8.5 (54)", "8.5 (55)"),
    *_strength("ring_strength", Text("Ring strength", "Прочность свободного кольца"), "sigma_r", RING_LIMIT,
               "8.5 (56)", "8.5 (57)"),
    Criterion("flange_stiffness", Text("Rotation of the flange", "Угол поворота фланца"), "Θ", "<=", "Θ_lim", "deg",
              "9 (58)"),
    Criterion("ring_stiffness", Text("Rotation of the ring", "Угол поворота свободного кольца"), S["Theta_r"], "<=",
              Text("Θ_r,lim", "Θ_к,lim"), "deg", "9 (59)"),
    _fatigue("flange_fatigue", Text("Fatigue of the flange", "Малоцикловая прочность фланца")),
    _fatigue("ring_fatigue", Text("Fatigue of the ring", "Малоцикловая прочность свободного кольца")),
    Criterion("diameter_ratio_valid", Text("Outer over inner diameter", "Отношение наружного диаметра к внутреннему"),
              "K", "<=", "5", clause="4.2 (1)", scope=True),
    Criterion("plate_thickness_valid", Text("Thickness over width of the plate", "Отношение толщины тарелки к её "
              "ширине"), PLATE_RATIO, ">=", Text("0.25", "0,25"), clause="4.2 (2)", scope=True),
    Criterion("hub_slope_valid", Text("Slope of the hub", "Уклон втулки"), HUB_SLOPE, "<=", Text("0.4", "0,4"),
              clause="4.2 (3)", scope=True),
    Criterion("hub_ratio_valid", Text("Ratio of the hub's thicknesses", "Отношение толщин втулки"), "β", "<=", "5",
              clause=annex("К"), scope=True),
    Criterion("hub_cylinder_valid", Text("Cylindrical end of the hub", "Цилиндрический участок втулки"), S["l_cyl"],
              ">=", Text("l_cyl^min", "l_ц^min"), "mm", "4.2", scope=True),
)
# fmt: on

CRITERIA = (
    *_OF_THE_JOINT,
    *_OF_A_FLANGE,
    *(replace(item, name=SECOND + item.name, caption=second_caption(item.caption)) for item in _OF_A_FLANGE),
)
