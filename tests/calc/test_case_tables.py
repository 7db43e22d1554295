"""Tables of load cases as people save them: the right loads, or a refusal that says where and why."""

import datetime
import io
import re
import zipfile

import openpyxl
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from gostbench import InputError
from gostbench.calc.cases.assigning import Target, cases_for, verify_all_taken
from gostbench.calc.cases.files import read_case_file
from gostbench.calc.text import Text
from gostbench.standards import check_names, get_check

ROLLING = Target(get_check("rolling_static"), ["Опора А"])
SPHERICAL = Target(get_check("spherical_plain"), ["Hinge"])
EXPECTED = [("Пуск", {"radial_load": 12500, "axial_load": 1200}), ("B", {"radial_load": 4000, "axial_load": 0})]
CLEAN = "case,radial_load,axial_load\nПуск,12500,1200\nB,4000,0\n"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "нагрузки 1.csv"
    checks = [get_check(name) for name in check_names()]

    def read(content, *targets):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        table = read_case_file(path, checks)
        verify_all_taken(table, targets or [ROLLING])
        assigned = [[(case.name, case.inputs) for case in cases] for cases in cases_for(table, targets or [ROLLING])]
        return assigned if len(assigned) > 1 else assigned[0]

    return read


def workbook(rows, change=lambda sheet: None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
@pytest.mark.parametrize(("separator", "end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n")])
def test_encodings_and_separators(read, encoding, separator, end):
    assert read(CLEAN.replace(",", separator).replace("\n", end).encode(encoding)) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "Случай;Радиальная нагрузка, кН;ОСЕВАЯ НАГРУЗКА (Н)\nПуск;12,5;1 200\nB;4;0",
        "CASE\tRadial Load [kN]\tAxialLoad / N\nПуск\t12.5\t1\u00a0200,0\nB\t4\t0",
        'case,"radial_load, kN",axial_load\nПуск,"12,5",1.2 kN\nB,4000 N,0',
        "Вал, вариант 2;;\nДата: 01.02.2024\n\n;;\ncase;radial_load;axial_load\n\nПуск;12500;1200\n;;\nB;4000;0\n",
        "Radial load\ncase;radial_load;axial_load\nПуск;12500;1200\nB;4000;0",
        "case;radial_load;axial_load\n;[кН];Н\nПуск;12,5;1200\nB;4;0",
        "case;radial_load, kN;axial_load\n;-;-\nПуск;12,5;1200\nB;4;0",
        "case;radial_load, kN;axial_load, kN\nПуск;12,5;1,200\nB;4;0",
        'case,radial_load,axial_load\nПуск,"12,500.0","1,200"\nB,"4,000",0',
        "case;radial_load;axial_load\nПуск;12.500,0;1.200\nB;4.000;0",
        "sep=;\n;case;radial_load;axial_load;\n;Пуск;1,25E+04;1200;\n;B;4000;0;\n",
        ' case , radial_load , axial_load \n "Пуск" , 12500 , 1200 \nB,4000,0\n\x1a',
        "case;radial_load;axial_load\nПуск;12500;1200\ncase;radial_load;axial_load\nB;4000;0",
        'case;"Radial load,\nkN";axial_load\n="Пуск";12,5;1200\nB;4;0',
        "Loads in kN\ncase;radial_load, kN;axial_load, N\nПуск;12,5;1200\nB;4;0",
    ],
)
def test_layouts(read, text):
    assert read(text) == EXPECTED


def test_one_column_keeps_its_commas(read):
    assert read("radial_load, kN\n12,5\n3\n") == [("1", {"radial_load": 12500}), ("2", {"radial_load": 3000})]


