"""Tells a bushing from the many other parts that have a bore: washers, pipes, nuts, pulleys, collars, hubs, gears."""

from __future__ import annotations

from collections.abc import Callable

from ....calc.text import Text
from ...axis import are_parallel
from ...bands import Band
from .openings import has_key_walls, openings_of
from .sleeve import WIDEST_SLIT, Sleeve
from .unrolled import uncovered, unroll

# All as multiples of the bore's diameter.
_SHORTEST, _LONGEST = 0.15, 4.0
_THICKEST_WALL = 0.75  # and half a millimetre, for the smallest sintered bushings
_HIGHEST_WAISTED = 0.35  # from the bore to the top of two rims; a half shell may have twice as much
_SHALLOW_WAIST = 0.1


def unlike_a_bushing(sleeve: Sleeve) -> Text | None:
    """What speaks against it, as a clause; None for a bushing."""
    return next((reason for test, reason in _TESTS if test(sleeve)), None)


def _has_no_seat(sleeve: Sleeve) -> bool:
    seat = [(band.z_min, band.z_max) for band in sleeve.seat]
    ball = sum(band.length for band in sleeve.profile if band.kind == "sphere")
    return not seat or ball > 0.15 * sleeve.length or _bare_share(sleeve, seat) > 0.55


def _is_washer(sleeve: Sleeve) -> bool:
    """Or a narrow ring of nearly square section, such as the envelope of a thin rolling bearing."""
    is_square = sleeve.length < min(1.4 * sleeve.wall, 0.7 * sleeve.diameter)
    return is_square or sleeve.wall > sleeve.length + sleeve.tolerance or sleeve.width < _SHORTEST * sleeve.diameter


def _is_pipe(sleeve: Sleeve) -> bool:
    is_vessel = sleeve.diameter > 300 and sleeve.wall < 0.04 * sleeve.diameter and sleeve.width > sleeve.radius
    is_tube = sleeve.diameter >= 40 and sleeve.wall < 0.1 * sleeve.diameter and sleeve.width > 2 * sleeve.diameter
    return is_vessel or is_tube or sleeve.width > _LONGEST * sleeve.diameter + sleeve.tolerance


def _is_pipe_fitting(sleeve: Sleeve) -> bool:
    """An end bevelled for a butt weld, or the wide, thin lip of a stub end."""
    outside = _outside(sleeve)
    lip = max(band.r_max for band in outside) - sleeve.radius - sleeve.wall
    is_stub_end = sleeve.diameter > 40 and lip > max(3.2 * sleeve.wall, 0.17 * sleeve.diameter)
    return is_stub_end or any(
        band.kind == "cone"
        and 1.2 < abs(band.slope) < 2
        and band.r_min - sleeve.radius < min(2.0, 0.5 * sleeve.wall)
        and abs(band.r_max - sleeve.radius - sleeve.wall) < 0.01
        for band in outside
    )


def _has_raceway(sleeve: Sleeve) -> bool:
    """A round groove that is far wider than one for oil."""
    grooves = (band for band in sleeve.profile if band.kind == "torus" and not band.convex and band.is_full)
    return any(abs(band.normal[0]) > 0.9 and band.length > max(0.3 * sleeve.length, sleeve.wall) for band in grooves)


def _is_massive(sleeve: Sleeve) -> bool:
    widest = max(band.r_max for band in sleeve.profile)
    return sleeve.wall > _THICKEST_WALL * sleeve.diameter + 0.5 or widest > 2.01 * (sleeve.radius + sleeve.wall)


def _is_stepped_inside(sleeve: Sleeve) -> bool:
    """Blind or counterbored; or threaded, whether the thread is drawn as a helix or as rings."""
    blind = any(band.r_min < sleeve.radius - 5 * sleeve.tolerance for band in sleeve.profile)
    lands = [(band.z_min, band.z_max) for band in sleeve.lands]
    if blind or sleeve.width < 0.6 * sleeve.length or _bare_share(sleeve, lands) > 0.65 or len(sleeve.bore.rings) > 4:
        return True
    return sum(void.area for void in sleeve.bore.voids) > 0.45 * sleeve.arc * sleeve.width


