import json
import subprocess
import sys
import uuid
from pathlib import Path

import jsonschema
import pytest

import mechnorm
from support import ROOT, TESTS, cli_json

FIT = {"elements": [{"id": "a", "type": "fit", "designation": "50 H7/g6"}]}
STAMP = ("id", "created_at", "key_name", "recheck_of", "file")


def problem(response, status):
    assert (response.status_code, response.headers["content-type"]) == (status, "application/problem+json")
    return response.json()


@pytest.mark.parametrize(
    ("route", "query", "command"),
    [
        ("fits", {"designation": "Ø50 H7/s6"}, ["fit", "50 H7/s6"]),
        (
            "fits",
            {"size_mm": 50, "min_clearance_um": 20, "max_clearance_um": 80},
            ["fit", "50", "--clearance", "20..80"],
        ),
        ("splines", {"designation": "8x32x36"}, ["spline", "8x32x36"]),
        ("splines", {"diameter_mm": 40}, ["spline", "--diameter", "40"]),
        ("bearings", {"designation": "6205-2RS"}, ["bearing", "6205-2RS"]),
        ("bearings", {"bore_mm": 25, "min_c_n": "20 kN"}, ["bearing", "--bore", "25", "--min-c", "20kN"]),
        ("materials", {"designation": "42CrMo4", "size_mm": 60}, ["material", "42CrMo4", "--size", "60"]),
        ("tables/iso286_grades", {"grade": "IT7"}, ["table", "iso286_grades", "grade=IT7"]),
        ("types", {}, ["describe"]),
    ],
)
def test_a_look_up_is_that_of_the_command_line(server, route, query, command):
    assert server.get(f"/v1/{route}", params=query).json() == cli_json(*command)


def test_a_check_is_that_of_the_command_line_and_of_python(server):
    path = ROOT / "examples/gearbox-overloaded.yaml"
    response = server.post("/v1/checks", files={"file": (path.name, path.read_bytes())})
    reports = [response.json(), cli_json("check", path), json.loads(mechnorm.check(path).model_dump_json())]
    bare = [{key: value for key, value in report.items() if key not in STAMP} for report in reports]
    assert (response.status_code, bare[0]) == (201, bare[1])
    assert bare[1] == bare[2]
    assert server.get(response.headers["location"]).json() == reports[0]
    assert server.get(f"{response.headers['location']}/input").content == path.read_bytes()


def test_a_parts_list_comes_back_in_every_format(server):
    run = server.post(
        "/v1/boms", files={"file": ("list.csv", (TESTS / "inputs/bom-german-excel.csv").read_bytes())}
    ).json()
    assert (run["verdict"], run["lines"][0]["designation"]) == ("fail", "6205-2RS")
    starts = {"text": b"FAIL", "csv": b"Pos.;Menge", "xlsx": b"PK", "html": b"<!doctype", "junit": b"<?xml"}
    for form, start in starts.items():
        assert server.get(f"/v1/checks/{run['id']}", params={"format": form}).content.lstrip().startswith(start), form


def test_a_calculation_and_a_types_schema(server):
    assert server.post("/v1/calculations/tolerance", content='{"designation": 20E9}').json()["upper_um"] == 92
    jsonschema.validate(FIT["elements"][0], server.get("/v1/types/fit").json()["schema"])


def test_problems_point_to_the_field(server):
    assert problem(server.post("/v1/calculations/fit", json={"size_mm": -1}), 422)["errors"][0]["field"] == "size_mm"
    assert problem(server.get("/v1/checks?limit=0"), 422)["errors"][0]["field"] == "limit"
    assert problem(server.post("/v1/checks?rule=house", json=FIT), 422)["errors"][0]["field"] == "rule"
    assert "no pack" in problem(server.post("/v1/checks?rules=none", json=FIT), 422)["detail"]
    assert "Nearest" in problem(server.get("/v1/bearings?designation=6505"), 422)["detail"]
    assert "not valid JSON" in problem(server.post("/v1/checks", content='{"a": ]'), 422)["detail"]
    for path in ("/v1/types/fitt", "/v1/tables/api_keys", "/v1/checks/none", "/none"):
        problem(server.get(path), 404)


def test_limits(server):
    problem(server.post("/v1/checks", json={"elements": [{"type": "fit"}] * 5001}), 413)
    problem(server.post("/v1/checks", content=b" " * 10_000_001), 413)
    problem(server.post("/v1/checks", content=(b" " * 1_000_001 for _ in range(10))), 413)


def test_a_design_can_name_no_file_on_the_server(server, tmp_path):
    (path := tmp_path / "links.csv").write_text("nominal_mm\n5\n")
    run = server.post("/v1/checks", json={"elements": [{"type": "tolerance_stack", "links": str(path)}]}).json()
    assert "only a design that is read from a file" in run["elements"][0]["errors"][0]["message"]
    problem(server.post("/v1/checks", json=str(path)), 422)


def test_without_keys_a_foreign_host_or_origin_is_refused(server):
    for headers in ({"Host": "plant.example"}, {"Origin": "https://plant.example"}, {"Origin": "http://127.0.0.1:1"}):
        problem(server.post("/v1/checks", json=FIT, headers=headers), 403)
    assert server.post("/v1/checks", json=FIT, headers={"Origin": server.address}).status_code == 201


def test_a_recheck_says_what_changed(server):
    name = f"p{uuid.uuid4().hex}"
    rule = {"id": "house.play", "type": "fit", "value": "max_clearance_um", "max": 60}
    assert server.put(f"/v1/packs/{name}", json={"rules": [rule]}).status_code == 201
    first = server.post("/v1/checks", params={"rules": name}, json=FIT).json()
    problem(server.put(f"/v1/packs/{name}", json={"version": 1, "rules": [rule | {"max": 40}]}), 409)
    assert server.put(f"/v1/packs/{name}", json={"rules": [rule | {"max": 40}]}).json()["version"] == 2
    again = server.post(f"/v1/checks/{first['id']}/recheck").json()
    assert (again["previous_verdict"], again["verdict"], again["recheck_of"]) == ("pass", "fail", first["id"])
    assert [(c["rule"], c["before"]["limit"], c["after"]["limit"]) for c in again["changes"]] == [
        ("house.play", 60, 40)
    ]
    assert server.get(f"/v1/checks/{first['id']}").json() == first
    assert (
        server.post("/v1/checks", params={"rules": f"{name}@1"}, json=FIT).json()["fingerprint"] == first["fingerprint"]
    )


def test_the_openapi_document_is_true(server, tmp_path):
    assert "spline" in server.get("/openapi.json").json()["components"]["schemas"]
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    command = [
        Path(sys.executable).with_name("schemathesis"),
        "run",
        f"{server.address}/openapi.json",
        "--checks",
        checks,
    ]
    command += [
        "--seed",
        "1",
        "--max-examples",
        "8",
        "--phases",
        "fuzzing",
        "--suppress-health-check",
        "all",
        "--no-shrink",
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-5000:]
