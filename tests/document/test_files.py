"""Saving, opening, other documents, and FreeCAD without the addon."""

import zipfile

import FreeCAD as App
import pytest

import gostbench
from documents import BooleanBearing, flags, newtons, reopened, sheet, static_rating
from fresh_process import CHECKOUT, make_profile, run_in_freecad


def test_a_reopened_check_is_live_and_keeps_its_sources(doc, bearing, check, tmp_path):
    gostbench.set_inputs(check, sphere_diameter=79)
    blank = bearing.outer_blank.Name
    doc = reopened(doc, tmp_path / "a.FCStd")
    assert flags(doc.Check) == {True}
    assert not any("Touched" in obj.State for obj in doc.Objects)
    assert doc.Check.getEditorMode("StaticLoadRating") == ["ReadOnly"]
    doc.getObject(blank).Height = 20
    doc.recompute()
    assert flags(doc.Check) == {False}
    assert newtons(doc.Check.StaticLoadRating) == pytest.approx(static_rating(79, 20))


def test_a_document_saved_before_its_recompute_is_no_pass(doc, bearing, check, tmp_path):
    bearing.set_width(20)
    doc = reopened(doc, tmp_path / "a.FCStd")
    assert flags(doc.Check) == {False}
    doc.recompute()
    assert doc.Check.Status == "fail"


def test_a_document_saved_with_a_broken_part_is_no_pass(doc, bearing, check, tmp_path):
    bearing.damage()
    doc.recompute()
    doc = reopened(doc, tmp_path / "a.FCStd")
    assert flags(doc.Check) == {False}
    doc.Sphere.Radius = 40
    doc.recompute()
    assert flags(doc.Check) == {True}


def test_cells_that_read_flags_are_right_after_reopening(doc, bearing, check, tmp_path):
    sheet(doc, **{name: f"={flag} == 1 ? 1 : 0" for name, flag in _FLAGS.items()})
    doc = reopened(doc, tmp_path / "a.FCStd")
    assert [doc.Sheet.get(name) for name in _FLAGS] == [1, 1, 1]


_FLAGS = {"own": "Check.Passed", "part": "Bearing.GostPassed", "whole": "GostChecks.Passed"}


def test_cyrillic_and_spaces_in_paths_and_labels(doc, bearing, tmp_path):
    bearing.part.Label = "Опора «вала» №1"
    gostbench.add_check(bearing.part, static_load="1000 кН")
    path = tmp_path / "мои детали" / "узел 1.FCStd"
    path.parent.mkdir()
    doc = reopened(doc, path)
    assert flags(doc.Check) == {True} and doc.Check.Label.startswith("Опора «вала» №1")


def test_a_file_holds_no_path_of_this_machine(doc, check, tmp_path):
    doc.saveAs(str(tmp_path / "a.FCStd"))
    content = zipfile.ZipFile(doc.FileName).read("Document.xml").decode()
    assert str(CHECKOUT) not in content and App.getUserAppDataDir() not in content


def test_opened_edited_and_saved_without_the_addon(doc, bearing, check, tmp_path):
    path, blank = str(tmp_path / "a.FCStd"), bearing.outer_blank.Name
    doc.saveAs(path)
    App.closeDocument(doc.Name)
    code = f"""
        doc = App.openDocument({path!r})
        assert doc.Check.Proxy is None
        doc.{blank}.Height = 20
        doc.Check.DynamicLoad = "7 kN"
        doc.recompute()
        assert not (doc.Check.Passed or doc.Check.StaticCapacity or doc.Bearing.GostPassed or doc.GostChecks.Passed)
        doc.save()
    """
    run_in_freecad(code, make_profile(tmp_path / "bare", addon=None))
    # The addon is installed, and the macro does not even import it.
    code = f"""
        doc = App.openDocument({path!r})
        assert (doc.Check.Status, doc.Bearing.GostStatus, doc.GostChecks.Status) == ("fail",) * 3, doc.Check.Message
        doc.{blank}.Height = 36
        doc.recompute()
        assert doc.Check.Passed and doc.Check.DynamicCapacity and doc.Bearing.GostPassed and doc.GostChecks.Passed
    """
    run_in_freecad(code, make_profile(tmp_path / "installed"))


