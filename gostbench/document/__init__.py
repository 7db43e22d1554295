"""Check objects, standard parts, freshness and migration, in FreeCAD documents."""
