import FreeCAD as App
import pytest

import gostbench
from documents import BooleanBearing


@pytest.fixture(scope="session")
def samples(tmp_path_factory):
    """A spherical plain bearing that carries 1224 kN, in each format. `checked.FCStd` passes with 1000 kN."""
    import Import

    folder = tmp_path_factory.mktemp("мои детали")
    doc = App.newDocument("Sample")
    part = BooleanBearing(doc).part
    part.Label = "Шарнир 1"
    doc.saveAs(str(folder / "bare.FCStd"))
    part.Shape.exportBrep(str(folder / "шарнир 1.brep"))
    part.Shape.exportIges(str(folder / "шарнир 1.IGS"))
    named = doc.addObject("Part::Feature", "Named")
    named.Shape, named.Label = part.Shape, "Опора левая"
    Import.export([named], str(folder / "шарнир 1.step"))
    doc.removeObject(named.Name)
    gostbench.add_check(part, static_load="1000 kN")
    doc.saveAs(str(folder / "checked.FCStd"))
    App.closeDocument(doc.Name)
    return folder
