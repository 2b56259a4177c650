import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import assert_suggestions_hold, checked, errors, example_of, finding, status, value

TYPE = "gear_cylindrical"
SOUND = example_of(TYPE)


def test_six_inputs_are_enough():
    report = checked(
        TYPE, z1=25, z2=61, module_mm=3, face_width_mm=30, torque_nm=100, speed_rpm=1000, material="16MnCr5"
    )
    assert report.verdict == "warn" and "application_factor" in finding(report, "assumed_default").message
    assert status(report, "gear.pitting") == status(report, "gear.root_bending") == "pass"
    assert (value(report, "z_nt1"), value(report, "y_nt2")) == pytest.approx((0.85, 0.85))


def test_without_a_material_no_strength_is_assumed():
    report = checked(TYPE, **SOUND | {"material": None})
    assert report.verdict == "incomplete" and value(report, "sigma_h1_mpa") > 0
    with_limits = checked(TYPE, **SOUND | {"material": None, "sigma_hlim_mpa": 1500, "sigma_flim_mpa": 430})
    assert with_limits.verdict == "warn" and "Eh" in finding(with_limits, "assumed_default").message


@pytest.mark.parametrize(
    ("name", "group", "sigma_hlim_mpa"),
    [
        ("C45", "St", 300),
        ("C45+QT", "V", 0.925 * 135 + 360),
        ("42CrMo4", "V", 1.313 * 200 + 373),
        ("31CrMoV9", "V", 635.6),
        ("nt", "NT", 1250),
    ],
)
def test_a_grade_counts_in_its_stated_condition(name, group, sigma_hlim_mpa):
    results = mechnorm.calculate(TYPE, material=name)
    assert (results["material_group1"], results["sigma_hlim2_mpa"]) == (group, pytest.approx(sigma_hlim_mpa))


@pytest.mark.parametrize(
    "change",
    [
        {"material": "EN-GJS-400-15"},  # softer than the table
        {"material": "V"},
        {"material": "Eh", "hardness": 500},
        {"pinion_offset_mm": 20},
        {"pinion_offset_mm": 40, "bearing_span_mm": 100, "shaft_diameter_mm": 40},
        {"k_prime": 1.33},
        {"oil_temperature_c": 80},
        {"speed_rpm": 7000},
        {"addendum_coef": 0.55},
        {"root_radius_coef": 0, "x1": 1.0, "x2": 1.0, "tip_alteration": "keep_clearance"},
        {"torque_nm": None},
    ],
    ids=str,
)
def test_what_cannot_be_rated_does_not_pass(change):
    assert checked(TYPE, **SOUND | {"torque_nm": 1} | change).verdict in ("incomplete", "fail")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"z2": 12}, "Swap them"),
        ({"z2": -20}, "more teeth"),
        ({"centre_distance_mm": 100}, "cannot mesh"),
        ({"centre_distance_mm": 150}, "no tooth can have"),
        ({"da1_mm": 55}, "base circle"),
        ({"bore1_mm": 60}, "root circle"),
        ({"power_kw": 20}, "not both"),
        ({"peak_torque_nm": 50}, "below the nominal"),
        ({"material": "PA66"}, "no limits"),
        ({"s_h1": 2}, "is a result"),
    ],
    ids=str,
)
def test_impossible_input_is_refused(change, words):
    assert words in errors(checked(TYPE, **SOUND | change))


def test_a_gears_own_value_goes_before_that_of_both():
    report = checked(TYPE, **SOUND | {"material2": "42CrMo4", "k_v": 1.5})
    assert (value(report, "material_group1"), value(report, "material_group2"), value(report, "k_v")) == (
        "Eh",
        "V",
        1.5,
    )
    assert status(report, "gear.pitting") == "fail"


def test_both_shafts_carry_the_same_force_and_power():
    r = mechnorm.calculate(TYPE, **SOUND)
    assert r["force_tw_n"] * r["dw2_mm"] / 2000 == pytest.approx(r["torque2_nm"])
    assert r["torque2_nm"] * r["speed2_rpm"] * math.pi / 30000 == pytest.approx(r["power_kw"])
    assert math.hypot(r["force_tw_n"], r["force_rw_n"], r["force_a_n"]) == pytest.approx(r["force_n_n"])


@settings(max_examples=25)
@given(st.integers(18, 40), st.integers(60, 120), st.sampled_from([1, -1]), st.floats(0.1, 0.5), st.floats(0, 30))
def test_the_centre_distance_gives_back_the_shift(z1, z2, side, x1, helix):
    pair = {"z1": z1, "z2": side * z2, "module_mm": 3, "x1": x1, "helix_angle_deg": helix}
    distance = mechnorm.calculate(TYPE, **pair, x2=-0.3)["centre_distance_mm"]
    assert mechnorm.calculate(TYPE, **pair, centre_distance_mm=distance)["x2"] == pytest.approx(-0.3, abs=1e-7)


@settings(max_examples=25)
@given(st.floats(20, 800), st.floats(1.05, 3), st.sampled_from(["Eh", "V_alloy", "GG", "NT"]), st.sampled_from([0, 15]))
def test_more_torque_never_raises_a_safety(torque, times, material, helix):
    pair = SOUND | {"material": material, "helix_angle_deg": helix}
    light, heavy = (mechnorm.calculate(TYPE, **pair | {"torque_nm": t}) for t in (torque, torque * times))
    assert all(heavy[name] <= light[name] for name in ("s_h1", "s_h2", "s_f1", "s_f2"))


@pytest.mark.parametrize(
    ("change", "cure"),
    [
        ({"torque_nm": 260}, "face_width_mm"),
        ({"torque_nm": 600}, "module_mm"),
        ({"material": "C45"}, "material"),
        ({"z1": 12, "x1": 0, "helix_angle_deg": 0, "module_mm": 5, "torque_nm": 50}, "x1"),
        ({"z1": 12, "x1": 0, "helix_angle_deg": 0, "module_mm": 3}, "module_mm"),
        ({"module_mm": None, "face_width_mm": None}, "module_mm"),
        ({"z1": None, "z2": None, "x1": None, "module_mm": None, "face_width_mm": None, "wanted_ratio": 4}, "z1"),
    ],
    ids=str,
)
def test_a_failure_or_a_bare_load_gets_a_pair_that_passes(change, cure):
    report = checked(TYPE, **SOUND | change)
    assert report.verdict in ("fail", "incomplete")
    assert any(cure in suggestion.change for suggestion in report.suggestions)
    assert_suggestions_hold(TYPE, SOUND | change, report)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"material": "Eh", "accuracy_grade": 6}, 1 + 0.2 * 1.0),
        ({"material": "Eh", "accuracy_grade": 9, "k_prime": 1.33}, 1 + 1.0 * 0.2),
        ({"material": "42CrMo4", "accuracy_grade": 7, "pinion_offset_mm": 10}, 1 + 0.25 * 0.8),
        ({"material": "42CrMo4", "accuracy_grade": 7}, 1 + 0.15 * 1.3),
    ],
)
def test_the_first_face_load_factor_needs_no_teeth(given, expected):
    assert mechnorm.calculate(TYPE, **given)["first_k_hbeta"] == pytest.approx(expected)
