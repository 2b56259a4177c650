"""Each rule, with a design just inside its limit and one just outside, from `limits/`.

An entry has `rule`, `type`, the common `inputs`, and the changes `inside` and `outside`. Outside, the status is `fail`
unless `status` says otherwise. `part` picks one of several findings.
"""

import pytest

from mechnorm.rules.rule import norms
from support import assert_suggestions_hold, checked, status, yaml_items

LIMITS = yaml_items("limits")


@pytest.mark.parametrize("limit", LIMITS, ids=lambda limit: limit["rule"])
def test_rule_turns_at_its_limit(limit):
    inside, outside = (limit.get("inputs", {}) | limit[side] for side in ("inside", "outside"))
    assert status(checked(limit["type"], **inside), limit["rule"], limit.get("part")) == "pass"
    report = checked(limit["type"], **outside)
    assert status(report, limit["rule"], limit.get("part")) == limit.get("status", "fail")
    assert_suggestions_hold(limit["type"], outside, report)


def test_every_rule_has_an_entry():
    assert {rule.id for rule in norms()} == {limit["rule"] for limit in LIMITS}
