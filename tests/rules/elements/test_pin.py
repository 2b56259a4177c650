import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import assert_suggestions_hold, checked, errors, example_of

SOUND = example_of("pin")
STEEL = {"tensile_mpa": 600, "shaft_tensile_mpa": 500, "hub_tensile_mpa": 500, "application_factor": 1}
SHEAR = {"joint": "shear", "pin_circle_mm": 120, "tensile_mpa": 600, "tensile_max_mpa": 700, "application_factor": 1.2}
JOINTS = [
    STEEL | {"joint": "cross", "shaft_diameter_mm": 40, "hub_outer_diameter_mm": 70},
    STEEL | {"joint": "axial", "shaft_diameter_mm": 40, "length_mm": 50},
    STEEL | {"joint": "dowel", "pin_count": 2, "pin_circle_mm": 100, "length_mm": 20},
]


def test_with_only_a_load_it_offers_the_thinnest_pin():
    # √(4 * 100 000 / (π * 40 * 90)) = 5.95 mm
    assert checked("pin", **JOINTS[0], torque_nm=100).suggestions[0].change == {"pin_diameter_mm": 6}
    # √(8 * 1.15 * 600 000 / (π * 2 * 120 * 0.68 * 600)) = 4.24 mm
    report = checked("pin", **SHEAR, pin_count=2, torque_nm=500, protected_torque_nm=1100)
    assert report.suggestions[0].change == {"pin_diameter_mm": 4.3}


def test_a_dowel_that_only_locates_must_say_so():
    assert checked("pin", joint="dowel", pin_diameter_mm=6).verdict == "incomplete"
    assert checked("pin", joint="dowel", pin_diameter_mm=6, force_n=0).verdict == "pass"


@pytest.mark.parametrize(
    "inputs",
    [
        SOUND | {"joint": None},
        SOUND | {"torque_nm": None},
        SOUND | {"hub_material": None},
        SOUND | {"hub_material": "POM-C"},
        SHEAR | {"pin_diameter_mm": 6, "torque_nm": 100},
        SHEAR | {"pin_diameter_mm": 6, "torque_nm": 100, "protected_torque_nm": 9000, "tensile_max_mpa": None},
    ],
)
def test_what_is_not_known_does_not_pass(inputs):
    assert checked("pin", **inputs).verdict == "incomplete"


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (SOUND | {"force_n": 5000}, "plays no part"),
        (SOUND | {"pin_count": 2}, "not covered"),
        (SOUND | {"pin_type": "notched"}, "not for joint cross"),
        (JOINTS[2] | {"pin_count": 1, "torque_nm": 5}, "one dowel"),
        (SHEAR | {"tensile_max_mpa": 500}, "below the least"),
    ],
)
def test_contradictions_are_refused(inputs, words):
    assert words in errors(checked("pin", **inputs))


@settings(max_examples=25)
@given(st.sampled_from(JOINTS), st.floats(1, 900), st.floats(1.01, 3))
def test_more_torque_uses_more_and_every_suggestion_passes(joint, torque, factor):
    inputs = joint | {"pin_diameter_mm": 8, "torque_nm": torque * factor}
    heavy = checked("pin", **inputs)
    assert heavy.utilisation == pytest.approx(factor * checked("pin", **inputs | {"torque_nm": torque}).utilisation)
    assert_suggestions_hold("pin", inputs, heavy)


def test_it_offers_no_needle():
    locating = {"joint": "dowel", "force_n": 0}
    assert not checked("pin", **locating).suggestions
    assert [s.change for s in checked("pin", **locating, pin_diameter_mm=7.5).suggestions] == [{"pin_diameter_mm": 8}]
    assert checked("pin", **JOINTS[1], torque_nm=1).suggestions[0].change == {"pin_diameter_mm": 5}


def test_a_single_shear_pin_must_clear_the_axis():
    inputs = SHEAR | {"pin_diameter_mm": 30, "torque_nm": 100, "protected_torque_nm": 9000}
    assert [checked("pin", **inputs | {"pin_circle_mm": circle}).verdict for circle in (30, 31)] == ["fail", "pass"]
