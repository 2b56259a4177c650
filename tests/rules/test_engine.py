"""The engine's mechanisms, on a small element of its own."""

import math
from dataclasses import dataclass

import pytest

from mechnorm.calc.errors import InputError, Missing, OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given
from mechnorm.rules import trace
from mechnorm.rules.assess import assess
from mechnorm.rules.element import Element, Part
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.rule import Rule, applying_to


class Step(Inputs):
    width_mm: float = field("", gt=0)


class BarInputs(Inputs):
    force_n: float = field("", ge=0)
    width_mm: float = field("", gt=0, default=10, warns=True)
    grade: str = field("")
    notched: bool = field("")
    notch_factor: float = field("", ge=1)
    steps: list[Step] = field("", columns={"widths_mm": "width_mm"})


@dataclass
class Section:
    area_mm2: float


@formula()
def section(width_mm: float) -> Section:
    if width_mm > 100:
        raise OutOfRange("too wide")
    return Section(width_mm**2)


@formula("s")
def stress_mpa(force_n: float, area_mm2: float) -> float:
    return force_n / area_mm2


@formula(when=(given("notched"), lambda notched: notched))
def stress_mpa__notched(force_n: float, area_mm2: float, notch_factor: float) -> float:
    return notch_factor * force_n / area_mm2


@formula(when=given("steps"))
def worst_mpa(step_stress_mpa: list[float]) -> float:
    return max(step_stress_mpa)


@formula(origin="table")
def limit_mpa(grade: str) -> Cited[float]:
    return Cited(100, "a table", "recalled")


@formula()
def log_force(force_n: float) -> float:
    return math.log(force_n)


BAR = Element("bar", "", BarInputs, [this_module()], lists={"steps": "step_"})
STRESS = Rule(id="bar.stress", type="bar", value="stress_mpa", max="limit_mpa", source="a book", evidence="two-sources")


def judged(rule=STRESS, **inputs):
    return assess(BAR, BAR.start(inputs), list(applying_to(BAR, [rule])))


def test_a_finding_carries_the_weakest_evidence_and_its_share_of_the_limit():
    found = judged(force_n=5000, width_mm=10, grade="A").findings[0]
    assert (found.status, found.value, found.limit, found.utilisation, found.evidence) == (
        "pass",
        50,
        100,
        0.5,
        "recalled",
    )


def test_the_trace_is_the_formula_with_its_numbers():
    assert trace.worked(judged(force_n=5000, width_mm=10).run, "stress_mpa") == "s = 5000 / 100 = 50 MPa"


def test_a_guarded_way_is_final_even_if_its_inputs_are_missing():
    result = judged(force_n=5000, width_mm=10, grade="A", notched=True)
    assert (result.verdict, result.findings[0].message) == ("incomplete", "needs notch_factor.")


def test_a_default_with_a_warning_makes_one_finding():
    result = judged(force_n=5000, grade="A")
    assert (result.verdict, result.findings[-1].rule) == ("warn", "assumed_default")
    assert result.quantities(explain=False)["width_mm"].origin == "default"


def test_an_input_that_was_refused_takes_no_default():
    assert judged(force_n=1, width_mm="-3", grade="A").run.maybe("area_mm2") is None


def test_out_of_range_leaves_even_an_optional_rule_incomplete():
    optional = Rule(id="x", type="bar", value="stress_mpa", max="1", required="false")
    assert judged(optional, force_n=1, width_mm=101).outcomes[0].verdict == "incomplete"
    assert judged(optional, width_mm=10).outcomes[0].verdict is None


def test_nothing_checked_is_no_pass():
    assert judged(Rule(id="x", type="bar", when="force_n > 1", require="true"), force_n=1).verdict == "incomplete"


def test_an_unknown_condition_does_not_skip_a_rule():
    assert judged(Rule(id="x", type="bar", when="force_n > 1", require="true")).findings[0].status == "not_checked"


def test_no_value_that_is_not_finite_reaches_a_verdict():
    assert isinstance(judged(force_n=0).run.get("log_force"), OutOfRange)
    assert judged(Rule(id="x", type="bar", value="1 / force_n", min="0"), force_n=0).verdict == "incomplete"


def test_a_default_does_not_leak_into_the_parent_of_a_list():
    run = judged(force_n=100, widths_mm=[10, 2]).run
    assert run.get("worst_mpa") == 25
    assert isinstance(run.get("stress_mpa"), Missing)


def test_a_result_cannot_be_typed_into_a_check_but_into_the_calculator():
    assert "is a result" in str(BAR.start({"stress_mpa": 1}).errors[0])
    assert BAR.start({"force_n": 10, "area_mm2": 5}, calculator=True).get("stress_mpa") == 2


def test_a_part_inherits_the_rules():
    class PairInputs(Inputs):
        a_force_n: float = field("")
        b_force_n: float = field("")
        grade: str = field("")

    pair = Element("pair", "", PairInputs, [], parts=[Part(BAR, name, shared=("grade",)) for name in "ab"])
    result = assess(
        pair, pair.start({"a_force_n": 1, "b_force_n": 1e5, "grade": "A"}), list(applying_to(pair, [STRESS]))
    )
    assert [(found.part, found.status) for found in result.findings[:2]] == [("a", "pass"), ("b", "fail")]


@pytest.mark.parametrize(
    "condition", ["forse_n > 1", "force_n.real", "open('x')", "[x for x in grade]", "force_n >", "2 ^ 3"]
)
def test_a_rule_with_a_typo_or_a_forbidden_expression_is_refused(condition):
    with pytest.raises((InputError, ValueError)):
        judged(Rule(id="x", type="bar", require=condition))
