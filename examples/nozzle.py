"""A nozzle on a vessel's shell, with its flange joint. The spreadsheet `Design` drives the size and the loads."""

import FreeCAD as App
from sheets import design_sheet, drive, results_sheet

import gostbench

DESIGN = [
    ("pressure", "=1.6 MPa", "Design pressure"),
    ("temperature", "150", "Design temperature, °C"),
    ("test_pressure", "=1.35 * pressure", "Of the hydraulic test"),
    ("dn", "200", "Nominal diameter of the flanges"),
    ("pn", "25", "Their nominal pressure, bar"),
    ("shell_bore", "=600 mm", "Inner diameter of the vessel"),
    ("shell_wall", "=10 mm", "Its wall"),
    ("projection", "=200 mm", "From the shell to the gasket"),
]


def build():
    doc = App.newDocument("Nozzle")
    design_sheet(doc, DESIGN)

    joint = gostbench.add_part(doc, "flange_joint", flange_type="weld_neck", dn=200, pn=25)
    drive(joint, Dn="Design.dn", Pn="Design.pn", z="Design.shell_bore / 2 + Design.shell_wall + Design.projection")
    _vessel(doc, joint.Name)

    check = gostbench.add_check(joint, flange_material="09Г2С", bolt_material="35Х", gasket_material="paronite")
    drive(check, Pressure="Design.pressure", Temperature="Design.temperature", TestPressure="Design.test_pressure")
    results_sheet(doc, [check])
    return doc


def _vessel(doc, joint):
    """The neck has the bore and the wall of the flange that it is welded to."""
    flange_height = " + ".join(
        f"{joint}.{name}" for name in ("FaceHeight", "PlateThickness", "HubLength", "HubCylinderLength")
    )
    weld = f"{joint}.Placement.Base.z - {joint}.GasketThickness / 2 - ({flange_height})"
    body = doc.addObject("PartDesign::Body", "Vessel")

    def along_x(kind, name, radius):
        cylinder = drive(body.newObject(kind, name), Radius=radius, Height="Design.shell_bore", x="-Height / 2")
        cylinder.Placement.Rotation = App.Rotation(App.Vector(0, 1, 0), 90)

    along_x("PartDesign::AdditiveCylinder", "Shell", "Design.shell_bore / 2 + Design.shell_wall")
    neck = body.newObject("PartDesign::AdditiveCylinder", "Neck")
    drive(neck, Radius=f"{joint}.BoreDiameter / 2 + {joint}.WallThickness", Height=weld)
    along_x("PartDesign::SubtractiveCylinder", "ShellBore", "Design.shell_bore / 2")
    drive(
        body.newObject("PartDesign::SubtractiveCylinder", "NeckBore"), Radius=f"{joint}.BoreDiameter / 2", Height=weld
    )
