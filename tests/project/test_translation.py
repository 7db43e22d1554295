"""Nothing that a user reads lacks its Russian."""

import ast
import re
import string

import pytest

import gostbench
from gostbench.calc.text import Text
from gostbench.calc.verdict import verdict_message
from gostbench.standards import check_names, get_check
from reference_cases import load_cases
from sources import called_name, nodes

PROSE = re.compile(r"\b[A-Za-z][a-z]{2,} [a-z]{2,}\b")
ENGLISH = re.compile(r"(?<![\w.])(the|and|is|of|must|not|with|from|for)(?![\w.])")
SHOWN_TO_USERS = {"warn", "note", "refuse", "refusal", "section", "require_that", "setText", "setToolTip", "QLabel"}


def fields(template):
    return {name for _, name, _, _ in string.Formatter().parse(template) if name is not None}


def is_translated(text):
    return isinstance(text, Text) and bool(re.search("[а-яА-Я]", text.ru)) and not ENGLISH.search(text.ru)


def test_every_text_has_russian_with_the_same_fields():
    pairs = [
        (path, *(argument.value for argument in call.args))
        for path, call in nodes(ast.Call)
        if called_name(call) == "Text" and all(isinstance(argument, ast.Constant) for argument in call.args)
    ]
    assert len(pairs) > 500
    assert [(path, en) for path, en, ru in pairs if PROSE.search(en) and not is_translated(Text(en, ru))] == []
    assert [(path, en) for path, en, ru in pairs if fields(en) != fields(ru)] == []


def test_no_message_is_a_plain_string():
    ours = {"InputError", "RecognitionError", "NothingMeasured", "CheckError", "GostbenchError", *SHOWN_TO_USERS}
    plain = [
        (path, call.lineno)
        for path, call in nodes(ast.Call)
        if called_name(call) in ours
        for argument in call.args
        if isinstance(argument, ast.Constant | ast.JoinedStr) and PROSE.search(ast.unparse(argument))
    ]
    assert plain == []


@pytest.mark.parametrize("name", check_names())
def test_declarations(name):
    check = get_check(name)
    for declared in (*check.inputs.values(), *check.outputs.values(), *check.criteria.values()):
        assert is_translated(declared.caption), declared.name
        assert all(isinstance(caption, Text) for caption in getattr(declared, "choices", {}).values()), declared.name


@pytest.mark.parametrize("name", check_names())
def test_messages_of_the_reference_cases(name):
    for case in load_cases(name):
        try:
            result = gostbench.calculate(name, **case["inputs"])
        except gostbench.InputError as error:
            texts = [error.text]
        else:
            texts = [verdict_message(result), *result.warnings, *result.notes]
            texts += [text for step in result.steps for text in (step.remark, step.section.title) if text]
        assert [text for text in texts if not is_translated(text)] == [], case["id"]
