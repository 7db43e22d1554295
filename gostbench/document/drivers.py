"""The numbers that drive a document: constant properties, spreadsheet cells and sketch dimensions."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import FreeCAD as App

from .links import is_check
from .properties import has_property, stored_value
from .proxy import DocumentObject
from .spreadsheets import SHEET_TYPE

_STEP = r"(?:<<.*?>>|[^\W\d]\w*|\$[A-Z]+\$?\d+|[A-Z]+\$\d+)"
_REFERENCE = re.compile(rf"(?<![\w$])(?:{_STEP}#)?\.?{_STEP}(?:\.{_STEP}|\[\d+\])*")
_NUMBER = re.compile(r"(?<![\w.^])\d+(?:\.\d*)?(?:[eE][+-]?\d+)?")
_SIZES = ("Length", "Distance", "Quantity", "QuantityConstraint", "Float", "FloatConstraint", "Angle")
_SIZE_TYPES = tuple(f"App::Property{name}" for name in (*_SIZES, "Integer", "IntegerConstraint"))
_SKETCH_DIMENSIONS = ("Distance", "DistanceX", "DistanceY", "Radius", "Diameter")


@dataclass(frozen=True)
class Driver:
    """A property. It may hold an expression, and then `sources` tells what that comes from."""

    obj: DocumentObject
    name: str

    @property
    def label(self) -> str:
        return f"{self.obj.Label}.{self.name}"

    @property
    def value(self) -> Any:
        return stored_value(self.obj, self.name)

    @property
    def expression(self) -> str | None:
        return next((text for path, text in self.obj.ExpressionEngine if path.lstrip(".") in self._paths), None)

    @property
    def is_settable(self) -> bool:
        """For one that depends on no other. A check's properties show results, or what was measured."""
        if is_check(self.obj) or "ReadOnly" in self.obj.getEditorMode(self.name):
            return False
        return self._has_one_number

    def sources(self) -> list[Driver | None]:
        """The constants that it comes from, or itself. None stands for one that is out of our reach."""
        found: dict[Driver | None, None] = {}
        pending: list[Driver | None] = [self]
        seen = set(pending)
        while pending:
            driver = pending.pop()
            read = list(_references(driver.obj, driver.expression or "")) if driver else []
            if not read:
                found[driver] = None
            pending += [other for other in dict.fromkeys(read) if other not in seen]
            seen.update(read)
        return list(found)

    def save(self) -> Any:
        return self.expression or self.value

    def restore(self, saved: Any) -> None:
        if self.expression is None:
            self.assign(saved)
        else:
            self._write_expression(saved)

    def scale(self, factor: float) -> None:
        """A number that is written with a unit keeps it."""
        if (text := self.expression) is not None:
            self._write_expression(_NUMBER.sub(lambda number: f"{float(number[0]) * factor:.10g}", text))
        elif isinstance(self.value, int):
            self.assign(round(self.value * factor))
        else:
            self.assign(float(f"{self.value * factor:.10g}"))

    def assign(self, value: Any) -> None:
        setattr(self.obj, self.name, value)

    @property
    def _has_one_number(self) -> bool:
        return self.expression is None or len(_NUMBER.findall(self.expression)) == 1

    @property
    def _paths(self) -> tuple[str, ...]:
        return (self.name,)

    def _write_expression(self, text: str) -> None:
        self.obj.setExpression(self._paths[0], text)


class Cell(Driver):
    """`name` is the address. Whatever the cell holds counts as its expression."""

    @property
    def label(self) -> str:
        return f"{self.obj.Label}.{self.obj.getAlias(self.name) or self.name}"

    @property
    def expression(self) -> str:
        return str(self.obj.getContents(self.name))

    @property
    def is_settable(self) -> bool:
        return self._has_one_number or isinstance(self.value, str)

    def assign(self, value: Any) -> None:
        self._write_expression(f"'{value}" if isinstance(value, str) else f"{value:.10g}")

    def _write_expression(self, text: str) -> None:
        self.obj.set(self.name, text)


class SketchDimension(Driver):
    """`name` is the index of the constraint."""

    @property
    def label(self) -> str:
        return f"{self.obj.Label}.{self._constraint.Name or f'Constraint{int(self.name) + 1}'}"

    @property
    def value(self) -> float:
        return float(self._constraint.Value)

    @property
    def is_settable(self) -> bool:
        return _is_driving_dimension(self._constraint) and self._has_one_number

    def assign(self, value: Any) -> None:
        """Raises ValueError where the sketch has no solution."""
        self.obj.setDatum(int(self.name), App.Units.Quantity(value, App.Units.Length))

    @property
    def _constraint(self) -> Any:
        return self.obj.Constraints[int(self.name)]

    @property
    def _paths(self) -> tuple[str, ...]:
        return f"Constraints[{self.name}]", f"Constraints.{self._constraint.Name}"


def dimensions_of(objects: Iterable[DocumentObject]) -> Iterator[Driver]:
    """The numeric properties and sketch dimensions of these objects that a user can see and edit."""
    for obj in objects:
        if obj.isDerivedFrom(SHEET_TYPE) or is_check(obj):
            continue
        if obj.isDerivedFrom("Sketcher::SketchObject"):
            for index, constraint in enumerate(obj.Constraints):
                if _is_driving_dimension(constraint):
                    yield SketchDimension(obj, str(index))
        for name in obj.PropertiesList:
            if obj.getTypeIdOfProperty(name) in _SIZE_TYPES and "Hidden" not in obj.getEditorMode(name):
                yield Driver(obj, name)


def _is_driving_dimension(constraint: Any) -> bool:
    return constraint.Type in _SKETCH_DIMENSIONS and constraint.Driving


def _references(owner: DocumentObject, expression: str) -> Iterator[Driver | None]:
    """Units and functions look like references too, but lead to no property."""
    if owner.isDerivedFrom(SHEET_TYPE) and not expression.startswith("="):
        return
    for match in _REFERENCE.finditer(expression):
        steps = [step.removeprefix("<<").removesuffix(">>") for step in re.findall(rf"{_STEP}|\d+", match[0])]
        if expression[match.end() :].startswith("("):
            continue
        if "#" in re.sub("<<.*?>>", "", match[0]) or expression[match.end() :].startswith(":"):
            yield None  # another document, or a range of cells
        elif len(steps) > 1 and not match[0].startswith(".") and (other := _named(owner, steps[0])):
            yield _driver(other, steps[1:])
        elif len(steps) > 1 or has_property(owner, steps[0].replace("$", "")):
            yield _driver(owner, steps)


def _named(owner: DocumentObject, name: str) -> DocumentObject | None:
    return owner.Document.getObject(name) or next(iter(owner.Document.getObjectsByLabel(name)), None)


def _driver(obj: DocumentObject, steps: list[str]) -> Driver | None:
    name, *rest = steps
    if name == "Constraints" and len(rest) == 1:
        names = [constraint.Name for constraint in obj.Constraints]
        return SketchDimension(obj, str(names.index(rest[0])) if rest[0] in names else rest[0])
    name = name.replace("$", "")
    if rest not in ([], ["Value"]) or not has_property(obj, name):
        return None
    return Cell(obj, obj.getCellFromAlias(name) or name) if obj.isDerivedFrom(SHEET_TYPE) else Driver(obj, name)
