"""Tables with one element a row, as people save them, and the reports that go back."""

import csv
import io
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import opendocument, table, text

import mechnorm
from mechnorm.reports.formats import render
from support import TESTS, cli, errors, run_alone, value

CLEAN = [
    ["id", "designation", "length_mm", "torque_nm", "remark"],
    ["a", "8x32x38", 48.5, 400, "Größe Ø"],
    ["b", "8×36×40", 30.25, 1250, "=1+1"],
]


def delimited(rows, delimiter=",", encoding="utf-8", top="", mark="."):
    out = io.StringIO()
    cells = [[str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in rows]
    csv.writer(out, delimiter=delimiter).writerows(cells)
    return lambda path: path.write_bytes((top + out.getvalue()).encode(encoding))


def xlsx(path, rows=CLEAN):
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        book.add_worksheet("Cover").write(0, 0, "Project 7")
        sheet = book.add_worksheet("Data")
        for number, row in enumerate(rows):
            sheet.write_row(number + 2, 1, row)


def xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for number, row in enumerate(CLEAN):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell)
    book.save(str(path))


def ods(path):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Data")
    for cells in CLEAN:
        sheet.addElement(row := table.TableRow())
        for cell in cells:
            typed = {"valuetype": "string"} if isinstance(cell, str) else {"valuetype": "float", "value": cell}
            row.addElement(box := table.TableCell(**typed))
            box.addElement(text.P(text=str(cell)))
    book.spreadsheet.addElement(sheet)
    book.save(str(path))


def with_torques(*torques):
    return [CLEAN[0], *([*row[:3], torque, row[4]] for row, torque in zip(CLEAN[1:], torques, strict=True))]


FORMS = {
    "bom.csv": delimited(CLEAN, encoding="utf-8-sig"),
    "german.csv": delimited(with_torques(400, "1.250"), ";", "cp1252", "Liste;;\r\n;;\r\n", ","),
    "thousands.csv": delimited(with_torques(400, "1,250")),
    "blanks.csv": delimited(with_torques(400, "1 250")),
    "unicode.txt": delimited(CLEAN, "\t", "utf-16"),
    "sep.csv": delimited(CLEAN, "|", top="sep=|\n"),
    "units.csv": delimited(
        [["ID", "Bezeichnung", "LENGTH (mm)", "Torque [kNm]", "remark"], *with_torques(0.4, 1.25)[1:]]
    ),
    "suffix.tsv": delimited(
        [["Id", "Désignation", "Length, mm", "torque_knm", "remark"], *with_torques(0.4, 1.25)[1:]], "\t"
    ),
    "unit-row.csv": delimited(
        [["id", "Simbol", "Length", "Torque", "remark"], ["", "", "mm", "Nm", ""], CLEAN[1], [], CLEAN[2]]
    ),
    "book.xlsx": xlsx,
    "book.xls": xls,
    "book.ods": ods,
}


def check(tmp_path, content, **options):
    (path := tmp_path / "table.csv").write_text(content, encoding="utf-8")
    return mechnorm.check(path, **{"type": "spline"} | options)


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_report_of_the_clean_table(tmp_path, name):
    delimited(CLEAN)(tmp_path / "clean.csv")
    FORMS[name](tmp_path / name)
    clean, other = (mechnorm.check(tmp_path / each, type="spline").elements for each in ("clean.csv", name))
    assert [value(element, "torque_nm") for element in clean] == [400, 1250]
    assert [element.model_dump(exclude={"row"}) for element in other] == [e.model_dump(exclude={"row"}) for e in clean]


def test_the_inspection_sheet_and_the_certificates():
    sheet = mechnorm.check(TESTS / "inputs/inspection.csv", type="measured_size")
    assert [e.verdict for e in sheet.elements] == [
        "pass",
        "fail",
        "pass",
        "fail",
        "pass",
        "pass",
        "incomplete",
        "error",
    ]
    assert cli("check", TESTS / "inputs/inspection.csv", "--type", "measured_size").exit_code == 2
    heats = mechnorm.check(TESTS / "inputs/certificates.csv", type="material")
    assert [e.verdict for e in heats.elements] == ["pass", "fail", "fail", "incomplete"]


