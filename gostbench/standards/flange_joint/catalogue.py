"""Standard flanges (GOST 33259, GOST 28759) and their flat gaskets, as dimensions and as inputs of the check."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from ...calc.tables import Certainty, Row, read_table
from ...calc.text import Text

FAMILIES = ("pipe", "vessel")
TYPE_NUMBERS = {
    "pipe": {"weld_neck": "11", "flat": "01", "loose": "02"},
    "vessel": {"weld_neck": "28759.3", "flat": "28759.2"},
}
FACE_TYPES = {
    "raised": "plain",
    "spigot": "male_female",
    "recess": "male_female",
    "tongue": "tongue_groove",
    "groove": "tongue_groove",
}
"""The check's `face_type` for each sealing face of one flange."""
GASKET_THICKNESS = 2.0

_GASKET_DESIGNS = {"plain": "raised_face", "male_female": "spigot_recess", "tongue_groove": "tongue_groove"}
# GOST 28759 was seen without its drawings; both figures are inferred from its masses.
_VESSEL_SPIGOT_HEIGHT = 7.0
_VESSEL_RECESS_DEPTH = 5.0
_MATCH_TOLERANCE = 0.5


@dataclass(frozen=True)
class Flange:
    """One flange in mm. Names that the check has mean what they mean there; 0 is "none" or "not known"."""

    flange_type: str
    face: str
    bore_diameter: float
    outer_diameter: float
    plate_thickness: float
    bolt_circle_diameter: float
    bolt_count: int
    bolt_hole_diameter: float
    bolt_diameter: float
    wall_thickness: float = 0.0
    pipe_outer_diameter: float = 0.0
    hub_thickness: float = 0.0
    hub_length: float = 0.0
    hub_cylinder_length: float = 0.0
    ring_inner_diameter: float = 0.0
    ring_outer_diameter: float = 0.0
    ring_thickness: float = 0.0
    ring_contact_offset: float = 0.0
    face_diameter: float = 0.0
    face_height: float = 0.0
    spigot_diameter: float = 0.0
    spigot_height: float = 0.0
    recess_diameter: float = 0.0
    recess_depth: float = 0.0
    tongue_inner_diameter: float = 0.0
    groove_inner_diameter: float = 0.0

    @property
    def sealing_diameters(self) -> tuple[float, float]:
        """Outer and inner diameter of the area that this flange and its mate can both press on."""
        match FACE_TYPES[self.face]:
            case "male_female":
                return self.spigot_diameter, self.bore_diameter
            case "tongue_groove":
                return self.spigot_diameter, self.tongue_inner_diameter
        return self.face_diameter if self.face_height else self.outer_diameter, self.bore_diameter

    def inputs(self) -> dict[str, Any]:
        """The check's inputs for this flange and its bolts. Without the pipe's wall, D and S0 are left out."""
        names = ["flange_type", "outer_diameter", "plate_thickness", "bolt_circle_diameter", "bolt_count"]
        inputs: dict[str, Any] = {"face_type": FACE_TYPES[self.face], "bolt_size": f"M{self.bolt_diameter:g}"}
        if self.flange_type == "weld_neck":
            names += ["wall_thickness", "hub_thickness", "hub_length", "hub_cylinder_length"]
            inputs["inner_diameter"] = self.bore_diameter
        elif self.wall_thickness:
            names.append("wall_thickness")
            inputs["inner_diameter"] = self.pipe_outer_diameter - 2 * self.wall_thickness
        if self.flange_type == "loose":
            names += ["ring_inner_diameter", "ring_outer_diameter", "ring_thickness", "ring_contact_offset"]
        return inputs | {name: getattr(self, name) for name in names}


@dataclass(frozen=True)
class Gasket:
    outer_diameter: float
    inner_diameter: float
    thickness: float = GASKET_THICKNESS
    certainty: Certainty = Certainty.RECALLED

    def inputs(self, sealing_outer_diameter: float, sealing_inner_diameter: float) -> dict[str, float]:
        """The check's inputs: only the area that the sealing faces press on counts."""
        return {
            "gasket_outer_diameter": min(self.outer_diameter, sealing_outer_diameter),
            "gasket_inner_diameter": max(self.inner_diameter, sealing_inner_diameter),
            "gasket_thickness": self.thickness,
        }


