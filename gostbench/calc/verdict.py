"""A verdict in words."""

from __future__ import annotations

from .result import CriterionResult, Result
from .text import Text, join
from .units import quantity_text, readable

_NO_CRITERION = Text(
    "Calculated, but not checked: no load or requirement is given.",
    "Рассчитано, но не проверено: не задана нагрузка или требование.",
)
_OUTSIDE = Text(
    "Outside the limits of the method, so the numbers are indicative. {limits} "
    "Set accept_outside_scope to judge by the other criteria.",
    "Вне области применения метода, результаты ориентировочные. {limits} "
    "Чтобы судить по остальным условиям, включите accept_outside_scope.",
)
_ACCEPTED = Text(
    "Accepted by the user (accept_outside_scope), though outside the limits of the method. {limits}",
    "Принято пользователем (accept_outside_scope), хотя и вне области применения метода. {limits}",
)
_BOUNDS = {
    "<=": Text("{value}, allowed at most {limit}", "{value}, допускается не более {limit}"),
    ">=": Text("{value}, required at least {limit}", "{value}, требуется не менее {limit}"),
    ">": Text("{value}, required above {limit}", "{value}, требуется более {limit}"),
}


def verdict_message(result: Result) -> Text:
    """Why the result has its status."""
    governing = result.governing
    if result.status == "outside":
        message = scope_message(result)
    elif governing is None:
        message = _NO_CRITERION
    elif governing.passed:
        message = Text("All criteria hold. Governing: {criterion}", "Все условия выполнены. Определяющее: {criterion}")
        message = message.format(criterion=criterion_sentence(governing))
    else:
        message = Text("Not met: {criterion}", "Не выполнено: {criterion}").format(
            criterion=criterion_sentence(governing)
        )
    if result.case is None:
        return message
    return Text("Load case “{case}”. {message}", "Расчётный случай «{case}». {message}").format(
        case=result.case, message=message
    )


def scope_message(result: Result) -> Text:
    limits = join(" ", map(criterion_sentence, result.broken_limits))
    return (_ACCEPTED if result.inputs["accept_outside_scope"] else _OUTSIDE).format(limits=limits)


def criterion_sentence(criterion: CriterionResult) -> Text:
    declared = criterion.declaration
    pieces: list[str] = [declared.caption]
    if criterion.case:
        pieces += [" (", criterion.case, ")"]
    if criterion.value is not None and criterion.limit is not None:
        # A narrow miss must not read "1.5, required at least 1.5".
        digits = 4 if criterion.passed or f"{criterion.value:.4g}" != f"{criterion.limit:.4g}" else 10
        value, limit = (quantity_text(*readable(x, declared.unit), digits) for x in (criterion.value, criterion.limit))
        pieces += [": ", _BOUNDS[declared.comparison].format(value=value, limit=limit)]
    pieces.append(".")
    if criterion.reason:
        pieces += [" ", criterion.reason]
    return join("", pieces)
