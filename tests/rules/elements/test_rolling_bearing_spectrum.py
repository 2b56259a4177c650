import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechnorm
from support import assert_suggestions_hold, checked, errors, finding, status, value

TYPE = "rolling_bearing_spectrum"
COMMON = {"designation": "SKF 6208", "iso_vg": 100, "cleanliness": "grease_normal", "required_life_h": 5000}
RUN = {"time_fraction": 1, "radial_force_n": 3000, "speed_rpm": 1500}


def cycle(*steps, **inputs):
    return checked(TYPE, steps=list(steps), **COMMON | inputs)


@given(st.lists(st.tuples(st.floats(0.1, 9), st.floats(500, 9000), st.floats(200, 4000)), min_size=1, max_size=4))
def test_the_life_is_miners_sum_of_single_bearings(steps):
    shares, forces, speeds = map(list, zip(*steps, strict=True))
    whole = mechnorm.calculate(TYPE, **COMMON, time_fraction=shares, radial_force_n=forces, speed_rpm=speeds)
    singles = [mechnorm.calculate("rolling_bearing", **COMMON, radial_force_n=f, speed_rpm=n) for _, f, n in steps]
    for life in ("l10_h", "lnm_h", "judged_life_h"):
        assert whole[life] == pytest.approx(
            sum(shares) / sum(q / s[life] for q, s in zip(shares, singles, strict=True))
        )


@pytest.mark.parametrize("idle", [{"speed_rpm": 0}, {"radial_force_n": 0}])
def test_an_idle_step_adds_time_but_no_damage(idle):
    assert value(cycle(RUN, RUN | idle), "judged_life_h") == pytest.approx(2 * value(cycle(RUN), "judged_life_h"))


@pytest.mark.parametrize(
    ("step", "rule", "outcome"),
    [
        ({"radial_force_n": 20000, "speed_rpm": 0}, "static_safety", "fail"),
        ({"radial_force_n": 10000, "load_factor": 2}, "static_safety", "fail"),
        ({"speed_rpm": 11001}, "limiting_speed", "fail"),
        ({"temperature_c": 151}, "temperature", "fail"),
        ({"axial_force_n": 9501}, "axial_capacity", "fail"),
        ({"radial_force_n": 300}, "minimum_load", "warn"),
        ({"radial_force_n": 17000}, "life_validity", "warn"),
        ({"speed_rpm": 100}, "viscosity_ratio", "warn"),
    ],
)
def test_a_short_step_is_not_hidden_in_the_mean(step, rule, outcome):
    assert cycle(RUN, RUN).verdict == "pass"
    assert status(cycle(RUN, RUN | step | {"time_fraction": 1e-6}), f"rolling_bearing.{rule}") == outcome


def test_the_worst_step_is_named():
    found = finding(cycle(RUN, RUN | {"radial_force_n": 400}, RUN), "rolling_bearing.minimum_load")
    assert (found.status, found.title, found.value) == ("pass", "minimum load, item 2", 400)


@pytest.mark.parametrize("name", list(RUN))
def test_a_step_with_a_gap_is_incomplete(name):
    assert cycle(RUN, RUN | {name: None}).verdict == "incomplete"


def test_a_cycle_needs_time():
    assert "every time_fraction is 0" in errors(cycle(RUN | {"time_fraction": 0}))


@pytest.mark.parametrize("designation", ["6206", None])
def test_bearings_that_pass_are_suggested(designation):
    inputs = COMMON | {"designation": designation, "steps": [RUN, RUN | {"radial_force_n": 8000, "speed_rpm": 900}]}
    report = checked(TYPE, **inputs)
    assert report.suggestions
    assert_suggestions_hold(TYPE, inputs, report)
