"""Load cases of a rolling bearing, from the CSV file to the verdict."""

import random
import tempfile
from pathlib import Path

from gostbench.calc.cases.assigning import Target, cases_for, verify_all_taken
from gostbench.calc.cases.files import read_case_file
from gostbench.calc.cases.running import run_cases
from gostbench.calc.errors import InputError
from gostbench.standards import check_names, get_check
from harness import Figure, median_ms


def run():
    check, checks = get_check("rolling_static"), [get_check(name) for name in check_names()]

    def judge(path):
        table = read_case_file(path, checks)
        verify_all_taken(table, [Target(check)])
        return run_cases(check, {"designation": "6205"}, {}, [], *cases_for(table, [Target(check)]))

    def refuse(path):
        try:
            read_case_file(path, checks)
        except InputError:
            return
        raise AssertionError("the table was not refused")

    with tempfile.TemporaryDirectory() as folder:
        few, many, too_many = (_table(Path(folder), count) for count in (1000, 10_000, 150_000))
        few_ms = median_ms(lambda: judge(few), repeats=3)
        many_ms = median_ms(lambda: judge(many), repeats=3, warm_up=False)
        yield Figure("10 000 bearing load cases from CSV", many_ms / 1000, "s", 5)
        yield Figure("Time per load case, 10 000 over 1000", many_ms / few_ms / 10, "×", 1.5)
        yield Figure("Refusing a table of 150 000 rows", median_ms(lambda: refuse(too_many), repeats=3) / 1000, "s", 1)


def _table(folder, count):
    draw = random.Random(count).uniform
    rows = (f"Случай {row};{draw(0.1, 9):.2f};{draw(0, 2000):.0f}".replace(".", ",") for row in range(count))
    path = folder / f"{count}.csv"
    path.write_text("\n".join(["Случай;Радиальная нагрузка, кН;axial_load", *rows]), encoding="cp1251")
    return path