def test_names_stay_names_and_repeated_cases_are_told_apart(read):
    cases = read("case,designation,duty\n1,6205,Нормальный\n1,0608,shock")
    assert cases == [
        ("1", {"designation": "6205", "duty": "normal"}),
        ("1 (2)", {"designation": "0608", "duty": "shock"}),
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("case,radial_load,axal_load\nA,1,2", ["row 1", "column 3", "axal_load", "axial_load?"]),
        ("case,radial_load,note\nA,1,", ["column 3", "note"]),
        ("Title\nFr;Fa\n1;2", ["row 2", "Fr"]),
        ("radial_load;static_load\n1;", ["column 2", "no input of rolling_static"]),
        ("radial_load;Radial load, kN\n1;2", ["column 2", "repeats"]),
        ("case;radial_load, mm\nA;1", ["column 2", "cannot be converted"]),
        ("case;radial_load\n\nA;1,600", ["row 3", "column 2", "ambiguous"]),
        ("case;radial_load\nA;1.600", ["row 2", "ambiguous"]),
        ("case\tradial_load\nA\t1.600\nB\t2,5", ["row 2", "ambiguous"]),
        ("case;radial_load\nA;1,600\nB;2,5\nC;2.5", ["row 2", "ambiguous"]),
        ("case,radial_load\nA,12,5", ["row 2", "12,5"]),
        ("case,radial_load,axial_load\nA,12,5,", ["row 2", "12,5"]),
        ("case;radial_load\nA;1;900", ["row 2", "column 3", "without a heading"]),
        ("case;radial_load\nA;5\nB;", ["row 3", "no input"]),
        ("case;radial_load\nA;-", ["row 2", "not a number"]),
        ("case;radial_load\nA;nan", ["row 2", "not a number"]),
        ("case;radial_load\nA;12.май", ["row 2", "unit"]),
        ("A;90000\ncase;radial_load\nB;5", ["row 1", "column 2", "above the header"]),
        ("Нагрузки, кН\ncase;radial_load\nB;5", ["row 1", "кН", "would be read in N"]),
        ("case;radial_load, N\n;kN\nB;5", ["row 2", "column 2", "unit"]),
        ('case,radial_load\n"A,90000\nB,5', ["row 2", "quotation"]),
        ('case,radial_load\n"A,90000\nB",5', ["row 2", "quotation"]),
        ("case;radial_load\n", ["no case"]),
        ("case\nA", ["no column is an input"]),
        ("\n\n", ["empty"]),
        (b"\x89PNG\r\n\x1a\n\x01\x02", ["no text"]),
        (b"\xd0\xcf\x11\xe0 old", ["XLS"]),
        (b"PK\x03\x04 broken", ["damaged"]),
    ],
)
def test_refusals_name_the_place_and_the_cause(read, text, words):
    with pytest.raises(InputError) as refusal:
        read(text)
    assert all(word in str(refusal.value) for word in ["нагрузки 1.csv", *words]), refusal.value
    assert "Расчётные случаи" in refusal.value.text.ru


def test_rows_go_to_their_parts(read):
    text = "Деталь;Случай;radial_load;static_load;pressure\nопора  а;A;5;;\nHinge;A;;7;\nОпора А;B;6;;"
    rolling, spherical = read(text, ROLLING, SPHERICAL)
    assert rolling == [("A", {"radial_load": 5}), ("B", {"radial_load": 6})]
    assert spherical == [("A", {"static_load": 7})]


@pytest.mark.parametrize(
    ("row", "cause"),
    [("Hinje;;7", "Did you mean Hinge"), (";5;", "which part"), ("Hinge;5;7", "no input of spherical_plain")],
)
def test_a_load_that_reaches_no_check_is_refused(read, row, cause):
    with pytest.raises(InputError, match=f"row 3.*{cause}"):
        read(f"part;radial_load;static_load\nОпора А;1;\n{row}", ROLLING, SPHERICAL)


@pytest.mark.parametrize("name", check_names())
def test_every_caption_finds_its_input_or_is_refused_as_shared(read, name):
    check = get_check(name)
    for declared in check.inputs.values():
        cell = next(iter(declared.choices), "1")
        for heading in (declared.name.upper(), declared.caption.en.lower(), declared.caption.ru.upper()):
            try:
                assert list(read(f"case;{heading}\nA;{cell}", Target(check))[0][1]) == [declared.name]
            except InputError as error:
                assert "several inputs" in str(error) and declared.name in str(error)


def test_the_limit_on_rows(read):
    assert len(read("radial_load\n" + "5\n" * 100_000)) == 100_000
    for count in (100_001, 3_000_000):
        with pytest.raises(InputError, match="over 100 000 rows"):
            read("radial_load\n" + "5\n" * count)


ROWS = [["Title"], [], ["case", "radial_load, kN", "axial_load"], ["Пуск", 12.5, "1 200"], ["B", 4, 0]]


def test_workbook(read):
    assert read(workbook(ROWS)) == EXPECTED
    assert read(workbook(ROWS, lambda sheet: sheet.parent.create_sheet("Notes", 0).append(["Read me", 5]))) == EXPECTED


def test_a_merged_load_holds_for_all_its_rows(read):
    assert [inputs["axial_load"] for _, inputs in read(workbook(ROWS, lambda s: s.merge_cells("C4:C5")))] == [1200] * 2


