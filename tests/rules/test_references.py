import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechnorm
from support import errors, finding, value

SPLINE = {
    "type": "spline",
    "designation": "8x36x40",
    "length_mm": 50,
    "mounting": "fixed",
    "duty": "medium",
    "hardened": False,
}


def by_id(*elements, **design):
    report = mechnorm.check({"elements": list(elements), **design}, explain=True)
    return {element.id: element for element in report.elements} | {"": report}


def size(name, size_mm):
    return {"id": name, "type": "tolerance", "tolerance_class": "H7", "size_mm": size_mm}


@given(st.permutations([size("a", "=d_mm * 2"), size("b", "=a.max_mm + 1"), size("c", "=b.size_mm - a.size_mm")]))
def test_the_order_of_writing_does_not_matter(elements):
    found = by_id(*elements, parameters={"d_mm": "=r_mm * 2", "r_mm": "1 cm"})
    assert [value(found[name], "size_mm") for name in "abc"] == [40, 41.025, 1.025]


def test_the_trace_and_the_evidence_follow_a_value():
    quantity = by_id(size("a", 40), size("b", "=a.max_mm"))["b"].quantities["size_mm"]
    assert (quantity.expression, quantity.source, quantity.evidence) == (
        "a.max_mm",
        "a.max_mm = 40.025 mm",
        "two-sources",
    )


def test_a_bare_name_brings_its_unit_and_text_stays_text():
    steel = {"id": "m", "type": "material", "material": "=steel", "size_mm": "=a.upper_um"}
    found = by_id(
        size("a", "=d_in"), steel, size("wrong", "=force_n"), parameters={"d_in": 2, "steel": "1.0570", "force_n": 5}
    )
    assert (value(found["a"], "size_mm"), value(found["m"], "size_mm"), value(found["m"], "material")) == (
        50.8,
        0.03,
        "1.0570",
    )
    assert "cannot be converted" in errors(found["wrong"])


def test_expressions_work_inside_lists():
    link = {"nominal_mm": "=a.size_mm", "upper_mm": "=a.upper_um", "lower_mm": 0, "direction": 1}
    found = by_id({"id": "s", "type": "tolerance_stack", "links": [link]}, size("a", 40))
    assert value(found["s"], "worst_case_max_mm") == 40.025


def test_elements_may_use_each_other_while_no_value_needs_itself():
    a = SPLINE | {"id": "a", "length_mm": "=1.5 * a.minor_diameter_mm", "torque_nm": "=10 * b.size_mm"}
    found = by_id(a, size("b", "=a.major_diameter_mm"))
    assert (value(found["a"], "length_mm"), value(found["a"], "torque_nm")) == (54, 400)


def test_a_cycle_is_an_error_with_its_path():
    found = by_id(size("c", "=a.max_mm"), size("a", "=b.max_mm"), size("b", "=a.max_mm"), size("d", 5))
    assert "a.size_mm -> b.size_mm -> a.size_mm" in errors(found["a"])
    assert [found[name].verdict for name in "bcd"] == ["error", "incomplete", "pass"]
    assert "p -> q -> p" in str(by_id(size("a", "=p"), parameters={"p": "=q", "q": "=p"})[""].errors[0])


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("=d_m", 'mean "d_mm"'),
        ("=aa.max_mm", 'mean "a"'),
        ("=a.maxmm", 'mean "max_mm"'),
        ("=1/0", "no finite"),
        ("=9**9**9", "no finite"),
        ("=open('x')", "may call only"),
        ("=d_mm.real.imag", "may use only"),
        ("=", "not an expression"),
    ],
)
def test_a_bad_expression(expression, cause):
    assert cause in errors(by_id(size("a", 5), size("b", expression), parameters={"d_mm": 5})["b"])


def test_what_depends_on_an_error_is_not_checked_and_takes_no_default():
    hot = {"id": "b", "type": "fit", "designation": "50 H7/g6", "hole_temperature_c": "=a.size_mm * 1"}
    report = by_id(size("a", -5), hot)["b"]
    assert report.verdict == "incomplete"
    assert "because a is in error" in report.findings[-1].message


