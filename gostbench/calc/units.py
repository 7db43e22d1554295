"""Declared units, and conversion into them from what people type and from FreeCAD's quantities."""

from __future__ import annotations

import math
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from .errors import InputError
from .text import Text, format_number

# The units that a declaration may use. "degC" is a temperature, "K" a difference of temperatures.
UNIT_LABELS = {
    "": Text("", ""),
    "%": Text("%", "%"),
    "1/%": Text("1/%", "1/%"),
    "mm": Text("mm", "мм"),
    "um": Text("µm", "мкм"),
    "mm2": Text("mm²", "мм²"),
    "mm3": Text("mm³", "мм³"),
    "l": Text("l", "л"),
    "kg": Text("kg", "кг"),
    "min": Text("min", "мин"),
    "deg": Text("°", "°"),
    "rad": Text("rad", "рад"),
    "N": Text("N", "Н"),
    "kN": Text("kN", "кН"),
    "MPa": Text("MPa", "МПа"),
    "N*mm": Text("N·mm", "Н·мм"),
    "N*m": Text("N·m", "Н·м"),
    "N/mm": Text("N/mm", "Н/мм"),
    "mm/N": Text("mm/N", "мм/Н"),
    "rad/(N*mm)": Text("rad/(N·mm)", "рад/(Н·мм)"),
    "degC": Text("°C", "°C"),
    "K": Text("K", "К"),
    "1/K": Text("1/K", "1/К"),
    "rpm": Text("rpm", "об/мин"),
    "rad/s": Text("rad/s", "рад/с"),
    "m/s": Text("m/s", "м/с"),
    "mm/min": Text("mm/min", "мм/мин"),
    "l/min": Text("l/min", "л/мин"),
    "mm2/s": Text("mm²/s", "мм²/с"),
    "Pa*s": Text("Pa·s", "Па·с"),
    "kg/m3": Text("kg/m³", "кг/м³"),
    "W": Text("W", "Вт"),
    "W/(m2*K)": Text("W/(m²·K)", "Вт/(м²·К)"),
    "J/(m3*K)": Text("J/(m³·K)", "Дж/(м³·К)"),
}


class _Unit(NamedTuple):
    scale: float  # in SI units and degrees
    dimension: tuple[int, ...]  # powers of length, mass, time, temperature, angle


_NONE, _LENGTH, _MASS = (0, 0, 0, 0, 0), (1, 0, 0, 0, 0), (0, 1, 0, 0, 0)
_TIME, _TEMPERATURE, _ANGLE = (0, 0, 1, 0, 0), (0, 0, 0, 1, 0), (0, 0, 0, 0, 1)
_FORCE, _PRESSURE, _WORK = (1, 1, -2, 0, 0), (-1, 1, -2, 0, 0), (2, 1, -2, 0, 0)
_FREQUENCY, _ANGULAR_SPEED = (0, 0, -1, 0, 0), (0, 0, -1, 0, 1)
_GRAVITY, _INCH, _POUND = 9.80665, 0.0254, 0.45359237
_POUND_FORCE = _POUND * _GRAVITY

_SPELLINGS: dict[tuple[int, ...], dict[str, float]] = {
    _NONE: {"1 rev об": 1, "%": 0.01},
    _LENGTH: {
        "m м": 1, "dm дм": 0.1, "cm см": 0.01, "mm мм": 1e-3, "um µm μm мкм micron": 1e-6,
        'in inch inches " ″ дюйм дюйма дюймов': _INCH, "ft": 12 * _INCH, "thou mil": _INCH / 1000,
    },
    (3, 0, 0, 0, 0): {"l л": 1e-3, "ml мл": 1e-6},
    _MASS: {"kg кг": 1, "g г": 1e-3, "lb": _POUND},
    _TIME: {"s sec с сек": 1, "min мин": 60, "h ч": 3600},
    _TEMPERATURE: {"K К degC °C °С C С ℃": 1, "degF °F F": 5 / 9},
    _ANGLE: {"deg degree degrees ° град": 1, "rad рад": 180 / math.pi},
    _FORCE: {
        "N Н": 1, "mN мН": 1e-3, "daN даН": 10, "kN кН": 1e3, "MN МН": 1e6, "kgf кгс": _GRAVITY,
        "tf тс": 1e3 * _GRAVITY, "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE,
    },
    _PRESSURE: {
        "Pa Па": 1, "kPa кПа": 1e3, "MPa МПа": 1e6, "GPa ГПа": 1e9, "bar бар": 1e5, "mbar мбар": 100,
        "atm атм": 101325, "at ат": 1e4 * _GRAVITY, "psi": _POUND_FORCE / _INCH**2,
        "ksi": 1e3 * _POUND_FORCE / _INCH**2,
    },
    _WORK: {"J Дж Nm Нм": 1, "kJ кДж kNm кНм": 1e3, "MJ МДж": 1e6, "Nmm Нмм": 1e-3},
    (2, 1, -3, 0, 0): {"W Вт": 1, "kW кВт": 1e3},
    _FREQUENCY: {"Hz Гц rps": 1, "rpm": 1 / 60},
    (-1, 1, -1, 0, 0): {"cP сП": 1e-3},
    (2, 0, -1, 0, 0): {"cSt сСт": 1e-6},
}  # fmt: skip
_ATOMS = {
    spelling: _Unit(scale, dimension)
    for dimension, units in _SPELLINGS.items()
    for spellings, scale in units.items()
    for spelling in spellings.split()
}
_CELSIUS_AT_ZERO = {"K": -273.15, "К": -273.15, "F": -160 / 9}
_LOOKALIKES = str.maketrans("acekmopxACEHKMOPTX", "асекморхАСЕНКМОРТХ")
_FACTOR = re.compile(r"(1|[^0-9^-]+)\^?(-?[1-4])?")


