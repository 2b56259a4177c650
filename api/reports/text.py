"""The terminal report: worst first, one line a finding, the way out right under the failure."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from mechnorm.calc.wording import show
from mechnorm.kb.store import grouped
from mechnorm.reports.layout import citation, columns, percent, printable
from mechnorm.rules.report import VERDICTS, ElementReport, Finding, Quantity, Report, Suggestion

Row = tuple[str, str]
_ORDER = ("fail", "not_checked", "warn", "waived", "pass")


def render(report: Report, *, explain: bool = False) -> str:
    elements = sorted(report.elements, key=lambda element: VERDICTS.index(element.verdict))
    headings = columns([element.verdict.upper(), element.id, _headline(element)] for element in elements)
    indent = " " * (2 + max((len(element.verdict) for element in elements), default=0))
    lines = [printable(report.name), ""] if report.name else []
    for element, heading in zip(elements, headings, strict=True):
        lines += [heading, *columns(_rows(element, explain), indent)]
        if explain and element.quantities:
            lines += ["", *explanation(element.quantities, indent), ""]
    lines += [f"note: {printable(note)}" for note in report.notes]
    return "\n".join([*lines, *([""] if lines and lines[-1] else []), summary(report)])


def summary(report: Report) -> str:
    counts = Counter(element.verdict for element in report.elements)
    tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS if counts[verdict]) or "nothing checked"
    place = f"{printable(report.file)}: " if report.file else ""
    return f"{place}{report.verdict.upper()} ({tally})   mechnorm {report.version}, data and rules {report.fingerprint}"


def _headline(element: ElementReport) -> str:
    parts = [element.label or (element.type or "").replace("_", " ")]
    if element.verdict in ("pass", "warn") and element.utilisation is not None:
        worst = next(finding for finding in element.findings if finding.utilisation == element.utilisation)
        parts.append(f"worst: {worst.title}, {percent(worst.utilisation)} [{worst.evidence}]")
    return "   ".join(parts)


def _rows(element: ElementReport, explain: bool) -> Iterator[Row]:
    findings = sorted(element.findings, key=lambda finding: _ORDER.index(finding.status))
    unchecked = [finding for finding in findings if finding.status == "not_checked"]
    if element.errors:
        yield "not understood", ", ".join(dict.fromkeys(error.input or "input" for error in element.errors))
    yield from (_finding(finding) for finding in findings if finding.status == "fail")
    yield from _unchecked("not checked", [finding for finding in unchecked if finding.required])
    yield from (_finding(finding) for finding in findings if finding.status in ("warn", "waived"))
    for number, suggestion in enumerate(element.suggestions):
        yield "or with" if number else "passes with", describe_suggestion(suggestion)
    yield from _unchecked("also unchecked", [finding for finding in unchecked if not finding.required])
    if explain:
        yield from (_finding(finding) for finding in findings if finding.status == "pass")
    if assumed := defaults(element.quantities):
        yield "defaults", assumed
    yield from (("note", note) for note in element.notes)


def _finding(finding: Finding) -> Row:
    mark = {"pass": "ok: ", "warn": "warning: ", "waived": "waived: "}.get(finding.status, "")
    parts = [finding.message, percent(finding.utilisation), citation(finding.source, finding.evidence)]
    return mark + finding.title, "   ".join(filter(None, parts))


def _unchecked(heading: str, findings: list[Finding]) -> Iterator[Row]:
    for reason, same in grouped(findings, lambda finding: finding.message).items():
        yield heading, f"{', '.join(finding.title for finding in same)}: {reason}"


def describe_change(change: Mapping[str, Any]) -> str:
    return ", ".join(f"no {name}" if value is None else f"{name}: {show(value)}" for name, value in change.items())


def describe_suggestion(suggestion: Suggestion) -> str:
    warns = f"warns: {', '.join(dict.fromkeys(suggestion.warnings))}" if suggestion.warnings else ""
    remarks = "; ".join(filter(None, [percent(suggestion.utilisation), warns]))
    return describe_change(suggestion.change) + (f"   ({remarks})" if remarks else "")


def defaults(quantities: Mapping[str, Quantity]) -> str:
    return ", ".join(f"{name} = {show(q.value)}" for name, q in quantities.items() if q.origin == "default")


def explanation(quantities: Mapping[str, Quantity], indent: str = "") -> list[str]:
    """Each quantity after those that it needs."""
    rows: list[Row] = []
    for name, q in quantities.items():
        worked = q.formula if q.formula and q.origin == "derived" else f"{show(q.value, q.unit)}   ({q.origin})"
        if q.expression:
            rows.append((name, f"= {q.expression}"))
            worked = worked.removeprefix(f"{name} ")
        rows.append(("" if q.expression else name, "   ".join(filter(None, [worked, citation(q.source, q.evidence)]))))
    return columns(rows, indent)
