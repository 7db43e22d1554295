"""The terminal: results on stdout, all else on stderr, in any locale."""

from __future__ import annotations

import codecs
import io
import json
import os
import re
import shutil
import sys
from functools import partial
from typing import Any

from ..calc.errors import GostbenchError
from ..calc.text import Text, localise

_INDENTED_UP_TO = 100
_UNWRITTEN = Text("The output cannot be written ({0}).", "Не удаётся записать вывод ({0}).")
# For a code page that lacks them.
_STAND_INS = {
    "“": '"', "”": '"', "«": '"', "»": '"', "−": "-", "–": "-", "—": "-", "≤": "<=", "≥": ">=", "·": "*", "µ": "u",
    "²": "2", "³": "3", "°": "deg", "\u00a0": " ",
}  # fmt: skip


class Console:
    def __init__(self, language: str) -> None:
        self.language = language
        self._progress_width = 0
        codecs.register_error("gostbench", _stand_in)
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # An ASCII locale mostly means that none was set, and Python itself then assumes UTF-8.
                is_unset = codecs.lookup(stream.encoding).name == "ascii" and "PYTHONIOENCODING" not in os.environ
                stream.reconfigure(encoding="utf-8" if is_unset else stream.encoding, errors="gostbench")

    def print(self, text: str) -> None:
        _write(self._printable(text))

    def print_json(self, data: Any) -> None:
        is_utf8 = codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8"
        dumps = partial(json.dumps, ensure_ascii=not is_utf8, allow_nan=False)
        # Indenting is several times slower, and nobody reads a long list by eye.
        is_long = isinstance(data, list) and len(data) > _INDENTED_UP_TO
        _write("[\n" + ",\n".join(map(dumps, data)) + "\n]" if is_long else dumps(data, indent=2))

    def remark(self, text: str) -> None:
        self.progress("")
        print(self._printable(text), file=sys.stderr, flush=True)

    def progress(self, text: str) -> None:
        """One line that the next replaces, on a terminal only."""
        if sys.stderr.isatty() and (text or self._progress_width):
            line = self._printable(text)[: shutil.get_terminal_size().columns - 1]
            print(f"\r{' ' * self._progress_width}\r{line}", end="", file=sys.stderr, flush=True)
            self._progress_width = len(line)

    def _printable(self, text: str) -> str:
        # A label must not steer the terminal.
        return re.sub("[\0-\x09\x0b-\x1f\x7f-\x9f]", " ", legible(localise(text, self.language)))


def legible(word: str) -> str:
    """An argument or a path as text: in an ASCII locale, Python leaves its other bytes undecoded."""
    return word.encode("utf-8", "surrogateescape").decode("utf-8", "replace")


def _write(text: str) -> None:
    try:
        print(text, flush=True)
    except OSError as error:
        # Python would try again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # A reader such as `head` may leave early; the exit code is still the verdict.
        if not isinstance(error, BrokenPipeError):
            raise GostbenchError(_UNWRITTEN.format(error.strerror)) from None


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    sign = error.object[error.start]
    return _STAND_INS.get(sign) or sign.encode("ascii", "backslashreplace").decode("ascii"), error.start + 1
