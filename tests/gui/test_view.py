"""What is drawn in the 3D view."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from pivy import coin
from PySide import QtGui

import gostbench
import gui_user as user
from fresh_process import make_profile, run_in_freecad
from gui_hands import find, point_at, row, settle, visible, wait_until, words


def box_of(node):
    action = coin.SoGetBoundingBoxAction(coin.SbViewportRegion())
    action.apply(node)
    box = action.getBoundingBox()
    return [*box.getMin().getValue(), *box.getMax().getValue()]


def colour_in_view(folder):
    """At the middle of the view."""
    settle()
    Gui.ActiveDocument.ActiveView.saveImage(str(folder / "view.png"), 60, 60, "White")
    return QtGui.QImage(str(folder / "view.png")).pixelColor(30, 34)


@pytest.fixture
def switch():
    yield user.use
    for command in ("TintByVerdict", "FilmPressure"):
        if user.tool(command).isChecked():
            user.use(command)


def test_pointing_at_an_input_highlights_its_faces(doc, bearing):
    holder = doc.addObject("App::Part")
    holder.addObject(bearing)
    holder.Placement.Base.x = 100
    doc.recompute()
    form = user.add_check((holder, "Bearing."))
    plain = find(form, "drawing").svg
    point_at(row(form, "bore_diameter"))
    assert box_of(user.overlay("highlight")) == pytest.approx([90, -10, -8, 110, 10, 8], abs=0.3)
    assert find(form, "drawing").svg != plain
    point_at(row(form, "bore_diameter"), inside=False)
    point_at(row(form, "static_load"))
    assert not user.overlay("highlight")
    point_at(row(form, "sphere_diameter"))
    user.ok()
    assert not user.overlay("highlight")


def test_standard_part_is_highlighted_too(doc):
    form = user.add_check(gostbench.add_part(doc, "rolling_bearing", designation="6205"))
    point_at(row(form, "bore_diameter"))
    assert box_of(user.overlay("highlight"))[3] == pytest.approx(12.5, abs=0.3)


def test_tint_follows_the_verdict_and_keeps_the_users_colour(doc, bearing, switch, tmp_path):
    bearing.ViewObject.ShapeColor = (0.0, 0.0, 1.0)
    check = gostbench.add_check(bearing, static_load="100 kN")
    Gui.ActiveDocument.ActiveView.viewFront()
    Gui.ActiveDocument.ActiveView.fitAll()
    undo_steps = doc.UndoCount
    switch("TintByVerdict")
    assert colour_in_view(tmp_path).hue() == pytest.approx(131, abs=10) and doc.UndoCount == undo_steps
    gostbench.set_inputs(check, static_load="200 kN")
    assert colour_in_view(tmp_path).hue() == pytest.approx(0, abs=10)
    assert words(find(user.window, "gostbench_legend")).split() == ["Fail"]
    bearing.Visibility = False
    wait_until(lambda: not user.overlay("tint"))
    bearing.Visibility = True
    switch("TintByVerdict")
    assert colour_in_view(tmp_path).hue() == 240 and not visible(user.window, "gostbench_legend")
    assert bearing.ViewObject.ShapeColor[:3] == (0, 0, 1)


def test_film_pressure_lies_on_the_bore(doc, switch):
    part = gostbench.add_part(doc, "bushing", bore_diameter=40, outer_diameter=50, length=30)
    part.Placement = App.Placement(App.Vector(100, 0, 0), App.Rotation(App.Vector(0, 1, 0), 90))
    check = gostbench.add_check(part, fit="H7/f7", radial_load="3 kN", shaft_speed=600)
    switch("FilmPressure")
    bounds = part.Shape.BoundBox
    assert box_of(user.overlay("field")) == pytest.approx([bounds.XMin, -20, -20, bounds.XMax, 20, 20], abs=0.5)
    assert "MPa" in words(find(user.window, "gostbench_legend"))
    gostbench.set_inputs(check, radial_load=-1)
    wait_until(lambda: not user.overlay("field"))


def test_closing_a_document_with_an_overlay(doc, bearing, switch):
    gostbench.add_check(bearing)
    switch("TintByVerdict")
    App.closeDocument(doc.Name)
    wait_until(lambda: not visible(user.window, "gostbench_legend"))


def test_file_saved_without_the_gui_shows_its_parts(tmp_path):
    path = tmp_path / "headless.FCStd"
    job = f"""
        import gostbench
        doc = App.newDocument()
        gostbench.add_check(gostbench.add_part(doc, "rolling_bearing", designation="6205"), radial_load="1 kN")
        cut = doc.addObject("Part::Cut", "Cut")
        cut.Base, cut.Tool = doc.addObject("Part::Box", "Box"), doc.addObject("Part::Sphere", "Sphere")
        doc.recompute()
        doc.saveAs({str(path)!r})
    """
    run_in_freecad(job, make_profile(tmp_path / "profile"), "/usr/bin/python3")
    doc = App.openDocument(str(path))
    wait_until(doc.RollingBearing.ViewObject.isVisible)
    assert doc.Cut.Visibility and not doc.Box.Visibility and doc.RollingBearing.ViewObject.DisplayMode == "Flat Lines"
    user.double_click(gostbench.find_checks(doc)[0])
    assert "Pass" in words(user.panel().banner)


def test_file_saved_with_the_gui_keeps_what_is_hidden(doc, bearing, tmp_path):
    gostbench.add_check(bearing, static_load="100 kN")
    bearing.Visibility = False
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    App.closeDocument(doc.Name)
    doc = App.openDocument(str(tmp_path / "saved.FCStd"))
    settle()
    assert not doc.Bearing.Visibility and doc.Check.ViewObject.Proxy.getIcon().endswith("status-pass.svg")
