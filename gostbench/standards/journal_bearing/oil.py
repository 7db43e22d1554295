"""Clause 7: the oil's viscosity over temperature."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.tables import Certainty
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from . import formulas
from .inputs import OILS

_GRADE_TABLE = Text(
    "ISO 3448 at viscosity index 100, for figure 59", "ISO 3448 при индексе вязкости 100, вместо рис. 59"
)
_NEVER_THINS = Text(
    "dynamic_viscosity is constant, so in the heat balance the oil never thins. Check that it holds at the effective "
    "temperature.",
    "Вязкость dynamic_viscosity постоянна, поэтому в тепловом балансе масло не разжижается. Проверьте, что она "
    "соответствует эффективной температуре.",
)


class Oil(NamedTuple):
    density: float
    constant_viscosity: float | None = None
    viscosity_40: float = 0.0
    viscosity_100: float = 0.0

    def viscosity(self, sheet: Worksheet, temperature: float) -> float:
        if self.constant_viscosity is not None:
            return sheet.state("effective_viscosity", self.constant_viscosity, Text("given", "задана"))
        share = sheet.compute(formulas.temperature_share, temperature)
        kinematic = sheet.compute(formulas.walther_viscosity, share, self.viscosity_40, self.viscosity_100)
        return sheet.compute(formulas.dynamic_viscosity, kinematic, self.density)


def read_oil(sheet: Worksheet) -> Oil:
    density = sheet.need("oil_density")
    if sheet.is_given("dynamic_viscosity"):
        if sheet.need("cooling") != "fixed":
            sheet.warn(_NEVER_THINS)
        return Oil(density, sheet.need("dynamic_viscosity"))
    if sheet.is_given("oil_viscosity_40") or sheet.is_given("oil_viscosity_100"):
        return Oil(density, None, *_own_viscosities(sheet))
    grade = sheet.need("oil")
    caption = sheet.check.inputs["oil"].choices[grade]
    cold, hot = (
        sheet.look_up(
            f"grade_viscosity_{at}", float(OILS[grade][f"viscosity_{at}_mm2_s"]), _GRADE_TABLE, caption, certainty
        )
        for at, certainty in ((40, Certainty.SECONDARY), (100, Certainty.CALCULATED))
    )
    return Oil(density, None, cold, hot)


def _own_viscosities(sheet: Worksheet) -> tuple[float, float]:
    cold, hot = sheet.get("oil_viscosity_40"), sheet.get("oil_viscosity_100")
    if cold is None or hot is None:
        reason = Text(
            "give both oil_viscosity_40 and oil_viscosity_100, or neither",
            "oil_viscosity_40 и oil_viscosity_100 задают только вместе",
        )
        sheet.refuse("oil_viscosity_40" if cold is None else "oil_viscosity_100", reason)
    if hot >= cold:
        reason = Text("must be below oil_viscosity_40 = {0} mm²/s", "должна быть меньше oil_viscosity_40 = {0} мм²/с")
        sheet.refuse("oil_viscosity_100", reason.format(cold))
    return cold, hot
