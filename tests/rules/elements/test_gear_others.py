import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import assert_suggestions_hold, checked, errors, example_of, finding, status, value

BEVEL, WORM, STAGE = map(example_of, ("gear_bevel", "gear_worm", "gear_planetary"))
WIND_STAGE = {
    "z_sun": 18,
    "z_planet": 36,
    "z_ring": 93,
    "planets": 3,
    "module_mm": 21,
    "centre_distance_mm": 584,
    "x_sun": 0.389,
    "face_width_mm": 550,
    "tip_alteration": "keep_clearance",
    "carrier_speed_rpm": 47.7632,
    "power_kw": 5000,
    "life_h": 175200,
    "edition": "2006",
    "application_factor": 1.25,
    "k_gamma": 1.1,
    "material": "Eh",
    "sigma_flim_mpa": 430,
    "sun_mesh_k_v": 1.06,
    "sun_mesh_k_hbeta": 2.06,
    "sun_mesh_k_halpha": 1,
    "ring_mesh_k_v": 1.06,
    "ring_mesh_k_hbeta": 1.15,
    "ring_mesh_k_halpha": 1,
    "ring_material": "V",
    "ring_sigma_hlim_mpa": 700,
    "ring_sigma_flim_mpa": 290,
    "ring_root_radius_coef": 0.3,
}


@settings(max_examples=20)
@given(st.floats(0, 45), st.sampled_from(["concave", "convex"]), st.floats(40, 110))
def test_both_bevel_gears_feel_the_same_normal_force(spiral, flank, shaft_angle):
    r = mechnorm.calculate(
        "gear_bevel", **BEVEL | {"spiral_angle_deg": spiral, "drive_flank": flank, "shaft_angle_deg": shaft_angle}
    )
    for gear in "12":
        assert math.hypot(r["force_t_n"], r[f"force_a{gear}_n"], r[f"force_r{gear}_n"]) == pytest.approx(r["force_n_n"])


def test_the_bevel_rating_does_not_jump_between_straight_and_spiral_teeth():
    straight, slanted = (mechnorm.calculate("gear_bevel", **BEVEL | {"spiral_angle_deg": angle}) for angle in (0, 0.01))
    assert (slanted["s_h1"], slanted["s_f1"]) == pytest.approx((straight["s_h1"], straight["s_f1"]), rel=0.01)


def test_a_fast_bevel_pair_needs_its_own_dynamic_factor():
    fast = BEVEL | {"speed_rpm": 20000, "torque_nm": 10}
    assert status(checked("gear_bevel", **fast), "bevel.pitting") == "not_checked"
    assert status(checked("gear_bevel", **fast, k_v=2), "bevel.pitting") == "pass"


def test_the_worm_rating_says_that_it_is_from_memory():
    report = checked("gear_worm", **WORM)
    for rule in ("worm.pitting", "worm.root_shear", "worm.deflection"):
        assert finding(report, rule).evidence == "recalled" and "not validated" in finding(report, rule).source
    assert any("Wear" in note for note in report.notes)


@settings(max_examples=20)
@given(st.floats(10, 3000), st.sampled_from([1, 2, 4]), st.sampled_from(["din3996", "table"]))
def test_the_worm_mesh_loses_what_its_friction_does(speed, starts, model):
    r = mechnorm.calculate("gear_worm", **WORM | {"speed_rpm": speed, "z1": starts, "friction_model": model})
    lead = math.radians(r["lead_angle_deg"])
    along_the_thread_n = r["force_t1_n"] * math.cos(lead) - r["force_t2_n"] * math.sin(lead)
    lost_w = r["torque_nm"] * speed * math.pi / 30 - 1000 * r["power2_kw"]
    assert along_the_thread_n * r["sliding_velocity_m_s"] == pytest.approx(lost_w)
    assert 0 < r["total_efficiency"] < r["mesh_efficiency"] < 1


def test_an_unhardened_worm_rubs_more():
    hard, soft = (
        mechnorm.calculate("gear_worm", **WORM | {"worm_hardened": is_hard, "friction_model": "table"})
        for is_hard in (True, False)
    )
    assert soft["mesh_efficiency"] < hard["mesh_efficiency"]
    assert value(checked("gear_worm", **WORM, worm_hardened=False), "friction_effective") == soft["friction_effective"]


