"""The commands that need no FreeCAD, and wrong usage."""

import json
import subprocess

import pytest

from command import command_line, environment, gostbench
from gostbench.cli.main import main
from gostbench.standards import check_names, get_check

# C0 = 425 · 80 · 36 = 1224 kN
BEARING = ("calc", "spherical_plain", "sphere_diameter=80", "outer_ring_width=3,6 см")
KEYS = ["file", "label", "check", "case", "status", "passed", "utilisation", "inputs", "values", "criteria", "warnings"]


@pytest.mark.parametrize(
    ("inputs", "status", "code"),
    [
        (["static_load=612 kN"], "pass", 0),
        ([], "rated", 0),
        (["static_load=2 MN"], "fail", 1),
        (["static_load=1", "rod_end=yes"], "outside", 1),
        (["static_load=nan"], "error", 2),
    ],
)
def test_statuses_and_exit_codes(inputs, status, code):
    run = gostbench(*BEARING, *inputs, "--json", FREECAD_LIB="/nowhere")
    (record,) = run.records
    assert (run.code, record["status"], record["passed"]) == (code, status, status == "pass")
    assert list(record) == [*KEYS, "message"] and bool(run.err) == (status == "error")
    if status == "pass":
        assert (record["values"]["static_load_rating"], record["utilisation"]) == (1224000, 0.5)
        criterion = {"passed": True, "value": 2, "limit": 1, "utilisation": 0.5, "clause": "2.1.1"}
        assert record["criteria"]["static_capacity"] == criterion


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "Give a command"),
        (["chek", "a.step"], "Did you mean check"),
        (["check"], "needs a file"),
        (["check", "a.step", "--jsno"], "Did you mean --json"),
        (["check", "a.step", "--jobs", "0"], "--jobs 0"),
        (["check", "a.step", "--cases"], "--cases needs a value"),
        (["check", "a.step", "--cases", "--json"], "--cases needs a value"),
        (["check", "a.step", "--cases", "a", "--cases", "b"], "twice"),
        (["check", "a.step", "--cases", "missing.csv"], "missing.csv"),
        (["check", "a.step", "radial_lod=5"], "Did you mean radial_load"),
        (["check", "a.step", "radial_load=5", "kN"], "needs quotes"),
        (["check", "a.step", "radial_load="], "radial_load needs a value"),
        (["check", "a.step", "--report", "a.txt"], ".html"),
        (["calc", "spherical"], "spherical_plain"),
        (["list", "nothing"], "no check"),
        (["list", "--language", "de"], "en or ru"),
        (["list", "--language=ru", "--save"], "нет ключа --save"),
        ([*BEARING, "static_load=5", "kN"], "needs quotes"),
        ([*BEARING, "static_load=5", "static_load=6"], "twice"),
        ([*BEARING, "radial_load=5"], "has no input “radial_load”"),
        ([*BEARING, "static_load=5 mm"], "cannot be converted"),
        ([*BEARING, "static_load=1,600 N"], "ambiguous"),
        (["calc", "spherical_plain"], "sphere_diameter"),
    ],
)
def test_wrong_usage(capsys, words, cause):
    assert main(words) == 2
    out, err = capsys.readouterr()
    assert not out and cause in err


@pytest.mark.parametrize("language", ["en", "ru"])
def test_list_shows_all_that_is_declared(capsys, language):
    assert main(["list", "--language", language]) == 0
    summary = capsys.readouterr().out
    for name in check_names():
        assert name in summary and main(["list", name, "--language", language]) == 0
        shown = {line.split()[0] for line in capsys.readouterr().out.splitlines() if line}
        assert shown >= {*get_check(name).inputs, *get_check(name).criteria}
        assert main(["list", name, "--json"]) == 0
        assert list(json.loads(capsys.readouterr().out)["inputs"]) == list(get_check(name).inputs)


def test_russian_in_an_ascii_locale():
    plain = {"LC_ALL": "C", "PYTHONUTF8": 0, "PYTHONCOERCECLOCALE": 0}
    run = gostbench(*BEARING, "static_load=612 кН", "--language", "ru", **plain)
    assert "1224 кН" in run.out and "ПРОХОДИТ, коэффициент использования 0,500" in run.out
    run = gostbench(*BEARING, "--json", "--language", "ru", PYTHONIOENCODING="ascii")
    assert run.out.isascii() and run.records[0]["message"].startswith("Рассчитано")
    assert "2880 mm2" in gostbench(*BEARING, PYTHONIOENCODING="ascii").out


def test_cases_and_their_report(tmp_path):
    table, report = tmp_path / "нагрузки.csv", tmp_path / "отчёт 1.html"
    table.write_bytes("Случай;Статическая нагрузка, кН\nПуск;612\nУдар;1 530\n".encode("cp1251"))
    run = gostbench(*BEARING, "--cases", table, "--json", "--report", report)
    assert [(each["case"], each["utilisation"]) for each in run.records] == [("Пуск", 0.5), ("Удар", 1.25)]
    assert run.code == 1 and "Удар" in report.read_text(encoding="utf-8")
    assert "Worst load case: “Удар”" in gostbench(*BEARING, "--cases", table).out

    run = gostbench(*BEARING, "--cases", table, "static_load=5 MN")
    assert run.code == 2 and "would not be used" in run.err

    table.write_text("static_load\n5\n-5\n", encoding="utf-8")
    run = gostbench(*BEARING, "--cases", table, "--json", "--report", report)
    assert [each["status"] for each in run.records] == ["pass", "error"] and run.code == 2
    assert "row 3" in run.err and "row 3" in report.read_text(encoding="utf-8")


def test_a_long_list_of_records_is_json_too(tmp_path):
    (table := tmp_path / "loads.csv").write_text("static_load\n" + "612 kN\n" * 150, encoding="utf-8")
    assert [each["case"] for each in gostbench(*BEARING, "--cases", table, "--json").records] == [
        *map(str, range(1, 151))
    ]


def test_a_reader_that_leaves_early_changes_nothing():
    pipe = subprocess.PIPE
    with subprocess.Popen(
        command_line(*BEARING, "static_load=2e6"), env=environment(), stdout=pipe, stderr=pipe
    ) as run:
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 1)
