"""Random sessions of a careless user. No flag may be true unless the model, as it is specified now, passes.

The judge shares nothing with the product: it takes the features' parameters, recomputed or not, and C0 = 425 dk C.
"""

import shutil
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import FreeCAD as App
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

import gostbench
from documents import BooleanBearing, newtons, reopened, sheet, static_rating

# A width with a half is always a typed one.
MODEL_WIDTHS, TYPED_WIDTHS, LOADS = (20, 28, 36), (22.5, 34.5), (100, 900, 1100, 2000)
which = st.integers(0, 5)
manner = st.sampled_from(["recomputed inside", "recomputed after", "not recomputed", "no transaction"])
undoable = st.sampled_from(["recomputed inside", "recomputed after", "not recomputed"])


def modelled_size(part):
    """dk and C; None for a broken part."""
    if part is None:
        return None
    if part.TypeId == "App::Link":
        return modelled_size(part.LinkedObject)
    if hasattr(part, "PartKind"):
        size = part.SphereDiameter.Value, part.OuterRingWidth.Value
    elif len(part.Links) == 2 and part.Links[1].Tool:
        size = 2 * part.Links[1].Tool.Radius.Value, part.Links[1].Base.Height.Value
    else:
        return None
    return size if size[0] else None


def stated_load(check):
    if not check.ExpressionEngine:
        return newtons(check.StaticLoad)
    loads = check.Document.getObject(check.ExpressionEngine[0][1].split(".")[0])
    content = loads.getContents("A1").strip("=") if loads else ""
    return 1000 * float(content.removesuffix("kN")) if content.endswith("kN") else 0


def truly_passes(check):
    size = modelled_size(check.Parts[0][0]) if check.Parts else None
    if size is None:
        return False
    width = check.OuterRingWidth.Value if check.OuterRingWidth.Value in TYPED_WIDTHS else size[1]
    return 0 < stated_load(check) <= static_rating(size[0], width)


