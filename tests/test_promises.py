"""What a release promises. Run as a script, this writes today's public names into `released/names.txt`."""

import dataclasses
import inspect
import sqlite3
import typing
from pathlib import Path

import click
import pytest
from pydantic import BaseModel

import mechnorm
from mechnorm.calc.units import split_unit
from mechnorm.cli import main
from mechnorm.kb.tables import facts
from mechnorm.reports.reference import describe
from mechnorm.rules.registry import element_type, type_names

RELEASED = Path(__file__).parent / "released"


def fields_of(kind, found):
    for argument in typing.get_args(kind):
        fields_of(argument, found)
    is_record = isinstance(kind, type) and (dataclasses.is_dataclass(kind) or issubclass(kind, BaseModel))
    if is_record and f"fields {kind.__name__}" not in found:
        hints = (
            {n: f.annotation for n, f in kind.model_fields.items() if not f.exclude}
            if issubclass(kind, BaseModel)
            else typing.get_type_hints(kind)
        )
        found[f"fields {kind.__name__}"] = list(hints)
        for hint in hints.values():
            fields_of(hint, found)


def commands(command, name, found):
    found[f"command {name}"] = [
        flag for option in command.params if isinstance(option, click.Option) for flag in option.opts
    ]
    for word in command.list_commands(None) if isinstance(command, click.Group) else ():
        commands(command.get_command(None, word), f"{name} {word}", found)


def public_names():
    from mechnorm.server.app import document

    found = {"python": list(mechnorm.__all__)}
    for name in mechnorm.__all__:
        if inspect.isfunction(function := getattr(mechnorm, name)):
            found[f"function {name}"] = list(inspect.signature(function).parameters)
            fields_of(typing.get_type_hints(function)["return"], found)
    commands(main, "mechnorm", found)
    for path, methods in document()["paths"].items():
        found |= {
            f"route {method} {path}": [p["name"] for p in route.get("parameters", ())]
            for method, route in methods.items()
        }
    for name, model in facts().items():
        found[f"table {name}"] = [column for column in model.model_fields if column not in ("id", "shipped")]
    for name in type_names():
        data = describe(element_type(name))
        found[f"inputs {name}"] = [i["name"] for i in data["inputs"]] + [
            f"{i['name']}.{f['name']}" for i in data["inputs"] for f in i["fields"]
        ]
        found[f"choices {name}"] = [
            f"{i['name']}={choice}".replace(" ", "_") for i in data["inputs"] for choice in i["choices"]
        ]
        found[f"quantities {name}"] = [quantity["name"] for quantity in data["quantities"]]
        found[f"rules {name}"] = [rule["id"] for rule in data["rules"]]
    return {heading: set(names) for heading, names in found.items()}


def listed_names():
    lines = (RELEASED / "names.txt").read_text(encoding="utf-8").splitlines()
    return {heading: set(names.split()) for heading, _, names in (line.partition(":") for line in lines)}


def lacking(names, among):
    return {
        heading: own - among.get(heading, set())
        for heading, own in names.items()
        if heading not in among or own - among[heading]
    }


def test_no_public_name_goes_and_each_new_one_is_listed():
    today, listed = public_names(), listed_names()
    assert lacking(listed, today) == {}, "users' programs rely on these"
    assert lacking(today, listed) == {}, "run: python tests/test_promises.py"


def test_a_name_has_one_unit_in_every_type():
    units = {}
    for element in map(element_type, type_names()):
        for name in (*element.slots, *element.quantities):
            if split_unit(name)[1] and element.graph.unit(name):
                units.setdefault(name, set()).add(element.graph.unit(name))
    assert {name: found for name, found in units.items() if len(found) > 1} == {}


@pytest.mark.parametrize("dump", sorted(RELEASED.glob("*.sql")), ids=lambda path: path.stem)
def test_a_released_database_opens_whole(dump, tmp_path):
    """Its shipped rows were left out to keep it small: any release brings its own."""
    from servers import serving

    with sqlite3.connect(tmp_path / "old.db") as connection:
        connection.executescript(dump.read_text(encoding="utf-8"))
    with serving(f"sqlite:///{tmp_path / 'old.db'}") as server:
        assert server.get("/v1/checks").status_code == 401
        server.headers["Authorization"] = "Bearer mn_key-of-the-test-fixture"
        assert server.get("/v1/bearings?designation=WB-2653").json()["c_n"] == 14500
        assert server.get("/v1/materials?designation=Works 900").json()["yield_mpa"] == 900
        assert server.get("/v1/splines?designation=8x33x39").json()["width_mm"] == 6
        assert server.get("/v1/packs").json() == [{"name": "house-rules", "version": 3, "versions": [3]}]
        runs = server.get("/v1/checks").json()["items"]
        assert [(run["kind"], run["verdict"]) for run in runs] == [("bom", "fail"), ("check", "fail")]
        assert server.get("/v1/checks?metadata=part=4711").json()["items"] == runs[1:]
        for run in runs:
            for form in ("json", "text", "csv", "xlsx", "html", "junit"):
                server.get(f"/v1/checks/{run['id']}?format={form}").raise_for_status()
            assert server.post(f"/v1/checks/{run['id']}/recheck").json()["verdict"] == "fail"


if __name__ == "__main__":
    before, names = listed_names() if (RELEASED / "names.txt").exists() else {}, public_names()
    merged = {heading: before.get(heading, set()) | names.get(heading, set()) for heading in sorted(before | names)}
    lines = [" ".join([f"{heading}:", *sorted(found)]) + "\n" for heading, found in merged.items()]
    (RELEASED / "names.txt").write_text("".join(lines), encoding="utf-8")
