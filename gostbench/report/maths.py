"""A step's expression as a tree of typeset pieces: in symbols, with the numbers put in, and its result."""

from __future__ import annotations

import fractions
import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..calc import terms
from ..calc.formulas import split_symbol
from ..calc.terms import Term
from ..calc.units import readable
from .digits import DIGITS, digits_for, number_parts, rounded
from .rich import Wording, letter_runs


@dataclass(frozen=True)
class Atom:
    """A "sign" stands between two operands; a "mark" is any other punctuation."""

    text: str
    kind: Literal["italic", "upright", "number", "sign", "mark", "unit"]


@dataclass(frozen=True)
class Scripts:
    base: Row
    sub: Row = ()
    sup: Row = ()


@dataclass(frozen=True)
class Fraction:
    numerator: Row
    denominator: Row


@dataclass(frozen=True)
class Root:
    body: Row


@dataclass(frozen=True)
class Fenced:
    body: Row
    brackets: str = "()"

    @property
    def tall(self) -> bool:
        return _is_tall(self.body)


Node = Atom | Scripts | Fraction | Root | Fenced
Row = tuple[Node, ...]

EQUALS, PLUS, MINUS, TIMES, OVER = (Atom(sign, "sign") for sign in "=+−·/")
SEPARATOR = Atom(";", "mark")
_NEGATIVE = Atom("−", "mark")
_DEGREE = Atom("°", "mark")

# How tightly a piece holds together.
_SUM, _PRODUCT, _POWER, _WHOLE = range(4)
_CONSTANT_DIGITS = 6
_ANGLE_FUNCTIONS = ("sin", "cos", "tan", "cot")
_RUSSIAN_FUNCTIONS = {"tan": "tg", "cot": "ctg"}
_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow,
    "neg": operator.neg, "abs": abs, "max": lambda *values: max(values), "min": lambda *values: min(values),
}  # fmt: skip


def _is_tall(row: Row) -> bool:
    return any(
        isinstance(node, Fraction) or _is_tall(node.base if isinstance(node, Scripts) else node.body)
        for node in row
        if not isinstance(node, Atom)
    )


class _Piece(NamedTuple):
    row: Row
    binding: int

    def operand(self, binding: int, leading: bool = False) -> Row:
        """In brackets if it holds less tightly than `binding`, or if its minus would follow another sign."""
        loose = self.binding < binding or (not leading and self.row[0] == _NEGATIVE)
        return (Fenced(self.row),) if loose else self.row


def equation(symbol: str, expression: Term, unit: str, wording: Wording) -> Row:
    """`symbol = formula = numbers = result`, where the printed numbers give the printed result."""
    # A difference of equal numbers is 0, not the last bit of a float.
    value = expression.value if _evaluate(expression, 17) else 0.0
    digits = digits_for(value, unit)
    formula = _Typesetter(wording).piece(expression).row
    numbers = _Typesetter(wording, _operand_digits(expression, value, digits)).piece(expression).row
    sides = [_symbol(symbol, wording).row] if symbol else []
    result = _number(value, digits, wording).row
    for side in (formula, numbers):
        if side != result and side not in sides:
            sides.append(side)
    sides.append(result + _unit(unit, wording))
    large, large_unit = readable(value, unit)
    if large_unit != unit:
        sides.append(_number(large, digits, wording).row + _unit(large_unit, wording))
    return tuple(node for side in sides for node in (EQUALS, *side))[1:]


def _operand_digits(expression: Term, value: float, digits: int) -> int:
    for operand_digits in range(DIGITS, 17):
        try:
            if rounded(_evaluate(expression, operand_digits), digits) == rounded(value, digits):
                return operand_digits
        except (ArithmeticError, ValueError, TypeError):
            continue  # rounding made a divisor zero or a root's argument negative
    return 17


def _leaf_digits(leaf: Term, digits: int) -> int:
    return max(digits, _CONSTANT_DIGITS if leaf.operation == "number" else digits_for(leaf.value))


def _evaluate(term: Term, digits: int) -> float:
    """What a reader gets from operands printed with `digits` digits."""
    if not term.operands:
        exact = _is_constant(term) or _simple_fraction(term)
        return term.value if exact else rounded(term.value, _leaf_digits(term, digits))
    operands = [_evaluate(operand, digits) for operand in term.operands]
    value = (_OPERATIONS.get(term.operation) or getattr(terms, term.operation))(*operands)
    cancels = term.operation in ("+", "-") and abs(value) < 1e-13 * abs(operands[0])
    return 0.0 if cancels else value


