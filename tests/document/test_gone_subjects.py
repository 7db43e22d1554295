"""Reports, sizing and standard parts, asked about a check that is deleted or a document that is closed."""

import FreeCAD as App
import pytest

import gostbench


@pytest.fixture
def check(doc):
    return gostbench.add_check(gostbench.add_part(doc, "rolling_bearing", designation="6205"), radial_load=1000)


def test_a_deleted_check_is_neither_printed_nor_sized(doc, check, tmp_path):
    doc.removeObject(check.Name)
    with pytest.raises(gostbench.InputError, match="check object"):
        gostbench.write_report(check, tmp_path / "report.html")
    with pytest.raises(gostbench.InputError, match="check object"):
        gostbench.solve(check, "radial_load", (1, 1e5))
    assert list(tmp_path.iterdir()) == []


def test_a_closed_document_is_neither_printed_nor_added_to(doc, check, tmp_path):
    App.closeDocument(doc.Name)
    with pytest.raises(gostbench.InputError, match="open FreeCAD document"):
        gostbench.write_report(doc, tmp_path / "report.html")
    with pytest.raises(gostbench.InputError, match="open FreeCAD document"):
        gostbench.add_part(doc, "rolling_bearing", designation="6205")
    with pytest.raises(gostbench.InputError, match="open FreeCAD document"):
        gostbench.check_all(doc)
