"""The kinds of standard part. Each is loaded on first use, with the standard whose tables it reads."""

from __future__ import annotations

import importlib
from functools import cache

from ...calc.errors import InputError
from ...calc.reading import nearest_name
from ...calc.text import Text
from .kind import PartKind

_CLASSES = {
    "rolling_bearing": ("rolling", "RollingBearingKind"),
    "spherical_bearing": ("spherical", "SphericalBearingKind"),
    "bushing": ("bushing", "BushingKind"),
    "pipe_flange": ("flanges", "PipeFlangeKind"),
    "vessel_flange": ("flanges", "VesselFlangeKind"),
    "flange_joint": ("flanges", "FlangeJointKind"),
}
KIND_NAMES = tuple(_CLASSES)

_UNKNOWN = Text(
    "There is no standard part “{name}”.{nearest} The kinds are {names}.",
    "Стандартной детали «{name}» нет.{nearest} Есть детали {names}.",
)


def get_kind(name: str) -> PartKind:
    if name not in KIND_NAMES:
        nearest = nearest_name(str(name), KIND_NAMES)
        raise InputError(_UNKNOWN.format(name=name, nearest=nearest, names=", ".join(KIND_NAMES)), "kind")
    return _load(*_CLASSES[name])


@cache
def _load(module: str, class_name: str) -> PartKind:
    return getattr(importlib.import_module(f"{__package__}.{module}"), class_name)()
