"""Limits and fits, ISO 286-1 (GOST 25346)."""

from ...calc.declarations import Check
from ...calc.text import Text
from .calculation import calculate
from .declaration import CRITERIA, INPUTS, OUTPUTS

CHECK = Check(
    "iso_fit",
    Text("Limits and fit", "Допуски и посадка"),
    Text("GOST 25346 (ISO 286-1)", "ГОСТ 25346 (ISO 286-1)"),
    inputs=INPUTS,
    outputs=OUTPUTS,
    criteria=CRITERIA,
    calculate=calculate,
)
