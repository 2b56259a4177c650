"""Involute splines: geometry that must agree with itself and with the tables, the further ratings, and sizing."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from mechnorm.kb.store import rows
from mechnorm.kb.tables.involute_splines import Din5480Pins, Din5480Size, SaeShaft
from mechnorm.rules.registry import element_type
from support import assert_suggestions_hold, checked, errors, finding, status, value

SOUND = {"designation": "DIN 5480 40x2x18x9H/8f", "length_mm": 36, "torque_nm": 500}


def run_of(row):
    size = {name: getattr(row, name) for name in ("nominal_diameter_mm", "module_mm", "teeth")}
    return element_type("spline").start(size)


def test_every_listed_size_has_its_tabulated_shift_and_pins_that_touch():
    for row in rows(Din5480Size):
        run = run_of(row)
        assert run.need("profile_shift_mm") == pytest.approx(row.profile_shift_mm, abs=1e-4)
        assert not run.need("geometry_fault") and not run.need("shift_fault")
        assert not run.need("shaft_gap").fault(run.need("shaft_pin_mm")), row
        assert not run.need("hub_gap").fault(run.need("hub_pin_mm")), row


def test_the_teeth_spanned_are_those_of_the_standard():
    listed = [row for row in rows(Din5480Pins) if row.span_teeth]
    assert [run_of(row).need("span_teeth") for row in listed] == [row.span_teeth for row in listed]


def test_pump_shafts_have_their_catalogue_diameters():
    for row in rows(SaeShaft):
        assert mechnorm.spline(f"SAE J744 {row.shaft_code}").major_diameter_mm == pytest.approx(row.major_diameter_mm)


@pytest.mark.parametrize("designation", ["DIN 5480 25x1.5x15x9H/8f", "25z x 1m x 45 x 6H/5e", "14T 12/24 DP"])
def test_a_measurement_gives_back_the_width_that_it_came_from(designation):
    drawn = mechnorm.calculate("spline", designation=designation)
    read = mechnorm.calculate(
        "spline",
        designation=designation,
        shaft_pin_mm=drawn["shaft_pin_mm"],
        hub_pin_mm=drawn["hub_pin_mm"],
        measured_over_pins_mm=drawn["over_pins_min_mm"],
        measured_between_pins_mm=drawn["between_pins_max_mm"],
    )
    assert read["measured_thickness_mm"] == pytest.approx(drawn["thickness_min_mm"])
    assert read["measured_space_mm"] == pytest.approx(drawn["space_max_mm"])


def test_a_measurement_without_its_pin_or_class_is_not_judged():
    assert checked("spline", **SOUND, measured_over_pins_mm=45).verdict == "incomplete"
    bare = SOUND | {"designation": "W40x2x18", "shaft_pin_mm": 4.5}
    assert checked("spline", **bare, measured_over_pins_mm=45).verdict == "incomplete"


def test_assumed_teeth_are_said_and_written_ones_win():
    assert any("13 are made too" in note for note in checked("spline", designation="W30x2").notes)
    assert value(checked("spline", designation="W30x2", teeth=13), "profile_shift_mm") == 0.9


def test_double_teeth_carry_half():
    single, double = (mechnorm.spline(f"WA 120x3x{teeth}xh6x9e") for teeth in ("38", "19(38)"))
    assert double.flank_area_mm2_per_mm == pytest.approx(single.flank_area_mm2_per_mm / 2)


def test_the_mating_part_brings_its_class():
    report = checked("spline", designation="W120x3x38x8f", mating_designation="N120x3x38x9H")
    assert value(report, "backlash_min_mm") == pytest.approx(6.271 - 6.243, abs=1e-3)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"pressure_angle_deg": 45}, "30° and a flat root only"),
        ({"shaft_class": "9g"}, "has 8f"),
        ({"hub_outer_diameter_mm": 40}, "no wall"),
        ({"hub_pin_mm": 12}, "cannot touch"),
        ({"strength_method": "roloff_matek", "steel_class": "hb302"}, "only for strength_method: dudley"),
        ({"misalignment_rad": 0.008}, "flexible: true"),
        ({"application_factor": 1, "load_type": "heavy_shock"}, "cannot be given together"),
        ({"designation": "8x32x38", "strength_method": "dudley"}, "only for the involute profile"),
    ],
)
def test_contradictions_are_refused(change, words):
    assert words in errors(checked("spline", **SOUND | change))


def test_dudley_needs_a_steel_and_questions_its_kind_defaults():
    assert checked("spline", **SOUND, strength_method="dudley").verdict == "incomplete"
    report = checked("spline", **SOUND, steel_class="hb302", flexible=True)
    assumed = finding(report, "assumed_default").message
    assert all(name in assumed for name in ("misalignment_rad", "torque_cycles", "revolutions"))
    assert status(report, "spline.dudley_burst") == "not_checked"


def test_the_yield_check_takes_the_weaker_part_and_needs_both():
    rated = SOUND | {"strength_method": "roloff_matek", "shaft_material": "42CrMo4+QT"}
    assert checked("spline", **rated).verdict == "incomplete"
    assert value(checked("spline", **rated, hub_material="S235JR"), "yield_mpa") <= 235
    sliding = checked("spline", **rated, yield_mpa=900, mounting="sliding_unloaded")
    assert status(sliding, "spline.yield_pressure") == "not_checked"


def test_a_torque_alone_gets_the_smallest_din_size():
    # 500 N·m at 100 MPa need a core of 29.4 mm: 32x0.8x38 has 30.2 mm, and every module of 30 less than 29
    change = checked("spline", profile="involute", torque_nm=500).suggestions[0].change
    found = mechnorm.spline(change["designation"])
    assert (found.hub_class, found.shaft_class) == ("9H", "8f")
    assert 29.4 < found.shaft_root_diameter_mm < found.nominal_diameter_mm <= 33
    assert change["length_mm"] <= 1.3 * found.pitch_diameter_mm


@settings(max_examples=20)
@given(
    st.sampled_from(["W30x2x14x8f", "DIN 5480 A40x2x18", "EXT 24z x 1m x 30R x 5f", "SAE B 13T"]),
    st.floats(300, 30000),
    st.sampled_from([{}, {"reversing": True}, {"steel_class": "hb302", "flexible": True}, {"required_safety": 4}]),
)
def test_suggestions_pass(designation, torque, service):
    inputs = {"designation": designation, "length_mm": 25, "torque_nm": torque, "yield_mpa": 300} | service
    report = checked("spline", **inputs)
    assert report.suggestions or report.verdict != "fail" or "W" not in designation or "flexible" in service
    assert_suggestions_hold("spline", inputs, report)


@pytest.mark.parametrize("code", ["A 120x3x38xH7 h6x9H 9e", "I 120x3x38xH7 h6x9H 9e", "120x3x38x9H 8f", "40x2x18x8f"])
def test_a_din_joint_is_known_without_the_standards_name(code):
    assert mechnorm.spline(code) == mechnorm.spline(f"DIN 5480 {code}")


def test_a_mating_part_of_another_class_is_not_judged_by_the_joints():
    mates = ["N40x2x18x9H", "N40x2x18x9M"]
    reports = [checked("spline", **SOUND, mating_designation=mate) for mate in mates]
    assert [status(report, "spline.mating_parts") for report in reports] == ["pass", "fail"]


@pytest.mark.parametrize(("name", "size"), [("module_mm", 2), ("nominal_diameter_mm", 40)])
def test_sizing_keeps_the_one_size_that_is_given(name, size):
    change = checked("spline", profile="involute", torque_nm=400, **{name: size}).suggestions[0].change
    assert mechnorm.spline(change["designation"])[name] == size


def test_sizing_without_a_pitch_asks_for_it():
    assert any("Give module_mm" in note for note in checked("spline", standard="iso4156", torque_nm=400).notes)


def test_a_bare_load_with_a_further_rating_gets_an_involute_spline():
    report = checked("spline", torque_nm=400, steel_class="hb302", torque_cycles=1e4)
    assert report.suggestions[0].change["designation"].startswith("DIN 5480")


def test_a_bursting_hub_gets_a_thicker_wall_first():
    report = checked("spline", **SOUND, steel_class="hb302", torque_cycles=1e6, hub_outer_diameter_mm=40.5)
    assert list(report.suggestions[0].change) == ["hub_outer_diameter_mm"]


def test_one_material_is_told_that_the_other_is_missing():
    report = checked("spline", **SOUND, strength_method="roloff_matek", shaft_material="C45")
    assert "hub_material" in finding(report, "spline.yield_pressure").message


def test_the_pressure_needs_no_reference_diameter():
    # 2 x 400 000 / (36 x 0.75 x 18 x 1.8 x 40)
    found = mechnorm.calculate("spline", module_mm=2, teeth=18, length_mm=40, torque_nm=400)
    assert found["pressure_mpa"] == pytest.approx(22.862, abs=0.001)
