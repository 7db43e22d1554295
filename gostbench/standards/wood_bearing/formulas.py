"""Annex E and clause 5.4. Diameters are in mm, and interferences and clearances in µm."""

from __future__ import annotations

from collections.abc import Sequence

from ...calc.formulas import formula
from ...calc.terms import greatest, sqrt, total
from ...calc.text import Text

_SERVICE = {"dW": "ΔW", "dT": "ΔT", "alpha_w": Text("α_w", "α_д"), "alpha_h": Text("α_h", "α_к")}


@formula("wall_thickness")
def wall_thickness(D: float, d: float) -> float:
    return (D - d) / 2


@formula("service_relative_interference", number="2", symbols=_SERVICE)
def relative_interference(K: float, dW: float, alpha_w: float, alpha_h: float, dT: float) -> float:
    return K * dW + (alpha_w - alpha_h) * dT


@formula("service_radial_interference_um", number="1")
def radial_interference(epsilon: float, D: float) -> float:
    return 1000 * epsilon * D / 2


@formula("service_interference_um")
def diametral_interference(delta: float) -> float:
    """Formula (1) is on the radius, and a fit on the diameter."""
    return 2 * delta


@formula("allowed_min_interference_um", Text("Annex E", "приложение Е"), "3")
def least_impregnated_interference(D: float) -> float:
    return 0.004 * D * 1000


@formula("allowed_max_interference_um", Text("Annex E", "приложение Е"), "3")
def greatest_impregnated_interference(D: float) -> float:
    return 0.006 * D * 1000


@formula("oil_min_clearance_um")
def least_oil_clearance(psi_min: float, d: float) -> float:
    return psi_min * d * 1000


@formula("oil_max_clearance_um")
def greatest_oil_clearance(psi_max: float, d: float) -> float:
    return psi_max * d * 1000


@formula("assembled_min_clearance_um")
def assembled_clearance(S_min: float, k: float, N_max: float) -> float:
    return S_min - k * greatest(N_max, 0)


@formula("estimated_press_force")
def estimated_press_force(P_0: float, L: float, L_0: float) -> float:
    return P_0 * L / L_0


@formula("sample_interference_um", symbols={"D_s": Text("D_s", "D_обр"), "D_r": Text("D_r", "D_об")})
def sample_interference(D_s: float, D_r: float) -> float:
    return 1000 * (D_s - D_r)


def _mean(x: Sequence[float], n: float) -> float:
    return total(*x) / n


def _deviation(x: Sequence[float], mean: float, n: float) -> float:
    return sqrt(total(*((one - mean) ** 2 for one in x)) / (n - 1))


def _variation(s: float, mean: float) -> float:
    return 100 * s / mean


_FORCE, _INTERFERENCE = {"x": "P", "mean": "P_m", "s": "s_P"}, {"x": "N", "mean": "N_m", "s": "s_N"}
FORCE_STATISTICS = (
    formula("mean_press_force", symbols=_FORCE)(_mean),
    formula("press_force_standard_deviation", symbols=_FORCE)(_deviation),
    formula("press_force_variation_percent", symbols=_FORCE)(_variation),
)
INTERFERENCE_STATISTICS = (
    formula("mean_interference_um", symbols=_INTERFERENCE)(_mean),
    formula("interference_standard_deviation_um", symbols=_INTERFERENCE)(_deviation),
    formula("interference_variation_percent", symbols=_INTERFERENCE)(_variation),
)
