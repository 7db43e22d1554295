"""Surroundings in which other workbenches have failed. Faults of saved files are in document/test_files.py."""

import zipfile

import FreeCAD as App

import gostbench
from documents import BooleanBearing
from fresh_process import make_profile, run_in_freecad

MAIN_JOB = """
    import gostbench
    doc = App.newDocument()
    joint = gostbench.add_part(doc, "flange_joint", dn=25, pn=16)
    joint.Label = "Штуцер А"
    steels = dict(flange_material="09Г2С", bolt_material="35Х", gasket_material="паронит")
    check = gostbench.add_check(joint, pressure="0,5 МПа", temperature=100, **steels)
    assert gostbench.result_of(check).passed
    gostbench.write_report(doc, "report.html", language="ru")
    doc.saveAs("joint.FCStd")
    App.closeDocument(doc.Name)
    assert App.openDocument("joint.FCStd").GostChecks.Passed
"""


def test_an_ascii_locale(tmp_path):
    code = '\n    assert __import__("locale").getpreferredencoding() != "UTF-8"' + MAIN_JOB
    run_in_freecad(code, make_profile(tmp_path), LC_ALL="C", PYTHONCOERCECLOCALE="0", PYTHONUTF8="0")
    assert "Штуцер А" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_version_with_a_distributions_suffix(tmp_path):
    code = """
    for key, value in [("BuildVersionMinor", "0+dfsg1"), ("BuildVersionPoint", "2~rc1"), ("BuildRevision", "Unknown")]:
        App.ConfigSet(key, value)
    assert App.Version()[1] == "0+dfsg1"
    """
    run_in_freecad(code + MAIN_JOB, make_profile(tmp_path))
    assert (tmp_path / "report.html").exists()


def test_no_optional_library(tmp_path):
    code = """
    sys.modules.update(dict.fromkeys(["docx", "openpyxl", "scipy", "matplotlib", "fontTools", "PIL"]))
    """
    ending = """
    for name in ("report.docx", "report.pdf"):
        try:
            gostbench.write_report(App.ActiveDocument, name)
        except gostbench.InputError as error:
            print(error)
    """
    printed = run_in_freecad(code + MAIN_JOB + ending, make_profile(tmp_path))
    assert "python-docx" in printed and "matplotlib" in printed
    assert [path.name for path in tmp_path.glob("report.*")] == ["report.html"]


def test_linked_documents_can_be_moved_together(doc, tmp_path):
    (folder := tmp_path / "first").mkdir()
    other = App.newDocument("Part")
    bearing = BooleanBearing(other)
    other.saveAs(str(folder / "part.FCStd"))
    doc.saveAs(str(folder / "assembly.FCStd"))
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = bearing.part
    gostbench.add_check([link, bearing.part], static_load=1, check="spherical_plain")
    doc.save()
    for each in (doc, other):
        App.closeDocument(each.Name)
    path = folder.rename(tmp_path / "перенос 1") / "assembly.FCStd"
    assert str(tmp_path).encode() not in zipfile.ZipFile(path).read("Document.xml")
    assert gostbench.result_of(App.openDocument(str(path)).Check).passed
