"""What holds for each check, tried on random changes to its reference cases."""

import math
from collections import defaultdict
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

import gostbench
from gostbench.calc.formulas import indexed_symbol
from gostbench.standards import check_names, get_check
from reference_cases import load_cases

# Another unit, and a value in the declared unit expressed in it.
OTHER_UNITS = {
    "mm": ("in", lambda mm: mm / 25.4),
    "um": ("мм", lambda um: um / 1000),
    "mm2": ("cm2", lambda mm2: mm2 / 100),
    "deg": ("rad", math.radians),
    "N": ("кгс", lambda newtons: newtons / 9.80665),
    "kN": ("N", lambda kn: kn * 1000),
    "MPa": ("bar", lambda mpa: mpa * 10),
    "N*mm": ("kN*m", lambda nmm: nmm / 1e6),
    "N*m": ("Н·мм", lambda nm: nm * 1000),
    "degC": ("°F", lambda celsius: celsius * 1.8 + 32),
    "K": ("°F", lambda difference: difference * 1.8),
    "rpm": ("Hz", lambda rpm: rpm / 60),
    "Pa*s": ("cP", lambda pas: pas * 1000),
    "m/s": ("m/min", lambda speed: speed * 60),
    "l/min": ("m3/h", lambda flow: flow * 0.06),
}
each_check = pytest.mark.parametrize("name", check_names())


@cache
def sound_inputs(name):
    return [case["inputs"] for case in load_cases(name) if "refuse" not in case]


def values_for(declared, usual):
    match declared.kind:
        case "choice":
            return st.sampled_from(list(declared.choices))
        case "flag":
            return st.booleans()
        case "text":
            return st.one_of(
                st.text(max_size=8), st.sampled_from(declared.suggestions() if declared.suggestions else "x")
            )
    numbers = st.one_of(st.floats(), st.integers(-2, 400), st.sampled_from([1e-300, 1e-9, 1e9, 1e15]))
    if isinstance(usual, int | float):
        numbers |= st.floats(0.01, 100).map(lambda factor: usual * factor)
    return st.lists(numbers, max_size=4) if declared.kind == "numbers" else numbers


@each_check
@given(data=st.data())
def test_any_input_gives_finite_results_or_an_input_error(name, data):
    declarations = get_check(name).inputs
    inputs = dict(data.draw(st.sampled_from(sound_inputs(name))))
    names = st.one_of(st.sampled_from(list(inputs)), st.sampled_from(list(declarations)))
    for changed in data.draw(st.lists(names, min_size=1, max_size=3)):
        inputs[changed] = data.draw(st.none() | values_for(declarations[changed], inputs.get(changed)), changed)
    try:
        result = gostbench.calculate(name, **inputs)
    except gostbench.InputError as error:
        assert error.names and error.names[0] in str(error)
        return
    assert all(isinstance(value, str) or math.isfinite(value) for value in result.values.values())
    assert result.utilisation is None or 0 <= result.utilisation < math.inf
    assert not result.passed or (result.utilisation or 0) <= 1 + 1e-9


@each_check
def test_the_same_quantities_in_other_units_give_the_same_result(name):
    declarations = get_check(name).inputs
    for inputs in sound_inputs(name):
        converted = dict(inputs)
        for key, value in inputs.items():
            if declarations[key].unit in OTHER_UNITS and isinstance(value, int | float):
                unit, convert = OTHER_UNITS[declarations[key].unit]
                converted[key] = f"{convert(value):.17e} {unit}".replace(".", ",")
        plain, other = gostbench.calculate(name, **inputs), gostbench.calculate(name, **converted)
        assert (other.status, other.values) == (plain.status, pytest.approx(plain.values, rel=1e-9)), inputs


@each_check
def test_a_result_can_be_made_again_from_what_it_was_given(name):
    for inputs in sound_inputs(name):
        first = gostbench.calculate(name, **inputs)
        again = gostbench.calculate(name, **first.given)
        assert (again.status, again.values) == (first.status, first.values)


def symbols_in(term):
    if term.operation == "symbol":
        yield term
    for operand in term.operands:
        yield from symbols_in(operand)


@each_check
def test_a_formula_takes_only_symbols_that_an_input_or_a_step_gives_that_value(name):
    for inputs in sound_inputs(name):
        result = gostbench.calculate(name, **inputs)
        defined = defaultdict(list, {"π": [math.pi], "20": [20]})
        for key, value in result.inputs.items():
            symbol = result.declaration.inputs[key].symbol
            defined[symbol] += value if isinstance(value, tuple) else [value]
            for number, item in enumerate(value if isinstance(value, tuple) else (), 1):
                defined[indexed_symbol(symbol, number)].append(item)
        for step in result.steps:
            defined[step.symbol].append(step.value)
        for step in (step for step in result.steps if step.formula):
            # A remark defines the stresses at the low point of a flange's cycle.
            for term in (term for term in symbols_in(step.expression()) if not term.symbol.endswith("^low")):
                assert pytest.approx(term.value) in defined[term.symbol], (step.output.name, term.symbol, inputs)
