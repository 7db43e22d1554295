"""Values as people type them. The factors are those of the SI brochure and of NIST SP 811."""

import math

import FreeCAD as App
import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st

import gostbench
from gostbench.calc.declarations import Input
from gostbench.calc.reading import read_value
from gostbench.calc.text import Text, format_number
from gostbench.calc.units import UNIT_LABELS, quantity_text


def read(raw, unit="", **declaration):
    return read_value(Input("thing", Text("Thing", "Величина"), unit=unit, **declaration), raw)


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("500 kN", "N", 500_000),
        ("12,5 кН", "N", 12_500),
        ("12.5kn", "N", 12_500),
        ("1 250 000 Н", "N", 1_250_000),
        ("1\u00a0250,5", "N", 1250.5),
        ("1,250,000.5", "N", 1_250_000.5),
        ("1.250.000,5", "N", 1_250_000.5),
        ("2 тс", "N", 19_613.3),
        ("100 lbf", "N", 444.8221615),
        ("1,6 МПа", "MPa", 1.6),
        ("1,6 MПa", "MPa", 1.6),
        ("16 bar", "MPa", 1.6),
        ("40 кгс/см2", "MPa", 3.92266),
        ("40 кгс/см²", "MPa", 3.92266),
        ("300 psi", "MPa", 2.068427188),
        ("160 N/mm^2", "MPa", 160),
        ("2,1·10^5", "MPa", 210_000),
        ("2.1e5", "MPa", 210_000),
        ("1,265e-5", "1/K", 12.65e-6),
        ("1,995·10⁵ МПа", "MPa", 199_500),
        ("−0,1", "MPa", -0.1),
        ("0,125", "mm", 0.125),
        ("2 in", "mm", 50.8),
        ('1 1/2"', "mm", 38.1),
        ("0.1 m", "mm", 100),
        ("0,02 мм", "um", 20),
        ("2 kN*m", "N*mm", 2e6),
        ("2 Н·м", "N*mm", 2000),
        ("293.15 K", "degC", 20),
        ("212 °F", "degC", 100),
        ("20 °С", "degC", 20),
        ("20 °C", "K", 20),
        ("18 °F", "K", 10),
        ("25 Hz", "rpm", 1500),
        ("1500 об/мин", "rpm", 1500),
        (f"{math.pi} rad/s", "rpm", 30),
        ("0.5 rad", "deg", 28.64788976),
        ("46 сСт", "mm2/s", 46),
        ("40 mPa·s", "Pa*s", 0.04),
        ("5 %", "", 0.05),
        (numpy.float32(2.5), "mm", 2.5),
        (App.Units.Quantity("5 kN"), "N", 5000),
        (App.Units.Quantity("16 bar"), "MPa", 1.6),
        (App.Units.Quantity("300 K"), "degC", 26.85),
    ],
)
def test_quantities(typed, unit, expected):
    assert read(typed, unit) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("1,600 N", "N", "ambiguous"),
        ("1,2,3", "N", "more than one decimal sign"),
        ("5 mm", "N", "cannot be converted"),
        ("5 kg", "N", "cannot be converted"),
        ("5 parsec", "mm", "not known"),
        ("1.6 mPa", "MPa", "millipascals"),
        ("5 mn", "N", "not known"),
        ("5 10", "N", "not known"),
        ("2 + 2", "N", "not known"),
        ("5 kN", "", "takes no unit"),
        ("many", "N", "not a number"),
        (math.nan, "N", "finite"),
        (-math.inf, "N", "finite"),
        (10**400, "N", "finite"),
        (True, "N", "must be a number"),
        ([5], "N", "must be a number"),
        (App.Units.Quantity("5 mm"), "N", "cannot be converted"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals_name_the_input_and_the_cause(typed, unit, cause):
    with pytest.raises(gostbench.InputError, match=f"thing.*{cause}"):
        read(typed, unit)


def test_the_declaration_decides_how_text_is_read():
    assert [read(raw, kind="text") for raw in (6205, 6205.0, " 20 ")] == ["6205", "6205", "20"]
    assert [read(raw, kind="flag") for raw in ("да", "False", 1, numpy.True_)] == [True, False, True, True]
    assert read("8,0", kind="count") == 8
    assert read("1,5; 2 cm", "mm", kind="numbers") == (1.5, 20)
    choices = {"weld_neck": Text("Weld neck", "Приварной встык")}
    assert {read(raw, kind="choice", choices=choices) for raw in ("Weld-Neck", "приварной встык")} == {"weld_neck"}
    with pytest.raises(gostbench.InputError, match="whole number"):
        read(8.5, kind="count")


def test_an_unknown_name_gets_the_nearest():
    with pytest.raises(gostbench.InputError, match="Did you mean static_load"):
        gostbench.calculate("spherical_plain", statik_load=5)
    with pytest.raises(gostbench.InputError, match="Did you mean rolling_static"):
        gostbench.calculate("roling_static")


units = st.sampled_from(list(UNIT_LABELS))
fragments = st.sampled_from([*"0123456789 ,.-+eE^*/()%°²·'\"", "10", "kN", "мм", "МПа", "rad", "min", "K", "in", "1/"])


@given(st.one_of(st.text(), st.lists(fragments, max_size=12).map("".join)), units)
def test_any_text_is_a_finite_number_or_refused(text, unit):
    try:
        value = read(text, unit)
    except gostbench.InputError as error:
        assert "thing" in str(error)
    else:
        assert math.isfinite(value) if text.strip() else value is None


@given(st.floats(-1e9, 1e9, allow_subnormal=False), units, st.sampled_from(["en", "ru"]))
def test_what_we_print_reads_back_or_is_called_ambiguous(value, unit, language):
    try:
        assert read(getattr(quantity_text(value, unit), language), unit) == pytest.approx(value, rel=1e-5)
    except gostbench.InputError as error:
        assert "ambiguous" in str(error) and format_number(value, language)[-4] == ","


def test_a_choice_by_the_head_of_its_caption_where_that_is_unique():
    choices = {
        "sheet": Text("Sheet to GOST 481", "Паронит по ГОСТ 481"),
        "o": Text("Pair, back to back", "Пара по схеме О"),
        "x": Text("Pair, face to face", "Пара по схеме Х"),
    }
    assert read("паронит", kind="choice", choices=choices) == "sheet"
    with pytest.raises(gostbench.InputError, match="one of"):
        read("pair", kind="choice", choices=choices)
