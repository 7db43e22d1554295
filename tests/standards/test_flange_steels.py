"""Steels by name. Expected figures are those of the standards' tables."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from flange_joints import EVERYDAY, LOOSE, flange_joint
from gostbench import InputError
from gostbench.calc.tables import Certainty
from gostbench.standards.flange_joint.steels import all_steels, find_steel, why_unknown

LOOK_ALIKES = dict(zip("АВСЕНКМРТХУ", "ABCEHKMPTXY", strict=True)) | {"0": "OО", "3": "З"}


def step(result, name):
    return next(step for step in result.steps if step.output.name == f"found_{name}")


@pytest.mark.parametrize(
    ("grade", "spellings"),
    [
        ("09Г2С", ["09г2с", "09G2S", "09Г2C", "О9Г2С", "сталь 09Г2С", "09 Г2С"]),
        ("20", ["Сталь 20", "ст.20", "St20", "Steel\u00a020"]),
        ("Ст3", ["Ст3сп", "St3sp", "СтЗ", "ВСт3сп5", "Ст.3"]),
        ("12Х18Н10Т", ["12X18H10T", "12Kh18N10T", "12Ch18N10T"]),
        ("15Х5М-У", ["15Х5М–У", "15kh5m-u"]),
        ("40Х", ["40x"]),
        ("25Х1МФ", ["ЭИ10", "EI-10"]),
        ("35", ["steel 35", "Ст 35"]),
        (None, ["St35", "St37", "AISI 321", "40ХН", "15НМ", "Ст3кп", "Ст5", "сталь", "-", "20; 35"]),
    ],
)
def test_spellings(grade, spellings):
    assert [steel and steel.grade for steel in map(find_steel, spellings)] == [grade] * len(spellings)


def test_every_name_and_alias_finds_its_own_grade():
    for steel in all_steels():
        for name in (steel.grade, steel.latin, *steel.aliases):
            assert {find_steel(text) for text in (name, name.lower(), f"Сталь {name}")} == {steel}, name


@given(st.sampled_from(all_steels()), st.data())
def test_a_name_typed_in_mixed_alphabets_is_found(steel, data):
    letters = [data.draw(st.sampled_from(letter + LOOK_ALIKES.get(letter, ""))) for letter in steel.grade.upper()]
    typed = "".join(data.draw(st.sampled_from([x, x.lower(), f"{x} ", f"{x}."])) for x in letters)
    assert find_steel(typed) == steel


@given(st.text() | st.text("0123459ХНМГСТKHXCSTOЗ .-{}", max_size=9))
def test_any_text_is_a_grade_with_its_digits_or_is_refused(text):
    steel = find_steel(text)
    if steel is None:
        assert "GOST grade" in why_unknown(text)
        return

    def digits(name):
        return [sign for sign in name.upper().translate(str.maketrans("OОЗ", "003")) if sign.isdigit()]

    assert digits(text) in [digits(name) for name in (steel.grade, *steel.aliases)]


def test_an_unknown_grade_is_refused_with_near_names_even_beside_numbers():
    with pytest.raises(InputError, match=r"flange_material.*09G2S") as refusal:
        flange_joint(flange_material="09Г2Ц", flange_allowable_stress_20=150, flange_modulus_20=2e5, temperature=20)
    assert "09Г2С" in refusal.value.text.ru


@pytest.mark.parametrize(
    ("part", "changes", "expected"),
    [
        ("flange", {"flange_material": "09Г2С", "temperature": 180, "plate_thickness": 30}, (167, 183000, 12.4e-6)),
        ("flange", {"flange_material": "09Г2С", "temperature": 180, "plate_thickness": 40}, (150, 183000, 12.4e-6)),
        ("flange", {"flange_material": "12Х18Н10Т", "temperature": 235}, (155.5, 194900, 17.35e-6)),
        ("bolt", {"bolt_material": "35", "temperature": 180}, (121.524, 201048, 11.6968e-6)),
        ("bolt", {"bolt_material": "40Х", "bolt_temperature": 320}, (207.2, 199200, 14.2e-6)),
    ],
)
def test_properties_at_the_parts_own_temperature_and_thickness(part, changes, expected):
    result = flange_joint(**changes)
    names = [f"{part}_{key}" for key in ("allowable_stress", "modulus", "expansion")]
    assert [result.inputs[name] for name in names] == pytest.approx(expected)
    assert {result.sources[name] for name in names} == {"table"}


def test_each_property_says_where_it_is_from_and_how_sure():
    result = flange_joint(bolt_material="38ХА")
    assert step(result, "flange_allowable_stress").look_up == (
        "GOST 34233.1, Annex А",
        "20, 100 °C, up to 160 mm, two sources agree",
        Certainty.SECONDARY,
    )
    assert step(result, "bolt_allowable_stress").look_up.certainty is Certainty.PRINTED
    assert step(result, "bolt_modulus").look_up.certainty is Certainty.SUBSTITUTE
    assert any("similar steel gives bolt_modulus" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"temperature": 480, "bolt_material": "25Х1МФ"}, r"flange_material.*480 °C.*give flange_allowable_stress"),
        ({"bolt_temperature": 410}, r"bolt_material.*end at 400 °C.*give bolt_"),
        ({"plate_thickness": 161}, r"flange_material.*end at 160 mm.*give flange_allowable_stress_20"),
        ({"bolt_material": "09Г2С"}, r"bolt_material.*no figures.*give bolt_allowable_stress_20"),
        ({"bolt_material": "Д16", "assembly_cycles": 5}, r"bolt_material.*give bolt_fatigue_a"),
        (LOOSE | {"ring_temperature": 490}, r"flange_material.*give ring_allowable_stress"),
    ],
)
def test_beyond_a_table_it_refuses_and_names_the_override(changes, words):
    with pytest.raises(InputError, match=words):
        flange_joint(**changes)


def test_the_override_lifts_the_refusal():
    numbers = {"bolt_allowable_stress": 70, "bolt_modulus": 180000, "bolt_expansion": 13.6e-6}
    assert flange_joint(bolt_temperature=430, **numbers).inputs["bolt_allowable_stress"] == 70


def test_numbers_alone_are_asked_for_only_where_needed():
    cold = {name: value for name, value in EVERYDAY.items() if name.endswith("_material")} | {"temperature": 20}
    cold |= {"flange_material": None, "flange_allowable_stress_20": 147, "flange_modulus_20": 199000}
    assert flange_joint(**cold).passed
    with pytest.raises(InputError, match=r"\(flange_allowable_stress\)"):
        flange_joint(**cold | {"temperature": 100})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"flange_material": "09Г2С"}, "For a forging it is 164.7 MPa at 20 °C and 144 MPa"),
        ({"flange_material": "16ГС", "plate_thickness": 28}, "hold up to 32 mm"),
        ({"temperature": 390}, "creep range (above 380 °C)"),
        ({"temperature": -40}, "tough enough at -40 °C"),
    ],
)
def test_doubts_about_a_steel_are_warned_of(changes, words):
    assert any(words in warning for warning in flange_joint(**changes).warnings)