def test_a_worm_drive_that_cannot_exist_is_refused():
    assert "no room" in errors(checked("gear_worm", **WORM, bearing_span_mm=40))
    assert "below the nominal" in errors(checked("gear_worm", **WORM, peak_torque2_nm=100))


def test_the_stage_feeds_its_meshes_as_the_wind_turbine_report_does():
    report = checked("gear_planetary", **WIND_STAGE)
    published = {
        "x_planet": 0.5039,
        "x_ring": 0.1171,
        "da_planet_mm": 815.663,
        "sun_mesh_s_h1": 1.21,
        "sun_mesh_s_h2": 1.38,
    }
    published |= {
        "sun_mesh_s_f1": 2.82,
        "sun_mesh_s_f2": 2.04,
        "ring_mesh_s_f1": 4.18,
        "ring_mesh_sigma_h2_mpa": 404.76,
    }
    assert {name: value(report, name) for name in published} == pytest.approx(published, rel=0.005)
    assert status(report, "planetary.coaxial") == "pass"


def test_a_planet_smaller_than_the_sun_is_the_pinion_and_keeps_its_material():
    report = checked("gear_planetary", **STAGE | {"z_sun": 39, "z_planet": 24, "z_ring": 87, "planet_material": "C45"})
    assert [value(report, f"sun_mesh_{name}") for name in ("z1", "material_group1", "y_m1", "material_group2")] == [
        24,
        "St",
        0.7,
        "Eh",
    ]
    assert value(report, "sun_mesh_force_t_n") == pytest.approx(value(report, "force_t_n"))
    assert value(report, "ring_mesh_force_t_n") == pytest.approx(value(report, "force_t_n"))
    assert report.verdict == "fail"


def test_a_stage_does_not_pass_on_its_kinematics_alone():
    assert checked("gear_planetary", **STAGE | {"face_width_mm": None}).verdict == "incomplete"


def test_ratios_of_harmonic_and_precessional_drives():
    def ratio(**given):
        return mechnorm.calculate("gear_harmonic", **given)["ratio"]

    assert (ratio(z_flex=200, z_rigid=202), ratio(z_flex=200, z_rigid=202, fixed="flexspline")) == (-100, 101)
    assert (ratio(z_g=30, z_b=31), ratio(z_b=29, z_g1=30, z_g2=22, z_a=21)) == (-30, -630 / 8)
    with pytest.raises(mechnorm.InputError):
        ratio(z_g=30, z_b=30)


def test_crossed_gears_of_either_hand_lose_alike():
    pair = example_of("gear_crossed_helical")
    mirrored = pair | {"helix_angle1_deg": -45, "helix_angle2_deg": -45}
    friction = 0.1 / math.cos(math.radians(20))
    for inputs in (pair, mirrored):
        assert mechnorm.calculate("gear_crossed_helical", **inputs)["mesh_efficiency"] == pytest.approx(
            (1 - friction) / (1 + friction)
        )


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("gear_bevel", {"torque_nm": 400}),
        ("gear_bevel", dict.fromkeys(("z1", "z2", "x1", "module_mm", "face_width_mm")) | {"wanted_ratio": 3}),
        ("gear_worm", {"torque2_nm": 900}),
        ("gear_worm", {"wheel_material": "CuAl10Ni-GZ"}),
        ("gear_worm", {"peak_torque2_nm": 1500, "yield_mpa": 180}),
        ("gear_worm", {"self_locking_required": True}),
        ("gear_worm", {"worm_hardened": False, "housing_area_m2": 1}),
        ("gear_worm", {"heat_transfer_w_m2k": 12}),
        ("gear_worm", dict.fromkeys(("z1", "z2", "q", "module_mm", "housing_area_m2")) | {"wanted_ratio": 40}),
        ("gear_planetary", {"power_kw": 150}),
        ("gear_planetary", {"z_ring": 100}),
        ("gear_planetary", {"module_mm": None, "face_width_mm": None, "ring_rim_thickness_mm": None}),
        ("gear_harmonic", {"z_rigid": 203}),
    ],
    ids=str,
)
def test_a_failure_or_a_bare_load_gets_a_drive_that_passes(name, change):
    report = checked(name, **example_of(name) | change)
    assert report.verdict in ("fail", "incomplete") and report.suggestions
    assert_suggestions_hold(name, example_of(name) | change, report)
