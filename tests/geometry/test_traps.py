"""Parts that only look like a bearing are refused: a wrong kind is worse than none."""

import pytest

from gostbench.calc.errors import RecognitionError
from gostbench.geometry.recognise import recognise_shape
from shapes import as_nurbs, moved, together
from trap_models import TRAPS

AS_NURBS = ["lantern_pinion", "linear_bushing_without_balls", "spherical_washers", "swivel_nozzle", "wheel_with_a_web"]
CASES = [(name, way) for name in TRAPS for way in (together, moved)] + [(name, as_nurbs) for name in AS_NURBS]


@pytest.mark.parametrize(("name", "disguise"), CASES)
def test_is_refused(name, disguise):
    with pytest.raises(RecognitionError) as refusal:
        recognise_shape(disguise(TRAPS[name]()))
    assert refusal.value.reason == "not_an_element"
    assert "damaged" not in str(refusal.value)
