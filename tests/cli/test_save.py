"""`--save`."""

import json
import resource
import shutil
import subprocess
import zipfile

import FreeCAD as App
import pytest

from command import command_line, environment, gostbench
from real_gui import run_in_gui

_PAINT = """
import sys, FreeCAD as App, Part, ImportGui
from documents import BooleanBearing
doc = App.newDocument()
part = BooleanBearing(doc).part
part.ViewObject.DiffuseColor = [(1.0, 0.0, 0.0)] + [(0.0, 0.0, 1.0)] * (len(part.Shape.Faces) - 1)
doc.saveAs(sys.argv[1] + "/painted.FCStd")
green = doc.addObject("Part::Feature", "Green")
green.Shape = part.Shape.copy()
green.ViewObject.ShapeColor = (0.0, 1.0, 0.0)
ImportGui.export([green], sys.argv[1] + "/green.step")
"""
_LOOK = """
import json, sys, FreeCAD as App
seen = {}
for name in ("painted", "green"):
    doc = App.openDocument(f"{sys.argv[1]}/{name}.FCStd")
    parts = [obj for obj in doc.Objects if obj.isDerivedFrom("Part::Feature") and obj.ViewObject.Visibility]
    colours = {obj.Label: [colour[:3] for colour in obj.ViewObject.DiffuseColor] for obj in parts}
    seen[name] = [colours, doc.Check.Passed, doc.Check.ViewObject.Visibility]
open(sys.argv[1] + "/seen.json", "w", encoding="utf-8").write(json.dumps(seen))
"""


@pytest.fixture
def file(samples, tmp_path):
    return shutil.copy(samples / "checked.FCStd", tmp_path / "узел 1.FCStd")


def rewrite(path, old, new):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    assert old in members["Document.xml"]
    members["Document.xml"] = members["Document.xml"].replace(old, new)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)


def test_visibility_and_colours_are_kept(tmp_path):
    def in_gui(code):
        (tmp_path / "script.py").write_text(code, encoding="utf-8")
        done = run_in_gui(tmp_path / "script.py", tmp_path)
        assert done.returncode == 0, done.stdout

    in_gui(_PAINT)
    run = gostbench("check", "painted.FCStd", "green.step", "static_load=1 MN", "--save", cwd=tmp_path)
    assert run.code == 0 and "Saved green.FCStd" in run.err
    in_gui(_LOOK)
    seen = json.loads((tmp_path / "seen.json").read_text(encoding="utf-8"))
    (painted, *painted_check), (green, *green_check) = seen["painted"], seen["green"]
    assert list(painted) == ["Bearing"] and painted["Bearing"][:2] == [[1, 0, 0], [0, 0, 1]]
    assert {tuple(colour) for colours in green.values() for colour in colours} == {(0, 1, 0)}
    assert painted_check == green_check == [True, True]

    run = gostbench("check", "green.step", "--save", cwd=tmp_path)
    assert run.code == 2 and "exists already" in run.err


def test_inputs_and_cases_are_saved(doc, file, tmp_path):
    file.chmod(0o640)
    (link := tmp_path / "link.FCStd").symlink_to(file)
    (table := tmp_path / "loads.csv").write_text("case,static_load\nA,1\nУдар,765 kN\n", encoding="utf-8")
    assert gostbench("check", link, "required_static_safety=2", "--cases", table, "--save").code == 1
    assert link.is_symlink() and file.stat().st_mode & 0o777 == 0o640 and len(list(tmp_path.iterdir())) == 3
    check = App.openDocument(str(file)).Check
    assert (check.Status, check.Utilisation) == ("fail", 1.25) and "Удар" in check.Message
    assert [each["case"] for each in gostbench("check", file, "--json").records] == ["A", "Удар"]


@pytest.mark.parametrize(
    ("prepare", "word", "cause"),
    [
        (lambda file: None, "static_load=much", "not a number"),
        (lambda file: None, "radial_load=5", "none of the checks"),
        (lambda file: file.chmod(0o444), "static_load=5", "read-only"),
        (lambda file: rewrite(file, b'ProgramVersion="', b'ProgramVersion="9.9R'), "static_load=5", "FreeCAD 9.9"),
    ],
)
def test_a_refusal_leaves_the_file_alone(file, prepare, word, cause):
    prepare(file)
    before = file.read_bytes()
    run = gostbench("check", file, word, "--save")
    assert run.code == 2 and cause in run.err
    assert file.read_bytes() == before and list(file.parent.iterdir()) == [file]


def test_a_link_to_another_document_survives(doc, samples, tmp_path):
    (tmp_path / "parts").mkdir()
    other = App.openDocument(str(shutil.copy(samples / "bare.FCStd", tmp_path / "parts" / "шарнир.FCStd")))
    doc.saveAs(str(path := tmp_path / "assembly.FCStd"))
    doc.addObject("App::Link", "Link").LinkedObject = other.Bearing
    doc.recompute()
    doc.save()
    before = (tmp_path / "parts" / "шарнир.FCStd").read_bytes()
    assert gostbench("check", path, "static_load=612 kN", "--save").code == 0
    assert gostbench("check", path, "--json").records[0]["utilisation"] == 0.5
    assert (tmp_path / "parts" / "шарнир.FCStd").read_bytes() == before
    shutil.rmtree(tmp_path / "parts")
    assert gostbench("check", path).code == 2


def test_an_object_of_a_missing_addon_is_not_dropped(doc, file):
    other = App.openDocument(str(file))
    other.addObject("App::FeaturePython", "Screw").Proxy = json.JSONDecodeError.__new__(json.JSONDecodeError)
    other.save()
    rewrite(file, b'module="json.decoder"', b'module="absent_addon"')
    before = file.read_bytes()
    run = gostbench("check", file, "--save")
    assert run.code == 2 and "“Screw” needs a workbench" in run.err and file.read_bytes() == before


def test_a_write_that_breaks_off_leaves_the_old_file_whole(file):
    before = file.read_bytes()

    def fill_the_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (len(before) // 2,) * 2)

    line, settings = command_line("check", file, "static_load=5", "--save"), environment(PYTHONDONTWRITEBYTECODE=1)
    done = subprocess.run(line, env=settings, capture_output=True, preexec_fn=fill_the_disk)
    assert done.returncode == 2 and b"Not saved" in done.stderr
    assert file.read_bytes() == before and list(file.parent.iterdir()) == [file]
