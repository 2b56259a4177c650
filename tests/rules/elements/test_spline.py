"""The spline's mean pressure check: what must not pass, what is refused, and what is suggested."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import TESTS, assert_suggestions_hold, checked, errors, finding, status, value

SOUND = {"designation": "8x32x38", "length_mm": 48, "torque_nm": 400}


def test_the_traps_of_a_design_file():
    found = {element.id: element for element in mechnorm.check(TESTS / "inputs/design-traps.yaml").elements}
    assert found["d"].verdict == "pass"
    assert value(found["d"], "pressure_mpa") == pytest.approx(33.1, abs=0.05)
    assert found["f"].verdict == "incomplete"
    assert "torque_nm" in finding(found["f"], "spline.flank_pressure").message
    assert "is a result" in errors(found["g"])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"designation": "8x36x41"}, "Nearest: 8x36x40 (light), 8x36x42 (medium)."),
        ({"designation": "8x38x32x6"}, "major diameter must be above"),
        ({"designation": None, "teeth": 8, "minor_diameter_mm": 38, "major_diameter_mm": 32}, "must lie between"),
        ({"chamfer_mm": 1.5}, "no bearing height"),
        ({"teeth": 10}, "has 8"),
        ({"profile": "involute"}, "has straight"),
        ({"module_mm": 2}, "involute profile"),
        ({"shaft_bore_mm": 32}, "no wall"),
        ({"pressure_table": "stas_1767", "reversing": True}, "medium duty only"),
        ({"designation": "D-8x32x38", "centring": "minor"}, "has major"),
        ({"designation": "33 STAS 7346"}, "Nearest: 32, 34"),
    ],
)
def test_impossible_input_is_refused(change, words):
    assert words in errors(checked("spline", **SOUND | change))


def test_a_size_of_ones_own_is_checked_and_its_sharp_tips_are_questioned():
    report = checked("spline", **SOUND | {"designation": "8x36x41", "width_mm": 7})
    assert status(report, "spline.flank_pressure") == "pass"
    assert "chamfer_mm" in finding(report, "assumed_default").message


@pytest.mark.parametrize("part", ["hub_material", "shaft_material"])
def test_a_soft_part_never_passes_on_the_limits_of_steel(part):
    soft = SOUND | {part: "EN-GJL-250"}
    assert checked("spline", **soft).verdict == "incomplete"
    assert status(checked("spline", **soft | {"length_mm": 15}), "spline.flank_pressure") == "fail"
    assert checked("spline", **soft, allowable_pressure_mpa=40).verdict == "pass"
    assert checked("spline", **SOUND | {part: "C45"}).verdict == "pass"


def test_sound_flanks_do_not_pass_a_shaft_that_would_twist_off():
    report = checked("spline", **SOUND, shaft_bore_mm=30)
    assert (status(report, "spline.flank_pressure"), report.verdict) == ("pass", "incomplete")


def test_only_the_standards_own_ranges_carry_its_name():
    assert finding(checked("spline", **SOUND), "spline.flank_pressure").source == "STAS 1767"
    assert finding(checked("spline", **SOUND, hardened=True), "spline.flank_pressure").source == "handbook table"


def test_an_overloaded_spline_gets_a_length_then_hardening_then_a_size():
    # 11.2 x 0.75 x 19 = 159.6 mm³ per mm of length, so 500 N·m need 52.2 mm at 60 MPa and 31.3 mm at 100 MPa
    report = checked("spline", designation="8x36x40", length_mm=30, torque_nm=500)
    changes = [suggestion.change for suggestion in report.suggestions]
    assert changes[:2] == [{"length_mm": 53}, {"hardened": True, "length_mm": 32}]
    assert changes[2] == {"designation": "8x36x42"}


def test_a_torque_beyond_all_sizes_is_told_why():
    assert any("the largest" in note for note in checked("spline", torque_nm=1e6).notes)


@settings(max_examples=20)
@given(
    st.sampled_from([{}, SOUND, {"designation": "DIN 5481 26x30"}, {"profile": "serration"}]),
    st.floats(1, 20000),
    st.sampled_from(["fixed", "sliding_unloaded", "sliding_loaded"]),
    st.booleans(),
)
def test_suggestions_pass_and_more_torque_never_helps(design, torque, mounting, hardened):
    inputs = design | {"torque_nm": torque, "mounting": mounting, "hardened": hardened}
    report = checked("spline", **inputs)
    assert_suggestions_hold("spline", inputs, report)
    more = checked("spline", **inputs | {"torque_nm": 1.5 * torque})
    assert (more.utilisation or 0) >= (report.utilisation or 0)


def test_own_values_must_be_teeth_that_can_exist():
    own = {"mean_diameter_mm": 30, "bearing_height_mm": 2, "length_mm": 25, "torque_nm": 200}
    assert [checked("spline", **own, teeth=teeth).verdict for teeth in (10, 200)] == ["pass", "fail"]


@pytest.mark.parametrize(("loose", "tight"), [("8x32f7x38x6f8", "8x32f7x38x6k7"), ("W40x2x18x8f", "W40x2x18x8s")])
def test_an_oversize_shaft_does_not_pass_as_sliding_without_its_hub(loose, tight):
    sliding = {"length_mm": 40, "torque_nm": 100, "mounting": "sliding_unloaded"}
    assert [checked("spline", designation=name, **sliding).verdict for name in (loose, tight)] == ["pass", "incomplete"]


def test_soft_flanks_that_slide_under_load_get_a_hardened_heavy_size():
    change = checked("spline", **SOUND | {"torque_nm": 200, "mounting": "sliding_loaded"}).suggestions[0].change
    assert change["hardened"] and mechnorm.spline(change["designation"]).series == "heavy"


def test_without_any_size_only_the_designation_is_asked_for():
    assert finding(checked("spline", torque_nm=800, length_mm=40), "spline.geometry").message == "needs designation."


def test_a_length_limit_that_no_hub_meets_is_named():
    assert any("may have 20 mm" in note for note in checked("spline", torque_nm=400, max_length_mm=20).notes)


def test_a_new_serration_is_as_long_as_a_straight_sided_hub():
    change = checked("spline", profile="serration", torque_nm=400).suggestions[0].change
    assert change["length_mm"] >= 0.8 * mechnorm.spline(change["designation"]).minor_diameter_mm


def test_the_pressure_follows_a_given_effective_area():
    given = {"effective_area_mm2_per_mm": 10, "length_mm": 40, "torque_nm": 350}
    for size in ({"mean_diameter_mm": 35}, {"designation": "8x32x38"}):
        assert mechnorm.calculate("spline", **given, **size)["pressure_mpa"] == pytest.approx(50)
