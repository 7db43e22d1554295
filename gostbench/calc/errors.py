"""The errors that users see. Each carries its message in both languages."""

from __future__ import annotations

from typing import Any


class GostbenchError(Exception):
    """Base of our errors; `text` can be localised."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return str.__str__(self.text)


class InputError(GostbenchError, ValueError):
    """An input is missing or not allowed. `names` are the inputs at fault; the text names them too."""

    def __init__(self, text: str, *names: str) -> None:
        super().__init__(text)
        self.names = names


class RecognitionError(GostbenchError, ValueError):
    """A shape is none of our elements.

    `reason` is "no_rolling_elements" or "not_an_element". `inputs` holds what could still be measured,
    and `sizes` the designations of the standard sizes that match it. Where `check` is set, that check
    can still be made on the shape, given one of the inputs in `remedies`.
    """

    def __init__(
        self,
        text: str,
        reason: str = "not_an_element",
        inputs: dict[str, Any] | None = None,
        sizes: tuple[str, ...] = (),
        *,
        check: str | None = None,
        remedies: tuple[str, ...] = (),
    ) -> None:
        super().__init__(text)
        self.reason = reason
        self.inputs = inputs or {}
        self.sizes = sizes
        self.check = check
        self.remedies = remedies


class NothingMeasured(RecognitionError):
    """A shape has nothing that the forced check is measured from, so all of its inputs would have to be typed."""


class CheckError(GostbenchError):
    """A check object has no current result."""
