"""What InitGui.py does for an addon that was installed with pip."""

from gostbench.gui.workbench import register

register()
