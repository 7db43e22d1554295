"""Hands our Russian texts to FreeCAD, which translates commands and menus only from a Qt catalogue.

The catalogue is written from the `Text`s themselves, so it cannot lag behind them.
"""

from __future__ import annotations

import struct
from collections.abc import Iterable, Mapping
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from ..calc.saving import replace_file
from ..calc.text import Text

_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
_HASHES, _MESSAGES = 0x42, 0x69
_END, _TRANSLATION, _SOURCE, _CONTEXT = 1, 3, 6, 7


def install_translations(contexts: Mapping[str, Iterable[Text]]) -> None:
    folder = Path(App.getUserCachePath(), "gostbench")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        replace_file(folder / "gostbench_ru.qm", _catalogue(contexts))
    except OSError as error:
        App.Console.PrintWarning(f"gostbench: the menus stay in English ({error})\n")
        return
    Gui.addLanguagePath(str(folder))
    Gui.updateLocale()


def _catalogue(contexts: Mapping[str, Iterable[Text]]) -> bytes:
    """A .qm file: the messages, and their offsets in the order of their hashes."""
    messages, offsets = b"", []
    for context, texts in contexts.items():
        for text in texts:
            offsets.append((_elf_hash(text.en.encode()), len(messages)))
            messages += _block(_TRANSLATION, text.ru.encode("utf-16-be")) + _block(_SOURCE, text.en.encode())
            messages += _block(_CONTEXT, context.encode()) + bytes([_END])
    hashes = b"".join(struct.pack(">II", *entry) for entry in sorted(offsets))
    return _MAGIC + _block(_HASHES, hashes) + _block(_MESSAGES, messages)


def _block(tag: int, content: bytes) -> bytes:
    return struct.pack(">BI", tag, len(content)) + content


def _elf_hash(data: bytes) -> int:
    value = 0
    for byte in data:
        value = ((value << 4) + byte) & 0xFFFFFFFF
        high = value & 0xF0000000
        value = (value ^ (high >> 24)) & ~high
    return value or 1
