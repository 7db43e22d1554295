"""Public functions that take either plain inputs or document objects. They load FreeCAD only for the latter."""
