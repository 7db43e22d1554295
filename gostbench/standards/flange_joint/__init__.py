"""Strength and tightness of flange joints, GOST R 52857.4-2007 and GOST 34233.4-2017.

`calculation` gives the order; each other module names the clauses that it holds.
"""

from ...calc.declarations import Check
from ...calc.text import Text
from .calculation import calculate
from .declaration.criteria import CRITERIA
from .declaration.inputs import EDITIONS, INPUTS
from .declaration.results import OUTPUTS

CHECK = Check(
    "flange_joint",
    Text("Flange joint", "Фланцевое соединение"),
    EDITIONS["2007"],
    inputs=INPUTS,
    outputs=OUTPUTS,
    criteria=CRITERIA,
    calculate=calculate,
)
