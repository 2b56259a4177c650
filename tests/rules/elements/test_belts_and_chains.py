from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import ROOT, assert_suggestions_hold, checked, errors, example_of, finding, status, value

DRIVES = ["v_belt", "flat_belt", "synchronous_belt", "roller_chain"]
every_drive = pytest.mark.parametrize("kind", DRIVES)


def changed(kind, **change):
    return checked(kind, **example_of(kind) | change)


@every_drive
@pytest.mark.parametrize(("power", "speed", "ratio"), [(0.37, 1400, 4), (7.5, 1450, 2.5), (15, 730, 0.6)])
def test_power_speed_and_ratio_give_a_whole_drive(kind, power, speed, ratio):
    inputs = {"power_kw": power, "speed_rpm": speed, "wanted_ratio": ratio, "service_factor": 1.2}
    inputs |= {"lubrication_condition": "good"} if kind == "roller_chain" else {}
    report = checked(kind, **inputs)
    assert (report.verdict, report.suggestions[0].verdict) == ("incomplete", "pass")
    assert_suggestions_hold(kind, inputs, report)
    drive = checked(kind, **inputs | report.suggestions[0].change)
    assert value(drive, "driven_speed_rpm") == pytest.approx(speed / ratio, rel=0.031)


@every_drive
def test_no_power_is_gained_and_only_slip_loses_any(kind):
    found = mechnorm.calculate(kind, **example_of(kind))
    power = found["driven_torque_nm"] * found["driven_speed_rpm"] * pi / 30000
    assert power == pytest.approx(found["power_kw"] * (1 - found.get("slip", 0)))
    assert found["shaft_load_n"] > 0.9 * 2000 * found["torque_nm"] / found["small_diameter_mm"]


@every_drive
def test_a_drive_without_a_load_never_passes(kind):
    assert changed(kind, power_kw=None).verdict == "incomplete"


@every_drive
def test_an_unknown_service_factor_warns(kind):
    inputs = {name: each for name, each in example_of(kind).items() if not name.endswith(("_class", "service_factor"))}
    assert "service_factor" in finding(checked(kind, **inputs), "assumed_default").message


@every_drive
@settings(max_examples=8)
@given(power=st.floats(0.5, 30), more=st.floats(1.01, 3))
def test_more_power_never_lowers_the_utilisation(kind, power, more):
    assert changed(kind, power_kw=power * more).utilisation >= changed(kind, power_kw=power).utilisation


@given(small=st.floats(20, 500), step=st.floats(1, 15), room=st.floats(0.51, 20))
def test_length_and_centre_distance_are_inverses(small, step, room):
    pulleys = {"driver_diameter_mm": small * step, "driven_diameter_mm": small}
    centres = room * small * (1 + step)
    length = mechnorm.calculate("v_belt", **pulleys, centre_distance_mm=centres)["belt_length_mm"]
    assert mechnorm.calculate("v_belt", **pulleys, belt_length_mm=length)["centre_distance_mm"] == pytest.approx(
        centres
    )


@pytest.mark.parametrize("length", [850, 500])
def test_overlapping_pulleys_fail_and_get_no_rating(length):
    report = changed("v_belt", section="A", driver_diameter_mm=130, driven_diameter_mm=240, belt_length_mm=length)
    assert (report.verdict, status(report, "belt.v_power")) == ("fail", "not_checked")
    assert "overlap" in finding(report, "belt.pulleys_clear").message


@pytest.mark.parametrize("change", [{"links": 44}, {"links": None, "centre_distance_mm": 10}])
def test_a_chain_that_cannot_close_fails(change):
    assert status(changed("roller_chain", **change), "chain.sprockets_clear") == "fail"


def test_a_centre_distance_past_the_longest_belt_is_named():
    found = finding(changed("v_belt", belt_length_mm=None, centre_distance_mm=2500), "belt.standard_length")
    assert "No standard length reaches" in found.message and "SPZ 3550" in found.message


def test_the_length_wins_over_a_wished_centre_distance():
    report = changed("v_belt", centre_distance_mm=700)
    assert value(report, "wrap_angle_deg") == value(changed("v_belt"), "wrap_angle_deg")
    assert "not the wished 700 mm" in report.notes[0]


