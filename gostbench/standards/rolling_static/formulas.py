"""Clauses 5 to 9 and Annex A."""

from __future__ import annotations

from collections.abc import Callable

from ...calc.formulas import Arguments, Formula, formula
from ...calc.terms import cos, cot, greatest, least, sin, sqrt, tan
from ...calc.text import Text

_TABULATED = {"f_tab": Text("f_0,tab", "f_0,табл"), "C_tab": Text("C_0,tab", "C_0,табл")}
_ONE = {"C_one": "C_0,1"}


def _radial_and_thrust(result: str) -> Callable[[Callable[Arguments, float]], dict[bool, Formula[Arguments]]]:
    """By whether the bearing is a thrust one, whose rating and load have other symbols."""
    return lambda function: {
        thrust: formula(result, symbols={**_TABULATED, "C_0": f"C_0{letter}", "P_0": f"P_0{letter}"})(function)
        for thrust, letter in ((False, "r"), (True, "a"))
    }


@formula("diameter_ratio")
def diameter_ratio(D_w: float, alpha: float, D_pw: float) -> float:
    return D_w * cos(alpha) / D_pw


@formula("rating_factor", "5.1.1, 6.1", symbols=_TABULATED, beyond=True)
def reduced_factor(f_tab: float, f_0_H: float) -> float:
    return least(f_tab, f_0_H)


@formula("groove_reduction_factor", symbols=_TABULATED)
def groove_reduction(f_0: float, f_tab: float) -> float:
    return f_0 / f_tab


@formula("single_bearing_rating", "5.1.1", "1")
def radial_ball_rating(f_0: float, i: float, Z: float, D_w: float, alpha: float) -> float:
    return f_0 * i * Z * D_w**2 * cos(alpha)


@formula("single_bearing_rating", "6.1", "4")
def thrust_ball_rating(f_0: float, Z: float, D_w: float, alpha: float) -> float:
    return f_0 * Z * D_w**2 * sin(alpha)


@formula("rating_factor", "7.1.1", "7")
def radial_roller_factor(gamma: float) -> float:
    return 44 * (1 - gamma)


@formula("single_bearing_rating", "7.1.1", "7")
def radial_roller_rating(f_0: float, i: float, Z: float, L_we: float, D_w: float, alpha: float) -> float:
    return f_0 * i * Z * L_we * D_w * cos(alpha)


@formula("rating_factor", "8.1.1", "11")
def thrust_roller_factor(gamma: float) -> float:
    return 220 * (1 - gamma)


@formula("single_bearing_rating", "8.1.1", "11")
def thrust_roller_rating(f_0: float, Z: float, L_we: float, D_w: float, alpha: float) -> float:
    return f_0 * Z * L_we * D_w * sin(alpha)


@formula("single_bearing_rating", "8.1.1", "11", symbols={"L_sum": "ΣL_we"})
def unequal_roller_rating(f_0: float, L_sum: float, D_w: float, alpha: float) -> float:
    return f_0 * L_sum * D_w * sin(alpha)


def _set_rating(n: float, C_one: float) -> float:
    return n * C_one


radial_ball_set = formula("static_load_rating", "5.1.2", symbol="C_0r", symbols=_ONE)(_set_rating)
thrust_ball_set = formula("static_load_rating", "6.1", symbol="C_0a", symbols=_ONE)(_set_rating)
radial_roller_set = formula("static_load_rating", "7.1.2", symbol="C_0r", symbols=_ONE)(_set_rating)
thrust_roller_set = formula("static_load_rating", "8.1.2", symbol="C_0a", symbols=_ONE)(_set_rating)


@formula("axial_load_factor")
def inclined_axial_factor(k_Y: float, alpha: float) -> float:
    return k_Y * cot(alpha)


def _radial_load(X_0: float, F_r: float, Y_0: float, F_a: float) -> float:
    return greatest(X_0 * F_r + Y_0 * F_a, F_r)


def _pure_radial_load(F_r: float) -> float:
    return F_r


def _thrust_load(F_r: float, alpha: float, F_a: float) -> float:
    return 2.3 * F_r * tan(alpha) + F_a


def _pure_thrust_load(F_a: float) -> float:
    return F_a


radial_ball_load = formula("equivalent_load", "5.2.1", "2, 3", symbol="P_0r")(_radial_load)
thrust_ball_load = formula("equivalent_load", "6.2", "5", symbol="P_0a")(_thrust_load)
pure_thrust_ball_load = formula("equivalent_load", "6.2", "6", symbol="P_0a")(_pure_thrust_load)
radial_roller_load = formula("equivalent_load", "7.2.1", "8, 9", symbol="P_0r")(_radial_load)
pure_radial_roller_load = formula("equivalent_load", "7.2.1", "10", symbol="P_0r")(_pure_radial_load)
thrust_roller_load = formula("equivalent_load", "8.2.1", "12", symbol="P_0a")(_thrust_load)
pure_thrust_roller_load = formula("equivalent_load", "8.2.1", "13", symbol="P_0a")(_pure_thrust_load)


@formula("load_ratio_limit")
def load_ratio_limit(alpha: float) -> float:
    return 0.44 * cot(alpha)


@formula("extended_load_ratio_limit")
def extended_load_ratio_limit(alpha: float) -> float:
    return 0.67 * cot(alpha)


@formula("static_safety_factor", "9.1", "14")
def radial_safety(C_0r: float, P_0r: float) -> float:
    return C_0r / P_0r


@formula("static_safety_factor", "9.1", "15")
def thrust_safety(C_0a: float, P_0a: float) -> float:
    return C_0a / P_0a


@formula("permissible_axial_load")
def permissible_axial_load(k_a: float, C_0r: float) -> float:
    return k_a * C_0r


@formula("permissible_axial_load", symbols=_ONE)
def permissible_axial_load_of_pair(k_a: float, C_one: float) -> float:
    """One bearing of a pair takes the whole axial load."""
    return k_a * C_one


@_radial_and_thrust("unreduced_rating")
def unreduced_rating(C_0: float, k_r: float) -> float:
    return C_0 / k_r


@formula("adjusted_axial_rating", number=Text("A.1", "А.1"), symbol="C_0ar", symbols=_TABULATED)
def angular_with_radial_grooves(C_tab: float, Y_0: float) -> float:
    return C_tab / Y_0


@formula("adjusted_axial_rating", number=Text("A.2", "А.2"), symbol="C_0aa", symbols=_TABULATED)
def thrust_with_radial_grooves(C_tab: float) -> float:
    return 1.43 * C_tab


@formula("adjusted_axial_rating", number=Text("A.3", "А.3"), symbol="C_0ar", symbols=_TABULATED)
def angular_with_thrust_grooves(C_tab: float, Y_0: float) -> float:
    return 0.7 * C_tab / Y_0


@formula("adjusted_axial_rating", number=Text("A.4", "А.4"), symbol="C_0aa", symbols=_TABULATED)
def thrust_with_thrust_grooves(C_tab: float) -> float:
    return C_tab


@_radial_and_thrust("hertz_load_rating")
def hertz_rating(C_0: float, f_0_H: float, f_0: float) -> float:
    return C_0 * f_0_H / f_0


@_radial_and_thrust("estimated_contact_stress")
def ball_contact_stress(sigma_0: float, P_0: float, C_0_H: float) -> float:
    return sigma_0 * (P_0 / C_0_H) ** (1 / 3)


@_radial_and_thrust("estimated_contact_stress")
def roller_contact_stress(P_0: float, C_0: float) -> float:
    return 4000 * sqrt(P_0 / C_0)
