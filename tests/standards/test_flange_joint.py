"""Load cases, messages, refusals and what the user sees of the inputs."""

import pytest

from flange_joints import EVERYDAY, EVERYTHING, LOOSE, flange_joint
from gostbench import InputError, calculate
from gostbench.calc.engine import run_check
from gostbench.calc.text import Text
from gostbench.calc.verdict import verdict_message
from gostbench.standards.flange_joint import CHECK
from gostbench.standards.flange_joint.catalogue import all_sizes, flange_sizes
from reference_cases import load_cases

FIVE = {"pressure": 0.5, "temperature": 100, "flange_material": "20", "bolt_material": "35", "gasket_material": "ptfe"}
DOME = {"counterpart": "spherical_cover", "cover_thickness": 10, "cover_rim_thickness": 40, "cover_crown_radius": 254}


def shown(**changes):
    state = CHECK.defaults | EVERYDAY | changes
    return {name for name, declared in CHECK.inputs.items() if declared.applies(state)}


def test_every_combination_is_recorded_and_each_criterion_names_its_case():
    result = flange_joint(**EVERYTHING)
    cases = [step.section.case for step in result.steps if step.output.name == "hub_combined_stress_working"]
    assert cases == [
        "operation with external loads, with thermal load",
        "operation with external loads, without thermal load",
        "operation without external loads, with thermal load",
        "operation without external loads, without thermal load",
        "test with external loads",
        "test without external loads",
    ]
    for criterion in result.criteria.values():
        assert criterion.declaration.scope or criterion.case in cases
    assert result.values["max_utilisation"] == result.utilisation


def test_the_case_named_is_the_one_that_governs():
    assert flange_joint(test_pressure=8).criteria["wall_membrane_strength"].case == "test"
    assert flange_joint(test_pressure=1.1).criteria["wall_membrane_strength"].case == "operation"


def test_like_flanges_give_what_two_calculations_give():
    once = flange_joint(**EVERYTHING | LOOSE)
    twice = flange_joint(**EVERYTHING | LOOSE, second_flange_material="20")
    assert len(once.steps) < len(twice.steps)
    assert once.values == pytest.approx(twice.values)
    assert {name: item[1:6] for name, item in once.criteria.items()} == {
        name: item[1:6] for name, item in twice.criteria.items()
    }


def test_a_standard_flange_outside_the_method_is_explained():
    size = next(size for size in flange_sizes("pipe", "weld_neck") if (size.dn, size.pn) == (100, 16))
    result = calculate("flange_joint", **size.inputs(), **FIVE)
    slope = (size.flange.hub_thickness - size.flange.wall_thickness) / size.flange.hub_length
    message = verdict_message(result)
    assert result.status == "outside" and result.values["bolt_stress_working"] > 0
    assert (
        f"Slope of the hub: {slope:.4g}, allowed at most 0.4. The limit is missed by {250 * slope - 100:.2g} %"
        in message
    )
    assert message.count("GOST 33259") == message.ru.count("ГОСТ 33259") == 1
    assert "accept_outside_scope" in message
    assert calculate("flange_joint", **size.inputs(), **FIVE, accept_outside_scope=True).passed


@pytest.mark.parametrize(
    ("changes", "limit", "words"),
    [
        ({"inner_diameter": 75}, "diameter_ratio_valid", "8 %: the plate is too wide for its bore, and would be "
         "covered up to 375 mm"),
        ({"plate_thickness": 18}, "plate_thickness_valid", "covered from 18.875 mm thick"),
        ({"hub_length": 14}, "hub_slope_valid", "25 %: the cone is too steep, and would be covered from 17.5 mm"),
        ({"wall_thickness": 3.5, "hub_length": 60}, "hub_ratio_valid", "end at a hub of 17.5 mm"),
        ({"hub_length": 20, "hub_cylinder_length": 9}, "hub_cylinder_valid", "50 %"),
        ({"temperature": 390, "operating_cycles": 10}, "fatigue_temperature_valid", "10 °C below"),
    ],
)  # fmt: skip
def test_each_limit_says_by_how_much(changes, limit, words):
    result = flange_joint(**changes)
    assert not result.criteria[limit].passed and words in result.warnings[0]


