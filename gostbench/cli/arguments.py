"""The command line, and its help. `argparse` would answer in English only."""

from __future__ import annotations

import getopt
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..calc.errors import InputError
from ..calc.reading import nearest_name
from ..calc.text import LANGUAGES, Text
from .console import legible

HELP = Text(
    """\
Checks bearings, bushings and flanges by GOST standards.

  gostbench check FILE...  [name=value ...] [--cases TABLE] [--json] [--report OUT] [--save] [--jobs N]
  gostbench calc CHECK     [name=value ...] [--cases TABLE] [--json] [--report OUT]
  gostbench list [CHECK]   [--json]

  check   recomputes the checks of FCStd files; where there are none, and in STEP, IGES and BREP, recognises the parts
  calc    calculates from typed inputs, without FreeCAD
  list    names the checks, or the inputs, results and criteria of one

  name=value      an input, with or without a unit: "radial_load=5 kN"; check=CHECK forces the kind of check
  --cases TABLE   load cases from a CSV or XLSX file: a row for each case, a column for each input
  --json          prints a record for each check and load case
  --report OUT    writes the calculation as .html, .pdf or .docx
  --save          saves checks and inputs into the FCStd file, or into a new one beside a STEP, IGES or BREP file
  --jobs N        works on N files at a time
  --language ru   en or ru
  --help, --version

Exit code: 0 pass or rated, 1 fail or outside the method, 2 error or nothing to check.""",
    """\
Расчёт подшипников, втулок и фланцев по ГОСТ.

  gostbench check ФАЙЛ...  [имя=значение ...] [--cases ТАБЛИЦА] [--json] [--report ОТЧЁТ] [--save] [--jobs N]
  gostbench calc РАСЧЁТ    [имя=значение ...] [--cases ТАБЛИЦА] [--json] [--report ОТЧЁТ]
  gostbench list [РАСЧЁТ]  [--json]

  check   обновляет расчёты в файлах FCStd; если их нет, а также в STEP, IGES и BREP — распознаёт детали
  calc    считает по введённым данным, без FreeCAD
  list    перечисляет расчёты либо параметры, результаты и условия одного из них

  имя=значение      параметр, с единицей или без: "radial_load=5 кН"; check=РАСЧЁТ задаёт вид расчёта
  --cases ТАБЛИЦА   расчётные случаи из файла CSV или XLSX: строка — случай, столбец — параметр
  --json            выводит по записи на каждый расчёт и расчётный случай
  --report ОТЧЁТ    записывает расчёт в .html, .pdf или .docx
  --save            сохраняет расчёты и данные в файл FCStd либо в новый файл рядом с файлом STEP, IGES или BREP
  --jobs N          обрабатывает N файлов одновременно
  --language ru     en или ru
  --help, --version

Код возврата: 0 — проходит или только рассчитано, 1 — не проходит или вне области применения,
2 — ошибка или проверять нечего.""",
)

_COMMON = ("json", "language", "help", "version")
_OPTIONS = {
    "check": (*_COMMON, "cases", "report", "save", "jobs"),
    "calc": (*_COMMON, "cases", "report"),
    "list": _COMMON,
}
_WITH_VALUE = ("cases", "report", "jobs", "language")

_NO_COMMAND = Text("Give a command: check, calc or list.", "Укажите команду: check, calc или list.")
_UNKNOWN_COMMAND = Text(
    "There is no command “{0}”.{1} The commands are check, calc and list.",
    "Команды «{0}» нет.{1} Есть команды check, calc и list.",
)
_UNKNOWN_OPTION = Text("There is no option {0}.{1}", "Ключа {0} нет.{1}")
_NEEDS_VALUE = Text("{0} needs a value.", "{0}: не указано значение.")
_TAKES_NO_VALUE = Text("{0} takes no value.", "{0}: значение не нужно.")
_FOREIGN_OPTION = Text("“{0}” has no option --{1}.", "У команды «{0}» нет ключа --{1}.")
_TWICE = Text("{0} is given twice.", "{0}: задано дважды.")
_JOBS = Text("--jobs {0}: must be a whole number, at least 1.", "--jobs {0}: нужно целое число не меньше 1.")
_LANGUAGE = Text("--language {0}: must be en or ru.", "--language {0}: допустимы значения en и ru.")
_STRAY = Text(
    '“{0}” is not of the form name=value. A value with a space needs quotes: "radial_load=5 kN".',
    '«{0}» не имеет вида имя=значение. Значение с пробелом нужно взять в кавычки: "radial_load=5 кН".',
)
_NEEDS = {
    "check": Text("“check” needs a file.", "Команде «check» нужен файл."),
    "calc": Text(
        "“calc” needs the name of a check; “gostbench list” shows them.",
        "Команде «calc» нужно имя расчёта; их покажет «gostbench list».",
    ),
}
_ONE_CHECK = Text("“list” takes the name of one check at most.", "Команда «list» принимает только имя одного расчёта.")


