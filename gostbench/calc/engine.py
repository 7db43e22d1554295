"""Runs a check on given inputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any

from .declarations import Check
from .errors import InputError
from .reading import read_inputs, refusal
from .result import Result, Source
from .text import Text
from .verdict import scope_message
from .worksheet import Worksheet


def run_check(
    check: Check,
    given: Mapping[str, Any],
    sources: Mapping[str, Source] | None = None,
    warnings: Iterable[str] = (),
) -> Result:
    """The result, whose numbers are all finite, or InputError. An input without a source counts as typed."""
    sheet = Worksheet(check, read_inputs(check, given), sources or {})
    sheet.warnings.extend(warnings)
    try:
        check.calculate(sheet)
    except InputError:
        raise
    except (ArithmeticError, ValueError) as error:
        raise _out_of_range(sheet) from error
    if not _all_finite(sheet):
        raise _out_of_range(sheet)
    sheet.get("accept_outside_scope")
    result = Result(
        declaration=check,
        inputs={name: sheet.used[name] for name in check.inputs if name in sheet.used},
        values=sheet.values,
        criteria={name: sheet.criteria[name] for name in check.criteria if name in sheet.criteria},
        warnings=sheet.warnings,
        notes=sheet.notes,
        sources=sheet.sources,
        given=dict(sheet.given),
        steps=sheet.steps,
        extras=sheet.extras,
    )
    if result.broken_limits:
        result.warnings.insert(0, scope_message(result))
    return result


def _all_finite(sheet: Worksheet) -> bool:
    numbers = [step.value for step in sheet.steps if not isinstance(step.value, str)]
    for criterion in sheet.criteria.values():
        numbers += [x for x in (criterion.value, criterion.limit, criterion.utilisation) if x is not None]
    try:
        return all(map(math.isfinite, numbers))
    except TypeError:  # a complex number, from a root of a negative one
        return False


def _out_of_range(sheet: Worksheet) -> InputError:
    """Blames the given number that is furthest from an everyday size."""
    numbers = {name: x for name, x in sheet.used.items() if isinstance(x, float) and x and sheet.is_given(name)}
    reason = Text(
        "the formulas have no finite result for these inputs, of which this is the most extreme",
        "при этих исходных данных формулы не дают конечного результата; это значение — самое необычное из них",
    )
    if not numbers:
        return InputError(reason)
    name = max(numbers, key=lambda name: abs(math.log(abs(numbers[name]))))
    return refusal(sheet.check.inputs[name], numbers[name], reason)
