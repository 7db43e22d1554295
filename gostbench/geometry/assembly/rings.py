"""Gathering rings that belong together: a ball and its socket, and nested rings."""

from __future__ import annotations

from collections.abc import Iterator

from ..recognisers import rolling_envelope, spherical
from ..recognisers.spherical.joint import WIDEST_CLEARANCE
from .solids import Crowd, Nearby, Proposal, Solid, Span, largest_first

RINGED_CHECKS = (rolling_envelope.CHECK, spherical.CHECK)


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
        eyes = [
            eye for eye in crowd.near(centre, 12 * ball.radius) if eye not in solids and is_seated_in(rings[0], eye)
        ]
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


def is_seated_in(ring: Solid, eye: Solid) -> bool:
    """Whether `eye` has a bore that is the ring's seat."""
    if ring.axis is None:
        return False
    axis, radius = ring.axis, ring.span.r_max
    bores = (s for s in eye.form.surfaces if s.kind == "cylinder" and not s.convex)
    return any(abs(b.radius - radius) < 0.03 * radius and axis.coincides(eye.place(b.axis), 0.1) for b in bores)


def _is_nested(inner: Span, outer: Span) -> bool:
    same_faces = abs(inner.z_min - outer.z_min) + abs(inner.z_max - outer.z_max) < 0.02 * outer.length
    return same_faces and inner.r_max < 0.99 * outer.r_max
