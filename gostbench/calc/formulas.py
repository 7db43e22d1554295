"""A formula is one plain function. It runs on floats, and for printing runs again on `Term`s.

    @formula("static_load_rating", clause="5.1.1", number="1")
    def radial_ball_rating(f_0: float, i: float, Z: float, D_w: float, alpha: float) -> float:
        return f_0 * i * Z * D_w**2 * cos(alpha)

A parameter prints as its name: `D_w` with a subscript, `alpha` as α. `symbols` gives any other symbol.
The items of a tuple are numbered, unless `symbols` gives a tuple for it.
"""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, ParamSpec

from .terms import Term, as_term
from .text import Text, localise

Arguments = ParamSpec("Arguments")

_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}


@dataclass(frozen=True)
class Formula(Generic[Arguments]):
    function: Callable[Arguments, float]
    result: str  # the name of a declared Output
    clause: str
    number: str
    symbol: str  # of the result, where it is not the declared one
    symbols: Mapping[str, str | tuple[str, ...]]
    beyond: bool

    def __call__(self, *args: Arguments.args, **kwargs: Arguments.kwargs) -> float:
        """The value alone, without a step: for iterations, and inside other formulas."""
        return self.function(*args, **kwargs)

    def trace(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> Term:
        """The expression that these arguments run through."""
        bound = inspect.signature(self.function).bind(*args, **kwargs)
        bound.apply_defaults()
        for name, value in bound.arguments.items():
            bound.arguments[name] = _named(value, self.symbols.get(name) or _symbol_of(name))
        return as_term(self.function(*bound.args, **bound.kwargs))


def formula(
    result: str,
    clause: str = "",
    number: str = "",
    *,
    symbol: str = "",
    symbols: Mapping[str, str] | None = None,
    beyond: bool = False,
) -> Callable[[Callable[Arguments, float]], Formula[Arguments]]:
    """Declares a function as the formula for `result`. Flags and texts among its arguments may choose a branch."""
    return lambda function: Formula(function, result, clause, number, symbol, symbols or {}, beyond)


def split_symbol(symbol: str) -> tuple[str, str, str]:
    """Base, subscript and superscript."""
    body, _, superscript = symbol.partition("^")
    base, _, subscript = body.partition("_")
    return base, subscript, superscript


def plain_symbol(symbol: str, language: str = "en") -> str:
    """A symbol where nothing can be typeset: `C_0r` is `C0r`."""
    return "".join(split_symbol(localise(symbol, language)))


def _symbol_of(parameter: str) -> str:
    base, _, subscript = parameter.rstrip("_").partition("_")
    base = _GREEK.get(base, base)
    return f"{base}_{subscript.replace('_', ',')}" if subscript else base


def _named(value: Any, symbol: str | tuple[str, ...]) -> Any:
    if isinstance(symbol, tuple):
        return tuple(_named(item, own) for item, own in zip(value, symbol, strict=True))
    if isinstance(value, tuple | list):
        return tuple(_named(item, indexed_symbol(symbol, index)) for index, item in enumerate(value, 1))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Term(value, "symbol", symbol=symbol)
    return value


def indexed_symbol(symbol: str, index: int) -> Text:
    def in_language(language: str) -> str:
        base, subscript, superscript = split_symbol(localise(symbol, language))
        comma = "," if re.search("[0-9]$", subscript) else ""
        return f"{base}_{subscript}{comma}{index}" + (f"^{superscript}" if superscript else "")

    return Text(in_language("en"), in_language("ru"))
