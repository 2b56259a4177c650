import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import ROOT, assert_suggestions_hold, checked, errors, example_of, finding, value

SOUND = example_of("key")
LOAD = {"shaft_diameter_mm": 40, "application_factor": 1, "material": "C45"}
B = {"method": "din6892_b", "load_distribution_factor": 1.2}
TEXTBOOK = {"method": "textbook", "allowable_pressure_mpa": 150, "allowable_shear_mpa": 60}


def changes(**inputs):
    report = checked("key", **inputs)
    assert_suggestions_hold("key", inputs, report)
    return [suggestion.change for suggestion in report.suggestions]


def test_the_example_passes_without_a_warning():
    assert mechnorm.check(ROOT / "examples/keys-and-pins.yaml").verdict == "pass"


def test_with_only_a_load_it_offers_the_shortest_key():
    # 25 000 N / (3 mm * 0.9 * 305 MPa) + 12 mm = 42.4 mm
    assert changes(**LOAD, torque_nm=500) == [{"length_mm": 45}]
    assert changes(**LOAD, torque_nm=500, designation="B 12x8x28")[0] == {"designation": "DIN 6885 B 12x8x32"}


def test_beyond_one_key_it_offers_two_then_stronger_parts_then_a_larger_shaft():
    two, stronger, larger = changes(**LOAD, torque_nm=1100)
    assert two == {"keys": 2, "length_mm": 63}
    assert "hub_material" in stronger
    assert larger["shaft_diameter_mm"] == 45


def test_an_unlisted_section_names_its_neighbours():
    inputs = LOAD | {"shaft_diameter_mm": 30, "designation": "A 9x7x32", "torque_nm": 100}
    assert "8x7 or 10x8" in finding(checked("key", **inputs), "key.standard_size").message
    assert changes(**inputs)[0]["designation"].startswith("DIN 6885 A 8x7x")


def test_keyway_limits_follow_the_fit():
    report = checked("key", **SOUND)  # ISO 286 at 12 mm: IT9 = 43 µm
    assert [value(report, f"{part}_lower_um") for part in ("key", "shaft_keyway", "hub_keyway")] == [-43, -43, -21.5]


def test_a_tall_key_in_a_shallow_keyway_bears_on_the_shaft():
    report = checked("key", **SOUND | {"height_mm": 20, "shaft_depth_mm": 1, "hub_depth_mm": 19.3})
    assert (value(report, "bearing_height_mm"), report.verdict) == (1, "fail")


def test_a_woodruff_key_bears_over_its_chord():
    key = mechnorm.calculate("key", key_type="woodruff", shaft_diameter_mm=16, torque_nm=30)
    assert key["pressure_mpa"] == pytest.approx(2 * 30000 / (16 * (7.5 - 5.5) * 18.57))


def test_grey_iron_counts_by_its_tensile_strength_in_method_b():
    report = checked("key", **SOUND | B | {"hub_material": "EN-GJL-250"})
    assert value(report, "hub_allowable_pressure_mpa") == 2 * 225


def test_the_shorthand_does_not_hide_a_named_part():
    report = checked("key", shaft_diameter_mm=40, length_mm=56, torque_nm=100, yield_mpa=900, hub_material="S235JR")
    assert value(report, "allowable_pressure_mpa") == 0.9 * 215


@pytest.mark.parametrize(
    "change",
    [
        {"torque_nm": None, "peak_torque_nm": 100},
        {"hub_material": None},
        {"hub_material": "EN-GJL-250"},
        {"hub_material": "EN-GJL-250", "hub_yield_mpa": 250},
        {"hub_material": "PA6"},
        {"reversing": True},
        B | {"reversing": True},
        B | {"fit_type": "sliding"},
        B | {"shaft_chamfer_mm": 5},
        {"method": "din6892_b"},
        {"method": "textbook", "allowable_shear_mpa": 60},
        {"shaft_diameter_mm": 501, "shaft_material": "EA4T", "hub_material": "EA4T"},
        {"height_mm": 12},
    ],
)
def test_what_is_not_known_does_not_pass(change):
    assert checked("key", **SOUND | change).verdict == "incomplete"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"designation": "A 12x8x50"}, "length_mm is 56 mm"),
        ({"designation": "A 12x8x56", "form": "B"}, "form is B"),
        ({"load_reversals": 1e6}, "din6892_b only"),
        (B | {"reversing": True, "load_reversals": 0}, "Correct one"),
        ({"key_type": "woodruff", "shaft_diameter_mm": 16}, "longer than the chord"),
        ({"pressure_mpa": 1}, "is a result"),
    ],
)
def test_contradictions_are_refused(change, words):
    assert words in errors(checked("key", **SOUND | change))


@settings(max_examples=30)
@given(st.sampled_from([{}, B, TEXTBOOK]), st.integers(10, 120), st.floats(0.05, 2), st.sampled_from([1, 2]))
def test_capacity_and_required_length_meet_the_limit_and_every_suggestion_passes(method, diameter, share, keys):
    inputs = LOAD | method | {"shaft_diameter_mm": diameter, "keys": keys, "length_mm": diameter}
    capacity = mechnorm.calculate("key", **inputs)["torque_capacity_nm"]
    assert mechnorm.calculate("key", **inputs, torque_nm=capacity)["required_length_mm"] == pytest.approx(diameter)
    report = checked("key", **inputs, torque_nm=share * capacity)
    assert report.utilisation == pytest.approx(share)
    assert_suggestions_hold("key", inputs | {"torque_nm": share * capacity}, report)


def test_a_missing_allowable_is_not_taken_for_a_weak_key():
    report = checked("key", **SOUND | TEXTBOOK | {"allowable_shear_mpa": None})
    assert report.verdict == "incomplete"
    assert "spline" not in " ".join(report.notes)
