import pytest
from hypothesis import given
from hypothesis import strategies as st

from mechnorm import InputError
from mechnorm.kb.bearings import catalogue
from mechnorm.kb.bearings.designation import read_designation
from mechnorm.kb.store import rows
from mechnorm.kb.tables.bearings import CatalogueBearing

SEALED = {"closure": "contact_seal", "closed_sides": 2}


@pytest.mark.parametrize(
    ("written", "features"),
    [
        ("SKF 6205-2RS1/C3", {"maker": "SKF", "basic_designation": "6205", "clearance_class": "C3", **SEALED}),
        ("62052rs", {"name": "6205-2RS", **SEALED}),
        ("6205/2RS", {"name": "6205-2RS", **SEALED}),
        ("6205 – 2RS, С3", {"clearance_class": "C3", **SEALED}),
        ("6205.2RSR.C3 FAG", {"maker": "FAG", "clearance_class": "C3", **SEALED}),
        ("6202RS", {"basic_designation": "6202", "closed_sides": 1}),
        ("6082Z", {"name": "608-2Z", "bore_mm": 8, "closure": "shield"}),
        ("6205DDUCMAS2S", {"clearance_class": "CM", "unparsed": ("AS2S",), **SEALED}),
        ("6205T1XDDU", SEALED),
        ("6205-2Z/C3MT33", {"cage": None, "clearance_class": "C3", "unparsed": ("MT33",)}),
        ("6205/C3GJN", {"ring_features": (), "unparsed": ("GJN",)}),
        ("6205/P63", {"tolerance_class": "P6", "clearance_class": "C3"}),
        ("6205 ZNR", {"closed_sides": 1, "ring_features": ("snap_ring",)}),
        ("NSK 608 DD", SEALED),
        ("Timken 608 DD", {"closure": "shield"}),
        ("608 DD", {"closure": None}),
        ("6805", {"basic_designation": "61805"}),
        ("688", {"basic_designation": "618/8", "bore_mm": 8}),
        ("62/22", {"bore_mm": 22}),
        ("W 6205", {"stainless": True}),
        ("2210", {"bearing_type": "self_aligning_ball"}),
        ("22210 CCK/W33", {"bearing_type": "spherical_roller", "bore_form": "taper_1_12"}),
        ("Timken 24026 K", {"bore_form": "taper_1_30"}),
        ("230/500", {"bore_mm": 500}),
        ("3205 A", {"arrangement": "double_row", "contact_angle_deg": None}),
        ("7205 ADB", {"contact_angle_deg": 30, "arrangement": "pair"}),
        ("7205 BECBP", {"contact_angle_deg": 40, "cage": "polymer"}),
        ("7205 C3", {"contact_angle_deg": None}),
        ("HR 30305 DJ", {"maker": "NSK", "taper_angle_letter": "D", "closure": "open", "cage": None}),
        ("4T-30205", {"maker": "NTN"}),
        ("NUP205ECP", {"ribs": "NUP", "high_capacity": True}),
        ("NJ 2305 V", {"closure": "open", "unparsed": ("V",)}),
        ("GOST 76-180205", {"basic_designation": "6205", "clearance_class": "C3", "tolerance_class": "P6", **SEALED}),
        ("ГОСТ 7205", {"basic_designation": "30205"}),
        ("GOST 32205", {"basic_designation": "NU205"}),
        ("GOST 46205", {"basic_designation": "7205", "contact_angle_deg": 26}),
    ],
)
def test_features_are_read(written, features):
    read = read_designation(written)
    assert {name: getattr(read, name) for name in features} == features


def test_two_readings_are_both_named():
    with pytest.raises(InputError, match="6232-Z or 623-2Z"):
        read_designation("6232Z")


def test_every_row_is_found_by_its_own_name_and_agrees_with_its_number():
    for row in rows(CatalogueBearing):
        read = read_designation(catalogue.full_name(row))
        assert (read.bearing_type, read.series, read.bore_mm) == (row.bearing_type, row.series, row.bore_mm), row
        assert (read.closure, read.bore_form, read.pairing) == ("open", "cylindrical", None), row
        assert catalogue.match(read).row == row


@given(st.text("0123456789/-. ZRSCNUDKP", max_size=14) | st.text(max_size=10))
def test_any_text_is_read_or_refused(text):
    try:
        read = read_designation(text)
    except InputError as error:
        assert error.code == "bad_designation"
    else:
        assert catalogue.match(read).row or read.name in catalogue.not_found(read)