def _is_hollowed(sleeve: Sleeve) -> bool:
    """An annular recess in a face, as in a wheel or a seal."""
    inward = [band for band in sleeve.profile if band.normal[0] < -0.5 and band.r_min > sleeve.radius + 0.01]
    return any(
        hub.r_max < rim.r_min and min(hub.z_max, rim.z_max) - max(hub.z_min, rim.z_min) > 0.1 * sleeve.length
        for rim in inward
        for hub in _outside(sleeve)
    )


def _is_pulley(sleeve: Sleeve) -> bool:
    outside = _outside(sleeve)
    highest = _HIGHEST_WAISTED * sleeve.diameter * (1 if sleeve.arc == 360 and len(sleeve.solids) == 1 else 2)
    for waist in outside:
        before = max((band.r_max for band in outside if band.z_max <= waist.z_min + 0.01), default=0.0)
        behind = max((band.r_max for band in outside if band.z_min >= waist.z_max - 0.01), default=0.0)
        rim = min(before, behind)
        if rim - waist.r_min > _SHALLOW_WAIST * sleeve.diameter and rim - sleeve.radius > highest:
            return True
    return False


def _is_not_round(sleeve: Sleeve) -> bool:
    """Teeth, a hexagon, a thread, flats, a keyway or a foot. A locating lug, or one flat on a collar, may be there."""
    arc = sleeve.arc / len(sleeve.solids)
    turned = [band for band in _outside(sleeve) if band.coverage > 0.75 * arc]
    if not turned or _bare_share(sleeve, [(band.z_min, band.z_max) for band in turned]) > 0.05:
        return True
    widest = max(band.r_max for band in turned)
    corners = (vertex.Point for solid in sleeve.solids for vertex in sleeve.model.solids[solid].Vertexes)
    proud = [r for r, _ in map(sleeve.axis.locate, corners) if r > widest + 0.02]
    highest = 1.1 if arc == 360 else 1.4  # a shell may have a locating pin
    if len(proud) > 8 * len(sleeve.solids) or max(proud, default=0.0) > highest * widest:
        return True
    rings, channels, voids = unroll(sleeve.seat, sleeve.axis)
    missing = sum(void.arc for void in channels) - (360 - sleeve.arc)
    if len(rings) > 4 or len(channels) > 2 or missing > WIDEST_SLIT * len(sleeve.solids):
        return True
    long = [void for void in voids if void.width > 0.4 * sleeve.length and void.width > 1.5 * sleeve.chord(void.arc)]
    low, high = min(band.z_min for band in sleeve.seat), max(band.z_max for band in sleeve.seat)
    teeth = [
        void for void in voids if min(void.z_min - low, high - void.z_max) < 0.02 and void.width > 0.06 * (high - low)
    ]
    keyed = max(len(long), len(teeth)) > 2 * len(sleeve.solids) or any(has_key_walls(sleeve, void) for void in long)
    return keyed or sum(void.area for void in voids) > 0.3 * sleeve.arc * sleeve.length


def _is_linear_bearing(sleeve: Sleeve) -> bool:
    """Long, with a groove for a retaining ring towards each end, and no way in for oil."""
    grooves = uncovered([(band.z_min, band.z_max) for band in sleeve.seat], *sleeve.ends)
    low, high = sleeve.ends
    grooves = [(start, end) for start, end in grooves if low < start and end < high]
    if len(grooves) != 2 or sleeve.length < 1.5 * sleeve.diameter or sleeve.bore.voids or sleeve.bore.rings:
        return False
    (first, first_end), (second, second_end) = grooves
    symmetric = abs((first - low) - (high - second_end)) < 0.02 * sleeve.length
    return symmetric and first_end - first < 0.08 * sleeve.length and second - first_end > 0.4 * sleeve.length