@dataclass(frozen=True)
class FlangeSize:
    """A row of the tables. They come from public copies of the standards, so their certainty is SECONDARY."""

    family: str
    dn: int
    pn: int  # in bar for both families
    flange: Flange  # with the family's usual face; it holds the dimensions of the other faces too
    mass: float | None  # kg, with the usual face; of a loose flange, the ring alone

    @property
    def name(self) -> Text:
        number = TYPE_NUMBERS[self.family][self.flange.flange_type]
        if self.family == "pipe":
            return Text(
                "DN {dn} PN {pn} (GOST 33259 type {number})", "DN {dn} PN {pn} (ГОСТ 33259, тип {number})"
            ).format(dn=self.dn, pn=self.pn, number=number)
        return Text("{dn} mm {pn} MPa (GOST {number})", "{dn} мм {pn} МПа (ГОСТ {number})").format(
            dn=self.dn, pn=self.pn / 10, number=number
        )

    @property
    def faces(self) -> tuple[str, ...]:
        """The sealing faces that the tables give for this size, the usual one first."""
        stepped = tuple(face for face in FACE_TYPES if face != "raised" and self.flange.spigot_diameter)
        return ("raised", *stepped) if self.family == "pipe" else stepped

    def gasket(self, face_type: str) -> Gasket | None:
        """The standard's gasket, where the tables hold one."""
        if self.family == "pipe":
            return _pipe_gaskets().get((_GASKET_DESIGNS[face_type], self.dn, self.pn))
        return None if face_type == "plain" else Gasket(self.flange.spigot_diameter, self.flange.tongue_inner_diameter)

    def inputs(self, face: str | None = None, pipe_wall: float = 0.0) -> dict[str, Any]:
        """The geometry of a joint of two such flanges. Where the tables hold no gasket, it covers the sealing face.

        `pipe_wall` serves types 01 and 02, whose standard does not fix it.
        """
        wall = self.flange.wall_thickness or pipe_wall
        flange = replace(self.flange, face=face or self.flange.face, wall_thickness=wall)
        gasket = self.gasket(FACE_TYPES[flange.face]) or Gasket(*flange.sealing_diameters)
        return flange.inputs() | gasket.inputs(*flange.sealing_diameters)


@cache
def flange_sizes(family: str, flange_type: str) -> tuple[FlangeSize, ...]:
    """The sizes of one type by rising DN, then PN; none for a type that the family lacks."""
    if flange_type not in TYPE_NUMBERS[family]:
        return ()
    if family == "pipe":
        rows = read_table(f"flange_materials/pipe_flanges_type_{TYPE_NUMBERS[family][flange_type]}")
        sizes = [_pipe_size(flange_type, row) for row in rows]
    else:
        sizes = [_vessel_size(flange_type, row) for row in read_table(f"flange_materials/vessel_flanges_{flange_type}")]
    return tuple(sorted(sizes, key=lambda size: (size.dn, size.pn)))


def all_sizes(*families: str) -> list[FlangeSize]:
    """The sizes of these families, or of both."""
    types = [(family, flange_type) for family in families or FAMILIES for flange_type in TYPE_NUMBERS[family]]
    return [size for family, flange_type in types for size in flange_sizes(family, flange_type)]


def standard_gasket(
    face_type: str, sealing_diameter: float, bolt_circle_diameter: float, bolt_count: int
) -> tuple[FlangeSize, Gasket] | None:
    """The gasket of a standard flange with this bolt pattern and sealing face, and that flange.

    `sealing_diameter` is the outer diameter of the raised face, collar, spigot, recess, tongue or groove.
    """
    for size in _drilled_alike(bolt_circle_diameter, bolt_count):
        flange = size.flange
        stepped = (flange.spigot_diameter, flange.recess_diameter)
        diameters = flange.sealing_diameters[:1] if face_type == "plain" else stepped
        if (
            any(_matches(diameter, sealing_diameter) for diameter in diameters)
            and face_type in _GASKET_DESIGNS
            and (gasket := size.gasket(face_type))
        ):
            return size, gasket
    return None


def standard_face(bolt_circle_diameter: float, bolt_count: int, inner: float, outer: float) -> str | None:
    """The stepped face whose foremost land has these diameters, on a standard flange with this bolt pattern."""
    flanges = [size.flange for size in _drilled_alike(bolt_circle_diameter, bolt_count) if size.flange.spigot_diameter]
    # A tongue agrees in both diameters; either one alone may be that of another size.
    if any(_matches(f.spigot_diameter, outer) and _matches(f.tongue_inner_diameter, inner) for f in flanges):
        return "tongue"
    for flange in flanges:
        if _matches(flange.spigot_diameter, outer):
            return "spigot"
        if flange.recess_diameter and _matches(flange.recess_diameter, inner):
            return "recess"
    return None


def is_standard_loose_ring(bolt_circle_diameter: float, bolt_count: int, bore: float) -> bool:
    """Whether this bore is that of a loose ring with this bolt pattern, and of no flat flange."""
    flanges = [size.flange for size in _drilled_alike(bolt_circle_diameter, bolt_count)]
    if any(flange.flange_type == "flat" and _matches(flange.bore_diameter, bore) for flange in flanges):
        return False
    return any(abs(flange.ring_inner_diameter - bore) < 0.05 for flange in flanges)


def _matches(tabulated: float, measured: float) -> bool:
    return abs(tabulated - measured) <= _MATCH_TOLERANCE


def _drilled_alike(bolt_circle_diameter: float, bolt_count: int) -> list[FlangeSize]:
    return [
        size for size in _with_bolts(bolt_count) if _matches(size.flange.bolt_circle_diameter, bolt_circle_diameter)
    ]


