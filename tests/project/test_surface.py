"""A macro that works today works in every later release."""

import gostbench
import surface
from command import gostbench as run
from documents import BooleanBearing


def test_each_pinned_name_is_kept_and_each_new_one_is_pinned():
    pinned, current = surface.pinned_lines(), surface.current_lines()
    assert sorted(pinned - current) == [], "this breaks users' macros or documents"
    assert sorted(current - pinned) == [], "if these are meant to be public for good, run scripts/pin-surface"


def test_what_the_functions_return(doc):
    result = gostbench.calculate("spherical_plain", designation="GE60ES", static_load=1)
    promised = [
        (result, "check status passed utilisation inputs sources values criteria warnings case cases size"),
        (result.criteria["static_capacity"], "passed value limit utilisation clause case"),
        (gostbench.recognise(BooleanBearing(doc).part), "check inputs notes"),
        (gostbench.RecognitionError(""), "reason"),
    ]
    assert [name for item, names in promised for name in names.split() if not hasattr(item, name)] == []


def test_exit_codes_and_the_keys_of_a_record():
    keys = "file label check case status passed utilisation inputs values criteria warnings message"
    outcomes = {"static_load=1": 0, "bore_diameter=60": 0, "static_load=1e9": 1, "rod_end=true": 1, "static_load=-1": 2}
    runs = {word: run("calc", "spherical_plain", "designation=GE60ES", word, "--json") for word in outcomes}
    assert {word: done.code for word, done in runs.items()} == outcomes
    assert all(done.records[0].keys() >= set(keys.split()) for done in runs.values())
