"""The JUnit report: a suite for each element and a test for each rule, so that a CI or PLM gate can show them."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from mechnorm.reports.layout import citation, printable
from mechnorm.reports.text import defaults, describe_suggestion, edition, in_case, waived
from mechnorm.rules.report import AnyReport, ElementReport, Finding, Problem


def render(reports: Sequence[AnyReport], *, strict: bool = False) -> bytes:
    """It has a failure or an error exactly when the exit status is not 0."""
    root = _add(None, "testsuites", name=edition(reports[0]))
    for report in reports:
        if report.errors:
            _errors(_add(root, "testsuite", name=report.file or "design"), report.errors)
        for element in report.elements:
            _suite(_add(root, "testsuite", name=element.id, file=report.file or ""), element, strict)
    for node in (root, *root):
        for count, tag in {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}.items():
            node.set(count, str(sum(1 for _ in node.iter(tag))))
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True))


def _suite(suite: Element, element: ElementReport, strict: bool) -> None:
    _errors(suite, element.errors)
    for finding in element.findings:
        name = f"{finding.rule} ({finding.part})" if finding.part else finding.rule
        case = _add(suite, "testcase", classname=element.id, name=name)
        message = " ".join(filter(None, [finding.message + in_case(finding), waived(finding)]))
        if outcome := _outcome(finding, strict):
            ways_out = "".join(f" Passes with {describe_suggestion(each)}." for each in element.suggestions)
            _add(case, outcome, message + ways_out if outcome == "failure" else "", message=message)
        _add(case, "system-out", f"{finding.status}: {message} {citation(finding.source, finding.evidence)}")
    if element.verdict in ("incomplete", "not_checked") and suite.find("*/failure") is None:
        case = _add(suite, "testcase", classname=element.id, name="checked")
        _add(case, "failure" if element.verdict == "incomplete" else "skipped", message="Nothing was checked.")
    if remarks := [*(f"Default: {each}." for each in defaults(element.quantities)), *element.notes]:
        _add(suite, "system-out", " ".join(remarks))


def _outcome(finding: Finding, strict: bool) -> str | None:
    if finding.status == "not_checked":
        return "failure" if finding.required else "skipped"
    return {"fail": "failure", "waived": "skipped", "warn": "failure" if strict else None}.get(finding.status)


def _errors(suite: Element, problems: Sequence[Problem]) -> None:
    for problem in problems:
        case = _add(suite, "testcase", classname=suite.get("name", ""), name=problem.input or "input")
        _add(case, "error", message=str(problem))


def _add(parent: Element | None, tag: str, text: str = "", **attributes: str) -> Element:
    clean = {name: printable(value) for name, value in attributes.items()}
    node = Element(tag, clean) if parent is None else SubElement(parent, tag, clean)
    node.text = printable(text) or None
    return node
