"""Hydrodynamic plain journal bearings, GOST ISO 7902-2-2001, with the procedure of part 1 and the limits of part 3."""

from ...calc.declarations import Check
from ...calc.text import Text
from .calculation import calculate
from .inputs import INPUTS
from .outputs import CRITERIA, OUTPUTS

CHECK = Check(
    "journal_bearing",
    Text("Hydrodynamic journal bearing", "Гидродинамический радиальный подшипник скольжения"),
    Text("GOST ISO 7902-2-2001", "ГОСТ ИСО 7902-2-2001"),
    inputs=INPUTS,
    outputs=OUTPUTS,
    criteria=CRITERIA,
    calculate=calculate,
)
