"""The tolerance zones of the two fits."""

from __future__ import annotations

from ...calc.figures import Chart
from ...calc.result import Result
from ...calc.text import Text
from ..iso_fit.charts import zones_chart
from .declaration import BUSHING_BORE, BUSHING_OUTER, HOUSING_BORE, SHAFT

_IN_HOUSING = Text("Tolerance zones of the fit in the housing, {0}", "Схема полей допусков посадки в корпус {0}")
_ON_SHAFT = Text("Tolerance zones of the fit on the shaft, {0}", "Схема полей допусков посадки на вал {0}")


def charts(result: Result) -> list[Chart]:
    in_housing = _IN_HOUSING.format(result.values.get("checked_housing_fit", ""))
    on_shaft = _ON_SHAFT.format(result.values.get("checked_shaft_fit", ""))
    return [
        *zones_chart(result, in_housing, result.inputs["outer_diameter"], HOUSING_BORE, BUSHING_OUTER),
        *zones_chart(result, on_shaft, result.inputs["bore_diameter"], BUSHING_BORE, SHAFT),
    ]
