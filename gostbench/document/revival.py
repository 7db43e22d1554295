"""Gives their proxies back to objects that were saved without the addon, which drops them for good."""

from __future__ import annotations

from .check_object import CheckObject
from .flags import ChecksGroup, is_group
from .links import is_check
from .parts.part_object import StandardPart, is_standard_part
from .proxy import DocumentObject, Proxy


def revive(obj: DocumentObject) -> None:
    if not isinstance(getattr(obj, "Proxy", None), Proxy) and (proxy := _proxy_for(obj)) is not None:
        proxy.adopt(obj)
        proxy.restored(obj)


def _proxy_for(obj: DocumentObject) -> Proxy | None:
    if is_check(obj):
        return CheckObject()
    if is_group(obj):
        return ChecksGroup()
    if is_standard_part(obj):
        return StandardPart()
    return None
