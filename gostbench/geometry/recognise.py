"""From a shape to the check that fits it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import Part

from ..calc.errors import NothingMeasured, RecognitionError
from ..calc.text import Text
from .model import Model
from .recognisers import all_recognisers
from .recognition import Recogniser, Recognition

_NOT_AN_ELEMENT = Text(
    "The shape is not recognised as a bearing, a bushing or a flange. Select all the parts of one "
    "element, or choose the kind of check yourself.",
    "Форма не распознана как подшипник, втулка или фланец. Выберите все детали одного элемента "
    "или укажите вид расчёта сами.",
)
_NOTHING_MEASURED = Text(
    "The shape has none of the surfaces that the check {check} is measured from.",
    "В форме нет поверхностей, по которым измеряются размеры для расчёта {check}.",
)
_NO_RECOGNISER = Text(
    "check = {check}: no such check is measured from a shape. Allowed: {allowed}.",
    "check = {check}: такой расчёт по форме не измеряется. Допустимо: {allowed}.",
)
_DAMAGED = Text(
    "The shape could not be measured and may be damaged ({cause}).",
    "Форму не удалось измерить; возможно, она повреждена ({cause}).",
)


def recognise_shape(shape: Part.Shape, check: str | None = None, picked: Sequence[int] = ()) -> Recognition:
    """Measure `shape`, or raise RecognitionError.

    Without `check` the kind must be beyond doubt. With it, whatever can be measured for that check
    is returned. `picked` are indices into `shape.Faces` that the user pointed at.
    """
    with _kernel_errors_reported():
        model = Model(shape, picked)
    return recognise_model(model, check)


def recognise_model(model: Model, check: str | None = None) -> Recognition:
    """Like `recognise_shape`, for a caller that reads the model too."""
    for recogniser in _recognisers_for(check):
        with _kernel_errors_reported():
            found = recogniser.recognise(model, check is not None)
        if found is not None:
            return found
    raise NothingMeasured(_NOTHING_MEASURED.format(check=check)) if check else RecognitionError(_NOT_AN_ELEMENT)


@contextmanager
def _kernel_errors_reported() -> Iterator[None]:
    try:
        yield
    except RecognitionError:
        raise
    except Exception as error:  # they share no narrower base
        raise damaged(error) from error


def damaged(error: Exception) -> RecognitionError:
    return RecognitionError(_DAMAGED.format(cause=f"{type(error).__name__}: {error}"))


def _recognisers_for(check: str | None) -> list[Recogniser]:
    known = all_recognisers()
    if check is None:
        return [recogniser for recogniser in known if recogniser.rank is not None]
    chosen = [recogniser for recogniser in known if recogniser.check == check]
    if not chosen:
        allowed = ", ".join(sorted({recogniser.check for recogniser in known}))
        raise NothingMeasured(_NO_RECOGNISER.format(check=check, allowed=allowed))
    return chosen
