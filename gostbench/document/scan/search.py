"""Sorts the solids of a document into elements. It changes nothing."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple, cast

from ...calc.errors import RecognitionError
from ...calc.text import Text
from ...geometry.assembly import sleeves
from ...geometry.assembly.joints import Joints
from ...geometry.assembly.rings import RINGED_CHECKS, nested_rings, spherical_bearings
from ...geometry.assembly.rolling import rolling_bearings
from ...geometry.assembly.solids import Crowd, Form, Proposal, Solid, are_huddled, is_all_one_element, measured_on
from ...geometry.recognise import damaged, recognise_model
from ...geometry.recognisers import all_recognisers
from ...geometry.recognition import Recognition, RuledOut
from ..measuring import Measurement, arrangement_of, keep_measured, measure, placed
from ..shapes import Reference, pieces_of
from .claims import Claims
from .tree import Contents, Member, Node, is_original_only, parts_holding

# A group with more solids than any bearing has is not tried as a whole.
_MOST_SOLIDS = 600

_ORIGINAL = Text(
    "It is only the original of its links, and these are checked.",
    "Это лишь оригинал для ссылок; проверяются сами ссылки.",
)
_HOUSING = Text("It is the housing of a bearing.", "Это корпус подшипника.")
_PIPE = Text("It is the pipe of a flange.", "Это труба, примыкающая к фланцу.")


class Finding(NamedTuple):
    """An element, or what is none."""

    references: list[Reference]
    found: Recognition | RecognitionError
    measurement: Measurement | None = None
    members: Sequence[Member] = ()

    @property
    def check(self) -> str | None:
        """Also that of an element which is known and refused."""
        return self.found.check

    @property
    def is_complete(self) -> bool:
        return isinstance(self.found, Recognition) and self.found.complete


class Search:
    """Works outwards from the features, so that parts which happen to overlap are not mixed up.

    `advance` is told how many more solids have been dealt with; each is dealt with twice.
    """

    def __init__(self, claims: Claims, advance: Callable[[int], None]) -> None:
        self._claims = claims
        self._advance = advance
        self._findings: list[Finding] = []
        self._taken: dict[Solid, set[int]] = {}  # with their places in `_findings`
        self._wholes: dict[Contents, Finding | None] = {}
        self._arranged: dict[Hashable, tuple[Node, Finding | None]] = {}
        self._pending: list[Finding] = []  # groups that stand, unless their solids are part of something larger
        self._whole_bearings: list[Node] = []  # their findings have no members
        self._lone: dict[Member, Finding] = {}
        self._refusals: dict[Form, RecognitionError | None] = {}
        self._store: dict[Hashable, Measurement] = {}

    def run(self, roots: Sequence[Node]) -> list[Finding]:
        loose = []
        for root in roots:
            if is_original_only(root.reference.obj) and not self._claims.touch(root):
                self._refuse(root, RecognitionError(_ORIGINAL))
            else:
                loose += self._visit(root)
        loose = self._gather_bearings(loose, complete_only=False)
        self._gather_joints(loose)
        for finding in self._pending:
            if len(self._free(finding.members)) == len(finding.members):
                self._take(finding)
        self._gather(nested_rings(Crowd(self._free(loose))))
        self._gather_housings(loose)
        self._gather_loose_faces(self._free(loose))
        for member in self._free(loose):
            self._take(self._alone(member))
        return self._with_whole_features(self._findings)

    def _visit(self, node: Node) -> list[Member]:
        """Takes the complete elements below `node`, and returns the other solids."""
        if self._claims.cover(node):
            self._advance(2 * node.contents.size)
            return []
        if node.contents.fault:
            self._refuse(node, RecognitionError(node.contents.fault))
            return []
        is_claimed = self._claims.touch(node)
        whole = None
        with suppress(Exception):  # the part at fault is reported when its own turn comes
            whole = None if is_claimed else self._whole(node)
        if whole and whole.is_complete:
            self._findings.append(whole)
            self._whole_bearings += [node] if whole.check in RINGED_CHECKS else []
            self._advance(2 * node.contents.size)
            return []
        if node.contents.source is None:
            loose = [member for child in node.children for member in self._visit(child)]
        else:
            loose = self._members(node)
        if whole and len(loose) == node.contents.size:
            self._pending.append(whole._replace(members=loose))
        return self._gather_bearings(loose, complete_only=True) if len(node.children) != 1 else loose

    def _members(self, leaf: Node) -> list[Member]:
        try:
            members = [member for member in leaf.members if not self._claims.hold(member)]
        except Exception as error:  # one bad part stops nothing else
            self._refuse(leaf, damaged(error))
            return []
        self._advance(2 * (leaf.contents.size - len(members)))
        for member in members:
            member.form.model  # noqa: B018 - the slow step, taken here so that it shows as progress
            self._advance(1)
        return members

    def _whole(self, node: Node) -> Finding | None:
        """The element that all solids below `node` make, if they do. Its other instances need no second look."""
        if node.contents.size < 2 or len(node.children) == 1 or node.contents.repeats_a_group:
            return None
        if node.contents.size > _MOST_SOLIDS and not _is_standard_part(node):
            return None
        references = [node.shortest]
        if not node.is_rigid:
            return self._try_whole(node, references)
        if node.contents not in self._wholes:
            self._wholes[node.contents] = self._like_its_twin(node, references)
        known = self._wholes[node.contents]
        return known and known._replace(references=references)

    def _like_its_twin(self, node: Node, references: list[Reference]) -> Finding | None:
        """The import of a STEP file repeats a group for each instance, with the same shapes in the same places."""
        if node.contents.source is not None:
            return self._try_whole(node, references)
        key = arrangement_of(node.pieces)
        twin, known = self._arranged.get(key, (None, None))
        if twin is None or not all(a.shape.isPartner(b.shape) for a, b in zip(twin.pieces, node.pieces, strict=True)):
            self._arranged[key] = node, (known := self._try_whole(node, references))
        return known

    def _try_whole(self, node: Node, references: list[Reference]) -> Finding | None:
        if not _is_standard_part(node) and not are_huddled(node.members):
            return None
        measurement = measure(node.pieces, store=self._store)
        finding = Finding(references, measurement.found, measurement)
        if isinstance(finding.found, RecognitionError):
            is_one_part = isinstance(finding.found, RuledOut) and node.contents.source is not None
            return finding if finding.check or is_one_part else None
        is_one = _is_standard_part(node) or is_all_one_element(node.members, placed(finding.found, node.pieces))
        return finding if is_one else None

    def _gather_bearings(self, loose: list[Member], complete_only: bool) -> list[Member]:
        for propose in (rolling_bearings, spherical_bearings):
            if len(loose) > 1:
                self._gather(propose(Crowd(loose)), complete_only)
                loose = self._free(loose)
        return loose

    def _gather_joints(self, loose: list[Member]) -> None:
        for check in _mating_checks():
            joints = Joints(Crowd(self._free(loose)), self._recognised_alone(loose, check), check)
            self._gather(joints.pairs())
            self._gather(joints.singles())
            pipes = joints.pipes()
            for member in self._recognised_alone([m for m in loose if m in pipes], sleeves.CHECK):
                self._skip(member, _PIPE)

    def _gather_housings(self, loose: list[Member]) -> None:
        """A round, drilled housing passes for a flange until its bearing is seen in it."""
        drilled = [member for check in _mating_checks() for member in self._recognised_alone(loose, check)]
        self._gather(sleeves.shared_bores(self._recognised_alone(loose, sleeves.CHECK), drilled))
        if drilled := self._free(drilled):
            bearings = (finding for finding in self._findings if finding.check in RINGED_CHECKS)
            rings = [member for finding in bearings for member in finding.members]
            rings += [member for node in self._whole_bearings for member in node.members]
            for housing in sleeves.housings_among(drilled, rings):
                self._skip(cast("Member", housing), _HOUSING)

    def _recognised_alone(self, loose: list[Member], check: str) -> list[Member]:
        return [m for m in self._free(loose) if not self._refusal(m) and self._alone(m).check == check]

    def _gather_loose_faces(self, loose: list[Member]) -> None:
        """An IGES file comes as one feature for each face."""
        hollow = [member for member in loose if member.form.shape.ShapeType != "Solid"]
        sheets = [member for member in hollow if member.form.model is None or member.form.face_count == 1]
        if len(sheets) > 1:
            self._take(self._measure(sheets))

    def _gather(self, proposals: Iterable[list[Proposal]], complete_only: bool = False) -> None:
        """Takes the first of each list that is borne out. A shaft or a pipe may serve several elements."""
        for choices in proposals:
            if not self._are_together(choices[-1].needed or choices[-1].solids):
                finding = next(filter(None, map(self._verified, choices)), None)
                if finding and (finding.is_complete or not complete_only):
                    self._take(finding)

    def _verified(self, proposal: Proposal) -> Finding | None:
        finding = self._measure([*proposal.solids, *proposal.optional])
        if isinstance(finding.found, RecognitionError):
            return finding if finding.check == proposal.check or isinstance(finding.found, RuledOut) else None
        used = measured_on(finding.members, finding.found)
        if finding.check != proposal.check or not used.issuperset(proposal.needed):
            return None
        kept = [solid for solid in proposal.optional if solid in used]
        return finding if len(kept) == len(proposal.optional) else self._verified(proposal._replace(optional=kept))

    def _measure(self, solids: Sequence[Solid]) -> Finding:
        parts = parts_holding(cast("Sequence[Member]", solids))
        members = [member for held in parts.values() for member in held]
        try:
            measurement = measure(pieces_of(parts), store=self._store)
        except Exception as error:  # one bad part stops nothing else
            return Finding(list(parts), damaged(error), None, members)
        return Finding(list(parts), measurement.found, measurement, members)

    def _alone(self, member: Member) -> Finding:
        if refusal := self._refusal(member):
            return Finding(list(parts_holding([member])), refusal, None, [member])
        if member not in self._lone:
            self._lone[member] = self._measure([member])
        return self._lone[member]

    def _refusal(self, member: Member) -> RecognitionError | None:
        """Most parts are none of ours, and the model that the search has read already shows it."""
        form = member.form
        if form.model is None or _is_standard_part(member.leaf):
            return None
        if form not in self._refusals:
            try:
                keep_measured(form.shape, recognise_model(form.model), self._store)
                self._refusals[form] = None
            except RecognitionError as error:
                self._refusals[form] = error.with_traceback(None)
        return self._refusals[form]

    def _with_whole_features(self, findings: list[Finding]) -> list[Finding]:
        """A feature that holds one element and some small parts is checked as a whole: its solids may be renumbered."""
        by_leaf: dict[Node, list[Finding]] = defaultdict(list)
        for finding in findings:
            for leaf in {member.leaf for member in finding.members if member.element}:
                by_leaf[leaf].append(finding)
        replaced: dict[int, list[Finding]] = {}
        for leaf, found in by_leaf.items():
            known = [finding for finding in found if finding.check]
            is_own = all(member.leaf is leaf for finding in found for member in finding.members)
            is_one_part = not known or (len(known) == 1 and are_huddled(leaf.members))
            if len(found) > 1 and is_one_part and is_own and not self._claims.touch(leaf):
                whole = self._measure(leaf.members) if known else found[0]._replace(references=[leaf.shortest])
                if not known or (whole.check, whole.found.inputs) == (known[0].check, known[0].found.inputs):
                    replaced |= {id(finding): [] for finding in found} | {id(found[0]): [whole]}
        return [kept for finding in findings for kept in replaced.get(id(finding), [finding])]

    def _take(self, finding: Finding) -> None:
        fresh = len(self._free(finding.members))
        for member in finding.members:
            self._taken.setdefault(member, set()).add(len(self._findings))
        self._findings.append(finding)
        self._advance(fresh)

    def _skip(self, member: Member, reason: Text) -> None:
        self._take(Finding(list(parts_holding([member])), RecognitionError(reason), None, [member]))

    def _are_together(self, solids: Sequence[Solid]) -> bool:
        """Whether all are already part of one finding."""
        return bool(set.intersection(*(self._taken.get(solid, set()) for solid in solids)))

    def _free(self, members: Iterable[Member]) -> list[Member]:
        return [member for member in members if member not in self._taken]

    def _refuse(self, node: Node, error: RecognitionError) -> None:
        self._findings.append(Finding([node.shortest], error))
        self._advance(2 * node.contents.size)


def _mating_checks() -> list[str]:
    return list(dict.fromkeys(recogniser.check for recogniser in all_recognisers() if recogniser.mates))


def _is_standard_part(node: Node) -> bool:
    return hasattr(getattr(node.contents.source, "Proxy", None), "recognition")
