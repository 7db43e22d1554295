"""What a report says, in each format and language."""

import datetime
import pickle
import re
from dataclasses import replace

import pytest

import gostbench
from gostbench.calc.text import Text, localise
from gostbench.report.digits import digits_to_compare, number_parts, utilisation_text
from gostbench.report.entries import Entry
from gostbench.report.files import write_entries
from report_files import bearing, each_check, each_format, each_language, spaced, text_of, varied_results

EXPECTED = {
    "en": [
        "Calculated by A. Author",
        "Checked by B. Checker",
        "2026-03-09",
        "GOST 34869-2022",
        "Pass All criteria hold",
        "500 000 N typed",
        "Steel on steel default",
        "cl. 4.1, formula (1)",
        "Table DA.1",
        "as printed in the standard",
        "not in the standard",
        "2.448 1 0.408 Met",
        "C = 36",
    ],
    "ru": [
        "Разработал A. Author",
        "Проверил B. Checker",
        "09.03.2026",
        "ГОСТ 34869-2022",
        "Проходит Все условия выполнены",
        "500 000 Н введено",
        "Сталь по стали по умолчанию",
        "п. 4.1, формула (1)",
        "Таблица ДА.1",
        "по тексту стандарта",
        "вне стандарта",
        "2,448 1 0,408 Выполнено",
        "C = 36",
    ],
}


def written(subject, folder, suffix="html", language="en", **facts):
    return text_of(gostbench.write_report(subject, folder / f"report.{suffix}", language, **facts))


@each_format
@each_language
def test_everything_that_a_checker_needs(suffix, language, tmp_path):
    facts = {"title": "Crane pivot", "author": "A. Author", "checker": "B. Checker", "date": datetime.date(2026, 3, 9)}
    text = written(bearing(static_load="500 kN"), tmp_path, suffix, language, **facts)
    for words in ["Crane pivot", f"gostbench {gostbench.__version__}", *EXPECTED[language]]:
        # In DOCX the drawing is a picture.
        assert words in text or (suffix == "docx" and words == "C = 36")


@each_check
@each_language
def test_nothing_of_a_result_is_left_out(check, language, tmp_path):
    for result in varied_results(check)[:4]:
        text = written(result, tmp_path, language=language)
        look_ups = [step.look_up for step in result.steps if step.look_up]
        for words in (
            result.standard,
            *result.warnings,
            *result.notes,
            *(step.output.caption for step in result.steps),
            *(criterion.declaration.caption for criterion in result.criteria.values()),
            *(result.declaration.inputs[name].caption for name in result.inputs if name != "accept_outside_scope"),
            *(look_up.certainty.value for look_up in look_ups),
        ):
            assert spaced(localise(words, language)) in text


@each_check
def test_russian_has_decimal_commas_and_russian_units(check, tmp_path):
    text = written(varied_results(check)[:4], tmp_path, language="ru")
    assert not re.findall(r"\d ?(?:mm|MPa|kN|N·m|µm|rpm|l/min)\b", text)
    assert not re.findall(r"=\d+\.\d|\d\.\d+ (?:мм|МПа|к?Н|мкм)\b", text)
    assert not re.findall(r"\b(?:the|of|and|Table|table|Annex|typed|default)\b", text)


@each_check
def test_english_has_no_russian_words(check, tmp_path):
    results = varied_results(check)[:4]
    typed = str([result.given for result in results])
    assert [word for word in re.findall("[а-яё]{3,}", written(results, tmp_path)) if word not in typed] == []


def test_a_narrow_miss_is_not_rounded_into_a_pass(tmp_path):
    assert "0.999999 1 1.000001 Not met" in written(bearing(static_load=1_224_001), tmp_path)


def test_no_load_is_no_pass(tmp_path):
    text = written(bearing(), tmp_path)
    assert "Rated, not checked" in text
    assert "Pass" not in text


