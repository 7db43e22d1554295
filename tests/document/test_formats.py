"""Documents of every released format, saved by the GUI of each FreeCAD version, open whole in all of them."""

import shutil
import zipfile

import FreeCAD as App
import pytest

import gostbench
from documents import newtons, static_rating
from gostbench.document.parts.kinds import KIND_NAMES
from gostbench.document.proxy import FORMAT_VERSION
from real_gui import run_in_gui
from sources import CHECKOUT

FIXTURES = sorted((CHECKOUT / "tests" / "fixtures").glob("format-*.FCStd"))
STATUSES = {
    **dict.fromkeys(("Bound", "Cases of 6205", "Film", "Wood", "Pipe", "Vessel", "Joint"), "pass"),
    "Typed over": "fail",
    "Без нагрузки": "rated",
    "Picked face": "rated",
}


@pytest.fixture(params=FIXTURES, ids=lambda path: path.stem)
def saved(request, doc, tmp_path):
    opened = App.openDocument(str(shutil.copy(request.param, tmp_path)))
    opened.recompute()
    return opened


def by_label(doc):
    return {obj.Label: obj for obj in doc.Objects}


def test_the_current_format_has_its_fixtures():
    names = {f"format-{FORMAT_VERSION}-freecad-{version}" for version in ("0.20", "1.0", "1.1")}
    assert names <= {path.stem for path in FIXTURES}
    for path in FIXTURES:
        with zipfile.ZipFile(path) as archive:
            stored = archive.read("Document.xml") + archive.read("GuiDocument.xml")
        assert [folder for folder in (b"/tmp", b"/usr", b"/home", b".svg") if folder in stored] == []


def test_it_opens_whole(saved):
    checks, named = gostbench.find_checks(saved), by_label(saved)
    assert {check.Label: check.Status for check in checks} == STATUSES
    assert len({check.CheckKind for check in checks}) == 6 and saved.GostChecks.Group == checks
    assert {obj.PartKind for obj in saved.findObjects("Part::FeaturePython")} == set(KIND_NAMES)
    assert all(obj.isValid() for obj in saved.Objects)
    assert named["Bound"].Utilisation == pytest.approx(1e6 / static_rating())
    assert newtons(named["Typed over"].StaticLoadRating) == pytest.approx(static_rating(width=20))
    assert gostbench.result_of(named["Cases of 6205"]).case == "Start"
    assert (named["Picked face"].NominalSize.Value, named["Picked face"].MaxClearanceUm) == (25, 41)
    joint = gostbench.result_of(named["Joint"])
    assert (joint.inputs["pressure"], joint.inputs["flange_material"]) == (0.5, "09Г2С")
    assert (joint.sources["pressure"], joint.sources["plate_thickness"]) == ("typed", "model")


def test_it_is_still_live(saved):
    named = by_label(saved)
    saved.Design.set("A1", "=2 MN")
    saved.Design.set("A2", "=48 mm")
    saved.Cases.set("B2", "50")
    named["Whole joint"].PlateThickness = 4
    saved.recompute()
    assert [named[label].Status for label in ("Bound", "Cases of 6205", "Joint")] == ["fail"] * 3
    assert named["Film"].BearingDiameter.Value == 48


def test_the_gui_restores_its_views(tmp_path):
    script = tmp_path / "look.py"
    script.write_text(
        "import sys, FreeCAD as App\n"
        "for path in sys.argv[1:]:\n"
        "    ours = [obj for obj in App.openDocument(path).Objects if 'FormatVersion' in obj.PropertiesList]\n"
        "    print('views:', *sorted({type(obj.ViewObject.Proxy).__name__ for obj in ours if hasattr(obj, 'Proxy')}))",
        encoding="utf-8",
    )
    done = run_in_gui(script, *FIXTURES, timeout=300)
    assert done.stdout.count("views: CheckView GroupView PartView\n") == len(FIXTURES), done.stdout
    assert "Traceback" not in done.stdout
