"""Spreads files over worker processes, and outlives those that crash."""

from __future__ import annotations

import os
import subprocess
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import IO, cast

from ..calc.text import Text
from .channel import receive, send
from .jobs import Job, Reply
from .locate import freecad_missing, interpreters
from .worker import READY

Progress = Callable[[int, Job, float], None]
"""Takes the number of finished files, a job under way, and the fraction of it that is done."""

# Loads this very package, and nothing else from beside it: that may be built for another Python.
_START = "\n".join(
    [
        "import importlib.util, os, sys",
        "sys.path[:] = [each for each in sys.path if each]",
        "[sys.modules.pop(each) for each in list(sys.modules) if each.partition('.')[0] == 'gostbench']",
        "spec = importlib.util.spec_from_file_location('gostbench', os.environ['GOSTBENCH_PACKAGE'])",
        "sys.modules['gostbench'] = importlib.util.module_from_spec(spec)",
        "spec.loader.exec_module(sys.modules['gostbench'])",
        "importlib.import_module('gostbench.cli.worker').serve()",
    ]
)
# The console of FreeCAD 1.1 first tries its argument as a file name, and dies of one over 255 bytes.
_BOOT = "import os; exec(os.environ['GOSTBENCH_START'])"
_CRASHED = Text(
    "FreeCAD crashed or hung on this file (exit code {0}). It may be damaged; try to open and export it again.",
    "FreeCAD аварийно завершился или завис на этом файле (код {0}). Возможно, файл повреждён; "
    "попробуйте открыть и экспортировать его заново.",
)


class _Worker:
    def __init__(self, program: str) -> None:
        package = str(Path(__file__).parents[1] / "__init__.py")
        settings = {"GOSTBENCH_START": _START, "GOSTBENCH_PACKAGE": package, "PYTHONUTF8": "1"}
        # Files are worked on side by side, so numpy's own threads would only get in each other's way.
        environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ, **settings, "LC_ALL": "C.UTF-8"}
        pipe, nowhere = subprocess.PIPE, subprocess.DEVNULL
        self.process = subprocess.Popen(
            [program, "-c", _BOOT], stdin=pipe, stdout=pipe, stderr=nowhere, env=environment
        )
        self.requests, self.replies = cast(IO[bytes], self.process.stdin), cast(IO[bytes], self.process.stdout)

    def run(self, job: Job, progress: Callable[[float], None]) -> Reply | None:
        """None if the process died."""
        with suppress(OSError):
            send(self.requests, job)
        while isinstance(message := receive(self.replies), float):
            progress(message)
        return cast(Reply | None, message)

    def stop(self) -> int:
        with suppress(OSError):
            self.requests.close()
        self.replies.close()
        return self.process.wait()


class _Pool:
    def __init__(self, progress: Progress) -> None:
        self._progress, self._lock = progress, threading.Lock()
        self._programs = interpreters()
        self._idle: list[_Worker] = []
        self._started: list[_Worker] = []
        self._done, self._closed = 0, False

    def run(self, job: Job) -> Reply:
        self._report(job, 0.0)
        with self._lock:
            worker = self._idle.pop() if self._idle else None
        worker = worker or self._start()
        reply = worker.run(job, lambda fraction: self._report(job, fraction))
        with self._lock:
            self._done += 1
            if reply is not None:
                self._idle.append(worker)
                return reply
        reply = Reply()
        reply.add_file_error(job.shown, _CRASHED.format(worker.stop()))
        return reply

    def close(self) -> None:
        """Ends at once the workers that are still busy."""
        with self._lock:
            self._closed = True
        for worker in self._started:
            if worker in self._idle:
                worker.stop()
            else:
                worker.process.kill()

    def _start(self) -> _Worker:
        cause = ""
        for program in self._programs:
            with self._lock:
                if self._closed:
                    break
                try:
                    self._started.append(worker := _Worker(program))
                except OSError:
                    continue
            if (answer := receive(worker.replies)) == READY:
                self._programs = [program]
                return worker
            code = worker.stop()
            cause = cause or answer or f"{Path(program).name}: {code}"
        raise freecad_missing(cause)

    def _report(self, job: Job, fraction: float) -> None:
        with self._lock:
            self._progress(self._done, job, fraction)


def run_jobs(jobs: Sequence[Job], processes: int, progress: Progress) -> list[Reply]:
    """In the order of `jobs`. Raises GostbenchError where FreeCAD cannot be started."""
    pool, threads = _Pool(progress), ThreadPoolExecutor(processes)
    try:
        return list(threads.map(pool.run, jobs))
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        pool.close()
        threads.shutdown()
