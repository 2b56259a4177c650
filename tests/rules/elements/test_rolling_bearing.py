from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from mechnorm.calc.bearing.modified_life import iso_factor
from mechnorm.kb.bearings.catalogue import full_name
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import CatalogueBearing, RequiredLife
from mechnorm.rules.assess import assess
from mechnorm.rules.elements._bearing_inputs import MachineClass
from mechnorm.rules.registry import element_type
from mechnorm.rules.rule import norms_of
from support import ROOT, assert_suggestions_hold, checked, errors, example_of, finding, status, value

DUTY = {"radial_force_n": 3000, "speed_rpm": 1500}
SOUND = {"designation": "SKF 6208", **DUTY}


def bearing(**inputs):
    return checked("rolling_bearing", **inputs)


def calculated(**inputs):
    return mechnorm.calculate("rolling_bearing", **inputs)


def test_the_examples_pass_without_a_warning():
    assert mechnorm.check(ROOT / "examples/rolling-bearings.yaml").verdict == "pass"


def test_numbers_are_read_as_people_write_them():
    report = bearing(designation=6205, radial_force="1.5 kN", speed_rpm="1.5e3", required_life_h="5 000")
    assert report.verdict == "pass"
    assert value(report, "l10_h") == pytest.approx((14 / 1.5) ** 3 * 1e6 / 90000)


def test_every_catalogue_row_passes_under_a_light_load_of_its_own_direction():
    element = element_type("rolling_bearing")
    for row in rows(CatalogueBearing):
        force = "axial_force_n" if row.bearing_type == "thrust_ball" else "radial_force_n"
        run = element.start(
            {"designation": full_name(row), force: 30 * row.c_kn, "speed_rpm": 100, "required_life_h": 1e4}
        )
        assert assess(element, run, norms_of(element)).verdict in ("pass", "warn"), row
        assert run.get("c_n") == pytest.approx(1000 * row.c_kn)


@pytest.mark.parametrize(
    "half", [{"cleanliness": "grease_very_severe"}, {"contamination_factor": 0.02}, {"iso_vg": 10}]
)
def test_dirt_or_thin_oil_counts_without_the_other(half):
    assert bearing(**SOUND, required_life_h=10000).verdict == "pass"
    assert status(bearing(**SOUND, required_life_h=10000, **half), "rolling_bearing.life") == "fail"


def test_half_a_data_sheet_is_not_taken_for_none():
    assert bearing(**SOUND, required_life_h=10000, viscosity_40_mm2_s=10).verdict == "incomplete"


def test_a_film_below_the_standards_range_has_no_factor_and_a_tenth_of_the_life():
    report = bearing(**SOUND | {"speed_rpm": 20}, iso_vg=100, cleanliness="grease_normal")
    assert "a_iso" not in report.quantities and status(report, "rolling_bearing.viscosity_ratio") == "warn"
    assert value(report, "judged_life_h") == pytest.approx(value(report, "l10_h") / 10)


def test_a_tapered_pair_takes_two_row_factors_not_the_catalogues():
    """Y0 = 0.44 cot a with cot a = 1.6 / 0.4, where one bearing has 0.9."""
    results = calculated(designation="SKF 30207", arrangement="pair", radial_force_n=20000, axial_force_n=40000)
    assert results["static_equivalent_load_n"] == pytest.approx(20000 + 1.76 * 40000)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"bearing_type": "cylindrical_roller"}, "bearing_type is cylindrical_roller"),
        ({"outer_diameter_mm": 90}, "has 80 mm"),
        ({"closure": "contact_seal"}, "has open"),
        ({"arrangement": "double_row"}, "has one row"),
        ({"designation": "7208 B", "contact_angle_deg": 15}, "has 40"),
        ({"maker": "NSK"}, "names SKF"),
        ({"static_radial_force_n": 3500, "load_factor": 1.2}, "below the operating"),
        ({"motion": "stationary"}, "not stationary"),
        ({"radial_force_n": 0}, "both 0"),
        ({"equivalent_load_n": 1}, "is a result"),
        ({"p_over_c": 0.01}, "is a result"),
        ({"shaft_class": "K5"}, "small letter"),
        ({"shaft_class": "k5", "shaft_interference_um": 5}, "cannot be given together"),
        ({"iso_vg": 70}, "Nearest: 46 and 68"),
        ({"y2": 3}, "only for two rows"),
        ({"designation": "51208", "arrangement": "pair"}, "only one carries"),
    ],
)
def test_contradictions_are_refused(change, cause):
    assert cause in errors(bearing(**SOUND | change))


def test_no_load_or_no_speed_for_a_life_never_passes():
    assert bearing(designation="6208", speed_rpm=1000).verdict == "incomplete"
    assert bearing(designation="6208", radial_force_n=1000, required_life_h=1000).verdict == "incomplete"


