"""A pulley shaft on a ball bearing and a journal bearing, which aligns itself in a spherical plain bearing.

A bushing of modified wood guides the free end. The spreadsheet `Design` drives sizes and loads.
"""

import FreeCAD as App
from sheets import design_sheet, drive, results_sheet

import gostbench

DESIGN = [
    ("belt_pull", "=6 kN", "Radial force on the pulley"),
    ("thrust", "=0.5 kN", "Axial force, taken by the ball bearing"),
    ("speed", "600", "Shaft speed, rpm"),
    ("span", "=220 mm", "From the ball bearing (A) to the journal bearing (B)"),
    ("pulley_at", "=80 mm", "From A to the pulley"),
    ("pulley", "=120 mm", "Its diameter"),
    ("ball_bearing", "6207", "ISO or GOST number of the bearing at A"),
    ("journal", "=40 mm", "Diameter of the journal at B"),
    ("journal_length", "=50 mm", "Length of its bushing"),
    ("journal_fit", "H7/f7", "Fit of the journal in its bushing"),
    ("seat", "GE50ES", "The spherical plain bearing that holds the bushing"),
    ("tail", "=35 mm", "Diameter of the free end, in the wooden guide"),
    ("reaction_b", "=belt_pull * pulley_at / span", "Calculated"),
    ("reaction_a", "=belt_pull - reaction_b", "Calculated"),
]
ALONG_X = App.Rotation(App.Vector(0, 1, 0), 90)


def build():
    doc = App.newDocument("Shaft")
    design_sheet(doc, DESIGN)
    bearings = _bearings(doc)
    _shaft(doc, *bearings[:2])
    results_sheet(doc, _checks(*bearings))
    return doc


def _bearings(doc):
    ball = gostbench.add_part(doc, "rolling_bearing", designation="6207")
    drive(ball, Designation="Design.ball_bearing")

    seat = gostbench.add_part(doc, "spherical_bearing", designation="GE50ES")
    drive(seat, Designation="Design.seat", x="Design.span")

    bushing = gostbench.add_part(doc, "bushing", bore_diameter=40, outer_diameter=50, length=50)
    drive(bushing, BoreDiameter="Design.journal", Length="Design.journal_length", x="Design.span")
    drive(bushing, OuterDiameter=f"{seat.Name}.BoreDiameter")

    guide = gostbench.add_part(doc, "bushing", bore_diameter=35, outer_diameter=55, length=35)
    drive(guide, BoreDiameter="Design.tail", OuterDiameter="Design.tail + 20 mm")
    drive(guide, x="Design.span + Design.journal_length / 2 + 55 mm")
    guide.Label = f"Wooden guide: {guide.Title}"

    for part in (ball, seat, bushing, guide):
        part.Placement.Rotation = ALONG_X
    return ball, bushing, seat, guide


def _shaft(doc, ball, bushing):
    shoulder_a, shoulder_b = f"{ball.Name}.Width / 2", "Design.span - Design.journal_length / 2 - 1 mm"
    journal_end = "Design.span + Design.journal_length / 2 + 5 mm"
    steps = {
        "SeatA": (f"{ball.Name}.BoreDiameter", f"-{ball.Name}.Width", shoulder_a),
        "Middle": (f"max({ball.Name}.BoreDiameter; {bushing.Name}.BoreDiameter) + 5 mm", shoulder_a, shoulder_b),
        "Pulley": ("Design.pulley", "Design.pulley_at - 18 mm", "Design.pulley_at + 18 mm"),
        "Journal": ("Design.journal", shoulder_b, journal_end),
        "Tail": ("Design.tail", journal_end, f"{journal_end} + 80 mm"),
    }
    body = doc.addObject("PartDesign::Body", "Shaft")
    body.Placement.Rotation = ALONG_X
    for name, (diameter, start, end) in steps.items():
        step = body.newObject("PartDesign::AdditiveCylinder", name)
        drive(step, Radius=f"({diameter}) / 2", Height=f"{end} - ({start})", z=start)


def _checks(ball, bushing, seat, guide):
    rolling = gostbench.add_check(ball)
    drive(rolling, RadialLoad="Design.reaction_a", AxialLoad="Design.thrust")

    journal = gostbench.add_check(bushing, oil="vg68", housing_area="0.1 m2")
    drive(journal, RadialLoad="Design.reaction_b", ShaftSpeed="Design.speed", Fit="Design.journal_fit")

    fit = gostbench.add_check(bushing, check="iso_fit", required_min_clearance_um=20, required_max_clearance_um=90)
    drive(fit, Fit="Design.journal_fit")

    spherical = gostbench.add_check(seat, sliding_pair="steel_steel")
    drive(spherical, StaticLoad="Design.reaction_b")

    wood = gostbench.add_check(guide, check="wood_bearing", grade="dp_ki")
    return rolling, journal, fit, spherical, wood
