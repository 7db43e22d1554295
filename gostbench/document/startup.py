"""All that runs at FreeCAD's start: a look-out that loads the rest when a document of ours turns up."""

from __future__ import annotations

import importlib
from functools import cache
from typing import Any

import FreeCAD as App

MARKS = ("FormatVersion", "GostStatus")
"""Properties by which our objects, and parts with our flags, are known even without a proxy."""


class _LookOut:
    def slotAppendDynamicProperty(self, container: Any, name: str) -> None:
        if name in MARKS and isinstance(container, App.DocumentObject):
            start_watching().expect(container)


@cache
def look_out() -> None:
    App.addDocumentObserver(_LookOut())


@cache
def start_watching() -> Any:
    """The observer that keeps verdicts fresh. It lives as long as FreeCAD does."""
    look_out()
    watcher = importlib.import_module("gostbench.document.freshness").Watcher()
    App.addDocumentObserver(watcher)
    return watcher
