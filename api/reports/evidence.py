"""Counts the shipped rows and the norms by evidence, for the README: `python -m mechnorm.reports.evidence`."""

from collections import Counter

from mechnorm.calc.evidence import LEVELS
from mechnorm.kb.store import rows
from mechnorm.kb.tables import facts
from mechnorm.rules.rule import norms

_MEANINGS = {
    "two-sources": "Two independent publications agree",
    "derived": "Computed by a standard's own rule, or plain geometry",
    "one-source": "Seen in one publication",
    "recalled": "From memory or our own practice; not checked against a publication",
}


def evidence_table() -> str:
    in_tables = Counter(row.evidence for model in facts().values() for row in rows(model) if row.shipped)
    in_rules = Counter(rule.evidence for rule in norms())
    lines = [f"| `{level}` | {_MEANINGS[level]} | {in_tables[level]} | {in_rules[level]} |" for level in LEVELS]
    return "\n".join(["| Evidence | Meaning | Table rows | Rules |", "|---|---|---|---|", *lines])


if __name__ == "__main__":
    print(evidence_table())
