"""Clause 9: a flange that turns too far unloads its gasket and leaks."""

from __future__ import annotations

import math

from ...calc.terms import greatest, least, pi
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .joint import Joint, Side
from .load_cases import LoadCase
from .materials import Material
from .stresses import Bending
from .symbols import SYMBOLS, formula, variant

_FLAT_LIMIT = 0.013  # rad
_PRINTED_RING_LIMIT = math.degrees(0.002)
_OF_A_FLAT_FLANGE = Text("for a flat flange or a collar", "для плоского фланца или бурта")
_ABOVE_THE_PRINTED = Text(
    "A loose ring turns by more than the 0.002 rad printed in the 2007 text. That is taken for a misprint of 0.02 rad; "
    "to hold to it, set ring_allowable_rotation = 0.114592.",
    "Свободное кольцо поворачивается больше чем на 0,002 рад, напечатанные в тексте 2007 года. Это принято за опечатку "
    "вместо 0,02 рад; чтобы следовать тексту, задайте ring_allowable_rotation = 0,114592.",
)


@formula("flange_rotation", number="58")
def rotation(M_fw: float, y_f: float, E_20: float, E: float, pi_: float = pi) -> float:
    return M_fw * y_f * (E_20 / E) * (180 / pi_)


@formula("allowable_rotation")
def weld_neck_allowance(D: float) -> float:
    return least(greatest(0.006 + 0.007 * ((D - 400) / 1600), 0.006), 0.013)


@formula("flange_rotation_limit", number="58")
def flange_limit(K_Theta: float, limit_Theta: float, pi_: float = pi) -> float:
    return K_Theta * limit_Theta * (180 / pi_)


@formula("ring_rotation_limit", number="59")
def ring_limit(K_Theta: float, limit_Theta_r: float) -> float:
    return K_Theta * limit_Theta_r


ring_rotation = variant(
    rotation,
    result="ring_rotation",
    number="59",
    M_fw=SYMBOLS["M_rw"],
    y_f=SYMBOLS["y_r"],
    E_20=SYMBOLS["E_r20"],
    E=SYMBOLS["E_r"],
)
cold_rotation = variant(rotation, E=SYMBOLS["E_20"])
cold_ring_rotation = variant(ring_rotation, E=SYMBOLS["E_r20"])


def check_rotation(sheet: Worksheet, joint: Joint, side: Side, case: LoadCase, working: Bending) -> None:
    factor = sheet.state("rotation_factor", case.rotation_factor)
    turn = sheet.compute(
        cold_rotation if case.is_test else rotation,
        working.moment,
        side.constants.compliance,
        *_moduli(side.material, case),
    )
    if side.flange.flange_type == "weld_neck":
        allowance = sheet.compute(weld_neck_allowance, side.flange.inner_diameter)
    else:
        allowance = sheet.state("allowable_rotation", _FLAT_LIMIT, _OF_A_FLAT_FLANGE)
    sheet.require("flange_stiffness", abs(turn), sheet.compute(flange_limit, factor, allowance))

    if (ring := side.constants.ring) and side.ring_material:
        chosen = cold_ring_rotation if case.is_test else ring_rotation
        turn = sheet.compute(chosen, working.ring_moment, ring.compliance, *_moduli(side.ring_material, case))
        limit = sheet.compute(ring_limit, factor, sheet.need("ring_allowable_rotation"))
        holds = sheet.require("ring_stiffness", abs(turn), limit).passed
        if holds and joint.edition == "2007" and abs(turn) > ring_limit(factor, _PRINTED_RING_LIMIT):
            sheet.warn(_ABOVE_THE_PRINTED)


def _moduli(material: Material, case: LoadCase) -> tuple[float, float]:
    return material.modulus_20, material.modulus_20 if case.is_test else material.modulus
