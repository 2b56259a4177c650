"""Holds one rule against one run."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from mechnorm.calc.errors import Missing, OutOfRange, Unknown, first_unknown
from mechnorm.calc.evidence import weakest
from mechnorm.calc.wording import plain, show
from mechnorm.rules.expression import Scope
from mechnorm.rules.report import Finding, Status, Verdict, Waiver, verdict_of
from mechnorm.rules.rule import Applied, Rule, norm_ids
from mechnorm.rules.run import Run

_MET = {"min": "≥", "warn_min": "≥", "above": ">", "max": "≤", "warn_max": "≤", "below": "<"}
_BROKEN = {"min": "<", "warn_min": "<", "above": "≤", "max": ">", "warn_max": ">", "below": "≥"}
_LOWER = ("min", "warn_min", "above")
_RATIOLESS_UNITS = ("°C",)


@dataclass(slots=True)
class Outcome:
    """A finding before it is put into words, which most candidates for a suggestion never need."""

    applied: Applied
    status: Status = "pass"
    required: bool = False
    unknown: Unknown | None = None
    value: float | None = None
    limits: dict[str, float] = field(default_factory=dict)
    broken: str | None = None  # the bound that was crossed
    reads: list[str] = field(default_factory=list)
    waiver: Waiver | None = None
    record: Run | None = None  # the record of a list on which it was judged

    @property
    def verdict(self) -> Verdict | None:
        return verdict_of(self.status, self.required)


def judge_all(rules: Sequence[Applied], run: Run, waivers: Sequence[Waiver] = ()) -> list[Outcome]:
    """In a replayed run, a rule that reads none of its own numbers comes out as it did before."""
    settled = run.shared.setdefault("outcomes", {}) if not waivers else {}
    outcomes = []
    for applied in rules:
        if applied in settled:
            outcome = settled[applied]
        else:
            reads: list[str] = []
            outcome = judge(applied, run, waivers, reads)
            if (
                run.changing
                and run.shared
                and applied.rule.id in norm_ids()
                and not any(n in run.changing for n in reads)
            ):
                settled[applied] = outcome
        if outcome:
            outcomes.append(outcome)
    return outcomes


def judge(applied: Applied, run: Run, waivers: Sequence[Waiver] = (), reads: list[str] | None = None) -> Outcome | None:
    """None if the rule does not apply. Only a false `when` skips it: an unknown one leaves it not checked."""
    if applied.per_record and run.record_runs:
        return _worst_record(applied, run, waivers)
    rule, scope = applied.rule, Scope(run, applied.rename)
    scope.reads, conditions = scope.reads if reads is None else reads, []
    for condition, rename in [*applied.conditions, *([(rule.when, applied.rename)] if rule.when else [])]:
        scope.rename = rename
        conditions.append(scope.value(condition))
        if not conditions[-1]:
            return None
    scope.rename = applied.rename
    outcome = Outcome(applied, unknown=first_unknown(conditions) if conditions else None)
    if not outcome.unknown:
        _test(rule, scope, outcome)
    if outcome.status == "fail" and (rule.severity == "warn" or _is_lenient(rule, scope)):
        outcome.status = "warn"
    if outcome.unknown:
        outcome.status = "not_checked"
    if outcome.status in ("fail", "warn"):
        outcome.waiver = next((waiver for waiver in waivers if waiver.covers(rule.id, applied.part)), None)
        outcome.status = "waived" if outcome.waiver else outcome.status
    is_out_of_range = outcome.unknown is not None and not isinstance(outcome.unknown, Missing)
    outcome.reads = scope.reads[:]
    outcome.required = is_out_of_range or bool(scope.value(rule.required))  # unknown is true
    return outcome


def _worst_record(applied: Applied, run: Run, waivers: Sequence[Waiver]) -> Outcome | None:
    outcomes = []
    for record in run.record_runs:
        if outcome := judge(applied, record, waivers):
            outcome.record = record
            outcomes.append(outcome)
    return max(outcomes, key=_badness, default=None)


def _badness(outcome: Outcome) -> tuple[int, float]:
    """By status, then by the share of a limit that is used."""
    ranks = {"fail": 5, "not_checked": 4 if outcome.required else 1, "warn": 3, "waived": 2, "pass": 0}
    value = outcome.value or 0
    shares = [(limit, value) if bound in _LOWER else (value, limit) for bound, limit in outcome.limits.items()]
    return ranks[outcome.status], max((used / room if room > 0 else used - room for used, room in shares), default=0)


def _is_lenient(rule: Rule, scope: Scope) -> bool:
    return rule.only_warn_when is not None and scope.value(rule.only_warn_when) is True


def _test(rule: Rule, scope: Scope, outcome: Outcome) -> None:
    if rule.require:
        met = scope.value(rule.require)
        outcome.unknown, outcome.status = first_unknown([met]), "pass" if met else "fail"
        return
    assert rule.value is not None
    value = _as_number(scope.value(rule.value))
    limits = {bound: _as_number(scope.value(limit)) for bound, limit in rule.bounds.items()}
    outcome.limits = {bound: limit for bound, limit in limits.items() if not isinstance(limit, Unknown)}
    if not isinstance(value, Unknown):
        outcome.value = value
        outcome.broken = next(
            (bound for bound, limit in outcome.limits.items() if not _meets(value, bound, limit)), None
        )
    if outcome.broken and not outcome.broken.startswith("warn"):
        outcome.status = "fail"  # whatever the other limits are
    else:
        outcome.unknown, outcome.status = first_unknown([value, *limits.values()]), "warn" if outcome.broken else "pass"


def _as_number(value: Any) -> Any:
    return value if isinstance(value, int | float | Unknown) else OutOfRange(f"{show(value)} is not a number")


def _meets(value: float, bound: str, limit: float) -> bool:
    """A value that differs from its limit only by rounding is on it."""
    if math.isclose(value, limit, rel_tol=1e-11, abs_tol=1e-11):
        return bound not in ("above", "below")
    return (value > limit) == (bound in _LOWER)


def finding(outcome: Outcome, run: Run) -> Finding:
    rule, rename = outcome.applied.rule, outcome.applied.rename
    title = f"{outcome.applied.part} {rule.heading}".strip()
    if outcome.record and outcome.verdict:
        title, run = f"{title}, item {run.record_runs.index(outcome.record) + 1}", outcome.record
    found = Finding(
        rule=rule.id,
        title=title,
        part=outcome.applied.part or None,
        status=outcome.status,
        required=outcome.required,
        waiver=outcome.waiver,
        source=run.fill(rule.source, rename),
        evidence=weakest([rule.evidence, *map(run.level, outcome.reads)]),
        message=f"{outcome.unknown}".rstrip(".") + "." if outcome.unknown else "Met.",
    )
    found.unit = _unit(outcome.applied, run)
    if outcome.value is not None:
        found.value = plain(outcome.value)
    if outcome.value is not None and not outcome.unknown:
        _add_comparison(found, outcome, outcome.value)
        found.utilisation = utilisation(outcome, run)
    if outcome.status in ("warn", "fail", "waived"):
        reason = run.fill(rule.message, rename)
        found.message = f"{found.message} {reason}".strip() if rule.value else reason or "Not met."
    return found


def _unit(applied: Applied, run: Run) -> str:
    rule = applied.rule
    if rule.value is None or rule.unit is not None:
        return rule.unit or ""
    named = rule.value.name or next((limit.name for limit in rule.bounds.values() if limit.name), None)
    return run.graph.unit(applied.rename(named)) if named else ""


def _nearest(outcome: Outcome, value: float) -> tuple[str, dict[str, float]]:
    """The nearest hard limit, and all of them. A margin does not count, so it never makes the utilisation jump."""
    hard = outcome.limits
    if len(hard) == 1:
        return next(iter(hard)), hard
    hard = {bound: limit for bound, limit in hard.items() if not bound.startswith("warn")} or hard
    return min(hard, key=lambda b: (value - hard[b]) * (1 if b in _LOWER else -1)), hard


def utilisation(outcome: Outcome, run: Run) -> float | None:
    value, applied = outcome.value, outcome.applied
    if value is None or outcome.unknown or not applied.rule.utilisation or _unit(applied, run) in _RATIOLESS_UNITS:
        return None
    nearest, hard = _nearest(outcome, value)
    highest = 0.0
    for bound, limit in hard.items():
        used, room = (limit, value) if bound in _LOWER else (value, limit)
        if used < 0 or room <= 0:
            return None
        highest = max(highest, used / room)
    return highest if hard[nearest] > 0 and math.isfinite(highest) else None


def _add_comparison(found: Finding, outcome: Outcome, value: float) -> None:
    bound, hard = _nearest(outcome, value)
    found.limit = plain(hard[bound])
    shown = outcome.broken or bound
    limit = outcome.limits[shown]
    digits = next((n for n in range(4, 12) if show(value, digits=n) != show(limit, digits=n)), 4)
    sign = (_BROKEN if outcome.broken else _MET)[shown]
    found.message = f"{show(value, found.unit, digits)} {sign} {show(limit, found.unit, digits)}."
