"""The order of the calculation, the two ends of the clearance, and the warnings on the film."""

from __future__ import annotations

from ...calc.errors import InputError
from ...calc.reading import check_range
from ...calc.result import Status
from ...calc.text import Text, join
from ...calc.verdict import criterion_sentence
from ...calc.worksheet import Worksheet
from . import formulas
from .bearing import curve_by, read_bearing
from .clearance import read_clearance
from .cooling import HOTTEST, read_cooling
from .criteria import judge, warn_of_recalled_limits
from .inputs import FEED
from .oil import read_oil
from .operation import Design, Operation, Scratch, operate
from .readings import origin_of

_LEAST_TABULATED = 0.2
_OVERSTATED = (0.925, 0.99)  # eccentricities at which a reading rests on the tables' last rows
_GREATEST_OVERSTATEMENT = 1.2

_ENDS = {"min": Text("least", "наименьшем"), "max": Text("greatest", "наибольшем")}
_REPEATED = Text("the calculation above is repeated at this clearance", "расчёт повторён при этом зазоре")
_END_FAILS = Text(
    "The bearing does not pass at its {end} clearance, {size} µm. {why}",
    "Подшипник не проходит при {end} зазоре, {size} мкм. {why}",
)
_LIGHT_LOAD = Text(
    "The eccentricity, {0:.3g}, is below the standard's tables. So lightly loaded a journal may whirl.",
    "Эксцентриситет {0:.3g} меньше табличных значений стандарта. При столь малой нагрузке возможны автоколебания вала.",
)
_TABLES_OVERSTATE = Text(
    "At an eccentricity of {eps:.3f} the standard's tables overstate the film, which is up to 13 % thinner. They give "
    "{tables:.3g} µm at a clearance of {size} µm, and the Reynolds equation gives {solved:.3g} µm{verdict}. To judge "
    "by that, set method = reynolds.",
    "При эксцентриситете {eps:.3f} таблицы стандарта завышают толщину слоя: он тоньше на величину до 13 %. При зазоре "
    "{size} мкм они дают {tables:.3g} мкм, а уравнение Рейнольдса — {solved:.3g} мкм{verdict}. Чтобы судить по нему, "
    "выберите method = reynolds.",
)
_TOO_THIN = Text(", below the permissible {0} µm", ", то есть меньше допустимых {0} мкм")
_SCOPE = Text(
    "The method presumes a steady load, a complete oil film and a rigid, aligned shaft. It does not cover starting and "
    "stopping, whirl, or dry, greased and porous bushings.",
    "Метод предполагает постоянную нагрузку, сплошной масляный слой и жёсткий вал без перекоса. Он не охватывает пуск "
    "и останов, автоколебания, а также сухие, пористые и смазываемые пластичной смазкой втулки.",
)


def calculate(sheet: Worksheet) -> None:
    sheet.need_all()
    _check_ranges(sheet)
    bearing = read_bearing(sheet.section(Text("Load and speed", "Нагрузка и скорость")))
    conditions = sheet.section(Text("Oil and cooling", "Масло и теплоотвод"))
    oil, cooling = read_oil(conditions), read_cooling(conditions)
    section = sheet.section(Text("Clearance", "Зазор"))
    clearance, ends = read_clearance(section)
    section.compute(formulas.recommended_clearance, bearing.sliding_speed)
    design = Design(bearing, oil, cooling, clearance)
    operation = operate(section, design)

    limits = sheet.section(Text("Limits", "Допустимые значения"))
    film_limit = judge(limits, design, operation)
    _minimum_speed(limits, design, operation, film_limit)
    if operation.eccentricity < _LEAST_TABULATED - 1e-4:
        sheet.warn(_LIGHT_LOAD.format(operation.eccentricity))
    _compare_with_solver(sheet, design, operation, film_limit)
    if ends:
        passes = [_passes_at_end(sheet, design._replace(clearance=end)) for end in ends]
        both = Text("Both limits of the clearance", "Оба предельных зазора")
        sheet.section(both).state("passes_at_both_limits", all(passes))
    warn_of_recalled_limits(sheet)
    sheet.note(_SCOPE)
    sheet.extras["carrying_width"] = bearing.carrying_width


