"""Static load ratings of rolling bearings, GOST 18854-2013."""

from ...calc.declarations import Check
from ...calc.text import Text
from .calculation import calculate
from .declaration import CRITERIA, INPUTS, OUTPUTS

CHECK = Check(
    "rolling_static",
    Text("Rolling bearing", "Подшипник качения"),
    Text("GOST 18854-2013", "ГОСТ 18854-2013"),
    inputs=INPUTS,
    outputs=OUTPUTS,
    criteria=CRITERIA,
    calculate=calculate,
)
