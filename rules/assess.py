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
from mechnorm.rules.judge import Outcome, finding, judge_all, utilisation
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
        return self.run.once(("unconfirmed", self.reads), self._find_unconfirmed)

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return tuple(self._reads(self.run))

    def _find_unconfirmed(self) -> list[str]:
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
        return self._in_words(self.outcomes)

    @property
    def troubles(self) -> list[Finding]:
        """Only the findings that a table of verdicts names."""
        return self._in_words([o for o in self.outcomes if o.status != "pass" and (o.required or not o.unknown)])

    def _in_words(self, outcomes: list[Outcome]) -> list[Finding]:
        findings = [finding(outcome, self.run) for outcome in outcomes]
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
        hard = [o for o in self.outcomes if o.value is not None and o.applied.rule.severity == "fail" and not o.waiver]
        shares = [share for outcome in hard if (share := utilisation(outcome, self.run)) is not None]
        return max(shares, default=None)

    def quantities(self, *, explain: bool) -> dict[str, Quantity]:
        return quantities(self.element, self.run, self.reads, explain=explain)

    def defaults(self) -> dict[str, Quantity]:
        """Only the quantities that were assumed."""
        run = self.run

        def find() -> dict[str, Quantity]:
            return {
                n: _quantity(run, n) for n in shown_names(self.element, run, self.reads) if run.origin(n) == "default"
            }

        found = run.once(("defaults", self.reads), find)
        changed = {name: _quantity(run, name) for name in found if name in (run.changing or ())}
        return found | changed if changed else found


def assess(element: Element, run: Run, rules: Sequence[Applied], waivers: Sequence[Waiver] = ()) -> Assessment:
    resolve_all(element, run)
    assessment = Assessment(element, run, judge_all(rules, run, waivers), waivers)
    run.keep()
    return assessment


def resolve_all(element: Element, run: Run) -> None:
    """Also brings to light every input error that a formula finds. A replayed run has been through this."""
    for name in element.results_of(run) if run.changing is None else ():
        run.get(name)


def distinct(errors: Iterable[InputError]) -> list[InputError]:
    return list({str(error): error for error in errors}.values())


def shown_names(element: Element, run: Run, also: tuple[str, ...] = ()) -> list[str]:
    """What was given, what could be derived, and the defaults that went into it; each after what it needs."""

    def find() -> list[str]:
        known = [name for name in (*run.stated, *element.results_of(run), *also) if run.maybe(name) is not None]
        return [name for name in run.basis(known) if element.is_quantity(name) and run.maybe(name) is not None]

    return run.once(("shown", also), find)


def quantities(element: Element, run: Run, also: tuple[str, ...] = (), *, explain: bool = False) -> dict[str, Quantity]:
    if not explain and run.changing:
        before = run.once(("quantities", also), lambda: {n: _quantity(run, n) for n in shown_names(element, run, also)})
        return {
            name: Quantity(value=plain_value(run.values[name]), unit=q.unit, origin=q.origin, evidence=q.evidence)
            for name, q in before.items()
        }
    found = {name: _quantity(run, name) for name in shown_names(element, run, also)}
    for name, quantity in found.items() if explain else ():
        if step := run.steps.get(name):
            quantity.expression = trace.expression(step.way) if step.way and step.way.needs else None
            quantity.formula, quantity.source = trace.worked(run, name), step.source
        elif link := run.linked.get(name):
            quantity.expression, quantity.source = link.expression, link.operands or None
    return found


def _quantity(run: Run, name: str) -> Quantity:
    value = run.values[name]
    unit = "" if isinstance(value, str | bool) else run.graph.unit(name)
    return Quantity(value=plain_value(value), unit=unit, origin=run.origin(name), evidence=run.evidence(name))


def figures(element: Element, run: Run) -> list[Figure]:
    return [figure for name in element.figures if (figure := run.maybe(name))]


def notes(element: Element, run: Run) -> list[str]:
    names = run.once(
        "notes", lambda: [n for n in element.results_of(run) if n.endswith("_note") and run.maybe(n) is not None]
    )
    return [note for name in names if (note := run.values[name])]


def plain_value(value: object) -> object:
    if isinstance(value, float):
        return plain(value)
    if isinstance(value, list | tuple):
        return [plain_value(item) for item in value]
    if isinstance(value, dict):
        return {key: plain_value(item) for key, item in value.items()}
    return value
