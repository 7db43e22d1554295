"""Runs the benchmarks and prints a Markdown table: `benchmarks/run.py [TOPIC...]`. Exits 1 if a target is missed."""

from __future__ import annotations

import importlib
import os
import sys
import tempfile
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
CHECKOUT = FOLDER.parent


def main(topics: list[str]) -> int:
    from gostbench.calc.text import format_number
    from gostbench.cli.locate import load_freecad

    version = ".".join(load_freecad().Version()[:3])
    print(f"FreeCAD {version}, Python {sys.version.split()[0]}\n\n| figure | measured | target |\n|---|---|---|")
    missed = False
    for topic in topics or sorted(path.stem.removeprefix("bench_") for path in FOLDER.glob("bench_*.py")):
        for figure in importlib.import_module(f"bench_{topic}").run():
            target = "" if figure.target is None else f"under {figure.target:g} {figure.unit}"
            if figure.target is not None and not figure.value < figure.target:
                missed = True
                target += " **missed**"
            print(f"| {figure.name} | {format_number(figure.value, digits=3)} {figure.unit} | {target} |", flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.path += [str(CHECKOUT), str(CHECKOUT / "tests" / "support")]
    # More threads would add their waiting to the CPU time.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    with tempfile.TemporaryDirectory(prefix="gostbench-profile-") as profile:
        Path(profile, "Mod").mkdir()
        Path(profile, "Mod", "gostbench").symlink_to(CHECKOUT)
        os.environ["FREECAD_USER_HOME"] = profile
        sys.exit(main(sys.argv[1:]))
