import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechnorm
from support import assert_suggestions_hold, checked, errors, status, value


@pytest.mark.parametrize(
    ("type_name", "inputs", "cause"),
    [
        ("fit", {"designation": "50 H7/g6", "size_mm": 40}, "Correct one of them"),
        ("fit", {"designation": "50 H7/g6", "shaft_upper_um": 40}, "not both"),
        ("fit", {"size_mm": 50, "hole_class": "g6", "shaft_class": "H7"}, "Holes have capitals"),
        ("fit", {"designation": "50 H7/g6", "basis": "shaft"}, "not of that system"),
        ("fit", {"designation": "50 H7/g6", "min_clearance_um": 20}, "is a result"),
        ("fit", {"designation": "50 H7/g6", "hole_material": "Unobtainium"}, "not a known material"),
        ("fit", {"designation": "50 H7/g6", "hole_alpha_per_k": 23}, "out of range"),
        ("tolerance", {"designation": "50 H7/g6"}, "use the type `fit`"),
        ("tolerance", {"designation": 20e9}, "took it for a number"),
        ("tolerance", {"size_mm": 50, "upper_um": -25, "lower_um": -9}, "below the lower"),
        ("measured_size", {"designation": "50 H7", "max_mm": 51, "measured_mm": 50.5}, "cannot be given together"),
        ("tolerance_stack", {"nominals_mm": [1, 2], "directions": [1]}, "differ in length"),
        ("material", {"material": "C45+N", "condition": "QT"}, "another condition"),
    ],
)
def test_contradictions_are_input_errors(type_name, inputs, cause):
    assert cause in errors(checked(type_name, **inputs))


def test_a_named_material_brings_its_own_expansion():
    hot = {
        "designation": "50 H7/s6",
        "required_kind": "interference",
        "hole_temperature_c": 100,
        "shaft_temperature_c": 100,
    }
    assert checked("fit", **hot).verdict == "pass"
    assert status(checked("fit", **hot, hole_material="EN AW-6082"), "fit.kind") == "fail"


def test_a_range_alone_is_answered_with_fits():
    report = checked("fit", size_mm=40, required_min_clearance_um=24, required_max_clearance_um=92)
    assert (report.verdict, report.suggestions[0].change) == ("incomplete", {"hole_class": "H8", "shaft_class": "f7"})


def test_a_range_that_no_fit_meets_names_the_nearest():
    report = checked("fit", size_mm=40, required_min_clearance_um=24, required_max_clearance_um=26)
    assert not report.suggestions
    assert "selective assembly" in report.notes[0]


def test_a_bearing_ring_keeps_its_deviations_in_a_suggestion():
    inputs = {
        "size_mm": 40,
        "hole_upper_um": 0,
        "hole_lower_um": -12,
        "shaft_class": "g6",
        "required_kind": "interference",
    }
    report = checked("fit", **inputs)
    assert [suggestion.change for suggestion in report.suggestions] == [{"shaft_class": c} for c in ("k6", "m6", "n6")]
    assert_suggestions_hold("fit", inputs, report)


@pytest.mark.parametrize("missing", ["required_min_mm", "directions", "lowers_mm"])
def test_a_stack_assumes_no_limit_direction_or_tolerance(missing):
    inputs = {"nominals_mm": [9], "uppers_mm": [0.1], "lowers_mm": [0], "directions": [1], "required_min_mm": 1}
    assert checked("tolerance_stack", **inputs | {missing: None}).verdict == "incomplete"


def test_links_take_their_tolerances_from_classes():
    links = [
        {"nominal_mm": 50, "tolerance_class": "H7", "direction": 1},
        {"nominal_mm": 30, "general_class": "m", "direction": -1},
    ]
    assert value(checked("tolerance_stack", links=links), "worst_case_max_mm") == 20.225


@given(st.lists(st.tuples(st.integers(5, 90), st.integers(1, 40), st.sampled_from([1, -1])), min_size=1, max_size=6))
def test_a_stack_that_fails_gets_one_that_passes(chain):
    links = [
        {"nominal_mm": size, "upper_mm": width / 100, "lower_mm": 0, "direction": sign} for size, width, sign in chain
    ]
    results = mechnorm.calculate("tolerance_stack", links=links)
    assert results["rss_half_mm"] <= results["worst_case_half_mm"]
    inputs = {"links": links, "required_min_mm": results["mean_mm"] + 0.3, "required_max_mm": results["mean_mm"] + 0.6}
    report = checked("tolerance_stack", **inputs)
    assert (report.verdict, len(report.suggestions)) == ("fail", 1)
    assert_suggestions_hold("tolerance_stack", inputs, report)


def test_too_uncertain_a_reading_proves_nothing():
    report = checked("measured_size", designation="50 H7", measured_mm=50.0125, expanded_uncertainty_um=13)
    assert (value(report, "decision"), report.verdict) == ("undecided", "warn")
    assert "accept_min_mm" not in report.quantities


def test_an_assumed_heat_treatment_is_a_demand_on_the_drawing():
    assert "drawing" in checked("material", material="42CrMo4", size_mm=30).notes[0]
    assert not checked("material", material="42CrMo4+QT", size_mm=30).notes


def test_one_deviation_is_not_a_tolerance():
    assert checked("tolerance", size_mm=50, lower_um=-3).verdict == "incomplete"
    assert checked("fit", size_mm=50, hole_lower_um=0, shaft_class="g6").verdict == "incomplete"


def test_a_stack_moves_a_part_made_to_a_class_before_a_bought_one():
    links = [
        {"nominal_mm": 60, "upper_mm": 0.1, "lower_mm": 0, "direction": 1},
        {"nominal_mm": 18, "upper_mm": 0, "lower_mm": -0.12, "direction": -1},
        {"nominal_mm": 41.8, "tolerance_class": "h10", "direction": -1},
    ]
    report = checked("tolerance_stack", links=links, required_min_mm=0.3, required_max_mm=0.7)
    # the mean gap is 0.36 mm, and must be 0.5
    assert report.suggestions[0].change == {"links": [*links[:2], links[2] | {"nominal_mm": 41.66}]}