def test_a_speed_beyond_a_table_is_named():
    assert "beyond the rating" in finding(changed("v_belt", speed_rpm=6500, max_speed_m_s=60), "belt.v_power").message
    found = finding(changed("roller_chain", speed_rpm=1450), "chain.joint_pressure")
    assert found.status == "not_checked" and "ends at 1250 rpm" in found.message


def test_a_count_that_was_worked_out_is_not_a_pass():
    report = changed("v_belt", belt_count=None)
    assert (report.verdict, report.suggestions[0].change) == ("incomplete", {"belt_count": 2})


def test_half_a_duty_does_not_fall_back_to_the_default_factor():
    assert changed("v_belt", driver_class=None).verdict == "incomplete"
    assert changed("v_belt", driver_class=None, load_class=None, hours_per_day=24).verdict == "incomplete"


def test_teeth_raise_the_service_factor():
    duty = {"driver_class": 2, "load_class": 4, "hours_per_day": 24}
    factors = [mechnorm.calculate("synchronous_belt", profile=each, **duty)["service_factor"] for each in ("H", "8M")]
    assert factors == [2.12, 2.4]


def test_a_designation_fixes_section_and_length():
    assert mechnorm.calculate("v_belt", designation="A42")["belt_length_mm"] == 1067 + 30
    assert mechnorm.calculate("synchronous_belt", designation="270 L 100")["belt_teeth_exact"] == 72
    assert "SPA" in errors(changed("v_belt", designation="SPA 1250"))


@pytest.mark.parametrize("written", ["12A-2", "ANSI 60-2", "60-2", "ISO 606 12a-2", "RS60-2"])
def test_spellings_of_a_chain(written):
    assert mechnorm.calculate("roller_chain", designation=written)["chain_name"] == "12A-2"


def test_an_unknown_chain_gets_the_nearest():
    assert "08B-1 or 10B-1" in errors(changed("roller_chain", designation="09B-1"))


def test_a_weak_chain_can_fail_the_rating_but_not_pass_it():
    assert changed("roller_chain", tensile_strength_kn=20).verdict == "incomplete"
    assert status(changed("roller_chain", tensile_strength_kn=20, power_kw=20), "chain.power") == "fail"
    assert status(changed("roller_chain", tensile_strength_kn=20, catalogue_power_kw=5), "chain.power") == "pass"


def test_what_only_the_maker_rates_stays_incomplete():
    assert changed("roller_chain", designation="56B-1", speed_rpm=20).verdict == "incomplete"
    assert changed("synchronous_belt", profile="8M").verdict == "incomplete"
    assert changed("flat_belt", material="composite").verdict == "incomplete"


def test_a_makers_rating_does_not_follow_to_another_part():
    for suggestion in changed("roller_chain", catalogue_power_kw=1).suggestions:
        assert suggestion.change["catalogue_power_kw"] is None


def test_the_conveyor_carries_the_motors_power_to_the_drum():
    report = mechnorm.check(ROOT / "examples/conveyor.yaml")
    chain = report.elements[-1]
    assert report.verdict == "pass"
    assert value(chain, "power_kw") == pytest.approx(4 * 0.99)
    assert value(chain, "driven_speed_rpm") == pytest.approx(1450 * 0.99 / 2 * 23 / 82 / 3)


@every_drive
def test_a_typed_ratio_points_to_the_wanted_one(kind):
    assert "write wanted_ratio" in errors(checked(kind, power_kw=4, speed_rpm=1450, ratio=2))


def test_a_very_fast_belt_needs_its_speed_limit():
    belt = {"catalogue_power_kw": 20, "belt_count": 1, "power_kw": 15, "service_factor": 1, "centre_distance_mm": 800}
    belt |= {"driver_diameter_mm": 400, "driven_diameter_mm": 400}
    assert [checked("v_belt", **belt, speed_rpm=speed).verdict for speed in (1450, 6000)] == ["pass", "incomplete"]


def test_an_unrated_profile_does_not_claim_that_others_were_tried():
    drive = {"driver_teeth": 24, "driven_teeth": 48, "power_kw": 2, "speed_rpm": 1450, "service_factor": 1.2}
    assert "leave the belt out" in checked("synchronous_belt", designation="800-8M-30", **drive).notes[0]
    assert checked("synchronous_belt", **drive).suggestions
