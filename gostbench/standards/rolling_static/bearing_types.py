"""The types of bearing, and what the standard ties to each."""

from __future__ import annotations

from typing import NamedTuple

from ...calc.text import Text


class BallContact(NamedTuple):
    """A column of Table 1 and what it stands on."""

    column: str
    caption: Text
    stress: float  # MPa under the rated load (clause 3)
    inner_groove_limit: float  # groove radius over ball diameter (5.1.1, 6.1)
    outer_groove_limit: float | None  # None: the raceway is a sphere


RADIAL_BALLS = BallContact(
    "f0_radial_MPa", Text("radial and angular contact", "радиальные и радиально-упорные"), 4200, 0.52, 0.53
)
SELF_ALIGNING_BALLS = BallContact(
    "f0_self_aligning_MPa", Text("self-aligning", "самоустанавливающиеся"), 4600, 0.53, None
)
THRUST_BALLS = BallContact("f0_thrust_MPa", Text("thrust", "упорные и упорно-радиальные"), 4200, 0.54, 0.54)


class BearingType(NamedTuple):
    caption: Text
    least_angle: float
    greatest_angle: float
    default_angle: float | None = None
    balls: BallContact | None = None  # None: rollers
    inclined: bool = False  # the contact angle cannot be 0
    two_rows: bool = False  # as most bearings of the type are made

    @property
    def thrust(self) -> bool:
        return self.greatest_angle == 90


# fmt: off
BEARING_TYPES = {
    "deep_groove_ball": BearingType(Text("Deep-groove ball", "Шариковый радиальный"), 0, 0, 0.0, RADIAL_BALLS),
    "angular_contact_ball": BearingType(Text("Angular-contact ball", "Шариковый радиально-упорный"),
                                        5, 45, balls=RADIAL_BALLS),
    "self_aligning_ball": BearingType(Text("Self-aligning ball", "Шариковый самоустанавливающийся"),
                                      0, 45, balls=SELF_ALIGNING_BALLS, inclined=True, two_rows=True),
    "thrust_ball": BearingType(Text("Thrust ball", "Шариковый упорный"), 45, 90, 90.0, THRUST_BALLS),
    "cylindrical_roller": BearingType(Text("Cylindrical roller", "Роликовый цилиндрический"), 0, 0, 0.0),
    "needle_roller": BearingType(Text("Needle roller", "Игольчатый"), 0, 0, 0.0),
    "drawn_cup_needle_roller": BearingType(Text("Drawn-cup needle roller", "Игольчатый со штампованным кольцом"),
                                           0, 0, 0.0),
    "tapered_roller": BearingType(Text("Tapered roller", "Роликовый конический"), 0, 45, inclined=True),
    "spherical_roller": BearingType(Text("Spherical roller", "Роликовый сферический"), 0, 45, two_rows=True),
    "thrust_roller": BearingType(Text("Thrust roller", "Роликовый упорный"), 45, 90, 90.0),
    "thrust_spherical_roller": BearingType(Text("Thrust spherical roller", "Роликовый упорный сферический"), 45, 90),
}
# fmt: on
