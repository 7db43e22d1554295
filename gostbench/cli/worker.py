"""The process that holds FreeCAD. Whatever FreeCAD prints, or however it crashes, stays in here."""

from __future__ import annotations

import importlib
import os

from .channel import receive, send
from .locate import add_stock_workbenches, load_freecad

READY = "ready"


def serve() -> None:
    """Answers READY or why it is not, then each Job with its progress (a fraction) and a Reply."""
    requests, replies = (os.fdopen(os.dup(number), mode) for number, mode in ((0, "rb"), (1, "wb")))
    nowhere = os.open(os.devnull, os.O_RDWR)
    for number in (0, 1):
        os.dup2(nowhere, number)
    try:
        add_stock_workbenches(load_freecad())
        check_file = importlib.import_module(f"{__package__}.checking").check_file
    except Exception as error:
        send(replies, str(error.__context__ or error))
    else:
        send(replies, READY)
        while job := receive(requests):
            send(replies, check_file(job, lambda fraction: send(replies, fraction)))
    # FreeCAD's console would wait for input, and write the user's settings on its way out.
    os._exit(0)
