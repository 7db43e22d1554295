"""`gostbench check`, through real processes."""

import os
import pty
import re
import shutil
import signal
import subprocess
import sys
import time
import zipfile

import Part
import pytest

import gostbench as api
from command import command_line, environment, gostbench
from documents import BooleanBearing, feature
from fresh_process import CHECKOUT, make_profile

FORMATS = ["шарнир 1.step", "шарнир 1.IGS", "шарнир 1.brep", "bare.FCStd", "checked.FCStd"]


def test_every_format_in_an_ascii_locale(samples):
    before = {path: path.read_bytes() for path in samples.iterdir()}
    plain = {"LC_ALL": "C", "PYTHONUTF8": 0, "PYTHONCOERCECLOCALE": 0}
    run = gostbench("check", *FORMATS, "static_load=612 кН", "--json", "--jobs", 2, cwd=samples, **plain)
    assert [(each["file"], each["utilisation"]) for each in run.records] == [(name, 0.5) for name in FORMATS]
    assert run.records[0]["label"].startswith("Опора левая") and run.records[2]["label"].startswith("шарнир 1")
    assert (run.code, run.err) == (0, "")
    assert {path: path.read_bytes() for path in samples.iterdir()} == before


def test_a_stored_verdict_is_not_trusted(doc, tmp_path):
    bearing = BooleanBearing(doc)
    api.add_check(bearing.part, static_load="1000 kN")
    bearing.set_width(20)
    doc.saveAs(str(tmp_path / "narrow.FCStd"))
    bearing.damage()
    doc.saveAs(str(tmp_path / "broken.FCStd"))
    run = gostbench("check", "narrow.FCStd", "broken.FCStd", "--json", cwd=tmp_path)
    assert [each["status"] for each in run.records] == ["fail", "error"] and run.code == 2
    assert run.records[0]["values"]["static_load_rating"] == 425 * 80 * 20 and "Sphere" in run.err


