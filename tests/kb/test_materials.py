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
