"""Fits of plain bearings of modified wood, GOST R 55944-2014."""

from ...calc.declarations import Check
from ...calc.text import Text
from .calculation import calculate
from .declaration import CRITERIA, INPUTS, OUTPUTS

CHECK = Check(
    "wood_bearing",
    Text("Plain bearing of modified wood", "Подшипник скольжения из модифицированной древесины"),
    Text("GOST R 55944-2014", "ГОСТ Р 55944-2014"),
    inputs=INPUTS,
    outputs=OUTPUTS,
    criteria=CRITERIA,
    calculate=calculate,
)
