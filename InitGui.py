"""FreeCAD's GUI runs this at every start."""

from gostbench.gui.workbench import register

register()
