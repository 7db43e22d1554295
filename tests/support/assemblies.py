"""Putting solids into documents in the ways that assemblies are built."""

import Import
import Part
from FreeCAD import Placement, Vector

from ball_models import deep_groove
from documents import feature
from plain_models import radial
from roller_models import tapered
from shapes import ring


def elements():
    """One of each kind that has no mate, by the check that fits it."""
    return [
        ("rolling_static", deep_groove()[0]),
        ("rolling_static", tapered()[0]),
        ("spherical_plain", radial()[0]),
        ("journal_bearing", ring(20, 26, 0, 25)),
    ]


def at(x=0, y=0, z=0):
    return Placement(Vector(x, y, z), Vector(0, 0, 1), 0)


def features(doc, shape, name="Solid"):
    """One for each solid."""
    return [feature(doc, solid, name) for solid in shape.Solids]


def container(doc, members, name="Group", placement=None):
    part = doc.addObject("App::Part", name)
    part.addObjects(members)
    part.Placement = placement or Placement()
    return part


def link(doc, source, placement, name="Link"):
    obj = doc.addObject("App::Link", name)
    obj.LinkedObject, obj.Placement = source, placement
    return obj


def link_array(doc, source, count, pitch=100, show_elements=False):
    array = link(doc, source, Placement(), "Array")
    array.ShowElement, array.ElementCount = False, count
    array.PlacementList = [at(pitch * (i + 1)) for i in range(count)]
    if show_elements:
        array.ShowElement = True
    return array


def bracket():
    return Part.makeBox(40, 30, 8).cut(Part.makeCylinder(4, 8, Vector(12, 15, 0))).Solids[0]


def import_step(path, doc, link_groups=False):
    # FreeCAD 0.20 crashes without its GUI where it merges the solids of a product.
    Import.insert(str(path), doc.Name, merge=False, useLinkGroup=link_groups)
