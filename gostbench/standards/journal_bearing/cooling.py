"""The one path that carries off the heat, and the search for the temperature at which it balances the friction."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from ...calc.tables import Certainty
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from . import formulas
from .outputs import ISO_PART_1
from .roots import falling_root

HOTTEST = 200.0
_STEP = 5.0
_TOLERANCE = 1e-6
_CALM_AIR_SPEED, _CALM_AIR_TRANSFER = 1.2, 20.0

_TEMPERATURE_IGNORED = Text(
    "operating_temperature is not used, as the heat balance gives the temperature. To use it, set cooling = fixed.",
    "operating_temperature не используется: температуру даёт тепловой баланс. Чтобы её задать, нужно cooling = fixed.",
)
_SMALL_AREA = Text(
    "housing_area = {0} mm² is less than the bore's own surface. A figure in m² needs its unit, as in “0.1 m2”.",
    "housing_area = {0} мм² меньше поверхности самого отверстия. Площадь в м² задают с единицей, например «0,1 м2».",
)
_NO_FEED_PRESSURE = Text(
    "Cooling by oil flow presumes that cooled oil is supplied as fast as the film drives it out, though feed_pressure "
    "is 0.",
    "Теплоотвод потоком масла предполагает, что охлаждённое масло подаётся в том количестве, в каком вытекает из слоя, "
    "хотя feed_pressure равно 0.",
)


class Cooling(NamedTuple):
    kind: str
    coldest: float  # the ambient, inlet or operating temperature
    heat_transfer: float = 0.0
    area: float = 0.0
    heat_capacity: float = 0.0

    def temperatures(self, sheet: Worksheet, power: float, flow: float) -> tuple[float, float]:
        """That of the bearing, and the effective one of the film that follows from it."""
        if self.kind == "oil":
            outlet = sheet.compute(formulas.outlet_temperature, self.coldest, power, self.heat_capacity, flow)
            return outlet, sheet.compute(formulas.mean_temperature, self.coldest, outlet)
        if self.kind == "convection":
            bearing = sheet.compute(formulas.convection_temperature, self.coldest, power, self.heat_transfer, self.area)
        else:
            bearing = sheet.state("bearing_temperature", self.coldest, Text("given", "задана"))
        return bearing, bearing

    def balance(self, calculated: Callable[[float], float]) -> float | None:
        """The lowest temperature that equals the one `calculated` from it; None where the bearing runs away."""
        if self.kind == "fixed":
            return self.coldest
        low, low_excess = self.coldest, calculated(self.coldest) - self.coldest
        if low_excess <= _TOLERANCE:
            return low
        while low < HOTTEST:
            high = min(low + _STEP, HOTTEST)
            high_excess = calculated(high) - high
            if high_excess <= 0:
                slope = (high_excess - low_excess) / (high - low)
                start = high - high_excess / slope
                return falling_root(lambda assumed: calculated(assumed) - assumed, low, high, start, slope, _TOLERANCE)
            low, low_excess = high, high_excess
        return None


def read_cooling(sheet: Worksheet) -> Cooling:
    kind = sheet.need("cooling")
    if kind == "fixed":
        return Cooling(kind, sheet.need("operating_temperature"))
    if sheet.is_given("operating_temperature"):
        sheet.warn(_TEMPERATURE_IGNORED)
    if kind == "oil":
        if sheet.need("feed_pressure") == 0:
            sheet.warn(_NO_FEED_PRESSURE)
        return Cooling(kind, sheet.need("inlet_temperature"), heat_capacity=sheet.need("oil_heat_capacity"))
    area = sheet.get("housing_area") or sheet.compute(
        formulas.area_inside_machine, sheet.need("bearing_diameter"), sheet.need("bearing_width")
    )
    if area < math.pi * sheet.need("bearing_diameter") * sheet.need("bearing_width") * sheet.need("bearing_arc") / 360:
        sheet.warn(_SMALL_AREA.format(area))
    return Cooling(kind, sheet.need("ambient_temperature"), _heat_transfer(sheet), area)


def _heat_transfer(sheet: Worksheet) -> float:
    if sheet.is_given("heat_transfer_coefficient"):
        return sheet.need("heat_transfer_coefficient")
    if sheet.need("air_speed") > _CALM_AIR_SPEED:
        return sheet.compute(formulas.heat_transfer_in_wind, sheet.need("air_speed"))
    calm = Text("air at up to {0} m/s", "скорость воздуха до {0} м/с").format(_CALM_AIR_SPEED)
    return sheet.look_up("heat_transfer", _CALM_AIR_TRANSFER, ISO_PART_1, calm, Certainty.SECONDARY)
