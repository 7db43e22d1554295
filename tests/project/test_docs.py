"""The manual says what the product does."""

import json
import math
import re
import shutil
import subprocess
import sys

import Part
import pytest

from command import command_line, environment
from real_gui import run_in_gui
from sources import CHECKOUT

PAGES = [*CHECKOUT.glob("*.md"), *CHECKOUT.glob("docs/**/*.md")]


def python_blocks(page):
    return re.findall(r"^```python\n(.*?)^```", (CHECKOUT / page).read_text(encoding="utf-8"), re.M | re.S)


@pytest.mark.parametrize("page", ["README.md", "README.ru.md", "docs/macros.md"])
def test_recipes_print_what_they_say(page, doc, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    code, printed = "\n".join(python_blocks(page)), []
    exec(code, {"print": lambda *values: printed.append(" ".join(map(str, values)))})
    assert printed and printed == re.findall(r"print\(.*\)  # (.*)", code)


def test_links_lead_somewhere():
    broken = []
    for page in PAGES:
        for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            path = page.parent / target if target else page
            headings = (
                re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M) if anchor and path.exists() else []
            )
            anchors = {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}
            if not path.exists() or (anchor and anchor not in anchors):
                broken.append((page.name, target, anchor))
    assert broken == []


def test_the_reference_is_current(tmp_path):
    subprocess.run([sys.executable, CHECKOUT / "scripts" / "reference", tmp_path], check=True)
    made, kept = (
        {page.name: page.read_bytes() for page in folder.iterdir()}
        for folder in (tmp_path, CHECKOUT / "docs/reference")
    )
    assert made == kept, "run scripts/reference"


@pytest.fixture
def addon_with_the_example(tmp_path):
    addon = tmp_path / "addon"
    for name in ("gostbench", "tables", "icons"):
        shutil.copytree(CHECKOUT / name, addon / name)
    for name in ("Init.py", "InitGui.py"):
        shutil.copy(CHECKOUT / name, addon)
    for block in python_blocks("docs/adding-a-standard.md"):
        path = addon / block.split("\n")[0].removeprefix("# ")
        path.parent.mkdir(exist_ok=True)
        path.write_text(block, encoding="utf-8")
    return addon


def test_the_new_standard_is_in_the_command_and_the_report(addon_with_the_example, tmp_path):
    Part.makeCylinder(5, 30).exportStep(str(tmp_path / "pin.step"))
    done = subprocess.run(
        command_line("check", "pin.step", "check=pin_shear", "force=5 kN", "--json", "--report", "pin.html"),
        cwd=tmp_path,
        env=environment(PYTHONPATH=addon_with_the_example, FREECAD_USER_HOME=tmp_path),
        capture_output=True,
        check=True,
    )
    (record,) = json.loads(done.stdout)
    assert (record["status"], record["values"]) == ("pass", {"shear_stress": pytest.approx(200 / math.pi)})
    report = (tmp_path / "pin.html").read_text(encoding="utf-8")
    assert "Shear stress" in report and "63.66" in report and "π" in report


def test_the_new_standard_is_in_the_properties_and_the_panel(addon_with_the_example, tmp_path):
    script = tmp_path / "use.py"
    script.write_text(
        """
import FreeCAD as App
import gostbench, gui_user as user
from gui_hands import enter, words

user.start()
doc = App.newDocument()
pin = doc.addObject("Part::Cylinder", "Pin")
pin.Radius = 5
check = gostbench.add_check(pin, check="pin_shear")
check.ViewObject.Proxy.doubleClicked(check.ViewObject)
enter(user.panel(), force="7 kN")
assert "Fail" in words(user.panel().banner)
user.ok()
print("result:", check.PinDiameter.Value, round(pin.GostShearStress.getValueAs("MPa").Value, 1), check.ShearStrength)
""",
        encoding="utf-8",
    )
    done = run_in_gui(script, addon=addon_with_the_example, timeout=300)
    assert "result: 10.0 89.1 False" in done.stdout and "Traceback" not in done.stdout, done.stdout
