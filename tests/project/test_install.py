"""Installs a copy of the checkout in each of the users' ways, and does the main job with it."""

import json
import os
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ElementTree
import zipfile

import FreeCAD as App
import pytest

import gostbench
from fresh_process import make_profile, run_in_freecad
from real_gui import run_in_gui
from sources import CHECKOUT

MAIN_JOB = """
    assert "gostbench" in sys.modules, "FreeCAD has not loaded the addon"
    import gostbench
    assert gostbench.__file__.startswith({home!r}), gostbench.__file__
    doc = App.newDocument()
    part = gostbench.add_part(doc, "spherical_bearing", designation="GE60ES")
    gostbench.add_check(part, static_load="500 kN")
    doc.saveAs("job.FCStd")
    App.closeDocument(doc.Name)
    doc = App.openDocument("job.FCStd")
    assert doc.Check.Passed and gostbench.result_of(doc.Check).values["static_load_rating"] == 425 * 80 * 36
    gostbench.set_inputs(doc.Check, static_load="2 MN")
    assert doc.GostChecks.Status == "fail"
    gostbench.write_report(doc, "job.pdf", language="ru")
"""
OFFLINE = ["--quiet", "--no-index", "--no-build-isolation", "--no-deps"]


def run(*command, cwd=None, **environment):
    done = subprocess.run(
        command, cwd=cwd, env=os.environ | environment, capture_output=True, encoding="utf-8", timeout=600
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def do_main_job(profile, home, python=sys.executable):
    run_in_freecad(MAIN_JOB.format(home=str(home)), profile, python)
    assert (profile / "job.pdf").read_bytes().startswith(b"%PDF")


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("origin") / "gostbench"
    shutil.copytree(
        CHECKOUT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "build", "*.egg-info", "tests")
    )
    run("git", "init", "--quiet", "--initial-branch=main", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=gostbench", "-c", "user.email=gostbench@example.org", "commit", "-qm", "A", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", *OFFLINE, "--wheel-dir", folder, repository)
    return next(folder.glob("*.whl"))


def test_a_clone_in_a_mod_folder(repository, tmp_path):
    profile = make_profile(tmp_path / "мой профиль", addon=None)
    run("git", "clone", "--quiet", repository, profile / "Mod" / "gostbench")
    do_main_job(profile, profile / "Mod")


def test_the_wheel_holds_all_code_and_data(wheel):
    wanted = {path.relative_to(CHECKOUT).as_posix() for path in CHECKOUT.glob("gostbench/**/*.py")}
    for pattern in ("tables/**/*.csv", "icons/*", "examples/*.FCStd"):
        wanted |= {f"gostbench/{path.relative_to(CHECKOUT).as_posix()}" for path in CHECKOUT.glob(pattern)}
    names = set(zipfile.ZipFile(wheel).namelist())
    assert wanted - names == set() and "freecad/__init__.py" not in names


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip(source, wheel, repository, tmp_path):
    home, profile = tmp_path / "venv", make_profile(tmp_path / "profile", addon=None)
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", home)
    python = home / "bin" / "python"
    run(python, "-m", "pip", "install", *OFFLINE, wheel if source == "wheel" else f"git+{repository.as_uri()}")
    do_main_job(profile, home, python)
    command = [home / "bin" / "gostbench", "check", "job.FCStd", "--json"]
    (record,) = json.loads(run(*command, cwd=profile, FREECAD_USER_HOME=str(profile)))
    assert record["status"] == "pass"


def test_the_workbench_appears_after_pip(wheel, tmp_path):
    site = tmp_path / ".local" / "lib" / "python{}.{}".format(*sys.version_info) / "site-packages"
    zipfile.ZipFile(wheel).extractall(site)
    script = tmp_path / "look.py"
    script.write_text(
        "import FreeCADGui as Gui, gostbench\n"
        "Gui.activateWorkbench('GostbenchWorkbench')\n"
        "print(gostbench.__file__, Gui.activeWorkbench().name(), Gui.activeWorkbench().listToolbars())",
        encoding="utf-8",
    )
    done = run_in_gui(script, addon=False, env={"HOME": str(tmp_path)}, timeout=120)
    assert done.returncode == 0 and str(site) in done.stdout and "Traceback" not in done.stdout, done.stdout


def test_the_addon_manager(repository, tmp_path):
    profile = make_profile(tmp_path / "profile", addon=None)
    code = f"""
        sys.path += [App.getResourceDir() + "Mod/AddonManager", App.getResourceDir() + "Ext"]
        from Addon import Addon
        addon = Addon("gostbench", {repository.as_uri()!r}, Addon.Status.NOT_INSTALLED, "main")
        if App.Version()[:2] == ["0", "20"]:
            from addonmanager_workers import InstallWorkbenchWorker
            InstallWorkbenchWorker(addon).run()
        else:
            from addonmanager_installer import AddonInstaller, InstallationMethod
            # FreeCAD 1.1 uses git only for the addons that are named here.
            App.ParamGet("User parameter:BaseApp/Preferences/Addons").SetString("force_git_in_repos", "gostbench")
            # Given a list of allowed packages, it fetches none from the web.
            assert AddonInstaller(addon, allow_list=[]).run(InstallationMethod.GIT)
        assert addon.contains_workbench() and addon.display_name == "gostbench"
    """
    run_in_freecad(code, profile)
    do_main_job(profile, profile / "Mod")


def test_calculating_needs_no_freecad(wheel, tmp_path):
    zipfile.ZipFile(wheel).extractall(tmp_path)
    code = (
        "import gostbench, importlib.util\n"
        "from gostbench.standards import check_names, get_check\n"
        "assert importlib.util.find_spec('FreeCAD') is None and all(map(get_check, check_names()))\n"
        "print(gostbench.calculate('spherical_plain', designation='GE60ES', static_load='500 kN').status)"
    )
    assert run(sys.executable, "-c", code, cwd=tmp_path, PYTHONPATH="") == "pass\n"


def test_package_xml_has_what_the_addon_manager_demands():
    metadata = App.Metadata(str(CHECKOUT / "package.xml"))
    assert (metadata.Name, metadata.Version) == ("gostbench", gostbench.__version__)
    assert metadata.Description and metadata.Maintainer[0]["email"] and (CHECKOUT / metadata.Icon).is_file()
    assert metadata.License[0] == {"name": "LGPL-2.1-or-later", "file": "LICENSE"}
    assert [url["branch"] for url in metadata.Urls if url["type"] == "repository"] == ["main"]
    assert metadata.Content["workbench"][0].Classname == "GostbenchWorkbench"
    assert ElementTree.parse(CHECKOUT / "package.xml").find("{*}date").text


def test_freecads_start_loads_next_to_nothing(tmp_path):
    code = """print(*sorted(name for name in sys.modules if name.split(".")[0] in ("gostbench", "numpy", "csv")))"""
    loaded = run_in_freecad(code, make_profile(tmp_path)).split()
    assert loaded == ["gostbench", "gostbench.document", "gostbench.document.startup"]
