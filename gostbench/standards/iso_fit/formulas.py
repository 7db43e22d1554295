"""The definitions, numbered as in section 3 of GOST R 55944-2014. Results of one part take the sheet's prefix."""

from __future__ import annotations

from ...calc.formulas import formula
from ...calc.terms import sqrt


@formula("upper_deviation_um")
def hole_upper(EI: float, IT: float) -> float:
    return EI + IT


@formula("lower_deviation_um")
def hole_lower(ES: float, IT: float) -> float:
    return ES - IT


@formula("upper_deviation_um")
def shaft_upper(ei: float, IT: float) -> float:
    return ei + IT


@formula("lower_deviation_um")
def shaft_lower(es: float, IT: float) -> float:
    return es - IT


@formula("upper_deviation_um")
def upper_with_delta(ES_0: float, Delta: float) -> float:
    return ES_0 + Delta


@formula("upper_deviation_um")
def symmetric_upper(IT: float, rounded: bool) -> float:
    return (IT - 1) / 2 if rounded else IT / 2


@formula("lower_deviation_um")
def symmetric_lower(IT: float, rounded: bool) -> float:
    return -(IT - 1) / 2 if rounded else -IT / 2


@formula("tolerance_um")
def hole_tolerance(ES: float, EI: float) -> float:
    return ES - EI


@formula("tolerance_um")
def shaft_tolerance(es: float, ei: float) -> float:
    return es - ei


def limit_size(D: float, deviation: float) -> float:
    return D + deviation / 1000


@formula("min_clearance_um")
def min_clearance(EI: float, es: float) -> float:
    return EI - es


@formula("max_clearance_um")
def max_clearance(ES: float, ei: float) -> float:
    return ES - ei


@formula("min_interference_um")
def min_interference(ei: float, ES: float) -> float:
    return ei - ES


@formula("max_interference_um")
def max_interference(es: float, EI: float) -> float:
    return es - EI


@formula("mean_clearance_um")
def mean_clearance(S_min: float, S_max: float) -> float:
    return (S_min + S_max) / 2


@formula("fit_tolerance_um")
def fit_tolerance(T_D: float, T_d: float) -> float:
    return T_D + T_d


@formula("clearance_deviation_um")
def clearance_deviation(T_D: float, T_d: float) -> float:
    """Each size is normal and centred, and its tolerance spans six standard deviations."""
    return sqrt(T_D**2 + T_d**2) / 6


@formula("probable_min_clearance_um")
def probable_min_clearance(S_m: float, sigma: float) -> float:
    return S_m - 3 * sigma


@formula("probable_max_clearance_um")
def probable_max_clearance(S_m: float, sigma: float) -> float:
    return S_m + 3 * sigma
