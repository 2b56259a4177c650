from math import pi, sin

import pytest

import mechnorm
from support import checked, example_of, value


@pytest.mark.parametrize(
    ("teeth", "module", "helix", "number"),
    [(13, 2, 0, 1), (13, 10, 0, 1.5), (54, 2, 0, 6), (55, 2, 0, 7), (134, 10, 0, 7.5), (135, 2, 0, 8), (20, 2, 30, 5)],
)
def test_cutter_numbers(teeth, module, helix, number):
    found = mechnorm.calculate("gear_form_cutter", teeth=teeth, module_mm=module, helix_angle_deg=helix)
    assert found["cutter_number"] == number


def test_on_the_pitch_circle_the_gap_is_half_a_pitch_and_the_backlash():
    found = mechnorm.calculate("gear_form_cutter", teeth=20, module_mm=5, radius_mm=50, backlash_mm=0.2)
    assert found["gap_half_width_mm"] == pytest.approx(50 * sin((5 * pi / 2 + 0.2) / 100))


def test_a_named_material_replaces_steels_modulus():
    steel, light = (
        checked("chucked_ring", **example_of("chucked_ring") | {"material": m}) for m in (None, "EN AW-6082")
    )
    assert value(light, "roundness_error_um") / value(steel, "roundness_error_um") == pytest.approx(3, rel=0.03)


@pytest.mark.parametrize("change", [{"work_material": "grey_iron"}, {"feed_mm": 0.05}])
def test_a_cut_outside_the_tables_is_not_judged(change):
    assert checked("boring_power", **example_of("boring_power") | change).verdict == "incomplete"


def test_a_bore_gets_the_neck_for_the_middle_of_the_band():
    inputs = {"neck_inner_diameter_mm": 40.3, "tensile_max_mpa": 340}
    change = checked("frangible_coupling", **inputs).suggestions[0].change
    assert value(checked("frangible_coupling", **inputs | change), "break_moment_nm") == pytest.approx(441, rel=0.015)


def test_a_weak_tube_gets_a_thicker_wall():
    # 678 N m at 250 MPa need 2712 mm³: a tube of 40 has 2600 with a wall of 2.5, and 3003 with 3.
    report = checked("frangible_coupling", **example_of("frangible_coupling") | {"tube_wall_mm": 1})
    assert report.suggestions[0].change == {"tube_wall_mm": 3}


def test_a_far_too_heavy_cut_is_not_cured_by_crawling():
    report = checked("boring_power", **example_of("boring_power") | {"depth_of_cut_mm": 20})
    assert [list(each.change) for each in report.suggestions] == [["motor_power_kw"]]
