"""Numbers are read as they were typed, whatever the locale and FreeCAD's unit schema."""

import FreeCAD as App
import pytest
from PySide import QtCore

import gostbench
import gui_user as user
from gui_hands import enter, row, words

IMPERIAL, IMPERIAL_DECIMAL, IMPERIAL_BUILDING = 2, 3, 5


@pytest.fixture
def use_locale():
    before = QtCore.QLocale()
    yield lambda name: QtCore.QLocale.setDefault(QtCore.QLocale(name))
    QtCore.QLocale.setDefault(before)


def load_after(form, text):
    """In newtons; None where the text is refused."""
    enter(form, static_load=text)
    if form.banner.verdict.title == "Entry not understood":
        return None
    return gostbench.result_of(form.session.check).inputs["static_load"]


@pytest.mark.parametrize(
    ("locale", "shown", "comma", "point"),
    [("en_US", "12.5", None, 1600), ("ru_RU", "12,5", 1600, 1600), ("de_DE", "12,5", 1600, None)],
)
def test_either_decimal_sign(bearing, use_locale, locale, shown, comma, point):
    use_locale(locale)
    form = user.add_check(bearing)
    for text in ("12,5 kN", "12.5 kN", "12,5", "12.5", "12 500 N", "12,5 кН"):
        assert load_after(form, text) == 12500
        assert row(form, "static_load").editor.text() == shown
    # Three digits after the sign that groups thousands in this locale could mean either.
    assert (load_after(form, "1,600"), load_after(form, "1.600")) == (comma, point)
    assert load_after(form, "7938 N") == load_after(form, row(form, "static_load").editor.text()) == 7938


@pytest.mark.parametrize("schema", [IMPERIAL, IMPERIAL_DECIMAL, IMPERIAL_BUILDING])
def test_imperial_schemas(bearing, schema):
    before = App.Units.getSchema()
    App.Units.setSchema(schema)
    try:
        form = user.add_check(bearing)
        assert load_after(form, "1000 lbf") == pytest.approx(4448.2216)
        assert load_after(form, "12,5") == 12500
        assert row(form, "sphere_diameter").editor.text() == "29"
        assert "147.9 kN" in words(form) and "kg" not in words(form)
    finally:
        App.Units.setSchema(before)
