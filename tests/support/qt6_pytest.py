"""Runs pytest under PySide6, with real FreeCAD but without its GUI."""

import sys
import types

from PySide6 import QtCore, QtGui, QtSvg, QtWidgets

from gostbench.cli.locate import load_freecad


def install_wrapper():
    """What FreeCAD 1.1 has as `PySide`."""
    wrapper, widgets = types.ModuleType("PySide"), types.ModuleType("PySide.QtGui")
    vars(widgets).update(
        {name: getattr(module, name) for module in (QtGui, QtWidgets) for name in dir(module) if name[0] == "Q"}
    )
    vars(wrapper).update(QtCore=QtCore, QtGui=widgets, QtSvg=QtSvg)
    sys.modules["PySide"] = wrapper


if __name__ == "__main__":
    load_freecad()
    install_wrapper()
    application = QtWidgets.QApplication([])
    import pytest

    sys.exit(pytest.main(["-q", "--noconftest", "--tb=short", *sys.argv[1:]]))