def test_the_traps_of_a_design_file():
    report = mechnorm.check(TESTS / "inputs/design-traps.yaml")
    found = {element.id: element for element in report.elements}
    assert (report.name, value(found["1"], "upper_um"), value(found["no"], "grade")) == ("2026-11-03", 92, "E295")
    assert [value(found["c"], name) for name in ("radial_force_n", "speed_rpm", "required_life_h")] == [
        1500,
        1500,
        5000,
    ]
    assert value(found["d"], "pressure_mpa") == pytest.approx(33.1, abs=0.05)
    for name in "cd":
        assert {f.rule for f in found[name].findings if f.status in ("warn", "fail")} <= {"assumed_default"}
        assert found[name].verdict in ("pass", "warn")
    assert "1.25 or 1250" in errors(found["e"])
    assert (found["f"].verdict, "torque_nm" in str(found["f"].findings)) == ("incomplete", True)
    assert "is a result" in errors(found["g"])


def test_an_ambiguous_cell_is_named(tmp_path):
    report = check(tmp_path, "designation;length_mm;torque_nm\n8x32x38;48;1.250\n8x32x38;48;400")
    assert 'cell C2: "1.250" is 1.25 or 1250' in errors(report.elements[0])
    assert not report.elements[1].errors


def test_a_bad_row_drops_no_other(tmp_path):
    rows = ['"8x32x38,48,400', "8x32x38,48,5,400", "8x32x38,48,=2*200", "8x32x38,48,400"]
    report = check(tmp_path, "\n".join(["designation,length_mm,torque_nm", *rows]))
    assert [(element.row, bool(element.errors)) for element in report.elements] == [
        (2, True),
        (3, True),
        (4, True),
        (5, False),
    ]


def test_a_spreadsheets_error_is_not_taken_for_an_empty_cell(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["designation", "radial_force_n", "speed_rpm", "axial_force_n"])
        sheet.write_row(1, 0, [6205, 1000, 1000])
        sheet.write_formula(1, 3, "=1/0", None, "#DIV/0!")
    assert "#DIV/0!" in errors(mechnorm.check(tmp_path / "a.xlsx", type="rolling_bearing").elements[0])


@pytest.mark.parametrize(
    "header",
    [
        "Fa",
        "Thrust [N]",
        "Axialkraft [kN]",
        "Peak [kN]",
        "axial_froce_n",
        "Axial load [kN]",
        "axial_force_n [kN]",
        "Axial force [mm]",
        "Radial force [kN]",
    ],
)
def test_a_column_that_may_hold_a_load_is_never_dropped(tmp_path, header):
    with pytest.raises(mechnorm.InputError, match=r"table\.csv:1: "):
        check(tmp_path, f"designation,radial_force_n,{header}\n6205,100,9", type="rolling_bearing")


def test_other_columns_are_reported_once_and_carried_or_can_be_named(tmp_path):
    content = "designation,length_mm,Mt [kNm],Drawing\n8x32x38,48,0.4,A-1\n8x32x38,48,0.4,A-2"
    report = check(tmp_path, content, columns={"Mt": "torque"})
    assert (report.notes, report.elements[1].metadata) == (["Columns that were not used: Drawing"], {"Drawing": "A-2"})
    assert value(report.elements[0], "torque_nm") == 400


def test_rows_of_several_types(tmp_path):
    report = check(
        tmp_path, "type,designation,measured_mm\nfit,50 H7/g6,\nMeasured size,50 H7,50.01\nfit,50 H7/g6,3", type=None
    )
    assert [element.verdict for element in report.elements] == ["pass", "pass", "error"]


