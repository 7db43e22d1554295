"""What Init.py does for an addon that was installed with pip."""

from gostbench.document.startup import look_out

look_out()
