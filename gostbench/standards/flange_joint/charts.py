"""The pressure-temperature curve of a joint."""

from __future__ import annotations

from ...calc.figures import Boundary
from ...calc.result import Result
from ...calc.text import Text

_TEMPERATURES = (20.0, *map(float, range(50, 701, 50)))
# A figure that the user gave for the design temperature does not hold at any other.
_FOR_ONE_TEMPERATURE = ("_temperature", "_allowable_stress", "_modulus", "_expansion")

_CAPTION = Text(
    "Greatest pressure that passes, against temperature. {0} The gasket's own temperature limit is not checked",
    "Наибольшее допускаемое давление в зависимости от температуры. {0} Предел температуры прокладки не проверяется",
)
_AS_GIVEN = Text("All other inputs are as given.", "Остальные исходные данные не меняются.")
_NO_TEST = Text("The pressure test is left out.", "Условия испытания не учтены.")


def charts(result: Result) -> list[Boundary]:
    if any(name.endswith(_FOR_ONE_TEMPERATURE) and name != "gasket_modulus" for name in result.given):
        return []
    # The test pressure belongs to one design pressure. It stays only where it sets the bolt load of operation too.
    stays = result.inputs.get("equal_tightening")
    inputs = {name: value for name, value in result.given.items() if stays or "test_" not in name}
    caption = _CAPTION.format(_AS_GIVEN if inputs == result.given else _NO_TEST)
    labels = Text("Greatest pressure", "Наибольшее давление"), Text("Design point", "Расчётная точка")
    return [Boundary(caption, *labels, inputs, "pressure", "temperature", _TEMPERATURES)]