def test_every_standard_flange_is_calculated():
    for size in all_sizes():
        inputs = size.inputs(pipe_wall=min(4, size.dn / 5)) | FIVE
        assert calculate("flange_joint", **inputs).utilisation > 0, size.name


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("pressure", {"pressure": None}),
        ("pressure", {"pressure": float("nan")}),
        ("temperature", {"temperature": -300}),
        ("flange_type", {"flange_type": "lapped"}),
        ("flange_expansion", {"flange_expansion": 12.6}),
        ("bolt_preload", {"bolt_preload": 0}),
        ("gasket_thickness", {"gasket_thickness": 0}),
        ("gasket_thickness", {"gasket_thickness": None}),
        ("gasket_seating_stress", {"gasket_material": None, "gasket_factor": 2}),
        ("gasket_shape", {"gasket_material": "ring_stainless", "gasket_shape": "flat"}),
        ("bolt_count", {"bolt_count": 7.5}),
        ("bolt_size", {"bolt_size": "M16x1.5"}),
        ("bolt_root_area", {"bolt_root_area": 460}),
        ("bolt_root_area", {"bolt_size": "M18", "bolt_waisted": True}),
        ("outer_diameter", {"outer_diameter": 290}),
        ("second_outer_diameter", {"second_hub_thickness": 80}),
        ("second_corrosion_allowance", {"corrosion_allowance": 5, "second_wall_thickness": 5}),
        ("second_hub_thickness", {"second_wall_thickness": 20}),
        ("second_plate_thickness", {"second_plate_thickness": -1}),
        ("second_ring_inner_diameter", {"second_flange_type": "loose"}),
        ("gasket_outer_diameter", {"inner_diameter": 305}),
        ("gasket_outer_diameter", LOOSE | {"outer_diameter": 310}),
        ("ring_inner_diameter", LOOSE | {"ring_inner_diameter": 270}),
        ("ring_inner_diameter", LOOSE | {"ring_contact_offset": 18}),
        ("bolt_circle_diameter", LOOSE | {"ring_outer_diameter": 370}),
        ("bolt_circle_diameter", LOOSE | {"outer_diameter": 340}),
        ("wall_thickness", {"flange_type": "flat", "inner_diameter": None, "bore_diameter": 20}),
        ("cover_outer_diameter", DOME | {"cover_outer_diameter": 370}),
        ("cover_inner_diameter", DOME | {"cover_inner_diameter": 310}),
        ("cover_crown_radius", DOME | {"cover_crown_radius": 120}),
        ("cover_rim_thickness", DOME | {"cover_rim_thickness": None}),
        ("second_test_pressure", {"test_pressure": 2, "second_test_pressure": 1}),
        ("test_pressure", {"insert_thickness": 20, "second_test_pressure": 1}),
        ("cycle_minimum_load_ratio", {"cycle_minimum_load_ratio": 1.1}),
        ("operating_cycles", {"operating_cycles": -1}),
        ("hub_stress_factor_override", {"hub_stress_factor_override": 0.9}),
    ],
)
def test_a_refusal_names_the_input(name, changes):
    with pytest.raises(InputError) as refusal:
        flange_joint(**changes)
    assert name in refusal.value.names and name in str(refusal.value) and name in refusal.value.text.ru


def test_inputs_that_the_type_does_not_use_are_ignored():
    unused = {"hub_thickness": 1, "hub_length": -5, "ring_thickness": -1, "cover_material": "tin"}
    assert flange_joint(flange_type="flat", **unused).values == flange_joint(flange_type="flat").values


def test_readings_of_the_figures_pass_only_to_a_flange_of_the_same_shape():
    assert flange_joint(beta_f_override=0.7, second_plate_thickness=30).values["second_beta_f"] == 0.7
    assert flange_joint(beta_f_override=0.7, second_hub_length=30).values["second_beta_f"] != 0.7


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (DOME, "strength of the cover is not checked"),
        ({"insert_thickness": 30}, "Table В.1 is not meant"),
        ({"edition": "2017"}, "secondary sources"),
        ({"gasket_inner_diameter": 250}, "overhangs the bore"),
        ({"gasket_thickness": 4}, "4 mm thick"),
        ({"hub_length": 20}, "give hub_cylinder_length"),
        ({"flange_type": "flat", "temperature": 310}, "only up to 300 °C"),
        ({"face_type": "plain", "pressure": 2.5}, "does not recommend this sealing face"),
        ({"bolt_material": "12Х18Н10Т", "thermal_constraint": "ignore"}, "thermal load is ignored"),
        ({"bolt_preload": 1000, "pressure": 5}, "lose all their load"),
        ({"bolt_material": "40Х", "operating_cycles": 9, "thread_concentration_factor": 2}, "below the 4"),
        (LOOSE | {"ring_thickness": 24}, "0.002 rad"),
    ],
)
def test_warnings(changes, words):
    assert any(words in warning for warning in flange_joint(**changes).warnings)


