"""The load distribution: equilibrium, and the numerical model against the closed forms."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import checked, errors, status, value

JOINT = {"designation": "8x32x38", "length_mm": 48, "torque_nm": 400}
RADIUS_M = 0.0175
MODELS = ["closed_form", "numerical"]
gaps = st.lists(st.floats(0, 15), min_size=8, max_size=8)
torques, lengths = st.floats(20, 1500), st.floats(16, 64)
entries = st.sampled_from(["same_end", "opposite_end", "distributed"])


def calculated(**inputs):
    return mechnorm.calculate("spline", **JOINT | inputs)


@settings(max_examples=25)
@given(st.sampled_from(MODELS), gaps, torques, lengths, entries, st.floats(0, 1.2), st.floats(0, 1), st.floats(-9, 9))
def test_tooth_forces_sum_to_the_torque(model, gaps_um, torque, length, entry, radial, tilt, lead):
    found = calculated(
        distribution_model=model,
        gaps_um=gaps_um,
        torque_nm=torque,
        length_mm=length,
        hub_torque_entry=entry,
        radial_force_n=radial * torque / 0.035,
        tilting_moment_nm=tilt * torque * length / 210,
        lead_error_um=lead,
    )
    assert min(found["tooth_forces_n"]) >= 0
    assert RADIUS_M * sum(found["tooth_forces_n"]) == pytest.approx(torque, rel=1e-3)
    assert found["peak_pressure_mpa"] >= found["mean_pressure_mpa"]


@settings(max_examples=15)
@given(torques, lengths, entries, st.floats(42, 80), st.floats(8, 30))
def test_the_numerical_model_meets_the_closed_form_of_twist(torque, length, entry, hub, elasticity):
    inputs = {"torque_nm": torque, "length_mm": length, "hub_torque_entry": entry, "hub_outer_diameter_mm": hub}
    found = calculated(**inputs, total_elasticity_mm=elasticity, distribution_model="numerical")
    assert found["peak_pressure_mpa"] == pytest.approx(found["torsion_peak_pressure_mpa"], rel=3e-3)


def test_both_models_agree_on_the_curve_with_a_lead_error_and_a_torque_in_the_middle():
    inputs = {"total_elasticity_mm": 40, "lead_error_um": 4, "hub_torque_position_mm": 24}
    closed, numerical = (calculated(**inputs, distribution_model=model)["curve_pressures_mpa"] for model in MODELS)
    assert numerical[::5] == pytest.approx(closed, rel=3e-3)


@settings(max_examples=10)
@given(gaps, torques)
def test_the_numerical_model_meets_the_closed_form_of_pitch_errors_on_a_hub_too_short_to_twist(gaps_um, torque):
    inputs = {"gaps_um": gaps_um, "torque_nm": torque / 50, "length_mm": 1, "total_elasticity_mm": 15}
    closed, numerical = (calculated(**inputs, distribution_model=model) for model in MODELS)
    assert numerical["tooth_forces_n"] == pytest.approx(
        closed["tooth_forces_n"], abs=0.01 * closed["max_tooth_force_n"]
    )


@pytest.mark.parametrize(("load", "factor"), [({"radial_force_n": 8000}, 1.7), ({"tilting_moment_nm": 1}, 1.525)])
def test_the_numerical_model_meets_the_closed_forms_of_side_loads(load, factor):
    found = calculated(**load, length_mm=1, total_elasticity_mm=100, distribution_model="numerical")
    assert found["overall_factor"] == pytest.approx(factor, rel=2e-3)


@given(lengths, entries)
@settings(max_examples=10)
def test_the_closed_curve_has_the_mean_pressure(length, entry):
    found = calculated(length_mm=length, hub_torque_entry=entry, total_elasticity_mm=60)
    points = zip(found["curve_positions_mm"], found["curve_pressures_mpa"], strict=True)
    area = sum((x2 - x1) * (p1 + p2) / 2 for (x1, p1), (x2, p2) in pairwise(points))
    assert area / length == pytest.approx(found["mean_pressure_mpa"], rel=5e-3)


def test_the_peak_of_a_very_long_joint_does_not_depend_on_its_length():
    peaks = [calculated(length_mm=length)["torsion_peak_pressure_mpa"] for length in (200, 50_000)]
    assert peaks[0] == pytest.approx(peaks[1], rel=1e-4)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({}, "twist"),
        ({"length_mm": 16, "pitch_spread_um": 200}, "pitch"),
        ({"length_mm": 4, "radial_force_n": 11000}, "radial_force"),
        ({"length_mm": 4, "tilting_moment_nm": 7}, "tilting"),
        ({"length_mm": 16, "lead_error_um": 200}, "lead"),
    ],
)
def test_the_largest_cause_is_named(inputs, cause):
    report = checked("spline", **JOINT | inputs, distribution_model="closed_form")
    assert value(report, "largest_cause") == cause
    assert any("The largest cause is" in note for note in report.notes)


def test_a_check_runs_the_model_only_on_request_and_says_what_it_leaves_out():
    report = checked("spline", **JOINT, radial_force_n=50_000)
    assert "peak_pressure_mpa" not in report.quantities and "roughness_ra_um" not in report.quantities
    assert status(report, "spline.side_loads") == "warn"
    assert any("distribution_model" in note for note in checked("spline", **JOINT, roughness_ra_um=0.8).notes)


@pytest.mark.parametrize("model", MODELS)
def test_no_peak_is_reported_once_the_backlash_is_crossed(model):
    report = checked("spline", **JOINT, radial_force_n=50_000, yield_mpa=2000, distribution_model=model)
    assert (report.verdict, status(report, "spline.peak_pressure")) == ("warn", "not_checked")
    assert "overall_factor" not in report.quantities


def test_a_softer_hub_material_evens_the_load():
    steel, bronze = (calculated(shaft_material="C45", hub_material=hub) for hub in ("C45", "CuSn12-C"))
    assert bronze["tooth_stiffness_n_per_mm"] < steel["tooth_stiffness_n_per_mm"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"gaps_um": [0, 1]}, "each of the 8 teeth"),
        ({"hub_torque_position_mm": 49}, "beyond the length"),
        ({"hub_outer_diameter_mm": 38}, "no wall"),
    ],
)
def test_impossible_input_is_refused(change, words):
    assert words in errors(checked("spline", **JOINT | change, distribution_model="numerical"))


def test_the_twist_follows_a_given_share_of_rigidity():
    # Equal bars, opposite ends: (B / 2) coth(B / 2) at both ends, with B = 4.8
    given = {"length_mm": 48, "mu_per_mm": 0.1, "shaft_stiffness_share": 0.5, "hub_torque_entry": "opposite_end"}
    for size in ({}, {"designation": "8x32x38"}):
        found = mechnorm.calculate("spline", **given, **size)
        assert [found["free_end_factor"], found["torsion_factor"]] == pytest.approx([2.4398] * 2, abs=1e-4)


def test_smooth_flanks_need_no_torque_and_a_radial_force_no_teeth():
    smooth = calculated(torque_nm=None, roughness_ra_um=0)
    assert smooth["torsion_factor"] == calculated(roughness_ra_um=0)["torsion_factor"]
    found = mechnorm.calculate("spline", mean_diameter_mm=35, torque_nm=100, radial_force_n=1000)
    assert found["radial_factor"] == pytest.approx(1.35)


def test_a_spread_that_the_model_cannot_use_does_not_pass_as_full_contact():
    report = checked("spline", **JOINT, distribution_model="numerical", centring="flank", pitch_spread_um=30)
    assert status(report, "spline.teeth_in_contact") == "not_checked"
