import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from support import assert_suggestions_hold, checked, errors, example_of, finding, status, value

RING_OILED = {"force_n": 10000, "diameter_mm": 100, "width_mm": 80, "speed_rpm": 750, "iso_vg": 46}


def journal(**inputs):
    return checked("journal_bearing", **RING_OILED | inputs)


def test_each_rule_takes_the_worst_end_of_the_fit():
    fit = journal(hole_class="H7", shaft_class="e8")  # 72 to 161 µm
    singles = [journal(clearance_um=clearance) for clearance in (72, 116.5, 161)]
    assert finding(fit, "plain_bearing.temperature").value == pytest.approx(
        value(singles[0], "bearing_temperature_c"), abs=0.05
    )
    assert finding(fit, "plain_bearing.film_thickness").value == pytest.approx(
        min(value(single, "min_film_um") for single in singles), rel=1e-3
    )


def test_one_end_of_a_fit_is_not_enough():
    assert journal(clearance_min_um=80).verdict == "incomplete"


def test_a_film_that_cannot_carry_the_load_fails_and_gives_no_thickness():
    report = journal(clearance_um=300, speed_rpm=1)
    assert status(report, "plain_bearing.film_thickness") == "fail"
    assert "min_film_um" not in report.quantities


@pytest.mark.parametrize(
    "change",
    [
        {"clearance_um": 40, "clearance_loss_per_k": 2.5e-5},
        {"clearance_um": 40, "clearance_loss_per_k": 2.5e-5, "film_temperature_c": 60},
        {"clearance_um": 40, "speed_rpm": 20000, "iso_vg": 22},
    ],
)
def test_a_bearing_that_seizes_or_overheats_fails(change):
    assert status(journal(**change), "plain_bearing.temperature") == "fail"


def test_a_bearing_outside_the_width_ratios_is_not_judged():
    assert status(journal(clearance_um=120, width_mm=210), "plain_bearing.film_thickness") == "not_checked"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"hole_class": "H7", "shaft_class": "h6"}, "no clearance"),
        ({"clearance_min_um": 90, "clearance_max_um": 60}, "in order"),
        ({"relative_clearance": 1.5}, "out of range"),
        ({"dynamic_viscosity_pa_s": 0.02}, "together"),
        ({"material": "cast_bronze"}, "white_metal"),
    ],
)
def test_contradictions_are_refused(change, words):
    assert words in errors(journal(**change))


@settings(max_examples=20)
@given(st.floats(1000, 40000), st.floats(100, 2000), st.sampled_from(["housing", "oil"]))
def test_more_load_never_thickens_the_film_and_the_heat_balances(force, speed, cooling):
    inputs = RING_OILED | {"clearance_um": 150, "speed_rpm": speed, "cooling": cooling, "housing_area_m2": 0.4}
    light, heavy = (mechnorm.calculate("journal_bearing", **inputs | {"force_n": f}) for f in (force, 1.2 * force))
    assert heavy["min_film_um"] < light["min_film_um"]
    assert light["power_loss_w"] > light["petroff_power_w"]
    film = light["bearing_temperature_c"] if cooling == "housing" else (40 + light["outlet_temperature_c"]) / 2
    assert light["film_temperature_c"] == pytest.approx(film, abs=0.05)


def test_at_the_transition_speed_the_film_is_at_its_limit():
    inputs = RING_OILED | {"iso_vg": None, "dynamic_viscosity_pa_s": 0.02, "clearance_um": 120}
    running = mechnorm.calculate("journal_bearing", **inputs)
    slow = mechnorm.calculate("journal_bearing", **inputs | {"speed_rpm": running["transition_speed_rpm"]})
    assert slow["min_film_um"] == pytest.approx(running["film_limit_um"], rel=0.002)


def test_a_fixed_pad_finds_the_film_ratio_of_its_taper():
    tilting = mechnorm.calculate("thrust_pad_bearing", **example_of("thrust_pad_bearing"), film_ratio=3)
    fixed = mechnorm.calculate(
        "thrust_pad_bearing", **example_of("thrust_pad_bearing"), taper_um=2 * tilting["min_film_um"]
    )
    for name in ("film_ratio", "film_temperature_c", "power_loss_w"):
        assert fixed[name] == pytest.approx(tilting[name], rel=0.002)


def test_a_capillary_that_is_too_long_starves_the_pad():
    inputs = example_of("hydrostatic_pad") | {"capillary_diameter_mm": 0.6}
    length = value(checked("hydrostatic_pad", **inputs), "required_capillary_length_mm")
    report = checked("hydrostatic_pad", **inputs, capillary_length_mm=27 * length)
    assert finding(report, "hydrostatic.film_thickness").value == pytest.approx(40 / 3)


def test_a_bushing_needs_its_motion_and_an_own_limit_holds_at_rest():
    inputs = example_of("bushing")
    assert checked("bushing", **inputs | {"speed_rpm": None}).verdict == "incomplete"
    assert checked("bushing", **inputs | {"speed_rpm": 0, "pressure_max_mpa": 1}).verdict == "fail"


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("bushing", {"speed_rpm": 20, "material": "pom_composite"}),
        ("thrust_washer", {"speed_rpm": 20, "material": "pom_composite"}),
        ("journal_bearing", {"speed_rpm": 1500, "diameter_mm": 100}),
        ("thrust_pad_bearing", {"speed_rpm": 1500}),
        ("hydrostatic_pad", {"dynamic_viscosity_pa_s": 0.03}),
    ],
)
def test_a_load_alone_gets_a_design(name, inputs):
    report = checked(name, force_n=15000, **inputs)
    assert report.verdict == "incomplete" and report.suggestions
    assert_suggestions_hold(name, inputs | {"force_n": 15000}, report)


@pytest.mark.parametrize("name", ["journal_bearing", "thrust_pad_bearing"])
def test_the_figure_peaks_above_the_mean_pressure(name):
    report = mechnorm.check({"elements": [{"type": name, **example_of(name)}]}, explain=True).elements[0]
    peak = max(report.figures[0].series[0].y)
    assert 1.5 < peak / value(report, "pressure_mpa") < 4
    if name == "journal_bearing":
        assert peak == pytest.approx(value(report, "peak_pressure_mpa"), rel=0.01)


@pytest.mark.parametrize("type_name", ["bushing", "thrust_washer"])
def test_a_bare_load_is_offered_a_material_and_a_size(type_name):
    load = {"force_n": 5000, "speed_rpm": 50}
    report = checked(type_name, **load)
    assert "material" in report.suggestions[0].change
    assert_suggestions_hold(type_name, load, report)


def test_a_missing_limit_is_not_reported_as_a_hopeless_bushing():
    size = {"force_n": 5000, "speed_rpm": 10, "diameter_mm": 30, "width_mm": 30}
    report = checked("bushing", **size, pressure_max_mpa=10, pv_max_mpa_m_s=1.5)
    assert (report.verdict, report.notes) == ("incomplete", [])
