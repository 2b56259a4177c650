import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import ROOT, assert_suggestions_hold, checked, cli, errors, example_of, finding, status, value

TYPE = "wheelset"
SOUND = example_of(TYPE)
SEAT = {"joint_diameter_mm": 200, "length_mm": 180}
CURVE = SEAT | {"curve_displacement_mm": [0, 20, 90, 130, 160, 180], "curve_force_kn": [0, 100, 450, 650, 800, 900]}
LOCOMOTIVE = ROOT / "examples/locomotive-wheel.yaml"


def test_the_example_passes_without_a_warning():
    assert mechnorm.check(ROOT / "examples/wheelsets.yaml").verdict == "pass"


def test_the_locomotive_seat_has_the_published_press_force_with_its_steps():
    seat = mechnorm.check(LOCOMOTIVE, explain=True).elements[0]
    assert seat.verdict == "pass"
    assert [value(seat, f"press_force_{end}_n") for end in ("min", "max")] == pytest.approx(
        [1386370, 1563927], rel=4e-4
    )
    explained = cli("check", LOCOMOTIVE, "--explain").stdout
    for name in ("smoothing_um", "k_factor", "pressure_max_mpa", "area_mm2", "press_force_min_n", "press_force_max_n"):
        assert seat.quantities[name].expression in explained


def test_the_locomotive_seat_needs_more_force_than_its_own_limit():
    plain = cli("check", LOCOMOTIVE).stdout
    wheelset = mechnorm.check(LOCOMOTIVE).elements[1]
    force = finding(wheelset, "wheelset.predicted_force")
    assert (force.status, force.value, force.limit) == ("warn", pytest.approx(1563.927, rel=4e-4), 6.25 * 229)
    assert force.message in plain
    assert status(wheelset, "wheelset.length_ratio") == "warn"
    assert [s.warnings for s in wheelset.suggestions] == [["wheelset.length_ratio"]] * 2


def test_a_limit_from_memory_says_so_until_the_contract_replaces_it():
    recalled = finding(checked(TYPE, **SEAT, final_force_kn=700), "wheelset.final_force")
    assert (recalled.status, recalled.evidence, recalled.source) == ("pass", "recalled", "EN 13260, from memory")
    window = {"press_force_lower_kn": 750, "press_force_upper_kn": 1100}
    own = finding(checked(TYPE, **SEAT | window, final_force_kn=700), "wheelset.final_force")
    assert (own.status, own.limit, own.evidence) == ("fail", 750, "derived")


def test_the_rules_of_the_fit_apply():
    assert status(checked(TYPE, **SOUND | {"torque_nm": 60000}), "interference_fit.slip") == "fail"
    assert status(checked(TYPE, **SOUND | {"hub_yield_mpa": 300}), "interference_fit.hub_strength") == "fail"
    rim = checked(TYPE, **SOUND | {"hub_yield_mpa": None, "hub_material": "ER7"})
    assert status(rim, "interference_fit.hub_strength") == "not_checked"


def test_running_data_give_the_loads():
    report = checked(TYPE, **SOUND)
    assert (value(report, "torque_nm"), value(report, "axial_force_n")) == (0.33 * 100 * 460, 70000)
    assert (value(report, "vertical_force_kn"), value(report, "switch_lateral_force_kn")) == (125, 42)


def test_a_wheel_of_slices_is_pressed_like_the_ring():
    slices = {"length_mm": None, "slices": [{"length_mm": 100}, {"length_mm": 80}]}
    sliced, ring = (value(checked(TYPE, **SOUND | more), "predicted_force_kn") for more in (slices, {}))
    assert sliced == pytest.approx(ring)


