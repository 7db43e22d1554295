"""The product's source, for tests that read it."""

import ast
from functools import cache
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]


@cache
def parsed_sources():
    """Syntax trees by path, such as `calc/units.py`."""
    package = CHECKOUT / "gostbench"
    return {
        path.relative_to(package).as_posix(): ast.parse(path.read_text(encoding="utf-8"))
        for path in sorted(package.rglob("*.py"))
    }


def nodes(kind):
    """Each node of one kind, with the path of its file."""
    return [
        (path, node) for path, tree in parsed_sources().items() for node in ast.walk(tree) if isinstance(node, kind)
    ]


def called_name(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", "")
