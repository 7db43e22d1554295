"""Runs in FreeCAD's GUI: opens the files on its command line, and saves them with their parts visible.

A document that was saved without the GUI opens with all parts hidden.
"""

import sys

import FreeCAD as App
import FreeCADGui as Gui

STEEL, BRONZE, WOOD, BLUE = (0.72, 0.74, 0.77), (0.80, 0.56, 0.22), (0.50, 0.32, 0.18), (0.36, 0.52, 0.72)
COLOURS = {"Shaft": STEEL, "Vessel": STEEL, "Bushing": BRONZE, "Bushing001": WOOD}


def present(doc):
    for obj in doc.Objects:
        body = obj.getParentGeoFeatureGroup()
        if obj.isDerivedFrom("Part::Feature"):
            view = obj.ViewObject
            view.Visibility = body is None or body.Tip is obj
            view.ShapeColor = COLOURS.get((body or obj).Name, BLUE)
            view.LineWidth, view.Deviation, view.AngularDeflection = 1, 0.1, 10
        elif not obj.TypeId.startswith(("App::Origin", "App::Line", "App::Plane")):
            obj.ViewObject.Visibility = True
    doc.recompute()
    view = Gui.getDocument(doc.Name).ActiveView
    view.viewIsometric()
    view.fitAll()


App.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("CreateBackupFiles", False)
for path in sys.argv[1:]:
    document = App.openDocument(path)
    present(document)
    document.save()
