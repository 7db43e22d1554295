"""The toolbar, the menus, the tree and the preferences."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui

import ball_models
import gostbench
import gui_user as user
from gostbench.calc.resources import resource_folder
from gostbench.gui.workbench import register
from gui_hands import choose, click, enter, find, row, save_as, settle, visible, wait_until, when_modal, words
from shapes import ring

COMMANDS = (
    "AddCheck",
    "CheckAll",
    "StandardPart",
    "Overview",
    "Report",
    "TintByVerdict",
    "FilmPressure",
    "OpenExample",
)


def active():
    return {command for command in COMMANDS if user.is_active(command)}


def solid(doc, shape, name="Solid"):
    part = doc.addObject("Part::Feature", name)
    part.Shape = shape
    doc.recompute()
    return part


def test_registering_twice_is_harmless():
    register()
    assert Gui.getWorkbench("GostbenchWorkbench").Icon.endswith("gostbench.svg")


def test_without_a_document_only_the_commands_that_make_one_are_active():
    assert active() == {"StandardPart", "OpenExample"}


def test_commands_are_active_when_they_can_work(doc, bearing):
    always = {"StandardPart", "OpenExample", "Overview", "CheckAll"}
    user.select(doc.addObject("Spreadsheet::Sheet"))
    assert active() == always
    user.select(bearing)
    assert active() == always | {"AddCheck"}
    user.use("AddCheck")
    assert active() == {"Overview", "TintByVerdict"}
    user.ok()
    user.select(*gostbench.find_checks(doc))
    assert active() == always | {"Report", "TintByVerdict"}


def context_menu_of(obj):
    user.select(obj)
    tree, item = user.tree_item(obj)
    entries = []

    def read():
        menu = QtGui.QApplication.activePopupWidget()
        entries.extend(action.text() for action in menu.actions())
        menu.close()

    QtCore.QTimer.singleShot(200, read)
    point = tree.visualItemRect(item).center()
    event = QtGui.QContextMenuEvent(QtGui.QContextMenuEvent.Mouse, point, tree.viewport().mapToGlobal(point))
    QtGui.QApplication.sendEvent(tree.viewport(), event)
    return wait_until(lambda: entries)


def test_context_menu(bearing):
    assert "Add Check" in context_menu_of(bearing)
    entries = context_menu_of(gostbench.add_check(bearing))
    assert "Edit Check…" in entries and "Report…" in entries and "Add Check" not in entries


def test_tree_icon_shows_the_status_in_colour(doc, bearing):
    check = gostbench.add_check(bearing)

    def hue(obj):
        image = user.tree_item(obj)[1].icon(0).pixmap(64, 64).toImage().scaledToHeight(64)
        # FreeCAD 1.0 puts an eye before the icon.
        return image.pixelColor(image.width() - 50, 42).hue()

    for load, expected in (("100 kN", 131), ("200 kN", 0), (0, 208)):
        gostbench.set_inputs(check, static_load=load)
        doc.getObject("GostChecks").ViewObject.Document.toggleTreeItem(doc.GostChecks, 2)
        wait_until(lambda expected=expected: all(abs(hue(obj) - expected) < 8 for obj in (check, doc.GostChecks)), 5)


def test_status_icons_differ_in_shape():
    outlines = set()
    for path in resource_folder("icons").glob("status-*.svg"):
        image = QtGui.QIcon(str(path)).pixmap(16, 16).toImage()
        outlines.add(tuple(image.pixelColor(x, y).alpha() > 127 for x in range(16) for y in range(16)))
    assert len(outlines) == 6


def test_face_in_a_link_is_checked_as_its_part(doc, bearing):
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = bearing
    doc.recompute()
    user.add_check((link, "Face1"))
    assert gostbench.find_checks(doc)[0].Parts[0][0] is link


@pytest.mark.parametrize("grouped", [True, False])
def test_click_on_one_ring_checks_the_bearing(doc, grouped):
    parts = [solid(doc, shape.copy()) for shape in ball_models.deep_groove()[0].Solids]
    neighbour = solid(doc, ring(10, 14, 100, 120), "Neighbour")
    largest = max(parts, key=lambda part: part.Shape.Volume)
    clicked = largest, "Face1"
    if grouped:
        holder = doc.addObject("App::Part")
        holder.addObjects(parts)
        doc.recompute()
        clicked = holder, f"{largest.Name}.Face1"
    form = user.add_check(clicked)
    assert row(form, "element_count").editor.text() == "9" and not hasattr(neighbour, "GostStatus")


def test_bearing_without_rolling_elements_offers_its_sizes(doc):
    shields = [ring(30, 47, *span) for span in ((0, 0.5), (14.5, 15))]
    user.select(solid(doc, ring(25, 52, 0, 15).cut(shields)))
    user.use("AddCheck")
    user.answer("6205")
    form = user.panel()
    assert row(form, "designation").editor.currentText() == "6205" and "Rated" in words(form.banner)
    user.ok()
    assert doc.UndoNames == ["Add check"]


def test_unknown_part_asks_for_the_kind(doc):
    box = doc.addObject("Part::Box")
    user.select(box)
    user.use("AddCheck")
    assert "not recognised" in words(user.panel("choice"))
    user.answer("Spherical")
    form = user.panel()
    assert "Inputs needed" in words(form.banner)
    enter(form, sphere_diameter="29", outer_ring_width="12")
    assert "147.9 kN" in words(form)


def test_check_all(doc, bearing):
    gostbench.add_part(doc, "rolling_bearing", designation="6205").Placement.Base.x = 100
    doc.addObject("Part::Box").Placement.Base.x = 200
    doc.recompute()
    doc.clearUndos()
    user.use("CheckAll")
    assert len(gostbench.find_checks(doc)) == 2 and doc.UndoCount == 1
    assert "Checks added: 2" in words(find(user.window, "gostbench_overview"))


def test_check_all_can_be_cancelled(doc, bearing):
    def cancel():
        for dialog in visible(user.window, "gostbench_progress"):
            dialog.findChild(QtGui.QPushButton).click()

    timer = QtCore.QTimer()
    timer.timeout.connect(cancel)
    timer.start(0)
    user.use("CheckAll")
    timer.stop()
    assert not gostbench.find_checks(doc) and "Cancelled" in words(find(user.window, "gostbench_overview"))


def test_standard_part_with_preview(doc):
    user.use("StandardPart")
    form = user.panel("part")
    choose(row(form, "designation").editor, "6208")
    assert row(form, "outside_diameter").editor.text() == "80" and find(form, "drawing").svg
    wait_until(lambda: user.overlay("preview"))
    assert not doc.Objects
    enter(form, bore_diameter="90")
    user.ok()
    assert not doc.Objects and visible(form, "error")
    enter(form, bore_diameter="40")
    user.ok()
    (part,) = doc.Objects
    assert part.Designation == "6208" and part.ViewObject.isVisible() and "Shaded" in part.ViewObject.listDisplayModes()
    assert not user.overlay("preview") and doc.UndoCount == 1 and user.is_active("AddCheck")


@pytest.mark.parametrize("number", range(6))
def test_each_standard_part_opens_its_check(doc, number):
    user.use("StandardPart")
    kinds = find(user.panel("part"), "kind")
    choose(kinds, kinds.itemText(number))
    user.ok()
    user.use("AddCheck")
    assert user.panel().banner.verdict.title in ("Rated, not checked", "Inputs needed")


@pytest.mark.parametrize("name", ["Shaft", "Nozzle"])
def test_example_opens_as_a_copy(name):
    user.use("OpenExample")
    user.answer(name)
    doc = wait_until(lambda: App.ActiveDocument)
    assert not doc.FileName and doc.GostChecks.Status != "error"
    assert all(part.Visibility for check in gostbench.find_checks(doc) for part, _ in check.Parts)


def test_example_opens_by_a_double_click():
    user.use("OpenExample")
    answers = user.panel("choice").answers
    user.double_click_at(answers, answers.visualItemRect(answers.item(1)).center())
    assert wait_until(lambda: App.ActiveDocument).Name == "nozzle"


def test_turning_to_fail_is_said_once(doc, bearing):
    check = gostbench.add_check(bearing, static_load="100 kN")

    def said_after(load):
        check.StaticLoad = load
        settle()
        doc.recompute()
        settle()
        return user.report_view().toPlainText().count("fails.")

    assert [said_after(f"{load} kN") for load in (120, 200, 300, 100, 200)] == [0, 1, 1, 1, 2]


def test_report_of_the_selection(doc, bearing, tmp_path):
    gostbench.add_check(bearing, static_load="100 kN")
    gostbench.add_check(gostbench.add_part(doc, "rolling_bearing", designation="6205"))
    user.select(bearing)
    user.use("Report")
    dialog = find(user.window, "gostbench_report")
    enter(dialog, title="Hinge", Author="Design office", ReportFormat="HTML", ReportLanguage="Russian")
    save_as(tmp_path / "hinge")
    click(find(dialog, "save"))
    page = (tmp_path / "hinge.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("Hinge", "Design office", "147,9")) and "6205" not in page


def test_report_of_a_broken_check_says_why(bearing, tmp_path):
    user.select(gostbench.add_check(bearing, static_load=-1))
    user.use("Report")
    dialog = find(user.window, "gostbench_report")
    save_as(tmp_path / "broken.pdf")
    click(find(dialog, "save"))
    assert "must be at least 0" in words(find(dialog, "report_error")) and not list(tmp_path.iterdir())


def test_preferred_default_goes_into_new_checks(doc, bearing):
    faults = []

    def in_dialog(dialog):
        try:
            enter(dialog, required_static_safety="1,5")
        except BaseException as fault:
            faults.append(fault)
        click(dialog.findChild(QtGui.QDialogButtonBox, "buttonBox").button(QtGui.QDialogButtonBox.Ok))

    when_modal(in_dialog)
    Gui.showPreferences("gostbench", 1)
    assert not faults
    form = user.add_check(bearing)
    enter(form, static_load="100")
    assert "Fail, utilisation 1.014" in words(form.banner) and row(form, "required_static_safety").source == "typed"
