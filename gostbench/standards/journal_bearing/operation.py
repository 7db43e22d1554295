"""The bearing's state at one clearance: film, friction and flow at an assumed temperature, and their heat balance."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...calc.formulas import Arguments, Formula
from ...calc.tables import Certainty
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from . import formulas, friction
from .bearing import Bearing
from .clearance import Clearance
from .cooling import HOTTEST, Cooling
from .curve import FilmState
from .feed import flow_parameter
from .oil import Oil
from .readings import record_readings

_FILM, _FRICTION = Text("Oil film", "Смазочный слой"), Text("Friction", "Трение")
_FLOW, _HEAT = Text("Oil flow", "Расход масла"), Text("Heat balance", "Тепловой баланс")
_GIVEN = Text("given", "задана")
_BALANCED = Text("found by iteration; the heat balance below returns it", "найдена итерациями по тепловому балансу")
_UNBALANCED = Text("the highest that is tried; there is no balance", "наибольшая из рассмотренных; баланса нет")


class Scratch(Worksheet):
    """A sheet that keeps no steps, for the trials of an iteration and for figures that are quoted only in part."""

    def __init__(self, sheet: Worksheet) -> None:
        super().__init__(sheet.check, sheet.given, {})

    def section(self, title: str, **settings: Any) -> Worksheet:
        return self

    def compute(self, formula: Formula[Arguments], *args: Arguments.args, **kwargs: Arguments.kwargs) -> float:
        return formula.function(*args, **kwargs)

    def look_up(self, name: str, value: float, table: str, row: str, certainty: Certainty = Certainty.PRINTED) -> float:
        return value

    def state(self, name: str, value: Any, remark: str = "") -> Any:
        return value


class Design(NamedTuple):
    bearing: Bearing
    oil: Oil
    cooling: Cooling
    clearance: Clearance


class Operation(NamedTuple):
    relative_clearance: float  # the effective one
    viscosity: float
    sommerfeld: float
    eccentricity: float
    film_thickness: float
    oil_flow: float
    bearing_temperature: float
    calculated_temperature: float  # the effective one that the heat balance returns
    balanced: bool = True


def operate(sheet: Worksheet, design: Design) -> Operation:
    """The state in thermal balance; where there is none, that at the highest temperature tried."""
    clearance, diameter = design.clearance, design.bearing.diameter
    cold_clearance = sheet.compute(formulas.relative_clearance, clearance.value, diameter)
    if round(cold_clearance, 12) > formulas.GREATEST_RELATIVE_CLEARANCE:
        reason = Text(
            "a clearance of {0} mm is more than the 2 % of bearing_diameter that is allowed, {1} mm",
            "зазор {0} мм больше допускаемых 2 % от bearing_diameter, {1} мм",
        )
        sheet.refuse(clearance.source, reason.format(clearance.value, formulas.GREATEST_RELATIVE_CLEARANCE * diameter))
    scratch = Scratch(sheet)
    balance = design.cooling.balance(lambda assumed: _state(scratch, design, assumed).calculated_temperature)
    remark = _GIVEN if design.cooling.kind == "fixed" else _UNBALANCED if balance is None else _BALANCED
    temperature = HOTTEST if balance is None else balance
    sheet.section(_FILM).state("effective_temperature", temperature, remark)
    return _state(sheet, design, temperature)._replace(balanced=balance is not None)


def _state(sheet: Worksheet, design: Design, temperature: float) -> Operation:
    bearing, oil, cooling, _ = design
    section = sheet.section(_FILM)
    psi = _effective_clearance(section, design, temperature)
    eta = oil.viscosity(section, temperature)
    sommerfeld = section.compute(formulas.sommerfeld_number, bearing.specific_load, psi, eta, bearing.angular_speed)
    film = bearing.curve.at(sommerfeld)
    if not isinstance(sheet, Scratch):
        record_readings(section, bearing, film)
    thickness = section.compute(formulas.film_thickness, bearing.diameter, psi, film.eccentricity)
    power = _friction_power(sheet.section(_FRICTION), design, film, psi, eta)
    flow = _oil_flow(sheet.section(_FLOW), bearing, film, psi, eta)
    temperatures = cooling.temperatures(sheet.section(_HEAT), power, flow)
    return Operation(psi, eta, sommerfeld, film.eccentricity, thickness, flow, *temperatures)


def _effective_clearance(sheet: Worksheet, design: Design, temperature: float) -> float:
    cold = formulas.relative_clearance(design.clearance.value, design.bearing.diameter)
    sleeve, shaft = sheet.need("sleeve_expansion"), sheet.need("shaft_expansion")
    psi = sheet.compute(formulas.effective_clearance, cold, sleeve, shaft, temperature)
    if psi <= 0:
        reason = Text(
            "the clearance of {0} mm closes at {1:.0f} °C, so the bearing seizes; it must be larger, or "
            "shaft_expansion nearer to sleeve_expansion",
            "зазор {0} мм исчезает при {1:.0f} °C, и подшипник заклинивает; нужен больший зазор или более близкие "
            "shaft_expansion и sleeve_expansion",
        )
        sheet.refuse(design.clearance.source, reason.format(design.clearance.value, 20 + cold / (shaft - sleeve)))
    return psi


def _friction_power(sheet: Worksheet, design: Design, film: FilmState, psi: float, eta: float) -> float:
    bearing = design.bearing
    force = sheet.compute(
        friction.force,
        c=_shear_factor(sheet, design, film, psi, eta),
        eta_eff=eta,
        omega_f=bearing.shear_speed,
        B=bearing.width,
        D=bearing.diameter,
        psi_eff=psi,
        F=bearing.load,
        epsilon=film.eccentricity,
        beta=film.attitude_angle,
        omega_h=bearing.angular_speed,
    )
    sheet.compute(friction.relative_coefficient, sheet.compute(friction.coefficient, force, bearing.load), psi)
    sheet.compute(friction.torque, force, bearing.diameter)
    return sheet.compute(friction.power, force, bearing.sliding_speed)


def _shear_factor(sheet: Worksheet, design: Design, film: FilmState, psi: float, eta: float) -> float:
    bearing, eps = design.bearing, film.eccentricity
    diameter, width, feed = bearing.diameter, bearing.width, bearing.feed
    if not bearing.full_film:
        return sheet.compute(friction.shear_in_loaded_zone, film.loaded_share, eps, bearing.carrying_width, width)
    if not (feed.pockets or feed.groove):
        return sheet.compute(friction.shear_in_full_film, eps)
    if feed.groove:
        sheet.state("groove_arc", feed.groove.arc)
    reliefs = [0.0, 0.0]
    for index, (recess, of) in enumerate(((feed.pockets, friction.POCKET), (feed.groove, friction.GROOVE))):
        if recess:
            size, arc, depth = recess
            reynolds = sheet.compute(of.reynolds_number, design.oil.density, bearing.shear_speed, depth, diameter, eta)
            drag = sheet.compute(of.drag, arc, reynolds)
            reliefs[index] = sheet.compute(of.relief, size, width, arc, eps, psi, diameter, drag, depth)
    return sheet.compute(friction.shear_with_recesses, eps, *reliefs)


def _oil_flow(sheet: Worksheet, bearing: Bearing, film: FilmState, psi: float, eta: float) -> float:
    diameter, feed = bearing.diameter, bearing.feed
    two_lands = bool(feed.parting_width)
    side = sheet.compute(formulas.side_flow, diameter, psi, bearing.angular_speed, film.side_flow, two_lands)
    parameter = flow_parameter(sheet, feed, film.eccentricity, diameter, bearing.width)
    fed = sheet.compute(formulas.feed_flow, diameter, psi, feed.pressure, parameter, eta)
    return sheet.compute(formulas.oil_flow, side, fed)