def _is_constant(term: Term) -> bool:
    """π stays π among the numbers, also where a formula takes it as an argument."""
    return term.operation == "constant" or term.symbol == "π"


def _simple_fraction(term: Term) -> fractions.Fraction | None:
    """Python has worked out the 2/3 of a formula before a Term sees it."""
    if term.operation != "number" or term.value <= 0 or rounded(term.value, _CONSTANT_DIGITS) == term.value:
        return None
    fraction = fractions.Fraction(term.value).limit_denominator(12)
    return fraction if math.isclose(fraction, term.value, rel_tol=1e-15) else None


def _symbol(symbol: str, wording: Wording) -> _Piece:
    base, subscript, superscript = split_symbol(wording.text(symbol))
    row: Row = tuple(Atom(run, "italic" if italic else "upright") for run, italic in letter_runs(base))
    if subscript or superscript:
        sub, sup = ((Atom(script, "upright"),) if script else () for script in (subscript, superscript))
        row = (Scripts(row, sub, sup),)
    return _Piece(row, _SUM if re.search("[-−+/·]", base) else _POWER if superscript else _WHOLE)


def _number(value: float, digits: int, wording: Wording) -> _Piece:
    mantissa, power = number_parts(abs(value), digits, wording.language)
    row: Row = (_NEGATIVE, Atom(mantissa, "number")) if value < 0 else (Atom(mantissa, "number"),)
    if not power:
        return _Piece(row, _WHOLE)
    scale = Scripts((Atom("10", "number"),), sup=(Atom(power, "number"),))
    return _Piece((*row, Atom("·", "mark"), scale), _PRODUCT)


def _unit(unit: str, wording: Wording) -> Row:
    return (Atom(wording.unit(unit), "unit"),) if unit else ()


class _Typesetter:
    """Sets an expression in symbols or, given `digits`, in numbers."""

    def __init__(self, wording: Wording, digits: int | None = None) -> None:
        self.wording = wording
        self.digits = digits

    def piece(self, term: Term) -> _Piece:
        if not term.operands:
            return self._leaf(term)
        if term.operation == "/":
            return self._fraction(*term.operands)
        pieces = [self.piece(operand) for operand in term.operands]
        first, last = pieces[0], pieces[-1]
        match term.operation:
            case "+":
                return _Piece((*first.row, PLUS, *last.operand(_SUM)), _SUM)
            case "-":
                return _Piece((*first.row, MINUS, *last.operand(_PRODUCT)), _SUM)
            case "*":
                return _Piece((*first.operand(_PRODUCT, leading=True), TIMES, *last.operand(_PRODUCT)), _PRODUCT)
            case "neg":
                return _Piece((_NEGATIVE, *first.operand(_PRODUCT)), _PRODUCT)
            case "**":
                return _Piece((_raised(first.operand(_WHOLE), last.row),), _POWER)
            case "sqrt":
                return _Piece((Root(first.row),), _POWER)
            case "abs":
                return _Piece((Fenced(first.row, "||"),), _WHOLE)
        return self._function(term.operation, pieces)

    def _leaf(self, term: Term) -> _Piece:
        if _is_constant(term) or (term.operation == "symbol" and self.digits is None):
            return _symbol(term.symbol, self.wording)
        if fraction := _simple_fraction(term):
            return self._fraction(Term(fraction.numerator), Term(fraction.denominator))
        return _number(term.value, _leaf_digits(term, self.digits or DIGITS), self.wording)

    def _fraction(self, numerator: Term, denominator: Term) -> _Piece:
        if numerator.operation == "/":
            return self._fraction(numerator.operands[0], numerator.operands[1] * denominator)
        return _Piece((Fraction(self.piece(numerator).row, self.piece(denominator).row),), _POWER)

    def _function(self, name: str, arguments: list[_Piece]) -> _Piece:
        body = tuple(node for argument in arguments for node in (SEPARATOR, *argument.row))[1:]
        if name in _ANGLE_FUNCTIONS and self.digits is not None:
            body = (*arguments[0].operand(_WHOLE, leading=True), _DEGREE)
        if self.wording.language == "ru":
            name = _RUSSIAN_FUNCTIONS.get(name, name)
        return _Piece((Atom(name, "upright"), Fenced(body, "{}" if name in ("max", "min") else "()")), _POWER)


def _raised(base: Row, exponent: Row) -> Scripts:
    match exponent:
        case (Fraction((Atom() as above,), (Atom() as below,)),):
            exponent = (above, Atom("/", "mark"), below)
    match base:
        case (Scripts(letters, sub, ()),):
            return Scripts(letters, sub, exponent)
    return Scripts(base, sup=exponent)
