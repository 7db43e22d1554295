"""The overview, and its export."""

import csv
from xml.etree import ElementTree

import pytest

import gostbench
from documents import BooleanBearing
from gostbench.document.overview import export_to_csv, export_to_spreadsheet, row_of


def test_rows_show_the_present_state_and_recompute_nothing(bearing, check):
    row = row_of(check)
    assert (row.check, row.part, row.standard, row.status) == (check, "Bearing", "GOST 34869-2022", "pass")
    assert (row.utilisation, row.governing) == (pytest.approx(1000 / 1224), "Static safety")
    bearing.set_width(20)
    assert (row_of(check).status, row_of(check).utilisation) == ("error", None)


def test_the_spreadsheet_is_fresh_dated_and_refreshed(doc, bearing, check):
    other = gostbench.add_check(BooleanBearing(doc).part)
    sheet = export_to_spreadsheet(doc)
    assert sheet.get("A1").startswith("Snapshot of 20") and "does not follow" in sheet.get("A1")
    assert [sheet.get(cell) for cell in ("A3", "C3", "D3", "C4")] == ["Bearing", "Pass", 0.82, "Rated, not checked"]
    doc.removeObject(other.Name)
    bearing.set_width(29.4)
    assert export_to_spreadsheet(doc, "ru") is sheet
    assert [sheet.get("C3"), sheet.get("D3"), sheet.getContents("C4")] == ["Не проходит", 1.01, ""]


@pytest.mark.parametrize("label", ["=1+1", "+5", "-5", "@SUM(A1)", "'quoted", "6205", "5 kN", 'a;"b",c'])
def test_a_label_stays_text(doc, bearing, check, tmp_path, label):
    bearing.part.Label = label
    assert export_to_spreadsheet(doc).get("A3") == label
    export_to_csv(doc, tmp_path / "a.csv")
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        assert next(csv.DictReader(file))["Part"] == ("'" + label if label[0] in "=+-@" else label)


def test_russian_csv(doc, check, tmp_path):
    export_to_csv(doc, tmp_path / "сводка.csv", "ru")
    header, row = (tmp_path / "сводка.csv").read_text(encoding="utf-8-sig").splitlines()
    assert header.startswith("Деталь;Стандарт;Статус") and header.endswith("Состояние на")
    assert row.startswith("Bearing;ГОСТ 34869-2022;Проходит;0,82;")


def test_an_unwritable_csv_is_named(doc, check, tmp_path):
    with pytest.raises(gostbench.InputError, match="missing"):
        export_to_csv(doc, tmp_path / "missing" / "a.csv")


def test_a_drawing_shows_all_rows_and_the_date(doc, bearing, check):
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    view = doc.addObject("TechDraw::DrawViewSpreadsheet", "View")
    view.Source = export_to_spreadsheet(doc)
    page.addView(view)
    bearing.part.Label = "R&D <1>"
    gostbench.add_check(BooleanBearing(doc).part, static_load="2 MN")
    export_to_spreadsheet(doc)
    text = "".join(ElementTree.fromstring(view.Symbol.encode()).itertext())
    assert all(word in text for word in ("Snapshot of", "Pass", "Fail", "Static safety", "R&D <1>"))
