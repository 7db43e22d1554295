"""The shipped examples, and scripts/demo."""

import os
import re
import shutil
import subprocess
import xml.etree.ElementTree as ElementTree
import zipfile

import FreeCAD as App
import pytest

import gostbench
from documents import newtons
from fresh_process import CHECKOUT

EXAMPLES = CHECKOUT / "examples"
VISIBLE = {
    "shaft": {"Shaft", "RollingBearing", "SphericalBearing", "Bushing", "Bushing001"},
    "nozzle": {"Vessel", "FlangeJoint"},
}


@pytest.fixture
def example(doc, tmp_path):
    return lambda name: App.openDocument(str(shutil.copy(EXAMPLES / f"{name}.FCStd", tmp_path)))


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    """Its output, its folder of documents, and the home folder that it ran with."""
    folder, home = tmp_path_factory.mktemp("демо"), tmp_path_factory.mktemp("home")
    environment = {"PATH": os.environ["PATH"], "HOME": str(home), "LANG": "C"}
    done = subprocess.run([CHECKOUT / "scripts/demo", folder], cwd=home, env=environment, capture_output=True)
    output = (done.stdout + done.stderr).decode("utf-8")
    assert done.returncode == 0 and "Traceback" not in output, output
    return output, folder, home


def visible_in(path):
    views = ElementTree.fromstring(zipfile.ZipFile(path).read("GuiDocument.xml")).iter("ViewProvider")
    return {view.get("name") for view in views if view.find(".//*[@name='Visibility']/Bool").get("value") == "true"}


def inputs_of(doc):
    return {check.CheckKind: gostbench.result_of(check).inputs for check in gostbench.find_checks(doc)}


def set_cells(doc, **cells):
    for alias, content in cells.items():
        doc.Design.set(doc.Design.getCellFromAlias(alias), content)
    doc.recompute()
    assert all(obj.isValid() and "Touched" not in obj.State for obj in doc.Objects)
    return {check.CheckKind: check for check in gostbench.find_checks(doc)}


@pytest.mark.parametrize("name", VISIBLE)
def test_an_example_opens_visible_and_passing(example, name):
    doc = example(name)
    if App.Version()[0] != "0":
        doc.recompute()  # FreeCAD 1.0 marks every solid of an older file for it
    assert doc.GostChecks.Passed and doc.Results.B2 == "pass"
    assert VISIBLE[name] <= visible_in(doc.FileName)


@pytest.mark.parametrize("name", VISIBLE)
def test_an_example_is_small_and_holds_no_path(name):
    path = EXAMPLES / f"{name}.FCStd"
    archive = zipfile.ZipFile(path)
    assert path.stat().st_size < 150_000
    assert not any(re.search(rb'["\s]/(tmp|home|root|work|usr)/', archive.read(entry)) for entry in archive.namelist())


@pytest.mark.parametrize("name", VISIBLE)
def test_a_scan_finds_nothing_more_in_an_example(example, name):
    assert gostbench.check_all(example(name)) == []


def test_the_shaft_follows_its_spreadsheet(example):
    doc = example("shaft")
    checks = set_cells(doc, belt_pull="=33 kN", ball_bearing="6208", journal="=45 mm", seat="GE60ES")
    # A lever: 80 of 220 mm.
    assert newtons(checks["rolling_static"].RadialLoad) == pytest.approx(21_000)
    assert newtons(checks["spherical_plain"].StaticLoad) == pytest.approx(12_000)
    assert (doc.SeatA.Radius.Value, doc.Bushing.OuterDiameter.Value) == (20, 60)
    assert checks["journal_bearing"].BearingDiameter.Value == checks["iso_fit"].NominalSize.Value == 45
    assert doc.GostChecks.Status == doc.Results.B2 == "fail" and doc.Shaft.Shape.isValid()


def test_the_nozzle_follows_its_spreadsheet(example):
    doc = example("nozzle")
    check = set_cells(doc, dn="150", pressure="=10 MPa")["flange_joint"]
    assert "DN 150" in check.Label and check.Status == "fail"
    lower_flange = doc.FlangeJoint.Shape.Solids[1]
    assert doc.Vessel.Shape.optimalBoundingBox(False).ZMax == pytest.approx(lower_flange.BoundBox.ZMin, abs=1e-3)


def test_the_demo_shows_five_standards_and_verdicts_that_turn(demo):
    verdicts = re.findall(r"^  (PASS|FAIL) .*\(GOST (?:R |ISO )?([0-9.]+)", demo[0], re.MULTILINE)
    assert {"34869", "18854", "7902", "55944", "52857.4"} <= {number for status, number in verdicts if status == "PASS"}
    assert verdicts[:2] == [("PASS", "34869"), ("FAIL", "34869")]
    # 425 MPa × 80 mm × 36 mm, then × 28 mm.
    assert "from 1224 to 952 kN" in demo[0]


def test_the_demo_leaves_documents_and_nothing_in_the_home_folder(demo):
    output, folder, home = demo
    assert sorted(path.name for path in folder.iterdir()) == ["bearing.FCStd", "nozzle.FCStd", "shaft.FCStd"]
    assert str(folder / "bearing.FCStd") in output and "SphericalBearing" in visible_in(folder / "bearing.FCStd")
    assert list(home.iterdir()) == []


@pytest.mark.parametrize("name", VISIBLE)
def test_an_example_is_what_its_script_builds(demo, example, name):
    assert inputs_of(example(name)) == inputs_of(App.openDocument(str(demo[1] / f"{name}.FCStd")))
