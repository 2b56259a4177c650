import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import assert_suggestions_hold, checked, errors, example_of, finding, status, value

SOUND = example_of("compression_spring")


def test_an_unstated_load_type_warns_and_a_frequency_makes_it_dynamic():
    inputs = SOUND | {"load_type": None}
    assert status(checked("compression_spring", **inputs), "assumed_default") == "warn"
    assert status(checked("compression_spring", **inputs, operating_frequency_hz=5), "spring.fatigue") == "fail"


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("compression_spring", {"wire_grade": "VDSiCr", "load_type": "dynamic"}),
        ("compression_spring", {"wire_grade": "VDC", "load_type": "dynamic", "shot_peened": True}),
        ("compression_spring", {"force_max_n": None}),
        ("compression_spring", {"wire_grade": None}),
        ("torsion_spring", {"wire_grade": "DH", "load_type": "dynamic"}),
        ("torsion_spring", {"load_direction": "unwinding", "leg1_type": "radial"}),
    ],
)
def test_what_cannot_be_checked_does_not_pass(name, change):
    assert checked(name, **example_of(name) | change).verdict == "incomplete"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"free_length_mm": 20}, "coils alone"),
        ({"force_min_n": 300}, "Swap"),
        ({"wire_grade": "1.4310"}, "not tabulated"),
    ],
)
def test_an_impossible_spring_is_refused(change, words):
    assert words in errors(checked("compression_spring", **SOUND | change))


def test_a_mandrel_must_fit_the_unloaded_spring_that_the_load_opens():
    inputs = example_of("torsion_spring") | {"load_direction": "unwinding", "mandrel_diameter_mm": 21.2}
    report = checked("torsion_spring", **inputs)
    assert value(report, "loaded_inner_diameter_mm") > 21.2
    assert status(report, "spring.torsion_mandrel") == "fail"


def test_a_tight_bend_governs_the_stress_factor():
    report = checked("torsion_spring", **example_of("torsion_spring"), leg2_type="radial", leg2_bend_radius_mm=3)
    assert value(report, "stress_factor") == pytest.approx(3.07 / 2.25)


@settings(max_examples=10)
@given(st.floats(20, 2000), st.floats(10, 40), st.sampled_from(["static", "dynamic"]))
def test_a_load_and_a_rate_get_a_spring(force, travel, load_type):
    for name, inputs in (
        (
            "compression_spring",
            {"force_max_n": force, "force_min_n": force / 2, "required_rate_n_per_mm": force / travel},
        ),
        ("torsion_spring", {"moment_max_nmm": 10 * force, "required_rate_nmm_per_deg": 3 * force / travel}),
    ):
        inputs["load_type"] = load_type if name == "compression_spring" else "static"
        report = checked(name, **inputs)
        assert report.suggestions
        assert_suggestions_hold(name, inputs, report)


@settings(max_examples=15)
@given(st.floats(0, 90), st.floats(100, 180))
def test_more_preload_never_raises_the_share_of_fatigue(preload, force):
    inputs = SOUND | {"wire_grade": "DH", "load_type": "dynamic", "force_max_n": force}
    low, high = (checked("compression_spring", **inputs, force_min_n=f) for f in (preload, preload + 10))
    assert finding(high, "spring.fatigue").utilisation <= finding(low, "spring.fatigue").utilisation


def test_a_spring_is_sized_for_fatigue_from_zero_load():
    report = checked("compression_spring", force_max_n=100, load_type="dynamic", required_rate_n_per_mm=5)
    assert report.suggestions[0].change["wire_grade"] == "DH"
