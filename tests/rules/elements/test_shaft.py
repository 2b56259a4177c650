from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechnorm
from support import ROOT, assert_suggestions_hold, checked, errors, example_of, finding, status, value

SHAFT, SECTION = example_of("shaft"), example_of("shaft_section")
FORCES = st.integers(-5000, 5000)


@st.composite
def beams(draw):
    segment = st.fixed_dictionaries({"length_mm": st.integers(20, 200), "diameter_mm": st.integers(20, 60)})
    segments = draw(st.lists(segment, min_size=1, max_size=4))
    places = st.integers(0, sum(each["length_mm"] for each in segments))
    a, b = sorted(draw(st.lists(places, min_size=2, max_size=2, unique=True)))
    forces = dict.fromkeys(("force_x_n", "force_y_n", "force_z_n"), FORCES)
    offsets = dict.fromkeys(("offset_y_mm", "offset_z_mm"), st.integers(-90, 90))
    loads = draw(st.lists(st.fixed_dictionaries({"position_mm": places} | forces | offsets), min_size=1, max_size=3))
    return {"segments": segments, "bearing_a_mm": a, "bearing_b_mm": b, "loads": loads}


@given(beams())
def test_reactions_balance_the_loads(beam):
    got, loads = mechnorm.calculate("shaft", **beam), beam["loads"]
    assert got["axial_reaction_n"] == -sum(load["force_x_n"] for load in loads)
    for axis in "yz":
        at_a, at_b = got[f"reaction_a_{axis}_n"], got[f"reaction_b_{axis}_n"]
        assert at_a + at_b == pytest.approx(-sum(load[f"force_{axis}_n"] for load in loads), abs=1e-3)
        moments = [p["position_mm"] * p[f"force_{axis}_n"] - p[f"offset_{axis}_mm"] * p["force_x_n"] for p in loads]
        assert at_a * beam["bearing_a_mm"] + at_b * beam["bearing_b_mm"] == pytest.approx(-sum(moments), abs=0.1)


@given(beams())
def test_swapping_the_ends_mirrors_the_result(beam):
    length = sum(segment["length_mm"] for segment in beam["segments"])
    one = mechnorm.calculate("shaft", **beam)
    other = mechnorm.calculate(
        "shaft",
        segments=beam["segments"][::-1],
        bearing_a_mm=length - beam["bearing_b_mm"],
        bearing_b_mm=length - beam["bearing_a_mm"],
        locating_bearing="b",
        loads=[p | {"position_mm": length - p["position_mm"], "force_x_n": -p["force_x_n"]} for p in beam["loads"]],
    )
    for name in ("reaction_{}_y_n", "reaction_{}_n", "axial_reaction_{}_n", "slope_{}_rad"):
        assert [one[name.format(side)] for side in "ab"] == pytest.approx(
            [other[name.format(s)] for s in "ba"], abs=1e-7
        )
    for name in ("max_moment_nm", "max_deflection_mm", "load_deflections_mm", "critical_speed_rpm", "max_stress_mpa"):
        assert one[name] == pytest.approx(other[name], rel=1e-6, abs=1e-7), name
    assert one["dunkerley_speed_rpm"] <= one["critical_speed_rpm"] <= one.get("rayleigh_speed_rpm", 1e99)


def test_an_overhung_load_bends_as_the_handbook_says():
    got = mechnorm.calculate(
        "shaft",
        segments=[{"length_mm": 400, "diameter_mm": 30}],
        bearing_b_mm=300,
        load_positions_mm=[400],
        forces_z_n=[500],
    )
    stiffness = 210000 * pi * 30**4 / 64
    assert got["max_deflection_mm"] == pytest.approx(500 * 100**2 * 400 / (3 * stiffness))
    assert got["span_deflection_mm"] == pytest.approx(500 * 100 * 300**2 / (9 * sqrt(3) * stiffness), rel=1e-4)


def test_a_section_takes_its_size_and_loads_from_the_shaft():
    shaft = checked("shaft", **SHAFT | {"application_factor": 1.5})
    moment = value(shaft, "section_local_moment_nm")[0]
    assert moment == pytest.approx(0.09 * sqrt(1281.25**2 + 1750**2))  # bearing b's force, 90 mm away
    alone = checked(
        "shaft_section",
        material="42CrMo4+QT",
        notch="keyway",
        diameter_mm=48,
        bending_amplitude_nm=1.5 * moment,
        bending_max_nm=2 * moment,
        torque_mean_nm=300,
        torque_amplitude_nm=300,
        torque_max_nm=800,
        axial_mean_n=750,
        axial_amplitude_n=750,
        axial_max_n=2000,
    )
    for name in ("fatigue_safety", "static_safety"):
        assert value(shaft, f"section_{name}")[0] == pytest.approx(value(alone, name))


def test_a_shaft_without_sections_is_incomplete():
    report = checked("shaft", **SHAFT | {"sections": None})
    assert report.verdict == "incomplete" and "needs sections" in finding(report, "shaft.sections").message


def test_what_one_section_states_does_not_reach_another():
    sections = [{"position_mm": 90, "notch": "keyway", "keys": 2, "rz_um": 4}, SHAFT["sections"][1]]
    report = checked("shaft", **SHAFT | {"sections": sections, "rz_um": None})
    assert report.verdict == "incomplete" and "rz_um" in finding(report, "shaft.fatigue_safety").message