def test_a_load_that_the_bearing_cannot_carry_gets_no_life():
    report = bearing(**DUTY, designation="NU 208", axial_force_n=500)
    assert report.verdict == "fail" and "l10_h" not in report.quantities
    assert "NJ" in report.suggestions[0].label


def test_unknown_ribs_leave_an_axial_load_unchecked():
    own = {"bearing_type": "cylindrical_roller", "c_n": 60000, "c0_n": 50000, "axial_force_n": 500, **DUTY}
    assert (bearing(**own).verdict, bearing(**own, ribs="NJ").verdict) == ("incomplete", "pass")


def test_a_heavy_axial_load_asks_for_the_series():
    own = {"bearing_type": "deep_groove_ball", "c0_n": 10000, "axial_force_n": 4000}
    assert (bearing(**own).verdict, bearing(**own, series="60").verdict) == ("warn", "fail")


@pytest.mark.parametrize("designation", ["SKF 3208 A-2RS1", "6208 DD"])
def test_an_unknown_speed_limit_of_a_capped_bearing_matters_at_speed(designation):
    assert bearing(designation=designation, radial_force_n=1000, speed_rpm=7000).verdict == "incomplete"


def test_an_unknown_number_fails_with_its_neighbours_unless_it_has_ratings():
    report = bearing(**DUTY, designation="6223")
    assert report.verdict == "fail" and [s.label.split()[1] for s in report.suggestions[:2]] == ["6222", "6224"]
    report = bearing(**DUTY, designation="6223", c_n=150000, c0_n=120000)
    assert (report.verdict, status(report, "rolling_bearing.designation_known")) == ("pass", "not_checked")


@pytest.mark.parametrize("designation", ["W 6208", "UC 208", "6252"])
def test_a_bearing_without_ratings_is_neither_judged_nor_replaced(designation):
    report = bearing(**DUTY, designation=designation)
    assert (report.verdict, report.suggestions) == ("incomplete", [])


def test_seats_give_the_real_interference_and_the_clearance_left():
    """Bore 0/-12 on +13/+2; outside 0/-13 in +30/0; CN is 6 to 20 µm, of which 10 K take 7.2."""
    results = calculated(**SOUND, shaft_class="k5", housing_class="H7")
    assert (results["shaft_min_interference_um"], results["shaft_max_interference_um"]) == (2, 25)
    assert (results["housing_min_interference_um"], results["housing_max_interference_um"]) == (-43, 0)
    assert results["operating_clearance_um"] == pytest.approx(13 - 0.8 * 13.5 - 7.2)
    assert results["operating_clearance_range_um"] == pytest.approx([6 - 0.8 * 25 - 7.2, 20 - 0.8 * 2 - 7.2])


def test_a_cold_light_alloy_housing_takes_clearance():
    seated = SOUND | {"shaft_class": "k5", "housing_class": "N7", "temperature_c": -20}
    alloy = calculated(**seated, housing_alpha_per_k=22e-6)["operating_clearance_um"]
    assert calculated(**seated)["operating_clearance_um"] - alloy == pytest.approx(10e-6 * 80 * 40 * 1000 * 280 / 320)


def test_seats_and_clearance_are_mended():
    assert bearing(**SOUND, shaft_class="g6").suggestions[0].change == {"shaft_class": "k5"}
    report = bearing(**SOUND, shaft_class="k5", ring_temperature_difference_k=25)
    assert report.suggestions[0].change == {"designation": "SKF 6208/C3"}


def test_a_replacement_keeps_maker_bore_seals_and_clearance():
    report = bearing(designation="SKF 6205-2RS1/C3", radial_force_n=2000, speed_rpm=1500, required_life_h=10000)
    assert report.suggestions[0].change == {"designation": "SKF 6305-2RS/C3"}


@pytest.mark.parametrize("more", [{}, {"axial_force_n": 2500}, {"iso_vg": 68, "cleanliness": "grease_high"}])
def test_the_search_misses_no_smaller_bearing(more):
    duty = {**DUTY, "required_life_h": 20000, **more}
    element = element_type("rolling_bearing")
    passing = [
        (row.outer_diameter_mm, row.width_mm)
        for row in rows(CatalogueBearing)
        if row.bore_mm == 35
        and assess(element, element.start(duty | {"designation": full_name(row)}), norms_of(element)).verdict == "pass"
    ]
    first = mechnorm.bearing(bearing(**duty, bore_mm=35).suggestions[0].label)
    assert (first.outer_diameter_mm, first.width_mm) == min(passing)


def test_a_vehicles_life_is_a_distance():
    report = bearing(**SOUND, machine_class="car_wheel", wheel_diameter_mm=600)
    assert finding(report, "rolling_bearing.life").limit == pytest.approx(2e8 / (0.6 * 3.14159265) / 90000)
    assert set(get_args(MachineClass)) == {row.machine_class for row in rows(RequiredLife)}


