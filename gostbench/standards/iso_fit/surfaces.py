"""A toleranced surface on a worksheet: its results and their steps. Other checks declare theirs with it too."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...calc.declarations import Output
from ...calc.errors import InputError
from ...calc.formulas import Formula, formula
from ...calc.tables import Certainty
from ...calc.text import Text, format_number, join
from ...calc.worksheet import Worksheet
from . import formulas
from .designation import Designation, parse_designation
from .limits import Cell, Fit, Zone, fit_at, without_noise

_TOLERANCES = Text("ISO 286-1, standard tolerances", "ISO 286-1, допуски")
_DEVIATIONS = Text("ISO 286-1, fundamental deviations", "ISO 286-1, основные отклонения")
_DELTA = Text("ISO 286-1, values of Δ", "ISO 286-1, значения Δ")
_ROW = Text("{name}, over {over} up to {up_to} mm", "{name}, свыше {over} до {up_to} мм")


class Surface:
    """Its results are named `<name>_upper_deviation_um` and so on. `owner` completes "Upper deviation …".

    Without a `clause` they cite the definitions of GOST R 55944.
    """

    def __init__(self, name: str, title: Text, owner: Text, *, is_hole: bool, nominal: str, clause: str = "") -> None:
        self.name = name
        self.title = title
        self.is_hole = is_hole
        upper, lower, size = ("ES", "EI", "D") if is_hole else ("es", "ei", "d")
        self._max_size = formula("max_size", symbols={"D": nominal, "deviation": upper})(formulas.limit_size)
        self._min_size = formula("min_size", symbols={"D": nominal, "deviation": lower})(formulas.limit_size)

        def output(suffix: str, caption: Text, symbol: str, unit: str, term: str, public: bool = True) -> Output:
            caption = join(" ", [caption, owner])
            return Output(f"{name}_{suffix}", caption, symbol, unit, clause or term, public=public, group=title)

        self.outputs = (
            output("grade_um", Text("Standard tolerance", "Допуск по квалитету"), "IT", "um", "3.15", False),
            output("tabulated_um", Text("Tabulated deviation", "Табличное отклонение"), "ES_0", "um", "3.10", False),
            output("delta_um", Text("Correction", "Поправка к отклонению"), "Δ", "um", "3.10", False),
            output("upper_deviation_um", Text("Upper deviation", "Верхнее отклонение"), upper, "um", "3.10"),
            output("lower_deviation_um", Text("Lower deviation", "Нижнее отклонение"), lower, "um", "3.11"),
            output("max_size", Text("Greatest size", "Наибольший размер"), f"{size}_max", "mm", "3.4"),
            output("min_size", Text("Least size", "Наименьший размер"), f"{size}_min", "mm", "3.5"),
        )

    def section(self, sheet: Worksheet, size: float, zone: Zone | None = None) -> Worksheet:
        """Headed by the callout, such as `35 H7`."""
        callout = Text("{title}: {size} {name}", "{title}: {size} {name}")
        title = callout.format(title=self.title, size=size, name=str(zone.tolerance_class)) if zone else self.title
        return sheet.section(title, prefix=f"{self.name}_")

    def record(self, sheet: Worksheet, size: float, zone: Zone) -> Worksheet:
        """The steps from the tables to the limit sizes; returns their section."""
        section = self.section(sheet, size, zone)
        _record_deviations(section, zone)
        self.record_sizes(section, size, zone.upper, zone.lower)
        return section

    def record_sizes(self, section: Worksheet, size: float, upper: float, lower: float) -> None:
        section.compute(self._max_size, size, upper)
        section.compute(self._min_size, size, lower)


@contextmanager
def blaming(sheet: Worksheet, name: str) -> Iterator[None]:
    """Turns the bare reason of a designation's InputError into a refusal of the input `name`."""
    try:
        yield
    except InputError as error:
        if error.names:
            raise
        sheet.refuse(name, error.text)


def read_designation(sheet: Worksheet, name: str, size_name: str) -> Designation:
    """The text input `name`. A size in it must be that of the input `size_name`, where that has one."""
    with blaming(sheet, name):
        designation = parse_designation(sheet.need(name))
    size = sheet.get(size_name)
    if designation.size is not None and size is not None and without_noise(designation.size) != without_noise(size):
        reason = Text("its size differs from {name} = {size} mm", "размер в ней отличается от {name} = {size} мм")
        digits = Text(format_number(size, "en", 10), format_number(size, "ru", 10))
        sheet.refuse(name, reason.format(name=size_name, size=digits))
    return designation


def read_fit(sheet: Worksheet, name: str, size_name: str) -> Fit:
    """The text input `name`, with both classes, at the size of the input `size_name`."""
    designation = read_designation(sheet, name, size_name)
    with blaming(sheet, name):
        return fit_at(sheet.need(size_name), str(designation))


def _record_deviations(sheet: Worksheet, zone: Zone) -> None:
    tolerance_class = zone.tolerance_class
    letter, is_hole = tolerance_class.letter, tolerance_class.is_hole
    tolerance = _look_up(sheet, "grade_um", zone.standard_tolerance, _TOLERANCES, f"IT{tolerance_class.grade_name}")
    if zone.fundamental is None:
        rounded = 2 * zone.upper != tolerance
        sheet.compute(formulas.symmetric_upper, tolerance, rounded)
        sheet.compute(formulas.symmetric_lower, tolerance, rounded)
    elif zone.upper_is_fundamental:
        if zone.delta and zone.delta.value:
            tabulated = _look_up(sheet, "tabulated_um", zone.fundamental, _DEVIATIONS, letter)
            delta = _look_up(sheet, "delta_um", zone.delta, _DELTA, f"IT{tolerance_class.grade_name}")
            sheet.compute(formulas.upper_with_delta, tabulated, delta)
        else:
            _look_up(sheet, "upper_deviation_um", zone.fundamental, _DEVIATIONS, str(tolerance_class))
        lower: Formula[...] = formulas.hole_lower if is_hole else formulas.shaft_lower
        sheet.compute(lower, zone.upper, tolerance)
    else:
        _look_up(sheet, "lower_deviation_um", zone.fundamental, _DEVIATIONS, str(tolerance_class))
        upper: Formula[...] = formulas.hole_upper if is_hole else formulas.shaft_upper
        sheet.compute(upper, zone.lower, tolerance)


def _look_up(sheet: Worksheet, result: str, cell: Cell, table: Text, name: str) -> float:
    row = _ROW.format(name=name, over=cell.over, up_to=cell.up_to)
    return sheet.look_up(result, cell.value, table, row, Certainty.SECONDARY)
