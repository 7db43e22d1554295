"""What the user hears of a fault of ours, in place of a traceback."""

from __future__ import annotations

import traceback
from pathlib import Path

from ..calc.text import Text

_FAULT = Text(
    "Stopped by a fault in gostbench ({kind}: {cause}; {file}, line {line}).",
    "Работа прервана из-за ошибки в gostbench ({kind}: {cause}; {file}, строка {line}).",
)
_NO_MEMORY = Text("There is not enough memory.", "Недостаточно памяти.")
_NO_NUMPY = Text(
    "gostbench needs numpy. Install it: “python3 -m pip install numpy”.",
    "Для gostbench нужен numpy. Установите его: «python3 -m pip install numpy».",
)


def fault_text(error: Exception) -> Text:
    if isinstance(error, MemoryError):
        return _NO_MEMORY
    if isinstance(error, ModuleNotFoundError) and error.name == "numpy":
        return _NO_NUMPY
    frame = traceback.extract_tb(error.__traceback__)[-1]
    file = "/".join(Path(frame.filename).parts[-2:])
    return _FAULT.format(kind=type(error).__name__, cause=str(error), file=file, line=frame.lineno)
