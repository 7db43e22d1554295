"""What both joints share: the fits that a table or a search recommends, and the choice of the one to check."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from ...calc.tables import Certainty, Row
from ...calc.text import Text
from ...calc.worksheet import Worksheet
from ..iso_fit.limits import Fit, fit_at
from ..iso_fit.search import GRADE_PAIRS, fits_within
from ..iso_fit.surfaces import read_fit
from .bushing import Bushing, row_sizes, rows_for, tabulated_sizes

# The span of Tables 2 and 3.
SEARCHED_GRADES = GRADE_PAIRS[GRADE_PAIRS.index((10, 10)) : GRADE_PAIRS.index((7, 6)) + 1]

_NOT_GIVEN = Text(
    "{name} is not given: the verdict is on the recommended {fit}, and holds only for parts made to it.",
    "Посадка {name} не задана: заключение относится к рекомендуемой {fit} и верно только для деталей, "
    "выполненных по ней.",
)
_NONE_FOUND = Text(
    "No fit of ISO 286 in grades 6 to 10 lies within the allowed range. {remedy}",
    "В допускаемый диапазон не укладывается ни одна посадка ISO 286 квалитетов 6–10. {remedy}",
)
_PRINTED_OTHERWISE = Text(
    "{table} prints {least} to {greatest} µm for {fit}; the limits here are those of ISO 286, which governs a drawing.",
    "{table} даёт для {fit} {least}–{greatest} мкм; здесь пределы рассчитаны по ISO 286, как их и прочтут на чертеже.",
)
_RESTORED = Text(
    "{table}: the designation {fit} is restored from a damaged copy of the standard.",
    "{table}: обозначение {fit} восстановлено по повреждённой копии стандарта.",
)
_SEARCHED = Text("found by a search of ISO 286, beyond the standard", "подобрана по ISO 286, сверх стандарта")
_SPAN = Text("{sizes}: the span of its fits by ISO 286", "{sizes}: общие пределы посадок строки по ISO 286")


class Joint(NamedTuple):
    """`quantity` is what the joint is judged by: interference or clearance."""

    name: str
    quantity: str
    size_name: str
    table: Text
    remedy: Text  # where no fit is found

    def limits(self, fit: Fit) -> tuple[float, float]:
        if self.quantity == "clearance":
            return fit.min_clearance, fit.max_clearance
        return -fit.max_clearance, -fit.min_clearance

    def fits_within(self, size: float, least: float, greatest: float) -> Iterator[Fit]:
        """Best first."""
        clearances = (least, greatest) if self.quantity == "clearance" else (-greatest, -least)
        return fits_within(size, *clearances, "any", SEARCHED_GRADES)

    def rows(self, sheet: Worksheet, bushing: Bushing, prefer_annex: bool = False) -> Sequence[Row]:
        """The table's fits, or none where Annex E is to be used."""
        name = f"{self.quantity}_basis"
        basis, rows = sheet.need(name), rows_for(f"{self.name}_fits", bushing)
        if basis == "table" and not rows:
            reason = Text(
                "the tables do not hold this size; choose auto or annex. For this grade they hold {sizes}",
                "этого размера в таблицах нет; выберите auto или annex. Для этой марки в них есть {sizes}",
            )
            sheet.refuse(name, reason.format(sizes=tabulated_sizes(bushing)))
        return () if basis == "annex" or (basis == "auto" and prefer_annex) else rows

    def from_table(self, sheet: Worksheet, size: float, rows: Sequence[Row]) -> Sequence[Fit]:
        """Records the allowed range and the recommended fits."""
        fits = [fit_at(size, row["fit"]) for row in rows]
        least, greatest = zip(*map(self.limits, fits), strict=True)
        where = _SPAN.format(sizes=row_sizes(rows[0]))
        sheet.state(f"{self.quantity}_source", "table")
        for end, value in (("min", min(least)), ("max", max(greatest))):
            sheet.look_up(f"allowed_{end}_{self.quantity}_um", value, self.table, where, Certainty.REPAIRED)
        sheet.state(f"recommended_{self.name}_fits", ", ".join(row["fit"] for row in rows), self.table)
        return fits

    def by_search(self, sheet: Worksheet, size: float, least: float, greatest: float) -> Sequence[Fit]:
        """Records the one recommended fit, or that there is none."""
        fits = _best_fit(self, size, least, greatest)
        sheet.state(f"recommended_{self.name}_fits", fits[0].designation if fits else "", _SEARCHED)
        if not sheet.is_given(f"{self.name}_fit"):
            sheet.require_that(f"{self.name}_fit_exists", bool(fits), _NONE_FOUND.format(remedy=self.remedy))
        return fits

    def checked_fit(self, sheet: Worksheet, recommended: Fit | None, rows: Sequence[Row]) -> Fit | None:
        name = f"{self.name}_fit"
        fit = read_fit(sheet, name, self.size_name) if sheet.is_given(name) else recommended
        if fit is None:
            return None
        sheet.state(f"checked_{name}", fit.designation)
        if not sheet.is_given(name):
            sheet.warn(_NOT_GIVEN.format(name=name, fit=fit.designation))
        for row in rows:
            if row["fit"] == fit.designation:
                self._tell_errata(sheet, fit, row)
        return fit

    def judge(self, sheet: Worksheet, least: float, greatest: float) -> None:
        for end, word, value in (("min", "small", least), ("max", "large", greatest)):
            allowed = sheet.values.get(f"allowed_{end}_{self.quantity}_um")
            if allowed is not None:
                sheet.require(f"{self.quantity}_not_too_{word}", value, allowed)

    def _tell_errata(self, sheet: Worksheet, fit: Fit, row: Row) -> None:
        least, greatest = float(row["printed_min_um"]), float(row["printed_max_um"])
        if row["status"] == "reconstructed":
            sheet.warn(_RESTORED.format(table=self.table, fit=row["fit"]))
        if (least, greatest) != self.limits(fit):
            sheet.warn(_PRINTED_OTHERWISE.format(table=self.table, fit=row["fit"], least=least, greatest=greatest))


@lru_cache(maxsize=256)
def _best_fit(joint: Joint, size: float, least: float, greatest: float) -> tuple[Fit, ...]:
    return tuple(islice(joint.fits_within(size, least, greatest), 1))
