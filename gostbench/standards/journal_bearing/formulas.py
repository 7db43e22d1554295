"""The procedure of part 1, and the viscosity of clause 7.

Arguments are in the declared units (mm, N, MPa, l/min), so powers of ten appear where the standard has none.
"""

from __future__ import annotations

from ...calc.formulas import formula
from ...calc.terms import exp, greatest, least, ln, pi, sqrt

GREATEST_ECCENTRICITY = 0.975  # the tables' last row
GREATEST_RELATIVE_CLEARANCE = 0.02


@formula("clearance")
def mean_clearance(C_min: float, C_max: float) -> float:
    return (C_min + C_max) / 2000


@formula("relative_clearance")
def relative_clearance(C: float, D: float) -> float:
    return C / D


@formula("hydrodynamic_speed")
def hydrodynamic_speed(N_J: float, N_B: float, N_F: float) -> float:
    return abs(N_J + N_B - 2 * N_F)


@formula("angular_speed")
def angular_speed(N_h: float) -> float:
    return pi * N_h / 30


@formula("shear_speed")
def shear_speed(N_h: float, N_J: float, N_B: float) -> float:
    """The standard has N_h alone, which understates the shear of surfaces that turn against each other."""
    return pi * greatest(N_h, abs(N_J - N_B)) / 30


@formula("sliding_speed")
def sliding_speed(omega_f: float, D: float) -> float:
    return omega_f * D / 2000


@formula("recommended_relative_clearance")
def recommended_clearance(U: float) -> float:
    return 0.0008 * U**0.25


@formula("carrying_width")
def carrying_width(B: float, b_G: float) -> float:
    return B - b_G


@formula("width_ratio")
def width_ratio(B: float, D: float) -> float:
    return B / D


@formula("width_ratio", beyond=True)
def land_ratio(B_c: float, D: float) -> float:
    return B_c / (2 * D)


@formula("specific_load")
def specific_load(F: float, B: float, D: float) -> float:
    return F / (B * D)


@formula("specific_load", beyond=True)
def specific_load_on_lands(F: float, B_c: float, D: float) -> float:
    return F / (B_c * D)


@formula("effective_relative_clearance")
def effective_clearance(psi_20: float, alpha_B: float, alpha_J: float, T_eff: float) -> float:
    return psi_20 + (alpha_B - alpha_J) * (T_eff - 20)


@formula("temperature_share")
def temperature_share(T_eff: float) -> float:
    """0 at 40 °C and 1 at 100 °C, on the scale of the logarithm of absolute temperature."""
    return ln((T_eff + 273.15) / 313.15) / ln(373.15 / 313.15)


@formula("kinematic_viscosity")
def walther_viscosity(s: float, nu_40: float, nu_100: float) -> float:
    return exp(ln(nu_40 + 0.7) ** (1 - s) * ln(nu_100 + 0.7) ** s) - 0.7


@formula("effective_viscosity")
def dynamic_viscosity(nu: float, rho: float) -> float:
    return nu * rho / 1e6


@formula("sommerfeld_number")
def sommerfeld_number(p: float, psi_eff: float, eta_eff: float, omega_h: float) -> float:
    return 1e6 * p * psi_eff**2 / (eta_eff * omega_h)


@formula("min_film_thickness_um")
def film_thickness(D: float, psi_eff: float, epsilon: float) -> float:
    return 1000 * D * psi_eff * (1 - epsilon) / 2


@formula("reynolds_number")
def reynolds_number(rho: float, U: float, psi_eff: float, D: float, eta_eff: float) -> float:
    return rho * U * psi_eff * D / (2000 * eta_eff)


@formula("critical_reynolds_number")
def critical_reynolds_number(psi_eff: float) -> float:
    return 41.3 / sqrt(psi_eff)


@formula("side_flow", symbols={"Q_3": "Q_3^*"})
def side_flow(D: float, psi_eff: float, omega_h: float, Q_3: float, two_lands: bool) -> float:
    flow = 60 * D**3 * psi_eff * omega_h * Q_3 / 1e6
    return 2 * flow if two_lands else flow


@formula("feed_flow", symbols={"Q_p": "Q_p^*"})
def feed_flow(D: float, psi_eff: float, p_en: float, Q_p: float, eta_eff: float) -> float:
    return 60 * D**3 * psi_eff**3 * p_en * Q_p / eta_eff


@formula("oil_flow")
def oil_flow(Q_3: float, Q_p: float) -> float:
    return Q_3 + Q_p


@formula("cooling_area")
def area_inside_machine(D: float, B: float) -> float:
    return 15 * D * B


@formula("heat_transfer")
def heat_transfer_in_wind(v: float) -> float:
    return 7 + 12 * sqrt(v)


@formula("bearing_temperature")
def convection_temperature(T_amb: float, P_f: float, k_A: float, A: float) -> float:
    return T_amb + 1e6 * P_f / (k_A * A)


@formula("bearing_temperature")
def outlet_temperature(T_en: float, P_f: float, c_V: float, Q: float) -> float:
    return T_en + 60000 * P_f / (c_V * Q)


@formula("mean_temperature")
def mean_temperature(T_en: float, T_B: float) -> float:
    return (T_en + T_B) / 2


@formula("limit_eccentricity")
def limit_eccentricity(h_lim: float, psi_eff: float, D: float) -> float:
    return least(1 - 2 * h_lim / (1000 * psi_eff * D), GREATEST_ECCENTRICITY)


@formula("minimum_speed")
def minimum_speed(N_h: float, So: float, So_u: float) -> float:
    return N_h * So / So_u
