"""The verdicts that sum up checks: on each part, and on the group that stands for the document."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from functools import cache

from ..calc.declarations import Output
from ..calc.result import STATUSES, Status, worst_status
from ..calc.text import Text
from ..standards import check_names, get_check
from .links import GROUP_NAME, Noted, checks_in, checks_on, is_check, parts_of
from .properties import (
    PASS_FLAG,
    RESULT,
    UNSAVED,
    ensure_declared,
    ensure_property,
    has_property,
    property_name,
    put,
    stored_value,
)
from .proxy import Document, DocumentObject, Proxy, own_writes

PREFIX = "Gost"
_PART_GROUP = "GOST"
_STATUS = Text("pass, rated, outside, fail or error", "pass, rated, outside, fail или error")
_PASSED = Text("Whether the status is pass", "Истина только при статусе pass")
_UTILISATION = Text("The greatest utilisation; 1 is the limit", "Наибольший коэффициент использования; предел — 1")

_CROWD = 16
_crowded = Noted()
_Verdict = tuple[Status, float]


class ChecksGroup(Proxy):
    """The folder of the checks. Its verdict covers all checks of the document, in the folder or not."""

    # By name, as `refresh_group` read them and `pass_on` keeps them, so that one edit does not read a thousand checks.
    verdicts: dict[str, _Verdict] | None = None

    def set_up(self, obj: DocumentObject) -> None:
        ensure_verdict(obj, "Verdict")

    def restored(self, obj: DocumentObject) -> None:
        refresh_group(obj.Document)

    def execute(self, obj: DocumentObject) -> None:
        if self.verdicts is None:
            refresh_group(obj.Document)
            return
        refresh_parts(_crowded.take())
        with own_writes():
            _sum_up(obj, self.verdicts.values())

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        if name == "Group":
            self.verdicts = None


def ensure_verdict(obj: DocumentObject, group: str, prefix: str = "", flags: int = 0) -> None:
    if ensure_property(obj, "String", f"{prefix}Status", group, _STATUS, RESULT | flags):
        setattr(obj, f"{prefix}Status", "error")
    ensure_property(obj, "Bool", f"{prefix}Passed", group, _PASSED, PASS_FLAG | flags)
    ensure_property(obj, "Float", f"{prefix}Utilisation", group, _UTILISATION, RESULT | flags)


def put_verdict(obj: DocumentObject, status: Status, utilisation: float | None, prefix: str = "") -> None:
    put(obj, f"{prefix}Passed", status == "pass")
    put(obj, f"{prefix}Utilisation", math.nan if utilisation is None else float(utilisation))
    put(obj, f"{prefix}Status", status)


def status_of(obj: DocumentObject, prefix: str = "") -> Status:
    """A stored pass counts only once this run has confirmed it."""
    status: Status = getattr(obj, f"{prefix}Status")
    return status if status in STATUSES and (status != "pass" or getattr(obj, f"{prefix}Passed")) else "error"


def is_group(obj: DocumentObject) -> bool:
    is_folder = obj.TypeId == "App::DocumentObjectGroupPython"
    return is_folder and obj.Name.startswith(GROUP_NAME) and hasattr(obj, "FormatVersion")


def is_filed(check: DocumentObject) -> bool:
    return any(map(is_group, check.InList))


def groups_in(doc: Document) -> list[DocumentObject]:
    """One at most, unless the user has pasted another."""
    return list(filter(is_group, doc.findObjects("App::DocumentObjectGroupPython")))


def add_to_group(checks: Sequence[DocumentObject]) -> None:
    """For checks of one document. The group is made if it is missing."""
    doc = checks[0].Document
    groups = groups_in(doc)
    if not groups:
        groups = [doc.addObject("App::DocumentObjectGroupPython", GROUP_NAME)]
        ChecksGroup().adopt(groups[0])
    groups[0].addObjects(checks)


def refresh_group(doc: Document, without: Collection[DocumentObject] = ()) -> None:
    """Sums up the document, and the parts that `pass_on` has left for later."""
    refresh_parts(_crowded.take(), without)
    with own_writes():
        for group in groups_in(doc):
            verdicts = {check.Name: _verdict_of(check) for check in checks_in(doc) if check not in without}
            _sum_up(group, verdicts.values())
            if isinstance(group.Proxy, ChecksGroup):
                group.Proxy.verdicts = verdicts


def pass_on(check: DocumentObject) -> None:
    """Takes a check's new verdict to its parts and the group.

    Summing up many checks after each of them would take quadratic time. So the group, and a part with a crowd of
    checks, take a worse verdict at once, and a better one waits for `refresh_group`.
    """
    with own_writes():
        for group in filter(is_group, check.InList):
            _lower(group, check)
            if (verdicts := getattr(group.Proxy, "verdicts", None)) is not None:
                verdicts[check.Name] = _verdict_of(check)
        for part in parts_of(check):
            if has_property(part, f"{PREFIX}Status") and len(part.InList) > _CROWD:
                _lower(part, check, PREFIX)
                _crowded.add([part])
            else:
                refresh_parts([part])


def refresh_parts(parts: Iterable[DocumentObject], without: Collection[DocumentObject] = ()) -> None:
    """The worst of a part's checks counts. With its last check, its properties go."""
    with own_writes():
        for part in parts:
            checks = [check for check in checks_on(part) if check not in without]
            kept = _write_part(part, checks) if checks else set()
            for name in part.PropertiesList:
                is_ours = name.startswith(PREFIX) and part.getGroupOfProperty(name) == _PART_GROUP
                if is_ours and name not in kept and has_property(part, name) and not is_check(part):
                    part.removeProperty(name)


def _write_part(part: DocumentObject, checks: Sequence[DocumentObject]) -> set[str]:
    """Returns the names of the properties."""
    # A part in another document must not be saved with a verdict that nothing there keeps fresh.
    flags = 0 if any(check.Document is part.Document for check in checks) else UNSAVED
    ensure_verdict(part, _PART_GROUP, PREFIX, flags)
    _sum_up(part, list(map(_verdict_of, checks)), PREFIX)
    ratings: dict[str, object] = {}
    for check in sorted(checks, key=lambda check: STATUSES.index(status_of(check))):
        for output in _main_outputs(check.CheckKind):
            name = property_name(output.name)
            if PREFIX + name not in ratings and has_property(check, name):
                if not has_property(part, PREFIX + name):
                    ensure_declared(part, output, PREFIX, _PART_GROUP, RESULT | flags)
                ratings[PREFIX + name] = stored_value(check, name)
    for name, rating in ratings.items():
        put(part, name, rating)
    return {*ratings, f"{PREFIX}Status", f"{PREFIX}Passed", f"{PREFIX}Utilisation"}


@cache
def _main_outputs(kind: str) -> list[Output]:
    outputs = get_check(kind).outputs.values() if kind in check_names() else ()
    return [output for output in outputs if output.main]


def _verdict_of(check: DocumentObject) -> _Verdict:
    return status_of(check), check.Utilisation


def _lower(obj: DocumentObject, check: DocumentObject, prefix: str = "") -> None:
    if STATUSES.index(status_of(check)) < STATUSES.index(status_of(obj, prefix)):
        _sum_up(obj, [_verdict_of(check)], prefix)


def _sum_up(obj: DocumentObject, verdicts: Collection[_Verdict], prefix: str = "") -> None:
    greatest = max((utilisation for _, utilisation in verdicts if not math.isnan(utilisation)), default=None)
    put_verdict(obj, worst_status({status for status, _ in verdicts}), greatest, prefix)