def test_what_the_user_accepted_is_said(tmp_path):
    assert "Outside the method" in written(bearing(static_load=1000, rod_end=True), tmp_path)
    accepted = written(bearing(static_load=1000, rod_end=True, accept_outside_scope=True), tmp_path)
    assert "Not met, accepted by the user" in accepted
    assert "only the bearing in its eye is rated" in accepted


def test_unsure_figures_are_counted_among_the_assumptions(tmp_path):
    fit = gostbench.calculate("iso_fit", nominal_size=35, fit="H7/g6")
    assert "from a secondary source — 4" in written(fit, tmp_path)


@each_format
def test_a_summary_gives_the_worst_verdict_and_lists_errors(suffix, tmp_path):
    entries = [
        Entry(bearing(static_load="500 kN"), label="Left"),
        Entry(bearing(static_load="1500 kN"), label="Right"),
        Entry(error=Text("The part is gone.", "Детали нет."), label="Middle"),
    ]
    text = text_of(write_entries(entries, tmp_path / f"report.{suffix}"))
    assert "Error The worst of 3 checks gives the verdict. Error: 1; Fail: 1; Pass: 1." in text
    assert "Right GOST 34869-2022 Static safety 1.225 Fail 1" in text
    assert "The part is gone. There is no result" in text


def test_an_entry_survives_the_way_from_another_process(tmp_path):
    result = replace(bearing(static_load="500 kN"), warnings=[Text("Worn.", "Изношен.")])
    entry = Entry(result, file="crane.FCStd", label="Pivot", parts=("Bearing",))
    there, back = (write_entries([e], tmp_path / n, "ru") for e, n in ((entry, "a.html"), (_sent(entry), "b.html")))
    assert there.read_bytes() == back.read_bytes()


def _sent(entry):
    return pickle.loads(pickle.dumps(entry))


MARKUP = [
    "<script>alert(1)</script> <b>&amp;</b>",
    '"><img src=x onerror=alert(1)>',
    "</w:t></w:r> ]]> <!--",
    r") Tj ET \ (x $a_1$ %s {0} {name} \frac",
    "=1+1 Фланец «А» ⌀50",
]


@each_format
@pytest.mark.parametrize("words", MARKUP)
def test_users_text_stays_text(words, suffix, tmp_path):
    result = replace(bearing(static_load=1), warnings=[words], case=words)
    entry = Entry(result, file=words, label=words, parts=(words,))
    path = write_entries([entry], tmp_path / f"report.{suffix}", title=words, author=words, checker=words, date=words)
    # Title, author, checker, date, file, part, label, case and warning.
    assert text_of(path).replace(" ", "").count(words.replace(" ", "")) >= 9


@each_format
def test_text_that_no_file_format_can_hold(suffix, tmp_path):
    text = written(bearing(), tmp_path, suffix, title="a\x00b\udcffc\nd", author="轴承 🙂", checker="x" * 3000)
    assert "a\ufffdb\ufffdc d" in text
    assert "轴承 🙂" in text
    assert text.count("x") >= 3000


@pytest.mark.parametrize(
    ("value", "language", "expected"),
    [
        (1224000, "en", ("1\u00a0224\u00a0000", "")),
        (1234.4, "ru", ("1234", "")),
        (-0.012344, "ru", ("−0,01234", "")),
        (1.26e-5, "ru", ("1,26", "−5")),
        (2.5e7, "en", ("2.5", "7")),
        (-0.0, "en", ("0", "")),
        (9999.96, "en", ("10\u00a0000", "")),
    ],
)
def test_numbers(value, language, expected):
    assert number_parts(value, 4, language) == expected


def test_rounding_never_shows_a_value_beyond_a_limit_that_it_keeps():
    assert digits_to_compare(84.2436, 227.725, "MPa", apart=False) is None
    assert digits_to_compare(1.23449, 1.2344999, "MPa", apart=False) == 6


@pytest.mark.parametrize(
    ("utilisation", "text"), [(0.9996, "1.000"), (1.0004, "1.0004"), (250, "250"), (1e9, "> 1000")]
)
def test_utilisations(utilisation, text):
    assert utilisation_text(utilisation, "en") == text