class Session(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp(prefix="gostbench-session-"))
        self.doc = doc = App.newDocument("Session")
        parts = [BooleanBearing(doc).part, gostbench.add_part(doc, "spherical_bearing", designation="GE60ES")]
        # FreeCAD 1.0.0, with or without us, can corrupt a document when an undo or a redo removes a link.
        if App.Version()[:2] != ["1", "0"]:
            parts.insert(1, doc.addObject("App::Link", "Link"))
            doc.Link.LinkedObject = parts[0]
        sheet(doc, load="=900 kN")
        for part in parts:
            gostbench.add_check(part, static_load="900 kN")
        doc.UndoMode = 1

    def teardown(self):
        App.closeDocument(self.doc.Name)
        shutil.rmtree(self.folder)

    @property
    def checks(self):
        return [obj for obj in self.doc.Objects if obj.TypeId == "App::FeaturePython"]

    @property
    def parts(self):
        return [obj for obj in self.doc.Objects if obj.TypeId in ("Part::Compound", "Part::FeaturePython", "App::Link")]

    @staticmethod
    def pick(objects, index):
        """A list of one, or of none."""
        return objects[index % len(objects) :][:1] if objects else []

    @contextmanager
    def edit(self, manner):
        if manner != "no transaction":
            self.doc.openTransaction("Edit")
        yield
        if manner in ("recomputed inside", "no transaction"):
            self.doc.recompute()
        self.doc.commitTransaction()
        if manner == "recomputed after":
            self.doc.recompute()

    @rule(index=which, width=st.sampled_from(MODEL_WIDTHS), sphere=st.sampled_from([80, 80, 0]), manner=manner)
    def edit_break_or_repair_a_part(self, index, width, sphere, manner):
        with self.edit(manner):
            for part in self.pick(self.parts, index):
                if hasattr(part, "PartKind"):
                    part.OuterRingWidth, part.SphereDiameter = width, sphere
                elif len(getattr(part, "Links", ())) == 2 and (outer := part.Links[1]).Tool:
                    outer.Base.Height, outer.Tool.Radius = width, sphere / 2

    @rule(index=which, load=st.sampled_from(LOADS), manner=manner)
    def type_a_load(self, index, load, manner):
        with self.edit(manner):
            for check in self.pick(self.checks, index):
                check.StaticLoad = f"{load} kN"

    @rule(index=which, load=st.sampled_from([None, *LOADS]), width=st.sampled_from([None, *TYPED_WIDTHS]))
    def set_inputs(self, index, load, width):
        for check in self.pick(self.checks, index):
            gostbench.set_inputs(check, static_load=load and 1000 * load, outer_ring_width=width)

    @precondition(lambda self: self.doc.getObject("Sheet"))
    @rule(index=which, manner=manner)
    def bind_the_load(self, index, manner):
        with self.edit(manner):
            for check in self.pick(self.checks, index):
                check.setExpression("StaticLoad", "Sheet.A1")

    @precondition(lambda self: self.doc.getObject("Sheet"))
    @rule(content=st.sampled_from(["=100 kN", "=1100 kN", "=2000 kN", "=nowhere", "words"]), manner=manner)
    def edit_the_cell(self, content, manner):
        with self.edit(manner):
            self.doc.Sheet.set("A1", content)

    @rule(index=which, manner=undoable)
    def add_a_check(self, index, manner):
        with self.edit(manner), suppress(gostbench.RecognitionError):
            for part in self.pick(self.parts, index):
                gostbench.add_check(part, static_load="900 kN")

    @precondition(lambda self: len(self.doc.Objects) < 40)
    @rule(index=st.integers(0, 9), with_dependencies=st.booleans(), manner=undoable)
    def copy(self, index, with_dependencies, manner):
        with self.edit(manner):
            for obj in self.pick(self.checks + self.parts, index):
                self.doc.copyObject(obj, with_dependencies)

    @rule(index=st.integers(0, 11), manner=undoable)
    def delete(self, index, manner):
        others = [obj for obj in self.doc.Objects if obj.Name in ("Sphere", "Sheet", "GostChecks")]
        with self.edit(manner):
            for obj in self.pick(self.checks + self.parts + others, index):
                self.doc.removeObject(obj.Name)

    @rule()
    def undo(self):
        self.doc.undo()

    @rule()
    def redo(self):
        self.doc.redo()

    @rule()
    def freeze_or_thaw(self):
        self.doc.RecomputesFrozen = not self.doc.RecomputesFrozen

    @rule()
    def save_and_reopen(self):
        self.doc = reopened(self.doc, self.folder / "session.FCStd")
        self.doc.UndoMode = 1

    @rule(index=which)
    def read_a_result(self, index):
        for check in self.pick(self.checks, index):
            with suppress(gostbench.CheckError):
                assert gostbench.result_of(check).passed == truly_passes(check)

    @precondition(lambda self: not self.doc.RecomputesFrozen)
    @rule()
    def a_recompute_brings_back_each_true_pass(self):
        self.doc.recompute()
        assert [check.Passed for check in self.checks] == list(map(truly_passes, self.checks))

    @invariant()
    def no_flag_is_false_or_stale(self):
        for check in self.checks:
            if check.Passed or check.StaticCapacity or check.Status == "pass":
                assert truly_passes(check), check.Name
        for part in self.parts:
            if "GostPassed" in part.PropertiesList and part.GostPassed and part.TypeId != "App::Link":
                own = [check for check in self.checks if check.Parts and check.Parts[0][0] is part]
                assert own and all(map(truly_passes, own)), part.Name
        for group in self.doc.findObjects("App::DocumentObjectGroupPython"):
            assert not group.Passed or (self.checks and all(map(truly_passes, self.checks)))


TestSessions = Session.TestCase
TestSessions.settings = settings(max_examples=settings().max_examples // 2, stateful_step_count=30)
