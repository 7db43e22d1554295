"""Other people's CAD models, read in place, and their model-labelled measurements."""

import json
from functools import cache
from pathlib import Path

import FreeCAD
import Part
import pytest

FOLDER = Path(__file__).resolve().parents[3] / "shared" / "models"


def entries(check="any", reason=None):
    """The index entries of one check (None: those to be refused), as pytest parameters."""
    if not (FOLDER / "index.json").exists():
        return [pytest.param(None, marks=pytest.mark.skip(reason="the outside models are absent"))]
    return [
        pytest.param(entry, id=entry["file"])
        for entry in index()
        if check in ("any", entry["check"]) and reason in (None, entry.get("reason"))
    ]


@cache
def index():
    return json.loads((FOLDER / "index.json").read_text(encoding="utf-8"))["models"]


def entry_named(file):
    if not (FOLDER / "index.json").exists():
        pytest.skip("the outside models are absent")
    return next(entry for entry in index() if entry["file"] == file)


def load_shape(entry):
    """The entry's solids as one shape. It is shared between tests, so do not change it."""
    return _load(entry["file"], tuple(entry.get("objects", ())))


@cache
def _load(file, objects):
    if not objects:
        return Part.read(str(FOLDER / file))
    document = FreeCAD.openDocument(str(FOLDER / file))
    try:
        shapes = [Part.getShape(document.getObject(name)) for name in objects]
        return Part.Compound([solid for shape in shapes for solid in shape.Solids])
    finally:
        FreeCAD.closeDocument(document.Name)


def assert_matches(found, entry):
    """The recognition agrees with the entry's labels, within the entry's tolerances."""
    assert found.check == entry["check"]
    for name, expected in entry["expect"].items():
        assert name in found.inputs, f"{name} was not measured"
        if not isinstance(expected, str) and not name.endswith("_count"):
            angular = name.endswith(("_angle", "_arc"))
            tolerance = entry.get("tol_deg", 0.1) if angular else entry["tol_mm"]
            expected = pytest.approx(expected, abs=tolerance)
        assert found.inputs[name] == expected, name