def test_reports_return_the_users_rows_and_never_a_formula(tmp_path):
    xlsx(source := tmp_path / "in.xlsx")
    for extension in ("csv", "xlsx", "xml"):
        assert cli("check", source, "--type", "spline", "--output", tmp_path / f"out.{extension}").exit_code == 1
    rows = list(csv.DictReader(io.StringIO((tmp_path / "out.csv").read_text(encoding="utf-8-sig"))))
    assert [rows[1][name] for name in ("id", "torque_nm", "remark", "verdict")] == ["b", "1250", "'=1+1", "fail"]
    assert all(rows[1][name] for name in ("utilisation", "reason", "suggestion", "defaults"))
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    cells = {head.value: cell for head, cell in zip(book["Results"][1], book["Results"][3], strict=True)}
    assert (cells["remark"].value, cells["remark"].data_type, cells["torque_nm"].value) == ("=1+1", "s", 1250)
    assert (cells["verdict"].fill.fgColor.rgb, book.sheetnames) == ("FFFFC7CE", ["Results", "Summary"])
    assert book["Results"].auto_filter.ref
    failed = [case.get("name") for case in ElementTree.parse(tmp_path / "out.xml").findall(".//testcase[failure]")]
    assert "spline.flank_pressure" in failed


def test_junit_does_not_let_an_incomplete_element_through():
    root = ElementTree.fromstring(cli("check", "-", "--format", "junit", stdin="elements: [{type: spline}]").stdout)
    assert int(root.get("failures")) > 0


def test_a_long_table_gets_a_summary():
    result = cli("check", "-", "--type", "tolerance", stdin="designation\n" + "50 H7\n" * 300 + "0.1 c11\n")
    assert "300 more have nothing to report" in result.stdout
    assert len(result.stdout.splitlines()) < 15


def test_a_long_table_has_the_verdicts_of_the_full_report(tmp_path):
    """It is split among processes, and its reports are brief."""
    rows = [f"{n % 2400},8x32x38,{40 + n % 17},{1500 if n % 500 == 0 else 100 + n % 300}" for n in range(2500)]
    full = check(tmp_path, "\n".join(["id,designation,length_mm,torque_nm", *rows]))
    done = run_alone("check", tmp_path / "table.csv", "--type", "spline", "--format", "csv")
    assert done.stdout.splitlines() == render("csv", [full]).decode().splitlines()
    assert {element.verdict for element in full.elements} >= {"error", "fail"}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Größe Ø", "cp1252"), ("Carcasă şi şaibă", "cp1250"), ("Подшипник", "cp1251"), ("Größe Ø \udcff", "utf-8")],
)
def test_code_pages_and_a_stray_byte(tmp_path, text, encoding):
    (path := tmp_path / "a.csv").write_bytes(f"designation;remark\n50 H7;{text}".encode(encoding, "surrogateescape"))
    report = mechnorm.check(path, type="tolerance")
    assert report.elements[0].metadata == {"remark": text.replace("\udcff", "\ufffd")}
    assert "not UTF-8" in report.notes[0]


def test_a_unit_in_capitals_and_a_row_of_totals(tmp_path):
    report = check(tmp_path, "ID;SIZE [MM];UPPER [ΜM];LOWER [ΜM]\na;50;25;0\nTotal;50;25;0", type="tolerance")
    assert ([value(e, "max_mm") for e in report.elements], "row 3" in report.notes[0]) == ([50.025], True)


def test_a_file_that_is_cut_off_in_its_last_row(tmp_path):
    report = check(tmp_path, "designation,radial_force_n,speed_rpm\n6205,900,100\n6205,90", type="rolling_bearing")
    assert "ends in the middle" in errors(report.elements[1])


def test_an_error_in_an_ods_cell_is_not_taken_for_an_empty_one(tmp_path):
    ods(tmp_path / "sound.ods")
    broken = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
    with zipfile.ZipFile(tmp_path / "sound.ods") as sound, zipfile.ZipFile(tmp_path / "a.ods", "w") as other:
        for name in sound.namelist():
            other.writestr(
                name, sound.read(name).decode().replace('office:value-type="float" office:value="400"', broken)
            )
    assert "#ERROR" in errors(mechnorm.check(tmp_path / "a.ods", type="spline").elements[0])
