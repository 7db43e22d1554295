"""Results to report on, and ways to read a written report as its recipient would."""

import json
import re
import shutil
import subprocess
import zipfile
from functools import cache
from html import unescape
from xml.etree import ElementTree

import pytest

import gostbench
from gostbench.standards import check_names
from reference_cases import load_cases

SUFFIXES = ("html", "pdf", "docx")
each_check = pytest.mark.parametrize("check", check_names())
each_format = pytest.mark.parametrize("suffix", SUFFIXES)
each_language = pytest.mark.parametrize("language", ["en", "ru"])

_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_FRAME = """<iframe src="{name}" style="width:{width}px;height:900px;border:0"></iframe><pre></pre><script>
onload = () => {{
    const page = frames[0].document, all = (selector) => [...page.querySelectorAll(selector)];
    document.querySelector("pre").textContent = JSON.stringify({question});
}};
</script>"""


@cache
def varied_results(check):
    """Of the check's reference cases, a few that between them take every formula, table and criterion of them all."""
    results = [gostbench.calculate(check, **case["inputs"]) for case in load_cases(check) if "refuse" not in case]

    def features(result):
        steps = {(step.output.name, step.formula and step.formula.function) for step in result.steps}
        return steps | set(result.criteria) | {result.status}

    left, chosen = set().union(*map(features, results)), []
    while left:
        chosen.append(max(results, key=lambda result: len(features(result) & left)))
        left -= features(chosen[-1])
    return chosen


def bearing(**inputs):
    """Rated at 425 MPa · 36 mm · 80 mm = 1224 kN."""
    return gostbench.calculate("spherical_plain", sphere_diameter=80, outer_ring_width=36, **inputs)


def run_tool(*command):
    if shutil.which(command[0]) is None:
        pytest.skip(f"{command[0]} is not installed: run scripts/setup --tests")
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8", timeout=600)


def text_of(path):
    """What a reader sees, with every run of spaces as one."""
    if path.suffix == ".pdf":
        done = run_tool("pdftotext", "-raw", "-enc", "UTF-8", str(path), "-")
        assert not done.stderr
        text = done.stdout
    elif path.suffix == ".docx":
        with zipfile.ZipFile(path) as package:
            body = ElementTree.fromstring(package.read("word/document.xml"))
        text = " ".join("".join(map(_word_text, paragraph.iter())) for paragraph in body.iter(f"{_WORD}p"))
    else:
        body = path.read_text(encoding="utf-8").partition("<body>")[2]
        text = unescape(re.sub("<[^>]*>", "", re.sub("</(td|th|div|p|text)>", " ", body)))
    return spaced(text)


def _word_text(element):
    return " " if element.tag in (f"{_WORD}br", f"{_WORD}tab") else element.text or ""


def spaced(text):
    return " ".join(text.split())


def pdf_words(path):
    """For each page, its words as (text, left, top, right, bottom) in points."""
    pages = run_tool("pdftotext", "-bbox", "-enc", "UTF-8", str(path), "-").stdout.split("<page ")[1:]
    word = re.compile('<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')
    return [[(text, *map(float, box)) for *box, text in word.findall(page)] for page in pages]


def ask_browser(path, question, width=1100):
    """The value of a JavaScript expression about the report as Chromium shows it; `page` is its document.

    The report allows no script, so a page around it does the asking.
    """
    frame = path.with_name("frame.html")
    frame.write_text(_FRAME.format(name=path.name, width=width, question=question), encoding="utf-8")
    shown = run_tool(
        "chromium",
        "--headless",
        "--no-sandbox",  # which it needs to run as root
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--allow-file-access-from-files",
        f"--user-data-dir={path.parent / 'browser'}",
        "--dump-dom",
        frame.as_uri(),
    ).stdout
    return json.loads(unescape(re.search("<pre>(.*?)</pre>", shown, re.DOTALL)[1]))
