import pytest

import mechnorm
from mechnorm.kb import materials
from mechnorm.kb.store import rows
from mechnorm.kb.tables.materials import Alias


@pytest.mark.parametrize(
    ("written", "grade", "condition"),
    [
        ("1.7225", "42CrMo4", "QT"),
        ("42 CrMo 4 +QT", "42CrMo4", "QT"),
        ("42 Mo Cr 11", "42CrMo4", "QT"),
        ("OLC 45", "C45", "N"),
        ("c45+qt", "C45", "QT"),
        ("40Х", "41Cr4", "QT"),
        ("AISI 304", "X5CrNi18-10", "AT"),
        ("DIN EN C45", "C45", "N"),
        ("EN AW-6082-T6", "EN AW-6082", "T6"),
        ("CuSn12-C-GZ", "CuSn12-C", "GZ"),
        ("S355J2+N", "S355J2", "AR"),
        ("1.0050", "E295", "AR"),
    ],
)
def test_names(written, grade, condition):
    found = mechnorm.material(written)
    assert (found.name, found.condition) == (grade, condition)


def test_every_alias_leads_to_its_grade():
    assert [row.alias for row in rows(Alias) if materials.resolve(row.alias).grade.material != row.material] == []


@pytest.mark.parametrize(
    ("written", "nearest"), [("EN-GJS-500-14", "EN-GJS-500-7"), ("42CrMo5", "42CrMo4"), (1.005, "1.0050")]
)
def test_a_similar_name_is_offered_and_never_taken(written, nearest):
    with pytest.raises(mechnorm.InputError, match=nearest):
        mechnorm.material(written)


def test_strength_by_size():
    assert [mechnorm.material("42CrMo4", size).yield_mpa for size in (16, 60, 200, None)] == [900, 650, 500, 500]
    assert mechnorm.material("42CrMo4", 320).yield_mpa == pytest.approx(500 * 0.57 / 0.594, rel=1e-3)
    assert mechnorm.material("42CrMo4", 501).yield_mpa is None


@pytest.mark.parametrize(
    ("name", "size", "expected"),
    [
        # 0.4, 0.5 and 0.3 of 900 MPa, and 900 / 3.35
        ("42CrMo4", 60, {"fatigue_axial_mpa": 360, "fatigue_bending_mpa": 450, "fatigue_torsion_mpa": 270}),
        ("42CrMo4", 60, {"hardness_hb": 270, "surface_hardness_hrc": 53, "compressive_mpa": None}),
        ("C45+N", 16, {"fatigue_bending_mpa": 310, "hardness_hb": 185}),  # of 620 MPa, not of the 700 of +QT
        ("X5CrNi18-10", 20, {"fatigue_axial_mpa": 200, "fatigue_bending_mpa": 200}),
        ("EN-GJS-500-7", 30, {"fatigue_bending_mpa": 224, "compressive_mpa": 800, "hardness_hb": 200}),
        ("EN-GJL-250", 20, {"compressive_mpa": 840 * 225 / 250}),
        ("31CrMoV9", 50, {"surface_hardness_hv": 800}),
        ("100Cr6", 20, {"surface_hardness_hrc": 58, "fatigue_axial_mpa": None, "hardness_hb": None}),
        ("SnSb8Cu4", 2, {"hardness_hb": 22}),
        ("CuSn12-C-GZ", 20, {"hardness_hb": None, "fatigue_axial_mpa": None}),
        ("42CrMo4", 600, {"fatigue_axial_mpa": None, "hardness_hb": None}),
    ],
)
def test_guide_values_follow_the_condition_and_size(name, size, expected):
    found, results = mechnorm.material(name, size), mechnorm.calculate("material", material=name, size_mm=size)
    assert {key: getattr(found, key) for key in expected} == pytest.approx(expected)
    assert {key: results.get(key) for key in expected} == pytest.approx(expected)


def test_guide_values_say_what_they_rest_on():
    steel, iron = (mechnorm.material(name, 16).guide_evidence for name in ("42CrMo4", "EN-GJS-500-7"))
    assert (steel["fatigue_bending_mpa"], steel["hardness_hb"]) == ("one-source", "recalled")
    assert set(iron.values()) == {"recalled"}


def test_a_hot_part_has_no_fatigue_strength():
    hot = mechnorm.calculate("material", material="42CrMo4", size_mm=60, temperature_c=400, tensile_mpa=700)
    assert hot.get("fatigue_bending_mpa") is None