@pytest.mark.parametrize(
    "inputs",
    [
        SEAT,
        {"joint_diameter_mm": 200, "interference_um": 300},
        SOUND | {"hub_outer_diameter_mm": None},
        SOUND | {"wheel_diameter_mm": None, "vehicle_speed_km_h": None},
        SOUND | {"tyre_bore_mm": 800},
        SEAT | {"interference_um": 300, "dynamic_torque_nm": 1e5},
        SEAT | {"test_force_kn": 900, "test_hold_s": 30, "test_movement_mm": 0, "test_delay_h": 50},
        SEAT | {"joining_method": "shrink", "test_force_kn": 900},
        CURVE | {"curve_displacement_mm": [0, 5, 10, 15, 20, 180]},
        CURVE | {"groove_start_mm": 80},
        CURVE | {"seat_large_diameter_mm": 201.8, "seat_small_diameter_mm": 198.2},
    ],
)
def test_what_is_not_known_does_not_pass(inputs):
    assert checked(TYPE, **inputs).verdict == "incomplete"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"curve_displacement_mm": [0, 90, 180], "curve_force_kn": [0, 400, 900]}, "at least 5"),
        ({"curve_displacement_mm": [0, 20, 90, 90, 160, 180]}, "does not rise at point 4"),
        ({"curve_force_kn": [0, 900]}, "differ in length"),
        ({"curve_force_kn": None}, "has no force_kn"),
        ({"final_force_kn": 1000}, "curve ends at 900 kN"),
        ({"joining_method": "shrink"}, "no press curve"),
        ({"groove_start_mm": 0, "groove_end_mm": 170}, "would hide"),
        ({"press_force_lower_kn": 1200}, "above press_force_upper_kn"),
        ({"peak_force_kn": 1}, "is a result"),
    ],
)
def test_bad_records_are_refused(change, words):
    assert words in errors(checked(TYPE, **CURVE | change))


@settings(max_examples=40)
@given(st.tuples(*(st.integers(force - 120, force + 120) for force in (100, 260, 400, 780, 780))))
def test_a_curve_is_accepted_if_and_only_if_its_rules_pass(forces):
    report = checked(TYPE, **CURVE | {"curve_force_kn": [0, *forces]})
    assert value(report, "curve_accepted") == (report.verdict in ("pass", "warn"))


@settings(max_examples=15)
@given(st.integers(100, 400), st.integers(0, 90), st.sampled_from(["press", "shrink"]))
def test_the_booleans_follow_the_rules_and_every_suggestion_passes(least, band, method):
    inputs = SOUND | {"interference_min_um": least, "interference_max_um": least + band, "joining_method": method}
    report = checked(TYPE, **inputs)
    limits = {status(report, f"wheelset.interference_{end}") for end in ("min", "max")}
    assert value(report, "interference_ok") == (limits == {"pass"})
    if method == "press":
        assert value(report, "predicted_force_ok") == (status(report, "wheelset.predicted_force") == "pass")
    assert report.suggestions or report.verdict == "pass"
    assert_suggestions_hold(TYPE, inputs, report)


@pytest.mark.parametrize("header", ["", "displacement_mm,force_kn\n", "Displacement [mm],Force [kN]\n"])
def test_a_curve_is_read_from_a_table_beside_the_design(tmp_path, header):
    (tmp_path / "press.csv").write_text(header + "0,0\n20,100\n90,450\n160,910\n180,900\n")
    design = tmp_path / "wheel.yaml"
    design.write_text("elements: [{id: a, type: wheelset, joint_diameter_mm: 200, length_mm: 180, curve: press.csv}]")
    report = mechnorm.check(design).elements[0]
    assert (report.verdict, value(report, "curve_start_mm"), value(report, "end_drop_kn")) == ("pass", 20, 10)


def test_the_window_holds_the_torque_in_wheel_slip():
    # 0.09 * π * 200 * 180 * 100 mm * 0.2917 MPa/µm = 296.9 N m for each µm
    inputs = SEAT | {"hub_outer_diameter_mm": 300, "hub_rz_um": 0, "shaft_rz_um": 0, "dynamic_torque_nm": 90000}
    report = checked(TYPE, **inputs, interference_um=280)
    assert value(report, "window_min_um") == pytest.approx(90000 / 296.9, rel=1e-3)
    assert report.suggestions
    assert_suggestions_hold(TYPE, inputs | {"interference_um": 280}, report)


def test_a_fit_alone_passes_like_its_interferences():
    assert checked(TYPE, **SEAT, fit="H7/v6").verdict == "pass"
