from itertools import pairwise

import pytest

from mechnorm import InputError
from mechnorm.kb import keys


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("DIN 6885 - A 12x8x56", "DIN 6885 A 12x8x56"),
        ("Passfeder DIN 6885-1 Form AB 8 × 7 × 32", "DIN 6885 AB 8x7x32"),
        ("B12X8X56 DIN6885", "DIN 6885 B 12x8x56"),
        ("DIN 6885A 8x7x32 mm", "DIN 6885 A 8x7x32"),
        ("DIN 6885-2x2x10", "DIN 6885 2x2x10"),
        ("DIN 6885-10x8x40", "DIN 6885 10x8x40"),
        ("Шпонка 8х7х32 ГОСТ 23360-78", "DIN 6885 8x7x32"),
        ("12x8", "DIN 6885 12x8"),
        ("Scheibenfeder DIN 6888 5x7,5", "DIN 6888 5x7.5"),
        ("Woodruff key 5x7.5x19", "DIN 6888 5x7.5"),
    ],
)
def test_designations_are_read_as_people_write_them(written, read):
    assert str(keys.read_designation(written)) == read


@pytest.mark.parametrize(
    "written",
    [
        "12",
        "12x8x56x3",
        "0x8x56",
        "DIN 6886 A 12x8x56",
        "DIN 6885-3 A 12x6x56",
        "K 12x8x56",
        "A B 12x8x56",
        "DIN 6888 5x7.5x22",
    ],
)
def test_other_text_is_refused(written):
    with pytest.raises(InputError):
        keys.read_designation(written)


@pytest.mark.parametrize(
    ("line", "found"),
    [
        ("Passfeder DIN 6885 A 8x7x32", "DIN 6885 A 8x7x32"),
        ("2 Stk. Paßfeder 9x7x32, C45+C", "DIN 6885 9x7x32"),
        ("Key 8x7x32 stainless A4", "DIN 6885 8x7x32"),
        ("Flat bar 8x7x32", None),
        ("Keilwelle 8x32x36", None),
        ("Gib head key 8x7x32", None),
    ],
)
def test_a_key_is_found_in_free_text_only_if_it_is_named(line, found):
    key = keys.find_designation(line)
    assert (key and str(key)) == found


def test_an_unlisted_section_gets_its_neighbours():
    assert keys.section_of(9, 7) is None
    assert [str(section) for section in keys.nearest_sections(9, 7)] == ["8x7", "10x8"]


@pytest.mark.parametrize("key_type", ["parallel", "woodruff"])
def test_the_rows_join_and_every_key_clears_its_hub(key_type):
    sections = keys.sections(key_type)
    assert all(one.up_to_mm == other.over_mm for one, other in pairwise(sections))
    assert all(0.19 < s.shaft_depth_mm + s.hub_depth_mm - s.height_mm < 0.51 and s.lengths_mm for s in sections)
    assert keys.section_for(sections[0].over_mm, key_type) == sections[0]
