"""The published worked examples of `cases/`.

An expectation is a quantity, `error` (the input is refused), `suggested_<input>` (in the first suggestion), or a name
that the case's `findings` maps to a rule: its value is the status, or whether the rule passes.
"""

import pytest

import mechnorm
from support import checked, status, yaml_items


@pytest.mark.parametrize("case", yaml_items("cases"), ids=lambda case: case["id"])
def test_published_case(case):
    given = {name: value for name, value in case["given"].items() if name != "task"}
    expected = dict(case["expect"])
    if code := expected.pop("error", None):
        with pytest.raises(mechnorm.InputError) as refusal:
            mechnorm.calculate(case["element"], **given)
        assert refusal.value.code == code
        return
    results = mechnorm.calculate(case["element"], **given)
    for name, wanted in expected.items():
        if name.startswith("suggested_"):
            actual = checked(case["element"], **given).suggestions[0].change[name.removeprefix("suggested_")]
        elif rule := case.get("findings", {}).get(name):
            actual = status(checked(case["element"], **given), rule)
            assert actual in ("pass", "warn", "fail"), name
            actual = actual == "pass" if isinstance(wanted, bool) else actual
        else:
            actual = results[name]
        assert actual == within(wanted, float(case["rel_tol"])), name


def within(wanted, tolerance):
    if isinstance(wanted, list):
        return [within(item, tolerance) for item in wanted]
    return wanted if isinstance(wanted, str | bool) else pytest.approx(wanted, rel=tolerance, abs=1e-12)
