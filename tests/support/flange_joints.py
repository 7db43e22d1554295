"""An everyday flange joint, and changes that make it another kind."""

from gostbench import calculate

EVERYDAY = {
    "flange_type": "weld_neck", "inner_diameter": 254, "outer_diameter": 405, "plate_thickness": 23,
    "wall_thickness": 12, "hub_thickness": 19, "hub_length": 26, "bolt_circle_diameter": 355, "bolt_count": 12,
    "bolt_size": "M24", "gasket_outer_diameter": 320, "gasket_inner_diameter": 264, "gasket_thickness": 2,
    "pressure": 1.0, "temperature": 100, "flange_material": "20", "bolt_material": "35", "gasket_material": "paronite",
}  # fmt: skip
LOOSE = {
    "flange_type": "loose", "outer_diameter": 320, "ring_inner_diameter": 284, "ring_outer_diameter": 405,
    "ring_thickness": 34,
}  # fmt: skip
EVERYTHING = {
    "temperature": 250, "bolt_material": "12Х18Н10Т", "axial_force": 20e3, "bending_moment": 3e6,
    "test_pressure": 1.5, "assembly_cycles": 20, "operating_cycles": 5000, "hub_fillet_radius": 6,
}  # fmt: skip


def flange_joint(**changes):
    return calculate("flange_joint", **EVERYDAY | changes)
