"""The three formats as their readers open them, and what happens when a report cannot be written."""

import os
import re
import sys

import docx
import pytest

import gostbench
from gostbench.report.entries import Entry
from gostbench.report.files import write_entries
from gostbench.standards import check_names
from report_files import ask_browser, bearing, each_check, each_language, pdf_words, run_tool, text_of, varied_results

_LAYOUT = """{
    requests: frames[0].performance.getEntriesByType("resource").length,
    foreign: all("script, img, link, iframe, [src]").length
        + all("[href]").filter(link => !page.getElementById(link.getAttribute("href").slice(1))).length,
    title: page.querySelector("h1").textContent,
    sideways: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    equations: all(".equation").length,
    overflowing: all(".equation, td, th").filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.textContent),
    fractions: all("mfrac").length,
    unstacked: all("mfrac").filter(f =>
        f.children[0].getBoundingClientRect().bottom > f.children[1].getBoundingClientRect().top).length,
    pictures: all("svg").length,
    clipped: all("svg text").filter(text => {
        const own = text.getBoundingClientRect(), frame = text.ownerSVGElement.getBoundingClientRect();
        return own.left < frame.left - 1 || own.right > frame.right + 1 || own.top < frame.top - 1
            || own.bottom > frame.bottom + 1;
    }).map(text => text.textContent),
}"""


@each_language
def test_html_in_a_browser(language, tmp_path):
    results = [result for check in check_names() for result in varied_results(check)[:2]]
    label = "<script>document.title = 'run'</script><img src=x>"
    entries = [Entry(result, label=label) for result in results]
    shown = ask_browser(write_entries(entries, tmp_path / "report.html", language, title=label), _LAYOUT)
    assert shown["title"] == label
    assert (shown["requests"], shown["foreign"], shown["sideways"]) == (0, 0, 0)
    assert shown["equations"] == sum(bool(step.formula) for result in results for step in result.steps)
    assert shown["fractions"] > 50
    assert shown["unstacked"] == 0
    assert shown["pictures"] >= len(results)
    assert shown["overflowing"] == shown["clipped"] == []


@each_check
@each_language
def test_pdf_is_a4_numbered_and_within_its_margins(check, language, tmp_path):
    path = gostbench.write_report(varied_results(check)[0], tmp_path / "report.pdf", language)
    facts = run_tool("pdfinfo", str(path))
    assert "(A4)" in facts.stdout
    assert not facts.stderr
    pages, text = pdf_words(path), text_of(path)
    for number, words in enumerate(pages, 1):
        assert {"en": "Page {} of {}", "ru": "Лист {} из {}"}[language].format(number, len(pages)) in text
        assert [word for word, left, top, right, _ in words if left < 56 or right > 554 or top < 40] == []
        # Between the text and the footer.
        assert [word for word, *_, bottom in words if 790 < bottom < 805] == []


def test_pdf_contents_give_the_true_pages(tmp_path):
    entries = [Entry(bearing(static_load=1), label=name) for name in ("Left", "Middle", "Right")]
    pages = pdf_words(write_entries(entries, tmp_path / "report.pdf"))
    for entry in entries:
        _, _, level, *_ = [word for word in pages[0] if entry.label in word[0]][-1]
        number = max((word for word in pages[0] if abs(word[2] - level) < 2), key=lambda word: word[1])[0]
        assert any(entry.label in text and top < 60 for text, _, top, *_ in pages[int(number) - 1])


def test_pdf_carries_its_fonts_and_draws_without_a_complaint(tmp_path):
    path = gostbench.write_report(bearing(static_load=1), tmp_path / "report.pdf", "ru", title="Опора", author="Автор")
    fonts = run_tool("pdffonts", str(path)).stdout.splitlines()[2:]
    assert fonts
    assert all(re.search("yes +yes +yes", font) for font in fonts)
    assert re.search("Title: +Опора\nAuthor: +Автор", run_tool("pdfinfo", "-enc", "UTF-8", str(path)).stdout)
    assert not run_tool("pdftoppm", "-r", "30", str(path), str(tmp_path / "page")).stderr


