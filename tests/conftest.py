"""Loads real FreeCAD in a throw-away profile that has this checkout as an addon."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from gostbench.cli.locate import load_freecad

CHECKOUT = Path(__file__).resolve().parent.parent

if "FreeCAD" not in sys.modules:
    profile = Path(tempfile.mkdtemp(prefix="gostbench-profile-"))
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    (profile / "Mod").mkdir()
    (profile / "Mod" / "gostbench").symlink_to(CHECKOUT)
    os.environ["FREECAD_USER_HOME"] = str(profile)
App = load_freecad()

# GOSTBENCH_EXAMPLES=5000 makes the property tests a long, random run.
_long_run = int(os.environ.get("GOSTBENCH_EXAMPLES", "0"))
settings.register_profile(
    "gostbench",
    max_examples=_long_run or 60,
    derandomize=not _long_run,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("gostbench")


@pytest.fixture
def doc():
    """A new document with undo. Every document that the test opens is closed after it."""
    before = set(App.listDocuments())
    document = App.newDocument("Test")
    document.UndoMode = 1
    yield document
    for name in set(App.listDocuments()) - before:
        if name in App.listDocuments():
            App.closeDocument(name)


@pytest.fixture(scope="session")
def models():
    folder = CHECKOUT.parent / "shared" / "models"
    if not folder.is_dir():
        pytest.skip("the third-party CAD models are not beside the checkout, in ../shared/models")
    return folder


@pytest.fixture(autouse=True)
def no_swallowed_error():
    from swallowed_errors import TRACEBACKS

    TRACEBACKS.clear()
    yield
    assert not TRACEBACKS, TRACEBACKS[0]