def test_a_long_chain_needs_no_deep_recursion():
    chain = [size(f"e{n}", f"=e{n + 1}.size_mm + 1") for n in range(1100)]
    assert value(by_id(*chain, size("e1100", 1))["e0"], "size_mm") == 1101


def test_each_rule_reports_its_worst_case_and_a_suggestion_passes_them_all():
    fit = {"id": "a", "type": "fit", "designation": "50 H7/g6", "shaft_temperature_c": "=t_c"}
    fit |= {"required_min_clearance_um": 0, "required_max_clearance_um": 80}
    cases = {"parameters": {"t_c": 20}, "load_cases": {"running": None, "hot": {"t_c": 50}, "cold": {"t_c": 0}}}
    report = by_id(fit, **cases)["a"]
    assert (report.verdict, report.load_case) == ("fail", "hot")
    assert [finding(report, f"fit.{end}_clearance").load_case for end in ("min", "max")] == ["hot", "cold"]
    assert report.suggestions
    for suggestion in report.suggestions:
        assert by_id(fit | suggestion.change, **cases)["a"].verdict == suggestion.verdict


def test_a_load_case_cannot_set_a_name_that_nothing_reads():
    report = by_id(size("a", "=d_mm"), parameters={"d_mm": 5}, load_cases={"big": {"dmm": 50}})[""]
    assert (report.verdict, 'mean "d_mm"' in report.errors[0].message) == ("error", True)


@pytest.mark.parametrize(
    "content",
    [
        "Nominal [cm];Upper [µm];Lower [mm];Direction\n1,5;100;0;1\n",
        "nominals_mm,uppers_mm,lowers_mm,directions\n15,0.1,0,1",
    ],
)
def test_a_list_can_stand_in_a_table_beside_the_design(tmp_path, content):
    (tmp_path / "links.csv").write_text(content, encoding="utf-8")
    (tmp_path / "a.yaml").write_text(
        "elements: [{type: tolerance_stack, links: links.csv}, {type: tolerance_stack, links: ../links.csv}]"
    )
    beside, outside = mechnorm.check(tmp_path / "a.yaml").elements
    assert (value(beside, "worst_case_max_mm"), "outside the folder" in errors(outside)) == (15.1, True)
    assert "only a design that is read from a file" in errors(
        by_id({"id": "a", "type": "tolerance_stack", "links": "links.csv"})["a"]
    )


def test_a_press_curves_columns_are_told_by_their_units(tmp_path):
    (tmp_path / "press.csv").write_text("Kraft [N];Weg [mm]\n0;0\n2000;10\n3000;20\n4000;30\n5500;40\n")
    (tmp_path / "a.yaml").write_text("elements: [{type: wheelset, curve: press.csv}]")
    assert value(mechnorm.check(tmp_path / "a.yaml").elements[0], "final_force_kn") == 5.5


def torque_of(expression, **parameters):
    return by_id(SPLINE | {"id": "s", "torque_nm": expression}, parameters=parameters)["s"]


@pytest.mark.parametrize(
    ("expression", "parameters"),
    [
        ("=torque_knm", {"torque_knm": "2"}),
        ("=torque_knm * 1000", {"torque_knm": "2"}),
        ("=t_nm * 2", {"torque_knm": "1", "t_nm": "=torque_knm"}),
        ("=force_n * 0.5", {"force_kn": "4", "force_n": "=force_kn"}),
        ("=max(peaks_nm)", {"peaks_nm": ["900", "2 kNm"]}),
        ("=shares[0] + shares[1]", {"shares": ["500", "1500"]}),
        ("=100 if soft_start else 2000", {"soft_start": "false"}),
        ("=k_m", {"k_m": "2000"}),
    ],
)
def test_a_parameter_keeps_its_meaning(expression, parameters):
    assert value(torque_of(expression, **parameters), "torque_nm") == 2000


def test_arithmetic_that_forgets_to_convert_is_refused():
    assert "Multiply by 1000" in torque_of("=torque_knm * 1.25", torque_knm=2).errors[0].message
