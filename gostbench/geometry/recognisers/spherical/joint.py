"""Finding a ball in its socket, and the axis of each."""

from __future__ import annotations

from dataclasses import dataclass

from ...axis import LENGTH_TOLERANCE, Axis, are_parallel
from ...bands import Band
from ...model import Model
from ...outline import covered_angle
from ...shelves import Shelves
from ...surface import AXIAL_KINDS, Surface

# The clearance that is still a sliding fit, as a part of the sphere's radius.
WIDEST_CLEARANCE = 0.04
# Bounds the time that a shape of thousands of parts takes to refuse.
_CENTRES_TRIED = 32


@dataclass(frozen=True)
class Sphere:
    """The sliding surface of one ring, about that ring's axis; z counts from the sphere's centre.

    A split ring has it on several solids.
    """

    axis: Axis
    bands: list[Band]

    @property
    def radius(self) -> float:
        return self.bands[0].surface.radius

    @property
    def solids(self) -> set[int]:
        return {band.solid for band in self.bands}

    @property
    def z_min(self) -> float:
        return min(band.z_min for band in self.bands)

    @property
    def z_max(self) -> float:
        return max(band.z_max for band in self.bands)

    @property
    def width(self) -> float:
        return self.z_max - self.z_min

    @property
    def coverage(self) -> float:
        if any(band.closed for band in self.bands):
            return 360.0
        return covered_angle([face for band in self.bands for face in band.face_shapes], self.axis)

    @property
    def is_ring(self) -> bool:
        """Open at both poles, unlike the cup of a ball joint."""
        return min(band.r_min for band in self.bands) > 0.05 * self.radius

    @property
    def gaps(self) -> list[tuple[float, float]]:
        """The ranges of z between its bands."""
        gaps, reached = [], self.z_min
        for band in sorted(self.bands, key=lambda band: band.z_min):
            if band.z_min > reached + band.surface.tolerance:
                gaps.append((reached, band.z_min))
            reached = max(reached, band.z_max)
        return gaps


@dataclass(frozen=True)
class Joint:
    """Either may be missing, where one ring is selected or the two are fused."""

    ball: Sphere | None
    socket: Sphere | None


def find_joints(model: Model) -> list[Joint]:
    """One for each centre: the innermost sliding pair, else a lone socket, else a lone ball."""
    spheres = [surface for surface in model.surfaces if surface.kind == "sphere"]
    largest = max((sphere.radius for sphere in spheres), default=0.0)
    centres: list[list[Surface]] = []
    known: Shelves[list[Surface]] = Shelves(width=max(WIDEST_CLEARANCE * largest, LENGTH_TOLERANCE))
    # Much smaller spheres are grease nipples and the corners of fillets.
    for sphere in sorted(spheres, key=lambda sphere: sphere.radius):
        if sphere.radius > 0.2 * largest and _has_own_axis(model, sphere):
            distance = model.distance_to(sphere)
            same = next((group for group in known.near(0, distance) if _share_centre(group[0], sphere)), None)
            if same is None:
                centres.append(same := [])
                known.add(0, distance, same)
            same.append(sphere)
    centres.sort(key=lambda group: all(sphere.convex for sphere in group))
    return [_joint(model, group) for group in centres[:_CENTRES_TRIED]]


def _has_own_axis(model: Model, sphere: Surface) -> bool:
    return any(
        surface.kind in AXIAL_KINDS and sphere.is_about(surface.axis)
        for surface in model.surfaces_by_solid[sphere.solid]
    ) or (not sphere.convex and len(model.solids) > 1)


def _share_centre(first: Surface, second: Surface) -> bool:
    return bool((first.origin - second.origin).Length <= WIDEST_CLEARANCE * first.radius)


def _joint(model: Model, concentric: list[Surface]) -> Joint:
    """`concentric` come by rising radius."""
    balls = [sphere for sphere in concentric if sphere.convex]
    sockets = [sphere for sphere in concentric if not sphere.convex]
    for ball in balls:
        for socket in sockets:
            fits = abs(socket.radius - ball.radius) <= WIDEST_CLEARANCE * ball.radius
            # A thin liner has both on one solid, with the convex side the larger.
            if fits and (socket.solid != ball.solid or socket.radius > ball.radius):
                return Joint(_sphere(model, ball, balls), _sphere(model, socket, sockets))
    if sockets:
        return Joint(None, _sphere(model, sockets[0], sockets))
    return Joint(_sphere(model, balls[0], balls), None)


def _sphere(model: Model, first: Surface, concentric: list[Surface]) -> Sphere:
    """A ring's axis is the one along which its sphere is narrowest; an oil hole's is not."""
    parts = [other for other in concentric if abs(other.radius - first.radius) <= first.tolerance]
    axes: list[Axis] = []
    for surface in model.surfaces_by_solid[first.solid]:
        if surface.kind in AXIAL_KINDS:
            possible = first.is_about(surface.axis)
        else:
            possible = surface.kind == "plane" and not first.convex
        if possible and not any(are_parallel(surface.direction, a.direction) for a in axes):
            axes.append(Axis(first.origin, surface.direction))
    choices = [
        Sphere(axis, [band for part in parts for band in model.bands(part, axis)]) for axis in axes or [first.axis]
    ]
    return min(choices, key=lambda choice: choice.width)