def test_a_newer_format_is_no_pass_and_loses_nothing(doc, check, tmp_path):
    check.addProperty("App::PropertyFloat", "FromTheFuture")
    check.FromTheFuture, check.FormatVersion = 7.0, 2
    for name in ("a.FCStd", "b.FCStd"):
        doc = reopened(doc, tmp_path / name)
        doc.Check.touch()
        doc.recompute()
        assert flags(doc.Check) == {False} and "newer gostbench" in doc.Check.Message
        assert (doc.Check.FormatVersion, doc.Check.FromTheFuture) == (2, 7.0)
        assert newtons(doc.Check.StaticLoad) == pytest.approx(1e6)
    with pytest.raises(gostbench.CheckError, match="newer"):
        gostbench.set_inputs(doc.Check, static_load=1)


def test_a_check_that_lacks_properties_is_completed_on_opening(doc, check, tmp_path):
    for name in ("Warnings", "DynamicLoad", "_DynamicLoadOrigin", "StaticLoadRating", "LoadCases"):
        check.removeProperty(name)
    doc = reopened(doc, tmp_path / "a.FCStd")
    doc.recompute()
    assert flags(doc.Check) == {True} and newtons(doc.Check.StaticLoadRating) == pytest.approx(static_rating())


def test_text_in_a_file_is_never_run(doc, check, tmp_path):
    marker = tmp_path / "ran"
    code = f"__import__('pathlib').Path({str(marker)!r}).touch()"
    for name in check.PropertiesList:
        if check.getTypeIdOfProperty(name) == "App::PropertyString" and name != "CheckKind":
            setattr(check, name, code)
    doc = reopened(doc, tmp_path / "a.FCStd")
    doc.recompute()
    assert flags(doc.Check) == {False}
    for kind in (code, "..calc", "os"):
        doc.Check.CheckKind = kind
        doc = reopened(doc, tmp_path / "a.FCStd")
        assert flags(doc.Check) == {False}
    assert not marker.exists()


@pytest.fixture(params=["link", "direct"])
def linked(request, doc, tmp_path):
    """A saved assembly, whose check is on a bearing in `part.FCStd`."""
    other = App.newDocument("Part")
    bearing = BooleanBearing(other)
    other.saveAs(str(tmp_path / "part.FCStd"))
    doc.saveAs(str(tmp_path / "assembly.FCStd"))
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = bearing.part
    check = gostbench.add_check(link, static_load="1000 kN")
    if request.param == "direct":
        check.Parts = [bearing.part]
        doc.removeObject("Link")
        doc.recompute()
    doc.save()
    assert flags(check) == {True}
    return bearing, check


def test_an_edit_in_the_other_document(doc, linked):
    bearing, check = linked
    bearing.set_width(20)
    bearing.part.Document.recompute()
    assert flags(check) == {False}
    doc.recompute()
    assert check.Status == "fail"
    bearing.set_width(36)
    doc.recompute()
    assert flags(check) == {True}


def test_an_edit_while_the_assembly_is_closed(doc, linked):
    bearing, _ = linked
    path, other = doc.FileName, bearing.part.Document
    App.closeDocument(doc.Name)
    assert not hasattr(bearing.part, "GostPassed")
    bearing.set_width(20)
    other.recompute()
    other.save()
    App.closeDocument(other.Name)
    doc = App.openDocument(path)
    assert flags(doc.Check) == {False}
    assert gostbench.result_of(doc.Check).status == "fail"


def test_both_documents_reopened(doc, linked):
    path = doc.FileName
    App.closeDocument(doc.Name)
    App.closeDocument(linked[0].part.Document.Name)
    doc = App.openDocument(path)
    doc.recompute()
    assert flags(doc.Check) == {True}


def test_the_other_document_closed_and_opened_again(doc, linked):
    bearing, check = linked
    path = bearing.part.Document.FileName
    App.closeDocument(bearing.part.Document.Name)
    assert flags(check) == {False}
    doc.recompute()
    assert flags(check) == {False}
    App.openDocument(path)
    doc.recompute()
    assert flags(check) == {True}


def test_the_other_document_gone(doc, linked, tmp_path):
    path = doc.FileName
    App.closeDocument(doc.Name)
    App.closeDocument(linked[0].part.Document.Name)
    (tmp_path / "part.FCStd").unlink()
    doc = App.openDocument(path)
    assert flags(doc.Check) == {False}
    with pytest.raises(gostbench.CheckError):
        gostbench.result_of(doc.Check)
    assert newtons(doc.Check.StaticLoad) == pytest.approx(1e6)
