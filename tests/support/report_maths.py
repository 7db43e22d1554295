"""Reads the equations back out of an HTML or DOCX report and works them out, as a checker with a calculator would.

It shares no code with the report's typesetter.
"""

import math
import re
import zipfile
from decimal import Decimal
from xml.etree import ElementTree

_OFFICE = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_SIGNS = str.maketrans({"−": "-", "·": "*", "×": "*", ",": ".", "{": "(", "}": ")", ";": ",", "\u200b": None})
_NUMBER = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?)(?:\*10\*\*\((-?[0-9]+)\))?")
_IN_BASE_UNITS = {"kN": 1000, "кН": 1000, "N*m": 1000, "Н*м": 1000}


def _of_degrees(function):
    return lambda degrees: function(math.radians(degrees))


_FUNCTIONS = {
    "sin": _of_degrees(math.sin),
    "cos": _of_degrees(math.cos),
    **dict.fromkeys(("tan", "tg"), _of_degrees(math.tan)),
    **dict.fromkeys(("cot", "ctg"), _of_degrees(lambda angle: 1 / math.tan(angle))),
    **dict.fromkeys(("atan", "arctg"), lambda ratio: math.degrees(math.atan(ratio))),
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "abs": abs,
    "max": lambda *values: max(values),
    "min": lambda *values: min(values),
    "π": math.pi,
}


def html_equations(path):
    """Each as a list of its sides, in Python's notation."""
    blocks = re.findall('<div class="equation">.*', path.read_text(encoding="utf-8"))
    return _equations(_mathml(line) for block in blocks for line in ElementTree.fromstring(block).iter("math"))


def docx_equations(path):
    with zipfile.ZipFile(path) as package:
        body = ElementTree.fromstring(package.read("word/document.xml"))
    return _equations(map(_office, body.iter(f"{_OFFICE}oMath")))


def assert_adds_up(sides):
    """The numbers put in give the printed result, to half a unit of its last digit, in each of its units."""
    first = next(index for index, side in enumerate(sides) if index == len(sides) - 1 or _unit(side))
    value = eval(sides[first - 1].replace("°", ""), {"__builtins__": {}}, _FUNCTIONS)
    for result in sides[first:]:
        match = _NUMBER.match(result)
        scale = _IN_BASE_UNITS.get(_unit(result), 1) if result is not sides[first] else 1
        printed = Decimal(match[1]).scaleb(int(match[2] or 0)) * scale
        digits = max(4, len(printed.normalize().as_tuple().digits))
        allowed = 0.500001 * 10.0 ** (printed.adjusted() - digits + 1) if printed else 1e-9
        assert abs(value - float(printed)) <= allowed, f"{' = '.join(sides)}, but the numbers give {value}"


def has_substitution(sides):
    """False for `a = b = 5`, where putting the number in gives the result at once."""
    first = next(index for index, side in enumerate(sides) if index == len(sides) - 1 or _unit(side))
    return first > 0 and set(re.findall(r"[^\W\d]+", sides[first - 1])) <= set(_FUNCTIONS)


def _unit(side):
    match = _NUMBER.match(side)
    rest = side[match.end() :] if match else ""
    return rest if re.match(r"[^\W\d]|[%°]", rest) or re.fullmatch(r"\s1/.+", rest) else ""


def _equations(lines):
    """A line that starts with a sign goes on from the one before, which in Russian ends with the same sign."""
    joined = []
    for line in lines:
        line = re.sub(r"\s(?!1/)", "", line).translate(_SIGNS)
        if joined and (line[0] in "=+-*/" or joined[-1].endswith(",")):
            joined[-1] = (joined[-1] if joined[-1].endswith(",") else joined[-1].removesuffix(line[0])) + line
        else:
            joined.append(line)
    return [re.sub(r"\|([^|]*)\|", r"abs(\1)", equation).split("=") for equation in joined]


def _mathml(element):
    parts = [_mathml(child) for child in element]
    forms = {
        "mfrac": "(({})/({}))",
        "msqrt": "sqrt({})",
        "msub": "{}_{}",
        "msup": "{}**({})",
        "msubsup": "{}_{}**({})",
    }
    return forms[element.tag].format(*parts) if element.tag in forms else (element.text or "") + "".join(parts)


def _office(element):
    tag = element.tag.removeprefix(_OFFICE)
    parts = [_office(child) for child in element if not child.tag.endswith("Pr")]
    if tag == "d":
        left, right = (sign.get(f"{_OFFICE}val") for sign in element[0])
        return left + parts[0] + right
    forms = {"f": "(({})/({}))", "rad": "sqrt({}{})", "sSub": "{}_{}", "sSup": "{}**({})", "sSubSup": "{}_{}**({})"}
    return forms[tag].format(*parts) if tag in forms else (element.text or "") + "".join(parts)
