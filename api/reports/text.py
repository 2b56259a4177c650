"""The terminal report: worst first, one line a finding, the way out right under the failure."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from mechnorm.calc.wording import show
from mechnorm.kb.store import grouped
from mechnorm.reports.layout import citation, columns, percent, printable
from mechnorm.rules.report import VERDICTS, AnyReport, ElementReport, Finding, Line, Quantity, Suggestion

Row = tuple[str, str]
_MOST_PASSING = 40
_WIDTH = 96
_ORDER = ("fail", "not_checked", "warn", "waived", "pass")


def render(report: AnyReport, *, explain: bool = False, errors: bool = True) -> str:
    """Without `errors` it only names the inputs at fault, for a terminal that gets the messages on standard error."""
    elements = sorted(report.elements, key=lambda element: VERDICTS.index(element.verdict))
    quiet = [e for e in elements if e.verdict in ("pass", "not_checked") and all(not f.waiver for f in e.findings)]
    hidden = {id(element) for element in quiet} if len(quiet) > _MOST_PASSING and not explain else set()
    elements = [element for element in elements if id(element) not in hidden]
    headings = columns([verdict_word(element.verdict), element.id, _headline(element)] for element in elements)
    indent = " " * (2 + max((len(element.verdict) for element in elements), default=0))
    lines = [printable(report.name), ""] if report.name else []
    for element, heading in zip(elements, headings, strict=True):
        lines += [heading, *columns(_rows(element, explain, errors), indent)]
        if explain and element.quantities:
            lines += [
                f"{indent}In load case {printable(element.load_case)}:" if element.load_case else "",
                *explanation(element.quantities, indent),
                "",
            ]
    if hidden:
        lines.append(f"{len(hidden)} more have nothing to report. --explain or --output report.xlsx lists them.")
        assumed = dict.fromkeys(item for element in quiet for item in defaults(element.quantities))
        lines += [f"Defaults among them: {printable(', '.join(assumed))}"] if assumed else []
    lines += [f"error: {printable(str(error))}" for error in report.errors if errors]
    lines += [f"note: {printable(note)}" for note in report.notes]
    return "\n".join([*lines, *([""] if lines and lines[-1] else []), summary(report)])


def verdict_word(verdict: str) -> str:
    return verdict.replace("_", " ").upper()


def summary(report: AnyReport) -> str:
    place = f"{printable(report.file)}: " if report.file else ""
    return f"{place}{verdict_word(report.verdict)} ({tally(report)})   {printable(edition(report))}"


def tally(report: AnyReport) -> str:
    counts = Counter(element.verdict for element in report.elements)
    return ", ".join(f"{counts[v]} {v.replace('_', ' ')}" for v in VERDICTS if counts[v]) or "nothing checked"


def edition(report: AnyReport) -> str:
    packs = "".join(f", {pack.name} {pack.version}" for pack in report.packs)
    return f"mechnorm {report.version}, data and rules {report.fingerprint}{packs}"


def _headline(element: ElementReport) -> str:
    parts = [element.label or (element.type or "").replace("_", " ")]
    parts += [element.material] if isinstance(element, Line) and element.material not in (None, element.label) else []
    if element.verdict in ("pass", "warn") and element.utilisation is not None:
        worst = next((finding for finding in element.findings if finding.utilisation == element.utilisation), None)
        share = percent(element.utilisation)
        parts.append(f"worst: {worst.title}, {share} [{worst.evidence}]{in_case(worst)}" if worst else share)
    return "   ".join(map(str, parts))


def _rows(element: ElementReport, explain: bool, errors: bool) -> Iterator[Row]:
    findings = worst_first(element.findings)
    unchecked = [finding for finding in findings if finding.status == "not_checked"]
    if errors:
        yield from (("not understood", error.message) for error in element.errors)
    elif element.errors:
        yield "not understood", ", ".join(dict.fromkeys(error.input or "input" for error in element.errors))
    yield from (_finding(finding) for finding in findings if finding.status == "fail")
    yield from _unchecked("not checked", [finding for finding in unchecked if finding.required])
    yield from (_finding(finding) for finding in findings if finding.status in ("warn", "waived"))
    for number, suggestion in enumerate(element.suggestions):
        yield "or with" if number else "passes with", describe_suggestion(suggestion)
    yield from _unchecked("also unchecked", [finding for finding in unchecked if not finding.required])
    if explain:
        yield from (_finding(finding) for finding in findings if finding.status == "pass")
    yield from _wrapped("defaults", defaults(element.quantities))
    yield from (("note", note) for note in element.notes)


def _wrapped(heading: str, items: list[str]) -> Iterator[Row]:
    lines: list[str] = []
    for item in items:
        if lines and len(lines[-1]) + len(item) < _WIDTH:
            lines[-1] += f", {item}"
        else:
            lines.append(item)
    return ((heading if number == 0 else "", line) for number, line in enumerate(lines))


def _finding(finding: Finding) -> Row:
    mark = {"pass": "ok: ", "warn": "warning: ", "waived": "waived: "}.get(finding.status, "")
    parts = [finding.message, percent(finding.utilisation), citation(finding.source, finding.evidence), waived(finding)]
    return mark + finding.title + in_case(finding), "   ".join(filter(None, parts))


def worst_first(findings: list[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: _ORDER.index(finding.status))


def in_case(finding: Finding) -> str:
    return f" ({finding.load_case})" if finding.load_case else ""


def waived(finding: Finding) -> str:
    waiver = finding.waiver
    return f"Waived{f' by {waiver.by}' if waiver.by else ''}: {waiver.reason}" if waiver else ""


def reasons(element: ElementReport) -> list[str]:
    """In one line each, all that keeps it from a clean pass."""
    findings = worst_first(element.findings)
    troubles = [f for f in findings if f.status != "pass" and (f.status != "not_checked" or f.required)]
    return [*(error.message for error in element.errors), *(": ".join(_finding(finding)) for finding in troubles)]


def _unchecked(heading: str, findings: list[Finding]) -> Iterator[Row]:
    for reason, same in grouped(findings, lambda finding: finding.message).items():
        yield heading, f"{', '.join(finding.title + in_case(finding) for finding in same)}: {reason}"


def describe_change(change: Mapping[str, Any]) -> str:
    return ", ".join(f"no {name}" if value is None else f"{name}: {show(value)}" for name, value in change.items())


def describe_suggestion(suggestion: Suggestion) -> str:
    warns = f"warns: {', '.join(dict.fromkeys(suggestion.warnings))}" if suggestion.warnings else ""
    remarks = "; ".join(filter(None, [percent(suggestion.utilisation), warns]))
    return describe_change(suggestion.change) + (f"   ({remarks})" if remarks else "")


def defaults(quantities: Mapping[str, Quantity]) -> list[str]:
    assumed = [(name, q.value) for name, q in quantities.items() if q.origin == "default"]
    return [_assumption.__wrapped__(n, v) if isinstance(v, list) else _assumption(n, v) for n, v in assumed]


@lru_cache(maxsize=1024, typed=True)
def _assumption(name: str, value: object) -> str:
    return f"{name} = {show(value)}"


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
