import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechnorm
from support import assert_suggestions_hold, checked, errors, example_of, status

TYPE = "rolling_bearing_pair"
SOUND = example_of(TYPE)
FORCES = st.floats(100, 9000)


def test_a_companys_bearing_rule_reaches_both_bearings(tmp_path):
    pack = tmp_path / "house.yaml"
    pack.write_text("pack: house\nrules:\n  - {id: house.life, type: rolling_bearing, value: l10_h, min: 1e7}\n")
    report = mechnorm.check({"elements": [{"type": TYPE, **SOUND}]}, rules=[pack]).elements[0]
    assert [status(report, "house.life", part) for part in "ab"] == ["fail", "fail"]


@given(st.sampled_from(["30208", "7208 B", "7208 C"]), FORCES, FORCES, st.floats(0, 5000))
def test_the_shaft_is_in_balance_and_one_bearing_carries_only_its_own_force(designation, on_a, on_b, external):
    forces = {"a_radial_force_n": on_a, "b_radial_force_n": on_b, "axial_force_n": external}
    r = mechnorm.calculate(TYPE, a_designation=designation, b_designation=designation, speed_rpm=900, **forces)
    assert r["a_axial_force_n"] - r["b_axial_force_n"] == pytest.approx(external, abs=1e-6)
    spare = [r[f"{s}_axial_force_n"] - 0.5 * r[f"{s}_radial_force_n"] / r[f"{s}_y_above_e"] for s in "ab"]
    assert min(spare) == pytest.approx(0, abs=1e-4)
    assert r["system_life_h"] < min(r["a_l10_h"], r["b_l10_h"])


def test_a_peak_on_one_bearing_loads_the_other():
    results = mechnorm.calculate(TYPE, **SOUND, b_static_radial_force_n=32000)
    assert results["a_static_axial_force_n"] == pytest.approx(0.5 * 32000 / 1.6 + 1500)


def test_what_is_given_for_both_reaches_both():
    report = checked(TYPE, **SOUND | {"cleanliness": None, "contamination_factor": 0.01})
    assert [status(report, "rolling_bearing.contamination", part) for part in "ab"] == ["warn", "warn"]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"b_designation": "6206"}, "bearing B is no single-row"),
        ({"a_designation": "3207"}, "bearing A is no single-row"),
        ({"bearing_type": "angular_contact_ball"}, "Leave it out"),
        ({"a_outer_diameter_mm": 80}, "has 72 mm"),
        ({"a_axial_force_n": 0}, "is a result"),
    ],
)
def test_contradictions_are_refused(change, cause):
    assert cause in errors(checked(TYPE, **SOUND | change))


def test_a_missing_radial_force_is_not_zero():
    assert checked(TYPE, **SOUND | {"b_radial_force_n": None}).verdict == "incomplete"


@pytest.mark.parametrize(
    "change", [{"a_radial_force_n": 14000}, {"b_radial_force_n": 25000}, {"a_designation": None, "b_designation": None}]
)
def test_bearings_that_pass_are_suggested(change):
    inputs = SOUND | {"iso_vg": None, "cleanliness": None} | change
    report = checked(TYPE, **inputs)
    assert report.suggestions
    assert_suggestions_hold(TYPE, inputs, report)


def test_under_a_purely_axial_load_the_idle_bearing_only_warns():
    bearings = {"a_designation": "7208 B", "b_designation": "7208 B", "a_radial_force_n": 0, "b_radial_force_n": 0}
    duty = {"speed_rpm": 1000, "required_life_h": 10000}
    report = checked("rolling_bearing_pair", **bearings, **duty, axial_force_n=3000)
    assert [(f.part, f.rule) for f in report.findings if f.status == "warn"] == [("b", "rolling_bearing.minimum_load")]
    assert report.verdict == "warn"
    assert "smoothing_um" not in report.quantities
    assert checked("rolling_bearing_pair", **bearings, **duty, axial_force_n=30000).verdict == "fail"
    assert checked("rolling_bearing_pair", **bearings, **duty, axial_force_n=0).verdict == "incomplete"
