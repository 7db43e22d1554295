"""Reports on check objects: they name the model, and never print a stale result."""

import os
import subprocess
import sys

import pytest

import gostbench
from documents import BodyBearing, BooleanBearing, reopened, sheet
from fresh_process import CHECKOUT, make_profile
from gostbench.standards import check_names, get_check
from real_gui import run_in_gui
from report_files import text_of

_JOB = """\
import os
import FreeCAD, Part, gostbench
doc = FreeCAD.newDocument("Pivot")
part = gostbench.add_part(doc, "spherical_bearing", designation="GE30ES")
gostbench.add_check(part, static_load="100 kN")
gostbench.write_report(doc, os.environ["REPORT"], "ru", title="GUI %d" % FreeCAD.GuiUp)
"""


@pytest.fixture(params=[BooleanBearing, BodyBearing])
def model(request, doc):
    return request.param(doc)


@pytest.fixture
def check(model):
    return gostbench.add_check(model.part, static_load="1000 kN")


@pytest.fixture
def report(tmp_path):
    return lambda subject: text_of(gostbench.write_report(subject, tmp_path / "report.html"))


def test_the_file_the_part_and_the_sources(doc, report, tmp_path):
    model = BooleanBearing(doc)
    model.part.Label = "Опора <1>"
    check = gostbench.add_check(model.part)
    sheet(doc, "Loads", weight="=1000 kN")
    check.setExpression("StaticLoad", "Loads.weight")
    assert "Test (not saved)" in report(check)
    text = report(reopened(doc, tmp_path / "Кран.FCStd"))
    for words in ("Model file Кран.FCStd", "Part Опора <1>", "80 mm model", "= Loads.weight F0 1 000 000 N expression"):
        assert words in text


def test_a_chapter_is_named_by_the_users_label_or_else_by_the_part(doc, report):
    part = BooleanBearing(doc).part
    gostbench.add_check(part)
    gostbench.add_check(part).Label = "Storm"
    text = report(doc)
    assert "1 Bearing. Spherical plain bearing" in text
    assert "2 Storm" in text


@pytest.mark.parametrize("whole", [False, True])
def test_an_edit_that_is_not_recomputed_yet(model, check, doc, report, whole):
    assert "All criteria hold" in report(check)
    model.set_width(20)
    text = report(doc if whole else check)
    assert "680 kN" in text  # 425 MPa · 20 mm · 80 mm
    assert "Not met" in text
    assert "All criteria hold" not in text


def _damage(model, check):
    model.damage()


def _delete(model, check):
    check.Document.removeObject(check.Parts[0][0].Name)


def _freeze(model, check):
    check.Document.RecomputesFrozen = True
    model.set_width(20)


def _break_expression(model, check):
    sheet(check.Document, "Loads", weight="=1000 kN")
    check.setExpression("StaticLoad", "Loads.weight")
    check.Document.recompute()
    check.Document.Loads.set("A1", "=1 kN + 1 mm")


@pytest.mark.parametrize("spoil", [_damage, _delete, _freeze, _break_expression])
def test_no_result_no_calculation(model, check, doc, report, spoil, tmp_path):
    spoil(model, check)
    with pytest.raises(gostbench.CheckError):
        report(check)
    assert not (tmp_path / "report.html").exists()
    text = report(doc)
    assert "There is no result" in text
    assert "Pass" not in text
    assert "1224" not in text


def test_a_document_without_checks(doc, report):
    with pytest.raises(gostbench.InputError, match="no check to report on"):
        report(doc)


def test_a_deleted_check(check, doc, report):
    doc.removeObject(check.Name)
    with pytest.raises(gostbench.InputError):
        report(check)


def test_the_sample_reports(tmp_path):
    subprocess.run([sys.executable, CHECKOUT / "scripts" / "sample-reports", tmp_path], check=True, capture_output=True)
    assert len(list(tmp_path.iterdir())) == 6 * len(list(CHECKOUT.glob("examples/*.FCStd")))
    text = " ".join(map(text_of, tmp_path.glob("*-ru.pdf")))
    assert all(get_check(name).title.ru in text for name in check_names())
    assert "Результата нет" not in text


@pytest.mark.parametrize("gui", [False, True])
def test_pdf_in_a_stock_freecad(gui, tmp_path):
    script, path = tmp_path / "report_job.py", tmp_path / "report.pdf"
    script.write_text(_JOB, encoding="utf-8")
    if gui:
        done = run_in_gui(script, env={"REPORT": str(path)})
    else:
        settings = {"FREECAD_USER_HOME": str(make_profile(tmp_path)), "REPORT": str(path), "LANG": "C"}
        environment = {"PATH": os.environ["PATH"], "HOME": str(tmp_path), **settings}
        done = subprocess.run(["freecadcmd", script], env=environment, capture_output=True, timeout=600)
    assert path.exists(), done
    assert f"GUI {gui:d}" in text_of(path)
    assert "311,355 кН" in text_of(path)  # 425 MPa · 18 mm · 40.7 mm
