"""The entry point: whatever happens ends in a message and an exit code."""

from __future__ import annotations

import signal
import sys
from collections.abc import Sequence

from ..calc.errors import GostbenchError
from ..calc.text import Text, join
from ..calc.version import VERSION
from .arguments import HELP, language_of, parse
from .console import Console
from .faults import fault_text

_ERROR, _INTERRUPTED = 2, 130
_SEE_HELP = Text("See “gostbench --help”.", "См. «gostbench --help --language ru».")


def main(argv: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    console = Console(language_of(words))
    # Stopped in either way, the command takes its workers with it.
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return _run(words, console)
    except KeyboardInterrupt:
        console.remark(Text("Interrupted.", "Прервано."))
        return _INTERRUPTED
    except Exception as error:
        console.remark(
            join(": ", ["gostbench", error.text if isinstance(error, GostbenchError) else fault_text(error)])
        )
        return _ERROR
    finally:
        signal.signal(signal.SIGTERM, previous)


def _run(words: Sequence[str], console: Console) -> int:
    try:
        arguments = parse(words)
    except GostbenchError as error:
        raise GostbenchError(join(" ", [error.text, _SEE_HELP])) from None
    if arguments.command in ("help", "version"):
        console.print(HELP if arguments.command == "help" else f"gostbench {VERSION}")
        return 0
    # Imported late: the help needs no numpy, and its absence needs a message.
    from .commands import COMMANDS

    return COMMANDS[arguments.command](arguments, console)
