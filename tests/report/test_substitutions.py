"""The numbers that a report puts into each formula give the result that it prints."""

from dataclasses import replace

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import gostbench
from gostbench.calc import terms
from gostbench.calc.declarations import Output
from gostbench.calc.formulas import formula
from gostbench.calc.result import Section, Step
from gostbench.calc.text import Text
from report_files import bearing, each_check, each_language, pdf_words, varied_results
from report_maths import assert_adds_up, docx_equations, has_substitution, html_equations


def with_formula(function, *arguments, unit="MPa"):
    """A result whose one step is this formula."""
    output = Output("value", Text("Value", "Значение"), "x", unit)
    step = Step(output, function(*arguments), Section(), formula("value")(function), arguments)
    return replace(bearing(), steps=[step], values={})


def with_every_formula(results):
    """The first result, with the last use of each formula in any of them added to its steps."""
    steps = {(step.output.name, step.formula.function): step for r in results for step in r.steps if step.formula}
    return replace(results[0], steps=[*results[0].steps, *steps.values()])


def printed(result, folder, language="en"):
    return html_equations(gostbench.write_report(result, folder / "report.html", language))


@each_check
@each_language
def test_every_formula_of_every_check(check, language, tmp_path):
    result = with_every_formula(varied_results(check))
    equations = printed(result, tmp_path, language)
    steps = [step for step in result.steps if step.formula]
    assert len(equations) == len(steps)
    for sides, step in zip(equations, steps, strict=True):
        if step.expression().operands:
            assert has_substitution(sides) or step.expression().operation == "neg", sides
        if has_substitution(sides):
            assert_adds_up(sides)


@each_check
def test_word_has_the_same_equations(check, tmp_path):
    result = varied_results(check)[0]
    equations = docx_equations(gostbench.write_report(result, tmp_path / "report.docx", "ru"))
    assert [sides[-1] for sides in equations] == [sides[-1] for sides in printed(result, tmp_path, "ru")]
    for sides in filter(has_substitution, equations):
        assert_adds_up(sides)


def test_a_step_reads_as_in_the_standard(tmp_path):
    assert ["C_0r", "f_0*A", "425*2880", "1224000N", "1224kN"] in printed(bearing(), tmp_path)


@pytest.mark.parametrize("sides", [["x", "a*b", "2*3.001", "6MPa"], ["x", "a", "2000*3", "6000N", "6.1kN"]])
def test_the_reader_notices_a_wrong_result(sides):
    with pytest.raises(AssertionError):
        assert_adds_up(sides)


@pytest.mark.parametrize(
    ("function", "arguments", "numbers"),
    [
        (lambda a, b: a - b, (1000.00412345678, 1000.0), "1000.004123-1000"),
        (lambda a, b: a - b, (3.0, -2.0), "3-(-2)"),
        (lambda a: a**2, (-3.0,), "(-3)**(2)"),
        (lambda a: -(a**2), (3.0,), "-3**(2)"),
        (lambda a: a**2, (2e-7,), "(2*10**(-7))**(2)"),
        (lambda a: a ** (2 / 3), (8.0,), "8**(2/3)"),
        (lambda a, b, c: a - (b - c), (5.0, 3.0, 1.0), "5-(3-1)"),
        (lambda a, b, c: (a**b) ** c, (2.0, 3.0, 2.0), "(2**(3))**(2)"),
        (lambda a: terms.cos(a), (60.0,), "cos(60°)"),
    ],
)
def test_signs_brackets_and_digits(function, arguments, numbers, tmp_path):
    (sides,) = printed(with_formula(function, *arguments), tmp_path)
    assert sides[2] == numbers
    assert_adds_up(sides)


def _awkward(a, b, c, d):
    return terms.greatest((a - b) / c * d, -a / (b * c)) - terms.sqrt(abs(d - a)) * (c - d) ** 2 / b / a


_NUMBERS = st.builds(lambda digits, power: digits * 10.0**power, st.floats(-9.9, 9.9), st.integers(-6, 7))


@given(st.tuples(*[_NUMBERS] * 4))
def test_any_numbers(tmp_path, arguments):
    assume(all(abs(number) > 1e-9 for number in arguments))
    assert_adds_up(*printed(with_formula(_awkward, *arguments), tmp_path, "ru"))


def _long_sum(values):
    return terms.total(*(value**2 for value in values))


LONG_FORMULAS = {
    "sum": _long_sum,
    "fraction": lambda values: _long_sum(values) / _long_sum(values[1:]) * values[0],
    "divisor": lambda values: values[0] / (_long_sum(values) / values[1]),
    "root": lambda values: terms.sqrt(_long_sum(values) / values[0]),
    "power": lambda values: (_long_sum(values) / values[0]) ** 2,
    "greatest": lambda values: terms.greatest(*(-value for value in values)),
    "modulus": lambda values: abs(values[0] - _long_sum(values)),
}


@each_language
def test_long_formulas_break_stay_on_the_page_and_stay_true(language, tmp_path):
    values = tuple(1234.5 + 17 * index for index in range(40))
    results = [with_formula(function, values) for function in LONG_FORMULAS.values()]
    in_word = docx_equations(gostbench.write_report(results, tmp_path / "report.docx", language))
    for equations in (printed(results, tmp_path, language), in_word):
        assert len(equations) == len(results)
        for sides in equations:
            assert_adds_up(sides)

    words = [word for page in pdf_words(gostbench.write_report(results, tmp_path / "r.pdf", language)) for word in page]
    assert max(right for *_, right, _ in words) < 554
    # Broken, not shrunk.
    heights = [bottom - top for text, _, top, _, bottom in words if text.startswith("1251")]
    assert min(heights) > 0.95 * max(heights) or min(heights) > 10
