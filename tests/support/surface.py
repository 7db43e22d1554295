"""The public surface, as one line for each promise."""

import ast
import inspect

import FreeCAD as App
import Part

import gostbench
from gostbench.calc.result import SOURCE_CAPTIONS, STATUSES
from gostbench.cli import arguments
from gostbench.document.parts.kinds import KIND_NAMES, get_kind
from gostbench.standards import check_names, get_check
from sources import CHECKOUT, parsed_sources

PINNED = CHECKOUT / "tests" / "project" / "surface.txt"
_SOME_PART = {
    "rolling_bearing": {"designation": "6205"},
    "spherical_bearing": {"designation": "GE20ES"},
    "bushing": {"bore_diameter": 20, "outer_diameter": 26, "length": 20},
    "vessel_flange": {"dn": 600, "pn": 16},
}


def pinned_lines():
    return set(PINNED.read_text(encoding="utf-8").splitlines())


def current_lines():
    doc = App.newDocument()
    try:
        return {*_functions(), *_command(), *_checks(doc), *_parts(doc)}
    finally:
        App.closeDocument(doc.Name)


def _functions():
    for name in gostbench.__all__:
        item = getattr(gostbench, name)
        if inspect.isclass(item):
            yield f"error {name} is a {'ValueError' if issubclass(item, ValueError) else 'plain Exception'}"
            continue
        for place, parameter in enumerate(inspect.signature(item).parameters.values()):
            where = place if parameter.kind <= parameter.POSITIONAL_OR_KEYWORD else "keyword"
            yield f"function {name} {where} {parameter.replace(annotation=parameter.empty)}"
    yield from (f"status {status}" for status in STATUSES)
    yield from (f"source {source}" for source in SOURCE_CAPTIONS)


def _command():
    yield from (f"command {name} --{option}" for name, options in arguments._OPTIONS.items() for option in options)
    for node in parsed_sources()["gui/commands.py"].body:
        if isinstance(node, ast.ClassDef) and node.bases and not node.name.startswith("_"):
            yield f"workbench Gostbench_{node.name}"


def _checks(doc):
    for name in check_names():
        declaration, part = get_check(name), doc.addObject("Part::Feature", "Part")
        part.Shape = Part.makeBox(1, 2, 3)
        own = set(part.PropertiesList)
        check = gostbench.add_check(part, check=name)
        yield from _declared(f"{name} input", declaration.inputs.values())
        yield from _declared(f"{name} result", (each for each in declaration.outputs.values() if each.public))
        yield from (f"{name} criterion {criterion}" for criterion in declaration.criteria)
        yield from _stored(name, check)
        yield from (f"{name} on the part {added}" for added in set(part.PropertiesList) - own)
    yield from _stored(doc.GostChecks.Name, doc.GostChecks)


def _parts(doc):
    for name in KIND_NAMES:
        yield from _declared(f"part {name} parameter", get_kind(name).parameters.values())
        yield from _stored(f"part {name}", gostbench.add_part(doc, name, **_SOME_PART.get(name, {"dn": 100, "pn": 16})))


def _declared(subject, declarations):
    for each in declarations:
        default = getattr(each, "default", None)
        details = [each.kind, each.unit, "" if default is None else f"= {default}"]
        yield " ".join([subject, each.name, *filter(None, details)])
        yield from (f"{subject} {each.name} choice {choice}" for choice in each.choices)


def _stored(subject, obj):
    yield f"{subject} object {obj.TypeId} {type(obj.Proxy).__module__}.{type(obj.Proxy).__name__}"
    freecads_own = obj.Document.addObject(obj.TypeId, "Bare").PropertiesList
    for name in set(obj.PropertiesList) - set(freecads_own):
        if not name.startswith(("_", "Attach", "Map", "Support")):
            yield f"{subject} property {name} {obj.getTypeIdOfProperty(name).removeprefix('App::Property')}"
