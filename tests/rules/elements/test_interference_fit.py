from math import sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import ROOT, assert_suggestions_hold, checked, errors, example_of, finding, status, value

TYPE = "interference_fit"
SOUND = example_of(TYPE)
RING = {"joint_diameter_mm": 50, "length_mm": 50, "hub_outer_diameter_mm": 100, "friction_slip": 0.1}
RING |= {"hub_rz_um": 5, "shaft_rz_um": 5, "hub_yield_mpa": 400, "shaft_yield_mpa": 400}
PLASTIC = {"design_mode": "elastic_plastic", "hub_elongation_percent": 15, "hub_area_reduction_percent": 40}
STEPS = [{"length_mm": 20, "hub_outer_diameter_mm": 70}, {"length_mm": 30, "hub_outer_diameter_mm": 200}]
STEPPED = {"length_mm": None, "hub_outer_diameter_mm": None, "slices": STEPS}
HOT = {"hub_temperature_c": 100, "shaft_temperature_c": 100}
VARIANTS = [
    {},
    STEPPED | {"speed_rpm": 8000},
    {"hub_temperature_c": 40, "speed_rpm": 9000, "shaft_inner_diameter_mm": 20},
    {"hub_temperature_c": -10, "yield_criterion": "von_mises"},
    {"taper_ratio": 0.05, "axial_force_n": 3000},
    PLASTIC | {"hub_temperature_c": 50},
]


def calculated(**inputs):
    return mechnorm.calculate(TYPE, **inputs)


def test_the_example_passes_without_a_warning():
    assert mechnorm.check(ROOT / "examples/interference-fits.yaml").verdict == "pass"


def test_a_hot_aluminium_hub_does_not_get_the_constants_of_steel():
    inputs = RING | HOT | {"fit": "H7/s6", "torque_nm": 50, "hub_yield_mpa": 240}
    assert status(checked(TYPE, **inputs), "interference_fit.slip") == "pass"
    assert value(checked(TYPE, **inputs, hub_material="EN AW-6082"), "slip_safety") == 0
    by_modulus = checked(TYPE, **inputs, hub_elastic_modulus_mpa=70000)
    assert by_modulus.verdict == "incomplete"
    assert "hub_alpha_per_k" in finding(by_modulus, "interference_fit.slip").message


def test_a_default_does_not_stand_in_for_a_bore_that_varies():
    slices = [{"length_mm": 40}, {"length_mm": 10, "shaft_inner_diameter_mm": 30}]
    inputs = RING | {"length_mm": None, "slices": slices, "interference_um": 80, "torque_nm": 100}
    hollow = calculated(**RING, interference_um=80, shaft_inner_diameter_mm=30)["shaft_safety"]
    assert value(checked(TYPE, **inputs), "shaft_safety") == pytest.approx(hollow)
    assert checked(TYPE, **inputs | {"shaft_yield_mpa": None}).verdict == "incomplete"


def test_a_thin_slice_has_the_strength_of_the_whole_hub():
    report = checked(TYPE, **SOUND | STEPPED)
    thin = calculated(**SOUND | {"hub_outer_diameter_mm": 70, "hub_size_mm": 200})
    assert value(report, "hub_yield_mpa") == 500  # EN 10083-3: 42CrMo4 +QT over 160 mm
    assert value(report, "hub_safety") == pytest.approx(thin["hub_safety"])


def test_a_check_needs_a_load_and_takes_no_pressure():
    unloaded = checked(TYPE, **SOUND | {"torque_nm": None, "radial_force_n": 100})
    assert unloaded.verdict == "incomplete"
    assert "torque_nm" in finding(unloaded, "interference_fit.slip").message
    assert checked(TYPE, **SOUND | {"torque_nm": 0}).verdict == "pass"
    assert "is a result" in errors(checked(TYPE, **SOUND, pressure_mpa=500))


