"""Standard parts in saved documents, with and without the addon."""

import zipfile

import FreeCAD as App
import pytest

import gostbench
from documents import flags, newtons, reopened, static_rating
from fresh_process import make_profile, run_in_freecad
from gostbench.document.parts.editing import new_part
from gostbench.document.parts.kinds import KIND_NAMES, get_kind


@pytest.fixture
def check(doc):
    part = gostbench.add_part(doc, "spherical_bearing", designation="GE60ES", outer_ring_width=100 / 3)
    return gostbench.add_check(part, static_load="1000 kN")


@pytest.mark.parametrize("kind", KIND_NAMES)
def test_every_kind_reopens_as_it_was_and_stays_parametric(doc, tmp_path, kind):
    part = new_part(doc, kind, get_kind(kind).propose({}))
    before = part.Label, gostbench.recognise(part).inputs
    volume = part.Shape.Volume
    (part,) = reopened(doc, tmp_path / "деталь.FCStd").Objects
    assert (part.Label, gostbench.recognise(part).inputs) == before and "Touched" not in part.State
    part.BoreDiameter = part.BoreDiameter.Value - 0.5
    part.Document.recompute()
    assert part.isValid() and part.Shape.Volume > volume


def test_a_custom_size_reopens_with_its_verdict(doc, check, tmp_path):
    doc = reopened(doc, tmp_path / "a.FCStd")
    assert doc.SphericalBearing.Custom and flags(doc.Check) == {True}
    assert newtons(doc.Check.StaticLoadRating) == pytest.approx(static_rating(80, 100 / 3))


def test_the_proxy_keeps_the_name_that_files_hold(doc, check, tmp_path):
    doc.saveAs(str(tmp_path / "a.FCStd"))
    xml = zipfile.ZipFile(doc.FileName).read("Document.xml")
    assert b'module="gostbench.document.parts.part_object" class="StandardPart"' in xml


@pytest.mark.parametrize(("width", "recomputed", "status"), [(20, False, "fail"), (200, True, "error")])
def test_a_part_saved_unbuilt_is_no_pass(doc, check, tmp_path, width, recomputed, status):
    doc.SphericalBearing.OuterRingWidth = width
    if recomputed:
        doc.recompute()
    doc = reopened(doc, tmp_path / "a.FCStd")
    assert flags(doc.Check) == {False}
    doc.recompute()
    assert doc.Check.Status == status


def test_edited_and_saved_without_the_addon(doc, check, tmp_path):
    path = str(tmp_path / "a.FCStd")
    doc.saveAs(path)
    App.closeDocument(doc.Name)
    code = f"""
        doc = App.openDocument({path!r})
        part = doc.SphericalBearing
        assert part.Proxy is None and len(part.Shape.Solids) == 2
        part.Designation = "GE30ES"
        doc.recompute()
        doc.save()
    """
    run_in_freecad(code, make_profile(tmp_path / "bare", addon=None))
    doc = App.openDocument(path)
    assert flags(doc.Check) == {False}
    doc.recompute()
    assert doc.SphericalBearing.Label == "Spherical bearing GE30ES (30×47×22)"
    assert doc.SphericalBearing.Shape.BoundBox.ZLength == pytest.approx(22)
    assert (doc.Check.Status, doc.Check.OuterRingWidth.Value) == ("fail", 18)


def test_a_part_of_a_newer_format_keeps_its_solid_which_is_measured(doc, check, tmp_path):
    doc.SphericalBearing.FormatVersion = 99
    doc = reopened(doc, tmp_path / "a.FCStd")
    assert flags(doc.Check) == {True} and doc.Check.Designation == ""
    doc.SphericalBearing.OuterRingWidth = 20
    doc.recompute()
    assert flags(doc.Check) == {False} and "newer gostbench" in doc.Check.Message


def test_an_impossible_dimension_is_told_in_one_line(tmp_path):
    code = """
        import os, gostbench
        os.dup2(1, 2)
        App.Console.SetStatus("Console", "Err", True)
        part = gostbench.add_part(App.newDocument(), "spherical_bearing", designation="GE60ES")
        part.OutsideDiameter = 70
        part.Document.recompute()
        assert not part.isValid() and not hasattr(sys, "tracebacklimit")
    """
    said = run_in_freecad(code, make_profile(tmp_path))
    assert "gostbench: Outside diameter (outside_diameter) = 70 mm: must be above 80 mm" in said
    assert "<class" not in said and ".py" not in said
