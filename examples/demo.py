"""What scripts/demo shows. Its argument is the folder for the documents."""

import math
import sys
import textwrap
from pathlib import Path

from build import save, start_freecad


def say(text):
    print(f"\n{text}", flush=True)


def show(doc):
    doc.recompute()
    for check in gostbench.find_checks(doc):
        utilisation = "" if math.isnan(check.Utilisation) else f"{check.Utilisation:.3f}"
        print(f"  {check.Status.upper():<7}{utilisation:>6}  {check.Label}")
        if not check.Passed:
            print(textwrap.indent(textwrap.fill(check.Message, 90), " " * 17))


def show_with(doc, alias, content):
    """Shows the checks with another content in a cell of the spreadsheet, and puts the old one back."""
    cell = doc.Design.getCellFromAlias(alias)
    before = doc.Design.getContents(cell)
    doc.Design.set(cell, content)
    show(doc)
    doc.Design.set(cell, before)
    doc.recompute()


def bearing_story():
    doc = App.newDocument("Bearing")
    say("1. A parametric spherical plain bearing under 1000 kN. Columns: status, utilisation (1 is the limit), check.")
    bearing = gostbench.add_part(doc, "spherical_bearing", designation="GE60ES")
    check = gostbench.add_check(bearing, static_load="1000 kN", sliding_pair="steel_steel")
    show(doc)
    before = check.StaticLoadRating.getValueAs("kN").Value
    say(f"   Its outer ring is narrowed from {bearing.OuterRingWidth.Value:g} to 28 mm:")
    bearing.OuterRingWidth = 28
    show(doc)
    say(f"   The static load rating fell from {before:g} to {check.StaticLoadRating.getValueAs('kN').Value:g} kN.")
    return doc


def shaft_story():
    say("2. A pulley shaft, driven by a spreadsheet:")
    doc = shaft.build()
    show(doc)
    say("   The belt pull is raised to 30 kN:")
    show_with(doc, "belt_pull", "=30 kN")
    return doc


def nozzle_story():
    say("3. A vessel nozzle with its flange joint:")
    doc = nozzle.build()
    show(doc)
    say("   The pressure is raised to 6 MPa:")
    show_with(doc, "pressure", "=6 MPa")
    return doc


App = start_freecad()
import nozzle  # noqa: E402
import shaft  # noqa: E402

import gostbench  # noqa: E402

print(f"gostbench {gostbench.__version__} in FreeCAD {'.'.join(App.Version()[:3])}")
paths = save([bearing_story(), shaft_story(), nozzle_story()], Path(sys.argv[1]))
say("Open these in FreeCAD. With the addon installed (README.md), their checks follow every edit.")
print(*(f"  {path}" for path in paths), sep="\n")
