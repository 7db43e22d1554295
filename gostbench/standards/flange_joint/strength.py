"""Clause 8.5, formulas (43) to (57): the static strength of a flange and its ring."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ...calc.formulas import Formula
from ...calc.terms import greatest, least
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .declaration.material_inputs import PARTS
from .joint import Joint, Side
from .limits import diameter_ratio
from .load_cases import LoadCase
from .materials import Material
from .stresses import Bending, Working
from .symbols import STAGES, Stage, compute_greatest, formula, in_both_stages, variant

_RELAXED_ABOVE = 400.0  # mm of bore, 8.5.3
_WAIVED_WALL = 16.0  # mm, formula (49)
_WAIVED_SLENDERNESS = 300.0  # formula (50)

_NONE_IN_2007 = Text("the 2007 edition has no such factor", "в редакции 2007 года такого коэффициента нет")
_HOT_AT_ASSEMBLY = Text(
    "As the 2007 text prints formula (54), the plate is held to the hot allowable stress at assembly too.",
    "По формуле (54) редакции 2007 года для тарелки и при затяжке принято допускаемое напряжение при расчётной "
    "температуре.",
)
_WAIVED = Text(
    "By 8.5.4 this need not hold, as the plate alone carries the moment.",
    "По пункту 8.5.4 это условие не обязательно, так как момент выдерживает одна тарелка.",
)
_WAIVER_DECIDES = Text(
    "The wall at the plate is overstressed, and passes only by the waiver of 8.5.4. "
    "Turn use_permitted_relaxations off to judge it.",
    "Стенка у тарелки перенапряжена и проходит только по допущению пункта 8.5.4. "
    "Чтобы проверить её, отключите use_permitted_relaxations.",
)


@formula("plate_size_factor")
def size_factor(K: float) -> float:
    return least(greatest(1 + (K - 1.4) / 3, 1), 1.2)


@formula("hub_combined_stress_assembly", number="43, 47", stage="assembly")
def assembly_hub(sigma_1: float, sigma_R: float, sigma_T: float) -> float:
    return greatest(abs(sigma_1 + sigma_R), abs(sigma_1 + sigma_T))


@formula("hub_combined_stress_working", number="44, 48", stage="working")
def working_hub(sigma_1: float, sigma_1m: float, sigma_R: float, sigma_T: float) -> float:
    return greatest(abs(sigma_1 - sigma_1m + sigma_R), abs(sigma_1 - sigma_1m + sigma_T), abs(sigma_1 + sigma_1m))


# GOST R 52857.1, 8.10, allows 1.5 [σ] for membrane and bending stresses, and 3 [σ] with the local ones.
@in_both_stages("hub_stress_limit", "", "43, 47", "44, 48")
def hub_limit(K_S: float, K_T: float, allowable: float) -> float:
    return K_S * K_T * 1.5 * allowable


def _local_limit(allowable: float) -> float:
    return 1.3 * (3 * allowable)


relaxed_hub_limit = in_both_stages("hub_stress_limit", "8.5.3", "", "")(_local_limit)
neck_limit = in_both_stages("neck_stress_limit", "", "45", "46")(_local_limit)


@formula("neck_combined_stress_assembly", number="45", stage="assembly")
def assembly_neck(sigma_0: float) -> float:
    return abs(sigma_0)


@formula("neck_combined_stress_working", number="46", stage="working")
def working_neck(sigma_0: float, sigma_0m: float, sigma_0h: float) -> float:
    """The worse sign of each ± adds the magnitudes."""
    return greatest(
        abs(sigma_0) + abs(sigma_0m), 0.3 * abs(sigma_0) + abs(sigma_0h), 0.7 * abs(sigma_0) + abs(sigma_0m - sigma_0h)
    )


@in_both_stages("plate_alone", "", "51", "52")
def plate_alone(beta_Y: float, M_f: float, h: float, D: float, allowable: float) -> float:
    return beta_Y * abs(M_f) / (h**2 * D * allowable)


@formula("wall_stress", number="53")
def wall_stress(sigma_0h: float, sigma_0m: float) -> float:
    return greatest(abs(sigma_0h), abs(sigma_0m))


@in_both_stages("plate_stress", "", "54", "55")
def plate_stress(sigma_R: float, sigma_T: float) -> float:
    return greatest(abs(sigma_R), abs(sigma_T))


@in_both_stages("plate_stress_limit", "", "54", "55")
def plate_limit(K_T: float, allowable: float) -> float:
    return K_T * allowable


ring_limit = {
    stage: variant(plate_limit[stage], result=f"ring_stress_limit_{stage}", number=number)
    for stage, number in zip(STAGES, ("56", "57"), strict=True)
}


class _Allowable(NamedTuple):
    value: float
    symbol: str

    def compute(self, sheet: Worksheet, chosen: Formula[...], *arguments: float) -> float:
        """Records a formula that ends in an allowable stress, with this one's own symbol."""
        return sheet.compute(variant(chosen, allowable=self.symbol), *arguments, self.value)


