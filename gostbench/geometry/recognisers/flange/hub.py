"""The hub of a flange, taken to its sharp corners: through the fillet to the plate, and through the weld bevel."""

from __future__ import annotations

import math
from typing import NamedTuple

from .section import EPS, Section, Segment

# A weld bevel or a fillet weld is at 45 degrees or steeper; the draft of a forging is 7 degrees at most.
_BEVEL_SLOPE = 0.95
_DRAFT_SLOPE = math.tan(math.radians(7.5))
# A straight hub shorter than this part of √(D·S) cannot act as the shell that the method takes it for.
_SHORTEST_SHELL = 0.75
# A hub without a neck that is lower than this many times its wall, and hardly thins, was not made for a butt weld.
_STUBBY, _LEAST_THINNING = 2.0, 1.6


class Hub(NamedTuple):
    base_radius: float
    neck_radius: float
    cone_length: float
    height: float
    fillet: Segment | None
    cone: Segment | None
    neck: Segment

    def is_boss(self, bore_radius: float) -> bool:
        """Whether it is a short collar round a pipe, as on a slip-on flange, rather than the pipe's own wall."""
        wall = self.neck_radius - bore_radius
        has_neck = 0 < self.cone_length < 0.75 * self.height
        if not has_neck and self.height < _STUBBY * wall and self.base_radius - bore_radius < _LEAST_THINNING * wall:
            return True
        is_straight = self.base_radius - self.neck_radius <= _DRAFT_SLOPE * self.cone_length + EPS
        return is_straight and self.height < _SHORTEST_SHELL * math.sqrt(2 * bore_radius * max(wall, 0.0))


def read_hub(section: Section, back: float, plate_thickness: float, bore_radius: float, widest: float) -> Hub | None:
    """Above the level `back`, within the radius `widest`; None where nothing stands on the plate."""
    outside = [
        segment
        for segment in section.segments
        if segment.kind != "plane" and segment.z_max > back + EPS and segment.is_outside
        if bore_radius + EPS < segment.r_max and segment.r_min < widest
    ]
    if not outside:
        return None
    outside.sort(key=lambda segment: segment.z_min)
    rounds = (s for s in outside if s.kind == "torus" and not s.band.convex and s.z_min <= back + EPS)
    fillet = next(rounds, None)
    cylinders = [segment for segment in outside if segment.kind == "cylinder"]
    end = section.z_max
    near = [segment for segment in outside if segment.z_min <= back + 3 * plate_thickness]
    cones = [s for s in near if s.kind == "cone" and s.slope < 0 and _is_taper(s, cylinders, back, bore_radius)]
    cones = [cone for cone in cones if not _is_reducer(section, cone)]
    if not cones:
        # Steps and curves on the way are left out, which is the safe side.
        walls = [s for s in near if s.kind == "cylinder"] or outside
        neck = min(walls, key=lambda segment: segment.r_min)
        radius = neck.r_min if neck.r_min > bore_radius + EPS else neck.radius_at(neck.z)
        return Hub(radius, radius, 0.0, end - back, fillet, None, neck)

    cone = max(cones, key=lambda segment: segment.length)
    base = min([cone.radius_at(back), *(s.r_max for s in cylinders if s.z_max <= cone.z_min + EPS)])
    above = next((s for s in cylinders if s.z_min >= cone.z_max - EPS and s.r_max <= cone.r_min + EPS), None)
    if above:
        cone_end = cone.z_max + (above.r_max - cone.radius_at(cone.z_max)) / cone.slope
        end = min(end, above.z_max + 3 * (above.r_max - bore_radius))
        turned_down = (s for s in near if s.kind == "cylinder" and s.z_min >= above.z_max - EPS)
        neck = min([above, *turned_down], key=lambda segment: segment.r_max)
        return Hub(base, neck.r_max, min(cone_end, above.z_min) - back, end - back, fillet, cone, neck)
    end = min(end, cone.z_max + 3 * (cone.r_min - bore_radius))
    if cone.radius_at(end) <= bore_radius + EPS:
        end = cone.z_max
    return Hub(base, cone.radius_at(end), end - back, end - back, fillet, cone, cone)


def _is_reducer(section: Section, cone: Segment) -> bool:
    """The bore narrows with it, so the wall does not thin."""
    bore = section.bore_at(cone.z)
    return bore is not None and bore.kind == "cone" and bore.slope < 0.5 * cone.slope


def _is_taper(cone: Segment, cylinders: list[Segment], back: float, bore_radius: float) -> bool:
    """Not a chamfer at the end of a cylinder, nor a fillet weld at its foot."""
    is_steep = -cone.slope >= _BEVEL_SLOPE
    if any(s.z_min >= cone.z_max - EPS and s.r_max <= cone.r_min + EPS for s in cylinders):
        return not is_steep or cone.length > 2 * (cone.r_min - bore_radius)
    if any(s.z_max <= cone.z_min + EPS for s in cylinders):
        return not is_steep and cone.length > 0.25 * (cone.z_max - back)
    return True
