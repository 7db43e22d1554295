"""A number that remembers its expression, and the functions that formulas may use.

Each function takes plain floats and returns one, so a calculation pays nothing for printing. Given a `Term`,
it returns a `Term`. A `Term` is no float, so `math.sqrt(term)` fails rather than drop a part of a formula.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, cast


def _binary(sign: str, function: Callable[[float, float], float]) -> tuple[Callable[..., Term], Callable[..., Term]]:
    def forward(left: Any, right: Any) -> Term:
        left, right = as_term(left), as_term(right)
        return Term(function(left.value, right.value), sign, (left, right))

    return forward, lambda right, left: forward(left, right)


def _comparison(function: Callable[[float, float], bool]) -> Callable[..., bool]:
    return lambda left, right: function(left.value, as_term(right).value)


class Term:
    """`operation` is "number", "symbol", "constant", "neg", one of `+ - * / **`, or a function's name."""

    __slots__ = ("operands", "operation", "symbol", "value")

    def __init__(
        self, value: float, operation: str = "number", operands: tuple[Term, ...] = (), symbol: str = ""
    ) -> None:
        self.value = value
        self.operation = operation
        self.operands = operands
        self.symbol = symbol

    __add__, __radd__ = _binary("+", operator.add)
    __sub__, __rsub__ = _binary("-", operator.sub)
    __mul__, __rmul__ = _binary("*", operator.mul)
    __truediv__, __rtruediv__ = _binary("/", operator.truediv)
    __pow__, __rpow__ = _binary("**", operator.pow)
    __lt__, __le__, __eq__ = map(_comparison, (operator.lt, operator.le, operator.eq))
    __gt__, __ge__ = map(_comparison, (operator.gt, operator.ge))

    def __neg__(self) -> Term:
        return Term(-self.value, "neg", (self,))

    def __abs__(self) -> Term:
        return Term(abs(self.value), "abs", (self,))

    def __bool__(self) -> bool:
        return bool(self.value)


class _Constant(float):
    """A float that prints as its symbol where it meets a `Term`: write `pi * D / 4`, as `pi / 4` is plain already."""

    symbol = "π"


pi: float = _Constant(math.pi)


def as_term(value: Any) -> Term:
    if isinstance(value, Term):
        return value
    if isinstance(value, _Constant):
        return Term(float(value), "constant", symbol=value.symbol)
    return Term(value)


def _unary(name: str, function: Callable[[float], float]) -> Callable[[float], float]:
    def apply(argument: Any) -> Any:
        if type(argument) is Term:
            return Term(function(argument.value), name, (argument,))
        return function(argument)

    return apply


def _cos(degrees: float) -> float:
    return 0.0 if degrees == 90 else math.cos(math.radians(degrees))


sqrt = _unary("sqrt", math.sqrt)
exp = _unary("exp", math.exp)
ln = _unary("ln", math.log)
lg = _unary("lg", math.log10)
# Angles are in degrees, as in the declarations.
sin = _unary("sin", lambda degrees: math.sin(math.radians(degrees)))
cos = _unary("cos", _cos)
tan = _unary("tan", lambda degrees: math.tan(math.radians(degrees)))
cot = _unary("cot", lambda degrees: _cos(degrees) / math.sin(math.radians(degrees)))


def _extreme(name: str, choose: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    if Term not in map(type, arguments):
        return choose(arguments)
    terms = tuple(map(as_term, arguments))
    return Term(choose(term.value for term in terms), name, terms)


def greatest(*arguments: float) -> float:
    """`max` that prints all its arguments; the built-in would print only the winner."""
    return cast(float, _extreme("max", max, arguments))


def least(*arguments: float) -> float:
    return cast(float, _extreme("min", min, arguments))


def total(*terms: float) -> float:
    """Unlike `sum` it prints no leading zero, and rounds floats as it does `Term`s on every Python."""
    return reduce(operator.add, terms)