def _size_factor(sheet: Worksheet, joint: Joint, side: Side) -> float:
    if joint.edition == "2007":
        return sheet.state("plate_size_factor", 1.0, _NONE_IN_2007)
    return sheet.compute(size_factor, diameter_ratio(side.flange.outer_diameter, side.flange.inner_diameter))


def check_strength(
    sheet: Worksheet, joint: Joint, side: Side, case: LoadCase, assembly: Bending, working: Working, relaxed: bool
) -> None:
    """`relaxed` allows what 8.5.3 and 8.5.4 permit."""
    stages: dict[Stage, Bending] = {"assembly": assembly, "working": working.bending}
    allowable = _allowable(side.material, case)
    sheet.state("thermal_factor", case.thermal_factor)
    _check_hub(sheet, joint, side, case, stages, working, relaxed)
    if side.flange.conical:
        stress = sheet.compute(assembly_neck, assembly.neck)
        sheet.require("neck_strength_assembly", stress, allowable["assembly"].compute(sheet, neck_limit["assembly"]))
        signs = ((working.bending.neck, membrane, working.neck_hoop) for membrane in working.neck_membrane)
        stress = compute_greatest(sheet, working_neck, signs)
        sheet.require("neck_strength_working", stress, allowable["working"].compute(sheet, neck_limit["working"]))
    stress = compute_greatest(sheet, wall_stress, ((working.neck_hoop, item) for item in working.neck_membrane))
    sheet.require("wall_membrane_strength", stress, allowable["working"].value)

    if joint.edition == "2007" and allowable["working"].value < allowable["assembly"].value:
        sheet.note(_HOT_AT_ASSEMBLY)
    for stage, bending in stages.items():
        stress = sheet.compute(plate_stress[stage], bending.radial, bending.hoop)
        of_plate = allowable["working" if joint.edition == "2007" else stage]
        sheet.require(
            f"plate_strength_{stage}", stress, of_plate.compute(sheet, plate_limit[stage], case.thermal_factor)
        )
        if side.ring_material:
            limit = _allowable(side.ring_material, case, "ring")[stage].compute(
                sheet, ring_limit[stage], case.thermal_factor
            )
            sheet.require(f"ring_strength_{stage}", abs(bending.ring), limit)


def _allowable(material: Material, case: LoadCase, part: str = "flange") -> dict[Stage, _Allowable]:
    keys = ("allowable_stress_test",) * 2 if case.is_test else ("allowable_stress_20", "allowable_stress")
    return {
        stage: _Allowable(getattr(material, key), PARTS[part].symbols[key])
        for stage, key in zip(STAGES, keys, strict=True)
    }


def _check_hub(
    sheet: Worksheet,
    joint: Joint,
    side: Side,
    case: LoadCase,
    stages: Mapping[Stage, Bending],
    working: Working,
    relaxed: bool,
) -> None:
    flange, allowable = side.flange, _allowable(side.material, case)
    size = _size_factor(sheet, joint, side)
    waiver = _waiver(sheet, side, stages, allowable) if relaxed and not flange.conical else None
    sheet.state("hub_check_waived", waiver is not None)
    for stage, (_, hub, _, radial, hoop, _, _) in stages.items():
        if stage == "assembly":
            stress = sheet.compute(assembly_hub, hub, radial, hoop)
        else:
            stress = compute_greatest(sheet, working_hub, ((hub, item, radial, hoop) for item in working.hub_membrane))
        if relaxed and flange.flange_type == "flat" and flange.inner_diameter > _RELAXED_ABOVE:
            limit = allowable[stage].compute(sheet, relaxed_hub_limit[stage])
        else:
            limit = allowable[stage].compute(sheet, hub_limit[stage], size, case.thermal_factor)
        if waiver is None or stress / limit <= waiver:
            sheet.require(f"hub_strength_{stage}", stress, limit)
            continue
        sheet.require(f"hub_strength_{stage}", stress, limit, reason=_WAIVED, utilisation=waiver)
        if stress > limit:
            sheet.warn(_WAIVER_DECIDES)


def _waiver(
    sheet: Worksheet, side: Side, stages: Mapping[Stage, Bending], allowable: Mapping[Stage, _Allowable]
) -> float | None:
    """8.5.4: the utilisation of the plate alone, where that may stand in for the hub's."""
    bore, wall, plate = side.flange.inner_diameter, side.flange.wall_thickness, side.flange.plate_thickness
    if wall > _WAIVED_WALL or bore / wall > _WAIVED_SLENDERNESS:
        return None
    utilisation = max(
        allowable[stage].compute(sheet, plate_alone[stage], side.constants.beta_y, bending.moment, plate, bore)
        for stage, bending in stages.items()
    )
    return utilisation if utilisation <= 1 else None
