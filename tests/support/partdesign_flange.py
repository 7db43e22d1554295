"""A weld-neck flange made as a designer makes it: a revolved sketch, a pocket and a polar pattern."""

import math

import FreeCAD as App
import Part
import Sketcher
from FreeCAD import Vector


class PartDesignFlange:
    """Bore 200, plate 360 × 30 behind a raised face of 278 × 3, hub 22 to 9 over 45, twelve holes of 26 on 310."""

    def __init__(self, doc):
        self.doc = doc
        self.body = doc.addObject("PartDesign::Body", "Flange")
        self.profile = self._profile()
        turn = self.body.newObject("PartDesign::Revolution", "Turn")
        turn.Profile, turn.ReferenceAxis, turn.Angle = self.profile, (self.profile, ["V_Axis"]), 360

        circle = self.body.newObject("Sketcher::SketchObject", "Circle")
        centre = Vector(math.cos(math.pi / 12), math.sin(math.pi / 12), 0) * 155
        circle.addGeometry(Part.Circle(centre, Vector(0, 0, 1), 13))
        hole = self.body.newObject("PartDesign::Pocket", "Hole")
        hole.Profile, hole.Type, hole.Midplane = circle, "ThroughAll", True
        holes = self.body.newObject("PartDesign::PolarPattern", "Holes")
        holes.Originals, holes.Axis, holes.Angle, holes.Occurrences = [hole], (circle, ["N_Axis"]), 360, 12
        self.body.Tip = holes
        doc.recompute()

    def set_plate(self, thickness):
        """The sealing face moves, so the hub stays as it is."""
        self.profile.setDatum("Plate", App.Units.Quantity(f"{thickness} mm"))
        self.doc.recompute()

    def _profile(self):
        sketch = self.body.newObject("Sketcher::SketchObject", "Profile")
        sketch.Placement.Rotation = App.Rotation(Vector(1, 0, 0), 90)
        corners = [(180, -30), (180, 0), (122, 0), (109, 45), (109, 60), (100, 60), (100, -33), (139, -33), (139, -30)]
        points = [Vector(r, z, 0) for r, z in corners]
        count = len(points)
        for index, point in enumerate(points):
            sketch.addGeometry(Part.LineSegment(point, points[(index + 1) % count]))
        rules = [("Coincident", index, 2, (index + 1) % count, 1) for index in range(count)]
        rules += [("DistanceX", index, 1, float(r)) for index, (r, _) in enumerate(corners)]
        rules += [("DistanceY", index, 1, float(corners[index][1])) for index in range(1, 6)]
        rules += [("Horizontal", 6), ("Horizontal", 8), ("DistanceY", 7, 3.0), ("DistanceY", 0, 30.0)]
        sketch.addConstraint([Sketcher.Constraint(*rule) for rule in rules])
        sketch.renameConstraint(len(rules) - 1, "Plate")
        return sketch
