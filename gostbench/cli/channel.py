"""Messages between the command and its workers, on a stream that FreeCAD may have written its banner to."""

from __future__ import annotations

import base64
import pickle
from typing import IO, Any

_MARK = b"\0gostbench\0"
# The two ends may be different versions of Python.
_PROTOCOL = 4


def send(stream: IO[bytes], message: object) -> None:
    stream.write(_MARK + base64.b64encode(pickle.dumps(message, _PROTOCOL)) + b"\n")
    stream.flush()


def receive(stream: IO[bytes]) -> Any:
    """None once the other end has gone."""
    for line in stream:
        if _MARK in line and line.endswith(b"\n"):
            return pickle.loads(base64.b64decode(line.partition(_MARK)[2]))
    return None
