"""Gathering rings that belong together: a ball and its socket, nested rings, and parts that mate."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from gostbench.geometry.assembly.solids import Crowd, Nearby, Proposal, Solid, Span, largest_first, span_of
from gostbench.geometry.axis import Axis
from gostbench.geometry.recognisers import rolling_envelope, spherical
from gostbench.geometry.recognisers.spherical.joint import WIDEST_CLEARANCE

# The widest gap between mating parts, as a part of their radius: room for an insert and two gaskets.
_WIDEST_JOINT = 0.5


def spherical_bearings(crowd: Crowd) -> Iterator[list[Proposal]]:
    """Each with the eye that holds it, in case that makes it a rod end, and then without."""
    spheres = [
        (solid, surface)
        for solid in crowd.solids
        for surface in solid.form.surfaces
        if surface.kind == "sphere" and surface.radius > 0.03 * solid.form.size
    ]
    centres = [solid.placement.multVec(sphere.origin) for solid, sphere in spheres]
    nearby = Nearby(centres)
    for (inner, ball), centre in zip(spheres, centres, strict=True):
        if not ball.convex or inner.axis is None:
            continue
        clearance = WIDEST_CLEARANCE * ball.radius
        concentric = [spheres[index] for index in nearby.within(centre, clearance)]
        if not any(not s.convex and abs(s.radius - ball.radius) <= clearance for _, s in concentric):
            continue
        rings = largest_first(solid for solid, sphere in concentric if sphere.radius < 1.2 * ball.radius)
        solids = crowd.with_contents(rings, rings[0].axis or inner.axis)
        eyes = [eye for eye in crowd.near(centre, 12 * ball.radius) if eye not in solids and _holds(eye, rings[0])]
        rod_ends = [Proposal(spherical.CHECK, [eye, *solids], [eye]) for eye in eyes]
        yield [*rod_ends, Proposal(spherical.CHECK, solids)]


def nested_rings(crowd: Crowd) -> Iterator[list[Proposal]]:
    """Two rings of one width, one within the other: a rolling bearing, if it is drawn without its elements."""
    for outer in largest_first(crowd.solids):
        axis = outer.axis
        if axis is None:
            continue
        near = [ring for ring in crowd.near(outer.centre, 0.1 * outer.form.size) if ring is not outer]
        spans = {ring: ring.span_about(axis) for ring in near if ring.is_about(axis)}
        inner = [ring for ring, span in spans.items() if _is_nested(span, outer.span)]
        if inner:
            yield [Proposal(rolling_envelope.CHECK, crowd.with_contents([outer, *inner], axis))]


def joints(crowd: Crowd, parts: Sequence[Solid], check: str) -> Iterator[list[Proposal]]:
    """Pairs of `parts` that stand face to face, the closest first: with their fasteners, and then without."""
    order, among = {part: index for index, part in enumerate(parts)}, Crowd(parts)
    pairs = []
    for first in parts:
        if first.axis is None:
            continue
        for second in among.near(first.centre, 1.5 * first.form.size):
            if order[second] > order[first] and second.is_about(first.axis):
                own, other = first.span, second.span_about(first.axis)
                gap = max(other.z_min - own.z_max, own.z_min - other.z_max)
                if -0.5 * min(own.length, other.length) < gap < _WIDEST_JOINT * own.r_max:
                    pairs.append((gap, first, second, first.axis))
    for _, first, second, axis in sorted(pairs, key=lambda pair: pair[0]):
        pair = [first, second]
        between, fasteners = _between(crowd, pair, axis)
        choices = [[*between, *fasteners]] * bool(fasteners) + [between]
        yield [Proposal(check, [*pair, *others], pair) for others in choices]


def _holds(eye: Solid, ring: Solid) -> bool:
    """Whether `eye` has a bore that is the ring's seat."""
    if ring.axis is None:
        return False
    axis, radius = ring.axis, ring.span.r_max
    bores = (s for s in eye.form.surfaces if s.kind == "cylinder" and not s.convex)
    return any(abs(b.radius - radius) < 0.03 * radius and axis.coincides(eye.place(b.axis), 0.1) for b in bores)


def _is_nested(inner: Span, outer: Span) -> bool:
    same_faces = abs(inner.z_min - outer.z_min) + abs(inner.z_max - outer.z_max) < 0.02 * outer.length
    return same_faces and inner.r_max < 0.99 * outer.r_max


def _between(crowd: Crowd, pair: list[Solid], axis: Axis) -> tuple[list[Solid], list[Solid]]:
    """The rings between two mating parts, and the solids that stand round their axis within their rims."""
    whole = span_of(pair, axis)
    low, high = sorted(part.span_about(axis).z_middle for part in pair)
    between, fasteners = [], []
    for solid in crowd.near(axis.point_at(whole.z_middle), whole.r_max + whole.length):
        if solid in pair:
            continue
        r, z = axis.locate(solid.centre)
        span = solid.span_about(axis)
        if solid.is_about(axis):
            if low < span.z_min and span.z_max < high:
                between.append(solid)
        elif 0.3 * whole.r_max < r < whole.r_max and span.r_max < 1.1 * whole.r_max:
            overhang = 0.35 * whole.r_max
            if whole.z_min - overhang < z < whole.z_max + overhang:
                fasteners.append(solid)
    return between, fasteners
