"""FreeCAD swallows what an observer or a proxy raises, and in a plain Python does not even print it."""

import functools
import traceback

from gostbench.document.check_object import CheckObject
from gostbench.document.flags import ChecksGroup
from gostbench.document.freshness import Watcher
from gostbench.document.parts.part_object import StandardPart
from gostbench.document.proxy import Proxy

TRACEBACKS = []


def _recording(method):
    @functools.wraps(method)
    def record(*arguments):
        try:
            return method(*arguments)
        except Exception:
            TRACEBACKS.append(traceback.format_exc())
            raise

    return record


for owner in (Watcher, Proxy, CheckObject, ChecksGroup, StandardPart):
    for name, method in list(vars(owner).items()):
        # A standard part's `execute` raises on purpose, to get FreeCAD's error mark.
        if name.startswith(("slot", "on")) or (name == "execute" and owner is not StandardPart):
            setattr(owner, name, _recording(method))