def test_a_clearance_fit_fails_and_is_offered_a_press_fit():
    report = checked(TYPE, **SOUND | {"fit": "H7/g6"})
    assert (value(report, "pressure_max_mpa"), status(report, "interference_fit.interference")) == (0, "fail")
    assert report.suggestions[0].verdict == "pass"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"fit": "H7/g6", "interference_um": 60}, "cannot be given together"),
        ({"fit": "60 H7/u6"}, "not for joint_diameter_mm 50"),
        ({"fit": "u6"}, "one class only"),
        ({"hub_outer_diameter_mm": 25}, "leaves no hub"),
        (STEPPED | {"slices": [{"length_mm": 9, "hub_outer_diameter_mm": 50}]}, "leaves no hub"),
        ({"shaft_inner_diameter_mm": 50}, "leaves no shaft"),
        ({"fit": None, "interference_min_um": 60, "interference_max_um": 30}, "Swap them"),
        ({"fit": None, "push_up_mm": 3}, "taper_ratio"),
        ({"hub_material": "EN-GJL-250", "hub_brittle": False}, "hub_brittle"),
        ({"hub_material": "EN-GJL-250", "hub_safety_required": 1.1}, "brittle hub needs 2"),
        ({"joining_method": "press", "coolant": "dry_ice"}, "coolant is for"),
        ({"rz_from_ra": "iso"}, "not din, ponetchi"),
        ({"hub_rz_um": None, "hub_process": "reming"}, '"reaming"'),
        (STEPPED | PLASTIC, "only as elastic rings"),
    ],
)
def test_contradictions_are_refused(change, words):
    assert words in errors(checked(TYPE, **SOUND | change))


@pytest.mark.parametrize(
    "change",
    [
        {"hub_material": None},
        {"hub_material": "ER7"},  # the strength of the rim only
        {"hub_material": "POM-C", "hub_yield_mpa": 60, "friction_slip": 0.3, "torque_nm": 1, "joining_method": None},
        {"shaft_material": "EN AW-7075"},  # no friction is tabulated
        {"shaft_material": None, "shaft_inner_diameter_mm": 10},
    ],
)
def test_what_is_not_known_does_not_pass(change):
    assert checked(TYPE, **SOUND | change).verdict == "incomplete"


def test_a_collapsed_hub_fails_even_if_no_safety_is_asked_for():
    thick = {"hub_outer_diameter_mm": 500, "hub_safety_required": 1, "shaft_yield_mpa": 900, "torque_nm": 10}
    report = checked(TYPE, **RING | PLASTIC | thick, interference_um=400)
    assert value(report, "pressure_max_mpa") == pytest.approx(2 * 400 / sqrt(3))
    assert (status(report, "interference_fit.plastic_area"), report.verdict) == ("pass", "fail")


def test_a_joint_that_tightens_when_warm_must_hold_cold():
    cold, warm = (calculated(**RING, interference_um=44, radial_force_n=1e4, shaft_temperature_c=t) for t in (20, 60))
    assert (warm["slip_torque_nm"], warm["edge_pressure_min_mpa"]) == (cold["slip_torque_nm"], 59)
    assert warm["hub_safety"] == pytest.approx(cold["hub_safety"] * 40 / 62)


@pytest.mark.parametrize(
    ("inputs", "friction"),
    [
        ({}, 0.06),
        ({"joining_method": "shrink"}, 0.14),
        ({"joining_method": "shrink", "hub_material": "GE300"}, 0.14),
        ({"joining_method": "oil_injection", "hub_material": "EN-GJS-500-7"}, 0.1),
        ({"hub_elastic_modulus_mpa": 70000}, 0.04),
    ],
)
def test_friction_is_the_lowest_that_fits(inputs, friction):
    assert calculated(**RING | inputs | {"friction_slip": None}, torque_nm=1)["friction_slip"] == friction


def test_with_only_a_load_it_offers_a_fit_and_the_shortest_seat():
    inputs = SOUND | {"fit": None, "length_mm": None, "torque_nm": 1500}
    report = checked(TYPE, **inputs)
    best = report.suggestions[0].change
    assert (report.verdict, set(best)) == ("incomplete", {"fit", "length_mm"})
    assert_suggestions_hold(TYPE, inputs, report)
    assert checked(TYPE, **inputs | best | {"length_mm": best["length_mm"] - 1}).verdict == "fail"


