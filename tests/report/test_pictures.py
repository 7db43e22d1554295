"""Drawings and charts: legible for every reference case, true to the result, and drawn by Qt in either theme."""

import math
import random
from itertools import combinations

import pytest

import gostbench
from gostbench.calc.figures import Zone
from gostbench.report.charts import chart_scene
from gostbench.report.pictures import charts_of, measured_drawing, sweep_chart
from gostbench.report.rich import Wording, plain
from gostbench.report.scene import Label
from real_gui import run_in_gui
from reference_cases import load_cases
from report_files import bearing, each_check, text_of, varied_results

_IN_QT = """\
import importlib
from PySide import QtCore, QtGui
from gostbench.report.pictures import chart_svg, charts_of, symbols_svg
from gostbench.standards import check_names, get_check
from report_files import varied_results

QtSvg = importlib.import_module(QtGui.QImage.__module__.split(".")[0] + ".QtSvg")

def lightness(svg, paper):
    renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(svg.encode()))
    assert renderer.isValid()
    image = QtGui.QImage(renderer.defaultSize(), QtGui.QImage.Format_Grayscale8)
    image.fill(QtGui.QColor(paper))
    painter = QtGui.QPainter(image)
    renderer.render(painter)
    painter.end()
    return [image.pixelColor(x, y).red() for x in range(image.width()) for y in range(0, image.height(), 3)]

for name in check_names():
    result = varied_results(name)[0]
    charts = charts_of(result)
    for paper, ink in (("#ffffff", "#000000"), ("#202020", "#eeeeee")):
        colours, ground = {"paper": paper, "ink": ink}, int(paper[1:3], 16)
        drawing = symbols_svg(get_check(name), result.inputs, "ru", colours=colours)
        for svg in (drawing, *(chart_svg(chart, "ru", colours=colours) for chart in charts)):
            pixels = lightness(svg, paper)
            marked = sum(abs(pixel - ground) > 80 for pixel in pixels) / len(pixels)
            assert 0.005 < marked < 0.3, (name, paper, marked)
"""


def labels_of(scene):
    return [item for item in scene.items if isinstance(item, Label)]


def overlapping(scene):
    def spans(label):
        return [(min(values) + 1, max(values) - 1) for values in zip(*label.corners, strict=True)]

    return [
        (plain(one.text), plain(other.text))
        for one, other in combinations(labels_of(scene), 2)
        if all(a[0] < b[1] and b[0] < a[1] for a, b in zip(spans(one), spans(other), strict=True))
    ]


@each_check
def test_every_drawing_is_dimensioned_and_legible(check):
    for case in load_cases(check):
        if "refuse" not in case:
            scene, _ = measured_drawing(gostbench.calculate(check, **case["inputs"]), Wording("ru"))
            assert labels_of(scene), case["id"]
            assert not overlapping(scene), case["id"]
            assert scene.width < 560 and scene.height < 520, case["id"]


@each_check
def test_every_chart_is_legible(check):
    for result in varied_results(check)[:5]:
        for chart in charts_of(result):
            assert not overlapping(chart_scene(chart, Wording("ru"))), chart.caption


@each_check
def test_whatever_can_be_calculated_can_be_drawn(check):
    chance, drawn = random.Random(7), 0
    for _ in range(60):
        inputs = dict(chance.choice(varied_results(check)).given)
        numbers = [name for name, value in inputs.items() if isinstance(value, float)]
        for name in chance.sample(numbers, min(2, len(numbers))):
            inputs[name] *= chance.choice((0, 0.02, 0.5, 0.9, 1.1, 2, 50))
        try:
            result = gostbench.calculate(check, **inputs)
        except gostbench.InputError:
            continue
        scene, _ = measured_drawing(result, Wording("en"))
        assert scene.width < 1000 and scene.height < 700, inputs
        drawn += 1
    assert drawn >= 5


def test_a_drawing_shows_the_inputs():
    scene, _ = measured_drawing(bearing(static_load="12.5 kN"), Wording("ru"))
    assert {plain(label.text) for label in labels_of(scene)} == {"dk = 80", "C = 36", "F0 = 12,5\u00a0кН"}


def test_tolerance_zones():
    (chart,) = charts_of(gostbench.calculate("iso_fit", nominal_size=35, fit="H7/g6"))
    assert [(zone.lower, zone.upper) for zone in chart.items if isinstance(zone, Zone)] == [(0, 25), (-25, -9)]


JOINT = {
    "flange_type": "weld_neck", "inner_diameter": 400, "outer_diameter": 535, "plate_thickness": 35,
    "wall_thickness": 6, "hub_thickness": 18, "hub_length": 35, "bolt_circle_diameter": 495, "bolt_count": 20,
    "bolt_size": "M20", "gasket_outer_diameter": 457, "gasket_inner_diameter": 427, "gasket_thickness": 2,
    "gasket_material": "paronite", "flange_material": "20", "bolt_material": "35", "pressure": 1.0, "temperature": 180,
}  # fmt: skip


def joint(**changes):
    return gostbench.calculate("flange_joint", **{**JOINT, **changes})


@pytest.mark.parametrize("changes", [{}, {"pressure": 40}, {"pressure": -0.1}, {"bending_moment": "5 kN*m"}])
def test_each_point_of_the_pressure_temperature_curve_is_the_limit(changes):
    (chart,) = charts_of(joint(**changes))
    curve, marker = chart.items
    assert marker.point == (180, changes.get("pressure", 1))
    assert {20, 180, 400} <= dict(curve.points).keys()
    for temperature, pressure in curve.points:
        assert pressure * marker.point[1] > 0
        assert joint(**{**changes, "temperature": temperature, "pressure": pressure}).passed
        assert not joint(**{**changes, "temperature": temperature, "pressure": 1.011 * pressure}).passed


def test_the_curve_says_when_it_leaves_the_test_out():
    (plain_chart,), (tested,) = charts_of(joint()), charts_of(joint(test_pressure=30))
    assert tested.items == plain_chart.items
    assert "The pressure test is left out" in tested.caption


@pytest.mark.parametrize("given", [{"flange_allowable_stress": 130}, {"bolt_temperature": 150}, {"plate_thickness": 3}])
def test_no_curve_from_figures_for_one_temperature_or_where_nothing_passes(given):
    assert charts_of(joint(**given)) == []


def test_the_report_has_the_curve_the_window_and_the_edition(tmp_path):
    text = text_of(gostbench.write_report(joint(edition="2017"), tmp_path / "report.html"))
    for words in ("Greatest pressure that passes", "Torque on each bolt", "Flange joint, GOST 34233.4-2017"):
        assert words in text


def test_a_sweep_has_gaps_and_readable_units():
    loads = [612e3, 918e3, 1836e3]
    chart = sweep_chart("static_load", loads, [bearing(static_load=loads[0]), None, bearing(static_load=loads[2])])
    first, gap, last = chart.items[0].points
    assert chart.x.unit == "kN"
    assert (*first, *last) == pytest.approx((612, 0.5, 1836, 1.5))
    assert math.isnan(gap[1])


def test_qt_draws_them_on_light_and_dark(tmp_path):
    script = tmp_path / "draw.py"
    script.write_text(_IN_QT, encoding="utf-8")
    done = run_in_gui(script)
    assert done.returncode == 0, done.stdout
    assert "qt.svg" not in done.stdout