@cache
def _with_bolts(count: int) -> list[FlangeSize]:
    return [size for size in all_sizes() if size.flange.bolt_count == count]


def _lengths(row: Row) -> dict[str, float]:
    return {name[:-3]: float(text) for name, text in row.items() if name.endswith("_mm") and name != "other_bores_mm"}


def _bolting(row: Row) -> dict[str, Any]:
    return {
        "bolt_circle_diameter": float(row["bolt_circle_diameter_mm"]),
        "bolt_count": int(row["bolt_count"]),
        "bolt_hole_diameter": float(row["bolt_hole_diameter_mm"]),
        "bolt_diameter": float(row["bolt_thread"].removeprefix("M")),
    }


def _pipe_size(flange_type: str, row: Row) -> FlangeSize:
    dn, pn, mm = int(row["dn"]), int(row["pn"]), _lengths(row)
    body: dict[str, Any] = _loose_body(mm) if flange_type == "loose" else _plate_body(mm)
    if flange_type == "weld_neck":
        body |= {
            "wall_thickness": (mm["neck_diameter"] - mm["bore"]) / 2,
            "hub_thickness": (mm["hub_base_diameter"] - mm["bore"]) / 2,
            "hub_length": mm["height"] - mm["thickness"] - mm["neck_length"],
            "hub_cylinder_length": mm["neck_length"],
        }
    else:
        body["pipe_outer_diameter"] = mm["pipe_outer_diameter"]
    body |= _pipe_faces().get((dn, pn), {})
    flange = Flange(flange_type, "raised", **(_bolting(row) | body))
    return FlangeSize("pipe", dn, pn, flange, float(row["mass_kg"]))


def _plate_body(mm: Mapping[str, float]) -> dict[str, float]:
    return {
        "bore_diameter": mm["bore"],
        "outer_diameter": mm["outer_diameter"],
        "plate_thickness": mm["thickness"] - mm["face_height"],
        "face_diameter": mm["face_diameter"],
        "face_height": mm["face_height"],
    }


def _loose_body(mm: Mapping[str, float]) -> dict[str, float]:
    return {
        "bore_diameter": mm["collar_bore"],
        "outer_diameter": mm["collar_outer_diameter"],
        "plate_thickness": mm["collar_thickness"],
        "ring_inner_diameter": mm["plate_bore"],
        "ring_outer_diameter": mm["outer_diameter"],
        "ring_thickness": mm["plate_thickness"],
        "ring_contact_offset": mm["plate_chamfer"],
    }


def _vessel_size(flange_type: str, row: Row) -> FlangeSize:
    mm = _lengths(row)
    inner_diameter = mm["inner_diameter"]
    body: dict[str, Any]
    if flange_type == "weld_neck":
        body = {
            "bore_diameter": inner_diameter,
            "wall_thickness": mm["neck_thickness"],
            "hub_thickness": (mm["hub_base_diameter"] - inner_diameter) / 2,
            "hub_length": mm["height"] - mm["thickness"],
        }
    else:
        shell = inner_diameter + 2 * mm["shell_thickness"]
        body = {"bore_diameter": shell, "pipe_outer_diameter": shell, "wall_thickness": mm["shell_thickness"]}
    flange = Flange(
        flange_type,
        "spigot",
        outer_diameter=mm["outer_diameter"],
        plate_thickness=mm["thickness"] - _VESSEL_SPIGOT_HEIGHT,
        face_diameter=mm["face_diameter"],
        face_height=_VESSEL_SPIGOT_HEIGHT,
        spigot_diameter=mm["spigot_diameter"],
        spigot_height=_VESSEL_SPIGOT_HEIGHT,
        recess_diameter=mm["recess_diameter"],
        recess_depth=_VESSEL_RECESS_DEPTH,
        tongue_inner_diameter=mm["spigot_diameter"] - 2 * mm["tongue_width"],
        groove_inner_diameter=mm["recess_diameter"] - 2 * mm["groove_width"],
        **(_bolting(row) | body),
    )
    mass = float(row["mass_kg"]) if "mass_kg" in row else None
    return FlangeSize("vessel", round(inner_diameter), round(10 * float(row["pn_mpa"])), flange, mass)


@cache
def _pipe_faces() -> dict[tuple[int, int], dict[str, float]]:
    return {(int(row["dn"]), int(row["pn"])): _lengths(row) for row in read_table("flange_materials/pipe_flange_faces")}


@cache
def _pipe_gaskets() -> dict[tuple[str, int, int], Gasket]:
    return {
        (row["face"], int(row["dn"]), int(row["pn"])): Gasket(
            float(row["outer_diameter_mm"]),
            float(row["inner_diameter_mm"]),
            certainty=Certainty.RECALLED if row["confidence"] == "recalled" else Certainty.CALCULATED,
        )
        for row in read_table("flange_materials/flat_gaskets")
    }