def test_too_hot_a_hub_is_offered_a_cooled_shaft():
    report = checked(TYPE, **SOUND | {"fit": "H7/z6", "hub_outer_diameter_mm": 99})
    assert status(report, "interference_fit.joining_temperature") == "fail"
    assert [s.change["coolant"] for s in report.suggestions if "coolant" in s.change] == ["dry_ice", "liquid_nitrogen"]


@given(st.floats(60, 300), st.floats(200, 900))
def test_elastic_and_plastic_pressure_meet_at_first_yield(outer, strength):
    inputs = RING | {"hub_outer_diameter_mm": outer, "hub_yield_mpa": strength}
    first_yield = 4 + 50000 * 2 * strength / (sqrt(3) * 210000)
    elastic = calculated(**inputs, interference_um=first_yield)
    plastic = calculated(**inputs | PLASTIC, interference_um=first_yield * 1.000001)
    assert elastic["hub_safety"] == pytest.approx(1)
    assert plastic["pressure_max_mpa"] == pytest.approx(elastic["pressure_max_mpa"], rel=1e-5)


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("torque", [200, 2400])
def test_the_window_ends_where_the_rules_turn(variant, torque):
    inputs = RING | variant | {"torque_nm": torque}
    window = calculated(**inputs)
    assert calculated(**inputs, interference_um=window["window_min_um"])["slip_safety"] == pytest.approx(1.5)
    tight = calculated(**inputs, interference_um=window["window_max_um"])
    used = [1.1 / tight["hub_safety"], 1.1 / tight["shaft_safety"], tight.get("plastic_area_ratio", 0) / 0.3]
    assert max(used) == pytest.approx(1)


@pytest.mark.parametrize("variant", VARIANTS)
def test_the_allowed_torque_has_the_required_safety(variant):
    inputs = RING | variant | {"interference_um": 90, "application_factor": 1.25}
    assert calculated(**inputs, torque_nm=calculated(**inputs)["torque_allowed_nm"])["slip_safety"] == pytest.approx(
        1.5
    )


def test_equal_slices_are_the_plain_ring():
    inputs = RING | {
        "fit": "H7/u6",
        "torque_nm": 300,
        "speed_rpm": 5000,
        "bending_moment_nm": 99,
        "stress_diameter_mm": 30,
    }
    inputs |= {"shaft_inner_diameter_mm": 20, "hub_temperature_c": 5}
    plain = calculated(**inputs)
    sliced = calculated(**inputs | {"length_mm": None}, slice_lengths_mm=[10, 40], slice_hub_outer_diameters_mm=100)
    for name in plain.keys() - {"hub_outer_diameter_mm"}:
        assert sliced[name] == pytest.approx(plain[name]), name


@settings(max_examples=8)
@given(st.sampled_from(VARIANTS), st.floats(1, 4000), st.floats(1, 3), st.sampled_from([None, "H7/s6", "H8/x8"]))
def test_more_torque_never_helps_and_every_suggestion_passes(variant, torque, factor, fit):
    inputs = SOUND | variant | {"torque_nm": torque, "fit": fit}
    assert_suggestions_hold(TYPE, inputs, checked(TYPE, **inputs))
    light, heavy = (calculated(**inputs | {"fit": "H7/u6", "torque_nm": t}) for t in (torque, torque * factor))
    assert heavy["slip_safety"] <= light["slip_safety"]


@pytest.mark.parametrize("force", [4e5, 1e300])
def test_a_gaping_joint_fails_whatever_its_load(force):
    inputs = SOUND | {"radial_force_n": force}
    report = checked(TYPE, **inputs)
    assert status(report, "interference_fit.gaping") == "fail"
    assert_suggestions_hold(TYPE, inputs, report)


def test_a_limit_for_heating_is_not_ignored_without_a_joining_method():
    inputs = RING | {"interference_um": 60, "torque_nm": 100}
    assert checked(TYPE, **inputs).verdict == "pass"
    assert checked(TYPE, **inputs, hub_temperature_limit_c=100).verdict == "incomplete"