@dataclass
class Arguments:
    command: str  # also "help" or "version"
    subjects: list[str] = field(default_factory=list)  # files, or a check's name
    typed: dict[str, str] = field(default_factory=dict)
    cases: str | None = None
    report: str | None = None
    json: bool = False
    save: bool = False
    jobs: int = 1


def language_of(words: Sequence[str]) -> str:
    """Read before all else, so that a mistake is explained in it."""
    match = re.search(r"(?:^|\0)--language[=\0](\w+)", "\0".join(words))
    return match[1] if match and match[1] in LANGUAGES else "en"


def parse(words: Sequence[str]) -> Arguments:
    """Raises InputError."""
    options, rest = _split(words)
    for command in ("help", "version"):
        if command in options or rest[:1] == [command]:
            return Arguments(command)
    if not rest:
        raise InputError(_NO_COMMAND)
    command, *rest = rest
    if command not in _OPTIONS:
        raise InputError(_UNKNOWN_COMMAND.format(legible(command), nearest_name(command, _OPTIONS)))
    for option in options:
        if option not in _OPTIONS[command]:
            raise InputError(_FOREIGN_OPTION.format(command, option))
    if options.get("language", "en") not in LANGUAGES:
        raise InputError(_LANGUAGE.format(options["language"]))
    if not re.fullmatch("0*[1-9][0-9]{0,5}", jobs := options.get("jobs", "1")):
        raise InputError(_JOBS.format(jobs))
    subjects, typed = _subjects_and_inputs(command, rest)
    cases, report = options.get("cases"), options.get("report")
    return Arguments(command, subjects, typed, cases, report, "json" in options, "save" in options, int(jobs))


def _split(words: Sequence[str]) -> tuple[dict[str, str], list[str]]:
    known = _OPTIONS["check"]
    try:
        pairs, rest = getopt.gnu_getopt(list(words), "h", [name + "=" * (name in _WITH_VALUE) for name in known])
    except getopt.GetoptError as error:
        option = ("-" if len(error.opt) == 1 else "--") + error.opt
        if error.opt in known:
            raise InputError((_NEEDS_VALUE if error.opt in _WITH_VALUE else _TAKES_NO_VALUE).format(option)) from None
        nearest = nearest_name(option, [f"--{name}" for name in known])
        raise InputError(_UNKNOWN_OPTION.format(legible(option), nearest)) from None
    options: dict[str, str] = {}
    for option, value in pairs:
        name = "help" if option == "-h" else option[2:]
        if name in _WITH_VALUE and name in options:
            raise InputError(_TWICE.format(option))
        if name in _WITH_VALUE and (not value or value.startswith("--")):
            raise InputError(_NEEDS_VALUE.format(option))
        options[name] = value
    return options, rest


def _subjects_and_inputs(command: str, words: Sequence[str]) -> tuple[list[str], dict[str, str]]:
    subjects: list[str] = []
    typed: dict[str, str] = {}
    for word in words:
        is_file = command == "check" and os.path.exists(word)
        if not is_file and (match := re.fullmatch(r"([\w -]+)=(.*)", legible(word), re.DOTALL)):
            name = match[1].strip()
            if name in typed:
                raise InputError(_TWICE.format(name))
            # An unset shell variable must not turn a load into no load.
            if not match[2].strip():
                raise InputError(_NEEDS_VALUE.format(name))
            typed[name] = match[2]
        elif (command == "calc" and subjects) or (typed and not is_file and not os.path.splitext(word)[1]):
            raise InputError(_STRAY.format(legible(word)))
        else:
            subjects.append(word)
    if command == "list" and (typed or len(subjects) > 1):
        raise InputError(_ONE_CHECK)
    if command in _NEEDS and not subjects:
        raise InputError(_NEEDS[command])
    return subjects, typed
