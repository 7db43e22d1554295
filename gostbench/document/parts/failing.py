"""Fails a recompute with a plain message.

Only an exception makes FreeCAD mark an object as failed, and FreeCAD prints each with its traceback and its class.
"""

from __future__ import annotations

import sys


class _Sender(type):
    def __repr__(cls) -> str:
        return "gostbench"


class RecomputeFailure(Exception, metaclass=_Sender):
    """Raise it straight out of `execute`. Tracebacks are off while it lives, which is until FreeCAD has read it."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self._limit = getattr(sys, "tracebacklimit", None)
        sys.tracebacklimit = 0

    def __del__(self) -> None:
        if self._limit is None:
            vars(sys).pop("tracebacklimit", None)
        else:
            sys.tracebacklimit = self._limit
