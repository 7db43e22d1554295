"""Spherical plain bearings: radial, angular contact and thrust, alone or in a rod end."""

from __future__ import annotations

import math
from dataclasses import replace

from ....calc.errors import RecognitionError
from ....calc.text import Text
from ...bands import Band
from ...model import Model
from ...recognition import Draft, Recogniser, Recognition, faces_of, tidy
from .joint import Joint, Sphere, find_joints
from .rod_end import rod_end_eye

CHECK = "spherical_plain"

# The rating factors allow for seal recesses and oil grooves, which leave at least this part of the
# outer ring's width to the sphere. With less it is a seat in a housing, and only the sphere counts.
_LEAST_SLIDING_WIDTH = 0.6
# An inner ring that covers less than this part of a one-sided socket limits the contact.
_LEAST_COVERED = 0.75
# As parts of the sphere's diameter: a longer ring is a nozzle or a stud, and standard zones are wider than this.
_LONGEST_INNER_RING = 1.5
_NARROWEST_ZONE = 0.4

_SEVERAL = Text(
    "The shape holds several spherical plain bearings. Select the parts of one.",
    "В форме несколько шарнирных подшипников. Выберите детали одного из них.",
)
_ONE_OF_SEVERAL = Text(
    "The shape holds several equal spherical plain bearings, and one is measured.",
    "В форме несколько одинаковых шарнирных подшипников; измерен один.",
)
_FUSED = Text(
    "The rings are drawn as one solid. The sphere is measured where it shows on either side of the outer ring.",
    "Кольца построены одним телом. Сфера измерена по участкам, выступающим по обе стороны наружного кольца.",
)
_NARROW_CONTACT = Text(
    "The sliding surfaces meet over only {contact:.2f} mm of the outer ring's {width:.2f} mm; that "
    "is taken as its width.",
    "Поверхности скольжения соприкасаются лишь на {contact:.2f} мм из {width:.2f} мм ширины "
    "наружного кольца; это значение принято за его ширину.",
)
_PART_COVERED = Text(
    "The inner ring covers only a part of the outer ring's sphere; that part is measured.",
    "Внутреннее кольцо перекрывает лишь часть сферы наружного кольца; измерена эта часть.",
)
_OPEN_RING = Text(
    "The outer ring goes only {coverage:.0f}° round, and the rating is for a whole ring, so its "
    "sliding surface is not taken from the model.",
    "Наружное кольцо охватывает лишь {coverage:.0f}°, а грузоподъёмность относится к полному "
    "кольцу, поэтому размеры его поверхности скольжения из модели не взяты.",
)
_NO_INNER_RING = Text(
    "No inner ring fits the outer ring's sphere. The rating holds only with one that does.",
    "В модели нет внутреннего кольца, сопряжённого со сферой наружного. Грузоподъёмность верна только при его наличии.",
)
_OUTSIDE_DIAMETER = Text("Outside diameter", "Наружный диаметр")
_INNER_RING_WIDTH = Text("Inner ring width", "Ширина внутреннего кольца")


def recognise_spherical_bearing(model: Model, forced: bool) -> Recognition | None:
    joints = find_joints(model)
    chosen = [joint for joint in joints if _is_bearing(model, joint)]
    if not chosen and forced:
        with_socket = [joint for joint in joints if joint.socket and joint.socket.is_ring]
        chosen = with_socket or [j for j in joints if j.ball and _bore(model, j.ball)]
    if not chosen:
        return None
    first, *others = (_describe(model, joint) for joint in chosen)
    if not others:
        return first
    if not forced or any(other.inputs != first.inputs for other in others):
        raise RecognitionError(_SEVERAL)
    return replace(first, notes=(*first.notes, _ONE_OF_SEVERAL))


def _is_bearing(model: Model, joint: Joint) -> bool:
    """As against a ball joint, a ball valve, a knob or a constant-velocity joint."""
    ball, socket = joint.ball, joint.socket
    if ball is None or not ball.is_ring or not _bore(model, ball):
        return False
    ball_low, ball_high = _extent(_ring(model, ball))
    if ball_high - ball_low > _LONGEST_INNER_RING * 2 * ball.radius:
        return False
    if socket is None:
        return bool(_fused_faces(model, ball))
    if _is_aligning_seat(ball, socket) or _are_washers(model, ball, socket):
        return False
    low, high = _extent(_ring(model, socket))
    seats = sum(end - start for start, end in socket.gaps) > 0.5 * socket.width
    encloses = low < -0.98 * socket.radius and high > 0.98 * socket.radius
    return socket.is_ring and socket.coverage > 330 and not seats and not encloses


def _is_aligning_seat(ball: Sphere, socket: Sphere) -> bool:
    """An insert bearing's outer ring is a narrow zone that its housing covers; an inner ring stands out to tilt."""
    is_centred = abs(ball.z_min + ball.z_max) < 0.1 * ball.width
    return is_centred and ball.width < _NARROWEST_ZONE * 2 * ball.radius and ball.width < 1.05 * socket.width


def _are_washers(model: Model, ball: Sphere, socket: Sphere) -> bool:
    """The spherical washers under a nut are flatter and narrower than any thrust bearing of their bore."""
    rings = [band for band in model.profile(socket.axis) if band.solid in ball.solids | socket.solids]
    (low, high), outside = _extent(rings), 2 * max(band.r_max for band in rings)
    bore = 2 * _bore(model, ball)[0].surface.radius
    return outside < ball.radius * 1.5 and bore < 70 and outside < 2.1 * bore and high - low < 0.26 * outside


