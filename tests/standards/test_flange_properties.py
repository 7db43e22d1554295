"""What must hold for any joint."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostbench import InputError, calculate
from gostbench.standards.flange_joint import CHECK
from gostbench.standards.flange_joint.steels import bolt_steel_names, flange_steel_names


def between(low, high):
    return st.integers(0, 100).map(lambda percent: low + (high - low) * percent / 100)


@st.composite
def flanges(draw, bore):
    """Every input is given, so nothing passes from one flange to the other."""
    flange_type, wall = draw(st.sampled_from(["weld_neck", "flat", "loose"])), draw(between(5, 18))
    return {
        "flange_type": flange_type,
        "inner_diameter": bore + draw(between(-6, 6)),
        "outer_diameter": bore + (100 if flange_type == "loose" else draw(between(170, 200))),
        "plate_thickness": draw(between(18, 90)),
        "wall_thickness": wall,
        "hub_thickness": wall + draw(between(0, 16)),
        "hub_length": draw(between(25, 80)),
        "hub_fillet_radius": draw(between(0, 10)),
        "corrosion_allowance": draw(between(0, 2)),
        "ring_inner_diameter": bore + 50,
        "ring_outer_diameter": bore + 180,
        "ring_thickness": draw(between(20, 70)),
        "flange_material": draw(st.sampled_from(flange_steel_names())),
        "ring_material": draw(st.sampled_from(flange_steel_names())),
    }


@st.composite
def joints(draw):
    """The inputs of the joint as a whole, of one flange and of another."""
    bore = draw(between(80, 1200))
    shared = {
        "edition": draw(st.sampled_from(["2007", "2017"])),
        "pressure": draw(between(-0.1, 3)),
        "temperature": draw(between(-40, 340)),
        "insulated": draw(st.booleans()),
        "axial_force": draw(st.just(0) | between(-1e5, 1e5)),
        "bending_moment": draw(st.just(0) | between(-2e7, 2e7)),
        "test_pressure": draw(st.none() | between(0.5, 4)),
        "operating_cycles": draw(st.sampled_from([0, 3000])),
        "equal_tightening": draw(st.booleans()),
        "bolt_circle_diameter": bore + 135,
        "bolt_count": 4 * round((bore + 135) / draw(between(90, 180))),
        "bolt_size": draw(st.sampled_from(["M16", "M20", "M27"])),
        "bolt_material": draw(st.sampled_from([name for name in bolt_steel_names() if name != "D16"])),
        "gasket_material": draw(st.sampled_from(list(CHECK.inputs["gasket_material"].choices))),
        "gasket_outer_diameter": bore + draw(between(60, 98)),
        "gasket_inner_diameter": bore + draw(between(10, 40)),
        "gasket_thickness": draw(between(1, 3)),
    }
    return shared, draw(flanges(bore)), draw(flanges(bore))


def joint_of(shared, first, second, **changes):
    return calculate("flange_joint", **shared | first | {f"second_{k}": v for k, v in second.items()} | changes)


def walls(result):
    return [result.criteria[f"{side}wall_membrane_strength"].utilisation for side in ("", "second_")]


def other_side(name):
    return name.removeprefix("second_") if name.startswith("second_") else f"second_{name}"


@given(joints(), st.none() | between(-0.1, 3))
def test_swapping_the_sides_changes_no_verdict(joint, far_pressure):
    shared, one, other = joint
    forward = backward = {}
    if far_pressure is not None:
        shared = shared | {"insert_thickness": 40, "insert_material": "12Х18Н10Т"}
        forward = {"second_pressure": far_pressure}
        backward = {"pressure": far_pressure, "second_pressure": shared["pressure"]}
    result, swapped = joint_of(shared, one, other, **forward), joint_of(shared, other, one, **backward)
    assert result.status == swapped.status and len(result.criteria) == len(swapped.criteria)
    for name, criterion in result.criteria.items():
        twin = swapped.criteria[other_side(name) if other_side(name) in CHECK.criteria else name]
        assert (twin.passed, twin.utilisation) == (criterion.passed, pytest.approx(criterion.utilisation)), name


@given(joints(), between(0, 3), between(0.01, 3))
def test_more_internal_pressure_never_relieves_the_wall(joint, pressure, more):
    # Under a compressive load pressure does relieve the wall, so the force pulls.
    force = abs(joint[0]["axial_force"])
    low, high = (walls(joint_of(*joint, pressure=p, axial_force=force)) for p in (pressure, pressure + more))
    assert low[0] <= high[0] and low[1] <= high[1]


@given(joints(), between(0, 2), between(0.01, 2.5))
def test_more_corrosion_never_relieves_the_wall(joint, allowance, more):
    low, high = (walls(joint_of(*joint, corrosion_allowance=c)) for c in (allowance, allowance + more))
    assert low[0] <= high[0] and low[1] == high[1]


@given(joints())
def test_a_name_and_its_table_values_give_the_same_result(joint):
    named = joint_of(*joint)
    numbers = {name: value for name, value in named.inputs.items() if not name.endswith("_material")}
    numbers = {**named.given, **numbers, "bolt_size": None} | {
        name: None for name in named.given if name.endswith("_material")
    }
    unnamed = calculate("flange_joint", **numbers)
    assert unnamed.values == pytest.approx(named.values)
    assert {name: item.passed for name, item in unnamed.criteria.items()} == {
        name: item.passed for name, item in named.criteria.items()
    }


@given(joints())
def test_the_report_prints_what_was_calculated(joint):
    for step in joint_of(*joint).steps:
        assert step.formula is None or step.expression().value == step.value


@given(
    joints(),
    st.sampled_from([name for name, declared in CHECK.inputs.items() if declared.kind in ("number", "count")]),
    st.sampled_from([0, -1, 1e-300, 1e-9, 1e9, 1e15]),
)
def test_an_extreme_input_gives_finite_numbers_or_a_refusal(joint, name, value):
    try:
        result = joint_of(*joint, **{name: value})
    except InputError as refusal:
        assert refusal.names
    else:
        assert all(map(math.isfinite, result.values.values()))
