"""Load ratings of spherical plain bearings, GOST 34869-2022."""

from ...calc.declarations import Check
from ...calc.text import Text
from .calculation import calculate
from .declaration import CRITERIA, INPUTS, OUTPUTS

CHECK = Check(
    "spherical_plain",
    Text("Spherical plain bearing", "Шарнирный подшипник"),
    Text("GOST 34869-2022", "ГОСТ 34869-2022"),
    inputs=INPUTS,
    outputs=OUTPUTS,
    criteria=CRITERIA,
    calculate=calculate,
)
