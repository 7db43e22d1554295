"""The command on other people's models."""

import math
import shutil
import zipfile

import pytest

from command import gostbench


def test_a_tapered_roller_bearing(models):
    run = gostbench("check", models / "tapered_32004.step", "radial_load=5 kN", "--json")
    (record,) = run.records
    # GOST 18854-2013, 7.1.1, with the dimensions that the model was made from.
    cosine = math.cos(math.radians(20.304))
    rating = 44 * (1 - 4.7417 * cosine / 31.364) * 16 * 11.782 * 4.7417 * cosine
    assert record["values"]["static_load_rating"] == pytest.approx(rating, rel=1e-3)
    assert (run.code, record["status"], run.err) == (0, "pass", "")
    assert record["utilisation"] == pytest.approx(1.5 * 5000 / rating, rel=1e-3)


def test_draft_objects_survive_saving(models, tmp_path):
    path = shutil.copyfile(models / "thrust_needle_12x26.FCStd", tmp_path / "needle.FCStd")
    run = gostbench("check", path, "--save")
    assert run.err.startswith("Saved"), run.err
    with zipfile.ZipFile(path) as archive:
        assert archive.read("Document.xml").count(b'module="draftobjects.') == 3


def test_a_flange_from_five_inputs(models):
    line = ("check", models / "flange_wn_4in_300.step", "temperature=100", "gasket_material=paronite")
    line += ("flange_material=20", "bolt_material=35Х")
    low, high = (gostbench(*line, f"pressure={pressure}", "--json") for pressure in ("1,6 МПа", "400 bar"))
    inputs = low.records[0]["inputs"]
    assert [inputs[name] for name in ("plate_thickness", "bolt_count", "pressure")] == pytest.approx([30.2, 8, 1.6])
    assert low.records[0]["utilisation"] < 1 < high.records[0]["utilisation"]
    assert (high.code, high.records[0]["status"]) == (1, "fail")
    assert "torque" in gostbench(*line, "pressure=1.6").out


def test_a_bushing_from_load_speed_oil_and_fit(models):
    line = ("check", models / "bush_oil_hole_20x27x62.step", "--json")
    run = gostbench(*line, "radial_load=1 kN", "shaft_speed=1000", "oil=vg46", "fit=H7/e7")
    assert (run.code, run.records[0]["status"]) == (0, "pass")
    assert run.records[0]["values"]["specific_load"] == pytest.approx(1000 / (20 * 61))
    run = gostbench(*line)
    assert run.code == 2 and "radial_load" in run.err and run.records[0]["inputs"]["bearing_diameter"] == 20
    (record,) = gostbench(*line, "check=iso_fit", "fit=H7/e7").records
    assert (record["check"], record["inputs"]["nominal_size"]) == ("iso_fit", 20)


def test_a_bearing_without_rolling_elements_takes_a_designation(models):
    line = ("check", models / "envelope_608zz.step", "radial_load=500")
    run = gostbench(*line)
    assert (run.code, run.out) == (2, "") and "Standard sizes that match: 608" in run.err
    assert [gostbench(*line, f"designation={size}").code for size in (608, 6205)] == [0, 2]