@pytest.mark.parametrize(
    "section",
    [
        {"position_mm": 311, "notch": "keyway"},
        {"position_mm": 100, "notch": "shoulder", "radius_mm": 1},
        {"position_mm": 100, "notch": "keyway", "diameter_mm": 60},
        {"position_mm": 100, "notch": "groove", "diameter_mm": 48, "radius_mm": 1},
    ],
)
def test_a_section_must_fit_the_shaft(section):
    assert status(checked("shaft", **SHAFT | {"sections": [section]}), "shaft.geometry") == "fail"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"sections": [{"position_mm": 90}]}, "item 1 has no notch"),
        ({"sections": [{"position_mm": 250, "notch": "spline_involute"}]}, "item 1 has no diameter_mm"),
        ({"loads": [{"force_y_n": 1}]}, "item 1 has no position_mm"),
        ({"bearing_a_type": "thrust_ball"}, "cannot support"),
        ({"material": "C45+XY"}, "no condition"),
    ],
)
def test_incomplete_records_are_refused(change, words):
    assert words in errors(checked("shaft", **SHAFT | change))


def test_a_higher_critical_speed_fails_too():
    bare = {"segments": [{"length_mm": 1000, "diameter_mm": 20}]}
    first = mechnorm.calculate("shaft", **bare)["critical_speed_rpm"]
    assert [status(checked("shaft", **bare, speed_rpm=k * first), "shaft.critical_speed") for k in (2, 4)] == [
        "warn",
        "fail",
    ]


@pytest.mark.parametrize("factor", [5, 12])
def test_an_overloaded_shaft_gets_a_thicker_one(factor):
    inputs = SHAFT | {"application_factor": factor}
    report = checked("shaft", **inputs)
    assert report.verdict == "fail" and any("segments" in each.change for each in report.suggestions)
    assert_suggestions_hold("shaft", inputs, report)


def test_a_section_with_only_loads_gets_a_diameter():
    inputs = SECTION | {"notch": "keyway", "diameter_mm": None, "outer_diameter_mm": None, "radius_mm": None}
    report = checked("shaft_section", **inputs)
    assert report.verdict == "incomplete" and report.suggestions[0].verdict == "pass"
    assert_suggestions_hold("shaft_section", inputs, report)


@given(st.sampled_from([1, 2]), st.integers(-900_000, 900_000), st.integers(1, 900), st.integers(0, 2000))
def test_more_amplitude_never_raises_a_safety(case, axial, moment, torque):
    inputs = SECTION | {"load_case": case, "axial_mean_n": axial, "torque_mean_nm": torque, "torque_amplitude_nm": 0}
    low, high = (mechnorm.calculate("shaft_section", **inputs | {"bending_amplitude_nm": k * moment}) for k in (1, -2))
    assert 0 <= high["fatigue_safety"] <= low["fatigue_safety"] and high["static_safety"] < low["static_safety"]


def test_compression_does_not_cancel_bending():
    pushed, pulled = (mechnorm.calculate("shaft_section", **SECTION, axial_mean_n=f) for f in (-80000, 80000))
    assert pushed["static_safety"] == pulled["static_safety"]


def test_a_mean_stress_beyond_yield_leaves_no_fatigue_safety():
    assert mechnorm.calculate("shaft_section", **SECTION, load_case=1, bending_mean_nm=9000)["fatigue_safety"] == 0


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        (dict.fromkeys(("bending_amplitude_nm", "torque_mean_nm", "torque_amplitude_nm")), "incomplete"),
        ({"notch": None}, "incomplete"),
        ({"notch": None, "radius_mm": None}, "warn"),
        ({"notch": "cross_hole", "bore_mm": 10}, "incomplete"),
        ({"material": "EN-GJL-250"}, "incomplete"),
        ({"material": "X5CrNi18-10"}, "incomplete"),
        ({"material": "C45", "diameter_mm": 50, "outer_diameter_mm": 60}, "warn"),
        ({"effective_diameter_mm": 501}, "incomplete"),
        ({"torque_max_nm": 499}, "error"),
    ],
)
def test_a_doubtful_section_does_not_pass(change, verdict):
    assert checked("shaft_section", **SECTION | change).verdict == verdict


def test_a_normalised_steel_is_not_credited_with_hardening():
    got = mechnorm.calculate("shaft_section", **SECTION | {"material": "C45+N"})
    table = mechnorm.material("C45+N", size_mm=48)
    assert got["yield_mpa"] <= table.yield_mpa and got["tensile_mpa"] <= table.tensile_min_mpa


def test_the_gearboxs_bearings_hold_nothing_but_its_torques():
    """The tooth forces are internal: over both shafts the reactions cancel, and so do their tilting moments."""
    gears, *shafts = mechnorm.check(ROOT / "examples/gearbox.yaml").elements[:3]
    distance = value(gears, "centre_distance_mm")

    def total(name):
        return sum(value(shaft, name) for shaft in shafts)

    for axis in "yz":
        assert total(f"reaction_a_{axis}_n") == pytest.approx(-total(f"reaction_b_{axis}_n"))
    assert total("axial_reaction_n") == pytest.approx(0)
    assert 110 * total("reaction_b_y_n") == pytest.approx(distance * value(shafts[1], "axial_reaction_n"))
    assert total("reaction_b_z_n") == pytest.approx(0, abs=1e-6)
    held_nm = distance * abs(value(shafts[1], "reaction_a_z_n") + value(shafts[1], "reaction_b_z_n")) / 1000
    assert held_nm == pytest.approx(total("torque_nm"))
