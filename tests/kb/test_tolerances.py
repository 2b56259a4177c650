import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechnorm
from mechnorm.kb.store import rows
from mechnorm.kb.tables.tolerances import ShaftDeviation
from mechnorm.kb.tolerances.classes import all_classes, in_step, read_class, standard_tolerance
from mechnorm.kb.tolerances.designation import read_designation

# ISO 286-1:2010 table 3: delta for IT3 to IT8
DELTA_STEPS = [6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500]
DELTA = {
    3: [1, 1, 1, 1.5, 1.5, 2, 2, 3, 3, 4, 4, 5],
    4: [1.5, 1.5, 2, 2, 3, 3, 4, 4, 4, 4, 5, 5],
    5: [1, 2, 3, 3, 4, 5, 5, 6, 6, 7, 7, 7],
    6: [3, 3, 3, 4, 5, 6, 7, 7, 9, 9, 11, 13],
    7: [4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23],
    8: [6, 7, 9, 12, 14, 16, 19, 23, 26, 29, 32, 34],
}


def test_the_standard_defines_30903_cells_each_as_wide_as_its_grade():
    ends = sorted({row.up_to_mm for row in rows(ShaftDeviation)} - {1})
    cells = [(end, name, zone) for name in all_classes() for end in ends if (zone := in_step(end, name))]
    assert (len(ends), len(cells), len({name for _, name, _ in cells})) == (41, 30903, 1077)
    for end, name, zone in cells:
        assert abs(zone.upper_um - zone.lower_um - standard_tolerance(end, read_class(name).grade).tolerance_um) < 1e-9


@pytest.mark.parametrize("grade", DELTA)
def test_delta_is_as_printed(grade):
    deltas = [
        mechnorm.limits(size, f"N{grade}").upper_um + mechnorm.limits(size, "n6").lower_um for size in DELTA_STEPS
    ]
    assert deltas == DELTA[grade]


@given(st.floats(3.001, 500), st.sampled_from("kmnprsu"))
def test_a_shaft_basis_fit_equals_its_hole_basis_twin(size, letter):
    one, twin = (mechnorm.fit(f"{size:.3f} {name}") for name in (f"H7/{letter}6", f"{letter.upper()}7/h6"))
    assert (one.min_clearance_um, one.max_clearance_um) == (twin.min_clearance_um, twin.max_clearance_um)


@given(st.floats(1.001, 3150), st.integers(7, 13))
def test_five_grades_coarser_is_ten_times_wider(size, grade):
    assert standard_tolerance(size, grade + 5).tolerance_um == 10 * standard_tolerance(size, grade).tolerance_um


@pytest.mark.parametrize(
    ("size", "name", "upper"),
    [
        (3, "K7", 0),
        (3, "M7", -2),
        (3, "N7", -4),
        (3, "P7", -6),
        (300, "M6", -9),
        (3, "K9", 0),
        (20, "N9", 0),
        (2, "N9", -4),
        (600, "K7", 0),
    ],
)
def test_special_holes(size, name, upper):
    assert mechnorm.limits(size, name).upper_um == upper


def test_the_nominal_size_picks_the_row():
    assert [mechnorm.limits(size, "H7").upper_um for size in (30, 30.000000000000004, 30.001)] == [21, 21, 25]


@pytest.mark.parametrize(
    "written",
    [
        *(
            f"{mark}50 H7/g6"
            for mark in ["", "Ø", "ø", "⌀", "∅", "Φ", "φ", "Ф", "%%c", "D", "d=", "dia ", "4x Ø", "<MOD-DIAM>"]
        ),
        *(f"50 H7{joint}g6" for joint in ["", "-", " ", " / ", "–", "\\"]),
        *[
            "50,0H7g6",
            "50 mm H7/g6",
            "50\u00a0H 7/g 6",
            "50\u2009Н7/g6",
            "50 g6/H7",
            "50 h7/g6",
            "50 H7/g6 Ⓔ",
            "50 H7/g6 (E)",
        ],
        "50 H7(+0.025/0)/g6(-0,009/-0,025)",
    ],
)
def test_spellings_of_a_fit(written):
    assert str(read_designation(written)) == "50 H7/g6"


@pytest.mark.parametrize(
    "written", ["H7", "50", "50 H", "50 H07", "50 jS7", "50 H7/g6/f7", "6H", "M10-6g", "50 9H/8f", "5e+09", "50 H7 x"]
)
def test_bad_designations_are_refused(written):
    with pytest.raises(mechnorm.InputError) as refusal:
        mechnorm.fit(written)
    assert refusal.value.code == "bad_designation"


def test_an_undefined_class_says_where_it_exists():
    with pytest.raises(mechnorm.InputError, match=r"over 24 up to 3150 mm.*u6"):
        mechnorm.limits(20, "t6")


@given(st.floats(1, 500), st.integers(-200, 200), st.integers(0, 300))
def test_every_fit_found_stays_in_the_range(size, least, width):
    for found in mechnorm.find_fits(size, clearance_um=(least, least + width)):
        assert least <= found.min_clearance_um <= found.max_clearance_um <= least + width


def test_reverse_searches():
    assert mechnorm.find_fits(50, interference_um=(15, 60))[0].designation == "50 H7/s6"
    assert [found.tolerance_class for found in mechnorm.find_classes(40, 39, 0)] == ["H8", "k8"]
    assert [found.upper_um for found in mechnorm.find_classes(25, 10, -10, "shaft")] == [10]


@given(st.integers(1, 9_999_999), st.sampled_from(["H7/g6", "H11/a11", "ZC11/h9", "JS7/js6"]))
def test_a_plain_designation_gives_what_any_other_spelling_does(size, classes):
    def answer(written):
        try:
            return mechnorm.fit(written)
        except mechnorm.InputError as error:
            return str(error)

    assert answer(f"{size / 10_000:.4f} {classes}") == answer(f"Ø{size / 10_000} {classes}")
