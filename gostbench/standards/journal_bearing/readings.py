"""Records a reading of the film's characteristics, with the rows that it rests on and how sure they are."""

from __future__ import annotations

from ...calc.tables import Certainty
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from .bearing import Bearing
from .curve import Curve, FilmState

_SOLVER = Text("Reynolds equation, beyond the standard", "Уравнение Рейнольдса, вне стандарта")


def record_readings(sheet: Worksheet, bearing: Bearing, film: FilmState) -> None:
    origin = origin_of(bearing.curve, film.eccentricity)
    sheet.look_up("eccentricity_ratio", film.eccentricity, *origin)
    sheet.look_up("attitude_angle", film.attitude_angle, *origin)
    sheet.look_up("side_flow_parameter", film.side_flow, *origin)
    if not bearing.full_film:
        sheet.look_up("loaded_share", film.loaded_share, *origin)


def origin_of(curve: Curve, eccentricity: float) -> tuple[str, str, Certainty]:
    """The table, the row and the certainty of a look-up at this eccentricity."""
    rows = curve.rows_around(eccentricity)
    if not rows:
        return _SOLVER, "", Certainty.CALCULATED
    numbers = sorted({int(row["table"]) for row in rows})
    tables = Text("Tables {0}", "Таблицы {0}") if len(numbers) > 1 else Text("Table {0}", "Таблица {0}")
    low, high = (float(row["eccentricity"]) for row in rows[:2])
    if low - 1e-9 <= eccentricity <= high + 1e-9:
        place = Text("between ε = {0} and {1}", "между ε = {0} и {1}")
    else:
        place = Text("extrapolated from ε = {0} and {1}", "экстраполяция от ε = {0} и {1}")
    statuses = {row["status"] for row in rows}
    if "computed" in statuses:
        certainty = Certainty.CALCULATED
    else:
        certainty = Certainty.PRINTED if statuses == {"as printed"} else Certainty.REPAIRED
    return tables.format(", ".join(map(str, numbers))), place.format(low, high), certainty
