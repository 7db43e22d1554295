"""Declarations, formulas, results, units, tables, errors and texts. Nothing here knows FreeCAD."""
