import json

import pytest

import mechnorm
from support import cli

YAML = """name: Bush ø50
metadata: {part: 4711-00, revision: 3, mass: 1.50}
elements:
  - id: a
    type: tolerance
    designation: 20E9
  - id: b
    type: material
    material: 1.0050
    size_mm: 16
"""
JSON = """{"name": "Bush ø50", "metadata": {"part": "4711-00", "revision": 3, "mass": 1.50},
\t"elements": [{"id": "a", "type": "tolerance", "designation": 20E9},
  {"id": "b", "type": "material", "material": 1.0050,
   "size_mm": 16}]}"""
TOML = """name = "Bush ø50"
metadata = {part = "4711-00", revision = 3, mass = 1.50}
[[elements]]
id = "a"
type = "tolerance"
designation = 20E9
[[elements]]
id = "b"
type = "material"
material = 1.0050
size_mm = 16
"""
FORMS = {"yaml": (YAML, 10), "json": (JSON, 4), "toml": (TOML, 11)}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_and_encoding_gives_the_same_report(tmp_path, form, encoding):
    path = tmp_path / f"design.{form}"
    path.write_text(FORMS[form][0], encoding=encoding, newline="\r\n")
    report = mechnorm.check(path)
    assert (report.name, report.verdict) == ("Bush ø50", "pass")
    assert report.metadata == {"part": "4711-00", "revision": 3, "mass": "1.50"}
    assert [element.label for element in report.elements] == ["20 E9", "E295 AR, up to 16 mm"]


@pytest.mark.parametrize("form", FORMS)
def test_an_error_has_its_line_also_from_standard_input(form):
    text, line = FORMS[form]
    result = cli("check", "-", stdin=text.replace("16", "-16").encode())
    assert result.exit_code == 2
    assert result.stderr == f"<stdin>:{line}: b: size_mm: -16 mm is out of range. It must be above 0.\n"
    assert "PASS" in result.stdout


def test_all_errors_come_in_one_run():
    design = """nmae: x
elements:
  - id: a
    type: fit
    designation: 50 H7/g6
    designation: 50 H7/h6
    hole_temperatur_c: 80
    shaft_temperature_c: .nan
  - {id: a, type: fitt}
  - just text
"""
    lines = cli("check", "-", stdin=design).stderr.splitlines()
    causes = [
        'Did you mean "name"',
        "given twice",
        'mean "hole_temperature_c"',
        "not a number",
        "used twice",
        'mean "fit"',
    ]
    for line, number, cause in zip(lines, [1, 6, 7, 8, 9, 9], causes, strict=False):
        assert line.startswith(f"<stdin>:{number}: ")
        assert cause in line
    assert len(lines) == 7


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.yaml", b"elements:\n  - id: a\n\ttype: fit", "a.yaml:3: .*tabs"),
        ("a.yaml", b"elements: [{type: fit}]\n---\nelements: []", "a.yaml:3: a second document"),
        ("a.yaml", b"elements: *none", "no anchor"),
        ("a.yaml", b"[" * 500, "nested too deeply"),
        ("a.yaml", b"a: &a [1,1,1,1]\n" + b"a: &a [*a,*a,*a,*a]\n" * 20, "aliases repeat"),
        ("a.yaml", b"", "nothing to check"),
        ("a.yaml", b"\x89PNG\0\0\1\xff" * 9, "not a text file"),
        ("a.json", b'{"elements":\n[,]}', "a.json:2: this is not valid JSON"),
        ("a.toml", b"name = 1\nname = 2\n", "a.toml:2: this is not valid TOML"),
    ],
    ids=range(9),
)
def test_a_file_that_cannot_be_read_says_why(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(mechnorm.InputError, match=message):
        mechnorm.check(tmp_path / name)


def test_merge_keys_share_inputs():
    design = "elements:\n  - &a {id: a, type: tolerance, designation: 50 H7}\n  - {<<: *a, id: b}"
    report = json.loads(cli("check", "-", "--format", "json", stdin=design).stdout)
    assert [(element["id"], element["verdict"]) for element in report["elements"]] == [("a", "pass"), ("b", "pass")]
