"""Widgets that need Qt and the document, but not FreeCADGui, so that they also run outside FreeCAD's GUI."""
