"""What would pass: limits, standard sizes and small changes, for any check. Needs no FreeCAD."""