def test_bad_files_are_named_and_the_rest_go_on(samples, tmp_path):
    causes = {"missing.step": "no such file", "notes.txt": "format is not known", "folder.step": "folder"}
    (tmp_path / "notes.txt").write_text("notes", encoding="utf-8")
    (tmp_path / "folder.step").mkdir()
    for name in FORMATS[:4]:
        whole = (samples / name).read_bytes()
        for how, content in {"empty": b"", "cut": whole[: len(whole) * 9 // 10], "junk": b"\x00\xff" * 99}.items():
            (tmp_path / f"{how} {name}").write_bytes(content)
            causes[f"{how} {name}"] = "is empty" if how == "empty" else "damaged"
    with zipfile.ZipFile(samples / "checked.FCStd") as old, zipfile.ZipFile(tmp_path / "hollow.FCStd", "w") as new:
        new.writestr("Document.xml", old.read("Document.xml"))
    Part.makeBox(9, 9, 9).exportStep(str(tmp_path / "box.step"))
    step = (samples / FORMATS[0]).read_bytes()
    (tmp_path / "gap.step").write_bytes(re.sub(rb"#[0-9]+ = CLOSED_SHELL[^;]*;", b"", step, count=1))
    causes |= {"gap.step": "is missing from it", "hollow.FCStd": "is missing from it", "box.step": "Nothing to check"}
    run = gostbench("check", *causes, samples / "checked.FCStd", "--json", cwd=tmp_path)
    *errors, last = run.records
    for record, (name, cause) in zip(errors, causes.items(), strict=True):
        assert (record["file"], record["status"]) == (name, "error") and cause in record["message"]
        assert f"{name}: {record['message']}" in run.err
    assert (last["status"], run.code) == ("pass", 2)


@pytest.fixture
def hostile(tmp_path, samples):
    """A profile whose addon ends the process on opening `crash.FCStd`, and stalls on `slow.FCStd` and imports."""
    addon = make_profile(tmp_path / "profile") / "Mod" / "Faulty"
    addon.mkdir()
    (addon / "Init.py").write_text(
        "import FreeCAD\n"
        "class Faulty:\n"
        "    def slotCreatedDocument(self, doc):\n"
        "        import os, signal, time\n"
        "        os.write(1, b'noise')\n"
        "        if doc.Name == 'crash': os.kill(os.getpid(), signal.SIGSEGV)\n"
        "        if doc.Name in ('slow', 'Imported'): os.symlink(str(os.getpid()), 'pid'); time.sleep(600)\n"
        "FreeCAD.addDocumentObserver(Faulty())\n",
        encoding="utf-8",
    )
    for name in ("a", "crash", "b", "slow"):
        shutil.copy(samples / "checked.FCStd", tmp_path / f"{name}.FCStd")
    return {"FREECAD_USER_HOME": tmp_path / "profile"}


@pytest.mark.parametrize("jobs", [1, 3])
def test_a_crash_stops_only_its_file(tmp_path, hostile, jobs):
    run = gostbench("check", "a.FCStd", "crash.FCStd", "b.FCStd", "--json", "--jobs", jobs, cwd=tmp_path, **hostile)
    assert [each["status"] for each in run.records] == ["pass", "error", "pass"]
    assert run.code == 2 and "crash.FCStd: FreeCAD crashed" in run.err


def test_a_file_that_is_never_read_to_its_end(samples, tmp_path, hostile):
    run = gostbench("check", samples / "шарнир 1.brep", "a.FCStd", "--json", cwd=tmp_path, **hostile)
    assert [each["status"] for each in run.records] == ["error", "pass"] and "hung" in run.err


def test_an_interruption_ends_the_workers(tmp_path, hostile):
    line = command_line("check", "slow.FCStd", "a.FCStd")
    with subprocess.Popen(line, cwd=tmp_path, env=environment(**hostile), stderr=subprocess.PIPE) as run:
        while not (tmp_path / "pid").is_symlink() and run.poll() is None:
            time.sleep(0.05)
        run.send_signal(signal.SIGTERM)
        assert (run.stderr.read(), run.wait()) == (b"Interrupted.\n", 130)
    with pytest.raises(ProcessLookupError):
        os.kill(int(os.readlink(tmp_path / "pid")), 0)


def test_progress_shows_on_a_terminal(samples):
    terminal, screen = pty.openpty()
    line = command_line("check", "bare.FCStd", "checked.FCStd")
    done = subprocess.run(line, cwd=samples, env=environment(), stdout=subprocess.PIPE, stderr=screen)
    shown = os.read(terminal, 10_000)
    for end in (terminal, screen):
        os.close(end)
    assert b"1/2  checked.FCStd" in shown and shown.endswith(b" \r")
    assert done.stdout.decode().splitlines()[-1] == "In all: RATED, NOT CHECKED (rated, not checked: 1; pass: 1)"


@pytest.mark.parametrize("files", [["checked.FCStd"], ["checked.FCStd", "bare.FCStd"]])
def test_an_input_that_no_check_takes_is_an_error(samples, files):
    run = gostbench("check", *files, "radial_load=5 kN", "--json", cwd=samples)
    assert run.code == 2 and run.records[-1]["status"] == "error"
    assert "radial_load is an input of none of the checks that were found (spherical_plain)" in run.err


def test_an_assembly_with_a_table_by_part(doc, samples, tmp_path):
    import Import

    shape, assembly = Part.read(str(samples / "шарнир 1.brep")), doc.addObject("App::Part", "Assembly")
    for index, (label, solid) in enumerate({"Левая": shape, "6205": shape, "Bracket": Part.makeBox(5, 6, 7)}.items()):
        part = feature(doc, solid.copy())
        part.Label, part.Placement.Base.x = label, 200 * index
        assembly.addObject(part)
    doc.recompute()
    Import.export([assembly], str(tmp_path / "assembly.step"))
    table = tmp_path / "loads.csv"
    table.write_text("part;case;static_load, kN\nЛевая;A;612\n6205;A;1530\nЛевая;B;306\n", encoding="utf-8")
    line = ("check", "assembly.step", "--cases", table, "--json")
    run = gostbench(*line, "--report", "calc.html", cwd=tmp_path)
    found = sorted((each["label"].split()[0], each["case"], each["utilisation"]) for each in run.records)
    assert found == [("6205", "A", 1.25), ("Левая", "A", 0.5), ("Левая", "B", 0.25)] and run.code == 1
    assert "skipped “Bracket”" in run.err and "Левая" in (tmp_path / "calc.html").read_text(encoding="utf-8")

    table.write_text("part;static_load\nЛевая;1\nBracket;1\n", encoding="utf-8")
    run = gostbench(*line, cwd=tmp_path)
    assert run.code == 2 and "row 3, column 1" in run.err


def test_repeated_names_are_numbered(doc, samples, tmp_path):
    import Import

    shape, assembly = Part.read(str(samples / "шарнир 1.brep")), doc.addObject("App::Part", "Assembly")
    for index in range(2):
        part = feature(doc, shape.copy())
        part.Label, part.Placement.Base.x = "AB"[index] + "earing", 200 * index
        assembly.addObject(part)
    doc.recompute()
    Import.export([assembly], str(path := tmp_path / "twins.step"))
    path.write_bytes(re.sub(b"[AB]earing", b"GE60", path.read_bytes()))
    labels = sorted(each["label"] for each in gostbench("check", path, "--json").records)
    assert labels == ["GE60 (2) (GOST 34869-2022)", "GE60 (GOST 34869-2022)"]


def test_freecad_that_is_not_found(samples, tmp_path):
    run = gostbench("check", samples / "bare.FCStd", FREECAD_LIB=tmp_path)
    assert (run.code, run.out) == (2, "") and "set FREECAD_LIB" in run.err
    (tmp_path / "FreeCAD.so").write_bytes(b"no library")
    run = gostbench("check", samples / "bare.FCStd", FREECAD_LIB=tmp_path)
    assert run.code == 2 and "could not be loaded" in run.err


@pytest.mark.parametrize("fallback", [sys.executable, shutil.which("freecadcmd")])
def test_a_python_that_cannot_load_freecad_is_passed_over(samples, fallback):
    code = (
        "import sys; from gostbench.cli import main, pool;"
        f"pool.interpreters = lambda: ['/nowhere', '/bin/false', {fallback!r}];"
        "sys.exit(main.main())"
    )
    line = [sys.executable, "-c", code, "check", "шарнир 1.step", "static_load=612 kN"]
    done = subprocess.run(line, cwd=samples, env=environment(), capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("шарнир 1.step: Опора левая") and "PASS, utilisation 0.500" in done.stdout


def test_the_examples_pass_and_make_one_report(tmp_path):
    examples = sorted((CHECKOUT / "examples").glob("*.FCStd"))
    run = gostbench("check", *examples, "--json", "--language", "ru", "--report", tmp_path / "расчёт.pdf")
    assert run.code == 0 and {each["status"] for each in run.records} == {"pass"}
    assert (tmp_path / "расчёт.pdf").read_bytes().startswith(b"%PDF")
