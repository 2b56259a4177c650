"""Runs all the rules of one element, and gives its verdict."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from mechnorm.calc.errors import InputError, Unknown
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.figure import Figure
from mechnorm.calc.wording import listed, plain
from mechnorm.rules import trace
from mechnorm.rules.element import Element
from mechnorm.rules.judge import Outcome, finding, judge
from mechnorm.rules.report import Finding, Quantity, Verdict, Waiver, worst
from mechnorm.rules.rule import Applied
from mechnorm.rules.run import Run


@dataclass
class Assessment:
    element: Element
    run: Run
    outcomes: list[Outcome]
    waivers: Sequence[Waiver] = ()

    @cached_property
    def verdict(self) -> Verdict:
        if self.run.errors:
            return "error"
        verdicts = [verdict for outcome in self.outcomes if (verdict := outcome.verdict)]
        verdict = worst([*verdicts, "incomplete"] if self.unavailable else verdicts)
        return "warn" if verdict == "pass" and self.warnings else verdict

    @cached_property
    def unavailable(self) -> list[Unknown]:
        """Inputs that were to come from elsewhere in the design, and did not."""
        return [value for value in self.run.stated.values() if isinstance(value, Unknown)]

    @cached_property
    def defaults_waiver(self) -> Waiver | None:
        return next((waiver for waiver in self.waivers if waiver.rule == "assumed_default"), None)

    @cached_property
    def unconfirmed(self) -> list[str]:
        """The defaults that come with a warning and that a checked rule rests on."""
        names = []
        for run in dict.fromkeys(outcome.record or self.run for outcome in self.outcomes):
            basis = run.basis(self._reads(run))
            names += [name for name in basis if name in run.steps and (way := run.steps[name].way) and way.warns]
        return list(dict.fromkeys(names))

    def _reads(self, run: Run) -> list[str]:
        checked = [o for o in self.outcomes if not o.unknown and (o.record or self.run) is run]
        return [name for outcome in checked for name in outcome.reads]

    @cached_property
    def warnings(self) -> list[str]:
        rules = [outcome.applied.rule.id for outcome in self.outcomes if outcome.status == "warn"]
        return [*rules, "assumed_default"] if self.unconfirmed and not self.defaults_waiver else rules

    @cached_property
    def findings(self) -> list[Finding]:
        findings = [finding(outcome, self.run) for outcome in self.outcomes]
        if self.unconfirmed:
            assumed = listed([f"{name} = {self.run.text(name)}" for name in self.unconfirmed], "and")
            message = f"Assumed {assumed}. The verdict depends on this: state the real value."
            found = Finding(
                rule="assumed_default", title="assumed", status="warn", source=OWN_PRACTICE, message=message
            )
            found.waiver, found.status = self.defaults_waiver, "waived" if self.defaults_waiver else "warn"
            findings.append(found)
        for reason in dict.fromkeys(f"{str(unknown).rstrip('.')}." for unknown in self.unavailable):
            if all(found.message != reason for found in findings):
                findings.append(
                    Finding(rule="inputs", title="inputs", status="not_checked", required=True, message=reason)
                )
        return findings

    @cached_property
    def utilisation(self) -> float | None:
        """The highest among the rules that can fail it."""
        hard = [f for f, o in zip(self.findings, self.outcomes, strict=False) if o.applied.rule.severity == "fail"]
        return max((f.utilisation for f in hard if f.utilisation is not None and not f.waiver), default=None)

    def quantities(self, *, explain: bool) -> dict[str, Quantity]:
        return quantities(self.element, self.run, self._reads(self.run), explain=explain)


def assess(element: Element, run: Run, rules: Sequence[Applied], waivers: Sequence[Waiver] = ()) -> Assessment:
    resolve_all(element, run)
    return Assessment(
        element, run, [outcome for applied in rules if (outcome := judge(applied, run, waivers))], waivers
    )


def resolve_all(element: Element, run: Run) -> None:
    """Also brings to light every input error that a formula finds."""
    for name in element.results_of(run):
        run.get(name)


def distinct(errors: Iterable[InputError]) -> list[InputError]:
    return list({str(error): error for error in errors}.values())


def quantities(element: Element, run: Run, also: Iterable[str] = (), *, explain: bool = False) -> dict[str, Quantity]:
    """What was given, what could be derived, and the defaults that went into it; each after what it needs."""
    known = [name for name in (*run.stated, *element.results_of(run), *also) if run.maybe(name) is not None]
    found = {}
    for name in run.basis(known):
        if element.is_quantity(name) and (value := run.maybe(name)) is not None:
            unit = run.graph.unit(name) if not isinstance(value, str | bool) else ""
            found[name] = Quantity(value=_plain(value), unit=unit, origin=run.origin(name), evidence=run.evidence(name))
            if explain and (step := run.steps.get(name)):
                found[name].expression = trace.expression(step.way) if step.way and step.way.needs else None
                found[name].formula, found[name].source = trace.worked(run, name), step.source
            elif explain and (link := run.linked.get(name)):
                found[name].expression, found[name].source = link.expression, link.operands or None
    return found


def figures(element: Element, run: Run) -> list[Figure]:
    return [figure for name in element.figures if (figure := run.maybe(name))]


def notes(element: Element, run: Run) -> list[str]:
    return [note for name in element.results_of(run) if name.endswith("_note") and (note := run.maybe(name))]


def _plain(value: object) -> object:
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return plain(value) if isinstance(value, float) else value
