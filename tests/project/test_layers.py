"""The rules of docs/architecture.md."""

import ast
import importlib.util

from gostbench.standards import check_names
from sources import called_name, nodes

LAYERS = ["gui", "cli", "api", "document", "geometry", "report", "sizing", "standards", "calc"]
WITHOUT_FREECAD = LAYERS[LAYERS.index("report") :]


def imports():
    """(file, its layer, the dotted name that it imports)"""
    for path, node in nodes(ast.Import | ast.ImportFrom):
        package = ".".join(["gostbench", *path.split("/")[:-1]])
        base = ""
        if isinstance(node, ast.ImportFrom):
            base = importlib.util.resolve_name("." * node.level + (node.module or ""), package) + "."
        if "/" in path:
            yield from ((path, path.split("/")[0], (base + alias.name).split(".")) for alias in node.names)


def test_imports_point_down():
    upward = [
        (path, name)
        for path, layer, name in imports()
        if name[0] == "gostbench" and name[1:] and name[1] not in LAYERS[LAYERS.index(layer) :]
    ]
    assert upward == []


def test_freecad_and_qt_stay_in_their_layers():
    for path, layer, (top, *_) in imports():
        assert top not in ("PySide2", "PySide6", "PyQt5", "PyQt6", "scipy"), path
        assert layer not in WITHOUT_FREECAD or top not in ("FreeCAD", "Part", "Import"), path
        assert layer == "gui" or top not in ("FreeCADGui", "PySide", "pivy"), path


def test_the_general_layers_name_no_check():
    def is_general(path):
        return not path.startswith(("standards/", "geometry/", "document/parts/"))

    names = set(check_names())
    assert [path for path, _, name in imports() if is_general(path) and names & set(name)] == []
    assert [path for path, node in nodes(ast.Constant) if is_general(path) and node.value in names] == []


def test_no_text_is_run_as_code():
    risky = [(path, call.lineno) for path, call in nodes(ast.Call) if getattr(call.func, "id", "") in ("eval", "exec")]
    assert risky == []


def test_no_call_that_crashes_freecad_1_in_a_plain_python():
    # It imports a module that is not on the path there. `Part.Compound` does the same job.
    assert [path for path, call in nodes(ast.Call) if called_name(call) == "makeCompound"] == []