def test_an_everyday_joint_has_no_warning_and_says_what_was_not_checked():
    result = flange_joint()
    assert result.passed and result.warnings == []
    assert sum("not checked" in note for note in result.notes) == 2


def test_a_pass_that_needs_a_bolt_load_for_each_case_is_warned_of():
    warned = 0
    for pressure in (2.0, 2.5, 3.0, 3.5, 4.0):
        changes = {"test_pressure": pressure}
        result = flange_joint(**changes)
        hidden = result.passed and not flange_joint(**changes, equal_tightening=True).passed
        assert hidden == any("equal_tightening" in warning for warning in result.warnings)
        warned += hidden
    assert warned


def test_a_pass_by_the_waiver_is_warned_of():
    case = next(case for case in load_cases("flange_joint") if case["id"] == "flat-waiver-decides")
    assert any("8.5.4" in warning for warning in calculate("flange_joint", **case["inputs"]).warnings)


def test_all_words_exist_in_both_languages():
    for case in load_cases("flange_joint"):
        if "refuse" not in case:
            result = calculate("flange_joint", **case["inputs"])
            texts = [*result.warnings, *result.notes, *(item.reason for item in result.criteria.values())]
            texts += [text for step in result.steps for text in (*step.section, step.remark, step.output.caption)]
            assert all(isinstance(text, Text) and text.ru != text.en for text in texts if text), case["id"]


def test_five_inputs_come_first_and_the_model_gives_the_rest():
    assert {name for name, declared in CHECK.inputs.items() if declared.primary} == set(FIVE)
    assert all(declared.primary or declared.measured for declared in CHECK.inputs.values() if declared.required)


def test_inputs_that_do_not_apply_are_hidden():
    assert not [name for name in shown() if name.startswith(("ring_", "second_ring_", "cover_", "test_m"))]
    assert not [name for name in shown(**DOME) if name.startswith("second_")]
    assert "ring_thickness" in shown(**LOOSE) and "hub_length" not in shown(**LOOSE, hub_thickness=None)


def test_no_input_that_a_calculation_reads_is_hidden():
    for case in load_cases("flange_joint"):
        if "refuse" not in case:
            result = calculate("flange_joint", **case["inputs"])
            state = CHECK.defaults | result.given | result.inputs
            assert [name for name in result.inputs if not CHECK.inputs[name].applies(state)] == [], case["id"]


def test_all_that_a_part_lacks_is_named_at_once():
    cold = {"flange_material": None, "flange_allowable_stress_20": 147, "flange_modulus_20": 199e3}
    with pytest.raises(InputError, match="flange_material") as refusal:
        flange_joint(**cold, operating_cycles=100)
    assert refusal.value.names == ("flange_allowable_stress", "flange_modulus", "flange_expansion", "flange_fatigue_a")


@pytest.mark.parametrize(("temperature", "warned"), [(300, True), (100, False), (60, False)])
def test_a_hotter_part_is_warned_of_a_borrowed_allowable_stress(temperature, warned):
    result = flange_joint(flange_allowable_stress=140, second_flange_temperature=temperature)
    assert any("give second_flange_allowable_stress" in warning for warning in result.warnings) is warned


def test_test_loads_without_a_test_pressure_are_not_dropped_in_silence():
    assert any("test_bending_moment: not used" in warning for warning in flange_joint(test_bending_moment=1e7).warnings)
    assert not any("not used" in warning for warning in flange_joint(test_bending_moment=1e7, test_pressure=1).warnings)


@pytest.mark.parametrize(("source", "warned"), [("assumed", True), ("model", False), ("typed", False)])
def test_a_waist_that_an_assumed_section_leaves_out_is_warned_of(source, warned):
    inputs = EVERYDAY | {"bolt_size": None, "bolt_diameter": 25.4, "bolt_root_area": 320, "bolt_waisted": True}
    result = run_check(CHECK, inputs, {"bolt_root_area": source})
    assert any("bolt_waisted has no effect" in warning for warning in result.warnings) is warned


@pytest.mark.parametrize(("flanges", "bolts", "growth"), [(20, 70, -10e-6 * 46 * 50), (70, 20, 12e-6 * 46 * 50)])
def test_a_part_at_20_does_not_grow(flanges, bolts, growth):
    """Two plates of 23 mm, and either they or the bolts are 50 K warmer."""
    values = flange_joint(
        flange_temperature=flanges, bolt_temperature=bolts, flange_expansion=12e-6, bolt_expansion=10e-6
    ).values
    assert values["thermal_load"] / values["joint_stiffness"] == pytest.approx(growth)