def _has_fixing_holes(sleeve: Sleeve) -> bool:
    """Two or more along the bore, as one is for a dowel; or one for a clamping screw, which passes it by."""
    axis = sleeve.axis
    holes = [s for s in sleeve.surfaces if s.kind == "cylinder" and not s.convex and s.turns > 0.9]
    along = [hole for hole in holes if are_parallel(hole.direction, axis.direction) and not hole.is_about(axis)]
    across = [hole for hole in holes if abs(hole.direction.dot(axis.direction)) < 0.01]
    offsets = (abs((hole.origin - axis.origin).dot(hole.direction.cross(axis.direction))) for hole in across)
    return len(along) > len(sleeve.solids) or any(offset > sleeve.radius for offset in offsets)


def _drives_its_shaft(sleeve: Sleeve) -> bool:
    """A keyway, splines, dogs, the slots of a collet, or set screws."""
    openings = openings_of(sleeve)
    kinds = [each.kind for each in openings if each.kind != "notch" or each.size > 0.06 * sleeve.width]
    if "keyway" in kinds or kinds.count("channel") > 4 or kinds.count("notch") > 2 * len(sleeve.solids):
        return True
    channels = [each for each in openings if each.kind == "channel"]
    if len(channels) > 2 and (sum(each.arc for each in channels) > 90 or all(not each.depth for each in channels)):
        return True
    holes = [each for each in openings if each.kind == "hole"]
    hole = max((each.size for each in holes), default=0.0)
    are_at_ends = all(abs(each.z - sleeve.middle) > 0.2 * sleeve.width for each in holes)
    if len(holes) > 1 and are_at_ends and sleeve.wall > 0.35 * sleeve.diameter and hole > 0.25 * sleeve.diameter:
        return True  # a rigid coupling
    is_collar = sleeve.length < 2.6 * sleeve.wall and hole > 0.25 * sleeve.length
    return sleeve.arc == 360 and (is_collar or (sleeve.wall > 0.55 * sleeve.diameter and hole > 0.4 * sleeve.diameter))


def _outside(sleeve: Sleeve) -> list[Band]:
    return [band for band in sleeve.profile if band.kind != "plane" and band.normal[0] > 0]


def _bare_share(sleeve: Sleeve, spans: list[tuple[float, float]]) -> float:
    return sum(end - start for start, end in uncovered(spans, *sleeve.ends)) / sleeve.length


# The cheap tests come first, and the later ones rely on a seat.
_TESTS: tuple[tuple[Callable[[Sleeve], bool], Text], ...] = (
    (_has_no_seat, Text("it has no cylindrical seat outside", "снаружи нет цилиндрической посадочной поверхности")),
    (_is_washer, Text("it is as short as a washer", "она коротка, как шайба")),
    (_is_pipe, Text("it is as long as a pipe", "она длинна, как труба")),
    (_is_pipe_fitting, Text("it looks like a pipe fitting", "она похожа на деталь трубопровода")),
    (_has_raceway, Text("it has a raceway", "на ней есть дорожка качения")),
    (_is_massive, Text("its wall or collar is very thick", "у неё слишком толстая стенка или большой бурт")),
    (_has_fixing_holes, Text("it has fixing holes", "в ней есть крепёжные отверстия")),
    (_is_hollowed, Text("it has an annular recess in a face", "на торце есть кольцевая выточка")),
    (_is_pulley, Text("it has rims, as a pulley has", "у неё реборды, как у шкива")),
    (_is_stepped_inside, Text("its bore is blind, stepped or threaded", "отверстие глухое, ступенчатое или с резьбой")),
    (_is_linear_bearing, Text("it looks like a linear bearing", "она похожа на линейный подшипник")),
    (_is_not_round, Text("its outside has teeth, flats or a keyway", "снаружи есть зубья, лыски или шпоночный паз")),
    (
        _drives_its_shaft,
        Text("it has a keyway, splines or set screws", "в ней шпоночный паз, шлицы или стопорные винты"),
    ),
)
