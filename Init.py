"""FreeCAD runs this at every start. It restores our objects only from a package that is already imported."""

from gostbench.document.startup import look_out

look_out()