def test_pdf_prints_the_numbers_of_a_step(tmp_path):
    text = text_of(gostbench.write_report(bearing(), tmp_path / "report.pdf", "ru"))
    assert "C0r=f0·A=425·2880=1224000Н=1224кН" in text.replace(" ", "")


def test_docx_has_headings_tables_pictures_and_equations(tmp_path):
    result = bearing(static_load="500 kN")
    document = docx.Document(str(gostbench.write_report(result, tmp_path / "report.docx", author="A. Author")))
    page = document.sections[0]
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (210, 297)
    assert document.core_properties.author == "A. Author"
    assert "Inputs" in [p.text.split()[-1] for p in document.paragraphs if p.style.name == "Heading 1"]
    assert document.tables[0].cell(0, 1).text == "A. Author"
    assert len(document.inline_shapes) == 2  # the section and the bars
    assert len(document.element.xpath("//m:oMath")) == sum(bool(step.formula) for step in result.steps)
    assert document.element.xpath("//m:oMath//m:f/m:num//m:sSub")
    assert "NUMPAGES" in page.footer._element.xml


def test_docx_spells_out_a_symbol_that_libreoffice_would_take_for_a_keyword(tmp_path):
    fit = gostbench.calculate("iso_fit", nominal_size=35, fit="H7/g6")
    document = docx.Document(str(gostbench.write_report(fit, tmp_path / "report.docx")))
    runs = document.element.xpath("//m:r[not(m:rPr/m:nor)]/m:t/text()")
    assert "IT" in "".join(runs)
    assert max(len(run) for run in runs if run.isalpha()) == 1


@pytest.mark.parametrize(
    ("suffix", "module", "package"), [("docx", "docx", "python-docx"), ("pdf", *["matplotlib"] * 2)]
)
def test_a_missing_package_is_named_with_the_way_to_install_it(suffix, module, package, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(gostbench.InputError, match=f"pip install {package}"):
        gostbench.write_report(bearing(), tmp_path / f"report.{suffix}")
    assert os.listdir(tmp_path) == []
    assert gostbench.write_report(bearing(), tmp_path / "report.html").exists()


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("report.txt", {}, r"must end in \.html, \.pdf or \.docx"),
        ("absent/report.pdf", {}, "there is no folder"),
        ("folder.pdf", {}, "this is a folder"),
        ("x" * 300 + ".html", {}, "too long"),
        ("a\0b.html", {}, "Cannot write"),
        ("report.pdf", {"language": "de"}, "language = “de”: must be en or ru"),
        ("report.html", {"author": 5}, "author = 5: must be text"),
        ("report.html", {"date": 2026}, "date = 2026: must be a date or text"),
    ],
)
def test_refusals(name, options, cause, tmp_path):
    (tmp_path / "folder.pdf").mkdir()
    with pytest.raises(gostbench.InputError, match=cause):
        gostbench.write_report(bearing(), tmp_path / name, **options)
    assert os.listdir(tmp_path) == ["folder.pdf"]


@pytest.mark.parametrize("subject", [None, "spherical_plain", [], [1]])
def test_no_subject(subject, tmp_path):
    with pytest.raises(gostbench.InputError) as refusal:
        gostbench.write_report(subject, tmp_path / "report.html")
    assert refusal.value.names == ("subject",)


def test_no_path():
    with pytest.raises(gostbench.InputError, match="path = None"):
        gostbench.write_report(bearing(), None)


def test_an_older_report_is_replaced_whole_or_not_at_all(tmp_path, monkeypatch):
    path = tmp_path / "Расчёт опоры.HTML"
    path.write_text("signed", encoding="utf-8")

    def in_use(*_):
        raise PermissionError(13, "Open in another program")

    with monkeypatch.context() as patch, pytest.raises(gostbench.InputError, match="Open in another program"):
        patch.setattr(os, "replace", in_use)
        gostbench.write_report(bearing(), path)
    assert path.read_text(encoding="utf-8") == "signed"
    assert "1224 kN" in text_of(gostbench.write_report(bearing(), str(path)))
    assert os.listdir(tmp_path) == [path.name]
