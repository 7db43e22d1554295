"""Which parts the 3D view shows."""

from __future__ import annotations

from ..document.open_documents import is_open
from ..document.proxy import Document, DocumentObject
from ..document.shapes import Reference, is_feature, is_operand, path_from_top
from .scene import views_of


def from_top(reference: Reference) -> Reference:
    """The same instance, by the path that the tree and the selection know it by."""
    top, above = path_from_top(reference.obj)
    return Reference(top, above + reference.path)


def is_shown(reference: Reference) -> bool:
    """Neither the part nor anything that holds it is hidden."""
    parent, path = from_top(reference)
    if not parent.Visibility:
        return False
    for step in path.split(".")[:-1]:
        child = parent.getSubObject(f"{step}.", 1)
        # A link keeps the visibility of its elements itself, and answers -1 where it does not.
        own = parent.isElementVisible(step)
        if not (child.Visibility if own < 0 else own):
            return False
        parent = child
    return True


def show_end_products(doc: Document) -> None:
    """A file that was saved without the GUI opens with everything hidden."""
    if not is_open(doc) or any(obj.Visibility for obj in doc.Objects if _is_geometry(obj)):
        return
    for obj in doc.Objects:
        if _is_end_product(obj):
            obj.ViewObject.show()
    for view in views_of(doc):
        view.viewIsometric()
        view.fitAll()


def _is_geometry(obj: DocumentObject) -> bool:
    return is_feature(obj) or obj.hasExtension("App::LinkBaseExtension") or obj.isDerivedFrom("App::Part")


def _is_end_product(obj: DocumentObject) -> bool:
    if not _is_geometry(obj):
        return hasattr(obj, "FormatVersion") or obj.isDerivedFrom("App::DocumentObjectGroup")
    if (body := obj.getParentGeoFeatureGroup()) is not None and is_feature(body):
        return getattr(body, "Tip", None) is obj
    is_solid = not is_feature(obj) or (not obj.Shape.isNull() and obj.Shape.countElement("Face") > 0)
    return is_solid and not is_operand(obj) and not obj.isDerivedFrom("Part::Datum")
