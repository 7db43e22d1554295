"""Checks bearings, bushings and flanges by GOST standards. These names are the public interface: docs/macros.md.

They load on first use, since FreeCAD imports this package at every start.
"""

_MODULES = {
    "calculate": "standards",
    "InputError": "calc.errors",
    "RecognitionError": "calc.errors",
    "CheckError": "calc.errors",
    "recognise": "document.measuring",
    "add_check": "document.checks",
    "set_inputs": "document.checks",
    "result_of": "document.checks",
    "find_checks": "document.checks",
    "check_all": "document.scan",
    "add_part": "document.parts",
    "solve": "api.sizing",
    "sweep": "api.sizing",
    "select": "api.sizing",
    "write_report": "api.reports",
}
__all__ = list(_MODULES)


def __getattr__(name: str) -> object:
    import importlib

    if name == "__version__":
        return importlib.import_module(f"{__name__}.calc.version").VERSION
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
