"""Runs pytest in the process that has the GUI, and writes each outcome to the file that is named first."""

import faulthandler
import json
import os
import sys

import pytest


class Recorder:
    def __init__(self, path):
        self.path = path

    def pytest_runtest_logstart(self):
        # A modal dialog that no test answers would wait for ever.
        faulthandler.dump_traceback_later(int(os.environ.get("GOSTBENCH_GUI_PATIENCE", "240")), exit=True, file=2)

    def pytest_runtest_logreport(self, report):
        if report.when == "call" or not report.passed:
            text = "\n".join([report.longreprtext, *(content for _, content in report.sections)])
            with open(self.path, "a", encoding="utf-8") as file:
                print(json.dumps([report.nodeid, report.outcome, text]), file=file)


if __name__ == "__main__":
    sys.exit(int(pytest.main(["-q", "--capture=sys", "--tb=short", *sys.argv[2:]], [Recorder(sys.argv[1])])))
