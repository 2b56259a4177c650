import pytest

import mechnorm
from support import cli, cli_json


def test_a_designation_gives_its_makers_figures():
    b = mechnorm.bearing("SKF 6205-2RS1/C3")
    assert (b.bore_mm, b.outer_diameter_mm, b.width_mm, b.c_n, b.c0_n) == (25, 52, 15, 14800, 7800)
    assert (b.limiting_speed_rpm, mechnorm.bearing("SKF 6205").limiting_speed_rpm) == (8500, 18000)
    assert (b.bore_lower_um, b.outer_diameter_lower_um, b.clearance_min_um, b.clearance_max_um) == (-10, -13, 13, 28)


def test_without_a_maker_the_lowest_rating_counts_but_not_a_steeper_bearings():
    assert mechnorm.bearing(30205).c_n == 32000
    assert (mechnorm.bearing("30305").e, mechnorm.bearing("30305 D").e) == (0.3, 0.83)


@pytest.mark.parametrize("written", ["W 6205", "GOST 205", "2205-2RS"])
def test_another_product_of_the_same_size_gets_no_ratings(written):
    b = mechnorm.bearing(written)
    assert (b.outer_diameter_mm, b.c_n, b.limiting_speed_rpm) == (52, None, None) and b.notes


def test_another_makers_ratings_are_called_a_guide():
    assert "only a guide" in " ".join(mechnorm.bearing("FAG 6205").notes)


def test_an_unknown_number_gets_its_neighbours():
    with pytest.raises(mechnorm.InputError, match=r"bore 115 mm\. Nearest: 6222 .*6224"):
        mechnorm.bearing("6223")


def test_a_search_keeps_to_its_filters_smallest_first():
    found = cli_json("bearing", "--bore", 25, "--min-c", "20kN", "--max-width", 17)
    assert found and all(b["bore_mm"] == 25 and b["c_n"] >= 20000 and b["width_mm"] <= 17 for b in found)
    assert found == sorted(found, key=lambda b: b["outer_diameter_mm"])
    assert {"designation", "maker", "bearing_type", "c0_n", "source", "evidence"} <= set(found[0])
    assert [b.designation for b in mechnorm.find_bearings(25, 52, bearing_type="deep groove ball", maker="skf")] == [
        "6205"
    ]


def test_the_command_reads_names_and_sizes():
    assert "C 14.8 kN" in cli("bearing", "SKF", "62052RS").stdout
    assert {"6205", "7205", "NU205"} <= {b["basic_designation"] for b in cli_json("bearing", "25×52×15")}
    missed = cli("bearing", "50x65x8")
    assert missed.exit_code == 1 and "61810 (50x65x7)" in missed.stderr


@pytest.mark.parametrize("words", [[], ["screw"], ["6205", "--bore", 25], ["--bore", -1], ["--type", "round"]])
def test_bad_input_is_explained(words):
    result = cli("bearing", *words)
    assert result.exit_code == 2 and result.stderr
