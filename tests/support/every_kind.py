"""A document with every kind of check and part, and every kind of input.

`run_in_gui(__file__, path)` saves it as the fixture of a new format.
"""

import sys

import FreeCAD as App
import Part

import gostbench
from documents import BooleanBearing, feature, sheet

FLANGE = {"pressure": 0.5, "temperature": 100, "flange_material": "09Г2С", "bolt_material": "35Х"}
FLANGE |= {"gasket_material": "paronite", "accept_outside_scope": True}


def build():
    doc = App.newDocument("Fixture")
    doc.License, doc.LicenseURL = "LGPL-2.1-or-later", ""
    sheet(doc, "Design", load="=1000 kN", bore="=50 mm")

    def part(label, kind, **parameters):
        made = gostbench.add_part(doc, kind, **parameters)
        made.Label, made.Placement.Base.x = label, 40 * len(doc.Objects)
        return made

    def check(label, parts, **inputs):
        made = gostbench.add_check(parts, **inputs)
        made.Label = label
        return made

    check("Bound", BooleanBearing(doc).part).setExpression("StaticLoad", "Design.load")
    ball_joint = part("Ball joint", "spherical_bearing", designation="GE60ES")
    check("Typed over", ball_joint, static_load="1 MN", outer_ring_width=20)
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = ball_joint
    check("Без нагрузки", link)

    cases = doc.addObject("Spreadsheet::Sheet", "Cases")
    for cell, content in {
        "A1": "case",
        "B1": "radial_load, kN",
        "A2": "Run",
        "B2": "2",
        "A3": "Start",
        "B3": "5",
    }.items():
        cases.set(cell, content)
    check("Cases of 6205", part("6205", "rolling_bearing", designation="6205")).LoadCases = cases

    bushing = part("Bushing 50", "bushing", bore_diameter=50, outer_diameter=70, length=40, hole_diameter=4)
    bushing.setExpression("BoreDiameter", "Design.bore")
    check("Film", bushing, radial_load="2 kN", shaft_speed=600, oil="vg68", fit="H7/f7")
    check("Wood", bushing, check="wood_bearing", grade="dp_ki")
    shaft = feature(doc, Part.makeCylinder(20, 30).fuse(Part.makeCylinder(12.5, 60)), "Shaft")
    (seat,) = (n for n, face in enumerate(shaft.Shape.Faces, 1) if getattr(face.Surface, "Radius", 0) == 12.5)
    check("Picked face", (shaft, f"Face{seat}"), check="iso_fit", fit="H7/g6")

    check("Pipe", part("Pipe flange", "pipe_flange", flange_type="weld_neck", dn=25, pn=16), **FLANGE)
    check("Vessel", part("Vessel flange", "vessel_flange", flange_type="weld_neck", dn=400, pn=16), **FLANGE)
    check("Joint", part("Whole joint", "flange_joint", flange_type="weld_neck", dn=25, pn=16), **FLANGE)
    doc.recompute()
    return doc


if __name__ == "__main__":
    build().saveAs(sys.argv[1])
