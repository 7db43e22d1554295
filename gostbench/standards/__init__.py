"""One package per check. A package that holds a `CHECK` is found by being here."""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache
from typing import Any

from ..calc.declarations import Check
from ..calc.engine import run_check
from ..calc.errors import InputError
from ..calc.reading import nearest_name
from ..calc.result import Result
from ..calc.text import Text


@cache
def check_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if module.ispkg)


def get_check(name: str) -> Check:
    names = check_names()
    if name not in names:
        text = Text(
            "There is no check “{name}”.{nearest} The checks are {names}.",
            "Расчёта «{name}» нет.{nearest} Есть расчёты {names}.",
        )
        raise InputError(
            text.format(name=name, nearest=nearest_name(str(name), names), names=", ".join(names)), "check"
        )
    return importlib.import_module(f"{__name__}.{name}").CHECK


def calculate(check: str, /, **inputs: Any) -> Result:
    """Calculates a check from its inputs. Needs no FreeCAD; raises InputError."""
    return run_check(get_check(check), inputs)
