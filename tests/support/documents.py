"""Parametric bearings as designers model them, and what the tests of documents ask of a check."""

import math

import FreeCAD as App
import Part

STEEL_ON_STEEL = 425  # MPa, GOST 34869-2022, Table DA.1


def static_rating(sphere_diameter=80, width=36):
    return STEEL_ON_STEEL * sphere_diameter * width


class BooleanBearing:
    """A spherical plain bearing of Part primitives: dk 80, C 36, bore 60, so C0 is 1224 kN."""

    def __init__(self, doc):
        self.sphere = doc.addObject("Part::Sphere", "Sphere")
        self.sphere.Radius = 40
        self.outer_blank = _centred_cylinder(doc, 45, 36)
        self.inner_blank = _centred_cylinder(doc, 45, 44)
        self.bore = _centred_cylinder(doc, 30, 60)
        self.outer = _boolean(doc, "Cut", self.outer_blank, self.sphere)
        self.inner = _boolean(doc, "Cut", _boolean(doc, "Common", self.inner_blank, self.sphere), self.bore)
        self.part = doc.addObject("Part::Compound", "Bearing")
        self.part.Links = [self.inner, self.outer]
        doc.recompute()

    def set_width(self, width):
        self.outer_blank.Height = width

    def damage(self):
        self.sphere.Radius = 0

    def repair(self):
        self.sphere.Radius = 40


class BodyBearing:
    """The same bearing as two PartDesign bodies. The outer ring's width is the sketch constraint `Width`."""

    def __init__(self, doc):
        import Sketcher

        self.inner = doc.addObject("PartDesign::Body", "Inner")
        ball = self.inner.newObject("PartDesign::AdditiveSphere", "Ball")
        ball.Radius, ball.Angle1, ball.Angle2 = 40, -math.degrees(math.asin(0.55)), math.degrees(math.asin(0.55))
        bore = self.inner.newObject("PartDesign::SubtractiveCylinder", "Bore")
        bore.Radius, bore.Height, bore.Placement.Base.z = 30, 60, -30

        self.outer = doc.addObject("PartDesign::Body", "Outer")
        self.sketch = self.outer.newObject("Sketcher::SketchObject", "Sketch")
        self.sketch.addGeometry(Part.Circle(App.Vector(), App.Vector(0, 0, 1), 45))
        self.sketch.addGeometry(Part.LineSegment(App.Vector(0, 0, 0), App.Vector(36, 0, 0)), True)
        self.sketch.renameConstraint(self.sketch.addConstraint(Sketcher.Constraint("Distance", 1, 36)), "Width")
        self.pad = self.outer.newObject("PartDesign::Pad", "Pad")
        self.pad.Profile, self.pad.Midplane = self.sketch, True
        self.pad.setExpression("Length", f"{self.sketch.Name}.Constraints.Width")
        self.seat = self.outer.newObject("PartDesign::SubtractiveSphere", "Seat")
        self.seat.Radius = 40
        self.part = [self.inner, self.outer]
        doc.recompute()

    def set_width(self, width):
        self.sketch.setDatum("Width", App.Units.Quantity(f"{width} mm"))

    def damage(self):
        self.sketch.setConstruction(0, True)

    def repair(self):
        self.sketch.setConstruction(0, False)


def _centred_cylinder(doc, radius, height):
    cylinder = doc.addObject("Part::Cylinder", "Cylinder")
    cylinder.Radius, cylinder.Height = radius, height
    cylinder.setExpression("Placement.Base.z", "-Height / 2")
    return cylinder


def _boolean(doc, kind, base, tool):
    feature = doc.addObject(f"Part::{kind}", kind)
    feature.Base, feature.Tool = base, tool
    return feature


def feature(doc, shape, name="Solid"):
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    return obj


def sheet(doc, name="Sheet", **cells):
    """A spreadsheet with a row for each alias."""
    table = doc.addObject("Spreadsheet::Sheet", name)
    for row, (alias, content) in enumerate(cells.items(), 1):
        table.set(f"A{row}", content)
        table.setAlias(f"A{row}", alias)
    doc.recompute()
    return table


def newtons(quantity):
    return quantity.getValueAs("N").Value


def flags(check):
    """Every pass flag that speaks for the check: its own, its parts' and the document's."""
    on_parts = [part.GostPassed for part, _ in check.Parts]
    return {check.Passed, *on_parts, check.Document.GostChecks.Passed}


def reopened(doc, path):
    doc.saveAs(str(path))
    App.closeDocument(doc.Name)
    return App.openDocument(str(path))