def _describe(model: Model, joint: Joint) -> Recognition:
    draft = Draft(complete=True)
    ball, socket = joint.ball, joint.socket
    spheres = [sphere for sphere in (socket, ball) if sphere is not None]
    if ball is not None:
        bore = _bore(model, ball)
        if bore:
            draft.put("bore_diameter", 2 * bore[0].surface.radius, faces_of(bore))
        low, high = _extent(_ring(model, ball))
        draft.also[_INNER_RING_WIDTH] = tidy(high - low)
    else:
        draft.notes.append(_NO_INNER_RING)
    if socket is None:
        _measure_fused(draft, model, spheres[0])
    elif socket.coverage > 330:
        _measure_socket(draft, model, socket, ball)
    else:
        draft.notes.append(_OPEN_RING.format(coverage=socket.coverage))
    if draft.inputs.get("bearing_type", "radial") == "radial":
        diameter = 2 * min(sphere.radius for sphere in spheres)
        draft.put("sphere_diameter", diameter, faces_of(*(sphere.bands for sphere in spheres)))
    outer = spheres[0]
    outsides = [b for b in _ring(model, outer) if b.kind == "cylinder" and b.convex and b.is_full]
    if outsides and max(band.r_max for band in outsides) > min(b.r_max for b in outer.bands):
        draft.also[_OUTSIDE_DIAMETER] = tidy(2 * max(band.r_max for band in outsides))
    if eye := rod_end_eye(model, outer.axis, outer.radius):
        draft.put("rod_end", True, faces_of(eye))
    return draft.finish(CHECK, outer.axis.as_tuples())


def _measure_socket(draft: Draft, model: Model, socket: Sphere, ball: Sphere | None) -> None:
    ring, faces = _ring(model, socket), faces_of(socket.bands)
    low, high = _extent(ring)
    radial = low + 0.01 * socket.radius < 0 < high - 0.01 * socket.radius
    start, end = _contact(socket, ball, radial)
    if radial:
        bearing_type = "radial"
    else:
        latitudes = [math.asin(min(1.0, abs(z) / socket.radius)) for z in _extent(socket.bands)]
        bearing_type = "thrust" if sum(latitudes) > math.pi / 2 else "angular_contact"
        edges = sorted(2 * math.sqrt(max(0.0, socket.radius**2 - z**2)) for z in (start, end))
        draft.put("smallest_contact_diameter", edges[0], faces)
        draft.put("largest_contact_diameter", edges[1], faces)
    draft.put("bearing_type", bearing_type, faces)
    limited = end - start < socket.width - 0.01
    if limited and not radial:
        draft.notes.append(_PART_COVERED)
    if bearing_type == "thrust":
        return
    width = high - low
    if limited or end - start < _LEAST_SLIDING_WIDTH * width or width >= 2 * socket.radius:
        draft.notes.append(_NARROW_CONTACT.format(contact=end - start, width=width))
        draft.put("outer_ring_width", end - start, faces)
    else:
        ends = [b for b in ring if b.kind == "plane" and min(b.z_min - low, high - b.z_max) < 1e-3]
        draft.put("outer_ring_width", width, faces_of(ends) or faces)


def _contact(socket: Sphere, ball: Sphere | None, radial: bool) -> tuple[float, float]:
    """The range of z over which the socket is covered, with the rings aligned."""
    if ball is None:
        return socket.z_min, socket.z_max
    sense = math.copysign(1, socket.axis.direction.dot(ball.axis.direction))
    low, high = sorted((sense * ball.z_min, sense * ball.z_max))
    start, end = max(low, socket.z_min), min(high, socket.z_max)
    if not radial and end - start >= _LEAST_COVERED * socket.width:
        return socket.z_min, socket.z_max
    return start, max(start, end)


def _measure_fused(draft: Draft, model: Model, ball: Sphere) -> None:
    sides = _fused_faces(model, ball)
    if sides:
        ((start, end),) = ball.gaps
        draft.put("bearing_type", "radial", faces_of(ball.bands))
        draft.put("outer_ring_width", end - start, faces_of(sides))
        draft.notes.append(_FUSED)


def _fused_faces(model: Model, ball: Sphere) -> list[Band]:
    """The side faces of an outer ring that hides the middle of the ball; else nothing."""
    if len(ball.gaps) != 1:
        return []
    ((start, end),) = ball.gaps
    if abs(start + end) > 0.05 * ball.radius or end - start < 0.4 * ball.width:
        return []
    sides = [
        band for band in _ring(model, ball) if band.kind == "plane" and band.r_max > 1.05 * ball.radius > band.r_min
    ]
    return sides if {band.normal[1] for band in sides} == {-1, 1} else []


def _ring(model: Model, sphere: Sphere) -> list[Band]:
    """The profile of the sphere's solids, without the flats of a shank or a foot."""
    solids = sphere.solids
    return [b for b in model.profile(sphere.axis) if b.solid in solids and b.coverage > 100]


def _bore(model: Model, ball: Sphere) -> list[Band]:
    """The bands of a bore that goes right through the inner ring."""
    ring = _ring(model, ball)
    least = min((band.r_min for band in ring), default=0.0)
    return [band for band in ring if band.kind == "cylinder" and not band.convex and band.r_min < least + 0.01]


def _extent(bands: list[Band]) -> tuple[float, float]:
    lows, highs = [band.z_min for band in bands], [band.z_max for band in bands]
    return min(lows, default=0.0), max(highs, default=0.0)


RECOGNISERS = (Recogniser(CHECK, 20, recognise_spherical_bearing),)
