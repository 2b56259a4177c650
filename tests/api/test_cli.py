import json

import jsonschema
import pytest

from support import cli, cli_json


def design(designation, **more):
    return json.dumps({"elements": [{"id": "a", "type": "fit", "designation": designation, **more}]})


@pytest.mark.parametrize(
    ("text", "flags", "status"),
    [
        (design("50 H7/g6"), ["--strict"], 0),
        (design("50 G7/g6"), [], 0),
        (design("50 G7/g6"), ["--strict"], 1),
        (design("50 H7/g6", required_kind="interference"), [], 1),
        (design("50 H7"), [], 1),
        (design("50 H7/q6"), [], 2),
    ],
)
def test_exit_status(text, flags, status):
    assert cli("check", "-", *flags, stdin=text).exit_code == status


def test_a_missing_file_does_not_stop_the_others(tmp_path):
    (tmp_path / "a.json").write_text(design("50 H7/g6"))
    result = cli("check", tmp_path / "none.yaml", tmp_path / "a.json", "--format", "json")
    assert [report["verdict"] for report in json.loads(result.stdout)] == ["error", "pass"]
    assert (result.exit_code, "none.yaml: cannot be read" in result.stderr) == (2, True)


def test_a_report_is_never_written_over_an_input(tmp_path):
    (path := tmp_path / "a.json").write_text(design("50 H7/g6"))
    assert cli("check", path, "--output", path).exit_code == 2
    assert path.read_text() == design("50 H7/g6")
    assert cli("check", path, "--output", tmp_path / "b.json").exit_code == 0
    assert json.loads((tmp_path / "b.json").read_bytes())["verdict"] == "pass"
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a.json", "b.json"]


def test_users_text_cannot_forge_a_line():
    result = cli("check", "-", stdin=json.dumps({"elements": [{"id": "a\nPASS  b\x1b[2J", "type": "fit"}]}))
    assert "\x1b" not in result.stdout
    assert "\nPASS" not in result.stdout


def test_explain_shows_the_numbers():
    assert "= 0 - (-9) = 9 µm" in cli("check", "-", "--explain", stdin=design("50 H7/g6")).stdout


def test_look_ups():
    fit = cli_json("fit", "Ø50", "H7/s6")
    assert (fit["kind"], fit["min_clearance_um"], fit["shaft"]["max_mm"]) == ("interference", -59, 50.059)
    assert "50.000 to 50.025 mm" in cli("fit", "50 H7").stdout
    assert cli_json("fit", "50", "--interference", "15..60")[0]["designation"] == "50 H7/s6"
    assert cli_json("fit", "50", "--deviations", "-25..-9", "--feature", "shaft")[0]["tolerance_class"] == "g6"
    assert cli_json("material", "42CrMo4", "--size", "60")["yield_mpa"] == 650
    assert "OLC45" in cli("material", "C45").stdout
    assert [row["tolerance_um"] for row in cli_json("table", "iso286_grades", "grade=IT7", "size_mm=30")] == [21]
    assert "iso286_grades" in cli("table").stdout
    assert cli_json("calc", "tolerance", "size=5 cm", "tolerance_class=H7")["upper_um"] == 25
    assert cli_json("db", "upgrade")["up_to_date"] is cli_json("db", "status")["up_to_date"] is True


def test_an_empty_search_names_the_nearest():
    result = cli("fit", "50", "--clearance", "20..21", "--format", "json")
    assert (result.exit_code, result.stdout, "selective assembly" in result.stderr) == (1, "[]\n", True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["fit", "50", "--clearance", "20"], "like 20..80"),
        (["fit", "50", "--clearance", "80..20"], "smaller end first"),
        (["material", "C45", "--size", "-1"], "above 0"),
        (["table", "materials", "famly=x"], 'mean "family"'),
        (["calc", "fit", "size_mm"], "not NAME=VALUE"),
        (["describe", "fitt"], 'mean "fit"'),
        (["chek"], 'mean "check"'),
    ],
)
def test_bad_arguments(arguments, message):
    result = cli(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_describe_and_schema():
    assert "fit.min_clearance" in cli("describe", "fit").stdout
    schema = cli_json("schema")
    is_valid = jsonschema.Draft202012Validator(schema).is_valid
    assert [is_valid(json.loads(design("50 H7/g6", **more))) for more in ({}, {"sise_mm": 3})] == [True, False]
