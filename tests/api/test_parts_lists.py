import csv
import io

import pytest

import mechnorm
from support import TESTS, cli


def by_row(name):
    return {line.row: line for line in mechnorm.bom(TESTS / "inputs" / name).lines}


def identity(line):
    return line.type, line.designation, line.material, line.verdict


def offers(line):
    return [suggestion.change["designation"] for suggestion in line.suggestions]


def troubles(line):
    return {finding.rule: finding.message for finding in line.findings if finding.status != "pass"}


def lines(tmp_path, *rows, header="description,designation", **options):
    (path := tmp_path / "list.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    return mechnorm.bom(path, **options).lines


def test_a_german_excel_export():
    found = by_row("bom-german-excel.csv")
    assert {row: identity(line) for row, line in found.items()} == {
        5: ("rolling_bearing", "6205-2RS", None, "pass"),
        6: ("rolling_bearing", "30206", None, "pass"),
        7: ("key", "DIN 6885 A 8x7x32", "C45", "pass"),
        8: ("key", None, "C45", "fail"),
        9: ("spline", "DIN 5480 W30x2x14x8f", "42CrMo4", "pass"),
        10: ("spline", None, "42CrMo4", "fail"),
        11: (None, None, None, "not_checked"),
        12: (None, None, "EN-GJL-250", "not_checked"),
    }
    assert offers(found[8]) == ["DIN 6885 A 8x7x32", "DIN 6885 A 10x8x32"]
    assert (offers(found[10]), found[5].data["outer_diameter_mm"]) == (["8x36x40", "8x36x42"], 52)


def test_a_cad_export():
    found = by_row("bom-cad-export.txt")
    assert [identity(found[row]) for row in (2, 3, 4, 7)] == [
        (None, None, "S235JR", "not_checked"),
        ("rolling_bearing", "608-2Z", None, "pass"),
        ("rolling_bearing", "6206-2Z/C3", None, "pass"),
        (None, None, "X5CrNi18-10", "warn"),
    ]
    assert troubles(found[5]) == {"parts.stated_size": "6206 is 30x62x16; 30x72x19 is a 6306."}
    assert (found[5].verdict, found[6].verdict, offers(found[6])[0]) == ("fail", "fail", "61810")


def test_a_workbook_with_number_cells():
    found = by_row("bom-numbers.xlsx")
    assert (found[2].designation, found[3].designation, found[3].verdict, found[4].material) == (
        "6205",
        None,
        "incomplete",
        "E295",
    )
    assert "22208E1" in found[3].findings[0].message
    rows = list(csv.DictReader(io.StringIO(cli("bom", TESTS / "inputs/bom-numbers.xlsx", "--format", "csv").stdout)))
    assert (rows[3]["Description"], rows[3]["Material"], rows[2]["material_grade"]) == ("'=1+1", "'=2+2", "E295")


def test_an_offer():
    found = by_row("offer.csv")
    assert [line.verdict for line in found.values()] == ["warn", "fail", "fail", "fail", "warn", "pass"]
    assert "85 %" in troubles(found[2])["rolling_bearing.sub.dynamic_rating"]
    for row, rule in {3: "closure", 4: "ribs", 5: "dimensions", 6: "clearance"}.items():
        assert f"rolling_bearing.sub.{rule}" in troubles(found[row])


def test_the_report_keeps_a_row_that_is_no_part():
    assert "Summe" in cli("bom", TESTS / "inputs/bom-german-excel.csv", "--format", "csv").stdout


@pytest.mark.parametrize(
    "row",
    [
        "Screw,DIN 6912 M8x25",
        "Lock washer,DIN 6205",
        "Aluminium bar 6005,",
        "Profile,6005",
        "Tube EN AW-6005,",
        "Bearing housing 6205,",
        "Lagerdeckel,6206",
        "Spacer for bearing 6205,",
        "Paint RAL 6005,",
        "Plate 8x32x36,",
        "Hex bolt,10 M8",
        "Hex key 8x7x32,",
        "Motor 3 kW 608 rpm,",
    ],
)
def test_no_false_match(tmp_path, row):
    assert identity(lines(tmp_path, row)[0]) == (None, None, None, "not_checked")


@pytest.mark.parametrize(
    ("row", "found"),
    [
        ("Rulment radial,6205 2RS C3", ("rolling_bearing", "6205-2RS C3", None, "pass")),
        ("Roulement à billes 6205-2RS pour moteur,", ("rolling_bearing", "6205-2RS", None, "pass")),
        ("Bearing 6205 for the input shaft,", ("rolling_bearing", "6205", None, "pass")),
        ("Kugellager 6205.2RSR FAG,", ("rolling_bearing", "6205-2RSR", None, "pass")),
        (",NU 206", ("rolling_bearing", "NU 206", None, "pass")),
        ("Bearing,6505", ("rolling_bearing", None, None, "fail")),
        ("Bearing 6206,6205", ("rolling_bearing", "6205", None, "fail")),
        ("Tapered roller bearing,6205", ("rolling_bearing", "6205", None, "warn")),
        ("Bush Ø50 H7/g6,", ("fit", "50 H7/g6", None, "pass")),
        ("Pin,Ø20 t6", ("tolerance", None, None, "fail")),
        ("Key,DIN 6885 A 8x7x33", ("key", None, None, "fail")),
    ],
)
def test_parts_in_free_text(tmp_path, row, found):
    assert identity(lines(tmp_path, row)[0]) == found


def test_one_part_in_two_spellings(tmp_path):
    found = lines(tmp_path, "Bearing,6205-2Z", "Bearing,6205ZZ", "Bearing,6205-2Z/C3")
    assert ["parts.one_spelling" in troubles(line) for line in found] == [True, True, False]


def test_offered_materials_are_judged_by_strength_at_size(tmp_path):
    rows = ["Shaft,42CrMo4,1.7225,", "Shaft,42CrMo4,34CrNiMo6,60", "Shaft,42CrMo4,C45,60", "Shaft,42CrMo4,34CrNiMo6,"]
    found = lines(tmp_path, *rows, header="description,material,offered,Size [mm]")
    assert [line.verdict for line in found] == ["pass", "warn", "fail", "incomplete"]


def test_a_companys_rules_reach_a_list(tmp_path):
    rules = [
        {"id": "house.sealed", "type": "rolling_bearing", "require": "closure != 'open'"},
        {"id": "house.life", "type": "rolling_bearing", "value": "l10_h", "min": 20000},
    ]
    found = lines(tmp_path, "Bearing,6205", "Bearing,6205-2RS", rules=[{"pack": "house", "rules": rules}])
    assert [line.verdict for line in found] == ["fail", "pass"]


@pytest.mark.parametrize("offered", ["not available", "HK2516", "30x62x16"])
def test_an_offer_that_cannot_be_compared_never_passes(tmp_path, offered):
    [line] = lines(tmp_path, f"Bearing,6205,{offered}", header="description,designation,offered")
    assert line.verdict == "incomplete"


def test_a_grade_inside_an_offer_is_compared(tmp_path):
    rows = [f"Key 8x7x40,C45,Key 8x7x40 {grade},8" for grade in ("S235JR", "C45", "")]
    found = lines(tmp_path, *rows, header="description,material,offered,size_mm")
    assert [line.verdict for line in found] == ["fail", "pass", "pass"]


@pytest.mark.parametrize(
    ("text", "designation", "verdict"),
    [
        ("Key switch 22x30x40", None, "not_checked"),
        ("Key steel 8x7x1000", None, "not_checked"),
        ("Woodruff key 5x6.5 DIN 6888", None, "not_checked"),
        ("Timing belt HTD 8M-1200-30", "1200-8M-30", "pass"),
        ("Bearing 22312 EK + H2312", "22312 EK", "pass"),
        ("Bearing 32208 J2/Q", "32208 J2/Q", "pass"),
    ],
)
def test_lines_as_buyers_write_them(tmp_path, text, designation, verdict):
    [line] = lines(tmp_path, f"{text},")
    assert (line.designation, line.verdict) == (designation, verdict)