@pytest.mark.parametrize("kind", ["deep_groove_ball", "tapered_roller", "thrust_ball"])
def test_the_branches_of_the_life_factor_meet(kind):
    for kappa in (0.4, 1):
        assert iso_factor(kind, kappa - 1e-9, 0.3) == pytest.approx(iso_factor(kind, kappa, 0.3), rel=0.005)
    assert iso_factor(kind, 0.1, 0.3) == pytest.approx(0.1, rel=0.01) and iso_factor(kind, 4, 100) == 50


DESIGNATIONS = st.sampled_from(["6208", "7208 C", "7208 B", "3208", "1208", "NJ 208", "30208", "22208", "7208 B DB"])
FORCES = st.floats(100, 20000)


@given(DESIGNATIONS, FORCES, FORCES, st.floats(1.01, 3))
def test_more_load_never_lengthens_the_life_or_raises_the_safety(designation, radial, axial, factor):
    light, heavy = (
        calculated(
            designation=designation, radial_force_n=k * radial, axial_force_n=k * axial, speed_rpm=500, iso_vg=100
        )
        for k in (1, factor)
    )
    assert heavy["judged_life_h"] < light["judged_life_h"] and heavy["static_safety"] < light["static_safety"]


@settings(max_examples=8)
@given(DESIGNATIONS | st.none(), FORCES, FORCES, st.floats(0, 6000))
def test_every_suggestion_passes_and_names_its_maker(designation, radial, axial, speed):
    inputs = {"designation": designation, "radial_force_n": radial, "axial_force_n": axial, "speed_rpm": speed}
    report = bearing(**inputs)
    assert_suggestions_hold("rolling_bearing", inputs, report)
    assert all(s.label.split()[0] in ("SKF", "NSK") for s in report.suggestions if "designation" in s.change)


def test_an_oil_is_not_extrapolated_below_the_walther_line():
    assert checked("lubricant", iso_vg=10, temperature_c=150, required_viscosity_mm2_s=1).verdict == "incomplete"
    assert "needs viscosity_100_mm2_s" in checked("lubricant", iso_vg=5, temperature_c=20).findings[0].message


def test_a_check_leaves_out_the_seats_until_one_is_given():
    unasked = {"smoothing_um", "housing_shift_um", "grease_feed", "drawn_cup", "clearance_class"}
    assert not unasked & set(checked("rolling_bearing", **SOUND).quantities)
    assert value(checked("rolling_bearing", **SOUND, shaft_class="k5"), "required_interference_um") > 0
    assert mechnorm.calculate("rolling_bearing", **SOUND)["grease_quantity_g"] == pytest.approx(0.005 * 80 * 18)


def test_the_interference_against_creep_needs_no_type():
    found = mechnorm.calculate("rolling_bearing", bore_mm=40, width_mm=18, radial_force_n=1800, c0_n=19000)
    assert found["required_interference_um"] == pytest.approx(10.06, abs=0.01)


def test_one_rows_factor_is_refused_for_a_pair_of_deep_groove_bearings():
    assert "y is only for" in errors(checked("rolling_bearing", **SOUND, arrangement="pair", y=2))


def test_the_code_of_ceramic_balls_is_no_clearance():
    report = checked("rolling_bearing", **DUTY, designation="SKF 6208/HC5C3", shaft_class="k5")
    assert value(report, "clearance_class") == "C3"


def test_a_substitute_without_the_heat_treatment_warns():
    report = checked("rolling_bearing_substitute", original="SKF 6205/S1", substitute="SKF 6205")
    assert status(report, "rolling_bearing.sub.unparsed") == "warn"


def test_a_suggested_substitute_has_its_design_letters_once():
    report = checked("rolling_bearing_substitute", original="SKF 22210 EK", substitute="SKF 22210 E")
    assert report.suggestions[0].change == {"substitute": "SKF 22210 EK"}


@pytest.mark.parametrize("name", ["rolling_bearing", "rolling_bearing_pair", "rolling_bearing_spectrum"])
def test_a_cleanliness_level_must_be_for_the_stated_lubricant(name):
    def report(lubrication, cleanliness):
        return checked(name, **example_of(name) | {"lubrication": lubrication, "cleanliness": cleanliness})

    for lubrication, level in [("grease", "filtered_13_10"), ("grease", "bath_15_12"), ("oil", "grease_high")]:
        assert f"is not a level for {lubrication}" in errors(report(lubrication, level))
    for lubrication, level in [("grease", "grease_high"), ("oil", "bath_15_12"), ("oil", "normal")]:
        assert not report(lubrication, level).errors


def test_a_suggested_substitute_has_its_own_makers_codes():
    report = checked("rolling_bearing_substitute", original="SKF 6205-2RS1/C3", substitute="SKF 6205")
    assert [each.change["substitute"] for each in report.suggestions] == ["SKF 6205-2RS1/C3", "NSK 6205 DDU C3"]
