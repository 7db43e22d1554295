"""Runs the `gostbench` command in a process of its own."""

import json
import os
import subprocess
import sys
from typing import NamedTuple

from fresh_process import CHECKOUT


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def records(self):
        return json.loads(self.out, parse_constant=_not_json)


def command_line(*arguments, python=sys.executable):
    return [python, "-m", "gostbench", *map(str, arguments)]


def environment(**settings):
    return {**os.environ, "PYTHONPATH": str(CHECKOUT), **{name: str(value) for name, value in settings.items()}}


def gostbench(*arguments, cwd=None, python=sys.executable, **settings):
    """No run may end in a traceback, or in a fault of ours."""
    line = command_line(*arguments, python=python)
    done = subprocess.run(line, cwd=cwd, env=environment(**settings), capture_output=True, timeout=600)
    run = Run(done.returncode, done.stdout.decode("utf-8"), done.stderr.decode("utf-8"))
    assert "Traceback" not in run.err and "fault in gostbench" not in run.err + run.out, run.err
    return run


def _not_json(constant):
    raise AssertionError(f"{constant} is not JSON")