@pytest.mark.parametrize(
    ("code", "newtons"), [('0.0" kN"', 5000), (r"0\ \к\Н", 5000), ("#,##0.00_);[Red](#,##0.00)", 5), ("0.00E+00", 5)]
)
def test_a_unit_in_the_number_format_counts(read, code, newtons):
    content = workbook([["radial_load"], [5]], lambda sheet: setattr(sheet["A2"], "number_format", code))
    assert read(content) == [("1", {"radial_load": newtons})]


def test_a_formula_gives_its_saved_value(read):
    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook([["radial_load"], ["=2*3"]]))) as old,
        zipfile.ZipFile(content, "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, re.sub(b"<v ?/>|<v></v>", b"<v>6</v>", old.read(name)))
    assert read(content.getvalue()) == [("1", {"radial_load": 6})]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda sheet: sheet.cell(4, 2, "=2*3"), "row 4, column 2.*no saved value"),
        (lambda sheet: sheet.cell(4, 2, datetime.date(2024, 5, 12)), "row 4, column 2.*date"),
        (lambda sheet: sheet.cell(4, 2, "#REF!"), "row 4, column 2.*#REF!"),
        (lambda sheet: sheet.cell(4, 2, True), "row 4, column 2.*must be a number"),
        (lambda sheet: sheet.merge_cells("B4:C4"), "row 4, column 2.*merged"),
        (lambda sheet: sheet.parent.copy_worksheet(sheet), "several worksheets"),
    ],
)
def test_workbook_refusals(read, change, cause):
    with pytest.raises(InputError, match=cause):
        read(workbook(ROWS, change))


_PIECES = [*'0159,.;\t\n\r" -eк[(/', "kN", "case", "part", "radial_load", "Осевая нагрузка", "duty", "\0", "sep=", "^"]


def _reads_or_refuses(read, content):
    try:
        assert read(content)
    except InputError as error:
        assert isinstance(error.text, Text)


@given(st.lists(st.sampled_from(_PIECES), max_size=30), st.sampled_from(["", "case;radial_load\n", CLEAN]))
def test_any_text_is_read_or_refused(read, pieces, start):
    _reads_or_refuses(read, start + "".join(pieces))


def _pages(content):
    """The files of a workbook, without its dates, which would make each run damage other bytes."""
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        return {
            name: re.sub(rb"\d{4}-[\d-]+T[\d:]+Z", b"2024-01-01T00:00:00Z", book.read(name)) for name in book.namelist()
        }


def _zipped(pages):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as book:
        for name, page in pages.items():
            book.writestr(zipfile.ZipInfo(name), page, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _damaged(content, data):
    at = data.draw(st.integers(0, len(content) - 1))
    return content[:at] + data.draw(st.binary(max_size=2) | st.sampled_from([b"9", b"-", b"x"])) + content[at + 1 :]


_SOUND_PAGES = _pages(workbook(ROWS))


def test_the_workbook_to_be_damaged_is_sound(read):
    assert read(_zipped(_SOUND_PAGES)) == read(workbook(ROWS))


@given(st.sampled_from([name for name in _SOUND_PAGES if name.startswith("xl/")]), st.data())
def test_any_damage_to_a_workbook_is_read_or_refused(read, victim, data):
    _reads_or_refuses(read, _zipped(_SOUND_PAGES | {victim: _damaged(_SOUND_PAGES[victim], data)}))
    _reads_or_refuses(read, _damaged(_zipped(_SOUND_PAGES), data))


@given(
    st.lists(st.tuples(st.integers(0, 10**7), st.integers(0, 3)), min_size=1, max_size=5),
    st.sampled_from(["", " ", "\u00a0", "'", ",", "."]),
    st.sampled_from(".,"),
    st.sampled_from(",;\t"),
)
def test_a_number_is_read_right_or_refused(read, numbers, thousands, decimal, separator):
    # Only a German table marks thousands by points, and it is separated by semicolons.
    assume(thousands != decimal and (thousands != "." or separator == ";"))
    loads = [digits / 10**places for digits, places in numbers]
    signs = str.maketrans({",": thousands, ".": decimal})
    cells = [f"{load:,.{places}f}".translate(signs) for load, (_, places) in zip(loads, numbers, strict=True)]
    try:
        cases = read("\n".join(f'A{separator}"{cell}"' for cell in ["radial_load", *cells]).replace("A", "case", 1))
    except InputError as error:
        assert "ambiguous" in str(error)
    else:
        assert [inputs["radial_load"] for _, inputs in cases] == loads
