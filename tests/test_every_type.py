"""What must hold for every element type, whoever adds it."""

import inspect
import json
import os
import random
import typing

import jsonschema
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import mechnorm
from mechnorm.reports import manual, text
from mechnorm.reports.reference import choices
from mechnorm.reports.schema import element_schema
from mechnorm.rules import replay
from mechnorm.rules.graph import bare
from mechnorm.rules.registry import element_type, type_names
from mechnorm.rules.rule import norms, norms_of
from support import ROOT, assert_suggestions_hold, checked, cli, example_of, yaml_items

every_type = pytest.mark.parametrize("name", type_names())


def fits(kind, wanted):
    kind, wanted = bare(kind), bare(wanted)
    if choices(kind):
        return all(
            word in choices(wanted) or type(word) is wanted or (type(word), wanted) == (int, float)
            for word in choices(kind)
        )
    if typing.get_origin(kind) is list and typing.get_origin(wanted) is list:
        item, wanted_item = typing.get_args(kind)[0], typing.get_args(wanted)[0]
        return fits(item, wanted_item) or (typing.get_origin(wanted_item) is dict and hasattr(item, "model_fields"))
    return kind == wanted or (kind, wanted) == (int, float)


@every_type
def test_every_parameter_resolves_with_a_matching_type(name):
    element = element_type(name)
    kinds = element.graph.kinds
    for way in element.own_ways:
        names = {*way.needs, *(n for guard in way.guards for n in guard.names)}
        assert names <= set(kinds), f"{way.function.__name__} needs {names - set(kinds)}"
        assert element.graph.is_open(way, element.reachable), f"{way.function.__name__} can never apply"
        hints = {} if way.is_field else typing.get_type_hints(way.function)
        for parameter, need in zip(inspect.signature(way.function).parameters, way.needs, strict=True):
            assert way.is_field or fits(kinds[need], hints[parameter]), f"{way.function.__name__}: {need}"
    for refusal in element.refusals:
        assert {n for guard in refusal.guards for n in guard.names} <= set(kinds), refusal.message


@every_type
def test_no_way_is_hidden_behind_a_plain_one(name):
    element = element_type(name)
    for quantity, ways in element.graph.ways.items():
        own = [way for way in ways if way in element.own_ways]
        final = [way for way in own if not way.guards and not way.is_field]
        assert not final or own[-1] is final[0], quantity


@every_type
def test_every_input_is_used(name):
    element = element_type(name)
    used = {n for way in element.ways for n in (*way.needs, *(n for guard in way.guards for n in guard.names))}
    used |= {n for refusal in element.all_refusals for guard in refusal.guards for n in guard.names}
    for applied in norms_of(element):
        used |= {applied.rename(n) for _, part in applied.rule for n in getattr(part, "names", ())}
    searched = "".join(inspect.getsource(inspect.getmodule(family.candidates)) for family in element.alternatives)
    quantities = {way.name for way in element.ways if way.origin != "default"}
    assert [n for n in element.slots if n not in used | quantities and f'"{n}"' not in searched] == []


def test_rules_name_real_types_and_say_where_they_come_from():
    for rule in norms():
        assert set(rule.type) <= set(type_names()), rule.id
        assert rule.source and rule.evidence, rule.id


@every_type
def test_the_starter_file_is_sound_and_fits_the_schema(name):
    design = cli("new", name).stdout
    result = cli("check", "-", "--strict", "--explain", stdin=design)
    assert result.exit_code == 0, result.output
    jsonschema.validate(yaml.safe_load(design)["elements"][0], element_schema(element_type(name)))


@every_type
def test_an_empty_element_never_passes(name):
    assert checked(name).verdict == "incomplete"


@every_type
def test_the_reference_page_is_current(name):
    page = (ROOT / "docs/elements" / f"{name}.md").read_text(encoding="utf-8")
    assert page == manual.pages()[f"{name}.md"], "run: python -m mechnorm.reports.manual docs/elements"


def test_the_reference_has_no_other_pages():
    assert {path.name for path in (ROOT / "docs/elements").iterdir()} == set(manual.pages())
    assert (ROOT / "docs/elements/README.md").read_text(encoding="utf-8") == manual.pages()["README.md"]


def known_designs(name):
    limits = [limit.get("inputs", {}) | limit["outside"] for limit in yaml_items("limits") if limit["type"] == name]
    return [example_of(name), *limits]


def odd_values(slot, designs):
    seen = [design[slot.name] for design in designs if slot.name in design]
    if bare(slot.kind) in (float, int):
        scaled = [factor * number for number in seen if isinstance(number, int | float) for factor in (0.1, 3)]
        return [*seen, *scaled, *(slot.bounds or {}).values(), None, 0, 1, 1e-9, 1e-300, 1e9, 1e300, -1]
    return [*seen, None, *choices(slot.kind), *([True, False] if slot.kind is bool else [])]


@every_type
def test_any_mix_of_inputs_gets_a_report(name):
    """No traceback, no cycle, no NaN; and what is suggested holds."""
    designs, slots = known_designs(name), element_type(name).slots
    changes = st.sampled_from(list(slots)).flatmap(
        lambda key: st.tuples(st.just(key), st.sampled_from(odd_values(slots[key], designs)))
    )

    @settings(max_examples=int(os.environ.get("MECHNORM_FUZZ", "20")))
    @given(st.sampled_from(designs), st.lists(changes, min_size=1, max_size=4))
    def holds(design, changed):
        inputs = design | dict(changed)
        report = mechnorm.check({"elements": [{"type": name, **inputs}]}, explain=True)
        assert report.elements[0].verdict.upper() in text.render(report, explain=True)
        json.dumps(report.model_dump(), allow_nan=False)
        if report.verdict in ("pass", "warn"):
            assert not [f for f in report.elements[0].findings if f.required and f.status == "not_checked"]
        assert_suggestions_hold(name, inputs, report.elements[0])

    holds()


@every_type
def test_a_replayed_run_gives_the_report_of_a_fresh_one(name, monkeypatch):
    chance, slots = random.Random(1), element_type(name).slots

    def varied(design):
        sizes = [
            key
            for key, value in design.items()
            if key in slots and slots[key].kind is float and isinstance(value, int | float)
        ]
        return {"type": name, **design, **{key: design[key] * chance.uniform(0.9, 1.1) for key in sizes}}

    monkeypatch.setattr("mechnorm.rules.suggest.Search.suggestions", lambda _search: [])
    designs = [example_of(name), *known_designs(name)[1::4]]
    design = {"elements": [varied(each) for each in designs for _ in range(5)]}
    replayed = mechnorm.check(design)
    monkeypatch.setattr(replay, "_shapes", lambda _graph: {})
    assert replayed.model_dump() == mechnorm.check(design).model_dump()
