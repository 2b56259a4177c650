"""The report on one element: each rule's worst load case, and the changes that pass in all of them."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.rules.assess import Assessment, assess, distinct, figures, notes
from mechnorm.rules.design import Entry
from mechnorm.rules.element import Change
from mechnorm.rules.pack import Rulebook
from mechnorm.rules.report import VERDICTS, ElementReport, Finding, Suggestion, Waiver, worst
from mechnorm.rules.rule import Applied
from mechnorm.rules.run import Run
from mechnorm.rules.suggest import Search
from mechnorm.rules.waivers import read_waivers


@dataclass
class Situation:
    """An element in one load case."""

    load_case: str | None
    inputs: dict[str, Any]
    run: Run


def report_alone(entry: Entry, rulebook: Rulebook, *, explain: bool = False, brief: bool = False) -> ElementReport:
    """For an element that no other one feeds, such as a table's row.

    brief: only what a table of verdicts shows: no finding that passes, and of the quantities only the defaults.
    """
    if entry.element is None:
        return report_on(entry, [], rulebook)
    run = entry.element.start(entry.inputs)
    if brief and not entry.problems and not entry.waivers:
        rules = rulebook.of(entry.element)
        if (assessment := assess(entry.element, run, rules)).verdict != "error":
            return _brief(entry, assessment, rules)
    return report_on(entry, [Situation(None, entry.inputs, run)], rulebook, explain=explain)


def _brief(entry: Entry, assessment: Assessment, rules: Sequence[Applied]) -> ElementReport:
    run, verdict = assessment.run, assessment.verdict
    report = ElementReport(
        id=entry.id,
        type=entry.type,
        verdict=verdict,
        label=run.maybe("label"),
        utilisation=assessment.utilisation,
        findings=assessment.troubles if verdict != "pass" else [],
        notes=notes(assessment.element, run),
        metadata=entry.metadata,
    )
    report.quantities = assessment.defaults()
    if verdict != "pass":
        _suggest(report, Search([(assessment, entry.inputs)], rules))
    return report


def _suggest(report: ElementReport, search: Search, holds: Callable[[Suggestion], bool] = bool) -> None:
    report.suggestions = list(filter(holds, search.suggestions()))
    if not report.suggestions and report.verdict != "warn":
        report.notes += search.advice()


def report_on(
    entry: Entry,
    situations: Sequence[Situation],
    rulebook: Rulebook,
    *,
    explain: bool = False,
    again: Callable[[Change], list[Situation]] | None = None,
) -> ElementReport:
    """`again` solves the design anew, for an element on which a change acts back through expressions."""
    report = ElementReport(id=entry.id, type=entry.type, verdict="error", metadata=entry.metadata)
    element, errors = entry.element, list[InputError]()
    rules = rulebook.of(element) if element else []
    waivers = read_waivers(entry.waivers, rules, errors) if element else []
    assessed = [(assess(element, each.run, rules, waivers), each) for each in situations] if element else []
    errors += _errors(situations)
    if element is None or errors or entry.problems:
        problems = [*entry.problems, *map(entry.place.problem, distinct(errors))]
        report.errors = [
            p.model_copy(update={"element": entry.id}) for p in sorted(problems, key=lambda p: p.line or 0)
        ]
        return report

    assessed.sort(key=lambda pair: (VERDICTS.index(pair[0].verdict), -(pair[0].utilisation or 0)))
    governing, situation = assessed[0]
    report.verdict, report.load_case, report.findings = governing.verdict, situation.load_case, _findings(assessed)
    report.utilisation = max((a.utilisation for a, _ in assessed if a.utilisation is not None), default=None)
    report.quantities, report.label = governing.quantities(explain=explain), governing.run.maybe("label")
    report.notes = [*dict.fromkeys(n for a, _ in assessed for n in notes(element, a.run)), *_idle(waivers, report)]
    report.figures = figures(element, governing.run) if explain else None

    def holds(found: Suggestion) -> bool:
        changed = again(found.change) if again else []
        return not again or found.verdict == worst(assess(element, s.run, rules, waivers).verdict for s in changed)

    if report.verdict != "pass":
        _suggest(report, Search([(assessment, each.inputs) for assessment, each in assessed], rules), holds)
    return report


def _errors(situations: Sequence[Situation]) -> Iterator[InputError]:
    """One that only some load cases have names them."""
    for situation in situations:
        for error in situation.run.errors:
            everywhere = all(str(error) in map(str, other.run.errors) for other in situations)
            where = "" if everywhere else f"in load case {situation.load_case}: "
            yield InputError(f"{where}{error}", name=error.name, code=error.code)


def _findings(assessed: Sequence[tuple[Assessment, Situation]]) -> list[Finding]:
    if len(assessed) == 1:
        return assessed[0][0].findings
    rivals: dict[tuple[str, str], list[Finding]] = {}
    for assessment, situation in assessed:
        for finding in assessment.findings:
            finding.load_case = situation.load_case
            rivals.setdefault((finding.rule, finding.title), []).append(finding)
    return [min(findings, key=_mildness) for findings in rivals.values()]


def _mildness(finding: Finding) -> tuple[float, float, float]:
    rank = {"fail": 0, "not_checked": 1 if finding.required else 4, "warn": 2, "waived": 3, "pass": 5}[finding.status]
    gap = math.inf if finding.value is None or finding.limit is None else abs(finding.value - finding.limit)
    return rank, -(finding.utilisation or 0), gap if finding.status == "pass" else -gap


def _idle(waivers: Sequence[Waiver], report: ElementReport) -> Iterator[str]:
    for waiver in waivers:
        statuses = {f.status for f in report.findings if waiver.covers(f.rule, f.part or "")}
        if "not_checked" in statuses:
            yield f"The waiver of {waiver.rule} does not count: only a rule that was checked can be waived."
        elif "waived" not in statuses:
            yield f"The waiver of {waiver.rule} is not needed."
