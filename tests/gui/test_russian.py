"""With FreeCAD in Russian, no English is left."""

import re

import FreeCADGui as Gui
import pytest
from PySide import QtGui

import gostbench
import gui_user as user
from gostbench.gui.menus import COMMANDS
from gostbench.gui.widgets.basics import Fold
from gostbench.gui.widgets.preferences import DefaultsPage, GeneralPage
from gui_hands import choose, click, enter, find, visible, wait_until, words

LOADED = {
    "spherical_plain": ("spherical_bearing", {"designation": "GE20ES"}, {"static_load": "500 kN"}),
    "rolling_static": ("rolling_bearing", {"designation": "6205"}, {"radial_load": "10 kN"}),
    "journal_bearing": ("bushing", None, {"fit": "H7/f7", "radial_load": "30 kN", "shaft_speed": 600}),
    "wood_bearing": ("bushing", None, {"grade": "dp_ki"}),
    "iso_fit": ("bushing", None, {"fit": "H7/f7", "required_max_clearance_um": 30, "required_min_clearance_um": 0}),
    "flange_joint": (
        "flange_joint",
        {"flange_type": "weld_neck", "dn": 200, "pn": 25},
        {"pressure": 6, "flange_material": "09Г2С", "bolt_material": "35Х", "gasket_material": "paronite"},
    ),
}


def english_in(root):
    """Words of four or more small Latin letters: designations, symbols and property names have none,
    but for a few."""
    texts = [words(root)]
    for widget in visible(root):
        document = QtGui.QTextDocument()
        document.setHtml(widget.toolTip())
        texts.append(document.toPlainText())
        if isinstance(widget, QtGui.QAbstractButton):
            texts.append(widget.text())
        elif isinstance(widget, QtGui.QLineEdit):
            texts.append(widget.placeholderText())
        elif isinstance(widget, QtGui.QComboBox):
            texts += map(widget.itemText, range(widget.count()))
    found = re.findall(r"(?<![.\w])[A-Z]?[a-z][a-z_]{3,}\b", "\n".join(texts))
    return {word for word in found if not re.fullmatch("Word|Timken|.(min|max|lim)", word)}


def test_commands_follow_the_language(russian):
    user.start()
    for command in COMMANDS:
        (action,) = Gui.Command.get(command.name).getAction()
        assert action.text() == command.caption.ru and command.tooltip.ru[:30] in action.toolTip()
    assert "ГОСТ" in [action.text() for action in user.window.menuBar().actions()]


@pytest.mark.parametrize("kind", LOADED)
def test_panel(russian, doc, kind):
    part_kind, size, inputs = LOADED[kind]
    part = gostbench.add_part(doc, part_kind, **size or {"bore_diameter": 40, "outer_diameter": 60, "length": 40})
    part.Label = "Деталь"
    check = gostbench.add_check(part, kind, **inputs)
    check.Label = "Расчёт"
    user.double_click(check)
    form = user.panel()
    for fold in visible(form, kind=Fold):
        if not fold.is_open:
            click(fold.header)
    wait_until(lambda: all(fold.body.isEnabled() for fold in visible(form, kind=Fold)))
    assert check.Status != "error" and not english_in(form)


def test_stored_values_stay_untranslated(russian, doc, bearing):
    form = user.add_check(bearing)
    enter(form, static_load="1,600", sliding_pair="Сталь по стали")
    assert "Проходит, использование 0,011" in words(form.banner) and "147,9 кН" in words(form)
    enter(form, dynamic_load="5 мм")
    assert "нельзя перевести в кН" in words(find(form, "error"))
    (check,) = gostbench.find_checks(doc)
    assert (check.Status, check.SlidingPair, check.Label) == ("pass", "steel_steel", "Bearing (ГОСТ 34869-2022)")


def test_other_windows(russian, doc, bearing):
    user.use("StandardPart")
    form = user.panel("part")
    for number in range(find(form, "kind").count()):
        choose(find(form, "kind"), find(form, "kind").itemText(number))
        assert not english_in(form)
    user.cancel()
    user.use("CheckAll")
    dock = find(user.window, "gostbench_overview")
    assert not english_in(dock.table)
    dock.hide()
    user.use("Report")
    assert not english_in(find(user.window, "gostbench_report"))
    for page in (GeneralPage(), DefaultsPage()):
        page.form.show()
        assert not english_in(page.form)
        page.form.close()
