"""The film pressure round the bore, and the operating point on the bearing's characteristic."""

from __future__ import annotations

from ...calc.figures import Axis, Chart, Curve, Level, Marker, Tone
from ...calc.result import Result
from ...calc.text import Text
from .bearing import curve_by
from .field import PRESSURE, surface_field
from .formulas import limit_eccentricity
from .inputs import METHODS

_ECCENTRICITIES = (0.05, 0.075, *(step / 20 for step in range(2, 19)), 0.925, 0.95, 0.975)


def charts(result: Result) -> list[Chart]:
    return [_pressure(result), _operating_point(result)]


def _pressure(result: Result) -> Chart:
    field = surface_field(result)
    points = list(zip(field.angles.tolist(), field.peak_section.tolist(), strict=True))
    peak = max(points, key=lambda point: point[1])
    half_arc = result.inputs["bearing_arc"] / 2
    return Chart(
        Text(
            "Film pressure in the section that holds its peak, by the Reynolds equation (not in the standard)",
            "Давление в смазочном слое в сечении с его максимумом, по уравнению Рейнольдса (вне стандарта)",
        ),
        Axis(
            Text("Angle from the load line, in the sense of rotation", "Угол от линии нагрузки по вращению"),
            "deg",
            step=60 if half_arc > 90 else 30,
        ),
        Axis(Text("Pressure", "Давление"), "MPa", include=(0,)),
        [
            Curve(PRESSURE, points, filled=True),
            Level(Text("Specific load", "Удельная нагрузка"), result.values["specific_load"], "second"),
            Marker(Text("Peak, {0:.3g} MPa", "Максимум, {0:.3g} МПа").format(peak[1]), peak),
        ],
    )


def _operating_point(result: Result) -> Chart:
    values, outputs = result.values, result.declaration.outputs
    curve = curve_by(values["method_used"], result.inputs["bearing_arc"], values["width_ratio"])
    eccentricity = values["eccentricity_ratio"]
    points = [(curve.sommerfeld(each), each) for each in sorted({*_ECCENTRICITIES, eccentricity})]
    limit = limit_eccentricity(
        values["permissible_film_thickness_um"],
        values["effective_relative_clearance"],
        result.inputs["bearing_diameter"],
    )
    tone: Tone = "good" if result.criteria["film_sufficient"].passed else "bad"
    return Chart(
        Text("The operating point on the bearing's characteristic", "Рабочая точка на характеристике подшипника"),
        Axis(outputs["sommerfeld_number"].caption, logarithmic=True),
        Axis(outputs["eccentricity_ratio"].caption, include=(0, 1)),
        [
            Curve(METHODS[values["method_used"]], points),
            Level(Text("Greatest permissible", "Наибольший допустимый"), max(limit, 0.0)),
            Marker(Text("Operating point", "Рабочая точка"), (values["sommerfeld_number"], eccentricity), tone),
        ],
    )