def convert(value: float, typed_unit: str, unit: str) -> float:
    """`value` in `typed_unit`, expressed in the declared `unit`."""
    typed_unit = typed_unit.strip()
    if not typed_unit or typed_unit == unit:
        return value
    typed = _parse(typed_unit)
    converted = _rescale(value, typed, unit, typed_unit)
    if unit == "degC":
        converted += _CELSIUS_AT_ZERO.get(typed_unit.rstrip(".")[-1].upper(), 0.0)
    return _without_noise(converted)


def convert_quantity(quantity: Any, unit: str) -> float:
    """A FreeCAD quantity in the declared `unit`. FreeCAD counts in mm, kg, s, K and degrees."""
    length, mass, time, current, temperature, amount, light, angle = quantity.Unit.Signature
    dimension = (length, mass, time, temperature, angle)
    if current or amount or light:
        raise _wrong_unit(str(quantity.Unit.Type), unit)
    if dimension == _NONE:
        return float(quantity.Value)
    converted = _rescale(quantity.Value, _Unit(1e-3**length, dimension), unit, str(quantity.Unit.Type))
    return _without_noise(converted + _CELSIUS_AT_ZERO["K"] if unit == "degC" else converted)


def quantity_text(value: float, unit: str, digits: int = 6) -> Text:
    """A number with its unit, in both languages."""
    label = UNIT_LABELS[unit]
    space = "" if unit in ("", "deg") else " "
    return Text(
        format_number(value, "en", digits) + space + label.en, format_number(value, "ru", digits) + space + label.ru
    )


def readable(value: float, unit: str) -> tuple[float, str]:
    """The value in the unit that an engineer would read it in: kN for large forces, N·m for moments."""
    if unit == "N*mm":
        return value / 1000, "N*m"
    if unit == "N" and abs(value) >= 1000:
        return value / 1000, "kN"
    return value, unit


def _without_noise(value: float) -> float:
    # 0.1 m must be 100 mm exactly, or it could fall into the next row of a step table.
    return float(f"{value:.14g}")


def _rescale(value: float, typed: _Unit, unit: str, typed_name: str) -> float:
    target = _parse(unit) if unit else _Unit(1, _NONE)
    if typed.dimension == _ANGULAR_SPEED and target.dimension == _FREQUENCY:
        typed = _Unit(typed.scale / 360, _FREQUENCY)
    if typed.dimension != target.dimension:
        raise _wrong_unit(typed_name, unit)
    return value * typed.scale / target.scale


def _wrong_unit(typed_name: str, unit: str) -> InputError:
    if not unit:
        return InputError(Text("this is a plain number and takes no unit", "это безразмерная величина"))
    return InputError(
        Text("the unit “{typed}” cannot be converted to {unit}", "единицу «{typed}» нельзя перевести в {unit}").format(
            typed=typed_name, unit=UNIT_LABELS[unit]
        )
    )


@lru_cache(maxsize=512)
def _parse(text: str) -> _Unit:
    plain = text.translate(str.maketrans("¹²³⁻·⋅×", "123-***")).rstrip(".")
    plain = re.sub(r"[°º]\s*(?=[CСFcсf])", "°", plain)
    # Millipascal-seconds are the only honest use of millipascals.
    plain = re.sub(r"^(mPa[ *.]?s|мПа[ *.]?с)$", "cP", plain)
    scale = 1.0
    dimension: tuple[int, ...] = _NONE
    sides = plain.split("/")
    if len(sides) > 3 or len(plain) > 40 or not re.fullmatch(r"[^()]*(/\s*\([^()/]*\))?", plain):
        raise _unknown_unit(text)
    for position, side in enumerate(sides):
        factors = [factor for factor in re.split(r"[ *.()]", side) if factor]
        if not factors and (position or len(sides) == 1):
            raise _unknown_unit(text)
        for factor in factors:
            match = _FACTOR.fullmatch(factor)
            atom = _atom(match[1]) if match else None
            if not match or not atom or (match[1] == "1" and (match[2] or len(sides) == 1)):
                raise _unknown_unit(text)
            power = int(match[2] or 1) * (-1 if position else 1)
            scale *= atom.scale**power
            dimension = tuple(have + power * more for have, more in zip(dimension, atom.dimension, strict=True))
    return _Unit(scale, dimension)


def _atom(spelling: str) -> _Unit | None:
    if spelling in ("mPa", "мПа"):
        # Read literally, this slip for MPa would make any pressure pass.
        raise InputError(Text("“mPa” would be millipascals; write MPa", "«мПа» означает миллипаскали; введите МПа"))
    if re.search("[а-яА-Я]", spelling):
        spelling = spelling.translate(_LOOKALIKES)
    return _ATOMS.get(spelling) or _atoms_in_any_case().get(spelling.lower())


@cache
def _atoms_in_any_case() -> dict[str, _Unit]:
    """Spellings that mean the same in any letter case: `kn` does, `mn` does not."""
    meanings: dict[str, set[_Unit]] = {}
    for spelling, atom in _ATOMS.items():
        meanings.setdefault(spelling.lower(), set()).add(atom)
    return {spelling: atoms.pop() for spelling, atoms in meanings.items() if len(atoms) == 1}


def _unknown_unit(text: str) -> InputError:
    return InputError(Text("the unit “{unit}” is not known", "неизвестная единица «{unit}»").format(unit=text[:40]))
