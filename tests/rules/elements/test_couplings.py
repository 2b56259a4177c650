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
    assert changed(name, power_kw=100).verdict == "fail"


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
        ("elastic_coupling", {"driver": "engine_multi_cylinder"}, "incomplete"),
        ("tyre_coupling", {"outer_diameter_mm": None, "speed_rpm": 3000}, "incomplete"),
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
        ("friction_clutch", {"friction": 0.3, "friction_max": 0.25}, "exceeds the highest"),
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


@pytest.mark.parametrize(("torque", "verdict"), [(453, "pass"), (454, "warn"), (907, "warn"), (908, "fail")])
def test_a_gear_coupling_warns_above_its_capacity_and_fails_from_twice_that(torque, verdict):
    teeth = {"module_mm": 3, "teeth": 40, "face_width_mm": 5, "crown_radius_mm": 120, "yield_mpa": 700}  # 453.6 N m
    assert checked("gear_coupling", torque_nm=torque, service_factor=1, **teeth).verdict == verdict


@pytest.mark.parametrize(
    "name", sorted(set(TYPES) - {"coupling", "elastic_coupling", "cardan_joint", "clamp_coupling"})
)
def test_a_shaft_thicker_than_its_coupling_is_refused(name):
    assert "shaft_diameter_mm" in errors(changed(name, shaft_diameter_mm=300))


def test_the_calculator_starts_from_a_duty_factor_or_a_nominal_torque():
    assert mechnorm.calculate("coupling", duty_factor=1.5, starts_per_hour=20)["service_factor"] == pytest.approx(1.8)
    start = {"capacity_torque_nm": 100, "angular_speed_rad_s": 100, "load_inertia_kgm2": 1}
    assert mechnorm.calculate("friction_clutch", nominal_torque_nm=50, **start)["slip_time_s"] == 2


def test_an_own_friction_replaces_the_pairs_but_gives_a_limiter_no_highest():
    assert changed("friction_clutch", friction=0.45).verdict == "pass"
    limiter = changed("friction_clutch", friction=0.45, use="torque_limiter", protected_torque_nm=500)
    assert status(limiter, "safety_coupling.protects") == "not_checked"


def test_offered_discs_clear_the_shaft():
    sizes = dict.fromkeys(("outer_diameter_mm", "inner_diameter_mm", "axial_force_n"))
    assert changed("friction_clutch", **sizes, shaft_diameter_mm=120).suggestions[0].change["inner_diameter_mm"] > 120


def test_a_vibratory_rating_without_an_excitation_is_said_to_be_unchecked():
    report = changed("elastic_coupling", vibratory_torque_nm=20)
    assert (report.verdict, status(report, "coupling.elastic_vibratory")) == ("pass", "not_checked")


@pytest.mark.parametrize(
    ("name", "change"),
    [("elastic_coupling", {"service_factor": 4}), ("centrifugal_clutch", {"engagement_speed_rpm": 1500})],
)
def test_a_failure_of_the_duty_gets_a_way_out(name, change):
    report = changed(name, **change)
    assert (report.verdict, report.suggestions[0].verdict) == ("fail", "pass")


@pytest.mark.parametrize(
    ("heat", "expected"),
    [
        ({"temperature_c": 300}, "warn"),  # the lining stands 200 °C
        ({"temperature_c": 301}, "fail"),
        ({"load_inertia_kgm2": 5, "heated_mass_kg": 0.01, "load_torque_nm": 0}, "fail"),
    ],
)
def test_a_clutch_far_above_its_temperature_fails(heat, expected):
    assert status(changed("friction_clutch", **heat), "clutch.temperature") == expected
