"""The workbench: commands, task panels, view providers and what is drawn in the 3D view."""