def _check_ranges(sheet: Worksheet) -> None:
    """Of every given input, used or not. The sizes of feeds other than the chosen one may be anything."""
    for name, value in sheet.given.items():
        declared = sheet.check.inputs[name]
        if declared.group != FEED:
            check_range(declared, value)
        if declared.unit == "degC" and value >= HOTTEST:
            sheet.refuse(name, Text("must be below {0} °C", "должна быть ниже {0} °C").format(HOTTEST))


def _minimum_speed(sheet: Worksheet, design: Design, operation: Operation, film_limit: float) -> None:
    bearing = design.bearing
    eccentricity = sheet.compute(
        formulas.limit_eccentricity, film_limit, operation.relative_clearance, bearing.diameter
    )
    if eccentricity > 0:
        origin = origin_of(bearing.curve, eccentricity)
        sommerfeld = sheet.look_up("limit_sommerfeld", bearing.curve.sommerfeld(eccentricity), *origin)
        sheet.compute(formulas.minimum_speed, bearing.hydrodynamic_speed, operation.sommerfeld, sommerfeld)


def _compare_with_solver(sheet: Worksheet, design: Design, operation: Operation, film_limit: float) -> None:
    bearing = design.bearing
    if not bearing.curve.tables or not _OVERSTATED[0] + 1e-6 < operation.eccentricity < _OVERSTATED[1]:
        return
    solved = bearing._replace(curve=curve_by("reynolds", bearing.arc, bearing.width_ratio))
    try:
        thickness = operate(Scratch(sheet), design._replace(bearing=solved)).film_thickness
    except InputError:  # the clearance closes
        thickness = 0.0
    sheet.warn(
        _TABLES_OVERSTATE.format(
            eps=operation.eccentricity,
            tables=operation.film_thickness,
            size=1000 * design.clearance.value,
            solved=thickness,
            verdict=_TOO_THIN.format(film_limit) if thickness < film_limit else "",
        )
    )


def _passes_at_end(sheet: Worksheet, design: Design) -> bool:
    """Repeats the calculation at one limit of the clearance, and records its main figures."""
    end, size = _ENDS[design.clearance.case], 1000 * design.clearance.value
    section = sheet.section(Text("At the {0} clearance", "При {0} зазоре").format(end), publish=False)
    section.state("clearance", design.clearance.value, _REPEATED)
    trial = Scratch(sheet)
    why: str
    try:
        operation = operate(trial, design)
    except InputError as error:
        status: Status = "error"
        why = error.text
    else:
        film_limit = judge(trial, design, operation)
        section.state("sommerfeld_number", operation.sommerfeld)
        section.state("eccentricity_ratio", operation.eccentricity)
        section.state("min_film_thickness_um", operation.film_thickness)
        section.state("oil_flow", operation.oil_flow)
        section.state("bearing_temperature", operation.bearing_temperature)
        status, why = _verdict(trial)
        if film_limit <= operation.film_thickness < _GREATEST_OVERSTATEMENT * film_limit:
            _compare_with_solver(sheet, design, operation, film_limit)
    section.state("limit_status", status, why)
    if status != "pass" and _verdict(sheet)[0] == "pass":
        sheet.warn(_END_FAILS.format(end=end, size=size, why=why))
    return status == "pass"


def _verdict(sheet: Worksheet) -> tuple[Status, str]:
    accepted = sheet.need("accept_outside_scope")
    broken = [item for item in sheet.criteria.values() if not (item.passed or (accepted and item.declaration.scope))]
    if not broken:
        return "pass", ""
    outside = all(item.declaration.scope for item in broken)
    return "outside" if outside else "fail", join(" ", map(criterion_sentence, broken))
