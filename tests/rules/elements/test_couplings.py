import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from mechnorm.rules.registry import type_names
from support import assert_suggestions_hold, checked, errors, example_of, status

TYPES = [name for name in type_names() if "load_class" in example_of(name) or name == "elastic_coupling"]
TYPES = [name for name in TYPES if name.endswith(("coupling", "clutch", "joint", "freewheel"))]
every_type = pytest.mark.parametrize("name", TYPES)


def changed(name, **change):
    return checked(name, **example_of(name) | change)


@every_type
def test_more_power_never_lowers_a_utilisation(name):
    @settings(max_examples=5)
    @given(st.floats(1, 20), st.floats(1.01, 3))
    def holds(power, factor):
        reports = changed(name, power_kw=power), changed(name, power_kw=factor * power)
        low, high = ([found.utilisation or 0 for found in sorted(r.findings, key=lambda f: f.title)] for r in reports)
        assert all(one <= other for one, other in zip(low, high, strict=True)) and low != high

    holds()


@every_type
def test_an_overload_does_not_pass(name):
    assert changed(name, power_kw=100).verdict == ("warn" if name == "gear_coupling" else "fail")


@pytest.mark.parametrize("name", sorted(set(TYPES) - {"cardan_joint"}))
def test_it_does_not_pass_without_a_load(name):
    assert changed(name, power_kw=None).verdict == "incomplete"


@every_type
def test_an_overload_gets_a_way_out(name):
    inputs = example_of(name) | {"power_kw": 60 if name.startswith(("sleeve", "flange", "jaw")) else 25}
    inputs |= {"protected_torque_nm": 500} if "protected_torque_nm" in inputs else {}
    report = checked(name, **inputs)
    assert report.verdict != "pass" and report.suggestions
    assert_suggestions_hold(name, inputs, report)


@pytest.mark.parametrize(
    ("name", "left_out"),
    [
        ("coupling", "rated_torque_nm"),
        ("sleeve_coupling", "outer_diameter_mm"),
        ("clamp_coupling", "bolt_core_diameter_mm"),
        ("flange_coupling", "bolt_type bolt_count bolt_circle_mm hub_diameter_mm flange_thickness_mm bolt_diameter_mm"),
        ("pin_bush_coupling", "pin_diameter_mm"),
        ("elastic_coupling", "rated_torque_nm max_torque_nm"),
        ("friction_clutch", "axial_force_n"),
        ("friction_clutch", "axial_force_n outer_diameter_mm inner_diameter_mm"),
        ("shear_pin_coupling", "pin_diameter_mm"),
        ("ball_detent_coupling", "preload_deflection_mm"),
        ("centrifugal_clutch", "shoe_mass_kg shoe_width_mm"),
        ("roller_freewheel", "ramp_distance_mm"),
    ],
)
def test_a_size_that_is_left_out_is_offered(name, left_out):
    report = changed(name, **dict.fromkeys(left_out.split()))
    assert report.verdict == "incomplete" and report.suggestions[0].verdict == "pass"


@pytest.mark.parametrize(
    ("name", "change", "verdict"),
    [
        ("coupling", {"driver": None}, "incomplete"),
        ("coupling", {"driver": None, "load_class": None}, "warn"),
        ("coupling", {"radial_offset_mm": 0.1}, "incomplete"),
        ("pin_bush_coupling", {"axial_offset_mm": 1}, "incomplete"),
        ("cardan_joint", {"rated_torque_nm": None}, "incomplete"),
        ("gear_coupling", {"rated_torque_nm": 1000, "angular_offset_deg": 1.1}, "incomplete"),
        ("elastic_coupling", {"temperature_c": 81}, "incomplete"),
        ("elastic_coupling", {"starts_per_hour": 801}, "incomplete"),
        ("elastic_coupling", {"excitation_torque_nm": 5}, "incomplete"),
        ("shear_pin_coupling", {"tensile_max_mpa": None}, "incomplete"),
        ("friction_clutch", {"use": "torque_limiter", "allowable_pressure_mpa": 1}, "incomplete"),
        ("centrifugal_clutch", {"engagement_speed_rpm": 1500}, "fail"),
    ],
)
def test_a_doubtful_design_does_not_pass(name, change, verdict):
    assert changed(name, **change).verdict == verdict


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("coupling", {"torque_nm": 10}, "not both"),
        ("sleeve_coupling", {"outer_diameter_mm": 30}, "must be smaller"),
        ("clamp_coupling", {"bolt_count": 5}, "even"),
        ("flange_coupling", {"bolt_circle_mm": 65}, "cut into the hub"),
        ("jaw_coupling", {"axial_offset_mm": 15}, "must be smaller"),
        ("oldham_coupling", {"radial_offset_mm": 28}, "do not engage"),
        ("pin_bush_coupling", {"pin_count": 12}, "does not fit"),
        ("friction_clutch", {"pair": "cermet_steel"}, "no friction pair"),
        ("roller_freewheel", {"ramp_distance_mm": 36}, "does not fit"),
    ],
)
def test_impossible_input_is_refused(name, change, words):
    assert words in errors(changed(name, **change))


def test_a_force_worked_out_from_the_torque_proves_nothing():
    assert status(changed("friction_clutch", axial_force_n=None), "clutch.torque") == "not_checked"


def test_new_faces_carry_more_at_a_lower_peak_pressure():
    inputs = example_of("friction_clutch")
    worn, new = (mechnorm.calculate("friction_clutch", **inputs, model=m) for m in ("uniform_wear", "uniform_pressure"))
    assert new["capacity_torque_nm"] > worn["capacity_torque_nm"] and new["pressure_mpa"] < worn["pressure_mpa"]


def test_a_shock_on_the_load_side_is_shared_the_other_way():
    got = mechnorm.calculate("elastic_coupling", driver_inertia_kgm2=1, load_inertia_kgm2=3, shock_side="load")
    assert (got["shock_share"], got["excitation_share"]) == (0.25, 0.75)


def test_resonance_is_left_by_a_softer_or_a_stiffer_coupling():
    report = changed("elastic_coupling", stiffness_nm_per_rad=550)
    assert status(report, "coupling.resonance") == "fail"
    softer, stiffer = (each.change["stiffness_nm_per_rad"] for each in report.suggestions)
    assert softer < 550 < stiffer
