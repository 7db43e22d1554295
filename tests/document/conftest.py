import pytest

import gostbench
from documents import BooleanBearing


@pytest.fixture
def bearing(doc):
    return BooleanBearing(doc)


@pytest.fixture
def check(bearing):
    """It passes, with 1000 of 1224 kN, and fails once the ring is under 29.4 mm wide."""
    return gostbench.add_check(bearing.part, static_load="1000 kN")
