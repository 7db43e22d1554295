"""Clauses 4.4, 4.8 and 4.10: the joint must pass with and without external and thermal loads, and in its test."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.text import Text, join
from ...calc.worksheet import Worksheet
from .joint import Joint
from .symbols import formula

_OPERATION, _TEST = Text("operation", "эксплуатация"), Text("test", "испытание")
_NO_TEST_PRESSURE = Text(
    "{names}: not used, as the test is checked only with a test_pressure.",
    "{names}: не используется, так как условия испытания проверяются только при заданном test_pressure.",
)
_EXTERNAL = {
    True: Text("with external loads", "с внешними нагрузками"),
    False: Text("without external loads", "без внешних нагрузок"),
}
_THERMAL = {
    True: Text("with thermal load", "с температурной нагрузкой"),
    False: Text("without thermal load", "без температурной нагрузки"),
}


class Loads(NamedTuple):
    pressures: tuple[float, float]  # on the first and the second side
    force: float
    moment: float  # its magnitude
    thermal: float

    def scaled(self, share: float) -> Loads:
        first, second = self.pressures
        return Loads((share * first, share * second), share * self.force, share * self.moment, share * self.thermal)


class LoadCase(NamedTuple):
    name: Text
    loads: Loads
    is_test: bool
    is_main: bool  # its figures are the published results

    @property
    def thermal_factor(self) -> float:
        return 1.3 if self.loads.thermal else 1.0

    @property
    def work_factor(self) -> float:
        return 1.35 if self.is_test else 1.0

    @property
    def rotation_factor(self) -> float:
        return 1.3 if self.is_test else 1.0

    def section(self, sheet: Worksheet, title: Text) -> Worksheet:
        return sheet.section(title, case=self.name, publish=self.is_main)

    def state_loads(self, sheet: Worksheet) -> None:
        (near, far), force, moment, thermal = self.loads
        sheet.state("case_pressure", near)
        if far != near:
            sheet.state("case_far_pressure", far)
        sheet.state("case_force", force)
        sheet.state("case_moment", moment)
        sheet.state("case_thermal_load", thermal)


@formula("pressure_load", number="11")
def thrust(D_g: float, p: float) -> float:
    return 0.785 * D_g**2 * p


@formula("net_axial_force")
def net_force(F: float, D_g: float, p: float) -> float:
    return F - thrust(D_g, p)


def operating_loads(sheet: Worksheet, joint: Joint) -> Loads:
    """All of them but the thermal load."""
    for name in ("second_pressure", "second_test_pressure"):
        if sheet.is_given(name) and not joint.insert_thickness:
            reason = Text(
                "the two sides can have different pressures only with an insert between them; give insert_thickness",
                "давления с двух сторон могут различаться только при закладной детали; задайте insert_thickness",
            )
            sheet.refuse(name, reason)
    pressures, force = _pressures(sheet, "pressure"), sheet.need("axial_force")
    if sheet.need("axial_force_includes_pressure"):
        force = sheet.compute(net_force, force, joint.gasket.diameter, pressures[0])
    return Loads(pressures, force, abs(sheet.need("bending_moment")), 0.0)


def load_cases(sheet: Worksheet, operating: Loads) -> list[LoadCase]:
    """The main case comes first, and the test with all its loads first among the tests."""
    cases = _combinations(_OPERATION, operating, is_test=False)
    if sheet.is_given("test_pressure"):
        sheet.fill("test_axial_force", operating.force, "default")
        sheet.fill("test_bending_moment", operating.moment, "default")
        force, moment = sheet.need("test_axial_force"), abs(sheet.need("test_bending_moment"))
        cases += _combinations(_TEST, Loads(_pressures(sheet, "test_pressure"), force, moment, 0.0), is_test=True)
    elif sheet.is_given("second_test_pressure"):
        sheet.need("test_pressure")
    elif idle := [name for name in ("test_axial_force", "test_bending_moment") if sheet.given.get(name)]:
        sheet.warn(_NO_TEST_PRESSURE.format(names=", ".join(idle)))
    return cases


def _pressures(sheet: Worksheet, name: str) -> tuple[float, float]:
    first, second = sheet.need(name), sheet.get(f"second_{name}")
    return first, first if second is None else second


def _combinations(regime: Text, loads: Loads, is_test: bool) -> list[LoadCase]:
    has_external, has_thermal = bool(loads.force or loads.moment), bool(loads.thermal)
    cases: list[LoadCase] = []
    for external in (True, False) if has_external else (False,):
        for thermal in (True, False) if has_thermal else (False,):
            words = [_EXTERNAL[external]] * has_external + [_THERMAL[thermal]] * has_thermal
            name = join(" ", [regime, join(", ", words)]) if words else regime
            acting = loads if external else loads._replace(force=0.0, moment=0.0)
            acting = acting if thermal else acting._replace(thermal=0.0)
            cases.append(LoadCase(name, acting, is_test, is_main=not is_test and not cases))
    return cases
