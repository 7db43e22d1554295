"""The recognisers. Each module or package here that has a tuple `RECOGNISERS` is found by itself.

Ranks in use: 10 rolling bearings, 20 spherical plain bearings, 30 bearings drawn without rolling
elements, 40 flanges, 50 bushings.
"""

from __future__ import annotations

import importlib
import math
import pkgutil
from functools import cache

from ..recognition import Recogniser


@cache
def all_recognisers() -> tuple[Recogniser, ...]:
    """By rank; those that only run when forced come last."""
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    modules = [importlib.import_module(f"{__name__}.{name}") for name in names]
    found = [entry for module in modules for entry in getattr(module, "RECOGNISERS", ())]
    return tuple(sorted(found, key=lambda entry: math.inf if entry.rank is None else entry.rank))
